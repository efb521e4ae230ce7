//! The papers' examples.

use crate::form::{Entry, Equipment, Field, contour, machine, task, tool};
use crate::model::Vertex;
use crate::store::{Desk, Pick};
use crate::text::{Text, presets};

pub struct Example {
    pub name: Text,
    machine: &'static str,
    tool: &'static str,
    entries: fn() -> Vec<(&'static Field, Entry)>,
}

impl Example {
    /// Puts the example into the job. The library stays as it is.
    pub fn load(&self, desk: &mut Desk) {
        desk.pick(Equipment::Machine, &Pick::BuiltIn(self.machine));
        desk.pick(Equipment::Tool, &Pick::BuiltIn(self.tool));
        let common = [
            (&task::LIFE, Entry::Number(20.0)),
            (&task::RZ, Entry::blank()),
            (&task::RA, Entry::blank()),
        ];
        for (field, entry) in common.into_iter().chain((self.entries)()) {
            desk.set(field, entry);
        }
    }
}

fn compared_with(powers: &[f64], lives: &[f64]) -> Vec<(&'static Field, Entry)> {
    vec![
        (&task::DIAMETER, Entry::blank()),
        (&task::OTHER_POWERS, Entry::Numbers(powers.into())),
        (&task::OTHER_LIVES, Entry::Numbers(lives.into())),
        (&task::OTHER_QUALITIES, Entry::blank()),
    ]
}

fn table(feeds: &[f64], other_powers: &[f64]) -> Vec<(&'static Field, Entry)> {
    let mut entries = compared_with(other_powers, &[60.0]);
    entries.extend([
        (&task::FEEDS, Entry::word("list")),
        (&task::FEED_LIST, Entry::Numbers(feeds.into())),
    ]);
    entries
}

pub static AGAINST_FEED: &[Example] = &[
    Example {
        name: presets::TABLE_1,
        machine: "papers",
        tool: "paper_a_1",
        entries: || table(&[0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 4.0, 5.0], &[20.0]),
    },
    Example {
        name: presets::TABLE_2,
        machine: "papers_small",
        tool: "paper_a_2",
        entries: || table(&[0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
    Example {
        name: presets::TABLE_3,
        machine: "papers",
        tool: "paper_a_3",
        entries: || table(&[0.2, 0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
];

pub static AGAINST_SPEED: &[Example] = &[Example {
    name: presets::FIGURE,
    machine: "papers",
    tool: "paper_a_1",
    entries: || {
        let mut entries = compared_with(&[20.0], &[]);
        entries.extend([(&task::FEED, Entry::Number(1.6)), (&task::SPEEDS, Entry::word("auto"))]);
        entries
    },
}];

/// A part as the papers cut it: along the axis alone, with no approach and no finishing.
fn part(
    stock: f64,
    points: [[f64; 2]; 2],
    strategy: &str,
    numbers: &[(&'static Field, f64)],
) -> Vec<(&'static Field, Entry)> {
    let mut entries = vec![
        (&contour::STOCK, Entry::Number(stock)),
        (&contour::PLUNGE, Entry::Number(30.0)),
        (&contour::PART, contour::points(&points.map(|[l, diameter]| Vertex::new(l, diameter)))),
        (&contour::RPM_FROM_STOCK, Entry::Flag(strategy == "full_load")),
    ];
    let words = [
        (&contour::STRATEGY, strategy),
        (&contour::STOCK_KIND, "bar"),
        (&contour::SCHEME, "any"),
        (&task::OPERATION, "turning"),
        (&task::GOAL, "output"),
    ];
    entries.extend(words.map(|(field, word)| (field, Entry::word(word))));
    entries.extend(
        [&contour::ALONG_PATH, &contour::WITH_ARCS].map(|field| (field, Entry::Flag(false))),
    );
    entries.extend(
        [&contour::APPROACH, &contour::FINISH_ALLOWANCE, &contour::FINISH_RA, &contour::FINISH_RZ]
            .map(|field| (field, Entry::blank())),
    );
    entries.extend(numbers.iter().map(|&(field, value)| (field, Entry::Number(value))));
    entries
}

pub static ALONG_CONTOUR: &[Example] = &[
    Example {
        name: presets::CONE,
        machine: "papers",
        tool: "paper_c",
        entries: || {
            part(
                80.0,
                [[0.0, 78.0], [50.0, 68.0]],
                "full_load",
                &[(&contour::CONSTANT_FEED, 0.6), (&contour::PASSES, 4.0)],
            )
        },
    },
    Example {
        name: presets::SHAFT,
        machine: "papers",
        tool: "paper_a_1",
        entries: || {
            let numbers = [
                (&contour::CONSTANT_FEED, 0.5),
                (&contour::PASSES, 6.0),
                (&machine::EFFICIENCY, 0.8),
                (&machine::RAPID, 5000.0),
                (&tool::INSERT_FEED, 3.0),
            ];
            part(150.0, [[0.0, 130.0], [200.0, 130.0]], "best_passes", &numbers)
        },
    },
];
