//! The open calculator: its answer, its inputs and its tabs.

use leptos::either::Either;
use leptos::prelude::*;

use super::compact::Compact;
use super::jobs::Jobs;
use super::library::LibraryFiles;
use crate::app::answer::{Summary, Tabs};
use crate::app::controls::Fold;
use crate::app::inputs::{EquipmentCard, MoreCard, TaskCard};
use crate::app::state::{Answers, App, Status, Viewing};
use crate::app::words;
use crate::calculators::Calculator;

/// It is built anew for each calculator and form, so each opens at its top and on its first tab,
/// and the context that it provides goes with it.
#[component]
pub fn Workbench(#[prop(optional, into)] is_compact: Signal<bool>) -> impl IntoView {
    let app = App::get();
    view! {
        <For
            each=move || [(app.calculator.get(), is_compact.get())]
            key=|(calculator, is_compact)| (calculator.id, *is_compact)
            children=|(calculator, is_compact)| match is_compact {
                true => Either::Left(view! { <Compact calculator /> }),
                false => Either::Right(view! { <CalculatorView calculator /> }),
            }
        />
    }
}

#[component]
fn CalculatorView(calculator: &'static Calculator) -> impl IntoView {
    let (app, answers) = (App::provide_for_view(), Answers::provide_for_view());
    Viewing::provide();
    if !app.embedded {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
    let title = (calculator.is_study && !app.embedded).then(|| {
        view! {
            <p class="study">
                <b>{app.say(calculator.name)}</b>
                " "
                {app.say(calculator.about)}
            </p>
        }
    });
    view! {
        {title}
        <main
            class="workbench"
            class:stale=move || !answers.is_current()
            class:waiting=move || *answers.status.read() == Status::Working
            class:explained=app.explains
            data-calculator=calculator.id
        >
            <Summary calculator />
            <Inputs calculator />
            <Tabs />
        </main>
    }
}

#[component]
fn Inputs(calculator: &'static Calculator) -> impl IntoView {
    let app = App::get();
    // The tool comes before the machine, as the material does in a shop.
    let cards = move || {
        calculator
            .equipment
            .iter()
            .rev()
            .map(|&equipment| {
                view! {
                    <Show when=move || (calculator.takes)(equipment, &app.draft.read())>
                        <EquipmentCard equipment fields=calculator.groups_of(equipment) />
                    </Show>
                }
            })
            .collect_view()
    };
    view! {
        <div class="inputs">
            {calculator.uses_equipment.then(cards)} <TaskCard calculator />
            {(!calculator.uses_equipment && !app.embedded).then(cards)}
            <MoreCard calculator>
                {(!app.embedded)
                    .then(|| {
                        view! {
                            <Fold title=words::JOBS>
                                <Jobs />
                            </Fold>
                            <Fold title=words::LIBRARY>
                                <LibraryFiles />
                            </Fold>
                        }
                    })}
            </MoreCard>
        </div>
    }
}
