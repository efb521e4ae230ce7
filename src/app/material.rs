//! The search box for a work material.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::notices::Notice;
use super::state::App;
use super::{browser, fields};
use crate::catalog::{Material, search};
use crate::form::{Equipment, catalogued};
use crate::text::{catalog as text, page};

pub fn search_box(app: App) -> AnyView {
    let id = fields::id(&catalogued::MATERIAL);
    // There is a query, even an empty one, while the list is open.
    let (query, active) = (RwSignal::new(None::<String>), RwSignal::new(0));
    let found = Memo::new(move |_| query.read().as_deref().map(search).unwrap_or_default());
    let current = app.words(move |locale| {
        catalogued::material(&app.draft.read().tool).map(|m| m.name(locale)).unwrap_or_default()
    });
    let shown = app.words(move |_| query.get().unwrap_or_else(|| current.get()));
    let ask = move |text: String| {
        query.set(Some(text));
        active.set(0);
    };
    let open = move || {
        if query.read_untracked().is_none() {
            ask(String::new());
        }
    };
    let choose = move |material: Material| {
        query.set(None);
        let lost = app.desk(|desk| {
            desk.would_lose(Equipment::Tool, app.now())
                .filter(|_| current.read_untracked().is_empty())
        });
        match lost {
            Some(lost) => app
                .edit_undoably(Notice::passing(app.now().fill(page::REPLACED, &[&lost])), |desk| {
                    desk.pick_material(material)
                }),
            None => app.change(&catalogued::MATERIAL, |desk| desk.pick_material(material)),
        }
    };
    let key = move |event: KeyboardEvent| {
        let (index, last) =
            (active.get_untracked(), found.read_untracked().len().saturating_sub(1));
        match event.key().as_str() {
            "ArrowDown" | "ArrowUp" if query.read_untracked().is_none() => open(),
            "ArrowDown" => active.set(last.min(index + 1)),
            "ArrowUp" => active.set(usize::saturating_sub(index, 1)),
            "Enter" => found.get_untracked().get(index).copied().into_iter().for_each(choose),
            "Escape" => query.set(None),
            _ => return,
        }
        event.prevent_default();
        browser::reveal(format!("material-{}", active.get_untracked()));
    };
    let option = move |(index, material): (usize, Material)| {
        view! {
            <li role="option" id=format!("material-{index}") aria-selected=(index == active.get()).to_string() on:click=move |_| choose(material)>
                <b>{material.iso_group()}</b>
                {material.name(app.locale.get())}
            </li>
        }
    };
    // Pressing in the list must not take the focus from the box, which would close it.
    let list = move || {
        query.read().is_some().then(|| {
            view! {
                <ul role="listbox" id="materials" tabindex="-1" aria-label=app.say(text::MATERIAL) on:mousedown=|event| event.prevent_default()>
                    {found.get().into_iter().enumerate().map(option).collect_view()}
                    {found.read().is_empty().then(|| view! { <li class="hint">{app.say(text::NO_MATCH)}</li> })}
                </ul>
            }
        })
    };
    view! {
        <div class="search">
            <input
                type="text"
                id=id
                role="combobox"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                aria-autocomplete="list"
                aria-controls="materials"
                aria-expanded=app.words(move |_| query.read().is_some().to_string())
                aria-activedescendant=move || (!found.read().is_empty()).then(|| format!("material-{}", active.get()))
                placeholder=app.say(text::SEARCH)
                prop:value=shown
                on:click=move |_| open()
                on:input:target=move |event| ask(event.target().value())
                on:keydown=key
                on:blur=move |_| query.set(None)
            />
            {list}
        </div>
    }
    .into_any()
}
