//! Files that the page reads and writes.

pub mod contour;
mod encoding;
pub mod grid;
pub mod library;
pub mod nc;
pub mod saved_job;
pub mod table;
mod trouble;

pub use trouble::Trouble;
