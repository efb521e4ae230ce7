//! Copying. Each function tells whether the browser allowed it.

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, HtmlDocument, HtmlElement, HtmlTextAreaElement};

pub async fn copy(text: &str) -> bool {
    // There is no clipboard object on plain http, and a frame may be refused it.
    let clipboard = window().navigator().clipboard();
    let written =
        !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok();
    written || copy_by_selection(text).unwrap_or(false)
}

/// Markup, and its plain text. A selection would take the page's styles along.
pub fn copy_html(html: String, plain: &str) -> bool {
    let own = plain.to_owned();
    let fill = Closure::<dyn Fn(ClipboardEvent)>::new(move |event: ClipboardEvent| {
        if let Some(data) = event.clipboard_data() {
            let _ = (data.set_data("text/html", &html), data.set_data("text/plain", &own));
            event.prevent_default();
        }
    });
    document().set_oncopy(Some(fill.as_ref().unchecked_ref()));
    let copied = copy_by_selection(plain).unwrap_or(false);
    document().set_oncopy(None);
    copied
}

fn copy_by_selection(text: &str) -> Result<bool, JsValue> {
    let focused = document().active_element();
    let area: HtmlTextAreaElement = document().create_element("textarea")?.unchecked_into();
    area.set_class_name("unseen");
    area.set_value(text);
    document().body().ok_or(JsValue::NULL)?.append_child(&area)?;
    area.select();
    let copied = document().unchecked_into::<HtmlDocument>().exec_command("copy");
    area.remove();
    if let Some(element) = focused {
        element.unchecked_into::<HtmlElement>().focus()?;
    }
    copied
}
