//! Importing or pasting a table of measurements.

use std::sync::Arc;

use leptos::prelude::*;

use super::files::{self, Progress};
use super::notices::Notice;
use super::state::App;
use crate::form::Home;
use crate::form::measurements::{self, MOST_COLUMNS, MOST_ROWS};
use crate::formats::Trouble;
use crate::formats::grid::{Grid, GridReader};
use crate::text::{fit as text, import, page};

pub fn view(app: App) -> AnyView {
    let (progress, error) = (Progress::default(), RwSignal::new(String::new()));
    let take = move |grid: Grid| {
        let locale = app.now();
        if !(2..=MOST_COLUMNS).contains(&grid.headers.len()) || grid.rows().len() > MOST_ROWS {
            return Err(
                locale.fill(text::TOO_WIDE, &[&MOST_COLUMNS.to_string(), &MOST_ROWS.to_string()])
            );
        }
        let notice =
            Notice::passing(locale.fill(text::IMPORTED, &[&grid.rows().len().to_string()]));
        app.edit_undoably(notice, |desk| measurements::import(desk.sheet_mut(Home::Job), &grid));
        Ok(())
    };
    let open = move |bytes: Result<Vec<u8>, Trouble>| {
        leptos::task::spawn_local(async move {
            let read = async {
                let mut reader = GridReader::of_file(bytes?)?;
                let finished = progress.run(&mut || reader.advance(GridReader::STEP)).await?;
                finished.then(|| reader.finish()).transpose()
            };
            let taken = read
                .await
                .map_err(|trouble| import::describe(&trouble, app.now()))
                .and_then(|grid| grid.map_or(Ok(()), take));
            error.try_set(
                taken
                    .err()
                    .map(|why| app.now().fill(page::NOT_IMPORTED, &[&why]))
                    .unwrap_or_default(),
            );
        });
    };
    view! {
        <details>
            <summary>{app.say(text::IMPORT)}</summary>
            <div class="stack">
                {files::source_picker(app, progress, Arc::new(open))}
                <p class="error" role="status">{error}</p>
            </div>
        </details>
    }
    .into_any()
}
