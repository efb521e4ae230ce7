//! From the user's entries to the numbers of a job, noting every field that is wrong.

use super::{Draft, Field, Kind, Sheet};
use crate::job::{Fault, Problem, problems};
use crate::kit::words;
use crate::solver::model::named;
use crate::text::Locale;

/// A fault, and the field that shows it.
#[derive(Clone, Debug, PartialEq)]
pub struct Complaint {
    pub field: &'static Field,
    pub fault: Fault,
    /// The other field that the fault speaks of.
    other: Option<&'static Field>,
}

pub struct Reader<'a> {
    draft: &'a Draft,
    /// Every field that was read, for tracing a job's fault back.
    read: Vec<&'static Field>,
    complaints: Vec<Complaint>,
}

impl Complaint {
    pub fn message(&self, locale: Locale) -> String {
        let name_of = |path: &str| {
            let field = self.other.filter(|other| other.path() == path).unwrap_or(self.field);
            locale.say(field.label).to_owned()
        };
        let message = problems::describe(&self.fault, locale, &name_of);
        match self.fault.row.filter(|_| self.field.is_list()) {
            Some(item) => locale.fill(words::ITEM, &[&(item + 1).to_string(), &message]),
            None => message,
        }
    }

    /// The row and column, when one cell of a table is at fault.
    pub fn cell(&self) -> Option<(usize, &'static Field)> {
        let Kind::Table(_, columns) = self.field.kind else { return None };
        let column = columns.iter().find(|c| Some(c.key) == self.fault.column.as_deref())?;
        Some((self.fault.row?, column))
    }

    /// Where to look, for a message that stands away from its field.
    pub fn place(&self, locale: Locale) -> String {
        let label = locale.say(self.field.label);
        match self.cell() {
            Some((row, column)) => {
                let row = locale.fill(words::IN_ROW, &[label, &(row + 1).to_string()]);
                format!("{row}, {}", locale.say(column.label))
            }
            None => label.to_owned(),
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(draft: &'a Draft) -> Self {
        Self { draft, read: Vec::new(), complaints: Vec::new() }
    }

    pub fn draft(&self) -> &'a Draft {
        self.draft
    }

    pub fn chosen(&self, field: &Field) -> &'static str {
        field.chosen(self.draft.sheet(field))
    }

    /// What the value of a choice stands for. It is the first meaning if none has its name.
    pub fn choice<T: Copy>(&self, field: &Field, meanings: &[(&str, T)]) -> T {
        named(meanings, self.chosen(field)).unwrap_or(meanings[0].1)
    }

    pub fn is_set(&self, field: &Field) -> bool {
        field.is_set(self.draft.sheet(field))
    }

    /// The value of a field that may be empty elsewhere, and not here.
    pub fn needed(&mut self, field: &'static Field) -> Option<f64> {
        self.number(field).or_else(|| self.refuse(field, Problem::Missing))
    }

    /// The metric value, unless the field is empty, wrong or does not count.
    pub fn number(&mut self, field: &'static Field) -> Option<f64> {
        self.numbers(field).first().copied()
    }

    /// The metric values; none when the field is empty, wrong or does not count.
    pub fn numbers(&mut self, field: &'static Field) -> Vec<f64> {
        if !self.draft.counts(field) {
            return Vec::new();
        }
        self.read.push(field);
        checked(field, self.draft.sheet(field)).unwrap_or_else(|fault| {
            self.complain(field, fault);
            Vec::new()
        })
    }

    /// The cells of a table, row by row.
    pub fn rows(&mut self, field: &'static Field) -> Vec<Vec<Option<f64>>> {
        let Kind::Table(count, columns) = &field.kind else { return Vec::new() };
        self.read.push(field);
        let rows = self.draft.sheet(field).rows(field.key);
        if let Err(fault) = count.check(rows.len()) {
            self.complain(field, fault);
        }
        let mut cell = |column: &Field, index: usize| match checked(column, &rows[index]) {
            _ if !self.draft.counts(column) => None,
            Ok(values) => values.first().copied(),
            Err(fault) => {
                self.complain(field, fault.in_row(index));
                None
            }
        };
        (0..rows.len()).map(|index| columns.iter().map(|c| cell(c, index)).collect()).collect()
    }

    /// Complains of a field, unless that has been done, and gives nothing.
    pub fn refuse<T>(&mut self, field: &'static Field, problem: Problem) -> Option<T> {
        if self.complaints.iter().all(|complaint| complaint.field != field) {
            self.complain(field, Fault::new(field.path(), problem));
        }
        None
    }

    pub fn complain(&mut self, field: &'static Field, fault: Fault) {
        let other = match fault.problem {
            Problem::Crossed(path) | Problem::NeededBy(path) => self.field_at(path),
            _ => None,
        };
        let complaint = Complaint { field, fault, other };
        if !self.complaints.contains(&complaint) {
            self.complaints.push(complaint);
        }
    }

    fn field_at(&self, path: &str) -> Option<&'static Field> {
        self.read.iter().copied().find(|field| field.path() == path)
    }

    /// Runs `solve` if no field is wrong, and lays its fault on the field that it came from.
    pub fn then<T>(&mut self, solve: impl FnOnce() -> Result<T, Fault>) -> Option<T> {
        if !self.complaints.is_empty() {
            return None;
        }
        solve().map_err(|fault| self.blame(fault)).ok()
    }

    /// Lays a job's fault on the field that it came from, or else on the last that was read.
    pub fn blame(&mut self, fault: Fault) {
        // An anchored law's exponents are fields of their own, not columns of a table.
        let is_column = |field: &&Field| match &field.kind {
            Kind::Number(spec) => {
                spec.path == fault.field && spec.column == fault.column.as_deref()
            }
            _ => false,
        };
        let exact = self.read.iter().copied().find(is_column);
        if let Some(field) = exact.or(self.field_at(&fault.field)).or(self.read.last().copied()) {
            self.complain(field, fault);
        }
    }

    pub fn into_complaints(self) -> Vec<Complaint> {
        self.complaints
    }
}

fn checked(field: &Field, sheet: &Sheet) -> Result<Vec<f64>, Fault> {
    let (Kind::Number(spec) | Kind::List(spec, _)) = &field.kind else { return Ok(Vec::new()) };
    let entry = sheet.get(field.key).ok_or(Problem::Missing);
    let values = match entry.and_then(|entry| entry.values(spec.quantity, field.is_list())) {
        Err(Problem::Missing) if field.blank.is_some() => return Ok(Vec::new()),
        other => other.map_err(|problem| spec.fault(problem))?,
    };
    match field.kind {
        Kind::List(_, most) => spec.check_list(&values, most)?,
        _ => values.iter().try_for_each(|&value| spec.check(value).map(drop))?,
    }
    Ok(values)
}
