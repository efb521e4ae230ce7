//! Finds the axis of a half or a whole section, and the contour on one side of it.

use super::dxf::Drawing;
use super::outline::{Edge, outline};
use super::{Options, Reading, Trouble};
use crate::solver::model::{Arc, distance, extent};

/// Drawings are not exact: coordinates within this share of the size are equal.
const NEAR: f64 = 1e-4;
/// A point within this many such distances of another's mirror image is its twin.
const TWIN: f64 = 10.0;
/// A corner cut deeper than this share of the width is the part's shape, not a chamfer.
const CHAMFER_DEPTH: f64 = 0.25;
/// So is one longer than this many times its depth.
const CHAMFER_LENGTH: f64 = 3.0;
/// A keyway or a flat is taken to leave one side over this share of the other.
const EVEN: f64 = 0.6;
/// The upper side is read if it reaches this share of the lower, so that rounding does not choose.
const AS_WIDE: f64 = 0.999;
/// Points whose mirror image is looked for, at most: each takes a sweep of the drawing.
const SYMMETRY_SAMPLE: usize = 200;
/// Edges of the far half that are checked, for the same reason.
const MOST_FAR_EDGES: usize = 2000;

/// The edge in coordinates along the axis and away from it, on the `side` that is 1 or −1.
fn turned(edge: &Edge, axis: usize, axis_at: f64, side: f64) -> Edge {
    let place = |point: [f64; 2]| [point[axis], side * (point[1 - axis] - axis_at)];
    let (from, to) = (place(edge.from), place(edge.to));
    let mirror = if axis == 1 { -side } else { side };
    Edge {
        from,
        to,
        arc: edge.arc.map(|arc| Arc::between(from, to, mirror * arc.sweep)),
        name: edge.name.clone(),
    }
}

/// The axis, as the coordinate that runs along it and where it lies across that.
///
/// A centre line tells. Without one, a drawing that is its own mirror image is a whole section.
/// Otherwise it is a half, drawn from the coordinate axis or, if it crosses that, from its own edge.
fn find_axis(drawing: &Drawing, points: &[[f64; 2]], wanted: Option<usize>) -> (usize, f64) {
    let ranges = [0, 1].map(|i| extent(points.iter().map(|point| point[i])));
    let near = NEAR * (ranges[0].1 - ranges[0].0).max(ranges[1].1 - ranges[1].0);
    let axes = || (0..2).filter(|&axis| wanted.is_none_or(|wanted| wanted == axis));
    let along = |line: &Edge| {
        axes()
            .find(|&axis| (line.from[1 - axis] - line.to[1 - axis]).abs() < near)
            .map(|axis| (axis, line.from[1 - axis]))
    };
    let longest = drawing.centre_lines.iter().filter(|line| along(line).is_some());
    let centre_line =
        longest.max_by(|a, b| distance(a.from, a.to).total_cmp(&distance(b.from, b.to)));

    let is_tall = ranges[1].1 - ranges[1].0 > ranges[0].1 - ranges[0].0;
    let whole = |axis: usize| {
        let (low, high) = ranges[1 - axis];
        let mirrored = |p: &[f64; 2]| {
            points.iter().any(|q| {
                (p[axis] - q[axis]).abs() < near
                    && (p[1 - axis] + q[1 - axis] - low - high).abs() < near
            })
        };
        // A rectangle clear of the coordinate axis is half a cylinder or a bush, chamfered or not.
        let inset = |p: &[f64; 2]| (p[1 - axis] - low).min(high - p[1 - axis]);
        let is_chamfer = |p: &[f64; 2]| {
            inset(p) < CHAMFER_DEPTH * (high - low)
                && (p[axis] - ranges[axis].0).min(ranges[axis].1 - p[axis]) < near
                && points.iter().any(|q| {
                    inset(q) < near && (q[axis] - p[axis]).abs() < CHAMFER_LENGTH * inset(p)
                })
        };
        let is_box = points.iter().all(|p| inset(p) < near || is_chamfer(p));
        // So is a half whose two ends are alike, unless it is tall and drawn about the upright axis.
        let plausible = if axis == 0 {
            !is_box || low < -near && high > near
        } else {
            wanted.is_some() || (is_tall && (low + high).abs() < near)
        };
        (high - low > near
            && plausible
            && points.iter().step_by(points.len() / SYMMETRY_SAMPLE + 1).all(mirrored))
        .then_some((axis, (low + high) / 2.0))
    };
    let half = || {
        // A tall half that stands on the upright axis, and crosses the level one, is upright.
        let crosses = |i: usize| ranges[i].0 < -near && ranges[i].1 > near;
        let axis = wanted.unwrap_or(usize::from(is_tall && crosses(1) && !crosses(0)));
        // A section that is about even on both sides is a whole one with a keyway or a flat.
        let (low, high) = ranges[1 - axis];
        let is_even = (-low).min(high) > EVEN * (-low).max(high);
        (axis, if crosses(1 - axis) && !is_even { low } else { 0.0 })
    };
    centre_line.and_then(along).or_else(|| axes().find_map(whole)).unwrap_or_else(half)
}

fn points(drawing: &Drawing) -> Vec<[f64; 2]> {
    drawing.edges.iter().flat_map(Edge::turning_points).map(|(_, point)| point).collect()
}

/// A reading with everything but its contour.
pub fn blank(drawing: &Drawing, options: Options) -> Reading {
    let (axis, found_at) =
        find_axis(drawing, &points(drawing), options.axis.filter(|&axis| axis < 2));
    Reading {
        vertices: Vec::new(),
        assumed: Options {
            face: options.face,
            units: options.units.or(drawing.units).or(Some(options.expects_inches.into())),
            expects_inches: options.expects_inches,
            axis: Some(axis),
            axis_at: options.axis_at.or(Some(found_at)),
            radii: options.radii.or(Some(true)),
            // On a lathe the chuck is on the left.
            reversed: options.reversed.or(Some(true)),
            ..Options::default()
        },
        axes: vec!["X".into(), "Y".into()],
        axis_guessed: drawing.centre_lines.is_empty() && options.axis_at.is_none(),
        units_given: drawing.units.is_some(),
        unused: drawing.unused.clone(),
        hidden: Vec::new(),
        count: drawing.edges.len(),
    }
}

pub fn read(drawing: &Drawing, options: Options) -> Result<Reading, Trouble> {
    let (reading, points) = (blank(drawing, options), points(drawing));
    let (axis, axis_at) =
        (reading.assumed.axis.unwrap_or(0), reading.assumed.axis_at.unwrap_or(0.0));
    let (low, high) = extent(points.iter().map(|point| point[1 - axis] - axis_at));
    let (side, near) = (if high >= -low * AS_WIDE { 1.0 } else { -1.0 }, NEAR * (high - low));

    let (mut edges, mut unused) = (Vec::new(), drawing.unused.clone());
    let mut beyond = Vec::new();
    for whole in drawing.edges.iter().map(|edge| turned(edge, axis, axis_at, side)) {
        // An arc across the axis, such as a ball end, is used from where it turns.
        for pair in whole.turning_points().windows(2) {
            let [(p, from), (q, to)] = [pair[0], pair[1]];
            let part = Edge {
                from,
                to,
                arc: whole.arc.map(|arc| Arc::between(from, to, arc.sweep * (q - p))),
                name: whole.name.clone(),
            };
            if from[1].min(to[1]) >= -near { &mut edges } else { &mut beyond }.push(part);
        }
    }
    // The far half is expected to mirror the near one, and an end face to cross the axis.
    let mirrors = |far: &Edge| {
        let twin = |point: [f64; 2]| {
            edges.iter().any(|edge| {
                [edge.from, edge.to]
                    .iter()
                    .any(|&own| distance(own, [point[0], point[1].abs()]) < TWIN * near)
            })
        };
        (far.from[0] - far.to[0]).abs() < near
            || (twin(far.from) && twin(far.to) && far.from[1].max(far.to[1]) <= near)
    };
    unused.extend(
        beyond.iter().take(MOST_FAR_EDGES).filter(|far| !mirrors(far)).map(|far| far.name.clone()),
    );
    unused.dedup();

    let (mut vertices, hidden) = outline(&edges, options.face)?;
    let radii = options.radii.unwrap_or(true);
    for vertex in &mut vertices {
        vertex.diameter = vertex.diameter.max(0.0) * if radii { 1.0 } else { 0.5 };
    }
    Ok(Reading { vertices, unused, hidden, ..reading })
}
