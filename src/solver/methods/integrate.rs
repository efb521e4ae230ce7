//! Adaptive Simpson quadrature of functions that may jump.

/// Halvings after which a jump is located well enough.
const MOST_DEPTH: u32 = 26;

/// How hard to try.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The absolute error aimed at, as a share of the first estimate.
    pub tolerance: f64,
    /// Halvings that always happen, so that a narrow feature is seen.
    pub least_depth: u32,
}

type Integrand<'a, E> = &'a mut dyn FnMut(f64) -> Result<[f64; 2], E>;

/// The integrals from 0 to 1 of both components of `f`, which are not negative.
pub fn integrate<E>(f: Integrand<E>, effort: Effort) -> Result<[f64; 2], E> {
    let whole = Panel { a: 0.0, b: 1.0, values: [f(0.0)?, f(0.5)?, f(1.0)?] };
    refine(f, &whole, whole.area().map(|area| area * effort.tolerance), effort.least_depth, 0)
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
    f: Integrand<E>,
    panel: &Panel,
    tolerances: [f64; 2],
    least_depth: u32,
    depth: u32,
) -> Result<[f64; 2], E> {
    let Panel { a, b, values: [start, middle, end] } = *panel;
    let settled = |error: &dyn Fn(usize) -> f64| {
        depth >= least_depth && (0..2).all(|i| error(i).abs() <= tolerances[i])
    };
    if settled(&|i| (start[i] + end[i] - 2.0 * middle[i]) * (b - a)) {
        return Ok(panel.area());
    }
    let m = (a + b) / 2.0;
    let left = Panel { a, b: m, values: [start, f((a + m) / 2.0)?, middle] };
    let right = Panel { a: m, b, values: [middle, f((m + b) / 2.0)?, end] };
    let sum = |[p, q]: [f64; 2], [r, s]: [f64; 2]| [p + r, q + s];
    let area = sum(left.area(), right.area());
    // A sum that is not finite cannot be refined, and is refused by the caller.
    if depth == MOST_DEPTH
        || !(area[0] + area[1]).is_finite()
        || settled(&|i| area[i] - panel.area()[i])
    {
        return Ok(area);
    }
    let mut half = |panel| refine(f, panel, tolerances, least_depth, depth + 1);
    Ok(sum(half(&left)?, half(&right)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn integral(f: impl Fn(f64) -> f64) -> f64 {
        integrate::<()>(&mut |x| Ok([f(x), 0.0]), Effort { tolerance: 1e-8, least_depth: 3 })
            .unwrap()[0]
    }

    #[test]
    fn a_jump_and_an_infinite_slope_are_integrated_closely() {
        assert!((integral(|x| if x < 0.317 { 1.0 } else { 2.0 }) - 1.683).abs() < 1e-7);
        assert!((integral(|x| x.powf(0.15)) - 1.0 / 1.15).abs() < 1e-7);
    }
}
