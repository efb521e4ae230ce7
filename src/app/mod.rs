//! The page: Leptos views over the state, and the calls into the browser.

mod answer;
mod browser;
mod chart;
mod controls;
mod dom;
mod equipment;
mod fields;
mod files;
mod host;
mod import;
mod jobs;
mod library;
mod material;
mod measurements;
mod notices;
mod patch;
mod program;
mod rows;
mod shell;
mod state;
mod storage;
mod table;
mod watch;
mod words;
mod worked;

use std::cell::{Cell, OnceCell};

use leptos::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

thread_local! {
    static APP: Cell<Option<state::App>> = const { Cell::new(None) };
    static CONFIGURE: OnceCell<host::Configure> = const { OnceCell::new() };
}

/// Mounts the page. With `send`, which takes each answer, it is a calculator in a host's frame.
#[wasm_bindgen]
pub fn mount(send: Option<js_sys::Function>) {
    mount_to_body(move || {
        let app = state::App::new(send.is_some());
        dom::start_bindings();
        APP.set(Some(app));
        let page = match send {
            Some(send) => {
                let (view, configure) = host::shell(app, send);
                CONFIGURE.with(|own| drop(own.set(configure)));
                view
            }
            None => shell::shell(app),
        };
        let _ = document().body().map(|body| body.append_child(&page.0));
    });
}

/// Takes a host's `configure` message, and gives an error's JSON text or nothing.
#[wasm_bindgen]
pub fn configure(message: &str) -> String {
    CONFIGURE.with(|own| own.get().map(|configure| configure(message)).unwrap_or_default())
}

/// The job as a job file, for `public/crash.js`.
#[wasm_bindgen]
pub fn rescue() -> String {
    APP.get().map(|app| untrack(|| jobs::current(app)).to_file()).unwrap_or_default()
}

/// What the binary runs when the module is loaded. `public/start.js` mounts the page after it.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
}

/// What `window.cutmode.solve` calls, through `public/start.js`.
#[wasm_bindgen]
pub fn solve(job: &str) -> String {
    crate::solve(job)
}
