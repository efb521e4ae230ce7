//! Each calculator's way from the form to a job, and from the answer to a [`Report`].
//! None of this touches the browser.

mod best;
mod contour;
mod examples;
mod feed;
mod fit;
mod holes;
mod reserve;
mod saving;
mod sources;
mod speed;
mod sweep;
#[cfg(test)]
pub mod tests;
mod wear;

use std::sync::Arc;

pub use examples::Example;

use crate::form::{Complaint, Draft, Equipment, Group, Reader, task};
use crate::job::Setup;
use crate::kit::charts::Chart;
use crate::kit::report::{Report, Table};
use crate::kit::worked::Solution;
use crate::solver::model::Units;
use crate::store::Desk;
use crate::text::{Locale, Text, same};

pub struct Calculator {
    /// Its address after the `#`. Links hold it, so it never changes.
    pub id: &'static str,
    pub tab: Text,
    pub about: Text,
    pub groups: &'static [Group],
    /// Groups that stand after the machine and the tool.
    pub more: &'static [Group],
    /// Whose cards are shown.
    pub equipment: &'static [Equipment],
    /// Buttons under the answer's summary, and under the groups of `more`.
    pub actions: &'static [Action],
    pub more_actions: &'static [Action],
    pub import: Option<Import>,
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

    /// The steps of its worked solution.
    fn work(&self, _setup: &Setup, _out: &mut Solution) -> Option<()> {
        None
    }

    /// The worked solution, from the setup that the answer was for.
    fn solution(&self, locale: Locale) -> Solution {
        Solution::new(locale)
    }

    /// The job that [`crate::solve`] gives this answer for.
    fn job(&self) -> serde_json::Value {
        serde_json::Value::Null
    }

    /// Further charts that take too long to follow typing.
    fn slow(&self, _locale: Locale) -> Option<Slow> {
        None
    }
}

/// Each call does a few milliseconds of work, and the last gives the charts.
pub type Slow = Box<dyn FnMut() -> Option<Vec<Chart>>>;

#[derive(Clone, Copy)]
pub enum Import {
    Contour,
    Measurements,
}

/// A button. When it fails it says why, and has changed nothing.
pub struct Action {
    pub label: Text,
    pub needs_library: bool,
    pub run: fn(&mut Desk, Context) -> Result<Done, String>,
}

pub struct Context {
    pub locale: Locale,
    /// For a new entry of the library.
    pub new_id: String,
}

#[derive(Debug)]
pub enum Done {
    Said(String),
    /// To download.
    Table(Table),
}

pub struct File {
    pub extension: &'static str,
    pub text: String,
    /// What to tell the user about it.
    pub about: String,
}

/// The first opens by default.
pub static CALCULATORS: [&Calculator; 8] = [
    &best::CALCULATOR,
    &feed::CALCULATOR,
    &speed::CALCULATOR,
    &contour::CALCULATOR,
    &fit::CALCULATOR,
    &reserve::CALCULATOR,
    &wear::CALCULATOR,
    &holes::CALCULATOR,
];

impl Calculator {
    /// The equipment that the answer depends on. A fit uses its tool only as the base of a new one.
    pub fn answers_for(&self) -> &'static [Equipment] {
        if matches!(self.import, Some(Import::Measurements)) { &[] } else { self.equipment }
    }

    pub fn tool_kind(&self) -> Equipment {
        self.equipment[self.equipment.len() - 1]
    }

    /// What most calculators have, for the others to fill in.
    const TURNING: Self = Self {
        id: "",
        tab: same(""),
        about: same(""),
        groups: &[],
        more: &[task::FINISH],
        equipment: Equipment::TURNING,
        actions: &[],
        more_actions: &[],
        import: None,
        examples: &[],
        solver: |_, _| None,
    };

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
