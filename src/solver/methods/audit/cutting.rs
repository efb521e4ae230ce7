//! Runs steps through a stock, and keeps the chip of every stretch.
//!
//! A chip's depth is the section taken off in each millimetre of the way: the depth of a turning
//! cut, and the width of a facing or a grooving one.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Kind, Motion, Step, Stock, Tool};
use crate::solver::methods::Progress;
use crate::solver::model::{CHORD_ERROR, Point, distance, lerp, lerp_point};

/// A thinner chip (mm) comes from rounding.
const THINNEST: f64 = 0.005;
/// A smaller section (mm²) or way (mm) comes from rounding too.
const SPECK: f64 = 1e-9;
/// A rapid may graze this much (mm), as a nose that is not the program's own does.
const GRAZE: f64 = 0.03;
/// A tool within this (mm) of the finished part has left that surface.
const TOUCH: f64 = 0.01;
/// Corners of the surface that are closer (mm) share a chip, unless one is a wall of this height.
const SHORTEST: f64 = 0.5;
const WALL: f64 = 0.2;
/// Along a chip, depth and radius change by at most this share, in up to so many chips a stretch.
const CHANGE: f64 = 0.05;
const MOST_PARTS: f64 = 16.0;
/// The places along one chip at which it is tried against the finished part.
const MOST_TOUCHES: f64 = 1000.0;
/// How fast the depth can grow along the way, for a main edge at 95°.
const INTO_WALL: f64 = 11.43;
/// A way faces if it goes this many times as far across as along.
pub const FACING: f64 = 5.0;
/// The section of the fillet that a nose leaves, in squares of its radius. That of a square corner
/// is 0.21. The next pass meets it for less than a turn, and it is not counted.
const FILLET: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Chip {
    pub step: usize,
    /// Of the step's length.
    pub shares: [f64; 2],
    pub depth: f64,
    /// The layer's larger radius, and the tip's there.
    pub radii: [f64; 2],
    /// Those that limits are checked at. Toward the axis the laws have no meaning, so a cut across
    /// it counts at its greatest.
    pub judged: [f64; 2],
    /// Whether it leaves a surface of the finished part.
    pub finishes: bool,
}

impl Chip {
    /// `step` is its own.
    pub fn length(&self, step: &Step) -> f64 {
        (self.shares[1] - self.shares[0]) * step.length()
    }
}

pub struct Cutting {
    /// In the order of their steps.
    pub chips: Vec<Chip>,
    /// The rapids that meet metal.
    pub crashes: Vec<usize>,
    pub removed_mm3: f64,
    /// As it is left.
    pub stock: Stock,
    tools: BTreeMap<u32, (Tool, [Vec<Point>; 2])>,
}

/// What the tool was cutting a moment ago.
#[derive(Clone, Copy, Default)]
struct Engaged {
    depth: f64,
    /// The section that may still pass for a fillet.
    fillet: f64,
}

/// A step's tool, with the outline that it has there.
#[derive(Clone, Copy)]
struct Edge<'a> {
    tool: Tool,
    outline: &'a [Point],
}

impl<'a> Edge<'a> {
    /// A nose that the control compensates leaves the way itself, as a sharp tip does.
    fn of(tools: &'a BTreeMap<u32, (Tool, [Vec<Point>; 2])>, step: &Step) -> Option<Self> {
        let (tool, outlines) = tools.get(&step.tool).filter(|own| own.0.kind != Kind::Other)?;
        let is_sharp = step.is_compensated && tool.kind.has_nose();
        let size = if is_sharp { 0.0 } else { tool.size };
        Some(Self { tool: Tool { size, ..*tool }, outline: &outlines[usize::from(is_sharp)] })
    }

    /// Whether it meets metal on a way that is moved by this much.
    fn meets(self, stock: &mut Stock, way: [Point; 2], [along, up]: Point) -> bool {
        let way =
            way.map(|at| self.tool.kind.placed(at)).map(|[l, height]| [l + along, height + up]);
        stock.met(self.tool.kind, self.outline, way, None).area > SPECK
    }

    /// The shares of a straight way at which its chips end, each with half the change of its depth.
    fn parts(self, stock: &Stock, [a, b]: [Point; 2]) -> Vec<[f64; 2]> {
        let (surface, [along, across]) =
            (stock.surface(self.tool.kind), [b[0] - a[0], b[1] - a[1]]);
        let by_radius = across.abs() / (CHANGE * a[1].abs().max(b[1].abs()));
        let mut ends = vec![0.0];
        // The side that leads.
        let lead = if along < 0.0 { self.outline[0][0] } else { 0.0 };
        if along.abs() > across.abs() && along.abs() > SHORTEST / 10.0 {
            let mut corners =
                Vec::from_iter(surface.corners([a[0].min(b[0]) + lead, a[0].max(b[0]) + lead]));
            if along < 0.0 {
                corners.reverse();
            }
            for (index, corner) in corners.iter().enumerate() {
                let is_wall = corners
                    .get(index + 1)
                    .is_some_and(|next| next[0] == corner[0] && (next[1] - corner[1]).abs() > WALL);
                let share = (corner[0] - lead - a[0]) / along;
                let [back, ahead] =
                    [share - ends[ends.len() - 1], 1.0 - share].map(|own| own * along.abs());
                let is_end = surface.ends().contains(&corner[0]);
                if back.min(ahead) > if is_wall || is_end { THINNEST } else { SHORTEST } {
                    ends.push(share);
                }
            }
        }
        ends.push(1.0);
        let depth = |share: f64| {
            let metal =
                surface.height(a[0] + lead + share * along).filter(|_| along.abs() > across.abs());
            metal.map_or(0.0, |metal| (metal - a[1] - share * across).max(0.0))
        };
        let split = |pair: &[f64]| {
            let ends = [pair[0], pair[1]];
            let [near, far] = [0.01, 0.99].map(|share| depth(lerp(ends, share)));
            let by_depth = (far - near).abs() / (CHANGE * near.max(far).max(1.0));
            let count =
                by_depth.max(by_radius * (ends[1] - ends[0])).min(MOST_PARTS).ceil().max(1.0);
            // Over a short stretch the surface may be a fillet, and not a slope.
            let is_long = (ends[1] - ends[0]) * along.abs() > 2.0 * (SHORTEST + self.tool.size);
            let change = if is_long { (far - near).abs() / count / 2.0 } else { 0.0 };
            let count = if is_long || across != 0.0 { count } else { 1.0 };
            (1..=count as u32).map(move |index| [lerp(ends, f64::from(index) / count), change])
        };
        ends.windows(2).flat_map(split).collect()
    }
}

impl Engaged {
    /// The depth that counts, of one that was measured over this length.
    fn take(&mut self, tool: Tool, mut depth: f64, length: f64, goes_ahead: bool) -> f64 {
        if tool.kind.has_nose() {
            let full = FILLET * tool.size.powi(2);
            if self.depth == 0.0 || length > 2.0 * (SHORTEST + tool.size) {
                self.fillet = full;
            } else if depth > self.depth {
                let passed = self.fillet.min((depth - self.depth) * length);
                (depth, self.fillet) = (depth - passed / length, self.fillet - passed);
            }
            if goes_ahead {
                depth = depth.min(self.depth + INTO_WALL * length);
            }
        }
        self.depth = depth;
        depth
    }
}

impl Cutting {
    pub fn new(
        steps: &[Step],
        tools: &BTreeMap<u32, Tool>,
        stock: Stock,
        progress: Progress,
    ) -> Self {
        let outlines = |own: Tool| [own, Tool { size: 0.0, ..own }].map(Tool::outline);
        let tools = BTreeMap::from_iter(
            tools.iter().map(|(&number, &tool)| (number, (tool, outlines(tool)))),
        );
        let mut done = Self {
            chips: Vec::new(),
            crashes: Vec::new(),
            removed_mm3: 0.0,
            stock,
            tools: BTreeMap::new(),
        };
        let mut engaged = Engaged::default();
        for (index, step) in steps.iter().enumerate() {
            // A thread takes no metal off here, so the way out of it would seem to be a crash.
            let leaves_thread = index > 0 && steps[index - 1].motion == Motion::Thread;
            match (Edge::of(&tools, step), step.motion) {
                (Some(edge), Motion::Feed) => done.feed(index, step, edge, &mut engaged),
                (Some(edge), Motion::Rapid) if !leaves_thread => done.rapid(index, step, edge),
                _ => {}
            }
            engaged = if step.motion == Motion::Feed { engaged } else { Engaged::default() };
            progress.finished(index, steps.len());
        }
        done.tools = tools;
        for chip in std::mem::take(&mut done.chips) {
            done.add_by_finish(chip, &steps[chip.step]);
        }
        done
    }

    /// Adds a chip in parts that each leave a finished surface or do not. A later pass may take off
    /// only the start of what one even cut has left.
    fn add_by_finish(&mut self, chip: Chip, step: &Step) {
        let count = (chip.length(step) / SHORTEST).ceil().clamp(1.0, MOST_TOUCHES);
        let at = |cell: f64| lerp(chip.shares, cell / count);
        for cell in (0..count as u32).map(f64::from) {
            let (finishes, end) = (self.touches(step, at(cell + 0.5)), at(cell + 1.0));
            match self.chips.last_mut().filter(|last| cell > 0.0 && last.finishes == finishes) {
                Some(last) => last.shares[1] = end,
                None => self.chips.push(Chip { shares: [at(cell), end], finishes, ..chip }),
            }
        }
    }

    /// Whether the tool touches the finished part at this share of a step.
    pub fn touches(&mut self, step: &Step, share: f64) -> bool {
        let (Some(edge), at) = (Edge::of(&self.tools, step), step.at(share)) else { return false };
        let way = [[at[0] - TOUCH, at[1]], [at[0] + TOUCH, at[1]]];
        !self.stock.is_far_from(way, edge.tool) && edge.meets(&mut self.stock, way, [0.0, -TOUCH])
    }

    /// The indices of the chips of these steps.
    pub fn of_steps(&self, steps: Range<usize>) -> Range<usize> {
        let [start, end] =
            [steps.start, steps.end].map(|own| self.chips.partition_point(|chip| chip.step < own));
        start..end
    }

    fn rapid(&mut self, index: usize, step: &Step, edge: Edge) {
        let way = [step.from, step.to];
        if self.stock.is_far_from(way, edge.tool) {
            return;
        }
        // A blade that leaves its own groove is clear only where it is.
        let shifts = [GRAZE, -GRAZE, 0.0];
        if shifts.iter().all(|&along| edge.meets(&mut self.stock, way, [along, GRAZE])) {
            let kind = edge.tool.kind;
            self.crashes.push(index);
            self.removed_mm3 +=
                self.stock.met(kind, edge.outline, way.map(|at| kind.placed(at)), None).volume;
            self.stock.take(kind);
        }
    }

    fn feed(&mut self, index: usize, step: &Step, edge: Edge, engaged: &mut Engaged) {
        let chords = step.arc.map_or(1.0, |arc| {
            (arc.sweep.abs() * (arc.radius / (8.0 * CHORD_ERROR)).sqrt()).ceil().clamp(1.0, 500.0)
        });
        let first = self.chips.len();
        for chord in 0..chords as u32 {
            let shares = [chord, chord + 1].map(|end| f64::from(end) / chords);
            let way = shares.map(|share| step.at(share));
            match self.stock.is_far_from(way, edge.tool) || way[0] == way[1] {
                true => *engaged = Engaged::default(),
                false => self.straight((index, shares), way, edge, engaged),
            }
        }
        let [along, across] = step.travel();
        let own = &mut self.chips[first..];
        let widest = own.iter().map(|chip| chip.radii).max_by(|a, b| a[0].total_cmp(&b[0]));
        if let Some(widest) = widest.filter(|_| across.abs() > FACING * along.abs()) {
            own.iter_mut().for_each(|chip| chip.judged = widest);
        }
    }

    /// `shares` are those of the step that this way stands for.
    fn straight(
        &mut self,
        (step, shares): (usize, [f64; 2]),
        way: [Point; 2],
        edge: Edge,
        engaged: &mut Engaged,
    ) {
        let kind = edge.tool.kind;
        let [a, b] = way.map(|at| kind.placed(at));
        let [along, down] = [b[0] - a[0], a[1] - b[1]];
        let faces = kind.has_nose() && down > FACING * along.abs();
        let faced = faces.then(|| self.stock.faced_from(kind, b)).flatten();
        let mut from = 0.0;
        for [to, change] in edge.parts(&self.stock, [a, b]) {
            let ends = [std::mem::replace(&mut from, to), to];
            let part = ends.map(|share| lerp_point([a, b], share));
            let removed = self.stock.met(kind, edge.outline, part, faced);
            let length = distance(part[0], part[1]);
            if removed.area < SPECK || length < SPECK {
                *engaged = Engaged::default();
                continue;
            }
            // A drill's point goes in gradually, and its lips then cut from the hole that was there.
            let hole = self.stock.surface(kind).height(part[1][0]).filter(|_| kind == Kind::Drill);
            self.stock.take(kind);
            self.removed_mm3 += removed.volume;
            let measured = match hole {
                Some(height) => edge.tool.size / 2.0 + height,
                None => removed.area / length + change * along.abs() / along.hypot(down),
            };
            let tip = part[0][1].abs().max(part[1][1].abs());
            let is_turned = kind == Kind::Turning && down == 0.0;
            // A short way may take off a section that lay beside it, but no deeper than the edge is in.
            let deepest = match faced {
                Some([from, _]) => part[1][0] - from,
                None if is_turned => removed.radius - tip,
                None => f64::MAX,
            };
            let depth = engaged.take(edge.tool, measured.min(deepest), length, along > down.abs());
            // What is not counted of the depth is not counted of the radius.
            let radius = if is_turned { removed.radius.min(tip + depth) } else { removed.radius };
            let radii = if kind == Kind::Drill { [edge.tool.size / 2.0; 2] } else { [radius, tip] };
            let shares = ends.map(|share| lerp(shares, share));
            let chip = Chip { step, shares, depth, radii, judged: radii, finishes: false };
            self.chips.extend((depth > THINNEST).then_some(chip));
        }
    }
}
