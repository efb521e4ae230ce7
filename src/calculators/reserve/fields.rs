//! The inputs for spending a gain in tool life.

use super::words;
use crate::job::spec::{self, CurveSpecs, Spec};
use crate::kit::form::of_job::{field, number, own};
use crate::kit::form::{Control, Entry, Field, Kind, Sheet};
use crate::text::{Text, terms};
use crate::{calculators, shop};

pub static SOURCE: Field = field(
    "reserve_from",
    Kind::Choice(&[("ratio", words::FROM_RATIO), ("curves", words::FROM_CURVES)]),
    words::SOURCE,
);
pub static RATIO: Field = number("life_ratio", spec::LIFE_RATIO, words::RATIO)
    .only_if(|draft| draft.has(&SOURCE, "ratio"))
    .sixths(6);
pub static CURVE_LIMIT: Field =
    number("curve_limit_mm", spec::CURVE_LIMIT, calculators::words::WEAR_LIMIT)
        .only_if(|draft| draft.has(&SOURCE, "curves"))
        .sixths(6);

const fn curve_columns(specs: CurveSpecs) -> [Field; 2] {
    [
        number("minute", specs.minute, terms::ALL_TIME.name),
        number("wear_mm", specs.wear, terms::WEAR.name),
    ]
}

static OLD: [Field; 2] = curve_columns(spec::OLD_CURVE);
static NEW: [Field; 2] = curve_columns(spec::NEW_CURVE);
pub static OLD_CURVE: Field =
    field("old_curve", Kind::Table(spec::OLD_CURVE.count, &[&OLD[0], &OLD[1]]), words::OLD_CURVE)
        .only_if(|draft| draft.has(&SOURCE, "curves"));
pub static NEW_CURVE: Field =
    field("new_curve", Kind::Table(spec::NEW_CURVE.count, &[&NEW[0], &NEW[1]]), words::NEW_CURVE)
        .only_if(|draft| draft.has(&SOURCE, "curves"));

pub static BASE_DEPTH: Field = number("reserve_depth_mm", spec::DEPTH, shop::words::DEPTH);
pub static BASE_FEED: Field = number("reserve_feed_mm_rev", spec::FEED, calculators::words::FEED);
pub static BASE_SPEED: Field = own("reserve_speed_m_min", spec::SPEED_LIST, words::BASE_SPEED)
    .optional(words::BY_LIFE)
    .sixths(3);

const fn share(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, spec, label).sixths(6).control(Control::Slider)
}

/// These two are for depth, feed and speed.
pub static SHARES: [Field; 3] = [
    share("share_depth", spec::SHARES[0], words::SHARES[0]),
    share("share_feed", spec::SHARES[1], words::SHARES[1]),
    share("share_speed", spec::SHARES[2], words::SHARES[2]),
];
pub static CHANGES: [Field; 3] = [
    number("change_depth", spec::CHANGES[0], words::CHANGES[0]).sixths(2),
    number("change_feed", spec::CHANGES[1], words::CHANGES[1]).sixths(2),
    number("change_speed", spec::CHANGES[2], words::CHANGES[2]).sixths(2),
];

pub fn defaults() -> Sheet {
    let curve = |points: [[f64; 2]; 3]| {
        Entry::rows(
            points.map(|[minute, wear]| Sheet::of(&[(&OLD[0], minute), (&OLD[1], wear)])).into(),
        )
    };
    let mut numbers =
        vec![(&RATIO, 2.0), (&CURVE_LIMIT, 0.4), (&BASE_DEPTH, 2.0), (&BASE_FEED, 0.35)];
    numbers
        .extend(SHARES.iter().zip([0.0, 50.0, 50.0]).chain(CHANGES.iter().zip([0.0, 0.0, -10.0])));
    Sheet::of(&numbers)
        .with(&OLD_CURVE, curve([[5.0, 0.15], [15.0, 0.3], [25.0, 0.5]]))
        .with(&NEW_CURVE, curve([[10.0, 0.15], [30.0, 0.3], [50.0, 0.5]]))
}

pub fn inch_defaults() -> Sheet {
    Sheet::in_inches(&[(&BASE_DEPTH, "0.08"), (&BASE_FEED, "0.014")])
}
