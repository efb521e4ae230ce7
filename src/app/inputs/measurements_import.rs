//! Importing or pasting a table of measurements.

use leptos::prelude::*;

use super::source::SourcePicker;
use crate::app::background::{Background, Failure};
use crate::app::controls::Fold;
use crate::app::state::App;
use crate::app::words;
use crate::kit::form::Home;
use crate::worker::{Reply, Request};

#[component]
pub fn MeasurementsImport() -> impl IntoView {
    let (app, reading, refusal) = (App::get(), Background::new(), RwSignal::new(None));
    let take = move |reply| match reply {
        Ok(Reply::Measurements(Ok(table))) => {
            let notice = app.passing(words::MEASUREMENTS_IMPORTED, &[&table.rows().to_string()]);
            app.edit_undoably(|desk| {
                table.put_into(desk.sheet_mut(Home::Job));
                Some(notice.continuing())
            });
        }
        Ok(Reply::Measurements(Err(why))) => refusal.set(Some(why)),
        other => refusal.set(Some(Failure::of(other).message(app.now()))),
    };
    let on_source = Callback::new(move |file| {
        reading.start(Request::Measurements(app.now()), Some(file), take)
    });
    view! {
        <Fold title=words::IMPORT_MEASUREMENTS>
            <SourcePicker reading on_source refusal />
        </Fold>
    }
}
