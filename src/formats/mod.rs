//! Files that the page reads and writes.

pub mod contour;
pub mod encoding;
pub mod grid;
pub mod headers;
pub mod nc;
mod trouble;

pub use trouble::Trouble;
