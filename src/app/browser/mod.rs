//! Calls into the browser that know nothing of the page's state.

pub mod address;
pub mod clipboard;
pub mod files;
pub mod observe;
pub mod storage;

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::store::settings::Region;
use crate::text::Language;

/// The first of the browser's languages that the page speaks.
pub fn language() -> Language {
    let navigator = window().navigator();
    let tags = navigator.languages().to_vec().into_iter().filter_map(|tag| tag.as_string());
    tags.chain(navigator.language()).find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

pub fn region() -> Region {
    Region::of(&window().navigator().language().unwrap_or_default())
}

/// An id that no other tab will make.
pub fn new_id() -> String {
    let random = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
    format!("{:x}{random:08x}", js_sys::Date::now() as u64)
}

/// Moves the focus to an element once the page has been redrawn.
pub fn focus(id: String) {
    request_animation_frame(move || {
        if let Some(element) = document().get_element_by_id(&id) {
            let _ = element.unchecked_ref::<HtmlElement>().focus();
        }
    });
}

/// Scrolls just enough to show an element, once the page has been redrawn.
pub fn reveal(id: String) {
    request_animation_frame(move || {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        if let Some(element) = document().get_element_by_id(&id) {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}

/// Prints the page once it has been redrawn. A sandbox without `allow-modals` ignores that in
/// silence, so `if_ignored` is called unless printing soon begins.
pub fn print(if_ignored: impl FnOnce() + 'static) {
    const SOON: Duration = Duration::from_secs(1);
    request_animation_frame(|| {
        let has_begun = Rc::new(Cell::new(false));
        let noted = Rc::clone(&has_begun);
        let listener = window_event_listener(ev::beforeprint, move |_| noted.set(true));
        let _ = window().print();
        let check = move || {
            listener.remove();
            if !has_begun.get() {
                if_ignored();
            }
        };
        set_timeout(check, SOON);
    });
}

/// Runs a classic script of the build, once.
pub fn load_script(name: &str) {
    if document().get_element_by_id(name).is_none()
        && let (Ok(script), Some(body)) = (document().create_element("script"), document().body())
    {
        script.set_id(name);
        let _ = (script.set_attribute("src", name), body.append_child(&script));
    }
}
