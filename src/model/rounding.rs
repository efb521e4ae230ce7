//! Round numbers for ranges, stations and axes.

/// Rounds to 12 significant digits, so that 3 × 0.1 is 0.3 and stays inside a band that ends there.
pub fn tidy(value: f64) -> f64 {
    format!("{value:.11e}").parse().unwrap_or(value)
}

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`, which is positive.
pub fn round_step(least: f64) -> f64 {
    let decade = 10f64.powf(least.log10().floor());
    let enough = |factor: &f64| factor * decade >= least * (1.0 - 1e-9);
    tidy([1.0, 2.0, 5.0].into_iter().find(enough).unwrap_or(10.0) * decade)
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
