//! An axis with round ticks, linear or logarithmic. It is never empty, so plotters cannot panic.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use super::ScaleKind;
use crate::solver::model::round_step;
use crate::text::{Language, number};

/// Values further apart than this factor are shown on a log axis.
const WIDE: f64 = 25.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub min: f64,
    pub max: f64,
    log: bool,
    pub reversed: bool,
    /// Both sides of zero read as positive, as diameters do about a centre line.
    pub mirrored: bool,
    ticks: Vec<f64>,
    language: Language,
}

impl Axis {
    /// An axis that covers `low..=high` with about `room` ticks at most.
    pub fn new(kind: ScaleKind, (low, high): (f64, f64), room: f64, language: Language) -> Self {
        let may_bend = matches!(kind, ScaleKind::Tight | ScaleKind::Rounded | ScaleKind::Log);
        let rounded = matches!(kind, ScaleKind::Rounded | ScaleKind::FromZero);
        let far_apart = if kind == ScaleKind::Log { 1.01 } else { WIDE };
        if may_bend && low > 0.0 && high > low * far_apart {
            let (min, max) = if rounded { (low / 1.3, high * 1.3) } else { (low, high) };
            let ticks = log_ticks(min, max, room);
            return Self { min, max, log: true, reversed: false, mirrored: false, ticks, language };
        }
        let (mut min, mut max) =
            if rounded { (low.min(0.0), high.max(0.0) * 1.04) } else { (low, high) };
        if max - min <= 1e-9 * max.abs() {
            let pad = if max == 0.0 { 1.0 } else { 0.1 * max.abs() };
            (min, max) = (min - pad, max + pad);
        }
        let step = round_step((max - min) / room.max(2.0));
        if rounded {
            (min, max) = ((min / step).floor() * step, (max / step).ceil() * step);
        }
        let multiples = (min / step - 1e-6).ceil() as i64..=(max / step + 1e-6).floor() as i64;
        let ticks =
            multiples.map(|i| i as f64 * step).filter(|_| kind != ScaleKind::Hidden).collect();
        Self { min, max, log: false, reversed: false, mirrored: false, ticks, language }
    }

    pub fn holds(&self, value: f64) -> bool {
        value.is_finite() && (!self.log || value > 0.0)
    }

    /// From 0 at the axis's start to 1 at its end.
    pub fn share(&self, value: f64) -> f64 {
        let scaled = |value: f64| if self.log { value.ln() } else { value };
        let share = (scaled(value) - scaled(self.min)) / (scaled(self.max) - scaled(self.min));
        if self.reversed { 1.0 - share } else { share }
    }

    /// The inverse of [`Self::share`].
    pub fn value(&self, share: f64) -> f64 {
        let share = if self.reversed { 1.0 - share } else { share };
        if self.log {
            self.min * (self.max / self.min).powf(share)
        } else {
            self.min + share * (self.max - self.min)
        }
    }

    /// Characters of the longest tick label.
    pub fn label_length(&self) -> usize {
        self.ticks.iter().map(|tick| self.format_ext(tick).len()).max().unwrap_or(0)
    }
}

fn log_ticks(min: f64, max: f64, room: f64) -> Vec<f64> {
    let decades = (max / min).log10();
    let factors: &[f64] = match room / decades {
        2.6.. => &[1.0, 2.0, 5.0],
        1.7.. => &[1.0, 3.0],
        _ => &[1.0],
    };
    let powers = (min.log10().floor() as i32..=max.log10().ceil() as i32)
        .step_by((decades / room).ceil().max(1.0) as usize);
    let ticks = powers.flat_map(|power| factors.iter().map(move |f| f * 10f64.powi(power)));
    ticks.filter(|tick| (min * 0.999_999..=max * 1.000_001).contains(tick)).collect()
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start + (self.share(*value).clamp(0.0, 1.0) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> Range<f64> {
        self.min..self.max
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        number::short(if self.mirrored { value.abs() } else { *value }, 8, self.language)
    }
}
