//! The card of the machine or the tool: which one is in use, and its fields.

use leptos::prelude::*;

use super::field::FieldView;
use super::groups::{Groups, is_at_fault};
use crate::app::controls::{Button, Fold, Hint, Notes, OptionGroup, Select};
use crate::app::state::{App, Notice};
use crate::app::{browser, words};
use crate::kit::form::{Equipment, Group, Home, Sheet};
use crate::kit::report::Tone;
use crate::shop::{self, catalogued, conversions, machine, supplied};
use crate::store::{Desk, Pick, WORK};
use crate::text::Locale;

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

#[component]
pub fn EquipmentCard(equipment: Equipment, fields: &'static [Group]) -> impl IntoView {
    let app = App::get();
    let (card, about) = (Card { app, equipment }, equipment.about());
    let (in_sight, folded) = fields.split_at(about.in_sight);
    view! {
        <section class="card equipment" aria-labelledby=title_id(equipment)>
            <EquipmentPicker equipment />
            <Show
                when=move || !(app.embedded && card.is_saved())
                fallback=move || view! { <SuppliersTool equipment /> }
            >
                <Groups groups=in_sight />
                <Fold title=about.more opens_when=is_at_fault(folded)>
                    {(!app.embedded).then(|| view! { <Entry card /> })}
                    <Groups groups=folded />
                </Fold>
            </Show>
        </section>
    }
}

fn title_id(equipment: Equipment) -> String {
    format!("{}-title", equipment.selection().id())
}

/// The list of machines or of tools, with its label.
#[component]
pub fn EquipmentPicker(equipment: Equipment) -> impl IntoView {
    let app = App::get();
    let card = Card { app, equipment };
    let groups = Signal::derive(move || {
        let locale = app.locale.get();
        app.desk(|desk| card.options(desk, locale))
    });
    let is_locked = move || {
        !equipment.is_machine()
            && app.keeper.read().offer().is_some_and(|offer| offer.locked.is_some())
    };
    view! {
        <header class="picker">
            <h2>
                <label id=title_id(equipment) for=equipment.selection().id()>
                    {app.say(equipment.about().title)}
                </label>
            </h2>
            <Select
                id=equipment.selection().id()
                groups
                chosen=Signal::derive(move || value_of(&card.picked()))
                on_change=Callback::new(move |value: String| card.pick(&value))
                attr:disabled=is_locked
            />
        </header>
    }
}

/// A supplier's tool is shown and cannot be edited. With ranges, its work is the visitor's choice.
#[component]
fn SuppliersTool(equipment: Equipment) -> impl IntoView {
    static OF_WORK: [Group; 1] = [Group::open(&WORK)];
    let app = App::get();
    let has_ranges = move || supplied::is_supplied(&app.draft.read().tool);
    let notes = Signal::derive(move || {
        let locale = app.locale.get();
        let lines = match has_ranges() {
            true => supplied::in_words(&app.draft.read(), locale),
            false => app.desk(|desk| equipment.in_words(desk.sheet(Home::Of(equipment)), locale)),
        };
        lines.into_iter().map(|line| Tone::Plain.note(line)).collect()
    });
    view! {
        <Show when=has_ranges>
            <Groups groups=&OF_WORK />
        </Show>
        <Fold title=shop::words::SUPPLIED>
            <Notes notes />
        </Fold>
    }
}

/// The library's buttons and, for one of its entries, the name.
#[component]
fn Entry(card: Card) -> impl IntoView {
    let Card { app, equipment } = card;
    let copy_label = app.words(move |locale| {
        locale.say(if card.is_saved() { words::DUPLICATE } else { words::SAVE_AS_MINE }).into()
    });
    let new = move || {
        let sheet = match equipment {
            Equipment::Machine => machine::fresh(&app.draft.read().machine),
            _ => equipment.blank(),
        };
        card.create(app.now().say(equipment.about().new_name), sheet);
    };
    let copy =
        move || card.create(&card.name(), app.desk(|desk| desk.sheet(Home::Of(equipment)).clone()));
    let write_out = move || match conversions::editable_copy(&app.draft.get()) {
        Some(sheet) => card.create(&card.name(), sheet),
        None => app.tell(shop::words::NO_LAWS_YET, &[]),
    };
    let is_catalogued = move || {
        equipment == Equipment::Tool && catalogued::material(&app.draft.read().tool).is_some()
    };
    view! {
        <div class="buttons">
            <Button label=app.say(words::NEW) on_click=new />
            <Button label=copy_label on_click=copy />
            <Show when=is_catalogued>
                <Button label=app.say(words::EDITABLE_COPY) on_click=write_out />
            </Show>
            <Show when=move || card.is_saved()>
                <Button label=app.say(words::DELETE) on_click=move || card.delete() />
            </Show>
        </div>
        <Show when=move || card.is_saved()>
            <div class="fields">
                <FieldView field=equipment.name() />
            </div>
            <Hint text=words::EDITS_SAVED />
        </Show>
    }
}

impl Card {
    fn picked(self) -> Pick {
        self.app.desk(|desk| desk.picked(self.equipment))
    }

    fn is_saved(self) -> bool {
        matches!(self.picked(), Pick::Saved(_))
    }

    fn name(self) -> String {
        let (pick, locale) = (self.picked(), self.app.now());
        self.app.desk(|desk| desk.name(self.equipment, &pick, locale))
    }

    /// The library's entries, and the job's own if it was changed.
    fn mine(self, desk: &Desk) -> Vec<Pick> {
        let saved = desk.saved(self.equipment).into_iter().map(|(id, _)| Pick::Saved(id.into()));
        saved
            .chain(Some(desk.loose(self.equipment)).filter(|loose| *loose == Pick::Changed))
            .collect()
    }

    fn options(self, desk: &Desk, locale: Locale) -> Vec<OptionGroup> {
        let titled = |pick: Pick| (value_of(&pick), desk.title(self.equipment, &pick, locale));
        let mine = self.mine(desk).into_iter();
        if self.app.embedded && !desk.saved(self.equipment).is_empty() {
            // Others beside them could be taken for the supplier's.
            return OptionGroup::only(mine.filter(|pick| *pick != Pick::Changed).map(titled));
        }
        let built_in = |of_papers: bool| {
            let presets = self.equipment.presets().iter().filter(|own| own.of_papers == of_papers);
            presets
                .map(|own| (value_of(&Pick::BuiltIn(own.id)), locale.say(own.name).into()))
                .collect()
        };
        vec![
            OptionGroup { heading: locale.say(words::MINE), options: mine.map(titled).collect() },
            OptionGroup { heading: locale.say(words::BUILT_IN), options: built_in(false) },
            OptionGroup { heading: locale.say(words::FROM_PAPERS), options: built_in(true) },
        ]
    }

    fn pick(self, value: &str) {
        let (app, equipment, locale) = (self.app, self.equipment, self.app.now());
        let mut picks = app.desk(|desk| self.mine(desk));
        picks.extend(equipment.presets().iter().map(|preset| Pick::BuiltIn(preset.id)));
        let Some(pick) = picks.iter().find(|pick| value_of(pick) == value) else { return };
        app.edit_undoably(|desk| {
            let replaces = matches!(pick, Pick::BuiltIn(_)) && desk.loose(equipment) != *pick;
            let lost = desk.would_lose(equipment, locale).filter(|_| replaces);
            desk.pick(equipment, pick);
            Some(Notice::passing(locale.fill(words::REPLACED, &[&lost?])))
        });
    }

    fn create(self, name: &str, sheet: Sheet) {
        self.app.edit(|desk| desk.create(self.equipment, browser::new_id(), name, sheet));
        browser::focus(self.equipment.name().id());
    }

    fn delete(self) {
        let notice = Notice::lasting(self.app.now().fill(words::DELETED, &[&self.name()]));
        self.app.edit_undoably(|desk| {
            desk.delete(self.equipment);
            Some(notice)
        });
        browser::focus(self.equipment.selection().id());
    }
}
