//! Jobs that the user has named and kept, and putting a saved job on the desk.

use super::library::free_name;
use super::{Desk, Pick, Slot};
use crate::kit::form::{Entry, Equipment, Home, Sheet};
use crate::shop::cut;
use crate::store::job_file::SavedJob;

const NAME: &str = "name";
/// The text of a job file.
const FILE: &str = "file";

pub(super) fn is_kept_job(sheet: &Sheet) -> bool {
    sheet.0.keys().eq([FILE, NAME]) && SavedJob::read(sheet.word(FILE).as_bytes()).is_ok()
}

impl Desk {
    /// Names and ids, by name.
    pub fn kept_jobs(&self) -> Vec<(String, String)> {
        let jobs = self.sheets.iter().filter_map(|(slot, sheet)| match slot {
            Slot::Kept(id) => Some((sheet.word(NAME).to_owned(), id.clone())),
            _ => None,
        });
        let mut jobs = Vec::from_iter(jobs);
        jobs.sort_unstable();
        jobs
    }

    pub fn kept_job(&self, id: &str) -> Option<SavedJob> {
        SavedJob::read(self.sheets.get(&Slot::Kept(id.into()))?.word(FILE).as_bytes()).ok()
    }

    /// Keeps a job, and gives the name that it is listed under and whether it replaced one. It may
    /// replace only one of its own name and calculator. Any other clash gets a number.
    pub fn keep_job(
        &mut self,
        new_id: String,
        job: &SavedJob,
        may_replace: bool,
    ) -> (String, bool) {
        let (kept, wanted) = (self.kept_jobs(), job.job.word(cut::NAME.key).trim());
        let is_it = |(name, id): &&(String, String)| {
            may_replace
                && name == wanted
                && self.kept_job(id).is_some_and(|own| own.calculator == job.calculator)
        };
        let (name, id) = kept.iter().find(is_it).cloned().unwrap_or_else(|| {
            (free_name(wanted, &|name| kept.iter().any(|(own, _)| own == name)), new_id)
        });
        let job =
            SavedJob { job: job.job.clone().with(&cut::NAME, Entry::word(&name)), ..job.clone() };
        self.set(&cut::NAME, Entry::word(&name));
        let mut sheet = Sheet::default();
        sheet.set(NAME, Entry::word(&name));
        sheet.set(FILE, Entry::Word(job.to_json().to_string()));
        (name, self.sheets.insert(Slot::Kept(id), sheet).is_some())
    }

    /// Gives the job copies of the library entries in use, so that edits do not reach the library.
    pub(super) fn detach_from_library(&mut self) {
        for kind in Equipment::ALL {
            self.sheets.insert(Slot::Loose(kind), self.sheet(Home::Of(kind)).clone());
            self.pick(kind, &Pick::Changed);
        }
    }

    /// Puts a new visitor's job in place of this one.
    pub fn start_afresh(&mut self) {
        self.sheets.retain(|slot, _| !slot.is_of_the_job());
        self.complete();
    }

    pub fn delete_job(&mut self, id: &str) {
        self.sheets.remove(&Slot::Kept(id.into()));
    }

    /// Its machine and tool become the job's own, unless the library holds the very same.
    pub fn open(&mut self, saved: SavedJob) {
        self.sheet_mut(Home::Job).0.extend(saved.job.0);
        for (kind, sheet) in saved.equipment {
            let same = self
                .saved(kind)
                .into_iter()
                .find(|(_, own)| **own == sheet)
                .map(|(id, _)| id.to_owned());
            if same.is_none() {
                self.sheets.insert(Slot::Loose(kind), sheet);
            }
            self.pick(kind, &same.map_or(Pick::Changed, Pick::Saved));
        }
        self.complete();
    }
}
