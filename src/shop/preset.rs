//! A built-in machine or tool.

use crate::catalog::Source;
use crate::kit::form::{Entry, Field, Sheet};
use crate::text::Text;

pub struct Preset {
    /// Stored, so it never changes.
    pub id: &'static str,
    pub name: Text,
    pub sheet: Sheet,
    /// Whether it is there only for the papers' examples.
    pub of_papers: bool,
    /// Where its figures come from, by key.
    pub sources: Vec<(&'static str, Source)>,
}

impl Preset {
    pub fn new(id: &'static str, name: Text) -> Self {
        Self { id, name, sheet: Sheet::default(), of_papers: false, sources: Vec::new() }
    }

    pub fn of_papers(self) -> Self {
        Self { of_papers: true, ..self }
    }

    /// Adds entries. Those with a source appear in an answer's table of sources.
    pub fn with(
        mut self,
        source: Option<Source>,
        entries: impl IntoIterator<Item = (&'static Field, Entry)>,
    ) -> Self {
        for (field, entry) in entries {
            self.sheet.set(field.key, entry);
            self.sources.extend(source.map(|source| (field.key, source)));
        }
        self
    }

    pub fn with_numbers(self, source: Option<Source>, numbers: &[(&'static Field, f64)]) -> Self {
        self.with(
            source,
            Vec::from_iter(numbers.iter().map(|&(field, value)| (field, Entry::Number(value)))),
        )
    }
}
