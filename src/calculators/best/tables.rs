//! How much of each limit the best mode uses, and the mode beside its rivals.

use super::Best;
use crate::calculators::measures::*;
use crate::model::{Bound, Goal, Limit, Mode};
use crate::report::{Cell, Column, Row, Table, Tone};
use crate::text::terms::{self, limit_names};
use crate::text::{Locale, Text, answers, best as text};

impl Best {
    /// The most used first.
    pub(super) fn limits_table(&self, locale: Locale) -> Table {
        let (at, held_by) = (self.mode.cut().ln(), self.held_by());
        let mut bounds: Vec<_> =
            self.op.bounds_at(self.mode.cut()).map(|bound| (bound.load.at(at), bound)).collect();
        // The radius is no one's choice, and is worth a row only when it matters.
        bounds.retain(|(_, bound)| bound.limit != Limit::Radius || held_by.contains(Limit::Radius));
        bounds.sort_unstable_by_key(|(load, own)| (-(1e6 * load).round() as i64, own.limit as u8));
        let row = |(load, bound): (f64, Bound)| {
            let (limit, quantity) = (bound.limit, bound.limit.quantity());
            let eased = self
                .eased
                .iter()
                .find(|(eased, _)| *eased == limit)
                .filter(|_| held_by.contains(limit));
            let mut cells = vec![
                Cell::Text(locale.say(terms::limit(limit)).into()),
                Cell::Share(100.0 * load),
                eased.map_or(Cell::Text(String::new()), |(_, eased)| {
                    Cell::Number(self.gain(eased, &self.mode))
                }),
            ];
            cells.extend(self.today.map(|today| {
                let own =
                    self.op.bounds_at(today.cut()).find(|own| own.limit == limit).unwrap_or(bound);
                Cell::Share(100.0 * own.load.at(today.cut().ln()))
            }));
            cells.extend(
                [bound.quantity, bound.allowed()]
                    .map(|m| Cell::Number(quantity.in_units(m.at(at), locale.units))),
            );
            cells.push(Cell::Text(locale.unit(quantity).into()));
            Row { cells, tone: if held_by.contains(limit) { Tone::Chosen } else { Tone::Plain } }
        };
        let mut columns = vec![
            Column::of_text(text::LIMIT, locale),
            terms::USED.column(locale),
            terms::TENTH_MORE.column(locale),
        ];
        columns.extend(self.today.map(|_| terms::USED_TODAY.column(locale)));
        columns.extend([
            terms::VALUE.column(locale),
            terms::ALLOWED.column(locale),
            Column::of_text(text::UNIT, locale),
        ]);
        Table {
            name: "limits",
            title: locale.say(text::LIMITS).into(),
            columns,
            rows: bounds.into_iter().map(row).collect(),
        }
    }

    pub(super) fn comparison(&self, locale: Locale) -> Table {
        let shown = [DEPTH, FEED, SPEED, RPM, LIFE, REMOVAL, FORCE, POWER];
        let row = |(name, mode): (Text, Mode)| {
            let mut cells = vec![
                Cell::Text(locale.say(name).into()),
                terms::OUR_GAIN.cell(self.gain(&self.mode, &mode), locale),
            ];
            cells.extend(shown.map(|measure| Cell::Number(measure.plotted(&mode, locale))));
            cells
                .extend([Goal::Time, Goal::Cost].map(|goal| Cell::Number(self.spent(&mode, goal))));
            cells.push(Cell::Text(limit_names(mode.broken, locale)));
            Row { cells, tone: Tone::of_row(mode.broken, name == text::OURS) }
        };
        let mut columns = vec![Column::of_text(text::MODE, locale), terms::OUR_GAIN.column(locale)];
        columns.extend(shown.map(|measure| measure.term.column(locale)));
        columns.extend([
            terms::ALL_TIME.column(locale),
            terms::COST.column(locale),
            Column::of_text(answers::PAST_LIMIT, locale),
        ]);
        let modes = [(text::OURS, self.mode)]
            .into_iter()
            .chain(self.today.map(|today| (text::TODAY, today)));
        Table {
            name: "comparison",
            title: locale.fill(text::COMPARISON, &[&self.basis(locale)]),
            columns,
            rows: modes.chain(self.rivals.iter().copied()).map(row).collect(),
        }
    }
}
