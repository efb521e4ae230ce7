//! Machines and tools: what the user's library holds.

use super::{Draft, Entry, Field, Group, Kind, Sheet, machine, task, tool};
use crate::catalog::{Fact, Source};
use crate::text::{Text, fields as text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Equipment {
    Machine,
    Tool,
}

/// A built-in machine or tool.
pub struct Preset {
    /// Stored, so it never changes.
    pub id: &'static str,
    pub name: Text,
    pub sheet: Sheet,
    /// Where its figures come from, by key.
    pub sources: Vec<(&'static str, Source)>,
}

impl Preset {
    pub fn new(id: &'static str, name: Text) -> Self {
        Self { id, name, sheet: Sheet::default(), sources: Vec::new() }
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

impl Equipment {
    pub const BOTH: [Self; 2] = [Self::Machine, Self::Tool];

    fn pick<T>(self, machine: T, tool: T) -> T {
        if self == Self::Machine { machine } else { tool }
    }

    pub fn title(self) -> Text {
        self.pick(text::MACHINE, text::TOOL)
    }

    pub fn groups(self) -> &'static [Group] {
        self.pick(machine::GROUPS, tool::GROUPS)
    }

    /// The first is what a new visitor sees.
    pub fn presets(self) -> &'static [Preset] {
        self.pick(&machine::PRESETS, &tool::PRESETS)
    }

    pub fn preset(self, id: &str) -> Option<&'static Preset> {
        self.presets().iter().find(|preset| preset.id == id)
    }

    /// The sheet of a new one.
    pub fn blank(self) -> Sheet {
        self.pick(Sheet::default as fn() -> Sheet, tool::blank)()
    }

    pub fn name(self) -> &'static Field {
        self.pick(&machine::NAME, &tool::NAME)
    }

    /// The id of the preset that a sheet was copied from.
    pub fn origin(self) -> &'static Field {
        self.pick(&machine::ORIGIN, &tool::ORIGIN)
    }

    /// The job's field for the id of the library entry in use.
    pub fn selection(self) -> &'static Field {
        self.pick(&task::MACHINE, &task::TOOL)
    }

    /// The figures in use that are still as their preset gave them.
    pub fn facts(self, draft: &Draft) -> Vec<Fact> {
        let sheet = draft.sheet(self.origin());
        let Some(preset) = self.preset(sheet.word(self.origin().key)) else { return Vec::new() };
        let fact = |field: &Field| {
            let (_, source) = preset.sources.iter().find(|(key, _)| *key == field.key)?;
            let entry =
                sheet.get(field.key).filter(|entry| Some(*entry) == preset.sheet.get(field.key))?;
            let values = match (&field.kind, entry) {
                (Kind::Number(spec), Entry::Number(value)) => vec![("", *value, spec.quantity)],
                (_, Entry::Numbers(steps)) => vec![
                    ("≥", *steps.first()?, field.quantity()),
                    ("≤", *steps.last()?, field.quantity()),
                ],
                _ => Vec::new(),
            };
            Some(Fact {
                topic: self.title(),
                name: field.label,
                values,
                source: *source,
                used: true,
            })
        };
        Group::all_fields(self.groups())
            .filter(|field| draft.counts(field))
            .filter_map(fact)
            .collect()
    }
}
