//! The tasks `feed_sweep` and `speed_sweep`.

use serde::Serialize;

use super::read::Object;
use super::{Fault, Problem, Setup, spec};
use crate::solver::methods::full_load;
use crate::solver::model::{LimitSet, Mode, Operation};

/// The full-load mode at each feed.
#[derive(Clone, Debug)]
pub struct FeedSweep {
    pub feeds_mm_rev: Vec<f64>,
    pub diameter_mm: Option<f64>,
}

/// At one feed, the mode that uses all the power at each speed.
#[derive(Clone, Debug)]
pub struct SpeedSweep {
    pub feed_mm_rev: f64,
    pub speeds_m_min: Vec<f64>,
    pub diameter_mm: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct SweepAnswer {
    pub rows: Vec<Mode>,
    /// Against speed: where life reaches its target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub full_load: Option<Mode>,
    #[serde(skip_serializing_if = "LimitSet::is_empty")]
    pub unchecked: LimitSet,
}

impl FeedSweep {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        Ok(Self {
            feeds_mm_rev: fields.numbers(&spec::FEED_LIST, spec::MOST_ROWS)?,
            diameter_mm: fields.optional(&spec::DIAMETER)?,
        })
    }

    pub fn solve(&self, setup: &Setup) -> Result<SweepAnswer, Fault> {
        let op = operation(setup, self.diameter_mm)?;
        let rows = self.feeds_mm_rev.iter().map(|&feed| full_load::at_feed(&op, feed));
        let rows = rows.collect::<Result<_, _>>()?;
        Ok(SweepAnswer { rows, full_load: None, unchecked: op.unchecked })
    }
}

impl SpeedSweep {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        Ok(Self {
            feed_mm_rev: fields.number(&spec::FEED)?,
            speeds_m_min: fields.numbers(&spec::SPEED_LIST, spec::MOST_ROWS)?,
            diameter_mm: fields.optional(&spec::DIAMETER)?,
        })
    }

    pub fn solve(&self, setup: &Setup) -> Result<SweepAnswer, Fault> {
        let op = operation(setup, self.diameter_mm)?;
        let feed = self.feed_mm_rev;
        let full_load = Some(full_load::at_feed(&op, feed)?);
        let rows = self.speeds_m_min.iter().map(|&speed| full_load::at_speed(&op, feed, speed));
        let rows = rows.collect::<Result<_, _>>()?;
        Ok(SweepAnswer { rows, full_load, unchecked: op.unchecked })
    }
}

fn operation(setup: &Setup, diameter: Option<f64>) -> Result<Operation, Fault> {
    let shop = setup.shop()?;
    if diameter.is_none() && shop.speed_law.needs_diameter() {
        return Err(spec::DIAMETER.fault(Problem::NeededBy("setup.speed_law.bands.q")));
    }
    Ok(Operation::new(shop, diameter))
}
