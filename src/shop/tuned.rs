//! What a tool has learnt from its user's own cuts, and how far its edges scatter.

use super::words;
use crate::catalog::LIFE_SCATTER;
use crate::job::spec::{self, Spec};
use crate::kit::form::{Entry, Equipment, Field, Group, Home, Kind, Reader, Sheet};
use crate::solver::model::{Quantity, to_digits};
use crate::text::{Text, same};

const HOME: Home = Home::Of(Equipment::Tool);
const COUNTS: (f64, f64) = (0.0, 1e6);

const fn number(key: &'static str, range: (f64, f64), label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(Spec::new(key, Quantity::Plain, range)), label)
}

pub static FORCE: Field =
    number("force_scale", spec::FORCE_RATIOS, words::FORCE_SCALE).optional(same("1"));
pub static LIFE: Field =
    number("life_scale", spec::LIFE_RATIOS, words::LIFE_SCALE).optional(same("1"));
static FORCE_TRIALS: Field = number("force_trials", COUNTS, words::FORCE_TRIALS)
    .optional(same("1"))
    .only_if(|draft| draft.tool.get(FORCE.key).is_some());
static LIFE_TRIALS: Field = number("life_trials", COUNTS, words::LIFE_TRIALS)
    .optional(same("1"))
    .only_if(|draft| draft.tool.get(LIFE.key).is_some());
pub static LIVES_SCATTER: Field =
    Field::new(HOME, "life_scatter", Kind::Number(spec::LIFE_SCATTER), words::LIFE_SCATTER)
        .optional(same(""))
        .usually(|_, locale| Some(locale.figure(LIFE_SCATTER, Quantity::Plain)));
pub static FORCE_SCATTER: Field =
    number("force_scatter", (0.0, 3.0), words::FORCE_SCATTER).optional(same(""));
pub static NINE_IN_TEN: Field = Field::new(HOME, "nine_in_ten", Kind::Flag(""), words::NINE_IN_TEN);

static FIELDS: [&Field; 6] =
    [&FORCE, &LIFE, &FORCE_TRIALS, &LIFE_TRIALS, &FORCE_SCATTER, &LIVES_SCATTER];
pub const GROUP: Group = Group::folded(words::TUNED, &FIELDS).note(words::TUNED_NOTE);

/// The sheet with one more trial in each geometric mean. The ratios are to the laws as tuned so far.
pub fn with_trial(reader: &mut Reader, force: Option<f64>, life: Option<f64>) -> Sheet {
    let mut sheet = reader.draft().tool.clone();
    for (ratio, scale, trials) in [(force, &FORCE, &FORCE_TRIALS), (life, &LIFE, &LIFE_TRIALS)] {
        let Some(ratio) = ratio else { continue };
        let before = reader.number(scale);
        let count = 1.0 + before.map_or(0.0, |_| reader.number(trials).unwrap_or(1.0));
        let mean = before.unwrap_or(1.0) * ratio.powf(count.recip());
        sheet.set(scale.key, Entry::Number(to_digits(mean, 4)));
        sheet.set(trials.key, Entry::Number(count));
    }
    sheet
}
