//! Language, units and theme.

use super::words;
use crate::kit::form::{Field, Home, Kind, Sheet};
use crate::shop::cut;
use crate::solver::model::{Quantity, Units};
use crate::text::{Currency, Language, Locale, Text, same, unit};

const fn choice(key: &'static str, label: Text, options: &'static [(&str, Text)]) -> Field {
    Field::new(Home::Settings, key, Kind::Choice(options), label)
}

pub static LANGUAGE: Field =
    choice("language", words::LANGUAGE, &[("en", same("English")), ("ru", same("Русский"))]);
pub static UNITS: Field = choice(
    "units",
    words::UNITS,
    &[
        ("metric", unit(Quantity::Length, Units::Metric)),
        ("inch", unit(Quantity::Length, Units::Inch)),
    ],
);
pub static THEME: Field = choice(
    "theme",
    words::THEME,
    &[("system", words::THEME_SYSTEM), ("light", words::THEME_LIGHT), ("dark", words::THEME_DARK)],
);

pub static FIELDS: &[&Field] = &[&LANGUAGE, &UNITS, &THEME];

/// The browser's language holds until the user picks one.
pub fn locale(settings: &Sheet, job: &Sheet, browser: Language) -> Locale {
    Locale {
        language: Language::from_tag(settings.word(LANGUAGE.key)).unwrap_or(browser),
        units: if UNITS.chosen(settings) == "inch" { Units::Inch } else { Units::Metric },
        currency: Currency::named(cut::CURRENCY.chosen(job)),
    }
}

/// What a browser's language tag, such as `en-US`, suggests to someone with no settings yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    pub units: Units,
    /// A stored value of [`Currency::NAMES`].
    pub currency: &'static str,
    /// Whose usual lathe and tool to open on. Without it the samples stay.
    pub shop: Option<Language>,
}

impl Region {
    pub fn of(tag: &str) -> Self {
        const EURO: [&str; 20] = [
            "at", "be", "cy", "de", "ee", "es", "fi", "fr", "gr", "hr", "ie", "it", "lt", "lu",
            "lv", "mt", "nl", "pt", "si", "sk",
        ];
        let tag = tag.to_ascii_lowercase();
        // Without a country, `de` stands for Germany and `fr` for France.
        let country = tag.rsplit('-').next().unwrap_or_default();
        // The first costs are of the size of dollars, and would be absurd in roubles.
        let currency = match country {
            _ if Language::from_tag(&tag) == Some(Language::Russian) => "any",
            "gb" => "gbp",
            "ca" => "cad",
            "au" => "aud",
            _ if EURO.contains(&country) => "eur",
            _ => "usd",
        };
        Self {
            units: if country == "us" { Units::Inch } else { Units::Metric },
            currency,
            shop: Some(Language::from_tag(&tag).unwrap_or(Language::English)),
        }
    }
}
