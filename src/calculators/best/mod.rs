//! The calculator of the best mode under all limits.

mod certainty;
mod charts;
pub mod fields;
mod report;
mod tables;
#[cfg(test)]
mod tests;
mod tuning;
mod words;
mod worked;

use self::fields as form;
use super::none_fits::NoneFits;
use super::{Action, Calculator, Search, Solve};
use crate::catalog::Sourced;
use crate::job::{BestMode, Problem, Setup};
use crate::kit::form::{Group, Reader};
use crate::shop::setup::{Basis, Certainty, Shown};
use crate::shop::{self, cut};
use crate::solver::methods::first_cut::first_cut;
use crate::solver::methods::{Unsolvable, best_mode, explain, full_load, rivals};
use crate::solver::model::{Costs, Cut, Goal, Limit, Mode, Operation, Price, Shop, Units};
use crate::text::Text;

pub static CALCULATOR: Calculator = Calculator {
    id: "best",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[Group::open(&[
        &cut::OPERATION,
        &cut::DIAMETER,
        &cut::DEPTH,
        &cut::LENGTH,
        &cut::LIFE,
        &cut::GOAL,
        &cut::RA,
        &cut::LIFE_IS_FLOOR,
    ])],
    more_title: words::MORE,
    more: &[
        Group::folded(shop::words::FINISH, &[&cut::RZ]).note(shop::words::FINISH_NOTE),
        cut::STIFFNESS,
        cut::COSTS,
        Group::folded(words::RIVALS, &[&form::HANDBOOK_FEED, &form::SLENDERNESS]),
    ],
    own_cut: &[
        Group::open(&[&form::TODAY_FEED, &form::TODAY_DEPTH, &form::TODAY_SPEED, &form::TODAY_RPM])
            .note(words::TODAY_NOTE),
        Group::open(&form::MEASURED).note(words::MEASURED_NOTE),
    ],
    own_cut_actions: &[Action { label: words::TUNE, needs_library: true, run: tuning::tune }],
    pose,
    defaults: form::defaults,
    explanations: words::EXPLANATIONS,
    ..Calculator::TURNING
};

struct Best {
    task: BestMode,
    op: Operation,
    /// With only the limits that are worth a row and a line.
    shown: Operation,
    price: Price,
    costs: Costs,
    mode: Mode,
    /// For each limit, the best mode once it is a tenth easier.
    eased: Vec<(Limit, Mode)>,
    today: Option<Mode>,
    rivals: Vec<(Text, Mode)>,
    /// The best mode as the catalogue's other force law sees it.
    second_opinion: Option<(Text, Mode)>,
    certainty: Option<Certainty>,
    /// A lighter mode to prove the setup with.
    first_cut: Option<Mode>,
    /// The speed that gives the wanted life at the best depth and feed.
    speed_at_life: Option<f64>,
    no_efficiency: bool,
    boring: bool,
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let boring = cut::is_boring(reader.draft());
    let basis = Basis::of_turning(reader, Shown::ALL);
    let (goal, any_life) = cut::read_goal(reader);
    let diameter = reader.needed(&cut::DIAMETER);
    let [depth_mm, length_mm, handbook_feed, slenderness] =
        [&cut::DEPTH, &cut::LENGTH, &form::HANDBOOK_FEED, &form::SLENDERNESS]
            .map(|field| reader.number(field));
    let today = read_today(reader, depth_mm);
    let wanted = reader.then(|| basis.checked())?;
    let task = BestMode { diameter_mm: diameter?, depth_mm, goal, length_mm };
    let (second_opinion, certainty) = (basis.second_opinion.clone(), basis.certainty);

    let is_quick = task.is_quick(&wanted);
    let solve: Solve = Box::new(move |_| {
        let setup = Setup { life_min: wanted.life_min.filter(|_| !any_life), ..wanted.clone() };
        let (op, price) = task.pose(&setup)?;
        let mode = match best_mode::solve(&op, depth_mm, price) {
            Err(Unsolvable::Infeasible(conflict)) => return Ok(Box::new(NoneFits(conflict)) as _),
            other => other?,
        };
        let shop = setup.shop_at_any_life()?;
        let at = |shop| Operation::new(shop, Some(task.diameter_mm));

        // The older ways aim at the wanted life whatever our goal is, and are judged by our limits.
        let aimed = at(wanted.shop()?);
        let whole_depth = depth_mm.or(shop.limits.max_depth_mm).unwrap_or(mode.depth_mm);
        let rivals = [
            (
                words::HANDBOOK,
                handbook_feed.and_then(|feed| rivals::handbook(&aimed, whole_depth, feed)),
            ),
            (words::KRONENBERG, slenderness.and_then(|ratio| rivals::kronenberg(&aimed, ratio))),
        ];
        let eased = |limit| Some((limit, explain::with_a_tenth_more(&op, depth_mm, price, limit)?));
        Ok(Box::new(Best {
            eased: op.limits().iter().filter_map(eased).collect(),
            today: today.and_then(|today| today.mode(&op)),
            rivals: rivals
                .into_iter()
                .filter_map(|(name, rival)| Some((name, op.mode(rival?.cut()))))
                .collect(),
            second_opinion: second_opinion.as_ref().map(|Sourced { law, topic, .. }| {
                (*topic, at(Shop { force_law: law, ..shop }).mode(mode.cut()))
            }),
            shown: explain::without_shadowed(&op, &mode),
            certainty,
            first_cut: certainty
                .map(|_| first_cut(&op, mode, depth_mm.is_none()))
                .filter(|first| first.cut() != mode.cut()),
            speed_at_life: wanted
                .life_min
                .map(|life| mode.speed_m_min * (mode.life_min / life).powf(shop.speed_law.m)),
            no_efficiency: shop.machine.efficiency.is_none(),
            costs: setup.costs.unwrap_or_default(),
            boring,
            task,
            op,
            price,
            mode,
        }) as _)
    });
    Some(Search { basis, task: Box::new(task), any_life, is_quick, solve })
}

/// The mode that the user runs today, with its speed given one way or the other.
#[derive(Clone, Copy)]
struct Today {
    depth: f64,
    feed: f64,
    speed: Option<f64>,
    rpm: Option<f64>,
}

/// Nothing until it is whole: a half-typed comparison must not make the answer stale.
fn read_today(reader: &mut Reader, depth: Option<f64>) -> Option<Today> {
    let [own_depth, feed, speed, rpm] =
        [&form::TODAY_DEPTH, &form::TODAY_FEED, &form::TODAY_SPEED, &form::TODAY_RPM]
            .map(|field| reader.number(field));
    if speed.is_some() && rpm.is_some() {
        return reader.refuse(&form::TODAY_RPM, Problem::SpeedTwice);
    }
    Some(Today { depth: own_depth.or(depth)?, feed: feed?, speed, rpm })
}

impl Today {
    fn mode(self, op: &Operation) -> Option<Mode> {
        let speed = self.speed.or_else(|| Some(self.rpm? * op.speed_per_rpm()?))?;
        full_load::real_mode(op, Cut { depth: self.depth, feed: self.feed, speed }).ok()
    }
}

/// With the depth free or no length given there is no part, and figures are for this much metal.
const VOLUME_CM3: f64 = 1000.0;

impl Best {
    /// The metal of one part, if there is a part.
    fn part_cm3(&self) -> Option<f64> {
        let minutes = self.mode.minutes_over(self.task.depth_mm.and(self.task.length_mm)?)?;
        Some(minutes * self.mode.removal_cm3_min)
    }

    /// The time or cost of removing a part's metal in this mode, with its share of tool changes.
    fn spent(&self, mode: &Mode, goal: Goal) -> f64 {
        self.part_cm3().unwrap_or(VOLUME_CM3) * explain::unit_price(mode, self.costs.price(goal))
    }

    /// By how many per cent `better` beats `worse` at the goal: more output, or less time or cost.
    fn gain(&self, better: &Mode, worse: &Mode) -> f64 {
        let ratio =
            explain::unit_price(worse, self.price) / explain::unit_price(better, self.price);
        let gain =
            100.0 * if self.task.goal == Goal::Output { ratio - 1.0 } else { 1.0 - 1.0 / ratio };
        if gain.abs() < 1e-5 { 0.0 } else { gain }
    }
}
