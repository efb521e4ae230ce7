//! Adding to and taking from the user's library. Nothing here overwrites an entry.

use super::{Desk, Pick, Slot};
use crate::calculators::Done;
use crate::kit::form::{Entry, Equipment, Home, Sheet};
use crate::store::library_file::Library;
use crate::text::fill;

/// What an import did.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Imported {
    pub added: usize,
    pub already_here: usize,
    /// The new names of entries whose names were taken.
    pub renamed: Vec<String>,
}

impl Desk {
    /// The library's entries with their ids, by name.
    pub fn saved(&self, equipment: Equipment) -> Vec<(&str, &Sheet)> {
        let entries = self.sheets.iter().filter_map(|(slot, sheet)| match slot {
            Slot::Saved(kind, id) if *kind == equipment => Some((id.as_str(), sheet)),
            _ => None,
        });
        let mut entries: Vec<_> = entries.collect();
        entries.sort_unstable_by_key(|&(id, sheet)| (sheet.word(equipment.name().key), id));
        entries
    }

    /// Stores `sheet` under `name`, or under `name (2)` and so on if that is taken.
    fn add(&mut self, equipment: Equipment, id: String, name: &str, sheet: Sheet) -> String {
        let saved = self.saved(equipment);
        let taken = |name: &str| saved.iter().any(|(_, s)| s.word(equipment.name().key) == name);
        let name = free_name(name, &taken);
        self.sheets
            .insert(Slot::Saved(equipment, id), sheet.with(equipment.name(), Entry::word(&name)));
        name
    }

    /// Adds an entry under an `id` that no tab has used, and picks it.
    pub fn create(&mut self, equipment: Equipment, id: String, name: &str, sheet: Sheet) {
        self.add(equipment, id.clone(), name, sheet);
        self.pick(equipment, &Pick::Saved(id));
    }

    /// Carries out what a calculator's button asks, other than a download. It gives what to say.
    pub fn take(&mut self, done: Done, new_id: String) -> Option<String> {
        match done {
            Done::Entries(entries, said) => {
                self.sheet_mut(Home::Job).0.extend(entries.0);
                Some(said)
            }
            Done::Tool { name, sheet, said } => {
                let name = self.add(Equipment::Tool, new_id.clone(), &name, sheet);
                self.pick(Equipment::Tool, &Pick::Saved(new_id));
                Some(fill(&said, &[&name]))
            }
            Done::Tuned { name, sheet, entries, said } => {
                self.sheet_mut(Home::Job).0.extend(entries.0);
                if !matches!(self.picked(Equipment::Tool), Pick::Saved(_)) {
                    return self.take(Done::Tool { name, sheet, said }, new_id);
                }
                let said = fill(&said, &[sheet.word(Equipment::Tool.name().key)]);
                *self.sheet_mut(Home::Of(Equipment::Tool)) = sheet;
                Some(said)
            }
            Done::Download(_) => None,
        }
    }

    /// Deletes the entry in use. The job goes back to its own machine or tool.
    pub fn delete(&mut self, equipment: Equipment) {
        if let slot @ Slot::Saved(..) = self.slot(Home::Of(equipment)) {
            self.sheets.remove(&slot);
            self.pick(equipment, &Pick::Changed);
        }
    }

    pub fn library(&self) -> Library {
        Library(
            Equipment::ALL.map(|equipment| {
                self.saved(equipment).into_iter().map(|(_, s)| s.clone()).collect()
            }),
        )
    }

    /// Adds the entries of `library` that are not here yet.
    pub fn import(&mut self, library: &Library, new_id: &mut dyn FnMut() -> String) -> Imported {
        let (here, mut imported) = (self.library(), Imported::default());
        for equipment in Equipment::ALL {
            let key = equipment.name().key;
            for sheet in library.of(equipment) {
                let name = sheet.word(key);
                if here.of(equipment).iter().any(|other| is_import_of(other, sheet, key)) {
                    imported.already_here += 1;
                    continue;
                }
                let given = self.add(equipment, new_id(), name, sheet.clone());
                imported.added += 1;
                imported.renamed.extend(Some(given).filter(|given| given != name));
            }
        }
        imported
    }

    /// The id of the entry that an import has made of `sheet`, or has found to be here.
    pub(super) fn imported_as(&self, equipment: Equipment, sheet: &Sheet) -> Option<String> {
        let is_it = |(_, own): &(&str, &Sheet)| is_import_of(own, sheet, equipment.name().key);
        self.saved(equipment).into_iter().find(is_it).map(|(id, _)| id.into())
    }
}

/// Whether it is the same, but for a number that an import may have added to the name at `key`.
pub(super) fn is_import_of(here: &Sheet, sheet: &Sheet, key: &str) -> bool {
    let suffix = here.word(key).strip_prefix(sheet.word(key));
    suffix.is_some_and(is_numbering) && unnamed(here, key).eq(unnamed(sheet, key))
}

/// `name`, or `name (2)` and so on if that is taken.
pub(super) fn free_name(name: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
    let (mut free, mut count) = (name.to_owned(), 1);
    while is_taken(&free) {
        count += 1;
        free = format!("{name} ({count})");
    }
    free
}

fn is_numbering(suffix: &str) -> bool {
    let number = suffix.strip_prefix(" (").and_then(|rest| rest.strip_suffix(')'));
    suffix.is_empty() || number.is_some_and(|number| number.parse::<u32>().is_ok())
}

fn unnamed<'a>(
    sheet: &'a Sheet,
    name_key: &'a str,
) -> impl Iterator<Item = (&'a String, &'a Entry)> {
    sheet.0.iter().filter(move |(key, _)| *key != name_key)
}
