//! What `public/start.js` calls, through `src/bin/page.rs`.

use std::cell::Cell;

use leptos::prelude::*;
use serde_json::json;

use super::background;
use super::host::{Frame, Host};
use super::page::Page;
use super::state::{Answers, App};
use crate::job;
use crate::text::Locale;
use crate::worker::{Reply, Request};

thread_local! {
    /// For calls that come from JavaScript, outside any component.
    static MOUNTED: Cell<Option<(App, Host)>> = const { Cell::new(None) };
}

/// A panic's message goes to the console, and into the panel that `public/crash.js` shows.
pub fn keep_panic_messages() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        if let Some(place) = document().get_element_by_id("panic") {
            place.set_text_content(Some(&panic.to_string()));
        }
    }));
}

/// With `send`, which takes each answer, the page is a calculator in a host's frame.
pub fn mount(send: Option<js_sys::Function>) {
    mount_to_body(move || {
        let app = App::provide(send.is_some());
        Answers::provide(app);
        let host = Host::new(app);
        MOUNTED.set(Some((app, host)));
        match send {
            Some(send) => view! { <Frame host send /> }.into_any(),
            None => view! { <Page /> }.into_any(),
        }
    });
}

/// Takes a host's `configure` message, and gives an error's JSON text or nothing.
pub fn configure(message: &str) -> String {
    MOUNTED.get().and_then(|(_, host)| untrack(|| host.configure(message))).unwrap_or_default()
}

/// The job as a job file.
pub fn rescue() -> String {
    MOUNTED.get().map(|(app, _)| untrack(|| app.saved_job()).to_file()).unwrap_or_default()
}

/// The answer to a job, or nothing if finding it would hold the page up.
pub fn solve_if_quick(job: &str) -> Option<String> {
    job::answer_json_if_quick(job)
}

/// The answer to any job.
pub async fn solve_in_worker(job: String) -> String {
    let failure = match background::ask(&Request::Job(job), None, None, |_| ()).await {
        Ok(Reply::Job(answer)) => return answer,
        other => background::Failure::of(other),
    };
    json!({ "error": { "code": "not_loaded", "message": failure.message(Locale::default()) } })
        .to_string()
}
