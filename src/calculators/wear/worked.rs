//! The worked solution of a plan over wear.

use super::Planned;
use crate::job::Setup;
use crate::kit::worked::Formula::Number;
use crate::kit::worked::words::*;
use crate::kit::worked::{Cutting, Solution};

impl Planned {
    pub(super) fn worked(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        let (course, wear, costs) = (&self.plan.course, self.task.wear, setup.costs?);
        let (first, last) = (course.steps.first()?, course.steps.last()?);
        let cutting = Cutting::new(setup, first.mode)?;
        out.heading(FIRST_STEP, &[]);
        cutting.binding(out);
        cutting.speed_from_rpm(out);
        if setup.wear_rate_law.is_none() {
            cutting.life_from_speed(out);
        }
        cutting.power(
            out,
            cutting.force()?
                * (Number(1.0) + GROWTH.is(wear.force_growth) * WEAR.is(first.wear_mm)),
        );
        let share = (WEAR.is(first.wear_mm) / WEAR_LIMIT.is(wear.limit_mm))
            .pow(&(Number(1.0) / WEAR_EXPONENT.is(wear.exponent)));
        let time = out.step(STEP_TIME.is(first.time_min), cutting.life() * share);
        out.step(
            STEP_PARTS.is(first.parts),
            time * cutting.n() * cutting.s() / LENGTH.is(self.task.length_mm),
        );

        out.heading(TIME_AND_COST, &[]);
        out.say(OTHER_STEPS, &[]);
        let all_time = EDGE_TIME.is(last.time_min) + CHANGE_TIME.is(costs.tool_change_min);
        let time = out.step(PART_TIME.is(course.time_min), all_time / PARTS.is(last.parts));
        out.step(
            COST.is(course.cost),
            RATE.is(costs.machine_per_min) * time + EDGE_COST.is(costs.edge) / PARTS.is(last.parts),
        );
        Some(())
    }
}
