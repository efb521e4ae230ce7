//! A table of an answer.

use serde::{Deserialize, Serialize};

use super::Tone;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The stem of its file's name.
    pub name: String,
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub unit: String,
    /// Whether it is short, like a number, and not a run of words.
    pub numeric: bool,
    /// On the page its text stands in other cells.
    pub only_in_files: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub tone: Tone,
    /// Its point in the report's drawing.
    pub at: Option<[f64; 2]>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    /// As the page shows it.
    pub text: String,
    /// With all its digits, in the unit of its column.
    pub value: Option<f64>,
    /// The value is a percentage, and is shown with a bar.
    pub has_bar: bool,
}

impl Cell {
    /// Per cent. A search leaves a value that sits on a limit within this of it.
    pub const WHOLE: f64 = 100.001;

    /// Whether its bar is more than full.
    pub fn is_past_whole(&self) -> bool {
        self.has_bar && self.value.is_some_and(|percent| percent > Self::WHOLE)
    }
}

impl Column {
    pub fn heading(&self) -> String {
        match self.unit.as_str() {
            "" => self.name.clone(),
            unit => format!("{}, {unit}", self.name),
        }
    }
}

impl Table {
    /// The columns that the page shows, with their indices. One that is empty throughout is not.
    pub fn shown_columns(&self) -> Vec<(usize, &Column)> {
        let is_filled =
            |index: usize| self.rows.iter().any(|row| !row.cells[index].text.is_empty());
        let columns = self.columns.iter().enumerate();
        columns.filter(|(index, column)| !column.only_in_files && is_filled(*index)).collect()
    }

    /// About how many pixels it takes side by side, with its words wrapped.
    pub fn least_width(&self) -> f64 {
        /// Of a cell, and of a heading.
        const CHARACTER: [f64; 2] = [8.0, 7.0];
        const PADDING: f64 = 12.0;
        /// Words wrap well in a column of this many characters.
        const LINE: usize = 16;

        let length = |text: &str| text.chars().count();
        let width = |(index, column): (usize, &Column)| {
            let heading = column.name.split(' ').chain([column.unit.as_str()]).map(length);
            let cells = self.rows.iter().map(|row| length(&row.cells[index].text));
            let cells = cells.map(|own| if column.numeric { own } else { own.min(LINE) });
            let [cells, heading] =
                [cells.max(), heading.max()].map(|most| most.unwrap_or(0) as f64);
            PADDING + (CHARACTER[0] * cells).max(CHARACTER[1] * heading)
        };
        self.shown_columns().into_iter().map(width).sum()
    }

    /// The row nearest to a point of the drawing, whose heights are diameters. Without a height,
    /// the first that is nearest along the axis.
    pub fn row_near(&self, l: f64, diameter: Option<f64>) -> Option<usize> {
        let distance =
            |[x, y]: [f64; 2]| (x - l).hypot(diameter.map_or(0.0, |own| (y - own) / 2.0));
        let rows = self.rows.iter().enumerate();
        let placed = rows.filter_map(|(index, row)| Some((index, distance(row.at?))));
        placed.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }
}
