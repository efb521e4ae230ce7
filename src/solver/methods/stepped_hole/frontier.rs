//! The best number of holes for a tool to last, given what each group of steps can do.
//!
//! A group's modes are straight segments in the plane of ln holes and ln minutes. Between the ends of
//! all the segments, the price is a sum of exponentials of straight lines, and so is convex.

use super::super::Progress;
use crate::solver::model::{Price, extent, lerp};

/// Logarithms of holes that are closer than this differ only by rounding.
const SLACK: f64 = 1e-9;
/// Prices within this share tie, and then the first is kept.
const TIE: f64 = 1e-12;
/// A step in ln holes shorter than this ends the search of a stretch.
const CONVERGED: f64 = 1e-12;
/// Halving alone would converge in fewer, so this is only a guard.
const MOST_ROUNDS: usize = 100;
/// In a wider stretch of ln holes, Newton's steps would crawl along an exponential.
const NEWTON_WIDTH: f64 = 2.0;

/// Logarithms of holes and minutes, and the mode that gives them.
#[derive(Clone, Copy, Debug)]
pub struct End {
    pub holes: f64,
    pub minutes: f64,
    pub at: [f64; 3],
}

/// With its ends in order of rising holes.
#[derive(Clone, Copy, Debug)]
pub struct Segment([End; 2]);

#[derive(Clone, Debug)]
pub struct Choice {
    /// How far the groups are from agreeing on a number of holes. Zero for a real choice.
    pub shortfall: f64,
    pub price: f64,
    /// A mode for each group, if it is a real choice.
    pub points: Vec<[f64; 3]>,
}

impl Choice {
    pub const NONE: Self =
        Self { shortfall: f64::INFINITY, price: f64::INFINITY, points: Vec::new() };

    pub fn beats(&self, other: &Self) -> bool {
        (self.shortfall, self.price) < (other.shortfall, other.price)
    }

    pub fn better(self, other: Self) -> Self {
        if other.beats(&self) { other } else { self }
    }
}

impl Segment {
    pub fn new(a: End, b: End) -> Self {
        if (a.holes - b.holes).abs() < SLACK {
            Self([if a.minutes < b.minutes { a } else { b }; 2])
        } else {
            Self(if a.holes < b.holes { [a, b] } else { [b, a] })
        }
    }

    fn spans(&self, [from, to]: [f64; 2]) -> bool {
        self.0[0].holes <= from + SLACK && self.0[1].holes >= to - SLACK
    }

    fn share(&self, holes: f64) -> f64 {
        ((holes - self.0[0].holes) / (self.0[1].holes - self.0[0].holes).max(SLACK)).clamp(0.0, 1.0)
    }

    fn minutes(&self, holes: f64) -> f64 {
        lerp(self.0.map(|end| end.minutes), self.share(holes))
    }

    fn slope(&self) -> f64 {
        (self.0[1].minutes - self.0[0].minutes) / (self.0[1].holes - self.0[0].holes).max(SLACK)
    }
}

/// Where a group may outlast the tool, a mode also serves every smaller number of holes. Modes that
/// are both slower and shorter-lived than another are dropped.
fn or_longer(segments: Vec<Segment>, least: f64) -> Vec<Segment> {
    let mut front: Vec<End> = Vec::new();
    let beats = |a: &End, holes: f64, minutes: f64| a.holes >= holes && a.minutes <= minutes;
    for end in segments.iter().flat_map(|segment| segment.0) {
        if !front.iter().any(|kept| beats(kept, end.holes, end.minutes)) {
            front.retain(|kept| !beats(&end, kept.holes, kept.minutes));
            front.push(end);
        }
    }
    let useful = |Segment([low, high]): &Segment| {
        !front.iter().any(|kept| beats(kept, high.holes, low.minutes.min(high.minutes)))
    };
    let levels = front.iter().map(|&end| Segment([End { holes: least, ..end }, end]));
    segments.iter().copied().filter(useful).chain(levels).collect()
}

/// `exactly` is whether every group must last just that number of holes, not at least it.
pub fn choose(
    mut groups: Vec<Vec<Segment>>,
    exactly: bool,
    price: Price,
    progress: Progress,
) -> Choice {
    if groups.iter().any(Vec::is_empty) {
        return Choice::NONE;
    }
    let range = |segments: &Vec<Segment>| {
        extent(segments.iter().flat_map(|segment| segment.0).map(|end| end.holes))
    };
    if !exactly {
        let least = groups.iter().map(|segments| range(segments).0).fold(f64::MAX, f64::min) - 1.0;
        groups = groups.into_iter().map(|segments| or_longer(segments, least)).collect();
    }
    let (low, high) =
        groups.iter().map(range).fold((f64::MIN, f64::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1)));
    if low > high + SLACK {
        return Choice { shortfall: low - high, ..Choice::NONE };
    }
    let mut marks: Vec<_> = groups
        .iter()
        .flatten()
        .flat_map(|segment| segment.0)
        .map(|end| end.holes)
        .filter(|holes| (low - SLACK..=high + SLACK).contains(holes))
        .collect();
    marks.sort_unstable_by(f64::total_cmp);
    marks.dedup_by(|a, b| *a - *b < SLACK / 2.0);

    let (mut best, mut chosen) = (Choice::NONE, Vec::with_capacity(groups.len()));
    let stretches = marks
        .windows(2)
        .flat_map(|pair| [([pair[0], pair[1]], pair[0]), ([pair[0], pair[1]], pair[1])]);
    // Segments of one group may cross within a stretch, so the quickest at each of its ends is tried.
    let trials = marks.iter().map(|&mark| ([mark; 2], mark)).chain(stretches);
    for (index, (stretch, judged_at)) in trials.enumerate() {
        progress.finished(index, 3 * marks.len());
        let quickest = |segments: &Vec<Segment>| {
            segments
                .iter()
                .filter(|segment| segment.spans(stretch))
                .map(|s| (s.minutes(judged_at), *s))
                .reduce(|a, b| if b.0 < a.0 { b } else { a })
        };
        chosen.clear();
        chosen.extend(groups.iter().map_while(quickest).map(|(_, segment)| segment));
        if let Some((holes, total)) =
            (chosen.len() == groups.len()).then(|| least_on(&chosen, stretch, price)).flatten()
            && total < best.price * (1.0 - TIE)
        {
            let point = |segment: &Segment| {
                std::array::from_fn(|i| lerp(segment.0.map(|end| end.at[i]), segment.share(holes)))
            };
            best =
                Choice { shortfall: 0.0, price: total, points: chosen.iter().map(point).collect() };
        }
    }
    best
}

/// The holes and price at a single point, or at the minimum inside a stretch if it has one there.
fn least_on(chosen: &[Segment], [mut low, mut high]: [f64; 2], price: Price) -> Option<(f64, f64)> {
    // The price, and its first and second derivatives.
    let at = |holes: f64| {
        let edges = price.per_edge * (-holes).exp();
        chosen.iter().fold([edges, -edges, edges], |[sum, slope, bend], segment| {
            let (own, p) = (price.per_minute * segment.minutes(holes).exp(), segment.slope());
            [sum + own, slope + own * p, bend + own * p * p]
        })
    };
    if low < high && (at(high)[1] <= 0.0 || at(low)[1] >= 0.0) {
        return None;
    }
    let mut holes = (low + high) / 2.0;
    for _ in 0..MOST_ROUNDS {
        let [total, slope, bend] = at(holes);
        *(if slope < 0.0 { &mut low } else { &mut high }) = holes;
        // Newton's step where it is safe, and halving elsewhere.
        let next = Some(holes - slope / bend)
            .filter(|next| (low..=high).contains(next) && high - low < NEWTON_WIDTH)
            .unwrap_or((low + high) / 2.0);
        if (next - holes).abs() < CONVERGED {
            return Some((holes, total));
        }
        holes = next;
    }
    Some((holes, at(holes)[0]))
}
