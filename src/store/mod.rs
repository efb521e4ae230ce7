//! Everything that the user keeps, and how it is kept. `docs/storage.md` describes the formats.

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
#[cfg(test)]
mod tests;
mod welcome;
pub mod words;

use std::collections::BTreeMap;

pub use changes::Changes;
pub use desk::{Desk, Pick};
pub use keeper::{Keeper, Keeping, Shelf};
pub use library::Imported;
pub use offer::Offer;
#[cfg(test)]
pub use sheets::misfit;

use crate::kit::form::{Equipment, Home, Sheet};

/// The place of one sheet. Each is stored on its own, so that damage or a clash stays small.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Settings,
    Job,
    /// The job's own machine or tool, used while none from the library is.
    Loose(Equipment),
    /// An entry of the library, with its id.
    Saved(Equipment, String),
    /// A named job, with its id.
    Kept(String),
}

type Sheets = BTreeMap<Slot, Sheet>;

impl Slot {
    /// Whether this version knows every field of the sheet.
    fn takes(&self, sheet: &Sheet) -> bool {
        let home = match self {
            Self::Settings => Home::Settings,
            Self::Job => Home::Job,
            Self::Loose(equipment) | Self::Saved(equipment, _) => Home::Of(*equipment),
            Self::Kept(_) => return jobs::is_kept_job(sheet),
        };
        sheets::misfit(home, sheet).is_none()
    }

    fn is_of_the_job(&self) -> bool {
        matches!(self, Self::Job | Self::Loose(_))
    }
}
