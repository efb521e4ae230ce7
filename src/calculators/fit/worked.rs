//! The worked solution of a fit.

use super::Fitted;
use crate::kit::worked::Formula::Number;
use crate::kit::worked::Solution;
use crate::kit::worked::words::*;

impl Fitted {
    pub(super) fn worked(&self, out: &mut Solution) -> Option<()> {
        let (task, terms, is_power) = (&self.task, &self.fit.terms, self.task.degree.is_none());
        // Column 0 is the result, and the rest go with the terms.
        let cell = |column: usize, row: usize| match (column, is_power) {
            (0, true) => task.response[row].ln(),
            (0, false) => task.response[row],
            (_, true) => task.factors[column - 1][row].ln(),
            (_, false) => task.factors[0][row].powi(column as i32),
        };
        let count = task.used().count() as f64;
        let means = Vec::from_iter(
            (0..terms.len())
                .map(|column| task.used().map(|row| cell(column, row)).sum::<f64>() / count),
        );
        let name = |column: usize| if column == 0 { "y".into() } else { column.to_string() };
        let products = |a: usize, b: usize| {
            let terms =
                task.used().map(|row| (cell(a, row) - means[a]) * (cell(b, row) - means[b]));
            let (sum, size) =
                terms.fold((0.0, 0.0), |(sum, size), term| (sum + term, size + term.abs()));
            // In a balanced plan it is zero but for rounding.
            let sum = if sum.abs() < 1e-13 * size { 0.0 } else { sum };
            PRODUCTS.at(name(a) + &name(b), sum)
        };
        let term = |column: usize| TERM.at(column, terms[column]);

        out.say(if is_power { LOGARITHMS } else { POWERS }, &[]);
        out.say(NORMAL_EQUATIONS, &[]);
        for own in 1..terms.len() {
            let others = (1..terms.len()).filter(|&other| other != own);
            let rest = others.fold(products(own, 0), |rest, other| {
                rest - products(own.min(other), own.max(other)) * term(other)
            });
            out.step(term(own), rest / products(own, own));
        }
        let mean = |column: usize| MEAN.at(name(column), means[column]);
        out.step(
            term(0),
            (1..terms.len()).fold(mean(0), |rest, column| rest - term(column) * mean(column)),
        );
        if is_power {
            out.step(CONSTANT.is(terms[0].exp()), EULER.is(std::f64::consts::E).pow(&term(0)));
        }
        let miss = |row| {
            (1..terms.len()).fold(cell(0, row) - terms[0], |rest, column| {
                rest - terms[column] * cell(column, row)
            })
        };
        let misses = task.used().map(|row| miss(row).powi(2)).sum();
        out.step(R2.is(self.fit.r2), Number(1.0) - MISSES.is(misses) / products(0, 0));
        Some(())
    }
}
