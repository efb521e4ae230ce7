//! The calculator against feed.

mod examples;
pub mod fields;
mod words;

use self::fields as form;
use super::sweep::cases::{COMPARE, Cases};
use super::sweep::{Sweep, read_values};
use super::{Calculator, Search, Solve, Solved};
use crate::calculators;
use crate::job::{FeedSweep, Setup};
use crate::kit::form::{Group, Reader};
use crate::kit::report::measures::*;
use crate::kit::report::{Report, Tone};
use crate::kit::worked::{Cutting, Solution, words as worked};
use crate::shop::cut;
use crate::solver::model::{LimitSet, Mode, Units};
use crate::text::Locale;
use crate::text::terms::limit_names;

pub static CALCULATOR: Calculator = Calculator {
    id: "feed",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[&cut::LIFE, &cut::DIAMETER, &form::FEEDS]),
        Group::open(&[&form::FEED_FROM, &form::FEED_TO, &form::FEED_STEP, &form::FEED_LIST]),
        COMPARE,
    ],
    examples: examples::ALL,
    pose,
    defaults: form::defaults,
    inch_defaults: form::inch_defaults,
    ..Calculator::TURNING
};

struct AgainstFeed(Sweep);

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let range = [&form::FEED_FROM, &form::FEED_TO, &form::FEED_STEP];
    let task = FeedSweep {
        diameter_mm: reader.number(&cut::DIAMETER),
        feeds_mm_rev: read_values(reader, range, &form::FEED_LIST),
    };
    let (basis, cases) = Cases::read(reader)?;

    let written = Box::new(task.clone());
    let is_quick = cases.own().is_plain();
    let solve: Solve = Box::new(move |_| {
        let caveats = Caveats::of(cases.own().shop()?);
        let cases = cases.solve(|setup| task.solve(setup))?;
        Ok(Box::new(AgainstFeed(Sweep { cases, caveats })) as _)
    });
    Some(Search { basis, task: written, any_life: false, is_quick, solve })
}

impl AgainstFeed {
    /// The most productive row that breaks no limit.
    fn best(&self) -> Option<&Mode> {
        let holding = self.0.own().rows.iter().filter(|row| row.broken.is_empty());
        holding.max_by(|a, b| a.removal_cm3_min.total_cmp(&b.removal_cm3_min))
    }
}

impl Solved for AgainstFeed {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        out.heading(worked::MODE, &[]);
        Cutting::new(setup, *self.best().or(self.0.own().rows.first())?)?.all(out, true, true)
    }

    fn report(&self, locale: Locale) -> Report {
        let Self(sweep) = self;
        let rows = &sweep.own().rows;
        let holding = || rows.iter().filter(|row| row.broken.is_empty());
        let best = self.best();
        let broken = rows.iter().fold(LimitSet::default(), |all, row| all.union(row.broken));

        let (headline, note) = match best {
            None => (
                words::NO_ROW_HOLDS,
                limits_note(Tone::Broken, words::NO_ROW_ADVICE, broken, locale),
            ),
            Some(_) => {
                let past = (rows.len() - holding().count()).to_string();
                let values = [past.as_str(), &rows.len().to_string(), &limit_names(broken, locale)];
                let note = Tone::Plain.note(locale.fill(words::ROWS_PAST, &values));
                (words::BEST_ROW, Some(note).filter(|_| !broken.is_empty()))
            }
        };
        let held_back = best.and_then(|best| {
            limits_note(Tone::Plain, calculators::words::SITS_ON, best.binding, locale)
        });
        let columns = [FEED, DEPTH, SPEED, RPM, REMOVAL, FORCE, POWER];
        let charts = sweep.charts(FEED, &[REMOVAL, DEPTH, SPEED, RPM, FORCE, POWER], locale);
        let table = sweep.table("against-feed", words::FEED_TABLE, &columns, best, locale);
        Report {
            headline: sweep.headline(locale.say(headline), locale),
            notes: held_back.into_iter().chain(note).chain(sweep.cautions(locale)).collect(),
            ..Sweep::report(best, charts, table, locale)
        }
    }
}
