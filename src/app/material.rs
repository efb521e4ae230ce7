//! The search box for a work material.

use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::dom::{View, el};
use super::state::App;
use super::{browser, fields, words};
use crate::catalog::{self, Material, search};
use crate::kit::form::Equipment;
use crate::shop::catalogued;
use crate::text::{Locale, escaped};

#[derive(Clone, Copy)]
struct Search {
    app: App,
    /// There is one, even an empty one, while the list is open.
    query: RwSignal<Option<Query>>,
}

#[derive(Clone)]
struct Query {
    text: String,
    found: Vec<Material>,
    active: usize,
}

pub fn search_box(app: App) -> View {
    let (own, id) = (Search { app, query: RwSignal::new(None) }, fields::id(&catalogued::MATERIAL));
    let shown = app.words(move |locale| match &*own.query.read() {
        Some(query) => query.text.clone(),
        None => own.current().map(|material| material.name(locale)).unwrap_or_default(),
    });
    let input = el("input")
        .attr("type", "text")
        .attr("id", &id)
        .attr("role", "combobox")
        .attr("autocomplete", "off")
        .attr("autocapitalize", "off")
        .attr("spellcheck", "false")
        .attr("aria-autocomplete", "list")
        .attr("aria-controls", "materials")
        .bind("aria-describedby", fields::described_by(app, &catalogued::MATERIAL, &id))
        .bind("aria-expanded", Rc::new(move || own.is_open().to_string()))
        .bind("aria-activedescendant", Rc::new(move || own.active_id()))
        .bind("placeholder", app.say(words::SEARCH))
        .bind_value(shown)
        .on("click", move |_| own.open())
        .on_value("input", move |text| own.ask(text))
        .on("keydown", move |event| own.press(&event))
        .on("blur", move |_| own.query.set(None));
    let clicked = move |event: Event| {
        let item = event
            .target()
            .and_then(|target| target.unchecked_into::<Element>().closest("li").ok()?);
        own.choose(item.and_then(|item| item.id().strip_prefix("material-")?.parse().ok()));
    };
    // Pressing in the list must not take the focus from the box, which would close it.
    let list = move || {
        el("ul")
            .attr("role", "listbox")
            .attr("id", "materials")
            .attr("tabindex", "-1")
            .bind("aria-label", app.say(catalog::words::MATERIAL))
            .html(app.words(move |locale| own.items(locale)))
            .on("mousedown", |event| event.prevent_default())
            .on("click", clicked)
    };
    el("div search").with(input).when(move || own.is_open(), list)
}

impl Search {
    fn current(self) -> Option<Material> {
        catalogued::material(&self.app.outcome().draft.tool)
    }

    fn is_open(self) -> bool {
        self.query.read().is_some()
    }

    fn active(self) -> Option<usize> {
        self.query.read().as_ref().filter(|query| !query.found.is_empty()).map(|query| query.active)
    }

    fn active_id(self) -> String {
        self.active().map(|index| format!("material-{index}")).unwrap_or_default()
    }

    fn ask(self, text: String) {
        self.query.set(Some(Query { found: search(&text), text, active: 0 }));
    }

    fn open(self) {
        if !self.is_open() {
            self.ask(String::new());
        }
    }

    fn items(self, locale: Locale) -> String {
        let Some(Query { found, active, .. }) = &*self.query.read() else { return String::new() };
        let item = |(index, material): (usize, &Material)| {
            format!(
                "<li role=\"option\" id=\"material-{index}\" aria-selected=\"{}\"><b>{}</b>{}</li>",
                index == *active,
                material.iso_group(),
                escaped(&material.name(locale)),
            )
        };
        match found.len() {
            0 => format!("<li class=\"hint\">{}</li>", locale.say(words::NO_MATCH)),
            _ => found.iter().enumerate().map(item).collect(),
        }
    }

    fn choose(self, index: Option<usize>) {
        let found = self.query.read().as_ref().and_then(|query| query.found.get(index?).copied());
        let (app, Some(material)) = (self.app, found) else { return };
        self.query.set(None);
        match app
            .desk(|desk| desk.would_lose(Equipment::Tool, app.now()))
            .filter(|_| self.current().is_none())
        {
            Some(lost) => app.edit_undoably(&mut |desk| {
                desk.pick_material(material);
                Some(app.passing(words::REPLACED, &[&lost]))
            }),
            None => app.change(&catalogued::MATERIAL, &mut |desk| desk.pick_material(material)),
        }
    }

    fn press(self, event: &Event) {
        let step = |by: isize| {
            if let Some(query) = &mut *self.query.write() {
                query.active =
                    query.active.saturating_add_signed(by).min(query.found.len().saturating_sub(1));
            }
        };
        match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
            "ArrowDown" | "ArrowUp" if !self.is_open() => self.open(),
            "ArrowDown" => step(1),
            "ArrowUp" => step(-1),
            "Enter" => self.choose(self.active()),
            "Escape" => self.query.set(None),
            _ => return,
        }
        event.prevent_default();
        browser::reveal(self.active_id());
    }
}
