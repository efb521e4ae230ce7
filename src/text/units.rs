//! How units are spelt: as the page writes them, and as files and headers may.

use serde::{Deserialize, Serialize};

use super::{Text, same, t};
use crate::solver::model::Quantity::{self, *};
use crate::solver::model::Units::{self, Inch, Metric};

/// The page's own spelling. Money has its [`Currency`]'s.
pub const fn unit(quantity: Quantity, units: Units) -> Text {
    match (quantity, units) {
        (Plain | Money, _) => same(""),
        (Percent, _) => same("%"),
        (Rpm, _) => t("rpm", "об/мин"),
        (Time, _) => t("min", "мин"),
        (Angle, _) => same("°"),
        (Hardness, _) => t("HB", "НВ"),
        (Strength, Metric) => t("MPa", "МПа"),
        (Strength, Inch) => same("ksi"),
        (Modulus, Metric) => t("GPa", "ГПа"),
        (Modulus, Inch) => same("10⁶ psi"),
        (Distance, Metric) => t("m", "м"),
        (Distance, Inch) => t("ft", "фут"),
        (Volume, Metric) => t("cm³", "см³"),
        (Volume, Inch) => t("in³", "дюйм³"),
        (Length, Metric) => t("mm", "мм"),
        (Length, Inch) => t("in", "дюйм"),
        (Feed, Metric) => t("mm/rev", "мм/об"),
        (Feed, Inch) => t("IPR", "дюйм/об"),
        (FeedRate, Metric) => t("mm/min", "мм/мин"),
        (FeedRate, Inch) => t("IPM", "дюйм/мин"),
        (Speed, Metric) => t("m/min", "м/мин"),
        (Speed, Inch) => t("SFM", "фут/мин"),
        (Force, Metric) => t("N", "Н"),
        (Force, Inch) => t("lbf", "фунт-сила"),
        (Torque, Metric) => t("N·m", "Н·м"),
        (Torque, Inch) => t("lbf·ft", "фунт·фут"),
        (Power, Metric) => t("kW", "кВт"),
        // Not «л. с.»: that is the metric horsepower, 1.4 % smaller.
        (Power, Inch) => same("hp"),
        (Removal, Metric) => t("cm³/min", "см³/мин"),
        (Removal, Inch) => t("in³/min", "дюйм³/мин"),
        (Roughness, Metric) => t("µm", "мкм"),
        (Roughness, Inch) => t("µin", "мкдюйм"),
    }
}

/// What costs are counted in: a place in [`Currency::NAMES`]. It is only a label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Currency(usize);

impl Currency {
    /// Stored values, and labels. The first is for costs whose currency was never named.
    pub const NAMES: &[(&str, Text)] = &[
        ("any", t("units", "у. е.")),
        ("usd", same("USD")),
        ("eur", same("EUR")),
        ("gbp", same("GBP")),
        ("rub", t("RUB", "руб.")),
        ("byn", t("BYN", "бел. руб.")),
        ("kzt", t("KZT", "тенге")),
        ("uah", t("UAH", "грн")),
        ("cad", same("CAD")),
        ("aud", same("AUD")),
        ("inr", same("INR")),
        ("cny", same("CNY")),
    ];
    #[cfg(any(test, feature = "__fuzz"))]
    pub const ANY: Self = Self(0);

    pub fn named(name: &str) -> Self {
        Self(Self::NAMES.iter().position(|(own, _)| *own == name).unwrap_or(0))
    }

    pub fn label(self) -> Text {
        Self::NAMES.get(self.0).unwrap_or(&Self::NAMES[0]).1
    }
}

/// A unit that a file may state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub quantity: Quantity,
    system: Units,
    /// In that system's unit of its quantity.
    multiple: f64,
}

/// Newtons in a kilogram-force.
const KGF: f64 = 9.806_65;

/// Spellings are in [Latin letters](super::latin), with a space for any mark between words.
const SPELLINGS: &[(&str, Quantity, Units, f64)] = &[
    ("m min|mpm", Speed, Metric, 1.0),
    ("m s|m sec|m sek", Speed, Metric, 60.0),
    ("ft min|feet min|fut min|sfm|sfpm|fpm", Speed, Inch, 1.0),
    ("mm rev|mm r|mm ob", Feed, Metric, 1.0),
    ("um rev|µm rev|μm rev|mkm ob", Feed, Metric, 0.001),
    ("in rev|inch rev|dyuim ob|ipr", Feed, Inch, 1.0),
    ("mm min", FeedRate, Metric, 1.0),
    ("um min|µm min|μm min|mkm min", FeedRate, Metric, 0.001),
    ("in min|inch min|dyuim min|ipm", FeedRate, Inch, 1.0),
    ("rpm|ob min|rev min|r min|1 min|min 1", Rpm, Metric, 1.0),
    ("mm|millimetres|millimeters", Length, Metric, 1.0),
    ("cm|sm", Length, Metric, 10.0),
    ("in|inch|inches|\"|″|dyuim|dyuimy|dyuimov|dyuimakh", Length, Inch, 1.0),
    ("thou|mil|mils", Length, Inch, 0.001),
    ("m|metres|meters", Distance, Metric, 1.0),
    ("ft|feet|fut", Distance, Inch, 1.0),
    ("um|µm|μm|mkm|micron|microns", Roughness, Metric, 1.0),
    ("uin|µin|μin|microinch|mkdyuim", Roughness, Inch, 1.0),
    ("n", Force, Metric, 1.0),
    ("dan", Force, Metric, 10.0),
    ("kn", Force, Metric, 1000.0),
    ("kgf|kgs|kg|kp", Force, Metric, KGF),
    ("lbf|lb|lbs|funt sila", Force, Inch, 1.0),
    ("min|mins|minutes|minut", Time, Metric, 1.0),
    ("s|sec|sek|seconds", Time, Metric, 1.0 / 60.0),
    ("h|hr|hrs|hour|hours|ch|chas|chasov", Time, Metric, 60.0),
];

impl Unit {
    /// `words` are in lower case and Latin letters, with single spaces between.
    pub fn spelt(words: &str) -> Option<Self> {
        let found = SPELLINGS.iter().find(|(all, ..)| all.split('|').any(|own| own == words));
        found.map(|&(_, quantity, system, multiple)| Self { quantity, system, multiple })
    }

    pub fn is_inch(self) -> bool {
        self.system == Inch
    }

    /// In the metric unit of its quantity.
    pub fn size(self) -> f64 {
        self.multiple / self.quantity.in_units(1.0, self.system)
    }

    /// Its size, if it is any kind of length.
    pub fn millimetres(self) -> Option<f64> {
        match self.quantity {
            Length => Some(self.size()),
            Distance => Some(self.size() * 1000.0),
            Roughness => Some(self.size() / 1000.0),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Language, Locale, latin};

    #[test]
    fn what_the_page_writes_is_read_back_as_the_same_unit() {
        for quantity in [Speed, Feed, FeedRate, Rpm, Length, Distance, Roughness, Force, Time] {
            for units in [Metric, Inch] {
                for language in [Language::English, Language::Russian] {
                    let written = Locale::new(language, units).unit(quantity);
                    let unit = Unit::spelt(&latin(written).replace(['/', '-'], " "));
                    let size = unit.filter(|unit| unit.quantity == quantity).map(Unit::size);
                    let miss = size.map(|size| (size / quantity.to_metric(1.0, units) - 1.0).abs());
                    assert!(miss.is_some_and(|miss| miss < 1e-9), "{written}");
                }
            }
        }
    }
}
