//! From a plan to what a lathe does: the way of a real tool, in settings that a control can hold.
//!
//! Each file gives the [`Section`]s of one kind of work. Every rapid is along one axis, so it is
//! straight on any control.

mod arcs;
mod bending;
mod chips;
mod cycle;
mod drilling;
mod feeds;
mod finishing;
mod grooving;
mod loads;
mod pen;
mod radial;
mod section;
mod tips;
mod turning;

pub use bending::Cantilever;
pub use drilling::drill;
pub use feeds::LEAST_TURNS;
pub use grooving::Grooves;
pub use loads::coarsest;
pub use radial::Across;
pub use section::{Cycle, Move, Section, Spindle, Work, time_changes};
pub use turning::{Manner, Style, Turning};

use crate::solver::model::{Cut, Machine, Mode, Operation, Quantity, Units, tidy};

/// The gap kept from metal at rapid, in mm.
pub const CLEARANCE: f64 = 1.0;
/// A value this share of a unit short of one that can be written is that one.
const ROUNDING_UP: f64 = 1e-6;
/// Where the usual decimals give no feed within the limits, these finer steps are tried.
const FINER: [f64; 3] = [1.0, 0.1, 0.01];

/// Some stretch has no one feed and speed that hold within the limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unsafe;

/// The machine, and the units that its program is written in.
#[derive(Clone, Copy)]
pub struct Lathe<'a> {
    pub machine: &'a Machine,
    pub top_rpm: f64,
    pub units: Units,
}

/// The greatest multiple of `unit` that is not above `value`.
fn floored(value: f64, unit: f64) -> f64 {
    tidy((value / unit + ROUNDING_UP).floor() * unit)
}

impl Lathe<'_> {
    /// Surface speeds are whole numbers.
    fn speed_unit(self) -> f64 {
        Quantity::Speed.to_metric(1.0, self.units)
    }

    fn feed_unit(self) -> f64 {
        Quantity::Feed.to_metric(if self.units == Units::Metric { 1e-3 } else { 1e-4 }, self.units)
    }

    /// The greatest feed in a range that can be written and set.
    fn feed_within(self, [least, most]: [f64; 2]) -> Option<f64> {
        let (drive, fits) = (self.machine.feed_drive(), |feed: &f64| *feed >= least && *feed > 0.0);
        match drive.is_geared() {
            true => drive.steps().filter(|&step| step <= most).reduce(f64::max).filter(fits),
            false => FINER.iter().map(|share| floored(most, share * self.feed_unit())).find(fits),
        }
    }

    /// The feed and spindle next to a mode of one cut that can be written and break no limit.
    /// With a `cap` the speed is constant, and otherwise the rpm.
    fn written(
        self,
        op: &Operation,
        mode: &Mode,
        cap: Option<f64>,
    ) -> Result<(Mode, Spindle), Unsafe> {
        let (rpm, per_rpm) = mode.rpm.zip(op.speed_per_rpm()).ok_or(Unsafe)?;
        let holding = |up: f64| {
            let (speed, spindle) = match cap {
                Some(cap) if rpm < cap.floor() => {
                    let speed =
                        floored(mode.speed_m_min, self.speed_unit()) + up * self.speed_unit();
                    (speed, Spindle::Surface { speed, cap: cap.floor() })
                }
                _ => {
                    let rpm = if op.rpm_steps.is_empty() { floored(rpm, 1.0) + up } else { rpm };
                    (rpm * per_rpm, Spindle::Rpm(rpm))
                }
            };
            // A slower cut takes more force, and so may need less feed.
            let feed = loads::coarsest(self, op, mode.depth_mm, speed, mode.feed_mm_rev)?;
            Some((op.mode(Cut { feed, speed, ..mode.cut() }), spindle))
        };
        holding(0.0).or_else(|| holding(1.0)).ok_or(Unsafe)
    }
}
