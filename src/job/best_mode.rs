//! The task `best_mode`.

use serde::Serialize;

use super::read::Object;
use super::{Fault, Problem, Setup, spec};
use crate::solver::methods::best_mode;
use crate::solver::model::{Deflection, Goal, LimitSet, Mode, Operation, Price};

#[derive(Clone, Copy, Debug)]
pub struct BestMode {
    /// The larger diameter of the cut: the stock's in turning, the finished hole's in boring.
    pub diameter_mm: f64,
    /// Free if absent.
    pub depth_mm: Option<f64>,
    pub goal: Goal,
    pub length_mm: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct BestAnswer {
    pub mode: Mode,
    /// Of one pass over the length, with its share of tool changes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    #[serde(skip_serializing_if = "LimitSet::is_empty")]
    pub unchecked: LimitSet,
}

impl BestMode {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        Ok(Self {
            diameter_mm: fields.number(&spec::DIAMETER)?,
            depth_mm: fields.optional(&spec::DEPTH)?,
            goal: fields.choice("goal", Goal::NAMES)?,
            length_mm: fields.optional(&spec::LENGTH)?,
        })
    }

    /// The operation to search, and the price to make least.
    pub fn pose(&self, setup: &Setup) -> Result<(Operation, Price), Fault> {
        let (shop, price) = setup.aimed_at(self.goal)?;
        let (radius, depth) = (self.diameter_mm / 2.0, self.depth_mm.unwrap_or(0.0));
        let bar = shop.deflection.and_then(Deflection::bar_diameter);
        if depth > radius {
            return Err(spec::DEPTH.fault(Problem::DeeperThanRadius(radius)));
        } else if bar.is_some_and(|bar| bar / 2.0 >= radius - depth) {
            return Err(spec::BEAM_DIAMETER.fault(Problem::BarTooThick));
        }
        Ok((Operation::new(shop, Some(self.diameter_mm)), price))
    }

    pub fn solve(&self, setup: &Setup) -> Result<BestAnswer, Fault> {
        let (op, price) = self.pose(setup)?;
        let mode = best_mode::solve(&op, self.depth_mm, price)?;
        let minutes = self.length_mm.and_then(|length| mode.minutes_over(length));
        let per_part =
            |goal| Some(setup.costs.unwrap_or_default().price(goal).of(minutes?, mode.life_min));
        Ok(BestAnswer {
            mode,
            time_min: per_part(Goal::Time),
            cost: setup.costs.and(per_part(Goal::Cost)),
            unchecked: op.unchecked,
        })
    }
}
