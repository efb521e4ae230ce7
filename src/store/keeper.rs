//! Keeps the desk and the browser's storage in step.
//!
//! Each edit first takes in what other tabs have stored, and then writes only the sheets that it
//! changed. A key that cannot be read is never written to or removed unasked.

use std::collections::BTreeMap;

use super::settings::Region;
use super::{Changes, Desk, Offer, Sheets, Slot};
use crate::kit::form::{Equipment, Sheet};

const FORMAT: u32 = 1;
const PREFIX: &str = "cutmode.";

/// A store of text by key, such as `localStorage`.
pub trait Shelf {
    fn keys(&self) -> Vec<String>;
    fn read(&self, key: &str) -> Option<String>;
    /// Whether it was stored.
    fn write(&self, key: &str, text: &str) -> bool;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keeping {
    Everything,
    Denied,
    Full,
}

pub struct Keeper<S> {
    shelf: Option<S>,
    desk: Desk,
    keeping: Keeping,
    /// Our keys as last read: the text, and the sheet in it if it is readable.
    seen: BTreeMap<String, (String, Option<(Slot, Sheet)>)>,
    /// The sheets that are in force in `seen`.
    stored: Sheets,
    /// The user's own job, while the desk holds one from a link. That one is never stored.
    set_aside: Option<Sheets>,
    offer: Option<Offer>,
}

impl<S: Shelf> Keeper<S> {
    /// Without a shelf the desk lives in memory alone.
    pub fn open(shelf: Option<S>) -> Self {
        let keeping = if shelf.is_some() { Keeping::Everything } else { Keeping::Denied };
        let (seen, stored) = Default::default();
        let mut keeper = Self {
            shelf,
            desk: Desk::default(),
            keeping,
            seen,
            stored,
            set_aside: None,
            offer: None,
        };
        keeper.refresh();
        keeper
    }

    /// Suits a first visit to its region. Whoever has stored anything keeps what they had.
    pub fn welcome(&mut self, region: Region) {
        if self.seen.is_empty() {
            self.desk.welcome(region);
        }
    }

    pub fn desk(&self) -> &Desk {
        &self.desk
    }

    pub fn keeping(&self) -> Keeping {
        self.keeping
    }

    /// Takes in what other tabs have stored.
    pub fn refresh(&mut self) {
        let changes = self.read();
        if !changes.is_empty() {
            self.swap_jobs();
            self.desk.apply(changes);
            self.swap_jobs();
        }
    }

    fn swap_jobs(&mut self) {
        if let Some(aside) = self.set_aside.take() {
            self.set_aside = Some(self.job());
            self.desk.sheets.extend(aside);
        }
    }

    fn job(&self) -> Sheets {
        let mut job = self.desk.sheets.clone();
        job.retain(|slot, _| slot.is_of_the_job());
        job
    }

    pub fn is_visiting(&self) -> bool {
        self.set_aside.is_some()
    }

    /// Sets the user's job aside, and lets `open` change a copy of it.
    pub fn visit(&mut self, open: impl FnOnce(&mut Desk)) {
        self.leave();
        self.set_aside = Some(self.job());
        open(&mut self.desk);
        self.desk.detach_from_library();
    }

    /// Brings the user's own job back.
    pub fn leave(&mut self) {
        self.desk.sheets.extend(self.set_aside.take().unwrap_or_default());
    }

    /// Makes the visiting job the user's own, and gives what undoes that.
    pub fn adopt(&mut self) -> Changes {
        self.refresh();
        let visiting = self.desk.sheets.clone();
        self.leave();
        self.edit(|desk| desk.undoably(|desk| desk.sheets = visiting))
    }

    pub fn edit<T>(&mut self, edit: impl FnOnce(&mut Desk) -> T) -> T {
        self.refresh();
        let result = edit(&mut self.desk);
        self.offer.iter().for_each(|offer| self.desk.offer(offer));
        self.write();
        result
    }

    /// Makes an edit for a host page, whose tools then outlast every other edit. It lets go of the
    /// shelf first, so that nothing of this is stored.
    pub fn configure(&mut self, offer: Offer, edit: impl FnOnce(&mut Desk)) {
        (self.shelf, self.offer) = (None, Some(offer));
        self.edit(edit);
    }

    pub fn offer(&self) -> Option<&Offer> {
        self.offer.as_ref()
    }

    /// The keys and texts that are damaged or from a newer version.
    pub fn unreadable(&self) -> Vec<(&str, &str)> {
        let unreadable = self.seen.iter().filter(|(_, (_, sheet))| sheet.is_none());
        unreadable.map(|(key, (text, _))| (key.as_str(), text.as_str())).collect()
    }

    pub fn discard_unreadable(&mut self) {
        if let Some(shelf) = &self.shelf {
            self.unreadable().iter().for_each(|(key, _)| shelf.remove(key));
        }
        self.refresh();
    }

    /// Reads the shelf, and gives what has changed on it.
    fn read(&mut self) -> Changes {
        let Some(shelf) = &self.shelf else { return Changes::default() };
        let (mut before, mut differs) = (std::mem::take(&mut self.seen), false);
        for key in shelf.keys().into_iter().filter(|key| key.starts_with(PREFIX)) {
            let Some(text) = shelf.read(&key) else { continue };
            let known = before.remove(&key).filter(|(old, _)| *old == text);
            differs |= known.is_none();
            let sheet = known.map_or_else(|| decode(&key, &text), |(_, sheet)| sheet);
            self.seen.insert(key, (text, sheet));
        }
        if !differs && before.is_empty() {
            return Changes::default();
        }
        // Reversed, so that of two keys for one slot the first wins.
        let mut now = Sheets::new();
        for (slot, sheet) in self.seen.iter().rev().filter_map(|(_, (_, sheet))| sheet.clone()) {
            now.insert(slot, sheet);
        }
        let changes = Changes::between(&self.stored, &now);
        self.stored = now;
        changes
    }

    fn write(&mut self) {
        let Some(shelf) = &self.shelf else { return };
        let mut has_removed = false;
        for (key, (_, sheet)) in self.seen.iter() {
            if sheet.as_ref().is_some_and(|(slot, _)| !self.desk.sheets.contains_key(slot)) {
                shelf.remove(key);
                has_removed = true;
            }
        }
        self.keeping = Keeping::Everything;
        for (slot, sheet) in self.desk.sheets.iter() {
            if self.stored.get(slot) == Some(sheet)
                || (self.set_aside.is_some() && slot.is_of_the_job())
            {
                continue;
            }
            let (key, fields) =
                (self.key_for(slot), serde_json::to_string(sheet).unwrap_or_default());
            let text = format!("{{\"format\":{FORMAT},\"fields\":{fields}}}");
            if shelf.write(&key, &text) {
                // So that it is not parsed again at the next reading.
                self.seen.insert(key, (text, Some((slot.clone(), sheet.clone()))));
                self.stored.insert(slot.clone(), sheet.clone());
            } else {
                self.keeping = Keeping::Full;
            }
        }
        if has_removed {
            self.refresh();
        }
    }

    /// Where the slot is stored now; else its own key or, if something unreadable lies there, the
    /// first free one of `key~1`, `key~2` and so on.
    fn key_for(&self, slot: &Slot) -> String {
        let holds_it =
            |sheet: &Option<(Slot, Sheet)>| sheet.as_ref().is_some_and(|(s, _)| s == slot);
        if let Some((key, _)) = self.seen.iter().find(|(_, (_, sheet))| holds_it(sheet)) {
            return key.clone();
        }
        let own = key_of(slot);
        let mut keys = [own.clone()].into_iter().chain((1..).map(|count| format!("{own}~{count}")));
        keys.find(|key| !self.seen.contains_key(key)).unwrap_or_default()
    }
}

fn key_of(slot: &Slot) -> String {
    match slot {
        Slot::Settings => format!("{PREFIX}settings"),
        Slot::Job => format!("{PREFIX}job"),
        Slot::Kept(id) => format!("{PREFIX}kept.{id}"),
        Slot::Loose(equipment) => format!("{PREFIX}job.{}", equipment.noun()),
        Slot::Saved(equipment, id) => format!("{PREFIX}{}.{id}", equipment.noun()),
    }
}

fn decode(key: &str, text: &str) -> Option<(Slot, Sheet)> {
    let key = key.split('~').next()?;
    let id = key.rsplit('.').next().filter(|id| !id.is_empty())?;
    let equipment = Equipment::ALL.map(|e| [Slot::Loose(e), Slot::Saved(e, id.into())]);
    let mut slots = [Slot::Settings, Slot::Job, Slot::Kept(id.into())]
        .into_iter()
        .chain(equipment.into_iter().flatten());
    let slot = slots.find(|slot| key_of(slot) == key)?;
    let record: serde_json::Value = serde_json::from_str(text).ok()?;
    let fields = Sheet::of_json(&record["fields"]).ok()?;
    let is_ours = record["format"] == FORMAT && record.as_object()?.len() == 2;
    (is_ours && slot.takes(&fields)).then_some((slot, fields))
}
