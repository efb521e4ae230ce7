//! The machine, tool and limits of a job, read and checked.

use serde_json::Value;

use super::read::Object;
use super::{Fault, Problem, spec};
use crate::model::{Band, Costs, ForceLaw, Limits, Machine, Shop, SpeedLaw};

/// Every part that is given is checked, but a task asks only for those that it uses.
#[derive(Clone, Debug, Default)]
pub struct Setup {
    pub machine: Option<Machine>,
    pub speed_law: Option<SpeedLaw>,
    pub force_law: Option<ForceLaw>,
    pub life_min: Option<f64>,
    pub limits: Limits,
    #[allow(dead_code, reason = "the job format has it, and no task uses it")]
    pub costs: Option<Costs>,
}

impl Setup {
    pub fn read(value: &Value) -> Result<Self, Fault> {
        let setup = Object::read("setup", None, value, |setup| {
            Ok(Self {
                machine: setup.object("setup.machine", machine)?,
                speed_law: setup.object("setup.speed_law", speed_law)?,
                force_law: setup.object("setup.force_law", force_law)?,
                life_min: setup.optional(&spec::LIFE)?,
                limits: setup.object("setup.limits", limits)?.unwrap_or_default(),
                costs: setup.object("setup.costs", costs)?,
            })
        })?;
        if setup.limits.max_rz_um.is_some() && setup.limits.nose_radius_mm.is_none() {
            return Err(spec::NOSE_RADIUS.fault(Problem::NeededBy(spec::RZ.path)));
        }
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

fn machine(fields: &mut Object) -> Result<Machine, Fault> {
    let power_kw = fields.number(&spec::POWER)?;
    let [rpm_min, rpm_max] = fields.range(&spec::RPM_MIN, &spec::RPM_MAX)?;
    let [feed_min_mm_rev, feed_max_mm_rev] = fields.range(&spec::FEED_MIN, &spec::FEED_MAX)?;
    let machine = Machine {
        power_kw,
        efficiency: fields.optional(&spec::EFFICIENCY)?,
        rpm_min,
        rpm_max,
        rpm_steps: fields.optional_numbers(&spec::RPM_STEPS, spec::MOST_STEPS)?,
        feed_min_mm_rev,
        feed_max_mm_rev,
        feed_steps_mm_rev: fields.optional_numbers(&spec::FEED_STEPS, spec::MOST_STEPS)?,
        max_torque_nm: fields.optional(&spec::TORQUE)?,
        max_feed_rate_mm_min: fields.optional(&spec::FEED_RATE)?,
        rapid_mm_min: fields.optional(&spec::RAPID)?,
    };
    for (spec, drive) in
        [(spec::RPM_STEPS, machine.spindle()), (spec::FEED_STEPS, machine.feed_drive())]
    {
        if drive.is_geared() && drive.steps().next().is_none() {
            return Err(spec.fault(Problem::NoStepInRange));
        }
    }
    Ok(machine)
}

fn speed_law(fields: &mut Object) -> Result<SpeedLaw, Fault> {
    let law = SpeedLaw {
        m: fields.number(&spec::M)?,
        k: fields.optional(&spec::K)?,
        swap_exponents: fields.flag("swap_exponents")?,
        bands: fields.objects(&spec::BANDS, band)?,
    };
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
    Ok(law)
}

fn band(fields: &mut Object) -> Result<Band, Fault> {
    Ok(Band {
        feed_up_to_mm_rev: fields.optional(&spec::BAND_FEED)?,
        c: fields.number(&spec::BAND_C)?,
        x: fields.number(&spec::BAND_X)?,
        y: fields.number(&spec::BAND_Y)?,
        q: fields.optional(&spec::BAND_Q)?,
    })
}

fn force_law(fields: &mut Object) -> Result<ForceLaw, Fault> {
    Ok(ForceLaw {
        c: fields.number(&spec::FORCE_C)?,
        x: fields.number(&spec::FORCE_X)?,
        y: fields.number(&spec::FORCE_Y)?,
        n: fields.number(&spec::FORCE_N)?,
        power_divisor: fields.optional(&spec::DIVISOR)?,
    })
}

fn limits(fields: &mut Object) -> Result<Limits, Fault> {
    let [min_speed_m_min, max_speed_m_min] = fields.range(&spec::SPEED_MIN, &spec::SPEED_MAX)?;
    Ok(Limits {
        max_feed_mm_rev: fields.optional(&spec::INSERT_FEED)?,
        max_depth_mm: fields.optional(&spec::INSERT_DEPTH)?,
        max_force_n: fields.optional(&spec::MAX_FORCE)?,
        min_speed_m_min,
        max_speed_m_min,
        nose_radius_mm: fields.optional(&spec::NOSE_RADIUS)?,
        max_rz_um: fields.optional(&spec::RZ)?,
    })
}

fn costs(fields: &mut Object) -> Result<Costs, Fault> {
    Ok(Costs {
        machine_per_min: fields.number(&spec::MACHINE_RATE)?,
        edge: fields.number(&spec::EDGE_COST)?,
        tool_change_min: fields.number(&spec::TOOL_CHANGE)?,
    })
}
