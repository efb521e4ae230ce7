//! What a cutting edge is made of.

use std::sync::LazyLock;

use super::table::{GRADES, Row};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade(pub(super) Row);

impl Grade {
    pub fn all() -> impl Iterator<Item = Self> {
        GRADES.rows().map(Self)
    }

    pub fn find(id: &str) -> Option<Self> {
        GRADES.having("id", id).next().map(Self)
    }

    /// The ids and names of all.
    pub fn options() -> &'static [(&'static str, Text)] {
        static ALL: LazyLock<Vec<(&str, Text)>> =
            LazyLock::new(|| Grade::all().map(|grade| (grade.id(), grade.name())).collect());
        &ALL
    }

    /// Stored, so it never changes.
    pub fn id(self) -> &'static str {
        self.0.get("id")
    }

    pub fn name(self) -> Text {
        self.0.text()
    }

    pub fn is_hss(self) -> bool {
        self.0.get("kind") == "hss"
    }

    /// The id of the kind that makers give its speeds under.
    pub fn makers_kind(self) -> &'static str {
        self.0.get("speeds")
    }

    /// Whether it is a kind that makers give speeds for, and not a grade of the Soviet handbook.
    pub fn is_modern(self) -> bool {
        self.id() == self.makers_kind()
    }
}
