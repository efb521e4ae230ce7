//! The ways of a round nose's tip, on the part and on the stock.

use super::CLEARANCE;
use super::turning::{Tips, Turning};
use crate::solver::model::{Face, Skyline};

/// A bar backs off by at most this share of its hole's radius, so that its back stays clear.
const BACK_OFF: f64 = 0.1;
/// No main edge reaches further (mm) ahead of its tip.
pub(super) const FAR_AHEAD: f64 = 15.0;

impl Turning<'_> {
    /// The line with the stock that stands past the part's end.
    pub(super) fn walled(&self, line: &Skyline, length: f64) -> Skyline {
        let ([end, last], nose) = (line.last(), self.nose(false).max(self.nose(true)));
        // The tool leaves a tall wall straight up, and does not roll over its edge.
        let is_tall = self.on.work.beyond - last >= nose && self.reach.leading_edge().is_none();
        let beyond = self.on.work.beyond
            + if is_tall { nose + self.on.left_for_finish() + CLEARANCE } else { 0.0 };
        line.points().iter().copied().chain([[end, beyond], [end + length, beyond]]).collect()
    }

    pub(super) fn tips(&self, finishing: bool) -> Tips {
        let (work, nose) = (self.on.work, self.nose(finishing));
        let past = 2.0 * self.nose(false).max(self.nose(true)) + CLEARANCE;
        let (front, end) = work.extent();
        let reached = self.walled(&work.reached(), past);
        let part = reached.tip_path(nose);
        // The main edge meets a step of the stock over its whole height, before the nose rolls up it.
        let beyond = [[end, work.beyond], [end + past, work.beyond]];
        let real = Skyline::from_iter(work.stock().points().iter().copied().chain(beyond));
        let mut stock = real.tip_path(nose).upper(&real).over([front, end + past]);
        let mut start = front;
        if let Some(slope) = self.reach.leading_edge() {
            let low = part.bottom();
            start -= (stock.top() - low) / slope;
            let faced = [[start, low], [front, low]].into_iter().chain(stock.points().to_vec());
            stock = Skyline::from_iter(faced).foreshadowed(slope);
        }
        let top = work.top_of_stock().max(work.beyond);
        let gap = if work.face == Face::Bore { CLEARANCE.min(-BACK_OFF * top) } else { CLEARANCE };
        // A bar comes in across the face, which its leading edge must clear.
        let leads = work.face == Face::Bore && start < front;
        let gate = if leads { start.min(front - FAR_AHEAD) } else { start };
        let gaps = [nose, nose + self.on.left_for_finish()];
        let offsets = gaps
            .iter()
            .flat_map(|gap| self.radii.iter().flat_map(move |own| [own + gap, own - gap]));
        Tips {
            nose,
            part: part.over([start, end + past]),
            reached,
            stock,
            gate: [gate - self.approach(), top + gap],
            radii: offsets.chain(gaps).filter(|&own| own > 0.0).collect(),
        }
    }
}
