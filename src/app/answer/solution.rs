//! The worked solution, to read, print, download or copy.

use leptos::prelude::*;

use super::chart::FILE_WIDTH;
use super::tab_content::OpenTab;
use crate::app::background::{Background, Failure};
use crate::app::browser::clipboard;
use crate::app::controls::{Busy, Button};
use crate::app::state::{App, Notice};
use crate::kit::report::TabKind;
use crate::kit::worked::{plain_text, with_namespace, without_mathml, words};
use crate::worker::{Reply, Request};

#[component]
pub fn Solution(tab: OpenTab) -> impl IntoView {
    let (app, answers, writing) = (App::get(), tab.answers, Background::new());
    // Whatever the user wrote is escaped in them.
    let both = Memo::new(move |_| {
        tab.read(|tab| match &tab.kind {
            TabKind::Solution(both) => both.clone(),
            _ => Default::default(),
        })
    });
    let wanted = RwSignal::new(0);
    let shown = Memo::new(move |_| {
        let index = wanted.get();
        if both.read()[index].is_empty() { 1 - index } else { index }
    });
    let html = Memo::new(move |_| match answers.is_current() {
        true => both.with(|both| both[shown.get()].clone()),
        false => app.locale.get().say(words::NOTHING).into(),
    });
    let order = move |(index, label)| {
        view! {
            <button type="button" aria-pressed=move || (shown.get() == index).to_string() on:click=move |_| wanted.set(index)>
                {app.say(label)}
            </button>
        }
    };
    let copy = move |convert: fn(&str) -> String| {
        if answers.may_be_used(app) {
            let html = html.get();
            let copied = clipboard::copy_html(convert(&html), &plain_text(&html));
            app.tell(if copied { words::COPIED } else { words::NOT_COPIED }, &[]);
        }
    };
    let download = move || {
        if answers.may_be_used(app) {
            writing.start(Request::Document(html.get(), app.now().language), None, move |reply| {
                match reply {
                    Ok(Reply::Document(bytes)) => _ = app.download("solution", "docx", bytes),
                    other => {
                        app.notices.show(Notice::lasting(Failure::of(other).message(app.now())))
                    }
                }
            });
        }
    };

    // On paper the charts of every tab follow the answer's own solution. They are drawn only for that.
    let charts = RwSignal::new(String::new());
    Effect::new(move || html.with(|_| charts.set(String::new())));
    let print = move || {
        if answers.may_be_used(app) {
            let language = app.now().language;
            charts.set(answers.report(|report| {
                let charts =
                    report.tabs.iter().flat_map(|tab| &tab.charts).filter(|_| shown.get() == 1);
                charts.filter_map(|chart| chart.alone().svg(FILE_WIDTH / 2.0, language)).collect()
            }));
            app.print();
        }
    };
    view! {
        <Show when=move || both.read().iter().all(|own| !own.is_empty())>
            <div class="buttons orders">{[(0, words::COURSEWORK), (1, words::OF_BEST)].map(order)}</div>
        </Show>
        <div class="buttons">
            <Button label=app.say(words::DOWNLOAD) on_click=download />
            <Button label=app.say(words::PRINT) on_click=print />
        </div>
        <Busy work=writing label=crate::app::words::WORKING on_cancel=move || writing.cancel() />
        <div id="solution" class:coursework=move || shown.get() == 0 inner_html=html />
        <div class="buttons">
            <Button label=app.say(words::COPY) on_click=move || copy(with_namespace) />
            <Button label=app.say(words::COPY_PLAIN) on_click=move || copy(without_mathml) />
        </div>
        <div class="on-paper" inner_html=charts />
    }
}
