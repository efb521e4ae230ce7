//! The task `fit`.

use serde_json::Value;

use super::read::Object;
use super::spec::Count;
use super::{Fault, Problem, read, spec};
use crate::solver::methods::fit;
use crate::solver::methods::fit::{Fit, Unfit};

pub(super) const MOST_FACTORS: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct FitTask {
    pub names: Vec<String>,
    pub factors: Vec<Vec<f64>>,
    pub response: Vec<f64>,
    /// Of a polynomial in the one factor. Without it the law is a power law.
    pub degree: Option<usize>,
    /// For each row, whether to leave it out. It may be shorter than the table.
    pub excluded: Vec<bool>,
}

impl FitTask {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        let mut task = Self {
            response: fields.numbers(&spec::RESPONSE, spec::MOST_MEASUREMENTS)?,
            ..Self::default()
        };
        let factors =
            fields.get(spec::FACTORS.path).ok_or_else(|| spec::FACTORS.fault(Problem::Missing))?;
        let factors =
            factors.as_object().ok_or_else(|| spec::FACTORS.fault(Problem::NotA("an object")))?;
        Count { path: spec::FACTORS.path, min: 1, max: MOST_FACTORS }.check(factors.len())?;
        for (name, values) in factors {
            let named = |fault: Fault| fault.in_column(name);
            let values = values
                .as_array()
                .ok_or_else(|| named(spec::FACTORS.fault(Problem::NotA("a list"))))?;
            let value = |(row, value)| {
                read::number(&spec::FACTORS, value).map_err(|fault| named(fault.in_row(row)))
            };
            task.factors.push(values.iter().enumerate().map(value).collect::<Result<_, _>>()?);
            task.names.push(name.clone());
        }
        task.degree =
            fields.optional(&spec::DEGREE)?.map(|degree| spec::DEGREE.whole(degree)).transpose()?;
        if task.response.is_empty() && fields.has(spec::EXCLUDE.path) {
            return Err(spec::RESPONSE.fault(Problem::Missing));
        }
        task.excluded = vec![false; task.response.len()];
        let rows = spec::Spec { max: task.response.len() as f64 - 1.0, ..spec::EXCLUDE };
        let count = Count { path: rows.path, min: 0, max: spec::MOST_MEASUREMENTS };
        for row in fields
            .optional_list(&count, |_, row| rows.whole(read::number(&rows, row)?))?
            .unwrap_or_default()
        {
            task.excluded[row] = true;
        }
        Ok(task)
    }

    /// The indices of the rows that are used.
    pub fn used(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.response.len()).filter(|&row| self.excluded.get(row) != Some(&true))
    }

    pub fn fit(&self) -> Result<Fit, Fault> {
        let of_factor =
            |index: usize, problem| spec::FACTORS.fault(problem).in_column(&self.names[index]);
        if let Some(index) =
            self.factors.iter().position(|factor| factor.len() != self.response.len())
        {
            return Err(of_factor(index, Problem::UnequalRows));
        } else if self.degree.is_some() && self.factors.len() != 1 {
            return Err(spec::DEGREE.fault(Problem::OneFactorOnly));
        }
        let not_positive = |values: &[f64]| {
            self.used().find(|&row| values[row] <= 0.0).filter(|_| self.degree.is_none())
        };
        if let Some((index, row)) = self
            .factors
            .iter()
            .enumerate()
            .find_map(|(index, factor)| Some((index, not_positive(factor)?)))
        {
            return Err(of_factor(index, Problem::NoLogarithm).in_row(row));
        } else if let Some(row) = not_positive(&self.response) {
            return Err(spec::RESPONSE.fault(Problem::NoLogarithm).in_row(row));
        }
        let used = |values: &Vec<f64>| self.used().map(|row| values[row]).collect::<Vec<_>>();
        let (factors, response) =
            (self.factors.iter().map(used).collect::<Vec<_>>(), used(&self.response));
        let found = match self.degree {
            Some(degree) => fit::polynomial(&factors[0], &response, degree),
            None => fit::power_law(&factors, &response),
        };
        let fit = found.map_err(|why| match why {
            Unfit::TooFewRows(least) => spec::RESPONSE.fault(Problem::TooFewRows(least)),
            Unfit::MovesWithOthers(_) | Unfit::NeverVaries(_) if self.degree.is_some() => {
                of_factor(0, Problem::TooFewLevels)
            }
            Unfit::NeverVaries(index) => of_factor(index, Problem::NeverVaries),
            Unfit::MovesWithOthers(index) => of_factor(index, Problem::MovesWithOthers),
        })?;
        let finite =
            fit.terms.iter().chain(fit.margins.iter().flatten()).all(|term| term.is_finite())
                && fit.r2.is_finite();
        let writable = self.degree.is_some() || fit.terms[0].exp().is_normal();
        if finite && writable { Ok(fit) } else { Err(of_factor(0, Problem::MovesWithOthers)) }
    }

    /// The law at these values of the factors.
    pub fn predict(&self, fit: &Fit, value: impl Fn(usize) -> f64) -> f64 {
        match self.degree {
            Some(_) => fit.terms.iter().rev().fold(0.0, |sum, term| sum * value(0) + term),
            None => (fit.terms[0]
                + (0..self.factors.len())
                    .map(|index| fit.terms[index + 1] * value(index).ln())
                    .sum::<f64>())
            .exp(),
        }
    }

    /// Indices in the whole table.
    pub fn suspects(&self, fit: &Fit) -> Vec<usize> {
        let used: Vec<_> = self.used().collect();
        fit.suspects().map(|index| used[index]).collect()
    }

    pub fn solve(&self) -> Result<Value, Fault> {
        let fit = self.fit()?;
        let mut answer = Value::Null;
        (answer["r2"], answer["suspect_rows"]) = (fit.r2.into(), self.suspects(&fit).into());
        let by_name = |values: &[f64]| {
            let mut object = Value::Null;
            self.names
                .iter()
                .zip(&values[1..])
                .for_each(|(name, &value)| object[name.as_str()] = value.into());
            object
        };
        let arranged =
            |values: &[f64]| if self.degree.is_some() { values.into() } else { by_name(values) };
        answer[if self.degree.is_some() { "coefficients" } else { "exponents" }] =
            arranged(&fit.terms);
        if self.degree.is_none() {
            answer["c"] = fit.terms[0].exp().into();
        }
        if let Some(margins) = &fit.margins {
            answer["margins_95"] = arranged(margins);
        }
        Ok(answer)
    }
}
