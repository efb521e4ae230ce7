//! A line or an arc between two points of a plane.

use std::f64::consts::{FRAC_PI_2, TAU};

pub use crate::solver::model::Point;
use crate::solver::model::{Arc, distance, extent, lerp_point};

/// A turning point within this share of an arc's end is that end, and would leave a sliver.
const ARC_END: f64 = 1e-3;
/// Chords that stand for an arc where a rough shape will do.
const ROUGH_CHORDS: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: Point,
    pub to: Point,
    pub arc: Option<Arc>,
    /// Which row or stroke it comes from.
    pub source: usize,
}

/// An upright rectangle round some points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// The unit vector from one point toward another.
pub fn heading(from: Point, to: Point) -> Point {
    let length = distance(from, to).max(f64::MIN_POSITIVE);
    [0, 1].map(|i| (to[i] - from[i]) / length)
}

impl Edge {
    /// A line, or an arc that turns anticlockwise through `sweep`.
    pub fn new(from: Point, to: Point, sweep: f64, source: usize) -> Self {
        let is_round = sweep.abs() > 1e-8 && from != to;
        Self { from, to, arc: is_round.then(|| Arc::between(from, to, sweep)), source }
    }

    pub fn sweep(&self) -> f64 {
        self.arc.map_or(0.0, |arc| arc.sweep)
    }

    pub fn length(&self) -> f64 {
        self.arc.map_or(distance(self.from, self.to), |arc| arc.radius * arc.sweep.abs())
    }

    pub fn at(&self, share: f64) -> Point {
        match self.arc {
            _ if share <= 0.0 => self.from,
            _ if share >= 1.0 => self.to,
            Some(arc) => arc.at(share),
            None => lerp_point([self.from, self.to], share),
        }
    }

    pub fn part(&self, from: f64, to: f64) -> Self {
        Self::new(self.at(from), self.at(to), self.sweep() * (to - from), self.source)
    }

    /// The direction of its chord.
    pub fn heading(&self) -> Point {
        heading(self.from, self.to)
    }

    /// The direction in which it leaves its start (0) or its end (1).
    pub fn leaving(&self, end: usize) -> Point {
        heading(self.at(end as f64), self.at([1e-3, 1.0 - 1e-3][end]))
    }

    /// The share at which it comes nearest to a point.
    pub fn nearest(&self, point: Point) -> f64 {
        let Some(arc) = self.arc else {
            let along = dot(self.heading(), [0, 1].map(|i| point[i] - self.from[i]));
            return (along / self.length().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        };
        let angle = (point[1] - arc.centre[1]).atan2(point[0] - arc.centre[0]);
        match ((angle - arc.start) * arc.sweep.signum()).rem_euclid(TAU) / arc.sweep.abs() {
            share @ ..=1.0 => share,
            _ => f64::from(distance(point, self.to) < distance(point, self.from)),
        }
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        distance(self.at(self.nearest(point)), point)
    }

    /// Its ends and, for an arc, the points where it is level or upright, each with its share.
    pub fn turning_points(&self) -> Vec<(f64, Point)> {
        let mut points = vec![(0.0, self.from)];
        if let Some(arc) = self.arc {
            let (direction, first) = (arc.sweep.signum(), arc.start / FRAC_PI_2);
            let quarters =
                (1..=5).map(|count| ((first * direction).floor() + f64::from(count)) * direction);
            let shares = quarters.map(|quarter| (quarter * FRAC_PI_2 - arc.start) / arc.sweep);
            points.extend(
                shares
                    .filter(|share| (ARC_END..1.0 - ARC_END).contains(share))
                    .map(|share| (share, arc.at(share))),
            );
        }
        points.push((1.0, self.to));
        points
    }

    /// A polyline near it, with both its ends.
    pub fn rough_points(self) -> impl Iterator<Item = Point> + Clone {
        let chords = if self.arc.is_some() { ROUGH_CHORDS } else { 1 };
        (0..=chords).map(move |index| self.at(f64::from(index) / f64::from(chords)))
    }

    pub fn bounds(&self) -> Bounds {
        match self.arc {
            None => Bounds::of([self.from, self.to].into_iter()),
            Some(_) => Bounds::of(self.turning_points().iter().map(|(_, point)| *point)),
        }
    }
}

impl Bounds {
    pub fn of(points: impl Iterator<Item = Point> + Clone) -> Self {
        let [x, y] = [0, 1].map(|i| extent(points.clone().map(|point| point[i])));
        Self { low: [x.0, y.0], high: [x.1, y.1] }
    }

    pub fn round(all: impl Iterator<Item = Self>) -> Self {
        all.reduce(Self::with).unwrap_or(Self { low: [0.0; 2], high: [0.0; 2] })
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            low: [0, 1].map(|i| self.low[i].min(other.low[i])),
            high: [0, 1].map(|i| self.high[i].max(other.high[i])),
        }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { low: self.low.map(|at| at - margin), high: self.high.map(|at| at + margin) }
    }

    pub fn size(self) -> [f64; 2] {
        [0, 1].map(|i| self.high[i] - self.low[i])
    }

    pub fn diagonal(self) -> f64 {
        distance(self.low, self.high)
    }

    pub fn middle(self) -> Point {
        [0, 1].map(|i| (self.low[i] + self.high[i]) / 2.0)
    }

    pub fn corners(self) -> [Point; 4] {
        [self.low, [self.high[0], self.low[1]], self.high, [self.low[0], self.high[1]]]
    }

    pub fn holds(self, point: Point) -> bool {
        (0..2).all(|i| (self.low[i]..=self.high[i]).contains(&point[i]))
    }

    pub fn encloses(self, other: Self) -> bool {
        self.holds(other.low) && self.holds(other.high)
    }

    pub fn meets(self, other: Self) -> bool {
        (0..2).all(|i| self.low[i] <= other.high[i] && other.low[i] <= self.high[i])
    }
}
