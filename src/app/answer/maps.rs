//! Charts that take thousands of searches. The worker makes them while their tab is open.

use leptos::prelude::*;

use super::chart::ChartView;
use crate::app::background::{Background, Failure};
use crate::app::controls::{Busy, Button};
use crate::app::state::{Answers, App};
use crate::app::words;
use crate::kit::charts::Chart;
use crate::worker::{Asked, Reply, Request};

#[component]
pub fn Maps() -> impl IntoView {
    let (app, answers, work) = (App::get(), Answers::get(), Background::new());
    let (charts, failure) = (RwSignal::new(Vec::<Chart>::new()), RwSignal::new(None));
    let are_current = RwSignal::new(false);

    let start = move || {
        failure.set(None);
        let asked = answers.question.with_untracked(Asked::of);
        work.start(Request::Maps(asked), None, move |reply| match reply {
            Ok(Reply::Maps(maps)) => {
                charts.set(maps);
                are_current.set(true);
            }
            other => failure.set(Some(Failure::of(other))),
        });
    };
    Effect::new(move || {
        answers.answered.track();
        are_current.set(false);
        if answers.is_current() { start() } else { work.cancel() }
    });

    let chart = move |index: usize| {
        Memo::new(move |_| charts.read().get(index).cloned().unwrap_or_default())
    };
    view! {
        <div class="maps-status">
            <Busy work label=words::WORKING on_cancel=move || work.cancel() />
            <Show when=move || {
                !are_current.get() && work.progress.get().is_none() && answers.is_current()
            }>
                <Button label=app.say(words::RUN_AGAIN) on_click=start />
            </Show>
            <p class="error" role="status">
                {move || failure.get().map(|own| own.message(app.locale.get()))}
            </p>
        </div>
        <div class="charts" class:outdated=move || !are_current.get()>
            <For each=move || 0..charts.read().len() key=|index| *index let:index>
                <ChartView chart=chart(index) />
            </For>
        </div>
    }
}
