//! The tab of the lathe program: its text beside its backplot, and the setup sheet.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::backplot::Backplot;
use super::blocks::Blocks;
use super::playing::Playing;
use super::tab_content::{OpenTab, TabContent};
use crate::app::browser::{self, clipboard};
use crate::app::controls::Button;
use crate::app::state::App;
use crate::app::words;
use crate::calculators::own_program;

#[component]
pub fn Program(tab: OpenTab) -> impl IntoView {
    let (app, answers) = (App::get(), tab.answers);
    let listing = Memo::new(move |_| tab.read(|tab| tab.listing().cloned()).unwrap_or_default());
    let playing = Playing::new(listing);
    let download = move || {
        if answers.may_be_used(app) {
            listing.with(|own| app.download("program", &own.extension, own.text()));
        }
    };
    let copy = move || {
        if answers.may_be_used(app) {
            let text = listing.read().text();
            spawn_local(async move {
                let copied = clipboard::copy(&text).await;
                app.tell(
                    if copied { words::PROGRAM_COPIED } else { words::PROGRAM_NOT_COPIED },
                    &[],
                );
            });
        }
    };
    let check = move || {
        if answers.may_be_used(app) {
            let text = listing.read().text();
            app.open_program("", &text, false);
            browser::address::go_to(own_program::CALCULATOR.id);
        }
    };
    let print = move || _ = answers.may_be_used(app).then(|| app.print());
    let is_written = move || !listing.read().lines.is_empty();
    view! {
        <div class="buttons">
            <Show when=is_written>
                <Button class="primary" label=app.say(words::DOWNLOAD_PROGRAM) on_click=download />
                <Button label=app.say(words::COPY_PROGRAM) on_click=copy />
            </Show>
            <Button label=app.say(words::PRINT_SHEET) on_click=print />
            <Show when=move || is_written() && !app.embedded>
                <Button label=app.say(own_program::words::CHECK_IT) on_click=check />
            </Show>
        </div>
        <Show when=is_written>
            <div class="program to-print">
                <Backplot playing />
                <Blocks playing />
            </div>
        </Show>
        <TabContent tab />
    }
}
