//! The card of the machine or the tool: which one is in use, and its fields.

use std::rc::Rc;

use super::controls::{button, fold, option, select};
use super::dom::{View, el, flag, group};
use super::fields::{self, field_view};
use super::notices::Notice;
use super::state::App;
use super::{browser, words};
use crate::calculators::fit;
use crate::kit::form::{Equipment, Home, Sheet};
use crate::shop::{catalogued, tool};
use crate::store::{Desk, Pick};
use crate::text::{Locale, escaped};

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

pub fn card(app: App, equipment: Equipment) -> View {
    let (card, id) = (Card { app, equipment }, fields::id(equipment.selection()));
    let title = format!("{id}-title");
    let label = app.line("label", equipment.about().title).attr("id", &title).attr("for", &id);
    let picker = select(
        app.words(move |locale| app.desk(|desk| card.options(desk, locale))),
        Rc::new(move || value_of(&card.picked())),
    );
    el("section card")
        .attr("aria-labelledby", &title)
        .with(el("h2").with(label))
        .with(
            picker
                .attr("id", &id)
                .bind("disabled", Rc::new(move || flag(card.is_locked())))
                .on_value("change", move |value| card.pick(&value)),
        )
        .with(if app.embedded { card.of_supplier() } else { card.of_library() })
}

impl Card {
    /// A supplier's tool is shown and cannot be edited.
    fn of_supplier(self) -> View {
        let Self { app, equipment } = self;
        let offered = move || matches!(self.picked(), Pick::Saved(_));
        let lines = app.words(move |locale| {
            let lines =
                app.desk(|desk| equipment.in_words(desk.sheet(Home::Of(equipment)), locale));
            lines.iter().map(|line| format!("<li>{}</li>", escaped(line))).collect()
        });
        group()
            .when(offered, move || {
                fold(app, "", words::TOOL_DATA).with(el("ul notes").html(lines.clone()))
            })
            .when(move || !offered(), move || fields::groups(app, equipment.groups()))
    }

    fn is_locked(self) -> bool {
        !self.equipment.is_machine() && self.app.is_locked()
    }

    fn of_library(self) -> View {
        let Self { app, equipment } = self;
        let saved = move || matches!(self.picked(), Pick::Saved(_));
        let catalogued = move || {
            equipment == Equipment::Tool
                && catalogued::material(&app.outcome().draft.tool).is_some()
        };
        let copy_label = app.words(move |locale| {
            locale.say(if saved() { words::DUPLICATE } else { words::SAVE_AS_MINE }).into()
        });
        let new = move || self.create(app.now().say(equipment.about().new_name), equipment.blank());
        let buttons = el("div buttons")
            .with(button(app.say(words::NEW), new))
            .with(button(copy_label, move || self.copy()))
            .when(saved, move || button(app.say(words::DELETE), move || self.delete()));
        let naming = move || {
            group()
                .with(el("div fields").with(field_view(app, equipment.name())))
                .with(app.line("p hint", words::EDITS_SAVED))
        };
        group()
            .with(buttons)
            .when(saved, naming)
            .with(fields::groups(app, equipment.groups()))
            .when(catalogued, move || {
                button(app.say(words::EDITABLE_COPY), move || self.write_out())
            })
    }

    fn picked(self) -> Pick {
        self.app.desk(|desk| desk.picked(self.equipment))
    }

    /// The library's entries, and the job's own if it was changed.
    fn mine(self, desk: &Desk) -> Vec<Pick> {
        let saved = desk.saved(self.equipment);
        let mut mine = Vec::from_iter(saved.iter().map(|(id, _)| Pick::Saved((*id).into())));
        mine.extend(Some(desk.loose(self.equipment)).filter(|loose| *loose == Pick::Changed));
        mine
    }

    fn options(self, desk: &Desk, locale: Locale) -> String {
        if self.app.embedded && !desk.saved(self.equipment).is_empty() {
            // Others beside them could be taken for the supplier's.
            let offered = |(id, sheet): (&str, &Sheet)| {
                option(&value_of(&Pick::Saved(id.into())), sheet.word(self.equipment.name().key))
            };
            return desk.saved(self.equipment).into_iter().map(offered).collect();
        }
        let (mut mine, mut built_in) = (String::new(), String::new());
        for pick in self.mine(desk) {
            mine += &option(&value_of(&pick), &desk.title(self.equipment, &pick, locale));
        }
        for preset in self.equipment.presets() {
            built_in += &option(&value_of(&Pick::BuiltIn(preset.id)), locale.say(preset.name));
        }
        let group = |label, options: String| match options.as_str() {
            "" => options,
            _ => format!("<optgroup label=\"{}\">{options}</optgroup>", locale.say(label)),
        };
        group(words::MINE, mine) + &group(words::BUILT_IN, built_in)
    }

    fn pick(self, value: &str) {
        let Self { app, equipment } = self;
        let mut picks = app.desk(|desk| self.mine(desk));
        picks.extend(equipment.presets().iter().map(|preset| Pick::BuiltIn(preset.id)));
        let Some(pick) = picks.iter().find(|pick| value_of(pick) == value) else { return };
        app.edit_undoably(&mut |desk| {
            let replaces = matches!(pick, Pick::BuiltIn(_)) && desk.loose(equipment) != *pick;
            let lost = desk.would_lose(equipment, app.now()).filter(|_| replaces);
            desk.pick(equipment, pick);
            Some(app.passing(words::REPLACED, &[&lost?]))
        });
    }

    fn name(self) -> String {
        let (pick, locale) = (self.picked(), self.app.now());
        self.app.desk(|desk| desk.name(self.equipment, &pick, locale))
    }

    fn create(self, name: &str, sheet: Sheet) {
        self.app
            .edit(&mut |desk| desk.create(self.equipment, browser::new_id(), name, sheet.clone()));
        browser::focus(fields::id(self.equipment.name()));
    }

    fn copy(self) {
        self.create(
            &self.name(),
            self.app.desk(|desk| desk.sheet(Home::Of(self.equipment)).clone()),
        );
    }

    fn write_out(self) {
        match tool::editable_copy(&self.app.outcome().draft) {
            Some(sheet) => self.create(&self.name(), sheet),
            None => self.app.tell(fit::words::NO_LAWS_YET, &[]),
        }
    }

    fn delete(self) {
        let notice = Notice::lasting(self.app.now().fill(words::DELETED, &[&self.name()]));
        self.app.edit_undoably(&mut |desk| {
            desk.delete(self.equipment);
            Some(notice.clone())
        });
        browser::focus(fields::id(self.equipment.selection()));
    }
}
