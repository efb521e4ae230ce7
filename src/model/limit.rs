//! The limits that a mode can sit on or break.

use serde::{Serialize, Serializer};

use super::Monomial;

/// The limits of the insert, the part and the speed law. An absent one does not limit.
#[derive(Clone, Debug, Default)]
pub struct Limits {
    pub max_feed_mm_rev: Option<f64>,
    pub max_depth_mm: Option<f64>,
    pub max_force_n: Option<f64>,
    pub min_speed_m_min: Option<f64>,
    pub max_speed_m_min: Option<f64>,
    pub nose_radius_mm: Option<f64>,
    pub max_rz_um: Option<f64>,
}

/// The name of a limit. Answers carry these names, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Limit {
    Power,
    Life,
    Torque,
    Force,
    RpmMin,
    RpmMax,
    FeedMin,
    FeedMax,
    FeedRate,
    InsertFeed,
    InsertDepth,
    SpeedMin,
    SpeedMax,
    Roughness,
    /// The upper border of the speed law's last band.
    LawFeed,
    /// No cut is deeper than the radius of the work.
    Radius,
}

impl Limit {
    pub const ALL: [Self; 16] = [
        Self::Power,
        Self::Life,
        Self::Torque,
        Self::Force,
        Self::RpmMin,
        Self::RpmMax,
        Self::FeedMin,
        Self::FeedMax,
        Self::FeedRate,
        Self::InsertFeed,
        Self::InsertDepth,
        Self::SpeedMin,
        Self::SpeedMax,
        Self::Roughness,
        Self::LawFeed,
        Self::Radius,
    ];

    /// Whether the quantity must stay above the limit's value, not below it.
    fn is_floor(self) -> bool {
        matches!(self, Self::Life | Self::RpmMin | Self::FeedMin | Self::SpeedMin)
    }
}

/// A limit as an inequality: `load ≤ 1`.
#[derive(Clone, Copy, Debug)]
pub struct Bound {
    pub limit: Limit,
    pub load: Monomial,
}

impl Bound {
    /// A load this close to 1 sits on the limit. Far above rounding, far below any measurement.
    pub const TOLERANCE: f64 = 1e-7;

    pub fn new(limit: Limit, quantity: Monomial, value: f64) -> Self {
        let share = quantity / value;
        Self { limit, load: if limit.is_floor() { share.pow(-1.0) } else { share } }
    }
}

/// Some limits. It is written as a list of their names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LimitSet(u32);

impl LimitSet {
    pub fn insert(&mut self, limit: Limit) {
        self.0 |= 1 << limit as u32;
    }

    pub fn contains(self, limit: Limit) -> bool {
        self.0 & 1 << limit as u32 != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_empty(&self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Limit> {
        Limit::ALL.into_iter().filter(move |&limit| self.contains(limit))
    }
}

impl Serialize for LimitSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}
