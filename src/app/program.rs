//! The card that exports a lathe program and prints the setup sheet.

use leptos::prelude::*;

use super::answer::class_of;
use super::browser;
use super::fields::button;
use super::notices::Notice;
use super::state::App;
use crate::form::Equipment;
use crate::text::{contour as text, page};

pub fn card(app: App) -> AnyView {
    let note = Memo::new(move |_| app.report.read().program.clone());
    // A stale answer is not what the inputs say, and must not reach a machine or a printer.
    let current = move || {
        let solved = app.current();
        if solved.is_none() {
            app.notices.show(Notice::passing(app.now().say(page::CORRECT_FIRST)));
        }
        solved
    };
    let download = move || {
        let names = [Equipment::Machine, Equipment::Tool].map(|equipment| {
            app.desk(|desk| desk.title(equipment, &desk.picked(equipment), app.now()))
        });
        match current().map(|solved| solved.program(names.into(), app.now())) {
            Some(Ok(file)) if browser::download(app, "program", file.extension, &file.text) => {
                app.notices.show(Notice::lasting(file.about))
            }
            Some(Err(why)) => app.notices.show(Notice::lasting(why)),
            _ => {}
        }
    };
    let print = move || current().iter().for_each(|_| browser::print("setup-sheet"));
    let present = Memo::new(move |_| note.read().is_some());
    let card = move || {
        view! {
            <section class="card program" aria-labelledby="program-title">
                <h2 id="program-title">{app.say(text::PROGRAM_TITLE)}</h2>
                <ul class="notes">{move || note.get().map(|note| view! { <li class=class_of(note.tone)>{note.text}</li> })}</ul>
                <div class="buttons">{button(app.say(text::DOWNLOAD_PROGRAM), download)}{button(app.say(text::PRINT_SHEET), print)}</div>
            </section>
        }
    };
    (move || present.get().then(card)).into_any()
}
