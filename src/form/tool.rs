//! The fields of a tool in its work material, and the built-in tools.

use super::{Entry, Equipment, Field, Group, Home, Kind, Preset, Sheet};
use crate::job::spec::{self, Spec};
use crate::text::{Text, fields as text, presets, same};

const HOME: Home = Home::Of(Equipment::Tool);

const fn number(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(spec), label)
}

const fn limit(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, spec, label).optional(text::NO_LIMIT)
}

pub static NAME: Field = Field::new(HOME, "name", Kind::Word, text::TOOL_NAME);
pub static ORIGIN: Field = Field::hidden(HOME, "origin");

static INSERT_FEED: Field = limit("max_feed_mm_rev", spec::INSERT_FEED, text::INSERT_FEED);
static INSERT_DEPTH: Field = limit("max_depth_mm", spec::INSERT_DEPTH, text::INSERT_DEPTH);
static MAX_FORCE: Field = limit("max_force_n", spec::MAX_FORCE, text::MAX_FORCE);
static NOSE_RADIUS: Field =
    number("nose_radius_mm", spec::NOSE_RADIUS, text::NOSE_RADIUS).optional(same(""));
static SPEED_MIN: Field = limit("min_speed_m_min", spec::SPEED_MIN, text::SPEED_MIN);
static SPEED_MAX: Field = limit("max_speed_m_min", spec::SPEED_MAX, text::SPEED_MAX);

static M: Field = number("speed_m", spec::M, text::M);
static K: Field = number("speed_k", spec::K, text::K).optional(same("1"));
static SWAP: Field =
    Field::new(HOME, "swap_exponents", Kind::Flag("setup.speed_law.swap_exponents"), text::SWAP);
static BAND_FEED: Field =
    number("feed_up_to_mm_rev", spec::BAND_FEED, text::BAND_FEED).optional(same("∞"));
static BAND_C: Field = number("c", spec::BAND_C, text::C);
pub static BAND_X: Field = number("x", spec::BAND_X, text::X);
static BAND_Y: Field = number("y", spec::BAND_Y, text::Y);
pub static BANDS: Field = Field::new(
    HOME,
    "bands",
    Kind::Table(spec::BANDS, &[&BAND_FEED, &BAND_C, &BAND_X, &BAND_Y]),
    text::BANDS,
)
.hint(text::BANDS_HINT);

static FORCE_C: Field = number("force_c", spec::FORCE_C, text::FORCE_C);
static FORCE_X: Field = number("force_x", spec::FORCE_X, text::FORCE_X);
static FORCE_Y: Field = number("force_y", spec::FORCE_Y, text::FORCE_Y);
static FORCE_N: Field = number("force_n", spec::FORCE_N, text::FORCE_N);
static DIVISOR: Field = number("power_divisor", spec::DIVISOR, text::DIVISOR)
    .optional(same("60000"))
    .hint(text::DIVISOR_HINT)
    .sixths(6);

pub static GROUPS: &[Group] = &[
    Group::open(&[&INSERT_FEED, &INSERT_DEPTH]),
    Group::folded(text::TOOL_LIMITS, &[&MAX_FORCE, &NOSE_RADIUS, &SPEED_MIN, &SPEED_MAX]),
    Group::folded(text::SPEED_LAW, &[&M, &K, &BANDS, &SWAP]).note(text::SPEED_LAW_NOTE),
    Group::folded(text::FORCE_LAW, &[&FORCE_C, &FORCE_X, &FORCE_Y, &FORCE_N, &DIVISOR])
        .note(text::FORCE_LAW_NOTE),
];

/// The laws are those of papers A and C. The first is what a new visitor sees; the limits of its
/// insert are illustrative.
pub static PRESETS: &[Preset] = &[
    Preset {
        id: "sample",
        name: presets::SAMPLE_TOOL,
        sheet: || {
            let insert =
                Sheet::of(&[(&INSERT_FEED, 0.8), (&INSERT_DEPTH, 6.0), (&NOSE_RADIUS, 1.2)]);
            Sheet(steel([420.0, 350.0, 340.0]).0.into_iter().chain(insert.0).collect())
        },
    },
    Preset { id: "paper_a_1", name: presets::TABLE_1_TOOL, sheet: || steel([420.0, 350.0, 340.0]) },
    Preset {
        id: "paper_a_2",
        name: presets::TABLE_2_TOOL,
        sheet: || handbook_laws(0.125, vec![band(67.05, 0.25, 0.66)], 2000.0, 0.0),
    },
    Preset {
        id: "paper_a_3",
        name: presets::TABLE_3_TOOL,
        sheet: || steel([560.0; 3]).with(&SWAP, Entry::Flag(true)),
    },
    Preset {
        id: "paper_c",
        name: presets::CONE_TOOL,
        sheet: || handbook_laws(0.2, vec![band(350.0, 0.15, 0.35)], 3000.0, -0.15),
    },
];

pub fn blank() -> Sheet {
    Sheet::default().with(&BANDS, Entry::Rows(vec![Sheet::default()]))
}

fn band(c: f64, x: f64, y: f64) -> Sheet {
    Sheet::of(&[(&BAND_C, c), (&BAND_X, x), (&BAND_Y, y)])
}

fn handbook_laws(m: f64, bands: Vec<Sheet>, force_c: f64, force_n: f64) -> Sheet {
    let numbers = [
        (&M, m),
        (&FORCE_C, force_c),
        (&FORCE_X, 1.0),
        (&FORCE_Y, 0.75),
        (&FORCE_N, force_n),
        (&DIVISOR, 61_200.0),
    ];
    Sheet::of(&numbers).with(&BANDS, Entry::Rows(bands))
}

fn steel([fine, medium, coarse]: [f64; 3]) -> Sheet {
    let bands = vec![
        band(fine, 0.15, 0.2).with(&BAND_FEED, Entry::Number(0.3)),
        band(medium, 0.15, 0.35).with(&BAND_FEED, Entry::Number(0.7)),
        band(coarse, 0.15, 0.45),
    ];
    handbook_laws(0.2, bands, 3000.0, -0.15)
}
