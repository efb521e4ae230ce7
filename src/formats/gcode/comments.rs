//! What a program's comments say of its stock and its tools. Sizes are in the program's units.

use std::collections::{BTreeMap, BTreeSet};

use super::scanner::Scanner;
use super::{Control, lines};
use crate::solver::methods::audit::Kind;

/// The start of a word that names a kind of tool. A blade's moves tell which way it cuts.
const KINDS: [(&[&str], Kind); 3] = [
    (&["THREAD", "TAP", "PULL", "KNURL", "РЕЗЬБ"], Kind::Other),
    (&["BLADE", "GROOV", "PARTING", "CUTOFF", "CUT-OFF", "ОТРЕЗ", "КАНАВ"], Kind::Blade),
    (&["BORING", "РАСТОЧ"], Kind::Boring),
];

/// The title of an operation stands at most this many lines above the call of its tool.
const TITLE_REACH: usize = 4;

#[derive(Clone, Copy, Debug, Default)]
pub struct ToldTool {
    pub kind: Option<Kind>,
    pub nose: Option<f64>,
    pub width: Option<f64>,
    pub diameter: Option<f64>,
}

#[derive(Debug, Default)]
pub struct Told {
    pub diameter: Option<f64>,
    pub stick_out: Option<f64>,
    pub front_z: Option<f64>,
    pub tools: BTreeMap<u32, ToldTool>,
}

/// The number that a text starts with, which may be a fraction.
fn number(text: &str) -> Option<f64> {
    let mut scanner = Scanner::new(text.trim_start_matches([' ', ':', '=']));
    let (value, _) = scanner.digits()?;
    let under = if scanner.takes("/") { scanner.digits()?.0 } else { 1.0 };
    Some(value / under).filter(|own| own.is_finite())
}

/// The number after one of these labels, where that starts a word.
fn after(text: &str, labels: &[&str]) -> Option<f64> {
    let places = labels.iter().flat_map(|label| text.match_indices(label));
    let mut starts = places.filter(|(at, _)| !text[..*at].ends_with(char::is_alphanumeric));
    starts.find_map(|(at, label)| number(&text[at + label.len()..]))
}

/// A fraction, which in a comment is a size in inches.
fn fraction(text: &str) -> Option<f64> {
    text.split([' ', '(']).filter(|word| word.contains('/')).find_map(number)
}

/// The tool that a text starts with. An O among its digits is a slip for a zero.
fn listed(text: &str) -> Option<f64> {
    number(&text.strip_prefix('T')?.replace('O', "0")).filter(|&own| own > 0.0)
}

impl Told {
    pub fn of(text: &str, control: Control) -> Self {
        let station = |code: f64| control.station(code as u32);
        let (mut told, mut title) = (Self::default(), None);
        let mut called = BTreeSet::new();
        for (index, (_, line)) in lines(text).enumerate() {
            let (code, comment) = line.split_once(['(', ';']).unwrap_or((line, ""));
            let comment = comment.to_uppercase();
            let call = code.split_once(['T', 't']).and_then(|(_, own)| number(own)).map(station);
            told.hear_of_stock(&comment);
            told.hear_of_tools(&comment, call, station);
            if code.trim().is_empty() && !comment.is_empty() {
                title = Some((index, kind_named(comment.split_whitespace().take(2))));
            }
            // A thread in a title may be only what a turned diameter is for.
            if let Some(tool) = call.filter(|&tool| called.insert(tool)) {
                let near = title.take().filter(|own| index - own.0 <= TITLE_REACH);
                let kind = near.and_then(|own| own.1).filter(|&own| own != Kind::Other);
                let own = told.tools.entry(tool).or_default();
                own.kind = own.kind.or(kind);
            }
        }
        told
    }

    fn hear_of_stock(&mut self, comment: &str) {
        if comment.contains("STOCK") || comment.contains("ЗАГОТ") {
            self.diameter = self.diameter.or(after(comment, &["DIAMETER", "DIA", "D", "Ø", "OD"]));
            self.stick_out =
                self.stick_out.or(after(comment, &["STICK-OUT", "STICKOUT", "STICK OUT"]));
            self.front_z = self.front_z.or(after(comment, &["STOCK IS AT Z"]));
        }
    }

    /// One comment may list several tools, between commas.
    fn hear_of_tools(
        &mut self,
        comment: &str,
        mut tool: Option<u32>,
        station: impl Fn(f64) -> u32,
    ) {
        for part in comment.split(',').map(str::trim) {
            tool = listed(part).map(&station).or(tool);
            if let Some(tool) = tool {
                self.tools.entry(tool).or_default().hear(part);
            }
        }
    }
}

fn kind_named<'a>(words: impl Iterator<Item = &'a str> + Clone) -> Option<Kind> {
    let is_named =
        |starts: &[&str]| words.clone().any(|word| starts.iter().any(|own| word.starts_with(own)));
    KINDS.iter().find(|own| is_named(own.0)).map(|own| own.1)
}

impl ToldTool {
    fn hear(&mut self, comment: &str) {
        self.kind = self.kind.or(kind_named(comment.split([' ', '('])));
        self.nose =
            self.nose.or(after(comment, &["RADIUS", "NR", "TNR", "CR", "R"])).or(fraction(comment));
        self.width = self.width.or(after(comment, &["WIDTH", "W"])).or(fraction(comment));
        self.diameter = self.diameter.or(after(comment, &["DIA", "D", "Ø"])).or(fraction(comment));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds(text: &str) -> Vec<(u32, Option<Kind>)> {
        Told::of(text, Control::Fanuc)
            .tools
            .iter()
            .map(|(&number, tool)| (number, tool.kind))
            .collect()
    }

    #[test]
    fn each_tool_of_a_list_hears_only_its_own_words() {
        let told = kinds("(t1 turns, t4 is for threads, t9 parting, tool tip 3)");
        assert_eq!(told, [(1, None), (4, Some(Kind::Other)), (9, Some(Kind::Blade))]);
    }

    #[test]
    fn a_long_number_holds_an_offset_only_where_the_control_takes_it_so() {
        let told = |control| Vec::from_iter(Told::of("T101 (BLADE)", control).tools.into_keys());
        assert_eq!([Control::Haas, Control::LinuxCnc].map(told), [[1], [101]]);
    }

    #[test]
    fn a_title_names_the_tool_that_is_first_called_under_it() {
        let text = "(THREAD BLANK)\nT0101\n(GROOVE1)\nM1\nT0404\nT0202\n(GROOVE2)\nT0101";
        assert_eq!(kinds(text), [(1, None), (2, None), (4, Some(Kind::Blade))]);
    }
}
