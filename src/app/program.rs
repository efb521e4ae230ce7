//! The card that exports a lathe program and prints the setup sheet.

use std::rc::Rc;

use super::browser;
use super::controls::{self, button};
use super::dom::{View, el, group};
use super::notices::Notice;
use super::state::App;
use crate::form::Equipment;
use crate::text::{contour as text, page};

fn download(app: App) {
    let name = |equipment| app.desk(|desk| desk.title_in_use(equipment, app.now()));
    let names = vec![name(Equipment::Machine), name(Equipment::Tool)];
    // A stale answer is not what the inputs say, and must not reach a machine or a printer.
    match app.settled().solved().map(|solved| solved.program(names, app.now())) {
        None => app.tell(page::CORRECT_FIRST, &[]),
        Some(Ok(file)) if browser::download(app, "program", file.extension, &file.text) => {
            app.notices.show(Notice::lasting(file.about));
        }
        Some(Ok(_)) => {}
        Some(Err(why)) => app.notices.show(Notice::lasting(why)),
    }
}

pub fn card(app: App) -> View {
    let print = move || match app.settled().solved() {
        Some(_) => browser::print("setup-sheet"),
        None => app.tell(page::CORRECT_FIRST, &[]),
    };
    let card =
        move || {
            let buttons = el("div buttons")
                .with(button(app.say(text::DOWNLOAD_PROGRAM), move || download(app)))
                .with(button(app.say(text::PRINT_SHEET), print));
            controls::card(app, "program", text::PROGRAM_TITLE)
                .with(el("ul notes").html(Rc::new(move || {
                    controls::notes(app.outcome().report.program.as_slice())
                })))
                .with(buttons)
        };
    group().when(move || app.outcome().report.program.is_some(), card)
}
