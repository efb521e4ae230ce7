//! The column of inputs, drawn from the descriptions of the fields.

mod actions;
mod equipment;
mod field;
mod groups;
mod import;
mod import_controls;
mod insert;
mod material;
mod program;
mod rows;
mod source;
mod task;
mod text_input;

pub use actions::Actions;
pub use equipment::{EquipmentCard, EquipmentPicker};
pub use field::{ChoiceList, FieldView};
pub use groups::Counted;
pub use source::SourcePicker;
pub use task::{MoreCard, TaskCard};
