//! The feed, and the speeds to go through.

use super::words;
use crate::calculators::sweep::fields::list;
use crate::calculators::{self, sweep};
use crate::job::spec;
use crate::kit::form::of_job::{field, number, own};
use crate::kit::form::{Entry, Field, Kind, Sheet};

pub static FEED: Field = number("feed_mm_rev", spec::FEED, calculators::words::FEED);
pub static SPEEDS: Field = field(
    "speeds",
    Kind::Choice(&[
        ("auto", words::AROUND_FULL_LOAD),
        ("range", sweep::words::AS_RANGE),
        ("list", sweep::words::AS_LIST),
    ]),
    words::SPEEDS,
)
.sixths(3);
pub static SPEED_FROM: Field = own("speed_from", spec::SPEED_LIST, sweep::words::FROM)
    .only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_TO: Field = own("speed_to", spec::SPEED_LIST, sweep::words::TO)
    .only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_STEP: Field = own("speed_step", spec::SPEED_LIST, sweep::words::STEP)
    .only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_LIST: Field = list("speed_list", spec::SPEED_LIST, words::SPEED_LIST)
    .only_if(|draft| draft.has(&SPEEDS, "list"));

pub fn defaults() -> Sheet {
    Sheet::of(&[(&FEED, 0.5), (&SPEED_FROM, 100.0), (&SPEED_TO, 300.0), (&SPEED_STEP, 20.0)])
        .with(&SPEED_LIST, Entry::Numbers(vec![100.0, 150.0, 200.0, 250.0]))
}

pub fn inch_defaults() -> Sheet {
    Sheet::in_inches(&[
        (&FEED, "0.018"),
        (&SPEED_FROM, "300"),
        (&SPEED_TO, "1000"),
        (&SPEED_STEP, "50"),
        (&SPEED_LIST, "300 500 700 900"),
    ])
}
