//! The task `life_reserve`.

use serde_json::Value;

use super::read::Object;
use super::spec::{CurveSpecs, Spec};
use super::{Fault, Problem, Setup, read, spec};
use crate::solver::methods::life_reserve::{Surroundings, life_at};

/// In mm. At this depth no law swaps its exponents.
const DEEPER_THAN_ANY_FEED: f64 = 1e30;

const NAMES: [&str; 3] = ["depth", "feed", "speed"];

/// Each array is for depth, feed and speed.
#[derive(Clone, Debug, Default)]
pub struct LifeReserve {
    pub life_ratio: Option<f64>,
    /// The old tool's curve, the new one's, and the wear limit.
    pub curves: Option<([Vec<[f64; 2]>; 2], f64)>,
    pub feed_mm_rev: Option<f64>,
    pub depth_mm: Option<f64>,
    /// In any proportion.
    pub shares: Option<[f64; 3]>,
    pub changes_percent: Option<[f64; 3]>,
}

impl LifeReserve {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        let three = |specs: [Spec; 3]| {
            move |fields: &mut Object| {
                Ok([
                    fields.optional(&specs[0])?,
                    fields.optional(&specs[1])?,
                    fields.optional(&specs[2])?,
                ]
                .map(|value| value.unwrap_or(0.0)))
            }
        };
        Ok(Self {
            life_ratio: fields.optional(&spec::LIFE_RATIO)?,
            curves: fields.object("task.wear_curves", |curves| {
                let mut curve = |specs: &CurveSpecs| {
                    curves.list(&specs.count, |_, point| {
                        read::pair([&specs.minute, &specs.wear], point)
                    })
                };
                Ok((
                    [curve(&spec::OLD_CURVE)?, curve(&spec::NEW_CURVE)?],
                    curves.number(&spec::CURVE_LIMIT)?,
                ))
            })?,
            feed_mm_rev: fields.optional(&spec::FEED)?,
            depth_mm: fields.optional(&spec::DEPTH)?,
            shares: fields.object("task.shares", three(spec::SHARES))?,
            changes_percent: fields.object("task.changes_percent", three(spec::CHANGES))?,
        })
    }

    /// The lives that the curves give, or else 1 and the ratio.
    pub fn lives(&self) -> Result<[f64; 2], Fault> {
        let (curves, limit) = match (self.life_ratio, &self.curves) {
            (Some(ratio), None) => return Ok([1.0, ratio]),
            (None, Some(curves)) => curves,
            (None, None) => return Err(spec::LIFE_RATIO.fault(Problem::Missing)),
            (Some(_), Some(_)) => return Err(spec::LIFE_RATIO.fault(Problem::TwoRatios)),
        };
        let life = |curve: &[[f64; 2]], specs: CurveSpecs| match curve
            .windows(2)
            .position(|pair| pair[1][0] <= pair[0][0])
        {
            Some(before) => Err(specs.minute.fault(Problem::TimeOutOfOrder).in_row(before + 1)),
            None => life_at(curve, *limit)
                .ok_or_else(|| Fault::new(specs.count.path, Problem::NeverReachesLimit)),
        };
        Ok([life(&curves[0], spec::OLD_CURVE)?, life(&curves[1], spec::NEW_CURVE)?])
    }

    /// Without a feed it is the first band alone; without a depth, the cut is deeper than any feed.
    pub fn surroundings(&self, setup: &Setup) -> Result<Surroundings, Fault> {
        let mut law = setup
            .speed_law
            .clone()
            .ok_or_else(|| Fault::new("setup.speed_law", Problem::Missing))?;
        if self.feed_mm_rev.is_none() {
            law.bands.truncate(1);
            law.swap_exponents = false;
        }
        Ok(Surroundings {
            pieces: law.pieces(None),
            depth: self.depth_mm.unwrap_or(DEEPER_THAN_ANY_FEED),
            feed: self.feed_mm_rev.unwrap_or(1.0),
        })
    }

    /// The shares, made to add to one.
    pub fn mix(&self) -> Result<Option<[f64; 3]>, Fault> {
        match self.shares.map(|shares| (shares, shares.iter().sum::<f64>())) {
            Some((_, 0.0)) => Err(spec::SHARES[2].fault(Problem::NotPositive)),
            shares => Ok(shares.map(|(shares, sum)| shares.map(|share| share / sum))),
        }
    }

    pub fn solve(&self, setup: &Setup) -> Result<Value, Fault> {
        let (law, [old, new]) = (self.surroundings(setup)?, self.lives()?);
        let put =
            |into: &mut Value, suffix: &str, values: [Option<f64>; 3]| {
                NAMES.iter().zip(values).filter_map(|(name, value)| Some((name, value?))).for_each(
                    |(name, value)| into[[name, suffix].concat().as_str()] = value.into(),
                );
            };
        let mut answer = Value::Null;
        answer["life_ratio"] = (new / old).into();
        put(&mut answer, "_factor", law.sensitivity().factors(new / old));
        if self.feed_mm_rev.is_some() {
            put(&mut answer["across_bands"], "_factor", law.each_alone(new / old));
        }
        if let Some(mix) = self.mix()? {
            put(&mut answer["mix"], "_factor", law.factors(new / old, mix));
        }
        if let Some(changes) =
            self.changes_percent.map(|changes| changes.map(|percent| percent / 100.0))
        {
            let (linear, exact) = (law.sensitivity().linear(changes), law.exact(changes));
            if !exact.is_finite() {
                return Err(spec::M.fault(Problem::OutOfReach));
            }
            answer["life_change_percent"]["linear"] = (100.0 * linear.iter().sum::<f64>()).into();
            answer["life_change_percent"]["exact"] = (100.0 * exact).into();
            put(&mut answer["life_change_percent"], "", linear.map(|term| Some(100.0 * term)));
        }
        Ok(answer)
    }
}
