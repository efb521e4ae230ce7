//! Messages at the foot of the screen, some with a way to undo.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, FocusEvent, HtmlElement, KeyboardEvent};

use super::controls::{button, icon_button};
use super::dom::{self, View, el, group};
use super::state::App;
use super::{browser, words};
use crate::store::Changes;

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
        Self {
            id: COUNT.fetch_add(1, Ordering::Relaxed),
            text,
            undo: Changes::default(),
            lasting: true,
            continues: false,
        }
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

    pub fn show(self, notice: Notice) {
        if !notice.lasting && notice.undo.is_empty() {
            let id = notice.id;
            browser::after(5000, Box::new(move || self.0.write().retain(|other| other.id != id)));
        }
        let mut notices = self.0.write();
        notices.retain(|earlier| !earlier.undo.is_empty());
        notices.push(notice);
    }

    /// What undoes the run of [continuing](Notice::continuing) edits that is going on.
    pub fn run(self) -> Changes {
        self.0
            .read()
            .last()
            .filter(|own| own.continues)
            .map(|own| own.undo.clone())
            .unwrap_or_default()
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
    // A notice's buttons go with it, so the focus returns to where it came from.
    let before = Rc::new(RefCell::new(None::<HtmlElement>));
    let came_from = before.clone();
    let remember = move |event: Event| {
        let from = event
            .unchecked_ref::<FocusEvent>()
            .related_target()
            .map(JsCast::unchecked_into::<HtmlElement>);
        if let Some(from) = from.filter(|from| from.closest(".notices") == Ok(None)) {
            came_from.replace(Some(from));
        }
    };
    let give_back = move |event: Event| {
        let is_button = event
            .target()
            .is_some_and(|own| own.unchecked_ref::<HtmlElement>().local_name() == "button");
        if let Some(before) = before.take().filter(|_| is_button) {
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            let _ = before.focus_with_options(&options);
        }
    };
    let undo = move || {
        let latest = notices.write().pop();
        if let Some(notice) = latest {
            app.keeper.write().edit(|desk| desk.apply(notice.undo));
        }
    };
    let shortcut = move |event: Event| {
        let key = event.unchecked_ref::<KeyboardEvent>();
        let can_undo = notices.read().last().is_some_and(|notice| !notice.undo.is_empty());
        // A text box has an undo of its own.
        let is_typing = document()
            .active_element()
            .is_some_and(|own| own.matches("[type=text], textarea") == Ok(true));
        if can_undo
            && !is_typing
            && key.code() == "KeyZ"
            && (key.ctrl_key() || key.meta_key())
            && !key.shift_key()
        {
            event.prevent_default();
            undo();
        }
    };
    dom::listen(&window(), "keydown", Box::new(shortcut));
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
                .all(
                    (!notice.undo.is_empty())
                        .then(|| button(app.say(words::UNDO), undo).attr("title", "Ctrl+Z")),
                )
                .with(icon_button("×", app.say(words::CLOSE), close))
        };
        notices.last().map_or_else(group, view)
    };
    let id = move || notices.read().last().map(|notice| notice.id.to_string()).unwrap_or_default();
    el("div notices")
        .attr("role", "status")
        .on("focusin", remember)
        .on("click", give_back)
        .keyed(Rc::new(id), latest)
}
