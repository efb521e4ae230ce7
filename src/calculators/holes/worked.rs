//! The worked solution of a hole tool.

use super::Holes;
use crate::job::Setup;
use crate::kit::worked::Formula::{Number, Pi};
use crate::kit::worked::words::*;
use crate::kit::worked::{Cutting, Solution};

impl Holes {
    pub(super) fn worked(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        let (answer, costs) = (self.cases[self.chosen].as_ref().ok()?, self.costs);
        out.say(SEARCHED, &[]);
        let mut minutes = IDLE_TIME.is(self.task.approach_min + self.task.overrun_min);
        for ((step, own), number) in answer.steps.iter().zip(&self.task.steps).zip(1..) {
            let cutting = Cutting::new(setup, step.mode)?;
            out.heading(HOLE_STEP, &[&number.to_string()]);
            cutting.binding(out);
            cutting.speed_from_rpm(out);
            cutting.life_from_speed(out);
            let time = out.step(
                CUTTING_TIME.at(number, step.time_min),
                LENGTH.is(own.length_mm) / (cutting.n() * cutting.s()),
            );
            out.step(PARTS.at(number, step.holes), cutting.life() / time.clone());
            if let Some(law) = setup.torque_law {
                let powers = cutting.d().pow(&QM.is(law.q))
                    * cutting.t().pow(&XM.is(law.x))
                    * cutting.s().pow(&YM.is(law.y));
                let torque = out.step(
                    TORQUE.is(step.mode.force_n * own.diameter_mm / 2000.0),
                    Number(10.0) * CM.is(law.c * law.k) * powers,
                );
                out.step(
                    POWER.is(step.mode.power_kw),
                    Pi * torque * cutting.n() / Number(30_000.0),
                );
            }
            minutes = minutes + time;
        }
        out.heading(TIME_AND_COST, &[]);
        let (weakest, number) =
            answer.steps.iter().zip(1..).min_by(|a, b| a.0.holes.total_cmp(&b.0.holes))?;
        let rate = || RATE.is(costs.machine_per_min);
        let per_edge = rate() * CHANGE_TIME.is(costs.tool_change_min) + EDGE_COST.is(costs.edge);
        out.step(
            COST.is(answer.cost),
            rate() * minutes + per_edge / PARTS.at(number, weakest.holes),
        );
        Some(())
    }
}
