//! The figures, notes and tables of a contour's answer.

use super::{AlongContour, Run};
use crate::calculators::Solved;
use crate::calculators::measures::*;
use crate::charts::extent;
use crate::methods::schedule;
use crate::report::{Cell, Column, Figure, Note, Report, Row, Table, Tone};
use crate::text::terms::limit_names;
use crate::text::{Locale, answers, fields, problems, terms};

impl Solved for AlongContour {
    fn report(&self, locale: Locale) -> Report {
        let run = self.runs.get(self.chosen);
        let no_best = self.no_best.as_ref().map(|fault| {
            let why = locale
                .fill(answers::NO_BEST, &[&problems::describe(fault, locale, &str::to_owned)]);
            if run.is_some() { Tone::Plain } else { Tone::Broken }.note(why)
        });
        let along = [FEED, SPEED, RPM, DEPTH, REMOVAL, FORCE, POWER].map(|y| self.chart(y, locale));
        Report {
            headline: locale.say(run.map_or(fields::BEST, |run| run.name)).into(),
            figures: run.map(|run| self.figures(run, locale)).unwrap_or_default(),
            notes: run
                .map(|run| self.notes(run, locale))
                .into_iter()
                .flatten()
                .chain(no_best)
                .collect(),
            sketch: Some(self.sketch(locale)),
            charts: [self.time_bars(locale)].into_iter().chain(along).collect(),
            tables: [self.comparison(locale)]
                .into_iter()
                .chain(run.map(|run| stations(run, locale)))
                .collect(),
            appendix: None,
        }
    }
}

impl AlongContour {
    fn figures(&self, run: &Run, locale: Locale) -> Vec<Figure> {
        let range = |measure: Measure| {
            let cutting = run.curve.iter().filter(|row| !row.air);
            let (low, high) = extent(cutting.filter_map(|row| (measure.of)(&row.mode)));
            measure.term.range(low, high, locale)
        };
        let saving = Figure {
            name: locale.say(answers::SAVING_AGAINST_1),
            ..terms::SAVING.figure(self.saving(run), locale)
        };
        let totals = [terms::TIME.figure(run.totals.time_min, locale), saving];
        totals.into_iter().chain([DEPTH, FEED, SPEED, RPM, FORCE, POWER].map(range)).collect()
    }

    fn notes(&self, run: &Run, locale: Locale) -> Vec<Note> {
        let mut notes = Vec::from_iter(limits_note(
            Tone::Broken,
            answers::DO_NOT_RUN,
            run.totals.broken,
            locale,
        ));
        notes.push(Tone::Plain.note(locale.say(run.rule)));
        let holding = self.runs.iter().filter(|run| run.totals.broken.is_empty());
        if let Some(fastest) =
            holding.min_by(|a, b| a.totals.time_min.total_cmp(&b.totals.time_min))
            && (!run.totals.broken.is_empty() || self.saving(fastest) > self.saving(run) + 0.01)
        {
            notes.push(
                Tone::Plain.note(locale.fill(answers::FASTEST_WITHIN, &[locale.say(fastest.name)])),
            );
        }
        if run.curve.iter().any(|row| row.air) {
            notes.push(Tone::Plain.note(locale.say(answers::AIR)));
        }
        notes.extend(limits_note(Tone::Caution, answers::UNCHECKED, run.totals.unchecked, locale));
        let geared =
            if run.name == fields::BEST { answers::SHIFTS_IN_CUT } else { answers::GEARED };
        notes.extend(self.caveats.notes(geared, locale));
        notes
    }

    fn comparison(&self, locale: Locale) -> Table {
        let row = |(index, run): (usize, &Run)| Row {
            cells: vec![
                Cell::Text(locale.say(run.name).into()),
                terms::TIME.cell(run.totals.time_min, locale),
                terms::SAVING.cell(self.saving(run), locale),
                terms::EDGE_USED.cell(100.0 * run.totals.edge_used, locale),
                Cell::Text(limit_names(run.totals.broken, locale)),
            ],
            tone: Tone::of_row(run.totals.broken, index == self.chosen),
        };
        let mut columns = vec![Column::of_text(fields::STRATEGY, locale)];
        columns
            .extend([terms::TIME, terms::SAVING, terms::EDGE_USED].map(|term| term.column(locale)));
        columns.push(Column::of_text(answers::PAST_LIMIT, locale));
        let rows = self.runs.iter().enumerate().map(row).collect();
        Table { name: "strategies", title: locale.say(answers::STRATEGIES).into(), columns, rows }
    }
}

fn stations(run: &Run, locale: Locale) -> Table {
    let shown = [DEPTH, FEED, SPEED, RPM, REMOVAL, FORCE, POWER];
    let row = |&schedule::Row { l_mm, air, mode }: &schedule::Row| {
        let cell = |measure: Measure| match measure.plotted(&mode, locale) {
            value if air && value != 0.0 => Cell::Text(String::new()),
            value => Cell::Number(value),
        };
        let mut cells = vec![terms::POSITION.cell(l_mm, locale)];
        cells.extend(shown.map(cell));
        cells.push(Cell::Text(limit_names(mode.broken, locale)));
        Row { cells, tone: Tone::of_row(mode.broken, false) }
    };
    let mut columns = vec![terms::POSITION.column(locale)];
    columns.extend(shown.map(|measure| measure.term.column(locale)));
    columns.push(Column::of_text(answers::PAST_LIMIT, locale));
    let title = locale.fill(answers::ALONG_CONTOUR, &[locale.say(run.name)]);
    Table { name: "along-contour", title, columns, rows: run.rows.iter().map(row).collect() }
}
