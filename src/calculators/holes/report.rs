//! The figures, notes and tables of a hole tool's answer.

use super::Holes;
use crate::calculators::measures::*;
use crate::calculators::{Slow, Solved};
use crate::form::holes as form;
use crate::job::HoleAnswer;
use crate::job::Setup;
use crate::model::Quantity;
use crate::report::{Cell, Column, Report, Row, Table, Tone};
use crate::text::terms::{self, limit_names};
use crate::text::{Locale, Text, holes as text, lower, problems};
use crate::worked::Solution;

impl Solved for Holes {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        self.worked(setup, out)
    }

    fn report(&self, locale: Locale) -> Report {
        let mut report = Report {
            headline: locale.fill(
                text::HEADLINE,
                &[&locale
                    .say(form::CASE.options()[self.chosen].1)
                    .chars()
                    .map(lower)
                    .collect::<String>()],
            ),
            sketch: Some(self.sketch(locale)),
            charts: vec![self.against_ratio(locale), self.against_edge_cost(locale)],
            tables: vec![self.cases_table(locale)],
            ..Report::default()
        };
        match &self.cases[self.chosen] {
            Err(fault) => {
                let why = problems::describe(fault, locale, &str::to_owned);
                report.notes.push(Tone::Broken.note(fault.row.map_or(why.clone(), |row| {
                    locale.fill(text::STEP_FAULT, &[&(row + 1).to_string(), &why])
                })));
            }
            Ok(answer) => {
                let parts = [(terms::HOLE_COST, answer.cost), (terms::HOLE_TIME, answer.time_min)]
                    .into_iter()
                    .chain(split(answer));
                report.figures = parts.map(|(term, value)| term.figure(value, locale)).collect();
                for (index, step) in answer.steps.iter().enumerate() {
                    let mode = [
                        (step.mode.rpm.unwrap_or(0.0), Quantity::Rpm),
                        (step.mode.feed_mm_rev, Quantity::Feed),
                        (step.mode.speed_m_min, Quantity::Speed),
                    ];
                    let [rpm, feed, speed] =
                        mode.map(|(value, quantity)| locale.setting(value, quantity));
                    report.notes.push(Tone::Plain.note(
                        locale.fill(
                            text::STEP_MODE,
                            &[&(index + 1).to_string(), &rpm, &feed, &speed],
                        ),
                    ));
                }
                let ruled = answer.life_ratio.zip(self.free.as_ref()).into_iter().flat_map(
                    |(ratio, free)| [(text::WITH_RATIO, ratio), (text::RULE_COSTS, free.cost)],
                );
                report.notes.extend(ruled.map(|(text, value)| {
                    Tone::Plain.note(locale.fill(text, &[&locale.setting(value, Quantity::Plain)]))
                }));
                report.notes.extend(limits_note(
                    Tone::Caution,
                    text::NO_LAW,
                    answer.unchecked,
                    locale,
                ));
                report.tables.insert(0, steps_table(answer, locale));
            }
        }
        report
    }

    fn slow(&self, locale: Locale) -> Option<Slow> {
        Some(self.maps(locale))
    }
}

fn split(answer: &HoleAnswer) -> [(terms::Term, f64); 3] {
    [
        (terms::MACHINE_COST, answer.machine_cost),
        (terms::CHANGE_COST, answer.change_cost),
        (terms::TOOL_COST, answer.tool_cost),
    ]
}

fn steps_table(answer: &HoleAnswer, locale: Locale) -> Table {
    let shown = [RPM, FEED, SPEED, POWER, LIFE];
    let rows = answer.steps.iter().enumerate().map(|(index, step)| {
        let mut cells = vec![Cell::Text((index + 1).to_string())];
        cells.extend(shown.map(|measure| Cell::finite(measure.plotted(&step.mode, locale))));
        cells.extend([
            terms::LIFE_PATH.cell(step.life_m, locale),
            Cell::Number(step.holes),
            Cell::Number(step.time_min),
        ]);
        cells.push(Cell::Text(limit_names(step.mode.binding, locale)));
        Row { cells, tone: Tone::Plain }
    });
    let mut columns = vec![Column::of_text(text::STEP, locale)];
    columns.extend(
        shown
            .iter()
            .map(|measure| measure.term)
            .chain([terms::LIFE_PATH, terms::HOLES, terms::ALL_TIME])
            .map(|term| term.column(locale)),
    );
    columns.push(Column::of_text(text::BINDS, locale));
    Table { name: "steps", title: locale.say(text::BY_STEP).into(), columns, rows: rows.collect() }
}

impl Holes {
    fn cases_table(&self, locale: Locale) -> Table {
        let row = |(index, (name, answer)): (usize, (Text, Option<&HoleAnswer>))| {
            let numbers = answer.map_or([f64::NAN; 5], |a| {
                [a.cost, a.time_min, a.machine_cost, a.change_cost, a.tool_cost]
            });
            let modes = answer.map_or(locale.say(text::INFEASIBLE).into(), |answer| {
                let modes = answer.steps.iter().map(|step| {
                    [RPM, FEED]
                        .map(|m| locale.figure((m.of)(&step.mode).unwrap_or(0.0), m.term.quantity))
                        .join("\u{a0}×\u{a0}")
                });
                modes
                    .chain(answer.life_ratio.map(|ratio| {
                        format!("k\u{a0}=\u{a0}{}", locale.setting(ratio, Quantity::Plain))
                    }))
                    .collect::<Vec<_>>()
                    .join("; ")
            });
            let cells = [Cell::Text(locale.say(name).into())]
                .into_iter()
                .chain(numbers.map(Cell::finite))
                .chain([Cell::Text(modes)]);
            Row {
                cells: cells.collect(),
                tone: if index == self.chosen { Tone::Chosen } else { Tone::Plain },
            }
        };
        let cases = form::CASE
            .options()
            .iter()
            .zip(&self.cases)
            .map(|((_, name), answer)| (*name, answer.as_ref().ok()));
        let others = [(text::FREE_OPTIMUM, self.free.as_ref()), (text::USUAL, self.usual.as_ref())];
        let shown = [
            terms::HOLE_COST,
            terms::HOLE_TIME,
            terms::MACHINE_COST,
            terms::CHANGE_COST,
            terms::TOOL_COST,
        ]
        .map(|term| term.column(locale));
        let columns = [Column::of_text(text::CASE, locale)]
            .into_iter()
            .chain(shown)
            .chain([Column::of_text(text::MODES, locale)]);
        Table {
            name: "cases",
            title: locale.say(text::CASES).into(),
            columns: columns.collect(),
            rows: cases.chain(others).enumerate().map(row).collect(),
        }
    }
}
