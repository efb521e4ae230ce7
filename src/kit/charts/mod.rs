//! Charts: a description in the user's units, and its drawing as SVG by plotters.

use serde::Deserialize;
use serde::Serialize;
mod axis;
mod draw;
mod layout;
mod palette;
mod readout;
mod sketches;
#[cfg(test)]
mod tests;
mod text;

pub use layout::section_ends;
pub use palette::{Colour, RAMP, themed};
pub use readout::Readout;
pub use sketches::{insert_outline, sketch};

/// Numbers that are not finite, or not positive on a log axis, are left out of the drawing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    /// The stem of its file's name.
    pub name: String,
    pub x: Scale,
    pub y: Scale,
    pub shape: Shape,
    pub areas: Vec<Area>,
    /// Thin lines that are part of a drawing, and have no read-out.
    pub outlines: Vec<Vec<[f64; 2]>>,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
    pub labels: Vec<Label>,
    /// The legend, after the series that have a name.
    pub key: Vec<(Symbol, Colour, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    pub title: String,
    pub kind: ScaleKind,
    /// Its ends, where several charts share them. Else they follow the values.
    pub ends: Option<(f64, f64)>,
    /// It rises to the left, as the position does in front of a lathe's operator.
    pub reversed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScaleKind {
    /// From the least value to the greatest; logarithmic if they are far apart.
    #[default]
    Tight,
    /// From zero to a round value; logarithmic if the values are far apart.
    Rounded,
    /// From zero to a round value, always.
    FromZero,
    /// From the least value to the greatest, always linear.
    Linear,
    /// From the least value to the greatest, always logarithmic.
    Log,
    /// Linear, without ticks.
    Hidden,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    #[default]
    Usual,
    /// The plot is this many pixels high.
    Tall(f64),
    /// A turned part about its centre line, with diameters on the y axis, not stretched.
    Section,
    /// A low chart to stand under a section, with the same margins and no title across.
    Strip { has_legend: bool },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub colour: Colour,
    pub outline: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    pub colour: Colour,
    pub points: Vec<Point>,
    /// Whether each point gets a dot: it is a row of the table.
    pub dotted: bool,
    /// Whether the line bears its number in the legend, for when there are too many for colour alone.
    pub numbered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// A `y` that is NaN leaves a gap in the line.
    pub at: [f64; 2],
    /// Drawn faint and hollow.
    pub past_limit: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub at: [f64; 2],
    pub colour: Colour,
    pub symbol: Symbol,
}

/// Text that starts at a point and stands above it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub at: [f64; 2],
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Line,
    FaintLine,
    Dot,
    HollowDot,
    Speck,
    Ring,
    Cross,
    Patch,
}

impl Scale {
    pub fn new(title: String, kind: ScaleKind) -> Self {
        Self { title, kind, ..Self::default() }
    }
}

impl Label {
    /// It only stretches the axes to this point.
    pub fn blank(at: [f64; 2]) -> Self {
        Self { at, text: String::new() }
    }
}

impl Series {
    /// The heights that can be drawn.
    fn values(&self) -> impl Iterator<Item = f64> {
        self.points.iter().map(|point| point.at[1]).filter(|value| value.is_finite())
    }

    /// A line without a name or dots.
    pub fn plain(colour: Colour, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let points = points.into_iter().map(|at| Point { at, past_limit: false }).collect();
        Self { name: String::new(), colour, points, dotted: false, numbered: false }
    }
}

impl Chart {
    /// An empty chart with the usual scales.
    pub fn titled(name: &str, x: String, y: String) -> Self {
        Self {
            name: name.into(),
            x: Scale::new(x, ScaleKind::Tight),
            y: Scale::new(y, ScaleKind::Rounded),
            ..Self::default()
        }
    }

    /// As it is drawn in a file or on paper, with no neighbour to lean on.
    pub fn alone(&self) -> Self {
        let is_strip = matches!(self.shape, Shape::Strip { .. });
        Self { shape: if is_strip { Shape::Usual } else { self.shape }, ..self.clone() }
    }

    fn coordinates(&self) -> impl Iterator<Item = [f64; 2]> {
        let lines = self.series.iter().flat_map(|series| &series.points).map(|point| point.at);
        let areas = self.areas.iter().flat_map(|area| &area.outline).copied();
        let marks = self.marks.iter().map(|mark| mark.at);
        lines.chain(areas).chain(marks).chain(self.labels.iter().map(|label| label.at))
    }
}
