//! The tabs of a user's own program: its cut, its retuned text, and what its tools are.

use std::collections::HashSet;

use leptos::prelude::*;

use super::backplot::Backplot;
use super::blocks::Blocks;
use super::playing::Playing;
use super::tab_content::{OpenTab, TabContent};
use super::traces::Traces;
use crate::app::controls::{Button, OptionGroup, Select};
use crate::app::state::App;
use crate::calculators::own_program::{fields as form, words};
use crate::formats::gcode;
use crate::kit::form::{Entry, Equipment, Field, Home, Sheet};
use crate::kit::report::TabKind;
use crate::kit::report::listing::Station;

/// Faults that have a button.
const FIRST_FAULTS: usize = 4;

#[component]
pub fn Cut(tab: OpenTab) -> impl IntoView {
    let app = App::get();
    let listing = Memo::new(move |_| tab.read(|tab| tab.listing().cloned()).unwrap_or_default());
    let playing = Playing::new(listing);
    let faults = move || {
        let mut lines = Vec::from_iter(listing.read().faults.iter().flatten().copied());
        let mut seen = HashSet::new();
        lines.retain(|&line| seen.insert(line));
        let button = |line: usize| {
            let label = app
                .words(move |locale| locale.fill(words::LINE_NUMBER, &[&(line + 1).to_string()]));
            view! { <Button class="fault" label on_click=move || playing.pick(line) /> }
        };
        lines.into_iter().take(FIRST_FAULTS).map(button).collect_view()
    };
    view! {
        <div class="program">
            <Backplot playing>
                <Traces playing />
            </Backplot>
            <div class="text">
                <div class="buttons">{faults}</div>
                <Blocks playing />
            </div>
        </div>
        <TabContent tab />
    }
}

#[component]
pub fn Retuned(tab: OpenTab) -> impl IntoView {
    let app = App::get();
    let file = move || {
        tab.read(|tab| if let TabKind::Retuned(file) = &tab.kind { file.clone() } else { None })
    };
    let download = move || {
        if let Some(file) = file().filter(|_| tab.answers.may_be_used(app)) {
            let is_8_bit = app.sheet(form::IS_8_BIT, |job| form::IS_8_BIT.is_set(job));
            app.download("retuned", &file.extension, gcode::bytes_of(&file.text, is_8_bit));
        }
    };
    view! {
        <Show when=move || file().is_some()>
            <div class="buttons">
                <Button class="primary" label=app.say(words::DOWNLOAD) on_click=download />
            </div>
        </Show>
        <TabContent tab />
    }
}

#[component]
pub fn Stations(tab: OpenTab) -> impl IntoView {
    let stations = Memo::new(move |_| {
        tab.read(
            |tab| if let TabKind::Stations(own) = &tab.kind { own.clone() } else { Vec::new() },
        )
    });
    view! {
        <TabContent tab />
        <For each=move || Vec::from_iter(stations.read().iter().map(|own| own.number)) key=|number| *number let:number>
            <StationInputs number station=Signal::derive(move || stations.read().iter().find(|own| own.number == number).cloned()) />
        </For>
    }
}

#[component]
fn StationInputs(number: u32, station: Signal<Option<Station>>) -> impl IntoView {
    let app = App::get();
    let row = Memo::new(move |_| {
        app.sheet(form::TOOLS, |job| form::row(job, number).cloned().unwrap_or_default())
    });
    let set = move |column: &Field, entry: Entry| {
        app.edit(|desk| form::describe(desk.sheet_mut(Home::Job), number, column, entry))
    };
    let id = move |column: &Field| format!("station-{number}-{}", column.key);
    let kinds = Signal::derive(move || {
        let (locale, is_guessed) = (app.locale.get(), form::KIND.chosen(&row.read()) == "guess");
        let guess = station
            .get()
            .filter(|_| is_guessed)
            .map(|own| locale.fill(words::GUESSED, &[&own.kind]));
        let name = |value, label| {
            guess.clone().filter(|_| value == "guess").unwrap_or_else(|| locale.say(label).into())
        };
        OptionGroup::only(
            form::KIND.options().iter().map(|&(value, label)| (value.into(), name(value, label))),
        )
    });
    let tools = Signal::derive(move || {
        let option = |tool: &Sheet| {
            (
                serde_json::to_string(tool).unwrap_or_default(),
                tool.word(Equipment::Tool.name().key).to_owned(),
            )
        };
        let mut options = vec![(String::new(), app.locale.get().say(words::IN_USE).to_owned())];
        options.extend(app.desk(|desk| {
            Vec::from_iter(desk.saved(Equipment::Tool).into_iter().map(|own| option(own.1)))
        }));
        let copy = form::tool_of(&row.read())
            .map(|tool| option(&tool))
            .filter(|own| !options.contains(own));
        OptionGroup::only(options.into_iter().chain(copy))
    });
    view! {
        <fieldset class="station">
            <legend>{format!("T{number}")}</legend>
            <div>
                <label for=id(&form::KIND)>{app.say(words::KIND)}</label>
                <Select
                    id=id(&form::KIND)
                    groups=kinds
                    chosen=Signal::derive(move || form::KIND.chosen(&row.read()).to_owned())
                    on_change=Callback::new(move |value: String| set(&form::KIND, Entry::word(&value)))
                />
            </div>
            <div>
                <label for=id(&form::SIZE)>{move || station.get().map(|own| own.size_name)}</label>
                <input
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    id=id(&form::SIZE)
                    placeholder=move || station.get().map(|own| own.size)
                    prop:value=move || form::SIZE.text(&row.read(), app.locale.get())
                    on:input:target=move |event| set(&form::SIZE, form::SIZE.entry(&event.target().value(), app.now()))
                />
            </div>
            <div>
                <label for=id(&form::TOOL)>{app.say(words::LAWS)}</label>
                <Select
                    id=id(&form::TOOL)
                    groups=tools
                    chosen=Signal::derive(move || row.read().word(form::TOOL.key).to_owned())
                    on_change=Callback::new(move |value: String| set(&form::TOOL, Entry::word(&value)))
                />
            </div>
        </fieldset>
    }
}
