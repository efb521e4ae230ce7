//! The page's state. Components take it from the context.

mod answers;
mod app;
mod notices;
mod view;

pub use answers::{Answers, Status};
pub use app::{App, BUILDER, STUDIES};
pub use notices::Notice;
pub use view::{Cursor, Viewing};
