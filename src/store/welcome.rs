//! What a first visit opens on.

use super::settings::{self, Region};
use super::{Desk, Pick};
use crate::calculators;
use crate::calculators::contour::{fields as contour, program};
use crate::kit::form::{Entry, Equipment, Home, Sheet};
use crate::shop::{catalogued, cut};
use crate::solver::model::Units;
use crate::text::Language;

impl Desk {
    pub fn welcome(&mut self, region: Region) {
        self.set(&cut::CURRENCY, Entry::word(region.currency));
        if region.units == Units::Inch {
            self.set(&settings::UNITS, Entry::word("inch"));
            self.sheet_mut(Home::Job).0.extend(calculators::inch_defaults().0);
        }
        self.set(&program::fields::AS_PROGRAMMED, Entry::Flag(true));
        region.shop.into_iter().for_each(|language| self.equip(language, region.units));
    }

    /// Puts a real lathe, material and insert in place of the samples, as this language's users know them.
    fn equip(&mut self, language: Language, units: Units) {
        let insert = if units == Units::Inch { "CNMG 432" } else { "CNMG 120408" };
        let (lathe, material, grade, insert) = match language {
            Language::English => ("haas_st20", "38khm", "coated", insert),
            Language::Russian => ("16k20", "steel_45", "t15k6", ""),
        };
        let diameter = match units {
            Units::Inch => Sheet::in_inches(&[(&cut::DIAMETER, "2.5")]),
            Units::Metric => Sheet::of(&[(&cut::DIAMETER, 60.0)]),
        };
        self.sheet_mut(Home::Job).0.extend(diameter.0);
        self.pick(Equipment::Machine, &Pick::BuiltIn(lathe));
        if language == Language::Russian {
            self.pick(Equipment::Drill, &Pick::BuiltIn("2n135"));
        }
        for (field, value) in [
            (&catalogued::DUTY, "roughing"),
            (&catalogued::MATERIAL, material),
            (&catalogued::GRADE, grade),
            (&catalogued::INSERT, insert),
            (&cut::SUPPORT, "if_slender"),
        ] {
            self.set(field, Entry::word(value));
        }
        // A real part is finished, by a tool that descends only as its insert allows.
        let allowance = match units {
            Units::Inch => Sheet::in_inches(&[(&contour::FINISH_ALLOWANCE, "0.015")]),
            Units::Metric => Sheet::of(&[(&contour::FINISH_ALLOWANCE, 0.4)]),
        };
        self.sheet_mut(Home::Job).0.extend(allowance.0);
        self.set(&contour::FINISH_RA, Entry::Number(3.2));
        self.set(&contour::PLUNGE, Entry::blank());
        if language == Language::English {
            // Makers' speeds are for this life.
            self.set(&cut::LIFE, Entry::Number(15.0));
        }
        // With the depth free, every lathe and kind of cut has an answer.
        self.set(&cut::DEPTH, Entry::blank());
    }
}
