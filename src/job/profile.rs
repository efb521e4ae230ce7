//! The task `profile`: modes and time along a contour.

use serde::{Deserialize, Serialize};

use super::spec::{self, check_all};
use super::{Fault, Problem, Setup};
use crate::methods::schedule::{LEAST_DEPTH, Row, Rule, Schedule, Totals};
use crate::model::{Contour, Station, round_step};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Profile {
    pub stock_diameter_mm: f64,
    pub part: Vec<[f64; 2]>,
    pub strategy: Strategy,
    pub feed_mm_rev: Option<f64>,
    pub passes: Option<f64>,
    /// In one pass the layer being cut is the stock, so both choices agree.
    #[serde(rename = "rpm_from")]
    pub _rpm_from: Option<RpmFrom>,
    pub stations_mm: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Strategy {
    Constant,
    SpeedOnly,
    ConstantForce,
    FullLoad,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RpmFrom {
    Cut,
    Stock,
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
    pub fn solve(&self, setup: &Setup) -> Result<ProfileAnswer, Fault> {
        let shop = setup.shop()?;
        let contour = checked_contour(self.stock_diameter_mm, &self.part)?;
        let (rule, stations) = (self.rule()?, self.stations(contour)?);
        let schedule = Schedule::new(shop, contour, rule)?;
        Ok(ProfileAnswer { totals: schedule.totals()?, rows: schedule.rows(&stations)? })
    }

    fn rule(&self) -> Result<Rule, Fault> {
        if self.passes.is_some_and(|passes| passes != 1.0) {
            return Err(Fault::new("task.passes", Problem::OnePassOnly));
        }
        self.strategy.rule(self.feed_mm_rev)
    }

    fn stations(&self, contour: Contour) -> Result<Vec<Station>, Fault> {
        let (first, last) = contour.span();
        let Some(positions) = &self.stations_mm else {
            return Ok(contour.stations_every(round_step((last - first) / 10.0)));
        };
        if !positions.is_empty() {
            spec::STATIONS.check_list(positions, spec::MOST_ROWS)?;
        }
        match positions.iter().position(|l| !(first..=last).contains(l)) {
            Some(row) => Err(spec::STATIONS.fault(Problem::OffContour).in_row(row)),
            None => Ok(positions.iter().map(|&l| contour.station(l)).collect()),
        }
    }
}

impl Strategy {
    pub fn rule(self, feed: Option<f64>) -> Result<Rule, Fault> {
        check_all(&[(&spec::FEED, feed)])?;
        Ok(match self {
            Self::Constant => {
                Rule::Constant { feed: feed.ok_or(spec::FEED.fault(Problem::Missing))? }
            }
            Self::SpeedOnly => Rule::SpeedOnly,
            Self::ConstantForce => Rule::ConstantForce,
            Self::FullLoad => Rule::FullLoad,
        })
    }
}

/// The contour of these points, if they make one that can be cut from this stock.
pub fn checked_contour(stock_diameter: f64, points: &[[f64; 2]]) -> Result<Contour<'_>, Fault> {
    spec::STOCK.check(stock_diameter)?;
    spec::PART.check(points.len())?;
    let mut before = 0.0;
    for (row, &[l, diameter]) in points.iter().enumerate() {
        check_all(&[(&spec::PART_L, Some(l)), (&spec::PART_DIAMETER, Some(diameter))])
            .map_err(|fault| fault.in_row(row))?;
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
