//! Calls into the browser.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, File, HtmlAnchorElement, HtmlDocument, HtmlElement, HtmlTextAreaElement,
    Url,
};

use super::state::App;
use super::words;
use crate::text::Language;

/// The address after the `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn go_to(fragment: &str) {
    let _ = window().location().set_hash(fragment);
}

/// Changes what follows the `#` without a step in the history.
pub fn rename_address(fragment: &str) {
    let address = address_with(fragment);
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
}

/// Without the query, which in a frame names the host.
pub fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    format!("{}#{fragment}", page.split("?embed=").next().unwrap_or_default())
}

/// The first of the browser's languages that the page speaks.
pub fn language() -> Language {
    let navigator = window().navigator();
    let tags = navigator.languages().to_vec().into_iter().filter_map(|tag| tag.as_string());
    tags.chain(navigator.language()).find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

/// An id that no other tab will make.
pub fn new_id() -> String {
    let random = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
    format!("{:x}{random:08x}", js_sys::Date::now() as u64)
}

/// Moves the focus to an element once the page has been redrawn, unfolding what hides it.
pub fn focus(id: String) {
    next_frame(Box::new(move || {
        let Some(element) = document().get_element_by_id(&id) else { return };
        if let Ok(Some(details)) = element.closest("details") {
            let _ = details.set_attribute("open", "");
        }
        let _ = element.unchecked_ref::<HtmlElement>().focus();
    }));
}

/// Scrolls a list just enough to show one of its items, once the page has been redrawn.
pub fn reveal(id: String) {
    next_frame(Box::new(move || {
        let options = web_sys::ScrollIntoViewOptions::new();
        options.set_block(web_sys::ScrollLogicalPosition::Nearest);
        if let Some(item) = document().get_element_by_id(&id) {
            item.scroll_into_view_with_scroll_into_view_options(&options);
        }
    }));
}

/// Offers `text` as the file `cutmode-{stem}.{extension}`, or says that it could not.
pub fn download(app: App, stem: &str, extension: &str, text: &str) -> bool {
    let offer = || -> Result<(), JsValue> {
        let options = BlobPropertyBag::new();
        options.set_type(match extension {
            "csv" => "text/csv;charset=utf-8",
            "svg" => "image/svg+xml",
            "json" => "application/json",
            _ => "text/plain",
        });
        let blob =
            Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)?;
        let url = Url::create_object_url_with_blob(&blob)?;
        let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
        link.set_href(&url);
        link.set_download(&format!("cutmode-{stem}.{extension}"));
        link.click();
        // Safari reads the address only after it has asked the user.
        after(60_000, Box::new(move || drop(Url::revoke_object_url(&url))));
        Ok(())
    };
    let offered = offer().is_ok();
    if !offered {
        app.warn(words::NOT_DOWNLOADED, &[]);
    }
    offered
}

/// Tells `done` whether the text reached the clipboard.
pub fn copy(text: String, done: Box<dyn FnOnce(bool)>) {
    spawn(Box::pin(async move {
        // There is no clipboard object on plain http, and a frame may be refused it.
        let clipboard = window().navigator().clipboard();
        let written =
            !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
        done(written || copy_by_selection(&text).unwrap_or(false));
    }));
}

/// Puts markup and its plain text on the clipboard. A selection would take the page's styles along.
pub fn copy_html(html: String, plain: &str) -> bool {
    let own = plain.to_owned();
    let fill =
        Closure::<dyn Fn(web_sys::ClipboardEvent)>::new(move |event: web_sys::ClipboardEvent| {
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
    focused.map(|element| element.unchecked_into::<HtmlElement>().focus());
    copied
}

pub async fn read_file(file: &File) -> Option<Vec<u8>> {
    let buffer = JsFuture::from(file.array_buffer()).await.ok()?;
    Some(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Lets the browser draw and take input.
pub async fn pause() {
    let timer =
        js_sys::Promise::new(&mut |resolve, _| drop(window().set_timeout_with_callback(&resolve)));
    let _ = JsFuture::from(timer).await;
}

/// Prints the page as the style for `what` lays it out.
pub fn print(what: &str) {
    if let Some(body) = document().body() {
        let _ = body.set_attribute("data-print", what);
        let _ = window().print();
    }
}

pub fn spawn(task: Pin<Box<dyn Future<Output = ()>>>) {
    leptos::task::spawn_local(task);
}

pub fn next_frame(run: Box<dyn FnOnce()>) {
    let _ = window().request_animation_frame(Closure::once_into_js(run).unchecked_ref());
}

/// Runs once a frame has been painted, or on a timer, since a hidden page paints none.
pub fn after_paint(run: Rc<dyn Fn()>) {
    let late = run.clone();
    let is_done = Rc::new(Cell::new(false));
    let was_done = is_done.clone();
    next_frame(Box::new(move || {
        next_frame(Box::new(move || {
            if !is_done.replace(true) {
                run()
            }
        }))
    }));
    after(
        300,
        Box::new(move || {
            if !was_done.replace(true) {
                late()
            }
        }),
    );
}

pub fn after(milliseconds: i32, run: Box<dyn FnOnce()>) {
    let run = Closure::once_into_js(run);
    let _ = window()
        .set_timeout_with_callback_and_timeout_and_arguments_0(run.unchecked_ref(), milliseconds);
}

/// A timer that is started many times, and holds no memory for a start that was cancelled.
pub struct Timer {
    run: Closure<dyn Fn()>,
    handle: Cell<i32>,
}

impl Timer {
    pub fn new(run: Rc<dyn Fn()>) -> Self {
        Self { run: Closure::new(move || untrack(&*run)), handle: 0.into() }
    }

    pub fn start(&self, milliseconds: i32) {
        self.cancel();
        let run = self.run.as_ref().unchecked_ref();
        let handle =
            window().set_timeout_with_callback_and_timeout_and_arguments_0(run, milliseconds);
        self.handle.set(handle.unwrap_or(0));
    }

    pub fn cancel(&self) {
        window().clear_timeout_with_handle(self.handle.take());
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        self.cancel();
    }
}
