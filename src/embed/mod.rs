//! What passes between an embedded calculator and its host page. `docs/embedding.md` is the contract.

pub mod builder;
mod configuration;
mod event;
mod printed;
#[cfg(test)]
mod tests;
mod tools;

pub use configuration::Configuration;
pub use event::answer_event;
