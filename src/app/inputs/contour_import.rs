//! Importing or pasting a contour, with what was assumed about it.

use leptos::prelude::*;
use web_sys::Blob;

use super::source::SourcePicker;
use crate::app::background::{Background, Failure};
use crate::app::controls::{Fold, Hint, Notes, OptionGroup, Select};
use crate::app::state::App;
use crate::calculators::contour::import::{self, CHOICES, Choice, PLACES, Place};
use crate::calculators::contour::{fields as form, words as about};
use crate::formats;
use crate::formats::contour::{Options, Reading};
use crate::kit::form::{Entry, Field, Home};
use crate::solver::model::Units;
use crate::text::number;
use crate::worker::{ContourFile, Reply, Request};

#[derive(Clone, Copy)]
struct Import {
    app: App,
    work: Background,
    /// The file is read anew for each change of the options.
    source: StoredValue<Option<Blob>, LocalStorage>,
    options: StoredValue<Options>,
    as_stock: RwSignal<bool>,
    reading: RwSignal<Option<Reading>>,
    refusal: RwSignal<Option<String>>,
    /// The table that the reading filled, and what it put there.
    filled: RwSignal<Option<(&'static Field, Entry)>>,
}

#[component]
pub fn ContourImport() -> impl IntoView {
    let app = App::get();
    let own = Import {
        app,
        work: Background::new(),
        source: StoredValue::new_local(None),
        options: StoredValue::default(),
        as_stock: RwSignal::new(false),
        reading: RwSignal::new(None),
        refusal: RwSignal::new(None),
        filled: RwSignal::new(None),
    };
    let groups = Signal::derive(move || {
        numbered(about::TARGETS.map(|name| app.locale.get().say(name).into()))
    });
    let chosen = Signal::derive(move || u8::from(own.as_stock.get()).to_string());
    let on_change = Callback::new(move |value: String| own.as_stock.set(value == "1"));
    let on_source = Callback::new(move |file| own.open(file));
    view! {
        <Fold title=about::IMPORT_CONTOUR>
            <Hint text=about::CONTOUR_FILES />
            <label>
                {app.say(about::TARGET)}
                <Select id="import-target".into() groups chosen on_change />
            </label>
            <SourcePicker reading=own.work on_source refusal=own.refusal />
            <Show when=move || own.describes_the_job()>
                <Assumptions import=own />
            </Show>
        </Fold>
    }
}

/// Options whose values are their places.
fn numbered(names: impl IntoIterator<Item = String>) -> Vec<OptionGroup> {
    OptionGroup::only(names.into_iter().enumerate().map(|(index, name)| (index.to_string(), name)))
}

#[component]
fn Assumptions(import: Import) -> impl IntoView {
    let notes = Signal::derive(move || {
        let locale = import.app.locale.get();
        import.read(|reading| Some(import::notes(reading, locale))).unwrap_or_default()
    });
    view! {
        <Notes notes />
        <div class="pairs">
            {CHOICES
                .iter()
                .enumerate()
                .map(|(index, choice)| view! { <AssumedChoice import choice index /> })
                .collect_view()}
            {PLACES.iter().map(|place| view! { <AssumedPlace import place /> }).collect_view()}
        </div>
    }
}

#[component]
fn AssumedChoice(import: Import, choice: &'static Choice, index: usize) -> impl IntoView {
    let app = import.app;
    let assumed = move || import.read(|reading| (choice.get)(&reading.assumed));
    let groups = Signal::derive(move || {
        let locale = app.locale.get();
        numbered(import.read(|reading| Some(choice.names(reading, locale))).unwrap_or_default())
    });
    let chosen = Signal::derive(move || assumed().unwrap_or(0).to_string());
    let on_change = Callback::new(move |value: String| {
        import.change(|options| (choice.set)(options, value.parse().unwrap_or(0)));
    });
    view! {
        <Show when=move || assumed().is_some()>
            <label>
                {app.say(choice.label)}
                <Select id=format!("assumed-{index}") groups chosen on_change />
            </label>
        </Show>
    }
}

#[component]
fn AssumedPlace(import: Import, place: &'static Place) -> impl IntoView {
    let (app, quantity) = (import.app, place.quantity);
    let assumed = move || import.read(|reading| *(place.of)(&mut reading.assumed.clone()));
    let shown = app.words(move |locale| {
        number::short(quantity.in_units(assumed().unwrap_or(0.0), locale.units), 8, locale.language)
    });
    // What is not a number goes back to what the file suggests.
    let enter = move |typed: String| {
        import.change(|options| *(place.of)(options) = place.read(&typed, app.now()))
    };
    view! {
        <Show when=move || assumed().is_some()>
            <label>
                {app.words(move |locale| locale.heading(locale.say(place.label), quantity))}
                <input
                    type="text"
                    prop:value=shown
                    on:change:target=move |event| enter(event.target().value())
                />
            </label>
        </Show>
    }
}

impl Import {
    fn read<T>(self, read: impl FnOnce(&Reading) -> Option<T>) -> Option<T> {
        self.reading.read().as_ref().and_then(read)
    }

    /// After Undo or an edit by hand, the reading no longer describes the contour.
    fn describes_the_job(self) -> bool {
        let holds = |(table, points): &(&Field, Entry)| {
            self.app.sheet(table, |job| job.get(table.key) == Some(points))
        };
        self.refusal.read().is_some() || self.filled.read().as_ref().is_some_and(holds)
    }

    fn open(self, file: Blob) {
        self.source.set_value(Some(file));
        self.reading.set(None);
        let expects_inches = self.app.now().units == Units::Inch;
        self.change(|options| *options = Options { expects_inches, ..Options::default() });
    }

    fn change(self, change: impl FnOnce(&mut Options)) {
        self.options.update_value(change);
        let options =
            Options { face: form::face(&self.app.draft.read()), ..self.options.get_value() };
        self.work.start(
            Request::Contour(options),
            self.source.get_value(),
            move |reply| match reply {
                Ok(Reply::Contour(file)) => self.take(*file),
                other => self.refusal.set(Some(Failure::of(other).message(self.app.now()))),
            },
        );
    }

    fn take(self, ContourFile { reading, trouble }: ContourFile) {
        self.refusal.set(trouble.as_ref().map(|why| formats::describe(why, self.app.now())));
        match reading {
            Some(reading) if trouble.is_none() => self.put_into_job(reading),
            // The option that was just changed may be what is wrong, so it must stay open to change.
            blank => self.reading.update(|last| *last = last.take().or(blank)),
        }
    }

    fn put_into_job(self, reading: Reading) {
        let wanted = self.as_stock.get_untracked();
        let as_stock = wanted || reading.assumed.scan == Some(true);
        let said = if as_stock == wanted { about::CONTOUR_REPLACED } else { about::SCAN_IS_STOCK };
        let notice = self.app.passing(said, &[]).continuing();
        self.app.edit_undoably(|desk| {
            form::import(desk.sheet_mut(Home::Job), &reading.vertices, as_stock);
            Some(notice)
        });
        let table = if as_stock { &form::STOCK_CONTOUR } else { &form::PART };
        self.filled.set(Some((table, form::points(&reading.vertices))));
        self.reading.set(Some(reading));
    }
}
