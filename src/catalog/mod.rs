//! Built-in materials, tool grades and machines, and the laws that follow from a choice of them.
//! `docs/catalogue.md` says where the figures come from and how far they can be trusted.

mod fact;
mod factors;
mod forces;
mod material;
mod search;
mod special;
mod speed;
mod table;
#[cfg(test)]
mod tests;
pub mod words;

use std::sync::LazyLock;

pub use fact::{Fact, Source, Standing};
pub use forces::{ForceBasis, Forces, Sourced};
pub use material::{Material, Property};
pub use search::search;
pub use special::{FineEdge, HoleTool, fine_edges, hole_feed_cap, hole_tools};
pub use speed::Anchor;
use table::{GRADES, MACHINE_FIGURES, MACHINES};

use crate::text::Text;

/// A tool in a material, as the user has described it.
#[derive(Clone, Copy)]
pub struct Choice {
    pub material: Material,
    pub grade: &'static str,
    /// The strength or hardness, if the user has given it.
    pub property: Option<f64>,
    pub skin: &'static str,
    /// In degrees.
    pub entering: f64,
    pub rake: f64,
    pub inclination: f64,
    pub boring: bool,
}

pub struct MachineEntry {
    pub id: &'static str,
    pub name: Text,
    /// By the key of the machine's field.
    pub figures: Vec<(&'static str, Vec<f64>, Source)>,
}

/// `kind` is `lathe` or `drill`.
pub fn machines(kind: &'static str) -> impl Iterator<Item = MachineEntry> {
    MACHINES.having("kind", kind).map(|entry| MachineEntry {
        id: entry.get("id"),
        name: entry.text(),
        figures: MACHINE_FIGURES
            .having("machine", entry.get("id"))
            .map(|row| {
                let values = row.get("values").split(' ').filter_map(|value| value.parse().ok());
                (row.get("field"), values.collect(), row.source())
            })
            .collect(),
    })
}

pub fn has_gearbox(machine: &str) -> bool {
    MACHINES.having("id", machine).any(|entry| !entry.get("gearbox").is_empty())
}

/// What the handbook multiplies speed by in boring.
pub fn boring_factor() -> f64 {
    factors::listed("operation", "boring").map_or(1.0, |(factor, _)| factor)
}

/// The ids and names of the tool grades.
pub fn grades() -> &'static [(&'static str, Text)] {
    static ALL: LazyLock<Vec<(&str, Text)>> =
        LazyLock::new(|| GRADES.rows().map(|row| (row.get("id"), row.text())).collect());
    &ALL
}

impl Choice {
    /// `carbide` or `hss`.
    fn tool_kind(&self) -> &'static str {
        GRADES.having("id", self.grade).next().map_or("carbide", |row| row.get("kind"))
    }

    /// The strength or hardness as a multiple of the one that the handbook's laws are for.
    fn relative_property(&self) -> Option<f64> {
        let value = self.property.or(self.material.usual_property().map(|(value, _)| value))?;
        Some(value / factors::listed("base", self.material.class())?.0)
    }

    /// The catalogue's figures about the material itself.
    pub fn material_facts(&self) -> Vec<Fact> {
        self.material.facts(self.property.is_none())
    }
}
