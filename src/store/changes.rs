//! Differences between two states, field by field. They carry both undo and another tab's edits.

use super::{Sheets, Slot};
use crate::kit::form::{Entry, Sheet};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes(Vec<(Slot, Change)>);

#[derive(Clone, Debug, PartialEq)]
enum Change {
    Add(Sheet),
    Remove,
    Set(String, Option<Entry>),
}

impl Changes {
    pub(super) fn between(old: &Sheets, new: &Sheets) -> Self {
        let mut changes = Vec::new();
        for (slot, _) in old.iter().filter(|(slot, _)| !new.contains_key(slot)) {
            changes.push((slot.clone(), Change::Remove));
        }
        for (slot, sheet) in new.iter() {
            let Some(before) = old.get(slot) else {
                changes.push((slot.clone(), Change::Add(sheet.clone())));
                continue;
            };
            let dropped = before.0.iter().filter(|(key, _)| sheet.get(key).is_none());
            for (key, _) in
                sheet.0.iter().filter(|(key, own)| before.get(key) != Some(*own)).chain(dropped)
            {
                changes.push((slot.clone(), Change::Set(key.clone(), sheet.get(key).cloned())));
            }
        }
        Self(changes)
    }

    /// Fields that these changes do not name stay as they are now.
    pub(super) fn apply(self, sheets: &mut Sheets) {
        for (slot, change) in self.0 {
            match (change, sheets.get_mut(&slot)) {
                (Change::Add(sheet), _) => drop(sheets.insert(slot, sheet)),
                (Change::Remove, _) => drop(sheets.remove(&slot)),
                (Change::Set(key, Some(entry)), Some(sheet)) => sheet.set(&key, entry),
                (Change::Set(key, None), Some(sheet)) => sheet.remove(&key),
                (Change::Set(..), None) => {}
            }
        }
    }

    /// Those to the job, and the rest.
    pub(super) fn split_off_job(self) -> (Self, Self) {
        let (of_job, others) = self.0.into_iter().partition(|(slot, _)| slot.is_of_the_job());
        (Self(of_job), Self(others))
    }

    pub fn then(mut self, later: Self) -> Self {
        self.0.extend(later.0);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
