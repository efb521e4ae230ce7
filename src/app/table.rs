//! A table of an answer, with copy and download.

use super::controls::{button, icon_button};
use super::dom::{View, Words, el};
use super::state::App;
use super::watch::Watch;
use super::{browser, words};
use crate::kit::report::Table;
use crate::kit::report::export::{csv, for_pasting, html};
use crate::text::Locale;

/// More rows than this would slow typing down.
const MOST_SHOWN: usize = 300;

/// The report's table at `index`, or else its appendix.
pub fn view(app: App, index: Option<usize>) -> View {
    let of_table = move |write: fn(&Table, Locale) -> String| -> Words {
        app.words(move |locale| {
            let report = &app.outcome().report;
            let table = index.map_or(report.appendix.as_ref(), |index| report.tables.get(index));
            table.map(|table| write(table, locale)).unwrap_or_default()
        })
    };
    let (name, title) =
        (of_table(|table, _| table.name.into()), of_table(|table, _| table.title.clone()));
    let card = el("section card table").bind("data-name", name.clone());
    let download = move || {
        browser::download(
            app,
            &name(),
            "csv",
            &of_table(|table, locale| csv(table, locale.language))(),
        );
    };
    let copy = move || {
        let text = of_table(|table, locale| for_pasting(table, locale.language))();
        browser::copy(
            text,
            Box::new(move |copied| {
                app.tell(if copied { words::COPIED } else { words::NOT_COPIED }, &[])
            }),
        );
    };
    let download_name =
        of_table(|table, locale| locale.fill(words::DOWNLOAD_AS, &["CSV", &table.title]));
    let cut_short = of_table(|table, locale| match table.rows.len() {
        ..=MOST_SHOWN => String::new(),
        count => locale.fill(words::FIRST_ROWS, &[&MOST_SHOWN.to_string(), &count.to_string()]),
    });
    let content = el("div scrolls")
        .attr("tabindex", "0")
        .attr("role", "region")
        .bind("aria-label", title.clone());
    let rows = of_table(|table, locale| html(table, MOST_SHOWN, locale.language));
    Watch::of(&content).show(app, &content, Box::new(|| ()), Box::new(move |_| rows()));
    let header = el("header")
        .with(el("h2").words(title))
        .with(button(app.say(words::COPY), copy))
        .with(icon_button("CSV", download_name, download));
    card.with(header).with(content).with(el("p hint").words(cut_short))
}
