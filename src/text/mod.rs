//! Phrases in English and Russian, and numbers and units as they are written.
//!
//! Each feature keeps its own phrases, in a `words.rs` beside its code.

mod alphabet;
pub mod dial;
pub mod number;
pub mod terms;
mod units;

pub use alphabet::{capitalised, latin};
use serde::{Deserialize, Serialize};
pub use units::{Currency, Unit, unit};

use crate::solver::model::{Quantity, Units};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    #[serde(rename = "en")]
    English,
    #[serde(rename = "ru")]
    Russian,
}

impl Language {
    /// The language of a tag such as `ru-RU`, if it is one of ours.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split('-').next()?;
        [Self::English, Self::Russian].into_iter().find(|l| primary.eq_ignore_ascii_case(l.tag()))
    }

    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Russian => "ru",
        }
    }
}

/// One phrase in both languages. `{0}` to `{9}` stand for values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    english: &'static str,
    russian: &'static str,
}

/// A phrase. As a constant it does not compile unless both languages take the same values.
pub const fn t(english: &'static str, russian: &'static str) -> Text {
    assert!(placeholders(english) == placeholders(russian));
    Text { english, russian }
}

/// A symbol or name that both languages write alike.
pub const fn same(text: &'static str) -> Text {
    t(text, text)
}

const fn placeholders(text: &str) -> u32 {
    let (bytes, mut found, mut i) = (text.as_bytes(), 0, 1);
    while i < bytes.len() {
        if bytes[i - 1] == b'{' {
            found |= 1 << (bytes[i] - b'0');
        }
        i += 1;
    }
    found
}

/// Puts `values` in for `{0}` to `{9}`.
pub fn fill(text: &str, values: &[&str]) -> String {
    let mut parts = text.split('{');
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for (index, rest) in parts.filter_map(|part| part.split_once('}')) {
        filled.extend(index.parse().ok().and_then(|index: usize| values.get(index).copied()));
        filled.push_str(rest);
    }
    filled
}

/// Text that stays text in HTML, in an element or in a quoted attribute.
pub fn escaped(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => html += "&amp;",
            '<' => html += "&lt;",
            '>' => html += "&gt;",
            '"' => html += "&quot;",
            _ => html.push(letter),
        }
    }
    html
}

/// How things are shown. It never changes what is computed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Locale {
    pub language: Language,
    pub units: Units,
    pub currency: Currency,
}

impl Locale {
    #[cfg(any(test, feature = "__fuzz"))]
    pub const fn new(language: Language, units: Units) -> Self {
        Self { language, units, currency: Currency::ANY }
    }

    pub fn say(self, text: Text) -> &'static str {
        match self.language {
            Language::English => text.english,
            Language::Russian => text.russian,
        }
    }

    /// The phrase with its values put in. Braces inside a value stay as they are.
    pub fn fill(self, text: Text, values: &[&str]) -> String {
        fill(self.say(text), values)
    }

    pub fn unit(self, quantity: Quantity) -> &'static str {
        self.say(match quantity {
            Quantity::Money => self.currency.label(),
            _ => unit(quantity, self.units),
        })
    }

    /// A computed metric value in the user's units, with the digits that are worth reading.
    pub fn figure(self, metric: f64, quantity: Quantity) -> String {
        let value = quantity.in_units(metric, self.units);
        match quantity {
            Quantity::Plain => number::short(value, 4, self.language),
            Quantity::Money if (1.0..1000.0).contains(&value) => {
                number::fixed(value, 2, self.language)
            }
            _ => number::exact(dial::rounded(value), self.language),
        }
    }

    /// A computed metric value that the user will set, rounded to its safe side.
    pub fn dialled(self, metric: f64, quantity: Quantity, side: dial::Side) -> String {
        let value = quantity.in_units(metric, self.units);
        number::exact(dial::dialled(value, quantity, self.units, side), self.language)
    }

    /// A computed metric value with its unit.
    pub fn amount(self, metric: f64, quantity: Quantity) -> String {
        self.with_unit(self.figure(metric, quantity), quantity)
    }

    /// A value that someone set, with its unit and no padding zeros.
    pub fn setting(self, metric: f64, quantity: Quantity) -> String {
        let value = quantity.in_units(metric, self.units);
        self.with_unit(number::short(value, 4, self.language), quantity)
    }

    /// A change in per cent, with its sign and without its unit.
    pub fn change(self, percent: f64) -> String {
        format!(
            "{}{}",
            if percent > 0.0 { "+" } else { "" },
            number::significant(percent, 3, self.language)
        )
    }

    /// A size to set on a machine: to a micrometre or a tenth of a thousandth of an inch.
    pub fn size(self, mm: f64) -> String {
        let steps = if self.units == Units::Metric { 1e3 } else { 1e4 };
        number::exact(
            (Quantity::Length.in_units(mm, self.units) * steps).round() / steps,
            self.language,
        )
    }

    fn with_unit(self, number: String, quantity: Quantity) -> String {
        match self.unit(quantity) {
            "" => number,
            unit => format!("{number}\u{a0}{unit}"),
        }
    }

    /// A heading such as `Feed f, mm/rev`.
    pub fn heading(self, name: &str, quantity: Quantity) -> String {
        match self.unit(quantity) {
            "" => name.to_owned(),
            unit => format!("{name}, {unit}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_with_braces_stays_as_it_is() {
        let filled = Locale::default().fill(t("{1} and {0}", "{0} и {1}"), &["{1}", "b"]);
        assert_eq!(filled, "b and {1}");
    }

    #[test]
    fn language_tags_are_read_by_their_first_part() {
        assert_eq!(Language::from_tag("RU-by"), Some(Language::Russian));
        assert_eq!(Language::from_tag("rup"), None);
    }
}
