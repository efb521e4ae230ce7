//! The fields of a machine, and the built-in machines.

use super::{Equipment, Field, Group, Home, Kind, Preset, Sheet};
use crate::job::spec::{self, Spec};
use crate::text::{Text, fields as text, presets, same};

const HOME: Home = Home::Of(Equipment::Machine);

const fn limit(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(spec), label).optional(text::NO_LIMIT)
}

const fn steps(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::List(spec, spec::MOST_STEPS), label)
        .optional(text::NONE)
        .hint(text::STEPS_HINT)
}

pub static NAME: Field = Field::new(HOME, "name", Kind::Word, text::MACHINE_NAME);
pub static ORIGIN: Field = Field::hidden(HOME, "origin");
pub static POWER: Field = Field::new(HOME, "power_kw", Kind::Number(spec::POWER), text::POWER);
static EFFICIENCY: Field =
    Field::new(HOME, "efficiency", Kind::Number(spec::EFFICIENCY), text::EFFICIENCY)
        .optional(same("1"));
static RPM_MIN: Field = limit("rpm_min", spec::RPM_MIN, text::RPM_MIN);
static RPM_MAX: Field = limit("rpm_max", spec::RPM_MAX, text::RPM_MAX);
pub static FEED_MIN: Field = limit("feed_min_mm_rev", spec::FEED_MIN, text::FEED_MIN);
pub static FEED_MAX: Field = limit("feed_max_mm_rev", spec::FEED_MAX, text::FEED_MAX);
static TORQUE: Field = limit("max_torque_nm", spec::TORQUE, text::TORQUE);
static FEED_RATE: Field = limit("max_feed_rate_mm_min", spec::FEED_RATE, text::FEED_RATE);
static RPM_STEPS: Field = steps("rpm_steps", spec::RPM_STEPS, text::RPM_STEPS);
static FEED_STEPS: Field = steps("feed_steps_mm_rev", spec::FEED_STEPS, text::FEED_STEPS);

pub static GROUPS: &[Group] = &[
    Group::open(&[&POWER, &EFFICIENCY]),
    Group::folded(
        text::MACHINE_LIMITS,
        &[&RPM_MIN, &RPM_MAX, &FEED_MIN, &FEED_MAX, &TORQUE, &FEED_RATE, &RPM_STEPS, &FEED_STEPS],
    ),
];

/// The first is what a new visitor sees. Its figures are illustrative.
pub static PRESETS: &[Preset] = &[
    Preset {
        id: "sample",
        name: presets::SAMPLE_LATHE,
        sheet: || {
            Sheet::of(&[
                (&POWER, 11.0),
                (&EFFICIENCY, 0.8),
                (&RPM_MIN, 20.0),
                (&RPM_MAX, 2500.0),
                (&FEED_MIN, 0.05),
                (&FEED_MAX, 2.8),
                (&TORQUE, 800.0),
            ])
        },
    },
    Preset { id: "papers", name: presets::PAPERS_LATHE, sheet: || Sheet::of(&[(&POWER, 10.0)]) },
    Preset {
        id: "papers_small",
        name: presets::PAPERS_SMALL_LATHE,
        sheet: || Sheet::of(&[(&POWER, 6.3)]),
    },
];
