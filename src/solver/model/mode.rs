//! A cutting mode and what follows from it.

use serde::Serialize;

use super::LimitSet;

/// Depth in mm, feed in mm/rev and speed in m/min.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    pub depth: f64,
    pub feed: f64,
    pub speed: f64,
}

impl Cut {
    /// The point at which a [`Monomial`](super::Monomial) is read.
    pub fn ln(self) -> [f64; 3] {
        [self.depth.ln(), self.feed.ln(), self.speed.ln()]
    }
}

/// A cut with its loads, as an answer gives it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Mode {
    pub depth_mm: f64,
    pub feed_mm_rev: f64,
    pub speed_m_min: f64,
    pub life_min: f64,
    pub removal_cm3_min: f64,
    /// These two are NaN for a hole tool that has no law of torque, and are then left out.
    #[serde(skip_serializing_if = "is_unknown")]
    pub force_n: f64,
    #[serde(skip_serializing_if = "is_unknown")]
    pub power_kw: f64,
    /// Known when the diameter is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rpm: Option<f64>,
    pub binding: LimitSet,
    pub broken: LimitSet,
}

fn is_unknown(value: &f64) -> bool {
    value.is_nan()
}

impl Mode {
    pub fn cut(&self) -> Cut {
        Cut { depth: self.depth_mm, feed: self.feed_mm_rev, speed: self.speed_m_min }
    }

    /// Minutes of cutting over this length, if the diameter is known.
    pub fn minutes_over(&self, length_mm: f64) -> Option<f64> {
        Some(length_mm / (self.rpm? * self.feed_mm_rev))
    }

    /// False when a figure has overflowed or vanished, as exponents that nearly cancel make it.
    pub fn is_computable(&self) -> bool {
        let figures = [
            self.depth_mm,
            self.feed_mm_rev,
            self.speed_m_min,
            self.life_min,
            self.removal_cm3_min,
            self.force_n,
            self.power_kw,
            self.rpm.unwrap_or(1.0),
        ];
        figures.iter().all(|figure| figure.is_normal())
    }
}
