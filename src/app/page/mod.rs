//! The frame of the page: its header, the places of inputs and answer, and the user's own files.

mod banners;
mod header;
mod jobs;
mod library;
mod links;
mod notices;
mod studies;
mod workbench;

use leptos::prelude::*;

use self::banners::Banners;
use self::header::Header;
pub use self::header::{Settings, follow_settings};
pub use self::links::CopyLink;
pub use self::notices::NoticeBar;
use self::studies::Studies;
pub use self::workbench::Workbench;
use super::state::App;
use super::words;

#[component]
pub fn Page() -> impl IntoView {
    let app = App::get();
    links::follow(app);
    follow_settings(app);
    view! {
        <Header />
        <Banners />
        <Show when=move || app.is_at_studies() fallback=Workbench>
            <Studies />
        </Show>
        <footer>
            <Show when=move || app.is_at_studies()>
                <p>{app.say(words::CREDITS)}</p>
            </Show>
            <p>{app.say(words::PRIVATE)}</p>
        </footer>
        <NoticeBar />
    }
}
