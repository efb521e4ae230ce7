//! An element's width, and whether it is on screen, as signals.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

use super::dom::{self, View};
use super::state::App;
use super::{browser, patch};

/// Milliseconds without an edit before what is off screen is brought up to date.
const PAUSE: i32 = 300;

#[derive(Clone, Copy)]
pub struct Watch {
    /// In pixels; zero until the element has been laid out.
    pub width: RwSignal<f64>,
    on_screen: RwSignal<bool>,
}

impl Watch {
    pub fn of(element: &View) -> Self {
        let (width, on_screen) = (RwSignal::new(0.0), RwSignal::new(true));
        let measured = element.0.clone();
        // A change of size inside the observer's own call would be reported as an error.
        let resized = Closure::<dyn Fn(js_sys::Array)>::new(move |_| {
            let pixels = f64::from(measured.client_width());
            if width.try_get_untracked() != Some(pixels) {
                browser::next_frame(Box::new(move || _ = width.try_set(pixels)));
            }
        });
        let scrolled = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
            on_screen.set(
                entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting(),
            );
        });
        if let Ok(size) = ResizeObserver::new(resized.as_ref().unchecked_ref())
            && let Ok(sight) = IntersectionObserver::new(scrolled.as_ref().unchecked_ref())
        {
            size.observe(&element.0);
            sight.observe(&element.0);
            dom::at_end(Box::new(move || {
                size.disconnect();
                sight.disconnect();
                drop((resized, scrolled));
            }));
        }
        Self { width, on_screen }
    }

    /// Fills `element` with markup for its width, and again when what `track` reads changes. Off
    /// screen that waits for a pause in the typing, or for printing.
    pub fn show(
        self,
        app: App,
        element: &View,
        track: Box<dyn Fn()>,
        markup: Box<dyn Fn(f64) -> String>,
    ) {
        let (element, shown) = (element.0.clone(), RefCell::new(String::new()));
        let draw = Rc::new(move || {
            let now = self.width.try_get_untracked().map(&markup);
            if let Some(now) = now.filter(|now| *shown.borrow() != *now) {
                patch::set_html(&element, &now);
                shown.replace(now);
            }
        });
        let (timer, printed) = (browser::Timer::new(draw.clone()), draw.clone());
        dom::listen(&window(), "beforeprint", Box::new(move |_| printed()));
        let mut last = "";
        dom::effect(Box::new(move || {
            track();
            self.width.track();
            let (calculator, on_screen) = (app.outcome().calculator.id, self.on_screen.get());
            // Another calculator's answer must not linger under this one's headings.
            if (std::mem::replace(&mut last, calculator) != calculator) | on_screen {
                timer.cancel();
                untrack(&*draw);
            } else {
                timer.start(PAUSE);
            }
        }));
    }
}
