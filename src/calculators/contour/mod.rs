//! The calculator along a contour: every strategy on one part, and one of them in detail.

mod charts;
mod report;

use super::measures::Caveats;
use super::{Calculator, Solved, examples};
use crate::form::{Group, Reader, task};
use crate::job::{Fault, Setup, Strategy, checked_contour};
use crate::methods::schedule::{Row, Schedule, Totals};
use crate::model::{Quantity, Units, round_step};
use crate::text::{Text, answers, fields};

pub static CALCULATOR: Calculator = Calculator {
    id: "contour",
    tab: answers::CONTOUR_TAB,
    about: answers::CONTOUR_ABOUT,
    groups: &[
        Group::open(&[&task::STRATEGY]),
        Group::open(&[&task::STOCK, &task::LIFE, &task::CONSTANT_FEED, &task::PART]),
    ],
    more: &[task::FINISH],
    examples: examples::ALONG_CONTOUR,
    solver: solve,
};

/// With the value of the form's choice, the name and the rule. Savings are against the first.
const STRATEGIES: [(Strategy, &str, Text, Text); 5] = [
    (Strategy::Constant, "constant", fields::CONSTANT, answers::CONSTANT_RULE),
    (Strategy::SpeedOnly, "speed_only", fields::SPEED_ONLY, answers::SPEED_ONLY_RULE),
    (
        Strategy::ConstantForce,
        "constant_force",
        fields::CONSTANT_FORCE,
        answers::CONSTANT_FORCE_RULE,
    ),
    (Strategy::FullLoad, "full_load", fields::FULL_LOAD, answers::FULL_LOAD_RULE),
    (Strategy::Best, "best", fields::BEST, answers::BEST_RULE),
];

/// One strategy on the part.
struct Run {
    name: Text,
    rule: Text,
    totals: Totals,
    /// For the table.
    rows: Vec<Row>,
    /// For the charts.
    curve: Vec<Row>,
}

struct AlongContour {
    stock: f64,
    points: Vec<[f64; 2]>,
    runs: Vec<Run>,
    /// Why the last strategy has no run, if it has none.
    no_best: Option<Fault>,
    chosen: usize,
    caveats: Caveats,
}

fn solve(reader: &mut Reader, units: Units) -> Option<Box<dyn Solved>> {
    let setup = reader.setup();
    let (stock, feed) = (reader.number(&task::STOCK), reader.number(&task::CONSTANT_FEED));
    let points = reader
        .rows(&task::PART)
        .iter()
        .map(|row| Some([row[0]?, row[1]?]))
        .collect::<Option<Vec<_>>>()?;
    let choice = reader.chosen(&task::STRATEGY);
    let chosen = STRATEGIES.iter().position(|(_, value, ..)| *value == choice).unwrap_or(0);
    let stock = stock?;
    reader.then(|| {
        let setup = Setup::read(&setup)?;
        let (shop, contour) = (setup.shop()?, checked_contour(stock, &points)?);
        let length = Quantity::Length.in_units(contour.span().1 - contour.span().0, units);
        let [coarse, fine] = [10.0, 100.0].map(|count| {
            contour.stations_every(Quantity::Length.to_metric(round_step(length / count), units))
        });
        let run = |(strategy, _, name, rule): (Strategy, _, _, _)| -> Result<Run, Fault> {
            let schedule = Schedule::new(shop, contour, strategy.rule(feed)?)?;
            let (rows, curve) = (schedule.rows(&coarse)?, schedule.rows(&fine)?);
            Ok(Run { name, rule, totals: schedule.totals()?, rows, curve })
        };
        let [papers @ .., best] = STRATEGIES;
        let mut runs = papers.into_iter().map(run).collect::<Result<Vec<_>, _>>()?;
        let no_best = run(best).map(|best| runs.push(best)).err();
        Ok(Box::new(AlongContour {
            stock,
            points,
            runs,
            no_best,
            chosen,
            caveats: Caveats::of(shop),
        }) as _)
    })
}

impl AlongContour {
    /// Per cent of the first strategy's time.
    fn saving(&self, run: &Run) -> f64 {
        let saving = 100.0 * (1.0 - run.totals.time_min / self.runs[0].totals.time_min);
        // Finer than the quadrature can tell.
        if saving.abs() < 1e-4 { 0.0 } else { saving }
    }
}
