//! The point within all limits at which a sum of monomials is least.
//!
//! In logarithms every limit is a plane, so each [`Cell`] of the laws holds a convex polytope. The
//! price of a unit of metal is a sum of at most two monomials. Such a sum is least at a corner or on
//! an edge, where its minimum has a closed form. Of modes that tie, the longest life wins.
//!
//! For a gearbox, each feed step is tried. Within a cell the price is convex in ln v, so the best
//! rpm step is one of the two around the stepless optimum of that cell and feed.

use super::REAL;
use super::polytope::{Corner, Polytope};
use crate::solver::model::{Cell, Monomial, Operation, Variable};

/// Logarithms closer than this tie.
const TIE: f64 = 1e-9;

/// The terms whose sum is to be least, in one cell.
pub(super) type Objective<'a> = &'a dyn Fn(Cell) -> (Monomial, Option<Monomial>);

/// The best point found so far.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub corner: Corner,
    pub cell: Cell<'a>,
    /// The logarithms of the objective and of life.
    pub score: f64,
    life: f64,
}

/// The point within all limits at which `objective` is least. It may be on the box of [`REAL`].
pub(super) fn search<'a>(
    op: &'a Operation,
    depth: Option<f64>,
    objective: Objective,
) -> Option<Found<'a>> {
    let ends = |fixed: Option<f64>| {
        fixed.map_or((REAL.start().ln(), REAL.end().ln()), |v| (v.ln(), v.ln()))
    };
    let (any, depth) = (ends(None), ends(depth));
    let shared =
        |feed, speed| Polytope::new([depth, feed, speed]).clipped(op.bounds.iter().map(|b| b.load));
    let least_in = |region: Polytope, cell: Cell<'a>| {
        least(
            &region.clipped(cell.walls().chain(cell.bounds().map(|bound| bound.load))),
            cell,
            objective,
        )
    };
    let per_rpm = op.speed_per_rpm().filter(|_| !op.rpm_steps.is_empty());

    let mut best: Option<Found> = None;
    // From the top feed down: the optimum is usually there, and it rules out the rest.
    for index in (0..op.feed_steps.len().max(1)).rev() {
        let step = op.feed_steps.get(index).copied();
        let feed = step.map_or(any, |step| ends(Some(step)));
        let stepless = shared(feed, any);
        for cell in op.cells() {
            let (over, up_to) = cell.piece.band_feeds();
            if step.is_some_and(|step| step <= over || step > up_to) {
                continue;
            }
            let Some(free) = least_in(stepless.clone(), cell) else { continue };
            let Some(per_rpm) = per_rpm else {
                keep_better(&mut best, free);
                continue;
            };
            if best.is_some_and(|best| free.score > best.score + TIE) {
                continue;
            }
            let rpm = free.corner.at[Variable::Speed as usize].exp() / per_rpm;
            let above = op.rpm_steps.partition_point(|&step| step < rpm);
            for rpm in op.rpm_steps.iter().take(above + 1).skip(above.saturating_sub(1)) {
                if let Some(geared) = least_in(shared(feed, ends(Some(rpm * per_rpm))), cell) {
                    keep_better(&mut best, geared);
                }
            }
        }
    }
    best
}

fn least<'a>(region: &Polytope, cell: Cell<'a>, objective: Objective) -> Option<Found<'a>> {
    let (first, second) = objective(cell);
    let mut best = None;
    let mut consider = |corner: Corner| {
        let a = first.ln_at(corner.at);
        let b = second.map(|term| term.ln_at(corner.at));
        // The sum is no less than either term.
        if best.is_some_and(|best: Found| a.max(b.unwrap_or(a)) > best.score + TIE) {
            return;
        }
        // ln(eᵃ + eᵇ), without overflow.
        let score = b.map_or(a, |b| a.max(b) + (-(a - b).abs()).exp().ln_1p());
        keep_better(
            &mut best,
            Found { corner, cell, score, life: cell.piece.life.ln_at(corner.at) },
        );
    };
    region.corners.iter().copied().for_each(&mut consider);
    if let Some(second) = second {
        for (from, to) in region.edges() {
            // Along the edge the sum is e^(a + p·x) + e^(b + q·x). It turns only if p and q differ in sign.
            let (a, b) = (first.ln_at(from.at), second.ln_at(from.at));
            let (p, q) = (first.ln_at(to.at) - a, second.ln_at(to.at) - b);
            if p * q >= 0.0 {
                continue;
            }
            let turn = ((-q / p).ln() + b - a) / (p - q);
            if turn > 0.0 && turn < 1.0 {
                consider(from.toward(&to, turn));
            }
        }
    }
    best
}

fn keep_better<'a>(best: &mut Option<Found<'a>>, found: Found<'a>) {
    let better = |best: Found| match best.score - found.score {
        gain if gain.abs() > TIE => gain > 0.0,
        // A tie that runs off to the box still has real modes in it.
        _ if best.corner.is_on_box() != found.corner.is_on_box() => best.corner.is_on_box(),
        _ => found.life > best.life,
    };
    if best.is_none_or(better) {
        *best = Some(found);
    }
}
