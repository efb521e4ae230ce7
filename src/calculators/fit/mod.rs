//! The calculator that fits a law to measurements.

mod actions;
mod examples;
pub mod fields;
pub mod import;
mod preset;
mod report;
pub mod roles;
#[cfg(test)]
mod tests;
pub mod words;
mod worked;

use self::fields::{self as form, FIRST_RESPONSE};
use super::{Calculator, Import, Search, Solve};
use crate::job::{Fault, FitTask, Problem};
use crate::kit;
use crate::kit::form::{Draft, Equipment, Group, Reader, Sheet};
use crate::shop::setup::Basis;
use crate::solver::methods::fit::Fit;
use crate::solver::model::Units;
use crate::text::{Locale, Text};

pub static CALCULATOR: Calculator = Calculator {
    id: "fit",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[
        Group::open(&[&form::LAW, &form::WIDTH, &form::UNITS]),
        Group::open(&form::ROLE_FIELDS),
        Group::open(&[&form::DATA]),
    ],
    essentials: &[],
    more_title: words::PLAN,
    more: &[Group::open(&[&form::DESIGN, &form::RANGES, &form::REPEATS])],
    equipment: &[Equipment::Tool],
    actions: actions::ON_THE_FIT,
    more_actions: actions::ON_THE_PLAN,
    import: Some(Import::Measurements),
    examples: examples::ALL,
    in_worker: false,
    pose,
    defaults: form::defaults,
    explanations: words::EXPLANATIONS,
    is_study: true,
    title: words::THE_TEST,
    own_cut: &[],
    own_cut_actions: &[],
    hidden: &form::HEADER,
    takes: |_, _| true,
    other_tool: None,
    uses_equipment: false,
    inch_defaults: Sheet::default,
};

struct Fitted {
    task: FitTask,
    fit: Fit,
    /// Of each factor and of the response, as indices into the form's roles.
    roles: Vec<usize>,
    response: usize,
    /// The table's column of each factor.
    columns: Vec<usize>,
    units: Text,
    /// Rows that have no result yet.
    unmeasured: Vec<usize>,
    /// The laws of the other forces that were measured with it.
    other_forces: Vec<Fitted>,
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let fitted = read(reader)?;
    let task = Box::new(FitTask { names: fitted.names().collect(), ..fitted.task.clone() });
    // Reading has fitted the law already, since a fault of the fit belongs to a cell or a column.
    let solve: Solve = Box::new(move |_| Ok(Box::new(fitted) as _));
    Some(Search { basis: Basis::default(), task, any_life: false, is_quick: true, solve })
}

/// For a button: the fit, or what to tell the user.
fn fitted(draft: &Draft, locale: Locale) -> Result<Fitted, String> {
    read(&mut Reader::new(draft)).ok_or(locale.say(kit::words::CORRECT_FIRST).into())
}

fn read(reader: &mut Reader) -> Option<Fitted> {
    let job = &reader.draft().job;
    let roles: Vec<_> = (0..form::width(job)).map(|column| form::role(job, column)).collect();
    let columns = |range: std::ops::Range<usize>| {
        Vec::from_iter((0..roles.len()).filter(|&column| range.contains(&roles[column])))
    };
    let (factors, mut responses) =
        (columns(1..FIRST_RESPONSE), columns(FIRST_RESPONSE..usize::MAX));
    let cells = reader.rows(&form::DATA);
    // Only the three forces can be fitted together. The main one comes first.
    responses.sort_by_key(|&column| roles[column]);
    let are_forces = responses.windows(2).all(|pair| {
        roles[pair[0]] < roles[pair[1]] && roles::FORCES.contains(&form::ROLES[roles[pair[1]]].0)
    });
    if responses.is_empty() || factors.is_empty() || !are_forces {
        return reader.refuse(
            &form::ROLE[responses.get(1).copied().unwrap_or(roles.len() - 1)],
            Problem::OneResponse,
        );
    }
    if let Some(&twice) = factors.iter().find(|&&column| {
        roles[column] < FIRST_RESPONSE - 1 && roles[..column].contains(&roles[column])
    }) {
        return reader.refuse(&form::ROLE[twice], Problem::RoleTwice);
    }
    reader.then(|| Ok(()))?;
    let mut fits = responses.iter().map(|&response| fit(reader, &cells, &factors, response));
    let main = fits.next()??;
    Some(Fitted { other_forces: fits.collect::<Option<_>>()?, ..main })
}

/// The law of one column.
fn fit(
    reader: &mut Reader,
    cells: &[Vec<Option<f64>>],
    factors: &[usize],
    response: usize,
) -> Option<Fitted> {
    let job = &reader.draft().job;
    // The first cell of a row is its box for leaving it out.
    let values =
        |column: usize| Vec::from_iter(cells.iter().map(|row| row[column + 1].unwrap_or(f64::NAN)));
    let mut task = FitTask {
        names: factors.iter().map(|&column| form::CELL[column].key.into()).collect(),
        factors: factors.iter().map(|&column| values(column)).collect(),
        response: values(response),
        degree: reader.chosen(&form::LAW).parse().ok(),
        excluded: job.rows(form::DATA.key).iter().map(|row| form::SKIP.is_set(row)).collect(),
    };
    let unmeasured = Vec::from_iter(task.used().filter(|&row| task.response[row].is_nan()));
    unmeasured.iter().for_each(|&row| task.excluded[row] = true);
    let blank = task
        .used()
        .find_map(|row| Some((row, task.factors.iter().position(|factor| factor[row].is_nan())?)));
    let at_cell = |row: usize, key: &'static str, problem| {
        Fault::new(form::DATA.path(), problem).in_row(row).in_column(key)
    };
    let fault = match (blank, task.fit()) {
        (Some((row, index)), _) => at_cell(row, form::CELL[factors[index]].key, Problem::Missing),
        (None, Ok(fit)) => {
            return Some(Fitted {
                roles: factors.iter().map(|&column| form::role(job, column)).collect(),
                response: form::role(job, response),
                columns: factors.into(),
                units: form::UNITS
                    .options()
                    .iter()
                    .find(|option| option.0 == form::UNITS.chosen(job))?
                    .1,
                task,
                fit,
                unmeasured,
                other_forces: Vec::new(),
            });
        }
        (None, Err(fault)) => fault,
    };
    let column = form::CELL.iter().position(|cell| Some(cell.key) == fault.column.as_deref());
    match (fault.row, column, fault.problem.clone()) {
        (Some(row), column, problem) => reader.complain(
            &form::DATA,
            at_cell(row, form::CELL[column.unwrap_or(response)].key, problem),
        ),
        (None, Some(column), problem) => reader.refuse(&form::ROLE[column], problem)?,
        (None, None, problem @ Problem::OneFactorOnly) => reader.refuse(&form::LAW, problem)?,
        (None, None, problem) => reader.refuse(&form::DATA, problem)?,
    }
    None
}

impl Fitted {
    /// Of its factors, in a job.
    fn names(&self) -> impl Iterator<Item = String> {
        self.roles.iter().zip(&self.columns).map(|(&role, column)| match form::ROLES[role].0 {
            "factor" => format!("column_{}", column + 1),
            role => role.into(),
        })
    }

    /// Of a factor over the rows that are used: geometric for a power law.
    fn mean(&self, factor: usize) -> f64 {
        let logs = self.task.used().map(|row| self.task.factors[factor][row].ln());
        (logs.sum::<f64>() / self.task.used().count() as f64).exp()
    }

    fn range(&self, factor: usize) -> (f64, f64) {
        crate::solver::model::extent(self.task.used().map(|row| self.task.factors[factor][row]))
    }
}

/// The law of the job's table, as its constant and the exponent of each factor by name.
pub fn law(draft: &Draft, locale: Locale) -> Result<(f64, Vec<(String, f64)>), String> {
    let mut reader = Reader::new(draft);
    let Some(fitted) = read(&mut reader) else {
        let complaints = reader.into_complaints();
        return Err(complaints
            .iter()
            .map(|own| format!("{}: {}", own.place(locale), own.message(locale)))
            .collect());
    };
    Ok((
        fitted.fit.terms[0].exp(),
        fitted.names().zip(fitted.fit.terms[1..].iter().copied()).collect(),
    ))
}
