//! The card that keeps and shares jobs, and the opening of links.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::fields::{self, button, icon_button};
use super::files::file_button;
use super::notices::Notice;
use super::state::App;
use super::{browser, library};
use crate::calculators::Calculator;
use crate::form::task;
use crate::formats::library::{MOST_BYTES, Refusal};
use crate::formats::saved_job::SavedJob;
use crate::text::{jobs as text, page};

fn current(app: App) -> SavedJob {
    untrack(|| app.desk(|desk| app.calculator.get().save(desk)))
}

fn checked(
    app: App,
    saved: Result<SavedJob, Refusal>,
) -> Result<(&'static Calculator, SavedJob), String> {
    saved
        .and_then(|saved| Ok((Calculator::of(&saved)?, saved)))
        .map_err(|why| why.message(app.now()))
}

fn refuse(app: App, why: &str) {
    app.notices.show(Notice::lasting(app.now().fill(text::NOT_OPENED, &[why])));
}

/// The user asked for it, so it takes the place of their job.
fn open(app: App, saved: Result<(&'static Calculator, SavedJob), String>) {
    match saved {
        Ok((calculator, saved)) => {
            leave(app);
            let notice = Notice::passing(app.now().say(text::OPENED));
            app.edit_undoably(notice, |desk| calculator.open(saved, desk));
            browser::go_to(calculator.id);
        }
        Err(why) => refuse(app, &why),
    }
}

fn leave(app: App) {
    if app.keeper.read_untracked().is_visiting() {
        app.notices.clear();
        app.keeper.write().leave();
        browser::rename_address(app.calculator.get_untracked().id);
    }
}

/// Opens the job in the address, if there is one, now and whenever the address changes.
pub fn follow_links(app: App) {
    let last = StoredValue::new(String::new());
    let follow = move || {
        let fragment = browser::fragment();
        let Some(saved) = SavedJob::from_fragment(&fragment) else { return };
        // Going back to the link keeps what was changed since.
        if app.keeper.read_untracked().is_visiting() && *last.read_value() == fragment {
            return;
        }
        match checked(app, saved) {
            Ok((calculator, saved)) => {
                app.notices.clear();
                app.keeper.write().visit(|desk| calculator.open(saved, desk));
                last.set_value(fragment);
            }
            Err(why) => refuse(app, &why),
        }
    };
    follow();
    window_event_listener(leptos::ev::hashchange, move |_| follow());
}

pub fn banner(app: App) -> AnyView {
    let visiting = Memo::new(move |_| app.keeper.read().is_visiting());
    let adopt = move || {
        let undo = app.keeper.write().adopt();
        browser::rename_address(app.calculator.get_untracked().id);
        app.notices.clear();
        app.notices.show(Notice::passing(app.now().say(text::OPENED)).with_undo(undo));
    };
    let banner = move || {
        view! {
            <div class="banner" role="status">
                <span>{app.say(text::VISITING)}</span>
                {button(app.say(text::ADOPT), adopt)}
                {button(app.say(text::LEAVE), move || leave(app))}
            </div>
        }
    };
    (move || visiting.get().then(banner)).into_any()
}

pub fn card(app: App) -> AnyView {
    let uncopied = RwSignal::new(None::<String>);
    Effect::new(move || {
        let _ = (app.calculator.get(), app.draft.read().job.0.len());
        if uncopied.read_untracked().is_some() {
            uncopied.set(None);
        }
    });
    let copy_link = move || {
        let Some(fragment) = current(app).to_fragment() else {
            return app.notices.show(Notice::lasting(app.now().say(text::TOO_LARGE_FOR_A_LINK)));
        };
        let link = browser::address_with(&fragment);
        spawn_local(async move {
            if browser::copy(&link).await {
                app.notices.show(Notice::passing(app.now().say(text::LINK_COPIED)));
            } else {
                uncopied.set(Some(link));
            }
        });
    };
    let by_hand = move |link: String| {
        view! { <label class="stack">{app.say(text::COPY_BY_HAND)}<input type="text" readonly value=link /></label> }
    };
    let save = move || {
        let job = current(app);
        let name = job.job.word(task::NAME.key).split(|c: char| !c.is_alphanumeric());
        let words = Vec::from_iter(name.filter(|word| !word.is_empty()).take(8));
        let stem = if words.is_empty() { job.calculator.clone() } else { words.join("-") };
        browser::download(app, &stem, "json", &format!("{:#}\n", job.to_json()));
    };
    let opened = move |bytes| {
        open(
            app,
            library::bytes_of(app, bytes).and_then(|bytes| checked(app, SavedJob::read(&bytes))),
        );
    };
    view! {
        <section class="card jobs" aria-labelledby="jobs-title">
            <h2 id="jobs-title">{app.say(text::TITLE)}</h2>
            <div class="fields">{fields::field_view(app, &task::NAME)}</div>
            <div class="buttons">
                {button(app.say(text::COPY_LINK), copy_link)}
                {button(app.say(text::KEEP), move || keep(app))}
                {button(app.say(text::SAVE), save)}
                {file_button(app, text::OPEN, MOST_BYTES, Arc::new(opened))}
            </div>
            {move || uncopied.get().map(by_hand)}
            {kept(app)}
        </section>
    }
    .into_any()
}

fn keep(app: App) {
    let job = current(app);
    let name = job.job.word(task::NAME.key).trim();
    if name.is_empty() {
        browser::focus(fields::id(&task::NAME));
        return app.notices.show(Notice::passing(app.now().say(text::NEEDS_NAME)));
    }
    let (mut kept, is_own) = ((String::new(), false), !app.keeper.read_untracked().is_visiting());
    let undo = app
        .edit(|desk| desk.undoably(|desk| kept = desk.keep_job(browser::new_id(), &job, is_own)));
    let said = app.now().fill(if kept.1 { page::REPLACED } else { text::KEPT }, &[&kept.0]);
    app.notices.show(Notice::passing(said).with_undo(undo));
}

fn kept(app: App) -> AnyView {
    let jobs = Memo::new(move |_| app.desk(|desk| desk.kept_jobs()));
    let item = move |(name, id): (String, String)| {
        let ((own, shown), label) = ((id.clone(), name.clone()), name.clone());
        let reopen = move || {
            let saved = untrack(|| app.desk(|desk| desk.kept_job(&own)));
            open(app, checked(app, saved.ok_or(Refusal::NotAJob)));
        };
        let delete = move || {
            let notice = Notice::passing(app.now().fill(page::DELETED, &[&name]));
            app.edit_undoably(notice, |desk| desk.delete_job(&id));
            browser::focus(fields::id(&task::NAME));
        };
        let label = app.words(move |locale| locale.fill(text::DELETE, &[&label]));
        view! { <li>{button(shown.into(), reopen)}{icon_button("×", label, delete)}</li> }
    };
    let list = move || {
        let jobs = jobs.get();
        (!jobs.is_empty()).then(|| {
            view! { <h3>{app.say(text::KEPT_JOBS)}</h3><ul>{jobs.into_iter().map(item).collect_view()}</ul> }
        })
    };
    list.into_any()
}
