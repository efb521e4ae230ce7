//! Fills a table cell by cell. Each cell names its column, and the first row's are the headings.

use super::measures::Measure;
use crate::kit::report::{Cell, Column, Row, Table, Tone};
use crate::kit::words;
use crate::solver::model::{LimitSet, Mode};
use crate::text::terms::{Term, limit_names};
use crate::text::{Locale, Text};

pub struct Tabulator {
    pub table: Table,
    locale: Locale,
}

impl Tabulator {
    pub fn new(name: &'static str, title: &str, locale: Locale) -> Self {
        Self {
            table: Table { name, title: title.into(), columns: Vec::new(), rows: Vec::new() },
            locale,
        }
    }

    pub fn row(&mut self, tone: Tone) {
        self.table.rows.push(Row { cells: Vec::new(), tone });
    }

    fn push(&mut self, term: Term, numeric: bool, cell: Cell) {
        if self.table.rows.len() == 1 {
            self.table.columns.push(Column { numeric, ..term.column(self.locale) });
        }
        if let Some(row) = self.table.rows.last_mut() {
            row.cells.push(cell);
        }
    }

    pub fn text(&mut self, heading: Text, text: &str) {
        self.words(Term::plain(heading), text);
    }

    pub fn say(&mut self, heading: Text, text: Text) {
        self.text(heading, self.locale.say(text));
    }

    /// Text in a column that has a unit, such as a range.
    pub fn words(&mut self, term: Term, text: &str) {
        self.push(term, false, Cell::Text(text.into()));
    }

    /// A metric value. The cell is empty if it is not finite.
    pub fn number(&mut self, term: Term, metric: f64) {
        self.push(term, true, Cell::finite(term.shown(metric, self.locale)));
    }

    /// A share of 1, shown in per cent with a bar.
    pub fn share(&mut self, term: Term, share: f64) {
        self.push(
            term,
            true,
            if share.is_finite() { Cell::Share(100.0 * share) } else { Cell::finite(share) },
        );
    }

    pub fn measures(&mut self, measures: &[Measure], mode: &Mode) {
        for measure in measures {
            self.number(measure.term, (measure.of)(mode).unwrap_or(f64::NAN));
        }
    }

    pub fn limits(&mut self, heading: Text, limits: LimitSet) {
        self.text(heading, &limit_names(limits, self.locale));
    }

    pub fn broken(&mut self, limits: LimitSet) {
        self.limits(words::PAST_LIMIT, limits);
    }
}
