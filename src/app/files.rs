//! Choosing a file or pasting its text, and long work that shows progress and can be cancelled.

use std::sync::Arc;

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::browser;
use super::fields::button;
use super::state::App;
use crate::formats::Trouble;
use crate::formats::grid::MOST_BYTES;
use crate::text::{Text, import as text};

pub type Opened = Arc<dyn Fn(Result<Vec<u8>, Trouble>) + Send + Sync>;

/// The share that is done, while there is work; and a count that cancels it when it changes.
#[derive(Clone, Copy, Default)]
pub struct Progress {
    share: RwSignal<Option<f64>>,
    turn: StoredValue<u32>,
}

impl Progress {
    pub fn cancel(self) {
        self.turn.update_value(|turn| *turn += 1);
        self.share.set(None);
    }

    /// Calls `step` until it gives 1, letting the page draw in between. False if it was cancelled.
    pub async fn run(
        self,
        step: &mut dyn FnMut() -> Result<f64, Trouble>,
    ) -> Result<bool, Trouble> {
        self.turn.try_update_value(|turn| *turn += 1);
        let turn = self.turn.try_get_value();
        while turn.is_some() && self.turn.try_get_value() == turn {
            let share = step();
            self.share.set(share.clone().ok().filter(|&share| share < 1.0));
            if share? == 1.0 {
                return Ok(true);
            }
            browser::pause().await;
        }
        Ok(false)
    }
}

/// A button that opens the file chooser, and gives the bytes of a file of at most `most`.
pub fn file_button(app: App, label: Text, most: usize, opened: Opened) -> AnyView {
    let chooser = NodeRef::<Input>::new();
    let chosen = move |input: web_sys::HtmlInputElement| {
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let opened = opened.clone();
            spawn_local(async move {
                let too_large = file.size() > most as f64;
                opened(if too_large {
                    Err(Trouble::TooLarge)
                } else {
                    browser::read_file(&file).await.ok_or(Trouble::NotText)
                });
            });
        }
        // So that the same file can be chosen again.
        input.set_value("");
    };
    view! {
        {button(app.say(label), move || chooser.get_untracked().iter().for_each(|input| input.click()))}
        <input type="file" hidden node_ref=chooser on:change:target=move |event| chosen(event.target()) />
    }
    .into_any()
}

pub fn source_picker(app: App, progress: Progress, opened: Opened) -> AnyView {
    let busy = Memo::new(move |_| progress.share.read().is_some());
    let bar = move || {
        view! {
            <progress aria-label=app.say(text::READING) value=move || progress.share.get() />
            {button(app.say(text::CANCEL), move || progress.cancel())}
        }
    };
    let file = file_button(app, text::CHOOSE_FILE, MOST_BYTES, opened.clone());
    let paste = move |text: String| {
        if !text.trim().is_empty() {
            opened(Ok(text.into()));
        }
    };
    view! {
        <div class="buttons">{file}{move || busy.get().then(bar)}</div>
        <label>{app.say(text::PASTE)}<textarea rows="3" spellcheck="false" on:input:target=move |event| paste(event.target().value()) /></label>
    }
    .into_any()
}
