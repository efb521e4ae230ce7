//! The report on the page: its summary, and its charts and tables.

use std::rc::Rc;

use leptos::prelude::*;

use super::controls::{self, button};
use super::dom::{self, View, el, group};
use super::files::Progress;
use super::notices::Notice;
use super::state::App;
use super::{browser, chart, fields, program, table, words, worked};
use crate::calculators::{Action, Done};
use crate::kit::charts::Chart;
use crate::kit::form::{Complaint, Equipment};
use crate::kit::report::export::csv;
use crate::kit::report::{Figure, Tone};
use crate::text::{Locale, escaped};

/// More complaints than this would hide the answer; each is beside its field as well.
const MOST_LISTED: usize = 2;

pub fn summary(app: App) -> View {
    let figure = |Figure { name, value, unit }: &Figure| {
        format!(
            "<div><dt>{}</dt><dd><b>{}</b> <span>{unit}</span></dd></div>",
            escaped(name),
            escaped(value)
        )
    };
    let class = move || {
        let broken = app.outcome().report.notes.iter().any(|note| note.tone == Tone::Broken);
        if broken { "card summary unsafe" } else { "card summary" }.into()
    };
    let answer = el("div dims")
        .with(el("h2").urgent_html(Rc::new(move || raised(&app.outcome().report.headline))))
        .with(app.per_calculator(el("p setup"), |app, calculator| {
            group().all(calculator.answers_for().iter().map(|&equipment| in_use(app, equipment)))
        }))
        .with(el("dl").urgent_html(Rc::new(move || {
            app.outcome().report.figures.iter().map(figure).collect()
        })))
        .with(
            el("ul notes")
                .urgent_html(Rc::new(move || controls::notes(&app.outcome().report.notes))),
        );
    let complaints = app.words(move |locale| {
        let said = |complaint: &Complaint| complaint.place(locale) + &complaint.message(locale);
        app.outcome().complaints.iter().take(MOST_LISTED).map(said).collect()
    });
    el("section")
        .bind("class", Rc::new(class))
        .bind("aria-label", app.say(words::ANSWER))
        .with(app.per_calculator(answer, |app, calculator| actions(app, calculator.actions)))
        .when(
            move || app.outcome().is_waiting,
            move || el("div working").with(app.line("label", words::WORKING).with(el("progress"))),
        )
        .keyed(complaints, move || stale(app, app.now()))
}

/// Markup in which what follows a `^`, up to a space, is an exponent.
fn raised(text: &str) -> String {
    let word = |word: &str| match word.split_once('^') {
        Some((base, power)) => format!("{base}<sup>{}</sup> ", power.replace('-', "−")),
        None => format!("{word} "),
    };
    escaped(text).split(' ').map(word).collect()
}

/// The name of the machine or tool that the answer is for. It leads to its card.
fn in_use(app: App, equipment: Equipment) -> View {
    let name = app.words(move |locale| app.desk(|desk| desk.title_in_use(equipment, locale)));
    button(name, move || browser::focus(fields::id(equipment.selection())))
}

/// It lies over the summary, so that the field being typed in does not move.
fn stale(app: App, locale: Locale) -> View {
    let item = |complaint: &Complaint| {
        let id = fields::culprit(complaint);
        let link = button(dom::fixed(&complaint.place(locale)), move || browser::focus(id.clone()));
        el("li").with(link).text(" ").text(&complaint.message(locale))
    };
    let heading = app.words(move |locale| {
        let is_first = app.outcome().report.headline.is_empty();
        locale.say(if is_first { words::NO_ANSWER } else { words::STALE }).into()
    });
    el("div stale-notice")
        .with(el("p").words(heading))
        .with(el("ul").all(app.outcome().complaints.iter().take(MOST_LISTED).map(item)))
}

pub fn actions(app: App, actions: &'static [Action]) -> View {
    let run = move |action: &Action| match (action.run)(&app.outcome().draft, app.now()) {
        Ok(Done::Download(table)) => {
            browser::download(app, table.name, "csv", &csv(&table, app.now().language));
        }
        Ok(done) => {
            let mut done = Some(done);
            app.edit_undoably(&mut |desk| {
                desk.take(done.take()?, browser::new_id()).map(Notice::passing)
            });
        }
        Err(why) => app.notices.show(Notice::lasting(why)),
    };
    let buttons = actions
        .iter()
        .filter(|action| !(action.needs_library && app.embedded))
        .map(|action| button(app.say(action.label), move || run(action)));
    if actions.is_empty() { group() } else { el("div buttons actions").all(buttons) }
}

/// Charts that are worked out between frames. The old ones stay until the new ones are ready.
fn slow_charts(app: App) -> RwSignal<Vec<Chart>> {
    let (charts, progress, mut before) = (RwSignal::new(Vec::new()), Progress::default(), "");
    dom::effect(Box::new(move || {
        let outcome = app.outcome();
        progress.cancel();
        if std::mem::replace(&mut before, outcome.calculator.id) != before {
            charts.set(Vec::new());
        }
        let Some(mut work) = outcome.solved().and_then(|solved| solved.solved.slow(app.now()))
        else {
            return;
        };
        // The first step does nothing, so that the answer is painted before the work starts.
        let mut started = false;
        let mut step = move || {
            let done = std::mem::replace(&mut started, true).then(&mut work).flatten();
            Ok(done.map(|done| charts.set(done)).map_or(0.0, |()| 1.0))
        };
        browser::spawn(Box::pin(async move { drop(progress.run(&mut step).await) }));
    }));
    charts
}

pub fn sketch(app: App) -> View {
    let chart = move || {
        chart::view(app, Rc::new(move |read| app.outcome().report.sketch.iter().for_each(read)))
    };
    group()
        .when(move || app.outcome().report.sketch.is_some(), move || el("div dims").with(chart()))
}

pub fn details(app: App) -> View {
    let slow = slow_charts(app);
    let chart = move |index: usize| {
        let source = move |read: &mut dyn FnMut(&Chart)| {
            let (outcome, slow) = (app.outcome(), slow.read());
            outcome.report.charts.iter().chain(slow.iter()).nth(index).into_iter().for_each(read);
        };
        chart::view(app, Rc::new(source))
    };
    el("div details dims")
        .with(worked::card(app))
        .with(program::card(app))
        .repeated(
            Box::new(move || app.outcome().report.tables.len()),
            Box::new(move |index| table::view(app, Some(index))),
        )
        .with(el("div charts").repeated(
            Box::new(move || app.outcome().report.charts.len() + slow.read().len()),
            Box::new(chart),
        ))
        .with(
            el("div appendix").when(
                move || app.outcome().report.appendix.is_some(),
                move || table::view(app, None),
            ),
        )
}
