//! Cuts a stock by the moves of someone's program, finds its faults, and picks better modes for it.
//!
//! Source of the idea: paper C in `docs/methods.md`, whose feed and speed follow the depth.

mod cutting;
mod findings;
mod guess;
mod laws;
mod step;
mod stock;
mod surface;
mod tune;

pub use cutting::{Chip, Cutting, FACING};
pub use findings::{Finding, Trouble, findings};
pub use guess::{Blank, mirror, usual_tool};
pub use laws::{Laws, Load};
pub use step::{Feed, Motion, Speed, Step};
pub use stock::{Kind, Stock, Tool};
pub use tune::{Stretch, Tuner};
