//! The figures, notes and tables of a hole tool's answer.

use super::{Holes, fields as form, words};
use crate::calculators::{self, Solved};
use crate::job::{HoleAnswer, Setup, problems};
use crate::kit::charts::Chart;
use crate::kit::report::measures::*;
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Report, Tab, TabKind, Table, Tone};
use crate::kit::worked::Solution;
use crate::solver::methods::Progress;
use crate::solver::model::Quantity;
use crate::text::{Locale, Text, terms};

impl Solved for Holes {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        self.worked(setup, out)
    }

    fn report(&self, locale: Locale) -> Report {
        let mut report = Report {
            headline: locale.fill(
                words::HEADLINE,
                &[&locale.say(form::CASE.options()[self.chosen].1).to_lowercase()],
            ),
            drawing: Some(self.drawing(locale)),
            tabs: vec![
                Tab::new(calculators::words::COMPARE_TAB, locale)
                    .table(self.cases_table(locale))
                    .charts([self.against_ratio(locale), self.against_edge_cost(locale)], locale),
                Tab::new(words::MAPS_TAB, locale).kind(TabKind::Maps),
            ],
            ..Report::default()
        };
        match &self.cases[self.chosen] {
            Err(fault) => {
                let why = problems::describe(fault, locale, &str::to_owned);
                report.notes.push(Tone::Broken.note(fault.row.map_or(why.clone(), |row| {
                    locale.fill(words::STEP_FAULT, &[&(row + 1).to_string(), &why])
                })));
            }
            Ok(answer) => {
                for (step, names) in answer.steps.iter().zip(words::SETTINGS) {
                    let figures = figures(&[RPM, FEED], &step.mode, locale).into_iter().zip(names);
                    report
                        .settings
                        .extend(figures.map(|(figure, name)| figure.named(name, locale)));
                }
                report.results.push(terms::HOLE_COST.figure(answer.cost, locale));
                report.results.push(terms::HOLE_TIME.figure(answer.time_min, locale));
                let parts = [answer.machine_cost, answer.change_cost, answer.tool_cost]
                    .map(|cost| locale.amount(cost, Quantity::Money));
                report.notes.push(
                    Tone::Plain
                        .note(locale.fill(words::COST_PARTS, &[&parts[0], &parts[1], &parts[2]])),
                );
                if let Some((ratio, free)) = answer.life_ratio.zip(self.free.as_ref()) {
                    let ratio =
                        locale.fill(words::WITH_RATIO, &[&locale.setting(ratio, Quantity::Plain)]);
                    let cost = locale
                        .fill(words::RULE_COSTS, &[&locale.amount(free.cost, Quantity::Money)]);
                    report.notes.extend([ratio, cost].map(|text| Tone::Plain.note(text)));
                }
                report.notes.extend(limits_note(
                    Tone::Caution,
                    words::NO_LAW,
                    answer.unchecked,
                    locale,
                ));
                let steps = Tab::new(words::STEPS_TAB, locale).table(steps_table(answer, locale));
                report.tabs.insert(0, steps);
            }
        }
        report
    }

    fn maps(&self, locale: Locale, progress: Progress) -> Vec<Chart> {
        self.both_maps(locale, progress)
    }
}

fn steps_table(answer: &HoleAnswer, locale: Locale) -> Table {
    let mut out = Tabulator::new("steps", locale.say(words::BY_STEP), locale);
    for (index, step) in answer.steps.iter().enumerate() {
        out.row(Tone::Plain);
        out.words(terms::Term::plain(words::STEP), &(index + 1).to_string());
        out.measures(&[RPM, FEED, SPEED, POWER, LIFE], &step.mode);
        out.number(terms::LIFE_PATH, step.life_m);
        out.number(terms::HOLES, step.holes);
        out.number(terms::ALL_TIME, step.time_min);
        out.limits(calculators::words::BINDS, step.mode.binding);
    }
    out.table
}

fn modes(answer: &HoleAnswer, locale: Locale) -> String {
    let mut parts = Vec::new();
    for step in &answer.steps {
        let figures = figures(&[RPM, FEED], &step.mode, locale).into_iter();
        parts.push(Vec::from_iter(figures.map(|figure| figure.value)).join("\u{a0}×\u{a0}"));
    }
    parts.extend(
        answer
            .life_ratio
            .map(|ratio| format!("k\u{a0}=\u{a0}{}", locale.setting(ratio, Quantity::Plain))),
    );
    parts.join("; ")
}

impl Holes {
    fn cases_table(&self, locale: Locale) -> Table {
        let mut out = Tabulator::new("cases", locale.say(words::CASES), locale);
        let mut row = |name: Text, answer: Option<&HoleAnswer>, is_chosen| {
            let of = |read: fn(&HoleAnswer) -> f64| answer.map_or(f64::NAN, read);
            out.row(if is_chosen { Tone::Chosen } else { Tone::Plain });
            out.say(words::CASE, name);
            out.number(terms::HOLE_COST, of(|own| own.cost));
            out.number(terms::HOLE_TIME, of(|own| own.time_min));
            out.number(terms::MACHINE_COST, of(|own| own.machine_cost));
            out.number(terms::CHANGE_COST, of(|own| own.change_cost));
            out.number(terms::TOOL_COST, of(|own| own.tool_cost));
            match answer {
                Some(answer) => out.text(words::MODES, &modes(answer, locale)),
                None => out.say(words::MODES, words::INFEASIBLE),
            }
        };
        for (index, answer) in self.cases.iter().enumerate() {
            row(form::CASE.options()[index].1, answer.as_ref().ok(), index == self.chosen);
        }
        row(words::FREE_OPTIMUM, self.free.as_ref(), false);
        row(words::USUAL, self.usual.as_ref(), false);
        out.table
    }
}
