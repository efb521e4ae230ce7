//! From the user's entries to the numbers of a job, noting every field that is wrong.

use super::{Basis, Equipment, Field, Home, Kind, Sheet, task};
use crate::job::{Fault, Problem, Written, problems};
use crate::solver::model::Goal;
use crate::text::{Locale, page};

/// The entries that one answer is computed from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub job: Sheet,
    pub machine: Sheet,
    pub tool: Sheet,
    pub drill: Sheet,
    pub hole_tool: Sheet,
}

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
    /// Known once the setup has been read.
    pub basis: Basis,
}

impl Draft {
    pub fn sheet(&self, field: &Field) -> &Sheet {
        match field.home {
            Home::Of(Equipment::Machine) => &self.machine,
            Home::Of(Equipment::Tool) => &self.tool,
            Home::Of(Equipment::Drill) => &self.drill,
            Home::Of(Equipment::HoleTool) => &self.hole_tool,
            Home::Job | Home::Settings => &self.job,
        }
    }

    /// Whether the field is shown and read.
    pub fn counts(&self, field: &Field) -> bool {
        (field.only_if)(self)
    }

    /// Whether a choice has this value.
    pub fn has(&self, choice: &Field, value: &str) -> bool {
        choice.chosen(self.sheet(choice)) == value
    }
}

impl Complaint {
    pub fn message(&self, locale: Locale) -> String {
        let name_of = |path: &str| {
            let field = self.other.filter(|other| other.path() == path).unwrap_or(self.field);
            locale.say(field.label).to_owned()
        };
        let message = problems::describe(&self.fault, locale, &name_of);
        match self.fault.row.filter(|_| self.field.is_list()) {
            Some(item) => locale.fill(page::ITEM, &[&(item + 1).to_string(), &message]),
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
                let row = locale.fill(page::IN_ROW, &[label, &(row + 1).to_string()]);
                format!("{row}, {}", locale.say(column.label))
            }
            None => label.to_owned(),
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(draft: &'a Draft) -> Self {
        Self { draft, read: Vec::new(), complaints: Vec::new(), basis: Basis::default() }
    }

    pub fn draft(&self) -> &'a Draft {
        self.draft
    }

    pub fn chosen(&self, field: &Field) -> &'static str {
        field.chosen(self.draft.sheet(field))
    }

    pub fn goal(&self) -> Goal {
        Goal::NAMES
            .iter()
            .find(|(name, _)| *name == self.chosen(&task::GOAL))
            .map_or(Goal::Output, |(_, goal)| *goal)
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
        solve()
            .map_err(|fault| {
                // An anchored law's exponents are fields of their own, not columns of a table.
                let is_column = |field: &&Field| matches!(&field.kind, Kind::Number(spec) if spec.path == fault.field && spec.column == fault.column.as_deref());
                let field = self.read.iter().copied().find(is_column).or(self.field_at(&fault.field)).or(self.read.last().copied());
                self.complain(field.unwrap_or(&task::LIFE), fault);
            })
            .ok()
    }

    /// Notes the task that is being solved.
    pub fn pose(&mut self, task: Box<dyn Written>, any_life: bool) {
        (self.basis.task, self.basis.any_life) = (Some(task), any_life);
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
