//! What an answer says of its setup: what was assumed, and what does not fit.

use super::words;
use crate::catalog::{self, Class, Fact};
use crate::kit::report::{Note, Tone};
use crate::solver::model::{Deflection, Machine, Quantity, Support};
use crate::text::{Locale, Text};

/// A lathe of no class that has more, in kW, is asked about.
const MOST_USUAL_POWER: f64 = 150.0;
/// No lathe reaches its full power below this rpm.
const LOWEST_BASE_RPM: f64 = 8.0;
const LEAST_USUAL_EFFICIENCY: f64 = 0.4;
const MOST_USUAL_RPM: f64 = 20_000.0;
const WATTS_PER_KW: f64 = 1000.0;

#[derive(Clone, Copy)]
pub enum Remark {
    Holding(Deflection),
    SlenderContour,
    /// With the least depth of the edge.
    TooThin(f64),
    Borrowed(Text),
    /// With what a supplier's speeds are multiplied by.
    OtherWork(f64),
    NotAnInsert,
    /// With the factors of force and of life.
    Tuned([Option<f64>; 2]),
    /// With the wanted life, and the one that is aimed at for it.
    NineInTen([f64; 2]),
    /// A question on a figure of the machine, with that figure and another to fill in.
    Question(Text, [f64; 2], Quantity),
}

/// Whether these facts hold a supplier's speeds that were lowered.
pub fn other_work(facts: &[Fact]) -> Option<Remark> {
    let fact = facts.iter().find(|fact| fact.used && fact.name == catalog::words::BY_OTHER_WORK)?;
    fact.factor().map(Remark::OtherWork)
}

/// The first figure of a machine that does not fit the rest.
pub fn question(machine: &Machine, class: Option<Class>) -> Option<Remark> {
    let [least, most] = class.map_or([0.0, MOST_USUAL_POWER], Class::powers);
    let power = machine.power_kw;
    let ask = |text, value, quantity| Some(Remark::Question(text, [value; 2], quantity));
    if power > most.max(MOST_USUAL_POWER / 2.0) {
        Some(Remark::Question(words::IS_IT_WATTS, [power, power / WATTS_PER_KW], Quantity::Power))
    } else if !(least..=most).contains(&power) {
        ask(words::POWER_OFF_CLASS, power, Quantity::Power)
    } else if catalog::base_rpm(machine).is_some_and(|rpm| rpm < LOWEST_BASE_RPM) {
        ask(words::TORQUE_TOO_HIGH, machine.max_torque_nm?, Quantity::Torque)
    } else if let Some(low) = machine.efficiency.filter(|&own| own < LEAST_USUAL_EFFICIENCY) {
        ask(words::EFFICIENCY_TOO_LOW, low, Quantity::Plain)
    } else {
        ask(
            words::RPM_TOO_HIGH,
            machine.rpm_max.filter(|&own| own > MOST_USUAL_RPM)?,
            Quantity::Rpm,
        )
    }
}

impl Remark {
    pub fn note(self, locale: Locale) -> Note {
        let filled = |text, values: [f64; 2], quantity| {
            let [first, second] = values.map(|value| locale.amount(value, quantity));
            locale.fill(text, &[&first, &second])
        };
        match self {
            Self::Holding(beam) => {
                let tone = if beam.support == Support::Chuck { Tone::Plain } else { Tone::Caution };
                tone.note(catalog::said_of_holding(&beam, locale))
            }
            Self::SlenderContour => Tone::Caution.note(locale.say(catalog::words::SLENDER_CONTOUR)),
            Self::TooThin(least) => {
                Tone::Caution.note(filled(catalog::words::TOO_THIN, [least; 2], Quantity::Length))
            }
            Self::Borrowed(group) => {
                Tone::Plain.note(locale.fill(catalog::words::BORROWED, &[locale.say(group)]))
            }
            Self::OtherWork(factor) => {
                Tone::Plain.note(filled(catalog::words::OTHER_WORK, [factor; 2], Quantity::Plain))
            }
            Self::NotAnInsert => Tone::Caution.note(locale.say(words::NOT_AN_INSERT)),
            Self::Tuned(factors) => {
                let factors = factors.map(|factor| factor.unwrap_or(1.0));
                Tone::Plain.note(filled(words::TUNED_BY, factors, Quantity::Plain))
            }
            Self::NineInTen(lives) => {
                Tone::Plain.note(filled(words::AIMS_AT, lives, Quantity::Time))
            }
            Self::Question(text, values, quantity) => {
                Tone::Caution.note(filled(text, values, quantity))
            }
        }
    }
}
