//! The papers' examples.

use crate::form::Equipment::{Drill, HoleTool, Machine, Tool};
use crate::form::{
    Entry, Equipment, Field, Sheet, contour, holes, life, machine, measurements, task, tool,
};
use crate::solver::model::Vertex;
use crate::store::{Desk, Pick};
use crate::text::{self, Text, presets};

pub struct Example {
    pub name: Text,
    /// Ids of built-in equipment.
    picks: &'static [(Equipment, &'static str)],
    entries: fn() -> Vec<(&'static Field, Entry)>,
}

impl Example {
    /// Puts the example into the job. The library stays as it is.
    pub fn load(&self, desk: &mut Desk) {
        self.picks.iter().for_each(|&(equipment, id)| desk.pick(equipment, &Pick::BuiltIn(id)));
        let turning = [
            (&task::LIFE, Entry::Number(20.0)),
            (&task::RZ, Entry::blank()),
            (&task::RA, Entry::blank()),
        ];
        let common = turning
            .into_iter()
            .filter(|_| self.picks.iter().any(|(equipment, _)| *equipment == Machine));
        for (field, entry) in common.chain((self.entries)()) {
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
        picks: &[(Machine, "papers"), (Tool, "paper_a_1")],
        entries: || table(&[0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 4.0, 5.0], &[20.0]),
    },
    Example {
        name: presets::TABLE_2,
        picks: &[(Machine, "papers_small"), (Tool, "paper_a_2")],
        entries: || table(&[0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
    Example {
        name: presets::TABLE_3,
        picks: &[(Machine, "papers"), (Tool, "paper_a_3")],
        entries: || table(&[0.2, 0.6, 1.4, 3.0, 4.2, 5.0], &[]),
    },
];

pub static AGAINST_SPEED: &[Example] = &[Example {
    name: presets::FIGURE,
    picks: &[(Machine, "papers"), (Tool, "paper_a_1")],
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
        picks: &[(Machine, "papers"), (Tool, "paper_c")],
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
        picks: &[(Machine, "papers"), (Tool, "paper_a_1")],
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

fn numbers(numbers: &[(&'static Field, f64)]) -> Vec<(&'static Field, Entry)> {
    numbers.iter().map(|&(field, value)| (field, Entry::Number(value))).collect()
}

/// Leucosapphire's forces in paper D's table 1, as printed.
fn sapphire(role: &str, forces: [f64; 9]) -> Vec<(&'static Field, Entry)> {
    let mut job = Sheet::default();
    measurements::paper_d(&mut job, role, forces);
    measurements::fields().filter_map(|field| Some((field, job.get(field.key)?.clone()))).collect()
}

pub static FIT: &[Example] = &[
    Example {
        name: text::fit::EXAMPLES[0],
        picks: &[],
        entries: || sapphire("pz", [1.176, 0.132, 0.316, 0.309, 0.74, 1.951, 1.991, 2.252, 0.59]),
    },
    Example {
        name: text::fit::EXAMPLES[1],
        picks: &[],
        entries: || sapphire("py", [0.549, 0.065, 0.145, 0.127, 0.28, 0.673, 0.61, 1.465, 0.228]),
    },
];

pub static RESERVE: &[Example] = &[Example {
    name: text::life::EXAMPLE,
    picks: &[(Machine, "sample"), (Tool, "paper_c")],
    entries: || {
        let mut entries = numbers(&[
            (&life::RATIO, 8.0),
            (&life::CHANGES[0], 10.0),
            (&life::CHANGES[1], 10.0),
            (&life::CHANGES[2], 10.0),
        ]);
        entries.push((&life::SOURCE, Entry::word("ratio")));
        entries
    },
}];

/// Paper E's tool under equal life, with its costs and its own cap on feed.
fn core_drill(
    [first, second]: [f64; 2],
    own: &[(&'static Field, f64)],
) -> Vec<(&'static Field, Entry)> {
    let mut entries = numbers(
        &[
            &[(&task::MACHINE_RATE, 490.0), (&task::EDGE_COST, 49.0), (&task::TOOL_CHANGE, 2.35)],
            own,
        ]
        .concat(),
    );
    entries.push((&holes::STEPS, holes::steps(&[[24.8, 1.0, first], [25.55, 0.4, second]])));
    entries.extend(
        [(&holes::CASE, "feed"), (&holes::RULE, "equal"), (&holes::FEED_CAPS, "none")]
            .map(|(field, word)| (field, Entry::word(word))),
    );
    entries.extend([&holes::APPROACH, &holes::OVERRUN].map(|field| (field, Entry::blank())));
    entries
}

pub static HOLES: &[Example] = &[
    Example {
        name: text::holes::EXAMPLES[0],
        picks: &[(Drill, "paper_e"), (HoleTool, "steel_hss")],
        entries: || core_drill([26.05; 2], &[(&holes::TOP_FEED, 0.6), (&holes::TOP_SPEED, 60.0)]),
    },
    Example {
        name: text::holes::EXAMPLES[1],
        picks: &[(Drill, "paper_e"), (HoleTool, "steel_carbide")],
        entries: || core_drill([49.0, 3.1], &[(&holes::TOP_FEED, 0.8), (&holes::K, 1.035)]),
    },
];
