//! Everything that the user keeps, and how it is kept. `docs/storage.md` describes the formats.

pub mod backup;
mod changes;
mod desk;
pub mod job_file;
mod jobs;
mod keeper;
mod library;
pub mod library_file;
mod offer;
mod saving;
pub mod settings;
mod sheets;
mod shelf;
mod slot;
mod tab;
#[cfg(test)]
mod tests;
mod welcome;
pub mod words;

pub use changes::Changes;
pub use desk::{Desk, Pick};
pub use keeper::{Keeper, Keeping};
pub use library::Imported;
pub use offer::{Offer, WORK};
#[cfg(test)]
pub use sheets::misfit;
pub use shelf::Shelf;
use slot::{Sheets, Slot};
