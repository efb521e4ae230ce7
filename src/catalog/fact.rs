//! A figure of the catalogue, with where it comes from.

use super::table::{Row, SOURCES};
use super::words;
use crate::solver::model::Quantity;
use crate::text::{Text, same};

/// How many separate transcriptions of a figure were seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Unverified,
    /// No source: a cautious default of our own.
    Own,
    OneSource,
    TwoSources,
    /// The user typed it.
    Yours,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Source {
    pub standing: Standing,
    pub citation: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    /// What it belongs to, such as the speed law.
    pub topic: Text,
    pub name: Text,
    /// Each with a symbol, which may be empty. Metric.
    pub values: Vec<(&'static str, f64, Quantity)>,
    pub source: Source,
    /// Whether the answer rests on it.
    pub used: bool,
}

impl Source {
    /// `id` is a row of `sources.csv`.
    pub fn new(standing: Standing, id: &str) -> Self {
        let citation = SOURCES.having("id", id).next().map(|row| row.text());
        debug_assert!(citation.is_some(), "{id}");
        Self { standing, citation: citation.unwrap_or(same("")) }
    }

    pub fn own() -> Self {
        Self::new(Standing::Own, "own")
    }

    pub fn yours() -> Self {
        Self::new(Standing::Yours, "yours")
    }

    pub fn recalled() -> Self {
        Self::new(Standing::Unverified, "recalled")
    }
}

impl Row {
    pub fn standing(self, column: &str) -> Standing {
        match self.get(column) {
            "2" => Standing::TwoSources,
            "1" => Standing::OneSource,
            "own" => Standing::Own,
            _ => Standing::Unverified,
        }
    }

    pub fn source(self) -> Source {
        Source::new(self.standing("checked"), self.get("source"))
    }
}

impl Fact {
    pub fn amount(topic: Text, name: Text, value: f64, quantity: Quantity, source: Source) -> Self {
        Self { topic, name, values: vec![("", value, quantity)], source, used: true }
    }

    /// One of the limits of an edge.
    pub fn range(name: Text, [from, to]: [f64; 2], quantity: Quantity, source: Source) -> Self {
        let values = vec![("≥", from, quantity), ("≤", to, quantity)];
        Self { topic: words::WINDOW, name, values, source, used: true }
    }

    /// Its value, if it is a correction factor.
    pub fn factor(&self) -> Option<f64> {
        match self.values[..] {
            [("×", value, _)] => Some(value),
            _ => None,
        }
    }

    /// Coefficients or factors, which have no unit.
    pub fn plain(topic: Text, name: Text, values: &[(&'static str, f64)], source: Source) -> Self {
        let values =
            values.iter().map(|&(symbol, value)| (symbol, value, Quantity::Plain)).collect();
        Self { topic, name, values, source, used: true }
    }
}
