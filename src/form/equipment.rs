//! Machines and tools: what the user's library holds.

use std::sync::LazyLock;

use super::{Draft, Entry, Field, Group, Kind, Sheet, holes, machine, task, tool};
use crate::catalog::{Fact, Source};
use crate::text::{Locale, Text, fields as text, holes as words, page};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Equipment {
    Machine,
    Tool,
    Drill,
    HoleTool,
}

/// What differs between the kinds of equipment.
pub struct About {
    /// In storage keys, and with an `s` in library files, so it never changes.
    pub noun: &'static str,
    pub title: Text,
    pub new_name: Text,
    groups: &'static [Group],
    presets: &'static LazyLock<Vec<Preset>>,
    /// Its name, its origin, and the job's field that selects it.
    fields: [&'static Field; 3],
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
    pub const ALL: [Self; 4] = [Self::Machine, Self::Tool, Self::Drill, Self::HoleTool];
    pub const TURNING: &[Self] = &[Self::Machine, Self::Tool];

    pub fn about(self) -> About {
        let (noun, title, groups, presets, fields) = match self {
            Self::Machine => (
                "machine",
                text::MACHINE,
                machine::GROUPS,
                &machine::PRESETS,
                [&machine::NAME, &machine::ORIGIN, &task::MACHINE],
            ),
            Self::Tool => (
                "tool",
                text::TOOL,
                tool::GROUPS,
                &tool::PRESETS,
                [&tool::NAME, &tool::ORIGIN, &task::TOOL],
            ),
            Self::Drill => (
                "drill",
                words::DRILL,
                holes::DRILL_GROUPS,
                &holes::DRILLS,
                [&holes::DRILL_NAME, &holes::DRILL_ORIGIN, &holes::DRILL_IN_USE],
            ),
            Self::HoleTool => (
                "hole_tool",
                words::TOOL,
                holes::TOOL_GROUPS,
                &holes::TOOLS,
                [&holes::TOOL_NAME, &holes::TOOL_ORIGIN, &holes::TOOL_IN_USE],
            ),
        };
        About {
            noun,
            title,
            new_name: if self.is_machine() { page::NEW_MACHINE } else { page::NEW_TOOL },
            groups,
            presets,
            fields,
        }
    }

    pub fn is_machine(self) -> bool {
        matches!(self, Self::Machine | Self::Drill)
    }

    pub fn groups(self) -> &'static [Group] {
        self.about().groups
    }

    /// The first is what a new visitor sees.
    pub fn presets(self) -> &'static [Preset] {
        self.about().presets
    }

    pub fn preset(self, id: &str) -> Option<&'static Preset> {
        self.presets().iter().find(|preset| preset.id == id)
    }

    /// The sheet of a new one.
    pub fn blank(self) -> Sheet {
        if self.is_machine() { Sheet::default() } else { tool::blank() }
    }

    pub fn name(self) -> &'static Field {
        self.about().fields[0]
    }

    /// The id of the preset that a sheet was copied from.
    pub fn origin(self) -> &'static Field {
        self.about().fields[1]
    }

    /// The job's field for the id of the library entry in use.
    pub fn selection(self) -> &'static Field {
        self.about().fields[2]
    }

    /// The filled fields of a sheet in words, a line for each group.
    pub fn in_words(self, sheet: &Sheet, locale: Locale) -> Vec<String> {
        fn filled(fields: &[&Field], sheet: &Sheet, locale: Locale) -> String {
            let said = |field: &&Field| {
                let value = match field.kind {
                    Kind::Flag(_) => return field.is_set(sheet).then(|| field.heading(locale)),
                    Kind::Table(_, columns) => sheet
                        .rows(field.key)
                        .iter()
                        .map(|row| format!("({}) ", filled(columns, row, locale)))
                        .collect(),
                    _ => field.text(sheet, locale),
                };
                (!value.is_empty())
                    .then(|| format!("{}: {}", field.heading(locale), value.trim_end()))
            };
            fields.iter().filter_map(said).collect::<Vec<_>>().join("; ")
        }
        let line = |group: &Group| match (group.title, filled(group.fields, sheet, locale)) {
            (_, text) if text.is_empty() => None,
            (Some(title), text) => Some(format!("{}. {text}.", locale.say(title))),
            (None, text) => Some(text + "."),
        };
        self.groups().iter().filter_map(line).collect()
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
                topic: self.about().title,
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
