//! Files that the user gives and takes.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::{document, set_timeout};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

/// Safari reads a download's address only after it has asked the user.
const ADDRESS_KEPT: Duration = Duration::from_secs(60);

pub fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

/// Offers `text` as the file `cutmode-{stem}.{extension}`.
pub fn download(stem: &str, extension: &str, text: &str) -> Result<(), JsValue> {
    let media_type = match extension {
        "csv" => "text/csv;charset=utf-8",
        "svg" => "image/svg+xml",
        "json" => "application/json",
        // Phones add `.txt` to the name of plain text.
        _ => "application/octet-stream",
    };
    let url = Url::create_object_url_with_blob(&blob(text, media_type)?)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(&format!("cutmode-{stem}.{extension}"));
    link.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), ADDRESS_KEPT);
    Ok(())
}

pub async fn read(file: &Blob) -> Option<Vec<u8>> {
    let buffer = JsFuture::from(file.array_buffer()).await.ok()?;
    Some(Uint8Array::new(&buffer).to_vec())
}
