//! A work material: a named grade, or a class such as "grey iron, 180 HB".

use super::table::{FAMILIES, MATERIALS, Row, SPEED_LAWS};
use super::{Fact, Hardness, Source, Standing, factors, words};
use crate::text::{Language, Locale, Text};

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

    /// Whether it is then steel that is harder than its group's speeds cover.
    pub(super) fn is_hardened_at(self, brinell: f64) -> bool {
        self.is_steel() && brinell > self.hardnesses()[1]
    }

    /// Its letter in ISO 513 at this hardness: hardened steel is H, whatever its grade.
    pub(super) fn group_at(self, brinell: f64) -> &'static str {
        if self.is_hardened_at(brinell) { "H" } else { self.iso_group() }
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

    /// The group whose speeds and forces it takes.
    pub(super) fn family(self) -> Row {
        let family = FAMILIES.having("id", self.0.get("family")).next();
        debug_assert!(family.is_some(), "{}", self.id());
        family.unwrap_or(self.0)
    }

    /// The name of that group, if the sources of its speeds do not list this very grade.
    pub fn borrows_from(self) -> Option<Text> {
        let is_listed = self.family().get("own_data").split(' ').any(|id| id == self.id());
        (self.is_named() && !is_listed).then(|| self.family().text())
    }

    /// Whether it is a grade, and not a class.
    pub fn is_named(self) -> bool {
        self.designations(Language::English).next().is_some()
    }

    pub fn usual_brinell(self) -> f64 {
        self.0.number("hb")
    }

    pub fn brinell(self, hardness: Hardness) -> f64 {
        match hardness {
            Hardness::Brinell(value) => value,
            Hardness::Strength(mpa) => mpa / self.family().number("mpa_per_hb"),
        }
    }

    pub(super) fn strength(self, hardness: Hardness) -> f64 {
        match hardness {
            Hardness::Brinell(value) => value * self.family().number("mpa_per_hb"),
            Hardness::Strength(mpa) => mpa,
        }
    }

    /// The least and the greatest Brinell hardness that its group's speeds are taken to cover.
    pub fn hardnesses(self) -> [f64; 2] {
        ["hb_from", "hb_to"].map(|key| self.family().number(key))
    }

    pub fn modulus_gpa(self) -> f64 {
        self.family().number("modulus")
    }

    pub(super) fn equivalents(self) -> Option<Fact> {
        let standing = self.0.standing("names_checked");
        let id = if standing == Standing::Unverified { "recalled" } else { "tables" };
        let fact = Fact::plain(words::MATERIAL, words::EQUIVALENTS, &[], Source::new(standing, id));
        (!self.0.get("names_checked").is_empty()).then_some(fact)
    }
}
