//! The card that exports and imports the library.

use std::rc::Rc;

use super::controls::{self, button};
use super::dom::{View, el};
use super::files::file_button;
use super::notices::Notice;
use super::state::App;
use super::{browser, words};
use crate::formats::Trouble;
use crate::kit::form::Equipment;
use crate::store::Imported;
use crate::store::library_file::{Library, MOST_BYTES, Refusal};
use crate::text::Locale;

pub fn card(app: App) -> View {
    let counts = app.words(move |locale| {
        let count = |machines| {
            Equipment::ALL
                .into_iter()
                .filter(|e| e.is_machine() == machines)
                .map(|e| app.desk(|desk| desk.saved(e).len()))
                .sum::<usize>()
        };
        let [machines, tools] = [true, false].map(|machines| count(machines).to_string());
        locale.fill(words::LIBRARY_COUNT, &[&machines, &tools])
    });
    let export = move || {
        browser::download(app, "library", "json", &app.desk(|desk| desk.library().write()));
    };
    let buttons = el("div buttons").with(button(app.say(words::EXPORT), export)).with(file_button(
        app,
        words::PAGE_IMPORT,
        MOST_BYTES,
        Rc::new(move |bytes| import(app, bytes)),
    ));
    controls::card(app, "library", words::LIBRARY).with(el("p hint").words(counts)).with(buttons)
}

/// A chosen file's bytes, or why there are none.
pub fn bytes_of(app: App, bytes: Result<Vec<u8>, Trouble>) -> Result<Vec<u8>, String> {
    bytes.map_err(|trouble| match trouble {
        Trouble::TooLarge => Refusal::TooLarge.message(app.now()),
        _ => app.now().say(words::FILE_UNREAD).into(),
    })
}

fn import(app: App, bytes: Result<Vec<u8>, Trouble>) {
    let locale = app.now();
    let library = bytes_of(app, bytes)
        .and_then(|bytes| Library::read(&bytes).map_err(|refusal| refusal.message(locale)));
    match library {
        Ok(library) => app.edit_undoably(&mut |desk| {
            Some(Notice::passing(summary(&desk.import(&library, &mut browser::new_id), locale)))
        }),
        Err(cause) => app.warn(words::NOT_IMPORTED, &[&cause]),
    }
}

fn summary(imported: &Imported, locale: Locale) -> String {
    let counts = locale.fill(
        words::PAGE_IMPORTED,
        &[&imported.added.to_string(), &imported.already_here.to_string()],
    );
    match imported.renamed.as_slice() {
        [] => counts,
        names => format!("{counts} {}", locale.fill(words::IMPORTED_RENAMED, &[&names.join(", ")])),
    }
}
