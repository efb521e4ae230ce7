//! The calculators, a folder each: its fields, its phrases, its way from the form to a task, and
//! from the task's answer to a report. None of this touches the browser.

mod answer;
pub mod best;
mod calculator;
pub mod contour;
mod example;
pub mod feed;
pub mod fit;
pub mod holes;
mod none_fits;
pub mod own_program;
mod question;
pub mod reserve;
pub mod speed;
mod sweep;
#[cfg(test)]
pub mod tests;
pub mod wear;
mod words;

pub use answer::{Answer, Search, Solve, Solved};
pub use calculator::{Action, Calculator, Done, Import};
pub use example::Example;
pub use question::{Answered, Objection, Outcome, Question};

use crate::kit::form::{Equipment, Field, Sheet};
use crate::shop::cut;

/// The first opens by default.
pub static CALCULATORS: [&Calculator; 12] = [
    &best::TURNING,
    &best::FACING,
    &best::GROOVING,
    &best::DRILLING,
    &feed::CALCULATOR,
    &speed::CALCULATOR,
    &contour::CALCULATOR,
    &fit::CALCULATOR,
    &reserve::CALCULATOR,
    &wear::CALCULATOR,
    &holes::CALCULATOR,
    &own_program::CALCULATOR,
];

/// The operations of one cut. The first stands for them all in the header.
pub static OPERATIONS: [&Calculator; 4] =
    [&best::TURNING, &best::FACING, &best::GROOVING, &best::DRILLING];

pub fn find(id: &str) -> Option<&'static Calculator> {
    CALCULATORS.into_iter().find(|calculator| calculator.id == id)
}

/// Every field of the job's sheet.
pub fn job_fields() -> Vec<&'static Field> {
    let of_calculators = CALCULATORS.into_iter().flat_map(Calculator::fields);
    of_calculators.chain(Equipment::ALL.map(Equipment::selection)).chain([&cut::NAME]).collect()
}

/// The job that a new visitor sees. It also fills in what a stored job lacks.
pub fn defaults() -> Sheet {
    let of_calculators = CALCULATORS.into_iter().flat_map(|own| (own.defaults)().0);
    Sheet(cut::defaults().0.into_iter().chain(of_calculators).collect())
}

/// What a new visitor who works in inches sees instead, in sizes that are round to them.
pub fn inch_defaults() -> Sheet {
    let of_calculators = CALCULATORS.into_iter().flat_map(|own| (own.inch_defaults)().0);
    Sheet(cut::inch_defaults().0.into_iter().chain(of_calculators).collect())
}
