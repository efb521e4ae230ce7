//! Two older ways to pick a mode, as paper A describes them. Both need a wanted life.

use super::ROUNDING;
use super::full_load::{at_life, fastest, life_speed, real_mode};
use crate::solver::model::{Cut, Limit, Mode, Monomial, Operation, Variable};

/// The handbook way: the whole depth, a chosen feed, speed from life, and then speed lowered to fit
/// the power and the spindle. On a gearbox, feed and rpm go down to the next step.
pub fn handbook(op: &Operation, depth: f64, feed: f64) -> Option<Mode> {
    let step_down = |steps: &[f64], value: f64| {
        let lower = steps.iter().rfind(|&&step| step <= value * (1.0 + ROUNDING));
        lower.or(steps.first()).copied().unwrap_or(value)
    };
    let cut = fastest(op, depth, step_down(&op.feed_steps, feed));
    let top = op.bounds.iter().find(|bound| bound.limit == Limit::RpmMax);
    let speed = cut.speed / top.map_or(1.0, |top| top.load.at(cut.ln()).max(1.0));
    let per_rpm = op.speed_per_rpm()?;
    real_mode(op, Cut { speed: step_down(&op.rpm_steps, speed / per_rpm) * per_rpm, ..cut }).ok()
}

/// Kronenberg's way: power and life both used up through the area of the chip alone, whose depth is
/// always `slenderness` times its feed.
pub fn kronenberg(op: &Operation, slenderness: f64) -> Option<Mode> {
    op.pieces().iter().rev().find_map(|piece| {
        let power = op
            .power
            .with(Variable::Speed, life_speed(op, piece))
            .with(Variable::Depth, Monomial::FEED * slenderness);
        let root = power.solved_for(Variable::Feed, op.available_kw).at([0.0; 3]);
        let feed = root.min(piece.band_feeds().1);
        let (over, up_to) = piece.feeds_at(feed * slenderness);
        let fits = power.exponent(Variable::Feed) > 0.0 && feed > over && feed <= up_to;
        real_mode(op, at_life(op, feed * slenderness, feed)).ok().filter(|_| fits)
    })
}
