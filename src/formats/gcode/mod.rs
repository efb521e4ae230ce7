//! Reads a lathe program as a control runs it, and writes it back with other feeds and speeds.
//!
//! Reading stops at the first line that is not understood, and says why.

mod block;
mod comments;
mod dialect;
mod expression;
mod flow;
mod machine;
mod passes;
mod rewrite;
mod scanner;
#[cfg(test)]
mod tests;
mod text;

use std::ops::Range;

pub use comments::Told;
pub use dialect::{Control, Dialect, Wishes};
pub use passes::Pass;
pub use rewrite::Rewriter;
pub use text::{bytes_of, lines, text_of};

use crate::solver::methods::Progress;
use crate::solver::methods::audit::{Step, mirror};
use crate::solver::model::{Point, Units};

/// Of a program's text, of the blocks that are run, and of the moves that they make.
pub const MOST_BYTES: usize = 3_000_000;
pub const MOST_BLOCKS: usize = 500_000;
pub const MOST_STEPS: usize = 300_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// With the code, or with the text that is no code at all.
    Code(String),
    Text(String),
    Mill,
    Arc,
    Corner,
    Cycle,
    /// LinuxCNC's G70 to G72.
    OwnCycle,
    NoMotion,
    /// With the block, label or subprogram that is not in the file.
    NotFound(String),
    Unset(String),
    Arithmetic,
    OtherOrigin,
    Endless,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unread {
    /// From 0.
    pub line: usize,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It moves nothing.
    Idle,
    Rapid,
    Feed,
    Cycle,
    /// Its feed is a thread's, or stands in the lines of a contour.
    Fixed,
}

/// A block as it was run.
#[derive(Clone, Debug)]
pub struct Ran {
    pub line: usize,
    pub steps: Range<usize>,
    pub action: Action,
    pub units: Units,
    /// Where its F and the S of a speed stand in the line. One that is worked out has no text.
    pub feed: Option<Range<usize>>,
    pub speed: Option<Range<usize>>,
    /// The F that is in force for it, in mm. A thread or a contour may go by another.
    pub modal_feed: f64,
    /// Whether it has G96 or G97.
    pub sets_mode: bool,
    /// Where its last word ends.
    pub end: usize,
    /// For a plain straight move: the origin, and the X that stands for a radius of 1.
    pub frame: Option<(Point, f64)>,
}

#[derive(Debug, Default)]
pub struct Reading {
    pub steps: Vec<Step>,
    pub blocks: Vec<Ran>,
    pub unread: Option<Unread>,
    /// The first line with a length that has no point, and the first that block delete would skip.
    pub pointless: Option<usize>,
    pub optional: Option<usize>,
    /// The radius at which the first roughing cycle on the outside leaves the work.
    pub cycle_top: Option<f64>,
}

impl Reading {
    /// Brings the tools that work beyond the axis to this side of it.
    pub fn mirror(&mut self) {
        let tools = mirror(&mut self.steps);
        for block in &mut self.blocks {
            if self.steps[block.steps.clone()]
                .iter()
                .any(|step| tools.binary_search(&step.tool).is_ok())
            {
                block.frame =
                    block.frame.map(|([l, radius], per_radius)| ([l, -radius], -per_radius));
            }
        }
    }

    /// Keeps at most so many blocks, and so many steps.
    fn keep_first(&mut self, most: usize) {
        self.blocks.truncate(most.min(self.blocks.partition_point(|own| own.steps.end <= most)));
        self.steps.truncate(self.blocks.last().map_or(0, |own| own.steps.end));
    }
}

pub fn read(text: &str, dialect: Dialect, progress: Progress) -> Reading {
    let lines = Vec::from_iter(lines(text).map(|(_, line)| line));
    let mut machine = machine::Machine::new(dialect);
    let unread = flow::Flow::new(&lines).run(&mut machine, progress).err();
    Reading { unread, ..machine.reading }
}
