//! A convex region of `[ln t, ln S, ln v]`, cut down one inequality at a time.
//!
//! It is kept as its corners, each with the set of faces that it lies on. A corner that touches a
//! new plane counts as inside it, so in `d` free dimensions every corner lies on exactly `d` faces,
//! and two corners are joined by an edge when they share `d − 1`.

use super::REAL;
use crate::solver::model::{Monomial, Operation, Variable};

/// A corner this far past a plane is still inside it, so that a region without thickness survives.
const SLACK: f64 = 1e-10;
/// The faces of the starting box.
const BOX_FACES: u32 = 6;
/// Room for the corners of an ordinary region, so that clipping seldom allocates.
const USUAL_CORNERS: usize = 32;

#[derive(Clone, Debug)]
pub struct Polytope {
    pub corners: Vec<Corner>,
    dimensions: u32,
    faces: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub at: [f64; 3],
    faces: u128,
}

impl Corner {
    /// The point that is `share` of the way along the edge to `other`.
    #[inline(always)]
    pub fn toward(&self, other: &Self, share: f64) -> Self {
        let ([a, b, c], [d, e, f]) = (&self.at, &other.at);
        let at = [a + share * (d - a), b + share * (e - b), c + share * (f - c)];
        Self { at, faces: self.faces & other.faces }
    }

    /// Whether it is still on the starting box, at this end of this variable.
    pub fn is_at_end(self, variable: Variable, upper: bool) -> bool {
        self.faces & 1 << (2 * variable as u32 + u32::from(upper)) != 0
    }

    pub fn is_on_box(self) -> bool {
        self.faces.trailing_zeros() < BOX_FACES
    }
}

impl Polytope {
    /// A box with these ends. A variable whose ends are equal is fixed.
    pub fn new(ends: [(f64, f64); 3]) -> Self {
        let mut corners = Vec::with_capacity(USUAL_CORNERS);
        corners.push(Corner { at: ends.map(|(low, _)| low), faces: 0 });
        let mut dimensions = 0;
        for (axis, (_, high)) in ends.into_iter().enumerate().filter(|(_, (low, high))| low < high)
        {
            dimensions += 1;
            for index in 0..corners.len() {
                let mut far = corners[index];
                (far.at[axis], far.faces) = (high, far.faces | 2 << (2 * axis));
                corners[index].faces |= 1 << (2 * axis);
                corners.push(far);
            }
        }
        Self { corners, dimensions, faces: BOX_FACES }
    }

    /// The whole plane at one depth; for a gearbox, its line or point at each step or pair of steps.
    /// `per_rpm` turns a step of rpm into the third variable.
    pub fn on_steps(op: &Operation, depth: f64, per_rpm: f64) -> impl Iterator<Item = Self> {
        let ends = |steps: &[f64], scale: f64| match steps {
            [] => vec![(REAL.start().ln(), REAL.end().ln())],
            steps => steps.iter().map(|step| (step * scale).ln()).map(|at| (at, at)).collect(),
        };
        let (feeds, speeds) = (ends(&op.feed_steps, 1.0), ends(&op.rpm_steps, per_rpm));
        let pairs = (0..feeds.len() * speeds.len())
            .map(move |index| (feeds[index / speeds.len()], speeds[index % speeds.len()]));
        pairs.map(move |(feed, speed)| Self::new([(depth.ln(), depth.ln()), feed, speed]))
    }

    /// Keeps the part where `load ≤ 1`. There is room for 122 cuts.
    pub fn clip(&mut self, load: Monomial) {
        // Plain loops that move few corners: every search spends most of its time here.
        let (count, mut kept) = (self.corners.len(), 0);
        for outside in 0..count {
            let above = load.ln_of(&self.corners[outside].at);
            if above <= SLACK {
                kept += 1;
                continue;
            }
            for inside in 0..count {
                let (from, to) = (&self.corners[inside], &self.corners[outside]);
                if !self.joined(from, to) {
                    continue;
                }
                let below = load.ln_of(&from.at);
                if below <= SLACK {
                    let mut cut = from.toward(to, (below / (below - above)).max(0.0));
                    cut.faces |= 1 << self.faces;
                    self.corners.push(cut);
                }
            }
        }
        if kept == count {
            return;
        }
        for index in (0..count).rev() {
            let is_inside = load.ln_of(&self.corners[index].at) <= SLACK;
            if !is_inside {
                self.corners.swap_remove(index);
            }
        }
        self.faces += 1;
    }

    pub fn clipped(mut self, loads: impl IntoIterator<Item = Monomial>) -> Self {
        loads.into_iter().for_each(|load| self.clip(load));
        self
    }

    #[inline(always)]
    fn joined(&self, a: &Corner, b: &Corner) -> bool {
        (a.faces & b.faces).count_ones() + 1 == self.dimensions
    }

    pub fn edges(&self) -> impl Iterator<Item = (Corner, Corner)> {
        let pairs = self
            .corners
            .iter()
            .enumerate()
            .flat_map(|(i, &a)| self.corners[..i].iter().map(move |&b| (a, b)));
        pairs.filter(|(a, b)| self.joined(a, b))
    }

    /// The corners of a flat region, in order around it.
    pub fn outline(&self) -> Vec<[f64; 3]> {
        let (mut left, mut outline) = (self.corners.clone(), Vec::new());
        let mut next = left.pop();
        while let Some(corner) = next {
            outline.push(corner.at);
            next = left
                .iter()
                .position(|other| self.joined(&corner, other))
                .map(|i| left.swap_remove(i));
        }
        outline
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cutting_a_corner_off_a_cube_leaves_ten_corners_and_fifteen_edges() {
        let cut = Polytope::new([(0.0, 1.0); 3]).clipped([Monomial::REMOVAL / 2.5f64.exp()]);
        assert_eq!((cut.corners.len(), cut.edges().count()), (10, 15));
    }

    #[test]
    fn a_region_without_thickness_survives_repeated_planes() {
        let (top, floor) = (Monomial::FEED / 1.3, (Monomial::FEED / 1.3).pow(-1.0));
        let flat = Polytope::new([(0.0, 1.0); 3]).clipped([top, floor, top, floor]);
        assert_eq!(flat.corners.len(), 8);
        assert!(flat.corners.iter().all(|corner| (corner.at[1] - 1.3f64.ln()).abs() < 1e-12));
        assert!(flat.clipped([Monomial::FEED / 1.29]).corners.is_empty());
    }
}
