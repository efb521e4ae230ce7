//! The inputs that the calculators against feed and against speed share.

use super::words;
use crate::job::spec::{self, Spec};
use crate::kit::form::of_job::field;
use crate::kit::form::{Entry, Field, Kind};
use crate::shop::{self, cut};
use crate::solver::model::Quantity;
use crate::text::Text;

/// Rows of one curve on the page.
pub const MOST_ROWS: usize = 200;
/// Curves of one chart, each with a colour of its own.
pub const MOST_CURVES: usize = 8;

const fn others(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::List(Spec { path: key, ..spec }, MOST_CURVES), label)
        .optional(shop::words::NONE)
}

pub const fn list(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::List(spec, MOST_ROWS), label).hint(words::LIST_HINT)
}

pub static OTHER_POWERS: Field = others("other_powers_kw", spec::POWER, words::OTHER_POWERS);
pub static OTHER_LIVES: Field = others("other_lives_min", spec::LIFE, words::OTHER_LIVES);
pub static OTHER_QUALITIES: Field =
    others("other_qualities", Spec::new("", Quantity::Plain, (0.1, 10.0)), words::OTHER_QUALITIES);

/// An example's entries: no diameter, and curves for these other powers and lives.
pub fn compared_with(powers: &[f64], lives: &[f64]) -> Vec<(&'static Field, Entry)> {
    vec![
        (&cut::DIAMETER, Entry::blank()),
        (&OTHER_POWERS, Entry::Numbers(powers.into())),
        (&OTHER_LIVES, Entry::Numbers(lives.into())),
        (&OTHER_QUALITIES, Entry::blank()),
    ]
}
