//! A lathe program with its backplot. Points are in mm as they are drawn: x to the right, y down.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use crate::kit::charts::Colour;
use crate::solver::model::{Point, Skyline, distance, lerp_point};
use crate::text::terms::{self, Term};

pub const LOADS: [Term; 6] =
    [terms::DEPTH, terms::FEED, terms::SPEED, terms::FORCE, terms::POWER, terms::EDGE_USED];

/// A rapid is played this many times as fast as a cut.
const RAPID_PACE: f64 = 4.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub extension: String,
    pub lines: Vec<String>,
    /// In the order that they are made.
    pub strokes: Vec<Stroke>,
    /// The left, top, width and height of the drawing.
    pub view: [f64; 4],
    /// Outlines: the stock, and what is painted over the cuts in it.
    pub stock: Vec<Point>,
    pub areas: Vec<(Colour, Vec<Point>)>,
    pub key: Vec<(Colour, String)>,
    /// For a user's own program: the lines that are at fault, worst first.
    pub faults: Option<Vec<usize>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stroke {
    /// From 0.
    pub line: usize,
    /// Nothing for a rapid.
    pub colour: Option<Colour>,
    pub points: Vec<Point>,
    /// From the tip across the tool's body.
    pub body: Point,
    /// Of the program, at its start and its end. A cycle's contour is not run, and takes none.
    pub minutes: [f64; 2],
    pub is_run: bool,
    /// The metric values of [`LOADS`], where they are known.
    pub loads: Option<[f64; 6]>,
}

/// A program to download.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub extension: String,
    pub text: String,
}

/// A tool that a user's program calls, as it was taken.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Station {
    pub number: u32,
    /// The names of its kind, and of what its size is.
    pub kind: String,
    pub size_name: String,
    /// In the user's units.
    pub size: String,
}

/// A stroke, and how much of it is done.
pub type Moment = (usize, f64);

/// A position and a radius as they are drawn, with the chuck on the left.
pub fn drawn([l, radius]: Point) -> Point {
    [-l, -radius]
}

/// The outline between two lines of heights, over a stretch.
pub fn between(above: &Skyline, below: &Skyline, stretch: [f64; 2]) -> Vec<Point> {
    let [above, below] = [above, below].map(|line| line.over(stretch));
    let round = above.points().iter().chain(below.points().iter().rev());
    round.map(|&[l, height]| drawn([l, height.abs()])).collect()
}

pub fn level(height: f64) -> Skyline {
    Skyline::from_iter([[0.0, height]])
}

/// The `d` of an SVG path.
pub fn path<'a>(lines: impl IntoIterator<Item = &'a Vec<Point>>) -> String {
    let mut path = String::new();
    for (index, [x, y]) in lines.into_iter().flat_map(|line| line.iter().enumerate()) {
        let _ = write!(path, "{}{x:.3} {y:.3}", if index == 0 { 'M' } else { 'L' });
    }
    path
}

impl Stroke {
    /// Its share of the time that playing takes.
    fn weight(&self) -> f64 {
        let length: f64 = self.points.windows(2).map(|pair| distance(pair[0], pair[1])).sum();
        f64::from(self.is_run) * if self.colour.is_some() { length } else { length / RAPID_PACE }
    }

    pub fn up_to(&self, share: f64) -> Vec<Point> {
        let reached = share * (self.points.len() - 1) as f64;
        let before = (reached as usize).min(self.points.len() - 2);
        let tip =
            lerp_point([self.points[before], self.points[before + 1]], reached - before as f64);
        self.points[..=before].iter().copied().chain([tip]).collect()
    }

    /// What the tool's body covers. All such outlines run one way round, so none cancels another.
    pub fn swept(&self, share: f64) -> Vec<Point> {
        let mut outline = self.up_to(share);
        let ([x0, y0], [x1, y1]) = (outline[0], outline[outline.len() - 1]);
        let back = outline.iter().rev().map(|[x, y]| [x + self.body[0], y + self.body[1]]);
        outline.extend(Vec::from_iter(back));
        if (x1 - x0) * self.body[1] < (y1 - y0) * self.body[0] {
            outline.reverse();
        }
        outline
    }
}

impl Listing {
    pub fn text(&self) -> String {
        self.lines.join("\n") + "\n"
    }

    /// The greatest of one load in each of `count` equal stretches, with the stroke that has it.
    /// `span` gives where a stroke lies, in shares of the whole.
    pub fn greatest(
        &self,
        load: usize,
        count: usize,
        span: impl Fn(&Stroke) -> [f64; 2],
    ) -> Vec<(f64, usize)> {
        let mut bins = vec![(0.0, 0); count];
        for (index, stroke) in self.strokes.iter().enumerate() {
            let Some(loads) = stroke.loads else { continue };
            let [a, b] = span(stroke).map(|share| ((share * count as f64) as usize).min(count - 1));
            for bin in bins[a.min(b)..=a.max(b)].iter_mut().filter(|bin| bin.0 < loads[load]) {
                *bin = (loads[load], index);
            }
        }
        bins
    }

    /// The share of the playing that is done at the end of each stroke.
    pub fn ends(&self) -> Vec<f64> {
        let mut sum = 0.0;
        let sums = Vec::from_iter(self.strokes.iter().map(|stroke| {
            sum += stroke.weight();
            sum
        }));
        sums.iter().map(|own| own / sum.max(f64::MIN_POSITIVE)).collect()
    }
}

/// `ends` are those of [`Listing::ends`].
pub fn moment(ends: &[f64], played: f64) -> Option<Moment> {
    let index = ends.partition_point(|&end| end < played).min(ends.len().checked_sub(1)?);
    let start = index.checked_sub(1).map_or(0.0, |before| ends[before]);
    let share = if ends[index] > start { (played - start) / (ends[index] - start) } else { 1.0 };
    Some((index, share.clamp(0.0, 1.0)))
}
