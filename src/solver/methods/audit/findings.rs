//! What is wrong with a program's cuts.

use std::collections::BTreeMap;

use super::{Chip, Cutting, Kind, Laws, Load, Motion, Step, Tool};
use crate::solver::model::Limit;

/// A spike is this many times as deep as the cut before it, and deeper by at least this much (mm)
/// more than the nose's radius, which every corner keeps.
const SPIKE: [f64; 2] = [3.0, 1.0];
/// It lies within this length (mm) of its move's end.
const SPIKE_LENGTH: f64 = 2.0;
/// What an earlier nose left in a corner may overload a tool by this section (mm²), for a turn or so.
const CORNER: f64 = 0.5;
/// Life changes about five times as fast as any other load, so it may be this many times too short.
const WEAR: f64 = 1.1;
/// And this many, in a move of fewer turns than this.
const BRIEF_WEAR: f64 = 1.6;
const BRIEF_TURNS: f64 = 3.0;
/// A value within this ratio of a floor is on it.
const ON_FLOOR: f64 = 0.995;

/// The worst comes first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    RapidInMetal,
    /// With how far (mm) the tip goes past the jaws' face.
    IntoChuck(f64),
    SpindleOff,
    NoFeed,
    NoCap,
    /// With the load ÷ the limit.
    Limit(Limit, f64),
    /// With the depths before it and in it.
    Spike([f64; 2]),
    /// With the floor, the value, and the least that it may be.
    Rubbing(Limit, [f64; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Finding {
    /// From 0.
    pub line: usize,
    pub trouble: Trouble,
}

impl Trouble {
    /// Answers carry these names, so they never change.
    pub fn code(self) -> &'static str {
        self.rank().1
    }

    fn rank(self) -> (u8, &'static str, f64) {
        match self {
            Self::RapidInMetal => (0, "rapid_in_metal", 0.0),
            Self::IntoChuck(_) => (1, "into_chuck", 0.0),
            Self::SpindleOff => (2, "spindle_off", 0.0),
            Self::NoFeed => (3, "no_feed", 0.0),
            Self::NoCap => (4, "no_cap", 0.0),
            // A short life spoils an edge, and any other overload may break it.
            Self::Limit(Limit::Life, share) => (7, "limit_broken", share),
            Self::Limit(_, share) => (5, "limit_broken", share),
            Self::Spike([_, depth]) => (6, "shoulder_spike", depth),
            Self::Rubbing(_, [value, least]) => (8, "rubbing", least / value),
        }
    }

    /// Whether it would stop or damage the machine, and not only wear a tool.
    pub fn is_crash(self) -> bool {
        self.rank().0 <= 3
    }
}

/// The depths before and in a spike at the end of a finishing move, and where its chips start.
fn spike(step: &Step, chips: &[Chip], nose: f64) -> Option<(usize, [f64; 2])> {
    let is_before = |chip: &Chip| (1.0 - chip.shares[0]) * step.length() > SPIKE_LENGTH;
    let start = chips.partition_point(is_before);
    let before = chips[..start].last().filter(|chip| chip.finishes)?.depth;
    let depth = chips[start..].iter().map(|chip| chip.depth).reduce(f64::max)?;
    (depth > SPIKE[0] * before && depth > before + SPIKE[1] + nose)
        .then_some((start, [before, depth]))
}

/// `loads` are those of the chips, and `jaws` is the position of their face.
pub fn findings(
    steps: &[Step],
    tools: &BTreeMap<u32, Tool>,
    (cutting, loads): (&Cutting, &[Option<Load>]),
    laws: &Laws,
    jaws: Option<f64>,
) -> Vec<Finding> {
    let mut found = Vec::from_iter(
        cutting.crashes.iter().map(|&index| (steps[index].line, Trouble::RapidInMetal)),
    );
    // A missing word is reported where it is first missed.
    let (mut missing, mut too_fast, mut excess) = ([false; 3], 0.0, 0.0);
    for (index, step) in steps.iter().enumerate() {
        let own = cutting.of_steps(index..index + 1);
        let (chips, loads) = (&cutting.chips[own.clone()], &loads[own]);
        let kind = tools.get(&step.tool).map_or(Kind::Other, |tool| tool.kind);
        let mut report = |trouble| found.push((step.line, trouble));
        let past =
            jaws.map(|jaws| step.to[0] - jaws).filter(|&past| past > 0.0 && !kind.is_inside());
        past.filter(|_| step.to[1] != Step::AWAY[1] && step.from != step.to)
            .into_iter()
            .for_each(|past| report(Trouble::IntoChuck(past)));

        let (speed, is_fed) = (step.speed, matches!(step.motion, Motion::Feed | Motion::Thread));
        let lacks = [
            (!speed.is_on || speed.value == 0.0, !chips.is_empty(), Trouble::SpindleOff),
            (step.feed.value == 0.0, is_fed, Trouble::NoFeed),
            (speed.of_surface && speed.is_on && speed.cap.is_none(), true, Trouble::NoCap),
        ];
        for (was_missed, (is_missing, matters, trouble)) in missing.iter_mut().zip(lacks) {
            if is_missing && matters && !*was_missed {
                report(trouble);
            }
            *was_missed = is_missing && (matters || *was_missed);
        }
        if is_fed
            && !speed.of_surface
            && speed.value > laws.top_rpm
            && std::mem::replace(&mut too_fast, speed.value) != speed.value
        {
            report(Trouble::Limit(Limit::RpmMax, speed.value / laws.top_rpm));
        }

        let nose = tools.get(&step.tool).filter(|_| kind.has_nose());
        let spike = nose.and_then(|tool| spike(step, chips, tool.size));
        spike.into_iter().for_each(|(_, depths)| report(Trouble::Spike(depths)));
        let before = spike.map_or(loads.len(), |own| own.0);
        let known = chips[..before].iter().zip(loads);
        let known = Vec::from_iter(known.filter_map(|(chip, load)| Some((chip, load.as_ref()?))));
        overload(step, &known, &mut excess)
            .or_else(|| short_life(step, &known))
            .into_iter()
            .for_each(&mut report);
        rubbing(step, chips, loads, laws).into_iter().for_each(report);
    }
    // A line that is run many times counts once, at its worst.
    found.sort_by(|a, b| {
        (a.1.rank().0, a.0).cmp(&(b.1.rank().0, b.0)).then(b.1.rank().2.total_cmp(&a.1.rank().2))
    });
    found.dedup_by_key(|own| (own.1.rank().0, own.0));
    found.sort_by(|a, b| {
        a.1.rank().0.cmp(&b.1.rank().0).then(b.1.rank().2.total_cmp(&a.1.rank().2))
    });
    found.into_iter().map(|(line, trouble)| Finding { line, trouble }).collect()
}

/// `excess` is the section (mm²) that has been too much, in the overload that is going on.
fn overload(step: &Step, known: &[(&Chip, &Load)], excess: &mut f64) -> Option<Trouble> {
    if known.is_empty() {
        *excess = 0.0;
    }
    let counts = |&&(chip, load): &&(&Chip, &Load)| {
        let (share, is_over) = (load.worst.1, load.worst.1 > Load::OVER);
        let more = (1.0 - share.recip()) * chip.depth * chip.length(step);
        *excess = if is_over { *excess + more } else { 0.0 };
        is_over && (!load.is_of_depth || *excess > CORNER)
    };
    let worst = known.iter().filter(counts).map(|own| own.1.worst);
    worst.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(limit, share)| Trouble::Limit(limit, share))
}

/// Wear adds up, so a move counts by its mean.
fn short_life(step: &Step, known: &[(&Chip, &Load)]) -> Option<Trouble> {
    let sum = |of: fn(&Load) -> f64| known.iter().map(|own| of(own.1)).sum::<f64>();
    let wear = sum(|load| load.wear * load.minutes) / sum(|load| load.minutes);
    let is_brief = known.iter().map(|(chip, load)| chip.length(step) / load.cut.feed).sum::<f64>()
        < BRIEF_TURNS;
    (wear > if is_brief { BRIEF_WEAR } else { WEAR }).then_some(Trouble::Limit(Limit::Life, wear))
}

/// Every cut runs out to nothing, so only a long one counts, at its heaviest.
fn rubbing(step: &Step, chips: &[Chip], loads: &[Option<Load>], laws: &Laws) -> Option<Trouble> {
    let length: f64 = chips.iter().map(|chip| chip.length(step)).sum();
    let limits = laws.limits(step.tool).filter(|_| length > SPIKE_LENGTH)?;
    let most = |of: fn(&Load) -> f64| loads.iter().flatten().map(of).reduce(f64::max);
    let floors = [
        (Limit::InsertFeedMin, most(|own| own.cut.feed), limits.min_feed_mm_rev),
        (Limit::InsertDepthMin, most(|own| own.cut.depth), limits.min_depth_mm),
    ];
    floors.into_iter().find_map(|(limit, value, least)| {
        (value? < ON_FLOOR * least?).then_some(Trouble::Rubbing(limit, [value?, least?]))
    })
}
