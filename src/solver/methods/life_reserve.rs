//! What a gain in tool life buys, and what a change of mode does to life.
//!
//! Source: paper B in `docs/methods.md`. Each array is for depth, feed and speed.

use std::ops::Range;

use crate::solver::model::{Cut, Monomial, Piece, Variable};

/// A factor outside this means that life hardly depends on the variable.
const FACTORS: Range<f64> = 1e-9..1e9;
/// Of the search for a factor: one for each bit of an `f64`'s fraction.
const HALVINGS: usize = 52;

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

    /// The factor on each that spends the whole ratio. There is none where life does not depend on
    /// the variable, or hardly does.
    pub fn factors(self, ratio: f64) -> [Option<f64>; 3] {
        self.0.map(|fall| {
            Some(ratio.powf(fall.recip())).filter(|factor| fall > 0.0 && FACTORS.contains(factor))
        })
    }

    /// Each relative change's term in the linear estimate of the relative change of life.
    pub fn linear(self, changes: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|i| 0.0 - self.0[i] * changes[i])
    }
}

/// The whole law about one depth and feed. Unlike [`Sensitivity`], it follows a change into other bands.
#[derive(Clone, Debug)]
pub struct Surroundings {
    pub pieces: Vec<Piece>,
    pub depth: f64,
    pub feed: f64,
}

impl Surroundings {
    fn life(&self, depth: f64, feed: f64) -> Monomial {
        Piece::at(&self.pieces, depth, feed).life
    }

    pub fn sensitivity(&self) -> Sensitivity {
        Sensitivity::of(self.life(self.depth, self.feed))
    }

    /// Up to a constant.
    fn ln_life(&self, [depth, feed, speed]: [f64; 3]) -> f64 {
        let cut = Cut { depth: self.depth * depth, feed: self.feed * feed, speed };
        self.life(cut.depth, cut.feed).ln_at(cut.ln())
    }

    /// The factors that spend these shares of `ln ratio`, in turn. Where the law jumps past the wanted
    /// life, a factor stops at the border.
    pub fn factors(&self, ratio: f64, shares: [f64; 3]) -> [Option<f64>; 3] {
        let mut spent = [1.0; 3];
        std::array::from_fn(|i| {
            if shares[i] == 0.0 || ratio == 1.0 {
                return Some(1.0);
            }
            let wanted = self.ln_life(spent) - shares[i] * ratio.ln();
            let lasts = |factor: f64| {
                let mut factors = spent;
                factors[i] = factor;
                self.ln_life(factors) >= wanted
            };
            let (mut low, mut high) =
                if ratio > 1.0 { (1.0, FACTORS.end) } else { (FACTORS.start, 1.0) };
            if !lasts(low) || lasts(high) {
                return None;
            }
            for _ in 0..HALVINGS {
                let middle = f64::sqrt(low * high);
                *(if lasts(middle) { &mut low } else { &mut high }) = middle;
            }
            spent[i] = low;
            Some(low)
        })
    }

    /// Each of the three, if all the gain is spent on it.
    pub fn each_alone(&self, ratio: f64) -> [Option<f64>; 3] {
        std::array::from_fn(|i| self.factors(ratio, std::array::from_fn(|j| f64::from(i == j)))[i])
    }

    /// The relative change of life.
    pub fn exact(&self, changes: [f64; 3]) -> f64 {
        (self.ln_life(changes.map(|change| 1.0 + change)) - self.ln_life([1.0; 3])).exp_m1()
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
