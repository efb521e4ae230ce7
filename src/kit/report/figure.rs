//! One of the numbers of an answer's summary.

use serde::{Deserialize, Serialize};

use crate::kit::words;
use crate::text::dial::Side;
use crate::text::terms::{Style, Term};
use crate::text::{Locale, Text};

/// Minutes. A longer life is extrapolated far beyond any test, and changes nothing in a shop.
pub const SHIFT: f64 = 480.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub name: String,
    pub value: String,
    pub unit: String,
}

impl Figure {
    pub fn new(name: &str, value: String, unit: &str) -> Self {
        Self { name: name.into(), value, unit: unit.into() }
    }

    pub fn named(self, name: Text, locale: Locale) -> Self {
        Self { name: locale.say(name).into(), ..self }
    }
}

/// These take metric values.
impl Term {
    pub fn shown(self, metric: f64, locale: Locale) -> f64 {
        self.quantity.in_units(metric, locale.units)
    }

    pub fn heading(self, locale: Locale) -> String {
        locale.heading(locale.say(self.name), self.quantity)
    }

    pub fn figure(self, metric: f64, locale: Locale) -> Figure {
        self.figure_toward(metric, Side::Down, locale)
    }

    /// `side` matters only to a setting.
    pub fn figure_toward(self, metric: f64, side: Side, locale: Locale) -> Figure {
        let name = locale.say(self.name);
        let value = match self.style {
            Style::Life if metric > SHIFT * (1.0 + 1e-9) => {
                return Figure::new(name, locale.say(words::OVER_A_SHIFT).into(), "");
            }
            Style::Result | Style::Life => locale.figure(metric, self.quantity),
            Style::Setting => locale.dialled(metric, self.quantity, side),
            Style::Size => locale.size(metric),
        };
        Figure::new(name, value, locale.unit(self.quantity))
    }

    /// A figure such as `0.206 – 6.52`, or one number if both ends read the same.
    pub fn range(self, from: f64, to: f64, locale: Locale) -> Figure {
        self.figure(from, locale).up_to(self.figure(to, locale))
    }
}

impl Figure {
    pub fn up_to(self, end: Self) -> Self {
        if self.value == end.value {
            return end;
        }
        Self { value: format!("{} – {}", self.value, end.value), ..end }
    }
}
