//! The fields of a machine, and the built-in machines.

use std::sync::LazyLock;

use super::{Preset, words};
use crate::catalog::{self, MachineEntry, Source, Standing};
use crate::job::spec::{self, Spec};
use crate::kit::form::{Entry, Equipment, Field, Group, Home, Kind, Reader};
use crate::solver::model::Machine;
use crate::text::{Text, same, terms};

const HOME: Home = Home::Of(Equipment::Machine);

const fn limit(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(spec), label).optional(words::NO_LIMIT)
}

const fn steps(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::List(spec, spec::MOST_STEPS), label)
        .optional(words::NONE)
        .hint(words::STEPS_HINT)
}

pub static NAME: Field = Field::new(HOME, "name", Kind::Word, words::MACHINE_NAME);
pub static ORIGIN: Field = Field::hidden(HOME, "origin");
pub static POWER: Field = Field::new(HOME, "power_kw", Kind::Number(spec::POWER), words::POWER);
pub static EFFICIENCY: Field =
    Field::new(HOME, "efficiency", Kind::Number(spec::EFFICIENCY), words::EFFICIENCY)
        .optional(same("1"));
pub static RPM_MIN: Field = limit("rpm_min", spec::RPM_MIN, words::RPM_MIN);
pub static RPM_MAX: Field = limit("rpm_max", spec::RPM_MAX, words::RPM_MAX);
pub static FEED_MIN: Field = limit("feed_min_mm_rev", spec::FEED_MIN, words::FEED_MIN);
pub static FEED_MAX: Field = limit("feed_max_mm_rev", spec::FEED_MAX, words::FEED_MAX);
pub static TORQUE: Field = limit("max_torque_nm", spec::TORQUE, words::TORQUE);
static FEED_RATE: Field = limit("max_feed_rate_mm_min", spec::FEED_RATE, words::FEED_RATE);
pub static RPM_STEPS: Field = steps("rpm_steps", spec::RPM_STEPS, words::RPM_STEPS);
pub static FEED_STEPS: Field = steps("feed_steps_mm_rev", spec::FEED_STEPS, words::FEED_STEPS);

pub static RAPID: Field = limit("rapid_mm_min", spec::RAPID, words::RAPID).optional(same(""));
pub static FEED_FORCE: Field = limit("max_feed_force_n", spec::FEED_FORCE, words::FEED_FORCE);
static CURVE_RPM: Field = Field::new(HOME, "rpm", Kind::Number(spec::CURVE_RPM), terms::RPM.name);
static CURVE_POWER: Field =
    Field::new(HOME, "kw", Kind::Number(spec::CURVE_POWER), words::CURVE_POWER);
static CURVE: Field = Field::new(
    HOME,
    "power_curve",
    Kind::Table(spec::CURVE, &[&CURVE_RPM, &CURVE_POWER]),
    words::CURVE,
)
.optional(words::NONE)
.hint(words::CURVE_HINT);

pub static GROUPS: &[Group] = &[
    Group::open(&[&POWER, &EFFICIENCY]),
    Group::folded(
        words::MACHINE_LIMITS,
        &[
            &RPM_MIN,
            &RPM_MAX,
            &FEED_MIN,
            &FEED_MAX,
            &TORQUE,
            &FEED_RATE,
            &FEED_FORCE,
            &RAPID,
            &RPM_STEPS,
            &FEED_STEPS,
            &CURVE,
        ],
    ),
];

pub static PRESETS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    let sample = Preset::new("sample", words::SAMPLE_LATHE).with_numbers(
        Some(Source::new(Standing::Unverified, "illustrative")),
        &[
            (&POWER, 11.0),
            (&EFFICIENCY, 0.8),
            (&RPM_MIN, 20.0),
            (&RPM_MAX, 2500.0),
            (&FEED_MIN, 0.05),
            (&FEED_MAX, 2.8),
            (&TORQUE, 800.0),
            (&RAPID, 10_000.0),
        ],
    );
    let papers =
        [("papers", words::PAPERS_LATHE, 10.0), ("papers_small", words::PAPERS_SMALL_LATHE, 6.3)]
            .map(|(id, name, power)| {
                Preset::new(id, name).of_papers().with_numbers(
                    Some(Source::new(Standing::OneSource, "papers")),
                    &[(&POWER, power), (&EFFICIENCY, 1.0), (&RAPID, 20_000.0)],
                )
            });
    [sample]
        .into_iter()
        .chain(catalog::machines("lathe").map(|entry| preset(entry, GROUPS)))
        .chain(papers)
        .collect()
});

pub fn preset(entry: MachineEntry, groups: &'static [Group]) -> Preset {
    entry.figures.into_iter().fold(
        Preset::new(entry.id, entry.name),
        |preset, (key, values, source)| {
            let field = Group::all_fields(groups).find(|field| field.key == key);
            debug_assert!(field.is_some(), "{key}");
            let value = if let [value] = values[..] {
                Entry::Number(value)
            } else {
                Entry::Numbers(values)
            };
            preset.with(Some(source), field.map(|field| (field, value)))
        },
    )
}

pub fn read(reader: &mut Reader) -> Option<Machine> {
    let power_kw = reader.number(&POWER);
    Some(Machine {
        efficiency: reader.number(&EFFICIENCY),
        rpm_min: reader.number(&RPM_MIN),
        rpm_max: reader.number(&RPM_MAX),
        feed_min_mm_rev: reader.number(&FEED_MIN),
        feed_max_mm_rev: reader.number(&FEED_MAX),
        max_torque_nm: reader.number(&TORQUE),
        max_feed_rate_mm_min: reader.number(&FEED_RATE),
        max_feed_force_n: reader.number(&FEED_FORCE),
        rapid_mm_min: reader.number(&RAPID),
        rpm_steps: read_steps(reader, &RPM_STEPS),
        feed_steps_mm_rev: read_steps(reader, &FEED_STEPS),
        power_curve: read_curve(reader),
        power_kw: power_kw?,
    })
}

/// A stepless drive has none.
pub fn read_steps(reader: &mut Reader, field: &'static Field) -> Option<Vec<f64>> {
    Some(reader.numbers(field)).filter(|steps| !steps.is_empty())
}

fn read_curve(reader: &mut Reader) -> Option<Vec<[f64; 2]>> {
    if reader.draft().machine.rows(CURVE.key).is_empty() {
        return None;
    }
    reader.rows(&CURVE).iter().map(|row| Some([row[0]?, row[1]?])).collect()
}
