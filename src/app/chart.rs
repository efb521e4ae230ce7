//! A chart drawn at the width of its box, with a read-out and a download.

use std::time::Duration;

use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html::Div;
use leptos::prelude::*;

use super::browser;
use super::fields::icon_button;
use super::state::App;
use super::watch::Watch;
use crate::charts::{Chart, Colour, Readout, themed};
use crate::text::page;

/// Pixels across a downloaded chart, whatever the screen.
const FILE_WIDTH: f64 = 640.0;
const PAUSE: Duration = Duration::from_millis(300);

pub fn view(app: App, chart: Memo<Option<Chart>>) -> AnyView {
    let frame = NodeRef::<Div>::new();
    let watch = Watch::of(frame);
    let (width, svg) = (watch.width, drawing(app, chart, watch));
    let name = app.words(move |locale| {
        let name = |chart: &Chart| locale.fill(page::CHART_OF, &[&chart.y.title, &chart.x.title]);
        chart.read().as_ref().map(name).unwrap_or_default()
    });
    let download = move || {
        if let Some(chart) = &*chart.read_untracked()
            && let Some(svg) = chart.svg(FILE_WIDTH, app.now().language)
        {
            browser::download(app, chart.name, "svg", &svg);
        }
    };

    let pointer = RwSignal::new(None::<f64>);
    let readout = move || {
        let x = pointer.get()?;
        chart.read().as_ref()?.readout(width.get(), x, app.locale.get().language)
    };
    let point = move |event: PointerEvent| {
        let left = frame.get_untracked().map(|frame| frame.get_bounding_client_rect().left());
        pointer.set(left.map(|left| f64::from(event.client_x()) - left));
    };
    let step = move |event: KeyboardEvent| {
        let side = match event.key().as_str() {
            "ArrowLeft" => 0,
            "ArrowRight" => 1,
            "Escape" => return pointer.set(None),
            _ => return,
        };
        event.prevent_default();
        pointer.set(Some(untrack(readout).map_or(0.0, |readout| readout.neighbours[side])));
    };
    view! {
        <figure class="chart" data-name=move || chart.read().as_ref().map(|chart| chart.name)>
            <div
                class="drawing"
                node_ref=frame
                role="img"
                aria-label=name
                tabindex="0"
                inner_html=svg
                on:pointermove=point
                on:pointerdown=point
                on:pointerleave=move |event| {
                    // A finger leaves when it lifts, and its read-out should stay.
                    if event.pointer_type() == "mouse" {
                        pointer.set(None);
                    }
                }
                on:blur=move |_| pointer.set(None)
                on:keydown=step
            />
            <div aria-live="polite">{move || readout().map(|readout| readout_view(readout, width.get()))}</div>
            {icon_button("SVG", app.words(move |locale| locale.fill(page::DOWNLOAD_AS, &["SVG", &name.get()])), download)}
        </figure>
    }
    .into_any()
}

/// On screen it follows every edit. Off screen it waits for a pause in the typing.
fn drawing(app: App, chart: Memo<Option<Chart>>, watch: Watch) -> RwSignal<String> {
    let fresh = app.words(move |locale| match (&*chart.read(), watch.width.get()) {
        (Some(chart), width @ 1.0..) => chart
            .svg(width, locale.language)
            .map_or(locale.say(page::NOT_DRAWN).into(), |svg| themed(&svg)),
        _ => String::new(),
    });
    let shown = RwSignal::new(String::new());
    let draw = move || {
        if let Some(svg) = fresh.try_get_untracked().filter(|svg| *svg != *shown.read_untracked()) {
            shown.set(svg);
        }
    };
    Effect::new(move |waiting: Option<Option<TimeoutHandle>>| {
        // Reading, not just tracking, is what brings a memo up to date.
        let _ = (chart.read().is_some(), watch.width.get());
        waiting.flatten().iter().for_each(TimeoutHandle::clear);
        if watch.on_screen.get() {
            draw();
            return None;
        }
        set_timeout_with_handle(draw, PAUSE).ok()
    });
    shown
}

fn readout_view(readout: Readout, width: f64) -> AnyView {
    let Readout { x, span: [top, bottom], heading, values, .. } = readout;
    let class = if x > width / 2.0 { "readout left" } else { "readout right" };
    let value = |(colour, text): (Colour, String)| view! { <p><i style:background=colour.css() />{text}</p> };
    view! {
        <div class="cursor" style:left=format!("{x}px") style:top=format!("{top}px") style:height=format!("{}px", bottom - top) />
        <div class=class>
            <p>{heading}</p>
            {values.into_iter().map(value).collect_view()}
        </div>
    }
    .into_any()
}
