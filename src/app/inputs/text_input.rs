//! A box for a number, a list or a name, and what is said under it.

use leptos::prelude::*;

use crate::app::state::{Answers, App};
use crate::kit::form::{Control, Field, Kind};

/// The label with the unit, or the heading that other fields give it.
pub fn heading(app: App, field: &'static Field) -> Signal<String> {
    app.words(move |locale| match field.title {
        Some(title) => title(&app.draft.read(), locale),
        None => field.heading(locale),
    })
}

/// What is wrong with the input of this id.
fn message(id: String) -> Signal<Option<String>> {
    let answers = Answers::get();
    Signal::derive(move || answers.objection(|own| (own.input == id).then(|| own.message.clone())))
}

/// The ids of what describes an input. An error takes the place of a mere explanation.
pub fn described_by(field: &'static Field, id: String) -> Signal<String> {
    let message = message(id.clone());
    Signal::derive(move || match field.hint.is_some() || message.read().is_none() {
        true => format!("{id}-error {id}-hint"),
        false => format!("{id}-error"),
    })
}

#[component]
pub fn TextInput(
    field: &'static Field,
    id: String,
    text: Signal<String>,
    on_input: Callback<String>,
    /// What a screen reader calls it, where it has no label.
    #[prop(optional, into)]
    name: MaybeProp<String>,
) -> impl IntoView {
    // The decimal keypad of iOS has no minus and no space.
    let keypad = matches!(&field.kind, Kind::Number(spec) if spec.min >= 0.0);
    let (text, message) = (Memo::new(move |_| text.get()), message(id.clone()));
    let app = App::get();
    view! {
        <input
            type=if field.control == Control::Slider { "range" } else { "text" }
            inputmode=if keypad { "decimal" } else { "text" }
            autocomplete="off"
            spellcheck="false"
            placeholder=move || field.placeholder(&app.draft.read(), app.locale.get())
            aria-label=move || name.get()
            aria-describedby=described_by(field, id.clone())
            aria-invalid=move || message.read().is_some().to_string()
            id=id.clone()
            prop:value=text
            on:focus:target=move |event| {
                if matches!(field.kind, Kind::Number(_)) {
                    event.target().select();
                }
            }
            on:input:target=move |event| on_input.run(event.target().value())
        />
    }
}

/// The place under the input of this id that says what is wrong with it.
#[component]
pub fn ErrorLine(id: String) -> impl IntoView {
    let own = format!("{id}-error");
    view! {
        <p class="error" id=own aria-live="polite">
            {message(id)}
        </p>
    }
}

/// The error and the hint under a field. A screen reader always gives its explanation; on screen
/// that shows when the user asks.
#[component]
pub fn Footnotes(field: &'static Field) -> impl IntoView {
    let app = App::get();
    let line = field.hint.or_else(|| app.calculator.get_untracked().explain(field));
    view! {
        <div>
            <ErrorLine id=field.id() />
            <p
                class="hint"
                class:explanation=field.hint.is_none()
                id=format!("{}-hint", field.id())
            >
                {line.map(|line| app.say(line))}
            </p>
        </div>
    }
}
