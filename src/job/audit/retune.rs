//! A program with better feeds and speeds, which is read and cut again before it is given out.

use std::collections::HashSet;

use super::{Retune, Run, SetUp};
use crate::formats::gcode::{self, Action, Cause, Ran, Rewriter};
use crate::solver::methods::Progress;
use crate::solver::methods::audit::{Chip, Finding, Motion, Step, Stretch, Trouble, Tuner};
use crate::solver::model::{Price, distance};

/// A block finishes if it leaves this length (mm) of the part, or half of all that it cuts.
const FINISHED: f64 = 1.0;
/// The rounding of a split may move the path by this much (mm).
const SAME_PATH: f64 = 0.003;

pub struct Retuned {
    pub text: String,
    pub run: Run,
    /// For each line, the one of the given program that it is or was split from.
    pub sources: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotRetuned {
    /// The program or its stock is wrong, so no load can be trusted.
    Crashes,
    /// Only its start was cut.
    Endless,
    /// The result was read again, and was not the same path within the same limits.
    FailedCheck,
}

fn finishes(chips: &[Chip], steps: &[Step]) -> bool {
    let length = |chip: &Chip| chip.length(&steps[chip.step]);
    let finished: f64 = chips.iter().filter(|chip| chip.finishes).map(length).sum();
    finished > FINISHED.min(chips.iter().map(length).sum::<f64>() / 2.0)
}

impl SetUp {
    pub(super) fn retune(
        &self,
        text: &str,
        run: &Run,
        wish: Retune,
        price: Price,
        progress: Progress,
    ) -> Result<Retuned, NotRetuned> {
        if run.findings.iter().any(|own| own.trouble.is_crash()) {
            return Err(NotRetuned::Crashes);
        } else if run.reading.unread.as_ref().is_some_and(|own| own.cause == Cause::Endless) {
            return Err(NotRetuned::Endless);
        }
        let (steps, mut laws, passes) = (&run.reading.steps, self.laws(), run.reading.passes());
        let most_rise = wish.most_rise_percent.map_or(f64::INFINITY, |own| 1.0 + own / 100.0);
        let mut tuner = Tuner { laws: &mut laws, steps, price, most_rise };
        let mut writer = Rewriter::new(text, &run.reading);
        for (index, pass) in passes.iter().enumerate() {
            let stretch = |block: &Ran| {
                let chips = &run.cutting.chips[run.cutting.of_steps(block.steps.clone())];
                let is_free = pass.feed_is_free && (wish.finishing || !finishes(chips, steps));
                let feed = steps[block.steps.clone()].last().map(|step| step.feed);
                // A finished surface would show a change of feed.
                let may_split =
                    block.frame.is_some() && block.steps.len() == 1 && !finishes(chips, steps);
                Stretch { chips, feed: feed.unwrap_or_default(), is_free, may_split }
            };
            let blocks = &run.reading.blocks[pass.blocks.clone()];
            let is_fixed = blocks.iter().any(|own| own.action == Action::Fixed);
            let stretches = Vec::from_iter(blocks.iter().map(stretch));
            match tuner.tune(&stretches, pass.speed_is_free, blocks[0].units).filter(|_| !is_fixed)
            {
                Some(tuned) => writer.write(pass, Some(tuned.speed), &tuned.feeds),
                None => writer.write(pass, None, &[]),
            }
            progress.part(0, 3).finished(index, passes.len());
        }
        let (text, sources) = writer.finish();
        let mut reading = gcode::read(&text, self.dialect, progress.part(1, 3));
        reading.mirror();
        let retuned = Retuned { run: self.run(reading, progress.part(2, 3)), text, sources };
        let holds = retuned.keeps_path_of(run, wish.finishing) && retuned.adds_no_fault_to(run);
        if holds { Ok(retuned) } else { Err(NotRetuned::FailedCheck) }
    }
}

impl Retuned {
    /// Whether a line was put in, to split the one after it.
    pub fn is_added(&self, line: usize) -> bool {
        self.sources.get(line + 1) == Some(&self.sources[line])
    }

    /// Threads, and finished surfaces unless they were free, also keep their modes.
    fn keeps_path_of(&self, before: &Run, may_finish: bool) -> bool {
        let (old, mut new) = (&before.reading, self.run.reading.steps.iter());
        let is_same = |step: &Step, is_kept: bool, new: &mut std::slice::Iter<Step>| loop {
            let Some(own) = new.next() else { return false };
            let is_on_way =
                distance(step.from, own.to) + distance(own.to, step.to) < step.length() + SAME_PATH;
            if !self.is_added(own.line) {
                let keeps_modes = (own.feed, own.speed) == (step.feed, step.speed);
                return (own.to, own.arc, own.motion) == (step.to, step.arc, step.motion)
                    && (keeps_modes || !is_kept);
            } else if !is_on_way {
                return false;
            }
        };
        let blocks_hold = old.blocks.iter().all(|block| {
            let chips = &before.cutting.chips[before.cutting.of_steps(block.steps.clone())];
            let is_kept =
                block.action == Action::Fixed || (!may_finish && finishes(chips, &old.steps));
            old.steps[block.steps.clone()]
                .iter()
                .all(|step| is_same(step, is_kept && step.motion != Motion::Rapid, &mut new))
        });
        let causes = [old, &self.run.reading].map(|own| own.unread.as_ref().map(|own| &own.cause));
        blocks_hold && new.next().is_none() && causes[0] == causes[1]
    }

    fn adds_no_fault_to(&self, before: &Run) -> bool {
        // A spike may show as the overload that it is, once its move is split.
        let key = |own: &Finding, line: usize| match own.trouble {
            Trouble::Spike(_) | Trouble::Limit(..) => (line, ""),
            other => (line, other.code()),
        };
        let known = HashSet::<_>::from_iter(before.findings.iter().map(|own| key(own, own.line)));
        let is_known = |own: &Finding| known.contains(&key(own, self.sources[own.line]));
        self.run
            .findings
            .iter()
            .all(|own| is_known(own) || matches!(own.trouble, Trouble::Rubbing(..)))
    }
}
