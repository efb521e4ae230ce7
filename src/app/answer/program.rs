//! The tab that exports a lathe program and prints the setup sheet.

use leptos::prelude::*;

use super::tab_content::{OpenTab, TabContent};
use crate::app::background::{Background, Failure};
use crate::app::controls::{Busy, Button};
use crate::app::state::{Answers, App, Notice};
use crate::app::{browser, words};
use crate::kit::form::Equipment;
use crate::worker::{Asked, Reply, Request};

#[component]
pub fn Program(tab: OpenTab) -> impl IntoView {
    let (app, answers, writing) = (App::get(), Answers::get(), Background::new());
    // A program that is still being written is for inputs that no longer hold.
    Effect::new(move || answers.question.with(|_| writing.cancel()));

    let take = move |reply| {
        let said = match reply {
            Ok(Reply::Program(Ok(file)))
                if app.download("program", &file.extension, &file.text) =>
            {
                file.about
            }
            Ok(Reply::Program(Ok(_))) => return,
            Ok(Reply::Program(Err(why))) => why,
            other => Failure::of(other).message(app.now()),
        };
        app.notices.show(Notice::lasting(said));
    };
    let download = move || {
        if answers.may_be_used(app) {
            let locale = app.now();
            let name = |&equipment| app.desk(|desk| desk.title_in_use(equipment, locale));
            let names = Equipment::TURNING.iter().map(name).collect();
            writing.start(Request::Program(Asked::of(&answers.question.read()), names), None, take);
        }
    };
    let print = move || _ = answers.may_be_used(app).then(browser::print);
    view! {
        <div class="buttons">
            <Button class="primary" label=app.say(words::DOWNLOAD_PROGRAM) on_click=download />
            <Button label=app.say(words::PRINT_SHEET) on_click=print />
        </div>
        <Busy work=writing label=words::WORKING on_cancel=move || writing.cancel() />
        <TabContent tab />
    }
}
