//! What a gain in tool life buys, and what a change of mode does to life.
//!
//! Source: paper B in `docs/methods.md`. Each array is for depth, feed and speed.

use crate::model::{Monomial, Variable};

/// How fast life falls with each: `x/m`, `y/m` and `1/m`.
#[derive(Clone, Copy, Debug)]
pub struct Sensitivity([f64; 3]);

impl Sensitivity {
    pub fn of(life: Monomial) -> Self {
        Self(
            [Variable::Depth, Variable::Feed, Variable::Speed]
                .map(|variable| -life.exponent(variable)),
        )
    }

    /// The factors that spend these shares of `ln ratio`. There is none where life does not depend
    /// on the variable, or hardly does.
    pub fn factors(self, ratio: f64, shares: [f64; 3]) -> [Option<f64>; 3] {
        std::array::from_fn(|i| {
            Some(if shares[i] == 0.0 { 1.0 } else { ratio.powf(shares[i] / self.0[i]) }).filter(
                |factor| self.0[i] > 0.0 && (1e-9..1e9).contains(factor) || shares[i] == 0.0,
            )
        })
    }

    /// Each relative change's term in the linear estimate of the relative change of life.
    pub fn linear(self, changes: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|i| 0.0 - self.0[i] * changes[i])
    }

    pub fn exact(self, changes: [f64; 3]) -> f64 {
        (0..3).map(|i| (1.0 + changes[i]).powf(-self.0[i])).product::<f64>() - 1.0
    }
}

/// The minute at which a curve of `[minute, wear]` points, which starts from nothing, first reaches
/// `limit`. Nothing if it never does: a curve is not extended.
pub fn life_at(curve: &[[f64; 2]], limit: f64) -> Option<f64> {
    let index = curve.iter().position(|[_, wear]| *wear >= limit)?;
    let ([t0, h0], [t1, h1]) =
        (index.checked_sub(1).map_or([0.0; 2], |before| curve[before]), curve[index]);
    Some(t0 + (t1 - t0) * (limit - h0) / (h1 - h0)).filter(|&life| life > 0.0)
}
