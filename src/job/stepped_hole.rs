//! The task `stepped_hole`.

use serde::Serialize;

use super::fault::check_work;
use super::read::Object;
use super::{Fault, Problem, Setup, read, spec};
use crate::solver::methods::stepped_hole::{NoSolution, Rules, Solution, Step};
use crate::solver::methods::{Progress, stepped_hole};
use crate::solver::model::{
    Bound, Costs, ForceLaw, Goal, Limit, LimitSet, Mode, Monomial, Operation,
};

/// Regions of the laws times settings of the gearbox. Each pair is a shape to choose from.
const MOST_WORK: f64 = 100_000.0;
/// A stepless drive is searched at many values too, so no machine counts for fewer settings.
const LEAST_SETTINGS: f64 = 400.0;

#[derive(Clone, Copy, Debug)]
pub struct HoleStep {
    pub diameter_mm: f64,
    pub depth_mm: f64,
    pub length_mm: f64,
    pub max_feed_mm_rev: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct SteppedHole {
    pub steps: Vec<HoleStep>,
    pub rules: Rules,
    /// Whether to take the cheapest whole ratio of lives, in place of the rules' own.
    pub best_ratio: bool,
    pub approach_min: f64,
    pub overrun_min: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct HoleAnswer {
    /// Of one hole, and then its three parts.
    pub cost: f64,
    pub machine_cost: f64,
    pub change_cost: f64,
    pub tool_cost: f64,
    /// Without tool changes.
    pub time_min: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub life_ratio: Option<f64>,
    pub steps: Vec<StepAnswer>,
    #[serde(skip_serializing_if = "LimitSet::is_empty")]
    pub unchecked: LimitSet,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct StepAnswer {
    #[serde(flatten)]
    pub mode: Mode,
    pub time_min: f64,
    pub holes: f64,
    /// The length of hole that it lasts.
    pub life_m: f64,
}

impl SteppedHole {
    /// The whole ratios of life that are searched.
    pub const RATIOS: std::ops::RangeInclusive<u32> = 1..=10;

    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        let ratio = fields.get("life_ratio");
        let best_ratio = ratio.is_some_and(|ratio| ratio == "best");
        let ratio =
            ratio.filter(|_| !best_ratio).map(|ratio| read::number(&spec::LIFE_RATIO, ratio));
        Ok(Self {
            steps: fields.objects(&spec::STEPS, |step| {
                Ok(HoleStep {
                    diameter_mm: step.number(&spec::STEP_DIAMETER)?,
                    depth_mm: step.number(&spec::STEP_DEPTH)?,
                    length_mm: step.number(&spec::STEP_LENGTH)?,
                    max_feed_mm_rev: step.optional(&spec::STEP_FEED)?,
                })
            })?,
            rules: Rules {
                common_rpm: fields.flag("common_rpm")?,
                common_feed: fields.flag("common_feed")?,
                life_ratio: ratio.transpose()?,
            },
            best_ratio,
            approach_min: fields.optional(&spec::APPROACH_TIME)?.unwrap_or(0.0),
            overrun_min: fields.optional(&spec::OVERRUN_TIME)?.unwrap_or(0.0),
        })
    }

    /// Torque becomes the tangential force at the step's radius, and thrust the feed force.
    pub fn pose(&self, setup: &Setup) -> Result<(Vec<Step>, Costs), Fault> {
        let [regions, gears] = setup.regions_and_gears();
        check_work(spec::STEPS.path, regions * gears.max(LEAST_SETTINGS), MOST_WORK)?;
        let stand_in = ForceLaw { c: 1.0, x: 0.0, y: 0.0, n: 0.0, power_divisor: None };
        let mut steps = Vec::new();
        for (row, step) in self.steps.iter().enumerate() {
            let diameter = step.diameter_mm;
            if step.depth_mm > diameter / 2.0 {
                return Err(spec::STEP_DEPTH
                    .fault(Problem::DeeperThanRadius(diameter / 2.0))
                    .in_row(row));
            }
            let force = setup
                .torque_law
                .map(|law| law.at(diameter, 2000.0 / diameter))
                .or(setup.force_law.clone());
            let thrust =
                setup.thrust_law.map(|law| law.at(diameter, 1.0)).or(setup.feed_force_law.clone());
            let mut shop = setup.shop_with(force.as_ref().unwrap_or(&stand_in))?;
            shop.feed_force_law = thrust.as_ref();
            let mut op = Operation::new(shop, Some(diameter));
            for limit in
                [Limit::Power, Limit::PowerCurve, Limit::Torque, Limit::Force, Limit::MachineForce]
                    .into_iter()
                    .filter(|_| force.is_none())
            {
                if op.limits().contains(limit) {
                    op = op.eased(limit, f64::INFINITY);
                    op.unchecked.insert(limit);
                }
            }
            op.bounds.extend(
                step.max_feed_mm_rev.map(|cap| Bound::new(Limit::StepFeed, Monomial::FEED, cap)),
            );
            steps.push(Step { op, depth: step.depth_mm, length: step.length_mm });
        }
        match setup.costs {
            Some(costs) if costs.machine_per_min + costs.edge > 0.0 => Ok((steps, costs)),
            Some(_) => Err(spec::MACHINE_RATE.fault(Problem::NothingCosts)),
            None => Err(Fault::new("setup.costs", Problem::Missing)),
        }
    }

    pub fn solve(&self, setup: &Setup) -> Result<HoleAnswer, Fault> {
        let (steps, costs) = self.pose(setup)?;
        self.solve_posed(&steps, costs, self.rules, self.best_ratio, Progress::NONE)
    }

    pub fn solve_posed(
        &self,
        steps: &[Step],
        costs: Costs,
        mut rules: Rules,
        best_ratio: bool,
        progress: Progress,
    ) -> Result<HoleAnswer, Fault> {
        let price = costs.price(Goal::Cost);
        let searches = 1 + if best_ratio { Self::RATIOS.count() } else { 0 };
        if best_ratio {
            let priced = |(index, ratio): (usize, u32)| {
                let rules = Rules { life_ratio: Some(ratio.into()), ..rules };
                let found =
                    stepped_hole::search(steps, rules, price, progress.part(index, searches));
                Some((found?.price(price), ratio))
            };
            let best =
                Self::RATIOS.enumerate().filter_map(priced).min_by(|a, b| a.0.total_cmp(&b.0));
            rules.life_ratio = Some(best.map_or(1, |(_, ratio)| ratio).into());
        }
        let last = progress.part(searches - 1, searches);
        let solution = stepped_hole::solve(steps, rules, price, last).map_err(|why| match why {
            NoSolution::Step(row, why) => match Fault::from(why) {
                fault if fault.field.is_empty() => {
                    Fault::new(spec::STEPS.path, fault.problem.clone()).in_row(row)
                }
                fault => fault,
            },
            NoSolution::NothingInCommon => Fault::new(spec::STEPS.path, Problem::NothingInCommon),
            NoSolution::LifeRule(fixed) => spec::LIFE_RATIO.fault(Problem::LifeRule(fixed)),
        })?;
        Ok(HoleAnswer { life_ratio: rules.life_ratio, ..self.answer(steps, &solution, costs) })
    }

    pub fn answer(&self, steps: &[Step], solution: &Solution, costs: Costs) -> HoleAnswer {
        let (time_min, holes) = (
            solution.minutes.iter().sum::<f64>() + self.approach_min + self.overrun_min,
            solution.least_holes(),
        );
        let parts = [
            costs.machine_per_min * time_min,
            costs.machine_per_min * costs.tool_change_min / holes,
            costs.edge / holes,
        ];
        let unchecked = steps[0].op.unchecked;
        let step = |(index, &mode): (usize, &Mode)| StepAnswer {
            mode: if unchecked.contains(Limit::Power) {
                Mode { force_n: f64::NAN, power_kw: f64::NAN, ..mode }
            } else {
                mode
            },
            time_min: solution.minutes[index],
            holes: solution.holes(index),
            life_m: solution.holes(index) * steps[index].length / 1000.0,
        };
        let [machine_cost, change_cost, tool_cost] = parts;
        let steps = solution.modes.iter().enumerate().map(step).collect();
        HoleAnswer {
            cost: parts.iter().sum(),
            machine_cost,
            change_cost,
            tool_cost,
            time_min,
            life_ratio: None,
            steps,
            unchecked,
        }
    }
}
