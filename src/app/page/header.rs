//! The destinations, and the settings of language, units and theme.

use leptos::prelude::*;

use crate::app::inputs::ChoiceList;
use crate::app::state::{App, STUDIES};
use crate::app::words;
use crate::calculators::{CALCULATORS, Calculator, OPERATIONS};
use crate::embed::builder;
use crate::kit::form::Field;
use crate::store::settings::{self, LANGUAGE, THEME};

#[component]
pub fn Header() -> impl IntoView {
    let app = App::get();
    let destination = move |calculator: &'static Calculator| {
        let current = move || match app.calculator.get() {
            _ if app.other_page().is_some() => None,
            open if open == calculator => Some("page"),
            open => [open, calculator].iter().all(|own| OPERATIONS.contains(own)).then_some("true"),
        };
        view! {
            <a
                href=format!("#{}", calculator.id)
                title=app.say(calculator.about)
                aria-current=current
            >
                {app.say(calculator.name)}
            </a>
        }
    };
    let at_studies = move || match app.other_page() {
        Some(STUDIES) => Some("page"),
        other => (other.is_some() || app.calculator.get().is_study).then_some("true"),
    };
    view! {
        <header class="top">
            <h1 title=app.say(words::TAGLINE)>"Cutmode"</h1>
            <nav aria-label=app
                .say(
                    words::CALCULATORS,
                )>
                {CALCULATORS
                    .into_iter()
                    .filter(|own| !own.is_study && !OPERATIONS[1..].contains(own))
                    .map(destination)
                    .collect_view()} <a href=format!("#{STUDIES}") aria-current=at_studies>
                    {app.say(words::STUDIES)}
                </a>
            </nav>
            <Show when=move || app.other_page().is_none() && OPERATIONS.contains(&app.calculator.get())>
                <Operations />
            </Show>
            <Settings />
        </header>
    }
}

#[component]
fn Operations() -> impl IntoView {
    let app = App::get();
    let link = move |calculator: &'static Calculator| {
        let name = if calculator == OPERATIONS[0] { words::TURNING } else { calculator.name };
        view! {
            <a href=format!("#{}", calculator.id) aria-current=move || (app.calculator.get() == calculator).then_some("page")>
                {app.say(name)}
            </a>
        }
    };
    view! { <nav class="operations" aria-label=app.say(words::OPERATIONS)>{OPERATIONS.map(link)}</nav> }
}

/// In a frame the theme is the host's.
#[component]
pub fn Settings() -> impl IntoView {
    let app = App::get();
    let setting = move |&field: &&'static Field| {
        let chosen = app.words(move |locale| match *field == LANGUAGE {
            true => locale.language.tag().into(),
            false => app.sheet(field, |sheet| field.chosen(sheet).into()),
        });
        view! {
            <label class="unseen" for=field.id()>
                {app.say(field.label)}
            </label>
            <ChoiceList field chosen />
        }
    };
    let shown = settings::FIELDS.iter().filter(|&&field| !app.embedded || *field != THEME);
    view! { <div class="preferences">{shown.map(setting).collect_view()}</div> }
}

/// Keeps the document's title, language and theme.
pub fn follow_settings(app: App) {
    let wanted = Memo::new(move |_| {
        let name = match app.other_page() {
            Some(STUDIES) => words::STUDIES_TITLE,
            Some(_) => builder::words::TITLE,
            None => app.calculator.get().name,
        };
        let locale = app.locale.get();
        (locale.say(name), locale.language.tag(), app.sheet(&THEME, |sheet| THEME.chosen(sheet)))
    });
    Effect::new(move || {
        let (name, language, theme) = wanted.get();
        document().set_title(&format!("{name} · Cutmode"));
        if let Some(root) = document().document_element() {
            let _ = (root.set_attribute("lang", language), root.set_attribute("data-theme", theme));
        }
    });
}
