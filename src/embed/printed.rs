//! A supplier's tool that is given as their catalogue prints it.

use serde_json::Value;

use crate::calculators::{Calculator, best};
use crate::catalog::{self, GROUPS, Hardness, Insert, Ranges};
use crate::job::read::{self, Object};
use crate::job::spec::{self, Spec};
use crate::job::{Fault, Problem};
use crate::kit::form::{Entry, Equipment, Sheet};
use crate::shop::supplied::{self, ROWS};
use crate::shop::{catalogued, other_tools};

pub const GRADES: [(&str, &str); 3] =
    [("coated", "coated"), ("carbide", "carbide"), ("hss", "hss")];

const fn column(key: &'static str, spec: Spec) -> Spec {
    Spec { path: ROWS.path, column: Some(key), ..spec }
}

pub const DEPTHS: Spec = column("depth_mm", spec::DEPTH);
pub const FEEDS: Spec = column("feed_mm_rev", spec::FEED);
pub const SPEEDS: Spec = column("speed_m_min", spec::SPEED_MAX);
pub const LIFE: Spec = column("life_min", spec::LIFE);
pub const WIDTH: Spec = Spec { path: "width_mm", ..spec::WIDTH };
pub const DIAMETER: Spec = Spec { path: "diameter_mm", ..spec::DIAMETER };
pub const INSERT: &str = "insert";

pub fn is_printed(tool: &Value) -> bool {
    [ROWS.path, INSERT].iter().any(|key| !tool[key].is_null())
}

/// `tool` is without its id and name. It opens on the material of its first figures.
pub fn read(tool: &Value, calculator: &Calculator) -> Result<Sheet, Fault> {
    if calculator.tool_kind() != Equipment::Tool {
        return Err(Fault::new(ROWS.path, Problem::NotOfThisTool));
    }
    // Before the rest: an insert's depths would be reported as misspelt.
    if calculator.other_tool.is_some() && !tool[INSERT].is_null() {
        return Err(Fault::new(INSERT, Problem::NotOfThisTool));
    }
    Object::read("", None, tool, |tool| {
        let grade = tool.optional_choice("grade", &GRADES)?.unwrap_or(GRADES[0].1);
        let sheet = if *calculator == best::GROOVING {
            Sheet::of(&[(&supplied::WIDTH, tool.number(&WIDTH)?)])
        } else if *calculator == best::DRILLING {
            let of_drill = if grade == "hss" { grade } else { GRADES[0].1 };
            Sheet::of(&[(&supplied::DIAMETER, tool.number(&DIAMETER)?)])
                .with(&other_tools::DRILL_GRADE, Entry::word(of_drill))
        } else {
            let code = tool.text(INSERT)?;
            if tool.has(INSERT) && Insert::read(&code).is_none() {
                return Err(tool.fault(INSERT, Problem::NotAnInsert));
            }
            Sheet::default().with(&catalogued::INSERT, Entry::Word(code))
        };
        let has_depths = calculator.other_tool.is_none();
        let all = tool.list(&ROWS, |row, item| {
            Object::read(ROWS.path, Some(row), item, |row| ranges(row, has_depths))
        })?;
        let words = [
            (&catalogued::GRADE, grade),
            (&catalogued::DUTY, "medium"),
            (&catalogued::EDGE_STATE, "used"),
            (&catalogued::FORCE_BASIS, "by_grade"),
        ];
        let mut sheet = sheet.with(&supplied::RANGES, supplied::entry(&all));
        all.iter().take(1).for_each(|first| catalogued::set_work(&mut sheet, first));
        Ok(words
            .into_iter()
            .fold(sheet, |sheet, (field, word)| sheet.with(field, Entry::word(word))))
    })
}

fn ranges(row: &mut Object, has_depths: bool) -> Result<Ranges, Fault> {
    let group = row.optional_choice("group", &GROUPS.map(|(group, _)| (group, group)))?;
    let material = match row.optional_text("material")? {
        Some(name) => catalog::material_named(&name)
            .map_err(|nearest| row.fault("material", Problem::UnknownName(nearest)))?,
        None => group
            .and_then(Ranges::usual_material)
            .ok_or_else(|| row.fault("group", Problem::Missing))?,
    };
    let brinell = row.optional_text("hardness")?.map(|text| {
        let hardness =
            Hardness::read(&text).ok_or_else(|| row.fault("hardness", Problem::NotAHardness))?;
        column("hardness", supplied::BRINELL).check(material.brinell(hardness))
    });
    let ranges = Ranges {
        material,
        brinell: brinell.transpose()?,
        depths: has_depths.then(|| range(row, &DEPTHS)).transpose()?,
        feeds: range(row, &FEEDS)?,
        speeds: range(row, &SPEEDS)?,
        life_min: row.number(&LIFE)?,
    };
    match group {
        Some(stated) if stated != ranges.group() => {
            Err(row.fault("group", Problem::OtherGroup(ranges.group())))
        }
        _ => Ok(ranges),
    }
}

/// Its ends may come in either order: speeds are often printed falling.
fn range(row: &mut Object, spec: &Spec) -> Result<[f64; 2], Fault> {
    let key = spec.column.unwrap_or_default();
    let Some(value) = row.get(key) else {
        row.miss(key);
        return Ok([f64::NAN; 2]);
    };
    let [a, b] = read::pair([spec; 2], value).map_err(|fault| fault.in_column(key))?;
    Ok([a.min(b), a.max(b)])
}
