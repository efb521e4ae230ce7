//! The papers' examples.

use super::{fields as form, words};
use crate::calculators::Example;
use crate::kit::form::Entry;
use crate::kit::form::Equipment::{Machine, Tool};

pub static ALL: &[Example] = &[Example {
    name: words::EXAMPLE,
    picks: &[(Machine, "sample"), (Tool, "paper_c")],
    entries: || {
        let mut entries = Example::numbers(&[
            (&form::RATIO, 8.0),
            (&form::CHANGES[0], 10.0),
            (&form::CHANGES[1], 10.0),
            (&form::CHANGES[2], 10.0),
        ]);
        entries.push((&form::SOURCE, Entry::word("ratio")));
        entries
    },
}];
