//! The hole to scale, and its cost against the ratio of lives and the cost of an edge.

use super::{Holes, fields as form, rules, words};
use crate::job::SteppedHole;
use crate::kit::charts::{Area, Chart, Colour, Label, ScaleKind, Series, Shape, Symbol};
use crate::solver::methods::stepped_hole::{self, Rules};
use crate::solver::model::Costs;
use crate::text::{Locale, terms};

/// The diameter of the wall that the hole is drawn in, as a multiple of the hole's.
const WALL: f64 = 1.3;

impl Holes {
    /// NaN where the rules cannot be met.
    fn cost(&self, rules: Rules, costs: Costs) -> f64 {
        let solution = stepped_hole::cheapest(
            &self.steps,
            rules,
            costs.price(crate::solver::model::Goal::Cost),
        );
        solution.map_or(f64::NAN, |solution| self.task.answer(&self.steps, &solution, costs).cost)
    }

    /// Half the hole, with each step's metal after the one before.
    pub(super) fn drawing(&self, locale: Locale) -> Chart {
        let shown = |point: [f64; 2]| point.map(|mm| terms::POSITION.shown(mm, locale));
        let wall = WALL * self.task.steps.iter().map(|step| step.diameter_mm).fold(0.0, f64::max);
        let mut chart =
            Chart::titled("hole", terms::POSITION.heading(locale), terms::DIAMETER.heading(locale));
        (chart.x.kind, chart.y.kind, chart.shape) =
            (ScaleKind::Linear, ScaleKind::Linear, Shape::Section);
        let mut start = 0.0;
        for (index, step) in self.task.steps.iter().enumerate() {
            let (end, size) = (start + step.length_mm, step.diameter_mm);
            for (colour, [low, high]) in [
                (Colour::Metal, [size, wall]),
                (Colour::Series(index), [size - 2.0 * step.depth_mm, size]),
            ] {
                chart.areas.push(Area {
                    colour,
                    outline: [[start, low], [end, low], [end, high], [start, high]]
                        .map(shown)
                        .into(),
                });
            }
            chart.key.push((
                Symbol::Patch,
                Colour::Series(index),
                format!("{} {}", locale.say(words::STEP), index + 1),
            ));
            start = end;
        }
        chart.key.push((Symbol::Patch, Colour::Metal, locale.say(words::HOLE_KEY).into()));
        chart.labels.push(Label::blank([0.0; 2]));
        chart
    }

    pub(super) fn against_ratio(&self, locale: Locale) -> Chart {
        let mut chart = Chart::titled(
            "ratio",
            locale.say(words::LIFE_RATIO).into(),
            terms::HOLE_COST.heading(locale),
        );
        let ratios = || SteppedHole::RATIOS.map(f64::from);
        let ruled =
            ratios().map(|ratio| [ratio, self.cost(rules(self.chosen, Some(ratio)), self.costs)]);
        let free =
            ratios().map(|ratio| [ratio, self.free.as_ref().map_or(f64::NAN, |free| free.cost)]);
        chart.series = vec![
            Series {
                name: locale.say(form::CASE.options()[self.chosen].1).into(),
                dotted: true,
                ..Series::plain(Colour::Series(0), ruled)
            },
            Series {
                name: locale.say(words::FREE_OPTIMUM).into(),
                ..Series::plain(Colour::Series(1), free)
            },
        ];
        chart
    }

    /// The machine's rate stays, and the edge's cost changes.
    pub(super) fn against_edge_cost(&self, locale: Locale) -> Chart {
        let mut chart = Chart::titled(
            "edge-cost",
            locale.say(words::COST_RATIO).into(),
            terms::HOLE_COST.heading(locale),
        );
        let ratio = self.cases[self.chosen]
            .as_ref()
            .ok()
            .and_then(|answer| answer.life_ratio)
            .or(self.task.rules.life_ratio);
        let lines = [
            (form::CASE.options()[self.chosen].1, rules(self.chosen, ratio)),
            (words::FREE_OPTIMUM, rules(0, None)),
            (words::BOTH_COMMON, rules(3, None)),
        ];
        for (index, (name, own)) in lines
            .into_iter()
            .enumerate()
            .filter(|(index, (_, own))| *index > 0 || (*own != lines[1].1 && *own != lines[2].1))
        {
            let at = |minutes: f64| {
                [
                    minutes,
                    self.cost(
                        own,
                        Costs { edge: minutes * self.costs.machine_per_min, ..self.costs },
                    ),
                ]
            };
            let points = [0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0].map(at);
            chart.series.push(Series {
                name: locale.say(name).into(),
                dotted: true,
                ..Series::plain(Colour::Series(index), points)
            });
        }
        chart
    }
}
