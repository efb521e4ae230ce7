//! The mode that a rule gives at one point of a pass.

use super::super::{Unsolvable, best_mode, full_load};
use crate::solver::model::{Cut, Limit, Mode, Operation, Price, Shop};

/// From this share of the greatest depth on, a point is the deepest but for rounding.
const AS_DEEP: f64 = 1.0 - 1e-12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    Constant {
        feed: f64,
    },
    SpeedOnly,
    ConstantForce,
    FullLoad,
    /// The full load of this depth, throughout.
    Nominal {
        depth: f64,
    },
    /// The best mode at every point.
    Best,
    /// As [`Self::Best`], for a pass whose depth we chose. Such a pass runs out to nothing, so only
    /// its deepest point is held to the insert's least depth. On a gearbox it keeps one mode.
    Planned,
}

/// A rule, with the mode at the deepest point that it starts from.
#[derive(Clone, Copy, Debug)]
pub struct Steering {
    rule: Rule,
    pub deepest: Mode,
    /// Whether the deepest point's feed and rpm hold throughout.
    steady: bool,
}

impl Steering {
    /// `diameters` are the least and the greatest of the pass, and that at its deepest point.
    pub fn new(
        shop: Shop,
        price: Price,
        rule: Rule,
        depth: f64,
        [least, greatest, at_deepest]: [f64; 3],
    ) -> Result<Self, Unsolvable> {
        let steady = matches!(rule, Rule::Constant { .. })
            || (rule == Rule::Planned && shop.machine.is_geared());
        let op = if steady {
            Operation::across(shop, least, greatest)
        } else {
            Operation::new(shop, Some(at_deepest))
        };
        let cut = match rule {
            Rule::Constant { feed } => full_load::fastest(&op, depth, feed),
            Rule::Best | Rule::Planned => best_mode::solve(&op, Some(depth), price)?.cut(),
            Rule::Nominal { depth } => {
                full_load::largest_feed(&op, depth, op.power, op.available_kw)?
            }
            _ => full_load::largest_feed(&op, depth, op.power, op.available_kw)?,
        };
        Ok(Self { rule, deepest: full_load::real_mode(&op, cut)?, steady })
    }

    /// Whether its modes are the best ones, not a paper's.
    pub fn is_ours(&self) -> bool {
        matches!(self.rule, Rule::Best | Rule::Planned)
    }

    pub fn operation(&self, shop: Shop, diameter: f64) -> Operation {
        let mut op = Operation::new(shop, Some(diameter));
        op.bounds.retain(|bound| {
            bound.limit != Limit::InsertDepthMin
                || !matches!(self.rule, Rule::Planned | Rule::Nominal { .. })
        });
        op
    }

    pub fn mode(&self, op: &Operation, price: Price, depth: f64) -> Result<Mode, Unsolvable> {
        let deepest = self.deepest.cut();
        let cut = match self.rule {
            _ if self.steady => {
                let speed = self
                    .deepest
                    .rpm
                    .zip(op.speed_per_rpm())
                    .map_or(deepest.speed, |(rpm, per_rpm)| rpm * per_rpm);
                Cut { depth, speed, ..deepest }
            }
            Rule::Best | Rule::Planned => return best_mode::solve(op, Some(depth), price),
            Rule::Constant { .. } | Rule::Nominal { .. } => Cut { depth, ..deepest },
            Rule::FullLoad => full_load::largest_feed(op, depth, op.power, op.available_kw)?,
            // Near a jump of the law two feeds give one force; the deepest point keeps its own.
            Rule::ConstantForce if depth < deepest.depth * AS_DEEP => {
                full_load::largest_feed(op, depth, op.force, self.deepest.force_n)?
            }
            Rule::ConstantForce | Rule::SpeedOnly => full_load::at_life(op, depth, deepest.feed),
        };
        Some(op.mode(cut)).filter(Mode::is_computable).ok_or(Unsolvable::OutOfReach)
    }
}
