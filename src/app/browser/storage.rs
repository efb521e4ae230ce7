//! `localStorage` as a shelf.

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::window;

use crate::store::Shelf;

/// `public/crash.js` sets it.
const CRASHED: &str = "cutmode-crashed";

pub struct Browser(());

impl Browser {
    /// gloo-storage throws where storage is denied, so it is tried through web-sys first.
    pub fn open() -> Option<Self> {
        window().local_storage().ok()??.length().ok().map(|_| Self(()))
    }
}

impl Shelf for Browser {
    fn keys(&self) -> Vec<String> {
        let storage = LocalStorage::raw();
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn read(&self, key: &str) -> Option<String> {
        LocalStorage::raw().get_item(key).ok()?
    }

    fn write(&self, key: &str, text: &str) -> bool {
        LocalStorage::raw().set_item(key, text).is_ok()
    }

    fn remove(&self, key: &str) {
        // A key that stays is found again at the next reading.
        let _ = LocalStorage::raw().remove_item(key);
    }
}

pub fn has_crashed() -> bool {
    Browser::open().is_some_and(|shelf| shelf.read(CRASHED).is_some())
}

pub fn forget_crash() {
    if let Some(shelf) = Browser::open() {
        shelf.remove(CRASHED);
    }
}
