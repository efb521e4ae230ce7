//! One move of a program, with all that was in force for it.

use std::f64::consts::PI;

use crate::solver::model::{Arc, Point, distance, lerp, lerp_point};

/// A move whose radius changes is timed in this many parts.
const PARTS: u32 = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    Rapid,
    Feed,
    /// It is timed, and takes no metal off.
    Thread,
    /// By a way that is not known, such as the first.
    Place,
    /// With its minutes.
    Dwell(f64),
}

/// In mm. It is 0 until the program gives one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Feed {
    pub value: f64,
    pub per_minute: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Speed {
    /// In m/min at the tool's tip if it is of the surface, and else in rpm.
    pub value: f64,
    pub of_surface: bool,
    pub cap: Option<f64>,
    pub is_on: bool,
}

/// Points are a position, which is −Z, and a radius that may be negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// From 0.
    pub line: usize,
    pub from: Point,
    pub to: Point,
    pub arc: Option<Arc>,
    pub motion: Motion,
    pub feed: Feed,
    pub speed: Speed,
    pub tool: u32,
    /// Whether the control keeps the nose off it.
    pub is_compensated: bool,
}

impl Feed {
    pub fn per_turn(self, rpm: f64) -> f64 {
        if self.per_minute { self.value / rpm } else { self.value }
    }

    pub fn rate(self, rpm: f64) -> f64 {
        if self.per_minute { self.value } else { self.value * rpm }
    }
}

impl Speed {
    /// With the tip at this radius, on a spindle that goes up to `top`.
    pub fn rpm(self, radius: f64, top: f64) -> f64 {
        match self.of_surface {
            _ if !self.is_on || self.value == 0.0 => 0.0,
            true => {
                (500.0 * self.value / (PI * radius.abs())).min(self.cap.unwrap_or(top)).min(top)
            }
            false => self.value.min(top),
        }
    }
}

impl Step {
    /// Where an axis stands that is at home, or has not been moved yet. It is beyond any work.
    pub const AWAY: Point = [-1e6, 1e6];

    pub fn is_away(&self) -> bool {
        [self.from, self.to].iter().any(|at| at[0] == Self::AWAY[0] || at[1] == Self::AWAY[1])
    }

    pub fn at(&self, share: f64) -> Point {
        match self.arc {
            Some(arc) if 0.0 < share && share < 1.0 => arc.at(share),
            _ => lerp_point([self.from, self.to], share),
        }
    }

    pub fn length(&self) -> f64 {
        self.arc.map_or(distance(self.from, self.to), |arc| arc.radius * arc.sweep.abs())
    }

    /// Of its travel along the axis, and square to it.
    pub fn travel(&self) -> Point {
        [self.to[0] - self.from[0], self.to[1] - self.from[1]]
    }

    /// Between two shares of its length. A move that could never end takes none, and so does a
    /// rapid at an unknown rate or to an unknown place.
    pub fn minutes(&self, shares: [f64; 2], top_rpm: f64, rapid_mm_min: Option<f64>) -> f64 {
        let length = self.length() * (shares[1] - shares[0]);
        let is_steady =
            !self.speed.of_surface || (self.arc.is_none() && self.from[1] == self.to[1]);
        let parts = if is_steady || length < 0.02 * self.from[1].abs() { 1 } else { PARTS };
        let of_part = |index| {
            let radius = self.at(lerp(shares, (f64::from(index) + 0.5) / f64::from(parts)))[1];
            length / f64::from(parts) / self.feed.rate(self.speed.rpm(radius, top_rpm))
        };
        let minutes = match self.motion {
            Motion::Feed | Motion::Thread => (0..parts).map(of_part).sum(),
            Motion::Rapid if !self.is_away() => rapid_mm_min.map_or(0.0, |rate| length / rate),
            Motion::Dwell(minutes) => minutes,
            Motion::Rapid | Motion::Place => 0.0,
        };
        if minutes.is_finite() { minutes } else { 0.0 }
    }
}
