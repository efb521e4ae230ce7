//! How a slender bar is taken to be held when no one has said. All are defaults of our own.

use super::{Duty, Material, words};
use crate::solver::model::{Deflection, Quantity, Support, Vertex};
use crate::text::Locale;

/// Length ÷ diameter: up to the first a bar is stiff, and past the second it needs a tailstock.
const STIFF: f64 = 3.0;
const UNSUPPORTED: f64 = 6.0;

/// Nothing for a stiff bar. The bar is taken to be as long as the cut.
pub fn assumed_holding(
    [diameter, length]: [f64; 2],
    material: Option<Material>,
    duty: Option<Duty>,
) -> Option<Deflection> {
    let needs_centre = length > UNSUPPORTED * diameter;
    (length > STIFF * diameter).then(|| Deflection {
        support: if needs_centre { Support::ChuckAndCentre } else { Support::Chuck },
        length_mm: length,
        diameter_mm: None,
        modulus_gpa: material.map(Material::modulus_gpa),
        tolerance_mm: match duty {
            Some(Duty::Roughing) => 0.2,
            Some(Duty::Finishing) => 0.03,
            _ => 0.1,
        },
    })
}

/// Whether some stretch from a part's free end is long even for its greatest diameter.
pub fn is_slender(part: &[Vertex]) -> bool {
    let mut greatest: f64 = 0.0;
    part.iter().any(|vertex| {
        greatest = greatest.max(vertex.diameter);
        vertex.l - part[0].l > STIFF * greatest
    })
}

pub fn said_of_holding(beam: &Deflection, locale: Locale) -> String {
    let text = if beam.support == Support::Chuck { words::IN_CHUCK } else { words::WITH_CENTRE };
    let [length, error] =
        [beam.length_mm, beam.tolerance_mm].map(|size| locale.amount(size, Quantity::Length));
    locale.fill(text, &[&length, &error])
}
