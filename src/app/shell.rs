//! The frame of the page: header, tabs, and the places of inputs and answer.

use std::rc::Rc;

use leptos::prelude::*;

use super::controls::{self, button, checkbox};
use super::dom::{self, View, el, group};
use super::state::App;
use super::{
    answer, browser, equipment, fields, import, jobs, library, measurements, notices, storage,
    words,
};
use crate::calculators::{CALCULATORS, Calculator, Example, Import};
use crate::kit::form::Field;
use crate::store::settings;

pub fn shell(app: App) -> View {
    jobs::follow_links(app);
    follow_settings(app);
    group()
        .with(header(app))
        .with(storage::banners(app))
        .with(jobs::banner(app))
        .with(main(app))
        .with(el("footer").with(app.line("p", words::CAUTION)).with(app.line("p", words::CREDITS)))
        .with(notices::view(app))
}

/// Keeps the document's title, language and theme.
pub fn follow_settings(app: App) {
    let title = app.words(move |locale| format!("{} · Cutmode", locale.say(app.calculator().name)));
    dom::follow(title, Box::new(|title| document().set_title(title)));
    if let Some(root) = document().document_element() {
        View(root).bind("lang", app.words(|locale| locale.language.tag().into())).bind(
            "data-theme",
            Rc::new(move || {
                app.sheet(&settings::THEME, |sheet| settings::THEME.chosen(sheet).into())
            }),
        );
    }
    let printed = |_| drop(document().body().map(|body| body.remove_attribute("data-print")));
    dom::listen(&window(), "afterprint", Box::new(printed));
}

pub fn main(app: App) -> View {
    // Calculators with the same equipment keep its cards, and what is unfolded in them.
    let kinds = move || {
        if app.embedded { app.calculator().answers_for() } else { app.calculator().equipment }
    };
    let nouns = move || kinds().iter().map(|kind| kind.noun()).collect();
    let cards = move || group().all(kinds().iter().map(|&kind| equipment::card(app, kind)));
    let inputs = move || {
        let more =
            app.per_calculator(controls::card(app, "more", words::MORE), |app, calculator| {
                fields::groups(app, calculator.more)
                    .with(answer::actions(app, calculator.more_actions))
            });
        app.per_calculator(group(), task_card)
            .keyed(Rc::new(nouns), cards)
            .with(more)
            .all((!app.embedded).then(|| group().with(jobs::card(app)).with(library::card(app))))
    };
    // The answer is painted first: on a slow phone the rest takes half a second to build.
    let is_painted = RwSignal::new(false);
    browser::after_paint(Rc::new(move || _ = is_painted.try_set(true)));
    let classes = move || {
        let mut classes = app.calculator().id.to_owned() + "-page";
        classes += if app.outcome().solved().is_some() { "" } else { " stale" };
        classes + if app.explains.get() { " explained" } else { "" }
    };
    el("main")
        .bind("class", Rc::new(classes))
        .with(answer::summary(app))
        .with(el("div inputs").when(move || is_painted.get(), inputs))
        .when(move || is_painted.get(), move || answer::details(app))
}

fn header(app: App) -> View {
    let tab = |calculator: &'static Calculator| {
        let current = move || if app.calculator() == calculator { "page" } else { "" }.into();
        app.line("a", calculator.name)
            .attr("href", &format!("#{}", calculator.id))
            .bind("aria-current", Rc::new(current))
    };
    el("header top")
        .with(el("h1").text("Cutmode").with(app.line("small", words::TAGLINE)))
        .with(settings(app))
        .with(
            el("nav")
                .bind("aria-label", app.say(words::CALCULATORS))
                .all(CALCULATORS.iter().map(|own| tab(own))),
        )
}

/// In a frame the theme is the host's.
pub fn settings(app: App) -> View {
    let shown =
        settings::FIELDS.iter().filter(|&&field| !app.embedded || field != &settings::THEME);
    el("div settings").all(shown.map(|field| setting(app, field)))
}

fn setting(app: App, field: &'static Field) -> View {
    let chosen = app.words(move |locale| match field == &settings::LANGUAGE {
        true => locale.language.tag().into(),
        false => app.sheet(field, |sheet| field.chosen(sheet).into()),
    });
    group()
        .with(app.line("label unseen", field.label).attr("for", &fields::id(field)))
        .with(fields::choice(app, field, chosen))
}

fn task_card(app: App, calculator: &'static Calculator) -> View {
    let explain = checkbox(
        Box::new(move || app.explains.get()),
        Box::new(move |is_set| app.explains.set(is_set)),
    );
    let example = |example: &'static Example| {
        button(app.say(example.name), move || {
            app.edit_undoably(&mut |desk| {
                desk.load(example);
                Some(app.passing(words::LOADED, &[app.now().say(example.name)]))
            });
        })
    };
    let examples = (!calculator.examples.is_empty() && !app.embedded).then(|| {
        group()
            .with(app.line("h3", words::EXAMPLES))
            .with(el("div buttons").all(calculator.examples.iter().map(example)))
    });
    controls::card(app, "task", calculator.title)
        .with(el("label flag explain").with(explain).words(app.say(words::EXPLAIN)))
        .with(app.line("p hint", calculator.about))
        .with(fields::groups(app, calculator.groups))
        .with(answer::sketch(app))
        .all(calculator.import.map(|kind| match kind {
            Import::Contour => import::view(app),
            Import::Measurements => measurements::view(app),
        }))
        .all(examples)
}
