//! Adaptive Simpson quadrature of functions that may jump.

/// Relative error aimed at.
const TOLERANCE: f64 = 1e-8;
/// Halvings that always happen, so that a narrow feature is seen.
const LEAST_DEPTH: u32 = 3;
/// Halvings after which a jump is located well enough.
const MOST_DEPTH: u32 = 26;

/// The integrals from `a` to `b` of both components of `f`, which are not negative.
/// The first component steers the refinement.
pub fn integrate<E>(
    f: &mut impl FnMut(f64) -> Result<[f64; 2], E>,
    a: f64,
    b: f64,
) -> Result<[f64; 2], E> {
    let whole = Panel { a, b, values: [f(a)?, f((a + b) / 2.0)?, f(b)?] };
    refine(f, &whole, TOLERANCE * whole.area()[0], 0)
}

struct Panel {
    a: f64,
    b: f64,
    /// At the start, the middle and the end.
    values: [[f64; 2]; 3],
}

impl Panel {
    fn area(&self) -> [f64; 2] {
        let [start, middle, end] = self.values;
        [0, 1].map(|i| (self.b - self.a) / 6.0 * (start[i] + 4.0 * middle[i] + end[i]))
    }
}

fn refine<E>(
    f: &mut impl FnMut(f64) -> Result<[f64; 2], E>,
    panel: &Panel,
    tolerance: f64,
    depth: u32,
) -> Result<[f64; 2], E> {
    let Panel { a, b, values: [start, middle, end] } = *panel;
    let m = (a + b) / 2.0;
    let left = Panel { a, b: m, values: [start, f((a + m) / 2.0)?, middle] };
    let right = Panel { a: m, b, values: [middle, f((m + b) / 2.0)?, end] };
    let sum = |[p, q]: [f64; 2], [r, s]: [f64; 2]| [p + r, q + s];
    let area = sum(left.area(), right.area());
    let rough = (area[0] - panel.area()[0]).abs() > tolerance;
    if depth < LEAST_DEPTH || (rough && depth < MOST_DEPTH) {
        Ok(sum(refine(f, &left, tolerance, depth + 1)?, refine(f, &right, tolerance, depth + 1)?))
    } else {
        Ok(area)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn integral(f: impl Fn(f64) -> f64) -> f64 {
        integrate::<()>(&mut |x| Ok([f(x), 0.0]), 0.0, 1.0).unwrap()[0]
    }

    #[test]
    fn a_jump_and_an_infinite_slope_are_integrated_closely() {
        assert!((integral(|x| if x < 0.317 { 1.0 } else { 2.0 }) - 1.683).abs() < 1e-7);
        assert!((integral(|x| x.powf(0.15)) - 1.0 / 1.15).abs() < 1e-7);
    }
}
