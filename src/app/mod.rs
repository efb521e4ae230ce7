//! The page: Leptos components, and the bridges to the browser, to a host page and to the worker.

mod answer;
mod background;
mod browser;
mod controls;
pub mod entry;
mod host;
mod inputs;
mod page;
mod state;
mod words;
