//! Inputs, drawn from their descriptions.

use std::rc::Rc;

use super::controls::{checkbox, fold, option, select};
use super::dom::{self, View, Words, el, flag, group};
use super::state::App;
use super::{material, rows};
use crate::kit::charts::sketch;
use crate::kit::form::Control;
use crate::kit::form::{Complaint, Entry, Field, Group, Home, Kind};
use crate::shop::cut;

/// The id of a field's input, or of a table as a whole.
pub fn id(field: &Field) -> String {
    let home = match field.home {
        Home::Settings => "settings",
        Home::Job => "job",
        Home::Of(equipment) => equipment.noun(),
    };
    format!("{home}-{}", field.key)
}

/// The id of the input that a complaint is about.
pub fn culprit(complaint: &Complaint) -> String {
    match complaint.cell() {
        Some((row, column)) => rows::cell_id(complaint.field, row, column),
        None => id(complaint.field),
    }
}

pub fn heading(app: App, field: &'static Field) -> Words {
    app.words(move |locale| {
        field
            .title
            .map_or_else(|| field.heading(locale), |title| title(&app.outcome().draft, locale))
    })
}

pub fn groups(app: App, groups: &'static [Group]) -> View {
    groups.iter().fold(group(), |all, own| {
        let counts = move || own.fields.iter().any(|field| app.outcome().draft.counts(field));
        all.when(counts, move || group_view(app, own))
    })
}

fn group_view(app: App, own: &'static Group) -> View {
    let fields = own.fields.iter().fold(el("div fields"), |all, &field| {
        all.when(move || app.outcome().draft.counts(field), move || field_view(app, field))
    });
    let sketched = |&field: &&'static Field| {
        sketch(field.key, false, app.now())?;
        let is_boring = move || app.outcome().draft.has(&cut::OPERATION, "boring");
        Some(el("figure hint explanation").html(
            app.words(move |locale| sketch(field.key, is_boring(), locale).unwrap_or_default()),
        ))
    };
    let body = group()
        .all(own.note.map(|note| app.line("p hint", note)))
        .all(own.fields.iter().find_map(sketched))
        .with(fields);
    let Some(title) = own.title else { return body };
    let details = fold(app, "", title).with(body);
    let opened = details.clone();
    dom::effect(Box::new(move || {
        if app.outcome().complaints.iter().any(|complaint| own.fields.contains(&complaint.field)) {
            opened.set("open", true.into());
        }
    }));
    details
}

pub fn field_view(app: App, field: &'static Field) -> View {
    let (id, notes) = (id(field), footnotes(app, field));
    let control = match &field.kind {
        Kind::Table(count, columns) => return rows::view(app, field, count.max, columns),
        Kind::Flag(_) => return flag_view(app, field),
        Kind::Material => material::search_box(app),
        Kind::Choice(_) | Kind::Listed(_) => {
            let chosen = Rc::new(move || app.sheet(field, |sheet| field.chosen(sheet).into()));
            choice(app, field, chosen).bind("aria-describedby", described_by(app, field, &id))
        }
        _ => {
            let text = app.words(move |locale| app.sheet(field, |sheet| field.text(sheet, locale)));
            input(app, field, &id, text).on_value("input", move |text| app.enter(field, &text))
        }
    };
    // A screen reader has it from the slider.
    let position = || {
        let value = app.words(move |locale| app.sheet(field, |sheet| field.text(sheet, locale)));
        el("b position").attr("aria-hidden", "true").bind("data-value", value)
    };
    el(&format!("div field sixths-{}", field.sixths))
        .with(
            el("label")
                .attr("for", &id)
                .words(heading(app, field))
                .all((field.control == Control::Slider).then(position)),
        )
        .with(control)
        .with(notes)
}

/// What is wrong with the input of this id, or nothing.
fn message(app: App, id: &str) -> Words {
    let id = id.to_owned();
    app.words(move |locale| {
        let outcome = app.outcome();
        let found = outcome.complaints.iter().find(|complaint| culprit(complaint) == id);
        found.map(|complaint| complaint.message(locale)).unwrap_or_default()
    })
}

/// The place under the input of this id that says what is wrong with it.
pub fn error(app: App, id: &str) -> View {
    el("p error")
        .attr("id", &format!("{id}-error"))
        .attr("aria-live", "polite")
        .words(message(app, id))
}

/// The ids of what describes an input. An error takes the place of a mere explanation.
pub fn described_by(app: App, field: &Field, id: &str) -> Words {
    let (message, id, has_hint) = (message(app, id), id.to_owned(), field.hint.is_some());
    Rc::new(move || match has_hint || message().is_empty() {
        true => format!("{id}-error {id}-hint"),
        false => format!("{id}-error"),
    })
}

/// A screen reader always gives it; on screen it shows when the user asks.
fn explanation(app: App, field: &Field) -> Option<View> {
    app.calculator().explain(field).map(|line| app.line("p hint explanation", line))
}

/// The error and the hint under a field.
pub fn footnotes(app: App, field: &Field) -> View {
    let (id, hint) = (id(field), field.hint.map(|hint| app.line("p hint", hint)));
    let hint =
        hint.or_else(|| explanation(app, field)).map(|hint| hint.attr("id", &format!("{id}-hint")));
    el("div").with(error(app, &id)).all(hint)
}

/// A text box for a number, a list or a name.
pub fn input(app: App, field: &'static Field, id: &str, text: Words) -> View {
    // The decimal keypad of iOS has no minus and no space.
    let keypad = matches!(&field.kind, Kind::Number(spec) if spec.min >= 0.0);
    let message = message(app, id);
    let input = el("input")
        .attr("type", if field.control == Control::Slider { "range" } else { "text" })
        .attr("inputmode", if keypad { "decimal" } else { "text" })
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .bind("aria-describedby", described_by(app, field, id))
        .bind("aria-invalid", Rc::new(move || (!message().is_empty()).to_string()))
        .attr("id", id)
        .bind_value(text)
        // The summary follows a key at once, and the rest of the page a frame later.
        .on("input", |_| dom::hold_for_a_frame());
    field.blank.into_iter().fold(input, |input, blank| input.bind("placeholder", app.say(blank)))
}

pub fn choice(app: App, field: &'static Field, chosen: Words) -> View {
    let options = app.words(move |locale| {
        field.options().iter().map(|&(value, label)| option(value, locale.say(label))).collect()
    });
    select(options, chosen)
        .attr("id", &id(field))
        .on_value("change", move |value| app.enter(field, &value))
}

fn flag_view(app: App, field: &'static Field) -> View {
    let is_set = move || app.sheet(field, |sheet| field.is_set(sheet));
    let change = move |is_set| app.edit(&mut |desk| desk.set(field, Entry::Flag(is_set)));
    let input = checkbox(Box::new(is_set), Box::new(change)).attr("id", &id(field));
    let note = match field.hint {
        Some(hint) => {
            Some(app.line("p hint", hint).bind("hidden", Rc::new(move || flag(!is_set()))))
        }
        None => explanation(app, field),
    };
    let notes = format!("{}-hint", id(field));
    let label =
        el("label flag").with(input.attr("aria-describedby", &notes)).words(app.say(field.label));
    group().with(label).all(note.map(|note| note.attr("id", &notes)))
}
