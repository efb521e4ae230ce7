//! Sections of work as a lathe program. Each section states all that it relies on, so a program
//! can be restarted at any N.

mod header;
mod moves;
pub(super) mod words;

pub use header::{Edge, Stock};
pub use words::blocks;

use crate::solver::methods::machining::{Move, Section, Spindle};
use crate::solver::model::{Quantity, Units};

/// Sections are numbered in these steps, which leaves room for a cycle's contour.
const NUMBER_STEP: usize = 10;
/// How far (mm) LinuxCNC may round a corner.
const BLENDING: f64 = 0.005;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    LinuxCnc,
    /// G-code system A.
    Fanuc,
    Haas,
}

/// The choices that change a program's text, and none of its cuts.
#[derive(Clone, Debug)]
pub struct Post {
    pub control: Control,
    pub units: Units,
    pub number: usize,
    pub name: String,
    /// A line about the work.
    pub note: String,
    pub coolant: bool,
    pub optional_stops: bool,
    pub omit_g7: bool,
    /// The user's own blocks: before the first tool, before the end, and in place of the way home.
    pub start: Vec<String>,
    pub end: Vec<String>,
    pub home: Vec<String>,
}

pub struct Program<'a> {
    pub post: &'a Post,
    pub sections: &'a [Section],
    /// With their stations.
    pub edges: &'a [(usize, Edge)],
    pub stock: Stock,
    /// The position of Z0.
    pub zero: f64,
    pub top_rpm: f64,
    pub geared: bool,
}

pub struct Written {
    pub lines: Vec<String>,
    /// In the order that they are made.
    pub moves: Vec<Placed>,
}

/// A move with the indices of its section and its line.
pub struct Placed {
    pub section: usize,
    pub line: usize,
    pub step: Move,
    /// That of a cycle's contour is only written.
    pub is_run: bool,
}

impl Control {
    pub const NAMES: &[(&str, Self)] =
        &[("linuxcnc", Self::LinuxCnc), ("fanuc", Self::Fanuc), ("haas", Self::Haas)];

    pub fn extension(self) -> &'static str {
        if self == Self::LinuxCnc { "ngc" } else { "nc" }
    }

    /// Whether it has G71 and G70 as we write them.
    pub fn has_cycles(self) -> bool {
        self != Self::LinuxCnc
    }

    /// X first, so that the tool is clear before it goes back.
    pub fn home(self) -> [&'static str; 2] {
        match self {
            Self::Fanuc => ["G28 U0.", "G28 W0."],
            Self::Haas | Self::LinuxCnc => ["G53 G0 X0.", "G53 G0 Z0."],
        }
    }
}

/// The N of the section at `index`.
pub fn number_of(index: usize) -> usize {
    NUMBER_STEP * (index + 1)
}

impl Written {
    pub fn text(&self) -> String {
        self.lines.join("\n") + "\n"
    }

    /// The last line makes this move.
    fn place(&mut self, section: usize, step: Move) {
        self.moves.push(Placed { section, line: self.lines.len() - 1, step, is_run: true });
    }

    fn push(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }
}

impl Program<'_> {
    pub fn write(&self) -> Written {
        let mut out = Written { lines: self.header(), moves: Vec::new() };
        // A Fanuc control wants its units in a block of their own.
        out.push(self.units());
        out.push(self.safe_line());
        if self.is_linuxcnc() {
            out.push(format!("G64 P{}", self.length(BLENDING)));
        }
        out.lines.extend_from_slice(&self.post.start);
        for index in 0..self.sections.len() {
            self.start(index, &mut out);
            self.cut(index, &mut out);
            self.leave(index, &mut out);
        }
        out.push("M5");
        out.lines.extend_from_slice(&self.post.end);
        out.lines.extend(["M30", "%"].map(String::from));
        out
    }

    fn is_linuxcnc(&self) -> bool {
        self.post.control == Control::LinuxCnc
    }

    fn length(&self, mm: f64) -> String {
        words::length(mm, self.post.units)
    }

    fn units(&self) -> &'static str {
        if self.post.units == Units::Metric { "G21" } else { "G20" }
    }

    fn safe_line(&self) -> &'static str {
        match self.post.control {
            Control::LinuxCnc if self.post.omit_g7 => "G18 G40 G54 G80 G90 G95",
            Control::LinuxCnc => "G7 G18 G40 G54 G80 G90 G95",
            Control::Fanuc | Control::Haas => "G18 G40 G54 G80 G99",
        }
    }

    /// Only a gearbox has an rpm that is not whole, and only LinuxCNC takes one.
    fn rpm(&self, rpm: f64) -> f64 {
        if self.is_linuxcnc() && self.geared { rpm } else { rpm.floor() }
    }

    fn go_home(&self, out: &mut Written) {
        match self.post.home.is_empty() {
            true => out.lines.extend(self.post.control.home().map(String::from)),
            false => out.lines.extend_from_slice(&self.post.home),
        }
    }

    /// From anywhere clear of the work to the section's gate.
    fn start(&self, index: usize, out: &mut Written) {
        let Section { tool, gate, spindle, .. } = self.sections[index];
        let is_new_tool = index == 0 || self.sections[index - 1].tool != tool;
        out.push("");
        out.push(format!("N{} {}", number_of(index), self.title(index)));
        out.push(self.safe_line());
        if index == 0 {
            self.go_home(out);
        }
        out.push(match self.post.control {
            Control::LinuxCnc if is_new_tool => format!("T{tool} M6 G43"),
            // M6 would stop the spindle, and ask for a tool that is there.
            Control::LinuxCnc => format!("G43 H{tool}"),
            Control::Fanuc => format!("T{tool:02}{tool:02}"),
            Control::Haas => format!("T{tool}{tool:02}"),
        });
        let cap =
            if let Spindle::Surface { cap, .. } = spindle { cap } else { self.top_rpm.floor() };
        if !self.is_linuxcnc() {
            out.push(format!("G50 S{cap}"));
        }
        out.push(format!("G97 S{} M3", self.rpm(spindle.rpm_at(2.0 * gate[1]))));
        out.push(format!("G0 Z{}", self.length(self.zero - gate[0])));
        let coolant = if self.post.coolant { " M8" } else { "" };
        out.push(format!("G0 X{}{coolant}", self.length(2.0 * gate[1])));
        if let Spindle::Surface { speed, .. } = spindle {
            let speed = Quantity::Speed.in_units(speed, self.post.units).round();
            let cap = if self.is_linuxcnc() { format!(" D{cap}") } else { String::new() };
            out.push(format!("G96{cap} S{speed}"));
        }
    }

    /// From the gate to the tool change, unless the same tool goes on.
    fn leave(&self, index: usize, out: &mut Written) {
        let (section, next) = (&self.sections[index], self.sections.get(index + 1));
        let setting = |own: &Section| (own.spindle, own.feeds());
        let shifts = self.geared && next.is_some_and(|next| setting(next) != setting(section));
        let changes_tool = next.is_none_or(|next| next.tool != section.tool);
        if self.post.coolant && (shifts || changes_tool) {
            out.push("M9");
        }
        if changes_tool {
            if let Spindle::Surface { .. } = section.spindle {
                out.push(format!(
                    "G97 S{}",
                    self.rpm(section.spindle.rpm_at(2.0 * section.gate[1]))
                ));
            }
            self.go_home(out);
        }
        if shifts {
            out.lines.extend(["M5", "M0 (CHANGE GEAR)"].map(String::from));
        } else if changes_tool && next.is_some() && self.post.optional_stops {
            out.push("M1");
        }
    }
}
