//! The passes of a plan, as a tool with a round nose runs them.
//!
//! Part and stock are both replaced by the way of the tip while the nose touches them. Between those
//! two lines the tool is a point, and the plan's layers are cut as they were planned.

use super::feeds::{Block, Stroke};
use super::loads::{Chip, Loads, Terms};
use super::pen::Pen;
use super::{CLEARANCE, Cantilever, Lathe, Section, Spindle, Unsafe, Work};
use crate::solver::methods::schedule::{Conditions, Pass, Plan};
use crate::solver::model::{
    Face, Layer, Mode, Operation, Point, Reach, Skyline, Slice, Surface, Workpiece, extent,
};

/// How feed and speed may change within a roughing pass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Manner {
    /// One speed, with the feed following the depth.
    OneSpeed,
    /// One speed and one feed.
    OneFeed,
    /// One rpm and one feed, at most this.
    Constant(f64),
    /// Both follow the depth, the spindle by at most this many rpm a minute.
    Following(f64),
}

#[derive(Clone, Copy)]
pub struct Style {
    pub manner: Manner,
    /// The share of time that is given up for fewer blocks.
    pub tolerance: f64,
    /// Whether the control is to rough by its own cycle, and to compensate the finishing nose.
    /// Either is ignored where the part does not allow it.
    pub by_cycle: bool,
    pub by_control: bool,
}

#[derive(Clone, Copy)]
pub struct Turning<'a> {
    pub lathe: Lathe<'a>,
    pub on: Conditions<'a>,
    pub plan: &'a Plan,
    pub style: Style,
    pub reach: Reach,
    /// The stations of the roughing and the finishing tool.
    pub tools: [usize; 2],
    /// Those of the part's arcs.
    pub radii: &'a [f64],
    pub held: Option<Cantilever<'a>>,
}

/// The lines that one nose makes of the workpiece.
pub(super) struct Tips {
    pub nose: f64,
    /// The part itself, with the stock that stands past it.
    pub reached: Skyline,
    /// On the finished part.
    pub part: Skyline,
    /// Above it the tool is in air.
    pub stock: Skyline,
    pub gate: Point,
    /// Those of the arcs that the tip may follow.
    pub radii: Vec<f64>,
}

impl Tips {
    /// The same stretch of another line.
    pub fn over(&self, line: &Skyline) -> Skyline {
        line.over([self.part.first()[0], self.part.last()[0]])
    }

    /// The way that leaves this allowance on every surface of the part.
    pub fn roughed(&self, allowance: f64) -> Skyline {
        self.over(&self.reached.tip_path(self.nose + allowance).shifted([-allowance, allowance]))
    }
}

pub(super) fn slices(
    face: Face,
    path: &Skyline,
    metal: &Skyline,
    layers: &[Layer],
) -> Vec<Vec<Slice>> {
    let work = Workpiece::new(face, path.points().into(), metal.points(), Reach::default());
    let of = |&layer: &Layer| {
        let mut slices = Vec::new();
        work.slices(layer, &mut |slice| slices.push(slice));
        slices
    };
    layers.iter().map(of).collect()
}

impl Turning<'_> {
    pub fn sections(&self) -> Result<Vec<Section>, Unsafe> {
        let tips = self.tips(false);
        let mut sections = Vec::new();
        let by_cycle = self.style.by_cycle.then(|| self.by_cycle(&tips)).flatten();
        if let Some(sections) = by_cycle {
            return Ok(sections);
        }
        let (allowance, face) = (self.on.left_for_finish(), self.on.work.face);
        let roughed = tips.roughed(allowance);
        let roughing = Vec::from_iter(self.plan.passes.iter().filter(|pass| !pass.finishing));
        let surface = |index: usize| match roughing[index].layer.bottom {
            // The tip goes lower than the part does, on a chamfer.
            _ if index + 1 == roughing.len() => Surface::Offset(0.0),
            Surface::Offset(offset) => Surface::Offset(offset - allowance),
            Surface::Level { height, .. } => Surface::Level { height, allowance: 0.0 },
        };
        let layer = |index: usize| Layer {
            top: index.checked_sub(1).map_or(Surface::STOCK, surface),
            bottom: surface(index),
        };
        let layers = Vec::from_iter((0..roughing.len()).map(layer));
        for (index, slices) in slices(face, &roughed, &tips.stock, &layers).iter().enumerate() {
            let cuts = self.cuts(&tips, roughing[index], slices);
            sections.extend(self.run(&tips, index, &cuts)?);
        }
        sections.extend(self.finishing(&tips, &roughed, None)?);
        Ok(sections)
    }

    pub fn nose(&self, finishing: bool) -> f64 {
        self.on.shop_for(finishing).limits.nose_radius_mm.unwrap_or(0.0)
    }

    pub(super) fn approach(&self) -> f64 {
        self.on.approach.max(CLEARANCE)
    }

    /// Calls `then` with the loads of these chips of a pass.
    pub(super) fn with_loads<T>(
        &self,
        pass: &Pass,
        chips: &[Chip],
        then: impl FnOnce(&Loads) -> Result<T, Unsafe>,
    ) -> Result<T, Unsafe> {
        let pace = |op: &Operation, depth| pass.prescribed(op, &self.on, depth);
        let terms = Terms {
            lathe: self.lathe,
            shop: self.on.shop_for(pass.finishing),
            price: self.on.price,
            greatest_diameter: self.on.work.greatest_diameter,
            depths: self.depths(),
            // The last pass leaves the size, whatever it is called.
            held: self.held.map(|held| (held, pass.finishing || self.on.finish.is_none())),
            pace: &pace,
        };
        then(&Loads::new(terms, chips)?)
    }

    fn blocks(
        &self,
        pass: &Pass,
        loads: &Loads,
        strokes: &[Stroke],
    ) -> Result<Vec<Vec<Block>>, Unsafe> {
        let (all, machine) = (loads.all(), self.lathe.machine);
        // A finished surface shows each change of feed, and a gearbox can make none.
        let one_feed = pass.finishing || machine.is_geared();
        let steady = |one_rpm, most| {
            let spindle = loads.spindle(&all, one_rpm, true)?;
            let feed =
                loads.feed(&all, spindle, most).or_else(|| loads.feed(&all, spindle, f64::MAX));
            let feed = feed.ok_or(Unsafe)?;
            Ok(strokes.iter().map(|stroke| vec![stroke.whole(feed, spindle)]).collect())
        };
        match self.style.manner {
            Manner::Constant(feed) => steady(true, feed),
            Manner::OneFeed => steady(false, f64::MAX),
            _ if one_feed => steady(false, f64::MAX),
            Manner::Following(rate) => {
                strokes.iter().map(|own| own.at_own_speeds(loads, rate)).collect()
            }
            Manner::OneSpeed => {
                let spindle = loads.spindle(&all, false, false)?;
                let feeds = all.iter().map(|&class| loads.feed(&[class], spindle, f64::MAX));
                let feeds: Vec<_> = feeds.collect::<Option<_>>().ok_or(Unsafe)?;
                let blocks =
                    |own: &Stroke| own.at_one_speed(loads, (spindle, &feeds), self.style.tolerance);
                strokes.iter().map(blocks).collect()
            }
        }
    }

    /// The section of the pass at `index`, unless it has nothing to cut.
    pub(super) fn run(
        &self,
        tips: &Tips,
        index: usize,
        cuts: &[Vec<Chip>],
    ) -> Result<Option<Section>, Unsafe> {
        self.run_with(tips, index, cuts, |_, _, _| false)
    }

    /// As [`Self::run`]. `instead` is asked for each cut with its feed, and tells if it made the moves.
    pub(super) fn run_with(
        &self,
        tips: &Tips,
        index: usize,
        cuts: &[Vec<Chip>],
        mut instead: impl FnMut(&mut Pen, usize, f64) -> bool,
    ) -> Result<Option<Section>, Unsafe> {
        let (pass, chips) = (&self.plan.passes[index], cuts.concat());
        if chips.iter().all(Chip::is_idle) {
            return Ok(None);
        }
        self.with_loads(pass, &chips, |loads| {
            let mut classes = &loads.class_of[..];
            let strokes =
                Vec::from_iter(cuts.iter().map(|cut| {
                    Stroke::new(cut, classes.split_off(..cut.len()).unwrap_or_default())
                }));
            let blocks = self.blocks(pass, loads, &strokes)?;
            let mut pen = Pen::new(self.lathe, self.on.work.face, tips.gate, blocks[0][0].spindle);
            let mut wear = Wear::default();
            for (number, (stroke, blocks)) in strokes.iter().zip(&blocks).enumerate() {
                blocks.iter().for_each(|block| wear.add(loads, stroke, block));
                if !instead(&mut pen, number, blocks[0].feed) {
                    self.draw(&mut pen, tips, stroke, blocks);
                }
            }
            let tool = self.tools[usize::from(pass.finishing)];
            let work = Work::of_turning(self.on.work.face, pass.finishing);
            let heights = pass.fed().flat_map(|slice| slice.path);
            Ok(Some(Section {
                pass: Some(index),
                depth: pass.greatest_depth,
                diameters: extent(heights.map(|height| self.on.work.face.diameter(height))),
                modes: wear.modes,
                edge_used: wear.edge_used,
                unchecked: pass.totals.unchecked,
                ..pen.finish(work, tool)
            }))
        })
    }

    /// From the gate's height and back to it.
    fn draw(&self, pen: &mut Pen, tips: &Tips, stroke: &Stroke, blocks: &[Block]) {
        let start = stroke.chips[0].ends[0];
        pen.along(start[0]);
        pen.across(start[1]);
        for block in blocks {
            let (first, change) = (pen.moves.len(), rpm_change(pen.spindle, block.spindle));
            pen.spindle = block.spindle;
            let ends = stroke.pieces(block).map(|(index, [_, end])| stroke.chips[index].at(end));
            pen.follow(ends, block.feed, &tips.radii);
            // The control holds the feed until the spindle is there.
            if let (Manner::Following(rate), Some(step)) =
                (self.style.manner, pen.moves.get_mut(first))
            {
                step.minutes += change / rate;
            }
        }
        pen.across(tips.gate[1]);
    }
}

fn rpm_change(from: Spindle, to: Spindle) -> f64 {
    (to.rpm_at(1.0) - from.rpm_at(1.0)).abs()
}

/// What the blocks of a pass do to the tool.
#[derive(Default)]
struct Wear {
    modes: Vec<(f64, Mode)>,
    edge_used: f64,
}

impl Wear {
    fn add(&mut self, loads: &Loads, stroke: &Stroke, block: &Block) {
        for (index, [from, to]) in stroke.pieces(block) {
            let chip = &stroke.chips[index];
            if chip.is_idle() {
                continue;
            }
            let mode = loads.mode(stroke.classes[index], chip.depth, block.spindle, block.feed);
            let rpm = block.spindle.rpm_at(chip.diameter());
            self.edge_used += (to - from) * chip.length() / (block.feed * rpm) / mode.life_min;
            if chip.ends[1][0] > chip.ends[0][0] {
                self.modes.push((chip.at(from)[0], Mode { rpm: Some(rpm), ..mode }));
            }
        }
    }
}
