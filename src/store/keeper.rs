//! Keeps the desk and the browser's storage in step.
//!
//! Each edit first takes in the library and the settings that other tabs have stored, and then
//! writes only the sheets that it changed. Each tab has a job of its own. A key that cannot be read
//! is never written to or removed unasked.

use std::collections::BTreeMap;

use super::backup::Backup;
use super::settings::Region;
use super::slot::{PREFIX, decode, encode};
use super::tab::TabCopy;
use super::{Changes, Desk, Offer, Sheets, Shelf, Slot};
use crate::calculators::{CALCULATORS, Calculator};
use crate::kit::form::{Equipment, Sheet};
use crate::shop::cut;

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
    tab: TabCopy<S>,
    /// This tab's job as it was when it was last stored or opened.
    last_job: Sheets,
    /// The calculator that the tab shows.
    pub page: &'static Calculator,
}

impl<S: Shelf> Keeper<S> {
    /// `shelf` is shared by all tabs, and without it the desk lives in memory alone.
    pub fn open(shelf: Option<S>, of_tab: Option<S>) -> Self {
        let keeping = if shelf.is_some() { Keeping::Everything } else { Keeping::Denied };
        let (seen, stored, last_job) = Default::default();
        let mut keeper = Self {
            shelf,
            desk: Desk::default(),
            keeping,
            seen,
            stored,
            set_aside: None,
            offer: None,
            tab: TabCopy::open(of_tab),
            last_job,
            page: CALCULATORS[0],
        };
        let changes = keeper.read();
        keeper.desk.apply(changes);
        keeper.desk.sheets.extend(keeper.tab.job().clone());
        keeper.desk.complete();
        keeper.last_job = keeper.job();
        keeper
    }

    /// Suits a first visit to its region. Whoever has stored anything keeps what they had.
    pub fn welcome(&mut self, region: Region) {
        if self.seen.is_empty() {
            self.desk.welcome(region);
            self.desk.sheets.extend(self.tab.job().clone());
        }
    }

    pub fn desk(&self) -> &Desk {
        &self.desk
    }

    pub fn keeping(&self) -> Keeping {
        self.keeping
    }

    /// Takes in what other tabs have stored, but for their jobs.
    pub fn refresh(&mut self) {
        let (of_job, others) = self.read().split_off_job();
        if !others.is_empty() {
            self.desk.apply(others);
        }
        if !of_job.is_empty() {
            self.hold_job();
        }
    }

    /// From now on a reload finds this tab's job, whatever other tabs store.
    pub fn hold_job(&mut self) {
        if self.shelf.is_some() {
            self.tab.keep(self.own_job());
        }
    }

    pub fn backup(&self) -> Backup {
        let mut desk = self.desk.clone();
        desk.sheets.extend(self.own_job());
        Backup::of(desk)
    }

    fn own_job(&self) -> Sheets {
        self.set_aside.clone().unwrap_or_else(|| self.job())
    }

    fn job(&self) -> Sheets {
        let job = self.desk.sheets.iter().filter(|(slot, _)| slot.is_of_the_job());
        job.map(|(slot, sheet)| (slot.clone(), sheet.clone())).collect()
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
        let result = match &self.offer {
            Some(offer) => self.desk.edit_under(offer, edit),
            None => edit(&mut self.desk),
        };
        self.write();
        result
    }

    /// Makes an edit for a host page, whose tools then outlast every other edit. It lets go of the
    /// shelf first, so that nothing of this is stored.
    pub fn configure(&mut self, offer: Offer, edit: impl FnOnce(&mut Desk)) {
        self.shelf = None;
        edit(&mut self.desk);
        self.desk.offer(&offer);
        self.offer = Some(offer);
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
        let (job, shared) = (self.own_job(), self.job_to_share());
        let others = self.desk.sheets.iter().filter(|(slot, _)| !slot.is_of_the_job());
        self.keeping = Keeping::Everything;
        for (slot, sheet) in others.chain(&shared) {
            if self.stored.get(slot) == Some(sheet) {
                continue;
            }
            let (key, text) = (self.key_for(slot), encode(sheet));
            if shelf.write(&key, &text) {
                // So that it is not parsed again at the next reading.
                self.seen.insert(key, (text, Some((slot.clone(), sheet.clone()))));
                self.stored.insert(slot.clone(), sheet.clone());
            } else {
                self.keeping = Keeping::Full;
            }
        }
        if !self.tab.job().is_empty() {
            self.hold_job();
        }
        if self.keeping == Keeping::Everything {
            self.last_job = job;
        }
        if has_removed {
            self.refresh();
        }
    }

    /// What a new tab should open on after an edit of this tab's job: the open page as it is here,
    /// and whatever other tabs have typed on other pages.
    fn job_to_share(&self) -> Sheets {
        let mut job = self.own_job();
        let Some(stored) = self.stored.get(&Slot::Job) else {
            return if self.is_visiting() { Sheets::new() } else { job };
        };
        if job == self.last_job {
            return Sheets::new();
        }
        let fields =
            self.page.fields().chain(Equipment::ALL.map(Equipment::selection)).chain([&cut::NAME]);
        let of_page = Vec::from_iter(fields.map(|field| field.key));
        let (own, last) =
            (job.remove(&Slot::Job).unwrap_or_default(), self.last_job.get(&Slot::Job));
        let is_ours =
            |key: &str| of_page.contains(&key) || last.and_then(|own| own.get(key)) != own.get(key);
        let ours = own.0.iter().filter(|(key, _)| is_ours(key) || stored.get(key).is_none());
        let theirs = stored.0.iter().filter(|(key, _)| !is_ours(key));
        let merged = ours.chain(theirs).map(|(key, entry)| (key.clone(), entry.clone()));
        job.insert(Slot::Job, Sheet(merged.collect()));
        job
    }

    /// Where the slot is stored now; else its own key or, if something unreadable lies there, the
    /// first free one of `key~1`, `key~2` and so on.
    fn key_for(&self, slot: &Slot) -> String {
        let holds_it =
            |sheet: &Option<(Slot, Sheet)>| sheet.as_ref().is_some_and(|(s, _)| s == slot);
        if let Some((key, _)) = self.seen.iter().find(|(_, (_, sheet))| holds_it(sheet)) {
            return key.clone();
        }
        let own = format!("{PREFIX}{}", slot.key());
        let mut keys = [own.clone()].into_iter().chain((1..).map(|count| format!("{own}~{count}")));
        keys.find(|key| !self.seen.contains_key(key)).unwrap_or_default()
    }
}
