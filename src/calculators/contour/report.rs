//! The figures and notes of a contour's answer, and its program.

use super::tables::range;
use super::{AlongContour, Run, fields as form, words};
use crate::calculators::{self, File, Solved};
use crate::job::{Fault, ProgramRequest, Setup, problems};
use crate::kit::charts::Shape;
use crate::kit::report::measures::*;
use crate::kit::report::{Figure, Note, Report, Tab, TabKind, Tone};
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
        let strategies = Tab::new(calculators::words::COMPARE_TAB, locale)
            .notes([Tone::Plain.note(format!(
                "{}. {}",
                locale.say(run.name),
                locale.say(run.rule)
            ))])
            .table(self.comparison(locale))
            .charts([self.time_bars(locale)], locale);
        let mut report = Report {
            headline: locale.say(run.name).into(),
            drawing: Some(self.drawing(run.plan.as_ref().ok(), locale)),
            ..Report::default()
        };
        match &run.plan {
            Err(fault) => {
                report.notes.push(Tone::Broken.note(explain(fault, locale)));
                report.tabs = vec![strategies];
            }
            Ok(plan) => {
                report.settings = settings(run, plan, locale);
                report.results = self.results(run, plan, locale);
                report.notes = self.notes(plan, locale).into_iter().flatten().collect();
                report.notes.extend(self.caveats(run, locale));
                let program = self.program_tab(run, plan, locale);
                report.tabs = vec![self.along_part(run, plan, locale), program, strategies];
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
        Ok(File { extension: self.program.control.extension().into(), text: program.text, about })
    }
}

fn settings(run: &Run, plan: &Plan, locale: Locale) -> Vec<Figure> {
    let range = |measure| range(&run.curves, measure, locale);
    let (least, greatest) = extent(plan.passes.iter().map(|pass| pass.greatest_depth));
    let depth = match plan.passes.len() {
        1 => range(DEPTH),
        _ => Some(terms::DEPTH.range(least, greatest, locale).named(words::GREATEST_DEPTH, locale)),
    };
    [depth, range(FEED), range(SPEED), range(RPM)].into_iter().flatten().collect()
}

impl AlongContour {
    fn results(&self, run: &Run, plan: &Plan, locale: Locale) -> Vec<Figure> {
        let time = terms::TIME.figure(plan.totals.time_min, locale);
        let saving = terms::SAVING
            .figure(self.saving(plan), locale)
            .named(words::SAVING_ON_CONSTANT, locale);
        let loads = [FORCE, POWER].map(|measure| range(&run.curves, measure, locale));
        // To be slower than a mode that cannot be run is no loss.
        let is_moot = self.saving(plan) < 0.0
            && self.runs[0].plan.as_ref().is_ok_and(|constant| !constant.totals.broken.is_empty());
        [Some(time), (!is_moot).then_some(saving)].into_iter().chain(loads).flatten().collect()
    }

    fn along_part(&self, run: &Run, plan: &Plan, locale: Locale) -> Tab {
        let charts =
            [FEED, SPEED, RPM, DEPTH, REMOVAL, FORCE, POWER].map(|y| self.chart(y, locale));
        let mut tab = Tab::new(calculators::words::CHARTS_TAB, locale)
            .kind(TabKind::AlongPart)
            .table(self.stations(run, plan, locale))
            .charts(charts, locale);
        // A legend is repeated only where it changes.
        let mut before = None;
        for chart in &mut tab.charts {
            let legend = (
                Vec::from_iter(chart.series.iter().map(|own| own.name.clone())),
                chart.key.clone(),
            );
            chart.shape = Shape::Strip { has_legend: before.as_ref() != Some(&legend) };
            before = Some(legend);
        }
        tab
    }

    fn program_tab(&self, run: &Run, plan: &Plan, locale: Locale) -> Tab {
        let note = match self.posed_for(run.strategy).exportable(plan) {
            Ok(_) => Tone::Plain.note(locale.say(words::PROVE_IT)),
            Err(fault) => Tone::Broken.note(explain(&fault, locale)),
        };
        Tab::new(words::PROGRAM_TAB, locale)
            .kind(TabKind::Program)
            .notes([note])
            .table(self.setup_sheet(run, plan, locale))
            .charts([self.passes_drawing(run, plan, locale)], locale)
    }

    fn caveats(&self, run: &Run, locale: Locale) -> impl Iterator<Item = Note> {
        match run.strategy {
            Strategy::Best => self.caveats.notes(words::SHIFTS_IN_CUT, locale),
            Strategy::BestPasses(_) => self.caveats.ungeared().notes(words::SHIFTS_IN_CUT, locale),
            _ => self.caveats.notes(calculators::words::GEARED, locale),
        }
    }

    fn notes(&self, plan: &Plan, locale: Locale) -> [Option<Note>; 6] {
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
