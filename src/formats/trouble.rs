//! Why a file cannot be read. Lines count from 1, as an editor shows them.

use serde::Deserialize;
use serde::Serialize;
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Trouble {
    TooLarge,
    NotText,
    NoTable,
    TooManyRows(usize),
    NotANumber {
        line: usize,
        cell: String,
    },
    CellCount {
        line: usize,
        found: usize,
        expected: usize,
    },
    /// A mark that could be decimal or set thousands apart.
    AmbiguousMark {
        line: usize,
        cell: String,
    },
    EmptyCell {
        line: usize,
    },
    UnknownColumns,
    MixedUnits,
    LengthsOfSteps,
    BrokenDxf {
        line: usize,
    },
    NoContour,
    /// Nothing is drawn between these two positions of the file.
    Gap([f64; 2]),
    BothSidesOfAxis {
        line: usize,
    },
    ArcTooSmall {
        line: usize,
    },
}
