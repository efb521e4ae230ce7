//! The page's address. Only what follows the `#` ever changes.

use leptos::prelude::window;
use wasm_bindgen::JsValue;
use web_sys::Url;

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn go_to(fragment: &str) {
    let _ = window().location().set_hash(fragment);
}

/// Without a step in the history.
pub fn rename(fragment: &str) {
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&with(fragment)));
    }
}

/// Without the query, which in a frame names the host.
pub fn with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    format!("{}#{fragment}", page.split("?embed=").next().unwrap_or_default())
}

/// That of the folder that the page is in, with its slash.
pub fn folder() -> String {
    let address = window().location().href().unwrap_or_default();
    Url::new_with_base(".", &address).map(|url| url.href()).unwrap_or_default()
}
