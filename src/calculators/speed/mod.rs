//! The calculator against speed, at one feed.

mod examples;
pub mod fields;
mod words;

use self::fields as form;
use super::sweep::cases::{COMPARE, Cases};
use super::sweep::{Sweep, read_values};
use super::{Calculator, Search, Solve, Solved};
use crate::calculators;
use crate::job::{Fault, FeedSweep, Problem, Setup, SpeedSweep, spec};
use crate::kit::form::{Group, Reader};
use crate::kit::report::measures::*;
use crate::kit::report::{Report, Tone};
use crate::kit::worked::{Cutting, Solution, words as worked};
use crate::shop::cut;
use crate::solver::model::{Quantity, Units, round_step};
use crate::text::Locale;

pub static CALCULATOR: Calculator = Calculator {
    id: "speed",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[&form::FEED, &cut::LIFE, &cut::DIAMETER, &form::SPEEDS]),
        Group::open(&[&form::SPEED_LIST]),
        Group::open(&[&form::SPEED_FROM, &form::SPEED_TO, &form::SPEED_STEP]),
        COMPARE,
    ],
    essentials: &[&form::FEED, &cut::DIAMETER, &cut::LIFE],
    examples: examples::ALL,
    pose,
    defaults: form::defaults,
    inch_defaults: form::inch_defaults,
    is_study: true,
    ..Calculator::TURNING
};

struct AgainstSpeed(Sweep);

fn pose(reader: &mut Reader, units: Units) -> Option<Search> {
    let (feed, diameter_mm) = (reader.number(&form::FEED), reader.number(&cut::DIAMETER));
    let range = [&form::SPEED_FROM, &form::SPEED_TO, &form::SPEED_STEP];
    let mut speeds_m_min = read_values(reader, range, &form::SPEED_LIST);
    let (basis, cases) = Cases::read(reader)?;
    let feed_mm_rev = feed?;
    if speeds_m_min.is_empty() {
        let full_load = FeedSweep { feeds_mm_rev: vec![feed_mm_rev], diameter_mm };
        speeds_m_min = reader.then(|| {
            let speeds = cases.solve(|setup| Ok(full_load.solve(setup)?.rows[0].speed_m_min))?;
            round_speeds_around(speeds.iter().map(|(_, speed)| *speed), units)
        })?;
    }
    let task = SpeedSweep { feed_mm_rev, speeds_m_min, diameter_mm };

    let written = Box::new(task.clone());
    let is_quick = cases.own().is_plain();
    let solve: Solve = Box::new(move |_| {
        let caveats = Caveats::of(cases.own().shop()?);
        let cases = cases.solve(|setup| task.solve(setup))?;
        Ok(Box::new(AgainstSpeed(Sweep { cases, caveats })) as _)
    });
    Some(Search { basis, task: written, any_life: false, is_quick, solve })
}

/// The rows reach from this share of the full load's speed to this: life then spans about 50 to 1.
const AROUND: [f64; 2] = [0.6, 1.3];
/// The step is the least round one that makes no more rows than about this.
const ROWS: f64 = 14.0;

/// About ten speeds that are round in `units`, from well below these to well above.
fn round_speeds_around(
    speeds: impl Iterator<Item = f64> + Clone,
    units: Units,
) -> Result<Vec<f64>, Fault> {
    let shown = speeds.map(|speed| Quantity::Speed.in_units(speed, units));
    let (low, high) =
        (AROUND[0] * shown.clone().fold(f64::MAX, f64::min), AROUND[1] * shown.fold(0.0, f64::max));
    let step = round_step((high - low) / ROWS);
    let multiples = (low / step).ceil() as u32..=(high / step).ceil() as u32;
    let speeds: Vec<_> =
        multiples.map(|i| Quantity::Speed.to_metric(f64::from(i) * step, units)).collect();
    match spec::SPEED_LIST.check_list(&speeds, super::sweep::fields::MOST_ROWS) {
        Ok(()) => Ok(speeds),
        Err(_) => Err(Fault::new(spec::BANDS.path, Problem::OutOfReach)),
    }
}

impl Solved for AgainstSpeed {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        out.heading(worked::MODE, &[]);
        Cutting::new(setup, self.0.own().full_load?)?.all(out, true, true)
    }

    fn report(&self, locale: Locale) -> Report {
        let Self(sweep) = self;
        let best = sweep.own().full_load.as_ref().unwrap_or(&sweep.own().rows[0]);
        let feed = locale.setting(best.feed_mm_rev, Quantity::Feed);
        let verdict =
            limits_note(Tone::Broken, calculators::words::DO_NOT_RUN, best.broken, locale).or_else(
                || limits_note(Tone::Plain, calculators::words::SITS_ON, best.binding, locale),
            );
        let rows = &sweep.own().rows;
        let is_level = rows.len() > 1
            && rows
                .iter()
                .all(|row| (row.removal_cm3_min / best.removal_cm3_min - 1.0).abs() < 1e-6);
        let level = is_level.then(|| Tone::Plain.note(locale.say(words::SAME_REMOVAL)));
        let columns = [SPEED, RPM, DEPTH, LIFE, REMOVAL, FORCE, POWER];
        let charts = sweep.charts(SPEED, &[REMOVAL, LIFE, DEPTH, FORCE], locale);
        let table = sweep.table("against-speed", words::SPEED_TABLE, &columns, Some(best), locale);
        Report {
            headline: sweep.headline(&locale.fill(words::FULL_LOAD_AT, &[&feed]), locale),
            notes: [verdict, level].into_iter().flatten().chain(sweep.cautions(locale)).collect(),
            ..Sweep::report(Some(best), charts, table, locale)
        }
    }
}
