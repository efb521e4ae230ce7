//! The frame of the page: its header, the places of inputs and answer, and the user's own files.

mod backup;
mod banners;
mod builder;
mod compact;
mod header;
mod jobs;
mod library;
mod links;
mod notices;
mod studies;
mod workbench;

use leptos::prelude::*;

use self::backup::BackupAdvice;
use self::banners::Banners;
use self::builder::Builder;
use self::header::Header;
pub use self::header::{Settings, follow_settings};
pub use self::links::CopyLink;
pub use self::notices::NoticeBar;
use self::studies::Studies;
pub use self::workbench::Workbench;
use super::state::{App, STUDIES};
use super::words;

#[component]
pub fn Page() -> impl IntoView {
    let app = App::get();
    links::follow(app);
    follow_settings(app);
    let page = Memo::new(move |_| app.other_page());
    let content = |page: Option<&str>| match page {
        Some(STUDIES) => view! { <Studies /> }.into_any(),
        Some(_) => view! { <Builder /> }.into_any(),
        None => view! { <Workbench /> }.into_any(),
    };
    view! {
        <Header />
        <Banners />
        // Each page gets an owner of its own, so the context that it provides goes with it.
        <For each=move || [page.get()] key=|page| *page children=content />
        <footer>
            <Show when=move || page.get() == Some(STUDIES)>
                <p>{app.say(words::CREDITS)}</p>
            </Show>
            <p>{app.say(words::PRIVATE)}</p>
        </footer>
        <NoticeBar>
            <BackupAdvice />
        </NoticeBar>
    }
}
