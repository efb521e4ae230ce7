//! Where a group of steps can run, in the plane of feed and rpm.

use super::Step;
use super::frontier::{self, Segment};
use crate::solver::methods::Progress;
use crate::solver::methods::polytope::Polytope;
use crate::solver::model::Monomial;

/// A logarithm of the shared variable this close to a value is at it, but for rounding.
pub const ON_IT: f64 = 1e-10;

/// A convex part of a group's plane of `[0, ln S, ln n]`, with its time and its holes.
pub struct Region {
    pub shape: Polytope,
    minutes: Monomial,
    holes: Monomial,
}

/// The regions in which these steps can all run at one rpm and feed.
pub fn regions(group: &[Step], life_ratio: Option<f64>, progress: Progress) -> Vec<Region> {
    let whole = Polytope::on_steps(&group[0].op, 1.0, 1.0);
    let shared: Vec<_> = group
        .iter()
        .flat_map(|step| step.op.bounds.iter().map(|bound| step.by_rpm(bound.load)))
        .collect();
    // Each shape, with the holes of every step so far.
    let mut parts: Vec<(Polytope, Vec<Monomial>)> =
        whole.map(|shape| (shape.clipped(shared.iter().copied()), Vec::new())).collect();
    for (index, step) in group.iter().enumerate() {
        let mut divided = Vec::new();
        for ((shape, holes), cell) in parts
            .iter()
            .filter(|(shape, _)| !shape.corners.is_empty())
            .flat_map(|part| step.op.cells().map(move |cell| (part, cell)))
        {
            let own = step.by_rpm(cell.piece.life) / step.minutes();
            let rule = holes.last().zip(life_ratio).map(|(&before, ratio)| own / (before * ratio));
            let loads = cell
                .walls()
                .chain(cell.bounds().map(|bound| bound.load))
                .map(|load| step.by_rpm(load));
            let shape = shape
                .clone()
                .clipped(loads.chain(rule.into_iter().flat_map(|rule| [rule, rule.pow(-1.0)])));
            divided.push((shape, [holes.as_slice(), &[own]].concat()));
        }
        parts = divided;
        progress.finished(index, group.len());
    }
    let minutes =
        group[0].minutes() * (group.iter().map(|step| step.length).sum::<f64>() / group[0].length);
    let by_weakest = |(shape, holes): (Polytope, Vec<Monomial>)| {
        let region = |&weakest: &Monomial| Region {
            shape: shape.clone().clipped(holes.iter().map(|&other| weakest / other)),
            minutes,
            holes: weakest,
        };
        holes.iter().map(region).collect::<Vec<_>>()
    };
    parts
        .into_iter()
        .filter(|(shape, _)| !shape.corners.is_empty())
        .flat_map(by_weakest)
        .filter(|region| !region.shape.corners.is_empty())
        .collect()
}

/// The edges of the regions; or, with a variable fixed, where they cross its value.
pub fn segments(regions: &[Region], fixed: Option<(usize, f64)>, offset: f64) -> Vec<Segment> {
    let mut segments = Vec::new();
    for region in regions {
        let end = |at: [f64; 3]| frontier::End {
            holes: region.holes.ln_at(at) - offset,
            minutes: region.minutes.ln_at(at),
            at,
        };
        let Some((axis, value)) = fixed else {
            segments.extend(
                region.shape.edges().map(|(from, to)| Segment::new(end(from.at), end(to.at))),
            );
            segments.extend(if let [only] = region.shape.corners[..] {
                Some(Segment::new(end(only.at), end(only.at)))
            } else {
                None
            });
            continue;
        };
        let on_it = region
            .shape
            .corners
            .iter()
            .map(|corner| corner.at)
            .filter(|at| (at[axis] - value).abs() < ON_IT);
        let across = region
            .shape
            .edges()
            .filter(|(from, to)| (from.at[axis] - value) * (to.at[axis] - value) < 0.0);
        let crossings = across.map(|(from, to)| {
            from.toward(&to, (value - from.at[axis]) / (to.at[axis] - from.at[axis])).at
        });
        let other = 3 - axis;
        let ends = on_it.chain(crossings).map(|at| [at, at]).reduce(|[low, high], [at, _]| {
            [
                if at[other] < low[other] { at } else { low },
                if at[other] > high[other] { at } else { high },
            ]
        });
        segments.extend(ends.map(|[low, high]| Segment::new(end(low), end(high))));
    }
    segments
}
