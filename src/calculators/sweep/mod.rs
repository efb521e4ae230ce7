//! What the calculators against feed and against speed share.

pub mod cases;
pub mod fields;
pub mod words;

use self::cases::Case;
use self::fields as form;
use crate::calculators;
use crate::job::{Problem, SweepAnswer};
use crate::kit::charts::{Chart, Colour, Mark, Point, Scale, ScaleKind, Series, Symbol};
use crate::kit::form::{Field, Reader};
use crate::kit::report::measures::{self, Caveats, Measure, limits_note};
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Note, Report, Tab, Table, Tone};
use crate::solver::model::{Mode, tidy};
use crate::text::{Locale, Text};

/// The values of a range or a list, whichever is chosen.
pub fn read_values(
    reader: &mut Reader,
    range: [&'static Field; 3],
    list: &'static Field,
) -> Vec<f64> {
    let [Some(first), Some(last), Some(step)] = range.map(|field| reader.number(field)) else {
        return reader.numbers(list);
    };
    let steps = ((last - first) / step + 1e-3).floor();
    let (field, problem) = if first > last {
        (range[0], Problem::Crossed(range[1].path()))
    } else if steps >= form::MOST_ROWS as f64 {
        (range[2], Problem::StepTooSmall(form::MOST_ROWS))
    } else {
        // A step rounded to another unit may overshoot the end by a hair.
        return (0..=steps as u32).map(|i| tidy(first + f64::from(i) * step).min(last)).collect();
    };
    reader.refuse(field, problem).unwrap_or_default()
}

/// Rows of modes for each case. The first case is the user's own.
pub struct Sweep {
    pub cases: Vec<(Case, SweepAnswer)>,
    pub caveats: Caveats,
}

impl Sweep {
    pub fn own(&self) -> &SweepAnswer {
        &self.cases[0].1
    }

    /// A report that leads with this mode, and has these charts and this table.
    pub fn report(mode: Option<&Mode>, charts: Vec<Chart>, table: Table, locale: Locale) -> Report {
        use measures::{FORCE, LIFE, POWER, REMOVAL, SETTINGS};
        let figures = |of: &[Measure]| mode.map(|mode| measures::figures(of, mode, locale));
        Report {
            settings: figures(&SETTINGS).unwrap_or_default(),
            results: figures(&[REMOVAL, FORCE, POWER, LIFE]).unwrap_or_default(),
            tabs: vec![
                Tab::new(calculators::words::CHARTS_TAB, locale).charts(charts, locale),
                Tab::new(calculators::words::TABLE_TAB, locale).table(table),
            ],
            ..Report::default()
        }
    }

    /// The headline, with the user's own case named if there are others.
    pub fn headline(&self, headline: &str, locale: Locale) -> String {
        match self.cases[0].0.name(locale) {
            name if name.is_empty() => headline.to_owned(),
            name => format!("{headline} ({name})"),
        }
    }

    pub fn cautions(&self, locale: Locale) -> impl Iterator<Item = Note> {
        let unchecked =
            limits_note(Tone::Caution, calculators::words::UNCHECKED, self.own().unchecked, locale);
        unchecked.into_iter().chain(self.caveats.notes(calculators::words::GEARED, locale))
    }

    /// Each of `ys` against `x`.
    pub fn charts(&self, x: Measure, ys: &[Measure], locale: Locale) -> Vec<Chart> {
        let known = ys.iter().filter(|y| (y.of)(&self.own().rows[0]).is_some());
        known.map(|&y| self.chart(x, y, locale)).collect()
    }

    fn chart(&self, x: Measure, y: Measure, locale: Locale) -> Chart {
        let mut chart = Chart {
            name: y.name.into(),
            x: Scale::new(x.term.heading(locale), ScaleKind::Tight),
            y: Scale::new(y.term.heading(locale), ScaleKind::Rounded),
            ..Chart::default()
        };
        let at = |mode: &Mode| [x.plotted(mode, locale), y.plotted(mode, locale)];
        for (index, (case, answer)) in self.cases.iter().enumerate() {
            let colour = Colour::Series(index);
            let point = |mode: &Mode| Point { at: at(mode), past_limit: !mode.broken.is_empty() };
            let mut points: Vec<_> =
                answer.rows.iter().chain(&answer.full_load).map(point).collect();
            points.sort_unstable_by(|a, b| a.at[0].total_cmp(&b.at[0]));
            chart.series.push(Series {
                name: case.name(locale),
                colour,
                dotted: points.len() <= 30,
                numbered: false,
                points,
            });
            chart.marks.extend(answer.full_load.map(|mode| Mark {
                at: at(&mode),
                colour,
                symbol: Symbol::Ring,
            }));
        }
        let mut key =
            |symbol, text| chart.key.push((symbol, Colour::Muted, locale.say(text).into()));
        if !chart.marks.is_empty() {
            key(Symbol::Ring, words::WANTED_LIFE_KEY);
        }
        if let Some(series) = chart.series.iter().find(|s| s.points.iter().any(|p| p.past_limit)) {
            key(
                if series.dotted { Symbol::HollowDot } else { Symbol::FaintLine },
                calculators::words::PAST_LIMIT_KEY,
            );
        }
        chart
    }

    /// The rows of every case, with `chosen` picked out.
    pub fn table(
        &self,
        name: &'static str,
        title: Text,
        shown: &[Measure],
        chosen: Option<&Mode>,
        locale: Locale,
    ) -> Table {
        let mut out = Tabulator::new(name, locale.say(title), locale);
        let mut shown = shown.to_vec();
        shown.retain(|measure| (measure.of)(&self.own().rows[0]).is_some());
        for (case, answer) in &self.cases {
            let (name, mut modes) = (case.name(locale), answer.rows.clone());
            if let Some(full_load) = answer.full_load {
                let faster = modes.iter().position(|mode| mode.speed_m_min > full_load.speed_m_min);
                modes.insert(faster.unwrap_or(modes.len()), full_load);
            }
            for mode in &modes {
                out.row(Tone::of_row(mode.broken, chosen == Some(mode)));
                if self.cases.len() > 1 {
                    out.text(words::CASE, &name);
                }
                out.measures(&shown, mode);
                out.broken(mode.broken);
            }
        }
        out.table
    }
}
