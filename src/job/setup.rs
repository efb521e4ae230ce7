//! The machine, tool and limits of a job, read and checked.

use serde::Serialize;
use serde_json::Value;

use super::read::{self, Object};
use super::spec::{self, ForceSpecs, HoleSpecs};
use super::{Fault, Problem, checks};
use crate::solver::model::{
    Band, Costs, Deflection, ForceLaw, Goal, HoleLaw, Limits, Machine, Price, Shop, SpeedLaw,
    Support,
};

/// Every part that is given is checked, but a task asks only for those that it uses.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Setup {
    pub machine: Option<Machine>,
    pub speed_law: Option<SpeedLaw>,
    pub force_law: Option<ForceLaw>,
    pub radial_force_law: Option<ForceLaw>,
    pub feed_force_law: Option<ForceLaw>,
    pub roughness_law: Option<ForceLaw>,
    pub wear_rate_law: Option<ForceLaw>,
    pub temperature_law: Option<ForceLaw>,
    pub torque_law: Option<HoleLaw>,
    pub thrust_law: Option<HoleLaw>,
    pub deflection: Option<Deflection>,
    pub life_min: Option<f64>,
    pub limits: Limits,
    pub costs: Option<Costs>,
}

impl Setup {
    /// A setup that states all its figures.
    pub fn read(value: &Value) -> Result<Self, Fault> {
        let setup = Object::read("setup", None, value, Self::stated)?;
        setup.check()?;
        Ok(setup)
    }

    /// The parts that are given as figures, not yet checked against each other.
    pub(super) fn stated(setup: &mut Object) -> Result<Self, Fault> {
        Ok(Self {
            machine: setup.object("setup.machine", machine)?,
            speed_law: setup.object("setup.speed_law", speed_law)?,
            force_law: setup.object(spec::FORCE_LAW.0, |law| {
                Ok(ForceLaw {
                    power_divisor: law.optional(&spec::DIVISOR)?,
                    ..force_law(law, &spec::FORCE_LAW)?
                })
            })?,
            radial_force_law: setup
                .object(spec::RADIAL_LAW.0, |law| force_law(law, &spec::RADIAL_LAW))?,
            feed_force_law: setup
                .object(spec::FEED_LAW.0, |law| force_law(law, &spec::FEED_LAW))?,
            roughness_law: setup
                .object(spec::ROUGHNESS_LAW.0, |law| force_law(law, &spec::ROUGHNESS_LAW))?,
            wear_rate_law: setup
                .object(spec::WEAR_RATE_LAW.0, |law| force_law(law, &spec::WEAR_RATE_LAW))?,
            temperature_law: setup
                .object(spec::TEMPERATURE_LAW.0, |law| force_law(law, &spec::TEMPERATURE_LAW))?,
            torque_law: setup.object(spec::TORQUE_LAW.0, |law| hole_law(law, &spec::TORQUE_LAW))?,
            thrust_law: setup.object(spec::THRUST_LAW.0, |law| hole_law(law, &spec::THRUST_LAW))?,
            deflection: setup.object("setup.deflection", deflection)?,
            life_min: setup.optional(&spec::LIFE)?,
            limits: setup.object("setup.limits", limits)?.unwrap_or_default(),
            costs: setup.object("setup.costs", costs)?,
        })
    }

    /// Checks what lies between fields. Each number is in the range of its `Spec` already.
    pub fn check(&self) -> Result<(), Fault> {
        self.machine.iter().try_for_each(checks::machine)?;
        self.speed_law.iter().try_for_each(checks::speed_law)?;
        checks::limits(&self.limits, self.roughness_law.is_some())
    }

    /// Multiplies the cutting force, and the life of every mode.
    pub fn scale_laws(&mut self, force: Option<f64>, life: Option<f64>) {
        if let Some((law, ratio)) = self.force_law.as_mut().zip(force) {
            law.c *= ratio;
        }
        if let Some((law, ratio)) = self.speed_law.as_mut().zip(life) {
            law.scale_life(ratio);
            // An edge that wears sooner is run more slowly.
            let slower = ratio.powf(law.m).min(1.0);
            self.limits.sensible_speed_m_min.iter_mut().for_each(|speed| *speed *= slower);
        }
    }

    /// How many convex regions the laws have, and how many settings the gearbox has.
    pub fn regions_and_gears(&self) -> [f64; 2] {
        let count = |length: Option<usize>| length.unwrap_or(1) as f64;
        let pieces = count(
            self.speed_law.as_ref().map(|law| law.bands.len() << u8::from(law.swap_exponents)),
        );
        self.machine.as_ref().map_or([pieces, 1.0], |machine| {
            let [rpms, feeds] = [&machine.rpm_steps, &machine.feed_steps_mm_rev]
                .map(|steps| count(steps.as_ref().map(Vec::len)));
            [pieces * count(machine.power_curve.as_ref().map(Vec::len)), rpms * feeds]
        })
    }

    /// The parts that turning to a wanted life needs.
    pub fn shop(&self) -> Result<Shop<'_>, Fault> {
        let shop = self.shop_at_any_life()?;
        self.life_min.map(|_| shop).ok_or_else(|| spec::LIFE.fault(Problem::Missing))
    }

    /// The shop for a goal, and the price to make least.
    pub fn aimed_at(&self, goal: Goal) -> Result<(Shop<'_>, Price), Fault> {
        match self.costs.map(|costs| costs.price(goal)) {
            _ if goal == Goal::Output => Ok((self.shop()?, Price::CUTTING_TIME)),
            Some(price) if price.per_minute + price.per_edge > 0.0 => {
                Ok((self.shop_at_any_life()?, price))
            }
            Some(_) => Err(spec::MACHINE_RATE.fault(Problem::NothingCosts)),
            None => Err(Fault::new("setup.costs", Problem::Missing)),
        }
    }

    pub fn shop_at_any_life(&self) -> Result<Shop<'_>, Fault> {
        let lacking = [
            ("setup.machine", self.machine.is_none()),
            ("setup.speed_law", self.speed_law.is_none()),
        ];
        let first = lacking
            .into_iter()
            .find(|(_, lacks)| *lacks)
            .map_or(spec::FORCE_LAW.0, |(path, _)| path);
        self.shop_with(self.force_law.as_ref().ok_or_else(|| Fault::new(first, Problem::Missing))?)
    }

    pub fn shop_with<'a>(&'a self, force_law: &'a ForceLaw) -> Result<Shop<'a>, Fault> {
        let missing = |path: &'static str| Fault::new(path, Problem::Missing);
        Ok(Shop {
            machine: self.machine.as_ref().ok_or_else(|| missing("setup.machine"))?,
            speed_law: self.speed_law.as_ref().ok_or_else(|| missing("setup.speed_law"))?,
            force_law,
            life_min: self.life_min.unwrap_or(0.0),
            radial_force_law: self.radial_force_law.as_ref(),
            feed_force_law: self.feed_force_law.as_ref(),
            roughness_law: self.roughness_law.as_ref(),
            deflection: self.deflection.as_ref(),
            limits: &self.limits,
        })
    }
}

fn machine(fields: &mut Object) -> Result<Machine, Fault> {
    Ok(Machine {
        power_kw: fields.number(&spec::POWER)?,
        efficiency: fields.optional(&spec::EFFICIENCY)?,
        rpm_min: fields.optional(&spec::RPM_MIN)?,
        rpm_max: fields.optional(&spec::RPM_MAX)?,
        rpm_steps: fields.optional_numbers(&spec::RPM_STEPS, spec::MOST_STEPS)?,
        feed_min_mm_rev: fields.optional(&spec::FEED_MIN)?,
        feed_max_mm_rev: fields.optional(&spec::FEED_MAX)?,
        feed_steps_mm_rev: fields.optional_numbers(&spec::FEED_STEPS, spec::MOST_STEPS)?,
        max_torque_nm: fields.optional(&spec::TORQUE)?,
        power_curve: fields.optional_list(&spec::CURVE, |_, point| {
            read::pair([&spec::CURVE_RPM, &spec::CURVE_POWER], point)
        })?,
        max_force_n: fields.optional(&spec::MACHINE_FORCE)?,
        max_feed_force_n: fields.optional(&spec::FEED_FORCE)?,
        max_feed_rate_mm_min: fields.optional(&spec::FEED_RATE)?,
        rapid_mm_min: fields.optional(&spec::RAPID)?,
    })
}

fn speed_law(fields: &mut Object) -> Result<SpeedLaw, Fault> {
    Ok(SpeedLaw {
        m: fields.number(&spec::M)?,
        k: fields.optional(&spec::K)?,
        swap_exponents: fields.flag("swap_exponents")?,
        bands: fields.objects(&spec::BANDS, band)?,
    })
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

fn force_law(
    fields: &mut Object,
    ForceSpecs(_, [c, x, y, n]): &ForceSpecs,
) -> Result<ForceLaw, Fault> {
    Ok(ForceLaw {
        c: fields.number(c)?,
        x: fields.number(x)?,
        y: fields.number(y)?,
        n: fields.number(n)?,
        power_divisor: None,
    })
}

fn hole_law(
    fields: &mut Object,
    HoleSpecs(_, [c, q, x, y, k]): &HoleSpecs,
) -> Result<HoleLaw, Fault> {
    Ok(HoleLaw {
        c: fields.number(c)?,
        q: fields.optional(q)?.unwrap_or(0.0),
        x: fields.number(x)?,
        y: fields.number(y)?,
        k: fields.optional(k)?.unwrap_or(1.0),
    })
}

fn deflection(fields: &mut Object) -> Result<Deflection, Fault> {
    let support = fields.choice("support", Support::NAMES)?;
    Ok(Deflection {
        support,
        length_mm: fields.number(&spec::SPAN)?,
        diameter_mm: match support {
            Support::BoringBar => Some(fields.number(&spec::BEAM_DIAMETER)?),
            _ => fields.optional(&spec::BEAM_DIAMETER)?,
        },
        modulus_gpa: fields.optional(&spec::MODULUS)?,
        tolerance_mm: fields.number(&spec::TOLERANCE)?,
    })
}

fn limits(fields: &mut Object) -> Result<Limits, Fault> {
    Ok(Limits {
        min_feed_mm_rev: fields.optional(&spec::INSERT_FEED_MIN)?,
        max_feed_mm_rev: fields.optional(&spec::INSERT_FEED)?,
        min_depth_mm: fields.optional(&spec::INSERT_DEPTH_MIN)?,
        max_depth_mm: fields.optional(&spec::INSERT_DEPTH)?,
        max_force_n: fields.optional(&spec::MAX_FORCE)?,
        min_speed_m_min: fields.optional(&spec::SPEED_MIN)?,
        sensible_speed_m_min: fields.optional(&spec::SENSIBLE_SPEED)?,
        max_speed_m_min: fields.optional(&spec::SPEED_MAX)?,
        nose_radius_mm: fields.optional(&spec::NOSE_RADIUS)?,
        max_rz_um: fields.optional(&spec::RZ)?,
        max_ra_um: fields.optional(&spec::RA)?,
    })
}

fn costs(fields: &mut Object) -> Result<Costs, Fault> {
    Ok(Costs {
        machine_per_min: fields.number(&spec::MACHINE_RATE)?,
        edge: fields.number(&spec::EDGE_COST)?,
        tool_change_min: fields.number(&spec::TOOL_CHANGE)?,
    })
}
