//! A calculator that fits a product's page: the tool, the work, a few inputs and the answer.

use leptos::prelude::*;

use crate::app::answer::Summary;
use crate::app::inputs::{Counted, EquipmentPicker};
use crate::app::state::{Answers, App, Status, Viewing};
use crate::calculators::Calculator;
use crate::kit::form::{Equipment, Field};
use crate::shop::catalogued;
use crate::store::WORK;

#[component]
pub fn Compact(calculator: &'static Calculator) -> impl IntoView {
    let (app, answers) = (App::provide_for_view(), Answers::provide_for_view());
    Viewing::provide();
    let has_work = move || {
        calculator.answers_for().contains(&Equipment::Tool)
            && catalogued::material(&app.draft.read().tool).is_some()
    };
    let pickers = move |of_machines: bool| {
        let kinds = calculator.answers_for().iter().filter(|own| own.is_machine() == of_machines);
        let picker = move |&equipment: &Equipment| {
            view! {
                <Show when=move || (calculator.takes)(equipment, &app.draft.read())>
                    <EquipmentPicker equipment />
                </Show>
            }
        };
        kinds.map(picker).collect_view()
    };
    view! {
        <main
            class="compact"
            class:stale=move || !answers.is_current()
            class:waiting=move || *answers.status.read() == Status::Working
            data-calculator=calculator.id
        >
            <section class="card inputs">
                {pickers(false)}
                <Show when=has_work>
                    <Few class="fields" fields=&WORK />
                </Show>
                {pickers(true)}
                <Few class="essentials" fields=calculator.essentials />
            </section>
            <Summary calculator is_brief=true />
        </main>
    }
}

#[component]
fn Few(class: &'static str, fields: &'static [&'static Field]) -> impl IntoView {
    view! { <div class=class>{fields.iter().map(|&field| view! { <Counted field /> }).collect_view()}</div> }
}
