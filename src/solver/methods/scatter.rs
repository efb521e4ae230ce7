//! Lives and forces whose logarithms scatter normally about their laws.

use std::f64::consts::TAU;

/// No quantile that a job may ask for lies beyond this.
const FARTHEST: f64 = 6.0;
/// They narrow that range to about 10⁻¹⁴.
const HALVINGS: usize = 50;
/// Enough for the series to settle at [`FARTHEST`].
const TERMS: u32 = 100;

/// The normal distribution: Abramowitz and Stegun, 26.2.11.
fn share_below(z: f64) -> f64 {
    let (mut term, mut sum) = (z, 0.0);
    for index in 1..=TERMS {
        sum += term;
        term *= z * z / f64::from(2 * index + 1);
    }
    0.5 + sum * (-z * z / 2.0).exp() / TAU.sqrt()
}

/// The multiple of its law that a quantity stays under in `percent` of cases. `scatter` is the
/// standard deviation of its logarithm.
pub fn factor(scatter: f64, percent: f64) -> f64 {
    let narrow = |[low, high]: [f64; 2], _| {
        let middle = (low + high) / 2.0;
        if share_below(middle) < percent / 100.0 { [middle, high] } else { [low, middle] }
    };
    let [z, _] = (0..HALVINGS).fold([-FARTHEST, FARTHEST], narrow);
    (z * scatter).exp()
}

/// The multiples of its law that a quantity stays between in eight cases of ten.
pub fn eight_in_ten(scatter: f64) -> [f64; 2] {
    [10.0, 90.0].map(|percent| factor(scatter, percent))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_matches_the_printed_normal_quantiles() {
        for (percent, z) in [(50.0, 0.0), (90.0, 1.281_552), (99.9, 3.090_232), (10.0, -1.281_552)]
        {
            assert!((factor(1.0, percent).ln() - z).abs() < 1e-6, "{percent}");
        }
    }
}
