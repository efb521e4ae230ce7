//! The modes that are feasible at one step of wear, and the best of them.

use super::super::Progress;
use super::super::polytope::{Corner, Polytope};
use super::Problem;
use crate::solver::model::{Bound, Cut, Limit, Monomial, extent, tidy};

/// A logarithm below that of any real quantity, whose exponential is still a normal number.
const LN_NOTHING: f64 = -200.0;

/// Convex parts of the plane of feed and speed: one for each cell of the laws and each gear step.
#[derive(Clone, Default)]
pub struct Regions(Vec<Part>);

#[derive(Clone)]
struct Part {
    shape: Polytope,
    /// Minutes from new to the wear limit.
    life: Monomial,
    top_feed: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Pick {
    pub cut: Cut,
    pub life: f64,
    pub spent: f64,
    pub made: f64,
}

impl Regions {
    /// For each step, until one has no feasible mode.
    pub fn of(problem: &Problem, progress: Progress) -> Vec<Self> {
        let (op, depth) = (problem.op, problem.depth);
        let mut sharp: Vec<(Part, Vec<Bound>)> = Vec::new();
        // The sharp edge takes a sweep of the gears for each cell, and wear one for each step.
        let cells = op.cells().count();
        let sweeps = cells + problem.steps;
        for (index, cell) in op.cells().enumerate() {
            let life =
                problem.rate.map_or(cell.piece.life, |rate| rate.pow(-1.0) * problem.wear.limit_mm);
            let with_life = |bound: Bound| {
                if bound.limit == Limit::Life {
                    Bound::new(Limit::Life, life, op.life_min)
                } else {
                    bound
                }
            };
            let bounds: Vec<_> =
                cell.bounds().map(with_life).chain(op.bounds.iter().copied()).collect();
            let strained: Vec<_> = bounds
                .iter()
                .copied()
                .filter(|bound| problem.strain(bound, problem.steps) != 1.0)
                .collect();
            for shape in Polytope::on_steps(op, depth, op.speed_per_rpm().unwrap_or(1.0)) {
                let shape =
                    shape.clipped(cell.walls().chain(bounds.iter().map(|bound| bound.load)));
                if !shape.corners.is_empty() {
                    sharp.push((
                        Part { shape, life, top_feed: cell.piece.band_feeds().1 },
                        strained.clone(),
                    ));
                }
            }
            progress.finished(index, sweeps);
        }
        let at = |step| {
            let worn = |(part, bounds): &(Part, Vec<Bound>)| {
                let loads = bounds.iter().map(|bound| bound.load * problem.strain(bound, step));
                Part { shape: part.shape.clone().clipped(loads), ..*part }
            };
            let regions = Self::keeping(sharp.iter().map(worn));
            progress.finished(cells + step, sweeps);
            regions
        };
        (0..problem.steps).map(at).take_while(|regions| !regions.0.is_empty()).collect()
    }

    fn keeping(parts: impl Iterator<Item = Part>) -> Self {
        Self(parts.filter(|part| !part.shape.corners.is_empty()).collect())
    }

    /// Where a quantity, which may depend on the life, has a logarithm no further from `wanted` than
    /// it must.
    fn closest(&self, quantity: &dyn Fn(Monomial) -> Monomial, wanted: f64) -> Self {
        let distance = |part: &Part| {
            let values =
                part.shape.corners.iter().map(|corner| quantity(part.life).ln_at(corner.at));
            let (low, high) = extent(values);
            (low - wanted).max(wanted - high).max(0.0)
        };
        let least = self.0.iter().map(distance).fold(f64::MAX, f64::min);
        let band = |part: &Part| {
            [
                quantity(part.life) / (wanted + least).exp(),
                quantity(part.life).pow(-1.0) * (wanted - least).exp(),
            ]
        };
        Self::keeping(
            self.0
                .iter()
                .map(|part| Part { shape: part.shape.clone().clipped(band(part)), ..*part }),
        )
    }

    pub fn where_least(&self, quantity: Monomial) -> Self {
        self.closest(&|_| quantity, LN_NOTHING)
    }

    /// Where a ratio, which may depend on the life, is nearest to 1.
    pub fn nearest(&self, ratio: &dyn Fn(Monomial) -> Monomial) -> Self {
        self.closest(ratio, 0.0)
    }

    /// The mode with the least `life·(spending − trial·making)`; without a trial, with the least
    /// spending for what it makes. Both are per minute.
    pub fn best(&self, spending: Monomial, making: Monomial, trial: Option<f64>) -> Option<Pick> {
        let mut best: Option<(f64, &Part, [f64; 3])> = None;
        for part in &self.0 {
            let (spent, made) = (spending * part.life, making * part.life);
            let mut consider = |corner: Corner| {
                let (spent, made) = (spent.at(corner.at), made.at(corner.at));
                let score = trial.map_or(spent / made, |trial| spent - trial * made);
                if best.is_none_or(|(least, ..)| score < least) {
                    best = Some((score, part, corner.at));
                }
            };
            part.shape.corners.iter().copied().for_each(&mut consider);
            for ((from, to), trial) in
                part.shape.edges().flat_map(|edge| trial.map(|trial| (edge, trial)))
            {
                // Along the edge the score is e^(a + p·x) − e^(b + q·x), which turns at most once.
                let (a, b) = (spent.ln_at(from.at), made.ln_at(from.at));
                let (p, q) = (spent.ln_at(to.at) - a, made.ln_at(to.at) - b);
                let turn = ((trial * q / p).ln() + b - a) / (p - q);
                if turn > 0.0 && turn < 1.0 {
                    consider(from.toward(&to, turn));
                }
            }
        }
        let (_, part, at) = best?;
        let life = part.life.at(at);
        let cut = Cut {
            depth: at[0].exp(),
            feed: tidy(at[1].exp()).min(part.top_feed),
            speed: at[2].exp(),
        };
        Some(Pick { cut, life, spent: life * spending.at(at), made: life * making.at(at) })
    }
}
