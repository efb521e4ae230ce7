//! The depths and feeds that an edge is meant for.

use super::table::WINDOWS;
use super::{Choice, Duty, Fact, Source, Standing, words};
use crate::solver::model::{Limits, Quantity, to_digits};

/// The least depth ÷ the nose radius, by Sandvik. Finishing chipbreakers go below it.
const LEAST_DEPTH_PER_RADIUS: f64 = 2.0 / 3.0;
/// The top feed ÷ the nose radius: the most in the makers' windows.
const TOP_FEED_PER_RADIUS: f64 = 0.75;
/// A floor is at most this share of its ceiling, so that a small insert still has a window.
const NARROWEST: f64 = 0.6;
/// The nose radii of a ground tool, in mm.
const HSS_RADIUS: f64 = 0.8;
const BRAZED_RADIUS: f64 = 1.2;

impl Choice {
    pub(super) fn window(&self, duty: Duty, facts: &mut Vec<Fact>) -> Option<Limits> {
        let insert = self.insert_in_use();
        let (edge, radius) = match insert {
            Some(own) => {
                (if own.is_positive { "positive" } else { "negative" }, own.nose_radius_mm)
            }
            None if self.grade.is_hss() => ("hss", HSS_RADIUS),
            None => ("brazed", BRAZED_RADIUS),
        };
        let nose = self.nose_radius.unwrap_or(radius);
        let window = match self.ranges {
            Some(ranges) => ranges.window(facts),
            None => self.usual_window(duty, edge, nose, facts)?,
        };
        if self.nose_radius.is_none() {
            let of_code = Source::new(Standing::TwoSources, "iso_1832");
            let source = if self.insert.and(insert).is_some() { of_code } else { Source::own() };
            facts.push(Fact::amount(words::WINDOW, words::NOSE, radius, Quantity::Length, source));
        }
        if let Some(insert) = insert {
            let values = vec![
                ("l", insert.edge_mm, Quantity::Length),
                ("κ", insert.entering, Quantity::Angle),
            ];
            let fact = Fact::plain(words::WINDOW, words::HOLDER, &[], Source::recalled());
            facts.push(Fact { values, ..fact });
        }
        Some(Limits { nose_radius_mm: Some(nose), ..window })
    }

    /// `edge` is the kind of edge in `windows.csv`.
    fn usual_window(
        &self,
        duty: Duty,
        edge: &str,
        nose: f64,
        facts: &mut Vec<Fact>,
    ) -> Option<Limits> {
        let name = Duty::NAMES.iter().find(|(_, own)| *own == duty)?.0;
        let row = WINDOWS.having("edge", edge).find(|row| row.get("cut") == name)?;
        let family = self.material.family();
        let [by_depth, by_feed] = ["depth_share", "feed_share"].map(|key| family.number(key));
        let mut depths = ["depth_from", "depth_to"].map(|key| row.number(key) * by_depth);
        let mut feeds = ["feed_from", "feed_to"].map(|key| row.number(key) * by_feed);
        feeds[1] = feeds[1].min(TOP_FEED_PER_RADIUS * nose);
        if let Some(insert) = self.insert_in_use() {
            let reach = insert.edge_mm * self.entering().to_radians().sin();
            depths[1] = depths[1].min(insert.usable_share * reach);
            if duty != Duty::Finishing {
                depths[0] = depths[0].max(LEAST_DEPTH_PER_RADIUS * nose * by_depth);
            }
        }
        let [depths, feeds] = [depths, feeds]
            .map(|[from, to]| [from.min(NARROWEST * to), to].map(|end| to_digits(end, 2)));

        facts.push(Fact::range(words::DEPTHS, depths, Quantity::Length, row.source()));
        facts.push(Fact::range(words::FEEDS, feeds, Quantity::Feed, row.source()));
        Some(Limits {
            min_depth_mm: Some(depths[0]),
            max_depth_mm: Some(depths[1]),
            min_feed_mm_rev: Some(feeds[0]),
            max_feed_mm_rev: Some(feeds[1]),
            ..Limits::default()
        })
    }
}
