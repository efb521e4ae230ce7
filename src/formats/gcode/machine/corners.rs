//! G1, with the angles, chamfers and radii that Fanuc and Haas let a drawing's sizes be written in.

use super::Machine;
use crate::formats::edge::cross;
use crate::formats::gcode::Cause;
use crate::formats::gcode::block::Block;
use crate::solver::methods::audit::{Motion, Step};
use crate::solver::model::{Arc, Point, distance};

/// A corner may take this much (mm) more of a line than there is, by rounding.
const SLACK: f64 = 0.002;

#[derive(Clone, Copy)]
enum Corner {
    Chamfer(f64),
    Radius(f64),
}

/// What the last G1 has left for the next to complete.
#[derive(Default)]
pub struct Pending {
    /// At the end of the last step.
    corner: Option<Corner>,
    /// The direction of a line whose end is not known yet, with its own corner and its line.
    ray: Option<(Point, Option<Corner>, usize)>,
}

impl Pending {
    pub fn is_empty(&self) -> bool {
        self.corner.is_none() && self.ray.is_none()
    }
}

fn along(from: Point, way: Point, length: f64) -> Result<Point, Cause> {
    let to = [0, 1].map(|i| from[i] + way[i] * length);
    if length.abs() < Step::AWAY[1] { Ok(to) } else { Err(Cause::Corner) }
}

impl Machine {
    /// Fails if a corner waits for a line that does not come.
    pub fn end(&self) -> Result<(), Cause> {
        if self.pending.is_empty() { Ok(()) } else { Err(Cause::Corner) }
    }

    pub(super) fn straight(&mut self, block: &Block) -> Result<(), Cause> {
        let size = |letter| self.length(block, letter).map(f64::abs).filter(|&own| own > 0.0);
        let chamfer = b"CIK".iter().find_map(|&letter| size(letter)).map(Corner::Chamfer);
        let corner = size(b'R').map(Corner::Radius).or(chamfer);
        if corner.is_some() && !self.dialect.control.is_like_fanuc() {
            return Err(Cause::Corner);
        }
        // An angle runs from +Z toward +X.
        let way =
            block.value(b'A').map(|angle| [-angle.to_radians().cos(), angle.to_radians().sin()]);
        let at = self.modes.at;
        let to = match (self.pending.ray.take(), way, self.target(block)) {
            (Some((first, own, line)), Some(second), [Some(l), Some(radius)]) => {
                let length = cross([l - at[0], radius - at[1]], second) / cross(first, second);
                let this = std::mem::replace(&mut self.line, line);
                self.line_to(along(at, first, length)?, own)?;
                self.line = this;
                [l, radius]
            }
            (Some(_), ..) => return Err(Cause::Corner),
            (None, Some(way), [None, None]) => {
                self.pending.ray = Some((way, corner, self.line));
                return Ok(());
            }
            (None, Some(way), [Some(l), None]) => along(at, way, (l - at[0]) / way[0])?,
            (None, Some(way), [None, Some(radius)]) => along(at, way, (radius - at[1]) / way[1])?,
            (None, ..) => self.place_of(block),
        };
        self.line_to(to, corner)
    }

    /// Makes the corner that the last line left, and then this line, which leaves its own.
    fn line_to(&mut self, to: Point, corner: Option<Corner>) -> Result<(), Cause> {
        if let Some(waiting) = self.pending.corner.take() {
            let at = self.modes.at;
            let last = self
                .reading
                .steps
                .iter_mut()
                .rfind(|step| !matches!(step.motion, Motion::Dwell(_)));
            let last = last
                .filter(|step| step.motion == Motion::Feed && step.arc.is_none())
                .ok_or(Cause::Corner)?;
            let lengths = [distance(last.from, at), distance(at, to)];
            let [before, after] = [[last.from, at], [at, to]]
                .map(|[a, b]| [0, 1].map(|i| (b[i] - a[i]) / distance(a, b)));
            let turn = cross(before, after).atan2(before[0] * after[0] + before[1] * after[1]);
            let leg = match waiting {
                Corner::Chamfer(leg) => leg,
                Corner::Radius(radius) => radius * (turn / 2.0).tan().abs(),
            };
            if !lengths.iter().all(|length| leg < length + SLACK && *length > 0.0) {
                return Err(Cause::Corner);
            }
            let (start, end) = (along(at, before, -leg)?, along(at, after, leg)?);
            let is_round = matches!(waiting, Corner::Radius(_)) && leg > SLACK;
            last.to = start;
            let rounded = Step {
                from: start,
                to: end,
                arc: is_round.then(|| Arc::between(start, end, turn)),
                ..*last
            };
            self.reading.steps.push(Step { feed: self.modes.feed, ..rounded });
            self.modes.at = end;
        }
        self.go(Motion::Feed, to, None);
        self.pending.corner = corner;
        Ok(())
    }
}
