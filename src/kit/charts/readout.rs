//! The values under the pointer.

use super::layout::Layout;
use super::{Chart, Colour, Point, Series};
use crate::text::{Language, number};

#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    /// The pixel of the nearest point, across the chart.
    pub x: f64,
    /// Those of the nearest points to its left and right, for the keyboard.
    pub neighbours: [f64; 2],
    /// The plot's top and bottom pixels.
    pub span: [f64; 2],
    pub heading: String,
    pub values: Vec<(Colour, String)>,
}

impl Chart {
    /// What the lines read nearest to the pixel `x` of a drawing `width` wide.
    pub fn readout(&self, width: f64, x: f64, language: Language) -> Option<Readout> {
        let layout = Layout::new(self, width, language);
        if self.series.iter().any(|series| series.numbered) {
            return Some(self.readout_of_lines(&layout, x, language));
        }
        let placed = |series: &Series| -> Vec<(f64, Point)> {
            series
                .points
                .iter()
                .filter_map(|&point| Some((layout.pixel(point.at)?[0], point)))
                .collect()
        };
        let all: Vec<_> = self.series.iter().flat_map(placed).collect();
        let &(x, point) = all.iter().min_by(|a, b| (a.0 - x).abs().total_cmp(&(b.0 - x).abs()))?;
        let xs = || all.iter().map(|(x, _)| *x);
        let figure = |value| number::short(value, 4, language);
        let value = |series: &Series| {
            let here =
                series.points.iter().filter(|p| p.at[0] == point.at[0] && p.at[1].is_finite());
            let mut figures: Vec<_> = here.map(|p| figure(p.at[1])).collect();
            figures.dedup();
            let text = format!("{}  {}", figures.join(" → "), series.name);
            (!figures.is_empty()).then_some((series.colour, text))
        };
        Some(Readout {
            x,
            neighbours: [
                xs().filter(|&other| other < x).reduce(f64::max).unwrap_or(x),
                xs().filter(|&other| other > x).reduce(f64::min).unwrap_or(x),
            ],
            span: [layout.top, layout.bottom],
            heading: format!("{}: {}", self.x.title, figure(point.at[0])),
            values: self.series.iter().filter_map(value).collect(),
        })
    }

    /// The point of the chart under a pixel of a drawing `width` wide.
    pub fn point_at(&self, width: f64, pixel: [f64; 2]) -> [f64; 2] {
        Layout::new(self, width, Language::default()).point(pixel)
    }

    /// The index of the mark nearest to a pixel, if one is within `reach` pixels of it.
    pub fn mark_near(&self, width: f64, [x, y]: [f64; 2], reach: f64) -> Option<usize> {
        let layout = Layout::new(self, width, Language::default());
        let distances = self.marks.iter().enumerate().filter_map(|(index, mark)| {
            layout.pixel(mark.at).map(|[a, b]| (index, (a - x).hypot(b - y)))
        });
        let nearest = distances.min_by(|a, b| a.1.total_cmp(&b.1));
        nearest.filter(|(_, distance)| *distance <= reach).map(|(index, _)| index)
    }

    /// What the lines read at this value across, between their points too.
    pub fn readout_across(&self, width: f64, across: f64, language: Language) -> Option<Readout> {
        let layout = Layout::new(self, width, language);
        let [x, _] = layout.pixel([across, layout.y.max])?;
        Some(self.readout_of_lines(&layout, x, language))
    }

    /// Straight lines have no points between their ends, so they are read where the pointer is.
    fn readout_of_lines(&self, layout: &Layout, x: f64, language: Language) -> Readout {
        let x = x.clamp(layout.left, layout.right);
        let figure = |value| number::short(value, 4, language);
        let value = |series: &Series| {
            let mut ends = series
                .points
                .windows(2)
                .filter_map(|pair| layout.pixel(pair[0].at).zip(layout.pixel(pair[1].at)));
            let spans = |a: f64, b: f64| a != b && (a.min(b)..=a.max(b)).contains(&x);
            let (a, b) = ends.find(|(a, b)| spans(a[0], b[0]))?;
            let y = a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]);
            let value = layout.y.value((layout.bottom - y) / (layout.bottom - layout.top));
            Some((series.colour, format!("{}  {}", figure(value), series.name)))
        };
        let across = layout.x.value((x - layout.left) / (layout.right - layout.left));
        Readout {
            x,
            neighbours: [x - 8.0, x + 8.0],
            span: [layout.top, layout.bottom],
            heading: format!("{}: {}", self.x.title, figure(across)),
            values: self.series.iter().filter_map(value).collect(),
        }
    }
}
