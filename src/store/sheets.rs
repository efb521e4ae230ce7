//! Whether this version can take a stored sheet whole.

use super::settings;
use crate::calculators;
use crate::kit::form::{Home, Sheet};

/// The first key of `sheet` that this version does not know, or whose entry does not suit it.
/// Such a sheet is not used: a limit that was ignored would give a wrong answer.
pub fn misfit(home: Home, sheet: &Sheet) -> Option<&str> {
    match home {
        Home::Settings => sheet.misfit(settings::FIELDS),
        Home::Job => sheet.misfit(&calculators::job_fields()),
        Home::Of(equipment) => sheet.misfit(&equipment.fields()),
    }
}
