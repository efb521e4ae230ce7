//! Importing or pasting a contour, with what was assumed about it.

use std::sync::Arc;

use leptos::prelude::*;

use super::fields::option;
use super::files::{self, Progress};
use super::notices::Notice;
use super::state::App;
use crate::form::{Home, contour};
use crate::formats::Trouble;
use crate::formats::contour::{Opening, Options, Reading, Source};
use crate::model::{Quantity, extent};
use crate::text::{Locale, Text, import as text, number, page};

#[derive(Clone, Copy)]
struct Import {
    app: App,
    source: StoredValue<Option<Arc<Source>>>,
    options: StoredValue<Options>,
    as_stock: RwSignal<bool>,
    reading: RwSignal<Option<Reading>>,
    trouble: RwSignal<Option<Trouble>>,
    progress: Progress,
}

pub fn view(app: App) -> AnyView {
    let (source, options, as_stock, reading, trouble) = Default::default();
    let import =
        Import { app, source, options, as_stock, reading, trouble, progress: Progress::default() };
    let target = app.words(move |_| usize::from(as_stock.get()).to_string());
    let targets = text::TARGETS
        .iter()
        .enumerate()
        .map(|(index, name)| option(index.to_string(), app.say(*name), target));
    let error = app.words(move |locale| {
        trouble
            .read()
            .as_ref()
            .map(|trouble| locale.fill(page::NOT_IMPORTED, &[&text::describe(trouble, locale)]))
            .unwrap_or_default()
    });
    view! {
        <details>
            <summary>{app.say(text::TITLE)}</summary>
            <div class="stack">
                <p class="hint">{app.say(text::NOTE)}</p>
                <label>
                    {app.say(text::TARGET)}
                    <select on:change:target=move |event| as_stock.set(event.target().value() == "1")>{targets.collect_view()}</select>
                </label>
                {files::source_picker(app, import.progress, Arc::new(move |bytes| import.open(bytes)))}
                <p class="error" role="status">{error}</p>
                {move || reading.read().as_ref().map(|reading| import.assumptions(reading, app.locale.get()))}
            </div>
        </details>
    }
    .into_any()
}

impl Import {
    fn open(self, bytes: Result<Vec<u8>, Trouble>) {
        self.reading.set(None);
        self.trouble.set(None);
        leptos::task::spawn_local(async move {
            let opened = async {
                let mut opening = Opening::new(bytes?)?;
                let finished = self.progress.run(&mut || opening.advance()).await?;
                finished.then(|| opening.finish()).transpose()
            };
            match opened.await {
                Ok(Some(source)) => {
                    self.source.set_value(Some(Arc::new(source)));
                    self.change(|options| *options = Options::default());
                }
                Ok(None) => {}
                Err(trouble) => drop(self.trouble.try_set(Some(trouble))),
            }
        });
    }

    /// Reads the file again with other options, and puts its contour into the job.
    fn change(self, change: impl FnOnce(&mut Options)) {
        let (app, Some(Some(source))) = (self.app, self.source.try_get_value()) else { return };
        self.options.update_value(change);
        match source.read(Options {
            face: contour::face(&app.draft.read_untracked()),
            ..self.options.get_value()
        }) {
            Ok(reading) => {
                let as_stock = self.as_stock.get_untracked() || reading.assumed.scan == Some(true);
                let said = if as_stock == self.as_stock.get_untracked() {
                    text::REPLACED
                } else {
                    text::SCAN_IS_STOCK
                };
                app.edit_undoably(Notice::passing(app.now().say(said)), |desk| {
                    contour::import(desk.sheet_mut(Home::Job), &reading.vertices, as_stock)
                });
                self.trouble.set(None);
                self.reading.set(Some(reading));
            }
            Err(trouble) => {
                self.trouble.set(Some(trouble));
                // The axis may be what is wrong, so it must stay open to change.
                self.reading
                    .update(|reading| *reading = reading.take().or_else(|| source.blank_reading()));
            }
        }
    }

    fn assumptions(self, reading: &Reading, locale: Locale) -> impl IntoView + use<> {
        let assumed = reading.assumed;
        let named = |names: &[Text]| {
            names.iter().map(|name| locale.say(*name).to_owned()).collect::<Vec<_>>()
        };
        type Set = fn(&mut Options, usize);
        let choices: [(Text, Vec<String>, Option<usize>, Set); 6] = [
            (text::UNITS, named(&text::UNIT_NAMES), assumed.units, |o, i| o.units = Some(i)),
            (text::SIZES, named(&text::SIZE_NAMES), assumed.radii.map(usize::from), |o, i| {
                o.radii = Some(i == 1)
            }),
            (text::AXIS, reading.axes.clone(), assumed.axis, |o, i| {
                (o.axis, o.axis_at) = (Some(i), None)
            }),
            (text::FREE_END, named(&text::ENDS), assumed.reversed.map(usize::from), |o, i| {
                o.reversed = Some(i == 1)
            }),
            (text::KIND, named(&text::KINDS), assumed.scan.map(usize::from), |o, i| {
                o.scan = Some(i == 1)
            }),
            (text::CENTRE, named(&text::CENTRES), assumed.centred.map(usize::from), |o, i| {
                o.centred = Some(i == 1)
            }),
        ];
        let select = |(label, names, chosen, set): (Text, Vec<String>, Option<usize>, Set)| {
            let chosen = Signal::from(chosen?.to_string());
            let options = names
                .into_iter()
                .enumerate()
                .map(|(index, name)| option(index.to_string(), name.into(), chosen));
            let change = move |value: String| {
                self.change(|options| set(options, value.parse().unwrap_or(0)))
            };
            Some(
                view! { <label>{locale.say(label)}<select on:change:target=move |event| change(event.target().value())>{options.collect_view()}</select></label> },
            )
        };
        type Place = fn(&mut Options) -> &mut Option<f64>;
        let places: [(Text, Quantity, Option<f64>, Place); 2] = [
            (text::AXIS_AT, Quantity::Plain, assumed.axis_at, |o| &mut o.axis_at),
            (text::START, Quantity::Length, assumed.start, |o| &mut o.start),
        ];
        let input = |(label, quantity, value, place): (Text, Quantity, Option<f64>, Place)| {
            // What is not a number goes back to what the file suggests.
            let change = move |typed: String| {
                let value =
                    number::read(&typed, locale.language).ok().filter(|value| value.abs() < 1e9);
                self.change(|options| {
                    *place(options) = value.map(|value| quantity.to_metric(value, locale.units))
                });
            };
            let shown = number::short(quantity.in_units(value?, locale.units), 8, locale.language);
            Some(
                view! { <label>{locale.heading(locale.say(label), quantity)}<input type="text" prop:value=shown on:change:target=move |event| change(event.target().value()) /></label> },
            )
        };
        view! {
            <ul class="notes">{notes(reading, locale).into_iter().map(|(class, text)| view! { <li class=class>{text}</li> }).collect_view()}</ul>
            <div class="pairs">{choices.into_iter().map(select).collect_view()}{places.into_iter().map(input).collect_view()}</div>
        }
    }
}

fn notes(reading: &Reading, locale: Locale) -> Vec<(&'static str, String)> {
    let (first, last) = extent(reading.vertices.iter().map(|vertex| vertex.l));
    let (least, greatest) = extent(reading.vertices.iter().map(|vertex| vertex.diameter));
    let [length, least, greatest] =
        [last - first, least, greatest].map(|size| locale.setting(size, Quantity::Length));
    let read = locale.fill(
        text::READ,
        &[
            &reading.count.to_string(),
            &reading.vertices.len().to_string(),
            &length,
            &least,
            &greatest,
        ],
    );
    let listed = |text, names: &[String]| {
        (!names.is_empty()).then(|| ("caution", locale.fill(text, &[&names.join(", ")])))
    };
    let notes = [
        (!reading.vertices.is_empty()).then_some(("plain", read)),
        (!reading.units_given).then(|| ("caution", locale.say(text::UNITS_ASSUMED).into())),
        reading.axis_guessed.then(|| ("caution", locale.say(text::AXIS_GUESSED).into())),
        listed(text::UNUSED, &reading.unused),
        listed(text::HIDDEN, &reading.hidden),
    ];
    notes.into_iter().flatten().collect()
}
