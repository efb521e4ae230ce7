//! The search for the feed or the rpm that all steps share.

use super::frontier::Choice;
use super::regions::{ON_IT, Region};
use crate::solver::methods::Progress;
use crate::solver::model::extent;

/// Marks closer than this have no stretch worth searching between them.
const SAME_MARK: f64 = 1e-9;
/// A bumpy range is also cut evenly, as a dip may lie far from any corner.
const EVEN_STRETCHES: u32 = 16;
/// A stretch is searched if the price at one of its ends is within this multiple of the best.
const PROMISING: f64 = 1.01;
/// (√5 − 1)/2: the share of a stretch that each round of golden section keeps.
const GOLDEN: f64 = 0.618_033_988_749_895;
/// The width, in logarithms, at which golden section ends: far finer than a machine can be set.
const NARROW: f64 = 1e-7;

/// The choice at each of these values of the shared variable.
pub fn try_each(values: &[f64], choose: &dyn Fn(f64) -> Choice, progress: Progress) -> Vec<Choice> {
    let mut choices = Vec::with_capacity(values.len());
    for (index, &value) in values.iter().enumerate() {
        choices.push(choose(value));
        progress.finished(index, values.len());
    }
    choices
}

/// The best choice for a stepless shared variable, which lies in every group's range.
pub fn search_shared(
    groups: &[Vec<Region>],
    axis: usize,
    choose: &dyn Fn(f64) -> Choice,
    progress: Progress,
) -> Choice {
    let range = |regions: &Vec<Region>| {
        extent(
            regions.iter().flat_map(|region| &region.shape.corners).map(|corner| corner.at[axis]),
        )
    };
    let (low, high) =
        groups.iter().map(range).fold((f64::MIN, f64::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1)));
    if low > high + ON_IT {
        return Choice::NONE;
    }
    // With one region to a group the price is convex. Bands and gear steps make it bumpy, and then
    // every stretch between the regions' corners is searched, the most promising first.
    let mut marks = vec![low, high];
    if groups.iter().any(|regions| regions.len() > 1) {
        marks.extend(
            groups
                .iter()
                .flatten()
                .flat_map(|region| &region.shape.corners)
                .map(|corner| corner.at[axis])
                .filter(|at| (low..high).contains(at)),
        );
        marks.extend(
            (1..EVEN_STRETCHES)
                .map(|i| low + (high - low) * f64::from(i) / f64::from(EVEN_STRETCHES)),
        );
        marks.sort_unstable_by(f64::total_cmp);
        marks.dedup_by(|a, b| *a - *b < SAME_MARK);
    }
    let tried = try_each(&marks, choose, progress.part(0, 2));
    let mut best = tried.iter().cloned().fold(Choice::NONE, Choice::better);
    let near = |choice: &Choice| {
        best.shortfall > 0.0 || (choice.shortfall == 0.0 && choice.price < best.price * PROMISING)
    };
    let stretches: Vec<_> = (1..marks.len())
        .filter(|&i| near(&tried[i - 1]) || near(&tried[i]))
        .map(|i| (marks[i - 1], marks[i]))
        .collect();
    for (index, &(mut low, mut high)) in stretches.iter().enumerate() {
        let inner = |low: f64, high: f64| low + GOLDEN * (high - low);
        let (mut left, mut right) = (choose(inner(high, low)), choose(inner(low, high)));
        while high - low > NARROW {
            if left.beats(&right) {
                high = inner(low, high);
                (left, right) = (choose(inner(high, low)), left);
            } else {
                low = inner(high, low);
                (left, right) = (right, choose(inner(low, high)));
            }
        }
        best = best.better(left).better(right);
        progress.part(1, 2).finished(index, stretches.len());
    }
    best
}
