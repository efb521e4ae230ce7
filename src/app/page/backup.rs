//! Keeping the user's data from being erased: by the browser's promise, or else by a backup.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::app::browser::storage::{self, ADVISED};
use crate::app::controls::{Button, IconButton};
use crate::app::state::App;
use crate::app::words;
use crate::store::Keeping;

#[component]
pub fn BackupButton(#[prop(optional, into)] on_done: Option<Callback<()>>) -> impl IntoView {
    let app = App::get();
    let download = move || {
        let text = app.keeper.read_untracked().backup().write();
        if app.download("backup", "json", text) {
            on_done.iter().for_each(|own| own.run(()));
        }
    };
    view! { <Button label=app.say(words::BACK_UP) on_click=download /> }
}

/// Asks for lasting storage once something is saved. If that is refused it says so, once.
#[component]
pub fn BackupAdvice() -> impl IntoView {
    let (app, is_shown) = (App::get(), RwSignal::new(false));
    let has_saved = Memo::new(move |_| {
        let keeper = app.keeper.read();
        keeper.keeping() == Keeping::Everything && keeper.desk().has_saved()
    });
    Effect::new(move || {
        if has_saved.get() && !ADVISED.is_set() {
            spawn_local(async move {
                if !storage::persist().await && !ADVISED.is_set() {
                    ADVISED.set();
                    is_shown.set(true);
                }
            });
        }
    });
    let close = move || is_shown.set(false);
    view! {
        <Show when=move || is_shown.get()>
            <div class="advice">
                <span>{app.say(words::MAY_BE_ERASED)}</span>
                <BackupButton on_done=close />
                <IconButton face="×" name=app.say(words::CLOSE_ADVICE) on_click=close />
            </div>
        </Show>
    }
}
