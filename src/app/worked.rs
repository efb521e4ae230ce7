//! The card of the worked solution.

use super::browser;
use super::controls::{button, lazy_fold};
use super::dom::{View, el, group};
use super::state::App;
use crate::text::{page, worked as text};

const ID: &str = "solution";

pub fn card(app: App) -> View {
    let html = app.words(move |locale| {
        let outcome = app.outcome();
        if outcome.is_waiting {
            return locale.say(page::WORKING).into();
        }
        let sources = outcome.report.appendix.as_ref().filter(|table| table.name == "sources");
        let html = outcome.solved().map(|solved| solved.solution(locale).html(sources));
        html.filter(|html| !html.is_empty()).unwrap_or_else(|| locale.say(text::NOTHING).into())
    });
    let copy = move || {
        app.tell(if browser::copy_element(ID) { text::COPIED } else { text::NOT_COPIED }, &[])
    };
    let content = move || {
        let buttons = el("div buttons")
            .with(button(app.say(text::PRINT), || browser::print("worked")))
            .with(button(app.say(text::COPY), copy));
        group().with(buttons).with(el("div").attr("id", ID).html(html.clone()))
    };
    lazy_fold(app, "card worked", text::TITLE, Box::new(content))
}
