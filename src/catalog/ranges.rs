//! The ranges that a supplier's catalogue prints for a tool.

use super::Material;

/// The groups of ISO 513, each with the material that its figures are taken to be for.
pub const GROUPS: [(&str, &str); 6] = [
    ("P", "steel_45"),
    ("M", "08kh18n10"),
    ("K", "sch20"),
    ("N", "6061"),
    ("S", "718"),
    ("H", "h1_3"),
];

/// For one material. Each range runs from its least to its greatest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ranges {
    pub material: Material,
    pub brinell: Option<f64>,
    /// A blade and a drill have none.
    pub depths: Option<[f64; 2]>,
    pub feeds: [f64; 2],
    pub speeds: [f64; 2],
    pub life_min: f64,
}

impl Ranges {
    /// The material that figures for a whole group are taken to be for.
    pub fn usual_material(group: &str) -> Option<Material> {
        Material::find(GROUPS.iter().find(|(own, _)| *own == group)?.1)
    }

    pub(super) fn hardness(&self) -> f64 {
        self.brinell.unwrap_or(self.material.usual_brinell())
    }

    pub fn group(&self) -> &'static str {
        self.material.group_at(self.hardness())
    }
}
