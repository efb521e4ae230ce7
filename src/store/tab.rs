//! A tab's own copy of its job, which a reload finds whatever other tabs have stored since.

use super::slot::{self, PREFIX};
use super::{Sheets, Shelf};

pub struct TabCopy<S> {
    /// One that lasts as long as the tab, such as `sessionStorage`.
    shelf: Option<S>,
    /// What it holds. It is empty until the tab may have company.
    job: Sheets,
}

impl<S: Shelf> TabCopy<S> {
    /// A copy that cannot be read whole counts as none.
    pub fn open(shelf: Option<S>) -> Self {
        let read = |shelf: &S| {
            let sheet = |key: String| slot::decode(&key, &shelf.read(&key)?);
            let job = own_keys(shelf).map(sheet).collect::<Option<Sheets>>()?;
            job.keys().all(|slot| slot.is_of_the_job()).then_some(job)
        };
        Self { job: shelf.as_ref().and_then(read).unwrap_or_default(), shelf }
    }

    pub fn job(&self) -> &Sheets {
        &self.job
    }

    /// If there is no room for all of it, none stays: half of a job would be another job.
    pub fn keep(&mut self, job: Sheets) {
        let Some(shelf) = &self.shelf else { return };
        let mut changed = job.iter().filter(|(slot, sheet)| self.job.get(slot) != Some(sheet));
        if changed.all(|(slot, sheet)| {
            shelf.write(&format!("{PREFIX}{}", slot.key()), &slot::encode(sheet))
        }) {
            self.job = job;
        } else {
            own_keys(shelf).for_each(|key| shelf.remove(&key));
            self.job.clear();
        }
    }
}

fn own_keys(shelf: &impl Shelf) -> impl Iterator<Item = String> {
    shelf.keys().into_iter().filter(|key| key.starts_with(PREFIX))
}
