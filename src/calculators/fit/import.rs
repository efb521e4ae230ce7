//! From a table in a file to the measurements of a fit.

use serde::{Deserialize, Serialize};

use super::fields::{FIRST_RESPONSE, LAW, MOST_COLUMNS, MOST_ROWS, ROLES, UNITS, set_table};
use super::words;
use crate::formats::grid::Grid;
use crate::formats::headers;
use crate::kit::form::{Entry, Sheet};
use crate::solver::model::{Quantity, Units, to_digits};
use crate::text::{Locale, Unit};

/// Characters of a header that the page shows.
const LONGEST_TITLE: usize = 30;

/// A table with the meaning of each column guessed, in one system of units.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Measurements {
    /// The role and the title of each.
    columns: Vec<(String, String)>,
    /// Row by row.
    cells: Vec<f64>,
    in_inches: bool,
}

/// A header's role. One whose unit belongs to another quantity, as rpm under "Speed", is not trusted.
fn guess(header: &str) -> Option<usize> {
    let index = ROLES.iter().position(|role| Some(role.0) == headers::role(header))?;
    let stated = headers::unit(header).map(|unit| unit.quantity);
    let fits = match (ROLES[index].2, stated) {
        _ if index == 0 => true,
        (_, None) => !headers::has_unknown_unit(header),
        (Quantity::Plain, _) | (Quantity::Feed, Some(Quantity::Length)) => true,
        (wanted, Some(stated)) => wanted == stated,
    };
    let is_result = stated.map_or(index >= FIRST_RESPONSE, |stated| {
        matches!(stated, Quantity::Force | Quantity::Roughness)
    });
    let unnamed = if is_result { ROLES.len() - 1 } else { FIRST_RESPONSE - 1 };
    Some(if fits { index } else { unnamed })
}

/// Without a clue, the last column is what was measured.
fn guess_roles(grid: &Grid) -> Vec<&'static str> {
    let mut roles: Vec<_> = grid.headers.iter().map(|header| guess(header)).collect();
    let counts_runs = grid.rows().zip(1..).all(|(row, run)| row[0] == f64::from(run));
    if counts_runs && roles.len() > 2 {
        roles[0].get_or_insert(0);
    }
    if let Some(last) = roles
        .iter()
        .rposition(Option::is_none)
        .filter(|_| roles.iter().all(|role| *role < Some(FIRST_RESPONSE)))
    {
        roles[last] = Some(ROLES.len() - 1);
    }
    // Only one thing is fitted at a time: the first.
    let first = roles.iter().position(|role| *role >= Some(FIRST_RESPONSE));
    let name = |(index, role): (usize, &Option<usize>)| {
        if *role >= Some(FIRST_RESPONSE) && Some(index) != first {
            "unused"
        } else {
            role.map_or("factor", |role| ROLES[role].0)
        }
    };
    roles.iter().enumerate().map(name).collect()
}

/// Columns whose headers state a unit are brought to one system, and their headers then say how.
pub fn read(grid: &Grid, locale: Locale) -> Result<Measurements, String> {
    if !(2..=MOST_COLUMNS).contains(&grid.headers.len()) || grid.rows().len() > MOST_ROWS {
        let most = [MOST_COLUMNS, MOST_ROWS].map(|count| count.to_string());
        return Err(locale.fill(words::TOO_WIDE, &[&most[0], &most[1]]));
    }
    let units: Vec<_> = grid.headers.iter().map(|header| headers::unit(header)).collect();
    let of_a_system = |unit: &&Unit| !matches!(unit.quantity, Quantity::Time | Quantity::Rpm);
    let stated = Vec::from_iter(units.iter().flatten().filter(of_a_system));
    let in_inches = !stated.is_empty() && stated.iter().all(|unit| unit.is_inch());
    let system = if in_inches { Units::Inch } else { Units::Metric };

    let (mut cells, mut titles) = (grid.cells.clone(), Vec::new());
    for (column, (header, unit)) in grid.headers.iter().zip(&units).enumerate() {
        let scale = unit.map_or(1.0, |unit| unit.quantity.in_units(unit.size(), system));
        let title: String = header.chars().take(LONGEST_TITLE).collect();
        let (zero, scale, title) = if headers::in_fahrenheit(header) {
            (32.0, 5.0 / 9.0, format!("{title} → °C"))
        } else if (scale - 1.0).abs() > 1e-6 {
            (0.0, scale, format!("{title} × {}", to_digits(scale, 4)))
        } else {
            titles.push(title);
            continue;
        };
        let values =
            cells.iter_mut().skip(column).step_by(units.len()).filter(|value| value.is_finite());
        values.for_each(|value| *value = to_digits((*value - zero) * scale, 7));
        titles.push(title);
    }
    let columns = guess_roles(grid).into_iter().map(String::from).zip(titles).collect();
    Ok(Measurements { columns, cells, in_inches })
}

impl Measurements {
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns.len()
    }

    pub fn put_into(&self, job: &mut Sheet) {
        let columns = self.columns.iter().map(|(role, title)| (role.as_str(), title.as_str()));
        set_table(job, &Vec::from_iter(columns), &mut self.cells.chunks_exact(self.columns.len()));
        job.set(UNITS.key, Entry::word(if self.in_inches { "inch" } else { "metric" }));
        job.set(LAW.key, Entry::word("power"));
    }
}
