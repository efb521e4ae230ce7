//! A toolpath as a lathe program.
//!
//! Speeds are written as rpm (G97). Constant surface speed would be taken at the tool tip's diameter,
//! which is not the diameter that the laws' speed refers to.

use crate::solver::methods::schedule::{Move, Resolution, Toolpath};
use crate::solver::model::{Face, Quantity, Units};
use crate::text::latin;

/// Characters of a comment, so that its line stays within 80 columns.
const COMMENT_LENGTH: usize = 70;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    LinuxCnc,
    /// Fanuc's G-code system A, and Haas.
    Fanuc,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub control: Control,
    pub units: Units,
    /// Lines of the user's own text.
    pub notes: Vec<String>,
    pub top_rpm: f64,
    pub face: Face,
    pub plunge_angle: f64,
    pub geared: bool,
}

impl Control {
    pub const NAMES: &[(&str, Self)] = &[("linuxcnc", Self::LinuxCnc), ("fanuc", Self::Fanuc)];

    pub fn extension(self) -> &'static str {
        if self == Self::LinuxCnc { "ngc" } else { "nc" }
    }
}

/// Decimal places of lengths and of feeds.
fn places(units: Units) -> (usize, usize) {
    if units == Units::Metric { (3, 4) } else { (4, 6) }
}

pub fn resolution(units: Units) -> Resolution {
    let step = |places: usize| Quantity::Length.to_metric(10f64.powi(-(places as i32)), units);
    Resolution { length: step(places(units).0), feed: step(places(units).1) }
}

/// Always with a point: without one, a Fanuc control counts in its smallest steps.
fn number(value: f64, places: usize) -> String {
    let text = format!("{value:.places$}");
    let text = text.trim_end_matches('0');
    if text == "-0." { "0.".into() } else { text.into() }
}

/// Only letters, digits and a few marks, so no text can end a comment or start a command.
fn comment(text: &str) -> String {
    let kept = latin(text)
        .to_ascii_uppercase()
        .replace(|c: char| !c.is_ascii_alphanumeric() && !" .,-/=".contains(c), " ");
    format!("({})", kept[..kept.len().min(COMMENT_LENGTH)].trim_end())
}

impl Program {
    pub fn write(&self, path: &Toolpath) -> String {
        let (fanuc, metric) = (self.control == Control::Fanuc, self.units == Units::Metric);
        let length = |mm| number(Quantity::Length.in_units(mm, self.units), places(self.units).0);
        let mut lines = vec!["%".to_owned()];
        lines.extend(fanuc.then(|| "O1000".to_owned()));
        lines.extend(self.assumptions(path).iter().map(|text| comment(text)));
        let units = if metric { "G21" } else { "G20" };
        // A Fanuc control wants its units in a block of their own.
        lines.extend(
            match self.control {
                Control::LinuxCnc => [units, "G18 G7 G90 G40 G80 G54", "G61", "G95 G97"],
                Control::Fanuc => [units, "G18 G40 G80", "G54", "G99 G97"],
            }
            .map(String::from),
        );
        lines.extend(fanuc.then(|| format!("G50 S{}", self.top_rpm.floor())));
        let [mut z, mut x] = path.home.map(length);
        lines.extend([format!("G0 Z{z}"), format!("G0 X{x}")]);

        let (mut last_feed, mut last_rpm) = (String::new(), String::new());
        let word = |letter: char, value: String, last: &mut String| {
            let same = value == *last;
            *last = value;
            if same { String::new() } else { format!(" {letter}{last}") }
        };
        let rpm_text = |rpm: f64| if fanuc { rpm.floor() } else { rpm }.to_string();
        for (index, step) in path.moves.iter().enumerate() {
            let (Move::Rapid(to) | Move::Feed { to, .. }) = *step else {
                if let Move::Pass(pass) = step {
                    lines.push(comment(&format!("pass {pass}")));
                }
                // The spindle is set for the pass while the tool is still clear.
                let first = path.moves[index..].iter().find_map(|step| {
                    if let Move::Feed { rpm, .. } = step { Some(*rpm) } else { None }
                });
                last_rpm = first.map(rpm_text).unwrap_or_default();
                lines.extend(
                    (self.geared && index > 0)
                        .then(|| ["M5".to_owned(), "M0".to_owned()])
                        .into_iter()
                        .flatten(),
                );
                lines.push(format!("G97 S{last_rpm} M3"));
                continue;
            };
            let axes = word('X', length(to[1]), &mut x) + &word('Z', length(to[0]), &mut z);
            match *step {
                _ if axes.is_empty() => {}
                Move::Feed { feed, rpm, .. } => {
                    let feed =
                        number(Quantity::Feed.in_units(feed, self.units), places(self.units).1);
                    lines.push(format!(
                        "G1{axes}{}{}",
                        word('F', feed, &mut last_feed),
                        word('S', rpm_text(rpm), &mut last_rpm)
                    ));
                }
                _ => lines.push(format!("G0{axes}")),
            }
        }
        lines.extend(["M5", "G97", "M30", "%", ""].map(String::from));
        lines.join("\n")
    }

    fn assumptions(&self, path: &Toolpath) -> Vec<String> {
        let fixed = [
            "Cutmode. Prove this program on your control first, clear of the work",
            if self.units == Units::Metric {
                "Units mm. Feeds per revolution"
            } else {
                "Units inch. Feeds per revolution"
            },
            "X is diameter. Z0 is the front face of the stock. Cuts go toward Z-",
            "Select the tool and its offsets first. Start in front of the work",
            "No nose radius compensation. The path is that of a sharp tip,",
            "so slopes and arcs are off by up to the nose radius",
            if self.face == Face::Bore {
                "Boring. The bar must fit the hole"
            } else {
                "Outside turning. Check for chuck and tailstock"
            },
        ];
        let figures = [
            format!(
                "The tool must cut square shoulders and plunge at {:.0} deg",
                self.plunge_angle.ceil()
            ),
            format!("Speeds are rpm, none above {}", self.top_rpm.floor()),
            format!("Time {:.3} min", path.time_min),
        ];
        let gears = self.geared.then(|| "Stops before each later pass, to change gear".to_owned());
        // The label keeps a note from being read as one of LinuxCNC's active comments.
        let notes = self.notes.iter().map(|note| format!("Note {note}"));
        fixed.map(String::from).into_iter().chain(figures).chain(gears).chain(notes).collect()
    }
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
}
