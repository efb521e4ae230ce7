//! The inputs of a plan over wear.

use super::words;
use crate::job::spec;
use crate::kit::form::of_job::{field, number};
use crate::kit::form::{Field, Kind, Sheet};
use crate::{calculators, shop};

/// In the order of the job's objectives.
pub static OBJECTIVE: Field = field(
    "wear_objective",
    Kind::Choice(&[
        ("time", words::OBJECTIVES[0]),
        ("cost", words::OBJECTIVES[1]),
        ("energy", words::OBJECTIVES[2]),
        ("roughness", words::OBJECTIVES[3]),
        ("size_error", words::OBJECTIVES[4]),
        ("steady_temperature", words::OBJECTIVES[5]),
        ("steady_path", words::OBJECTIVES[6]),
    ]),
    words::OBJECTIVE,
);
pub static KEEP_LIFE: Field =
    field("wear_life_is_floor", Kind::Flag(""), shop::words::LIFE_IS_FLOOR);
pub static WEAR_LIMIT: Field =
    number("wear_limit_mm", spec::WEAR_LIMIT, calculators::words::WEAR_LIMIT);
pub static STEPS: Field = number("wear_steps", spec::WEAR_STEPS, words::STEPS);
/// With the illustrative value that each starts at.
pub static EFFECTS: [(Field, f64); 6] = [
    (number("force_growth", spec::FORCE_GROWTH, words::EFFECTS[0]), 1.0),
    (number("roughness_growth", spec::ROUGHNESS_GROWTH, words::EFFECTS[1]), 1.5),
    (number("temperature_growth", spec::TEMPERATURE_GROWTH, words::EFFECTS[2]), 0.5),
    (number("size_per_wear", spec::SIZE_PER_WEAR, words::EFFECTS[3]), 0.2),
    (number("wear_exponent", spec::WEAR_EXPONENT, words::EFFECTS[4]), 1.0),
    (number("edge_kwh", spec::EDGE_ENERGY, words::EFFECTS[5]), 0.3),
];
pub static EFFECT_FIELDS: [&Field; 6] =
    [&EFFECTS[0].0, &EFFECTS[1].0, &EFFECTS[2].0, &EFFECTS[3].0, &EFFECTS[4].0, &EFFECTS[5].0];

pub fn defaults() -> Sheet {
    let mut numbers = vec![(&WEAR_LIMIT, 0.4), (&STEPS, 10.0)];
    numbers.extend(EFFECTS.iter().map(|(field, value)| (field, *value)));
    Sheet::of(&numbers)
}

pub fn inch_defaults() -> Sheet {
    Sheet::in_inches(&[(&WEAR_LIMIT, "0.016")])
}
