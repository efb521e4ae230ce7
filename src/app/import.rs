//! Importing or pasting a contour, with what was assumed about it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use leptos::prelude::*;

use super::controls::{self, fold, option, select};
use super::dom::{self, View, el, group};
use super::files::{self, Progress};
use super::state::App;
use super::{browser, words};
use crate::calculators::contour::fields as contour;
use crate::formats::Trouble;
use crate::formats::contour::{Opening, Options, Reading, Source};
use crate::kit::form::{Entry, Field, Home};
use crate::kit::report::{Note, Tone};
use crate::solver::model::{Quantity, Units, extent};
use crate::text::{Locale, Text, number};

/// Sets one option from a control's value.
type Change = Box<dyn Fn(&mut Options, &str)>;

struct Import {
    app: App,
    source: RefCell<Option<Source>>,
    options: Cell<Options>,
    as_stock: Cell<bool>,
    reading: RefCell<Option<Reading>>,
    trouble: RefCell<Option<Trouble>>,
    /// The table that the reading filled, and what it put there.
    filled: RefCell<Option<(&'static Field, Entry)>>,
    /// Counts the changes of those two.
    version: RwSignal<f64>,
    progress: Progress,
}

pub fn view(app: App) -> View {
    let (source, options, as_stock, reading, trouble, filled, progress) = Default::default();
    let version = RwSignal::new(0.0);
    let import = Rc::new(Import {
        app,
        source,
        options,
        as_stock,
        reading,
        trouble,
        filled,
        version,
        progress,
    });
    let [opener, shown, read, target, retarget, current] = [(); 6].map(|()| import.clone());
    let error = app.words(move |locale| {
        version.track();
        let why = shown
            .trouble
            .borrow()
            .as_ref()
            .map(|trouble| crate::formats::describe(trouble, locale));
        why.map(|why| locale.fill(words::NOT_IMPORTED, &[&why])).unwrap_or_default()
    });
    let targets = select(
        app.words(|locale| numbered(&named(&words::TARGETS, locale))),
        Rc::new(move || u8::from(target.as_stock.get()).to_string()),
    );
    let targets = targets.on_value("change", move |value| retarget.as_stock.set(value == "1"));
    let state = app.words(move |locale| match current.is_in_the_job() {
        true => format!("{}{}", version.get(), locale.unit(Quantity::Length)),
        false => String::new(),
    });
    let stack = el("div stack")
        .with(app.line("p hint", words::NOTE))
        .with(app.line("label", words::TARGET).with(targets))
        .with(files::source_picker(
            app,
            import.progress,
            Rc::new(move |bytes| opener.clone().open(bytes)),
        ))
        .with(el("p error").attr("role", "status").words(error))
        .keyed(state, move || {
            group().all(read.reading.borrow().as_ref().map(|own| read.assumptions(own)))
        });
    fold(app, "", words::IMPORT_TITLE).with(stack)
}

fn named(names: &[Text], locale: Locale) -> Vec<String> {
    names.iter().map(|name| locale.say(*name).into()).collect()
}

/// Options whose values are their places.
fn numbered(names: &[String]) -> String {
    names.iter().enumerate().map(|(index, name)| option(&index.to_string(), name)).collect()
}

impl Import {
    /// After Undo or an edit by hand, the reading no longer describes the contour.
    fn is_in_the_job(&self) -> bool {
        let holds = |(table, points): &(&Field, Entry)| {
            self.app.sheet(table, |job| job.get(table.key) == Some(points))
        };
        self.trouble.borrow().is_some() || self.filled.borrow().as_ref().is_some_and(holds)
    }

    fn show(&self, reading: Option<Reading>, trouble: Option<Trouble>) {
        self.reading.replace(reading);
        self.trouble.replace(trouble);
        self.version.try_set(self.version.try_get_untracked().unwrap_or(0.0) + 1.0);
    }

    fn open(self: Rc<Self>, bytes: Result<Vec<u8>, Trouble>) {
        self.show(None, None);
        browser::spawn(Box::pin(async move {
            let opened = async {
                let mut opening = Opening::new(bytes?)?;
                let finished = self.progress.run(&mut || opening.advance()).await?;
                finished.then(|| opening.finish()).transpose()
            };
            match opened.await {
                Ok(Some(source)) => {
                    self.source.replace(Some(source));
                    self.read(Options {
                        expects_inches: self.app.now().units == Units::Inch,
                        ..Options::default()
                    });
                }
                Ok(None) => {}
                Err(trouble) => self.show(None, Some(trouble)),
            }
        }));
    }

    /// Reads the file with these options, and puts its contour into the job.
    fn read(&self, options: Options) {
        let (app, Some(source)) = (self.app, &*self.source.borrow()) else { return };
        self.options.set(options);
        match source.read(Options { face: contour::face(&app.outcome().draft), ..options }) {
            Ok(reading) => {
                let as_stock = self.as_stock.get() || reading.assumed.scan == Some(true);
                let said = if as_stock == self.as_stock.get() {
                    words::IMPORT_REPLACED
                } else {
                    words::SCAN_IS_STOCK
                };
                app.edit_undoably(&mut |desk| {
                    contour::import(desk.sheet_mut(Home::Job), &reading.vertices, as_stock);
                    Some(app.passing(said, &[]).continuing())
                });
                let table = if as_stock { &contour::STOCK_CONTOUR } else { &contour::PART };
                self.filled.replace(Some((table, contour::points(&reading.vertices))));
                self.show(Some(reading), None);
            }
            // The axis may be what is wrong, so it must stay open to change.
            Err(trouble) => {
                self.show(self.reading.take().or_else(|| source.blank_reading()), Some(trouble))
            }
        }
    }

    /// A control for one option. The view is built anew after each change, so the focus is put back.
    fn control(self: &Rc<Self>, label: &str, id: String, control: View, set: Change) -> View {
        let (import, control) = (self.clone(), control.attr("id", &id));
        let change = move |value: String| {
            let (mut options, had_focus) = (
                import.options.get(),
                document().active_element().is_some_and(|own| own.id() == id),
            );
            set(&mut options, &value);
            import.read(options);
            if had_focus {
                browser::focus(id.clone());
            }
        };
        el("label").text(label).with(control.on_value("change", change))
    }

    fn assumptions(self: &Rc<Self>, reading: &Reading) -> View {
        let (assumed, locale, mut pairs) = (reading.assumed, self.app.now(), el("div pairs"));
        type Set = fn(&mut Options, usize);
        let choices: [(Text, &[Text], Option<usize>, Set); 6] = [
            (words::UNITS, &words::UNIT_NAMES, assumed.units, |o, i| o.units = Some(i)),
            (words::SIZES, &words::SIZE_NAMES, assumed.radii.map(usize::from), |o, i| {
                o.radii = Some(i == 1)
            }),
            (words::AXIS, &[], assumed.axis, |o, i| (o.axis, o.axis_at) = (Some(i), None)),
            (words::FREE_END, &words::ENDS, assumed.reversed.map(usize::from), |o, i| {
                o.reversed = Some(i == 1)
            }),
            (words::KIND, &words::KINDS, assumed.scan.map(usize::from), |o, i| {
                o.scan = Some(i == 1)
            }),
            (words::CENTRE, &words::CENTRES, assumed.centred.map(usize::from), |o, i| {
                o.centred = Some(i == 1)
            }),
        ];
        for (index, &(label, names, chosen, set)) in choices.iter().enumerate() {
            let Some(chosen) = chosen else { continue };
            let options = if names.is_empty() {
                numbered(&reading.axes)
            } else {
                numbered(&named(names, locale))
            };
            let choice = select(dom::fixed(&options), dom::fixed(&chosen.to_string()));
            let set =
                move |options: &mut Options, value: &str| set(options, value.parse().unwrap_or(0));
            pairs = pairs.with(self.control(
                locale.say(label),
                format!("assumed-{index}"),
                choice,
                Box::new(set),
            ));
        }
        type Place = fn(&mut Options) -> &mut Option<f64>;
        let places: [(Text, Quantity, Option<f64>, Place); 2] = [
            (words::AXIS_AT, Quantity::Plain, assumed.axis_at, |o| &mut o.axis_at),
            (words::START, Quantity::Length, assumed.start, |o| &mut o.start),
        ];
        for (index, &(label, quantity, value, place)) in places.iter().enumerate() {
            let Some(value) = value else { continue };
            let shown = number::short(quantity.in_units(value, locale.units), 8, locale.language);
            // What is not a number goes back to what the file suggests.
            let set = move |options: &mut Options, typed: &str| {
                let value =
                    number::read(typed, locale.language).ok().filter(|value| value.abs() < 1e9);
                *place(options) = value.map(|value| quantity.to_metric(value, locale.units));
            };
            let input = el("input").attr("type", "text").attr("value", &shown);
            let label = locale.heading(locale.say(label), quantity);
            pairs = pairs.with(self.control(
                &label,
                format!("assumed-at-{index}"),
                input,
                Box::new(set),
            ));
        }
        group()
            .with(el("ul notes").html(dom::fixed(&controls::notes(&notes(reading, locale)))))
            .with(pairs)
    }
}

fn notes(reading: &Reading, locale: Locale) -> Vec<Note> {
    let (first, last) = extent(reading.vertices.iter().map(|vertex| vertex.l));
    let (least, greatest) = extent(reading.vertices.iter().map(|vertex| vertex.diameter));
    let size = |size| locale.setting(size, Quantity::Length);
    let (count, kept) = (reading.count.to_string(), reading.vertices.len().to_string());
    let mut notes = Vec::new();
    let mut note = |holds: bool, tone: Tone, text, values: &[&str]| {
        if holds {
            notes.push(tone.note(locale.fill(text, values)));
        }
    };
    note(
        !reading.vertices.is_empty(),
        Tone::Plain,
        words::READ,
        &[&count, &kept, &size(last - first), &size(least), &size(greatest)],
    );
    note(!reading.units_given, Tone::Caution, words::UNITS_ASSUMED, &[]);
    note(reading.axis_guessed, Tone::Caution, words::AXIS_GUESSED, &[]);
    note(!reading.unused.is_empty(), Tone::Caution, words::UNUSED, &[&reading.unused.join(", ")]);
    note(!reading.hidden.is_empty(), Tone::Caution, words::HIDDEN, &[&reading.hidden.join(", ")]);
    notes
}
