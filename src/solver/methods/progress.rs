//! How far a long search has come.

/// A stretch of a progress bar. A search reports shares of its own stretch, and hands parts of it
/// to its steps.
///
/// The listener gets shares of the whole bar, within `0..=1`. They never fall as long as parts are
/// used in order. It may be called millions of times, so it should be cheap.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    listener: Option<&'a dyn Fn(f64)>,
    from: f64,
    to: f64,
}

impl<'a> Progress<'a> {
    /// For a search that nobody watches.
    pub const NONE: Self = Self { listener: None, from: 0.0, to: 1.0 };

    pub fn new(listener: &'a dyn Fn(f64)) -> Self {
        Self { listener: Some(listener), ..Self::NONE }
    }

    /// The one at `index`, from 0, of `count` equal parts.
    pub fn part(self, index: usize, count: usize) -> Self {
        self.between(index as f64 / count as f64, (index + 1) as f64 / count as f64)
    }

    /// The part between two shares of this stretch.
    pub fn between(self, from: f64, to: f64) -> Self {
        let from = self.at(from);
        Self { from, to: self.at(to).max(from), ..self }
    }

    /// Says that this share of the stretch is done.
    pub fn report(self, share: f64) {
        if let Some(listener) = self.listener {
            listener(self.at(share));
        }
    }

    /// Says that the one at `index` of `count` equal parts is done.
    pub fn finished(self, index: usize, count: usize) {
        self.report((index + 1) as f64 / count as f64);
    }

    /// Rounding never takes it out of the stretch, so one part ends just where the next starts.
    fn at(self, share: f64) -> f64 {
        if share >= 1.0 {
            self.to
        } else {
            (self.from + (self.to - self.from) * share.max(0.0)).min(self.to)
        }
    }
}

#[cfg(test)]
impl Progress<'_> {
    /// What `search` gives, and every share that it reports.
    pub fn record<T>(search: impl FnOnce(Progress) -> T) -> (T, Vec<f64>) {
        let shares = std::cell::RefCell::new(Vec::new());
        let found = search(Progress::new(&|share| shares.borrow_mut().push(share)));
        (found, shares.into_inner())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_of_a_part_reports_shares_of_the_whole() {
        let ((), shares) = Progress::record(|all| all.between(0.5, 1.0).part(1, 4).report(0.5));
        assert_eq!(shares, [0.6875]);
    }

    #[test]
    fn a_share_out_of_range_stays_in_its_stretch() {
        let ((), shares) = Progress::record(|all| {
            for share in [f64::NAN, -1.0, 2.0, f64::INFINITY] {
                all.part(1, 4).report(share);
            }
        });
        assert_eq!(shares, [0.25, 0.25, 0.5, 0.5]);
    }

    #[test]
    fn rounding_never_makes_a_share_fall() {
        let ((), shares) = Progress::record(|all| {
            for index in 0..49 * 7 {
                let part = all.between(0.1, 1.0).part(index / 7, 49).part(index % 7, 7);
                part.report(0.0);
                part.report(1.0);
            }
        });
        assert!(shares.is_sorted());
        assert_eq!(shares.last(), Some(&1.0));
    }
}
