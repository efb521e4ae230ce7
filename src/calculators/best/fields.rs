//! The inputs that only the best mode of one cut has.

use super::words;
use crate::job::spec::{self, Spec};
use crate::kit::form::of_job::{field, number, own};
use crate::kit::form::{Control, Draft, Equipment, Field, Kind, Reader, Sheet};
use crate::shop;
use crate::shop::supplied::Supplied;
use crate::solver::model::{Quantity, tidy};
use crate::text::{Text, same};

const fn today(key: &'static str, spec: Spec, label: Text) -> Field {
    own(key, spec, label).optional(same("")).sixths(3)
}

pub static TODAY_FEED: Field = today("today_feed_mm_rev", spec::FEED, words::TODAY_FEED);
pub static TODAY_DEPTH: Field =
    today("today_depth_mm", spec::DEPTH, words::TODAY_DEPTH).optional(words::SAME);
pub static TODAY_SPEED: Field = today("today_speed_m_min", spec::SPEED_LIST, words::TODAY_SPEED);
pub static TODAY_RPM: Field = today("today_rpm", spec::RPM_MAX, words::TODAY_RPM);

const PER_CENT: Spec = Spec::new("", Quantity::Percent, (0.0, 300.0));
const DRAWN: Spec = Spec::new("", Quantity::Power, (0.0, spec::POWER.max));

pub static METER: Field = field(
    "trial_meter",
    Kind::Choice(&[("percent", words::IN_PERCENT), ("power", words::AS_POWER)]),
    words::METER,
)
.sixths(3);
pub static LASTED: Field = today("trial_life_min", spec::LIFE, words::LASTED);
/// Each under load, and idling.
pub static LOAD: [Field; 2] = [
    today("trial_load_percent", PER_CENT, words::UNDER_LOAD)
        .only_if(|draft| draft.has(&METER, "percent")),
    today("trial_idle_percent", PER_CENT, words::IDLING)
        .only_if(|draft| draft.has(&METER, "percent")),
];
pub static POWER: [Field; 2] = [
    today("trial_load_kw", DRAWN, words::UNDER_LOAD).only_if(|draft| draft.has(&METER, "power")),
    today("trial_idle_kw", DRAWN, words::IDLING).only_if(|draft| draft.has(&METER, "power")),
];
pub static MEASURED: [&Field; 6] = [&LASTED, &METER, &LOAD[0], &LOAD[1], &POWER[0], &POWER[1]];

pub static HANDBOOK_FEED: Field =
    own("handbook_feed_mm_rev", spec::FEED, words::HANDBOOK_FEED).sixths(3);
pub static SLENDERNESS: Field =
    own("slenderness", Spec::new("", Quantity::Plain, (0.1, 100.0)), words::SLENDERNESS).sixths(3);

pub static FACE_TO: Field =
    number("face_to_mm", spec::TO_DIAMETER, shop::words::TO_DIAMETER).optional(words::TO_CENTRE);
pub static FACE_DEPTH: Field = number("face_depth_mm", spec::DEPTH, shop::words::DEPTH);
pub static SPINDLE: Field = field(
    "spindle",
    Kind::Choice(&[
        ("by_lathe", words::BY_LATHE),
        ("surface_speed", words::SURFACE_SPEED),
        ("one_rpm", words::ONE_RPM),
    ]),
    words::SPINDLE,
)
.sixths(3);

pub static GROOVE_DIAMETER: Field =
    number("groove_diameter_mm", spec::DIAMETER, shop::words::DIAMETER);
pub static GROOVE_TO: Field =
    number("groove_to_mm", spec::TO_DIAMETER, shop::words::TO_DIAMETER).optional(words::PART_OFF);
pub static WIDTH: Field = number("groove_width_mm", spec::WIDTH, words::WIDTH)
    .only_if(|draft| Supplied::blade(draft).is_none());

pub static HOLE_MACHINE: Field = field(
    "hole_machine",
    Kind::Choice(&[("lathe", words::ON_LATHE), ("press", words::ON_PRESS)]),
    words::HOLE_MACHINE,
)
.control(Control::Buttons);
pub static HOLE_KIND: Field = field(
    "hole_kind",
    Kind::Choice(&[
        ("drill", words::FROM_SOLID),
        ("enlarging", words::ENLARGING),
        ("core_drill", words::CORE_DRILLING),
        ("reamer", words::REAMING),
    ]),
    shop::words::OPERATION,
)
.only_if(is_any_hole_tool)
.clears(&[&HOLE_FROM])
.sixths(3);
pub static HOLE_DIAMETER: Field =
    number("hole_diameter_mm", spec::DIAMETER, words::HOLE_DIAMETER).only_if(is_any_hole_tool);
pub static HOLE_LENGTH: Field = number("hole_length_mm", spec::LENGTH, words::HOLE_LENGTH);
pub static HOLE_FROM: Field = number("hole_from_mm", spec::FROM_DIAMETER, shop::words::FROM_HOLE)
    .optional(same(""))
    .usually(|draft, locale| Some(locale.size(usual_hole(draft)?)))
    .only_if(|draft| hole_kind(draft) != "drill");
pub static POINT: Field =
    number("point_angle_deg", spec::POINT_ANGLE, words::POINT).optional(same("118"));

/// The middle of the 1 to 3 mm that textbooks allow.
pub const USUAL_IDLE_TRAVEL: f64 = 2.0;
const fn idle(key: &'static str, label: Text) -> Field {
    own(key, spec::APPROACH, label)
        .optional(same(""))
        .usually(|_, locale| Some(locale.size(USUAL_IDLE_TRAVEL)))
        .sixths(3)
}
pub static IDLE_TRAVEL: [Field; 2] =
    [idle("book_approach_mm", words::APPROACH), idle("book_overrun_mm", words::OVERRUN)];

pub fn hole_machine(draft: &Draft) -> Equipment {
    if draft.has(&HOLE_MACHINE, "press") { Equipment::Drill } else { Equipment::Machine }
}

/// A supplier's drill settles the operation and the diameter.
fn is_any_hole_tool(draft: &Draft) -> bool {
    Supplied::drill(draft).is_none()
}

/// A value of [`HOLE_KIND`].
pub fn hole_kind(draft: &Draft) -> &'static str {
    if is_any_hole_tool(draft) { HOLE_KIND.chosen(&draft.job) } else { "drill" }
}

/// The hole that is taken to be there already. The shares are defaults of our own.
pub fn usual_hole(draft: &Draft) -> Option<f64> {
    let share = match hole_kind(draft) {
        "enlarging" => 0.5,
        "core_drill" => 0.9,
        "reamer" => 0.99,
        _ => 0.0,
    };
    Some(tidy(share * Reader::new(draft).number(&HOLE_DIAMETER).or(Supplied::drill(draft))?))
}

pub fn defaults() -> Sheet {
    Sheet::of(&[
        (&HANDBOOK_FEED, 0.4),
        (&SLENDERNESS, 5.0),
        (&FACE_DEPTH, 2.0),
        (&GROOVE_DIAMETER, 40.0),
        (&WIDTH, 3.0),
        (&HOLE_DIAMETER, 16.0),
        (&HOLE_LENGTH, 40.0),
    ])
}

pub fn inch_defaults() -> Sheet {
    Sheet::in_inches(&[
        (&FACE_DEPTH, "0.08"),
        (&GROOVE_DIAMETER, "1.5"),
        (&WIDTH, "0.125"),
        (&HOLE_DIAMETER, "0.75"),
        (&HOLE_LENGTH, "1.5"),
    ])
}
