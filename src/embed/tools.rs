//! A supplier's list of tools, and those of them that are given as the laws of a job's setup.

use serde_json::Value;

use super::printed;
use crate::calculators::Calculator;
use crate::job::problems::describe;
use crate::job::read::Object;
use crate::job::spec::Count;
use crate::job::{Fault, Problem, Setup, at_path};
use crate::kit::form::{Entry, Equipment, Field, Group, Kind, Sheet};
use crate::shop::{catalogued, supplied};
use crate::text::Locale;

const TOOLS: Count = Count { path: "tools", min: 0, max: 1000 };
/// Characters of an id or a name.
const LONGEST: usize = 200;

/// Each with its id.
pub fn read(message: &mut Object, calculator: &Calculator) -> Result<Vec<(String, Sheet)>, Fault> {
    let tools = message.optional_list(&TOOLS, |_, tool| {
        tool_of(tool.clone(), calculator).map_err(|fault| {
            let place = fault.place();
            let within = place.strip_prefix("setup").unwrap_or(&place).trim_start_matches('.');
            let problem = match &fault.problem {
                Problem::UnknownField(known) if known.contains(&"machine") => {
                    Problem::NotOfThisTool
                }
                _ => Problem::Refused(describe(&fault, Locale::default(), &|path| {
                    path.replace("setup.", "")
                })),
            };
            let whole = Fault::new(TOOLS.path, problem);
            if within.is_empty() { whole } else { whole.in_column(within) }
        })
    })?;
    let tools = tools.unwrap_or_default();
    match (0..tools.len()).find(|&row| tools[..row].iter().any(|(id, _)| *id == tools[row].0)) {
        Some(row) => {
            Err(Fault::new(TOOLS.path, Problem::NotA("unique")).in_row(row).in_column("id"))
        }
        None => Ok(tools),
    }
}

fn tool_of(mut setup: Value, calculator: &Calculator) -> Result<(String, Sheet), Fault> {
    let fields =
        setup.as_object_mut().ok_or_else(|| Fault::new("setup", Problem::NotA("an object")))?;
    let mut word = |key: &'static str| match fields.remove(key) {
        Some(Value::String(word)) if !word.trim().is_empty() && word.chars().count() <= LONGEST => {
            Ok(word)
        }
        _ => Err(Fault::new(key, Problem::NotA("text of 1 to 200 characters"))),
    };
    let (id, name) = (word("id")?, word("name")?);
    let kind = calculator.tool_kind();
    let sheet = if printed::is_printed(&setup) {
        printed::read(&setup, calculator)?
    } else if calculator.other_tool.is_some() {
        return Err(Fault::new(supplied::ROWS.path, Problem::Missing));
    } else {
        of_laws(setup, kind)?
    };
    Ok((id, sheet.with(kind.name(), Entry::Word(name))))
}

fn of_laws(mut setup: Value, kind: Equipment) -> Result<Sheet, Fault> {
    let checked = Setup::read(&setup)?;
    if checked.speed_law.is_none() {
        return Err(Fault::new("speed_law", Problem::Missing));
    } else if kind == Equipment::Tool && checked.force_law.is_none() {
        return Err(Fault::new("force_law", Problem::Missing));
    }

    let mut sheet = Sheet::default();
    for field in
        Group::all_fields(kind.groups()).filter(|field| !catalogued::ANCHOR.contains(field))
    {
        if let Some(path) = field.path().strip_prefix("setup.") {
            take(field, at_path(&mut setup, path), &mut sheet);
        }
    }
    // A figure that no field holds would be ignored, and the answer wrong.
    match left_over(&setup) {
        Some(path) => Err(Fault::new(&path, Problem::NotOfThisTool)),
        None => Ok(sheet),
    }
}

/// Moves a checked value onto the sheet.
fn take(field: &Field, value: &mut Value, sheet: &mut Sheet) {
    let entry = match (&field.kind, value) {
        (Kind::Table(_, columns), Value::Array(rows)) => {
            let row = |row: &mut Value| {
                let mut cells = Sheet::default();
                columns.iter().for_each(|column| take(column, &mut row[column.key], &mut cells));
                // Zero is what an absent `q` means.
                if row["q"].as_f64() == Some(0.0) {
                    row["q"].take();
                }
                cells
            };
            Some(Entry::rows(rows.iter_mut().map(row).collect()))
        }
        (Kind::Flag(_), value) => value.take().as_bool().map(Entry::Flag),
        (_, value) => value.take().as_f64().map(Entry::Number),
    };
    entry.into_iter().for_each(|entry| sheet.set(field.key, entry));
}

/// The path of the first value that is not null.
fn left_over(value: &Value) -> Option<String> {
    match value {
        Value::Null => None,
        Value::Object(fields) => {
            fields.iter().find_map(|(key, value)| Some(format!(".{key}{}", left_over(value)?)))
        }
        Value::Array(items) => items
            .iter()
            .enumerate()
            .find_map(|(row, item)| Some(format!("[{row}]{}", left_over(item)?))),
        _ => Some(String::new()),
    }
}
