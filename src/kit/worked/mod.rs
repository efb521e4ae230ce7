//! A worked solution: each formula in symbols, then in numbers, then its result.
//!
//! A result is the answer's own value. The formula only explains it, and the tests check that the
//! printed numbers give it back.

mod cutting;
mod formula;
mod linear;
pub mod words;

pub use cutting::Cutting;
pub use formula::Formula;
pub use linear::{plain_text, with_namespace, without_mathml};

use self::formula::{Value, numeral};
use crate::kit::report::{Cell, Table};
use crate::kit::worked::words as text;
use crate::solver::model::Units;
use crate::text::{Locale, Text, capitalised, escaped};

pub struct Solution {
    pub locale: Locale,
    lines: Vec<Line>,
}

enum Line {
    Heading(String),
    Words(String),
    Step(Value, Formula),
}

/// The fewest digits, from five, with which the formula gives the result to four.
fn digits_for(formula: &Formula, result: f64) -> Option<usize> {
    (5..=12)
        .find(|&digits| (formula.worked_out(digits) - result).abs() <= 1e-4 * result.abs() + 1e-9)
}

impl Solution {
    pub fn new(locale: Locale) -> Self {
        Self { locale, lines: Vec::new() }
    }

    pub fn heading(&mut self, text: Text, values: &[&str]) {
        self.lines.push(Line::Heading(self.locale.fill(text, values)));
    }

    pub fn say(&mut self, text: Text, values: &[&str]) {
        self.lines.push(Line::Words(self.locale.fill(text, values)));
    }

    /// `result` is a symbol with its value. It is given back, for later steps.
    pub fn step(&mut self, result: Formula, formula: Formula) -> Formula {
        if let Formula::Of(value) = &result {
            self.lines.push(Line::Step(value.clone(), formula));
        }
        result
    }

    /// For each step, whether its printed numbers give its result.
    #[cfg(test)]
    pub fn checks(&self) -> Vec<(&'static str, bool)> {
        let check = |line: &Line| match line {
            Line::Step(result, formula) => Some((
                self.locale.say(result.symbol.name),
                digits_for(formula, result.value).is_some(),
            )),
            _ => None,
        };
        self.lines.iter().filter_map(check).collect()
    }

    fn unit(&self, value: &Value) -> &'static str {
        Locale { units: Units::Metric, ..self.locale }.unit(value.symbol.quantity)
    }

    fn step_html(&self, result: &Value, formula: &Formula) -> String {
        let (locale, quantity) = (self.locale, result.symbol.quantity);
        let math = |inner: String| format!("<math displaystyle=\"true\">{inner}</math> ");
        let equals = |inner: String| math(format!("<mo>=</mo>{inner}"));
        // Numbers that would not give the result, as where exponents cancel, are not printed.
        let numbers = digits_for(formula, result.value)
            .map(|digits| equals(formula.mathml(Some(digits), locale)));
        let in_inches = (locale.unit(quantity) != self.unit(result))
            .then(|| format!(" ({})", locale.setting(result.value, quantity)));
        format!(
            "<div class=\"step\" tabindex=\"0\">{}{}<span>{}{}{}</span></div>",
            math(format!("{}<mo>=</mo>{}", result.name(locale), formula.mathml(None, locale))),
            numbers.unwrap_or_default(),
            equals(numeral(result.value, 5, locale.language)),
            self.unit(result),
            in_inches.unwrap_or_default(),
        )
    }

    /// Each given value is explained under the first formula that uses it. Empty if there are no steps.
    pub fn html(&self, sources: Option<&Table>) -> String {
        let (locale, mut known, mut html) = (self.locale, Vec::<&Value>::new(), String::new());
        for line in &self.lines {
            match line {
                Line::Heading(text) => html += &format!("<h3>{}</h3>", escaped(text)),
                Line::Words(text) => html += &format!("<p>{}</p>", escaped(text)),
                Line::Step(result, formula) => {
                    let title = capitalised(locale.say(result.symbol.meaning));
                    html += &format!("<section><p>{title}:</p>{}", self.step_html(result, formula));
                    let mut given = Vec::new();
                    for value in formula.values() {
                        if !known.contains(&value) {
                            known.push(value);
                            given.push(format!(
                                "<math>{}<mo>=</mo>{}</math>{}{} — {}",
                                value.name(locale),
                                numeral(value.value, 5, locale.language),
                                if self.unit(value).is_empty() { "" } else { "\u{a0}" },
                                self.unit(value),
                                locale.say(value.symbol.meaning),
                            ));
                        }
                    }
                    if !given.is_empty() {
                        html += &format!(
                            "<p class=\"where\">{} {}.</p>",
                            locale.say(text::WHERE),
                            given.join("; ")
                        );
                    }
                    html += "</section>";
                    known.push(result);
                }
            }
        }
        if known.is_empty() {
            return String::new();
        }
        html + &sources.map(|table| self.sources_html(table)).unwrap_or_default()
    }

    fn sources_html(&self, table: &Table) -> String {
        let cell = |cell: &Cell| format!("<td>{}</td>", escaped(&cell.text));
        let head = String::from_iter(
            table.columns.iter().map(|column| format!("<th>{}</th>", column.name)),
        );
        let rows = table
            .rows
            .iter()
            .map(|row| format!("<tr>{}</tr>", String::from_iter(row.cells.iter().map(cell))));
        format!(
            "<h3>{}</h3><div class=\"step\" tabindex=\"0\"><table><tr>{head}</tr>{}</table></div>",
            escaped(&table.title),
            String::from_iter(rows),
        )
    }
}
