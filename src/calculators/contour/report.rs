//! The figures and notes of a contour's answer, and its program.

use super::{AlongContour, Run, fields as form, words};
use crate::calculators::{self, File, Solved};
use crate::job::{Fault, ProgramRequest, Setup, problems};
use crate::kit::report::measures::*;
use crate::kit::report::{Figure, Note, Report, Tone};
use crate::kit::worked::Solution;
use crate::shop::machine;
use crate::solver::methods::schedule::{Plan, Scheme, Strategy};
use crate::solver::model::{Quantity, extent};
use crate::text::{Locale, terms};

fn explain(fault: &Fault, locale: Locale) -> String {
    let named = [&machine::RPM_MAX, &form::PLUNGE];
    problems::describe(fault, locale, &|path| {
        named
            .iter()
            .find(|field| field.path() == path)
            .map_or(path, |field| locale.say(field.label))
            .into()
    })
}

impl Solved for AlongContour {
    fn work(&self, setup: &Setup, out: &mut Solution) -> Option<()> {
        self.worked(setup, out)
    }

    fn report(&self, locale: Locale) -> Report {
        let run = &self.runs[self.chosen];
        let mut report = Report {
            headline: locale.say(run.name).into(),
            sketch: Some(self.sketch(locale)),
            charts: vec![self.time_bars(locale)],
            tables: vec![self.comparison(locale)],
            ..Report::default()
        };
        match &run.plan {
            Err(fault) => report.notes.push(Tone::Broken.note(explain(fault, locale))),
            Ok(plan) => {
                report.figures = self.figures(run, plan, locale);
                report.notes = self.notes(run, plan, locale).into_iter().flatten().collect();
                report.charts.insert(0, self.passes_drawing(run, plan, locale));
                report.charts.extend(
                    [FEED, SPEED, RPM, DEPTH, REMOVAL, FORCE, POWER].map(|y| self.chart(y, locale)),
                );
                report
                    .tables
                    .extend([self.setup_sheet(run, plan, locale), self.stations(run, locale)]);
                report.program = Some(match self.posed_for(run.strategy).exportable(plan) {
                    Ok(_) => Tone::Plain.note(locale.say(words::PROVE_IT)),
                    Err(fault) => Tone::Broken.note(explain(&fault, locale)),
                });
                let geared = if run.strategy == Strategy::Best {
                    words::SHIFTS_IN_CUT
                } else {
                    calculators::words::GEARED
                };
                let caveats = if matches!(run.strategy, Strategy::BestPasses(_)) {
                    self.caveats.ungeared()
                } else {
                    self.caveats
                };
                report.notes.extend(caveats.notes(geared, locale));
            }
        }
        report.notes.extend(
            self.posed.work.has_undercut().then(|| Tone::Caution.note(locale.say(words::UNDERCUT))),
        );
        report
    }

    fn program(&self, notes: Vec<String>, locale: Locale) -> Result<File, String> {
        let (run, request) =
            (&self.runs[self.chosen], ProgramRequest { notes, ..self.program.clone() });
        let plan = run.plan.as_ref().map_err(|fault| explain(fault, locale))?;
        let program = self
            .posed_for(run.strategy)
            .program(plan, request)
            .map_err(|fault| explain(&fault, locale))?;
        let blocks = program.text.lines().filter(|line| line.starts_with("G1 ")).count();
        let about = locale.fill(
            words::EXPORTED,
            &[&blocks.to_string(), &locale.amount(program.time_min, Quantity::Time)],
        );
        Ok(File { extension: self.program.control.extension(), text: program.text, about })
    }
}

impl AlongContour {
    fn figures(&self, run: &Run, plan: &Plan, locale: Locale) -> Vec<Figure> {
        let range = |measure| super::tables::range(&run.curves, measure, locale);
        let saving = Figure {
            name: locale.say(words::SAVING_ON_CONSTANT),
            ..terms::SAVING.figure(self.saving(plan), locale)
        };
        let (least, greatest) = extent(plan.passes.iter().map(|pass| pass.greatest_depth));
        let depth = if plan.passes.len() > 1 {
            Figure {
                name: locale.say(words::GREATEST_DEPTH),
                ..terms::DEPTH.range(least, greatest, locale)
            }
        } else {
            range(DEPTH)
        };
        let time = terms::TIME.figure(plan.totals.time_min, locale);
        vec![depth, range(FEED), range(SPEED), range(RPM), time, saving, range(FORCE), range(POWER)]
    }

    fn notes(&self, run: &Run, plan: &Plan, locale: Locale) -> [Option<Note>; 7] {
        let plain = |text, values: &[&str]| Tone::Plain.note(locale.fill(text, values));
        let holding = self.planned().filter(|(.., plan)| plan.totals.broken.is_empty());
        let fastest = holding.min_by(|a, b| a.2.totals.time_min.total_cmp(&b.2.totals.time_min));
        let several = plan.passes.len() > 1;
        let scheme = if plan.scheme == Scheme::Axis {
            words::PASSES_ALONG_AXIS
        } else {
            words::PASSES_ALONG_CONTOUR
        };
        let no_rapid =
            self.posed.setup.machine.as_ref().is_some_and(|machine| machine.rapid_mm_min.is_none());
        [
            limits_note(Tone::Broken, calculators::words::DO_NOT_RUN, plan.totals.broken, locale),
            Some(plain(run.rule, &[])),
            several.then(|| plain(scheme, &[&plan.passes.len().to_string()])),
            fastest
                .filter(|(.., other)| {
                    !plan.totals.broken.is_empty() || self.saving(other) > self.saving(plan) + 0.01
                })
                .map(|(_, other, _)| plain(words::FASTEST_WITHIN, &[locale.say(other.name)])),
            (!several && self.rows.iter().any(|row| row.air)).then(|| plain(words::AIR, &[])),
            (several && no_rapid).then(|| Tone::Caution.note(locale.say(words::NO_RAPID))),
            limits_note(
                Tone::Caution,
                calculators::words::UNCHECKED,
                plan.totals.unchecked,
                locale,
            ),
        ]
    }
}
