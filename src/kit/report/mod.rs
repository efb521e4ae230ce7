//! An answer as it is shown: words, figures, charts and tables, in one language and one system of
//! units. Every calculator makes one, and one view draws them all.

pub mod export;
pub mod measures;
pub mod tabulate;

use crate::kit::charts::Chart;
use crate::solver::model::LimitSet;
use crate::text::terms::Term;
use crate::text::{Locale, number};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub headline: String,
    pub figures: Vec<Figure>,
    pub notes: Vec<Note>,
    /// A drawing of the input, shown beside it.
    pub sketch: Option<Chart>,
    pub charts: Vec<Chart>,
    pub tables: Vec<Table>,
    /// What to say above the buttons that export a program, if there is a plan.
    pub program: Option<Note>,
    /// A table of text, after the charts.
    pub appendix: Option<Table>,
}

/// One of the numbers that the answer leads with.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub name: &'static str,
    pub value: String,
    pub unit: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub tone: Tone,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// The row that the answer leads with.
    Chosen,
    Caution,
    /// Past a limit.
    Broken,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The stem of its file's name.
    pub name: &'static str,
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: &'static str,
    pub unit: &'static str,
    pub numeric: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub tone: Tone,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// In the unit of its column.
    Number(f64),
    /// A percentage, shown with a bar.
    Share(f64),
    Text(String),
}

impl Tone {
    /// Its class in the style sheet, and its name in an answer event.
    pub fn name(self) -> &'static str {
        ["plain", "chosen", "caution", "broken"][self as usize]
    }

    pub fn note(self, text: impl Into<String>) -> Note {
        Note { tone: self, text: text.into() }
    }

    /// The tone of a row that breaks these limits.
    pub fn of_row(broken: LimitSet, chosen: bool) -> Self {
        match (broken.is_empty(), chosen) {
            (false, _) => Self::Broken,
            (true, true) => Self::Chosen,
            (true, false) => Self::Plain,
        }
    }
}

impl Cell {
    /// Empty if the number is not known.
    pub fn finite(value: f64) -> Self {
        if value.is_finite() { Self::Number(value) } else { Self::Text(String::new()) }
    }
}

impl Column {
    pub fn heading(&self) -> String {
        if self.unit.is_empty() {
            self.name.into()
        } else {
            format!("{}, {}", self.name, self.unit)
        }
    }
}

/// These take metric values.
impl Term {
    pub fn shown(self, metric: f64, locale: Locale) -> f64 {
        self.quantity.in_units(metric, locale.units)
    }

    pub fn column(self, locale: Locale) -> Column {
        Column { name: locale.say(self.name), unit: locale.unit(self.quantity), numeric: true }
    }

    pub fn heading(self, locale: Locale) -> String {
        self.column(locale).heading()
    }

    pub fn figure(self, metric: f64, locale: Locale) -> Figure {
        let value = locale.figure(metric, self.quantity);
        Figure { name: locale.say(self.name), value, unit: locale.unit(self.quantity) }
    }

    /// A figure such as `0.206 – 6.52`, or one number if both ends read the same.
    pub fn range(self, low: f64, high: f64, locale: Locale) -> Figure {
        let [from, to] =
            [low, high].map(|end| number::significant(self.shown(end, locale), 3, locale.language));
        let one = self.figure(high, locale);
        if from == to { one } else { Figure { value: format!("{from} – {to}"), ..one } }
    }
}
