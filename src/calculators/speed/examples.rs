//! The papers' examples.

use super::{fields as form, words};
use crate::calculators::Example;
use crate::calculators::sweep::fields::compared_with;
use crate::kit::form::Entry;
use crate::kit::form::Equipment::{Machine, Tool};

pub static ALL: &[Example] = &[Example {
    name: words::FIGURE,
    picks: &[(Machine, "papers"), (Tool, "paper_a_1")],
    entries: || {
        let mut entries = compared_with(&[20.0], &[]);
        entries.extend([(&form::FEED, Entry::Number(1.6)), (&form::SPEEDS, Entry::word("auto"))]);
        entries
    },
}];
