//! A cautious mode to prove a setup with, before the best one is run.

use crate::solver::model::{Cut, Mode, Operation};

/// The shares of the best mode that are tried for each setting, the lightest first. At 0.8 of all
/// three the force is about two thirds, which leaves room for a worn edge, and the power about half.
const SHARES: [f64; 2] = [0.8, 0.9];

/// Eases depth, feed and speed in turn, each as far as it breaks no limit.
pub fn first_cut(op: &Operation, best: Mode, depth_is_free: bool) -> Mode {
    let per_rpm = op.speed_per_rpm().unwrap_or(1.0);
    let eased = |mode: Mode, change: &dyn Fn(Cut, f64) -> Cut| {
        let mut lighter = SHARES.into_iter().map(|share| op.mode(change(mode.cut(), share)));
        lighter.find(|lighter| lighter.broken.is_empty()).unwrap_or(mode)
    };
    let mut mode = best;
    if depth_is_free {
        mode = eased(mode, &|cut, share| Cut { depth: cut.depth * share, ..cut });
    }
    mode =
        eased(mode, &|cut, share| Cut { feed: nearest(&op.feed_steps, cut.feed * share), ..cut });
    eased(mode, &|cut, share| Cut {
        speed: per_rpm * nearest(&op.rpm_steps, cut.speed * share / per_rpm),
        ..cut
    })
}

/// A stepless drive has no steps, and takes any value.
fn nearest(steps: &[f64], value: f64) -> f64 {
    let off = |step: &f64| (step / value).ln().abs();
    steps.iter().copied().min_by(|a, b| off(a).total_cmp(&off(b))).unwrap_or(value)
}
