//! The fields of a drilling machine, and the built-in ones.

use std::sync::LazyLock;

use super::{Preset, machine, words};
use crate::catalog::{self, Source, Standing};
use crate::kit::form::{Equipment, Field, Group, Home, Reader};
use crate::solver::model::Machine;

const DRILL: Home = Home::Of(Equipment::Drill);

pub static NAME: Field = machine::NAME.at(DRILL);
pub static ORIGIN: Field = Field::hidden(DRILL, "origin");
pub static POWER: Field = machine::POWER.at(DRILL);
static EFFICIENCY: Field = machine::EFFICIENCY.at(DRILL);
static RPM_MIN: Field = machine::RPM_MIN.at(DRILL);
static RPM_MAX: Field = machine::RPM_MAX.at(DRILL);
static FEED_MIN: Field = machine::FEED_MIN.at(DRILL);
static FEED_MAX: Field = machine::FEED_MAX.at(DRILL);
static THRUST: Field = Field { label: words::THRUST, ..machine::FEED_FORCE.at(DRILL) };
static TORQUE: Field = machine::TORQUE.at(DRILL);
static RPM_STEPS: Field = machine::RPM_STEPS.at(DRILL);
static FEED_STEPS: Field = machine::FEED_STEPS.at(DRILL);
pub static GROUPS: &[Group] = &[
    Group::open(&[&POWER, &EFFICIENCY]),
    Group::folded(
        words::MACHINE_LIMITS,
        &[&RPM_MIN, &RPM_MAX, &FEED_MIN, &FEED_MAX, &THRUST, &TORQUE, &RPM_STEPS, &FEED_STEPS],
    ),
];

pub static PRESETS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    let figures = [
        (&POWER, 7.0),
        (&RPM_MIN, 90.0),
        (&RPM_MAX, 2000.0),
        (&FEED_MIN, 0.005),
        (&FEED_MAX, 2.0),
        (&THRUST, 9700.0),
    ];
    let paper = Preset::new("paper_e", words::SAMPLE_DRILL)
        .with_numbers(Some(Source::new(Standing::OneSource, "paper_e")), &figures);
    [paper]
        .into_iter()
        .chain(catalog::machines("drill").map(|entry| machine::preset(entry, GROUPS)))
        .collect()
});

pub fn read(reader: &mut Reader) -> Option<Machine> {
    let power_kw = reader.number(&POWER);
    Some(Machine {
        max_force_n: None,
        efficiency: reader.number(&EFFICIENCY),
        rpm_min: reader.number(&RPM_MIN),
        rpm_max: reader.number(&RPM_MAX),
        feed_min_mm_rev: reader.number(&FEED_MIN),
        feed_max_mm_rev: reader.number(&FEED_MAX),
        max_feed_force_n: reader.number(&THRUST),
        max_torque_nm: reader.number(&TORQUE),
        rpm_steps: machine::read_steps(reader, &RPM_STEPS),
        feed_steps_mm_rev: machine::read_steps(reader, &FEED_STEPS),
        power_curve: None,
        max_feed_rate_mm_min: None,
        rapid_mm_min: None,
        power_kw: power_kw?,
    })
}
