//! The papers' examples.

use super::{fields as form, words};
use crate::calculators::Example;
use crate::kit::form::Equipment::{Drill, HoleTool};
use crate::kit::form::{Entry, Field};
use crate::shop::{cut, hole_tool};

/// Paper E's tool under equal life, with its costs and its own cap on feed.
fn core_drill(
    [first, second]: [f64; 2],
    own: &[(&'static Field, f64)],
) -> Vec<(&'static Field, Entry)> {
    let mut entries = Example::numbers(
        &[&[(&cut::MACHINE_RATE, 490.0), (&cut::EDGE_COST, 49.0), (&cut::TOOL_CHANGE, 2.35)], own]
            .concat(),
    );
    entries.push((&form::STEPS, form::steps(&[[24.8, 1.0, first], [25.55, 0.4, second]])));
    entries.extend(
        [
            (&cut::CURRENCY, "any"),
            (&form::CASE, "feed"),
            (&form::RULE, "equal"),
            (&hole_tool::FEED_CAPS, "none"),
        ]
        .map(|(field, word)| (field, Entry::word(word))),
    );
    entries.extend([&form::APPROACH, &form::OVERRUN].map(|field| (field, Entry::blank())));
    entries
}

pub static ALL: &[Example] = &[
    Example {
        name: words::EXAMPLES[0],
        picks: &[(Drill, "paper_e"), (HoleTool, "steel_hss")],
        entries: || {
            core_drill([26.05; 2], &[(&hole_tool::TOP_FEED, 0.6), (&hole_tool::TOP_SPEED, 60.0)])
        },
    },
    Example {
        name: words::EXAMPLES[1],
        picks: &[(Drill, "paper_e"), (HoleTool, "steel_carbide")],
        entries: || core_drill([49.0, 3.1], &[(&hole_tool::TOP_FEED, 0.8), (&hole_tool::K, 1.035)]),
    },
];
