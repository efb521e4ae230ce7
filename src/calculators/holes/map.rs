//! Cost over the ratios of the first two steps' diameters and lengths.

use super::{Holes, rules, words};
use crate::catalog;
use crate::kit::charts::{Area, Chart, Colour, Mark, RAMP, ScaleKind, Shape, Symbol};
use crate::solver::methods::{Progress, stepped_hole};
use crate::solver::model::{Goal, extent};
use crate::text::{Locale, Text, number};

/// Cells along each side.
const SIZE: usize = 40;
/// The ratios of diameters and of lengths that every map covers: those of real tools.
const USUAL: [(f64, f64); 2] = [(0.4, 1.2), (0.05, 5.0)];
/// A map reaches at least these multiples of the tool's own ratios, so that it is not on the edge.
const AROUND: [(f64, f64); 2] = [(0.9, 1.1), (0.7, 1.4)];

impl Holes {
    /// D1/D2 and l2/l1.
    fn ratios(&self) -> [f64; 2] {
        let [first, second] = [self.task.steps[0], self.task.steps[1]];
        [first.diameter_mm / second.diameter_mm, second.length_mm / first.length_mm]
    }

    /// The ratios at a place on the map, which always takes in this tool.
    fn place(&self, cell: [f64; 2]) -> [f64; 2] {
        let ranges = [0, 1].map(|axis| {
            let (own, usual, around) = (self.ratios()[axis], USUAL[axis], AROUND[axis]);
            ((around.0 * own).min(usual.0), (around.1 * own).max(usual.1))
        });
        let [x, y] = cell.map(|index| index / SIZE as f64);
        [
            ranges[0].0 + x * (ranges[0].1 - ranges[0].0),
            ranges[1].0 * (ranges[1].1 / ranges[1].0).powf(y),
        ]
    }

    /// With modes of the steps' own, and with one for all. The second diameter and the sum of the two
    /// lengths stay as they are.
    fn costs_at(&self, [diameters, lengths]: [f64; 2]) -> Option<[f64; 2]> {
        let mut task = self.task.clone();
        let length = task.steps[0].length_mm + task.steps[1].length_mm;
        task.steps[0].diameter_mm = diameters * task.steps[1].diameter_mm;
        task.steps[0].max_feed_mm_rev =
            catalog::hole_feed_cap(self.feed_caps, task.steps[0].diameter_mm);
        (task.steps[0].length_mm, task.steps[1].length_mm) =
            (length / (1.0 + lengths), length * lengths / (1.0 + lengths));
        let (steps, costs) = task.pose(&self.setup).ok()?;
        let cost = |case| {
            stepped_hole::cheapest(&steps, rules(case, None), costs.price(Goal::Cost))
                .map_or(f64::NAN, |found| task.answer(&steps, &found, costs).cost)
        };
        Some([cost(0), cost(3)])
    }

    pub(super) fn both_maps(&self, locale: Locale, progress: Progress) -> Vec<Chart> {
        let (mut costs, mut savings) = (Vec::new(), Vec::new());
        for cell in 0..SIZE * SIZE {
            let middle = [cell % SIZE, cell / SIZE].map(|index| index as f64 + 0.5);
            let [own, common] = self.costs_at(self.place(middle)).unwrap_or([f64::NAN; 2]);
            costs.push(own);
            savings.push(100.0 * (1.0 - own / common));
            progress.report((cell + 1) as f64 / (SIZE * SIZE) as f64);
        }
        vec![
            self.map("cost-map", words::MAP_OF_COST, &costs, locale),
            self.map("saving-map", words::MAP_OF_SAVING, &savings, locale),
        ]
    }

    /// Cells with no feasible mode are left blank.
    fn map(&self, name: &'static str, title: Text, values: &[f64], locale: Locale) -> Chart {
        let mut chart =
            Chart::titled(name, locale.say(words::DIAMETERS).into(), locale.say(title).into());
        (chart.x.kind, chart.y.kind, chart.shape) =
            (ScaleKind::Linear, ScaleKind::Log, Shape::Tall(220.0));
        let (low, high) = extent(values.iter().copied());
        let band = |value: f64| {
            value
                .is_finite()
                .then(|| (((value - low) / (high - low) * RAMP as f64) as usize).min(RAMP - 1))
        };
        for (row, values) in values.chunks(SIZE).enumerate() {
            let mut from = 0;
            for run in values.chunk_by(|a, b| band(*a) == band(*b)) {
                let corners = [
                    [from, row],
                    [from + run.len(), row],
                    [from + run.len(), row + 1],
                    [from, row + 1],
                ];
                let outline =
                    corners.map(|corner| self.place(corner.map(|index| index as f64))).into();
                chart
                    .areas
                    .extend(band(run[0]).map(|band| Area { colour: Colour::Ramp(band), outline }));
                from += run.len();
            }
        }
        let border = |band: usize| {
            number::significant(
                (low + (high - low) * band as f64 / RAMP as f64).max(0.0),
                3,
                locale.language,
            )
        };
        chart.key = (0..RAMP)
            .map(|band| {
                (
                    Symbol::Patch,
                    Colour::Ramp(band),
                    format!("{}–{}", border(band), border(band + 1)),
                )
            })
            .collect();
        chart.key.push((Symbol::Ring, Colour::Ink, locale.say(words::THIS_TOOL).into()));
        chart.marks.push(Mark { at: self.ratios(), colour: Colour::Ink, symbol: Symbol::Ring });
        chart
    }
}
