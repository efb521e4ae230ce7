//! Links that hold a job: making one, and visiting one without touching the user's own job.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::app::browser::{address, clipboard, storage};
use crate::app::controls::Button;
use crate::app::state::{Answers, App};
use crate::app::words;
use crate::calculators::Calculator;
use crate::store::Desk;
use crate::store::job_file::SavedJob;

pub fn is_visiting(app: App) -> bool {
    app.keeper.read().is_visiting()
}

/// Opens the job in the address, if there is one, now and whenever the address changes.
pub fn follow(app: App) {
    let last = StoredValue::new(String::new());
    let follow = move || {
        let fragment = address::fragment();
        let Some(saved) = SavedJob::from_fragment(&fragment) else { return };
        // Going back to the link keeps what was changed since.
        if is_visiting(app) && *last.read_value() == fragment {
            return;
        }
        match saved.and_then(|saved| Ok((Calculator::of(&saved)?, saved))) {
            Ok((calculator, saved)) => {
                app.notices.clear();
                app.keeper.write().visit(|desk| calculator.open(saved, desk));
                last.set_value(fragment);
            }
            Err(why) => app.warn(words::NOT_OPENED, &[&why.message(app.now())]),
        }
    };
    // A job that stopped the page would stop it again, so it waits until the user asks for it.
    if storage::CRASHED.is_set() {
        app.keeper.write().visit(Desk::start_afresh);
    }
    untrack(follow);
    window_event_listener(ev::hashchange, move |_| untrack(follow));
}

/// Brings the user's own job back.
pub fn leave(app: App) {
    if is_visiting(app) {
        app.notices.clear();
        storage::CRASHED.clear();
        app.keeper.write().leave();
        address::rename(app.calculator.get().id);
    }
}

/// Makes the visiting job the user's own.
pub fn adopt(app: App) {
    storage::CRASHED.clear();
    let undo = app.keeper.write().adopt();
    address::rename(app.calculator.get().id);
    app.notices.clear();
    app.notices.show(app.passing(words::OPENED, &[]).with_undo(undo, Default::default()));
}

/// The button that copies a link. One that could not be copied is shown.
#[component]
pub fn CopyLink() -> impl IntoView {
    let (app, answers, uncopied) = (App::get(), Answers::get(), RwSignal::new(None));
    Effect::new(move || answers.question.with(|_| uncopied.set(None)));
    let copy = move || {
        let Some(fragment) = app.saved_job().to_fragment() else {
            return app.warn(words::TOO_LARGE_FOR_A_LINK, &[]);
        };
        spawn_local(async move {
            let link = address::with(&fragment);
            match clipboard::copy(&link).await {
                true => app.tell(words::LINK_COPIED, &[]),
                false => _ = uncopied.try_set(Some(link)),
            }
        });
    };
    view! {
        <Button label=app.say(words::COPY_LINK) on_click=copy />
        <Show when=move || uncopied.read().is_some()>
            <label class="by-hand">
                {app.say(words::COPY_BY_HAND)} <input type="text" readonly value=uncopied />
            </label>
        </Show>
    }
}
