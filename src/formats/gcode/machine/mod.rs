//! A control that runs blocks, and the moves that it makes. G and M codes are in tenths.

mod arcs;
mod corners;
mod cycles;
mod modes;
mod roughing;

use self::corners::Pending;
use self::cycles::Kept;
use super::block::Block;
use super::{Action, Cause, Control, Dialect, Ran, Reading};
use crate::solver::methods::audit::{Feed, Motion, Speed, Step};
use crate::solver::model::{Arc, Point, Quantity, Units};

/// What the flow of lines does after a block.
pub enum Next {
    Line,
    End,
    Return,
    Call {
        target: u32,
        is_label: bool,
        repeats: u32,
    },
    /// The machine needs the moves between two labels.
    Contour {
        labels: [u32; 2],
        is_finishing: bool,
    },
}

#[derive(Clone, Copy)]
pub struct Modes {
    /// Of the tool, in the stock's frame. An axis may be at [`Step::AWAY`].
    pub at: Point,
    /// Where the program's origin is in that frame, by G92 or G50, and by G52.
    pub shift: Point,
    pub local: Point,
    pub motion: Option<i32>,
    pub units: Units,
    pub x_is_diameter: bool,
    pub is_incremental: bool,
    pub centres_are_absolute: bool,
    pub is_in_xz: bool,
    pub is_compensated: bool,
    pub feed: Feed,
    pub speed: Speed,
    pub tool: u32,
    next_tool: u32,
    work_offset: Option<i32>,
    pub kept: Kept,
}

pub struct Machine {
    pub dialect: Dialect,
    pub modes: Modes,
    pub reading: Reading,
    /// The one that is being run.
    pub line: usize,
    pub pending: Pending,
}

pub fn named(letter: char, code: i32) -> Cause {
    Cause::Code(format!("{letter}{}", f64::from(code) / 10.0))
}

impl Machine {
    pub fn new(dialect: Dialect) -> Self {
        let is_like_fanuc = dialect.control.is_like_fanuc();
        let modes = Modes {
            at: Step::AWAY,
            shift: [0.0; 2],
            local: [0.0; 2],
            motion: (dialect.control != Control::LinuxCnc).then_some(0),
            units: dialect.units,
            x_is_diameter: dialect.x_is_diameter,
            is_incremental: false,
            centres_are_absolute: false,
            is_in_xz: true,
            is_compensated: false,
            feed: Feed { value: 0.0, per_minute: !is_like_fanuc },
            speed: Speed::default(),
            tool: 0,
            next_tool: 0,
            work_offset: None,
            kept: Kept::default(),
        };
        Self { dialect, modes, reading: Reading::default(), line: 0, pending: Pending::default() }
    }

    /// A machine in the same modes, to try a contour on.
    pub fn tracer(&self) -> Self {
        Self { modes: self.modes, ..Self::new(self.dialect) }
    }

    pub fn run(&mut self, line: usize, block: &Block) -> Result<Next, Cause> {
        self.line = line;
        self.reading.optional = self.reading.optional.or(block.is_optional.then_some(line));
        if block.words.is_empty() {
            return Ok(Next::Line);
        }
        self.check_letters(block)?;
        let mut once = None;
        for code in block.codes(b'G') {
            once = self.set_mode(code, block)?.or(once);
        }
        let is_cap = matches!(once, Some(500 | 920));
        self.set_words(block, is_cap);
        let mut next = self.switch(block)?;

        let (first, was_plain) = (self.reading.steps.len(), self.pending.is_empty());
        let action = match once {
            Some(code) => self.once(code, block, &mut next)?,
            None => self.travel(block)?,
        };
        self.modes.speed.is_on &= !block.has_code(b'M', 50);
        let is_plain =
            block.words.iter().all(|word| b"GXZF".contains(&word.letter) && !word.text.is_empty())
                && block.codes(b'G').all(|code| code == 10)
                && self.modes.motion == Some(10)
                && (was_plain && !self.modes.is_incremental && !self.modes.is_compensated);
        let text = |letter| block.word(letter).map(|word| word.text.clone());
        self.reading.blocks.push(Ran {
            line,
            steps: first..self.reading.steps.len(),
            action,
            units: self.modes.units,
            feed: text(b'F'),
            speed: text(b'S').filter(|_| !is_cap),
            modal_feed: self.modes.feed.value,
            sets_mode: block.has_code(b'G', 960) || block.has_code(b'G', 970),
            end: block.end,
            frame: is_plain.then(|| (self.origin(), self.x_per_radius())),
        });
        Ok(next)
    }

    fn check_letters(&mut self, block: &Block) -> Result<(), Cause> {
        let is_like_fanuc = self.dialect.control.is_like_fanuc();
        for word in &block.words {
            match word.letter {
                b'Y' if word.value != 0.0 => return Err(Cause::Mill),
                b'B' | b'V' => return Err(Cause::Code(char::from(word.letter).into())),
                b'U' | b'W' | b'A' | b'C' if !is_like_fanuc => {
                    return Err(Cause::Code(char::from(word.letter).into()));
                }
                b'X' | b'Z' | b'U' | b'W'
                    if is_like_fanuc && !word.has_point && word.value != 0.0 =>
                {
                    self.reading.pointless.get_or_insert(self.line);
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn origin(&self) -> Point {
        [0, 1].map(|i| self.modes.shift[i] + self.modes.local[i])
    }

    pub fn x_per_radius(&self) -> f64 {
        if self.modes.x_is_diameter { 2.0 } else { 1.0 }
    }

    /// In mm.
    pub fn length(&self, block: &Block, letter: u8) -> Option<f64> {
        self.length_or_steps(block, letter, self.dialect.in_steps)
    }

    /// In mm. With no point it is in the control's least steps, if `in_steps`.
    pub fn length_or_steps(&self, block: &Block, letter: u8, in_steps: bool) -> Option<f64> {
        let (word, units) = (block.word(letter)?, self.modes.units);
        let step = if units == Units::Metric { 1e-3 } else { 1e-4 };
        Some(
            Quantity::Length.to_metric(
                word.value * if in_steps && !word.has_point { step } else { 1.0 },
                units,
            ),
        )
    }

    /// The position and the radius that these letters give.
    pub fn pair(&self, block: &Block, [along, across]: [u8; 2]) -> [Option<f64>; 2] {
        [
            self.length(block, along).map(|z| -z),
            self.length(block, across).map(|x| x / self.x_per_radius()),
        ]
    }

    /// Where a block's axes go. One that is away stays so in a move by an increment.
    pub fn target(&self, block: &Block) -> [Option<f64>; 2] {
        let ([named, steps], at) =
            ([b"ZX", b"WU"].map(|own| self.pair(block, *own)), self.modes.at);
        [0, 1].map(|i| match (named[i], steps[i]) {
            (Some(own), _) if !self.modes.is_incremental => Some(own + self.origin()[i]),
            (own, step) => {
                own.or(step).map(|step| if at[i] == Step::AWAY[i] { at[i] } else { at[i] + step })
            }
        })
    }

    pub fn place_of(&self, block: &Block) -> Point {
        let target = self.target(block);
        [0, 1].map(|i| target[i].unwrap_or(self.modes.at[i]))
    }

    /// Moves the tool. From or to an unknown place, only a rapid along one axis has a known way.
    pub fn go(&mut self, motion: Motion, to: Point, arc: Option<Arc>) {
        let Modes { at: from, feed, speed, tool, is_compensated, .. } = self.modes;
        let mut step =
            Step { line: self.line, from, to, arc, motion, feed, speed, tool, is_compensated };
        let is_square = from[0] == to[0] || from[1] == to[1];
        if step.is_away()
            && !matches!(motion, Motion::Dwell(_))
            && !(motion == Motion::Rapid && is_square)
        {
            (step.motion, step.arc) = (Motion::Place, None);
        }
        if from != to || arc.is_some() || matches!(motion, Motion::Dwell(_)) {
            self.reading.steps.push(step);
        }
        self.modes.at = to;
    }

    /// A block in the mode of motion that is in force.
    fn travel(&mut self, block: &Block) -> Result<Action, Cause> {
        let is_angled = block.has_any(b"A") && self.modes.motion == Some(10);
        if !block.has_any(b"XZUW") && !is_angled {
            let is_circle = matches!(self.modes.motion, Some(20 | 30)) && block.has_any(b"IK");
            return if is_circle || block.has_any(b"AC") {
                Err(Cause::Mill)
            } else {
                Ok(Action::Idle)
            };
        }
        let (motion, to) = (self.modes.motion.ok_or(Cause::NoMotion)?, self.place_of(block));
        if motion == 10 {
            return self.straight(block).map(|()| Action::Feed);
        }
        self.end()?;
        match motion {
            0 if block.has_any(b"AC") => Err(Cause::Mill),
            0 => {
                self.go(Motion::Rapid, to, None);
                Ok(Action::Rapid)
            }
            20 | 30 => self.arc(block, to, motion == 20).map(|()| Action::Feed),
            _ => self.modal_cycle(motion, block),
        }
    }

    fn once(&mut self, code: i32, block: &Block, next: &mut Next) -> Result<Action, Cause> {
        let (named, at) = (self.pair(block, *b"ZX"), self.modes.at);
        if code != 40 {
            self.end()?;
        }
        match code {
            40 => {
                let in_ms = self.dialect.control.is_like_fanuc()
                    && block.word(b'P').is_some_and(|own| !own.has_point);
                let seconds =
                    b"PXU".iter().find_map(|&letter| block.value(letter)).unwrap_or(0.0).abs();
                self.go(Motion::Dwell(seconds / if in_ms { 60_000.0 } else { 60.0 }), at, None);
            }
            // Offsets that are set before any move are the stock's own.
            100 if self.reading.steps.iter().rev().all(Step::is_away) => {}
            100 => return Err(Cause::OtherOrigin),
            280 | 300 | 530 => {
                let given = self
                    .target(block)
                    .map(|own| own.is_some() || (code != 530 && !block.has_any(b"XZUW")));
                if code != 530 {
                    self.go(Motion::Rapid, self.place_of(block), None);
                }
                let to = [0, 1].map(|i| if given[i] { Step::AWAY[i] } else { self.modes.at[i] });
                self.go(Motion::Rapid, to, None);
            }
            500 | 920 => {
                let (steps, origin) = (self.pair(block, *b"WU"), self.origin());
                for i in 0..2 {
                    match named[i] {
                        Some(own) if at[i] == Step::AWAY[i] => self.modes.at[i] = own + origin[i],
                        Some(own) => self.modes.shift[i] = at[i] - own - self.modes.local[i],
                        None => self.modes.shift[i] -= steps[i].unwrap_or(0.0),
                    }
                }
            }
            520 => self.modes.local = [0, 1].map(|i| named[i].unwrap_or(self.modes.local[i])),
            921 | 922 => self.modes.shift = [0.0; 2],
            _ => return self.cycle(code, block, next),
        }
        Ok(Action::Idle)
    }
}
