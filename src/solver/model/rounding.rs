//! Round numbers for ranges, stations and axes.

/// Rounds to 12 significant digits, so that 3 × 0.1 is 0.3 and stays inside a band that ends there.
pub fn tidy(value: f64) -> f64 {
    to_digits(value, 12)
}

pub fn to_digits(value: f64, digits: usize) -> f64 {
    let places = digits as f64 - 1.0 - value.abs().log10().floor();
    // Powers of ten are exact up to 10²², so this gives the number nearest to the decimal.
    match places {
        0.0..=22.0 => (value * 10f64.powi(places as i32)).round() / 10f64.powi(places as i32),
        -22.0..0.0 => (value / 10f64.powi(-places as i32)).round() * 10f64.powi(-places as i32),
        _ if value == 0.0 => value,
        _ => format!("{value:.*e}", digits - 1).parse().unwrap_or(value),
    }
}

/// The least and the greatest of the finite values; 0 and 1 if there are none.
pub fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let ends = values.filter(|value| value.is_finite()).map(|value| (value, value));
    ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0))
}

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`, which is positive.
pub fn round_step(least: f64) -> f64 {
    let decade = 10f64.powf(least.log10().floor());
    let enough = |factor: &f64| factor * decade >= least * (1.0 - 1e-9);
    tidy([1.0, 2.0, 5.0].into_iter().find(enough).unwrap_or(10.0) * decade)
}

/// Rounds a positive value up or down to four significant digits.
pub fn round_toward(value: f64, up: bool) -> f64 {
    let unit = 10f64.powf(value.log10().floor() - 3.0);
    let count = tidy(value / unit);
    tidy(if up { count.ceil() } else { count.floor() } * unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_are_round() {
        assert_eq!(tidy(3.0 * 0.1), 0.3);
        assert_eq!([0.013, 0.2, 5.0, 5.1, 1000.0].map(round_step), [0.02, 0.2, 5.0, 10.0, 1000.0]);
    }
}
