//! The page. Trunk builds this for wasm32.

#[cfg(target_arch = "wasm32")]
fn main() {
    cutmode::__start_page();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    eprintln!(
        "This is the web page: run scripts/serve. For jobs, run `cargo run --example solve`."
    );
    std::process::ExitCode::FAILURE
}
