//! The frame of the page: header, tabs, and the places of inputs and answer.

use leptos::prelude::*;

use super::fields::{self, button};
use super::notices::{self, Notice};
use super::state::App;
use super::{answer, equipment, import, jobs, library, measurements, storage};
use crate::calculators::{CALCULATORS, Calculator, Example, Import};
use crate::form::{Field, settings};
use crate::text::page;

pub fn shell(app: App) -> AnyView {
    jobs::follow_links(app);
    let theme = app
        .words(move |_| app.sheet(&settings::THEME, |sheet| settings::THEME.chosen(sheet).into()));
    Effect::new(move || {
        let locale = app.locale.get();
        document().set_title(&format!("{} · Cutmode", locale.say(app.calculator.get().tab)));
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", locale.language.tag());
            let _ = root.set_attribute("data-theme", &theme.get());
        }
    });
    let cards = Memo::new(move |_| app.calculator.get().equipment);
    window_event_listener_untyped("afterprint", |_| {
        drop(document().body().map(|body| body.remove_attribute("data-print")))
    });
    view! {
        {header(app)}
        {storage::banners(app)}
        {jobs::banner(app)}
        <main class:stale=move || !app.complaints.read().is_empty()>
            {answer::summary(app)}
            <div class="inputs">
                {move || task_card(app, app.calculator.get())}
                {move || cards.get().iter().map(|&equipment| equipment::card(app, equipment)).collect_view()}
                <section class="card" aria-labelledby="more-title">
                    <h2 id="more-title">{app.say(page::MORE)}</h2>
                    {move || fields::groups(app, app.calculator.get().more)}
                    {move || answer::actions(app, app.calculator.get().more_actions)}
                </section>
                {jobs::card(app)}
                {library::card(app)}
            </div>
            {answer::details(app)}
        </main>
        <footer>
            <p>{app.say(page::CAUTION)}</p>
            <p>{app.say(page::CREDITS)}</p>
        </footer>
        {notices::view(app)}
    }
    .into_any()
}

fn header(app: App) -> AnyView {
    let tab = |calculator: &'static Calculator| {
        let current = move || (app.calculator.get() == calculator).then_some("page");
        view! { <a href=format!("#{}", calculator.id) aria-current=current>{app.say(calculator.tab)}</a> }
    };
    view! {
        <header class="top">
            <h1>"Cutmode"<small>{app.say(page::TAGLINE)}</small></h1>
            <div class="settings">{settings::FIELDS.iter().map(|field| setting(app, field)).collect_view()}</div>
            <nav aria-label=app.say(page::CALCULATORS)>{CALCULATORS.into_iter().map(tab).collect_view()}</nav>
        </header>
    }
    .into_any()
}

fn setting(app: App, field: &'static Field) -> impl IntoView + use<> {
    let chosen = app.words(move |locale| match field == &settings::LANGUAGE {
        true => locale.language.tag().into(),
        false => app.sheet(field, |sheet| field.chosen(sheet).into()),
    });
    view! {
        <label class="unseen" for=fields::id(field)>{app.say(field.label)}</label>
        {fields::choice(app, field, chosen)}
    }
}

fn task_card(app: App, calculator: &'static Calculator) -> AnyView {
    let example = |example: &'static Example| {
        button(app.say(example.name), move || {
            let notice =
                Notice::passing(app.now().fill(page::LOADED, &[app.now().say(example.name)]));
            app.edit_undoably(notice, |desk| example.load(desk));
        })
    };
    let examples = (!calculator.examples.is_empty()).then(|| {
        view! {
            <h3>{app.say(page::EXAMPLES)}</h3>
            <div class="buttons">{calculator.examples.iter().map(example).collect_view()}</div>
        }
    });
    view! {
        <section class="card" aria-labelledby="task-title">
            <h2 id="task-title">{app.say(page::THE_CUT)}</h2>
            <p class="hint">{app.say(calculator.about)}</p>
            {fields::groups(app, calculator.groups)}
            {answer::sketch(app)}
            {calculator.import.map(|kind| match kind { Import::Contour => import::view(app), Import::Measurements => measurements::view(app) })}
            {examples}
        </section>
    }
    .into_any()
}
