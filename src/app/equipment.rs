//! The card of the machine or the tool: which one is in use, and its fields.

use leptos::prelude::*;

use super::browser;
use super::fields::{self, button, field_view, option};
use super::notices::Notice;
use super::state::App;
use crate::form::{Equipment, Home, Sheet, catalogued, tool};
use crate::store::Pick;
use crate::text::{catalog, page};

#[derive(Clone, Copy)]
struct Card {
    app: App,
    equipment: Equipment,
}

fn value_of(pick: &Pick) -> String {
    match pick {
        Pick::Saved(id) => format!("saved:{id}"),
        Pick::BuiltIn(id) => format!("built-in:{id}"),
        Pick::Changed => "changed".into(),
    }
}

pub fn card(app: App, equipment: Equipment) -> AnyView {
    let card = Card { app, equipment };
    let new_name = equipment.about().new_name;
    let catalogued = Memo::new(move |_| {
        equipment == Equipment::Tool && catalogued::material(&app.draft.read().tool).is_some()
    });
    let id = fields::id(equipment.selection());
    let saved =
        Memo::new(move |_| app.desk(|desk| matches!(desk.picked(equipment), Pick::Saved(_))));
    let copy_label = app.words(move |locale| {
        locale.say(if saved.get() { page::DUPLICATE } else { page::SAVE_AS_MINE }).into()
    });
    let naming = move || {
        view! {
            <div class="fields">{field_view(app, equipment.name())}</div>
            <p class="hint">{app.say(page::EDITS_SAVED)}</p>
        }
    };
    view! {
        <section class="card" aria-labelledby=format!("{id}-title")>
            <h2><label id=format!("{id}-title") for=id.clone()>{app.say(equipment.about().title)}</label></h2>
            {card.picker(id.clone())}
            <div class="buttons">
                {button(app.say(page::NEW), move || card.create(app.now().say(new_name), equipment.blank()))}
                {button(copy_label, move || card.copy())}
                {move || saved.get().then(|| button(app.say(page::DELETE), move || card.delete()))}
            </div>
            {move || saved.get().then(naming)}
            {fields::groups(app, equipment.groups())}
            {move || catalogued.get().then(|| button(app.say(catalog::EDITABLE_COPY), move || card.write_out()))}
        </section>
    }
    .into_any()
}

impl Card {
    /// The library's entries, and the job's own if it was changed.
    fn mine(self) -> Vec<Pick> {
        self.app.desk(|desk| {
            let saved =
                desk.saved(self.equipment).into_iter().map(|(id, _)| Pick::Saved(id.into()));
            saved
                .chain(Some(desk.loose(self.equipment)).filter(|loose| *loose == Pick::Changed))
                .collect()
        })
    }

    fn built_in(self) -> impl Iterator<Item = Pick> {
        self.equipment.presets().iter().map(|preset| Pick::BuiltIn(preset.id))
    }

    fn picker(self, id: String) -> AnyView {
        let Self { app, equipment } = self;
        let chosen = app.words(move |_| value_of(&app.desk(|desk| desk.picked(equipment))));
        let option = move |pick: Pick| {
            let value = value_of(&pick);
            option(
                value,
                app.words(move |locale| match pick {
                    Pick::BuiltIn(id) => {
                        equipment.preset(id).map_or("", |preset| locale.say(preset.name)).into()
                    }
                    _ => app.desk(|desk| desk.title(equipment, &pick, locale)),
                }),
                chosen,
            )
        };
        let mine = Memo::new(move |_| self.mine());
        let my_options = move || {
            let options = Some(mine.get())
                .filter(|mine| !mine.is_empty())?
                .into_iter()
                .map(option)
                .collect_view();
            Some(view! { <optgroup label=app.say(page::MINE)>{options}</optgroup> })
        };
        view! {
            <select id=id on:change:target=move |event| self.pick(&event.target().value())>
                {my_options}
                <optgroup label=app.say(page::BUILT_IN)>{self.built_in().map(option).collect_view()}</optgroup>
            </select>
        }
        .into_any()
    }

    fn pick(self, value: &str) {
        let Self { app, equipment } = self;
        let Some(pick) =
            self.mine().into_iter().chain(self.built_in()).find(|pick| value_of(pick) == value)
        else {
            return;
        };
        let replaces =
            matches!(pick, Pick::BuiltIn(_)) && app.desk(|desk| desk.loose(equipment)) != pick;
        if let Some(lost) =
            app.desk(|desk| desk.would_lose(equipment, app.now())).filter(|_| replaces)
        {
            let notice = Notice::passing(app.now().fill(page::REPLACED, &[&lost]));
            app.edit_undoably(notice, |desk| desk.pick(equipment, &pick));
        } else {
            app.edit(|desk| desk.pick(equipment, &pick));
        }
    }

    fn name(self) -> String {
        self.app
            .desk(|desk| desk.name(self.equipment, &desk.picked(self.equipment), self.app.now()))
    }

    fn create(self, name: &str, sheet: Sheet) {
        self.app.edit(|desk| desk.create(self.equipment, browser::new_id(), name, sheet));
        browser::focus(fields::id(self.equipment.name()));
    }

    fn copy(self) {
        self.create(
            &self.name(),
            self.app.desk(|desk| desk.sheet(Home::Of(self.equipment)).clone()),
        );
    }

    fn write_out(self) {
        match tool::editable_copy(&self.app.draft.get_untracked()) {
            Some(sheet) => self.create(&self.name(), sheet),
            None => {
                self.app.notices.show(Notice::passing(self.app.now().say(catalog::NO_LAWS_YET)))
            }
        }
    }

    fn delete(self) {
        let notice = Notice::lasting(self.app.now().fill(page::DELETED, &[&self.name()]));
        self.app.edit_undoably(notice, |desk| desk.delete(self.equipment));
        browser::focus(fields::id(self.equipment.selection()));
    }
}
