//! The inputs that only the best mode of one cut has.

use super::words;
use crate::job::spec::{self, Spec};
use crate::kit::form::of_job::{field, own};
use crate::kit::form::{Field, Kind, Sheet};
use crate::solver::model::Quantity;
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

pub fn defaults() -> Sheet {
    Sheet::of(&[(&HANDBOOK_FEED, 0.4), (&SLENDERNESS, 5.0)])
}
