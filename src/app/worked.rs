//! The card of the worked solution.

use super::controls::{button, lazy_fold};
use super::dom::{View, el, group};
use super::state::App;
use super::{browser, words};
use crate::kit::worked::{plain_text, without_mathml, words as text};

pub fn card(app: App) -> View {
    let html = app.words(move |locale| {
        let outcome = app.outcome();
        if outcome.is_waiting {
            return locale.say(words::WORKING).into();
        }
        let sources = outcome.report.appendix.as_ref().filter(|table| table.name == "sources");
        let html = outcome.solved().map(|solved| solved.solution(locale).html(sources));
        html.filter(|html| !html.is_empty()).unwrap_or_else(|| locale.say(text::NOTHING).into())
    });
    let content = move || {
        let copy = |label, convert: fn(&str) -> String| {
            let html = html.clone();
            button(app.say(label), move || {
                app.settled();
                app.tell(
                    if browser::copy_html(convert(&html()), &plain_text(&html())) {
                        text::COPIED
                    } else {
                        text::NOT_COPIED
                    },
                    &[],
                );
            })
        };
        let with_namespace = |html: &str| {
            html.replace("<math", "<math xmlns=\"http://www.w3.org/1998/Math/MathML\"")
        };
        let buttons = el("div buttons")
            .with(button(app.say(text::PRINT), || browser::print("worked")))
            .with(copy(text::COPY, with_namespace))
            .with(copy(text::COPY_PLAIN, without_mathml));
        group().with(buttons).with(el("div").attr("id", "solution").html(html.clone()))
    };
    lazy_fold(app, "card worked", text::TITLE, Box::new(content))
}
