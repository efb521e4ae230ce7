//! Everything that the user keeps, and how it is kept. `docs/storage.md` describes the formats.

mod changes;
mod desk;
mod keeper;
mod library;
#[cfg(test)]
mod tests;

pub use changes::Changes;
pub use desk::{Desk, Pick};
pub use keeper::{Keeper, Keeping, Record, Shelf};
pub use library::Imported;

use crate::form::{Equipment, Home};

/// The place of one sheet. Each is stored on its own, so that damage or a clash stays small.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Settings,
    Job,
    /// The job's own machine or tool, used while none from the library is.
    Loose(Equipment),
    /// An entry of the library, with its id.
    Saved(Equipment, String),
}

type Sheets = std::collections::BTreeMap<Slot, crate::form::Sheet>;

impl Slot {
    fn home(&self) -> Home {
        match self {
            Self::Settings => Home::Settings,
            Self::Job => Home::Job,
            Self::Loose(equipment) | Self::Saved(equipment, _) => Home::Of(*equipment),
        }
    }
}
