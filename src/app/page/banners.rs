//! Banners that say when something is amiss with storage, or the job is not the user's own.

use std::collections::BTreeMap;

use leptos::prelude::*;
use serde_json::json;

use super::backup::BackupButton;
use super::links;
use crate::app::browser::{address, storage};
use crate::app::controls::Button;
use crate::app::state::App;
use crate::app::words;
use crate::store::Keeping;

#[component]
pub fn Banners() -> impl IntoView {
    let app = App::get();
    let not_kept = move || match app.keeper.read().keeping() {
        Keeping::Everything => None,
        Keeping::Denied => Some(words::STORAGE_DENIED),
        Keeping::Full => Some(words::STORAGE_FULL),
    };
    view! {
        <p class="banner" class:quiet=move || not_kept().is_none() role="status">
            {move || not_kept().map(|text| app.locale.get().say(text))}
            <Show when=move || not_kept().is_some()>
                <BackupButton />
            </Show>
        </p>
        <Show when=move || !app.keeper.read().unreadable().is_empty()>
            <Unreadable />
        </Show>
        <Show when=move || links::is_visiting(app)>
            <Visiting />
        </Show>
    }
}

/// Removal is offered only once the user has a copy.
#[component]
fn Unreadable() -> impl IntoView {
    let (app, downloaded) = (App::get(), RwSignal::new(false));
    let download = move || {
        let all = json!(BTreeMap::from_iter(app.keeper.read().unreadable()));
        downloaded.set(app.download("unreadable-data", "json", format!("{all:#}")));
    };
    view! {
        <div class="banner" role="status">
            <span>{app.say(words::UNREADABLE)}</span>
            <Button label=app.say(words::DOWNLOAD_IT) on_click=download />
            <Show when=move || downloaded.get()>
                <Button
                    label=app.say(words::DISCARD_IT)
                    on_click=move || app.keeper.write().discard_unreadable()
                />
            </Show>
        </div>
    }
}

#[component]
fn Visiting() -> impl IntoView {
    let app = App::get();
    let is_rescued = storage::CRASHED.is_set() && !address::fragment().contains('&');
    view! {
        <div class="banner" role="status">
            <span>{app.say(if is_rescued { words::SET_ASIDE } else { words::VISITING })}</span>
            <Button label=app.say(words::ADOPT) on_click=move || links::adopt(app) />
            <Button label=app.say(words::LEAVE) on_click=move || links::leave(app) />
        </div>
    }
}
