//! The last pass. Tall shoulders are faced first, from the outside in: a tool that ran into their
//! allowance would take a cut as deep as they are tall.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_8};

use super::chips::way_out;
use super::loads::{self, Chip};
use super::pen::Pen;

use super::turning::{Tips, Turning, slices};
use super::{CLEARANCE, Cycle, Move, Section, Unsafe};
use crate::solver::model::{Face, Layer, Point, SAME_LENGTH, Skyline, Slice, Surface, distance};

/// The deepest cut that the pass takes on its way, as a multiple of the allowance. It is a default
/// of our own.
const DEEPEST: f64 = 3.0;
/// Of the insert's greatest depth, if that is less.
const OF_INSERT: f64 = 0.6;
/// What a move is longer (mm) than the least that a control's compensation needs.
const SPARE: f64 = 0.2;

impl Turning<'_> {
    /// `roughed` is the last way of the roughing tool's tip. With a `contour`, the control runs that
    /// by its own cycle.
    pub(super) fn finishing(
        &self,
        rough: &Tips,
        roughed: &Skyline,
        contour: Option<&[Point]>,
    ) -> Result<Option<Section>, Unsafe> {
        let Some(index) = self.plan.passes.iter().position(|pass| pass.finishing) else {
            return Ok(None);
        };
        let mut tips = self.tips(true);
        let left = match tips.nose == rough.nose {
            true => roughed.clone(),
            false => roughed.left_by_nose(rough.nose).tip_path(tips.nose),
        };
        let mut metal = tips.over(&left).lower(&tips.stock);
        let thickness = self.on.left_for_finish() + (rough.nose - tips.nose).max(0.0);
        let mut cuts = self.shoulders(&tips, &mut metal, thickness);
        let faced = cuts.len();
        let layer = Layer { top: Surface::STOCK, bottom: Surface::Offset(0.0) };
        let slices = slices(self.on.work.face, &tips.part, &metal, &[layer]).concat();

        let drawn = self.style.by_control.then(|| self.as_drawn(&tips)).flatten();
        let contour = contour.filter(|_| drawn.is_none() && tips.nose == rough.nose);
        let along = self.cuts(&tips, &self.plan.passes[index], &slices);
        if drawn.is_none() && contour.is_none() {
            cuts.extend(along);
            return self.run(&tips, index, &cuts);
        }
        // The control goes over all the contour, in air too.
        let ends = tips.part.points().windows(2).map(|pair| Chip::idle(pair[0], pair[1]));
        cuts.push(along.concat().into_iter().chain(ends).collect());
        if let Some(drawn) = &drawn {
            tips.gate[0] = drawn.first()[0] - tips.nose - CLEARANCE;
        }
        let mut cycle = None;
        let section = self.run_with(&tips, index, &cuts, |pen, cut, feed| {
            match (&drawn, contour) {
                _ if cut < faced => return false,
                (Some(drawn), _) => self.by_control(pen, &tips, drawn, feed),
                (None, contour) => {
                    pen.leave();
                    cycle = Some(Cycle::Finish { from: pen.moves.len() });
                    super::cycle::trace(pen, &tips, contour.unwrap_or_default(), feed);
                }
            }
            true
        })?;
        Ok(section.map(|section| Section { cycle, ..section }))
    }

    /// The cuts that face the steep rises of the part. They are taken out of `metal`.
    fn shoulders(&self, tips: &Tips, metal: &mut Skyline, thickness: f64) -> Vec<Vec<Chip>> {
        let (allowance, points) = (self.on.left_for_finish(), tips.part.points());
        let of_insert = self.on.shop_for(true).limits.max_depth_mm.map(|own| OF_INSERT * own);
        let most = (DEEPEST * allowance).min(of_insert.unwrap_or(f64::MAX)).max(allowance);
        let slope = (most / thickness - 1.0).max(1.0) + SAME_LENGTH;
        let is_steep = |a: &Point, b: &Point| b[1] - a[1] > slope * (b[0] - a[0]);
        let mut cuts = Vec::new();
        for rise in points.chunk_by(is_steep).filter(|rise| rise.len() > 1) {
            let (foot, crest) = (rise[0], rise[rise.len() - 1]);
            let window = [(foot[0] - thickness - SPARE).max(points[0][0]), crest[0] + SAME_LENGTH];
            // It stops on the allowance of the floor.
            let floor = foot[1].max(tips.part.height(window[0]) + allowance);
            let gaps = metal.over(window).above(&tips.part);
            if floor >= crest[1].min(metal.over(window).top())
                || gaps.iter().all(|(_, gap)| *gap <= most)
            {
                continue;
            }
            let top = (metal.over(window).top() + CLEARANCE / 2.0).min(tips.gate[1]);
            // With its two axes changed over, the rise gives the position at each height.
            let by_height = Skyline::from_iter(rise.iter().map(|&[l, height]| [height, l]));
            let way = by_height.over([floor, top]);
            let way = Vec::from_iter(way.points().iter().rev().map(|&[height, l]| [l, height]));
            let stop = way[way.len() - 1];
            let mut cut = Vec::from_iter(way.windows(2).flat_map(|pair| {
                self.facing_chips([pair[0], pair[1]], thickness.min(most), tips.nose)
            }));
            cut.push(way_out(tips, stop));
            cut.retain(|chip| chip.length() > SAME_LENGTH);
            cuts.push(cut);
            let swept = [[window[0], floor]].into_iter().chain(way.into_iter().rev());
            *metal = metal.lower(&swept.collect());
        }
        cuts
    }

    /// The force of such a cut lies along the axis, and does not bend the part.
    fn facing_chips(&self, ends: [Point; 2], depth: f64, nose: f64) -> impl Iterator<Item = Chip> {
        let whole =
            Slice { l: ends.map(|end| end[0]), path: ends.map(|end| end[1]), metal: [0.0; 2] };
        let count = loads::parts_for(whole.path).max(1.0);
        let beyond = [0.0, if self.on.work.face == Face::Bore { 0.0 } else { nose }];
        (0..count as u32).map(move |index| {
            let part = whole.between([index, index + 1].map(|end| f64::from(end) / count));
            let ends = [0, 1].map(|end| [part.l[end], part.path[end]]);
            Chip { ends, depth, engaged: depth, beyond, compliance: None }
        })
    }

    /// The part's own contour with its ways in and out, unless a corner is tighter than the nose.
    fn as_drawn(&self, tips: &Tips) -> Option<Skyline> {
        let room = tips.nose + SPARE;
        let part = self.walled(&self.on.work.reached(), room);
        let ([l, height], next) = (part.first(), part.points()[1]);
        // A chamfer is entered along its own line, so that the nose meets its very start.
        let angle = (next[1] - height).atan2(next[0] - l).max(0.0);
        // An arc is entered more steeply than its first chord, so that it is written whole.
        let is_arc =
            angle > 0.0 && !self.radii.is_empty() && distance([l, height], next) < CLEARANCE;
        let angle = if is_arc { (angle + FRAC_PI_8).min(FRAC_PI_2) } else { angle };
        let lead = tips.nose * (angle / 2.0).tan() + SPARE;
        let entry = [l - lead * angle.cos(), height - lead * angle.sin()];
        let start = [tips.gate[0].min(entry[0]) - room, entry[1]];
        let mut way = part.points().to_vec();
        // It leaves up the last wall, if that is tall.
        if part.last()[1] > self.on.work.beyond {
            way.truncate(way.len() - 2);
        }
        let exit = [way[way.len() - 1][0], tips.gate[1] + tips.nose];
        let points = [start, entry].into_iter().chain(way).chain([exit]);
        Some(Skyline::from_iter(points)).filter(|own| tips.nose > 0.0 && own.admits(tips.nose))
    }

    /// The moves are those that are written. Their time is that of the way the tip really takes.
    fn by_control(&self, pen: &mut Pen, tips: &Tips, drawn: &Skyline, feed: f64) {
        pen.leave();
        pen.across(drawn.first()[1]);
        let (first, mut real) = (pen.moves.len(), pen.clone());
        let before = pen.minutes();
        let exit = drawn.last();
        let way = drawn.tip_path(tips.nose).over([pen.at[0], exit[0] - SAME_LENGTH]);
        real.follow(way.points().iter().copied().chain([[exit[0], tips.gate[1]]]), feed, &[]);

        pen.feed(drawn.first(), feed);
        pen.follow(drawn.points().iter().copied(), feed, self.radii);
        let share = (real.minutes() - before) / (pen.minutes() - before);
        for step in &mut pen.moves[first..] {
            *step = Move { is_compensated: true, minutes: step.minutes * share, ..*step };
        }
        pen.rapid(tips.gate);
    }
}
