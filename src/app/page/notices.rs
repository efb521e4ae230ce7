//! The latest notice, with Undo.

use leptos::ev::{self, FocusEvent, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

use crate::app::controls::{Button, IconButton};
use crate::app::state::App;
use crate::app::words;

/// Ctrl+Z, outside a text box, which has an undo of its own.
fn is_undo(key: &KeyboardEvent) -> bool {
    let focused = document().active_element();
    let is_typing = focused.is_some_and(|own| own.matches("[type=text], textarea") == Ok(true));
    key.code() == "KeyZ" && (key.ctrl_key() || key.meta_key()) && !key.shift_key() && !is_typing
}

#[component]
pub fn NoticeBar(
    /// They stand above the notice.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let app = App::get();
    let shortcut = window_event_listener(ev::keydown, move |key| {
        if is_undo(&key) && app.notices.can_undo() {
            key.prevent_default();
            app.undo();
        }
    });
    on_cleanup(move || shortcut.remove());

    // A notice's buttons go with it, so the focus returns to where it came from.
    let came_from = StoredValue::new_local(None::<HtmlElement>);
    let remember = move |event: FocusEvent| {
        let from = event.related_target().map(JsCast::unchecked_into::<HtmlElement>);
        if let Some(from) = from.filter(|from| from.closest(".notices") == Ok(None)) {
            came_from.set_value(Some(from));
        }
    };
    let give_back = move || {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        if let Some(element) = came_from.get_value() {
            let _ = element.focus_with_options(&options);
        }
    };
    let undo = move || {
        app.undo();
        give_back();
    };
    let close = move || {
        app.notices.close();
        give_back();
    };
    view! {
        <div class="notices" role="status" on:focusin=remember>
            {children.map(|children| children())}
            <Show when=move || app.notices.latest().is_some()>
                <div class="notice">
                    <span>{move || app.notices.latest()}</span>
                    <Show when=move || app.notices.can_undo()>
                        <Button label=app.say(words::UNDO) on_click=undo attr:title="Ctrl+Z" />
                    </Show>
                    <IconButton face="×" name=app.say(words::CLOSE) on_click=close />
                </div>
            </Show>
        </div>
    }
}
