//! Why the answer on the page is not that of the inputs. It lies over the summary, so that the field
//! being typed in does not move.

use leptos::prelude::*;

use crate::app::controls::{Busy, Button};
use crate::app::state::{Answers, App, Status};
use crate::app::{browser, words};
use crate::calculators::Objection;

/// More objections than this would hide the answer; each is beside its field as well.
const MOST_LISTED: usize = 2;

#[component]
pub fn StatusNotice() -> impl IntoView {
    let (app, answers) = (App::get(), Answers::get());
    move || match answers.status.get() {
        Status::Current => ().into_any(),
        Status::Wrong(objections) => view! { <Objections objections /> }.into_any(),
        Status::Working => view! {
            <div class="working">
                <Busy work=answers.search label=words::WORKING on_cancel=move || answers.cancel() />
            </div>
        }
        .into_any(),
        Status::Cancelled => view! { <Stopped why=app.say(words::CANCELLED) /> }.into_any(),
        Status::Failed(failure) => {
            view! { <Stopped why=app.words(move |locale| failure.message(locale)) /> }.into_any()
        }
    }
}

#[component]
fn Objections(objections: Vec<Objection>) -> impl IntoView {
    let (app, answers) = (App::get(), Answers::get());
    let heading = app.words(move |locale| {
        let is_first = answers.report(|report| report.headline.is_empty());
        locale.say(if is_first { words::NO_ANSWER } else { words::STALE }).into()
    });
    let item = |Objection { input, place, message, .. }| {
        view! {
            <li>
                <Button label=place.into() on_click=move || browser::focus(input.clone()) />
                " "
                {message}
            </li>
        }
    };
    view! {
        <div class="stale-notice">
            <p>{heading}</p>
            <ul>{objections.into_iter().take(MOST_LISTED).map(item).collect_view()}</ul>
        </div>
    }
}

#[component]
fn Stopped(why: Signal<String>) -> impl IntoView {
    let (app, answers) = (App::get(), Answers::get());
    view! {
        <div class="stale-notice" role="status">
            <p>{why}</p>
            <Button label=app.say(words::RUN_AGAIN) on_click=move || answers.solve() />
        </div>
    }
}
