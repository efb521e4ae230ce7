//! From the user's entries to the numbers of a job, noting every field that is wrong.

use serde_json::{Map, Value};

use super::{Equipment, Field, Group, Home, Kind, Sheet, task};
use crate::job::{Fault, Problem};
use crate::text::{Locale, page, problems};

/// The entries that one answer is computed from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub job: Sheet,
    pub machine: Sheet,
    pub tool: Sheet,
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
}

impl Draft {
    pub fn sheet(&self, field: &Field) -> &Sheet {
        match field.home {
            Home::Of(Equipment::Machine) => &self.machine,
            Home::Of(Equipment::Tool) => &self.tool,
            Home::Job | Home::Settings => &self.job,
        }
    }

    /// Whether the field is shown and read.
    pub fn counts(&self, field: &Field) -> bool {
        field.only_if.is_none_or(|(choice, value)| choice.chosen(self.sheet(choice)) == value)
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
        Self { draft, read: Vec::new(), complaints: Vec::new() }
    }

    pub fn chosen(&self, field: &Field) -> &'static str {
        field.chosen(self.draft.sheet(field))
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
            Ok(values) => values.first().copied(),
            Err(fault) => {
                self.complain(field, fault.in_row(index));
                None
            }
        };
        (0..rows.len()).map(|index| columns.iter().map(|c| cell(c, index)).collect()).collect()
    }

    /// The `setup` of a job.
    pub fn setup(&mut self) -> Value {
        let equipment = Equipment::BOTH.into_iter().flat_map(|e| Group::all_fields(e.groups()));
        let mut setup = Value::Object(Map::new());
        for field in equipment.chain([&task::LIFE, &task::RZ]) {
            let value = self.json(field);
            if !value.is_null() {
                *field.path().split('.').skip(1).fold(&mut setup, |node, key| &mut node[key]) =
                    value;
            }
        }
        setup
    }

    fn json(&mut self, field: &'static Field) -> Value {
        match &field.kind {
            Kind::Number(_) => self.number(field).into(),
            Kind::List(..) => Some(self.numbers(field)).filter(|list| !list.is_empty()).into(),
            Kind::Flag(_) => field.is_set(self.draft.sheet(field)).into(),
            Kind::Table(_, columns) => {
                let keys = || columns.iter().map(|column| column.key);
                self.rows(field).into_iter().map(|row| Value::from_iter(keys().zip(row))).collect()
            }
            Kind::Choice(_) | Kind::Word => Value::Null,
        }
    }

    pub fn complain(&mut self, field: &'static Field, fault: Fault) {
        let other = match fault.problem {
            Problem::Crossed(path) | Problem::NeededBy(path) => self.field_at(path),
            _ => None,
        };
        self.complaints.push(Complaint { field, fault, other });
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
                let field = self.field_at(&fault.field).or(self.read.last().copied());
                self.complain(field.unwrap_or(&task::LIFE), fault);
            })
            .ok()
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
