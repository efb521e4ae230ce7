//! What a machine can deliver.

use serde::Serialize;

/// An absent limit does not limit.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Machine {
    /// At the motor.
    pub power_kw: f64,
    pub efficiency: Option<f64>,
    pub rpm_min: Option<f64>,
    pub rpm_max: Option<f64>,
    pub rpm_steps: Option<Vec<f64>>,
    pub feed_min_mm_rev: Option<f64>,
    pub feed_max_mm_rev: Option<f64>,
    pub feed_steps_mm_rev: Option<Vec<f64>>,
    /// At the spindle.
    pub max_torque_nm: Option<f64>,
    /// `[rpm, kW]` at the motor, by rising rpm. The spindle runs no faster than its last point.
    pub power_curve: Option<Vec<[f64; 2]>>,
    /// The tangential force that the machine bears.
    pub max_force_n: Option<f64>,
    pub max_feed_force_n: Option<f64>,
    pub max_feed_rate_mm_min: Option<f64>,
    pub rapid_mm_min: Option<f64>,
}

/// What one drive of the machine can be set to: a range, gearbox steps, or the steps in a range.
#[derive(Clone, Copy, Debug)]
pub struct Drive<'a> {
    min: Option<f64>,
    max: Option<f64>,
    steps: Option<&'a [f64]>,
}

impl Machine {
    /// Power at the cut.
    pub fn available_kw(&self) -> f64 {
        self.power_kw * self.efficiency.unwrap_or(1.0)
    }

    pub fn is_geared(&self) -> bool {
        self.rpm_steps.is_some() || self.feed_steps_mm_rev.is_some()
    }

    pub fn spindle(&self) -> Drive<'_> {
        let curve_end = self.power_curve.iter().flatten().last().map(|[rpm, _]| *rpm);
        let max = self.rpm_max.into_iter().chain(curve_end).reduce(f64::min);
        Drive { min: self.rpm_min, max, steps: self.rpm_steps.as_deref() }
    }

    pub fn feed_drive(&self) -> Drive<'_> {
        Drive {
            min: self.feed_min_mm_rev,
            max: self.feed_max_mm_rev,
            steps: self.feed_steps_mm_rev.as_deref(),
        }
    }
}

impl Drive<'_> {
    pub fn is_geared(&self) -> bool {
        self.steps.is_some()
    }

    /// The steps that lie in the range, in the order given.
    pub fn steps(&self) -> impl Iterator<Item = f64> {
        let range = self.min.unwrap_or(0.0)..=self.max.unwrap_or(f64::INFINITY);
        self.steps.into_iter().flatten().copied().filter(move |step| range.contains(step))
    }

    pub fn rising_steps(&self) -> Vec<f64> {
        let mut steps: Vec<_> = self.steps().collect();
        steps.sort_unstable_by(f64::total_cmp);
        steps
    }

    pub fn least(&self) -> Option<f64> {
        self.steps().reduce(f64::min).or(self.min)
    }

    pub fn greatest(&self) -> Option<f64> {
        self.steps().reduce(f64::max).or(self.max)
    }
}
