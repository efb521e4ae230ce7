//! Bytes as edits of a good job, so that the fuzzer gets past the readers and into the methods.

use serde_json::Value;

use crate::calculators::{CALCULATORS, Calculator};
use crate::job::spec::Spec;
use crate::kit::form::{Entry, Field, Group, Kind, Sheet};
use crate::solver::methods::Progress;
use crate::solver::model::Units;
use crate::store::{Desk, Pick};

/// From one end of the range to the other, evenly in logarithms.
fn within(Spec { min, max, .. }: Spec, byte: u8) -> f64 {
    let least = if min > 0.0 { min } else { max * 1e-9 };
    let size = |share: f64| (least * (max / least).powf(share)).min(max);
    match byte {
        0 => min,
        1..64 if min < 0.0 => (-size(f64::from(byte) / 63.0)).max(min),
        _ => size(f64::from(byte) / 255.0),
    }
}

fn entry(field: &Field, old: Option<&Entry>, [a, b]: [u8; 2]) -> Entry {
    match field.kind {
        Kind::Number(_) | Kind::List(..) if a == 0 => Entry::blank(),
        Kind::Number(spec) => Entry::Number(within(spec, b)),
        Kind::List(spec, _) => {
            Entry::Numbers((0..a % 32).map(|step| within(spec, b.wrapping_add(3 * step))).collect())
        }
        Kind::Flag(_) => Entry::Flag(b % 2 == 1),
        Kind::Table(_, columns) => {
            let mut rows =
                if let Some(Entry::Rows(rows)) = old { rows.to_vec() } else { Vec::new() };
            let (row, column) = (
                usize::from(a % 16) % (rows.len() + 1),
                columns[usize::from(a / 16) % columns.len()],
            );
            if row == rows.len() {
                rows.push(rows.last().cloned().unwrap_or_else(Sheet::default));
            }
            rows[row].set(column.key, entry(column, None, [1, b]));
            Entry::rows(rows)
        }
        Kind::Material => {
            Entry::word(crate::catalog::search("").iter().cycle().nth(b.into()).unwrap().id())
        }
        _ => {
            Entry::word(field.options().iter().cycle().nth(b.into()).map_or("", |option| option.0))
        }
    }
}

/// The first byte picks a calculator, the next two its machine and tool, and each three edit a field.
pub fn form(bytes: &[u8]) -> (&'static Calculator, Desk) {
    let byte = |index: usize| usize::from(bytes.get(index).copied().unwrap_or(0));
    let (calculator, mut desk) = (CALCULATORS[byte(0) % CALCULATORS.len()], Desk::default());
    let mut groups = vec![calculator.groups, calculator.more];
    for (index, kind) in calculator.equipment.iter().enumerate() {
        desk.pick(*kind, &Pick::BuiltIn(kind.presets()[byte(1 + index) % kind.presets().len()].id));
        groups.push(calculator.groups_of(*kind));
    }
    let fields = Vec::from_iter(groups.into_iter().flat_map(Group::all_fields));
    for &[which, a, b] in bytes.as_chunks().0.iter().skip(1) {
        let field = fields[usize::from(which) % fields.len()];
        desk.set(field, entry(field, desk.sheet(field.home).get(field.key), [a, b]));
    }
    (calculator, desk)
}

fn numbers<'a>(value: &'a mut Value, found: &mut Vec<&'a mut Value>) {
    match value {
        Value::Number(_) => found.push(value),
        Value::Array(items) => items.iter_mut().for_each(|item| numbers(item, found)),
        Value::Object(fields) => fields.values_mut().for_each(|field| numbers(field, found)),
        _ => {}
    }
}

/// The first half is a [`form`]. Each two bytes of the rest scale one number of its job, or drop it.
pub fn job(bytes: &[u8]) -> String {
    let (first, rest) = bytes.split_at(bytes.len() / 2);
    let (calculator, desk) = form(first);
    let mut job = calculator
        .solve(&desk.draft(), Units::Metric, Progress::NONE)
        .map(|solved| solved.job())
        .unwrap_or_default();
    if calculator.id == "contour" && rest.len() % 2 == 1 && !job.is_null() {
        job["task"]["program"]["control"] = "linuxcnc".into();
    }
    let mut found = Vec::new();
    numbers(&mut job, &mut found);
    for &[which, by] in rest.as_chunks().0 {
        let index = usize::from(which) % found.len().max(1);
        if let Some(number) = found.get_mut(index) {
            let factor = if by == 1 { 0.0 } else { 1.1f64.powi(i32::from(by) - 128) };
            **number = number.as_f64().filter(|_| by > 0).map(|value| value * factor).into();
        }
    }
    job.to_string()
}
