//! The field of a job to blame when the laws give no mode.

use super::{Fault, Problem, spec};
use crate::solver::methods::{Exponent, Unsolvable};
use crate::solver::model::Limit;

impl From<Unsolvable> for Fault {
    fn from(why: Unsolvable) -> Self {
        let at = |Exponent { band, is_x }, problem| {
            if is_x { spec::BAND_X } else { spec::BAND_Y }.fault(problem).in_row(band)
        };
        match why {
            Unsolvable::Depth(exponent) => at(exponent, Problem::NoDepthSolves),
            Unsolvable::Feed(exponent) => at(exponent, Problem::NoFeedSolves),
            Unsolvable::Infeasible(conflict) => Self::new("", Problem::Infeasible(conflict)),
            Unsolvable::Unbounded(limit) => match limit {
                Limit::InsertFeed => spec::INSERT_FEED,
                Limit::InsertDepthMin => spec::INSERT_DEPTH_MIN,
                Limit::FeedMin => spec::FEED_MIN,
                Limit::RpmMin => spec::RPM_MIN,
                _ => spec::RPM_MAX,
            }
            .fault(Problem::Unbounded(limit)),
            Unsolvable::WornAtOnce => spec::WEAR_LIMIT.fault(Problem::WornAtOnce),
            Unsolvable::OutOfReach => Self::new(spec::BANDS.path, Problem::OutOfReach),
        }
    }
}
