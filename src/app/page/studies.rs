//! The list of studies, each with a line on what it is for.

use leptos::prelude::*;

use crate::app::state::App;
use crate::app::words;
use crate::calculators::{CALCULATORS, Calculator};

#[component]
pub fn Studies() -> impl IntoView {
    let app = App::get();
    let study = move |calculator: &'static Calculator| {
        view! {
            <li>
                <a class="card" href=format!("#{}", calculator.id)>
                    <b>{app.say(calculator.name)}</b>
                    <span>{app.say(calculator.about)}</span>
                </a>
            </li>
        }
    };
    view! {
        <main class="studies">
            <h2>{app.say(words::STUDIES_TITLE)}</h2>
            <ul>{CALCULATORS.into_iter().filter(|own| own.is_study).map(study).collect_view()}</ul>
        </main>
    }
}
