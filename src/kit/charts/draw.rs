//! Draws a chart with plotters.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::layout::{FONT, FOOT, Layout, SYMBOL_WIDTH};
use super::{Chart, Colour, Series, Shape, Symbol};
use crate::text::Language;

/// plotters places things on whole units, which makes curves ragged. So a pixel is this many.
const FINE: f64 = 4.0;
const FAINT: f64 = 0.4;

type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

struct Canvas<'a>(DrawingArea<SVGBackend<'a>, Shift>);

impl Chart {
    /// A whole SVG document `width` pixels wide, in the light colours.
    pub fn svg(&self, width: f64, language: Language) -> Option<String> {
        let layout = Layout::new(self, width, language);
        let size = (fine(layout.width) as u32, fine(layout.height) as u32);
        let mut svg = String::new();
        Canvas(SVGBackend::with_string(&mut svg, size).into_drawing_area())
            .chart(self, &layout)
            .ok()?;
        let fine_size = format!(r#"width="{}" height="{}""#, size.0, size.1);
        Some(svg.replacen(
            &fine_size,
            &format!(r#"width="{}" height="{}""#, layout.width, layout.height),
            1,
        ))
    }
}

fn fine(pixels: f64) -> i32 {
    (pixels * FINE).round() as i32
}

fn point([x, y]: [f64; 2]) -> (i32, i32) {
    (fine(x), fine(y))
}

fn stroke(colour: Colour, opacity: f64, width: f64) -> ShapeStyle {
    colour.rgb().mix(opacity).stroke_width(fine(width) as u32)
}

fn font(colour: Colour, style: FontStyle) -> TextStyle<'static> {
    // The SVG backend divides font sizes by 1.24.
    let family = FontFamily::Name("system-ui, sans-serif");
    FontDesc::new(family, FONT * FINE * 1.24, style).color(&colour.rgb())
}

impl Canvas<'_> {
    fn chart(self, chart: &Chart, layout: &Layout) -> Drawn {
        self.0.fill(&Colour::Paper.rgb())?;
        self.frame(chart, layout)?;
        for area in &chart.areas {
            let outline = area.outline.iter().filter_map(|&at| layout.pixel(at)).map(point);
            self.0.draw(&Polygon::new(outline.collect::<Vec<_>>(), area.colour.rgb().mix(0.75)))?;
        }
        if chart.shape == Shape::Section {
            self.centre_line(layout)?;
        }
        for outline in &chart.outlines {
            let path = outline.iter().filter_map(|&at| layout.pixel(at)).map(point);
            self.0
                .draw(&PathElement::new(path.collect::<Vec<_>>(), stroke(Colour::Ink, 1.0, 1.0)))?;
        }
        chart.series.iter().try_for_each(|series| self.series(series, layout))?;
        for (index, place) in layout.number_places(chart).into_iter().enumerate() {
            place.map_or(Ok(()), |at| self.number(index, chart.series[index].colour, at))?;
        }
        for mark in &chart.marks {
            layout.pixel(mark.at).map_or(Ok(()), |at| self.symbol(mark.symbol, mark.colour, at))?;
        }
        let ink = font(Colour::Ink, FontStyle::Normal);
        for label in chart.labels.iter().filter(|label| !label.text.is_empty()) {
            let Some([x, y]) = layout.pixel(label.at) else { continue };
            self.text(&label.text, &ink, HPos::Left, [x + 4.0, y - 10.0])?;
        }
        for (index, key) in layout.legend.iter().enumerate() {
            let [x, y] = key.at;
            match chart.series.get(index) {
                Some(series) if series.numbered => self.number(index, key.colour, [x + 9.0, y])?,
                _ => self.symbol(key.symbol, key.colour, [x + 9.0, y])?,
            }
            self.text(key.text, &ink, HPos::Left, [x + SYMBOL_WIDTH, y])?;
        }
        self.0.present()
    }

    fn frame(&self, chart: &Chart, layout: &Layout) -> Drawn {
        let muted = font(Colour::Muted, FontStyle::Normal);
        ChartBuilder::on(&self.0)
            .margin_top(fine(layout.top))
            .margin_right(fine(layout.width - layout.right))
            .x_label_area_size(fine(layout.height - layout.bottom))
            .y_label_area_size(fine(layout.left))
            .build_cartesian_2d(layout.x.clone(), layout.y.clone())?
            .configure_mesh()
            .bold_line_style(stroke(Colour::Grid, 1.0, 1.0))
            .axis_style(stroke(Colour::Metal, 1.0, 1.0))
            .set_all_tick_mark_size(fine(3.5))
            .label_style(muted.clone())
            .draw()?;
        let middle = (layout.left + layout.right) / 2.0;
        if !matches!(chart.shape, Shape::Strip { .. }) {
            self.text(&chart.x.title, &muted, HPos::Center, [middle, layout.bottom + FOOT - 11.0])?;
        }
        self.text(&chart.y.title, &font(Colour::Ink, FontStyle::Bold), HPos::Left, [4.0, 18.0])
    }

    /// Dashes and dots, as on a drawing.
    fn centre_line(&self, layout: &Layout) -> Drawn {
        const PERIOD: f64 = 24.0;
        const STROKES: [[f64; 2]; 2] = [[0.0, 14.0], [18.0, 20.0]];
        let Some([_, y]) = layout.pixel([layout.x.min, 0.0]) else { return Ok(()) };
        for period in 0..=((layout.right - layout.left) / PERIOD) as u32 {
            for ends in STROKES {
                let ends =
                    ends.map(|end| point([layout.left + f64::from(period) * PERIOD + end, y]));
                self.0.draw(&PathElement::new(ends, stroke(Colour::Ink, 1.0, 1.0)))?;
            }
        }
        Ok(())
    }

    fn series(&self, series: &Series, layout: &Layout) -> Drawn {
        let points: Vec<_> =
            series.points.iter().map(|p| (layout.pixel(p.at), p.past_limit)).collect();
        // A stretch is faint if either end is past a limit, and absent if either cannot be shown.
        let stretch = |pair: &[(Option<[f64; 2]>, bool)]| {
            Some((point(pair[0].0?), point(pair[1].0?), pair[0].1 || pair[1].1))
        };
        let stretches: Vec<_> = points.windows(2).filter_map(stretch).collect();
        for run in stretches.chunk_by(|a, b| a.1 == b.0 && a.2 == b.2) {
            let (start, _, faint) = run[0];
            let path: Vec<_> = [start].into_iter().chain(run.iter().map(|s| s.1)).collect();
            let style = stroke(series.colour, if faint { FAINT } else { 1.0 }, 2.0);
            self.0.draw(&PathElement::new(path, style))?;
        }
        for (at, past_limit) in points.into_iter().filter(|_| series.dotted) {
            let symbol = if past_limit { Symbol::HollowDot } else { Symbol::Dot };
            at.map_or(Ok(()), |at| self.symbol(symbol, series.colour, at))?;
        }
        Ok(())
    }

    fn symbol(&self, symbol: Symbol, colour: Colour, [x, y]: [f64; 2]) -> Drawn {
        let circle = |radius, style| self.0.draw(&Circle::new(point([x, y]), fine(radius), style));
        let across = vec![point([x - 9.0, y]), point([x + 9.0, y])];
        let line =
            |opacity, width| self.0.draw(&PathElement::new(across, stroke(colour, opacity, width)));
        match symbol {
            Symbol::Line => line(1.0, 2.5),
            Symbol::FaintLine => line(FAINT, 2.5),
            Symbol::Patch => line(0.75, 10.0),
            Symbol::Dot => circle(3.0, colour.rgb().filled()),
            Symbol::HollowDot => {
                circle(3.0, Colour::Paper.rgb().filled())?;
                circle(3.0, stroke(colour, 1.0, 1.25))
            }
            Symbol::Speck => circle(1.25, colour.rgb().filled()),
            Symbol::Cross => [5.0, -5.0].into_iter().try_for_each(|rise| {
                self.0.draw(&PathElement::new(
                    vec![point([x - 5.0, y - rise]), point([x + 5.0, y + rise])],
                    stroke(colour, 1.0, 2.0),
                ))
            }),
            Symbol::Ring => circle(6.5, stroke(colour, 1.0, 2.0)),
        }
    }

    fn number(&self, index: usize, colour: Colour, at: [f64; 2]) -> Drawn {
        for style in [Colour::Paper.rgb().filled(), stroke(colour, 1.0, 1.5)] {
            self.0.draw(&Circle::new(point(at), fine(8.25), style))?;
        }
        self.text(&(index + 1).to_string(), &font(Colour::Ink, FontStyle::Normal), HPos::Center, at)
    }

    fn text(&self, text: &str, font: &TextStyle, side: HPos, at: [f64; 2]) -> Drawn {
        // plotters escapes markup, but XML has no way to write control characters.
        let text =
            text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
        self.0.draw_text(&text, &font.pos(Pos::new(side, VPos::Center)), point(at))
    }
}
