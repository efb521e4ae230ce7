//! Numbers as a machinist sets and reads them: three digits, or a whole number.

use crate::solver::model::{Quantity, Units, tidy, to_digits};

const DIGITS: usize = 3;
/// A setting with no more digits than this was typed in, or is a gear step, and is kept whole.
const OWN_DIGITS: usize = 4;
/// The relative error that a search leaves in a value that sits on a limit.
const NOISE: f64 = 1e-7;

/// The way that a setting may be rounded without breaking a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Down,
    /// It sits on a floor, such as the lowest rpm.
    Up,
    /// It must stay above a round value, and not on it.
    Above,
}

/// The place of the last of `digits` digits, and never that of the tens.
fn place(value: f64, digits: usize) -> f64 {
    10f64.powf(value.abs().log10().floor() + 1.0 - digits as f64).min(1.0)
}

/// A result, which no one sets, to the nearest.
pub fn rounded(value: f64) -> f64 {
    if value.abs() >= 100.0 { value.round() } else { to_digits(value, DIGITS) }
}

/// The least step that a dial or a program usually takes.
fn finest(quantity: Quantity, units: Units) -> f64 {
    match (quantity, units) {
        (Quantity::Length, Units::Metric) => 0.01,
        (Quantity::Length, Units::Inch) | (Quantity::Feed, Units::Metric) => 0.001,
        (Quantity::Feed, Units::Inch) => 0.0001,
        _ => 0.0,
    }
}

/// A positive setting in `units`, rounded to its safe side.
pub fn dialled(value: f64, quantity: Quantity, units: Units, side: Side) -> f64 {
    let own = to_digits(value, OWN_DIGITS);
    if !value.is_normal() || (side != Side::Above && (own / value - 1.0).abs() < NOISE) {
        return own;
    }
    let step = place(value, DIGITS);
    tidy(match side {
        Side::Down => {
            // Two digits stay even where they are finer than a dial.
            let step = step.max(finest(quantity, units)).min(place(value, DIGITS - 1));
            (value * (1.0 + NOISE) / step).floor() * step
        }
        // Going up strains the other limits, so it takes one more digit.
        Side::Up => (value / place(value, OWN_DIGITS)).ceil() * place(value, OWN_DIGITS),
        Side::Above => ((value / step).floor() + 1.0) * step,
    })
}

#[cfg(test)]
mod tests {
    use Quantity::{Feed, Length, Rpm, Speed};
    use Units::{Inch, Metric};

    use super::*;

    #[test]
    fn a_setting_has_the_digits_of_its_dial() {
        for (value, quantity, units, side, shown) in [
            (696.93, Rpm, Metric, Side::Down, 696.0),
            (1234.56, Rpm, Metric, Side::Down, 1234.0),
            (31.5, Rpm, Metric, Side::Down, 31.5),
            (0.499_999_999_9, Feed, Metric, Side::Down, 0.5),
            (0.5 / 25.4, Feed, Inch, Side::Down, 0.0196),
            (0.2 / 25.4, Feed, Inch, Side::Down, 0.0078),
            (0.007 / 25.4, Feed, Inch, Side::Down, 0.000_27),
            (0.05 / 25.4, Feed, Inch, Side::Up, 0.001_969),
            (0.300_000_003, Feed, Metric, Side::Above, 0.301),
            (574.87, Speed, Inch, Side::Down, 574.0),
            (0.1875, Length, Inch, Side::Down, 0.1875),
            (2.987_157, Length, Metric, Side::Down, 2.98),
            (0.0, Length, Metric, Side::Down, 0.0),
        ] {
            assert_eq!(dialled(value, quantity, units, side), shown, "{value}");
        }
    }

    #[test]
    fn a_setting_stays_on_its_side_and_near() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let value = 10f64.powf(9.0 * random.f64() - 4.0);
            let quantity = [Length, Feed, Speed, Rpm][random.usize(..4)];
            let units = if random.bool() { Metric } else { Inch };
            let [down, up] =
                [Side::Down, Side::Up].map(|side| dialled(value, quantity, units, side) / value);
            assert!((0.9..=1.0 + 2.0 * NOISE).contains(&down), "{value}");
            assert!((1.0 - 2.0 * NOISE..=1.001).contains(&up), "{value}");
        }
    }
}
