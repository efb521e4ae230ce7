//! Inputs: their descriptions, what is typed into them, and the reading of that as numbers.

mod draft;
mod entry;
mod field;
pub mod of_job;
mod reader;

pub use draft::{Draft, Equipment, Home};
pub use entry::{Entry, Sheet};
pub use field::{Control, Explanations, Field, Group, Kind};
pub use reader::{Complaint, Reader};
