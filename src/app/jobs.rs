//! The card that keeps and shares jobs, and the opening of links.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;

use super::controls::{self, button, icon_button};
use super::dom::{self, View, el, group};
use super::files::file_button;
use super::state::App;
use super::{browser, fields, library, storage, words};
use crate::calculators::Calculator;
use crate::shop::cut;
use crate::store::Desk;
use crate::store::job_file::SavedJob;
use crate::store::library_file::{MOST_BYTES, Refusal};

pub fn current(app: App) -> SavedJob {
    app.desk(|desk| app.calculator().save(desk))
}

fn checked(
    app: App,
    saved: Result<SavedJob, Refusal>,
) -> Result<(&'static Calculator, SavedJob), String> {
    saved
        .and_then(|saved| Ok((Calculator::of(&saved)?, saved)))
        .map_err(|why| why.message(app.now()))
}

/// The user asked for it, so it takes the place of their job.
fn open(app: App, saved: Result<(&'static Calculator, SavedJob), String>) {
    match saved {
        Ok((calculator, saved)) => {
            leave(app);
            app.edit_undoably(&mut |desk| {
                calculator.open(saved.clone(), desk);
                Some(app.passing(words::OPENED, &[]))
            });
            browser::go_to(calculator.id);
        }
        Err(why) => app.warn(words::NOT_OPENED, &[&why]),
    }
}

fn is_visiting(app: App) -> bool {
    app.keeper.read().is_visiting()
}

fn leave(app: App) {
    if is_visiting(app) {
        app.notices.clear();
        storage::forget_crash();
        app.keeper.write().leave();
        browser::rename_address(app.calculator().id);
    }
}

/// Opens the job in the address, if there is one, now and whenever the address changes.
pub fn follow_links(app: App) {
    let last = RefCell::new(String::new());
    let follow = move || {
        let fragment = browser::fragment();
        let Some(saved) = SavedJob::from_fragment(&fragment) else { return };
        // Going back to the link keeps what was changed since.
        if is_visiting(app) && *last.borrow() == fragment {
            return;
        }
        match checked(app, saved) {
            Ok((calculator, saved)) => {
                app.notices.clear();
                app.keeper.write().visit(&mut |desk| calculator.open(saved.clone(), desk));
                last.replace(fragment);
            }
            Err(why) => app.warn(words::NOT_OPENED, &[&why]),
        }
    };
    // A job that stopped the page would stop it again, so it waits until the user asks for it.
    if storage::has_crashed() {
        app.keeper.write().visit(&mut Desk::start_afresh);
    }
    follow();
    dom::listen(&window(), "hashchange", Box::new(move |_| follow()));
}

pub fn banner(app: App) -> View {
    let adopt = move || {
        storage::forget_crash();
        let undo = app.keeper.write().adopt();
        browser::rename_address(app.calculator().id);
        app.notices.clear();
        app.notices.show(app.passing(words::OPENED, &[]).with_undo(undo, Default::default()));
    };
    let banner = move || {
        let is_rescued = storage::has_crashed() && !browser::fragment().contains('&');
        el("div banner")
            .attr("role", "status")
            .with(app.line("span", if is_rescued { words::SET_ASIDE } else { words::VISITING }))
            .with(button(app.say(words::ADOPT), adopt))
            .with(button(app.say(words::LEAVE), move || leave(app)))
    };
    group().when(move || is_visiting(app), banner)
}

/// The button that copies a link, and the place that shows one that could not be copied.
pub fn link(app: App) -> [View; 2] {
    let uncopied = RwSignal::new(String::new());
    dom::effect(Box::new(move || {
        app.outcome();
        uncopied.set(String::new());
    }));
    let copy = move || {
        let Some(fragment) = current(app).to_fragment() else {
            return app.warn(words::TOO_LARGE_FOR_A_LINK, &[]);
        };
        let link = browser::address_with(&fragment);
        let done = {
            let link = link.clone();
            move |copied| {
                if copied { app.tell(words::LINK_COPIED, &[]) } else { uncopied.set(link) }
            }
        };
        browser::copy(link, Box::new(done));
    };
    let by_hand = move || {
        let input = el("input")
            .attr("type", "text")
            .attr("readonly", "true")
            .attr("value", &uncopied.get());
        app.line("label stack", words::COPY_BY_HAND).with(input)
    };
    [
        button(app.say(words::COPY_LINK), copy),
        group().keyed(Rc::new(move || uncopied.get()), by_hand),
    ]
}

pub fn card(app: App) -> View {
    let save = move || {
        let job = current(app);
        let name = job.job.word(cut::NAME.key).split(|c: char| !c.is_alphanumeric());
        let words = Vec::from_iter(name.filter(|word| !word.is_empty()).take(8));
        let stem = if words.is_empty() { job.calculator.clone() } else { words.join("-") };
        browser::download(app, &stem, "json", &job.to_file());
    };
    let opened = move |bytes| {
        open(
            app,
            library::bytes_of(app, bytes).and_then(|bytes| checked(app, SavedJob::read(&bytes))),
        );
    };
    let [copy_link, uncopied] = link(app);
    let buttons = el("div buttons")
        .with(copy_link)
        .with(button(app.say(words::KEEP), move || keep(app)))
        .with(button(app.say(words::SAVE), save))
        .with(file_button(app, words::OPEN, MOST_BYTES, Rc::new(opened)));
    let list = move || {
        let jobs = app.desk(|desk| desk.kept_jobs());
        jobs.iter().map(|(name, id)| format!("{id} {name}\n")).collect()
    };
    controls::card(app, "jobs", words::TITLE)
        .with(el("div fields").with(fields::field_view(app, &cut::NAME)))
        .with(buttons)
        .with(uncopied)
        .keyed(Rc::new(list), move || kept(app))
}

fn keep(app: App) {
    let (job, is_own) = (current(app), !is_visiting(app));
    if job.job.word(cut::NAME.key).trim().is_empty() {
        browser::focus(fields::id(&cut::NAME));
        return app.tell(words::NEEDS_NAME, &[]);
    }
    app.edit_undoably(&mut |desk| {
        let (name, replaced) = desk.keep_job(browser::new_id(), &job, is_own);
        Some(app.passing(if replaced { words::REPLACED } else { words::KEPT }, &[&name]))
    });
}

fn kept(app: App) -> View {
    let item = move |(name, id): (String, String)| {
        let (own, shown) = (id.clone(), name.clone());
        let reopen = move || {
            open(app, checked(app, app.desk(|desk| desk.kept_job(&own)).ok_or(Refusal::NotAJob)))
        };
        let item = el("li").with(button(dom::fixed(&name), reopen));
        let delete = move || {
            app.edit_undoably(&mut |desk| {
                desk.delete_job(&id);
                Some(app.passing(words::DELETED, &[&name]))
            });
            browser::focus(fields::id(&cut::NAME));
        };
        item.with(icon_button(
            "×",
            app.words(move |locale| locale.fill(words::JOB_DELETE, &[&shown])),
            delete,
        ))
    };
    let jobs = app.desk(|desk| desk.kept_jobs());
    group().with(app.line("h3", words::KEPT_JOBS)).with(el("ul").all(jobs.into_iter().map(item)))
}
