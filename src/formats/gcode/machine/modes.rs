//! What the G, M, F, S and T words of a block do to a control's modes.

use super::{Machine, Next, named};
use crate::formats::gcode::block::Block;
use crate::formats::gcode::{Cause, Control};
use crate::solver::methods::audit::{Motion, Speed};
use crate::solver::model::{Quantity, Units};

/// Codes that change nothing that is modelled: of blending, stroke checks, tool lengths, and the
/// ends of modes that are never begun.
const HARMLESS: [i32; 14] =
    [90, 131, 220, 230, 250, 260, 490, 610, 611, 640, 690, 1030, 1130, 1870];
/// Higher M codes call a builder's or a user's own routines, which may move anything.
const LAST_PLAIN_M: i32 = 990;

impl Machine {
    /// It gives back a code that holds only for this block.
    pub(super) fn set_mode(&mut self, code: i32, block: &Block) -> Result<Option<i32>, Cause> {
        let (modes, boxes) = (&mut self.modes, self.dialect.has_box_cycles);
        let is_like_fanuc = self.dialect.control.is_like_fanuc();
        let was_per_minute = modes.feed.per_minute;
        match code {
            0 | 10 | 20 | 30 | 320 | 330 | 810 | 820 | 830 => modes.motion = Some(code),
            900 | 920 | 940 if boxes => modes.motion = Some(code),
            800 => {
                modes.motion = modes.motion.filter(|&own| own < 810).or(is_like_fanuc.then_some(0))
            }
            70 | 80 if !is_like_fanuc => modes.x_is_diameter = code == 70,
            170 | 180 | 190 => modes.is_in_xz = code == 180,
            200 | 210 => modes.units = if code == 200 { Units::Inch } else { Units::Metric },
            400 | 410 | 420 | 411 | 421 => modes.is_compensated = code != 400,
            430 if is_like_fanuc => return Err(Cause::Mill),
            540 | 550 | 560 | 570 | 580 | 590 => {
                let has_cut =
                    self.reading.steps.iter().rev().any(|step| step.motion == Motion::Feed);
                if modes.work_offset.replace(code).unwrap_or(540) != code && has_cut {
                    return Err(Cause::OtherOrigin);
                }
            }
            900 | 910 if !boxes => modes.is_incremental = code == 910,
            901 => modes.centres_are_absolute = true,
            911 => modes.centres_are_absolute = false,
            940 | 950 if !boxes => modes.feed.per_minute = code == 940,
            980 | 990 if boxes => modes.feed.per_minute = code == 980,
            960 | 970 => {
                // Without an S, the spindle keeps the rpm that it has.
                if modes.speed.of_surface && code == 970 {
                    modes.speed.value = Speed { is_on: true, ..modes.speed }
                        .rpm(modes.at[1], f64::from(u16::MAX))
                        .floor();
                }
                modes.speed.of_surface = code == 960;
                if !is_like_fanuc {
                    modes.speed.cap = block.value(b'D').filter(|&cap| code == 960 && cap > 0.0);
                }
            }
            700 | 710 | 711 | 712 | 720 | 721 | 722 if !is_like_fanuc => {
                return Err(Cause::OwnCycle);
            }
            500 | 700 | 710 | 720 | 740 | 750 if is_like_fanuc => return Ok(Some(code)),
            40 | 100 | 280 | 300 | 520 | 530 | 760 | 920 | 921 | 922 => return Ok(Some(code)),
            430 | 980 | 990 => {}
            _ if HARMLESS.contains(&code) => {}
            _ => return Err(named('G', code)),
        }
        if !is_like_fanuc && modes.feed.per_minute != was_per_minute {
            modes.feed.value = 0.0;
        }
        Ok(None)
    }

    pub(super) fn set_words(&mut self, block: &Block, is_cap: bool) {
        let modes = &mut self.modes;
        if let Some(feed) = block.value(b'F') {
            modes.feed.value = Quantity::Length.to_metric(feed.abs(), modes.units);
        }
        match block.value(b'S').map(f64::abs) {
            Some(cap) if is_cap => modes.speed.cap = Some(cap).filter(|&cap| cap > 0.0),
            Some(speed) if modes.speed.of_surface => {
                modes.speed.value = Quantity::Speed.to_metric(speed, modes.units)
            }
            Some(rpm) => modes.speed.value = rpm,
            None => {}
        }
        if let Some(code) = block.value(b'T').map(|own| own.abs() as u32) {
            modes.next_tool = self.dialect.control.station(code);
            if self.dialect.control != Control::LinuxCnc && code > 0 {
                modes.tool = modes.next_tool;
            }
        }
    }

    /// The M codes. Those that are not named work a door, a chuck or the like.
    pub(super) fn switch(&mut self, block: &Block) -> Result<Next, Cause> {
        let (modes, mut next) = (&mut self.modes, Next::Line);
        if block.has_code(b'M', 60) && !self.dialect.control.is_like_fanuc() {
            (modes.tool, modes.speed.is_on) = (modes.next_tool, false);
        }
        for code in block.codes(b'M') {
            match code {
                20 | 300 => next = Next::End,
                30 | 40 | 130 | 140 => modes.speed.is_on = true,
                190 => modes.speed.is_on = false,
                610 if !self.dialect.control.is_like_fanuc() => {
                    modes.tool = block.value(b'Q').unwrap_or(0.0) as u32
                }
                970 | 980 => {
                    let word = block.word(b'P').ok_or(named('M', code))?;
                    // Fanuc puts the number of rounds before the last four digits.
                    let has_rounds = self.dialect.control == Control::Fanuc
                        && word.value >= 1e4
                        && !block.has_any(b"L");
                    let number = word.value as u32;
                    let (rounds, target) =
                        if has_rounds { (number / 10_000, number % 10_000) } else { (1, number) };
                    let repeats = block.value(b'L').map_or(rounds, |own| own as u32);
                    next = Next::Call { target, is_label: code == 970, repeats };
                }
                990 if !block.has_any(b"P") => next = Next::Return,
                // The last of these asks for live tools or a C axis.
                LAST_PLAIN_M.. | 960 | 450 => return Err(named('M', code)),
                _ => {}
            }
        }
        Ok(next)
    }
}
