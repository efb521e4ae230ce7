//! The feeds to go through.

use super::words;
use crate::calculators::sweep;
use crate::calculators::sweep::fields::list;
use crate::job::spec;
use crate::kit::form::of_job::{field, own};
use crate::kit::form::{Entry, Field, Kind, Sheet};

pub static FEEDS: Field = field(
    "feeds",
    Kind::Choice(&[("range", sweep::words::AS_RANGE), ("list", sweep::words::AS_LIST)]),
    words::FEEDS,
);
pub static FEED_FROM: Field =
    own("feed_from", spec::FEED, sweep::words::FROM).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_TO: Field =
    own("feed_to", spec::FEED, sweep::words::TO).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_STEP: Field =
    own("feed_step", spec::FEED, sweep::words::STEP).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_LIST: Field =
    list("feed_list", spec::FEED_LIST, words::FEED_LIST).only_if(|draft| draft.has(&FEEDS, "list"));

pub fn defaults() -> Sheet {
    Sheet::of(&[(&FEED_FROM, 0.1), (&FEED_TO, 1.2), (&FEED_STEP, 0.1)])
        .with(&FEED_LIST, Entry::Numbers(vec![0.2, 0.3, 0.5, 0.8]))
}

pub fn inch_defaults() -> Sheet {
    Sheet::in_inches(&[
        (&FEED_FROM, "0.004"),
        (&FEED_TO, "0.048"),
        (&FEED_STEP, "0.004"),
        (&FEED_LIST, "0.008 0.012 0.02 0.03"),
    ])
}
