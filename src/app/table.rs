//! A table of an answer, with copy and download.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::answer::class_of;
use super::browser;
use super::fields::{button, icon_button};
use super::notices::Notice;
use super::state::App;
use crate::formats::table::{csv, for_pasting};
use crate::report::{Cell, Column, Row, Table};
use crate::text::{Language, number, page};

/// More rows than this would slow typing down.
const MOST_SHOWN: usize = 300;

pub fn view(app: App, table: Memo<Option<Table>>) -> AnyView {
    let title = app
        .words(move |_| table.read().as_ref().map(|table| table.title.clone()).unwrap_or_default());
    let download = move || {
        if let Some(table) = &*table.read_untracked() {
            browser::download(app, table.name, "csv", &csv(table, app.now().language));
        }
    };
    let copy = move || {
        let Some(table) = table.get_untracked() else { return };
        spawn_local(async move {
            let copied = browser::copy(&for_pasting(&table, app.now().language)).await;
            let text = if copied { page::COPIED } else { page::NOT_COPIED };
            app.notices.show(Notice::passing(app.now().say(text)));
        });
    };
    let download_name =
        app.words(move |locale| locale.fill(page::DOWNLOAD_AS, &["CSV", &title.get()]));
    let cut_short =
        app.words(move |locale| match table.read().as_ref().map(|table| table.rows.len()) {
            Some(count) if count > MOST_SHOWN => {
                locale.fill(page::FIRST_ROWS, &[&MOST_SHOWN.to_string(), &count.to_string()])
            }
            _ => String::new(),
        });
    let content =
        move || table.read().as_ref().map(|table| content(table, app.locale.get().language));
    view! {
        <section class="card table" data-name=move || table.read().as_ref().map(|table| table.name)>
            <header>
                <h2>{title}</h2>
                {button(app.say(page::COPY), copy)}
                {icon_button("CSV", download_name, download)}
            </header>
            <div class="scrolls" tabindex="0" role="region" aria-label=title>{content}</div>
            {move || (!cut_short.read().is_empty()).then(|| view! { <p class="hint">{cut_short}</p> })}
        </section>
    }
    .into_any()
}

fn content(table: &Table, language: Language) -> impl IntoView + use<> {
    let class = |numeric| if numeric { "number" } else { "text" };
    let heading = |&Column { name, unit, numeric }: &Column| {
        view! { <th scope="col" class=class(numeric)>{name}" "<small>{unit}</small></th> }
    };
    let cell = |cell: &Cell| {
        let (class, text, bar) = match cell {
            Cell::Number(value) => ("number", number::significant(*value, 4, language), 0.0),
            Cell::Share(value) => (
                if *value > 100.001 { "number share over" } else { "number share" },
                number::significant(*value, 3, language),
                *value,
            ),
            Cell::Text(text) => ("text", text.clone(), 0.0),
        };
        view! { <td class=class style:background-size=(bar > 0.0).then(|| format!("{:.0}% 0.25rem", bar.min(100.0)))>{text}</td> }
    };
    let row = |row: &Row| view! { <tr class=class_of(row.tone)>{row.cells.iter().map(cell).collect_view()}</tr> };
    view! {
        <table>
            <thead><tr>{table.columns.iter().map(heading).collect_view()}</tr></thead>
            <tbody>{table.rows.iter().take(MOST_SHOWN).map(row).collect_view()}</tbody>
        </table>
    }
}
