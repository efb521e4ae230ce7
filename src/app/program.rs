//! The card that exports a lathe program and prints the setup sheet.

use std::rc::Rc;

use super::controls::{self, button};
use super::dom::{View, el, group};
use super::notices::Notice;
use super::state::App;
use super::{browser, words};
use crate::calculators::fit;
use crate::kit::form::Equipment;

fn download(app: App) {
    let name = |equipment| app.desk(|desk| desk.title_in_use(equipment, app.now()));
    let names = vec![name(Equipment::Machine), name(Equipment::Tool)];
    // A stale answer is not what the inputs say, and must not reach a machine or a printer.
    match app.settled().solved().map(|solved| solved.solved.program(names, app.now())) {
        None => app.tell(fit::words::CORRECT_FIRST, &[]),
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
        None => app.tell(fit::words::CORRECT_FIRST, &[]),
    };
    let card =
        move || {
            let buttons = el("div buttons")
                .with(button(app.say(words::DOWNLOAD_PROGRAM), move || download(app)))
                .with(button(app.say(words::PRINT_SHEET), print));
            controls::card(app, "program", words::PROGRAM_TITLE)
                .with(el("ul notes").html(Rc::new(move || {
                    controls::notes(app.outcome().report.program.as_slice())
                })))
                .with(buttons)
        };
    group().when(move || app.outcome().report.program.is_some(), card)
}
