//! Fits a power law or a polynomial to measurements by least squares.
//!
//! Source: Arzumanyan and others (paper D in `docs/methods.md`).

pub mod plans;
mod student;

/// A column that is this close to a mix of the ones before it adds nothing of its own.
const DEPENDENT: f64 = 1e-3;
/// A row is suspect only if the other rows miss it by more than this share.
const WORTH_A_LOOK: f64 = 0.05;
/// The powers of one factor are alike by nature, so only rounding counts as dependence there.
const DEPENDENT_POWER: f64 = 1e-9;
/// Of a term lying outside its margin, and of a sound table having a suspect row.
const CHANCE: f64 = 0.05;
/// A column whose spread is under this share of its size varies only by rounding.
const CONSTANT: f64 = 1e-10;
/// With less freedom than this a row alone decides a term, and the others cannot judge it.
const LEAST_FREEDOM: f64 = 1e-9;
/// A response whose variation is under this share of its square leaves nothing to explain.
const FLAT_RESPONSE: f64 = 1e-24;

/// `response = terms[0] + Σ terms[j]·column[j]`, in whatever scale it was given.
#[derive(Clone, Debug)]
pub struct Fit {
    pub terms: Vec<f64>,
    /// Half the width of each term's 95 % interval. Nothing if no row is to spare.
    pub margins: Option<Vec<f64>>,
    pub r2: f64,
    /// The standard deviation of a row about the law. Nothing if no row is to spare.
    pub scatter: Option<f64>,
    /// For each row that was used: how far the fit without it would miss it, if that is beyond chance.
    outliers: Vec<Option<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    /// With the least number that would do.
    TooFewRows(usize),
    NeverVaries(usize),
    MovesWithOthers(usize),
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Takes out of `column` its part along each of `basis`, twice over for accuracy, and gives the parts.
fn project_out(column: &mut [f64], basis: &[Vec<f64>]) -> Vec<f64> {
    let mut parts = vec![0.0; basis.len()];
    for (index, unit) in basis.iter().enumerate().chain(basis.iter().enumerate()) {
        let part = dot(column, unit);
        column.iter_mut().zip(unit).for_each(|(value, unit)| *value -= part * unit);
        parts[index] += part;
    }
    parts
}

/// By Gram–Schmidt. `dependent` is how small a column's own part may be, against its spread.
fn least_squares(
    columns: Vec<Vec<f64>>,
    mut residuals: Vec<f64>,
    dependent: f64,
) -> Result<Fit, Unfit> {
    let (rows, count) = (residuals.len(), columns.len() + 1);
    if rows < count {
        return Err(Unfit::TooFewRows(count));
    }
    let root = (rows as f64).sqrt();
    // Row j of `inverse` gives term j from the response's parts along the basis.
    let (mut basis, mut inverse) = (vec![vec![1.0 / root; rows]], vec![vec![1.0 / root]]);
    for (index, mut column) in columns.into_iter().enumerate() {
        let parts = project_out(&mut column, &basis);
        let own = dot(&column, &column).sqrt();
        let spread = own.hypot(dot(&parts[1..], &parts[1..]).sqrt());
        if spread <= CONSTANT * parts[0].abs() {
            return Err(Unfit::NeverVaries(index));
        } else if own < dependent * spread {
            return Err(Unfit::MovesWithOthers(index));
        }
        inverse.iter_mut().for_each(|row| row.push(-dot(row, &parts) / own));
        inverse.push([vec![0.0; index + 1], vec![1.0 / own]].concat());
        basis.push(column.into_iter().map(|value| value / own).collect());
    }
    let parts = project_out(&mut residuals, &basis);
    let (unexplained, explained) = (dot(&residuals, &residuals), dot(&parts[1..], &parts[1..]));

    let spare = rows - count;
    let scatter = (spare > 0).then(|| (unexplained / spare as f64).sqrt());
    let margin = scatter.map(|scatter| student::quantile(CHANCE, spare) * scatter);
    // Bonferroni's test of each row against the fit of all the others, at 5 % for the whole table.
    let critical = (spare > 1).then(|| student::quantile(CHANCE / rows as f64, spare - 1));
    let outlier = |(row, &residual): (usize, &f64)| {
        let freedom = 1.0 - basis.iter().map(|unit| unit[row].powi(2)).sum::<f64>();
        let others = (unexplained - residual.powi(2) / freedom).max(0.0) / (spare as f64 - 1.0);
        (freedom > LEAST_FREEDOM && residual.abs() > critical? * (others * freedom).sqrt())
            .then(|| residual / freedom)
    };
    Ok(Fit {
        terms: inverse.iter().map(|row| dot(row, &parts)).collect(),
        margins: margin
            .map(|margin| inverse.iter().map(|row| margin * dot(row, row).sqrt()).collect()),
        r2: if explained + unexplained > FLAT_RESPONSE * parts[0].powi(2) {
            explained / (explained + unexplained)
        } else {
            1.0
        },
        scatter,
        outliers: residuals.iter().enumerate().map(outlier).collect(),
    })
}

/// `response = C·∏ factor^exponent`, on logarithms: the terms are ln C and the exponents. Every value
/// must be positive.
pub fn power_law(factors: &[Vec<f64>], response: &[f64]) -> Result<Fit, Unfit> {
    let logs = |values: &[f64]| values.iter().map(|value| value.ln()).collect();
    least_squares(factors.iter().map(|factor| logs(factor)).collect(), logs(response), DEPENDENT)
}

/// The terms are the coefficients of rising powers.
pub fn polynomial(factor: &[f64], response: &[f64], degree: usize) -> Result<Fit, Unfit> {
    let power = |power| factor.iter().map(|value| value.powi(power as i32)).collect();
    let mut fit =
        least_squares((1..=degree).map(power).collect(), response.to_vec(), DEPENDENT_POWER)?;
    let size = response.iter().map(|value| value.abs()).sum::<f64>() / response.len() as f64;
    fit.outliers.iter_mut().flatten().for_each(|miss| *miss /= size);
    Ok(fit)
}

impl Fit {
    /// Indices among the rows that were used.
    pub fn suspects(&self) -> impl Iterator<Item = usize> {
        self.outliers
            .iter()
            .enumerate()
            .filter(|(_, miss)| miss.is_some_and(|miss| miss.abs() > WORTH_A_LOOK))
            .map(|(row, _)| row)
    }
}
