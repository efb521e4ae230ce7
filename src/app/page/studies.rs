//! The list of studies, each with a line on what it is for.

use leptos::prelude::*;

use crate::app::state::{App, BUILDER};
use crate::app::words;
use crate::calculators::CALCULATORS;
use crate::embed::builder;

#[component]
pub fn Studies() -> impl IntoView {
    let app = App::get();
    let card = move |address: &str, name, about| {
        view! {
            <li>
                <a class="card" href=format!("#{address}")>
                    <b>{app.say(name)}</b>
                    <span>{app.say(about)}</span>
                </a>
            </li>
        }
    };
    let studies = CALCULATORS.into_iter().filter(|own| own.is_study);
    view! {
        <main class="studies">
            <h2>{app.say(words::STUDIES_TITLE)}</h2>
            <ul>
                {studies.map(|own| card(own.id, own.name, own.about)).collect_view()}
                {card(BUILDER, builder::words::TITLE, builder::words::ABOUT)}
            </ul>
        </main>
    }
}
