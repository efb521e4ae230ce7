//! The machine, tool and limits of a job, read and checked.

use serde::Deserialize;
use serde_json::Value;

use super::spec::{self, Spec, check_all};
use super::{Fault, Problem, read};
use crate::model::{ForceLaw, Limits, Machine, Shop, SpeedLaw};

/// Every part that is given is checked, but a task asks only for those that it uses.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Setup {
    machine: Option<Machine>,
    speed_law: Option<SpeedLaw>,
    force_law: Option<ForceLaw>,
    life_min: Option<f64>,
    #[serde(default)]
    limits: Limits,
    costs: Option<Costs>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Costs {
    machine_per_min: f64,
    edge: f64,
    tool_change_min: f64,
}

impl Setup {
    pub fn read(parts: Value) -> Result<Self, Fault> {
        // serde would take a list for the fields in their order.
        let mut given = parts.as_object().into_iter().flatten();
        if let Some((key, _)) = given.find(|(_, part)| part.is_array()) {
            let problem = Problem::Malformed("a list does not belong here".into());
            return Err(Fault::new(format!("setup.{key}"), problem));
        }
        let setup: Self = read::typed("setup", parts)?;
        setup.machine.iter().try_for_each(check_machine)?;
        setup.speed_law.iter().try_for_each(check_speed_law)?;
        setup.force_law.iter().try_for_each(check_force_law)?;
        check_all(&[(&spec::LIFE, setup.life_min)])?;
        check_limits(&setup.limits)?;
        setup.costs.iter().try_for_each(check_costs)?;
        Ok(setup)
    }

    /// The parts that turning needs.
    pub fn shop(&self) -> Result<Shop<'_>, Fault> {
        let missing = |path: &'static str| Fault::new(path, Problem::Missing);
        Ok(Shop {
            machine: self.machine.as_ref().ok_or(missing("setup.machine"))?,
            speed_law: self.speed_law.as_ref().ok_or(missing("setup.speed_law"))?,
            force_law: self.force_law.as_ref().ok_or(missing("setup.force_law"))?,
            life_min: self.life_min.ok_or(missing(spec::LIFE.path))?,
            limits: &self.limits,
        })
    }
}

fn check_range(low: (&Spec, Option<f64>), high: (&Spec, Option<f64>)) -> Result<(), Fault> {
    check_all(&[low, high])?;
    match (low.1, high.1) {
        (Some(min), Some(max)) if min > max => Err(low.0.fault(Problem::Crossed(high.0.path))),
        _ => Ok(()),
    }
}

fn check_machine(machine: &Machine) -> Result<(), Fault> {
    check_all(&[
        (&spec::POWER, Some(machine.power_kw)),
        (&spec::EFFICIENCY, machine.efficiency),
        (&spec::TORQUE, machine.max_torque_nm),
        (&spec::FEED_RATE, machine.max_feed_rate_mm_min),
        (&spec::RAPID, machine.rapid_mm_min),
    ])?;
    check_range((&spec::RPM_MIN, machine.rpm_min), (&spec::RPM_MAX, machine.rpm_max))?;
    check_range(
        (&spec::FEED_MIN, machine.feed_min_mm_rev),
        (&spec::FEED_MAX, machine.feed_max_mm_rev),
    )?;
    for (spec, steps, drive) in [
        (spec::RPM_STEPS, &machine.rpm_steps, machine.spindle()),
        (spec::FEED_STEPS, &machine.feed_steps_mm_rev, machine.feed_drive()),
    ] {
        let Some(steps) = steps else { continue };
        spec.check_list(steps, spec::MOST_STEPS)?;
        drive.steps().next().ok_or(spec.fault(Problem::NoStepInRange))?;
    }
    Ok(())
}

fn check_speed_law(law: &SpeedLaw) -> Result<(), Fault> {
    check_all(&[(&spec::M, Some(law.m)), (&spec::K, law.k)])?;
    spec::BANDS.check(law.bands.len())?;
    let mut below = 0.0;
    for (row, band) in law.bands.iter().enumerate() {
        check_all(&[
            (&spec::BAND_FEED, band.feed_up_to_mm_rev),
            (&spec::BAND_C, Some(band.c)),
            (&spec::BAND_X, Some(band.x)),
            (&spec::BAND_Y, Some(band.y)),
            (&spec::BAND_Q, band.q),
        ])
        .map_err(|fault| fault.in_row(row))?;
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

fn check_force_law(law: &ForceLaw) -> Result<(), Fault> {
    check_all(&[
        (&spec::FORCE_C, Some(law.c)),
        (&spec::FORCE_X, Some(law.x)),
        (&spec::FORCE_Y, Some(law.y)),
        (&spec::FORCE_N, Some(law.n)),
        (&spec::DIVISOR, law.power_divisor),
    ])
}

fn check_limits(limits: &Limits) -> Result<(), Fault> {
    check_all(&[
        (&spec::INSERT_FEED, limits.max_feed_mm_rev),
        (&spec::INSERT_DEPTH, limits.max_depth_mm),
        (&spec::MAX_FORCE, limits.max_force_n),
        (&spec::NOSE_RADIUS, limits.nose_radius_mm),
        (&spec::RZ, limits.max_rz_um),
    ])?;
    if limits.max_rz_um.is_some() && limits.nose_radius_mm.is_none() {
        return Err(spec::NOSE_RADIUS.fault(Problem::NeededBy(spec::RZ.path)));
    }
    check_range(
        (&spec::SPEED_MIN, limits.min_speed_m_min),
        (&spec::SPEED_MAX, limits.max_speed_m_min),
    )
}

fn check_costs(costs: &Costs) -> Result<(), Fault> {
    check_all(&[
        (&spec::MACHINE_RATE, Some(costs.machine_per_min)),
        (&spec::EDGE_COST, Some(costs.edge)),
        (&spec::TOOL_CHANGE, Some(costs.tool_change_min)),
    ])
}
