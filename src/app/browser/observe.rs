//! What the screen shows, as signals.

use js_sys::Array;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{
    IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit, ResizeObserver,
};

/// Runs `stop` when the effect that is running is disposed of.
fn until_cleanup(stop: impl FnOnce() + 'static) {
    let stop = StoredValue::new_local(Some(stop));
    on_cleanup(move || {
        if let Some(stop) = stop.try_update_value(Option::take).flatten() {
            stop();
        }
    });
}

/// In pixels; zero until the element has been laid out.
pub fn width_of(node: NodeRef<Div>) -> ReadSignal<f64> {
    let (width, set_width) = signal(0.0);
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        set_width.set(element.client_width().into());

        let measured = element.clone();
        let resized = Closure::<dyn Fn()>::new(move || {
            let pixels = f64::from(measured.client_width());
            // A change of size inside the observer's own call would be reported as an error.
            if width.try_get_untracked() != Some(pixels) {
                request_animation_frame(move || _ = set_width.try_set(pixels));
            }
        });
        if let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) {
            observer.observe(&element);
            until_cleanup(move || {
                observer.disconnect();
                drop(resized);
            });
        }
    });
    width
}

/// Whether at least this share of the element is on screen. For 0, any of it.
pub fn is_in_sight(node: NodeRef<Div>, share: f64) -> ReadSignal<bool> {
    let (in_sight, set_in_sight) = signal(true);
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        let moved = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let last: IntersectionObserverEntry = entries.at(-1).unchecked_into();
            let now = last.is_intersecting() && last.intersection_ratio() >= share;
            set_in_sight.try_maybe_update(|old| (std::mem::replace(old, now) != now, ()));
        });
        let options = IntersectionObserverInit::new();
        options.set_threshold(&share.into());
        let callback = moved.as_ref().unchecked_ref();
        if let Ok(observer) = IntersectionObserver::new_with_options(callback, &options) {
            observer.observe(&element);
            until_cleanup(move || {
                observer.disconnect();
                drop(moved);
            });
        }
    });
    in_sight
}

/// Whether a media query of the window's size holds.
pub fn matches(query: &'static str) -> ReadSignal<bool> {
    let holds = move || window().match_media(query).ok().flatten().is_some_and(|own| own.matches());
    let (matches, set_matches) = signal(holds());
    let resized = window_event_listener(leptos::ev::resize, move |_| set_matches.set(holds()));
    on_cleanup(move || resized.remove());
    matches
}

/// How many pixels of the page a phone's keyboard has pushed off the top of the screen.
pub fn hidden_above() -> ReadSignal<f64> {
    let (hidden, set_hidden) = signal(0.0);
    if let Some(viewport) = window().visual_viewport() {
        let read = viewport.clone();
        let moved = Closure::<dyn Fn()>::new(move || set_hidden.set(read.offset_top()));
        viewport.set_onscroll(Some(moved.as_ref().unchecked_ref()));
        until_cleanup(move || {
            viewport.set_onscroll(None);
            drop(moved);
        });
    }
    hidden
}
