//! From a supplier's spreadsheet to the snippet for their page.

mod columns;
mod lines;
mod snippet;
#[cfg(test)]
mod tests;
pub mod words;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use self::columns::{Columns, Role};
pub use self::snippet::Look;
use super::{Configuration, printed};
use crate::calculators::{Calculator, best, feed};
use crate::formats::{self, tables};
use crate::job::problems;
use crate::kit::report::{Note, Tone};
use crate::shop::supplied::ROWS;
use crate::text::{Locale, Text};

/// A top feed under this, in mm/rev, is more likely in inches.
const FINEST_USUAL_FEED: f64 = 0.03;
/// Lines that a note lists.
const MOST_LISTED: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ToolKind {
    Insert,
    Blade,
    Drill,
}

/// What a table holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Built {
    pub kind: ToolKind,
    /// JSON that is safe inside a `<script>`.
    pub tools: String,
    pub notes: Vec<Note>,
}

impl ToolKind {
    /// Those that the builder offers. The first is the usual one.
    pub fn calculators(self) -> Vec<&'static Calculator> {
        match self {
            Self::Insert => vec![&best::TURNING, &best::FACING, &feed::CALCULATOR],
            Self::Blade => vec![&best::GROOVING],
            Self::Drill => vec![&best::DRILLING],
        }
    }
}

/// Reads every sheet that has the columns, or says why not. A figure without a unit is in the locale's.
pub fn build(bytes: Vec<u8>, locale: Locale) -> Result<Built, String> {
    let sheets = tables::cells(bytes).map_err(|trouble| formats::describe(&trouble, locale))?;
    let (mut tools, mut notes, mut kind) = (Vec::new(), Vec::new(), None);
    for sheet in &sheets {
        let in_sheet = |text: String| match sheets.len() {
            1 => text,
            _ => locale.fill(words::IN_SHEET, &[&sheet.name, &text]),
        };
        let Some(columns) = Columns::find(&sheet.rows, locale).map_err(in_sheet)? else {
            notes.push(Tone::Caution.note(in_sheet(locale.say(words::LEFT_OUT).into())));
            continue;
        };
        if *kind.get_or_insert(columns.kind) != columns.kind {
            return Err(in_sheet(locale.say(words::OTHER_KIND).into()));
        }
        let (found, skipped) = lines::read(&sheet.rows, &columns, locale).map_err(in_sheet)?;
        for (line, tool) in found {
            check(&tool, columns.kind, locale)
                .and_then(|()| join(&mut tools, tool, locale))
                .map_err(|why| in_sheet(locale.fill(words::AT_LINE, &[&line.to_string(), &why])))?;
        }
        let said = assumed(&columns, &skipped, locale).into_iter();
        notes.extend(said.map(|text| Tone::Caution.note(in_sheet(text))));
    }
    let kind = kind.ok_or_else(|| locale.say(words::NO_COLUMNS))?;
    if tools.is_empty() {
        return Err(locale.say(words::NO_TOOLS).into());
    }
    let message = json!({ "calculator": kind.calculators()[0].id, "tools": tools });
    Configuration::read(&message.to_string()).map_err(|fault| problems::for_program(&fault))?;

    let rows = Vec::from_iter(tools.iter().flat_map(rows_of));
    let counts = [tools.len(), rows.len()].map(|count| count.to_string());
    notes.insert(0, Tone::Plain.note(locale.fill(words::READ, &[&counts[0], &counts[1]])));
    if rows.iter().all(|row| row["feed_mm_rev"][1].as_f64() < Some(FINEST_USUAL_FEED)) {
        notes.push(Tone::Caution.note(locale.say(words::LIKE_INCHES)));
    }
    Ok(Built { kind, tools: snippet::written(&tools), notes })
}

fn rows_of(tool: &Value) -> &[Value] {
    tool[ROWS.path].as_array().map_or(&[], Vec::as_slice)
}

/// As a frame would, with the column's name in place of the field's.
fn check(tool: &Value, kind: ToolKind, locale: Locale) -> Result<(), String> {
    let mut tool = tool.clone();
    tool.as_object_mut()
        .into_iter()
        .for_each(|own| own.retain(|key, _| key != "id" && key != "name"));
    printed::read(&tool, kind.calculators()[0]).map(drop).map_err(|fault| {
        let key = fault.column.as_deref().unwrap_or(&fault.field);
        let name =
            Role::ALL.iter().find(|own| own.key() == key).map_or(key, |own| locale.say(own.name()));
        format!("{name}: {}", problems::describe(&fault, locale, &str::to_owned))
    })
}

/// Adds a tool with one row of figures, or that row to the tool of its id.
fn join(tools: &mut Vec<Value>, mut tool: Value, locale: Locale) -> Result<(), String> {
    let Some(known) = tools.iter_mut().rfind(|own| own["id"] == tool["id"]) else {
        tools.push(tool);
        return Ok(());
    };
    let (row, mut rows) = (tool[ROWS.path][0].take(), rows_of(known).to_vec());
    let is_for_same =
        |other: &Value| ["group", "material", "hardness"].iter().all(|key| other[key] == row[key]);
    if rows.iter().any(is_for_same) {
        return Err(locale.say(words::GROUP_TWICE).into());
    }
    rows.push(row);
    (known[ROWS.path], tool[ROWS.path]) = (rows.clone().into(), rows.into());
    if *known == tool { Ok(()) } else { Err(locale.say(words::NAME_TWICE).into()) }
}

fn assumed(columns: &Columns, skipped: &[usize], locale: Locale) -> Vec<String> {
    let listed = |text: Text, items: Vec<String>| {
        let more = (items.len() > MOST_LISTED).then(|| "…".to_owned());
        let shown = Vec::from_iter(items.into_iter().take(MOST_LISTED).chain(more));
        (!shown.is_empty()).then(|| locale.fill(text, &[&shown.join("; ")]))
    };
    let units = columns
        .without_unit()
        .map(|(role, quantity)| locale.heading(locale.say(role.name()), quantity));
    let said = [
        listed(words::UNITS_ASSUMED, units.collect()),
        (!columns.has(Role::Life))
            .then(|| locale.fill(words::LIFE_ASSUMED, &[&lines::USUAL_LIFE.to_string()])),
        listed(words::SKIPPED, skipped.iter().map(usize::to_string).collect()),
        listed(words::UNUSED, columns.unused.clone()),
    ];
    said.into_iter().flatten().collect()
}
