//! The cheapest modes for a tool whose steps cut one after another.
//!
//! Source: paper E in `docs/methods.md`. Steps that share both rpm and feed form one group, and any
//! other step is a group of its own. Once the shared variable is fixed, groups are tied only by the
//! number of holes that the tool lasts, and [`frontier`] finds the best number. A shared variable
//! that is stepless is found by golden section.

mod frontier;

use self::frontier::{Choice, Segment};
use super::polytope::Polytope;
use super::{JUST_REAL, Progress, Unsolvable};
use crate::solver::model::{Cut, Limit, Mode, Monomial, Operation, Price, Variable, extent, tidy};

/// The share of the progress bar for finding the regions. The rest is for choosing among them.
const BOUNDING: f64 = 0.2;
/// A logarithm of the shared variable this close to a value is at it, but for rounding.
const ON_IT: f64 = 1e-10;
/// Marks closer than this have no stretch worth searching between them.
const SAME_MARK: f64 = 1e-9;
/// A bumpy range is also cut evenly, as a dip may lie far from any corner.
const EVEN_STRETCHES: u32 = 16;
/// A stretch is searched if the price at one of its ends is within this multiple of the best.
const PROMISING: f64 = 1.01;
/// (√5 − 1)/2: the share of a stretch that each round of golden section keeps.
const GOLDEN: f64 = 0.618_033_988_749_895;
/// The width, in logarithms, at which golden section ends: far finer than a machine can be set.
const NARROW: f64 = 1e-7;
/// Of the progress bar. Under a rule of life, a failure takes a second search to explain.
const FIRST_SEARCH: f64 = 0.5;
/// A feed (mm/rev) under this is less than any job may state, so it lacks a floor.
const VANISHING_FEED: f64 = 1e-5;

/// One step of the tool. Its operation has its diameter.
#[derive(Clone, Debug)]
pub struct Step {
    pub op: Operation,
    pub depth: f64,
    pub length: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rules {
    pub common_rpm: bool,
    pub common_feed: bool,
    /// Each step lasts this many times the holes of the one before.
    pub life_ratio: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub modes: Vec<Mode>,
    pub minutes: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NoSolution {
    /// This step has no mode even by itself.
    Step(usize, Unsolvable),
    /// The steps' limits leave no rpm or feed that all can share.
    NothingInCommon,
    /// With the ratio that the first two steps have, where sharing rpm and feed fixes it.
    LifeRule(Option<f64>),
}

/// A convex part of a group's plane of `[0, ln S, ln n]`, with its time and its holes.
struct Region {
    shape: Polytope,
    minutes: Monomial,
    holes: Monomial,
}

impl Step {
    /// A monomial of this step's cut, as one of feed and rpm.
    fn by_rpm(&self, of_cut: Monomial) -> Monomial {
        let speed = Monomial::SPEED * self.op.speed_per_rpm().unwrap_or(1.0);
        of_cut
            .with(Variable::Depth, Monomial::new(self.depth, [0.0; 3]))
            .with(Variable::Speed, speed)
    }

    fn minutes(&self) -> Monomial {
        (Monomial::FEED * Monomial::SPEED / self.length).pow(-1.0)
    }

    fn mode(&self, [_, feed, rpm]: [f64; 3]) -> Mode {
        let cut = Cut {
            depth: self.depth,
            feed: tidy(feed.exp()),
            speed: rpm.exp() * self.op.speed_per_rpm().unwrap_or(1.0),
        };
        let mode = self.op.mode(cut);
        Mode { rpm: mode.rpm.map(tidy), ..mode }
    }
}

impl Solution {
    pub fn holes(&self, step: usize) -> f64 {
        self.modes[step].life_min / self.minutes[step]
    }

    /// Until the first step is worn out.
    pub fn least_holes(&self) -> f64 {
        (0..self.modes.len()).map(|step| self.holes(step)).fold(f64::MAX, f64::min)
    }

    /// Of a hole, without approach and overrun.
    pub fn price(&self, price: Price) -> f64 {
        price.per_minute * self.minutes.iter().sum::<f64>() + price.per_edge / self.least_holes()
    }
}

/// The regions in which these steps can all run at one rpm and feed.
fn regions(group: &[Step], life_ratio: Option<f64>, progress: Progress) -> Vec<Region> {
    let whole = Polytope::on_steps(&group[0].op, 1.0, 1.0);
    let shared: Vec<_> = group
        .iter()
        .flat_map(|step| step.op.bounds.iter().map(|bound| step.by_rpm(bound.load)))
        .collect();
    // Each shape, with the holes of every step so far.
    let mut parts: Vec<(Polytope, Vec<Monomial>)> =
        whole.map(|shape| (shape.clipped(shared.iter().copied()), Vec::new())).collect();
    for (index, step) in group.iter().enumerate() {
        let mut divided = Vec::new();
        for ((shape, holes), cell) in parts
            .iter()
            .filter(|(shape, _)| !shape.corners.is_empty())
            .flat_map(|part| step.op.cells().map(move |cell| (part, cell)))
        {
            let own = step.by_rpm(cell.piece.life) / step.minutes();
            let rule = holes.last().zip(life_ratio).map(|(&before, ratio)| own / (before * ratio));
            let loads = cell
                .walls()
                .chain(cell.bounds().map(|bound| bound.load))
                .map(|load| step.by_rpm(load));
            let shape = shape
                .clone()
                .clipped(loads.chain(rule.into_iter().flat_map(|rule| [rule, rule.pow(-1.0)])));
            divided.push((shape, [holes.as_slice(), &[own]].concat()));
        }
        parts = divided;
        progress.finished(index, group.len());
    }
    let minutes =
        group[0].minutes() * (group.iter().map(|step| step.length).sum::<f64>() / group[0].length);
    let by_weakest = |(shape, holes): (Polytope, Vec<Monomial>)| {
        let region = |&weakest: &Monomial| Region {
            shape: shape.clone().clipped(holes.iter().map(|&other| weakest / other)),
            minutes,
            holes: weakest,
        };
        holes.iter().map(region).collect::<Vec<_>>()
    };
    parts
        .into_iter()
        .filter(|(shape, _)| !shape.corners.is_empty())
        .flat_map(by_weakest)
        .filter(|region| !region.shape.corners.is_empty())
        .collect()
}

/// The edges of the regions; or, with a variable fixed, where they cross its value.
fn segments(regions: &[Region], fixed: Option<(usize, f64)>, offset: f64) -> Vec<Segment> {
    let mut segments = Vec::new();
    for region in regions {
        let end = |at: [f64; 3]| frontier::End {
            holes: region.holes.ln_at(at) - offset,
            minutes: region.minutes.ln_at(at),
            at,
        };
        let Some((axis, value)) = fixed else {
            segments.extend(
                region.shape.edges().map(|(from, to)| Segment::new(end(from.at), end(to.at))),
            );
            segments.extend(if let [only] = region.shape.corners[..] {
                Some(Segment::new(end(only.at), end(only.at)))
            } else {
                None
            });
            continue;
        };
        let on_it = region
            .shape
            .corners
            .iter()
            .map(|corner| corner.at)
            .filter(|at| (at[axis] - value).abs() < ON_IT);
        let across = region
            .shape
            .edges()
            .filter(|(from, to)| (from.at[axis] - value) * (to.at[axis] - value) < 0.0);
        let crossings = across.map(|(from, to)| {
            from.toward(&to, (value - from.at[axis]) / (to.at[axis] - from.at[axis])).at
        });
        let other = 3 - axis;
        let ends = on_it.chain(crossings).map(|at| [at, at]).reduce(|[low, high], [at, _]| {
            [
                if at[other] < low[other] { at } else { low },
                if at[other] > high[other] { at } else { high },
            ]
        });
        segments.extend(ends.map(|[low, high]| Segment::new(end(low), end(high))));
    }
    segments
}

/// The choice at each of these values of the shared variable.
fn try_each(values: &[f64], choose: &dyn Fn(f64) -> Choice, progress: Progress) -> Vec<Choice> {
    let mut choices = Vec::with_capacity(values.len());
    for (index, &value) in values.iter().enumerate() {
        choices.push(choose(value));
        progress.finished(index, values.len());
    }
    choices
}

/// The best choice for a stepless shared variable, which lies in every group's range.
fn search_shared(
    groups: &[Vec<Region>],
    axis: usize,
    choose: &dyn Fn(f64) -> Choice,
    progress: Progress,
) -> Choice {
    let range = |regions: &Vec<Region>| {
        extent(
            regions.iter().flat_map(|region| &region.shape.corners).map(|corner| corner.at[axis]),
        )
    };
    let (low, high) =
        groups.iter().map(range).fold((f64::MIN, f64::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1)));
    if low > high + ON_IT {
        return Choice::NONE;
    }
    // With one region to a group the price is convex. Bands and gear steps make it bumpy, and then
    // every stretch between the regions' corners is searched, the most promising first.
    let mut marks = vec![low, high];
    if groups.iter().any(|regions| regions.len() > 1) {
        marks.extend(
            groups
                .iter()
                .flatten()
                .flat_map(|region| &region.shape.corners)
                .map(|corner| corner.at[axis])
                .filter(|at| (low..high).contains(at)),
        );
        marks.extend(
            (1..EVEN_STRETCHES)
                .map(|i| low + (high - low) * f64::from(i) / f64::from(EVEN_STRETCHES)),
        );
        marks.sort_unstable_by(f64::total_cmp);
        marks.dedup_by(|a, b| *a - *b < SAME_MARK);
    }
    let tried = try_each(&marks, choose, progress.part(0, 2));
    let mut best = tried.iter().cloned().fold(Choice::NONE, Choice::better);
    let near = |choice: &Choice| {
        best.shortfall > 0.0 || (choice.shortfall == 0.0 && choice.price < best.price * PROMISING)
    };
    let stretches: Vec<_> = (1..marks.len())
        .filter(|&i| near(&tried[i - 1]) || near(&tried[i]))
        .map(|i| (marks[i - 1], marks[i]))
        .collect();
    for (index, &(mut low, mut high)) in stretches.iter().enumerate() {
        let inner = |low: f64, high: f64| low + GOLDEN * (high - low);
        let (mut left, mut right) = (choose(inner(high, low)), choose(inner(low, high)));
        while high - low > NARROW {
            if left.beats(&right) {
                high = inner(low, high);
                (left, right) = (choose(inner(high, low)), left);
            } else {
                low = inner(high, low);
                (left, right) = (right, choose(inner(low, high)));
            }
        }
        best = best.better(left).better(right);
        progress.part(1, 2).finished(index, stretches.len());
    }
    best
}

/// Nothing if no modes meet the rules.
pub fn cheapest(steps: &[Step], rules: Rules, price: Price) -> Option<Solution> {
    search(steps, rules, price, Progress::NONE)
}

/// As [`cheapest`], and it reports how far it has come.
pub fn search(steps: &[Step], rules: Rules, price: Price, progress: Progress) -> Option<Solution> {
    let (bounding, choosing) = (progress.between(0.0, BOUNDING), progress.between(BOUNDING, 1.0));
    let size = if rules.common_rpm && rules.common_feed { steps.len() } else { 1 };
    let groups: Vec<_> = steps
        .chunks(size)
        .enumerate()
        .map(|(index, group)| {
            regions(group, rules.life_ratio, bounding.part(index, steps.len() / size))
        })
        .collect();
    if groups.iter().any(Vec::is_empty) {
        return None;
    }
    // Under a rule, the logarithm of each group's holes over the weakest group's.
    let ratio = rules.life_ratio.map_or(0.0, f64::ln);
    let offset = |group: usize| ratio * group as f64 - (ratio * (groups.len() - 1) as f64).min(0.0);
    let choose = |fixed, progress| {
        let segments = groups
            .iter()
            .enumerate()
            .map(|(index, regions)| segments(regions, fixed, offset(index)));
        frontier::choose(
            segments.collect(),
            rules.life_ratio.is_some() && size == 1,
            price,
            progress,
        )
    };
    let (axis, gears) =
        if rules.common_feed { (1, &steps[0].op.feed_steps) } else { (2, &steps[0].op.rpm_steps) };
    let choose_at = |value| choose(Some((axis, value)), Progress::NONE);
    let best = match rules.common_rpm != rules.common_feed {
        false => choose(None, choosing),
        true if gears.is_empty() => search_shared(&groups, axis, &choose_at, choosing),
        true => try_each(gears, &|gear| choose_at(gear.ln()), choosing)
            .into_iter()
            .fold(Choice::NONE, Choice::better),
    };
    let modes: Vec<_> = steps
        .iter()
        .enumerate()
        .map(|(index, step)| Some(step.mode(*best.points.get(index / size)?)))
        .collect::<Option<_>>()?;
    let minutes = steps
        .iter()
        .zip(&modes)
        .map(|(step, mode)| mode.minutes_over(step.length))
        .collect::<Option<_>>()?;
    Some(Solution { modes, minutes })
}

/// As [`cheapest`], but it says why there is no answer.
pub fn solve(
    steps: &[Step],
    rules: Rules,
    price: Price,
    progress: Progress,
) -> Result<Solution, NoSolution> {
    let first = if rules.life_ratio.is_some() { FIRST_SEARCH } else { 1.0 };
    let found = search(steps, rules, price, progress.between(0.0, first))
        .ok_or_else(|| why_not(steps, rules, price, progress.between(first, 1.0)));
    progress.report(1.0);
    let solution = found?;
    for (index, mode) in solution.modes.iter().enumerate() {
        let off = |value: f64| value < *JUST_REAL.start() || value > *JUST_REAL.end();
        let has =
            |limits: &[Limit]| limits.iter().any(|&limit| steps[index].op.limits().contains(limit));
        if off(mode.feed_mm_rev) || off(mode.rpm.unwrap_or(1.0)) || !mode.is_computable() {
            let capped = has(&[Limit::InsertFeed, Limit::FeedMax, Limit::StepFeed, Limit::LawFeed]);
            let missing = if !capped {
                Limit::InsertFeed
            } else if mode.feed_mm_rev < VANISHING_FEED {
                Limit::FeedMin
            } else if mode.rpm < Some(1.0) {
                Limit::RpmMin
            } else {
                Limit::RpmMax
            };
            return Err(NoSolution::Step(index, Unsolvable::Unbounded(missing)));
        }
    }
    Ok(solution)
}

fn why_not(steps: &[Step], rules: Rules, price: Price, progress: Progress) -> NoSolution {
    for (index, step) in steps.iter().enumerate() {
        if let Err(why @ Unsolvable::Infeasible(_)) =
            super::best_mode::solve(&step.op, Some(step.depth), Price::CUTTING_TIME)
        {
            return NoSolution::Step(index, why);
        }
    }
    if rules.life_ratio.is_none() {
        return NoSolution::NothingInCommon;
    }
    match search(steps, Rules { life_ratio: None, ..rules }, price, progress) {
        None => NoSolution::NothingInCommon,
        // Sharing both, the steps' lives stand in one fixed ratio.
        Some(free) => NoSolution::LifeRule(
            (rules.common_rpm && rules.common_feed && steps.len() > 1)
                .then(|| free.holes(1) / free.holes(0)),
        ),
    }
}
