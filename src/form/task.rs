//! The fields of the job itself. All calculators keep theirs on one sheet, and share some.

use super::{Entry, Field, Group, Home, Kind, Sheet, contour, holes, life, measurements};
use crate::job::spec;
use crate::job::spec::Spec;
use crate::solver::model::Quantity;
use crate::text::{Text, fields as text, same};

/// Rows of one curve on the page.
pub const MOST_ROWS: usize = 200;
/// Curves of one chart, each with a colour of its own.
pub const MOST_CURVES: usize = 8;

pub(super) const fn field(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(Home::Job, key, kind, label)
}

pub(super) const fn number(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::Number(spec), label)
}

/// A field that only the page knows has its key for a path.
pub(super) const fn own(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, Spec { path: key, ..spec }, label).sixths(2)
}

const fn today(key: &'static str, spec: Spec, label: Text) -> Field {
    own(key, spec, label).optional(same("")).sixths(3)
}

const fn beam(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, spec, label).only_if(|draft| !draft.has(&SUPPORT, "none"))
}

const fn others(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::List(Spec { path: key, ..spec }, MOST_CURVES), label).optional(text::NONE)
}

const fn list(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::List(spec, MOST_ROWS), label).hint(text::LIST_HINT)
}

pub static MACHINE: Field = Field::hidden(Home::Job, "machine");
pub static TOOL: Field = Field::hidden(Home::Job, "tool");

pub static LIFE: Field = number("life_min", spec::LIFE, text::LIFE);
pub static RZ: Field = number("max_rz_um", spec::RZ, text::RZ).optional(text::NO_LIMIT);
pub static RA: Field = number("max_ra_um", spec::RA, text::RA).optional(text::NO_LIMIT);
static ROUGHNESS: [&Field; 2] = [&RA, &RZ];
pub const FINISH: Group = Group::folded(text::FINISH, &ROUGHNESS).note(text::FINISH_NOTE);
pub static DIAMETER: Field =
    number("diameter_mm", spec::DIAMETER, text::DIAMETER).optional(same(""));

pub static DEPTH: Field = number("depth_mm", spec::DEPTH, text::DEPTH).optional(text::FREE);
pub static LENGTH: Field = number("length_mm", spec::LENGTH, text::LENGTH).optional(same(""));
pub static GOAL: Field = field(
    "goal",
    Kind::Choice(&[("output", text::OUTPUT), ("time", text::TIME), ("cost", text::COST)]),
    text::GOAL,
)
.sixths(3);
pub static LIFE_IS_FLOOR: Field = field("life_is_floor", Kind::Flag(""), text::LIFE_IS_FLOOR)
    .only_if(|draft| !draft.has(&GOAL, "output"));
pub static OPERATION: Field = field(
    "operation",
    Kind::Choice(&[("turning", text::TURNING), ("boring", text::BORING)]),
    text::OPERATION,
)
.sixths(3);

pub static TODAY_FEED: Field = today("today_feed_mm_rev", spec::FEED, text::TODAY_FEED);
pub static TODAY_DEPTH: Field =
    today("today_depth_mm", spec::DEPTH, text::TODAY_DEPTH).optional(text::SAME);
pub static TODAY_SPEED: Field = today("today_speed_m_min", spec::SPEED_LIST, text::TODAY_SPEED);
pub static TODAY_RPM: Field = today("today_rpm", spec::RPM_MAX, text::TODAY_RPM);

pub static SUPPORT: Field = field(
    "support",
    Kind::Choice(&[
        ("none", text::UNCHECKED),
        ("chuck", text::CHUCK),
        ("centres", text::CENTRES),
        ("chuck_and_centre", text::CHUCK_AND_CENTRE),
        ("boring_bar", text::BORING_BAR),
    ]),
    text::SUPPORT,
)
.clears(&OF_SUPPORT);
static OF_SUPPORT: [&Field; 2] = [&BEAM_DIAMETER, &MODULUS];
pub static SPAN: Field = beam("span_mm", spec::SPAN, text::SPAN);
pub static TOLERANCE: Field = beam("tolerance_mm", spec::TOLERANCE, text::TOLERANCE);
pub static BEAM_DIAMETER: Field =
    beam("beam_diameter_mm", spec::BEAM_DIAMETER, text::BEAM_DIAMETER)
        .optional(text::AS_WORK)
        .hint(text::BEAM_HINT);
pub static MODULUS: Field =
    beam("modulus_gpa", spec::MODULUS, text::MODULUS).optional(text::AS_STEEL);

pub static MACHINE_RATE: Field = number("machine_per_min", spec::MACHINE_RATE, text::MACHINE_RATE);
pub static EDGE_COST: Field = number("edge_cost", spec::EDGE_COST, text::EDGE_COST);
pub static TOOL_CHANGE: Field = number("tool_change_min", spec::TOOL_CHANGE, text::TOOL_CHANGE);
static BEAM: [&Field; 5] = [&SUPPORT, &SPAN, &TOLERANCE, &BEAM_DIAMETER, &MODULUS];
pub const STIFFNESS: Group = Group::folded(text::STIFFNESS, &BEAM);
static PRICES: [&Field; 3] = [&MACHINE_RATE, &EDGE_COST, &TOOL_CHANGE];
pub const COSTS: Group = Group::folded(text::COSTS, &PRICES).note(text::COSTS_NOTE);
pub static HANDBOOK_FEED: Field =
    own("handbook_feed_mm_rev", spec::FEED, text::HANDBOOK_FEED).sixths(3);
pub static SLENDERNESS: Field =
    own("slenderness", Spec::new("", Quantity::Plain, (0.1, 100.0)), text::SLENDERNESS).sixths(3);

pub static OTHER_POWERS: Field = others("other_powers_kw", spec::POWER, text::OTHER_POWERS);
pub static OTHER_LIVES: Field = others("other_lives_min", spec::LIFE, text::OTHER_LIVES);
pub static OTHER_QUALITIES: Field =
    others("other_qualities", Spec::new("", Quantity::Plain, (0.1, 10.0)), text::OTHER_QUALITIES);

pub static FEEDS: Field = field(
    "feeds",
    Kind::Choice(&[("range", text::AS_RANGE), ("list", text::AS_LIST)]),
    text::FEEDS,
);
pub static FEED_FROM: Field =
    own("feed_from", spec::FEED, text::FROM).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_TO: Field =
    own("feed_to", spec::FEED, text::TO).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_STEP: Field =
    own("feed_step", spec::FEED, text::STEP).only_if(|draft| draft.has(&FEEDS, "range"));
pub static FEED_LIST: Field =
    list("feed_list", spec::FEED_LIST, text::FEED_LIST).only_if(|draft| draft.has(&FEEDS, "list"));

pub static FEED: Field = number("feed_mm_rev", spec::FEED, text::FEED);
pub static SPEEDS: Field = field(
    "speeds",
    Kind::Choice(&[
        ("auto", text::AROUND_FULL_LOAD),
        ("range", text::AS_RANGE),
        ("list", text::AS_LIST),
    ]),
    text::SPEEDS,
);
pub static SPEED_FROM: Field =
    own("speed_from", spec::SPEED_LIST, text::FROM).only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_TO: Field =
    own("speed_to", spec::SPEED_LIST, text::TO).only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_STEP: Field =
    own("speed_step", spec::SPEED_LIST, text::STEP).only_if(|draft| draft.has(&SPEEDS, "range"));
pub static SPEED_LIST: Field = list("speed_list", spec::SPEED_LIST, text::SPEED_LIST)
    .only_if(|draft| draft.has(&SPEEDS, "list"));

#[rustfmt::skip]
static FIELDS: &[&Field] = &[
    &MACHINE, &TOOL, &LIFE, &RZ, &DIAMETER, &OTHER_POWERS, &OTHER_LIVES, &OTHER_QUALITIES,
    &FEEDS, &FEED_FROM, &FEED_TO, &FEED_STEP, &FEED_LIST,
    &FEED, &SPEEDS, &SPEED_FROM, &SPEED_TO, &SPEED_STEP, &SPEED_LIST,
    &RA, &DEPTH, &LENGTH, &GOAL, &LIFE_IS_FLOOR, &OPERATION,
    &TODAY_FEED, &TODAY_DEPTH, &TODAY_SPEED, &TODAY_RPM,
    &SUPPORT, &SPAN, &TOLERANCE, &BEAM_DIAMETER, &MODULUS,
    &MACHINE_RATE, &EDGE_COST, &TOOL_CHANGE, &HANDBOOK_FEED, &SLENDERNESS,
];

/// The job that a new visitor sees. It also fills in what a stored job lacks.
pub fn defaults() -> Sheet {
    let mut sheet = own_defaults();
    [contour::defaults(), measurements::defaults(), life::defaults(), holes::defaults()]
        .into_iter()
        .for_each(|more| sheet.0.extend(more.0));
    sheet
}

/// Every field of the job's sheet.
pub static NAME: Field = field("job_name", Kind::Word, crate::text::jobs::NAME).sixths(6);

pub fn fields() -> Vec<&'static Field> {
    [FIELDS, contour::FIELDS, holes::FIELDS]
        .concat()
        .into_iter()
        .chain(measurements::fields())
        .chain(life::fields())
        .chain([&NAME])
        .collect()
}

fn own_defaults() -> Sheet {
    Sheet::of(&[
        (&LIFE, 20.0),
        (&DIAMETER, 80.0),
        (&DEPTH, 3.0),
        (&LENGTH, 100.0),
        (&SPAN, 150.0),
        (&TOLERANCE, 0.1),
        (&MACHINE_RATE, 1.0),
        (&EDGE_COST, 4.0),
        (&TOOL_CHANGE, 2.0),
        (&HANDBOOK_FEED, 0.4),
        (&SLENDERNESS, 5.0),
        (&FEED_FROM, 0.1),
        (&FEED_TO, 1.2),
        (&FEED_STEP, 0.1),
        (&FEED, 0.5),
        (&SPEED_FROM, 100.0),
        (&SPEED_TO, 300.0),
        (&SPEED_STEP, 20.0),
    ])
    .with(&FEED_LIST, Entry::Numbers(vec![0.2, 0.3, 0.5, 0.8]))
    .with(&SPEED_LIST, Entry::Numbers(vec![100.0, 150.0, 200.0, 250.0]))
}
