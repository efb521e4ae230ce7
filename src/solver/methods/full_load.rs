//! Modes that use up the machine's power and the tool's life together.
//!
//! Source: Turomsha and Safiullin (paper A in `docs/methods.md`). Every solution is in closed form
//! and none is clamped to a limit.

use super::{REAL, Unsolvable};
use crate::solver::model::{Cut, Mode, Monomial, Operation, Piece, Variable};

/// An exponent below this is zero but for rounding.
const FLAT: f64 = 1e-9;

/// The speed that gives the wanted life, as a monomial of depth and feed.
pub(super) fn life_speed(op: &Operation, piece: &Piece) -> Monomial {
    piece.life.solved_for(Variable::Speed, op.life_min)
}

/// The cut at this depth and feed whose speed gives the wanted life.
pub fn at_life(op: &Operation, depth: f64, feed: f64) -> Cut {
    let speed = life_speed(op, op.piece(depth, feed)).at([depth.ln(), feed.ln(), 0.0]);
    Cut { depth, feed, speed }
}

/// The highest speed at this depth and feed that both life and power allow.
pub fn fastest(op: &Operation, depth: f64, feed: f64) -> Cut {
    let cut = at_life(op, depth, feed);
    let by_power = op.power.solved_for(Variable::Speed, op.available_kw).at(cut.ln());
    Cut { speed: cut.speed.min(by_power), ..cut }
}

/// The depth and speed at `feed` that use all the power and give the wanted life.
pub fn at_feed(op: &Operation, feed: f64) -> Result<Mode, Unsolvable> {
    // Power rises with depth, so its value at t = S tells which side of that line the answer is on.
    let deeper_than_feed = op.power.at(at_life(op, feed, feed).ln()) <= op.available_kw;
    let piece = op.piece(if deeper_than_feed { f64::INFINITY } else { 0.0 }, feed);
    let power = op.power.with(Variable::Speed, life_speed(op, piece));
    if power.exponent(Variable::Depth) < FLAT {
        return Err(Unsolvable::depth(piece));
    }
    let depth = power.solved_for(Variable::Depth, op.available_kw).at([0.0, feed.ln(), 0.0]);
    real_mode(op, at_life(op, depth, feed))
}

/// The depth at `feed` and `speed` that uses all the power, whatever life that gives.
pub fn at_speed(op: &Operation, feed: f64, speed: f64) -> Result<Mode, Unsolvable> {
    let depth = op.power.solved_for(Variable::Depth, op.available_kw);
    real_mode(op, Cut { depth: depth.at([0.0, feed.ln(), speed.ln()]), feed, speed })
}

/// The largest feed at `depth` that keeps `load` at or under `most` while speed follows life.
///
/// The load equals `most`, except where the law jumps over it: there the feed is the band's border.
pub fn largest_feed(
    op: &Operation,
    depth: f64,
    load: Monomial,
    most: f64,
) -> Result<Cut, Unsolvable> {
    let mut failure = Unsolvable::OutOfReach;
    for piece in op.pieces().iter().rev() {
        let (over, up_to) = piece.feeds_at(depth);
        if over >= up_to {
            continue;
        }
        let load = load.with(Variable::Speed, life_speed(op, piece));
        if load.exponent(Variable::Feed) >= FLAT {
            let feed = load.solved_for(Variable::Feed, most).at([depth.ln(), 0.0, 0.0]);
            if feed > over {
                return Ok(at_life(op, depth, feed.min(up_to)));
            }
        } else if up_to.is_infinite() {
            return Err(Unsolvable::feed(piece));
        } else if load.at([depth.ln(), up_to.ln(), 0.0]) <= most {
            return Ok(at_life(op, depth, up_to));
        } else {
            failure = Unsolvable::feed(piece);
        }
    }
    Err(failure)
}

/// The mode of `cut`, if it is one that could be meant.
pub fn real_mode(op: &Operation, cut: Cut) -> Result<Mode, Unsolvable> {
    let mode = op.mode(cut);
    let real = [cut.depth, cut.feed, cut.speed].iter().all(|value| REAL.contains(value));
    if real && mode.is_computable() { Ok(mode) } else { Err(Unsolvable::OutOfReach) }
}
