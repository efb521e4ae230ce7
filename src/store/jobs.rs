//! Jobs that the user has named and kept, and putting a saved job on the desk.

use super::library::{free_name, is_import_of};
use super::{Desk, Imported, Pick, Slot};
use crate::kit::form::{Entry, Equipment, Home, Sheet};
use crate::shop::cut;
use crate::store::job_file::SavedJob;

const NAME: &str = "name";
/// The text of a job file.
const FILE: &str = "file";

/// The key at fault, if this version cannot open the sheet as a kept job.
pub(super) fn misfit(sheet: &Sheet) -> Option<&'static str> {
    let opens =
        sheet.0.keys().eq([FILE, NAME]) && SavedJob::read(sheet.word(FILE).as_bytes()).is_ok();
    (!opens).then_some(FILE)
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
        let sheet = self.sheets.get(&Slot::Kept(id.into()))?;
        let mut saved = SavedJob::read(sheet.word(FILE).as_bytes()).ok()?;
        // An import may have numbered it, and keeping it again must not replace its namesake.
        saved.job.set(cut::NAME.key, Entry::word(sheet.word(NAME)));
        Some(saved)
    }

    /// Adds the sheet of a kept job, unless it is here.
    pub(super) fn import_job(&mut self, sheet: &Sheet, id: String, imported: &mut Imported) {
        let is_kept = |(slot, _): &(&Slot, &Sheet)| matches!(slot, Slot::Kept(_));
        let kept = Vec::from_iter(self.sheets.iter().filter(is_kept).map(|(_, own)| own));
        if kept.iter().any(|own| is_import_of(own, sheet, NAME)) {
            imported.already_here += 1;
            return;
        }
        let name =
            free_name(sheet.word(NAME), &|name| kept.iter().any(|own| own.word(NAME) == name));
        let mut own = sheet.clone();
        own.set(NAME, Entry::word(&name));
        self.sheets.insert(Slot::Kept(id), own);
        imported.added += 1;
        imported.renamed.extend(Some(name).filter(|name| name != sheet.word(NAME)));
    }

    /// Whether the user has saved a machine, a tool or a job.
    pub fn has_saved(&self) -> bool {
        self.sheets.keys().any(|slot| matches!(slot, Slot::Saved(..) | Slot::Kept(_)))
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
