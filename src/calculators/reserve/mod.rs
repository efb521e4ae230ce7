//! The calculator that spends a gain in tool life.

mod examples;
pub mod fields;
mod words;
mod worked;

use self::fields as form;
use super::{Calculator, Search, Solve, Solved};
use crate::calculators;
use crate::job::{LifeReserve, Setup};
use crate::kit::charts::{Chart, Colour, Mark, Series, Symbol};
use crate::kit::form::{Field, Group, Reader};
use crate::kit::report::measures::*;
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Figure, Report, Tab, Table, Tone};
use crate::kit::worked::Solution;
use crate::shop::cut;
use crate::shop::setup::{Basis, Shown};
use crate::solver::methods::full_load;
use crate::solver::methods::life_reserve::Surroundings;
use crate::solver::model::{Cut, Mode, Operation, Quantity, Shop, SpeedLaw, Units, lerp};
use crate::text::terms::{self, limit_names};
use crate::text::{Locale, Text};

pub static CALCULATOR: Calculator = Calculator {
    id: "reserve",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[
            &form::SOURCE,
            &form::RATIO,
            &form::CURVE_LIMIT,
            &form::OLD_CURVE,
            &form::NEW_CURVE,
        ]),
        Group::open(&[
            &form::BASE_DEPTH,
            &form::BASE_FEED,
            &form::BASE_SPEED,
            &cut::LIFE,
            &cut::DIAMETER,
        ])
        .note(words::BASE_NOTE),
        Group::open(&[&form::SHARES[2], &form::SHARES[1], &form::SHARES[0]]).note(words::MIX_NOTE),
        Group::open(&[&form::CHANGES[2], &form::CHANGES[1], &form::CHANGES[0]])
            .note(words::CHANGES_NOTE),
    ],
    examples: examples::ALL,
    essentials: &[&form::RATIO, &form::BASE_DEPTH, &form::BASE_FEED],
    pose,
    defaults: form::defaults,
    explanations: words::EXPLANATIONS,
    inch_defaults: form::inch_defaults,
    is_study: true,
    ..Calculator::TURNING
};

struct Reserve {
    task: LifeReserve,
    law: Surroundings,
    ratio: f64,
    /// Each with its radial force. The first is the old tool's, and the last is the mix.
    ways: Vec<(Text, Mode, Option<f64>)>,
    op: Operation,
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let basis = Basis::of_turning(reader, Shown::default());
    let [life_ratio, limit, depth_mm, feed_mm_rev, speed, diameter] = [
        &form::RATIO,
        &form::CURVE_LIMIT,
        &form::BASE_DEPTH,
        &form::BASE_FEED,
        &form::BASE_SPEED,
        &cut::DIAMETER,
    ]
    .map(|field| reader.number(field));
    let [shares, changes_percent] = [&form::SHARES, &form::CHANGES]
        .map(|fields| Some(fields.each_ref().map(|field| reader.number(field).unwrap_or(0.0))));
    let by_curves = reader.draft().counts(&form::OLD_CURVE);
    let mut curve = |field: &'static Field| {
        Vec::from_iter(reader.rows(field).iter().filter_map(|row| Some([row[0]?, row[1]?])))
    };
    let curves = by_curves.then(|| [curve(&form::OLD_CURVE), curve(&form::NEW_CURVE)]).zip(limit);
    let task = LifeReserve { life_ratio, curves, feed_mm_rev, depth_mm, shares, changes_percent };
    let (depth, feed) = (depth_mm?, feed_mm_rev?);
    let setup = reader.then(|| basis.checked())?;

    let written = Box::new(task.clone());
    let solve: Solve = Box::new(move |_| {
        let (shop, law, [old, new]) = (setup.shop()?, task.surroundings(&setup)?, task.lives()?);
        let (op, ratio) = (Operation::new(shop, diameter), new / old);
        let cut = speed.map_or_else(
            || full_load::at_life(&op, depth, feed),
            |speed| Cut { depth, feed, speed },
        );
        let base = full_load::real_mode(&op, cut)?;
        // The new tool is held to the old one's life.
        let better = SpeedLaw {
            k: Some(shop.speed_law.k.unwrap_or(1.0) * ratio.powf(shop.speed_law.m)),
            ..shop.speed_law.clone()
        };
        let new_op =
            Operation::new(Shop { speed_law: &better, life_min: base.life_min, ..shop }, diameter);
        let spend = |shares| {
            let [t, s, v] = law.factors(ratio, shares);
            full_load::real_mode(
                &new_op,
                Cut { depth: depth * t?, feed: feed * s?, speed: cut.speed * v? },
            )
            .ok()
        };
        let modes = [
            Some(base),
            spend([1.0, 0.0, 0.0]),
            spend([0.0, 1.0, 0.0]),
            spend([0.0, 0.0, 1.0]),
            task.mix()?.and_then(spend),
        ];
        let way = |(name, mode): (Text, Option<Mode>)| {
            mode.map(|mode| {
                (name, mode, shop.radial_force_law.map(|law| law.force().at(mode.cut().ln())))
            })
        };
        let ways = words::WAYS.into_iter().zip(modes).filter_map(way).collect();
        Ok(Box::new(Reserve { task, law, ratio, ways, op }) as _)
    });
    Some(Search { basis, task: written, any_life: false, is_quick: true, solve })
}

impl Solved for Reserve {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        self.worked(setup, out)
    }

    fn report(&self, locale: Locale) -> Report {
        let gain = |name, factor: f64| {
            Figure::new(locale.say(name), locale.change(100.0 * (factor - 1.0)), "%")
        };
        let factors = words::GAINS.into_iter().zip(self.law.each_alone(self.ratio)).rev();
        let mut figures: Vec<_> =
            factors.filter_map(|(name, factor)| Some(gain(name, factor?))).collect();
        let mix = self.ways.iter().find(|(name, ..)| *name == words::WAYS[4]);
        figures.extend(mix.map(|(_, mode, _)| {
            gain(words::MIX_OUTPUT, mode.removal_cm3_min / self.ways[0].1.removal_cm3_min)
        }));

        let ways = |holds: bool, text| {
            let name = |(name, mode, _): &(Text, Mode, _)| {
                if holds {
                    locale.say(*name).into()
                } else {
                    format!("{} ({})", locale.say(*name), limit_names(mode.broken, locale))
                }
            };
            let names: Vec<String> = self
                .ways
                .iter()
                .filter(|(_, mode, _)| mode.broken.is_empty() == holds)
                .map(name)
                .collect();
            (!names.is_empty()).then(|| Tone::Plain.note(locale.fill(text, &[&names.join("; ")])))
        };
        let [exact, linear] = [
            self.law.exact(self.changes()),
            self.law.sensitivity().linear(self.changes()).iter().sum(),
        ]
        .map(|change| format!("{}\u{a0}%", locale.change(100.0 * change)));
        let notes = [
            ways(true, words::CAN_TAKE),
            ways(false, words::CANNOT_TAKE),
            Some(Tone::Plain.note(locale.fill(words::CHANGE_BUYS, &[&exact, &linear]))),
            limits_note(Tone::Caution, calculators::words::UNCHECKED, self.op.unchecked, locale),
        ];
        Report {
            headline: locale
                .fill(words::RESERVE_HEADLINE, &[&locale.setting(self.ratio, Quantity::Plain)]),
            settings: figures,
            notes: notes.into_iter().flatten().collect(),
            tabs: vec![
                Tab::new(words::WAYS_TAB, locale).table(self.ways_table(locale)).charts(
                    [self.against_ratio(locale)].into_iter().chain(self.wear_curves(locale)),
                    locale,
                ),
                Tab::new(words::SENSITIVITY_TAB, locale)
                    .table(self.sensitivity_table(locale))
                    .charts([self.against_speed(locale)], locale),
            ],
            ..Report::default()
        }
    }
}

impl Reserve {
    fn changes(&self) -> [f64; 3] {
        self.task.changes_percent.unwrap_or_default().map(|percent| percent / 100.0)
    }

    fn ways_table(&self, locale: Locale) -> Table {
        let mut out = Tabulator::new("ways", locale.say(words::WAYS_TABLE), locale);
        for (name, mode, radial) in &self.ways {
            out.row(Tone::of_row(mode.broken, false));
            out.say(calculators::words::WAY, *name);
            out.measures(&[DEPTH, FEED, SPEED, LIFE, REMOVAL, FORCE, POWER], mode);
            out.number(terms::RADIAL, radial.unwrap_or(f64::NAN));
            out.broken(mode.broken);
        }
        out.table
    }

    fn sensitivity_table(&self, locale: Locale) -> Table {
        let linear = self.law.sensitivity().linear(self.changes());
        let size: f64 = linear.iter().map(|term| term.abs()).sum();
        let mut out = Tabulator::new("sensitivity", locale.say(words::SENSITIVITY), locale);
        let mut row = |tone, name, change: f64, share| {
            out.row(tone);
            out.say(words::TERM, name);
            out.number(terms::LIFE_CHANGE, 100.0 * change);
            out.share(terms::SHARE, share);
        };
        for index in (0..3).rev() {
            row(Tone::Plain, words::CHANGES[index], linear[index], linear[index].abs() / size);
        }
        row(Tone::Plain, words::LINEAR, linear.iter().sum(), f64::NAN);
        row(Tone::Chosen, words::EXACT, self.law.exact(self.changes()), f64::NAN);
        out.table
    }

    fn against_ratio(&self, locale: Locale) -> Chart {
        let mut chart = Chart::titled(
            "reserve",
            locale.say(words::RATIO).into(),
            locale.say(words::FACTOR).into(),
        );
        let ends = [self.ratio.min(1.0), (1.25 * self.ratio).max(4.0)];
        for variable in (0..3).rev() {
            let (at, colour) = (
                |ratio| [ratio, self.law.each_alone(ratio)[variable].unwrap_or(f64::NAN)],
                Colour::Series(2 - variable),
            );
            let points = (0..=40).map(|i| at(lerp(ends, f64::from(i) / 40.0)));
            chart.series.push(Series {
                name: locale.say(words::GAINS[variable]).into(),
                ..Series::plain(colour, points)
            });
            chart.marks.push(Mark { at: at(self.ratio), colour, symbol: Symbol::Ring });
        }
        chart
    }

    fn against_speed(&self, locale: Locale) -> Chart {
        let mut chart = Chart::titled(
            "life",
            locale.heading(locale.say(words::CHANGES[2]), Quantity::Percent),
            terms::LIFE_CHANGE.heading(locale),
        );
        for (index, name) in [words::EXACT, words::LINEAR].into_iter().enumerate() {
            let change = |speed: f64| {
                if index == 0 {
                    self.law.exact([0.0, 0.0, speed])
                } else {
                    self.law.sensitivity().linear([0.0, 0.0, speed])[2]
                }
            };
            let points =
                (-20..=20).map(f64::from).map(|percent| [percent, 100.0 * change(percent / 100.0)]);
            chart.series.push(Series {
                name: locale.say(name).into(),
                ..Series::plain(Colour::Series(index), points)
            });
        }
        chart
    }

    fn wear_curves(&self, locale: Locale) -> Option<Chart> {
        let ((curves, limit), lives) = (self.task.curves.as_ref()?, self.task.lives().ok()?);
        let mut chart =
            Chart::titled("wear", terms::ALL_TIME.heading(locale), terms::WEAR.heading(locale));
        let shown = |[minute, wear]: [f64; 2]| [minute, terms::WEAR.shown(wear, locale)];
        for (index, curve) in curves.iter().enumerate() {
            let (colour, points) =
                (Colour::Series(index), [[0.0; 2]].iter().chain(curve).copied().map(shown));
            chart.series.push(Series {
                name: locale.say(words::TOOLS[index]).into(),
                dotted: curve.len() < 30,
                ..Series::plain(colour, points)
            });
            chart.marks.push(Mark {
                at: shown([lives[index], *limit]),
                colour,
                symbol: Symbol::Ring,
            });
        }
        Some(chart)
    }
}
