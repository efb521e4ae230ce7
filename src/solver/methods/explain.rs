//! Why the best mode is what it is, or why there is none.

use super::best_mode;
use super::best_mode::search;
use super::polytope::Polytope;
use crate::solver::model::{Bound, Cell, Limit, LimitSet, Mode, Monomial, Operation, Price};

/// Limits that cannot be met together, though any fewer of them can.
#[derive(Clone, Debug, PartialEq)]
pub struct Conflict {
    pub limits: LimitSet,
    pub depth: Option<f64>,
    /// Each of these alone makes the whole job feasible.
    pub remedies: Vec<Remedy>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Remedy {
    /// The limit to change; without one, the depth of cut. Power is the motor's.
    pub limit: Option<Limit>,
    pub value: f64,
    /// Whether any higher value works too, and not any lower one.
    pub at_least: bool,
}

/// The conflict in an operation that has no feasible mode.
pub fn conflict(op: &Operation, depth: Option<f64>) -> Conflict {
    // Lift each limit in turn, and leave it lifted if the rest still conflict.
    let mut core = op.clone();
    for limit in op.limits().iter().rev() {
        let lifted = core.eased(limit, f64::INFINITY);
        if search(&lifted, depth, &|_| (Monomial::SPEED, None)).is_none() {
            core = lifted;
        }
    }
    let limits = core.limits();
    let remedies = limits.iter().filter_map(|limit| limit_remedy(op, depth, limit));
    Conflict {
        limits,
        depth,
        remedies: remedies.chain(depth.and_then(|d| depth_remedy(op, d))).collect(),
    }
}

/// The nearest value of `limit` that the other limits can live with.
fn limit_remedy(op: &Operation, depth: Option<f64>, limit: Limit) -> Option<Remedy> {
    let lifted = match limit {
        Limit::RpmMin | Limit::RpmMax => op.eased(Limit::RpmSteps, f64::INFINITY),
        Limit::FeedMin | Limit::FeedMax => op.eased(Limit::FeedSteps, f64::INFINITY),
        // No one value stands for these.
        Limit::PowerCurve | Limit::Radius | Limit::RpmSteps | Limit::FeedSteps => return None,
        _ => op.clone(),
    }
    .eased(limit, f64::INFINITY);
    let fixed = op.bounds.iter().find(|bound| bound.limit == limit).map(|bound| bound.quantity);
    let sign = if limit.is_floor() { -1.0 } else { 1.0 };
    let found =
        search(&lifted, depth, &|cell: Cell| (fixed.unwrap_or(cell.piece.life).pow(sign), None))?;
    let share = if limit == Limit::Power { op.efficiency } else { 1.0 };
    // Where a gearbox's end step is the limit, it is a further step that is wanted.
    let steps = [
        (Limit::RpmSteps, &op.rpm_steps, &lifted.rpm_steps),
        (Limit::FeedSteps, &op.feed_steps, &lifted.feed_steps),
    ];
    let to_change = steps
        .into_iter()
        .find(|(_, before, after)| before.len() != after.len())
        .map_or(limit, |(steps, ..)| steps);
    Some(Remedy {
        limit: Some(to_change),
        value: (sign * found.score).exp() / share,
        at_least: !limit.is_floor(),
    })
}

/// The greatest feasible depth if it is less than `asked`, or the least if it is greater.
fn depth_remedy(op: &Operation, asked: f64) -> Option<Remedy> {
    [(-1.0, false), (1.0, true)].into_iter().find_map(|(sign, at_least)| {
        let value = (sign * search(op, None, &|_| (Monomial::DEPTH.pow(sign), None))?.score).exp();
        (value > 1e-3 && (value > asked) == at_least).then_some(Remedy {
            limit: None,
            value,
            at_least,
        })
    })
}

/// The price of a unit volume of metal in this mode.
pub fn unit_price(mode: &Mode, price: Price) -> f64 {
    price.of(mode.removal_cm3_min.recip(), mode.life_min)
}

/// The best mode once `limit` is 10 % easier: a ceiling higher, or a floor lower.
pub fn with_a_tenth_more(
    op: &Operation,
    depth: Option<f64>,
    price: Price,
    limit: Limit,
) -> Option<Mode> {
    best_mode::best(&op.eased(limit, if limit.is_floor() { 1.0 / 0.9 } else { 1.1 }), depth, price)
        .ok()?
}

/// The plane of feed and speed at one depth, within a window. Points are `[feed, speed]`.
pub struct Map {
    /// Convex parts that make up the feasible region.
    pub feasible: Vec<Vec<[f64; 2]>>,
    /// Where each limit is just met, as straight stretches on log axes.
    pub lines: Vec<(Limit, Vec<[[f64; 2]; 2]>)>,
}

pub fn map(op: &Operation, depth: f64, window: [(f64, f64); 2]) -> Map {
    let [feeds, speeds] = window.map(|(low, high)| (low.ln(), high.ln()));
    let point = |[_, feed, speed]: [f64; 3]| [f64::exp(feed), f64::exp(speed)];
    let whole = Polytope::new([(depth.ln(), depth.ln()), feeds, speeds]);
    let mut map = Map {
        feasible: Vec::new(),
        lines: op.limits().iter().map(|limit| (limit, Vec::new())).collect(),
    };
    let mut trace = |region: &Polytope, bound: Bound| {
        let crossings = region.edges().filter_map(|(from, to)| {
            let (a, b) = (bound.load.ln_at(from.at), bound.load.ln_at(to.at));
            ((a > Bound::TOLERANCE) != (b > Bound::TOLERANCE))
                .then(|| point(from.toward(&to, a / (a - b)).at))
        });
        let line = map.lines.iter_mut().find(|(limit, _)| *limit == bound.limit);
        if let (&[from, to], Some((_, line))) = (crossings.collect::<Vec<_>>().as_slice(), line) {
            line.push(if from <= to { [from, to] } else { [to, from] });
        }
    };
    op.bounds.iter().for_each(|&bound| trace(&whole, bound));
    for cell in op.cells() {
        let region = whole.clone().clipped(cell.walls());
        cell.bounds().for_each(|bound| trace(&region, bound));
        let loads = cell.bounds().chain(op.bounds.iter().copied()).map(|bound| bound.load);
        map.feasible.push(region.clipped(loads).outline().into_iter().map(point).collect());
    }
    map.feasible.retain(|outline| !outline.is_empty());
    map.lines.retain(|(_, line)| !line.is_empty());
    map
}
