//! A stretch of a program that one tool runs, and that the program can be restarted at.

use std::f64::consts::PI;

use serde::Serialize;

use super::Lathe;
use crate::solver::model::{Arc, Face, LimitSet, Mode, Point, distance, extent, lerp_point};

/// An arc is drawn, and a move is timed, in this many parts.
const PARTS: u32 = 16;

/// In the order that it is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Work {
    Face,
    Drill,
    Rough,
    Bore,
    FinishBore,
    Finish,
    Groove,
    PartOff,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spindle {
    Rpm(f64),
    /// In m/min at the tool's tip, up to `cap` rpm.
    Surface {
        speed: f64,
        cap: f64,
    },
}

/// Points are a position and the tip's radius.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub from: Point,
    pub to: Point,
    /// As for [`Arc::of_radius`].
    pub arc: Option<f64>,
    /// None for a rapid.
    pub feed: Option<f64>,
    pub spindle: Spindle,
    /// Whether the control keeps the nose off it. It is then the part's own contour.
    pub is_compensated: bool,
    pub minutes: f64,
}

/// Moves that the control makes by itself, from a contour.
#[derive(Clone, Debug)]
pub enum Cycle {
    /// All of the section's.
    Rough { retract: f64, allowance: f64, contour: Vec<Move> },
    /// Those from this one on, along the contour of the roughing cycle before.
    Finish { from: usize },
}

#[derive(Clone, Debug)]
pub struct Section {
    pub work: Work,
    /// The turret's station.
    pub tool: usize,
    /// The pass of the plan that it carries out.
    pub pass: Option<usize>,
    /// In front of the stock. The moves start and end here.
    pub gate: Point,
    pub spindle: Spindle,
    pub moves: Vec<Move>,
    pub cycle: Option<Cycle>,
    /// The greatest, or a blade's width.
    pub depth: f64,
    /// The least and the greatest that it leaves.
    pub diameters: (f64, f64),
    /// The loads of its cuts, each with the position at which it starts. Their speed is the layer's.
    pub modes: Vec<(f64, Mode)>,
    pub edge_used: f64,
    pub unchecked: LimitSet,
    /// For the turret and the spindle, before its first move.
    pub wait_min: f64,
}

impl Work {
    pub fn of_turning(face: Face, finishing: bool) -> Self {
        match (face, finishing) {
            (Face::Outside, false) => Self::Rough,
            (Face::Outside, true) => Self::Finish,
            (Face::Bore, false) => Self::Bore,
            (Face::Bore, true) => Self::FinishBore,
        }
    }

    pub fn is_boring(self) -> bool {
        matches!(self, Self::Bore | Self::FinishBore)
    }
}

impl Spindle {
    /// With the tip at this diameter, on either side of the axis.
    pub fn rpm_at(self, diameter: f64) -> f64 {
        match self {
            Self::Rpm(rpm) => rpm,
            Self::Surface { speed, cap } => cap.min(1000.0 * speed / (PI * diameter.abs())),
        }
    }
}

impl Move {
    fn curve(&self) -> Option<Arc> {
        Arc::of_radius(self.from, self.to, self.arc?)
    }

    /// The point at a share of its length.
    pub fn at(&self, share: f64) -> Point {
        let on_line = || lerp_point([self.from, self.to], share);
        self.curve().map_or_else(on_line, |arc| arc.at(share))
    }

    pub fn length(&self) -> f64 {
        self.curve().map_or(distance(self.from, self.to), |arc| arc.radius * arc.sweep.abs())
    }

    /// Enough to draw it with.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        let parts = if self.arc.is_some() { PARTS } else { 1 };
        (0..=parts).map(move |index| self.at(f64::from(index) / f64::from(parts)))
    }

    /// This move with its time. A rapid takes none if the machine's rate is not given.
    pub(super) fn timed(self, rapid_mm_min: Option<f64>) -> Self {
        let parts = if self.from[1] == self.to[1] && self.arc.is_none() { 1 } else { PARTS };
        let per_turn = |index| {
            let radius = self.at((f64::from(index) + 0.5) / f64::from(parts))[1];
            self.spindle.rpm_at(2.0 * radius).recip() / f64::from(parts)
        };
        let per_mm = match self.feed {
            Some(feed) => (0..parts).map(per_turn).sum::<f64>() / feed,
            None => rapid_mm_min.map_or(0.0, f64::recip),
        };
        Self { minutes: per_mm * self.length(), ..self }
    }
}

impl Section {
    pub fn minutes(&self) -> f64 {
        self.wait_min + self.moves.iter().map(|own| own.minutes).sum::<f64>()
    }

    /// The least and the greatest.
    pub fn feeds(&self) -> (f64, f64) {
        extent(self.moves.iter().filter_map(|own| own.feed))
    }

    /// The least and the greatest at feed.
    pub fn rpms(&self) -> (f64, f64) {
        let fed = self.moves.iter().filter(|own| own.feed.is_some());
        extent(fed.flat_map(|own| [own.from, own.to].map(|at| own.spindle.rpm_at(2.0 * at[1]))))
    }
}

/// Adds the time of each tool change, each new rpm, and the way from one gate to the next.
/// `per_rpm` is the spindle's, in minutes.
pub fn time_changes(sections: &mut [Section], lathe: Lathe, tool_change_min: f64, per_rpm: f64) {
    let (mut tool, mut rpm, mut gate) = (None, 0.0, [0.0; 2]);
    let per_mm = lathe.machine.rapid_mm_min.map_or(0.0, f64::recip);
    for section in sections {
        let at_gate = |spindle: Spindle| spindle.rpm_at(2.0 * section.gate[1]);
        section.wait_min = per_mm * (0..2).map(|i| (section.gate[i] - gate[i]).abs()).sum::<f64>();
        gate = section.gate;
        if tool.replace(section.tool) != Some(section.tool) {
            (section.wait_min, rpm) = (tool_change_min, 0.0);
        }
        section.wait_min += per_rpm * (at_gate(section.spindle) - rpm).abs();
        rpm = at_gate(section.moves.last().map_or(section.spindle, |last| last.spindle));
    }
}
