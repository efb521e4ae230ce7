//! The papers' examples.

use super::{fields as form, words};
use crate::calculators::Example;
use crate::calculators::sweep::fields::compared_with;
use crate::kit::form::Equipment::{Machine, Tool};
use crate::kit::form::{Entry, Field};

fn table(feeds: &[f64], other_powers: &[f64]) -> Vec<(&'static Field, Entry)> {
    let mut entries = compared_with(other_powers, &[60.0]);
    entries.extend([
        (&form::FEEDS, Entry::word("list")),
        (&form::FEED_LIST, Entry::Numbers(feeds.into())),
    ]);
    entries
}

pub static ALL: &[Example] = &[
    Example {
        name: words::TABLE_1,
        picks: &[(Machine, "papers"), (Tool, "paper_a_1")],
        entries: || table(&[0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 4.0, 5.0], &[20.0]),
    },
    Example {
        name: words::TABLE_2,
        picks: &[(Machine, "papers_small"), (Tool, "paper_a_2")],
        entries: || table(&[0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
    Example {
        name: words::TABLE_3,
        picks: &[(Machine, "papers"), (Tool, "paper_a_3")],
        entries: || table(&[0.2, 0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
];
