//! The cheapest modes for a tool whose steps cut one after another.
//!
//! Source: paper E in `docs/methods.md`. Steps that share both rpm and feed form one group, and any
//! other step is a group of its own. Once the shared variable is fixed, groups are tied only by the
//! number of holes that the tool lasts, and [`frontier`] finds the best number. A shared variable
//! that is stepless is found by golden section.

mod frontier;
mod regions;
mod shared;

use self::frontier::Choice;
use self::regions::{regions, segments};
use self::shared::{search_shared, try_each};
use super::{JUST_REAL, Progress, Unsolvable};
use crate::solver::model::{Cut, Limit, Mode, Monomial, Operation, Price, Variable, tidy};

/// The share of the progress bar for finding the regions. The rest is for choosing among them.
const BOUNDING: f64 = 0.2;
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
