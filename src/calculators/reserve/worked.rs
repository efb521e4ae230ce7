//! The worked solution of a reserve of life.

use super::Reserve;
use crate::job::Setup;
use crate::kit::worked::Formula::Number;
use crate::kit::worked::words::*;
use crate::kit::worked::{Cutting, Solution};

impl Reserve {
    pub(super) fn worked(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        let cutting = Cutting::new(setup, self.ways[0].1)?;
        out.heading(MODE, &[]);
        cutting.all(out, false, false)?;

        out.heading(SPENDING, &[]);
        let ([m, x, y], sensitivity) = (cutting.exponents(), self.law.sensitivity());
        let exponents = [m.clone() / x.clone(), m.clone() / y.clone(), m.clone()];
        let (in_band, across) = (sensitivity.factors(self.ratio), self.law.each_alone(self.ratio));
        for (index, symbol) in [DEPTH_GAIN, FEED_GAIN, SPEED_GAIN].into_iter().enumerate().rev() {
            let Some(factor) = in_band[index] else { continue };
            out.step(symbol.is(factor), RATIO.is(self.ratio).pow(&exponents[index]));
            if across[index].is_none_or(|real| (real / factor - 1.0).abs() > 1e-6) {
                out.say(OTHER_BAND, &[]);
            }
        }
        let [depth, feed, speed] = self.task.changes_percent?;
        let terms = SPEED_CHANGE.is(speed) + y * FEED_CHANGE.is(feed) + x * DEPTH_CHANGE.is(depth);
        out.step(
            LIFE_CHANGE.is(sensitivity.linear([depth, feed, speed]).iter().sum()),
            Number(-1.0) * (terms / m),
        );
        Some(())
    }
}
