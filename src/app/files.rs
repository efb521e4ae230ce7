//! Choosing a file or pasting its text, and long work that shows progress and can be cancelled.

use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::controls::button;
use super::dom::{View, el, group};
use super::state::App;
use super::{browser, words};
use crate::formats::Trouble;
use crate::formats::grid::MOST_BYTES;
use crate::text::Text;

pub type Opened = Rc<dyn Fn(Result<Vec<u8>, Trouble>)>;

/// The share that is done, which is 1 without work; and a count that cancels it when it changes.
#[derive(Clone, Copy)]
pub struct Progress {
    share: RwSignal<f64>,
    turn: RwSignal<f64>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { share: RwSignal::new(1.0), turn: RwSignal::new(0.0) }
    }
}

impl Progress {
    pub fn cancel(self) {
        self.turn.try_set(self.turn.try_get_untracked().unwrap_or(0.0) + 1.0);
        self.share.try_set(1.0);
    }

    /// Calls `step` until it gives 1, letting the page draw in between. False if it was cancelled.
    pub async fn run(
        self,
        step: &mut dyn FnMut() -> Result<f64, Trouble>,
    ) -> Result<bool, Trouble> {
        self.cancel();
        let turn = self.turn.try_get_untracked();
        while turn.is_some() && self.turn.try_get_untracked() == turn {
            let share = step();
            self.share.set(*share.as_ref().unwrap_or(&1.0));
            if share? == 1.0 {
                return Ok(true);
            }
            browser::pause().await;
        }
        Ok(false)
    }
}

/// A button that opens the file chooser, and gives the bytes of a file of at most `most`.
pub fn file_button(app: App, label: Text, most: usize, opened: Opened) -> View {
    let chooser = el("input").attr("type", "file").attr("hidden", "true");
    let input: HtmlInputElement = chooser.0.clone().unchecked_into();
    let clicked = input.clone();
    let chosen = move |_| {
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let opened = opened.clone();
            browser::spawn(Box::pin(async move {
                opened(match file.size() > most as f64 {
                    true => Err(Trouble::TooLarge),
                    false => browser::read_file(&file).await.ok_or(Trouble::NotText),
                });
            }));
        }
        // So that the same file can be chosen again.
        input.set_value("");
    };
    group().with(button(app.say(label), move || clicked.click())).with(chooser.on("change", chosen))
}

pub fn source_picker(app: App, progress: Progress, opened: Opened) -> View {
    let bar = move || {
        let bar = el("progress")
            .bind("aria-label", app.say(words::READING))
            .bind("value", Rc::new(move || progress.share.get().to_string()));
        group().with(bar).with(button(app.say(words::CANCEL), move || progress.cancel()))
    };
    let area = el("textarea").attr("rows", "3").attr("spellcheck", "false");
    let (emptied, of_file) = (area.clone(), opened.clone());
    let chosen = move |bytes| {
        emptied.set("value", "".into());
        of_file(bytes);
    };
    let file = file_button(app, words::CHOOSE_FILE, MOST_BYTES, Rc::new(chosen));
    let paste = move |text: String| {
        if !text.trim().is_empty() {
            opened(Ok(text.into()));
        }
    };
    group()
        .with(el("div buttons").with(file).when(move || progress.share.get() < 1.0, bar))
        .with(app.line("label", words::PASTE).with(area.on_value("input", paste)))
}
