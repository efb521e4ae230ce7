//! The page's side of the worker: a request with its progress, which can be cancelled.

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use web_sys::{AbortController, AbortSignal, Blob};

use super::words;
use crate::text::Locale;
use crate::worker::{Reply, Request};

#[wasm_bindgen(raw_module = "./background.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    async fn run(
        request: Uint8Array,
        file: Option<Blob>,
        report: &Closure<dyn Fn(f64)>,
        signal: Option<AbortSignal>,
    ) -> Result<JsValue, JsValue>;
}

/// Why there is no reply.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// With the browser's words.
    Stopped(String),
    OtherBuild,
}

impl Failure {
    /// For whatever came in place of the reply that was wanted.
    pub fn of(other: Result<Reply, Self>) -> Self {
        other.err().unwrap_or(Self::OtherBuild)
    }

    pub fn message(&self, locale: Locale) -> String {
        match self {
            Self::Stopped(why) => locale.fill(words::WORKER_FAILED, &[why]),
            Self::OtherBuild => locale.say(words::OTHER_BUILD).into(),
        }
    }
}

pub async fn ask(
    request: &Request,
    file: Option<Blob>,
    signal: Option<AbortSignal>,
    report: impl Fn(f64) + 'static,
) -> Result<Reply, Failure> {
    let request = Uint8Array::from(request.to_bytes().as_slice());
    let reply = run(request, file, &Closure::new(report), signal).await.map_err(|error| {
        Failure::Stopped(error.unchecked_into::<js_sys::Object>().to_string().into())
    })?;
    Reply::of_bytes(&Uint8Array::new(&reply).to_vec()).ok_or(Failure::OtherBuild)
}

/// One request at a time. It is cancelled by the next, and when its component goes away.
#[derive(Clone, Copy)]
pub struct Background {
    /// The share that is done, while there is work.
    pub progress: RwSignal<Option<f64>>,
    running: StoredValue<Option<AbortController>, LocalStorage>,
}

impl Background {
    pub fn new() -> Self {
        let own = Self { progress: RwSignal::new(None), running: StoredValue::new_local(None) };
        on_cleanup(move || own.cancel());
        own
    }

    /// `done` is not called for a request that was cancelled.
    pub fn start(
        self,
        request: Request,
        file: Option<Blob>,
        done: impl FnOnce(Result<Reply, Failure>) + 'static,
    ) {
        self.cancel();
        let controller = AbortController::new().ok();
        let signal = controller.as_ref().map(AbortController::signal);
        self.running.set_value(controller);
        self.progress.set(Some(0.0));
        spawn_local(async move {
            let report = move |share| _ = self.progress.try_set(Some(share));
            let reply = ask(&request, file, signal.clone(), report).await;
            if !signal.is_some_and(|signal| signal.aborted()) {
                self.running.set_value(None);
                self.progress.set(None);
                done(reply);
            }
        });
    }

    pub fn cancel(self) {
        if let Some(controller) = self.running.try_update_value(Option::take).flatten() {
            controller.abort();
            self.progress.try_set(None);
        }
    }
}
