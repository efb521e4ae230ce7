//! The fields of a hole tool in its work material, and the built-in ones.

use std::sync::LazyLock;

use super::{Preset, tool, words};
use crate::catalog::{self, HoleTool, Source, Standing};
use crate::job::Setup;
use crate::job::spec::{self, HoleSpecs, Spec};
use crate::kit::form::{Entry, Equipment, Field, Group, Home, Kind, Reader, Sheet};
use crate::solver::model::{Band, HoleLaw, Limits, SpeedLaw};
use crate::text::{Text, same};

const TOOL: Home = Home::Of(Equipment::HoleTool);

const fn of_tool(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(TOOL, key, Kind::Number(spec), label)
}

const fn law(
    keys: [&'static str; 5],
    HoleSpecs(_, specs): HoleSpecs,
    labels: [Text; 5],
) -> [Field; 5] {
    let mut fields = [of_tool("", specs[0], labels[0]); 5];
    let mut index = 0;
    while index < 5 {
        fields[index] =
            of_tool(keys[index], specs[index], labels[index]).optional(same("")).sixths(2);
        index += 1;
    }
    fields
}

pub static NAME: Field = tool::NAME.at(TOOL);
pub static ORIGIN: Field = Field::hidden(TOOL, "origin");
pub static FEED_CAPS: Field = Field::new(
    TOOL,
    "feed_caps",
    Kind::Choice(&[
        ("none", words::NO_LIMIT),
        ("steel", words::FOR_STEEL),
        ("iron", words::FOR_IRON),
    ]),
    words::FEED_CAPS,
);
pub static TOP_FEED: Field = Field { label: words::TOP_FEED, ..tool::INSERT_FEED.at(TOOL) };
pub static TOP_SPEED: Field = Field { label: words::TOP_SPEED, ..tool::SPEED_MAX.at(TOOL) };
static M: Field = of_tool("speed_m", spec::M, words::M);
pub static K: Field = of_tool("speed_k", spec::K, words::K).optional(same("1"));
static BAND_Q: Field = of_tool("q", spec::BAND_Q, same("q"));
static BANDS: Field = Field::new(
    TOOL,
    "bands",
    Kind::Table(
        spec::BANDS,
        &[&tool::BAND_FEED, &tool::BAND_C, &BAND_Q, &tool::BAND_X, &tool::BAND_Y],
    ),
    words::BANDS,
)
.hint(words::BANDS_HINT);
static TORQUE: [Field; 5] = law(
    ["torque_c", "torque_q", "torque_x", "torque_y", "torque_k"],
    spec::TORQUE_LAW,
    words::HOLE_TORQUE,
);
static THRUST: [Field; 5] = law(
    ["thrust_c", "thrust_q", "thrust_x", "thrust_y", "thrust_k"],
    spec::THRUST_LAW,
    words::THRUST_LAW,
);
pub static GROUPS: &[Group] = &[
    Group::open(&[&FEED_CAPS, &TOP_FEED, &TOP_SPEED]),
    Group::folded(words::SPEED_LAW, &[&M, &K, &BANDS]).note(words::SPEED_NOTE),
    Group::folded(
        words::TORQUE_TITLE,
        &[&TORQUE[0], &TORQUE[1], &TORQUE[2], &TORQUE[3], &TORQUE[4]],
    )
    .note(words::LAW_NOTE),
    Group::folded(
        words::THRUST_TITLE,
        &[&THRUST[0], &THRUST[1], &THRUST[2], &THRUST[3], &THRUST[4]],
    )
    .note(words::LAW_NOTE),
];

pub static PRESETS: LazyLock<Vec<Preset>> =
    LazyLock::new(|| catalog::hole_tools().map(preset).collect());

fn preset(HoleTool { id, name, feeds, laws: [speed, torque, thrust] }: HoleTool) -> Preset {
    let mut preset = Preset::new(id, name).with(
        Some(Source::new(Standing::OneSource, "handbook")),
        [(&FEED_CAPS, Entry::word(feeds))],
    );
    if let Some(([c, q, x, y, m], source)) = speed {
        let band =
            Sheet::of(&[(&tool::BAND_C, c), (&BAND_Q, q), (&tool::BAND_X, x), (&tool::BAND_Y, y)]);
        preset =
            preset.with(Some(source), [(&M, Entry::Number(m)), (&BANDS, Entry::rows(vec![band]))]);
    }
    for (fields, (values, source)) in [(&TORQUE, torque), (&THRUST, thrust)]
        .into_iter()
        .filter_map(|(fields, law)| Some((fields, law?)))
    {
        preset =
            preset.with_numbers(Some(source), &Vec::from_iter(fields.iter().zip(values).take(4)));
    }
    preset
}

/// The tool's part of a setup. A law that is wrong has been complained of, and is absent.
pub fn read(reader: &mut Reader) -> Setup {
    let limits = Limits {
        max_feed_mm_rev: reader.number(&TOP_FEED),
        max_speed_m_min: reader.number(&TOP_SPEED),
        ..Limits::default()
    };
    Setup {
        limits,
        speed_law: read_speed_law(reader),
        torque_law: read_law(reader, &TORQUE),
        thrust_law: read_law(reader, &THRUST),
        ..Setup::default()
    }
}

fn read_speed_law(reader: &mut Reader) -> Option<SpeedLaw> {
    let (m, k) = (reader.number(&M), reader.number(&K));
    let band = |row: &Vec<Option<f64>>| {
        Some(Band { feed_up_to_mm_rev: row[0], c: row[1]?, q: row[2], x: row[3]?, y: row[4]? })
    };
    let bands = reader.rows(&BANDS).iter().map(band).collect::<Option<_>>();
    Some(SpeedLaw { m: m?, k, swap_exponents: false, bands: bands? })
}

fn read_law(reader: &mut Reader, fields: &'static [Field; 5]) -> Option<HoleLaw> {
    let [c, q, x, y, k] = fields;
    fields.each_ref().map(|field| reader.number(field)).into_iter().flatten().next()?;
    let [c, x, y] = [c, x, y].map(|field| reader.needed(field));
    let [q, k] = [q, k].map(|field| reader.number(field));
    Some(HoleLaw { c: c?, q: q.unwrap_or(0.0), x: x?, y: y?, k: k.unwrap_or(1.0) })
}
