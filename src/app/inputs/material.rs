//! The search box for a work material.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::text_input::described_by;
use crate::app::state::App;
use crate::app::{browser, words};
use crate::catalog::{Material, nearest_materials, search};
use crate::kit::form::Equipment;
use crate::shop::catalogued::{self, MATERIAL};

#[derive(Clone, Copy)]
struct Search {
    app: App,
    /// There is one, even an empty one, while the list is open.
    query: RwSignal<Option<String>>,
    found: Memo<Vec<Material>>,
    /// Whether those are only the nearest names.
    is_unknown: Signal<bool>,
    /// The index that the arrow keys have moved to.
    moved_to: RwSignal<Option<usize>>,
}

fn option_id(index: usize) -> String {
    format!("material-{index}")
}

#[component]
pub fn MaterialSearch() -> impl IntoView {
    let (app, query) = (App::get(), RwSignal::new(None::<String>));
    let matches = Memo::new(move |_| query.read().as_deref().map(search).unwrap_or_default());
    let is_unknown = Signal::derive(move || matches.read().is_empty());
    let found = Memo::new(move |_| match query.read().as_deref() {
        Some(query) if is_unknown.get() => nearest_materials(query),
        _ => matches.get(),
    });
    let own = Search { app, query, found, is_unknown, moved_to: RwSignal::new(None) };
    let shown = app.words(move |locale| {
        query
            .get()
            .or_else(|| own.current().map(|material| material.name(locale)))
            .unwrap_or_default()
    });
    view! {
        <div class="search">
            <input
                type="text"
                id=MATERIAL.id()
                role="combobox"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                placeholder=app.say(words::SEARCH)
                aria-autocomplete="list"
                aria-controls="materials"
                aria-describedby=described_by(&MATERIAL, MATERIAL.id())
                aria-expanded=move || own.is_open().to_string()
                aria-activedescendant=move || own.active().map(option_id)
                prop:value=shown
                on:click=move |_| own.open()
                on:input:target=move |event| own.ask(event.target().value())
                on:keydown=move |event| own.press(&event)
                on:blur=move |_| query.set(None)
            />
            <Show when=move || own.is_open()>
                <Matches search=own />
            </Show>
        </div>
    }
}

#[component]
fn Matches(search: Search) -> impl IntoView {
    let Search { app, found, .. } = search;
    let item = move |(index, material): (usize, Material)| {
        view! {
            <li
                role="option"
                id=option_id(index)
                aria-selected=move || (search.active() == Some(index)).to_string()
                on:click=move |_| search.choose(index)
            >
                <b>{material.iso_group().to_string()}</b>
                {move || material.name(app.locale.get())}
            </li>
        }
    };
    // Pressing in the list must not take the focus from the box, which would close it.
    view! {
        <ul
            role="listbox"
            id="materials"
            tabindex="-1"
            aria-label=app.say(MATERIAL.label)
            on:mousedown=|event| event.prevent_default()
        >
            <Show when=move || search.is_unknown.get()>
                <li class="hint" role="presentation">
                    {app.say(words::NO_MATCH)}
                </li>
            </Show>
            {move || found.get().into_iter().enumerate().map(item).collect_view()}
        </ul>
    }
}

impl Search {
    fn current(self) -> Option<Material> {
        catalogued::material(&self.app.draft.read().tool)
    }

    /// The index of the match that Enter would take. A name that is merely near must be picked.
    fn active(self) -> Option<usize> {
        self.moved_to.get().or((!self.is_unknown.get()).then_some(0))
    }

    fn is_open(self) -> bool {
        self.query.read().is_some()
    }

    fn ask(self, text: String) {
        self.query.set(Some(text));
        self.moved_to.set(None);
    }

    fn open(self) {
        if !self.is_open() {
            self.ask(String::new());
        }
    }

    fn choose(self, index: usize) {
        let (app, Some(material)) = (self.app, self.found.read().get(index).copied()) else {
            return;
        };
        self.query.set(None);
        let locale = app.now();
        let lost = app.desk(|desk| desk.would_lose(Equipment::Tool, locale));
        match lost.filter(|_| self.current().is_none()) {
            Some(lost) => {
                let notice = app.passing(words::REPLACED, &[&lost]);
                app.edit_undoably(|desk| {
                    desk.pick_material(material);
                    Some(notice)
                });
            }
            None => app.change(&MATERIAL, |desk| desk.pick_material(material)),
        }
    }

    fn press(self, event: &KeyboardEvent) {
        let (active, last) = (self.active(), self.found.read().len().saturating_sub(1));
        match event.key().as_str() {
            "ArrowDown" | "ArrowUp" if !self.is_open() => self.open(),
            "ArrowDown" => self.moved_to.set(Some(active.map_or(0, |own| last.min(own + 1)))),
            "ArrowUp" => self.moved_to.set(active.map(|own| own.saturating_sub(1))),
            "Enter" => active.into_iter().for_each(|index| self.choose(index)),
            "Escape" => self.query.set(None),
            _ => return,
        }
        event.prevent_default();
        self.active().map(option_id).into_iter().for_each(browser::reveal);
    }
}
