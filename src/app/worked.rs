//! The card of the worked solution. It is worked out only while it is open.

use leptos::prelude::*;

use super::browser;
use super::fields::button;
use super::notices::Notice;
use super::state::App;
use crate::text::worked as text;

const ID: &str = "solution";

pub fn card(app: App) -> AnyView {
    let open = RwSignal::new(false);
    let html = app.words(move |locale| {
        if !open.get() {
            return String::new();
        }
        let report = app.report.read();
        let sources = report.appendix.as_ref().filter(|table| table.name == "sources");
        let html = app.solved().map(|solved| solved.solution(locale).html(sources));
        html.filter(|html| !html.is_empty()).unwrap_or_else(|| locale.say(text::NOTHING).into())
    });
    let copy = move || {
        let said = if browser::copy_element(ID) { text::COPIED } else { text::NOT_COPIED };
        app.notices.show(Notice::passing(app.now().say(said)));
    };
    view! {
        <details class="card worked" on:toggle=move |event: leptos::ev::Event| open.set(event_target::<web_sys::Element>(&event).has_attribute("open"))>
            <summary>{app.say(text::TITLE)}</summary>
            <div class="buttons">
                {button(app.say(text::PRINT), || browser::print("worked"))}
                {button(app.say(text::COPY), copy)}
            </div>
            <div id=ID inner_html=html />
        </details>
    }
    .into_any()
}
