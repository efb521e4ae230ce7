//! What the user has entered, and how it becomes a job.

mod entry;
mod field;
pub mod machine;
mod reader;
pub mod settings;
pub mod task;
pub mod tool;

pub use entry::{Entry, Sheet};
pub use field::{Equipment, Field, Group, Home, Kind, Preset};
pub use reader::{Complaint, Draft, Reader};
