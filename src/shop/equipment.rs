//! Machines and tools: what the user's library holds.

use std::sync::LazyLock;

use super::{Preset, control, drill, hole_tool, machine, other_tools, supplied, tool, words};
use crate::catalog::Fact;
use crate::kit::form::{Draft, Entry, Equipment, Field, Group, Home, Kind, Sheet};
use crate::text::{Locale, Text};

/// What differs between the kinds of equipment.
pub struct About {
    pub title: Text,
    pub new_name: Text,
    /// The title of the fold that holds all but its first groups.
    pub more: Text,
    /// How many of its groups stand in sight.
    pub in_sight: usize,
    groups: &'static [Group],
    presets: &'static LazyLock<Vec<Preset>>,
    name: &'static Field,
    origin: &'static Field,
    selection: &'static Field,
}

static SELECTIONS: [Field; 4] = [
    Field::hidden(Home::Job, "machine"),
    Field::hidden(Home::Job, "tool"),
    Field::hidden(Home::Job, "drill"),
    Field::hidden(Home::Job, "hole_tool"),
];

static MACHINE: About = About {
    title: words::MACHINE,
    new_name: words::NEW_MACHINE,
    more: words::MORE_OF_MACHINE,
    in_sight: 0,
    groups: machine::GROUPS,
    presets: &machine::PRESETS,
    name: &machine::NAME,
    origin: &machine::ORIGIN,
    selection: &SELECTIONS[0],
};
static TOOL: About = About {
    title: words::TOOL,
    new_name: words::NEW_TOOL,
    more: words::MORE_OF_TOOL,
    in_sight: 1,
    groups: tool::GROUPS,
    presets: &tool::PRESETS,
    name: &tool::NAME,
    origin: &tool::ORIGIN,
    selection: &SELECTIONS[1],
};
static DRILL: About = About {
    title: words::DRILL,
    groups: drill::GROUPS,
    presets: &drill::PRESETS,
    name: &drill::NAME,
    origin: &drill::ORIGIN,
    selection: &SELECTIONS[2],
    ..MACHINE
};
static HOLE_TOOL: About = About {
    title: words::HOLE_TOOL,
    in_sight: 0,
    groups: hole_tool::GROUPS,
    presets: &hole_tool::PRESETS,
    name: &hole_tool::NAME,
    origin: &hole_tool::ORIGIN,
    selection: &SELECTIONS[3],
    ..TOOL
};

impl Equipment {
    pub fn about(self) -> &'static About {
        match self {
            Self::Machine => &MACHINE,
            Self::Tool => &TOOL,
            Self::Drill => &DRILL,
            Self::HoleTool => &HOLE_TOOL,
        }
    }

    pub fn groups(self) -> &'static [Group] {
        self.about().groups
    }

    /// Every field of its sheet.
    pub fn fields(self) -> Vec<&'static Field> {
        let beside = match self {
            Self::Machine => control::FIELDS.to_vec(),
            Self::Tool => [&other_tools::FIELDS[..], &supplied::FIELDS].concat(),
            Self::Drill | Self::HoleTool => Vec::new(),
        };
        Group::all_fields(self.groups()).chain(beside).chain([self.name(), self.origin()]).collect()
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
        self.about().name
    }

    /// The id of the preset that a sheet was copied from.
    pub fn origin(self) -> &'static Field {
        self.about().origin
    }

    /// The job's field for the id of the library entry in use.
    pub fn selection(self) -> &'static Field {
        self.about().selection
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
