//! What machining costs.

/// Money is in any one currency.
#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "the job format has it, and no task uses it")]
pub struct Costs {
    pub machine_per_min: f64,
    pub edge: f64,
    pub tool_change_min: f64,
}
