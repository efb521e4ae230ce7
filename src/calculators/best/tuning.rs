//! Scales the tool's laws to a cut that the user has run.

use std::f64::consts::PI;

use super::{fields as form, words};
use crate::calculators::Done;
use crate::job::{Problem, Setup, plausible, spec};
use crate::kit::form::{Draft, Entry, Field, Reader, Sheet};
use crate::shop::setup::{Basis, Shown};
use crate::shop::{catalogued, cut, tuned};
use crate::solver::methods::trials::Trial;
use crate::solver::model::Cut;
use crate::text::Locale;

pub fn tune(draft: &Draft, locale: Locale) -> Result<Done, String> {
    let mut reader = Reader::new(draft);
    let sheet = tuned_sheet(&mut reader);
    if let Some(wrong) = reader.into_complaints().first() {
        return Err(format!("{}: {}", wrong.place(locale), wrong.message(locale)));
    }
    let of_catalogue = catalogued::name(&draft.tool, locale);
    // What was measured is emptied, so that a second press does not count it twice.
    let measured = [&form::LASTED, &form::LOAD[0], &form::POWER[0]];
    Ok(Done::Tuned {
        name: locale.fill(words::MINE, &[&of_catalogue.unwrap_or(locale.say(words::TOOL).into())]),
        sheet: sheet.unwrap_or_else(|| draft.tool.clone()),
        entries: measured
            .iter()
            .fold(Sheet::default(), |own, field| own.with(field, Entry::blank())),
        said: locale.say(words::TUNED).into(),
    })
}

/// Nothing after a complaint.
fn tuned_sheet(reader: &mut Reader) -> Option<Sheet> {
    let Basis { setup, .. } =
        Basis::of_turning(reader, Shown { operation: true, ..Shown::default() });
    let meter = if reader.draft().has(&form::METER, "power") { &form::POWER } else { &form::LOAD };
    let trial = Trial {
        cut: read_cut(reader)?,
        power_kw: read_power(reader, meter, &setup),
        life_min: reader.number(&form::LASTED),
    };
    if trial.power_kw.or(trial.life_min).is_none() {
        return reader.refuse(&meter[0], Problem::NothingMeasured);
    }
    let mut checked = |ratio: Option<f64>, range, field| {
        plausible(ratio?, range).map_or_else(|problem| reader.refuse(field, problem), Some)
    };
    let force =
        checked(trial.power_ratio(setup.force_law.as_ref()?), spec::FORCE_RATIOS, &meter[0]);
    let life =
        checked(trial.life_ratio(setup.speed_law.as_ref()?), spec::LIFE_RATIOS, &form::LASTED);
    Some(tuned::with_trial(reader, force, life))
}

fn read_cut(reader: &mut Reader) -> Option<Cut> {
    let feed = reader.needed(&form::TODAY_FEED);
    let depth = reader.number(&form::TODAY_DEPTH).or_else(|| reader.number(&cut::DEPTH));
    let depth = depth.or_else(|| reader.refuse(&form::TODAY_DEPTH, Problem::Missing));
    let speed = match [&form::TODAY_SPEED, &form::TODAY_RPM].map(|field| reader.number(field)) {
        [Some(_), Some(_)] => reader.refuse(&form::TODAY_RPM, Problem::SpeedTwice),
        [None, Some(rpm)] => reader.needed(&cut::DIAMETER).map(|own| PI * own * rpm / 1000.0),
        [speed, None] => speed.or_else(|| reader.refuse(&form::TODAY_SPEED, Problem::Missing)),
    };
    Some(Cut { depth: depth?, feed: feed?, speed: speed? })
}

/// All that the drive draws above idling is laid to the cut, which errs on the safe side.
fn read_power(reader: &mut Reader, meter: &'static [Field; 2], setup: &Setup) -> Option<f64> {
    let [load, idle] = meter.each_ref().map(|field| reader.number(field));
    let net = load? - idle.unwrap_or(0.0);
    if net <= 0.0 {
        return reader.refuse(&meter[0], Problem::NotAboveIdle);
    }
    let is_percent = meter[0] == form::LOAD[0];
    Some(if is_percent { net / 100.0 * setup.machine.as_ref()?.power_kw } else { net })
}
