//! The fields of a drilling machine, of a hole tool, and of the job that uses them.

use std::sync::LazyLock;

use super::task::{field, number};
use super::{Entry, Equipment, Field, Group, Home, Kind, Preset, Sheet, machine, tool};
use crate::catalog::{self, HoleTool, Source, Standing};
use crate::job::spec::{self, Count, HoleSpecs, Spec};
use crate::text::{Text, fields, holes as text, same, terms};

const DRILL: Home = Home::Of(Equipment::Drill);
const TOOL: Home = Home::Of(Equipment::HoleTool);

pub static DRILL_NAME: Field = machine::NAME.at(DRILL);
pub static DRILL_ORIGIN: Field = Field::hidden(DRILL, "origin");
pub static POWER: Field = machine::POWER.at(DRILL);
static EFFICIENCY: Field = machine::EFFICIENCY.at(DRILL);
static LIMITS: [Field; 8] = [
    machine::RPM_MIN.at(DRILL),
    machine::RPM_MAX.at(DRILL),
    machine::FEED_MIN.at(DRILL),
    machine::FEED_MAX.at(DRILL),
    Field { label: text::THRUST, ..machine::FEED_FORCE.at(DRILL) },
    machine::TORQUE.at(DRILL),
    machine::RPM_STEPS.at(DRILL),
    machine::FEED_STEPS.at(DRILL),
];
pub static DRILL_GROUPS: &[Group] = &[
    Group::open(&[&POWER, &EFFICIENCY]),
    Group::folded(
        fields::MACHINE_LIMITS,
        &[
            &LIMITS[0], &LIMITS[1], &LIMITS[2], &LIMITS[3], &LIMITS[4], &LIMITS[5], &LIMITS[6],
            &LIMITS[7],
        ],
    ),
];

pub static DRILLS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    let figures = [
        (&POWER, 7.0),
        (&LIMITS[0], 90.0),
        (&LIMITS[1], 2000.0),
        (&LIMITS[2], 0.005),
        (&LIMITS[3], 2.0),
        (&LIMITS[4], 9700.0),
    ];
    let paper = Preset::new("paper_e", text::PAPERS_MACHINE)
        .with_numbers(Some(Source::new(Standing::OneSource, "paper_e")), &figures);
    [paper]
        .into_iter()
        .chain(catalog::machines("drill").map(|entry| machine::preset(entry, DRILL_GROUPS)))
        .collect()
});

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

pub static TOOL_NAME: Field = tool::NAME.at(TOOL);
pub static TOOL_ORIGIN: Field = Field::hidden(TOOL, "origin");
pub static FEED_CAPS: Field = Field::new(
    TOOL,
    "feed_caps",
    Kind::Choice(&[
        ("none", fields::NO_LIMIT),
        ("steel", text::FOR_STEEL),
        ("iron", text::FOR_IRON),
    ]),
    text::FEED_CAPS,
);
pub static TOP_FEED: Field = Field { label: text::TOP_FEED, ..tool::INSERT_FEED.at(TOOL) };
pub static TOP_SPEED: Field = Field { label: text::TOP_SPEED, ..tool::SPEED_MAX.at(TOOL) };
static M: Field = of_tool("speed_m", spec::M, fields::M);
pub static K: Field = of_tool("speed_k", spec::K, fields::K).optional(same("1"));
static BAND_Q: Field = of_tool("q", spec::BAND_Q, same("q"));
static BANDS: Field = Field::new(
    TOOL,
    "bands",
    Kind::Table(
        spec::BANDS,
        &[&tool::BAND_FEED, &tool::BAND_C, &BAND_Q, &tool::BAND_X, &tool::BAND_Y],
    ),
    fields::BANDS,
)
.hint(fields::BANDS_HINT);
static TORQUE: [Field; 5] = law(
    ["torque_c", "torque_q", "torque_x", "torque_y", "torque_k"],
    spec::TORQUE_LAW,
    text::TORQUE,
);
static THRUST: [Field; 5] = law(
    ["thrust_c", "thrust_q", "thrust_x", "thrust_y", "thrust_k"],
    spec::THRUST_LAW,
    text::THRUST_LAW,
);
pub static TOOL_GROUPS: &[Group] = &[
    Group::open(&[&FEED_CAPS, &TOP_FEED, &TOP_SPEED]),
    Group::folded(fields::SPEED_LAW, &[&M, &K, &BANDS]).note(text::SPEED_NOTE),
    Group::folded(
        text::TORQUE_TITLE,
        &[&TORQUE[0], &TORQUE[1], &TORQUE[2], &TORQUE[3], &TORQUE[4]],
    )
    .note(text::LAW_NOTE),
    Group::folded(
        text::THRUST_TITLE,
        &[&THRUST[0], &THRUST[1], &THRUST[2], &THRUST[3], &THRUST[4]],
    )
    .note(text::LAW_NOTE),
];

pub static TOOLS: LazyLock<Vec<Preset>> =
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

pub static DRILL_IN_USE: Field = Field::hidden(Home::Job, "drill");
pub static TOOL_IN_USE: Field = Field::hidden(Home::Job, "hole_tool");
static STEP: [Field; 3] = [
    number("diameter_mm", spec::STEP_DIAMETER, terms::DIAMETER.name),
    number("depth_mm", spec::STEP_DEPTH, terms::DEPTH.name),
    number("length_mm", spec::STEP_LENGTH, text::LENGTH),
];
pub static STEPS: Field = field(
    "hole_steps",
    Kind::Table(Count { min: 2, ..spec::STEPS }, &[&STEP[0], &STEP[1], &STEP[2]]),
    text::STEPS,
)
.hint(text::STEPS_HINT);
pub static CASE: Field = field(
    "hole_case",
    Kind::Choice(&[
        ("free", text::BOTH_FREE),
        ("feed", text::COMMON_FEED),
        ("rpm", text::COMMON_RPM),
        ("both", text::BOTH_COMMON),
    ]),
    text::CASE,
);
pub static RULE: Field = field(
    "life_rule",
    Kind::Choice(&[
        ("none", text::NO_RULE),
        ("equal", text::EQUAL),
        ("multiple", text::MULTIPLE),
        ("best", text::BEST_MULTIPLE),
    ]),
    text::RULE,
);
pub static RATIO: Field = number("hole_life_ratio", spec::LIFE_RATIO, text::RATIO)
    .only_if(|draft| draft.has(&RULE, "multiple"))
    .sixths(6);
pub static USUAL_LIFE: Field = number("usual_life_min", spec::LIFE, text::USUAL_LIFE).sixths(6);
pub static APPROACH: Field =
    number("hole_approach_min", spec::APPROACH_TIME, text::APPROACH).optional(fields::NONE);
pub static OVERRUN: Field =
    number("hole_overrun_min", spec::OVERRUN_TIME, text::OVERRUN).optional(fields::NONE);

pub static FIELDS: &[&Field] =
    &[&DRILL_IN_USE, &TOOL_IN_USE, &STEPS, &CASE, &RULE, &RATIO, &USUAL_LIFE, &APPROACH, &OVERRUN];

/// The entry of [`STEPS`] for these diameters, depths and lengths.
pub fn steps(steps: &[[f64; 3]]) -> Entry {
    Entry::rows(
        steps.iter().map(|step| Sheet::of(&Vec::from_iter(STEP.iter().zip(*step)))).collect(),
    )
}

pub fn defaults() -> Sheet {
    Sheet::of(&[(&RATIO, 2.0), (&USUAL_LIFE, 40.0)])
        .with(&STEPS, steps(&[[20.0, 1.5, 40.0], [32.0, 2.0, 15.0]]))
}
