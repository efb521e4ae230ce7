//! The figures and notes of a contour's answer, and its program.

use super::program::Programmed;
use super::tables::range;
use super::{AlongContour, Run, fields as form, words};
use crate::calculators::{self, Solved};
use crate::job::{Fault, Setup, problems};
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
            .notes(self.shown_program().map(|_| Tone::Plain.note(locale.say(words::PLANS_ONLY))))
            .table(self.comparison(locale))
            .charts([self.time_bars(locale)], locale);
        let mut report = Report {
            headline: locale.say(run.name).into(),
            drawing: Some(
                self.drawing(run.plan.as_ref().ok().filter(|_| !self.shows_cycle()), locale),
            ),
            ..Report::default()
        };
        match &run.plan {
            Err(fault) => {
                report.notes.push(Tone::Broken.note(explain(fault, locale)));
                report.tabs = vec![strategies];
            }
            Ok(plan) => {
                (report.settings, report.results) = match self.shown_program() {
                    Some(program) => (program.settings(locale), program.results(locale)),
                    None => (settings(run, plan, locale), self.results(run, plan, locale)),
                };
                report.notes = self.notes(plan, locale).into_iter().flatten().collect();
                report.notes.extend(self.caveats(run, locale));
                let program = self.program_tab(run, plan, locale);
                report.tabs = vec![self.along_part(run, plan, locale), program, strategies];
            }
        }
        report.notes.extend(self.cautions(locale));
        report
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
        // A mode that cannot be run is no measure.
        let is_moot =
            self.runs[0].plan.as_ref().is_ok_and(|constant| !constant.totals.broken.is_empty());
        [Some(time), (!is_moot).then_some(saving)].into_iter().chain(loads).flatten().collect()
    }

    fn shows_cycle(&self) -> bool {
        self.shown_program().is_some_and(Programmed::has_cycle)
    }

    /// Of what is left uncut, and of a program that was counted on and is missing.
    fn cautions(&self, locale: Locale) -> Vec<Note> {
        let mut notes = match self.shown_program() {
            Some(program) => program.cautions(locale),
            None => Vec::from_iter(
                self.posed
                    .work
                    .has_undercut()
                    .then(|| Tone::Caution.note(locale.say(words::UNDERCUT))),
            ),
        };
        let failed = self
            .program
            .as_ref()
            .err()
            .filter(|_| self.is_whole && self.runs[self.chosen].plan.is_ok());
        notes.extend(failed.map(|fault| {
            Tone::Broken.note(locale.fill(words::NO_PROGRAM, &[&explain(fault, locale)]))
        }));
        let descends = self.posed.work.spans.iter().any(|span| span.part[1] < span.part[0]);
        notes.extend(self.past_insert.filter(|_| descends).map(|angles| {
            let [set, clear] = angles.map(|angle| locale.setting(angle, Quantity::Angle));
            Tone::Caution.note(locale.fill(words::PAST_INSERT, &[&set, &clear]))
        }));
        notes.extend(
            self.roughs_finely.then(|| Tone::Caution.note(locale.say(words::ROUGHS_FINELY))),
        );
        notes
    }

    fn along_part(&self, run: &Run, plan: &Plan, locale: Locale) -> Tab {
        if self.shows_cycle() {
            let note = Tone::Plain.note(locale.say(words::CYCLE_CHOOSES));
            return Tab::new(calculators::words::CHARTS_TAB, locale).notes([note]);
        }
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
        let tab = Tab::new(words::PROGRAM_TAB, locale);
        let tab = match &self.program {
            Ok(program) => tab
                .kind(TabKind::Program(Some(Box::new(program.listing(locale)))))
                .notes(
                    (!self.as_programmed)
                        .then(|| Tone::Plain.note(locale.say(words::NOT_AS_PROGRAMMED))),
                )
                .notes(program.cautions(locale))
                .notes(program.notes(locale))
                .notes(self.as_programmed.then(|| Tone::Plain.note(locale.say(words::LAYER_SPEED))))
                .table(program.tools(locale))
                .table(program.setup_sheet(locale)),
            Err(fault) => tab
                .kind(TabKind::Program(None))
                .notes([Tone::Broken.note(explain(fault, locale))])
                .table(self.setup_sheet(run, plan, locale)),
        };
        tab.charts((!self.shows_cycle()).then(|| self.passes_drawing(run, plan, locale)), locale)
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
            (several && !self.shows_cycle())
                .then(|| plain(scheme, &[&plan.passes.len().to_string()])),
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
            )
            .filter(|_| self.shown_program().is_none()),
        ]
    }
}
