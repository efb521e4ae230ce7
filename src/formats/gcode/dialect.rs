//! What a program leaves to its control's settings, as the user gives it or as its text suggests.

use super::block::Block;
use super::expression::Variables;
use super::lines;
use super::scanner::Scanner;
use crate::solver::model::Units;

/// The habits of a program show within this many lines.
const LINES_LOOKED_AT: usize = 3000;
/// No program in inches has an X this large, and none in millimetres a feed a turn this fine.
const WIDEST_INCHES: f64 = 24.0;
const FINEST_METRIC: f64 = 0.03;
/// A length with no point that is this large counts in the control's least steps.
const IN_STEPS: f64 = 2000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    LinuxCnc,
    Fanuc,
    Haas,
    Grbl,
}

/// What the user says. The program's own G codes come first.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wishes {
    pub control: Option<Control>,
    pub units: Option<Units>,
    pub x_is_diameter: Option<bool>,
    pub in_steps: Option<bool>,
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub control: Control,
    pub units: Units,
    pub x_is_diameter: bool,
    /// Whether a length with no point counts in 0.001 mm or 0.0001 in, and not in whole units.
    pub in_steps: bool,
    /// Whether G90, G92 and G94 are cycles, as in Fanuc's system A.
    pub has_box_cycles: bool,
    /// Whether the program says its units, and what its X is.
    pub states_units: bool,
    pub states_x: bool,
}

/// What has been seen in the text.
#[derive(Default)]
struct Signs {
    linuxcnc: bool,
    haas: bool,
    fanuc: bool,
    system_b: bool,
    units: Option<Units>,
    x_is_diameter: Option<bool>,
    widest: f64,
    is_fine: bool,
    in_steps: bool,
}

impl Control {
    pub const NAMES: &[(&str, Self)] = &[
        ("linuxcnc", Self::LinuxCnc),
        ("fanuc", Self::Fanuc),
        ("haas", Self::Haas),
        ("grbl", Self::Grbl),
    ];

    pub fn is_like_fanuc(self) -> bool {
        matches!(self, Self::Fanuc | Self::Haas)
    }

    /// The tool that a T word calls. Its last two digits may be an offset's.
    pub fn station(self, code: u32) -> u32 {
        if self.is_like_fanuc() && code >= 100 { code / 100 } else { code }
    }
}

impl Signs {
    fn see(&mut self, block: &Block) {
        let g = |codes: &[i32]| block.codes(b'G').any(|code| codes.contains(&code));
        let m = |codes: &[i32]| block.codes(b'M').any(|code| codes.contains(&code));
        let has = |letters: &[u8]| block.has_any(letters);
        let digits = |letter| block.word(letter).map_or(0, |word| word.text.len());
        self.linuxcnc |=
            g(&[70, 80, 330, 640, 411, 421, 711, 721]) || (g(&[960]) && has(b"D")) || m(&[60]);
        self.haas |= (g(&[710, 720, 760]) && has(b"D"))
            || digits(b'T') == 3
            || digits(b'O') == 5
            || m(&[970]);
        self.fanuc |= g(&[500, 700, 710, 720, 740, 750, 980, 990])
            || has(b"UW")
            || digits(b'T') == 4
            || m(&[980]);
        self.system_b |= g(&[910, 950])
            || (g(&[920]) && has(b"S"))
            || (g(&[900, 940]) && (g(&[0, 10]) || !has(b"XZUW")));
        self.units =
            self.units.or(g(&[200]).then_some(Units::Inch)).or(g(&[210]).then_some(Units::Metric));
        self.x_is_diameter = self.x_is_diameter.or(g(&[70, 80]).then(|| g(&[70])));
        for word in block.words.iter().filter(|_| !g(&[40, 500, 530])) {
            let size = word.value.abs();
            match word.letter {
                b'X' | b'Z' if !word.has_point && size >= IN_STEPS => self.in_steps = true,
                b'X' => self.widest = self.widest.max(size),
                b'F' => self.is_fine |= size > 0.0 && size < FINEST_METRIC,
                _ => {}
            }
        }
    }
}

impl Dialect {
    pub fn of(text: &str, wishes: Wishes) -> Self {
        let (mut signs, mut block, mut variables) =
            (Signs::default(), Block::default(), Variables::default());
        for (_, line) in lines(text).take(LINES_LOOKED_AT) {
            let mut scanner = Scanner::new(line);
            scanner.label();
            let mut ahead = scanner.clone();
            signs.linuxcnc |= ahead.takes("#<")
                || (ahead.takes("O")
                    && ahead.name().is_some()
                    && ahead.one_of(&["SUB", "WHILE", "IF", "REPEAT"]).is_some());
            signs.fanuc |= scanner.one_of(&["WHILE", "GOTO", "IF"]).is_some();
            // The words before a fault still tell.
            let _ = scanner.block(&mut variables, &mut block);
            signs.see(&block);
        }
        let control = wishes.control.unwrap_or(match signs {
            Signs { linuxcnc: true, .. } => Control::LinuxCnc,
            Signs { haas: true, .. } => Control::Haas,
            Signs { fanuc: true, .. } => Control::Fanuc,
            _ => Control::Grbl,
        });
        let looks_inch = signs.is_fine && signs.widest < WIDEST_INCHES;
        let of_x = signs.x_is_diameter.filter(|_| !control.is_like_fanuc());
        Self {
            control,
            units: signs.units.or(wishes.units).unwrap_or(if looks_inch {
                Units::Inch
            } else {
                Units::Metric
            }),
            x_is_diameter: wishes.x_is_diameter.unwrap_or(control.is_like_fanuc()),
            in_steps: control.is_like_fanuc() && wishes.in_steps.unwrap_or(signs.in_steps),
            has_box_cycles: control == Control::Haas
                || (control == Control::Fanuc && !signs.system_b),
            states_units: signs.units.is_some(),
            states_x: of_x.is_some(),
        }
    }
}
