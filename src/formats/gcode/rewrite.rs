//! Writes other F and S words into a program, and leaves every other byte as it is.

use std::ops::Range;

use super::{Pass, Ran, Reading, lines};
use crate::formats::nc::words;
use crate::solver::methods::audit::{Motion, Step};
use crate::solver::model::Quantity;

/// Passes are given to it in their order, each once.
pub struct Rewriter<'a> {
    text: &'a str,
    lines: Vec<(usize, &'a str)>,
    reading: &'a Reading,
    /// Stretches of the text, each with what stands in its place.
    edits: Vec<(Range<usize>, String)>,
    /// The lines that one was put in before.
    split: Vec<usize>,
    /// The F and the S that are in force, where they are not the program's own.
    feed: Option<f64>,
    speed: Option<f64>,
    /// The first block that has not been gone over.
    next: usize,
}

impl<'a> Rewriter<'a> {
    pub fn new(text: &'a str, reading: &'a Reading) -> Self {
        Self {
            text,
            lines: lines(text).collect(),
            reading,
            edits: Vec::new(),
            split: Vec::new(),
            feed: None,
            speed: None,
            next: 0,
        }
    }

    /// A word in the manner of a block's line: in its case, and after a space if it has spaces.
    fn word(&self, block: &Ran, letter: char, value: &str) -> String {
        let code = &self.lines[block.line].1[..block.end];
        let is_lower = code.contains(['x', 'z', 'g']) && !code.contains(['X', 'Z', 'G']);
        let is_terse = !code.trim().contains(' ') && code.matches(char::is_alphabetic).count() > 1;
        format!(
            "{}{}{value}",
            if is_terse { "" } else { " " },
            if is_lower { letter.to_ascii_lowercase() } else { letter }
        )
    }

    fn set(&mut self, block: &Ran, letter: char, value: String) {
        let (start, own) =
            (self.lines[block.line].0, if letter == 'F' { &block.feed } else { &block.speed });
        self.edits.push(match own {
            Some(own) => (start + own.start..start + own.end, value),
            None => (start + block.end..start + block.end, self.word(block, letter, &value)),
        });
    }

    /// The first step of a block that is at feed.
    fn fed(&self, block: &Ran) -> Option<&'a Step> {
        let steps = &self.reading.steps[block.steps.clone()];
        steps
            .iter()
            .find(|step| step.motion != Motion::Rapid)
            .or(steps.first())
            .filter(|_| block.is_fed())
    }

    /// A block's own words end any change.
    fn pass_over(&mut self, end: usize) {
        for block in &self.reading.blocks[self.next.min(end)..end] {
            self.feed = self.feed.filter(|_| block.feed.is_none());
            self.speed = self.speed.filter(|_| block.speed.is_none());
        }
        self.next = self.next.max(end);
    }

    /// `speed` is the pass's S. `feeds` has those of each of its blocks, each with the share of the
    /// move at which it ends; a block with none keeps its own.
    pub fn write(&mut self, pass: &Pass, speed: Option<f64>, feeds: &[Vec<[f64; 2]>]) {
        let blocks = &self.reading.blocks;
        let Some(first) = self.fed(&blocks[pass.blocks.start]) else { return };
        self.pass_over(pass.blocks.start);
        let speed = speed.filter(|&own| own != first.speed.value);
        if let Some(slot) = pass.speed_slot.map(|index| &blocks[index]) {
            if speed != self.speed.filter(|_| slot.speed.is_none()) {
                let value = speed.unwrap_or(first.speed.value);
                let value = if first.speed.of_surface {
                    Quantity::Speed.in_units(value, slot.units)
                } else {
                    value
                };
                self.set(slot, 'S', words::number(value, 3).trim_end_matches('.').into());
            }
            self.speed = speed;
        }
        if !pass.is_writable {
            let kept = blocks[pass.blocks.start].modal_feed;
            let slot = pass.feed_slot.filter(|_| self.feed.take().is_some() && kept > 0.0);
            slot.into_iter().for_each(|slot| {
                self.set(&blocks[slot], 'F', words::feed(kept, blocks[slot].units))
            });
        }
        for (index, block) in blocks[pass.blocks.clone()].iter().enumerate() {
            self.feed = self.feed.filter(|_| block.feed.is_none());
            self.speed = self.speed.filter(|_| {
                block.speed.is_none() || pass.speed_slot == Some(pass.blocks.start + index)
            });
            let Some(step) = self.fed(block).filter(|_| pass.is_writable) else { continue };
            let kept = block.modal_feed;
            let own = [[1.0, kept]];
            let parts =
                feeds.get(index).filter(|own| !own.is_empty()).map_or(&own[..], Vec::as_slice);
            for &[share, feed] in &parts[..parts.len() - 1] {
                self.insert(block, step, share, &words::feed(feed, block.units));
            }
            let last = parts[parts.len() - 1][1];
            if (parts.len() > 1 || last != self.feed.unwrap_or(kept)) && last > 0.0 {
                self.set(block, 'F', words::feed(last, block.units));
            }
            self.feed = Some(last).filter(|&own| own != kept);
        }
        self.next = pass.blocks.end;
    }

    /// A line before a block's own, that makes this share of its move.
    fn insert(&mut self, block: &Ran, step: &Step, share: f64, feed: &str) {
        let Some((origin, x_per_radius)) = block.frame else { return };
        let (at, (start, line)) = (step.at(share), self.lines[block.line]);
        let length = |mm: f64| words::length(mm, block.units);
        let words = [
            ('G', Some("1".into())),
            ('X', (step.from[1] != step.to[1]).then(|| length((at[1] - origin[1]) * x_per_radius))),
            ('Z', (step.from[0] != step.to[0]).then(|| length(origin[0] - at[0]))),
            ('F', Some(feed.to_owned())),
        ];
        let words = String::from_iter(
            words
                .iter()
                .filter_map(|(letter, value)| Some(self.word(block, *letter, value.as_ref()?))),
        );
        let end = self
            .lines
            .get(block.line + 1)
            .map_or("\n", |next| &self.text[start + line.len()..next.0]);
        self.split.push(block.line);
        self.edits.push((start..start, format!("{}{end}", words.trim_start())));
    }

    /// The new text, and for each of its lines the one that it is or was split from.
    pub fn finish(mut self) -> (String, Vec<usize>) {
        self.edits.sort_by_key(|(own, _)| own.start);
        let (mut text, mut copied) = (String::with_capacity(self.text.len()), 0);
        for (own, new) in self.edits {
            text.extend([&self.text[copied.min(own.start)..own.start], &new]);
            copied = own.end;
        }
        self.split.extend(0..self.lines.len());
        self.split.sort_unstable();
        (text + &self.text[copied..], self.split)
    }
}
