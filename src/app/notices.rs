//! Messages at the foot of the screen, some with a way to undo.

use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;

use super::browser;
use super::controls::{button, icon_button};
use super::dom::{View, el, group};
use super::state::App;
use crate::store::Changes;
use crate::text::page;

#[derive(Clone, Debug)]
pub struct Notice {
    id: u32,
    text: String,
    undo: Changes,
    lasting: bool,
}

/// The latest is shown. Undoing it uncovers the one before.
#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notice {
    /// It stays until it is closed.
    pub fn lasting(text: String) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        Self {
            id: COUNT.fetch_add(1, Ordering::Relaxed),
            text,
            undo: Changes::default(),
            lasting: true,
        }
    }

    /// It goes at the next edit, which its undo would overwrite. With nothing to undo it goes by
    /// itself.
    pub fn passing(text: String) -> Self {
        Self { lasting: false, ..Self::lasting(text) }
    }

    pub fn with_undo(self, undo: Changes) -> Self {
        Self { undo, ..self }
    }
}

impl Notices {
    pub fn new() -> Self {
        Self(RwSignal::new(Vec::new()))
    }

    pub fn show(self, notice: Notice) {
        if !notice.lasting && notice.undo.is_empty() {
            let id = notice.id;
            browser::after(5000, Box::new(move || self.0.write().retain(|other| other.id != id)));
        }
        let mut notices = self.0.write();
        notices.retain(|earlier| !earlier.undo.is_empty());
        notices.push(notice);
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

pub fn view(app: App) -> View {
    let Notices(notices) = app.notices;
    let undo = move || {
        let latest = notices.write().pop();
        if let Some(notice) = latest {
            app.keeper.write().edit(|desk| desk.apply(notice.undo));
        }
    };
    // Closing a plain message leaves the undo beneath it.
    let close = move || {
        let mut notices = notices.write();
        if notices.pop().is_some_and(|notice| !notice.undo.is_empty()) {
            notices.clear();
        }
    };
    let latest = move || {
        let notices = notices.read();
        let view = |notice: &Notice| {
            el("div notice")
                .with(el("span").text(&notice.text))
                .all((!notice.undo.is_empty()).then(|| button(app.say(page::UNDO), undo)))
                .with(icon_button("×", app.say(page::CLOSE), close))
        };
        notices.last().map_or_else(group, view)
    };
    let id = move || notices.read().last().map(|notice| notice.id.to_string()).unwrap_or_default();
    el("div notices").attr("role", "status").keyed(Rc::new(id), latest)
}
