//! `localStorage` as a shelf, and the banners that say when something is amiss with it.

use std::rc::Rc;

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::*;

use super::controls::button;
use super::dom::{View, el, group};
use super::state::App;
use super::{browser, words};
use crate::store::{Keeping, Shelf};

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

/// `public/crash.js` sets it.
const CRASHED: &str = "cutmode-crashed";

pub fn has_crashed() -> bool {
    Browser::open().is_some_and(|shelf| shelf.read(CRASHED).is_some())
}

pub fn forget_crash() {
    Browser::open().iter().for_each(|shelf| shelf.remove(CRASHED));
}

pub fn banners(app: App) -> View {
    let not_kept = app.words(move |locale| match app.keeper.read().keeping() {
        Keeping::Everything => String::new(),
        Keeping::Denied => locale.say(words::STORAGE_DENIED).into(),
        Keeping::Full => locale.say(words::STORAGE_FULL).into(),
    });
    let shown = not_kept.clone();
    let class = move || if shown().is_empty() { "banner quiet" } else { "banner" }.into();
    group()
        .with(el("p").bind("class", Rc::new(class)).attr("role", "status").words(not_kept))
        .when(move || !app.keeper.read().unreadable().is_empty(), move || unreadable_banner(app))
}

/// Removal is offered only once the user has a copy.
fn unreadable_banner(app: App) -> View {
    let downloaded = RwSignal::new(false);
    let download = move || {
        let mut all = serde_json::Value::Null;
        for (key, text) in app.keeper.read().unreadable() {
            all[key] = text.into();
        }
        downloaded.set(browser::download(app, "unreadable-data", "json", &format!("{all:#}")));
    };
    let discard = move || app.keeper.write().discard_unreadable();
    el("div banner")
        .attr("role", "status")
        .with(app.line("span", words::UNREADABLE))
        .with(button(app.say(words::DOWNLOAD_IT), download))
        .when(move || downloaded.get(), move || button(app.say(words::DISCARD_IT), discard))
}
