//! A pass's metal as chips that each have one load, with the ways into it and out.

use std::ops::Range;

use super::CLEARANCE;
use super::loads::{self, Chip};
use super::tips::FAR_AHEAD;
use super::turning::{Tips, Turning};
use crate::solver::methods::schedule::{self, Pass};
use crate::solver::model::{Face, LEAST_DEPTH, Point, Reach, SAME_LENGTH, Skyline, Slice};

/// Leaving and entering at this slope clears any contour that the tool can follow (60°).
const STEEP: f64 = 2.0;
/// Classes of depth for a tolerance of 1, and their least and greatest number.
const DEPTHS_PER_TOLERANCE: f64 = 0.5;
const DEPTHS: [f64; 2] = [3.0, 100.0];
/// Bending is looked at in this many places along the overhang.
const BENDING_STATIONS: f64 = 10.0;
/// A thinner layer (mm) comes from the chords of arcs, and is no cut.
const LEAST_CUT: f64 = 0.003;

impl Turning<'_> {
    /// The chips of each stretch of metal, with the ways in and out.
    pub(super) fn cuts(&self, tips: &Tips, pass: &Pass, slices: &[Slice]) -> Vec<Vec<Chip>> {
        let ends = |slice: &Slice| [0, 1].map(|end| [slice.l[end], slice.metal[end]]);
        let metal = Skyline::from_iter(slices.iter().flat_map(ends));
        // Beside a rolled corner the tip's two ways lie further apart than the metal's two surfaces.
        let most = if pass.finishing { f64::MAX } else { pass.greatest_depth };
        let of = |cut: Range<usize>| {
            let (first, last) = (slices[cut.start], slices[cut.end - 1]);
            let mut way = vec![self.way_in(tips, &metal, [first.l[0], first.path[0]])];
            for slice in &slices[cut] {
                let at = way[way.len() - 1].ends[1];
                way.push(Chip::idle(at, [slice.l[0], slice.path[0]]));
                way.extend(self.chips(tips, slice, &metal, most, pass.greatest_depth));
            }
            // A cut that ends at a wall goes up it, to leave no ridge.
            let top = [last.l[1], last.metal[1].max(last.path[1])];
            way.push(Chip::idle([last.l[1], last.path[1]], top));
            way.push(way_out(tips, top));
            way.retain(|chip| chip.length() > SAME_LENGTH);
            way
        };
        let is_real = |cut: &Range<usize>| {
            let least = LEAST_CUT.min(pass.greatest_depth / 2.0);
            slices[cut.clone()].iter().any(|slice| slice.greatest_depth() > least)
        };
        // The tool goes over air that it could not leave and enter again in less time.
        schedule::cuts(slices, self.approach()).into_iter().filter(is_real).map(of).collect()
    }

    /// Level through air, or else steeply down from above whatever is behind.
    fn way_in(&self, tips: &Tips, metal: &Skyline, [l, height]: Point) -> Chip {
        let behind = [(l - self.approach()).max(metal.first()[0]), l];
        let top = if behind[0] < l - SAME_LENGTH { metal.over(behind).top() } else { f64::MIN };
        // The main edge of a tool that leads with it is in air up to `l`, whatever the line says.
        let at_front = self.reach.leading_edge().is_some() && l < self.on.work.extent().0;
        if top < height - CLEARANCE / 2.0 || at_front {
            return Chip::idle([l - self.approach(), height], [l, height]);
        }
        let above = (top.max(height) + CLEARANCE).min(tips.gate[1]);
        Chip::idle([l - ((above - height) / STEEP).min(self.approach()), above], [l, height])
    }

    pub(super) fn depths(&self) -> f64 {
        (DEPTHS_PER_TOLERANCE / self.style.tolerance).clamp(DEPTHS[0], DEPTHS[1]).round()
    }

    /// A slice in pieces that each fit one class of load.
    pub(super) fn chips(
        &self,
        tips: &Tips,
        slice: &Slice,
        metal: &Skyline,
        most: f64,
        usual: f64,
    ) -> impl Iterator<Item = Chip> {
        let (work, rise) = (self.on.work, slice.path[1] - slice.path[0]);
        let by_depth =
            (slice.depth(1.0) - slice.depth(0.0)).abs() / usual.max(slice.greatest_depth());
        let by_bending =
            self.held.map_or(0.0, |held| slice.length() / (held.jaws - work.extent().0));
        let count = (by_depth * self.depths())
            .max(by_bending * BENDING_STATIONS)
            .max(loads::parts_for(slice.path))
            .max(1.0)
            .ceil();
        // On a rise the nose touches above its tip.
        let lift = tips.nose * (rise / rise.hypot(slice.length())).max(0.0);
        (0..count as u32).map(move |index| {
            let part = slice.between([index, index + 1].map(|end| f64::from(end) / count));
            let ends = [0, 1].map(|end| [part.l[end], part.path[end]]);
            let depth = part.greatest_depth();
            if depth < LEAST_DEPTH {
                return Chip::idle(ends[0], ends[1]);
            }
            let (depth, lead) = (depth.min(most), self.met_ahead(&part, metal));
            let width = (depth + lead).max(widened(&part, depth + lead, tips.nose, self.reach));
            let beyond = match work.face {
                Face::Outside => [part.depth(0.0).min(part.depth(1.0)), depth + lead + lift],
                Face::Bore => [0.0; 2],
            };
            let compliance = self.held.map(|held| held.compliance(metal, part.l[0] - tips.nose));
            Chip { ends, depth: width, engaged: depth + lead, beyond, compliance }
        })
    }

    /// How much higher the metal is where a main edge that leads the tip leaves it.
    fn met_ahead(&self, slice: &Slice, metal: &Skyline) -> f64 {
        let Some(slope) = self.reach.leading_edge() else { return 0.0 };
        let at = |end: usize| {
            let (l, tip) = (slice.l[end], slice.path[end]);
            // Metal that lies along the edge is a flank that is cut already, and not in its way.
            let flank = Skyline::from_iter([
                [l, tip + LEAST_CUT],
                [l + FAR_AHEAD, tip + LEAST_CUT + slope * FAR_AHEAD],
            ]);
            let exit = metal.lower(&flank).over([l, l + FAR_AHEAD]);
            let leaves =
                exit.points().iter().find(|[at, height]| metal.height(*at) <= height + SAME_LENGTH);
            leaves.map_or(0.0, |point| point[1] - tip)
        };
        (at(0).max(at(1)) - slice.greatest_depth()).max(0.0)
    }
}

/// The chip's width square to the way. Where a layer thickens, the front of the nose meets more
/// metal than stands over the tip, and so does a leading edge on its way down.
fn widened(slice: &Slice, depth: f64, nose: f64, reach: Reach) -> f64 {
    let [path, metal] = [slice.path, slice.metal].map(|ends| (ends[1] - ends[0]) / slice.length());
    let [of_path, of_metal] = [path, metal].map(|slope| slope.hypot(1.0));
    let led = reach.leading_edge().map_or(0.0, |slope| depth / slope * (-path).max(0.0));
    (depth + led + nose * (of_path - of_metal + (metal - path).max(0.0))) / of_path
}

/// Up and back, off the metal.
pub(super) fn way_out(tips: &Tips, [l, height]: Point) -> Chip {
    let lift = CLEARANCE.min(tips.gate[1] - height).max(0.0) / 2.0;
    Chip::idle([l, height], [l - lift / STEEP, height + lift])
}
