//! Keeping the job in the browser or in a file, and opening one.

use leptos::prelude::*;

use super::library::read_file;
use super::links::{self, CopyLink};
use crate::app::browser::{self, address};
use crate::app::controls::{Button, FileButton, IconButton};
use crate::app::inputs::FieldView;
use crate::app::state::{App, BUILDER, Notice};
use crate::app::words;
use crate::calculators::Calculator;
use crate::embed::builder;
use crate::shop::cut;
use crate::store::job_file::SavedJob;
use crate::store::library_file::{MOST_BYTES, Refusal};

/// Words of a job's name that go into its file's.
const NAME_IN_FILE: usize = 8;

#[component]
pub fn Jobs() -> impl IntoView {
    let app = App::get();
    let on_file = Callback::new(move |file| {
        read_file(app, file, MOST_BYTES, words::NOT_OPENED, move |bytes| {
            open(app, SavedJob::read(&bytes))
        });
    });
    let kept = Memo::new(move |_| app.desk(|desk| desk.kept_jobs()));
    view! {
        <div class="fields">
            <FieldView field=&cut::NAME />
        </div>
        <div class="buttons">
            <CopyLink />
            <Button label=app.say(words::KEEP) on_click=move || keep(app) />
            <Button label=app.say(words::SAVE) on_click=move || save(app) />
            <FileButton label=words::OPEN on_file />
        </div>
        <Show when=move || !kept.read().is_empty()>
            <h3>{app.say(words::KEPT_JOBS)}</h3>
            <ul class="jobs">
                <For each=move || kept.get() key=Clone::clone let((name, id))>
                    <KeptJob name id />
                </For>
            </ul>
        </Show>
        <a class="elsewhere" href=format!("#{BUILDER}")>{app.say(builder::words::INVITATION)}</a>
    }
}

#[component]
fn KeptJob(name: String, id: String) -> impl IntoView {
    let (app, name, id) = (App::get(), StoredValue::new(name), StoredValue::new(id));
    let reopen =
        move || open(app, app.desk(|desk| desk.kept_job(&id.read_value())).ok_or(Refusal::NotAJob));
    let delete = move || {
        let (id, notice) = (id.get_value(), app.passing(words::DELETED, &[&name.read_value()]));
        app.edit_undoably(|desk| {
            desk.delete_job(&id);
            Some(notice)
        });
        browser::focus(cut::NAME.id());
    };
    view! {
        <li>
            <Button label=name.get_value().into() on_click=reopen />
            <IconButton
                face="×"
                name=app
                    .words(move |locale| locale.fill(words::DELETE_NAMED, &[&name.read_value()]))
                on_click=delete
            />
        </li>
    }
}

/// The user asked for it, so it takes the place of their job.
fn open(app: App, saved: Result<SavedJob, Refusal>) {
    match saved.and_then(|saved| Ok((Calculator::of(&saved)?, saved))) {
        Ok((calculator, saved)) => {
            links::leave(app);
            let notice = app.passing(words::OPENED, &[]);
            app.edit_undoably(|desk| {
                calculator.open(saved, desk);
                Some(notice)
            });
            address::go_to(calculator.id);
        }
        Err(why) => app.warn(words::NOT_OPENED, &[&why.message(app.now())]),
    }
}

fn save(app: App) {
    let job = app.saved_job();
    let name = job.job.word(cut::NAME.key).split(|letter: char| !letter.is_alphanumeric());
    let words = Vec::from_iter(name.filter(|word| !word.is_empty()).take(NAME_IN_FILE));
    let stem = if words.is_empty() { job.calculator.clone() } else { words.join("-") };
    app.download(&stem, "json", job.to_file());
}

fn keep(app: App) {
    let (job, is_own, locale) = (app.saved_job(), !links::is_visiting(app), app.now());
    if job.job.word(cut::NAME.key).trim().is_empty() {
        browser::focus(cut::NAME.id());
        return app.tell(words::NEEDS_NAME, &[]);
    }
    app.edit_undoably(|desk| {
        let (name, replaced) = desk.keep_job(browser::new_id(), &job, is_own);
        Some(Notice::passing(
            locale.fill(if replaced { words::REPLACED } else { words::KEPT }, &[&name]),
        ))
    });
}
