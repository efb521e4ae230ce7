//! Where the parts of a chart go, in CSS pixels.
//!
//! Text widths are estimated. Measuring them, as plotters' own legend does, would force the browser
//! to lay out the page once for each label.

use super::axis::Axis;
use super::{Chart, Colour, Series, Shape, Symbol};
use crate::solver::model::extent;
use crate::text::Language;

pub const FONT: f64 = 12.0;
pub const SYMBOL_WIDTH: f64 = 24.0;
const CHARACTER: f64 = 6.9;
const LINE: f64 = 18.0;
/// Room for the title and, on the page, the download button.
const TOP: f64 = 38.0;
const RIGHT: f64 = 16.0;
/// Room for the x axis's ticks and title.
pub const FOOT: f64 = 42.0;

/// Room for its ticks alone.
const TICKS: f64 = 20.0;
const LEAST_WIDTH: f64 = 200.0;
/// Pixels between ticks, at the least, so that their labels do not touch.
const X_TICK: f64 = 42.0;
const Y_TICK: f64 = 28.0;
/// The height of a strip's plot: seven of them and a section fit two screens of a phone.
const STRIP: f64 = 64.0;
/// The left margin of charts that stand one under another. It holds five characters.
const SHARED_LEFT: f64 = 46.0;
const LEAST_SECTION: f64 = 40.0;
/// A section's height as a share of its width, at the most. A disc gets room beside it instead.
const TALLEST_SECTION: f64 = 0.5;

/// The ends of the axis on which a section of these positions and this span of diameters fits.
pub fn section_ends((from, to): (f64, f64), diameters: f64) -> (f64, f64) {
    (from, to.max(from + diameters / 2.0 / TALLEST_SECTION))
}

pub struct Layout<'a> {
    pub width: f64,
    pub height: f64,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub x: Axis,
    pub y: Axis,
    pub legend: Vec<Key<'a>>,
}

pub struct Key<'a> {
    pub at: [f64; 2],
    pub symbol: Symbol,
    pub colour: Colour,
    pub text: &'a str,
}

impl<'a> Layout<'a> {
    pub fn new(chart: &'a Chart, width: f64, language: Language) -> Self {
        let width = width.max(LEAST_WIDTH).floor();
        let [xs, mut ys] = [0, 1].map(|i| extent(chart.coordinates().map(|at| at[i])));
        let mut xs = chart.x.ends.unwrap_or(xs);
        let y_axis = |ys, tall: f64| Axis::new(chart.y.kind, ys, tall / Y_TICK, language);
        let mut tall = match chart.shape {
            Shape::Usual | Shape::Section => (width * 0.45).clamp(150.0, 220.0),
            Shape::Tall(tall) => tall,
            Shape::Strip { .. } => STRIP,
        };
        let left = match chart.shape {
            Shape::Section | Shape::Strip { .. } => SHARED_LEFT,
            _ => (14.0 + CHARACTER * y_axis(ys, tall).label_length() as f64).round(),
        };
        let wide = width - left - RIGHT;
        if chart.shape == Shape::Section {
            xs = chart.x.ends.unwrap_or(section_ends(xs, ys.1 - ys.0));
            // A millimetre of radius is two of the y axis.
            let per_mm = wide / (xs.1 - xs.0);
            tall = (per_mm * (ys.1 - ys.0) / 2.0).max(LEAST_SECTION).round();
            ys.1 = ys.0 + 2.0 * tall / per_mm;
        }

        let bottom = TOP + tall.round();
        let foot = bottom + if matches!(chart.shape, Shape::Strip { .. }) { TICKS } else { FOOT };
        let legend = match chart.shape {
            Shape::Strip { has_legend: false } => Vec::new(),
            _ => legend(chart, width, foot + LINE / 2.0),
        };
        let mut x = Axis::new(chart.x.kind, xs, wide / X_TICK, language);
        let mut y = y_axis(ys, tall);
        (x.reversed, y.mirrored) = (chart.x.reversed, chart.shape == Shape::Section);
        let height = legend.last().map_or(foot, |key| key.at[1] + LINE / 2.0) + 2.0;
        Self { width, height, left, right: left + wide, top: TOP, bottom, x, y, legend }
    }

    /// The point of the chart at a pixel, or at the nearest one of the plot.
    pub fn point(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [
            self.x.value(((x - self.left) / (self.right - self.left)).clamp(0.0, 1.0)),
            self.y.value(((self.bottom - y) / (self.bottom - self.top)).clamp(0.0, 1.0)),
        ]
    }

    /// A place on each numbered line, as far as can be from the other lines, numbers and marks.
    pub fn number_places(&self, chart: &Chart) -> Vec<Option<[f64; 2]>> {
        let along = |series: &Series| -> Vec<[f64; 2]> {
            let pixels: Vec<_> = series
                .points
                .iter()
                .filter(|_| series.numbered)
                .map(|point| self.pixel(point.at))
                .collect();
            let ends = pixels.windows(2).filter_map(|pair| pair[0].zip(pair[1]));
            ends.flat_map(|(a, b)| {
                (1..12).map(move |i| [0, 1].map(|k| a[k] + (b[k] - a[k]) * f64::from(i) / 12.0))
            })
            .collect()
        };
        let lines: Vec<_> = chart.series.iter().map(along).collect();
        let mut taken: Vec<_> = chart
            .marks
            .iter()
            .filter(|mark| mark.symbol != Symbol::Speck)
            .filter_map(|mark| self.pixel(mark.at))
            .collect();
        let place = |(index, line): (usize, &Vec<[f64; 2]>)| {
            let room = |[x, y]: [f64; 2]| {
                let nearest = |points: &[[f64; 2]]| {
                    points
                        .iter()
                        .map(|[a, b]| (a - x).powi(2) + (b - y).powi(2))
                        .fold(1e4, f64::min)
                        .sqrt()
                };
                let others = lines
                    .iter()
                    .enumerate()
                    .filter(|(other, _)| *other != index)
                    .map(|(_, line)| nearest(line));
                let edge =
                    (x - self.left).min(self.right - x).min(y - self.top).min(self.bottom - y);
                4.0 * nearest(&taken).min(20.0) + 2.0 * edge.min(10.0) + others.fold(40.0, f64::min)
            };
            let best = line.iter().map(|&at| (room(at), at)).max_by(|a, b| a.0.total_cmp(&b.0))?.1;
            taken.push(best);
            Some(best)
        };
        lines.iter().enumerate().map(place).collect()
    }

    /// The pixel of a point of the chart, unless an axis cannot show it.
    pub fn pixel(&self, [x, y]: [f64; 2]) -> Option<[f64; 2]> {
        (self.x.holds(x) && self.y.holds(y)).then(|| {
            [
                self.left + self.x.share(x) * (self.right - self.left),
                self.bottom - self.y.share(y) * (self.bottom - self.top),
            ]
        })
    }
}

pub fn text_width(text: &str) -> f64 {
    text.chars()
        .map(|c| if c.is_ascii() && !c.is_ascii_digit() { CHARACTER } else { 1.1 * CHARACTER })
        .sum()
}

fn legend(chart: &Chart, width: f64, mut y: f64) -> Vec<Key<'_>> {
    let named = chart.series.iter().filter(|series| !series.name.is_empty());
    let lines = named.map(|series| (Symbol::Line, series.colour, series.name.as_str()));
    let others = chart.key.iter().map(|(symbol, colour, text)| (*symbol, *colour, text.as_str()));
    let mut x = 4.0;
    let place = |(symbol, colour, text): (_, _, &'_ str)| {
        let length = SYMBOL_WIDTH + text_width(text);
        if x > 4.0 && x + length > width {
            (x, y) = (4.0, y + LINE);
        }
        let at = [x, y];
        x += length + 10.0;
        (at, symbol, colour)
    };
    let keys = lines.chain(others);
    let placed = keys.clone().map(place).zip(keys);
    placed.map(|((at, symbol, colour), (_, _, text))| Key { at, symbol, colour, text }).collect()
}
