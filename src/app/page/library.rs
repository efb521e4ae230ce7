//! Exporting and importing the library, and restoring a backup.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::backup::BackupButton;
use super::links;
use crate::app::browser::{self, files};
use crate::app::controls::{Button, FileButton, Hint};
use crate::app::state::{App, Notice};
use crate::app::words;
use crate::kit::form::{Equipment, Home};
use crate::store::backup::{self, Backup};
use crate::store::library_file::{Library, Refusal};
use crate::store::{Imported, settings};
use crate::text::{Locale, Text};

#[component]
pub fn LibraryFiles() -> impl IntoView {
    let app = App::get();
    let counts = app.words(move |locale| {
        let count = |machines: bool| {
            let kinds = Equipment::ALL.into_iter().filter(|kind| kind.is_machine() == machines);
            kinds.map(|kind| app.desk(|desk| desk.saved(kind).len())).sum::<usize>().to_string()
        };
        locale.fill(words::LIBRARY_COUNT, &[&count(true), &count(false)])
    });
    let export =
        move || _ = app.download("library", "json", app.desk(|desk| desk.library().write()));
    let on_file = Callback::new(move |file| {
        read_file(app, file, backup::MOST_BYTES, words::NOT_IMPORTED, move |bytes| {
            if let Err(refusal) = import(app, &bytes) {
                app.warn(words::NOT_IMPORTED, &[&refusal.message(app.now())]);
            }
        })
    });
    view! {
        <p class="hint">{counts}</p>
        <div class="buttons">
            <Button label=app.say(words::EXPORT) on_click=export />
            <FileButton label=words::IMPORT_LIBRARY on_file />
        </div>
        <Hint text=words::BACKUP_HINT />
        <div class="buttons">
            <BackupButton />
            <FileButton label=words::RESTORE on_file />
        </div>
    }
}

/// Gives `take` the bytes of a file of at most `most`, or tells the user why not, in the phrase `refused`.
pub fn read_file(
    app: App,
    file: File,
    most: usize,
    refused: Text,
    take: impl FnOnce(Vec<u8>) + 'static,
) {
    if file.size() > most as f64 {
        return app.warn(refused, &[&Refusal::TooLarge(most).message(app.now())]);
    }
    spawn_local(async move {
        match files::read(&file).await {
            Some(bytes) => untrack(|| take(bytes)),
            None => app.warn(refused, &[app.now().say(words::FILE_UNREAD)]),
        }
    });
}

/// Either button takes either kind of file.
fn import(app: App, bytes: &[u8]) -> Result<(), Refusal> {
    let locale = app.now();
    if let Some(backup) = Backup::read(bytes)? {
        links::leave(app);
        app.edit_undoably(|desk| {
            let imported = desk.restore(&backup, &mut browser::new_id);
            // In the language that has just been restored.
            let locale = settings::locale(
                desk.sheet(Home::Settings),
                desk.sheet(Home::Job),
                locale.language,
            );
            Some(Notice::passing(locale.fill(words::RESTORED, &[&summary(&imported, locale)])))
        });
    } else {
        let library = Library::read(bytes)?;
        app.edit_undoably(|desk| {
            Some(Notice::passing(summary(&desk.import(&library, &mut browser::new_id), locale)))
        });
    }
    Ok(())
}

fn summary(imported: &Imported, locale: Locale) -> String {
    let [added, already_here] =
        [imported.added, imported.already_here].map(|count| count.to_string());
    let counts = locale.fill(words::LIBRARY_IMPORTED, &[&added, &already_here]);
    match imported.renamed.as_slice() {
        [] => counts,
        names => format!("{counts} {}", locale.fill(words::IMPORTED_RENAMED, &[&names.join(", ")])),
    }
}
