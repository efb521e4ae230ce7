//! The inputs that only the best mode of one cut has.

use super::words;
use crate::job::spec::{self, Spec};
use crate::kit::form::of_job::own;
use crate::kit::form::{Field, Sheet};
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

pub static HANDBOOK_FEED: Field =
    own("handbook_feed_mm_rev", spec::FEED, words::HANDBOOK_FEED).sixths(3);
pub static SLENDERNESS: Field =
    own("slenderness", Spec::new("", Quantity::Plain, (0.1, 100.0)), words::SLENDERNESS).sixths(3);

pub fn defaults() -> Sheet {
    Sheet::of(&[(&HANDBOOK_FEED, 0.4), (&SLENDERNESS, 5.0)])
}
