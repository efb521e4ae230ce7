//! A task that has been read from the form, and its answer.

use serde_json::{Value, json};

use crate::job::{FORMAT, Fault, Setup, Written};
use crate::kit::charts::Chart;
use crate::kit::report::Report;
use crate::kit::worked::{self, Solution};
use crate::shop::setup::Basis;
use crate::solver::model::Units;
use crate::text::Locale;

/// A task with all that solving it takes.
pub struct Search {
    pub basis: Basis,
    pub task: Box<dyn Written>,
    /// The wanted life is in the setup for other methods, and the task is solved without it.
    pub any_life: bool,
    pub solve: Box<dyn FnOnce() -> Result<Box<dyn Solved>, Fault>>,
}

/// What one calculator has found.
pub trait Solved: Send + Sync {
    fn report(&self, locale: Locale) -> Report;

    /// The steps of its worked solution.
    fn work(&self, _setup: &Setup, _out: &mut Solution) -> Option<()> {
        None
    }

    /// The lathe program, with `notes` as comments; or why there is none.
    fn program(&self, _notes: Vec<String>, _locale: Locale) -> Result<File, String> {
        Err(String::new())
    }

    /// Further charts that take too long to follow typing.
    fn slow(&self, _locale: Locale) -> Option<Slow> {
        None
    }
}

/// Each call does a few milliseconds of work, and the last gives the charts.
pub type Slow = Box<dyn FnMut() -> Option<Vec<Chart>>>;

pub struct File {
    pub extension: &'static str,
    pub text: String,
    /// What to tell the user about it.
    pub about: String,
}

/// What was found, with what it rests on.
pub struct Answer {
    pub solved: Box<dyn Solved>,
    basis: Basis,
    task: Box<dyn Written>,
    any_life: bool,
}

impl Search {
    pub(super) fn run(self) -> Result<Answer, Fault> {
        let Self { basis, task, any_life, solve } = self;
        Ok(Answer { solved: solve()?, basis, task, any_life })
    }
}

impl Answer {
    pub fn report(&self, locale: Locale) -> Report {
        let mut report = self.solved.report(locale);
        self.basis.add_to(&mut report, locale);
        report
    }

    pub fn solution(&self, locale: Locale) -> Solution {
        let mut solution = Solution::new(locale);
        if locale.units != Units::Metric && self.has_setup() {
            solution.say(worked::words::METRIC, &[]);
        }
        self.solved.work(&self.basis.setup, &mut solution);
        solution
    }

    /// The job that [`crate::solve`] gives this answer for.
    pub fn job(&self) -> Value {
        let mut job = json!({ "format": FORMAT, "task": self.task.json() });
        if self.has_setup() {
            let life_min = self.basis.setup.life_min.filter(|_| !self.any_life);
            job["setup"] = Setup { life_min, ..self.basis.setup.clone() }.json();
        }
        job
    }

    /// A fit has none.
    fn has_setup(&self) -> bool {
        self.basis.setup.machine.is_some()
    }
}
