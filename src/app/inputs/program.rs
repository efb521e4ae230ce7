//! The text of a user's own program: typed, pasted, chosen or dropped.

use leptos::ev::DragEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::text_input::described_by;
use crate::app::browser::files;
use crate::app::controls::{Button, FileButton, Hint};
use crate::app::state::App;
use crate::calculators::own_program::{fields, words};
use crate::formats::FILE_TOO_LARGE;
use crate::formats::gcode::{self, MOST_BYTES};
use crate::kit::form::{Field, Home};

/// A browser takes seconds to lay out a box of more bytes than this.
const MOST_SHOWN: usize = 200_000;

#[component]
pub fn ProgramInput(field: &'static Field, text: Signal<String>) -> impl IntoView {
    let app = App::get();
    let on_file = Callback::new(move |file: File| {
        if file.size() > MOST_BYTES as f64 {
            return app.warn(FILE_TOO_LARGE, &[&(MOST_BYTES / 1_000_000).to_string()]);
        }
        spawn_local(async move {
            match files::read(&file).await.and_then(gcode::text_of) {
                Some((text, is_8_bit)) => app.open_program(&file.name(), &text, is_8_bit),
                None => app.warn(words::NOT_TEXT, &[]),
            }
        });
    });
    let drop = move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|own| own.files()?.get(0)) {
            event.prevent_default();
            on_file.run(file);
        }
    };
    // The box has only line feeds, and the program keeps the line ends that it came with.
    let shown = Memo::new(move |_| {
        text.with(|own| (own.len() <= MOST_SHOWN).then(|| own.replace("\r\n", "\n")))
    });
    let typed = move |typed: String| {
        let has_returns = text.with_untracked(|own| own.contains("\r\n"));
        app.enter(field, &if has_returns { typed.replace('\n', "\r\n") } else { typed });
    };
    let clear = move || {
        let notice = app.passing(words::CLEARED, &[]);
        app.edit_undoably(|desk| {
            fields::open(desk.sheet_mut(Home::Job), "", "", false);
            Some(notice)
        });
    };
    view! {
        <div class="program-input" on:dragover=|event| event.prevent_default() on:drop=drop>
            <textarea
                id=field.id()
                rows="6"
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                aria-describedby=described_by(field, field.id())
                placeholder=move || shown.read().is_none().then(|| app.locale.get().say(words::TOO_LONG_TO_EDIT))
                prop:value=move || shown.get().unwrap_or_default()
                on:input:target=move |event| typed(event.target().value())
            />
            <div class="buttons">
                <FileButton label=words::OPEN_FILE on_file />
                <Button label=app.say(words::CLEAR) on_click=clear />
            </div>
            <Hint text=words::PASTE_OR_DROP />
        </div>
    }
}
