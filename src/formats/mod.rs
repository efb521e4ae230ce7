//! Files that the page reads and writes.

pub mod contour;
pub mod encoding;
pub mod grid;
pub mod headers;
pub mod nc;
mod problems;
mod trouble;

pub use problems::{FILE_TOO_LARGE, describe};
pub use trouble::Trouble;
