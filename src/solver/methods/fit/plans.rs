//! Test plans. Levels are geometric, as suits a power law.

use crate::solver::model::to_digits;

/// Of a level, which someone has to set on a machine.
const DIGITS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Design {
    /// Nine runs, for three factors at three levels.
    LatinSquare,
    /// Eight runs, for four factors at two levels.
    HalfFraction,
    /// Every combination of this many levels.
    Full(u32),
}

impl Design {
    /// The number of factors, if it takes only one.
    pub fn factors(self) -> Option<usize> {
        match self {
            Self::LatinSquare => Some(3),
            Self::HalfFraction => Some(4),
            Self::Full(_) => None,
        }
    }

    /// The runs for factors with these positive `[low, high]` ranges, the whole plan `repeats` times.
    pub fn runs(self, ranges: &[[f64; 2]], repeats: u32) -> Vec<Vec<f64>> {
        let (levels, free) = match self {
            Self::LatinSquare => (3, 2),
            Self::HalfFraction => (2, 3),
            Self::Full(levels) => (levels, ranges.len() as u32),
        };
        let run = |run: u32| {
            let mut digits: Vec<_> =
                (0..free).map(|place| run / levels.pow(place) % levels).collect();
            // The last factor of a fraction follows from the others.
            digits.push(
                (digits.iter().sum::<u32>() + if self == Self::LatinSquare { 2 } else { 0 })
                    % levels,
            );
            let value = |(&[low, high], level): (&[f64; 2], u32)| {
                to_digits(low * (high / low).powf(f64::from(level) / f64::from(levels - 1)), DIGITS)
            };
            ranges.iter().zip(digits).map(value).collect()
        };
        (0..levels.pow(free) * repeats).map(run).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latin_square_is_paper_ds() {
        let runs = Design::LatinSquare.runs(&[[88.0, 703.0], [0.007, 0.07], [0.02, 0.2]], 1);
        assert_eq!(
            Vec::from_iter(runs.iter().map(|run| run[2])),
            [0.2, 0.02, 0.06325, 0.02, 0.06325, 0.2, 0.06325, 0.2, 0.02]
        );
    }

    #[test]
    fn every_plan_has_each_pair_of_levels_equally_often() {
        for (design, factors, count) in
            [(Design::LatinSquare, 3, 18), (Design::HalfFraction, 4, 16), (Design::Full(3), 3, 54)]
        {
            let runs = design.runs(&vec![[0.25, 4.0]; factors], 2);
            assert_eq!(runs.len(), count);
            for (a, b) in (0..factors).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let together = |first: &Vec<f64>| {
                    runs.iter().filter(|run| (run[a], run[b]) == (first[a], first[b])).count()
                };
                assert!(
                    runs.iter().all(
                        |run| together(run) == together(&runs[0]) && together(run) * 4 <= count
                    )
                );
            }
        }
    }
}
