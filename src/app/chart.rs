//! A chart drawn at the width of its box, with a read-out, its values as text and a download.

use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, PointerEvent};

use super::controls::{icon_button, lazy_fold};
use super::dom::{View, Words, el};
use super::state::App;
use super::watch::Watch;
use super::{browser, words};
use crate::kit::charts::{Chart, Readout, themed};
use crate::text::{Locale, escaped};

/// Pixels across a downloaded chart, whatever the screen.
const FILE_WIDTH: f64 = 640.0;

/// Calls its argument with the chart, if there still is one.
pub type Source = Rc<dyn Fn(&mut dyn FnMut(&Chart))>;

fn read<T: Default>(source: &Source, read: impl Fn(&Chart) -> T) -> T {
    let mut found = T::default();
    source(&mut |chart| found = read(chart));
    found
}

fn of_chart(app: App, source: &Source, write: fn(&Chart, Locale) -> String) -> Words {
    let source = source.clone();
    app.words(move |locale| read(&source, |chart| write(chart, locale)))
}

fn name(chart: &Chart, locale: Locale) -> String {
    locale.fill(words::CHART_OF, &[&chart.y.title, &chart.x.title])
}

pub fn view(app: App, source: Source) -> View {
    let frame = el("div drawing").attr("role", "img").attr("tabindex", "0");
    let (watch, drawn) = (Watch::of(&frame), source.clone());
    let svg = move |width: f64| {
        read(&drawn, |chart| match width {
            0.0 => String::new(),
            _ => chart
                .svg(width, app.now().language)
                .map_or(app.now().say(words::NOT_DRAWN).into(), |svg| themed(&svg)),
        })
    };
    let tracked = source.clone();
    watch.show(app, &frame, Box::new(move || tracked(&mut |_| ())), Box::new(svg));

    let stem = of_chart(app, &source, |chart, _| chart.name.into());
    let file = of_chart(app, &source, |chart, locale| {
        chart.svg(FILE_WIDTH, locale.language).unwrap_or_default()
    });
    let download_name = of_chart(app, &source, |chart, locale| {
        locale.fill(words::DOWNLOAD_AS, &["SVG", &name(chart, locale)])
    });
    let values = of_chart(app, &source, |chart, locale| {
        chart.in_words(locale).iter().map(|line| format!("<li>{}</li>", escaped(line))).collect()
    });
    el("figure chart")
        .bind("data-name", stem.clone())
        .with(frame.clone().bind("aria-label", of_chart(app, &source, name)))
        .with(readout(app, source, frame, watch.width))
        .with(icon_button("SVG", download_name, move || {
            _ = browser::download(app, &stem(), "svg", &file())
        }))
        .with(lazy_fold(
            app,
            "values",
            words::CHART_VALUES,
            Box::new(move || el("ul").html(values.clone())),
        ))
}

/// The values under the pointer, which the arrow keys move too.
fn readout(app: App, source: Source, frame: View, width: RwSignal<f64>) -> View {
    // Pixels from the left; NaN while there is none.
    let pointer = RwSignal::new(f64::NAN);
    let found = Rc::new(move || {
        let x = Some(pointer.get()).filter(|x| !x.is_nan())?;
        read(&source, |chart| chart.readout(width.get(), x, app.now().language))
    });
    let (own, current) = (frame.0.clone(), found.clone());
    let point = move |event: Event| {
        let x = event.unchecked_ref::<PointerEvent>().client_x();
        pointer.set(f64::from(x) - own.get_bounding_client_rect().left());
    };
    let step = move |event: Event| {
        let side = match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
            "ArrowLeft" => 0,
            "ArrowRight" => 1,
            "Escape" => return pointer.set(f64::NAN),
            _ => return,
        };
        event.prevent_default();
        pointer.set(current().map_or(0.0, |readout| readout.neighbours[side]));
    };
    frame
        .on("pointermove", point.clone())
        .on("pointerdown", point)
        .on("pointerleave", move |event| {
            // A finger leaves when it lifts, and its read-out should stay.
            if event.unchecked_ref::<PointerEvent>().pointer_type() == "mouse" {
                pointer.set(f64::NAN);
            }
        })
        .on("blur", move |_| pointer.set(f64::NAN))
        .on("keydown", step);
    let html =
        move || found().map(|readout| readout_html(readout, width.get())).unwrap_or_default();
    el("div").attr("aria-live", "polite").html(Rc::new(html))
}

fn readout_html(readout: Readout, width: f64) -> String {
    let Readout { x, span: [top, bottom], heading, values, .. } = readout;
    let mut html = format!(
        "<div class=\"cursor\" style=\"left:{x}px;top:{top}px;height:{}px\"></div><div class=\"readout {}\"><p>{}</p>",
        bottom - top,
        if x > width / 2.0 { "left" } else { "right" },
        escaped(&heading),
    );
    for (colour, text) in values {
        html += &format!("<p><i style=\"background:{}\"></i>{}</p>", colour.css(), escaped(&text));
    }
    html + "</div>"
}
