//! The calculator against speed, at one feed.

use super::sweep::cases::{COMPARE, Cases};
use super::sweep::{Sweep, read_values};
use super::{Calculator, Solved, examples};
use crate::form::{Group, Reader, task};
use crate::job::{Fault, FeedSweep, Problem, Setup, SpeedSweep, spec};
use crate::kit::report::measures::*;
use crate::kit::report::{Report, Tone};
use crate::kit::worked::{Cutting, Solution, words as worked};
use crate::solver::model::{Quantity, Units, round_step};
use crate::text::{Locale, answers};

pub static CALCULATOR: Calculator = Calculator {
    id: "speed",
    tab: answers::SPEED_TAB,
    about: answers::SPEED_ABOUT,
    groups: &[
        Group::open(&[&task::FEED, &task::LIFE, &task::DIAMETER]),
        Group::open(&[&task::SPEEDS, &task::SPEED_LIST]),
        Group::open(&[&task::SPEED_FROM, &task::SPEED_TO, &task::SPEED_STEP]),
        COMPARE,
    ],
    examples: examples::AGAINST_SPEED,
    solver: solve,
    ..Calculator::TURNING
};

struct AgainstSpeed(Sweep);

fn solve(reader: &mut Reader, units: Units) -> Option<Box<dyn Solved>> {
    let cases = Cases::read(reader);
    let (feed, diameter_mm) = (reader.number(&task::FEED), reader.number(&task::DIAMETER));
    let range = [&task::SPEED_FROM, &task::SPEED_TO, &task::SPEED_STEP];
    let mut speeds_m_min = read_values(reader, range, &task::SPEED_LIST);
    let feed_mm_rev = feed?;
    let (task, sweep) = reader.then(|| {
        if speeds_m_min.is_empty() {
            let full_load = FeedSweep { feeds_mm_rev: vec![feed_mm_rev], diameter_mm };
            let speeds = cases.solve(|setup| Ok(full_load.solve(setup)?.rows[0].speed_m_min))?;
            speeds_m_min = round_speeds_around(speeds.iter().map(|(_, speed)| *speed), units)?;
        }
        let task = SpeedSweep { feed_mm_rev, speeds_m_min, diameter_mm };
        let caveats = Caveats::of(cases.own()?.shop()?);
        let cases = cases.solve(|setup| task.solve(setup))?;
        Ok((task, Sweep { cases, caveats }))
    })?;
    reader.pose(Box::new(task), false);
    Some(Box::new(AgainstSpeed(sweep)))
}

/// About ten speeds that are round in `units`, from well below these to well above.
fn round_speeds_around(
    speeds: impl Iterator<Item = f64> + Clone,
    units: Units,
) -> Result<Vec<f64>, Fault> {
    let shown = speeds.map(|speed| Quantity::Speed.in_units(speed, units));
    let (low, high) =
        (0.6 * shown.clone().fold(f64::MAX, f64::min), 1.3 * shown.fold(0.0, f64::max));
    let step = round_step((high - low) / 14.0);
    let multiples = (low / step).ceil() as u32..=(high / step).ceil() as u32;
    let speeds: Vec<_> =
        multiples.map(|i| Quantity::Speed.to_metric(f64::from(i) * step, units)).collect();
    match spec::SPEED_LIST.check_list(&speeds, task::MOST_ROWS) {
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
        let verdict = limits_note(Tone::Broken, answers::DO_NOT_RUN, best.broken, locale)
            .or_else(|| limits_note(Tone::Plain, answers::SITS_ON, best.binding, locale));
        let rows = &sweep.own().rows;
        let is_level = rows.len() > 1
            && rows
                .iter()
                .all(|row| (row.removal_cm3_min / best.removal_cm3_min - 1.0).abs() < 1e-6);
        let level = is_level.then(|| Tone::Plain.note(locale.say(answers::SAME_REMOVAL)));
        let columns = [SPEED, RPM, DEPTH, LIFE, REMOVAL, FORCE, POWER];
        Report {
            headline: sweep.headline(&locale.fill(answers::FULL_LOAD_AT, &[&feed]), locale),
            figures: Sweep::figures(best, locale),
            notes: [verdict, level].into_iter().flatten().chain(sweep.cautions(locale)).collect(),
            charts: sweep.charts(SPEED, &[REMOVAL, LIFE, DEPTH, FORCE], locale),
            tables: vec![sweep.table(
                "against-speed",
                answers::SPEED_TABLE,
                &columns,
                Some(best),
                locale,
            )],
            ..Report::default()
        }
    }
}
