//! Products of powers of depth, feed and speed.

use std::ops::{Div, Mul};

/// One of the three things that a machinist sets. Its value indexes a point in logarithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    Depth,
    Feed,
    Speed,
}

/// `c · t^a · S^b · v^d`, kept as a linear function of `[ln t, ln S, ln v]`.
///
/// Every law and every limit has this form, so each equation between them has a closed solution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Monomial {
    ln_c: f64,
    exponents: [f64; 3],
}

impl Monomial {
    pub const DEPTH: Self = Self::unit([1.0, 0.0, 0.0]);
    pub const FEED: Self = Self::unit([0.0, 1.0, 0.0]);
    pub const SPEED: Self = Self::unit([0.0, 0.0, 1.0]);
    /// Of metal, in cm³/min.
    pub const REMOVAL: Self = Self::unit([1.0; 3]);

    const fn unit(exponents: [f64; 3]) -> Self {
        Self { ln_c: 0.0, exponents }
    }

    /// `c` must be positive. The exponents are those of depth, feed and speed.
    pub fn new(c: f64, exponents: [f64; 3]) -> Self {
        Self { ln_c: c.ln(), exponents }
    }

    pub fn exponent(&self, of: Variable) -> f64 {
        self.exponents[of as usize]
    }

    /// Whether the two differ by a constant factor alone.
    pub fn is_like(&self, other: Self) -> bool {
        self.exponents.iter().zip(other.exponents).all(|(own, other)| (own - other).abs() < 1e-9)
    }

    pub fn ln_at(&self, ln: [f64; 3]) -> f64 {
        self.ln_of(&ln)
    }

    /// The same for inner loops, where a build for size would copy the point and make a call.
    #[inline(always)]
    pub fn ln_of(&self, ln: &[f64; 3]) -> f64 {
        let [t, s, v] = &self.exponents;
        self.ln_c + t * ln[0] + s * ln[1] + v * ln[2]
    }

    pub fn at(&self, ln: [f64; 3]) -> f64 {
        self.ln_at(ln).exp()
    }

    pub fn pow(self, power: f64) -> Self {
        let [t, s, v] = self.exponents;
        Self { ln_c: self.ln_c * power, exponents: [t * power, s * power, v * power] }
    }

    /// The `unknown` that makes this equal `value`, as a monomial of the other two variables.
    /// Its exponent must not be zero.
    pub fn solved_for(self, unknown: Variable, value: f64) -> Self {
        (self.without(unknown) / value).pow(-1.0 / self.exponent(unknown))
    }

    /// This monomial with `replacement` put in for `variable`.
    pub fn with(self, variable: Variable, replacement: Self) -> Self {
        self.without(variable) * replacement.pow(self.exponent(variable))
    }

    fn without(mut self, variable: Variable) -> Self {
        self.exponents[variable as usize] = 0.0;
        self
    }
}

impl Mul for Monomial {
    type Output = Self;
    #[allow(clippy::suspicious_arithmetic_impl, reason = "logarithms add")]
    fn mul(self, other: Self) -> Self {
        let ([a, b, c], [d, e, f]) = (self.exponents, other.exponents);
        Self { ln_c: self.ln_c + other.ln_c, exponents: [a + d, b + e, c + f] }
    }
}

impl Div for Monomial {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.mul(other.pow(-1.0))
    }
}

impl Mul<f64> for Monomial {
    type Output = Self;
    #[allow(clippy::suspicious_arithmetic_impl, reason = "logarithms add")]
    fn mul(self, factor: f64) -> Self {
        Self { ln_c: self.ln_c + factor.ln(), ..self }
    }
}

impl Div<f64> for Monomial {
    type Output = Self;
    #[allow(clippy::suspicious_arithmetic_impl, reason = "logarithms subtract")]
    fn div(self, divisor: f64) -> Self {
        Self { ln_c: self.ln_c - divisor.ln(), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_solution_put_back_in_gives_the_value_everywhere() {
        let force = Monomial::new(3000.0, [1.0, 0.75, -0.15]);
        let held = force.with(Variable::Feed, force.solved_for(Variable::Feed, 1234.0));
        for point in [[0.0; 3], [1.0, -2.0, 5.0], [-9.0, 4.0, 0.1]] {
            assert!((held.at(point) - 1234.0).abs() < 1e-9);
        }
    }
}
