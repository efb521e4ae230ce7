//! Folds and small print.

use leptos::prelude::*;

use crate::app::state::App;
use crate::kit::report::Note;
use crate::text::Text;

/// Its content is built when it is first opened, and then kept.
#[component]
pub fn Fold(
    title: Text,
    /// It opens by itself when this becomes true.
    #[prop(optional, into)]
    opens_when: Signal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let (is_open, was_opened) = (RwSignal::new(false), RwSignal::new(false));
    let set_open = move |open: bool| {
        is_open.set(open);
        if open && !was_opened.get_untracked() {
            was_opened.set(true);
        }
    };
    let is_wanted = Memo::new(move |_| opens_when.get());
    Effect::new(move || {
        if is_wanted.get() {
            set_open(true);
        }
    });
    view! {
        <details prop:open=is_open on:toggle:target=move |event| set_open(event.target().open())>
            <summary>{App::get().say(title)}</summary>
            <div class="stack">{move || was_opened.get().then(|| untrack(&*children))}</div>
        </details>
    }
}

#[component]
pub fn Hint(text: Text) -> impl IntoView {
    view! { <p class="hint">{App::get().say(text)}</p> }
}

#[component]
pub fn Notes(notes: Signal<Vec<Note>>) -> impl IntoView {
    let item = |Note { tone, text }| view! { <li class=tone.name()>{text}</li> };
    view! { <ul class="notes">{move || notes.get().into_iter().map(item).collect_view()}</ul> }
}
