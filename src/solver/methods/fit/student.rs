//! Student's t distribution.

use std::f64::consts::FRAC_PI_2;

/// Beyond this the quantile moves by under 0.3 %, to the cautious side.
const MOST_FREEDOM: usize = 2000;
/// They narrow a right angle to about 10⁻¹⁵.
const HALVINGS: usize = 50;

/// The chance that |t| stays under `√freedom · tan(angle)`: Abramowitz and Stegun, 26.7.3 and 26.7.4.
fn within(angle: f64, freedom: usize) -> f64 {
    let (sine, cosine) = angle.sin_cos();
    let odd = freedom % 2;
    let (mut term, mut sum) = (if odd == 1 { cosine } else { 1.0 }, 0.0);
    for power in (odd..freedom.saturating_sub(1)).step_by(2) {
        sum += term;
        term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
    }
    if odd == 1 { (angle + sine * sum) / FRAC_PI_2 } else { sine * sum }
}

/// The t that |t| exceeds with this chance.
pub fn quantile(chance: f64, freedom: usize) -> f64 {
    let freedom = freedom.min(MOST_FREEDOM);
    let narrow = |[low, high]: [f64; 2], _| {
        let middle = (low + high) / 2.0;
        if within(middle, freedom) < 1.0 - chance { [middle, high] } else { [low, middle] }
    };
    (freedom as f64).sqrt() * (0..HALVINGS).fold([0.0, FRAC_PI_2], narrow)[0].tan()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_matches_the_printed_tables() {
        for (chance, freedom, printed) in [
            (0.05, 1, 12.706),
            (0.05, 2, 4.303),
            (0.05, 5, 2.571),
            (0.01, 10, 3.169),
            (0.05, 120, 1.980),
        ] {
            assert!((quantile(chance, freedom) - printed).abs() < 6e-4, "{freedom}");
        }
    }
}
