//! The report on the page: its summary, and its charts and tables.

use leptos::prelude::*;

use super::files::Progress;
use super::notices::Notice;
use super::state::App;
use super::{browser, chart, fields, program, table, worked};
use crate::calculators::{Action, Calculator, Context, Done};
use crate::charts::Chart;
use crate::form::{Complaint, Equipment};
use crate::formats::table::csv;
use crate::report::{Figure, Note, Tone};
use crate::text::page;

/// More complaints than this would hide the answer; each is beside its field as well.
const MOST_LISTED: usize = 2;

pub fn class_of(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "plain",
        Tone::Chosen => "chosen",
        Tone::Caution => "caution",
        Tone::Broken => "broken",
    }
}

pub fn summary(app: App) -> AnyView {
    let figure = |Figure { name, value, unit }| {
        view! {
            <div>
                <dt>{name}</dt>
                <dd><b>{value}</b>" "<span>{unit}</span></dd>
            </div>
        }
    };
    let note = |Note { tone, text }| view! { <li class=class_of(tone)>{text}</li> };
    let broken = move || app.report.read().notes.iter().any(|note| note.tone == Tone::Broken);
    view! {
        <section class="card summary" class:unsafe=broken aria-label=app.say(page::ANSWER)>
            <div class="dims">
                <h2>{app.words(move |_| app.report.read().headline.clone())}</h2>
                <p class="setup">{move || app.calculator.get().answers_for().iter().map(|&equipment| in_use(app, equipment)).collect_view()}</p>
                <dl>{move || app.report.read().figures.iter().cloned().map(figure).collect_view()}</dl>
                <ul class="notes">{move || app.report.read().notes.iter().cloned().map(note).collect_view()}</ul>
                {move || actions(app, app.calculator.get().actions)}
            </div>
            {move || stale(app)}
        </section>
    }
    .into_any()
}

/// The name of the machine or tool that the answer is for. It leads to its card.
fn in_use(app: App, equipment: Equipment) -> AnyView {
    let name = app.words(move |locale| {
        app.desk(|desk| desk.title(equipment, &desk.picked(equipment), locale))
    });
    fields::button(name, move || browser::focus(fields::id(equipment.selection())))
}

/// It lies over the summary, so that the field being typed in does not move.
fn stale(app: App) -> Option<AnyView> {
    let locale = app.locale.get();
    if app.complaints.read().is_empty() {
        return None;
    }
    let item = |complaint: &Complaint| {
        let id = fields::culprit(complaint);
        let link =
            fields::button(complaint.place(locale).into(), move || browser::focus(id.clone()));
        view! { <li>{link}" "{complaint.message(locale)}</li> }
    };
    let heading = if app.report.read().headline.is_empty() { page::NO_ANSWER } else { page::STALE };
    let notice = view! {
        <div class="stale-notice">
            <p>{locale.say(heading)}</p>
            <ul>{app.complaints.read().iter().take(MOST_LISTED).map(item).collect_view()}</ul>
        </div>
    };
    Some(notice.into_any())
}

pub fn actions(app: App, actions: &'static [Action]) -> Option<AnyView> {
    let button = |action: &'static Action| {
        fields::button(app.say(action.label), move || {
            let mut done = Err(String::new());
            let undo = app.edit(|desk| {
                desk.undoably(|desk| {
                    done =
                        (action.run)(desk, Context { locale: app.now(), new_id: browser::new_id() })
                })
            });
            match done {
                Ok(Done::Table(table)) => drop(browser::download(
                    app,
                    table.name,
                    "csv",
                    &csv(&table, app.now().language),
                )),
                Ok(Done::Said(text)) => app.notices.show(Notice::passing(text).with_undo(undo)),
                Err(why) => app.notices.show(Notice::lasting(why)),
            }
        })
    };
    (!actions.is_empty()).then(|| {
        view! { <div class="buttons actions">{actions.iter().map(button).collect_view()}</div> }
            .into_any()
    })
}

/// Charts that are worked out between frames. The old ones stay until the new ones are ready.
fn slow_charts(app: App) -> RwSignal<Vec<Chart>> {
    let (charts, progress) = (RwSignal::new(Vec::new()), Progress::default());
    Effect::new(move |before: Option<&'static Calculator>| {
        let (calculator, locale) = (app.calculator.get(), app.locale.get());
        let work = app.solved().and_then(|solved| solved.slow(locale));
        progress.cancel();
        if before != Some(calculator) {
            charts.set(Vec::new());
        }
        if let Some(mut work) = work {
            // The first step does nothing, so that the answer is painted before the work starts.
            let mut started = false;
            let mut step = move || {
                Ok(std::mem::replace(&mut started, true).then(&mut work).flatten().map_or(
                    0.0,
                    |done| {
                        charts.set(done);
                        1.0
                    },
                ))
            };
            leptos::task::spawn_local(async move { drop(progress.run(&mut step).await) });
        }
        calculator
    });
    charts
}

pub fn sketch(app: App) -> AnyView {
    let sketch = Memo::new(move |_| app.report.read().sketch.clone());
    let present = Memo::new(move |_| sketch.read().is_some());
    (move || present.get().then(|| view! { <div class="dims">{chart::view(app, sketch)}</div> }))
        .into_any()
}

pub fn details(app: App) -> AnyView {
    let slow = slow_charts(app);
    let counts = Memo::new(move |_| {
        app.report.with(|report| (report.tables.len(), report.charts.len() + slow.read().len()))
    });
    let table = move |index: usize| {
        table::view(app, Memo::new(move |_| app.report.read().tables.get(index).cloned()))
    };
    let chart = move |index: usize| {
        chart::view(
            app,
            Memo::new(move |_| {
                app.report.read().charts.iter().chain(slow.read().iter()).nth(index).cloned()
            }),
        )
    };
    let appendix = Memo::new(move |_| app.report.read().appendix.clone());
    let has_appendix = Memo::new(move |_| appendix.read().is_some());
    view! {
        <div class="details dims">
            {worked::card(app)}
            {program::card(app)}
            <For each=move || 0..counts.get().0 key=|index| *index children=table />
            <div class="charts"><For each=move || 0..counts.get().1 key=|index| *index children=chart /></div>
            <div class="appendix">{move || has_appendix.get().then(|| table::view(app, appendix))}</div>
        </div>
    }
    .into_any()
}
