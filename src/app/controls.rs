//! Buttons, cards and the other pieces that every part of the page is made of.

use leptos::prelude::*;

use super::dom;
use super::dom::{View, Words, el};
use super::state::App;
use crate::kit::report::{Note, Tone};
use crate::text::{Text, escaped};

pub fn button(label: Words, click: impl Fn() + 'static) -> View {
    clickable("button", label, Box::new(click))
}

/// A small button that shows `face` and is called `name`.
pub fn icon_button(face: &str, name: Words, click: impl Fn() + 'static) -> View {
    clickable("button icon", dom::fixed(face), Box::new(click))
        .bind("aria-label", name.clone())
        .bind("title", name)
}

fn clickable(tag: &str, face: Words, click: Box<dyn Fn()>) -> View {
    el(tag).attr("type", "button").words(face).on("click", move |_| click())
}

/// `name` is its class, and the start of its title's id.
pub fn card(app: App, name: &str, title: Text) -> View {
    let id = format!("{name}-title");
    el(&format!("section card {name}"))
        .attr("aria-labelledby", &id)
        .with(app.line("h2", title).attr("id", &id))
}

pub fn fold(app: App, classes: &str, title: Text) -> View {
    el(&format!("details {classes}")).with(app.line("summary", title))
}

/// A fold whose content is worked out only while it is open.
pub fn lazy_fold(app: App, classes: &str, title: Text, content: Box<dyn Fn() -> View>) -> View {
    let (open, fold) = (RwSignal::new(false), fold(app, classes, title));
    let own = fold.clone();
    fold.on("toggle", move |_| open.set(own.get("open").is_truthy()))
        .when(move || open.get(), content)
}

pub fn checkbox(is_set: Box<dyn Fn() -> bool>, change: Box<dyn Fn(bool)>) -> View {
    let input = el("input").attr("type", "checkbox");
    let (shown, read) = (input.clone(), input.clone());
    dom::effect(Box::new(move || shown.set("checked", is_set().into())));
    input.on("change", move |_| change(read.get("checked").is_truthy()))
}

/// `options` is markup made by [`option`].
pub fn select(options: Words, chosen: Words) -> View {
    let (select, mut last) = (el("select"), String::new());
    let own = select.clone();
    // One effect, because new options lose the value.
    dom::effect(Box::new(move || {
        let now = options();
        if now != last {
            own.0.set_inner_html(&now);
            last = now;
        }
        own.set("value", chosen().into());
    }));
    select
}

pub fn option(value: &str, label: &str) -> String {
    format!("<option value=\"{}\">{}</option>", escaped(value), escaped(label))
}

/// The items of a list of notes.
pub fn notes(notes: &[Note]) -> String {
    let item = |Note { tone, text }: &Note| {
        format!("<li class=\"{}\">{}</li>", Tone::name(*tone), escaped(text))
    };
    notes.iter().map(item).collect()
}
