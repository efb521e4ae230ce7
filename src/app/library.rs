//! The card that exports and imports the library.

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::browser;
use super::fields::button;
use super::notices::Notice;
use super::state::App;
use crate::form::Equipment;
use crate::formats::library::{Library, MOST_BYTES};
use crate::store::Imported;
use crate::text::{Locale, page};

pub fn card(app: App) -> AnyView {
    let counts = app.words(move |locale| {
        let [machines, tools] =
            Equipment::BOTH.map(|e| app.desk(|desk| desk.saved(e).len()).to_string());
        locale.fill(page::LIBRARY_COUNT, &[&machines, &tools])
    });
    let export = move || {
        browser::download(app, "library", "json", &app.desk(|desk| desk.library().write()));
    };
    let chooser = NodeRef::<Input>::new();
    let choose = move || chooser.get_untracked().iter().for_each(|input| input.click());
    let chosen = move |input: web_sys::HtmlInputElement| {
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(import(app, file));
        }
        // So that the same file can be chosen again.
        input.set_value("");
    };
    view! {
        <section class="card" aria-labelledby="library-title">
            <h2 id="library-title">{app.say(page::LIBRARY)}</h2>
            <p class="hint">{counts}</p>
            <div class="buttons">{button(app.say(page::EXPORT), export)} {button(app.say(page::IMPORT), choose)}</div>
            <input
                type="file"
                id="library-file"
                hidden
                node_ref=chooser
                on:change:target=move |event| chosen(event.target())
            />
        </section>
    }
    .into_any()
}

async fn import(app: App, file: web_sys::File) {
    let bytes = browser::read_file(&file, MOST_BYTES + 1).await;
    let locale = app.now();
    let library = match bytes {
        Some(bytes) => Library::read(&bytes).map_err(|refusal| refusal.message(locale)),
        None => Err(locale.say(page::FILE_UNREAD).into()),
    };
    app.notices.show(match library {
        Ok(library) => {
            let mut imported = Imported::default();
            let undo = app.edit(|desk| {
                desk.undoably(|desk| imported = desk.import(library, &mut browser::new_id))
            });
            Notice::passing(summary(&imported, locale)).with_undo(undo)
        }
        Err(cause) => Notice::lasting(locale.fill(page::NOT_IMPORTED, &[&cause])),
    });
}

fn summary(imported: &Imported, locale: Locale) -> String {
    let counts = locale
        .fill(page::IMPORTED, &[&imported.added.to_string(), &imported.already_here.to_string()]);
    match imported.renamed.as_slice() {
        [] => counts,
        names => format!("{counts} {}", locale.fill(page::IMPORTED_RENAMED, &[&names.join(", ")])),
    }
}
