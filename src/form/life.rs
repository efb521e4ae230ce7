//! The job's fields for spending tool life and for planning over wear.

use super::task::{field, number, own};
use super::{Entry, Field, Kind, Sheet};
use crate::job::spec::{self, CurveSpecs, Spec};
use crate::text::{Text, fields, life as text, terms};

pub static SOURCE: Field = field(
    "reserve_from",
    Kind::Choice(&[("ratio", text::FROM_RATIO), ("curves", text::FROM_CURVES)]),
    text::SOURCE,
);
pub static RATIO: Field = number("life_ratio", spec::LIFE_RATIO, text::RATIO)
    .only_if(|draft| draft.has(&SOURCE, "ratio"))
    .sixths(6);
pub static CURVE_LIMIT: Field = number("curve_limit_mm", spec::CURVE_LIMIT, text::WEAR_LIMIT)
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
    field("old_curve", Kind::Table(spec::OLD_CURVE.count, &[&OLD[0], &OLD[1]]), text::OLD_CURVE)
        .only_if(|draft| draft.has(&SOURCE, "curves"));
pub static NEW_CURVE: Field =
    field("new_curve", Kind::Table(spec::NEW_CURVE.count, &[&NEW[0], &NEW[1]]), text::NEW_CURVE)
        .only_if(|draft| draft.has(&SOURCE, "curves"));

pub static BASE_DEPTH: Field = number("reserve_depth_mm", spec::DEPTH, fields::DEPTH);
pub static BASE_FEED: Field = number("reserve_feed_mm_rev", spec::FEED, fields::FEED);
pub static BASE_SPEED: Field = own("reserve_speed_m_min", spec::SPEED_LIST, text::BASE_SPEED)
    .optional(text::BY_LIFE)
    .sixths(3);

const fn share(key: &'static str, spec: Spec, label: Text) -> Field {
    Field { slides: true, ..number(key, spec, label).sixths(6) }
}

/// These two are for depth, feed and speed.
pub static SHARES: [Field; 3] = [
    share("share_depth", spec::SHARES[0], text::SHARES[0]),
    share("share_feed", spec::SHARES[1], text::SHARES[1]),
    share("share_speed", spec::SHARES[2], text::SHARES[2]),
];
pub static CHANGES: [Field; 3] = [
    number("change_depth", spec::CHANGES[0], text::CHANGES[0]).sixths(2),
    number("change_feed", spec::CHANGES[1], text::CHANGES[1]).sixths(2),
    number("change_speed", spec::CHANGES[2], text::CHANGES[2]).sixths(2),
];

/// In the order of the job's objectives.
pub static OBJECTIVE: Field = field(
    "wear_objective",
    Kind::Choice(&[
        ("time", text::OBJECTIVES[0]),
        ("cost", text::OBJECTIVES[1]),
        ("energy", text::OBJECTIVES[2]),
        ("roughness", text::OBJECTIVES[3]),
        ("size_error", text::OBJECTIVES[4]),
        ("steady_temperature", text::OBJECTIVES[5]),
        ("steady_path", text::OBJECTIVES[6]),
    ]),
    text::OBJECTIVE,
);
pub static KEEP_LIFE: Field = field("wear_life_is_floor", Kind::Flag(""), fields::LIFE_IS_FLOOR);
pub static WEAR_LIMIT: Field = number("wear_limit_mm", spec::WEAR_LIMIT, text::WEAR_LIMIT);
pub static STEPS: Field = number("wear_steps", spec::WEAR_STEPS, text::STEPS);
/// With the illustrative value that each starts at.
pub static EFFECTS: [(Field, f64); 6] = [
    (number("force_growth", spec::FORCE_GROWTH, text::EFFECTS[0]), 1.0),
    (number("roughness_growth", spec::ROUGHNESS_GROWTH, text::EFFECTS[1]), 1.5),
    (number("temperature_growth", spec::TEMPERATURE_GROWTH, text::EFFECTS[2]), 0.5),
    (number("size_per_wear", spec::SIZE_PER_WEAR, text::EFFECTS[3]), 0.2),
    (number("wear_exponent", spec::WEAR_EXPONENT, text::EFFECTS[4]), 1.0),
    (number("edge_kwh", spec::EDGE_ENERGY, text::EFFECTS[5]), 0.3),
];
pub static EFFECT_FIELDS: [&Field; 6] =
    [&EFFECTS[0].0, &EFFECTS[1].0, &EFFECTS[2].0, &EFFECTS[3].0, &EFFECTS[4].0, &EFFECTS[5].0];

pub fn fields() -> impl Iterator<Item = &'static Field> {
    let single = [
        &SOURCE,
        &RATIO,
        &CURVE_LIMIT,
        &OLD_CURVE,
        &NEW_CURVE,
        &BASE_DEPTH,
        &BASE_FEED,
        &BASE_SPEED,
        &OBJECTIVE,
        &KEEP_LIFE,
        &WEAR_LIMIT,
        &STEPS,
    ];
    single.into_iter().chain(&SHARES).chain(&CHANGES).chain(EFFECT_FIELDS)
}

pub fn defaults() -> Sheet {
    let curve = |points: [[f64; 2]; 3]| {
        Entry::rows(
            points.map(|[minute, wear]| Sheet::of(&[(&OLD[0], minute), (&OLD[1], wear)])).into(),
        )
    };
    let mut numbers = vec![
        (&RATIO, 2.0),
        (&CURVE_LIMIT, 0.4),
        (&BASE_DEPTH, 2.0),
        (&BASE_FEED, 0.35),
        (&WEAR_LIMIT, 0.4),
        (&STEPS, 10.0),
    ];
    numbers
        .extend(SHARES.iter().zip([0.0, 50.0, 50.0]).chain(CHANGES.iter().zip([0.0, 0.0, -10.0])));
    numbers.extend(EFFECTS.iter().map(|(field, value)| (field, *value)));
    Sheet::of(&numbers)
        .with(&OLD_CURVE, curve([[5.0, 0.15], [15.0, 0.3], [25.0, 0.5]]))
        .with(&NEW_CURVE, curve([[10.0, 0.15], [30.0, 0.3], [50.0, 0.5]]))
}
