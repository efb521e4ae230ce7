//! Built-in materials, tools and machines, and the laws and limits that follow from a choice of
//! them. `docs/catalogue.md` says where the figures come from and how far they can be trusted.

mod blade;
mod choice;
mod fact;
mod factors;
mod forces;
mod grade;
mod hardness;
mod hole;
mod insert;
mod lathe;
mod material;
mod prescription;
mod printed;
mod ranges;
mod search;
mod slender;
mod special;
mod speed;
mod table;
#[cfg(test)]
mod tests;
mod tooling;
mod window;
pub mod words;

pub use blade::{easing_diameter, past_usual_reach};
use choice::edge_factor;
pub use choice::{Choice, Duty, EDGE_STATES};
pub use fact::{Fact, Source, Standing};
pub use forces::{ForceBasis, Forces, Sourced};
pub use grade::Grade;
pub use hardness::Hardness;
pub use hole::{HoleKind, pecks};
pub use insert::{Insert, boring_insert};
pub use lathe::{Class, MachineEntry, base_rpm, has_gearbox, machines};
pub use material::{Material, Property};
pub use prescription::{LIFE_SCATTER, Prescription, Use, life_scatter_fact};
pub use ranges::{GROUPS, Ranges};
pub use search::{grade_named, lathe_named, material_named, nearest_materials, search};
pub use slender::{assumed_holding, is_slender, said_of_holding};
pub use special::{FineEdge, HoleTool, fine_edges, hole_feed_cap, hole_tools};
pub use speed::{Anchor, NoSpeed};
pub use tooling::Tooling;
