//! The price of a millimetre of travel in the best mode, tabulated against depth and diameter.

use std::cell::OnceCell;

use super::super::{ROUNDING, THINNEST_CUT, Unsolvable, best_mode};
use super::{Conditions, MOST_PASSES};
use crate::solver::model::{Layer, Limit, Operation, Price, SAME_LENGTH, Slice, Surface, lerp};

/// Columns of the table. Few will do, as it only ranks candidates.
const DIAMETERS: usize = 6;
/// Stretches of depth in a column. Each node costs a search for the best mode.
const DEPTHS: usize = 32;
/// Of the last column to the first. At a tip on the axis nothing could be cut.
const MOST_DIAMETER_RATIO: f64 = 20.0;

/// The prices at one diameter, each worked out when it is first needed.
struct Column {
    op: Operation,
    price: Price,
    /// The greatest feasible depth that the part can ask for.
    deepest: f64,
    nodes: [OnceCell<f64>; DEPTHS + 1],
}

pub struct Prices {
    diameters: [f64; 2],
    columns: Vec<Column>,
    /// The depth that removes metal most cheaply at the greatest diameter, returns included.
    pub economical_depth: f64,
}

fn operation(on: &Conditions, diameter: f64) -> Operation {
    let mut op = Operation::new(on.shop, Some(diameter));
    op.bounds.retain(|bound| !matches!(bound.limit, Limit::InsertDepthMin | Limit::Radius));
    op
}

fn solved(op: &Operation, price: Price, depth: f64) -> f64 {
    let mode = best_mode::best(op, Some(depth.max(THINNEST_CUT)), price).ok().flatten();
    mode.and_then(|mode| Some(price.of(mode.minutes_over(1.0)?, mode.life_min)))
        .unwrap_or(f64::INFINITY)
}

impl Column {
    /// The nodes are closer together at small depths.
    fn depth(&self, index: usize) -> f64 {
        self.deepest * (index as f64 / DEPTHS as f64).powi(2)
    }

    fn node(&self, index: usize) -> f64 {
        *self.nodes[index].get_or_init(|| solved(&self.op, self.price, self.depth(index)))
    }

    fn at(&self, depth: f64) -> f64 {
        if depth > self.deepest * (1.0 + ROUNDING) {
            return f64::INFINITY;
        }
        let below = (((depth / self.deepest).sqrt() * DEPTHS as f64) as usize).min(DEPTHS - 1);
        let share = (depth - self.depth(below)) / (self.depth(below + 1) - self.depth(below));
        lerp([self.node(below), self.node(below + 1)], share.clamp(0.0, 1.0))
    }
}

impl Prices {
    pub fn new(on: &Conditions, allowance: f64) -> Self {
        let mut diameters = [f64::MAX, 0.0];
        on.work.slices(Layer { top: Surface::STOCK, bottom: Surface::Offset(0.0) }, &mut |slice| {
            let last = Slice { metal: slice.path, ..slice };
            for (slice, end) in [(&slice, 0.0), (&slice, 1.0), (&last, 0.0), (&last, 1.0)] {
                let diameter = on.diameter(slice, end);
                diameters = [diameter.min(diameters[0]), diameter.max(diameters[1])];
            }
        });
        diameters[0] = diameters[0].max(diameters[1] / MOST_DIAMETER_RATIO);
        let column = |index| {
            let op = operation(on, lerp(diameters, index as f64 / (DIAMETERS - 1) as f64));
            let deepest = best_mode::greatest_depth(&op).unwrap_or(0.0).min(allowance);
            Column { op, price: on.price, deepest, nodes: [const { OnceCell::new() }; DEPTHS + 1] }
        };
        let columns: Vec<_> = (0..DIAMETERS).map(column).collect();
        let (widest, back) = (&columns[DIAMETERS - 1], on.price.per_minute * on.rapid_minutes(1.0));
        let per_depth = |&index: &usize| (widest.node(index) + back) / widest.depth(index);
        let best = (1..=DEPTHS)
            .rev()
            .min_by(|a, b| per_depth(a).total_cmp(&per_depth(b)))
            .unwrap_or(DEPTHS);
        Self { diameters, economical_depth: widest.depth(best), columns }
    }

    /// Infinite where no mode fits.
    pub fn per_mm(&self, depth: f64, diameter: f64) -> f64 {
        let [least, greatest] = self.diameters;
        let place = ((diameter - least) / (greatest - least).max(SAME_LENGTH)
            * (DIAMETERS - 1) as f64)
            .max(0.0);
        let below = (place as usize).min(DIAMETERS - 1);
        let price = match self.columns.get(below + 1).filter(|_| place > below as f64) {
            Some(above) => {
                lerp([self.columns[below].at(depth), above.at(depth)], place - below as f64)
            }
            None => self.columns[below].at(depth),
        };
        if price.is_nan() { f64::INFINITY } else { price }
    }

    /// As [`Self::per_mm`], without the table.
    pub fn exact(on: &Conditions, depth: f64, diameter: f64) -> f64 {
        solved(&operation(on, diameter), on.price, depth)
    }

    /// What is wrong with the thinnest useful pass, at the largest diameter or the smallest.
    pub fn why_not(&self, on: &Conditions, allowance: f64) -> Option<Unsolvable> {
        let depth =
            (allowance / f64::from(MOST_PASSES)).max(on.shop.limits.min_depth_mm.unwrap_or(0.0));
        let at = |&diameter: &f64| {
            best_mode::solve(&Operation::new(on.shop, Some(diameter)), Some(depth), on.price).err()
        };
        self.diameters.iter().rev().find_map(at)
    }
}
