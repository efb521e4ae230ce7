//! What must hold between the fields of a setup, whether a job or the page's form gave it.

use super::spec::{self, Spec};
use super::{Fault, Problem};
use crate::solver::model::{Limits, Machine, SpeedLaw};

/// Points of a power curve closer in rpm than this ratio would give a slope too steep to compute.
const LEAST_CURVE_STEP: f64 = 1.001;

fn uncrossed(ends: [Option<f64>; 2], [low, high]: [Spec; 2]) -> Result<(), Fault> {
    match ends {
        [Some(min), Some(max)] if min > max => Err(low.fault(Problem::Crossed(high.path))),
        _ => Ok(()),
    }
}

pub fn machine(machine: &Machine) -> Result<(), Fault> {
    uncrossed([machine.rpm_min, machine.rpm_max], [spec::RPM_MIN, spec::RPM_MAX])?;
    uncrossed(
        [machine.feed_min_mm_rev, machine.feed_max_mm_rev],
        [spec::FEED_MIN, spec::FEED_MAX],
    )?;

    let curve = machine.power_curve.as_deref().unwrap_or_default();
    let falls = |pair: &[[f64; 2]]| pair[1][0] < pair[0][0] * LEAST_CURVE_STEP;
    if let Some(before) = curve.windows(2).position(falls) {
        return Err(spec::CURVE_RPM.fault(Problem::CurveOutOfOrder).in_row(before + 1));
    }
    for (spec, drive) in
        [(spec::RPM_STEPS, machine.spindle()), (spec::FEED_STEPS, machine.feed_drive())]
    {
        if drive.is_geared() && drive.steps().next().is_none() {
            return Err(spec.fault(Problem::NoStepInRange));
        }
    }
    Ok(())
}

pub fn speed_law(law: &SpeedLaw) -> Result<(), Fault> {
    let mut below = 0.0;
    for (row, band) in law.bands.iter().enumerate() {
        let wrong_border = |problem| Err(spec::BAND_FEED.fault(problem).in_row(row));
        match band.feed_up_to_mm_rev {
            Some(border) if border <= below => return wrong_border(Problem::BandsOutOfOrder),
            Some(border) => below = border,
            None if row + 1 < law.bands.len() => return wrong_border(Problem::BandWithoutBorder),
            None => {}
        }
    }
    Ok(())
}

pub fn limits(limits: &Limits, has_roughness_law: bool) -> Result<(), Fault> {
    uncrossed(
        [limits.min_speed_m_min, limits.max_speed_m_min],
        [spec::SPEED_MIN, spec::SPEED_MAX],
    )?;
    uncrossed(
        [limits.sensible_speed_m_min, limits.max_speed_m_min],
        [spec::SENSIBLE_SPEED, spec::SPEED_MAX],
    )?;
    uncrossed(
        [limits.min_feed_mm_rev, limits.max_feed_mm_rev],
        [spec::INSERT_FEED_MIN, spec::INSERT_FEED],
    )?;
    uncrossed(
        [limits.min_depth_mm, limits.max_depth_mm],
        [spec::INSERT_DEPTH_MIN, spec::INSERT_DEPTH],
    )?;

    let roughness = limits.max_rz_um.map(|_| spec::RZ).or(limits.max_ra_um.map(|_| spec::RA));
    match roughness {
        Some(roughness) if limits.nose_radius_mm.is_none() && !has_roughness_law => {
            Err(spec::NOSE_RADIUS.fault(Problem::NeededBy(roughness.path)))
        }
        _ => Ok(()),
    }
}
