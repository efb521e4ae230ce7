//! A work material: a named grade, or a class such as "grey iron, 180 HB".

use super::table::{MATERIALS, Row, SPEED_LAWS};
use super::{Fact, Source, Standing, factors, words};
use crate::solver::model::Quantity;
use crate::text::{Language, Locale};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material(pub(super) Row);

/// What the handbook corrects a material's laws by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Strength,
    Hardness,
}

impl Material {
    pub fn all() -> impl Iterator<Item = Self> {
        MATERIALS.rows().map(Self)
    }

    pub fn find(id: &str) -> Option<Self> {
        MATERIALS.having("id", id).next().map(Self)
    }

    /// Stored, so it never changes.
    pub fn id(self) -> &'static str {
        self.0.get("id")
    }

    /// Its letter in ISO 513.
    pub fn iso_group(self) -> &'static str {
        self.0.get("iso")
    }

    /// The class whose handbook laws it takes, if any.
    pub(super) fn class(self) -> &'static str {
        self.0.get("class")
    }

    pub fn is_steel(self) -> bool {
        matches!(self.iso_group(), "P" | "M")
    }

    /// Its designations, the most familiar in this language first.
    pub fn designations(self, language: Language) -> impl Iterator<Item = &'static str> {
        let order = if language == Language::Russian {
            ["gost", "aisi", "en"]
        } else {
            ["aisi", "en", "gost"]
        };
        order.into_iter().map(move |column| self.0.get(column)).filter(|name| !name.is_empty())
    }

    /// Such as `1045 / C45 / Сталь 45, carbon steel` or `Grey iron, 200 HB`.
    pub fn name(self, locale: Locale) -> String {
        let state = self.0.get("state").replace("MPa", locale.say(words::MPA));
        let designations = self.designations(locale.language).collect::<Vec<_>>().join(" / ");
        let parts = [designations.as_str(), locale.say(self.0.text()), &state];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    pub fn short_name(self, locale: Locale) -> String {
        self.designations(locale.language).next().map_or_else(|| self.name(locale), String::from)
    }

    pub fn property(self) -> Option<Property> {
        match self.class() {
            "steel" => Some(Property::Strength),
            "grey_iron" | "malleable_iron" => Some(Property::Hardness),
            _ => None,
        }
    }

    /// The value of [`Self::property`], if the catalogue has one.
    pub fn usual_property(self) -> Option<(f64, Source)> {
        Some((
            self.0.optional("property")?,
            Source::new(Standing::OneSource, self.0.get("property_source")),
        ))
    }

    /// The table of factors for the grades that the handbook's speed law covers.
    pub(super) fn grade_table(self) -> Option<&'static str> {
        SPEED_LAWS.having("class", self.class()).next().map(|row| row.get("grades"))
    }

    pub fn has_speed_law_for(self, grade: &str) -> bool {
        self.grade_table().is_some_and(|table| factors::listed(table, grade).is_some())
    }

    pub fn usual_grade(self) -> &'static str {
        self.grade_table().and_then(factors::first_key).unwrap_or("box")
    }

    pub(super) fn facts(self, with_property: bool) -> Vec<Fact> {
        let mut facts = Vec::new();
        if !self.0.get("names_checked").is_empty() {
            let standing = self.0.standing("names_checked");
            let source = Source::new(
                standing,
                if standing == Standing::Unverified { "recalled" } else { "tables" },
            );
            facts.push(Fact::plain(words::MATERIAL, words::EQUIVALENTS, &[], source));
        }
        if let Some((value, source)) = self.usual_property().filter(|_| with_property) {
            let (name, quantity) = match self.property() {
                Some(Property::Hardness) => (words::HARDNESS, Quantity::Hardness),
                _ => (words::STRENGTH, Quantity::Strength),
            };
            facts.push(Fact {
                topic: words::MATERIAL,
                name,
                values: vec![("", value, quantity)],
                source,
                used: true,
            });
        }
        facts
    }
}
