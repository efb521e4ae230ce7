//! Roughing by the control's own cycle: level cuts of one depth, feed and speed, and then one along
//! the contour. The moves here are those that Fanuc's and Haas's manuals give for G71 of type I.

use super::loads::Chip;
use super::pen::Pen;

use super::turning::{Manner, Style, Tips, Turning, slices};
use super::{CLEARANCE, Cycle, Section, floored};
use crate::solver::methods::schedule::MOST_PASSES;
use crate::solver::model::{Layer, Point, Quantity, SAME_LENGTH, Skyline, Surface, extent};

/// Along the contour from the gate, and straight back to it.
pub(super) fn trace(pen: &mut Pen, tips: &Tips, contour: &[Point], feed: f64) {
    if let Some(&first) = contour.first() {
        pen.rapid(first);
    }
    // A control refuses a contour that turns back at all.
    pen.bulge = 1e-5;
    pen.follow(contour.iter().copied(), feed, &tips.radii);
    pen.rapid(tips.gate);
}

impl Turning<'_> {
    /// Nothing unless the stock is a bar, the contour never falls, and one setting holds throughout.
    pub(super) fn by_cycle(&self, tips: &Tips) -> Option<Vec<Section>> {
        let (work, allowance) = (self.on.work, self.on.left_for_finish());
        let top = work.top_of_stock();
        let never_falls = work.reached().points().is_sorted_by(|a, b| a[1] <= b[1] + SAME_LENGTH);
        if !never_falls || work.stock().bottom() < top || work.beyond != top {
            return None;
        }
        let roughing = self.plan.passes.iter().enumerate().filter(|(_, pass)| !pass.finishing);
        let (index, pass) =
            roughing.max_by(|a, b| a.1.greatest_depth.total_cmp(&b.1.greatest_depth))?;
        let unit = Quantity::Length.to_metric(0.001, self.lathe.units);
        let depth = Some(floored(pass.greatest_depth, unit)).filter(|&depth| depth > 0.0)?;

        // It ends where it leaves the bar, halfway up to the gate.
        let is_in_bar = |point: &Point| point[1] < top - SAME_LENGTH;
        let count = tips.part.points().partition_point(is_in_bar);
        let end = tips.part.points().get(count).filter(|_| count > 0)?[0];
        let mut contour = tips.part.over([tips.gate[0], end]).points().to_vec();
        contour.push([end, (top + tips.gate[1]) / 2.0]);
        let moved =
            Vec::from_iter(contour.iter().map(|[l, height]| [l - allowance, height + allowance]));
        let roughed = tips.over(&tips.part.shifted([-allowance, allowance]));

        let levels = (1..).map(|count| tips.gate[1] - f64::from(count) * depth);
        let levels = levels.take_while(|&level| level > moved[0][1] + SAME_LENGTH);
        let levels = Vec::from_iter(levels.take(2 * MOST_PASSES as usize));
        if levels.last().unwrap_or(&tips.gate[1]) - depth > moved[0][1] + SAME_LENGTH {
            return None;
        }
        let level = |&height: &f64| Surface::Level { height, allowance: 0.0 };
        let surfaces: Vec<_> = [Surface::STOCK]
            .into_iter()
            .chain(levels.iter().map(level))
            .chain([Surface::Offset(0.0)])
            .collect();
        let layers =
            Vec::from_iter(surfaces.windows(2).map(|own| Layer { top: own[0], bottom: own[1] }));
        let layers = slices(work.face, &roughed, &tips.stock, &layers);
        let mut chips =
            Vec::from_iter(layers.iter().flat_map(|own| self.cuts(tips, pass, own)).flatten());
        chips.extend(moved.windows(2).map(|pair| Chip::idle(pair[0], pair[1])));

        let retract = ((tips.gate[1] - top) / 2.0).min(CLEARANCE / 2.0);
        let mut written = Vec::new();
        let style = Style { manner: Manner::OneFeed, ..self.style };
        let section = Self { style, ..*self }.run_with(tips, index, &[chips], |pen, _, feed| {
            let mut along = pen.clone();
            trace(&mut along, tips, &contour, feed);
            along.moves.pop();
            written = along.moves;
            // With its two axes changed over, the contour gives the position at each height.
            let by_height = Skyline::from_iter(moved.iter().map(|&[l, height]| [height, l]));
            for &level in &levels {
                let end = by_height.height_before(level);
                pen.across(level);
                pen.feed([end, level], feed);
                pen.feed([end - retract, level + retract], feed);
                pen.along(tips.gate[0]);
            }
            pen.across(moved[0][1]);
            trace(pen, tips, &moved, feed);
            true
        });
        let diameters = [moved[0][1], top].map(|height| work.face.diameter(height));
        let rough = Section {
            cycle: Some(Cycle::Rough { retract, allowance, contour: written }),
            depth,
            diameters: extent(diameters.into_iter()),
            pass: None,
            ..section.ok()??
        };
        let finish = self.finishing(tips, &roughed, Some(&contour)).ok()?;
        Some([rough].into_iter().chain(finish).collect())
    }
}
