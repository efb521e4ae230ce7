//! The calculator in a host page's frame. It has no storage, so the host cannot reach the library.

use std::time::Duration;

use js_sys::Function;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::browser::address;
use super::controls::Button;
use super::page::{CopyLink, NoticeBar, Settings, Workbench, follow_settings};
use super::state::{Answers, App, Status};
use super::words;
use crate::embed::{Configuration, answer_event};
use crate::job::{error_json, problems};

/// What the host has said.
#[derive(Clone, Copy)]
pub struct Host {
    app: App,
    /// The last good message.
    last: StoredValue<Option<Configuration>>,
    /// Whether the last message was taken, or why not. Nothing before the first.
    verdict: RwSignal<Option<Result<(), String>>>,
    wants_compact: RwSignal<bool>,
}

impl Host {
    pub fn new(app: App) -> Self {
        Self {
            app,
            last: StoredValue::new(None),
            verdict: RwSignal::new(None),
            wants_compact: RwSignal::new(false),
        }
    }

    /// Takes the text of a `configure` message, and gives that of an error, if there is one.
    pub fn configure(self, message: &str) -> Option<String> {
        let new = match Configuration::read(message) {
            Ok(new) => new,
            Err(fault) => {
                let why = problems::for_program(&fault);
                self.verdict.set(Some(Err(why.clone())));
                return Some(error_json(&fault, &why));
            }
        };
        let (app, before) = (self.app, self.last.get_value());
        app.notices.clear();
        app.keeper.write().configure(new.offer.clone(), |desk| new.apply(before.as_ref(), desk));
        app.address.set(new.calculator.id.into());
        self.wants_compact.set(new.compact);
        self.last.set_value(Some(new));
        self.verdict.set(Some(Ok(())));
        None
    }
}

/// Nothing is shown before a good message: it would be the answer for another tool.
#[component]
pub fn Frame(
    host: Host,
    /// It is given the JSON text of each answer.
    send: Function,
) -> impl IntoView {
    let (app, send) = (host.app, StoredValue::new_local(send));
    follow_settings(app);
    let refusal = move || {
        let why = host.verdict.get()?.err()?;
        Some(view! {
            <p class="banner" role="alert">
                {app.locale.get().fill(words::REFUSED, &[&why])}
            </p>
        })
    };
    view! {
        {refusal}
        <Show when=move || *host.verdict.read() == Some(Ok(()))>
            <Calculator send wants_compact=host.wants_compact />
        </Show>
    }
}

#[component]
fn Calculator(
    send: StoredValue<Function, LocalStorage>,
    wants_compact: RwSignal<bool>,
) -> impl IntoView {
    let (app, is_opened) = (App::get(), RwSignal::new(false));
    send_answers(app, Answers::get(), send);
    let is_compact = Memo::new(move |_| wants_compact.get() && !is_opened.get());
    let toggle = app.words(move |locale| {
        locale.say(if is_opened.get() { words::FEWER_DETAILS } else { words::ALL_DETAILS }).into()
    });
    view! {
        <header class="top">
            <h1>{move || app.locale.get().say(app.calculator.get().name)}" · Cutmode"</h1>
            <Settings />
        </header>
        <Workbench is_compact />
        <footer>
            <Show when=move || !is_compact.get()>
                <p>{app.say(words::NOT_KEPT)}</p>
            </Show>
            <div class="buttons">
                <Show when=move || wants_compact.get()>
                    <Button
                        class="link"
                        label=toggle
                        attr:aria-expanded=move || is_opened.get().to_string()
                        on_click=move || is_opened.update(|own| *own = !*own)
                    />
                </Show>
                <Show when=move || is_compact.get() fallback=CopyLink>
                    <OpenLink />
                </Show>
            </div>
        </footer>
        <NoticeBar />
    }
}

/// Opens the job on Cutmode's own page.
#[component]
fn OpenLink() -> impl IntoView {
    let app = App::get();
    let href = move || app.saved_job().to_fragment().map(|fragment| address::with(&fragment));
    view! { <a class="elsewhere" href=href target="_blank">{app.say(words::OPEN_IN_CUTMODE)}</a> }
}

/// Each is sent once the page has settled on it, and only if it differs from the last.
fn send_answers(app: App, answers: Answers, send: StoredValue<Function, LocalStorage>) {
    let last = StoredValue::new(String::new());
    let send_now = move || {
        let calculator = app.calculator.get();
        let tool = app.desk(|desk| desk.picked(calculator.tool_kind()));
        let event = match &*answers.status.read() {
            Status::Current => answer_event(calculator, tool, Ok(&answers.answered.read())),
            Status::Wrong(objections) => answer_event(calculator, tool, Err(objections.first()?)),
            Status::Working | Status::Cancelled | Status::Failed(_) => return None,
        };
        if last.try_with_value(|last| *last != event)? {
            let _ = send.read_value().call1(&JsValue::NULL, &event.as_str().into());
            last.set_value(event);
        }
        Some(())
    };
    Effect::new(move || {
        answers.answered.track();
        answers.status.track();
        app.keeper.track();
        set_timeout(move || _ = untrack(send_now), Duration::ZERO);
    });
}
