//! Importing or pasting a table of measurements.

use std::rc::Rc;

use leptos::prelude::*;

use super::controls::fold;
use super::dom::{View, el};
use super::files::{self, Progress};
use super::state::App;
use super::{browser, words};
use crate::calculators::fit;
use crate::formats::Trouble;
use crate::formats::grid::{Grid, GridReader};
use crate::kit::form::Home;

pub fn view(app: App) -> View {
    let (progress, error) = (Progress::default(), RwSignal::new(String::new()));
    let take = move |grid: Grid| {
        let read = fit::import::read(&grid, app.now())?;
        app.edit_undoably(&mut |desk| {
            read.put_into(desk.sheet_mut(Home::Job));
            Some(app.passing(words::IMPORTED, &[&read.rows().to_string()]).continuing())
        });
        Ok(())
    };
    let open = move |bytes: Result<Vec<u8>, Trouble>| {
        browser::spawn(Box::pin(async move {
            let read = async {
                let mut reader = GridReader::of_file(bytes?)?;
                let finished = progress.run(&mut || reader.advance(GridReader::STEP)).await?;
                finished.then(|| reader.finish()).transpose()
            };
            let taken = read
                .await
                .map_err(|trouble| crate::formats::describe(&trouble, app.now()))
                .and_then(|grid| grid.map_or(Ok(()), take));
            error.try_set(
                taken
                    .err()
                    .map(|why| app.now().fill(words::NOT_IMPORTED, &[&why]))
                    .unwrap_or_default(),
            );
        }));
    };
    let stack = el("div stack")
        .with(files::source_picker(app, progress, Rc::new(open)))
        .with(el("p error").attr("role", "status").words(Rc::new(move || error.get())));
    fold(app, "", words::IMPORT).with(stack)
}
