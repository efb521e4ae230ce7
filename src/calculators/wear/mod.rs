//! The calculator that plans the mode over an edge's wear.

pub mod fields;
mod words;
mod worked;

use self::fields as form;
use super::none_fits::NoneFits;
use super::{Calculator, Search, Solve, Solved};
use crate::calculators;
use crate::job::{BestMode, OneCut, Problem, Setup, WearPlan, spec};
use crate::kit::charts::{Chart, Colour, ScaleKind, Series};
use crate::kit::form::{Group, Reader};
use crate::kit::report::measures::*;
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Report, Tab, Table, Tone};
use crate::kit::worked::Solution;
use crate::shop::cut;
use crate::shop::setup::{Basis, Shown};
use crate::solver::methods::wear::{Course, Objective, Plan, Step, Wear};
use crate::solver::model::{Goal, Quantity, Units};
use crate::text::Locale;
use crate::text::terms::{self, Term};

pub static CALCULATOR: Calculator = Calculator {
    id: "wear",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[
            &cut::OPERATION,
            &form::OBJECTIVE,
            &cut::DIAMETER,
            &cut::TO_DIAMETER,
            &cut::DEPTH,
            &cut::LENGTH,
            &form::WEAR_LIMIT,
            &form::STEPS,
            &cut::LIFE,
            &form::KEEP_LIFE,
        ]),
        Group::folded(words::EFFECTS_TITLE, &form::EFFECT_FIELDS).note(words::EFFECTS_NOTE),
    ],
    more_title: words::MORE,
    more: &[cut::FINISH, cut::STIFFNESS, cut::COSTS],
    essentials: &[&cut::DIAMETER, &cut::DEPTH, &cut::LENGTH],
    pose,
    defaults: form::defaults,
    explanations: words::EXPLANATIONS,
    inch_defaults: form::inch_defaults,
    is_study: true,
    ..Calculator::TURNING
};

struct Planned {
    task: WearPlan,
    plan: Plan,
    illustrative: bool,
    least_life: Option<f64>,
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let basis = Basis::of_turning(reader, Shown::ALL);
    let [depth, to_diameter_mm] =
        [&cut::DEPTH, &cut::TO_DIAMETER].map(|field| reader.number(field));
    let [diameter, length, limit, steps] =
        [&cut::DIAMETER, &cut::LENGTH, &form::WEAR_LIMIT, &form::STEPS]
            .map(|field| reader.needed(field));
    let effects = form::EFFECT_FIELDS.map(|field| reader.needed(field));
    let illustrative =
        form::EFFECTS.iter().zip(effects).take(4).any(|((_, first), value)| value == Some(*first));
    let [force, roughness, temperature, size, exponent, energy] = effects;
    let wear = Wear {
        limit_mm: limit?,
        exponent: exponent?,
        force_growth: force?,
        roughness_growth: roughness?,
        temperature_growth: temperature?,
        size_per_wear: size?,
        edge_kwh: energy?,
    };
    let objective = reader.choice(&form::OBJECTIVE, Objective::NAMES);
    let (keep_life, [diameter_mm, length_mm, steps]) =
        (form::KEEP_LIFE.is_set(&reader.draft().job), [diameter?, length?, steps?]);
    // A free depth is that of the best mode.
    let one_cut = OneCut::Along(BestMode {
        diameter_mm,
        depth_mm: None,
        to_diameter_mm,
        goal: Goal::Output,
        length_mm: None,
    });
    let best = || Some(one_cut.solve(&basis.checked().ok()?).ok()?.mode.depth_mm);
    let depth = match to_diameter_mm {
        Some(_) => reader.then(|| one_cut.pose(&basis.checked()?))?.depth,
        None => depth,
    };
    let depth_mm = depth.or_else(best).or_else(|| reader.needed(&cut::DEPTH))?;
    let steps = reader.then(|| spec::WEAR_STEPS.whole(steps))?;
    let task = WearPlan { diameter_mm, depth_mm, length_mm, objective, steps, wear };
    let mut setup = reader.then(|| basis.checked())?;
    setup.life_min = setup.life_min.filter(|_| keep_life);

    let is_quick = task.is_quick(&setup);
    let solve: Solve = Box::new(move |progress| {
        let plan = task.solve(&setup, progress);
        Ok(match plan.as_ref().map_err(|fault| &fault.problem) {
            Err(Problem::Infeasible(conflict)) => {
                Box::new(NoneFits(conflict.clone())) as Box<dyn Solved>
            }
            _ => Box::new(Planned { plan: plan?, task, illustrative, least_life: setup.life_min }),
        })
    });
    Some(Search { basis, task: Box::new(task), any_life: !keep_life, is_quick, solve })
}

type Read = fn(&Step) -> Option<f64>;

const CHARTED: [(&str, Term, Read); 7] = [
    ("wear", terms::WEAR, |step| Some(step.wear_mm)),
    ("speed", terms::SPEED, |step| Some(step.mode.speed_m_min)),
    ("feed", terms::FEED, |step| Some(step.mode.feed_mm_rev)),
    ("force", terms::FORCE, |step| Some(step.mode.force_n)),
    ("roughness", terms::ROUGHNESS, |step| step.rz_um),
    ("size", terms::SIZE_ERROR, |step| Some(step.size_error_mm)),
    ("temperature", terms::TEMPERATURE, |step| step.temperature_c),
];

impl Solved for Planned {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        self.worked(setup, out)
    }

    fn report(&self, locale: Locale) -> Report {
        let Plan { course, constant } = &self.plan;
        let (Some(last), Some(name)) = (
            course.steps.last(),
            Objective::NAMES.iter().position(|(_, own)| *own == self.task.objective),
        ) else {
            return Report::default();
        };
        let gain = Some(100.0 * (1.0 - course.value / constant.value))
            .filter(|&gain| gain > 1e-4)
            .unwrap_or(0.0);
        let (first, parts) = (course.steps[0].mode, last.parts.floor());
        let from_to = |measure: Measure| {
            Some(measure.figure(&first, locale)?.up_to(measure.figure(&last.mode, locale)?))
        };
        let charted = CHARTED.iter().filter(|(.., read)| read(last).is_some());
        let plain = |text, values: &[&str]| Tone::Plain.note(locale.fill(text, values));
        let notes = [
            Some(if parts >= 1.0 {
                plain(words::CHANGE_AFTER, &[&parts.to_string()])
            } else {
                Tone::Caution.note(locale.say(words::UNDER_A_PART))
            }),
            (gain == 0.0).then(|| plain(words::NO_GAIN, &[])),
            (course.steps.len() < self.task.steps).then(|| {
                plain(words::CHANGE_EARLY, &[&locale.setting(last.wear_mm, Quantity::Length)])
            }),
            self.least_life.filter(|&least| last.time_min < least * 0.999).map(|least| {
                Tone::Caution.note(
                    locale.fill(words::SHORT_OF_LIFE, &[&locale.setting(least, Quantity::Time)]),
                )
            }),
            match self.task.objective {
                Objective::Energy => Some(Tone::Caution.note(locale.say(words::NO_IDLE_POWER))),
                Objective::Roughness | Objective::SizeError => Some(plain(words::USED_UP, &[])),
                _ => None,
            },
            self.illustrative.then(|| plain(words::ILLUSTRATIVE, &[])),
        ];
        Report {
            headline: locale.say(words::OBJECTIVES[name]).into(),
            settings: [FEED, SPEED, RPM].into_iter().filter_map(from_to).collect(),
            results: vec![
                terms::SAVING.figure(gain, locale).named(words::GAIN, locale),
                terms::LIFE.figure(last.time_min, locale),
                terms::PART_TIME.figure(course.time_min, locale),
                terms::PART_COST.figure(course.cost, locale),
                terms::ENERGY.figure(course.energy_kwh, locale),
            ],
            notes: notes.into_iter().flatten().collect(),
            tabs: vec![
                Tab::new(words::PLAN_TAB, locale).table(by_part(course, locale)),
                Tab::new(calculators::words::CHARTS_TAB, locale)
                    .charts(charted.map(|chart| self.chart(chart, locale)), locale),
                Tab::new(calculators::words::COMPARE_TAB, locale).table(self.comparison(locale)),
            ],
            ..Report::default()
        }
    }
}

impl Planned {
    fn chart(&self, &(name, term, read): &(&'static str, Term, Read), locale: Locale) -> Chart {
        let mut chart = Chart::titled(name, terms::ALL_TIME.heading(locale), term.heading(locale));
        chart.x.kind = ScaleKind::Linear;
        for (index, course) in [&self.plan.course, &self.plan.constant].into_iter().enumerate() {
            let (mut points, mut start) =
                (Vec::from_iter((name == "wear").then_some([0.0; 2])), 0.0);
            for step in &course.steps {
                // A setting holds through its step. The rest is known at the step's end.
                let value = term.shown(read(step).unwrap_or(f64::NAN), locale);
                points.extend(
                    matches!(name, "speed" | "feed")
                        .then_some([start, value])
                        .into_iter()
                        .chain([[step.time_min, value]]),
                );
                start = step.time_min;
            }
            chart.series.push(Series {
                name: locale.say(words::COURSES[index]).into(),
                ..Series::plain(Colour::Series(index), points)
            });
        }
        chart
    }

    fn comparison(&self, locale: Locale) -> Table {
        let mut out =
            Tabulator::new("against-constant", locale.say(words::AGAINST_CONSTANT), locale);
        for (name, course) in words::COURSES.iter().zip([&self.plan.course, &self.plan.constant]) {
            let worst = |read: Read| course.steps.iter().filter_map(read).fold(f64::NAN, f64::max);
            out.row(Tone::Plain);
            out.say(calculators::words::WAY, *name);
            out.number(terms::PART_TIME, course.time_min);
            out.number(terms::PART_COST, course.cost);
            out.number(terms::ENERGY, course.energy_kwh);
            out.number(terms::LIFE, worst(|step| Some(step.time_min)));
            out.number(terms::ROUGHNESS, worst(|step| step.rz_um));
            out.number(terms::SIZE_ERROR, worst(|step| Some(step.size_error_mm)));
        }
        out.table
    }
}

/// A mode starts with the part in which its step does. Of steps that start in one part, the last and
/// most cautious is listed.
fn by_part(course: &Course, locale: Locale) -> Table {
    let (mut out, mut made) = (Tabulator::new("wear-plan", locale.say(words::BY_PART), locale), 0);
    for (index, step) in course.steps.iter().enumerate() {
        if step.parts as u64 > made || index + 1 == course.steps.len() {
            out.row(Tone::Plain);
            out.words(Term::plain(words::FROM_PART), &made.saturating_add(1).to_string());
            out.measures(&[FEED, RPM, SPEED, FORCE, POWER], &step.mode);
            out.number(Term { name: words::WEAR_AFTER, ..terms::WEAR }, step.wear_mm);
            out.limits(calculators::words::BINDS, step.mode.binding);
        }
        made = step.parts as u64;
    }
    out.table
}
