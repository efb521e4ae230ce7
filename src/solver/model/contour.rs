//! A turned contour of lines and arcs, and the polyline that stands for it.

use std::f64::consts::{PI, TAU};

use serde::Deserialize;
use serde::Serialize;

use super::SAME_LENGTH;

/// No chord lies further than this from its arc, in mm.
pub const CHORD_ERROR: f64 = 0.002;
/// A chord's turn: the least caps the points of a huge arc, the most keeps a tiny one round.
const CHORD_ANGLES: [f64; 2] = [TAU / 5000.0, PI / 8.0];
/// Half a chord over the radius. A half circle with rounded figures may be a little over 1.
const MOST_SINE: f64 = 1.0001;
/// A corner that turns by fewer radians than this has nothing to round.
const STRAIGHT: f64 = 1e-9;
/// The length (mm) of an end face, which is more than any corner takes of it.
const END_FACE: f64 = 1e6;

/// A point of a contour, in mm. Position never falls; two points at one position are a shoulder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vertex {
    pub l: f64,
    pub diameter: f64,
    /// The radius of the shorter arc from the point before: positive if it bulges away from the axis.
    pub arc: Option<f64>,
    /// The radius that rounds this corner.
    pub radius: Option<f64>,
    /// The length of each leg of a chamfer on this corner.
    pub chamfer: Option<f64>,
}

/// Whether the tool works on the outside of the part or in its bore.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    #[default]
    Outside,
    Bore,
}

/// What is wrong at a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Backwards,
    ArcTooSmall,
    ArcOverhangs,
    CornerTooLarge,
    CornerOnArc,
    TwoCorners,
}

/// A circular arc in the plane of position and radius. A positive sweep is anticlockwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arc {
    pub centre: [f64; 2],
    pub radius: f64,
    pub start: f64,
    pub sweep: f64,
}

impl Face {
    pub const NAMES: &[(&str, Self)] = &[("outside", Self::Outside), ("bore", Self::Bore)];

    /// Height is the radius outside and minus the radius in a bore, so the tool is always above.
    pub fn height(self, diameter: f64) -> f64 {
        if self == Self::Outside { diameter / 2.0 } else { -diameter / 2.0 }
    }

    pub fn diameter(self, height: f64) -> f64 {
        height / self.height(1.0)
    }
}

impl Arc {
    /// The arc from `a` to `b` that turns through `sweep`, which is not zero.
    pub fn between(a: [f64; 2], b: [f64; 2], sweep: f64) -> Self {
        let (chord, away) = ([b[0] - a[0], b[1] - a[1]], 0.5 / (sweep / 2.0).tan());
        let centre = [(a[0] + b[0]) / 2.0 - away * chord[1], (a[1] + b[1]) / 2.0 + away * chord[0]];
        let [x, y] = [a[0] - centre[0], a[1] - centre[1]];
        Self { centre, radius: x.hypot(y), start: y.atan2(x), sweep }
    }

    /// The shorter arc of this radius, clockwise if it is positive. Nothing if it cannot reach.
    pub fn of_radius(a: [f64; 2], b: [f64; 2], radius: f64) -> Option<Self> {
        let sine = distance(a, b) / (2.0 * radius.abs());
        (sine > 0.0 && sine < MOST_SINE)
            .then(|| Self::between(a, b, -2.0 * sine.min(1.0).asin() * radius.signum()))
    }

    pub fn at(&self, share: f64) -> [f64; 2] {
        let (sine, cosine) = (self.start + share * self.sweep).sin_cos();
        [self.centre[0] + self.radius * cosine, self.centre[1] + self.radius * sine]
    }

    /// Points along it, without its ends.
    fn inner_points(self) -> impl Iterator<Item = [f64; 2]> {
        let step = (8.0 * CHORD_ERROR / self.radius).sqrt().clamp(CHORD_ANGLES[0], CHORD_ANGLES[1]);
        let count = (self.sweep.abs() / step).ceil();
        (1..count as u32).map(move |i| self.at(f64::from(i) / count))
    }
}

pub fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}

impl Vertex {
    pub fn new(l: f64, diameter: f64) -> Self {
        Self { l, diameter, ..Self::default() }
    }
}

/// `[l, height]` points, each with the index of the vertex that it leads to.
pub type Polyline = Vec<(usize, [f64; 2])>;

/// The contour as a polyline, or the vertex at fault.
/// It stops early once there are more than `most` points.
pub fn flatten(vertices: &[Vertex], face: Face, most: usize) -> Result<Polyline, (usize, Flaw)> {
    let place = |vertex: &Vertex| [vertex.l, face.height(vertex.diameter)];
    let mut points: Vec<(usize, [f64; 2])> = Vec::new();
    // How much of the line to this vertex the corner before it has taken.
    let mut taken = 0.0;
    for (index, vertex) in vertices.iter().enumerate() {
        let (at, flaw) = (place(vertex), |flaw| (index, flaw));
        // Beyond its ends the contour runs down the part's faces.
        let end_face = [at[0], at[1] - END_FACE];
        let before = index.checked_sub(1).map_or(end_face, |before| place(&vertices[before]));
        let next = vertices.get(index + 1);
        if at[0] < before[0] {
            return Err(flaw(Flaw::Backwards));
        }
        if let Some(radius) = vertex.arc.filter(|&radius| radius != 0.0 && index > 0) {
            let arc = Arc::of_radius(before, at, radius * face.height(2.0))
                .ok_or(flaw(Flaw::ArcTooSmall))?;
            for [l, height] in arc.inner_points() {
                if l < before[0] - CHORD_ERROR || l > at[0] + CHORD_ERROR {
                    return Err(flaw(Flaw::ArcOverhangs));
                }
                points.push((index, [l, height]));
            }
        }
        let on_arc = [Some(vertex), next]
            .into_iter()
            .flatten()
            .any(|v| v.arc.is_some_and(|radius| radius != 0.0));
        let (leg, corner) =
            corner(vertex, before, at, next.map_or(end_face, place)).map_err(flaw)?;
        if leg > 0.0 && on_arc {
            return Err(flaw(Flaw::CornerOnArc));
        } else if leg > 0.0
            && (leg + taken > distance(before, at) + SAME_LENGTH
                || next.is_some_and(|next| leg > distance(at, place(next)) + SAME_LENGTH))
        {
            return Err(flaw(Flaw::CornerTooLarge));
        }
        taken = leg;
        points.extend(corner.into_iter().map(|point| (index, point)));
        if points.len() > most {
            break;
        }
    }
    // Rounding may have put a point a hair out of order.
    let (mut reached, end) =
        (vertices.first().map_or(0.0, |v| v.l), vertices.last().map_or(0.0, |v| v.l));
    for (_, [l, _]) in &mut points {
        reached = l.min(end).max(reached);
        *l = reached;
    }
    Ok(points)
}

/// How far along each line the corner's radius or chamfer reaches, and the points that replace it.
fn corner(
    vertex: &Vertex,
    before: [f64; 2],
    at: [f64; 2],
    after: [f64; 2],
) -> Result<(f64, Vec<[f64; 2]>), Flaw> {
    let [radius, chamfer] =
        [vertex.radius, vertex.chamfer].map(|size| size.filter(|&size| size > 0.0));
    let (inward, outward) =
        ([at[0] - before[0], at[1] - before[1]], [after[0] - at[0], after[1] - at[1]]);
    let turn = (inward[0] * outward[1] - inward[1] * outward[0])
        .atan2(inward[0] * outward[0] + inward[1] * outward[1]);
    let leg = match (radius, chamfer) {
        (Some(_), Some(_)) => return Err(Flaw::TwoCorners),
        (Some(radius), None) if turn.abs() > STRAIGHT => radius * (turn / 2.0).tan().abs(),
        (None, Some(chamfer)) => chamfer,
        _ => return Ok((0.0, vec![at])),
    };
    let [from, to] = [before, after]
        .map(|end| [0, 1].map(|i| at[i] + (end[i] - at[i]) * leg / distance(at, end)));
    let arc = radius.map(|_| Arc::between(from, to, turn));
    Ok((
        leg,
        [from].into_iter().chain(arc.into_iter().flat_map(Arc::inner_points)).chain([to]).collect(),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(vertices: &[Vertex], face: Face) -> Vec<[f64; 2]> {
        flatten(vertices, face, 1000).unwrap().into_iter().map(|(_, point)| point).collect()
    }

    #[test]
    fn an_arc_bulges_away_from_the_axis_on_either_face() {
        let dome = [Vertex::new(0.0, 20.0), Vertex { arc: Some(5.0), ..Vertex::new(10.0, 20.0) }];
        for (face, centre) in [(Face::Outside, 10.0), (Face::Bore, -10.0)] {
            let found = points(&dome, face);
            assert!(found.iter().all(|&p| (distance(p, [5.0, centre]) - 5.0).abs() < 1e-9 && p[1].abs() > 9.999));
            let middle = |pair: &[[f64; 2]]| [0, 1].map(|i| (pair[0][i] + pair[1][i]) / 2.0);
            assert!(
                found
                    .windows(2)
                    .all(|pair| distance(middle(pair), [5.0, centre]) >= 5.0 - CHORD_ERROR)
            );
        }
    }

    #[test]
    fn a_chamfer_on_the_first_point_cuts_into_the_end_face_and_a_radius_fills_a_shoulder() {
        let found = points(
            &[
                Vertex { chamfer: Some(1.0), ..Vertex::new(0.0, 20.0) },
                Vertex { radius: Some(2.0), ..Vertex::new(10.0, 20.0) },
                Vertex::new(10.0, 30.0),
            ],
            Face::Outside,
        );
        assert!(distance(found[0], [0.0, 9.0]) < 1e-9 && distance(found[1], [1.0, 10.0]) < 1e-9);
        assert!(
            found[2..found.len() - 1]
                .iter()
                .all(|&p| (distance(p, [8.0, 12.0]) - 2.0).abs() < 1e-9)
        );
    }

    #[test]
    fn what_cannot_be_drawn_is_named() {
        let (start, end) = (Vertex::new(0.0, 20.0), Vertex::new(10.0, 30.0));
        for (middle, flaw) in [
            (Vertex { arc: Some(4.0), ..Vertex::new(10.0, 20.0) }, Flaw::ArcTooSmall),
            (Vertex { arc: Some(5.1), ..Vertex::new(1.0, 40.0) }, Flaw::ArcOverhangs),
            (Vertex { radius: Some(6.0), ..Vertex::new(10.0, 20.0) }, Flaw::CornerTooLarge),
            (
                Vertex { arc: Some(9.0), chamfer: Some(1.0), ..Vertex::new(10.0, 20.0) },
                Flaw::CornerOnArc,
            ),
        ] {
            assert_eq!(flatten(&[start, middle, end], Face::Outside, 1000), Err((1, flaw)));
        }
    }
}
