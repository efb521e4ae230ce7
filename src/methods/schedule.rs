//! Feed and speed along a contour that is cut in one pass.
//!
//! Source: Turomsha and Mishchenko (paper C in `docs/methods.md`), variants 1 to 4. Each follows
//! its rule even past a limit, and reports the limits that it breaks. [`Rule::Best`] breaks none.

use std::f64::consts::PI;

use serde::Serialize;

use super::integrate::integrate;
use super::{Unsolvable, best_mode, full_load};
use crate::model::{Contour, Cut, LimitSet, Mode, Operation, Price, Shop, Station};

/// Shallower than this (mm) the tool only touches the bar. Rules that follow the depth would send
/// feed or speed to infinity there.
pub const LEAST_DEPTH: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// This feed throughout, at the highest speed that life and power allow at the deepest point.
    Constant { feed: f64 },
    /// The full-load feed of the deepest point throughout; speed follows life.
    SpeedOnly,
    /// The force of the deepest point's full load throughout; speed follows life.
    ConstantForce,
    /// Power and life both used up at every point.
    FullLoad,
    /// The most productive mode within all limits at every point.
    Best,
}

/// A rule applied to a contour.
pub struct Schedule<'a> {
    op: Operation,
    contour: Contour<'a>,
    rule: Rule,
    deepest: Mode,
}

/// The mode at one station.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Row {
    pub l_mm: f64,
    /// Nothing is cut here. The loads are zero, and the rest is the deepest point's.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub air: bool,
    #[serde(flatten)]
    pub mode: Mode,
}

/// Sums over the stretches where metal is cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Totals {
    pub time_min: f64,
    /// The share of an edge that the pass uses, `∫dτ/T`.
    pub edge_used: f64,
    /// Limits broken anywhere on the way, between stations too.
    pub broken: LimitSet,
    #[serde(skip_serializing_if = "LimitSet::is_empty")]
    pub unchecked: LimitSet,
}

impl<'a> Schedule<'a> {
    /// The contour must be deeper than [`LEAST_DEPTH`] somewhere.
    pub fn new(shop: Shop, contour: Contour<'a>, rule: Rule) -> Result<Self, Unsolvable> {
        let op = Operation::new(shop, Some(contour.stock_diameter));
        let depth = contour.greatest_depth();
        let cut = match rule {
            Rule::Constant { feed } => full_load::fastest(&op, depth, feed),
            Rule::Best => best_mode::solve(&op, Some(depth), Price::CUTTING_TIME)?.cut(),
            _ => full_load::largest_feed(&op, depth, op.power, op.available_kw)?,
        };
        let deepest = full_load::real_mode(&op, cut)?;
        Ok(Self { op, contour, rule, deepest })
    }

    fn mode(&self, depth: f64) -> Result<Mode, Unsolvable> {
        let Self { op, deepest, .. } = self;
        // Near a jump of the law two feeds give one force; the deepest point keeps its own.
        if depth >= deepest.depth_mm * (1.0 - 1e-12) {
            return Ok(*deepest);
        }
        let cut = match self.rule {
            Rule::Constant { feed } => Cut { depth, feed, speed: deepest.speed_m_min },
            Rule::SpeedOnly => full_load::at_life(op, depth, deepest.feed_mm_rev),
            Rule::ConstantForce => full_load::largest_feed(op, depth, op.force, deepest.force_n)?,
            Rule::FullLoad => full_load::largest_feed(op, depth, op.power, op.available_kw)?,
            Rule::Best => return best_mode::solve(op, Some(depth), Price::CUTTING_TIME),
        };
        Some(op.mode(cut)).filter(Mode::is_computable).ok_or(Unsolvable::OutOfReach)
    }

    pub fn rows(&self, stations: &[Station]) -> Result<Vec<Row>, Unsolvable> {
        stations.iter().map(|&station| self.row(station)).collect()
    }

    fn row(&self, station: Station) -> Result<Row, Unsolvable> {
        let air = station.depth < LEAST_DEPTH;
        let mode = if air { self.idle() } else { self.mode(station.depth)? };
        Ok(Row { l_mm: station.l, air, mode })
    }

    fn idle(&self) -> Mode {
        Mode {
            depth_mm: 0.0,
            removal_cm3_min: 0.0,
            force_n: 0.0,
            power_kw: 0.0,
            binding: LimitSet::default(),
            broken: LimitSet::default(),
            ..self.deepest
        }
    }

    /// Time is `∫ πD / (1000·v·S) dl`.
    pub fn totals(&self) -> Result<Totals, Unsolvable> {
        let mut totals = Totals { unchecked: self.op.unchecked, ..Totals::default() };
        let metres_per_turn = PI * self.contour.stock_diameter / 1000.0;
        for (start, end) in self.contour.segments() {
            if start.depth.max(end.depth) < LEAST_DEPTH {
                continue;
            }
            let mut per_mm = |l: f64| {
                let mode = self.mode(start.toward(end, l).depth.max(LEAST_DEPTH))?;
                totals.broken = totals.broken.union(mode.broken);
                let minutes = metres_per_turn / (mode.speed_m_min * mode.feed_mm_rev);
                Ok([minutes, minutes / mode.life_min])
            };
            let [time, edge] = integrate(&mut per_mm, start.l, end.l)?;
            totals.time_min += time;
            totals.edge_used += edge;
        }
        let finite = totals.time_min.is_normal() && totals.edge_used.is_finite();
        if finite { Ok(totals) } else { Err(Unsolvable::OutOfReach) }
    }
}
