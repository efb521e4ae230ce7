//! A chart in words, for those who cannot see it.

use super::{Chart, Symbol};
use crate::model::extent;
use crate::text::{Locale, number, page};

/// Points that are listed for one line or one kind of mark.
const MOST_LISTED: usize = 12;

impl Chart {
    /// One sentence for each line, kind of mark, area and label.
    pub fn in_words(&self, locale: Locale) -> Vec<String> {
        let pair = |[x, y]: [f64; 2]| {
            let figure = |value| number::short(value, 4, locale.language);
            format!("({}; {})", figure(x), figure(y))
        };
        let listed = |name: &str, mut points: Vec<([f64; 2], bool)>| {
            points.retain(|([x, y], _)| (x + y).is_finite());
            let (count, mut text) = (points.len().min(MOST_LISTED), format!("{name}:"));
            for index in 0..count {
                let (at, past_limit) = points[index * (points.len() - 1) / (count - 1).max(1)];
                text += &format!(" {}{}", pair(at), if past_limit { "!" } else { "" });
            }
            (count > 0).then_some(text)
        };
        // Bars have no scale upward, and their labels say it all.
        let labels = self.labels.iter().filter(|label| !label.text.is_empty());
        let mut lines = Vec::from_iter(labels.map(|label| label.text.clone()));
        if !lines.is_empty() {
            return lines;
        }
        lines.push(locale.fill(page::CHART_PAIRS, &[&self.x.title, &self.y.title]));
        for series in &self.series {
            let name =
                if series.name.is_empty() { locale.say(page::CHART_LINE) } else { &series.name };
            lines.extend(listed(
                name,
                series.points.iter().map(|point| (point.at, point.past_limit)).collect(),
            ));
        }
        for symbol in [Symbol::Ring, Symbol::Cross, Symbol::Dot, Symbol::Speck] {
            let name = self
                .key
                .iter()
                .find(|key| key.0 == symbol)
                .map_or(locale.say(page::CHART_POINTS), |key| &key.2);
            let marks = self.marks.iter().filter(|mark| mark.symbol == symbol);
            lines.extend(listed(name, marks.map(|mark| (mark.at, false)).collect()));
        }
        for (_, colour, name) in self.key.iter().filter(|key| key.0 == Symbol::Patch) {
            let mut corners = Vec::new();
            self.areas
                .iter()
                .filter(|area| area.colour == *colour)
                .for_each(|area| corners.extend_from_slice(&area.outline));
            let ends = |axis: usize| extent(corners.iter().map(|corner| corner[axis]));
            if !corners.is_empty() {
                let (x, y) = (ends(0), ends(1));
                lines.push(
                    locale.fill(page::CHART_BETWEEN, &[name, &pair([x.0, y.0]), &pair([x.1, y.1])]),
                );
            }
        }
        lines
    }
}
