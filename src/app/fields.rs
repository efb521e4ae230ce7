//! Inputs, drawn from their descriptions.

use leptos::prelude::*;

use super::state::App;
use super::{material, rows};
use crate::form::{Complaint, Entry, Field, Group, Home, Kind};
use crate::text::Text;

/// The id of a field's input, or of a table as a whole.
pub fn id(field: &Field) -> String {
    let home = match field.home {
        Home::Settings => "settings",
        Home::Job => "job",
        Home::Of(equipment) => equipment.about().noun,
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

/// What is wrong with the input of this id, or nothing.
pub fn message(app: App, id: String) -> Signal<String> {
    app.words(move |locale| {
        let complaints = app.complaints.read();
        let found = complaints.iter().find(|complaint| culprit(complaint) == id);
        found.map(|complaint| complaint.message(locale)).unwrap_or_default()
    })
}

pub fn heading(app: App, field: &'static Field) -> Signal<String> {
    app.words(move |locale| {
        field.title.map_or_else(|| field.heading(locale), |title| title(&app.draft.read(), locale))
    })
}

pub type Action<T = ()> = Box<dyn Fn(T) + Send + Sync>;

pub fn button(label: Signal<String>, click: impl Fn() + Send + Sync + 'static) -> AnyView {
    any_button("", label, None, Box::new(move |()| click()))
}

/// A small button that shows `face` and is called `name`.
pub fn icon_button(
    face: &'static str,
    name: Signal<String>,
    click: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    any_button("icon", face.into(), Some(name), Box::new(move |()| click()))
}

fn any_button(
    class: &'static str,
    face: Signal<String>,
    name: Option<Signal<String>>,
    click: Action,
) -> AnyView {
    view! {
        <button type="button" class=class aria-label=name title=name on:click=move |_| click(())>
            {face}
        </button>
    }
    .into_any()
}

pub fn groups(app: App, groups: &'static [Group]) -> AnyView {
    let counted = |group: &'static Group| {
        let counts =
            Memo::new(move |_| group.fields.iter().any(|field| app.draft.read().counts(field)));
        move || counts.get().then(|| group_view(app, group))
    };
    groups.iter().map(counted).collect_view().into_any()
}

fn group_view(app: App, group: &'static Group) -> AnyView {
    let counted = |field: &'static Field| {
        let counts = Memo::new(move |_| app.draft.read().counts(field));
        move || counts.get().then(|| field_view(app, field))
    };
    let body = view! {
        {group.note.map(|note| view! { <p class="hint">{app.say(note)}</p> })}
        <div class="fields">{group.fields.iter().copied().map(counted).collect_view()}</div>
    };
    let Some(title) = group.title else { return body.into_any() };
    let details = NodeRef::<leptos::html::Details>::new();
    Effect::new(move || {
        let wrong = app.complaints.read().iter().any(|c| group.fields.contains(&c.field));
        if let Some(details) = details.get().filter(|_| wrong) {
            details.set_open(true);
        }
    });
    view! {
        <details node_ref=details>
            <summary>{app.say(title)}</summary>
            {body}
        </details>
    }
    .into_any()
}

pub fn field_view(app: App, field: &'static Field) -> AnyView {
    let control = match &field.kind {
        Kind::Table(count, columns) => return rows::view(app, field, count, columns),
        Kind::Flag(_) => return flag(app, field),
        Kind::Material => material::search_box(app),
        Kind::Choice(_) | Kind::Listed(_) => {
            let chosen = app.words(move |_| app.sheet(field, |sheet| field.chosen(sheet).into()));
            choice(app, field, chosen)
        }
        _ => {
            let text = app.words(move |locale| app.sheet(field, |sheet| field.text(sheet, locale)));
            input(app, field, id(field), None, text, Box::new(move |text| app.enter(field, &text)))
        }
    };
    view! {
        <div class=format!("field sixths-{}", field.sixths)>
            <label for=id(field)>{heading(app, field)}</label>
            {control}
            {footnotes(app, id(field), field.hint)}
        </div>
    }
    .into_any()
}

/// The error and the hint under the input of this id.
pub fn footnotes(app: App, id: String, hint: Option<Text>) -> AnyView {
    view! {
        <div class="footnotes" id=format!("{id}-notes")>
            <p class="error" aria-live="polite">{message(app, id.clone())}</p>
            {hint.map(|hint| view! { <p class="hint">{app.say(hint)}</p> })}
        </div>
    }
    .into_any()
}

/// A text box for a number, a list or a name. `name` is for one that has no label.
pub fn input(
    app: App,
    field: &'static Field,
    id: String,
    name: Option<Signal<String>>,
    text: Signal<String>,
    enter: Action<String>,
) -> AnyView {
    // The decimal keypad of iOS has no minus and no space.
    let keypad = matches!(&field.kind, Kind::Number(spec) if spec.min >= 0.0);
    let message = message(app, id.clone());
    view! {
        <input
            type=if field.slides { "range" } else { "text" }
            inputmode=if keypad { "decimal" } else { "text" }
            autocomplete="off"
            spellcheck="false"
            aria-label=name
            aria-describedby=format!("{id}-notes")
            aria-invalid=move || if message.read().is_empty() { "false" } else { "true" }
            placeholder=field.blank.map(|blank| app.say(blank))
            id=id.clone()
            prop:value=text
            on:input:target=move |event| enter(event.target().value())
        />
    }
    .into_any()
}

pub fn choice(app: App, field: &'static Field, chosen: Signal<String>) -> AnyView {
    let options =
        field.options().iter().map(|&(value, label)| option(value.into(), app.say(label), chosen));
    view! {
        <select id=id(field) on:change:target=move |event| app.enter(field, &event.target().value())>
            {options.collect_view()}
        </select>
    }
    .into_any()
}

/// Each option binds `selected`: a `value` set on the select is lost when its options change.
pub fn option(value: String, label: Signal<String>, chosen: Signal<String>) -> AnyView {
    let own = value.clone();
    view! { <option value=value prop:selected=move || chosen.get() == own>{label}</option> }
        .into_any()
}

fn flag(app: App, field: &'static Field) -> AnyView {
    view! {
        <label class="flag">
            <input
                type="checkbox"
                id=id(field)
                prop:checked=move || app.sheet(field, |sheet| field.is_set(sheet))
                on:change:target=move |event| {
                    app.edit(|desk| desk.set(field, Entry::Flag(event.target().checked())));
                }
            />
            {app.say(field.label)}
        </label>
        {field.hint.map(|hint| view! { <p class="hint" hidden=move || !app.sheet(field, |sheet| field.is_set(sheet))>{app.say(hint)}</p> })}
    }
    .into_any()
}
