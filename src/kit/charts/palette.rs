//! The colours of charts. A file gets the light ones; the page swaps them for its theme's.

use plotters::style::RGBColor;
use serde::Deserialize;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colour {
    Paper,
    Ink,
    Muted,
    Grid,
    Metal,
    Wash,
    /// Metal that is to be cut.
    Stock,
    /// The colour of the series with this index.
    Series(usize),
    /// From the least of a quantity to the greatest.
    Ramp(usize),
}

/// Names as in `style/theme.css`. The series follow Okabe and Ito's colour-blind-safe set, with its
/// yellow and black replaced by colours that show on both themes.
const COLOURS: [(&str, u32); 20] = [
    ("paper", 0xFF_FFFF),
    ("ink", 0x1B_2430),
    ("muted", 0x56_6170),
    ("grid", 0xE4_E8ED),
    ("metal", 0xB4_BDC8),
    ("wash", 0xCD_E6D8),
    ("stock", 0x9C_C7EA),
    ("ramp-0", 0x5E_3C99),
    ("ramp-1", 0x3B_6FA8),
    ("ramp-2", 0x21_918C),
    ("ramp-3", 0x5E_C962),
    ("ramp-4", 0xF2_D81E),
    ("series-0", 0x00_72B2),
    ("series-1", 0xD5_5E00),
    ("series-2", 0x00_9E73),
    ("series-3", 0xB8_5C94),
    ("series-4", 0xB8_7F00),
    ("series-5", 0x3F_9FD6),
    ("series-6", 0x5B_4AB0),
    ("series-7", 0x70_7070),
];
/// Steps of the ramp, which follows viridis.
pub const RAMP: usize = 5;
const FIRST_SERIES: usize = 7 + RAMP;

impl Colour {
    fn entry(self) -> (&'static str, u32) {
        COLOURS[match self {
            Self::Paper => 0,
            Self::Ink => 1,
            Self::Muted => 2,
            Self::Grid => 3,
            Self::Metal => 4,
            Self::Wash => 5,
            Self::Stock => 6,
            Self::Ramp(step) => 7 + step.min(RAMP - 1),
            Self::Series(index) => FIRST_SERIES + index % (COLOURS.len() - FIRST_SERIES),
        }]
    }

    pub(super) fn rgb(self) -> RGBColor {
        let [_, red, green, blue] = self.entry().1.to_be_bytes();
        RGBColor(red, green, blue)
    }

    pub fn css(self) -> String {
        format!("var(--{})", self.entry().0)
    }
}

/// The drawing with each colour replaced by the page's variable for it.
pub fn themed(svg: &str) -> String {
    // A quote in text is escaped, so this splits only at attributes.
    let mut parts = svg.split("=\"#");
    let mut themed = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (hex, rest) = part.split_at_checked(6).unwrap_or(("", part));
        match COLOURS.iter().find(|(_, rgb)| u32::from_str_radix(hex, 16) == Ok(*rgb)) {
            Some((name, _)) => themed.extend(["=\"var(--", name, ")", rest]),
            None => themed.extend(["=\"#", part]),
        }
    }
    themed
}
