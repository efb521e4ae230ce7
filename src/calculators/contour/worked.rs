//! The worked solution of a plan along a contour.

use super::AlongContour;
use crate::job::Setup;
use crate::kit::worked::words::*;
use crate::kit::worked::{Cutting, Solution};
use crate::solver::model::Quantity;

impl AlongContour {
    pub(super) fn worked(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        let run = &self.runs[self.chosen];
        let (plan, rows) =
            (run.plan.as_ref().ok()?, run.curves.iter().flatten().filter(|row| !row.air));
        let deepest = rows.max_by(|a, b| a.mode.depth_mm.total_cmp(&b.mode.depth_mm))?;
        out.heading(
            DEEPEST,
            &[&deepest.pass.to_string(), &out.locale.setting(deepest.l_mm, Quantity::Length)],
        );
        Cutting::new(setup, deepest.mode)?.all(out, false, false)?;

        out.heading(TIME_AND_COST, &[]);
        out.say(INTEGRAL, &[]);
        let passes: f64 = plan.passes.iter().map(|pass| pass.totals.time_min).sum();
        let returns = (plan.totals.time_min - passes).max(0.0);
        out.step(
            PART_TIME.is(plan.totals.time_min),
            PASSES_TIME.is(passes) + IDLE_TIME.is(returns),
        );
        Some(())
    }
}
