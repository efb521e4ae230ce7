//! Numbers and text as a control takes them.

use crate::solver::model::{Quantity, Units};
use crate::text::latin;

/// Characters of a comment, so that its line stays within 80 columns.
const COMMENT_LENGTH: usize = 70;

/// Always with a point: without one, a Fanuc control counts in its smallest steps.
pub fn number(value: f64, places: usize) -> String {
    let text = format!("{value:.places$}");
    let text = text.trim_end_matches('0');
    if text == "-0." { "0.".into() } else { text.into() }
}

pub fn length(mm: f64, units: Units) -> String {
    number(Quantity::Length.in_units(mm, units), if units == Units::Metric { 3 } else { 4 })
}

/// Feeds are planned in the usual decimals, and have more only where no such feed holds.
pub fn feed(mm_rev: f64, units: Units) -> String {
    number(Quantity::Feed.in_units(mm_rev, units), if units == Units::Metric { 5 } else { 6 })
}

/// Only letters, digits and a few marks, so no text can end a comment or start a command.
pub fn comment(text: &str) -> String {
    let kept = latin(text)
        .to_ascii_uppercase()
        .replace(|c: char| !c.is_ascii_alphanumeric() && !" .,-/=".contains(c), " ");
    format!("({})", kept[..kept.len().min(COMMENT_LENGTH)].trim_end())
}

/// The blocks of a user's own text, which are parted by line ends or semicolons. Nothing if one
/// could not be sent to a control, would end the tape, or leaves a comment open.
pub fn blocks(text: &str) -> Option<Vec<String>> {
    let is_fit = |line: &&str| {
        let brackets = String::from_iter(line.chars().filter(|own| "()".contains(*own)));
        line.chars().all(|own| own == ' ' || (own.is_ascii_graphic() && own != '%'))
            && brackets == "()".repeat(brackets.len() / 2)
    };
    let lines = text.split([';', '\n']).map(str::trim).filter(|line| !line.is_empty());
    lines.map(|line| Some(line).filter(is_fit).map(str::to_ascii_uppercase)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_number_has_a_point() {
        assert_eq!(
            [50.0, -0.0001, 0.25, -12.3456].map(|value| number(value, 3)),
            ["50.", "0.", "0.25", "-12.346"]
        );
    }

    #[test]
    fn a_users_text_cannot_leave_its_comment() {
        assert_eq!(comment("Вал) G0 X0 ;%\n(MSG,#1"), "(VAL  G0 X0     MSG, 1)");
    }

    #[test]
    fn a_users_blocks_are_whole_or_refused() {
        assert_eq!(blocks(" g53 x0 ; M11 (door)\r\n;").unwrap(), ["G53 X0", "M11 (DOOR)"]);
        assert_eq!(["M30 %", "М8", "(open", "(a;b)"].map(blocks), [None, None, None, None]);
    }
}
