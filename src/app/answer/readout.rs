//! The cursor on a chart, and the values under it.

use leptos::prelude::*;

use crate::kit::charts::Colour;
use crate::kit::charts::Readout;

#[component]
pub fn ReadoutView(
    readout: Signal<Option<Readout>>,
    /// Of the chart, in pixels.
    width: ReadSignal<f64>,
) -> impl IntoView {
    let drawn = move |Readout { x, span: [top, bottom], heading, values, .. }| {
        let line = |(colour, text): (Colour, String)| {
            view! {
                <p>
                    <i style:background=colour.css() />
                    {text}
                </p>
            }
        };
        let is_right_of_middle = x > width.get() / 2.0;
        view! {
            <div
                class="cursor"
                style=format!("left: {x}px; top: {top}px; height: {}px", bottom - top)
            />
            <div class="readout" class:left=is_right_of_middle>
                <p>{heading}</p>
                {values.into_iter().map(line).collect_view()}
            </div>
        }
    };
    move || readout.get().map(drawn)
}
