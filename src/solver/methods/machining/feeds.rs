//! Splits a cut into blocks, each with one feed and long enough for the drive to settle in.

use std::ops::Range;

use super::loads::{Chip, Loads};
use super::{Spindle, Unsafe};
use crate::solver::model::SAME_LENGTH;

/// Of a block. It is a default of our own.
pub const LEAST_TURNS: f64 = 6.0;

#[derive(Clone, Copy, Debug)]
pub struct Block {
    /// Distances along the cut.
    pub span: [f64; 2],
    pub feed: f64,
    pub spindle: Spindle,
}

/// The chips of one cut, from air to air.
pub struct Stroke<'a> {
    pub chips: &'a [Chip],
    pub classes: &'a [usize],
    /// The distance at which each chip starts, and then the whole length.
    starts: Vec<f64>,
}

impl Block {
    fn length(&self) -> f64 {
        self.span[1] - self.span[0]
    }

    /// How much longer it must be.
    fn lacks(&self) -> f64 {
        LEAST_TURNS * self.feed - self.length()
    }
}

impl<'a> Stroke<'a> {
    pub fn new(chips: &'a [Chip], classes: &'a [usize]) -> Self {
        let mut starts = vec![0.0];
        chips.iter().for_each(|chip| starts.push(starts[starts.len() - 1] + chip.length()));
        Self { chips, classes, starts }
    }

    fn within(&self, [from, to]: [f64; 2]) -> Range<usize> {
        let first = self.starts[1..].partition_point(|&end| end < from + SAME_LENGTH);
        let end = self.starts.partition_point(|&start| start < to - SAME_LENGTH);
        first.min(end)..end.min(self.chips.len())
    }

    /// Each chip of a block, with the shares of its length that lie in it.
    pub fn pieces(&self, block: &Block) -> impl Iterator<Item = (usize, [f64; 2])> {
        self.within(block.span).map(|index| {
            let share = |at: f64| (at - self.starts[index]) / self.chips[index].length();
            (index, block.span.map(|at| share(at).clamp(0.0, 1.0)))
        })
    }

    fn classes_in(&self, span: [f64; 2]) -> Vec<usize> {
        let mut classes = self.classes[self.within(span)].to_vec();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    pub fn whole(&self, feed: f64, spindle: Spindle) -> Block {
        Block { span: [0.0, self.starts[self.chips.len()]], feed, spindle }
    }

    /// Feed follows the depth. A feed is kept for as long as that takes at most `tolerance` more
    /// time. `feeds` has that of each class.
    pub fn at_one_speed(
        &self,
        loads: &Loads,
        (spindle, feeds): (Spindle, &[f64]),
        tolerance: f64,
    ) -> Result<Vec<Block>, Unsafe> {
        let own = |index: usize| feeds[self.classes[index]];
        // The way in takes the feed of the first metal, and other idle ways that of the last.
        let mut kept = own(self.chips.iter().position(|chip| !chip.is_idle()).unwrap_or(0));
        let (mut blocks, mut turns) = (Vec::<Block>::new(), 0.0);
        for (index, chip) in self.chips.iter().enumerate() {
            kept = if chip.is_idle() { kept.min(own(index)) } else { own(index) };
            let span = [self.starts[index], self.starts[index + 1]];
            let mut next = Block { span, feed: kept, spindle };
            if let Some(last) = blocks.last_mut() {
                let feed = last.feed.min(next.feed);
                let is_cheap = (last.length() + next.length()) / feed
                    <= (turns + next.length() / next.feed) * (1.0 + tolerance);
                let taken = match is_cheap || (last.lacks() > 0.0 && next.feed <= last.feed) {
                    true => next.length(),
                    false => last.lacks().clamp(0.0, next.length()),
                };
                if taken > SAME_LENGTH {
                    turns += taken / next.feed;
                    (last.span[1], last.feed) = (last.span[1] + taken, feed);
                    next.span[0] = last.span[1];
                }
            }
            if next.length() > SAME_LENGTH {
                turns = next.length() / next.feed;
                blocks.push(next);
            }
        }
        lengthen_last(&mut blocks);
        for block in &mut blocks {
            block.feed =
                loads.feed(&self.classes_in(block.span), spindle, block.feed).ok_or(Unsafe)?;
        }
        blocks.dedup_by(|next, kept| {
            let is_same = next.feed == kept.feed;
            kept.span[1] = if is_same { next.span[1] } else { kept.span[1] };
            is_same
        });
        Ok(blocks)
    }

    /// Speed follows the depth too, but by no more than `rpm_per_min` over the time of a block.
    pub fn at_own_speeds(&self, loads: &Loads, rpm_per_min: f64) -> Result<Vec<Block>, Unsafe> {
        let at = |span, spindle| {
            let feed = loads.feed(&self.classes_in(span), spindle, f64::MAX).ok_or(Unsafe)?;
            Ok(Block { span, feed, spindle })
        };
        let best = |span| at(span, loads.spindle(&self.classes_in(span), true, true)?);
        let last_metal = self.chips.iter().rposition(|chip| !chip.is_idle()).unwrap_or(0);
        let (mut blocks, mut from) = (Vec::new(), 0.0);
        let whole = self.starts[self.chips.len()];
        for index in 0..last_metal {
            if !self.chips[index].is_idle() && self.classes[index] != self.classes[index + 1] {
                let block = best([from, self.starts[index + 1]])?;
                if block.lacks() <= 0.0 && whole - block.span[1] >= block.length() {
                    from = block.span[1];
                    blocks.push(block);
                }
            }
        }
        blocks.push(best([from, whole])?);
        let forth = (1..blocks.len()).map(|index| (index, index - 1));
        for (index, other) in forth.clone().chain(forth.rev().map(|(a, b)| (b, a))) {
            let [own, slower] = [index, other].map(|index| blocks[index].spindle.rpm_at(1.0));
            let minutes = |block: Block| block.length() / (block.feed * own);
            let shorter = minutes(blocks[index]).min(minutes(blocks[other]));
            let reached = (slower + rpm_per_min * shorter).floor();
            if own > reached {
                blocks[index] = at(blocks[index].span, Spindle::Rpm(reached))?;
            }
        }
        Ok(blocks)
    }
}

/// A short last block borrows from the one before, or joins it.
fn lengthen_last(blocks: &mut Vec<Block>) {
    let [.., before, last] = &mut blocks[..] else { return };
    let lacking = last.lacks();
    if lacking <= 0.0 {
        return;
    }
    if last.feed < before.feed && before.lacks() + lacking < 0.0 {
        before.span[1] -= lacking;
        last.span[0] -= lacking;
    } else {
        (before.span[1], before.feed) = (last.span[1], before.feed.min(last.feed));
        blocks.pop();
    }
}
