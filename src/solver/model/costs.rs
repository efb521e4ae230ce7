//! What machining costs, and what a best mode is best at.

use serde::Serialize;

/// Money is in any one currency.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Costs {
    pub machine_per_min: f64,
    pub edge: f64,
    pub tool_change_min: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Output,
    Time,
    Cost,
}

/// What is paid for a minute of cutting, and for each edge that is worn out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Price {
    pub per_minute: f64,
    pub per_edge: f64,
}

impl Goal {
    pub const NAMES: &[(&str, Self)] =
        &[("output", Self::Output), ("time", Self::Time), ("cost", Self::Cost)];
}

impl Costs {
    /// The price that the goal counts in: minutes, or money.
    pub fn price(self, goal: Goal) -> Price {
        let Self { machine_per_min: rate, edge, tool_change_min: change } = self;
        match goal {
            Goal::Output => Price::CUTTING_TIME,
            Goal::Time => Price { per_minute: 1.0, per_edge: change },
            Goal::Cost => Price { per_minute: rate, per_edge: rate * change + edge },
        }
    }
}

impl Price {
    pub const CUTTING_TIME: Self = Self { per_minute: 1.0, per_edge: 0.0 };

    /// The price of cutting for `minutes` at this life.
    pub fn of(self, minutes: f64, life_min: f64) -> f64 {
        minutes * (self.per_minute + self.per_edge / life_min)
    }
}
