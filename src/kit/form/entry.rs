//! The content of a field, kept as it was typed.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;
use serde_json::Value;

use crate::job::Problem;
use crate::solver::model::{Quantity, Units};
use crate::text::{Language, Locale, number};

/// Digits of a value that is shown in other units than it was entered in.
const CONVERTED_DIGITS: usize = 5;

/// This is also how a field is stored: see `docs/storage.md` before changing it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Entry {
    Flag(bool),
    /// Metric.
    Number(f64),
    /// Metric.
    Numbers(Vec<f64>),
    /// A name or a choice.
    Word(String),
    /// Shared, so that a long table costs nothing to copy or compare while another field is edited.
    Rows(Arc<Vec<Sheet>>),
    /// Text with the locale that gives it meaning. Switching units or language only changes how it
    /// is shown, so no value drifts.
    Typed {
        typed: String,
        units: Units,
        language: Language,
    },
}

/// The entries of a machine, a tool, a job or a row, by key.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Sheet(pub BTreeMap<String, Entry>);

impl Entry {
    /// Typed text. It is a plain number when that would be shown the same way.
    pub fn typed(text: &str, locale: Locale) -> Self {
        let Locale { units, language, .. } = locale;
        match number::read(text, language) {
            Ok(value) if units == Units::Metric && number::exact(value, language) == text => {
                Self::Number(value)
            }
            _ => Self::Typed { typed: text.into(), units, language },
        }
    }

    /// The inverse of how it is serialised. An empty list is one of numbers.
    pub fn of_json(value: &Value) -> Option<Self> {
        Some(match value {
            Value::Bool(is_set) => Self::Flag(*is_set),
            Value::String(word) => Self::word(word),
            Value::Array(items) if items.iter().all(Value::is_number) => {
                Self::Numbers(items.iter().filter_map(Value::as_f64).collect())
            }
            Value::Array(items) => {
                let mut rows = Vec::new();
                for item in items {
                    rows.push(Sheet::of_json(item).ok()?);
                }
                Self::rows(rows)
            }
            Value::Object(fields) if fields.len() == 3 => Self::Typed {
                typed: value["typed"].as_str()?.into(),
                units: Units::NAMES.iter().find(|(name, _)| value["units"] == *name)?.1,
                language: Language::from_tag(value["language"].as_str()?)?,
            },
            _ => Self::Number(value.as_f64()?),
        })
    }

    /// An empty field.
    pub fn blank() -> Self {
        Self::typed("", Locale::default())
    }

    pub fn rows(rows: Vec<Sheet>) -> Self {
        Self::Rows(rows.into())
    }

    pub fn word(word: &str) -> Self {
        Self::Word(word.into())
    }

    /// The metric values: one, or for a list any number.
    pub fn values(&self, quantity: Quantity, is_list: bool) -> Result<Vec<f64>, Problem> {
        match self {
            Self::Number(value) => Ok(vec![*value]),
            Self::Numbers(values) if values.is_empty() => Err(Problem::Missing),
            Self::Numbers(values) if is_list => Ok(values.clone()),
            Self::Typed { typed, units, language } => {
                let values = match is_list {
                    true => number::read_list(typed, *language)?,
                    false => vec![number::read(typed, *language)?],
                };
                Ok(values.into_iter().map(|value| quantity.to_metric(value, *units)).collect())
            }
            _ => Err(Problem::NotANumber),
        }
    }

    /// The text of a number field or a list field.
    pub fn text(&self, quantity: Quantity, is_list: bool, locale: Locale) -> String {
        let (typed, units) = match self {
            Self::Typed { typed, units, language } => {
                if (*units, *language) == (locale.units, locale.language) {
                    return typed.clone();
                }
                (typed.as_str(), *units)
            }
            _ => ("", Units::Metric),
        };
        let unchanged = quantity.in_units(1.0, units) == quantity.in_units(1.0, locale.units);
        let digits = if unchanged { 11 } else { CONVERTED_DIGITS };
        let write = |metric: f64| match self {
            Self::Number(_) if unchanged => number::exact(metric, locale.language),
            _ => number::short(quantity.in_units(metric, locale.units), digits, locale.language),
        };
        match self.values(quantity, is_list) {
            Ok(values) => values.into_iter().map(write).collect::<Vec<_>>().join(" "),
            Err(_) => typed.to_owned(),
        }
    }
}

/// No entry is NaN, and this lets `Arc` see that a table is itself without reading it.
impl Eq for Sheet {}

impl Sheet {
    /// The error is the key that holds no entry; none if the value is no object.
    pub fn of_json(value: &Value) -> Result<Self, Option<&str>> {
        let mut sheet = Self::default();
        for (key, value) in value.as_object().ok_or(None)? {
            sheet.set(key, Entry::of_json(value).ok_or(Some(key.as_str()))?);
        }
        Ok(sheet)
    }

    pub fn get(&self, key: &str) -> Option<&Entry> {
        self.0.get(key)
    }

    pub fn set(&mut self, key: &str, entry: Entry) {
        self.0.insert(key.into(), entry);
    }

    pub fn remove(&mut self, key: &str) {
        self.0.remove(key);
    }

    /// The name or choice at `key`, or nothing.
    pub fn word(&self, key: &str) -> &str {
        match self.get(key) {
            Some(Entry::Word(word)) => word,
            _ => "",
        }
    }

    pub fn rows(&self, key: &str) -> &[Self] {
        match self.get(key) {
            Some(Entry::Rows(rows)) => rows,
            _ => &[],
        }
    }

    /// Changes the rows at `key`.
    pub fn edit_rows(&mut self, key: &str, edit: impl FnOnce(&mut Vec<Self>)) {
        let mut rows = self.rows(key).to_vec();
        edit(&mut rows);
        self.set(key, Entry::rows(rows));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const METRIC: Locale = Locale::new(Language::English, Units::Metric);
    const INCH: Locale = Locale::new(Language::English, Units::Inch);
    const RUSSIAN: Locale = Locale::new(Language::Russian, Units::Metric);

    #[test]
    fn text_is_shown_as_typed() {
        for locale in [METRIC, INCH, RUSSIAN] {
            for text in ["", "0.", "0,50", "1e3", "-0", "abc", " 7", "12.5", "0.123456789012345"] {
                assert_eq!(Entry::typed(text, locale).text(Quantity::Feed, false, locale), text);
            }
        }
    }

    #[test]
    fn switching_units_changes_the_text_and_not_the_value() {
        let feed = Entry::typed("0.3", METRIC);
        assert_eq!(feed.text(Quantity::Feed, false, INCH), "0.011811");
        assert_eq!(feed.values(Quantity::Feed, false), Ok(vec![0.3]));

        let diameter = Entry::typed("3 1/8", INCH);
        assert_eq!(diameter.text(Quantity::Length, false, RUSSIAN), "79,375");
        assert_eq!(diameter.text(Quantity::Length, false, INCH), "3 1/8");
    }

    #[test]
    fn switching_language_keeps_what_a_comma_meant() {
        let feed = Entry::typed("1,250", RUSSIAN);
        assert_eq!(feed.text(Quantity::Feed, false, METRIC), "1.25");
        assert_eq!(feed.values(Quantity::Feed, false), Ok(vec![1.25]));
    }
}
