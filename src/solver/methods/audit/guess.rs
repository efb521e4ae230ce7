//! What a program's moves tell of its tools and its stock.

use std::collections::BTreeMap;

use super::{Kind, Motion, Step, Tool};
use crate::solver::model::{Arc, extent};

/// Sizes (mm) that nothing tells: of a blade, of a drill, of a pass, and of stock past the last cut.
const USUAL_BLADE: f64 = 3.0;
const USUAL_DRILL: f64 = 10.0;
const USUAL_DEPTH: f64 = 1.0;
const GRIP: f64 = 10.0;
/// A shorter move (mm) is a way in or out, and no pass.
const SHORTEST_PASS: f64 = 2.5;
/// Coordinates (mm) this close are one.
const NEAR: f64 = 0.01;

/// A plain bar or tube. Sizes are radii and positions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blank {
    pub radius: f64,
    pub hole: f64,
    pub front: f64,
    pub length: f64,
}

fn is_fed(step: &&Step) -> bool {
    step.motion == Motion::Feed
}

/// Turns over the moves of each tool that works beyond the axis, and gives those tools.
pub fn mirror(steps: &mut [Step]) -> Vec<u32> {
    let mut sides = BTreeMap::<u32, f64>::new();
    for step in steps.iter().filter(is_fed) {
        *sides.entry(step.tool).or_default() += step.length() * (step.from[1] + step.to[1]);
    }
    sides.retain(|_, side| *side < 0.0);
    for step in steps.iter_mut().filter(|step| sides.contains_key(&step.tool)) {
        for radius in
            [&mut step.from[1], &mut step.to[1]].into_iter().filter(|own| **own != Step::AWAY[1])
        {
            *radius = -*radius;
        }
        step.arc = step.arc.map(|arc| Arc {
            centre: [arc.centre[0], -arc.centre[1]],
            start: -arc.start,
            sweep: -arc.sweep,
            ..arc
        });
    }
    sides.into_keys().collect()
}

/// Whether a tool goes back along the work nearer to the axis than it cuts.
fn is_inside<'a>(own: impl Iterator<Item = &'a Step>) -> bool {
    let (mut votes, mut cut_at) = (0.0, None);
    for step in own.filter(|step| step.from[1] != Step::AWAY[1]) {
        let [along, _] = step.travel();
        match cut_at {
            _ if step.motion == Motion::Feed && along > NEAR => {
                cut_at = Some((step.from[1] + step.to[1]) / 2.0)
            }
            Some(radius) if along < -SHORTEST_PASS || step.to[1] == Step::AWAY[1] => {
                let aside = step.from[1] + step.to[1].min(step.from[1] + GRIP) - 2.0 * radius;
                votes += if aside.abs() > NEAR { aside.signum() } else { 0.0 };
                cut_at = None;
            }
            _ => {}
        }
    }
    votes < 0.0
}

/// The length that a tool plunges and comes straight back over: inward, and outward.
fn plunges(own: &[&Step]) -> [f64; 2] {
    let mut lengths = [0.0; 2];
    for run in own.chunk_by(|a, b| [a, b].iter().all(|step| step.travel()[0].abs() < NEAR)) {
        let Some(first) =
            run.iter().position(|step| step.motion == Motion::Feed && step.travel()[1] != 0.0)
        else {
            continue;
        };
        let way = run[first].travel()[1].signum();
        let (start, end) = (run[first].from[1], run[run.len() - 1].to[1]);
        let deepest =
            run[first..].iter().map(|step| way * (step.to[1] - start)).fold(0.0, f64::max);
        if way * (end - start) < deepest / 2.0 {
            lengths[usize::from(way > 0.0)] += deepest;
        }
    }
    lengths
}

fn kind(steps: &[Step], tool: u32) -> Kind {
    let own = Vec::from_iter(steps.iter().filter(|step| step.tool == tool && step.length() > 0.0));
    let fed = || own.iter().copied().filter(is_fed);
    let along: f64 = fed().map(|step| step.travel()[0].abs()).sum();
    let threads = own.iter().any(|step| step.motion == Motion::Thread);
    // A tool that only feeds along the axis and comes back the same way grooves a face.
    let comes_back = |pair: &[&Step]| pair[0].motion != Motion::Feed || pair[1].travel()[1] == 0.0;
    let is_axial = fed().all(|step| step.travel()[1] == 0.0);
    match plunges(&own) {
        _ if threads && along < SHORTEST_PASS => Kind::Other,
        // Its rapids can still meet metal.
        _ if fed().next().is_none() => Kind::Turning,
        _ if fed().all(|step| step.from[1].abs().max(step.to[1].abs()) < NEAR) => Kind::Drill,
        _ if is_axial && fed().count() > 2 && own.windows(2).all(comes_back) => Kind::Other,
        [inward, outward] if inward >= outward && inward > along / 2.0 => Kind::Blade,
        [_, outward] if outward > along / 2.0 => Kind::InnerBlade,
        _ if is_inside(own.iter().copied()) => Kind::Boring,
        _ => Kind::Turning,
    }
}

/// The radii of the passes along the axis, each once and in rising order.
fn passes<'a>(steps: impl Iterator<Item = &'a Step>) -> Vec<f64> {
    let is_pass =
        |step: &&Step| step.travel()[0].abs() > SHORTEST_PASS && step.travel()[1].abs() < NEAR;
    rising(steps.filter(is_fed).filter(is_pass).map(|step| step.to[1]))
}

fn rising(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values.dedup_by(|next, kept| *next - *kept < NEAR);
    values
}

/// The level that the first of some passes starts from, if it is as deep as the second.
fn before(levels: &[f64], sign: f64) -> Option<f64> {
    let depth = levels
        .get(1)
        .map_or(USUAL_DEPTH, |second| (second - levels[0]).abs().min(5.0 * USUAL_DEPTH));
    Some(levels.first()? + sign * depth)
}

/// The radius of the hole that boring tools start in.
fn bored_from(steps: &[Step], is_bar: impl Fn(u32) -> bool) -> Option<f64> {
    let own = || steps.iter().filter(|step| is_bar(step.tool));
    let least = own().filter(is_fed).map(|step| step.to[1]).fold(f64::MAX, f64::min);
    before(&passes(own()), -1.0).map(|radius| radius.min(least.max(radius - USUAL_DEPTH)).max(0.0))
}

/// By its moves, unless its kind is known. A nose is of the size `nose`.
pub fn usual_tool(steps: &[Step], tool: u32, known: Option<Kind>, nose: f64) -> Tool {
    let own = known.unwrap_or_else(|| kind(steps, tool));
    let size = match own {
        Kind::Turning | Kind::Boring => nose,
        Kind::Blade | Kind::InnerBlade => USUAL_BLADE,
        Kind::Drill => {
            let mut others = Vec::from_iter(steps.iter().map(|step| step.tool));
            others.dedup();
            let bar = others
                .into_iter()
                .skip_while(|&own| own != tool)
                .take(6)
                .find(|&own| kind(steps, own) == Kind::Boring);
            bored_from(steps, |own| Some(own) == bar)
                .filter(|&own| own > 0.0)
                .map_or(USUAL_DRILL, |radius| 2.0 * radius)
        }
        Kind::Other => 0.0,
    };
    Tool { kind: own, size }
}

impl Blank {
    /// `of_cycle` is the radius at which a roughing cycle's outside contour ends.
    pub fn guess(steps: &[Step], tools: &BTreeMap<u32, Tool>, of_cycle: Option<f64>) -> Self {
        let is = |tool: u32, kind| tools.get(&tool).is_some_and(|own| own.kind == kind);
        let cutting = || steps.iter().filter(is_fed).filter(|step| !is(step.tool, Kind::Other));
        let widest = cutting().map(|step| step.from[1].max(step.to[1])).fold(USUAL_DEPTH, f64::max);
        let mut outside = passes(steps.iter().filter(|step| is(step.tool, Kind::Turning)));
        outside.reverse();
        let is_turned =
            cutting().any(|step| !tools.get(&step.tool).is_some_and(|own| own.kind.is_inside()));
        let radius = of_cycle.or(before(&outside, 1.0)).unwrap_or(if is_turned {
            widest
        } else {
            widest + GRIP
        });
        let is_drilled = tools.values().any(|own| own.kind == Kind::Drill);
        let hole = bored_from(steps, |tool| is(tool, Kind::Boring))
            .filter(|&own| !is_drilled && own < radius);

        let (first, last) = extent(cutting().flat_map(|step| [step.from[0], step.to[0]]));
        let faces = |step: &&Step| {
            step.travel()[0].abs() < NEAR
                && -step.travel()[1] > radius / 2.0
                && is(step.tool, Kind::Turning)
        };
        let planes = rising(cutting().filter(faces).map(|step| step.to[0]));
        // Z0 is the front face, unless the work lies on its other side.
        let usual = if last > -first { 0.0 } else { first + USUAL_DEPTH };
        let front = before(&planes, -1.0).unwrap_or(usual).min(usual);
        let front = if front.is_finite() { front } else { 0.0 };
        Self { radius, hole: hole.unwrap_or(0.0), front, length: (last - front).max(0.0) + GRIP }
    }
}
