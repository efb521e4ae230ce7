//! Each calculator's way from the form to a job, and from the answer to a [`Report`].
//! None of this touches the browser.

mod best;
mod cases;
mod contour;
mod examples;
mod feed;
mod measures;
mod sources;
mod speed;
mod sweep;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use examples::Example;

use crate::form::{Complaint, Draft, Group, Reader};
use crate::model::Units;
use crate::report::Report;
use crate::text::{Locale, Text};

pub struct Calculator {
    /// Its address after the `#`. Links hold it, so it never changes.
    pub id: &'static str,
    pub tab: Text,
    pub about: Text,
    pub groups: &'static [Group],
    /// Groups that stand after the machine and the tool.
    pub more: &'static [Group],
    pub examples: &'static [Example],
    /// Gives nothing only after a complaint. The units only choose round values for rows.
    solver: fn(&mut Reader, Units) -> Option<Box<dyn Solved>>,
}

/// An answer. It outlives a wrong input, and can still be shown in another locale.
pub trait Solved: Send + Sync {
    fn report(&self, locale: Locale) -> Report;

    /// The lathe program, with `notes` as comments; or why there is none.
    fn program(&self, _notes: Vec<String>, _locale: Locale) -> Result<File, String> {
        Err(String::new())
    }
}

pub struct File {
    pub extension: &'static str,
    pub text: String,
    /// What to tell the user about it.
    pub about: String,
}

/// The first opens by default.
pub static CALCULATORS: [&Calculator; 4] =
    [&best::CALCULATOR, &feed::CALCULATOR, &speed::CALCULATOR, &contour::CALCULATOR];

impl Calculator {
    pub fn find(id: &str) -> Option<&'static Self> {
        CALCULATORS.into_iter().find(|calculator| calculator.id == id)
    }

    pub fn solve(&self, draft: &Draft, units: Units) -> Result<Arc<dyn Solved>, Vec<Complaint>> {
        let mut reader = Reader::new(draft);
        match (self.solver)(&mut reader, units) {
            Some(answer) => Ok(Arc::new(sources::WithSources { answer, basis: reader.basis })),
            None => Err(reader.into_complaints()),
        }
    }
}

impl PartialEq for Calculator {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
