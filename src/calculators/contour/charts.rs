//! The charts of a contour's answer.

use super::{AlongContour, words};
use crate::calculators;
use crate::kit::charts::{
    Area, Chart, Colour, Label, Point, Scale, ScaleKind, Series, Shape, Symbol,
};
use crate::kit::report::measures::{self, Measure};
use crate::solver::methods::schedule::{Plan, Row};
use crate::solver::model::Quantity;
use crate::text::{Locale, number, terms};

/// With more passes than this, a legend would outgrow its chart.
const MOST_NAMED: usize = 8;

impl AlongContour {
    /// One figure against the position: of each one-pass strategy, or of the chosen one's passes.
    pub(super) fn chart(&self, y: Measure, locale: Locale) -> Chart {
        let is_depth = y.name == measures::DEPTH.name;
        let point = |row: &Row| Point {
            at: [
                terms::POSITION.shown(row.l_mm, locale),
                if row.air { f64::NAN } else { y.plotted(&row.mode, locale) },
            ],
            past_limit: !is_depth && !row.mode.broken.is_empty(),
        };
        let line = |index, name, rows: &[Row]| Series {
            name,
            points: rows.iter().map(point).collect(),
            ..Series::plain(Colour::Series(index), [])
        };
        let passes = &self.runs[self.chosen].curves;
        // In one pass the depth is the part's, whatever the strategy.
        let series: Vec<_> = if self.shows_one_pass() && !is_depth {
            let first_passes = self
                .runs
                .iter()
                .enumerate()
                .filter_map(|(index, run)| Some((index, run, run.curves.first()?)));
            first_passes
                .map(|(index, run, rows)| line(index, locale.say(run.name).into(), rows))
                .collect()
        } else {
            let name = |index: usize| {
                (2..=MOST_NAMED)
                    .contains(&passes.len())
                    .then(|| locale.fill(words::PASS_NUMBER, &[&(index + 1).to_string()]))
            };
            passes
                .iter()
                .enumerate()
                .map(|(index, rows)| line(index, name(index).unwrap_or_default(), rows))
                .collect()
        };
        let any_past =
            series.iter().flat_map(|series| &series.points).any(|point| point.past_limit);
        let past = (
            Symbol::FaintLine,
            Colour::Muted,
            locale.say(calculators::words::PAST_LIMIT_KEY).into(),
        );
        Chart {
            name: y.name.into(),
            x: self.axis(locale),
            y: Scale::new(
                y.term.heading(locale),
                if passes.len() > 1 { ScaleKind::FromZero } else { ScaleKind::Rounded },
            ),
            series,
            key: Vec::from_iter(any_past.then_some(past)),
            ..Chart::default()
        }
    }

    pub(super) fn time_bars(&self, locale: Locale) -> Chart {
        let mut chart = Chart {
            name: "times".into(),
            x: Scale::new(terms::TIME.heading(locale), ScaleKind::FromZero),
            y: Scale::new(locale.say(words::TIME_CHART).into(), ScaleKind::Hidden),
            shape: Shape::Tall(52.0 * self.planned().count() as f64),
            ..Chart::default()
        };
        for (place, (index, run, plan)) in self.planned().enumerate() {
            let (top, time) = (-(place as f64), plan.totals.time_min);
            let (upper, lower) = (top - 0.64, top - 0.94);
            let outline = vec![[0.0, upper], [time, upper], [time, lower], [0.0, lower]];
            chart.areas.push(Area { colour: Colour::Series(index), outline });
            let past = if plan.totals.broken.is_empty() {
                String::new()
            } else {
                format!(" ({})", locale.say(calculators::words::PAST_LIMIT_KEY))
            };
            chart.labels.push(Label {
                at: [0.0, top - 0.38],
                text: format!("{}{past}", locale.say(run.name)),
            });
            chart.labels.push(Label { at: [0.0, upper], text: self.time_and_saving(plan, locale) });
        }
        let ends = [0.0, -(self.planned().count() as f64)];
        chart.labels.extend(ends.map(|y| Label::blank([0.0, y])));
        chart
    }

    fn time_and_saving(&self, plan: &Plan, locale: Locale) -> String {
        let (time, saving) =
            (locale.amount(plan.totals.time_min, Quantity::Time), self.saving(plan));
        let percent = format!("{}\u{a0}%", number::significant(saving.abs(), 3, locale.language));
        match saving {
            0.0 => time,
            ..0.0 => locale.fill(words::SLOWER, &[&time, &percent]),
            _ => locale.fill(words::SAVES, &[&time, &percent]),
        }
    }
}
