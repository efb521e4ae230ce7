//! The calculator along a contour: every strategy on one part, and one of them in detail.

mod charts;
mod drawings;
mod examples;
pub mod fields;
pub mod program;
mod report;
mod tables;
#[cfg(test)]
mod tests;
pub mod words;
mod worked;

use self::drawings::Colours;
use self::fields as form;
use self::program::Programmed;
use super::{Calculator, Import, Search, Solve};
use crate::catalog::{Duty, Insert};
use crate::job::{Fault, Finish, Geometry, Posed, Problem, Profile, STRATEGIES, Setup};
use crate::kit::form::{Draft, Field, Group, Reader};
use crate::kit::report::measures::Caveats;
use crate::shop::setup::{Basis, Shown};
use crate::shop::{catalogued, control, cut};
use crate::solver::methods::Progress;
use crate::solver::methods::schedule::{Plan, Row, Scheme, Strategy};
use crate::solver::model::{Goal, Quantity, Reach, Units, Vertex, named, round_step};
use crate::text::Text;

pub static CALCULATOR: Calculator = Calculator {
    id: "contour",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[&cut::OPERATION, &form::STOCK_KIND, &form::STOCK, &form::STOCK_CONTOUR]),
        Group::open(&[&form::PART, &form::WITH_ARCS, &form::STRATEGY, &cut::LIFE]),
        program::fields::SET_UP,
    ],
    more_title: words::MORE,
    more: &[
        Group::folded(
            words::PASSES,
            &[
                &cut::GOAL,
                &form::SCHEME,
                &cut::LIFE_IS_FLOOR,
                &form::PLUNGE,
                &form::APPROACH,
                &form::ALONG_PATH,
            ],
        ),
        Group::folded(
            words::FINISHING,
            &[&form::FINISH_ALLOWANCE, &form::FINISH_RA, &form::FINISH_RZ, &form::FINISH_INSERT],
        )
        .note(words::FINISHING_NOTE),
        cut::FINISH,
        cut::COSTS,
        Group::folded(
            words::RIVAL_STRATEGIES,
            &[&form::CONSTANT_FEED, &form::PASSES, &form::RPM_FROM_STOCK],
        ),
        program::fields::PROGRAM,
        control::GROUP,
    ],
    essentials: &[&cut::LIFE],
    hidden: &control::OF_JOB,
    examples: examples::ALL,
    pose,
    defaults: form::defaults,
    explanations: words::EXPLANATIONS,
    inch_defaults: form::inch_defaults,
    title: words::THE_PART,

    import: Some(Import::Contour),
    ..Calculator::TURNING
};

/// The share of the bar of progress that the program gets. It plans the chosen strategy.
const PROGRAM_SHARE: f64 = 0.6;
/// Points along the part in the chart of one pass. Each of many passes has fewer.
const CURVE_POINTS: f64 = 100.0;
/// Rows along the part in the table, besides its corners: of one pass, and of each of several.
const ROWS_OF_ONE: f64 = 10.0;
const ROWS_OF_MANY: f64 = 4.0;
/// Rows closer than this share of the length are left out.
const CLOSEST_ROWS: f64 = 0.02;

/// What each of [`STRATEGIES`] does. Savings are against the first.
const RULES: [Text; 7] = [
    words::CONSTANT_RULE,
    words::SPEED_ONLY_RULE,
    words::CONSTANT_FORCE_RULE,
    words::FULL_LOAD_RULE,
    words::EQUAL_PASSES_RULE,
    words::BEST_RULE,
    words::BEST_PASSES_RULE,
];

/// One strategy on the part.
struct Run {
    name: Text,
    rule: Text,
    strategy: Strategy,
    /// A paper's strategy lacks one only if its mode is out of reach.
    plan: Result<Plan, Fault>,
    /// For the charts, pass by pass. Only the chosen strategy has them for more than one pass.
    curves: Vec<Vec<Row>>,
}

struct AlongContour {
    /// With the wanted life, which the papers' rules aim at whatever the goal.
    posed: Posed,
    /// As the chosen strategy was planned.
    any_life: Option<Posed>,
    runs: Vec<Run>,
    chosen: usize,
    /// Of the chosen strategy, for the table.
    rows: Vec<Row>,
    colours: Colours,
    program: Result<Programmed, Fault>,
    /// Whether the figures are the program's, where there is one, and not the plan's.
    as_programmed: bool,
    /// Whether work beside turning is asked for.
    is_whole: bool,
    /// The steepest descent that is typed and that the insert clears, if the first is the greater.
    past_insert: Option<[f64; 2]>,
    /// Whether the roughing is held to a finish, though a pass of its own makes that.
    roughs_finely: bool,
    caveats: Caveats,
}

fn vertices(reader: &mut Reader, field: &'static Field) -> Option<Vec<Vertex>> {
    let vertex = |row: &Vec<Option<f64>>| {
        Some(Vertex { l: row[0]?, diameter: row[1]?, arc: row[2], radius: row[3], chamfer: row[4] })
    };
    reader.rows(field).iter().map(vertex).collect()
}

fn read_profile(reader: &mut Reader, goal: Goal) -> Option<Profile> {
    let [
        stock_diameter,
        plunge_angle,
        feed_mm_rev,
        passes,
        approach_mm,
        allowance,
        max_rz_um,
        max_ra_um,
    ] = [
        &form::STOCK,
        &form::PLUNGE,
        &form::CONSTANT_FEED,
        &form::PASSES,
        &form::APPROACH,
        &form::FINISH_ALLOWANCE,
        &form::FINISH_RZ,
        &form::FINISH_RA,
    ]
    .map(|field| reader.number(field));
    if allowance.is_none() && max_rz_um.or(max_ra_um).is_some() {
        reader.refuse::<()>(&form::FINISH_ALLOWANCE, Problem::Missing);
    }
    let stock =
        reader.draft().counts(&form::STOCK_CONTOUR).then(|| vertices(reader, &form::STOCK_CONTOUR));
    let part = vertices(reader, &form::PART)?;
    let (job, of_tools) = (&reader.draft().job, form::reach_of_tools(reader.draft()));
    Some(Profile {
        geometry: Geometry {
            face: form::face(reader.draft()),
            part,
            stock_diameter,
            stock: stock.map_or(Some(None), |stock| stock.map(Some))?,
            reach: Reach { plunge: plunge_angle.or(of_tools.plunge), ..of_tools },
        },
        goal,
        feed_mm_rev,
        passes,
        scheme: named(Scheme::NAMES, reader.chosen(&form::SCHEME)),
        rpm_from_stock: form::RPM_FROM_STOCK.is_set(job),
        along_path: form::ALONG_PATH.is_set(job),
        approach_mm,
        finish: allowance.map(|allowance_mm| Finish { allowance_mm, max_rz_um, max_ra_um }),
    })
}

fn pose(reader: &mut Reader, units: Units) -> Option<Search> {
    let mut basis =
        Basis::of_turning(reader, Shown { deflection: false, contour: true, ..Shown::ALL });
    let (goal, frees_life) = cut::read_goal(reader);
    let profile = read_profile(reader, goal)?;
    let request = program::read(reader, units, &profile.geometry, &mut basis)?;
    if request.whole.stick_out.is_none() {
        basis.remark_on(&profile.geometry.part);
    }
    let chosen = reader.chosen(&form::STRATEGY);
    let chosen = STRATEGIES.iter().position(|(name, _)| *name == chosen)?;
    let colours = reader.choice(&form::COLOURS, Colours::NAMES);
    let is_whole = request.whole.has_work();
    let as_programmed = reader.is_set(&program::fields::AS_PROGRAMMED) || is_whole;
    let past_insert = past_insert(reader.draft(), profile.geometry.reach);

    // A plan that is shown for its own sake takes every shoulder to be in reach.
    let mut planned = profile.clone();
    planned.geometry.reach.entering = profile.geometry.reach.entering.filter(|_| as_programmed);
    let strategy = reader.then(|| STRATEGIES[chosen].1(&profile))?;
    let (posed, any_life) = reader.then(|| {
        let setup = basis.checked()?;
        let at_any_life = || request.pose(&planned, &Setup { life_min: None, ..setup.clone() });
        Ok((request.pose(&planned, &setup)?, frees_life.then(at_any_life).transpose()?))
    })?;
    let caveats = reader.then(|| posed.setup.shop().map(Caveats::of))?;

    let limits = &posed.setup.limits;
    let roughs_finely = profile.finish.is_some()
        && (limits.max_ra_um.or(limits.max_rz_um).is_some()
            || catalogued::duty(&reader.draft().tool) == Some(Duty::Finishing));

    let is_quick = !is_whole && posed.is_quick();
    let task = Box::new((planned, STRATEGIES[chosen].0, is_whole.then(|| request.clone())));
    let solve: Solve = Box::new(move |progress| {
        let setup = &any_life.as_ref().filter(|_| strategy.is_ours()).unwrap_or(&posed).setup;
        let program = Programmed::new(
            &request,
            &profile,
            setup,
            strategy,
            progress.between(0.0, PROGRAM_SHARE),
        );
        let (runs, rows) = (Vec::new(), Vec::new());
        let mut answer = AlongContour {
            posed,
            any_life,
            runs,
            chosen,
            rows,
            colours,
            program,
            as_programmed,
            is_whole,
            past_insert,
            roughs_finely,
            caveats,
        };
        for index in 0..STRATEGIES.len() {
            answer.run(
                index,
                units,
                progress.between(PROGRAM_SHARE, 1.0).part(index, STRATEGIES.len()),
            )?;
        }
        Ok(Box::new(answer) as _)
    });
    Some(Search { basis, task, any_life: frees_life && strategy.is_ours(), is_quick, solve })
}

fn past_insert(draft: &Draft, reach: Reach) -> Option<[f64; 2]> {
    catalogued::choice_in(draft)?.insert_in_use()?;
    let angles = [reach.plunge?, form::reach_of_tools(draft).plunge?];
    (angles[0] > angles[1] + Insert::BACK_CLEARANCE).then_some(angles)
}

impl AlongContour {
    fn posed_for(&self, strategy: Strategy) -> &Posed {
        self.any_life.as_ref().filter(|_| strategy.is_ours()).unwrap_or(&self.posed)
    }

    /// The program, if the figures are its own.
    fn shown_program(&self) -> Option<&Programmed> {
        self.program.as_ref().ok().filter(|_| self.as_programmed)
    }

    fn run(&mut self, index: usize, units: Units, progress: Progress) -> Result<(), Fault> {
        let strategy = STRATEGIES[index].1(&self.posed.profile)?;
        let posed = self.posed_for(strategy);
        // A weak tool cannot take a large machine's full load, which is no fault of another strategy.
        let is_aside = |fault: &Fault| index != self.chosen && fault.problem == Problem::OutOfReach;
        let program = self.shown_program().filter(|_| index == self.chosen);
        let of_program = program.map(|own| Ok(own.machined.main.plan.clone()));
        let plan = match of_program.unwrap_or_else(|| posed.plan(strategy, progress)) {
            Err(fault) if !strategy.is_ours() && !is_aside(&fault) => return Err(fault),
            plan => plan,
        };
        let posed = program.map_or(posed, |own| &own.machined.main.posed);
        let (on, (first, last)) = (posed.conditions()?, posed.work.extent());
        let passes = plan.as_ref().map_or(&[][..], |plan| &plan.passes);
        let rows = |count: f64, units: Units| -> Result<Vec<Vec<Row>>, Fault> {
            let step = Quantity::Length.to_metric(
                round_step(Quantity::Length.in_units(last - first, units) / count),
                units,
            );
            let rows =
                passes.iter().zip(1..).map(|(pass, number)| pass.rows_every(&on, number, step));
            let mut rows: Vec<_> = rows.collect::<Result<_, _>>()?;
            if let Some(program) = program {
                rows.iter_mut().flatten().for_each(|row| program.restate(row));
            }
            Ok(rows)
        };
        let wanted = index == self.chosen || (strategy.is_one_pass() && self.shows_one_pass());
        // Ranges of modes are read off the curves, so they must not depend on the units.
        let curves = if wanted {
            rows(CURVE_POINTS / (passes.len() as f64).sqrt().max(1.0), Units::Metric)?
        } else {
            Vec::new()
        };
        if index == self.chosen {
            let several = passes.len() > 1;
            let mut listed: Vec<_> = rows(if several { ROWS_OF_MANY } else { ROWS_OF_ONE }, units)?
                .into_iter()
                .flatten()
                .filter(|row| !(several && row.air))
                .collect();
            // An arc is many short chords, which would bury the rest.
            let apart = (last - first) * CLOSEST_ROWS;
            listed.dedup_by(|next, kept| {
                next.pass == kept.pass
                    && next.l_mm != kept.l_mm
                    && next.l_mm - kept.l_mm < apart
                    && next.l_mm != last
            });
            self.rows = listed;
        }
        self.runs.push(Run {
            name: form::STRATEGY.options()[index].1,
            rule: RULES[index],
            strategy,
            plan,
            curves,
        });
        Ok(())
    }

    /// Whether the charts compare the one-pass strategies, or else show the chosen one's passes.
    fn shows_one_pass(&self) -> bool {
        STRATEGIES[self.chosen].1(&self.posed.profile).is_ok_and(Strategy::is_one_pass)
    }

    /// The runs that have a plan, with their indices.
    fn planned(&self) -> impl Iterator<Item = (usize, &Run, &Plan)> {
        self.runs
            .iter()
            .enumerate()
            .filter_map(|(index, run)| Some((index, run, run.plan.as_ref().ok()?)))
    }

    /// Per cent of the first strategy's time.
    fn saving(&self, plan: &Plan) -> f64 {
        let first = self.runs[0].plan.as_ref().unwrap_or(plan);
        let saving = 100.0 * (1.0 - plan.totals.time_min / first.totals.time_min);
        // Finer than the quadrature can tell.
        if saving.abs() < 1e-3 { 0.0 } else { saving }
    }
}
