//! The box for an insert's code, with a drawing of it and its sizes.

use leptos::prelude::*;

use super::text_input::TextInput;
use crate::app::state::App;
use crate::kit::charts::insert_outline;
use crate::shop::catalogued::{INSERT, choice_in};
use crate::shop::words;
use crate::solver::model::Quantity;

#[component]
pub fn InsertInput(text: Signal<String>) -> impl IntoView {
    let app = App::get();
    let on_input = Callback::new(move |text: String| app.enter(&INSERT, &text));
    let insert = Memo::new(move |_| {
        let choice = choice_in(&app.draft.read())?;
        if text.read().trim().is_empty() { choice.insert_in_use() } else { choice.insert }
    });
    let drawing = move || {
        let (insert, locale) = (insert.get()?, app.locale.get());
        let [nose, edge] = [insert.nose_radius_mm, insert.edge_mm]
            .map(|size| locale.amount(size, Quantity::Length));
        let angle = locale.amount(insert.entering, Quantity::Angle);
        Some(view! {
            <svg viewBox="-16 -16 32 32" aria-hidden="true">
                <polygon points=insert_outline(&insert.corners(), 13.0) />
                <circle r="2.5" />
            </svg>
            <p class="sizes">{locale.fill(words::INSERT_SIZES, &[&nose, &edge, &angle])}</p>
        })
    };
    view! {
        <div class="insert">
            <TextInput field=&INSERT id=INSERT.id() text on_input />
            {drawing}
        </div>
    }
}
