//! The answer when no mode is within all the limits.

use super::{Solved, words};
use crate::job::problems;
use crate::kit::report::{Report, Tone};
use crate::solver::methods::explain::Conflict;
use crate::text::Locale;

pub struct NoneFits(pub Conflict);

impl Solved for NoneFits {
    fn report(&self, locale: Locale) -> Report {
        let [what, remedies] = problems::conflict(&self.0, locale);
        Report {
            headline: locale.say(words::NONE_FITS).into(),
            notes: vec![Tone::Broken.note(what), Tone::Plain.note(remedies)],
            ..Report::default()
        }
    }
}
