//! Fills a table cell by cell. Each cell names its column, and the first row's are the headings.

use super::measures::Measure;
use super::{Cell, Column, Figure, Row, Table, Tone};
use crate::kit::words;
use crate::solver::model::{LimitSet, Mode, Quantity};
use crate::text::terms::{self, Term, limit_names};
use crate::text::{Locale, Text};

pub struct Tabulator {
    pub table: Table,
    locale: Locale,
}

impl Tabulator {
    pub fn new(name: &str, title: &str, locale: Locale) -> Self {
        Self { table: Table { name: name.into(), title: title.into(), ..Table::default() }, locale }
    }

    pub fn row(&mut self, tone: Tone) {
        self.table.rows.push(Row { cells: Vec::new(), tone, at: None });
    }

    /// A row that stands for a point of the drawing.
    pub fn row_at(&mut self, tone: Tone, at: [f64; 2]) {
        self.table.rows.push(Row { cells: Vec::new(), tone, at: Some(at) });
    }

    fn push(&mut self, term: Term, numeric: bool, cell: Cell) {
        if self.table.rows.len() == 1 {
            self.table.columns.push(Column {
                name: self.locale.say(term.name).into(),
                unit: self.locale.unit(term.quantity).into(),
                numeric,
                only_in_files: false,
            });
        }
        if let Some(row) = self.table.rows.last_mut() {
            row.cells.push(cell);
        }
    }

    pub fn text(&mut self, heading: Text, text: &str) {
        self.push(Term::plain(heading), false, Cell { text: text.into(), ..Cell::default() });
    }

    pub fn say(&mut self, heading: Text, text: Text) {
        self.text(heading, self.locale.say(text));
    }

    /// Text that reads as a number, such as a range or a count.
    pub fn words(&mut self, term: Term, text: &str) {
        self.push(term, true, Cell { text: text.into(), ..Cell::default() });
    }

    /// The cell is empty if the value is not finite.
    fn value(&mut self, term: Term, value: f64, text: String, has_bar: bool) {
        let cell = Cell { text, value: Some(value), has_bar };
        self.push(term, true, if value.is_finite() { cell } else { Cell::default() });
    }

    /// A metric value.
    pub fn number(&mut self, term: Term, metric: f64) {
        let text = term.figure(metric, self.locale).value;
        self.value(term, term.shown(metric, self.locale), text, false);
    }

    /// A metric value in a column whose rows differ in unit, and whose times are lives. Files get the unit from
    /// [`Self::unit`].
    pub fn amount(&mut self, heading: Text, metric: f64, quantity: Quantity) {
        let value = quantity.in_units(metric, self.locale.units);
        let term =
            if quantity == Quantity::Time { terms::LIFE } else { terms::term(heading, quantity) };
        let Figure { value: text, unit, .. } = term.figure(metric, self.locale);
        self.value(
            Term::plain(heading),
            value,
            [text, unit].join("\u{a0}").trim_end().into(),
            false,
        );
    }

    pub fn unit(&mut self, heading: Text, quantity: Quantity) {
        self.text(heading, self.locale.unit(quantity));
        if let ([_], Some(column)) = (&self.table.rows[..], self.table.columns.last_mut()) {
            column.only_in_files = true;
        }
    }

    /// A share of 1, shown in whole per cent with a bar.
    pub fn share(&mut self, term: Term, share: f64) {
        // Just past a limit must not read as on it.
        let percent = 100.0 * share;
        let whole = if percent > Cell::WHOLE { percent.ceil() } else { percent.round() };
        self.value(term, percent, self.locale.figure(whole, Quantity::Percent), true);
    }

    pub fn measures(&mut self, measures: &[Measure], mode: &Mode) {
        for measure in measures {
            let text = measure.figure(mode, self.locale).map(|figure| figure.value);
            let value = measure.plotted(mode, self.locale);
            self.value(measure.term, value, text.unwrap_or_default(), false);
        }
    }

    pub fn limits(&mut self, heading: Text, limits: LimitSet) {
        self.text(heading, &limit_names(limits, self.locale));
    }

    pub fn broken(&mut self, limits: LimitSet) {
        self.limits(words::PAST_LIMIT, limits);
    }
}
