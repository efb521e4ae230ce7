//! The strategies side by side, the setup sheet, and the modes along the contour.

use super::{AlongContour, Run};
use crate::calculators::measures::*;
use crate::methods::schedule::{self, Pass, Plan};
use crate::model::{Goal, extent};
use crate::report::{Cell, Column, Row, Table, Tone};
use crate::text::terms::{self, limit_names};
use crate::text::{Locale, answers, contour as text, fields};

impl AlongContour {
    pub(super) fn comparison(&self, locale: Locale) -> Table {
        let price = self.posed.setup.costs.unwrap_or_default().price(Goal::Cost);
        let row = |(index, run): (usize, &Run)| {
            let mut cells = vec![Cell::Text(locale.say(run.name).into())];
            let Ok(plan @ Plan { totals, .. }) = &run.plan else {
                cells.extend(
                    [""; 4]
                        .into_iter()
                        .chain([locale.say(text::NO_PLAN)])
                        .map(|text| Cell::Text(text.into())),
                );
                return Row { cells, tone: Tone::Plain };
            };
            cells.extend(
                [totals.time_min, self.saving(plan), 100.0 * totals.edge_used, totals.at(price)]
                    .map(Cell::Number),
            );
            cells.push(Cell::Text(limit_names(totals.broken, locale)));
            Row { cells, tone: Tone::of_row(totals.broken, index == self.chosen) }
        };
        let mut columns = vec![Column::of_text(fields::STRATEGY, locale)];
        columns.extend(
            [terms::TIME, terms::SAVING, terms::EDGE_USED, terms::PART_COST]
                .map(|term| term.column(locale)),
        );
        columns.push(Column::of_text(answers::PAST_LIMIT, locale));
        Table {
            name: "strategies",
            title: locale.say(answers::STRATEGIES).into(),
            columns,
            rows: self.runs.iter().enumerate().map(row).collect(),
        }
    }

    /// A row for each pass, to work from at the machine.
    pub(super) fn setup_sheet(&self, run: &Run, plan: &Plan, locale: Locale) -> Table {
        let range =
            |term: terms::Term, (low, high)| Cell::Text(term.range(low, high, locale).value);
        let row = |((pass, rows), number): ((&Pass, &Vec<schedule::Row>), usize)| {
            let cutting = |measure: Measure| {
                range(
                    measure.term,
                    extent(
                        rows.iter()
                            .filter(|row| !row.air)
                            .filter_map(|row| (measure.of)(&row.mode)),
                    ),
                )
            };
            let (least, greatest) = extent(
                pass.fed()
                    .flat_map(|slice| slice.path)
                    .map(|height| self.posed.work.face.diameter(height)),
            );
            let name = if pass.finishing {
                format!("{number}, {}", locale.say(text::FINISHING_PASS))
            } else {
                number.to_string()
            };
            // Sizes are set on the machine, so they keep every digit that matters.
            let sizes = |ends: [f64; 2]| {
                let mut ends = ends.map(|end| locale.size(end)).to_vec();
                ends.dedup();
                Cell::Text(ends.join(" – "))
            };
            let cells = vec![
                Cell::Text(name),
                sizes([least, greatest]),
                sizes(pass.extent().into()),
                terms::DEPTH.cell(pass.greatest_depth, locale),
                cutting(FEED),
                cutting(RPM),
                Cell::Number(pass.totals.time_min),
            ];
            Row { cells, tone: Tone::of_row(pass.totals.broken, false) }
        };
        let as_text = |term: terms::Term| Column { numeric: false, ..term.column(locale) };
        let columns = vec![
            Column::of_text(text::PASS, locale),
            as_text(terms::TO_DIAMETER),
            as_text(terms::POSITION),
            terms::DEPTH.column(locale),
            as_text(terms::FEED),
            as_text(terms::RPM),
            terms::ALL_TIME.column(locale),
        ];
        let rows = plan.passes.iter().zip(&run.curves).zip(1..).map(row).collect();
        Table { name: "passes", title: locale.say(text::SETUP_SHEET).into(), columns, rows }
    }

    pub(super) fn stations(&self, run: &Run, locale: Locale) -> Table {
        let (shown, several) =
            ([DEPTH, FEED, SPEED, RPM, REMOVAL, FORCE, POWER], run.curves.len() > 1);
        let row = |&schedule::Row { pass, l_mm, air, mode }: &schedule::Row| {
            let cell = |measure: Measure| match measure.plotted(&mode, locale) {
                value if air && value != 0.0 => Cell::Text(String::new()),
                value => Cell::Number(value),
            };
            let mut cells = Vec::from_iter(several.then(|| Cell::Text(pass.to_string())));
            cells.push(terms::POSITION.cell(l_mm, locale));
            cells.extend(shown.map(cell));
            cells.push(Cell::Text(limit_names(mode.broken, locale)));
            Row { cells, tone: Tone::of_row(mode.broken, false) }
        };
        let mut columns = Vec::from_iter(several.then(|| Column::of_text(text::PASS, locale)));
        columns.push(terms::POSITION.column(locale));
        columns.extend(shown.map(|measure| measure.term.column(locale)));
        columns.push(Column::of_text(answers::PAST_LIMIT, locale));
        let title = locale.fill(answers::ALONG_CONTOUR, &[locale.say(run.name)]);
        Table { name: "along-contour", title, columns, rows: self.rows.iter().map(row).collect() }
    }
}
