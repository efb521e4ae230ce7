//! From the lines of a supplier's table to tools, each with one row of figures.

use serde_json::{Value, json};

use super::columns::{Column, Columns, Role, group_of};
use super::{ToolKind, words};
use crate::catalog::{self, GROUPS};
use crate::formats::tables::Row;
use crate::shop::supplied::ROWS;
use crate::solver::model::{extent, to_digits};
use crate::text::{Language, Locale, latin, number};

/// In minutes: what most catalogues print their speeds for.
pub const USUAL_LIFE: f64 = 15.0;
/// Enough for a figure in inches to read back as it was printed.
const DIGITS: usize = 6;
const NAMING: [Role; 3] = [Role::Id, Role::Name, Role::Insert];

/// A tool, with the number of its line.
type Found = (usize, Value);

struct Line<'a> {
    cells: Vec<String>,
    columns: &'a Columns,
    locale: Locale,
}

/// The tools, and the lines that have no speed.
pub fn read(
    rows: &[Row],
    columns: &Columns,
    locale: Locale,
) -> Result<(Vec<Found>, Vec<usize>), String> {
    let (mut tools, mut skipped, mut above) = (Vec::new(), Vec::new(), Vec::new());
    for row in &rows[columns.first_row..] {
        let mut line = Line { cells: row.cells.clone(), columns, locale };
        line.continue_from(&above);
        let found = line
            .tools()
            .map_err(|why| locale.fill(words::AT_LINE, &[&row.line.to_string(), &why]))?;
        skipped.extend(found.is_empty().then_some(row.line));
        tools.extend(found.into_iter().map(|tool| (row.line, tool)));
        above = line.cells;
    }
    Ok((tools, skipped))
}

/// Those of `0.5–4`, `395-275` or `3 (0.5…5.5)`. A dash alone is none.
fn numbers(cell: &str, has_fractions: bool) -> Option<Vec<f64>> {
    // In English a comma that may set thousands apart is refused, and any other is decimal.
    let one = |text: &str| number::read(text, Language::English).ok();
    if cell.contains('/') {
        return one(cell).filter(|_| has_fractions).map(|value| vec![value]);
    }
    let cell = ["...", "..", " to ", " до "]
        .iter()
        .fold(cell.to_owned(), |cell, mark| cell.replace(mark, "…"));
    let parts = cell.split(['-', '–', '—', '−', '…', '~', '÷', '(', ')']);
    one(&cell)
        .map(|value| vec![value])
        .or_else(|| parts.filter(|part| !part.trim().is_empty()).map(one).collect())
}

impl Line<'_> {
    fn cell(&self, column: &Column) -> &str {
        self.cells.get(column.index).map_or("", String::as_str)
    }

    fn filled(&self, role: Role) -> Option<(&Column, &str)> {
        let all = self.columns.all.iter().filter(|own| own.role == role);
        all.map(|own| (own, self.cell(own))).find(|(_, cell)| !cell.is_empty())
    }

    fn text(&self, role: Role) -> Option<&str> {
        self.filled(role).map(|(_, cell)| cell)
    }

    /// A line that names no tool is of the one above, and has its merged cells.
    fn continue_from(&mut self, above: &[String]) {
        if NAMING.into_iter().any(|role| self.text(role).is_some()) {
            return;
        }
        self.cells.resize(self.cells.len().max(above.len()), String::new());
        let is_own =
            |role| matches!(role, Role::Group | Role::Material | Role::Hardness | Role::Speed);
        let columns = self
            .columns
            .all
            .iter()
            .filter(|own| !is_own(own.role) && self.text(own.role).is_none());
        for index in
            Vec::from_iter(columns.map(|own| own.index).filter(|&index| index < above.len()))
        {
            self.cells[index].clone_from(&above[index]);
        }
    }

    /// The least and the greatest metric figure in all the columns of a role.
    fn range(&self, role: Role, group: Option<&str>) -> Result<Option<[f64; 2]>, String> {
        let mut all = Vec::new();
        let is_wanted =
            |own: &&Column| own.role == role && (own.group.is_none() || own.group == group);
        for column in self.columns.all.iter().filter(is_wanted) {
            let cell = self.cell(column);
            let found = numbers(cell, matches!(role, Role::Width | Role::Diameter))
                .ok_or_else(|| self.locale.fill(words::NOT_A_RANGE, &[&column.header, cell]))?;
            let usual = role.quantity().map_or(1.0, |own| own.to_metric(1.0, self.locale.units));
            all.extend(
                found
                    .into_iter()
                    .map(|value| to_digits(value * column.unit.unwrap_or(usual), DIGITS)),
            );
        }
        Ok((!all.is_empty()).then(|| extent(all.into_iter()).into()))
    }

    /// One for each group that has a speed.
    fn tools(&self) -> Result<Vec<Value>, String> {
        let has_columns =
            |group: &&str| self.columns.all.iter().any(|own| own.group == Some(group));
        let mut groups = Vec::from_iter(
            GROUPS.map(|(group, _)| group).into_iter().filter(has_columns).map(Some),
        );
        groups.extend(groups.is_empty().then_some(None));
        let mut tools = Vec::new();
        for group in groups {
            if let Some(figures) = self.figures(group)? {
                let mut tool = self.tool()?;
                tool[ROWS.path] = json!([figures]);
                tools.push(tool);
            }
        }
        Ok(tools)
    }

    fn tool(&self) -> Result<Value, String> {
        let [id, name, code] = NAMING.map(|role| self.text(role));
        let called = name.or(code).or(id).ok_or_else(|| self.locale.say(words::NO_NAME))?;
        let grade = self.text(Role::Grade);
        // Tools of one name may differ by their code or their grade.
        let others = [code, grade].into_iter().flatten().filter(|part| !called.contains(part));
        let full = Vec::from_iter([called].into_iter().chain(others)).join(" · ");
        let mut tool = json!({ "id": id.unwrap_or(&full), "name": full });
        if let Some(grade) = grade
            .and_then(|name| Some(catalog::grade_named(name).ok()?.makers_kind()))
            .filter(|own| !own.is_empty())
        {
            tool["grade"] = grade.into();
        }
        let size = match self.columns.kind {
            ToolKind::Insert => {
                tool[Role::Insert.key()] = code.unwrap_or(called).into();
                return Ok(tool);
            }
            ToolKind::Blade => Role::Width,
            ToolKind::Drill => Role::Diameter,
        };
        match self.range(size, None)? {
            Some([from, to]) if from != to => Err(self.locale.say(words::ONE_SIZE).into()),
            range => {
                tool[size.key()] = range.map(|[size, _]| size).into();
                Ok(tool)
            }
        }
    }

    /// Nothing without a speed: the tool is not meant for that work.
    fn figures(&self, of_columns: Option<&str>) -> Result<Option<Value>, String> {
        let Some(speeds) = self.range(Role::Speed, of_columns)? else { return Ok(None) };
        let life = self.range(Role::Life, of_columns)?.map(|[shortest, _]| shortest);
        let (group, material) = self.work();
        let mut figures = json!({
            "group": of_columns.or(group),
            "material": material,
            "hardness": self.hardness(),
            "depth_mm": self.range(Role::Depth, of_columns)?,
            "feed_mm_rev": self.range(Role::Feed, of_columns)?,
            "speed_m_min": speeds,
            "life_min": life.or((!self.columns.has(Role::Life)).then_some(USUAL_LIFE)),
        });
        figures.as_object_mut().into_iter().for_each(|own| own.retain(|_, value| !value.is_null()));
        Ok(Some(figures))
    }

    /// The group and the material. Either column may hold either.
    fn work(&self) -> (Option<&'static str>, Option<&str>) {
        let [of_group, of_material] = [Role::Group, Role::Material].map(|role| self.text(role));
        let group = of_group.and_then(|cell| group_of(cell.split_whitespace().next()?));
        match of_material.filter(|cell| cell.chars().count() == 1).and_then(group_of) {
            Some(letter) => (group.or(Some(letter)), None),
            None => (group, of_material.or(of_group.filter(|_| group.is_none()))),
        }
    }

    /// A bare number has the scale of its header.
    fn hardness(&self) -> Option<String> {
        let (column, cell) = self.filled(Role::Hardness)?;
        let Some(values) = numbers(cell, false) else { return Some(cell.into()) };
        let header = latin(&column.header);
        let scales = [("hrc", " HRC"), ("hb", " HB"), ("nv", " HB")];
        let scale = scales.iter().find(|(clue, _)| header.contains(clue)).map_or("", |own| own.1);
        Some(format!("{}{scale}", values.into_iter().reduce(f64::max)?))
    }
}
