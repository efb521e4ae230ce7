//! Files that the page reads and writes.

mod encoding;
pub mod library;
pub mod table;
