//! Language, units and theme.

use super::{Field, Home, Kind, Sheet};
use crate::solver::model::{Quantity, Units};
use crate::text::{Language, Locale, Text, fields as text, same, terms};

const fn choice(key: &'static str, label: Text, options: &'static [(&str, Text)]) -> Field {
    Field::new(Home::Settings, key, Kind::Choice(options), label)
}

pub static LANGUAGE: Field =
    choice("language", text::LANGUAGE, &[("en", same("English")), ("ru", same("Русский"))]);
pub static UNITS: Field = choice(
    "units",
    text::UNITS,
    &[
        ("metric", terms::unit(Quantity::Length, Units::Metric)),
        ("inch", terms::unit(Quantity::Length, Units::Inch)),
    ],
);
pub static THEME: Field = choice(
    "theme",
    text::THEME,
    &[("system", text::THEME_SYSTEM), ("light", text::THEME_LIGHT), ("dark", text::THEME_DARK)],
);

pub static FIELDS: &[&Field] = &[&LANGUAGE, &UNITS, &THEME];

/// The browser's language holds until the user picks one.
pub fn locale(settings: &Sheet, browser: Language) -> Locale {
    Locale {
        language: Language::from_tag(settings.word(LANGUAGE.key)).unwrap_or(browser),
        units: if UNITS.chosen(settings) == "inch" { Units::Inch } else { Units::Metric },
    }
}
