//! What the user has entered, and how it becomes a job.

pub mod catalogued;
pub mod contour;
mod entry;
mod equipment;
mod field;
pub mod holes;
pub mod life;
pub mod machine;
pub mod measurements;
mod reader;
pub mod settings;
mod setup;
pub mod task;
pub mod tool;

pub use entry::{Entry, Sheet};
pub use equipment::{Equipment, Preset};
pub use field::{Field, Group, Home, Kind};
pub use reader::{Complaint, Draft, Reader};
pub use setup::Basis;
