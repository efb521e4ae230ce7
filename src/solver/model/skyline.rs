//! A line of heights along a part, and the lines that a tool's shape makes of it.

use std::f64::consts::FRAC_PI_2;

use super::{SAME_LENGTH, distance, lerp, lerp_point};

/// No chord of a rolled corner lies further than this (mm) from its arc.
const SAG: f64 = 0.001;
/// A point this close (mm) to the line between its neighbours is no corner.
const IN_LINE: f64 = 1e-7;
/// Segments whose lengths are within this ratio are taken for chords of one arc.
const ALIKE: f64 = 1.01;

/// A position and a height.
pub type Point = [f64; 2];

/// Points whose position never falls. Two at one position are a wall. The metal is below.
#[derive(Clone, Debug, Default)]
pub struct Skyline(Vec<Point>);

/// Adds a point to a polyline, in place of the last if that is no corner.
pub fn extend_line(line: &mut Vec<Point>, to: Point) {
    match line[..] {
        [.., last] if distance(last, to) < IN_LINE => return,
        [.., from, last] => {
            let aside =
                (last[0] - from[0]) * (to[1] - from[1]) - (last[1] - from[1]) * (to[0] - from[0]);
            let goes_on = distance(from, to) > distance(from, last).max(distance(last, to));
            if goes_on && aside.abs() < IN_LINE * distance(from, to) {
                line.pop();
            }
        }
        _ => {}
    }
    line.push(to);
}

impl FromIterator<Point> for Skyline {
    fn from_iter<I: IntoIterator<Item = Point>>(points: I) -> Self {
        let mut line: Vec<Point> = Vec::new();
        for [l, height] in points {
            // Rounding must neither turn a wall back nor tilt it.
            let before = line.last().map(|last| last[0]).filter(|last| l < last + SAME_LENGTH);
            let l = before.unwrap_or(l);
            if matches!(line[..], [.., from, _] if from[0] == l) {
                line.pop();
            }
            extend_line(&mut line, [l, height]);
        }
        Self(line)
    }
}

impl Skyline {
    pub fn points(&self) -> &[Point] {
        &self.0
    }

    pub fn first(&self) -> Point {
        self.0[0]
    }

    pub fn last(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    pub fn shifted(&self, [along, up]: Point) -> Self {
        Self(self.0.iter().map(|[l, height]| [l + along, height + up]).collect())
    }

    /// Upside down.
    pub fn flipped(&self) -> Self {
        Self(self.0.iter().map(|&[l, height]| [l, -height]).collect())
    }

    /// As seen from its other end.
    pub fn mirrored(&self) -> Self {
        Self(self.0.iter().rev().map(|&[l, height]| [-l, height]).collect())
    }

    /// At a wall, that of the side which follows it. Past its ends it is level.
    pub fn height(&self, l: f64) -> f64 {
        self.between(self.0.partition_point(|point| point[0] <= l), l)
    }

    /// At a wall, that of the side which comes before it.
    pub fn height_before(&self, l: f64) -> f64 {
        self.between(self.0.partition_point(|point| point[0] < l), l)
    }

    /// On the segment that ends at the point `next`.
    fn between(&self, next: usize, l: f64) -> f64 {
        match (next.checked_sub(1).map(|before| self.0[before]), self.0.get(next)) {
            (Some(a), Some(b)) => lerp([a[1], b[1]], (l - a[0]) / (b[0] - a[0])),
            (Some(last), None) => last[1],
            (None, _) => self.first()[1],
        }
    }

    /// The stretch between two positions.
    pub fn over(&self, [from, to]: [f64; 2]) -> Self {
        let start = self.0.partition_point(|point| point[0] <= from);
        let inside = self.0[start..].iter().copied().take_while(|point| point[0] < to);
        let [first, last] = [[from, self.height(from)], [to, self.height_before(to)]];
        [first].into_iter().chain(inside).chain([last]).collect()
    }

    pub fn top(&self) -> f64 {
        self.0.iter().map(|point| point[1]).fold(f64::MIN, f64::max)
    }

    pub fn bottom(&self) -> f64 {
        self.0.iter().map(|point| point[1]).fold(f64::MAX, f64::min)
    }

    /// The stretches over which both lines are straight, with the heights of each that is there.
    fn beside(&self, other: &Self) -> impl Iterator<Item = ([f64; 2], [Option<[f64; 2]>; 2])> {
        let mut positions = Vec::from_iter(self.0.iter().chain(&other.0).map(|point| point[0]));
        positions.sort_by(f64::total_cmp);
        positions.dedup();
        (1..positions.len()).map(move |index| {
            let l = [positions[index - 1], positions[index]];
            let heights = [self, other].map(|line| {
                let is_there = line.first()[0] <= l[0] && l[1] <= line.last()[0];
                is_there.then(|| [line.height(l[0]), line.height_before(l[1])])
            });
            (l, heights)
        })
    }

    /// The higher of two lines, or the only one, at every position.
    pub fn upper(&self, other: &Self) -> Self {
        let mut points = Vec::new();
        for (l, heights) in self.beside(other) {
            let [Some(a), Some(b)] = [heights[0].or(heights[1]), heights[1].or(heights[0])] else {
                continue;
            };
            let (start, end) = (a[0] - b[0], a[1] - b[1]);
            points.push([l[0], a[0].max(b[0])]);
            if start * end < 0.0 {
                let share = start / (start - end);
                points.push([lerp(l, share), lerp(a, share)]);
            }
            points.push([l[1], a[1].max(b[1])]);
        }
        if points.is_empty() { self.clone() } else { points.into_iter().collect() }
    }

    pub fn lower(&self, other: &Self) -> Self {
        self.flipped().upper(&other.flipped()).flipped()
    }

    /// The stretches on which it stands above `other`, each with how far at most.
    pub fn above(&self, other: &Self) -> Vec<([f64; 2], f64)> {
        let mut found: Vec<([f64; 2], f64)> = Vec::new();
        for (l, heights) in self.beside(other) {
            let [Some(a), Some(b)] = heights else { continue };
            let gap = (a[0] - b[0]).max(a[1] - b[1]);
            match found.last_mut() {
                _ if gap < IN_LINE => {}
                Some((before, most)) if before[1] == l[0] => {
                    (before[1], *most) = (l[1], gap.max(*most))
                }
                _ => found.push((l, gap)),
            }
        }
        found
    }

    fn highest(lines: &[Self]) -> Self {
        match lines {
            [] => Self::default(),
            [only] => only.clone(),
            _ => {
                let (left, right) = lines.split_at(lines.len() / 2);
                Self::highest(left).upper(&Self::highest(right))
            }
        }
    }

    /// The lowest line above it that never falls more steeply than `slope`.
    pub fn shadowed(&self, slope: f64) -> Self {
        let mut line = vec![self.first()];
        // The shadow falls from the last point that the tool touched.
        let mut from = self.first();
        for pair in self.0.windows(2) {
            let over = |[l, height]: Point| height - (from[1] - slope * (l - from[0]));
            let (start, end) = (over(pair[0]), over(pair[1]));
            if end >= -SAME_LENGTH {
                if start < -SAME_LENGTH {
                    let share = (start / (start - end)).min(1.0);
                    line.push(lerp_point([pair[0], pair[1]], share));
                }
                from = pair[1];
                line.push(from);
            }
        }
        let end = self.last()[0];
        line.extend((from[0] < end).then(|| [end, from[1] - slope * (end - from[0])]));
        Self(line)
    }

    /// The lowest line above it that never rises more steeply than `slope`.
    pub fn foreshadowed(&self, slope: f64) -> Self {
        self.mirrored().shadowed(slope).mirrored()
    }

    /// The angle from the axis and the length of each segment.
    fn segments(&self) -> Vec<[f64; 2]> {
        let angle = |a: Point, b: Point| (b[1] - a[1]).atan2(b[0] - a[0]);
        self.0.windows(2).map(|p| [angle(p[0], p[1]), distance(p[0], p[1])]).collect()
    }

    /// The way of the centre of a disc that rolls over it, and goes on level from either end.
    fn rolled(&self, radius: f64) -> Self {
        let segments = self.segments();
        let (Some(&[first, _]), Some(&[last, _])) = (segments.first(), segments.last()) else {
            return self.shifted([0.0, radius]);
        };
        let beyond = |angle: f64| [angle, f64::INFINITY];
        let sides = [&[beyond(first.max(0.0))], &segments[..], &[beyond(last.min(0.0))]].concat();
        let slight = (2.0 * SAG / radius).sqrt().min(FRAC_PI_2 / 4.0);
        // A new chain starts at each hollow corner, where the ways along its two sides cross.
        let (mut chains, mut chain) = (Vec::new(), Vec::new());
        for (&[l, height], pair) in self.0.iter().zip(sides.windows(2)) {
            let [[before, back], [after, ahead]] = [pair[0], pair[1]];
            let at = |angle: f64| [l - radius * angle.sin(), height + radius * angle.cos()];
            let turn = after - before;
            if chains.is_empty() && chain.is_empty() {
                chain.push([l - 2.0 * radius, at(before)[1]]);
            }
            let normal = match back / ahead {
                ratio if ratio > ALIKE => before,
                ratio if ratio < ALIKE.recip() => after,
                _ => (before + after) / 2.0,
            };
            let strays = (normal - before).abs().max((normal - after).abs());
            if strays <= slight && back.min(ahead) > 2.0 * radius * turn.abs() {
                chain.push(at(normal));
            } else if turn < 0.0 {
                let count = (-turn / (2.0 * slight)).ceil();
                chain.extend((0..=count as u32).map(|i| at(before + turn * f64::from(i) / count)));
            } else {
                chain.push(at(before));
                chains.push(std::mem::replace(&mut chain, vec![at(after)]).into_iter().collect());
            }
        }
        chain.extend(chain.last().map(|last| [self.last()[0] + 2.0 * radius, last[1]]));
        chains.push(chain.into_iter().collect());
        Self::highest(&chains)
    }

    /// The way of the tool's tip while a nose of this radius touches the line. The tip is the point
    /// that a tool is set by: level with the nose's lowest point, and as far ahead as its foremost.
    pub fn tip_path(&self, radius: f64) -> Self {
        if radius > 0.0 { self.rolled(radius).shifted([radius, -radius]) } else { self.clone() }
    }

    /// What a nose of this radius leaves when its tip follows the line.
    pub fn left_by_nose(&self, radius: f64) -> Self {
        match radius > 0.0 {
            true => self.flipped().rolled(radius).flipped().shifted([-radius, radius]),
            false => self.clone(),
        }
    }

    /// Whether such a nose can touch every segment, as a control's own compensation needs.
    pub fn admits(&self, radius: f64) -> bool {
        let segments = self.segments();
        let taken = |pair: &[[f64; 2]]| radius * ((pair[1][0] - pair[0][0]).max(0.0) / 2.0).tan();
        let corners: Vec<_> =
            [0.0].into_iter().chain(segments.windows(2).map(taken)).chain([0.0]).collect();
        let ends = corners.windows(2).map(|ends| ends[0] + ends[1]);
        segments.iter().zip(ends).all(|([_, length], taken)| taken < *length / ALIKE)
    }

    /// How low the leading corner of a square blade of this width can go.
    pub fn blade_path(&self, width: f64) -> Self {
        let behind = |[l, height]: Point| [l + width, height];
        let over = |pair: &[Point]| {
            let knee = if pair[1][1] > pair[0][1] { pair[1] } else { behind(pair[0]) };
            Self::from_iter([pair[0], knee, behind(pair[1])])
        };
        Self::highest(&Vec::from_iter(self.0.windows(2).map(over)))
    }

    /// What such a blade leaves when that corner follows the line.
    pub fn left_by_blade(&self, width: f64) -> Self {
        self.flipped().blade_path(width).flipped().shifted([-width, 0.0])
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn gap(line: &Skyline, point: Point) -> f64 {
        let to_segment = |p: &[Point]| {
            let along = (0..2).map(|i| (point[i] - p[0][i]) * (p[1][i] - p[0][i])).sum::<f64>();
            let share = (along / distance(p[0], p[1]).powi(2)).clamp(0.0, 1.0);
            distance(point, lerp_point([p[0], p[1]], share))
        };
        line.0.windows(2).map(to_segment).fold(f64::MAX, f64::min)
    }

    #[test]
    fn a_rolling_disc_always_touches_and_never_cuts() {
        let mut random = Rng::with_seed(1);
        for _ in 0..300 {
            let (mut l, radius) = (0.0, 0.2 + 2.0 * random.f64());
            let mut points = vec![[-9.0, 2.0], [0.0, 2.0]];
            for _ in 0..12 {
                l += [0.0, 0.3, 4.0][random.usize(..3)] * random.f64();
                points.push([l, 4.0 * random.f64()]);
            }
            let line = Skyline::from_iter(points.into_iter().chain([[l + 9.0, 2.0]]));
            for pair in line.rolled(radius).over([-1.0, l + 1.0]).0.windows(2) {
                for share in [0.0, 0.5] {
                    let centre = lerp_point([pair[0], pair[1]], share);
                    assert!((gap(&line, centre) - radius).abs() < 2.0 * SAG, "{line:?} {radius}");
                }
            }
        }
    }

    /// The figure that handbooks tabulate: r·(1 − tan 22.5°).
    #[test]
    fn a_chamfer_of_45_degrees_moves_the_tip_by_0_47_mm_with_a_nose_of_0_8() {
        let chamfer = Skyline::from_iter([[0.0, 8.0], [2.0, 10.0], [9.0, 10.0]]);
        assert!((chamfer.height(1.0) - chamfer.tip_path(0.8).height(1.0) - 0.4686).abs() < 1e-4);
    }

    #[test]
    fn a_blade_enters_only_a_groove_that_is_as_wide() {
        let groove = [[0.0, 9.0], [5.0, 9.0], [5.0, 6.0], [8.0, 6.0], [8.0, 9.0], [12.0, 9.0]];
        let groove = Skyline::from_iter(groove);
        let left = |width| groove.blade_path(width).left_by_blade(width).above(&groove);
        assert_eq!((left(0.5), left(2.0), left(3.5)), (vec![], vec![], vec![([5.0, 8.0], 3.0)]));
    }
}
