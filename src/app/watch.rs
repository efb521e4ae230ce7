//! An element's width, and whether it is on screen, as signals.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

#[derive(Clone, Copy)]
pub struct Watch {
    /// In pixels; zero until the element has been laid out.
    pub width: Memo<f64>,
    pub on_screen: RwSignal<bool>,
}

/// Kept for as long as the view that watches.
struct Observers {
    size: ResizeObserver,
    sight: IntersectionObserver,
    _callbacks: [Closure<dyn Fn(js_sys::Array)>; 2],
}

impl Watch {
    pub fn of(element: NodeRef<Div>) -> Self {
        let (width, on_screen) = (RwSignal::new(0.0), RwSignal::new(true));
        let kept = StoredValue::new_local(None);
        element.on_load(move |element| {
            let measured = element.clone();
            // A change of size inside the observer's own call would be reported as an error.
            let resized = Closure::<dyn Fn(js_sys::Array)>::new(move |_| {
                let pixels = f64::from(measured.client_width());
                request_animation_frame(move || _ = width.try_set(pixels));
            });
            let scrolled = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
                on_screen.try_set(
                    entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting(),
                );
            });
            if let Ok(size) = ResizeObserver::new(resized.as_ref().unchecked_ref())
                && let Ok(sight) = IntersectionObserver::new(scrolled.as_ref().unchecked_ref())
            {
                size.observe(&element);
                sight.observe(&element);
                kept.set_value(Some(Observers { size, sight, _callbacks: [resized, scrolled] }));
            }
        });
        Self { width: Memo::new(move |_| width.get()), on_screen }
    }
}

impl Drop for Observers {
    fn drop(&mut self) {
        self.size.disconnect();
        self.sight.disconnect();
    }
}
