//! The inputs of a combined hole tool's job.

use super::words;
use crate::job::spec::{self, Count};
use crate::kit::form::of_job::{field, number};
use crate::kit::form::{Entry, Field, Kind, Sheet};
use crate::shop;
use crate::text::terms;

static STEP: [Field; 3] = [
    number("diameter_mm", spec::STEP_DIAMETER, terms::DIAMETER.name),
    number("depth_mm", spec::STEP_DEPTH, terms::DEPTH.name),
    number("length_mm", spec::STEP_LENGTH, words::LENGTH),
];
pub static STEPS: Field = field(
    "hole_steps",
    Kind::Table(Count { min: 2, ..spec::STEPS }, &[&STEP[0], &STEP[1], &STEP[2]]),
    words::STEPS,
)
.hint(words::STEPS_HINT);
pub static CASE: Field = field(
    "hole_case",
    Kind::Choice(&[
        ("free", words::BOTH_FREE),
        ("feed", words::COMMON_FEED),
        ("rpm", words::COMMON_RPM),
        ("both", words::BOTH_COMMON),
    ]),
    words::CASE,
);
pub static RULE: Field = field(
    "life_rule",
    Kind::Choice(&[
        ("none", words::NO_RULE),
        ("equal", words::EQUAL),
        ("multiple", words::MULTIPLE),
        ("best", words::BEST_MULTIPLE),
    ]),
    words::RULE,
);
pub static RATIO: Field = number("hole_life_ratio", spec::LIFE_RATIO, words::RATIO)
    .only_if(|draft| draft.has(&RULE, "multiple"))
    .sixths(6);
pub static USUAL_LIFE: Field = number("usual_life_min", spec::LIFE, words::USUAL_LIFE).sixths(6);
pub static APPROACH: Field =
    number("hole_approach_min", spec::APPROACH_TIME, words::APPROACH).optional(shop::words::NONE);
pub static OVERRUN: Field =
    number("hole_overrun_min", spec::OVERRUN_TIME, words::OVERRUN).optional(shop::words::NONE);

/// The entry of [`STEPS`] for these diameters, depths and lengths.
pub fn steps(steps: &[[f64; 3]]) -> Entry {
    Entry::rows(
        steps.iter().map(|step| Sheet::of(&Vec::from_iter(STEP.iter().zip(*step)))).collect(),
    )
}

pub fn defaults() -> Sheet {
    Sheet::of(&[(&RATIO, 2.0), (&USUAL_LIFE, 40.0)])
        .with(&STEPS, steps(&[[20.0, 1.5, 40.0], [32.0, 2.0, 15.0]]))
}

pub fn inch_defaults() -> Sheet {
    let step = |texts: [&str; 3]| Sheet::in_inches(&Vec::from_iter(STEP.iter().zip(texts)));
    let steps = [["0.75", "0.06", "1.5"], ["1.25", "0.08", "0.625"]].map(step);
    Sheet::default().with(&STEPS, Entry::rows(steps.into()))
}
