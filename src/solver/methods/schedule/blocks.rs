//! Splits a cut into stretches of one feed and rpm, each safe at its worst point.

use super::super::best_mode;
use super::{Conditions, Pass};
use crate::solver::model::{Bound, Cut, LEAST_DEPTH, Limit, Monomial, Operation, Slice, tidy};

/// A cut is looked at in about this many steps.
const STEPS: f64 = 120.0;
/// A value this share of a unit short of one that can be written is that one.
const ROUNDING_UP: f64 = 1e-6;
/// Units from the feed rounded down, in the order tried: ever less, and last the feed rounded up.
const FEED_OFFSETS: [f64; 5] = [0.0, -3.0, -20.0, -150.0, 1.0];

/// The smallest steps that a program can state, in mm and mm/rev.
#[derive(Clone, Copy, Debug)]
pub struct Resolution {
    pub length: f64,
    pub feed: f64,
}

/// Some stretch of the plan has no one feed and rpm that hold within the limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unsafe;

/// A feed and an rpm that a program can state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub feed: f64,
    pub rpm: f64,
}

/// The extremes over some steps, and the plan's time for them.
#[derive(Clone, Copy)]
struct Extremes {
    depth: f64,
    diameters: [f64; 2],
    feed: f64,
    rpm: f64,
    length: f64,
    minutes: f64,
}

impl Extremes {
    fn with(self, other: Self) -> Self {
        Self {
            depth: self.depth.max(other.depth),
            diameters: [
                self.diameters[0].min(other.diameters[0]),
                self.diameters[1].max(other.diameters[1]),
            ],
            feed: self.feed.max(other.feed),
            rpm: self.rpm.max(other.rpm),
            length: self.length + other.length,
            minutes: self.minutes + other.minutes,
        }
    }
}

/// The steps of each cut of a pass with their settings. A setting is kept for as long as it takes
/// at most `tolerance` more time than the plan; on a gearbox, for the whole pass.
pub fn settings(
    on: &Conditions,
    pass: &Pass,
    tolerance: f64,
    resolution: Resolution,
) -> Result<Vec<Vec<(Slice, Setting)>>, Unsafe> {
    let (mut modes, mut steps) = (pass.modes(on), Vec::new());
    let whole: f64 = pass.fed().map(Slice::length).sum();
    for (cut, slice) in pass
        .cuts
        .iter()
        .enumerate()
        .flat_map(|(i, cut)| pass.slices[cut.clone()].iter().map(move |s| (i, s)))
    {
        let uniform =
            slice.depth(0.0) == slice.depth(1.0) && slice.diameter(0.0) == slice.diameter(1.0);
        let count = if uniform { 1.0 } else { (STEPS * slice.length() / whole).ceil() };
        for step in (0..count as u32)
            .map(|i| slice.between([f64::from(i) / count, f64::from(i + 1) / count]))
        {
            let mode = modes(&step, 0.5).map_err(|_| Unsafe)?;
            // The true diameters, whatever the plan took its rpm from.
            let ends = [step.diameter(0.0), step.diameter(1.0)];
            let extremes = Extremes {
                depth: step.greatest_depth().max(LEAST_DEPTH),
                diameters: [ends[0].min(ends[1]), ends[0].max(ends[1])],
                feed: mode.feed_mm_rev,
                rpm: mode.rpm.ok_or(Unsafe)?,
                length: step.length(),
                minutes: mode.minutes_over(step.length()).ok_or(Unsafe)?,
            };
            steps.push((cut, step, extremes));
        }
    }

    let mut cuts = vec![Vec::new(); pass.cuts.len()];
    let mut rest = steps.as_slice();
    while let Some((_, _, first)) = rest.first() {
        let mut all = *first;
        let (mut count, mut setting) = (1, safe_setting(on, pass, all, resolution).ok_or(Unsafe)?);
        for (_, _, next) in &rest[1..] {
            all = all.with(*next);
            match safe_setting(on, pass, all, resolution) {
                Some(wider)
                    if on.is_geared()
                        || all.length / (wider.feed * wider.rpm)
                            <= all.minutes * (1.0 + tolerance)
                        // Rounding alone may cost more than the tolerance, and then a new block gains nothing.
                        || (wider == setting && safe_setting(on, pass, *next, resolution) == Some(setting)) =>
                {
                    (count, setting) = (count + 1, wider);
                }
                None if on.is_geared() => return Err(Unsafe),
                _ => break,
            }
        }
        rest[..count].iter().for_each(|&(cut, step, _)| cuts[cut].push((step, setting)));
        rest = &rest[count..];
    }
    Ok(cuts)
}

/// The best setting that breaks no limit at the greatest depth, on any of the diameters, as it will
/// be written. For a paper's strategy it is no faster than that strategy's own.
fn safe_setting(
    on: &Conditions,
    pass: &Pass,
    over: Extremes,
    resolution: Resolution,
) -> Option<Setting> {
    // Rounded coordinates may make the cut this much deeper and wider.
    let (depth, [least, greatest]) = (over.depth + resolution.length, over.diameters);
    let mut op =
        Operation::across(on.shop_for(pass.finishing), least, greatest + resolution.length);
    // The plan has answered for the depth itself.
    op.bounds.retain(|bound| {
        !matches!(bound.limit, Limit::InsertDepth | Limit::InsertDepthMin | Limit::Radius)
    });
    let per_rpm = op.speed_per_rpm()?;
    if !pass.steering.is_ours() {
        op.bounds.push(Bound::new(Limit::FeedMax, Monomial::FEED, over.feed));
        op.bounds.push(Bound::new(Limit::RpmMax, op.rpm?, over.rpm));
    }
    // The values that can be written near a wanted one. A slower cut can take more force, so rounding
    // rpm down may call for a little less feed as well.
    let around = |value: f64, unit: f64, geared: bool, offsets: &'static [f64]| {
        let below = (value / unit + ROUNDING_UP).floor();
        offsets
            .iter()
            .map(move |offset| if geared { value } else { tidy((below + offset) * unit) })
            .filter(|&value| value > 0.0)
    };
    let best = best_mode::best(&op, Some(depth), on.price).ok()??;
    around(best.feed_mm_rev, resolution.feed, !op.feed_steps.is_empty(), &FEED_OFFSETS).find_map(
        |feed| {
            op.feed_steps = vec![feed];
            let rpm = best_mode::best(&op, Some(depth), on.price).ok()??.rpm?;
            let holds =
                |&rpm: &f64| op.mode(Cut { depth, feed, speed: rpm * per_rpm }).broken.is_empty();
            around(rpm, 1.0, !op.rpm_steps.is_empty(), &[0.0, 1.0])
                .find(holds)
                .map(|rpm| Setting { feed, rpm })
        },
    )
}
