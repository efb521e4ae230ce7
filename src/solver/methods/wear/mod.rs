//! The mode over an edge's life, as its flank wears.
//!
//! After paper D in `docs/methods.md`. The wear up to its limit is cut into equal steps. A price per
//! part is a ratio of two sums over the steps, so Dinkelbach's method applies: for a trial price,
//! each step is best on its own, in closed form; the price of that plan is the next trial. It ends at
//! the exact optimum of time, cost or energy, including the step at which to change the edge. The
//! other objectives first narrow each step's region, and take the quickest plan that is left.

mod regions;

use serde::Serialize;

use self::regions::{Pick, Regions};
use super::{JUST_REAL, Progress, ROUNDING, Unsolvable, best_mode};
use crate::solver::model::{
    Bound, Costs, Cut, Goal, Limit, LimitSet, Mode, Monomial, Operation, Price, extent,
};

/// The number of rounds is not known beforehand, so each takes this share of the bar that is left.
const ROUND_SHARE: f64 = 0.3;
/// Dinkelbach's method converges faster than linearly, so this is only a guard.
const MOST_ROUNDS: usize = 100;
/// A round that lowers the price by less than this share is the last.
const CONVERGED: f64 = 1e-13;
/// Prices within this share tie, and then the later plan is kept.
const TIE: f64 = 1e-12;
/// A spread, or a gain in an objective that is no price, under this share counts as none.
const NEGLIGIBLE: f64 = 1e-7;
/// Stands for zero where a logarithm or a quotient must stay finite.
const ALMOST_ZERO: f64 = 1e-30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objective {
    Time,
    Cost,
    Energy,
    Roughness,
    SizeError,
    SteadyTemperature,
    SteadyPath,
}

/// How an edge wears, and what wear does. Growths are shares per millimetre of flank wear.
#[derive(Clone, Copy, Debug)]
pub struct Wear {
    pub limit_mm: f64,
    /// Wear goes as time to this power.
    pub exponent: f64,
    pub force_growth: f64,
    pub roughness_growth: f64,
    pub temperature_growth: f64,
    /// Millimetres of diameter for each millimetre of wear.
    pub size_per_wear: f64,
    /// Of making and changing an edge.
    pub edge_kwh: f64,
}

pub struct Problem<'a> {
    pub op: &'a Operation,
    pub wear: Wear,
    pub costs: Costs,
    pub depth: f64,
    pub length: f64,
    pub steps: usize,
    /// A fitted mean rate in mm/min, in place of the one that the life law implies.
    pub rate: Option<Monomial>,
    pub temperature: Option<Monomial>,
    /// Of a sharp edge.
    pub roughness: Option<Monomial>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Step {
    /// These three are at the end of the step, as are the loads.
    pub wear_mm: f64,
    pub time_min: f64,
    pub parts: f64,
    #[serde(flatten)]
    pub mode: Mode,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rz_um: Option<f64>,
    pub size_error_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature_c: Option<f64>,
    /// The path that a whole edge would cut at this step's rate of wear.
    pub path_m: f64,
}

/// One edge from new to changed. Figures are per part, with its share of the change.
#[derive(Clone, Debug, Serialize)]
pub struct Course {
    /// Of the objective. For a steady one it is the spread, as a share of the greatest.
    pub value: f64,
    pub time_min: f64,
    pub cost: f64,
    pub energy_kwh: f64,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Plan {
    #[serde(flatten)]
    pub course: Course,
    /// The best that one mode can do.
    pub constant: Course,
}

impl Objective {
    pub const NAMES: &[(&str, Self)] = &[
        ("time", Self::Time),
        ("cost", Self::Cost),
        ("energy", Self::Energy),
        ("roughness", Self::Roughness),
        ("size_error", Self::SizeError),
        ("steady_temperature", Self::SteadyTemperature),
        ("steady_path", Self::SteadyPath),
    ];
}

/// What `find` gives for each step's region, until it gives nothing.
fn each_step<T>(
    regions: &[Regions],
    progress: Progress,
    find: impl Fn(usize, &Regions) -> Option<T>,
) -> Vec<T> {
    let mut found = Vec::with_capacity(regions.len());
    for (step, region) in regions.iter().enumerate() {
        let Some(next) = find(step, region) else { break };
        found.push(next);
        progress.finished(step, regions.len());
    }
    found
}

impl Problem<'_> {
    /// At the end of a step.
    fn wear_at(&self, step: usize) -> f64 {
        self.wear.limit_mm * (step + 1) as f64 / self.steps as f64
    }

    /// The share of a steady mode's life that a step takes.
    fn share(&self, step: usize) -> f64 {
        let until = |end: usize| (end as f64 / self.steps as f64).powf(self.wear.exponent.recip());
        until(step + 1) - until(step)
    }

    fn grown(&self, growth: f64, step: usize) -> f64 {
        1.0 + growth * self.wear_at(step)
    }

    /// What wear multiplies a bound's load by.
    fn strain(&self, bound: &Bound, step: usize) -> f64 {
        let force = self.grown(self.wear.force_growth, step);
        match bound.limit {
            Limit::Power
            | Limit::PowerCurve
            | Limit::Torque
            | Limit::Force
            | Limit::MachineForce
            | Limit::FeedForce => force,
            Limit::Roughness | Limit::RoughnessRa => self.grown(self.wear.roughness_growth, step),
            // The worn edge itself takes a share of the tolerance.
            Limit::Deflection => {
                force
                    / (1.0
                        - self.wear.size_per_wear * self.wear_at(step)
                            / bound.allowed().at([0.0; 3]))
                    .max(ALMOST_ZERO)
            }
            _ => 1.0,
        }
    }

    fn bending(&self) -> Option<Monomial> {
        self.op
            .bounds
            .iter()
            .find(|bound| bound.limit == Limit::Deflection)
            .map(|bound| bound.quantity)
    }

    /// The op must have a diameter, and the objective's own law must be there.
    pub fn plan(&self, objective: Objective, progress: Progress) -> Result<Plan, Unsolvable> {
        best_mode::solve(self.op, Some(self.depth), Price::CUTTING_TIME)?;
        let [bounding, narrowing] = [0, 1].map(|half| progress.part(0, 3).part(half, 2));
        let all = Regions::of(self, bounding);
        if all.is_empty() {
            return Err(Unsolvable::WornAtOnce);
        }
        let least_of = match objective {
            Objective::Roughness => self.roughness,
            Objective::SizeError => self.bending(),
            _ => None,
        };
        // An objective that is no price comes first, and then time decides. It uses the edge up.
        let to_the_end =
            !matches!(objective, Objective::Time | Objective::Cost | Objective::Energy);
        let regions = match least_of {
            Some(least) => each_step(&all, narrowing, |_, region| Some(region.where_least(least))),
            None => all,
        };
        let one_mode = self.cheapest(objective, &regions, true, to_the_end, progress.part(1, 3));
        let constant = self.course(objective, &one_mode);
        // Time over the whole edge would be least with a last step that only burns the edge up. So
        // where the edge must be used up, each step takes its own quickest mode.
        let planning = progress.part(2, 3);
        let picks = match objective {
            Objective::SteadyTemperature | Objective::SteadyPath => {
                each_step(&regions, planning, |step, region| {
                    self.quickest(&self.steadied(objective, region, step, &constant))
                })
            }
            _ if to_the_end => each_step(&regions, planning, |_, region| self.quickest(region)),
            _ => self.cheapest(objective, &regions, false, false, planning),
        };
        progress.report(1.0);
        let course = self.course(objective, &picks);
        // A steady value may be out of reach at some step, and then one mode may do better.
        let margin = if to_the_end { -NEGLIGIBLE } else { ROUNDING };
        let course =
            if course.value < constant.value * (1.0 + margin) { course } else { constant.clone() };
        if let Some(step) = course.steps.iter().find(|step| {
            step.mode.feed_mm_rev.min(step.mode.speed_m_min) < *JUST_REAL.start()
                || step.mode.speed_m_min > *JUST_REAL.end()
        }) {
            let Cut { feed, speed, .. } = step.mode.cut();
            return Err(Unsolvable::Unbounded(if feed < *JUST_REAL.start() {
                Limit::FeedMin
            } else if speed < 1.0 {
                Limit::RpmMin
            } else {
                Limit::RpmMax
            }));
        }
        let real = [&course, &constant].iter().all(|c| {
            c.cost.is_finite()
                && c.steps.iter().all(|step| step.mode.is_computable() && step.parts.is_normal())
        });
        if real { Ok(Plan { course, constant }) } else { Err(Unsolvable::OutOfReach) }
    }

    /// The part of a step's region that holds the steady quantity as near as can be to the constant
    /// mode's value halfway through its life.
    fn steadied(
        &self,
        objective: Objective,
        region: &Regions,
        step: usize,
        constant: &Course,
    ) -> Regions {
        let Some(middle) = constant.steps.get(constant.steps.len() / 2) else {
            return region.clone();
        };
        region.nearest(&|life| match self.temperature.zip(middle.temperature_c) {
            Some((law, wanted)) if objective == Objective::SteadyTemperature => {
                law * (self.grown(self.wear.temperature_growth, step) / wanted)
            }
            _ => life * Monomial::SPEED * (self.share(step) * self.steps as f64 / middle.path_m),
        })
    }

    /// The mode with the least time per part, were a whole edge to run at it.
    fn quickest(&self, region: &Regions) -> Option<Pick> {
        let minute = Monomial::new(1.0, [0.0; 3]);
        let making = self.op.rpm? * Monomial::FEED / self.length;
        let price = |pick: &Pick| (pick.spent + self.costs.tool_change_min) / pick.made;
        let mut best = region.best(minute, making, None)?;
        for _ in 0..MOST_ROUNDS {
            match region.best(minute, making, Some(price(&best))) {
                Some(next) if price(&next) < price(&best) * (1.0 - CONVERGED) => best = next,
                _ => break,
            }
        }
        Some(best)
    }

    /// A mode for each step up to the change of the edge.
    fn cheapest(
        &self,
        objective: Objective,
        regions: &[Regions],
        constant: bool,
        to_the_end: bool,
        mut progress: Progress,
    ) -> Vec<Pick> {
        let (one, price) = (
            Monomial::new(1.0, [0.0; 3]),
            self.costs.price(if objective == Objective::Cost { Goal::Cost } else { Goal::Time }),
        );
        // What a minute of a sharp edge's cutting costs, how that grows with wear, and an edge's cost.
        let (per_minute, growth, per_edge) = match objective {
            Objective::Energy => (
                self.op.power / (60.0 * self.op.efficiency),
                self.wear.force_growth,
                self.wear.edge_kwh,
            ),
            _ => (one * price.per_minute.max(ALMOST_ZERO), 0.0, price.per_edge),
        };
        let parts_per_minute = self.op.rpm.unwrap_or(one) * Monomial::FEED / self.length;

        let (mut trial, mut best) = (None::<f64>, Vec::new());
        for _ in 0..MOST_ROUNDS {
            let round = progress.between(0.0, ROUND_SHARE);
            progress = progress.between(ROUND_SHARE, 1.0);
            // Spending and parts so far, in shares of a life; the picks; and the best place to stop.
            let (mut spent, mut made, mut picks) = (0.0, 0.0, Vec::new());
            let (mut weights, mut stop) = ([0.0; 2], None::<(f64, usize)>);
            for (step, region) in regions.iter().enumerate() {
                let own = [self.share(step) * self.grown(growth, step), self.share(step)];
                // One mode pays for every step so far, and is held to the limits of the last.
                weights = if constant { [weights[0] + own[0], weights[1] + own[1]] } else { own };
                let Some(pick) =
                    region.best(per_minute * weights[0], parts_per_minute * weights[1], trial)
                else {
                    break;
                };
                (spent, made) = if constant {
                    (pick.spent, pick.made)
                } else {
                    (spent + pick.spent, made + pick.made)
                };
                picks.push(pick);
                round.finished(step, regions.len());
                let price = (spent + per_edge) / made;
                if to_the_end || stop.is_none_or(|(least, _)| price <= least * (1.0 + TIE)) {
                    stop = Some((price, step));
                }
            }
            let Some((price, last)) =
                stop.filter(|&(price, _)| trial.is_none_or(|trial| price < trial * (1.0 + TIE)))
            else {
                break;
            };
            best = if constant { vec![picks[last]; last + 1] } else { picks[..=last].to_vec() };
            if trial.replace(price).is_some_and(|trial| price > trial * (1.0 - CONVERGED)) {
                break;
            }
        }
        best
    }

    fn course(&self, objective: Objective, picks: &[Pick]) -> Course {
        let (mut minutes, mut parts, mut kwh) = (0.0, 0.0, self.wear.edge_kwh);
        let mut steps = Vec::new();
        for (index, pick) in picks.iter().enumerate() {
            let step = self.step(index, pick, minutes, parts);
            kwh += (step.time_min - minutes) * step.mode.power_kw / (60.0 * self.op.efficiency);
            (minutes, parts) = (step.time_min, step.parts);
            steps.push(step);
        }
        let [time_min, cost] = [Goal::Time, Goal::Cost]
            .map(|goal| self.costs.price(goal).of(minutes, minutes) / parts);
        let spread = |of: fn(&Step) -> f64| {
            let (low, high) = extent(steps.iter().map(of));
            Some(1.0 - low / high).filter(|&spread| spread > NEGLIGIBLE).unwrap_or(0.0)
        };
        let worst = |of: fn(&Step) -> f64| steps.iter().map(of).fold(0.0, f64::max);
        let value = match objective {
            Objective::Time => time_min,
            Objective::Cost => cost,
            Objective::Energy => kwh / parts,
            Objective::Roughness => worst(|step| step.rz_um.unwrap_or(0.0)),
            Objective::SizeError => worst(|step| step.size_error_mm),
            Objective::SteadyTemperature => spread(|step| step.temperature_c.unwrap_or(1.0)),
            Objective::SteadyPath => spread(|step| step.path_m),
        };
        Course { value, time_min, cost, energy_kwh: kwh / parts, steps }
    }

    fn step(&self, index: usize, pick: &Pick, minutes_before: f64, parts_before: f64) -> Step {
        let (cut, force) =
            (Cut { depth: self.depth, ..pick.cut }, self.grown(self.wear.force_growth, index));
        let (ln, sharp) = (cut.ln(), self.op.mode(cut));
        let within = |low: f64, high: f64| -> LimitSet {
            let bounds = self
                .op
                .bounds_at(cut)
                .filter(|bound| bound.limit != Limit::Life || self.rate.is_none());
            bounds
                .filter(|bound| {
                    (low..high).contains(&(bound.load.ln_at(ln) + self.strain(bound, index).ln()))
                })
                .map(|bound| bound.limit)
                .collect()
        };
        let minutes = pick.life * self.share(index);
        Step {
            wear_mm: self.wear_at(index),
            time_min: minutes_before + minutes,
            parts: parts_before + minutes / sharp.minutes_over(self.length).unwrap_or(f64::NAN),
            mode: Mode {
                life_min: pick.life,
                force_n: sharp.force_n * force,
                power_kw: sharp.power_kw * force,
                binding: within(-Bound::TOLERANCE, Bound::TOLERANCE),
                broken: within(Bound::TOLERANCE, f64::INFINITY),
                ..sharp
            },
            rz_um: self
                .roughness
                .map(|law| law.at(ln) * self.grown(self.wear.roughness_growth, index)),
            size_error_mm: self.wear.size_per_wear * self.wear_at(index)
                + self.bending().map_or(0.0, |law| law.at(ln) * force),
            temperature_c: self
                .temperature
                .map(|law| law.at(ln) * self.grown(self.wear.temperature_growth, index)),
            path_m: cut.speed * minutes * self.steps as f64,
        }
    }
}
