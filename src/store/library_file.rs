//! The library file: the user's machines and tools as JSON.

use serde_json::Value;

use super::words;
use crate::formats::{FILE_TOO_LARGE, encoding};
use crate::kit::form::{Equipment, Home, Sheet};
use crate::text::Locale;

const KIND: &str = "cutmode-library";
const FORMAT: u32 = 1;
/// More than a browser would store.
pub const MOST_BYTES: usize = 5_000_000;
/// Of each kind.
const MOST_ENTRIES: usize = 2000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Library(pub [Vec<Sheet>; Equipment::ALL.len()]);

/// Why a file or a link is not taken.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// With the most bytes.
    TooLarge(usize),
    TooManyEntries,
    NotText,
    Broken {
        line: usize,
    },
    NotALibrary,
    NotAJob,
    BrokenLink,
    Newer,
    BadField {
        entry: String,
        key: String,
    },
}

fn list_name(equipment: Equipment) -> String {
    format!("{}s", equipment.noun())
}

impl Library {
    pub fn of(&self, equipment: Equipment) -> &[Sheet] {
        &self.0[equipment as usize]
    }

    pub fn write(&self) -> String {
        let mut file = header(KIND, FORMAT);
        for equipment in Equipment::ALL {
            file[list_name(equipment).as_str()] = self.of(equipment).iter().map(to_json).collect();
        }
        format!("{file:#}\n")
    }

    /// Reads all of a file or none of it.
    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let file = json_of(bytes)?;
        check_kind(&file, KIND, FORMAT, Refusal::NotALibrary)?;
        check_keys(&file, KIND, &|key| {
            Equipment::ALL.into_iter().any(|kind| list_name(kind) == key)
        })?;
        let mut library = Self::default();
        for equipment in Equipment::ALL {
            library.0[equipment as usize] =
                entries(equipment, &file[list_name(equipment).as_str()])?;
        }
        Ok(library)
    }
}

pub(super) fn header(kind: &str, format: u32) -> Value {
    let mut file = Value::Null;
    (file["kind"], file["format"]) = (kind.into(), format.into());
    file
}

pub(super) fn to_json(sheet: &Sheet) -> Value {
    serde_json::to_value(sheet).unwrap_or_default()
}

pub(super) fn json_of(bytes: &[u8]) -> Result<Value, Refusal> {
    json_within(bytes, MOST_BYTES)
}

pub(super) fn json_within(bytes: &[u8], most: usize) -> Result<Value, Refusal> {
    if bytes.len() > most {
        return Err(Refusal::TooLarge(most));
    }
    let text = encoding::unicode(bytes.into()).or(Err(Refusal::NotText))?;
    serde_json::from_str(&text).map_err(|error| Refusal::Broken { line: error.line() })
}

/// Anything but an object of this kind is refused as `other`.
pub(super) fn check_kind(
    file: &Value,
    kind: &str,
    format: u32,
    other: Refusal,
) -> Result<(), Refusal> {
    match file["format"].as_f64().filter(|_| file["kind"] == kind) {
        Some(own) if own > f64::from(format) => Err(Refusal::Newer),
        Some(own) if own == f64::from(format) => Ok(()),
        _ => Err(other),
    }
}

/// `known` is for the keys other than the header's.
pub(super) fn check_keys(
    file: &Value,
    kind: &str,
    known: &dyn Fn(&str) -> bool,
) -> Result<(), Refusal> {
    let is_unknown = |key: &&String| *key != "kind" && *key != "format" && !known(key);
    match file.as_object().and_then(|fields| fields.keys().find(is_unknown)) {
        Some(key) => Err(Refusal::BadField { entry: kind.into(), key: key.clone() }),
        None => Ok(()),
    }
}

fn entries(equipment: Equipment, list: &Value) -> Result<Vec<Sheet>, Refusal> {
    match list {
        Value::Null => Ok(Vec::new()),
        Value::Array(list) if list.len() > MOST_ENTRIES => Err(Refusal::TooManyEntries),
        Value::Array(list) => list.iter().map(|fields| entry(equipment, fields)).collect(),
        _ => Err(Refusal::NotALibrary),
    }
}

fn entry(equipment: Equipment, fields: &Value) -> Result<Sheet, Refusal> {
    let name = fields[equipment.name().key].as_str().unwrap_or("?");
    sheet(Home::Of(equipment), name, fields, Refusal::NotALibrary)
}

/// `other` is the refusal of what is no object.
pub(super) fn sheet(
    home: Home,
    name: &str,
    fields: &Value,
    other: Refusal,
) -> Result<Sheet, Refusal> {
    let bad = |key: &str| Refusal::BadField { entry: name.into(), key: key.into() };
    let sheet = Sheet::of_json(fields).map_err(|key| key.map_or(other, bad))?;
    match super::sheets::misfit(home, &sheet) {
        Some(key) => Err(bad(key)),
        None => Ok(sheet),
    }
}

impl Refusal {
    pub fn message(&self, locale: Locale) -> String {
        match self {
            Self::TooLarge(most) => locale.fill(FILE_TOO_LARGE, &[&(most / 1_000_000).to_string()]),
            Self::TooManyEntries => locale.fill(words::FILE_TOO_MANY, &[&MOST_ENTRIES.to_string()]),
            Self::NotText => locale.say(words::FILE_NOT_TEXT).into(),
            Self::Broken { line } => locale.fill(words::FILE_BROKEN, &[&line.to_string()]),
            Self::NotALibrary => locale.say(words::FILE_NOT_LIBRARY).into(),
            Self::NotAJob => locale.say(words::NOT_A_JOB).into(),
            Self::BrokenLink => locale.say(words::BROKEN_LINK).into(),
            Self::Newer => locale.say(words::FILE_NEWER).into(),
            Self::BadField { entry, key } => locale.fill(words::FILE_BAD_FIELD, &[entry, key]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_cannot_be_taken_whole_is_refused_with_the_cause() {
        let file = |rest: &str| format!(r#"{{"kind": "cutmode-library", "format": {rest}}}"#);
        let bad =
            |entry: &str, key: &str| Refusal::BadField { entry: entry.into(), key: key.into() };
        for (text, refusal) in [
            ("{\n\"kind\":".to_owned(), Refusal::Broken { line: 2 }),
            ("[1]".to_owned(), Refusal::NotALibrary),
            (file("2"), Refusal::Newer),
            (file(r#"1, "machines": [3]"#), Refusal::NotALibrary),
            (file(r#"1, "lathes": []"#), bad(KIND, "lathes")),
            (file(r#"1, "machines": [{"name": "A", "rpm_top": 5}]"#), bad("A", "rpm_top")),
            (file(r#"1, "machines": [{"name": "A", "rpm_max": "5"}]"#), bad("A", "rpm_max")),
            (file(r#"1, "tools": [{"name": "T", "bands": [{"z": 1}]}]"#), bad("T", "bands")),
            (file(&format!("1, \"tools\": [{}{{}}]", "{},".repeat(2000))), Refusal::TooManyEntries),
            (" ".repeat(MOST_BYTES + 1), Refusal::TooLarge(MOST_BYTES)),
        ] {
            assert_eq!(Library::read(text.as_bytes()), Err(refusal));
        }
    }
}
