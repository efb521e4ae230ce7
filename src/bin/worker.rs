//! The module that `public/background-worker.js` loads. Trunk builds it for wasm32.

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::JsValue;
    use wasm_bindgen::prelude::wasm_bindgen;

    /// Gives the bytes of the reply to a request, and calls `report` with each share of progress.
    #[wasm_bindgen]
    pub fn respond(request: &[u8], file: Vec<u8>, report: &js_sys::Function) -> Vec<u8> {
        cutmode::__respond(request, file, &|share| {
            // A report that is lost only leaves the bar behind.
            let _ = report.call1(&JsValue::NULL, &share.into());
        })
    }
}

fn main() {
    #[cfg(target_arch = "wasm32")]
    console_error_panic_hook::set_once();
}
