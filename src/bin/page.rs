//! The module that `public/start.js` loads. Trunk builds it for wasm32.
//!
//! The exports are here and not in the library, where the worker would get them too.

#[cfg(target_arch = "wasm32")]
mod exports {
    use cutmode::__page as page;
    use wasm_bindgen::prelude::wasm_bindgen;

    /// Mounts the page. With `send`, which takes each answer, it is a calculator in a host's frame.
    #[wasm_bindgen]
    pub fn mount(send: Option<js_sys::Function>) {
        page::mount(send);
    }

    /// Takes a host's `configure` message, and gives an error's JSON text or nothing.
    #[wasm_bindgen]
    pub fn configure(message: &str) -> String {
        page::configure(message)
    }

    /// The job as a job file, for `public/crash.js`.
    #[wasm_bindgen]
    pub fn rescue() -> String {
        page::rescue()
    }

    /// The answer to a job, or nothing if finding it would hold the page up.
    #[wasm_bindgen(js_name = solveIfQuick)]
    pub fn solve_if_quick(job: &str) -> Option<String> {
        page::solve_if_quick(job)
    }

    /// The answer to any job.
    #[wasm_bindgen(js_name = solveInWorker)]
    pub async fn solve_in_worker(job: String) -> String {
        page::solve_in_worker(job).await
    }
}

#[cfg(target_arch = "wasm32")]
fn main() {
    cutmode::__page::keep_panic_messages();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    eprintln!(
        "This is the web page: run scripts/serve. For jobs, run `cargo run --example solve`."
    );
    std::process::ExitCode::FAILURE
}
