//! The backup file: all that the browser keeps, under the keys that it is kept by.

use serde_json::{Map, Value};

use super::library_file::{self as file, Refusal};
use super::{Desk, Imported, Pick, Sheets, Slot};
use crate::kit::form::{Equipment, Home, Sheet};

const KIND: &str = "cutmode-backup";
const FORMAT: u32 = 1;
const SHEETS: &str = "sheets";
/// More than a browser's storage comes to in UTF-8.
pub const MOST_BYTES: usize = 30_000_000;
/// Of all kinds together.
const MOST_SHEETS: usize = 10_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Backup(Desk);

impl Backup {
    pub fn of(desk: Desk) -> Self {
        Self(desk)
    }

    pub fn write(&self) -> String {
        let sheets = self.0.sheets.iter().map(|(slot, sheet)| (slot.key(), file::to_json(sheet)));
        let mut all = file::header(KIND, FORMAT);
        all[SHEETS] = Map::from_iter(sheets).into();
        format!("{all}\n")
    }

    /// Reads all of a file or none of it. It is nothing if the file is of another kind.
    pub fn read(bytes: &[u8]) -> Result<Option<Self>, Refusal> {
        let all = file::json_within(bytes, MOST_BYTES)?;
        if all["kind"] != KIND {
            return Ok(None);
        }
        file::check_kind(&all, KIND, FORMAT, Refusal::NotALibrary)?;
        file::check_keys(&all, KIND, &|key| key == SHEETS)?;
        let stored = all[SHEETS].as_object().filter(|own| own.len() <= MOST_SHEETS);
        let sheets =
            stored.ok_or(Refusal::NotALibrary)?.iter().map(|(key, fields)| sheet(key, fields));
        let mut desk = Desk { sheets: sheets.collect::<Result<Sheets, _>>()? };
        desk.complete();
        Ok(Some(Self(desk)))
    }
}

fn sheet(key: &str, fields: &Value) -> Result<(Slot, Sheet), Refusal> {
    let bad = |entry: &str, key: &str| Refusal::BadField { entry: entry.into(), key: key.into() };
    let slot = Slot::of_key(key).ok_or_else(|| bad(SHEETS, key))?;
    let sheet =
        Sheet::of_json(fields).map_err(|own| own.map_or(bad(SHEETS, key), |own| bad(key, own)))?;
    match slot.misfit(&sheet) {
        Some(field) => Err(bad(key, field)),
        None => Ok((slot, sheet)),
    }
}

impl Desk {
    /// Takes a backup's settings and current job, and adds the machines, tools and kept jobs that
    /// are not here yet. None of those that are here is overwritten.
    pub fn restore(
        &mut self,
        Backup(from): &Backup,
        new_id: &mut dyn FnMut() -> String,
    ) -> Imported {
        let mut imported = self.import(&from.library(), new_id);
        for (slot, sheet) in &from.sheets {
            match slot {
                Slot::Saved(..) => {}
                Slot::Kept(_) => self.import_job(sheet, new_id(), &mut imported),
                _ => drop(self.sheets.insert(slot.clone(), sheet.clone())),
            }
        }
        for kind in Equipment::ALL {
            let in_use = from.sheet(Home::Of(kind));
            let id = self
                .imported_as(kind, in_use)
                .filter(|_| matches!(from.picked(kind), Pick::Saved(_)));
            self.pick(kind, &id.map_or(Pick::Changed, Pick::Saved));
        }
        imported
    }
}
