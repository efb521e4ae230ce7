//! A tool in a material, as the user has described it.

use super::{Fact, Grade, Hardness, Insert, Material, Property, Ranges, Source, factors, words};
use crate::solver::model::Quantity;

/// The states of an edge that force is given for.
pub const EDGE_STATES: [&str; 3] = ["new", "used", "worn"];

/// The kind of cut, which picks the chipbreaker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    Roughing,
    Medium,
    Finishing,
}

impl Duty {
    pub const NAMES: &[(&str, Self)] =
        &[("roughing", Self::Roughing), ("medium", Self::Medium), ("finishing", Self::Finishing)];
}

#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub material: Material,
    pub grade: Grade,
    pub hardness: Option<Hardness>,
    /// Without it the catalogue gives laws alone, and closes no limit.
    pub duty: Option<Duty>,
    pub insert: Option<Insert>,
    /// Whether the lathe takes only small inserts.
    pub light_lathe: bool,
    pub nose_radius: Option<f64>,
    /// One of [`EDGE_STATES`].
    pub edge_state: &'static str,
    pub skin: &'static str,
    /// In degrees.
    pub entering: Option<f64>,
    pub rake: f64,
    pub inclination: f64,
    pub boring: bool,
    /// The supplier's figures for this tool in this work. They override ours.
    pub ranges: Option<Ranges>,
    /// In minutes. It counts only with `ranges`.
    pub wanted_life: Option<f64>,
}

/// Force with an edge in this state ÷ with a new one.
pub fn edge_factor(state: &str) -> f64 {
    factors::listed("wear", state).map_or(1.0, |(factor, _)| factor)
}

impl Choice {
    /// A medium cut with a new edge of the usual angles, on clean stock.
    pub fn usual(material: Material, grade: Grade) -> Self {
        Self {
            material,
            grade,
            hardness: None,
            duty: Some(Duty::Medium),
            insert: None,
            light_lathe: false,
            nose_radius: None,
            edge_state: EDGE_STATES[0],
            skin: "none",
            entering: None,
            rake: 6.0,
            inclination: 0.0,
            boring: false,
            ranges: None,
            wanted_life: None,
        }
    }

    /// The insert that was named or, for a modern carbide, the usual one for the lathe.
    pub fn insert_in_use(&self) -> Option<Insert> {
        let usual = || Insert::read(self.usual_insert()?);
        self.insert.or_else(usual).filter(|_| !self.grade.is_hss())
    }

    /// Its code. The handbook's grades are taken to be brazed on.
    pub fn usual_insert(&self) -> Option<&'static str> {
        let code = if self.light_lathe { "CCMT 060204" } else { "CNMG 120408" };
        (self.grade.is_modern() && self.duty.is_some()).then_some(code)
    }

    pub fn entering(&self) -> f64 {
        self.entering.or(self.insert_in_use().map(|insert| insert.entering)).unwrap_or(90.0)
    }

    pub fn brinell(&self) -> f64 {
        self.hardness.map_or(self.material.usual_brinell(), |own| self.material.brinell(own))
    }

    pub fn group(&self) -> &'static str {
        self.material.group_at(self.brinell())
    }

    /// The strength or hardness that the handbook goes by.
    fn property(&self) -> Option<f64> {
        let usual = self.material.usual_property().filter(|_| self.hardness.is_none());
        let hardness = self.hardness.unwrap_or(Hardness::Brinell(self.brinell()));
        let converted = match self.material.property()? {
            Property::Strength => self.material.strength(hardness),
            Property::Hardness => self.brinell(),
        };
        // A stored tool that names no kind of cut gains no law that it lacked.
        let converts = self.hardness.is_some() || self.duty.is_some() || self.has_handbook_speed();
        usual.map(|(value, _)| value).or(converts.then_some(converted))
    }

    /// That as a multiple of the one that the handbook's laws are for.
    pub(super) fn relative_property(&self) -> Option<f64> {
        Some(self.property()? / factors::listed("base", self.material.class())?.0)
    }

    pub(super) fn has_handbook_speed(&self) -> bool {
        /// Its laws for copper and aluminium alloys take no account of hardness.
        const HARDEST_UNCORRECTED: f64 = 180.0;
        self.material.has_speed_law_for(self.grade.id())
            && (self.material.property().is_some() || self.brinell() <= HARDEST_UNCORRECTED)
    }

    /// The strength or hardness that is taken when the user gives none.
    pub fn usual_property(&self) -> Fact {
        let listed = self.material.usual_property().filter(|_| self.has_handbook_speed());
        let (name, value, quantity, source) = match (listed, self.material.property()) {
            (Some((mpa, source)), Some(Property::Strength)) => {
                (words::STRENGTH, mpa, Quantity::Strength, source)
            }
            (Some((hb, source)), _) => (words::HARDNESS, hb, Quantity::Hardness, source),
            (None, _) => {
                let is_class = !self.material.is_named();
                let source = if is_class { self.material.0.source() } else { Source::recalled() };
                (words::HARDNESS, self.material.usual_brinell(), Quantity::Hardness, source)
            }
        };
        Fact::amount(words::MATERIAL, name, value, quantity, source)
    }

    /// The catalogue's figures about the material itself.
    pub(super) fn material_facts(&self) -> Vec<Fact> {
        let usual = self.hardness.is_none().then(|| self.usual_property());
        self.material.equivalents().into_iter().chain(usual).collect()
    }
}
