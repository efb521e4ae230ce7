//! The nouns of cutting. Everything here is metric and knows nothing of the browser or of language.

mod contour;
mod costs;
mod deflection;
mod hole;
mod laws;
mod limit;
mod machine;
mod mode;
mod monomial;
mod operation;
mod rounding;
mod skyline;
mod units;
mod workpiece;

pub use contour::{Arc, CHORD_ERROR, Face, Flaw, Polyline, Vertex, distance, flatten};
pub use costs::{Costs, Goal, Price};
pub use deflection::{Deflection, Support};
pub use hole::Hole;
pub use laws::{Band, ForceLaw, HoleLaw, NEWTONS_PER_KGF, Piece, SpeedLaw};
pub use limit::{Bound, Limit, LimitSet, Limits};
pub use machine::Machine;
pub use mode::{Cut, Mode};
pub use monomial::{Monomial, Variable};
pub use operation::{Cell, Operation, Shop};
pub use rounding::{extent, round_step, round_toward, tidy, to_digits};
pub use skyline::{Point, Skyline, extend_line};
pub use units::{Quantity, Units};
pub use workpiece::{LEAST_DEPTH, Layer, Reach, Slice, Surface, Workpiece};

/// Lengths (mm) that differ by less than this differ only by rounding.
pub const SAME_LENGTH: f64 = 1e-9;

pub fn lerp([from, to]: [f64; 2], share: f64) -> f64 {
    if from == to { from } else { from * (1.0 - share) + to * share }
}

/// The point at this share of the way between two.
pub fn lerp_point([from, to]: [Point; 2], share: f64) -> Point {
    [0, 1].map(|i| lerp([from[i], to[i]], share))
}

/// What a name stands for, in a table of names such as [`Units::NAMES`].
pub fn named<T: Copy>(names: &[(&str, T)], name: &str) -> Option<T> {
    names.iter().find(|(own, _)| *own == name).map(|(_, meaning)| *meaning)
}
