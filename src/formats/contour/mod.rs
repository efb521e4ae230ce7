//! Reads a contour from a table, a DXF drawing or a scan, and says what it assumed.

mod columns;
mod dxf;
mod outline;
mod scan;
mod section;
mod table;
#[cfg(test)]
mod tests;

use serde::Deserialize;
use serde::Serialize;

use super::Trouble;
use super::grid::{Grid, GridReader, text_of};
use crate::solver::model::{Face, Vertex, tidy, to_digits};

/// Of an imported contour.
pub const MOST_POINTS: usize = 2000;

/// Names, and millimetres in each.
pub const UNITS: [(&str, f64); 6] =
    [("mm", 1.0), ("in", 25.4), ("cm", 10.0), ("m", 1000.0), ("ft", 304.8), ("um", 0.001)];

/// How to read a file. What is not set is worked out, and comes back set in the [`Reading`];
/// what does not apply to the file comes back unset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub face: Face,
    /// An index into [`UNITS`].
    pub units: Option<usize>,
    /// Whether a file that states no units is taken to be in inches.
    pub expects_inches: bool,
    /// Whether a table is a cloud of points, not a contour.
    pub scan: Option<bool>,
    /// The column or coordinate that runs along the axis.
    pub axis: Option<usize>,
    /// Where the axis lies across a drawing, in the drawing's units.
    pub axis_at: Option<f64>,
    /// Whether a scan's axis goes through its middle, not through its origin.
    pub centred: Option<bool>,
    pub radii: Option<bool>,
    /// Whether the tool comes from the end with the higher coordinate.
    pub reversed: Option<bool>,
    /// The position of the first point, in mm.
    pub start: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub vertices: Vec<Vertex>,
    pub assumed: Options,
    /// What [`Options::axis`] chooses from.
    pub axes: Vec<String>,
    /// Whether a drawing has no centre line to go by.
    pub axis_guessed: bool,
    /// Whether the file itself gave the units.
    pub units_given: bool,
    /// Entities and columns that cannot be used.
    pub unused: Vec<String>,
    /// Entities and rows that the contour hides from the tool.
    pub hidden: Vec<String>,
    /// How many rows or entities were read.
    pub count: usize,
}

pub enum Source {
    Table(Grid),
    Drawing(dxf::Drawing),
}

/// A file that is being read. Only a table takes long enough to need steps.
pub enum Opening {
    Table(Box<GridReader>),
    Drawing(dxf::Drawing),
}

impl Opening {
    pub fn new(bytes: Vec<u8>) -> Result<Self, Trouble> {
        let text = text_of(bytes)?;
        Ok(if dxf::is_dxf(&text) {
            Self::Drawing(dxf::read(&text)?)
        } else {
            Self::Table(Box::new(GridReader::new(text)))
        })
    }

    /// Does a few milliseconds of work, and gives the share that is done.
    pub fn advance(&mut self) -> Result<f64, Trouble> {
        match self {
            Self::Table(reader) => reader.advance(GridReader::STEP),
            Self::Drawing(_) => Ok(1.0),
        }
    }

    pub fn finish(self) -> Result<Source, Trouble> {
        Ok(match self {
            Self::Table(reader) => Source::Table(reader.finish()?),
            Self::Drawing(drawing) => Source::Drawing(drawing),
        })
    }
}

impl Source {
    pub fn read(&self, options: Options) -> Result<Reading, Trouble> {
        let mut reading = match self {
            Self::Table(grid) => table::read(grid, options)?,
            Self::Drawing(drawing) => section::read(drawing, options)?,
        };
        if reading.vertices.len() > MOST_POINTS {
            return Err(Trouble::TooManyRows(MOST_POINTS));
        }
        reading.place(options.start);
        Ok(reading)
    }

    /// For a drawing that gave no contour: what it holds, and the options that might mend that.
    pub fn blank_reading(&self) -> Option<Reading> {
        let Self::Drawing(drawing) = self else { return None };
        Some(section::blank(drawing, Options::default()))
    }
}

impl Reading {
    /// From the file's coordinates, rising, to millimetres from the end that the tool comes from.
    fn place(&mut self, start: Option<f64>) {
        let (scale, reversed) =
            (UNITS[self.assumed.units.unwrap_or(0)].1, self.assumed.reversed == Some(true));
        let (low, high) = (self.vertices[0].l, self.vertices[self.vertices.len() - 1].l);
        if reversed {
            self.vertices.reverse();
            // An arc belongs to the point that it ends at.
            let arcs: Vec<_> = self.vertices.iter().map(|vertex| vertex.arc).collect();
            self.vertices
                .iter_mut()
                .zip([None].into_iter().chain(arcs))
                .for_each(|(vertex, arc)| vertex.arc = arc);
        }
        // A table keeps its own zero where it can.
        let own =
            self.assumed.start.map_or(0.0, |_| scale * if reversed { -high } else { low }).max(0.0);
        let start = start.unwrap_or(tidy(own));
        let millimetres = |value: f64| to_digits((value * 1e6).round() / 1e6, 12) + 0.0;
        for vertex in &mut self.vertices {
            vertex.l = millimetres(
                start + scale * if reversed { high - vertex.l } else { vertex.l - low },
            );
            vertex.diameter = millimetres(scale * vertex.diameter);
            for size in
                [&mut vertex.arc, &mut vertex.radius, &mut vertex.chamfer].into_iter().flatten()
            {
                *size = millimetres(scale * *size);
            }
        }
        self.assumed.start = Some(start);
    }
}
