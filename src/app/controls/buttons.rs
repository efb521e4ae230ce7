//! Buttons.

use leptos::html::Input;
use leptos::prelude::*;
use web_sys::File;

use crate::app::background::Background;
use crate::app::state::App;
use crate::app::words;
use crate::text::Text;

#[component]
pub fn Button(
    label: Signal<String>,
    #[prop(into)] on_click: Callback<()>,
    /// `primary` for the main action of its place, or `link` for one that reads as text.
    #[prop(optional)]
    class: Option<&'static str>,
) -> impl IntoView {
    view! {
        <button type="button" class=class on:click=move |_| on_click.run(())>
            {label}
        </button>
    }
}

/// A small button that shows a sign and is called by its `name`.
#[component]
pub fn IconButton(
    face: &'static str,
    name: Signal<String>,
    #[prop(into)] on_click: Callback<()>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            class="icon"
            aria-label=name
            title=name
            on:click=move |_| on_click.run(())
        >
            {face}
        </button>
    }
}

/// A button that opens the file chooser.
#[component]
pub fn FileButton(label: Text, on_file: Callback<File>) -> impl IntoView {
    let chooser = NodeRef::<Input>::new();
    let chosen = move |_| {
        let Some(input) = chooser.get() else { return };
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_file.run(file);
        }
        // So that the same file can be chosen again.
        input.set_value("");
    };
    let open = move || chooser.get().iter().for_each(|input| input.click());
    view! {
        <Button label=App::get().say(label) on_click=open />
        <input type="file" hidden node_ref=chooser on:change=chosen />
    }
}

/// The progress of work in the worker, with Cancel. It shows only while there is work.
#[component]
pub fn Busy(work: Background, label: Text, #[prop(into)] on_cancel: Callback<()>) -> impl IntoView {
    let app = App::get();
    view! {
        <Show when=move || work.progress.get().is_some()>
            <div class="busy">
                <label>{app.say(label)} <progress value=move || work.progress.get() /></label>
                <Button label=app.say(words::CANCEL) on_click=on_cancel />
            </div>
        </Show>
    }
}
