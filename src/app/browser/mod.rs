//! Calls into the browser that know nothing of the page's state.

pub mod address;
pub mod clipboard;
pub mod files;
pub mod observe;
pub mod storage;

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

/// Prints the page once it has been redrawn.
pub fn print() {
    request_animation_frame(|| _ = window().print());
}
