//! Messages at the foot of the screen, some with a way to undo.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use leptos::prelude::*;

use crate::store::Changes;

/// Long enough to read two lines.
const PASSING: Duration = Duration::from_secs(5);

#[derive(Clone, Debug)]
pub struct Notice {
    id: u32,
    text: String,
    undo: Changes,
    lasting: bool,
    continues: bool,
}

/// The latest is shown. Undoing it uncovers the one before.
#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notice {
    /// It stays until it is closed.
    pub fn lasting(text: String) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let id = COUNT.fetch_add(1, Ordering::Relaxed);
        Self { id, text, undo: Changes::default(), lasting: true, continues: false }
    }

    /// It goes at the next edit, which its undo would overwrite. With nothing to undo it goes by
    /// itself.
    pub fn passing(text: String) -> Self {
        Self { lasting: false, ..Self::lasting(text) }
    }

    /// Of a run of such notices, the last undoes them all. A table that is typed in is imported at
    /// each key.
    pub fn continuing(self) -> Self {
        Self { continues: true, ..self }
    }

    /// `run` is what [`Notices::run`] gave before the edit.
    pub fn with_undo(self, undo: Changes, run: Changes) -> Self {
        Self { undo: if self.continues { undo.then(run) } else { undo }, ..self }
    }
}

impl Notices {
    pub fn new() -> Self {
        Self(RwSignal::new(Vec::new()))
    }

    /// The text of the one that is shown.
    pub fn latest(self) -> Option<String> {
        self.0.read().last().map(|notice| notice.text.clone())
    }

    pub fn can_undo(self) -> bool {
        self.0.read().last().is_some_and(|notice| !notice.undo.is_empty())
    }

    pub fn show(self, notice: Notice) {
        if !notice.lasting && notice.undo.is_empty() {
            let id = notice.id;
            set_timeout(move || self.0.write().retain(|other| other.id != id), PASSING);
        }
        let mut notices = self.0.write();
        notices.retain(|earlier| !earlier.undo.is_empty());
        notices.push(notice);
    }

    /// Takes the latest away, and gives what undoes its edit.
    pub fn take_undo(self) -> Option<Changes> {
        self.0.write().pop().map(|notice| notice.undo)
    }

    /// Closing a plain message leaves the undo beneath it.
    pub fn close(self) {
        if self.take_undo().is_some_and(|undo| !undo.is_empty()) {
            self.clear();
        }
    }

    /// What undoes the run of [continuing](Notice::continuing) edits that is going on.
    pub fn run(self) -> Changes {
        let notices = self.0.read_untracked();
        notices.last().filter(|own| own.continues).map(|own| own.undo.clone()).unwrap_or_default()
    }

    /// For when the job changes hands, so that no undo reaches the wrong one.
    pub fn clear(self) {
        self.0.write().clear();
    }

    pub fn drop_passing(self) {
        if self.0.read_untracked().iter().any(|notice| !notice.lasting) {
            self.0.write().retain(|notice| notice.lasting);
        }
    }
}
