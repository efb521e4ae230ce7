//! The drawing of the part and the charts of a contour's answer.

use super::{AlongContour, Run};
use crate::calculators::measures::{self, Measure};
use crate::charts::{Area, Chart, Colour, Label, Point, Scale, ScaleKind, Series, Shape, Symbol};
use crate::methods::schedule::Row;
use crate::model::Quantity;
use crate::text::{Locale, answers, number, terms};

impl AlongContour {
    /// The upper half of the part in its bar, to scale.
    pub(super) fn sketch(&self, locale: Locale) -> Chart {
        let shown = |point: [f64; 2]| point.map(|mm| terms::POSITION.shown(mm, locale));
        let part = || self.points.iter().copied().map(shown);
        let (first, last) = (self.points[0][0], self.points[self.points.len() - 1][0]);
        let closed_at =
            |diameter| part().chain([[last, diameter], [first, diameter]].map(shown)).collect();
        let parts = [
            (Colour::Metal, 0.0, answers::PART_KEY),
            (Colour::Series(4), self.stock, answers::CUT_KEY),
        ];
        Chart {
            name: "part",
            x: Scale::new(terms::POSITION.heading(locale), ScaleKind::Linear),
            y: Scale::new(terms::DIAMETER.heading(locale), ScaleKind::Linear),
            shape: Shape::Section,
            areas: parts
                .map(|(colour, diameter, _)| Area { colour, outline: closed_at(diameter) })
                .into(),
            series: vec![Series {
                dotted: self.points.len() <= 30,
                ..Series::plain(Colour::Ink, part())
            }],
            key: parts
                .map(|(colour, _, text)| (Symbol::Patch, colour, locale.say(text).into()))
                .into(),
            ..Chart::default()
        }
    }

    /// One figure of every strategy against the position.
    pub(super) fn chart(&self, y: Measure, locale: Locale) -> Chart {
        // The depth is the part's, whatever the strategy.
        let is_depth = y.name == measures::DEPTH.name;
        let point = |row: &Row| Point {
            at: [
                terms::POSITION.shown(row.l_mm, locale),
                if row.air && !is_depth { f64::NAN } else { y.plotted(&row.mode, locale) },
            ],
            past_limit: !is_depth && !row.mode.broken.is_empty(),
        };
        let line = |(index, run): (usize, &Run)| Series {
            name: locale.say(run.name).into(),
            colour: Colour::Series(index),
            points: run.curve.iter().map(point).collect(),
            dotted: false,
            numbered: false,
        };
        let series: Vec<_> = match is_depth {
            true => {
                vec![Series::plain(Colour::Ink, self.runs[0].curve.iter().map(|row| point(row).at))]
            }
            false => self.runs.iter().enumerate().map(line).collect(),
        };
        let any_past =
            series.iter().flat_map(|series| &series.points).any(|point| point.past_limit);
        let past = (Symbol::FaintLine, Colour::Muted, locale.say(answers::PAST_LIMIT_KEY).into());
        Chart {
            name: y.name,
            x: Scale::new(terms::POSITION.heading(locale), ScaleKind::Linear),
            y: Scale::new(y.term.heading(locale), ScaleKind::Rounded),
            series,
            key: Vec::from_iter(any_past.then_some(past)),
            ..Chart::default()
        }
    }

    pub(super) fn time_bars(&self, locale: Locale) -> Chart {
        let mut chart = Chart {
            name: "times",
            x: Scale::new(terms::TIME.heading(locale), ScaleKind::FromZero),
            y: Scale::new(locale.say(answers::TIME_CHART).into(), ScaleKind::Hidden),
            shape: Shape::Tall(56.0 * self.runs.len() as f64),
            ..Chart::default()
        };
        for (index, run) in self.runs.iter().enumerate() {
            let (top, time) = (-(index as f64), run.totals.time_min);
            let (upper, lower) = (top - 0.64, top - 0.94);
            let outline = vec![[0.0, upper], [time, upper], [time, lower], [0.0, lower]];
            chart.areas.push(Area { colour: Colour::Series(index), outline });
            let past = if run.totals.broken.is_empty() {
                String::new()
            } else {
                format!(" ({})", locale.say(answers::PAST_LIMIT_KEY))
            };
            chart.labels.push(Label {
                at: [0.0, top - 0.38],
                text: format!("{}{past}", locale.say(run.name)),
            });
            chart.labels.push(Label { at: [0.0, upper], text: self.time_and_saving(run, locale) });
        }
        let ends = [0.0, -(self.runs.len() as f64)];
        chart.labels.extend(ends.map(|y| Label::blank([0.0, y])));
        chart
    }

    fn time_and_saving(&self, run: &Run, locale: Locale) -> String {
        let (time, saving) = (locale.amount(run.totals.time_min, Quantity::Time), self.saving(run));
        let percent = format!("{}\u{a0}%", number::significant(saving.abs(), 3, locale.language));
        match saving {
            0.0 => time,
            ..0.0 => locale.fill(answers::SLOWER, &[&time, &percent]),
            _ => locale.fill(answers::SAVES, &[&time, &percent]),
        }
    }
}
