//! Buttons, folds and the other pieces that every part of the page is made of.

mod buttons;
mod choices;
mod layout;

pub use buttons::{Busy, Button, FileButton, IconButton};
pub use choices::{Checkbox, OptionGroup, Select};
pub use layout::{Fold, Hint, Notes};
