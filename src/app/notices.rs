//! Messages at the foot of the screen, some with a way to undo.

use std::time::Duration;

use leptos::prelude::*;

use super::fields::{button, icon_button};
use super::state::App;
use crate::store::Changes;
use crate::text::page;

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    text: String,
    undo: Changes,
    lasting: bool,
}

/// The latest is shown. Undoing it uncovers the one before.
#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notice {
    /// It stays until it is closed.
    pub fn lasting(text: impl Into<String>) -> Self {
        Self { text: text.into(), undo: Changes::default(), lasting: true }
    }

    /// It goes at the next edit, which its undo would overwrite. With nothing to undo it goes by
    /// itself.
    pub fn passing(text: impl Into<String>) -> Self {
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
            let shown = notice.clone();
            set_timeout(
                move || self.0.write().retain(|other| *other != shown),
                Duration::from_secs(5),
            );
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

pub fn view(app: App) -> AnyView {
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
        let notice = notices.read().last()?.clone();
        Some(view! {
            <div class="notice">
                <span>{notice.text}</span>
                {(!notice.undo.is_empty()).then(|| button(app.say(page::UNDO), undo))}
                {icon_button("×", app.say(page::CLOSE), close)}
            </div>
        })
    };
    view! { <div class="notices" role="status">{latest}</div> }.into_any()
}
