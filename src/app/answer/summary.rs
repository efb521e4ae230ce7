//! What to dial, what follows from it, and what holds it back.

use leptos::html::Div;
use leptos::prelude::*;

use super::chart::ChartView;
use super::status::StatusNotice;
use crate::app::browser::{self, observe};
use crate::app::controls::{Button, Notes};
use crate::app::inputs::Actions;
use crate::app::state::{Answers, App, Status, Viewing};
use crate::app::words;
use crate::calculators::Calculator;
use crate::kit::form::Equipment;
use crate::kit::report::{Figure, Report, TabKind};

/// Figures that fit the strip on a phone.
const IN_STRIP: usize = 4;

/// The later results, such as a part's cost, rest on inputs that a compact frame does not show.
const BRIEF_RESULTS: usize = 4;

#[component]
pub fn Summary(
    calculator: &'static Calculator,
    /// Without the drawing and the buttons, and with only the notes that must be read.
    #[prop(optional)]
    is_brief: bool,
) -> impl IntoView {
    let (app, answers, lead) = (App::get(), Answers::get(), NodeRef::<Div>::new());
    let in_use = app.words(move |locale| {
        let title = |&equipment| {
            let other = calculator.other_tool.filter(|own| {
                equipment == Equipment::Tool && (own.supplied)(&app.draft.read()).is_none()
            });
            let of_other = other.and_then(|own| own.name(&app.draft.read().tool, locale));
            of_other.unwrap_or_else(|| app.desk(|desk| desk.title_in_use(equipment, locale)))
        };
        let taken = calculator
            .answers_for()
            .iter()
            .filter(|&&own| (calculator.takes)(own, &app.draft.read()));
        Vec::from_iter(taken.rev().map(title)).join(" · ")
    });
    let drawing =
        Memo::new(move |_| answers.report(|report| report.drawing.clone().unwrap_or_default()));
    let notes = Signal::derive(move || {
        answers.report(|own| if is_brief { own.chief_notes() } else { own.notes.clone() })
    });
    let most = if is_brief { BRIEF_RESULTS } else { usize::MAX };
    let results = Signal::derive(move || {
        answers.report(|own| Vec::from_iter(own.results.iter().take(most).cloned()))
    });
    let has_drawing = move || !is_brief && answers.report(|report| report.drawing.is_some());
    view! {
        <section
            class="card summary"
            class:unsafe=move || answers.report(Report::breaks_a_limit)
            class:drawn=has_drawing
            aria-label=app.say(words::ANSWER)
        >
            <div class="answer dims">
                <header>
                    <h2>{move || answers.report(|report| raised(&report.headline))}</h2>
                    <p class="setup">{in_use}</p>
                </header>
                <div node_ref=lead>
                    <Figures
                        class="settings"
                        figures=Signal::derive(move || answers.report(|own| own.settings.clone()))
                    />
                </div>
                <Figures
                    class="results"
                    figures=results
                />
                <Notes notes />
                <Trust has_link=!is_brief />
                {(!is_brief).then(|| view! { <Actions actions=calculator.actions /> })}
            </div>
            <Show when=has_drawing>
                <div class="dims">
                    <ChartView chart=drawing />
                </div>
            </Show>
            <StatusNotice />
        </section>
        {(!app.embedded).then(|| view! { <Strip summary=lead /> })}
    }
}

/// What follows a `^`, up to a space, is an exponent.
fn raised(text: &str) -> impl IntoView + use<> {
    let mut parts = text.split('^');
    let first = parts.next().unwrap_or_default().to_owned();
    let raise = |part: &str| {
        let (power, rest) = part.split_at(part.find(' ').unwrap_or(part.len()));
        view! {
            <sup>{power.replace('-', "−")}</sup>
            {rest.to_owned()}
        }
    };
    (first, parts.map(raise).collect_view())
}

#[component]
fn Figures(class: &'static str, figures: Signal<Vec<Figure>>) -> impl IntoView {
    let figure = |Figure { name, value, unit }| {
        view! {
            <div>
                <dt>{name}</dt>
                <dd>
                    <b>{value}</b>
                    " "
                    <span>{unit}</span>
                </dd>
            </div>
        }
    };
    // A range needs twice the room of a number.
    let has_ranges = move || figures.read().iter().any(|figure| figure.value.contains(" – "));
    view! {
        <dl class=class class:ranges=has_ranges>
            {move || figures.get().into_iter().map(figure).collect_view()}
        </dl>
    }
}

/// One line, which leads to the tab of sources.
#[component]
fn Trust(has_link: bool) -> impl IntoView {
    let (app, answers, viewing) = (App::get(), Answers::get(), Viewing::get());
    let line = move || answers.report(|report| report.trust.clone());
    let sources = move || {
        answers.report(|report| report.tabs.iter().position(|tab| tab.kind == TabKind::Sources))
    };
    let open = move || {
        if let Some(index) = sources() {
            viewing.tab.set(index);
            browser::focus(format!("tab-{index}"));
        }
    };
    view! {
        <Show when=move || line().is_some()>
            <p class="trust">
                <span>{line}</span>
                <Show when=move || has_link && sources().is_some()>
                    <Button class="link" label=app.say(words::WHY) on_click=open />
                </Show>
            </p>
        </Show>
    }
}

/// Keeps the answer in view once `summary` has scrolled away. A screen reader has the summary.
#[component]
fn Strip(summary: NodeRef<Div>) -> impl IntoView {
    let (app, answers) = (App::get(), Answers::get());
    let (in_sight, hidden_above) = (observe::is_in_sight(summary, 0.9), observe::hidden_above());
    let figure = |Figure { name, value, unit }: &Figure| {
        view! {
            <p>
                <small>{name.clone()}</small>
                <b>{value.clone()}</b>
                " "
                {unit.clone()}
            </p>
        }
    };
    let content = move || {
        let why_not = match &*answers.status.read() {
            Status::Current | Status::Working => None,
            Status::Wrong(objections) => {
                objections.first().map(|own| format!("{}: {}", own.place, own.message))
            }
            Status::Cancelled => Some(app.locale.get().say(words::CANCELLED).into()),
            Status::Failed(failure) => Some(failure.message(app.locale.get())),
        };
        answers.report(|report| {
            match why_not.or_else(|| report.settings.is_empty().then(|| report.headline.clone())) {
                Some(text) => view! { <p class="why-not">{text}</p> }.into_any(),
                None => report.settings.iter().take(IN_STRIP).map(figure).collect_view().into_any(),
            }
        })
    };
    view! {
        <Show when=move || !in_sight.get() || { hidden_above.get() > 0.0 }>
            <div
                class="strip"
                class:unsafe=move || answers.report(Report::breaks_a_limit)
                style:top=move || format!("{}px", hidden_above.get())
                aria-hidden="true"
            >
                {content}
            </div>
        </Show>
    }
}
