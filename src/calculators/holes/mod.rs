//! The calculator for combined hole tools.

mod charts;
mod examples;
pub mod fields;
mod map;
mod report;
mod words;
mod worked;

use self::fields as form;
use super::{Calculator, Search, Solve};
use crate::catalog;
use crate::job::{Fault, HoleAnswer, HoleStep, Problem, Setup, SteppedHole};
use crate::kit::form::{Equipment, Group, Reader};
use crate::shop::setup::Basis;
use crate::shop::{cut, hole_tool};
use crate::solver::methods::Progress;
use crate::solver::methods::stepped_hole::{self, Rules, Step};
use crate::solver::model::{Costs, Price, Units};

pub static CALCULATOR: Calculator = Calculator {
    id: "holes",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[Group::open(&[&form::STEPS, &form::CASE, &form::RULE, &form::RATIO])],
    essentials: &[],
    more_title: words::MORE,
    more: &[
        cut::COSTS,
        Group::folded(words::TIMES, &[&form::APPROACH, &form::OVERRUN, &form::USUAL_LIFE]),
    ],
    equipment: &[Equipment::Drill, Equipment::HoleTool],
    examples: examples::ALL,
    pose,
    defaults: form::defaults,
    inch_defaults: form::inch_defaults,
    explanations: words::EXPLANATIONS,
    is_study: true,
    ..Calculator::TURNING
};

/// Whether rpm and feed are common, in the order of the form's choice.
const CASES: [(bool, bool); 4] = [(false, false), (false, true), (true, false), (true, true)];

struct Holes {
    task: SteppedHole,
    setup: Setup,
    /// The handbook's table that caps each step's feed.
    feed_caps: &'static str,
    steps: Vec<Step>,
    costs: Costs,
    /// Each of [`CASES`] under the chosen rule.
    cases: Vec<Result<HoleAnswer, Fault>>,
    chosen: usize,
    free: Option<HoleAnswer>,
    usual: Option<HoleAnswer>,
}

fn rules(case: usize, life_ratio: Option<f64>) -> Rules {
    Rules { common_rpm: CASES[case].0, common_feed: CASES[case].1, life_ratio }
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let basis = Basis::of_holes(reader);
    let feed_caps = reader.chosen(&hole_tool::FEED_CAPS);
    let step = |row: &Vec<Option<f64>>| {
        Some(HoleStep {
            diameter_mm: row[0]?,
            depth_mm: row[1]?,
            length_mm: row[2]?,
            max_feed_mm_rev: catalog::hole_feed_cap(feed_caps, row[0]?),
        })
    };
    let steps: Option<Vec<_>> = reader.rows(&form::STEPS).iter().map(step).collect();
    let [ratio, usual_life, approach, overrun] =
        [&form::RATIO, &form::USUAL_LIFE, &form::APPROACH, &form::OVERRUN]
            .map(|field| reader.number(field));
    let chosen = form::CASE
        .options()
        .iter()
        .position(|(name, _)| *name == reader.chosen(&form::CASE))
        .unwrap_or(0);
    let rule = reader.chosen(&form::RULE);
    let ratio = if rule == "equal" { Some(1.0) } else { ratio };
    let task = SteppedHole {
        steps: steps?,
        rules: rules(chosen, ratio),
        best_ratio: rule == "best",
        approach_min: approach.unwrap_or(0.0),
        overrun_min: overrun.unwrap_or(0.0),
    };
    let setup = reader.then(|| basis.checked())?;

    let written = Box::new(task.clone());
    let is_quick = task.is_quick(&setup);
    let solve: Solve = Box::new(move |progress| {
        let (steps, costs) = task.pose(&setup)?;
        let free = match task.solve_posed(&steps, costs, Rules::default(), false, Progress::NONE) {
            Err(fault) if matches!(fault.problem, Problem::Unbounded(_)) => return Err(fault),
            free => free.ok(),
        };
        let cases = (0..CASES.len())
            .map(|case| {
                task.solve_posed(
                    &steps,
                    costs,
                    rules(case, ratio),
                    task.best_ratio,
                    progress.part(case, CASES.len()),
                )
            })
            .collect();
        // One mode, as fast as the weakest step allows at the handbook's life.
        let (at_life, _) = task.pose(&Setup { life_min: usual_life, ..setup.clone() })?;
        let usual = stepped_hole::cheapest(&at_life, rules(3, None), Price::CUTTING_TIME)
            .map(|usual| task.answer(&at_life, &usual, costs));
        Ok(Box::new(Holes { task, setup, feed_caps, steps, costs, cases, chosen, free, usual })
            as _)
    });
    Some(Search { basis, task: written, any_life: false, is_quick, solve })
}
