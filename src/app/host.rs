//! The calculator in a host page's frame. It has no storage, so the host cannot reach the library.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;

use super::dom::{self, View, el};
use super::state::App;
use super::{browser, jobs, notices, shell, words};
use crate::embed::{Configuration, answer_event};
use crate::job::{error_json, problems};

/// Takes the text of a `configure` message, and gives that of an error, or nothing.
pub type Configure = Box<dyn Fn(&str) -> String>;

/// `send` is given the JSON text of each answer.
pub fn shell(app: App, send: js_sys::Function) -> (View, Configure) {
    // Nothing is shown before a good message: it would be the answer for another tool.
    let (is_ready, refusal) = (RwSignal::new(false), RwSignal::new(String::new()));
    let last = RefCell::new(None::<Configuration>);
    let configure = move |message: &str| {
        let read = Configuration::read(message);
        is_ready.set(read.is_ok());
        let (new, before) = match read {
            Ok(new) => (new, last.take()),
            Err(fault) => {
                refusal.set(problems::for_program(&fault));
                return error_json(&fault, &refusal.get_untracked());
            }
        };
        refusal.set(String::new());
        app.notices.clear();
        app.keeper
            .write()
            .configure(new.offer.clone(), &mut |desk| new.apply(before.as_ref(), desk));
        app.address.set(new.calculator.id.into());
        last.replace(Some(new));
        String::new()
    };
    let calculator = move || {
        send_answers(app, send.clone());
        let [copy_link, uncopied] = jobs::link(app);
        let footer = el("footer")
            .with(app.line("p", words::CAUTION))
            .with(app.line("p", words::NOT_KEPT))
            .with(el("div buttons").with(copy_link))
            .with(uncopied);
        let title = el("h1").words(
            app.words(move |locale| format!("{} · Cutmode", locale.say(app.calculator().name))),
        );
        dom::group()
            .with(el("header top").with(title).with(shell::settings(app)))
            .with(shell::main(app))
            .with(footer)
            .with(notices::view(app))
    };
    let refused = move || {
        el("p banner")
            .attr("role", "alert")
            .words(app.words(move |locale| locale.fill(words::REFUSED, &[&refusal.get()])))
    };
    shell::follow_settings(app);
    let view = dom::group()
        .when(move || !refusal.read().is_empty(), refused)
        .when(move || is_ready.get(), calculator);
    (view, Box::new(configure))
}

/// Each is sent once it has been painted, and only if it differs from the last.
fn send_answers(app: App, send: js_sys::Function) {
    let last = RefCell::new(String::new());
    let timer = Rc::new(browser::Timer::new(Rc::new(move || {
        let outcome = app.outcome();
        if outcome.is_waiting {
            return;
        }
        let tool = app.desk(|desk| desk.picked(outcome.calculator.tool_kind()));
        let Some(result) = outcome
            .solved()
            .map(|solved| Ok((solved, &*outcome.report)))
            .or(outcome.complaints.first().map(Err))
        else {
            return;
        };
        let event = answer_event(outcome.calculator, tool, result, app.now());
        if *last.borrow() != event {
            let _ = send.call1(&Default::default(), &event.as_str().into());
            last.replace(event);
        }
    })));
    let waiting = timer.clone();
    dom::effect(Box::new(move || {
        app.outcome();
        waiting.start(20);
    }));
    dom::at_end(Box::new(move || timer.cancel()));
}
