//! The task `profile`: modes and time along a contour.

use serde::Serialize;

use super::read::{self, Object};
use super::spec::{self, Count};
use super::{Fault, Problem, Setup};
use crate::methods::schedule::{LEAST_DEPTH, Row, Rule, Schedule, Totals};
use crate::model::{Contour, Station, round_step};

#[derive(Clone, Debug)]
pub struct Profile {
    stock_diameter_mm: f64,
    part: Vec<[f64; 2]>,
    strategy: Strategy,
    feed_mm_rev: Option<f64>,
    stations_mm: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    Constant,
    SpeedOnly,
    ConstantForce,
    FullLoad,
    Best,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct ProfileAnswer {
    #[serde(flatten)]
    pub totals: Totals,
    pub rows: Vec<Row>,
}

/// Shorter than this (mm) a contour has no length.
const LEAST_LENGTH: f64 = 0.001;

impl Profile {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        // In one pass the layer being cut is the stock, so both choices agree.
        fields.optional_choice("rpm_from", &[("cut", ()), ("stock", ())])?;
        if fields.get("passes").is_some_and(|passes| passes.as_f64() != Some(1.0)) {
            return Err(fields.fault("passes", Problem::OnePassOnly));
        }
        let stations = Count { path: spec::STATIONS.path, min: 0, max: spec::MOST_ROWS };
        Ok(Self {
            stock_diameter_mm: fields.number(&spec::STOCK)?,
            part: fields.list(&spec::PART, |_, point| {
                read::pair([&spec::PART_L, &spec::PART_DIAMETER], point)
            })?,
            strategy: fields.choice("strategy", Strategy::NAMES)?,
            feed_mm_rev: fields.optional(&spec::FEED)?,
            stations_mm: fields
                .optional_list(&stations, |_, l| read::number(&spec::STATIONS, l))?,
        })
    }

    pub fn solve(&self, setup: &Setup) -> Result<ProfileAnswer, Fault> {
        let shop = setup.shop()?;
        let contour = checked_contour(self.stock_diameter_mm, &self.part)?;
        let (rule, stations) = (self.strategy.rule(self.feed_mm_rev)?, self.stations(contour)?);
        let schedule = Schedule::new(shop, contour, rule)?;
        Ok(ProfileAnswer { totals: schedule.totals()?, rows: schedule.rows(&stations)? })
    }

    fn stations(&self, contour: Contour) -> Result<Vec<Station>, Fault> {
        let (first, last) = contour.span();
        let Some(positions) = &self.stations_mm else {
            return Ok(contour.stations_every(round_step((last - first) / 10.0)));
        };
        match positions.iter().position(|l| !(first..=last).contains(l)) {
            Some(row) => Err(spec::STATIONS.fault(Problem::OffContour).in_row(row)),
            None => Ok(positions.iter().map(|&l| contour.station(l)).collect()),
        }
    }
}

impl Strategy {
    pub const NAMES: &[(&str, Self)] = &[
        ("constant", Self::Constant),
        ("speed_only", Self::SpeedOnly),
        ("constant_force", Self::ConstantForce),
        ("full_load", Self::FullLoad),
        ("best", Self::Best),
    ];

    pub fn rule(self, feed: Option<f64>) -> Result<Rule, Fault> {
        Ok(match self {
            Self::Constant => {
                Rule::Constant { feed: feed.ok_or(spec::FEED.fault(Problem::Missing))? }
            }
            Self::SpeedOnly => Rule::SpeedOnly,
            Self::ConstantForce => Rule::ConstantForce,
            Self::FullLoad => Rule::FullLoad,
            Self::Best => Rule::Best,
        })
    }
}

/// The contour of these points, if it can be cut from this stock. The numbers are in their ranges,
/// and there are at least two points.
pub fn checked_contour(stock_diameter: f64, points: &[[f64; 2]]) -> Result<Contour<'_>, Fault> {
    let mut before = 0.0;
    for (row, &[l, diameter]) in points.iter().enumerate() {
        if l < before {
            return Err(spec::PART_L.fault(Problem::PointsOutOfOrder).in_row(row));
        }
        if diameter > stock_diameter {
            let problem = Problem::LargerThanStock(stock_diameter);
            return Err(spec::PART_DIAMETER.fault(problem).in_row(row));
        }
        before = l;
    }
    let contour = Contour { stock_diameter, points };
    let (first, last) = contour.span();
    if last - first < LEAST_LENGTH {
        Err(spec::PART_L.fault(Problem::NoLength).in_row(points.len() - 1))
    } else if contour.greatest_depth() < LEAST_DEPTH {
        Err(Fault::new(spec::PART.path, Problem::NothingToCut))
    } else {
        Ok(contour)
    }
}
