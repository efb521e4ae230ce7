//! The worked solution, to read, print or copy.

use leptos::prelude::*;

use super::chart::FILE_WIDTH;
use super::tab_content::OpenTab;
use crate::app::browser::{self, clipboard};
use crate::app::controls::Button;
use crate::app::state::App;
use crate::kit::report::TabKind;
use crate::kit::worked::{plain_text, with_namespace, without_mathml, words};

#[component]
pub fn Solution(tab: OpenTab) -> impl IntoView {
    let (app, answers) = (App::get(), tab.answers);
    // Whatever the user wrote is escaped in it.
    let html = Memo::new(move |_| {
        tab.read(|tab| match &tab.kind {
            TabKind::Solution(html) if answers.is_current() => Some(html.clone()),
            _ => None,
        })
        .unwrap_or_else(|| app.locale.get().say(words::NOTHING).into())
    });
    let copy = move |convert: fn(&str) -> String| {
        if answers.may_be_used(app) {
            let html = html.get();
            let copied = clipboard::copy_html(convert(&html), &plain_text(&html));
            app.tell(if copied { words::COPIED } else { words::NOT_COPIED }, &[]);
        }
    };

    // On paper the charts of every tab follow it. They are drawn only for that.
    let charts = RwSignal::new(String::new());
    Effect::new(move || html.with(|_| charts.set(String::new())));
    let print = move || {
        if answers.may_be_used(app) {
            let language = app.now().language;
            charts.set(answers.report(|report| {
                let charts = report.tabs.iter().flat_map(|tab| &tab.charts);
                charts.filter_map(|chart| chart.alone().svg(FILE_WIDTH / 2.0, language)).collect()
            }));
            browser::print();
        }
    };
    view! {
        <div class="buttons">
            <Button label=app.say(words::PRINT) on_click=print />
            <Button label=app.say(words::COPY) on_click=move || copy(with_namespace) />
            <Button label=app.say(words::COPY_PLAIN) on_click=move || copy(without_mathml) />
        </div>
        <div id="solution" inner_html=html />
        <div class="on-paper" inner_html=charts />
    }
}
