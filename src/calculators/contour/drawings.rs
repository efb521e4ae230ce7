//! The part in its stock, and the passes on the part.

use super::{AlongContour, Run, words};
use crate::kit::charts::{
    Area, Chart, Colour, Label, RAMP, Scale, ScaleKind, Series, Shape, Symbol,
};
use crate::kit::report::measures::{FEED, SPEED};
use crate::solver::methods::schedule::Plan;
use crate::solver::model::{Face, Mode, Quantity, extent};
use crate::text::{Locale, number, terms};

type Line = Vec<[f64; 2]>;

/// What the colours of the passes show.
#[derive(Clone, Copy)]
pub enum Colours {
    Feed,
    Speed,
    Load,
}

impl Colours {
    pub const NAMES: &[(&str, Self)] =
        &[("feed", Self::Feed), ("speed", Self::Speed), ("load", Self::Load)];
}

impl AlongContour {
    /// A point of position and height, as position and diameter in the user's units.
    fn shown(&self, locale: Locale) -> impl Fn([f64; 2]) -> [f64; 2] + Copy {
        let face = self.posed.work.face;
        move |[l, height]| [l, face.diameter(height)].map(|mm| terms::POSITION.shown(mm, locale))
    }

    fn section(name: &'static str, title: String, locale: Locale) -> Chart {
        Chart {
            name,
            x: Scale::new(terms::POSITION.heading(locale), ScaleKind::Linear),
            y: Scale::new(title, ScaleKind::Linear),
            ..Chart::default()
        }
    }

    /// The upper half, to scale.
    pub(super) fn sketch(&self, locale: Locale) -> Chart {
        let (work, shown) = (&self.posed.work, self.shown(locale));
        let reached: Vec<_> = work.corners().map(|(l, part, _)| [l, part]).collect();
        let stock: Vec<_> = work.corners().map(|(l, part, stock)| [l, stock.max(part)]).collect();
        // A bore is drawn in a wall of some thickness.
        let inside = if work.face == Face::Bore {
            work.face.height(1.25 * work.greatest_diameter)
        } else {
            0.0
        };
        let body = [[work.drawn[0][0], inside], [work.extent().1, inside]];
        let mut chart = Self::section("part", terms::DIAMETER.heading(locale), locale);
        let mut fill = |colour, name, above: &[[f64; 2]], below: &[[f64; 2]]| {
            chart.areas.push(Area {
                colour,
                outline: above.iter().chain(below.iter().rev()).copied().map(shown).collect(),
            });
            chart.key.push((Symbol::Patch, colour, locale.say(name).into()));
        };
        fill(Colour::Metal, words::PART_KEY, &work.drawn, &body);
        fill(Colour::Series(4), words::CUT_KEY, &stock, &reached);
        if work.has_undercut() {
            fill(Colour::Series(3), words::UNDERCUT_KEY, &reached, &work.drawn);
        }
        chart.series.push(Series {
            dotted: work.drawn.len() <= 20,
            ..Series::plain(Colour::Ink, work.drawn.iter().copied().map(shown))
        });
        chart.labels.push(Label::blank(shown([work.extent().0, 0.0])));
        Chart { shape: Shape::Section, ..chart }
    }

    /// Stretched across, so that thin passes can be seen.
    pub(super) fn passes_drawing(&self, run: &Run, plan: &Plan, locale: Locale) -> Chart {
        let available =
            self.posed.setup.machine.as_ref().map_or(1.0, |machine| machine.available_kw());
        let (name, value): (_, &dyn Fn(&Mode) -> f64) = match self.colours {
            Colours::Speed => (SPEED.term.heading(locale), &|mode| SPEED.plotted(mode, locale)),
            Colours::Load => {
                (locale.heading(locale.say(words::LOAD), Quantity::Percent), &|mode| {
                    100.0 * mode.power_kw / available
                })
            }
            Colours::Feed => (FEED.term.heading(locale), &|mode| FEED.plotted(mode, locale)),
        };
        let (low, high) =
            extent(run.curves.iter().flatten().filter(|row| !row.air).map(|row| value(&row.mode)));
        let bands = if high > low * 1.005 { RAMP } else { 1 };
        let border = |band: usize| low + (high - low) * band as f64 / bands as f64;
        let band_of = |mode: &Mode| {
            (((value(mode) - low) / (high - low) * bands as f64) as usize).min(bands - 1)
        };

        let shown = self.shown(locale);
        let mut chart = Self::section("passes", locale.fill(words::PASSES_BY, &[&name]), locale);
        for (pass, rows) in plan.passes.iter().zip(&run.curves) {
            // Neighbouring strips of one colour are drawn as one: its band, its path and its metal.
            let mut strips: Vec<(usize, Line, Line)> = Vec::new();
            for pair in rows
                .windows(2)
                .filter(|pair| pair[1].l_mm > pair[0].l_mm && !(pair[0].air && pair[1].air))
            {
                let slice = &pass.slices[pass
                    .slices
                    .partition_point(|slice| slice.l[1] < pair[1].l_mm)
                    .min(pass.slices.len() - 1)];
                let strip = slice.between([pair[0].l_mm, pair[1].l_mm].map(|l| slice.share_at(l)));
                let band =
                    band_of(&pair[usize::from(pair[1].mode.depth_mm > pair[0].mode.depth_mm)].mode);
                let [path, metal] = [strip.path, strip.metal]
                    .map(|heights| [0, 1].map(|end| shown([strip.l[end], heights[end]])));
                match strips.last_mut().filter(|(same, before, _)| {
                    *same == band
                        && before.last().is_some_and(|last| (last[0] - path[0][0]).abs() < 1e-9)
                }) {
                    Some((_, paths, metals)) => {
                        paths.extend(path);
                        metals.extend(metal);
                    }
                    None => strips.push((band, path.into(), metal.into())),
                }
            }
            let area = |(band, path, metal): (usize, Vec<_>, Vec<_>)| Area {
                colour: Colour::Ramp(band),
                outline: path.into_iter().chain(metal.into_iter().rev()).collect(),
            };
            chart.areas.extend(strips.into_iter().map(area));
            for cut in &pass.cuts {
                let path = pass.slices[cut.clone()]
                    .iter()
                    .flat_map(|slice| [0, 1].map(|end| shown([slice.l[end], slice.path[end]])));
                chart.outlines.push(path.collect());
            }
        }
        for band in 0..bands {
            let mut ends = [band, band + 1]
                .map(|band| number::significant(border(band), 3, locale.language))
                .to_vec();
            ends.dedup();
            chart.key.push((Symbol::Patch, Colour::Ramp(band), ends.join("–")));
        }
        chart.x.title = format!("{}; {}", chart.x.title, locale.say(words::DIAMETER_UP));
        Chart { shape: Shape::Tall(220.0), ..chart }
    }
}
