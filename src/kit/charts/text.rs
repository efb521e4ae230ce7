//! A chart in words, for those who cannot see it.

use super::{Chart, Point, Symbol};
use crate::kit::words;
use crate::solver::model::extent;
use crate::text::{Locale, number};

/// Points that are listed for one line, one kind of mark or one colour.
const MOST_LISTED: usize = 15;
/// A colour with more areas than this is a map, and is given by their middles.
const MOST_OUTLINED: usize = 3;

/// The ends, and then the points that a line through those so far misses by most.
fn telling(points: &[Point]) -> Vec<Point> {
    let mut kept = vec![0, points.len() - 1];
    while kept.len() < MOST_LISTED {
        let mut worst = (-1.0, 0, 0);
        for place in 1..kept.len() {
            let ([x0, y0], [x1, y1]) = (points[kept[place - 1]].at, points[kept[place]].at);
            for (index, point) in
                points.iter().enumerate().take(kept[place]).skip(kept[place - 1] + 1)
            {
                let area = ((point.at[0] - x0) * (y1 - y0) - (x1 - x0) * (point.at[1] - y0)).abs();
                if area > worst.0 {
                    worst = (area, place, index);
                }
            }
        }
        kept.insert(worst.1, worst.2);
    }
    kept.iter().map(|&index| points[index]).collect()
}

fn listed(name: &str, mut points: Vec<Point>, locale: Locale) -> Option<String> {
    points.retain(|point| (point.at[0] + point.at[1]).is_finite());
    points.dedup();
    let (points, mut text) =
        (if points.len() > MOST_LISTED { telling(&points) } else { points }, format!("{name}:"));
    for point in &points {
        let figure = |axis: usize| number::short(point.at[axis], 4, locale.language);
        text +=
            &format!(" ({}; {}){}", figure(0), figure(1), if point.past_limit { "!" } else { "" });
    }
    (!points.is_empty()).then_some(text)
}

/// Values that differ by less than this share of themselves draw as a flat line.
const FLAT: f64 = 2e-3;

impl Chart {
    /// What to say in its place, if it would be nothing but flat lines.
    pub fn as_constant(&self, locale: Locale) -> Option<String> {
        if !self.areas.is_empty() || self.marks.iter().any(|mark| mark.symbol == Symbol::Dot) {
            return None;
        }
        let mut levels = Vec::new();
        for series in self.series.iter().filter(|series| series.values().next().is_some()) {
            let (low, high) = extent(series.values());
            if high - low > FLAT * high.abs() || series.values().nth(1).is_none() {
                return None;
            }
            levels.push((number::short(high, 4, locale.language), &series.name));
        }
        let (first, _) = levels.first()?;
        let is_one = levels.iter().all(|(level, _)| level == first);
        let named = |(level, name): &(String, &String)| match name.as_str() {
            "" => level.clone(),
            name => format!("{level} ({name})"),
        };
        let mut said = Vec::from_iter(levels.iter().map(named));
        said.dedup();
        let said = if is_one && levels.len() > 1 { first.clone() } else { said.join("; ") };
        Some(locale.fill(words::THROUGHOUT, &[&self.y.title, &said]))
    }

    /// One sentence for each line, kind of mark, area and label.
    pub fn in_words(&self, locale: Locale) -> Vec<String> {
        // Bars have no scale upward, and their labels say it all.
        let labels = self.labels.iter().filter(|label| !label.text.is_empty());
        let mut lines = Vec::from_iter(labels.map(|label| label.text.clone()));
        if !lines.is_empty() {
            return lines;
        }
        let plain = |at| Point { at, past_limit: false };
        lines.push(locale.fill(words::CHART_PAIRS, &[&self.x.title, &self.y.title]));
        for series in &self.series {
            let name =
                if series.name.is_empty() { locale.say(words::CHART_LINE) } else { &series.name };
            lines.extend(listed(name, series.points.clone(), locale));
        }
        if lines.iter().any(|line| line.contains(")!")) {
            lines.push(locale.say(words::CHART_PAST_LIMIT).into());
        }
        for symbol in [Symbol::Ring, Symbol::Cross, Symbol::Dot, Symbol::Speck] {
            let name = self
                .key
                .iter()
                .find(|key| key.0 == symbol)
                .map_or(locale.say(words::CHART_POINTS), |key| &key.2);
            let marks = self.marks.iter().filter(|mark| mark.symbol == symbol);
            lines.extend(listed(name, marks.map(|mark| plain(mark.at)).collect(), locale));
        }
        for (_, colour, name) in self.key.iter().filter(|key| key.0 == Symbol::Patch) {
            let (mut middles, mut outlines) = (Vec::new(), Vec::new());
            for area in self.areas.iter().filter(|area| area.colour == *colour) {
                let middle = |axis: usize| {
                    let (low, high) = extent(area.outline.iter().map(|corner| corner[axis]));
                    (low + high) / 2.0
                };
                middles.push(plain([middle(0), middle(1)]));
                let corners = area.outline.iter().copied().map(plain).collect();
                outlines.extend(listed(
                    &locale.fill(words::CHART_CORNERS, &[name]),
                    corners,
                    locale,
                ));
            }
            match middles.len() {
                ..=MOST_OUTLINED => lines.extend(outlines),
                _ => lines.extend(listed(
                    &locale.fill(words::CHART_SUCH_AS, &[name]),
                    middles,
                    locale,
                )),
            }
        }
        lines
    }
}
