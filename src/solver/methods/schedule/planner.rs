//! Chooses the number and depths of passes.
//!
//! With the table of prices, dynamic programming picks paths from a grid and then, in narrowing
//! corridors, around the paths that it has. Equal passes are tried as well. The best few candidates
//! are worked out exactly, and the cheapest wins. So the plan is near the optimum, not proven to be
//! it; its modes and its time are exact.

use super::super::{Progress, ROUNDING, Unsolvable};
use super::prices::Prices;
use super::steering::Rule;
use super::{Conditions, MOST_PASSES, Plan, Scheme};
use crate::solver::model::{LEAST_DEPTH, Layer, SAME_LENGTH, Slice, Surface, lerp};

/// Paths in the first grid, unless very many passes need more.
const GRID: f64 = 16.0;
/// A plan of up to this many slices has its last corridors searched with exact prices.
pub const FEW_SLICES: usize = 24;
/// The share of the progress bar for finding candidates. The rest is for working them out.
const ESTIMATING: f64 = 0.4;
/// However many passes there are, the grid has this many paths for each, so that depths can differ.
const LEAST_PATHS_PER_PASS: f64 = 3.0;
/// A pass spans at most this many paths of the grid, which keeps picking linear in their number.
const REACH: usize = 2 * GRID as usize;
/// Paths of the grid that are closer than this (mm) are one.
const SAME_LEVEL: f64 = 1e-6;
/// Candidates whose estimates differ by less than this share are taken for one plan.
const SAME_PRICE: f64 = 1e-7;
/// A candidate estimated at up to this multiple of the cheapest may still be the best.
const DOUBT: f64 = 1.01;
/// A gearbox's prices are steps, which the table follows less closely.
const GEARED_DOUBT: f64 = 1.25;
/// Refining gains little, so it is only for candidates within this multiple of the cheapest.
const WORTH_REFINING: f64 = 1.015;
/// The same for refining with exact prices, which is far dearer.
const WORTH_EXACT_PRICES: f64 = 1.004;
/// Each round of refining moves paths by the grid's spacing over one of these. They add up to it.
const CORRIDORS: [f64; 3] = [2.0, 3.0, 6.0];
/// Exact prices only polish a plan, so their first move is a pass's depth over this.
const EXACT_STEPS_PER_PASS: f64 = 25.0;
/// Each of their rounds moves paths by that first move over one of these.
const EXACT_CORRIDORS: [f64; 4] = [1.0, 2.0, 5.0, 15.0];

#[derive(Clone, Copy)]
struct Planner<'a> {
    on: &'a Conditions<'a>,
    prices: &'a Prices,
    scheme: Scheme,
    exact: bool,
}

/// Falling levels from above the stock to the last path, with their estimated price.
struct Candidate {
    price: f64,
    scheme: Scheme,
    levels: Vec<f64>,
}

impl Candidate {
    /// Of those with one number of passes in one scheme, or one price, the first stands for all.
    fn stands_for(&self, other: &Self, geared: bool) -> bool {
        (self.scheme, self.levels.len()) == (other.scheme, other.levels.len()) && !geared
            || (other.price / self.price - 1.0).abs() < SAME_PRICE
    }
}

/// For each candidate, in order of rising price, whether it might beat those before it.
fn contenders(candidates: &[Candidate], geared: bool) -> Vec<bool> {
    let (mut tried, mut verdicts) = (Vec::new(), Vec::new());
    for candidate in candidates {
        let verdict = contends(candidate, &tried, geared);
        tried.extend(verdict.then_some(candidate));
        verdicts.push(verdict);
    }
    verdicts
}

/// Whether a candidate might beat those that were tried, of which the first is the cheapest.
fn contends(candidate: &Candidate, tried: &[&Candidate], geared: bool) -> bool {
    let doubt = if geared { GEARED_DOUBT } else { DOUBT };
    tried.first().is_none_or(|cheapest| candidate.price <= cheapest.price * doubt)
        && !tried.iter().any(|other| other.stands_for(candidate, geared))
}

pub fn likely_passes(on: &Conditions, only: Option<Scheme>) -> f64 {
    let rough = on.work.greatest_allowance() - on.left_for_finish();
    if rough < LEAST_DEPTH {
        return 1.0;
    }
    let prices = Prices::new(on, rough);
    // Passes along the axis have at least as far to go down as those along the contour.
    Planner { on, prices: &prices, scheme: only.unwrap_or(Scheme::Axis), exact: false }
        .likely_passes()
}

pub fn best(on: &Conditions, only: Option<Scheme>, progress: Progress) -> Result<Plan, Unsolvable> {
    let (left, allowance) = (on.left_for_finish(), on.work.greatest_allowance());
    let (estimating, mut working_out) =
        (progress.between(0.0, ESTIMATING), progress.between(ESTIMATING, 1.0));
    let one_pass = |progress| {
        let scheme = only.unwrap_or(Scheme::Contour);
        on.plan_of(&[Surface::Offset(left)], Rule::Planned, scheme, progress)
    };
    if allowance - left < LEAST_DEPTH {
        return one_pass(progress);
    }
    let prices = Prices::new(on, allowance - left);
    let planner = |scheme| Planner { on, prices: &prices, scheme, exact: false };
    let schemes = only.map_or(vec![Scheme::Axis, Scheme::Contour], |only| vec![only]);
    let mut candidates = Vec::new();
    for (index, &scheme) in schemes.iter().enumerate() {
        candidates.extend(planner(scheme).candidates(estimating.part(index, schemes.len())));
    }
    candidates.sort_by(|a, b| a.price.total_cmp(&b.price));
    let expected = contenders(&candidates, on.is_geared());

    let (mut best, mut failure, mut tried) = (None::<Plan>, None, Vec::new());
    for (index, candidate) in candidates.iter().enumerate() {
        if best.is_some() && !contends(candidate, &tried, on.is_geared()) {
            continue;
        }
        tried.push(candidate);
        // It shares what is left of the bar with the contenders after it.
        let share = 1.0 / (1 + expected[index + 1..].iter().filter(|&&is| is).count()) as f64;
        let progress = working_out.between(0.0, share);
        working_out = working_out.between(share, 1.0);

        let (scheme, mut levels) = (candidate.scheme, candidate.levels.clone());
        if on.work.spans.len() * (levels.len() - 1) <= FEW_SLICES
            && !on.is_geared()
            && candidate.price < candidates[0].price * WORTH_EXACT_PRICES
        {
            let step = prices.economical_depth / EXACT_STEPS_PER_PASS;
            let steps = EXACT_CORRIDORS.map(|parts| step / parts);
            Planner { exact: true, ..planner(scheme) }.refine(&mut levels, &steps, Progress::NONE);
        }
        let paths: Vec<_> =
            levels[1..].iter().map(|&level| planner(scheme).surface(level)).collect();
        match on.plan_of(&paths, Rule::Planned, scheme, progress) {
            Ok(plan)
                if best.as_ref().is_some_and(|best| {
                    best.totals.at(on.price) <= plan.totals.at(on.price) * (1.0 + ROUNDING)
                }) => {}
            Ok(plan) => best = Some(plan),
            Err(why) => failure = failure.or(Some(why)),
        }
    }
    match (best, failure) {
        (Some(plan), _) => Ok(plan),
        (None, Some(why)) => Err(why),
        (None, None) => {
            prices.why_not(on, allowance - left).map_or_else(|| one_pass(working_out), Err)
        }
    }
}

impl Planner<'_> {
    fn surface(&self, level: f64) -> Surface {
        match self.scheme {
            Scheme::Contour => Surface::Offset(level),
            Scheme::Axis => Surface::Level { height: level, allowance: self.on.left_for_finish() },
        }
    }

    /// The estimated price of the pass between two levels, and whether it is too deep.
    fn price(&self, [top, bottom]: [f64; 2], returns: bool) -> (f64, bool) {
        let (on, geared) = (self.on, self.on.is_geared());
        let per_mm = |depth, diameter| {
            if self.exact {
                Prices::exact(on, depth, diameter)
            } else {
                self.prices.per_mm(depth, diameter)
            }
        };
        let (mut price, mut travel, mut depth, mut diameter) = (0.0, 0.0, 0.0f64, 0.0f64);
        let (mut start, mut before, mut gaps) = (f64::NAN, None::<Slice>, 0.0);
        on.work.slices(
            Layer { top: self.surface(top), bottom: self.surface(bottom) },
            &mut |slice| {
                if slice.is_air() {
                    return;
                }
                let gap = before.map(|before| slice.l[0] - before.l[1]);
                let idle = match before.filter(|_| gap < Some(SAME_LENGTH)) {
                    Some(before) if on.along_path => (slice.path[0] - before.path[1]).abs(),
                    Some(_) => 0.0,
                    None => on.approach,
                };
                let length = on.length(&slice) + idle;
                let at = |share| per_mm(slice.depth(share), on.diameter(&slice, share));
                if !geared {
                    let level = (slice.depth(0.0) - slice.depth(1.0)).abs() < SAME_LENGTH;
                    price += length
                        * if level { at(0.5) } else { (at(0.0) + 4.0 * at(0.5) + at(1.0)) / 6.0 };
                }
                (travel, depth) = (travel + length, depth.max(slice.greatest_depth()));
                diameter = diameter.max(on.diameter(&slice, 0.0)).max(on.diameter(&slice, 1.0));
                (start, before, gaps) =
                    (start.min(slice.l[0]), Some(slice), gaps + gap.unwrap_or(0.0));
            },
        );
        let Some(last) = before else { return (0.0, false) };
        if geared {
            price = travel * per_mm(depth, diameter);
        }
        let rapid = gaps + if returns { last.l[1] - start } else { 0.0 };
        let too_thin =
            on.shop.limits.min_depth_mm.is_some_and(|least| depth < least * (1.0 - ROUNDING));
        // Of plans that tie, the one with fewer passes wins.
        let total =
            (price + on.price.per_minute * on.rapid_minutes(rapid)) * (1.0 + ROUNDING) + ROUNDING;
        (if too_thin { f64::INFINITY } else { total }, price.is_infinite())
    }

    /// Whether the tool returns after the pass that ends at `index` of `count` levels.
    fn returns(&self, index: usize, count: usize) -> bool {
        index + 1 < count || self.on.finish.is_some()
    }

    fn total(&self, levels: &[f64]) -> f64 {
        (1..levels.len())
            .map(|index| {
                self.price([levels[index - 1], levels[index]], self.returns(index, levels.len())).0
            })
            .sum()
    }

    /// The level above the stock, and that of the last path.
    fn ends(&self) -> [f64; 2] {
        let (work, left) = (self.on.work, self.on.left_for_finish());
        match self.scheme {
            Scheme::Contour => [work.greatest_allowance(), left],
            Scheme::Axis => {
                let lowest = work.corners().map(|(_, part, _)| part).fold(f64::MAX, f64::min);
                [work.top_of_stock(), lowest + left]
            }
        }
    }

    /// At the economical depth.
    fn likely_passes(&self) -> f64 {
        let [top, bottom] = self.ends();
        ((top - bottom) / self.prices.economical_depth - ROUNDING)
            .ceil()
            .clamp(1.0, MOST_PASSES.into())
    }

    fn candidates(&self, progress: Progress) -> Vec<Candidate> {
        let (work, left) = (self.on.work, self.on.left_for_finish());
        let (ends, likely) = (self.ends(), self.likely_passes());
        let mut grid = Vec::new();
        if self.scheme == Scheme::Axis {
            // A pass may well end on one of the part's own cylinders.
            let long = (work.extent().1 - work.extent().0) / GRID;
            let cylinders = work
                .spans
                .iter()
                .filter(|span| span.part[0] == span.part[1] && span.l[1] - span.l[0] > long);
            grid.extend(cylinders.map(|span| span.part[0] + left));
        }
        let equal = |count: f64| {
            Vec::from_iter((0..=count as u32).map(|index| lerp(ends, f64::from(index) / count)))
        };
        // Full passes from the top with the remainder last, and from the bottom with it first.
        let full = (1..likely as u32).map(|count| f64::from(count) * self.prices.economical_depth);
        grid.extend(full.flat_map(|depth| [ends[0] - depth, ends[1] + depth]));
        grid.retain(|&level| level < ends[0]);
        grid.extend(equal(likely * (GRID / likely).ceil().max(LEAST_PATHS_PER_PASS)));
        grid.sort_unstable_by(f64::total_cmp);
        grid.dedup_by(|a, b| *a - *b < SAME_LEVEL);
        grid.reverse();

        let picked = self.pick(&grid, progress.part(0, 2));
        let count = picked.as_ref().map_or(likely, |levels| (levels.len() - 1) as f64);
        let counts = [count - 1.0, count, count + 1.0]
            .into_iter()
            .filter(|count| (1.0..=MOST_PASSES.into()).contains(count));
        let candidate = |levels: Vec<f64>| Candidate {
            price: self.total(&levels),
            scheme: self.scheme,
            levels,
        };
        let mut found: Vec<_> = counts
            .map(equal)
            .chain(picked)
            .map(candidate)
            .filter(|candidate| candidate.price.is_finite())
            .collect();
        let (prices, step) = (
            Vec::from_iter(found.iter().map(|c| (c.levels.len(), c.price))),
            (ends[0] - ends[1]) / grid.len() as f64,
        );
        for (index, Candidate { price, levels, .. }) in found.iter_mut().enumerate() {
            // Only the best of each number of passes, and only if it is near the best of all.
            if !self.on.is_geared()
                && prices.iter().all(|&(count, other)| {
                    *price <= other * if count == levels.len() { 1.0 } else { WORTH_REFINING }
                })
            {
                let progress = progress.part(1, 2).part(index, prices.len());
                *price = self.refine(levels, &CORRIDORS.map(|parts| step / parts), progress);
            }
        }
        found
    }

    /// The cheapest way from the grid's first level to its last.
    fn pick(&self, grid: &[f64], progress: Progress) -> Option<Vec<f64>> {
        // For each level: the least price down to it, and the level before.
        let mut best = vec![(0.0, 0)];
        for to in 1..grid.len() {
            let earlier = (0..to).rev().take(REACH);
            let prices = earlier.map(|from| {
                (self.price([grid[from], grid[to]], self.returns(to, grid.len())), from)
            });
            let ways = prices
                .take_while(|((_, too_deep), _)| !too_deep)
                .map(|((price, _), from)| (best[from].0 + price, from));
            best.push(ways.fold((f64::INFINITY, 0), |a, b| if b.0 < a.0 { b } else { a }));
            progress.finished(to, grid.len());
        }
        let indices = std::iter::successors(Some(grid.len() - 1), |&index| {
            (index > 0).then(|| best[index].1)
        });
        let mut levels: Vec<_> = indices.map(|index| grid[index]).collect();
        levels.reverse();
        (best[grid.len() - 1].0.is_finite() && levels.len() <= MOST_PASSES as usize + 1)
            .then_some(levels)
    }

    /// For each step in turn, the best of leaving every inner level or moving it up or down by that
    /// step, all chosen together. It gives the price.
    fn refine(&self, levels: &mut Vec<f64>, steps: &[f64], progress: Progress) -> f64 {
        let mut price = f64::INFINITY;
        for (round, step) in steps.iter().enumerate() {
            let mut ways = vec![(0.0, vec![levels[0]])];
            for (index, &level) in levels.iter().enumerate().skip(1) {
                let moves = [level, level + step, level - step];
                let best_to = |&to: &f64| {
                    let priced =
                        ways.iter().filter(|(_, way)| way[index - 1] > to).map(|(so_far, way)| {
                            (
                                so_far
                                    + self
                                        .price(
                                            [way[index - 1], to],
                                            self.returns(index, levels.len()),
                                        )
                                        .0,
                                way,
                            )
                        });
                    let (price, way) =
                        priced.reduce(|a, b| if b.0 < a.0 * (1.0 - ROUNDING) { b } else { a })?;
                    Some((price, [way.as_slice(), &[to]].concat()))
                };
                ways = moves[..if index + 1 < levels.len() { 3 } else { 1 }]
                    .iter()
                    .filter_map(best_to)
                    .collect();
                progress.part(round, steps.len()).finished(index, levels.len());
            }
            if let Some(found) = ways.pop().filter(|(price, _)| price.is_finite()) {
                (price, *levels) = found;
            }
        }
        price
    }
}
