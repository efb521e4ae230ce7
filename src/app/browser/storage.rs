//! The browser's storage as shelves, and asking it to keep them.

use gloo_storage::{LocalStorage, SessionStorage, Storage};
use js_sys::Promise;
use leptos::prelude::window;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use crate::store::Shelf;

/// `public/crash.js` sets it while a job that stopped the page is set aside.
pub const CRASHED: Mark = Mark("cutmode-crashed");
/// The user has been told that the browser may erase their data.
pub const ADVISED: Mark = Mark("cutmode-advised");

/// It gives the storage.
pub struct Browser(fn() -> web_sys::Storage);

/// A key that is set or not. Without storage it never is.
pub struct Mark(&'static str);

impl Browser {
    /// gloo-storage throws where storage is denied, so it is tried through web-sys first.
    pub fn shared() -> Option<Self> {
        window().local_storage().ok()??.length().ok().map(|_| Self(LocalStorage::raw))
    }

    pub fn of_tab() -> Option<Self> {
        window().session_storage().ok()??.length().ok().map(|_| Self(SessionStorage::raw))
    }
}

impl Shelf for Browser {
    fn keys(&self) -> Vec<String> {
        let storage = self.0();
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn read(&self, key: &str) -> Option<String> {
        self.0().get_item(key).ok()?
    }

    fn write(&self, key: &str, text: &str) -> bool {
        self.0().set_item(key, text).is_ok()
    }

    fn remove(&self, key: &str) {
        // A key that stays is found again at the next reading.
        let _ = self.0().remove_item(key);
    }
}

impl Mark {
    pub fn is_set(&self) -> bool {
        Browser::shared().is_some_and(|shelf| shelf.read(self.0).is_some())
    }

    pub fn set(&self) {
        Browser::shared().iter().for_each(|shelf| _ = shelf.write(self.0, "1"));
    }

    pub fn clear(&self) {
        Browser::shared().iter().for_each(|shelf| shelf.remove(self.0));
    }
}

/// Asks the browser never to erase the storage by itself, and tells whether it agreed.
pub async fn persist() -> bool {
    // There is no manager on plain http.
    let manager = window().navigator().storage();
    let asked: Option<Promise> =
        (!manager.is_undefined()).then(|| manager.persist().ok()).flatten();
    let Some(asked) = asked else { return false };
    JsFuture::from(asked).await == Ok(JsValue::TRUE)
}
