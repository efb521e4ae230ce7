//! `localStorage` as a shelf, and the banners that say when something is amiss with it.

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::*;

use super::browser;
use super::fields::button;
use super::state::App;
use crate::store::{Keeping, Record, Shelf};
use crate::text::page;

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

    fn write(&self, key: &str, record: &Record) -> bool {
        LocalStorage::set(key, record).is_ok()
    }

    fn remove(&self, key: &str) {
        // A key that stays is found again at the next reading.
        let _ = LocalStorage::raw().remove_item(key);
    }
}

pub fn banners(app: App) -> AnyView {
    let not_kept = app.words(move |locale| match app.keeper.read().keeping() {
        Keeping::Everything => String::new(),
        Keeping::Denied => locale.say(page::STORAGE_DENIED).into(),
        Keeping::Full => locale.say(page::STORAGE_FULL).into(),
    });
    let unreadable = Memo::new(move |_| !app.keeper.read().unreadable().is_empty());
    view! {
        <p class="banner" class:quiet=move || not_kept.read().is_empty() role="status">{not_kept}</p>
        {move || unreadable.get().then(|| unreadable_banner(app))}
    }
    .into_any()
}

/// Removal is offered only once the user has a copy.
fn unreadable_banner(app: App) -> AnyView {
    let downloaded = RwSignal::new(false);
    let download = move || {
        let text = serde_json::to_string_pretty(&app.keeper.read_untracked().unreadable());
        downloaded.set(browser::download(
            app,
            "unreadable-data",
            "json",
            &text.unwrap_or_default(),
        ));
    };
    let discard = move || app.keeper.write().discard_unreadable();
    view! {
        <div class="banner" role="status">
            <span>{app.say(page::UNREADABLE)}</span>
            {button(app.say(page::DOWNLOAD_IT), download)}
            {move || downloaded.get().then(|| button(app.say(page::DISCARD_IT), discard))}
        </div>
    }
    .into_any()
}
