//! The page: Leptos views over the state, and the calls into the browser.

mod answer;
mod browser;
mod chart;
mod controls;
mod dom;
mod equipment;
mod fields;
mod files;
mod import;
mod jobs;
mod library;
mod material;
mod measurements;
mod notices;
mod program;
mod rows;
mod shell;
mod state;
mod storage;
mod table;
mod watch;
mod worked;

use leptos::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

/// Mounts the page in place of the loading message.
pub fn start() {
    mount_to_body(|| {
        let page =
            shell::shell(state::App::new(crate::store::Keeper::open(storage::Browser::open())));
        let _ = document().body().map(|body| body.append_child(&page.0));
    });
    if let Some(loading) = document().get_element_by_id("loading") {
        loading.remove();
    }
}

/// What `window.cutmode.solve` calls, through `public/start.js`.
#[wasm_bindgen]
pub fn solve(job: &str) -> String {
    crate::solve(job)
}
