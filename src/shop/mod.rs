//! What the calculators share of a shop: machines, tools, materials, and the cut itself.

pub mod catalogued;
pub mod control;
pub mod conversions;
pub mod cut;
pub mod drill;
mod equipment;
mod explanations;
pub mod hole_tool;
pub mod laws;
pub mod machine;
pub mod other_tools;
mod preset;
mod remarks;
pub mod setup;
mod sources;
pub mod supplied;
pub mod tool;
pub mod tuned;
pub mod words;

pub use explanations::EXPLANATIONS;
pub use preset::Preset;
