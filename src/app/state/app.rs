//! The user's data and the address, which are the only sources, and the ways to change them.

use leptos::ev;
use leptos::prelude::*;

use super::notices::{Notice, Notices};
use crate::app::browser::storage::Browser;
use crate::app::browser::{self, address, files};
use crate::app::words;
use crate::calculators::{self, CALCULATORS, Calculator, own_program};
use crate::kit::form::{Draft, Field, Home, Sheet};
use crate::solver::model::Units;
use crate::store::job_file::SavedJob;
use crate::store::settings::{self, Region};
use crate::store::{Desk, Keeper};
use crate::text::{Locale, Text};

/// The address of the page that lists the studies.
pub const STUDIES: &str = "studies";
/// And of the suppliers' page.
pub const BUILDER: &str = "builder";

#[derive(Clone, Copy)]
pub struct App {
    pub keeper: RwSignal<Keeper<Browser>>,
    /// Changes whenever the keeper does.
    edited: Memo<()>,
    /// What follows the `#`.
    pub address: RwSignal<String>,
    pub calculator: Memo<&'static Calculator>,
    pub locale: Memo<Locale>,
    /// The sheets in use.
    pub draft: Memo<Draft>,
    pub notices: Notices,
    /// Whether each input shows its explanation.
    pub explains: RwSignal<bool>,
    /// In a host page's frame, without a library.
    pub embedded: bool,
}

/// A memo that changes whenever `source` does.
pub(super) fn changes_of(source: impl Track + Send + Sync + 'static) -> Memo<()> {
    Memo::new_with_compare(move |_| source.track(), |_, _| true)
}

impl App {
    /// There is one, and it lasts as long as the page.
    pub fn provide(embedded: bool) -> Self {
        let mut keeper = match embedded {
            true => Keeper::open(None, None),
            false => Keeper::open(Browser::shared(), Browser::of_tab()),
        };
        // A frame's units are its host's to choose, and a host's inputs count on the samples.
        let region = browser::region();
        keeper.welcome(if embedded {
            Region { units: Units::Metric, shop: None, ..region }
        } else {
            region
        });

        let (keeper, address) = (RwSignal::new(keeper), RwSignal::new(address::fragment()));
        if !embedded {
            window_event_listener(ev::storage, move |_| keeper.write().refresh());
            // A phone may put this tab to sleep, so that it never hears what the next one stores.
            window_event_listener(ev::blur, move |_| keeper.write_untracked().hold_job());
            window_event_listener(ev::hashchange, move |_| address.set(address::fragment()));
        }
        let language = browser::language();
        let locale = Memo::new(move |_| {
            let keeper = keeper.read();
            let [settings, job] = [Home::Settings, Home::Job].map(|home| keeper.desk().sheet(home));
            settings::locale(settings, job, language)
        });
        let calculator = Memo::new(move |_| {
            let address = address.read();
            calculators::find(address.split('&').next().unwrap_or_default())
                .unwrap_or(CALCULATORS[0])
        });
        Effect::new(move || {
            let page = calculator.get();
            keeper.write_untracked().page = page;
        });
        let app = Self {
            keeper,
            edited: changes_of(keeper),
            address,
            calculator,
            locale,
            draft: Memo::new(move |_| keeper.read().desk().draft()),
            notices: Notices::new(),
            explains: RwSignal::new(false),
            embedded,
        };
        provide_context(app);
        app
    }

    /// Gives the current view memos of its own. A source never forgets a reader that is gone
    /// (reactive_graph 0.2), so a view that is built again and again must not read lasting ones.
    pub fn provide_for_view() -> Self {
        let app = Self::get();
        let own = Self {
            edited: changes_of(app.keeper),
            locale: Memo::new(move |_| app.locale.get()),
            draft: Memo::new(move |_| app.draft.get()),
            ..app
        };
        provide_context(own);
        own
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// The address of the open page, unless it is a calculator.
    pub fn other_page(self) -> Option<&'static str> {
        [STUDIES, BUILDER].into_iter().find(|own| *self.address.read() == *own)
    }

    /// A phrase that follows the language.
    pub fn say(self, text: Text) -> Signal<String> {
        self.words(move |locale| locale.say(text).into())
    }

    /// Text that follows the locale and whatever else `words` reads.
    pub fn words(self, words: impl Fn(Locale) -> String + Send + Sync + 'static) -> Signal<String> {
        Signal::derive(move || words(self.locale.get()))
    }

    /// The locale, for an event's handler.
    pub fn now(self) -> Locale {
        self.locale.get_untracked()
    }

    pub fn desk<T>(self, read: impl FnOnce(&Desk) -> T) -> T {
        self.edited.get();
        read(self.keeper.read_untracked().desk())
    }

    pub fn sheet<T>(self, field: &Field, read: impl FnOnce(&Sheet) -> T) -> T {
        self.desk(|desk| read(desk.sheet(field.home)))
    }

    /// Whether the field is shown and read.
    pub fn counts(self, field: &Field) -> bool {
        self.draft.read().counts(field)
    }

    /// The open calculator's job, as a file or a link holds it.
    pub fn saved_job(self) -> SavedJob {
        self.desk(|desk| self.calculator.get().save(desk))
    }

    pub fn edit(self, edit: impl FnOnce(&mut Desk)) {
        self.notices.drop_passing();
        self.keeper.write().edit(edit);
    }

    /// Makes an edit, and shows the notice that it gives with a way to undo it. The keeper is locked
    /// meanwhile, so `edit` reads no signal.
    pub fn edit_undoably(self, edit: impl FnOnce(&mut Desk) -> Option<Notice>) {
        let (mut notice, run) = (None, self.notices.run());
        self.notices.drop_passing();
        let undo = self.keeper.write().edit(|desk| desk.undoably(|desk| notice = edit(desk)));
        if let Some(notice) = notice {
            self.notices.show(notice.with_undo(undo, run));
        }
    }

    pub fn undo(self) {
        if let Some(undo) = self.notices.take_undo() {
            self.keeper.write().edit(|desk| desk.apply(undo));
        }
    }

    /// Puts typed text into a field.
    pub fn enter(self, field: &Field, text: &str) {
        let entry = field.entry(text, self.now());
        self.change(field, |desk| desk.set(field, entry));
    }

    /// Makes an edit of `field`, with a way to undo it if it empties other fields.
    pub fn change(self, field: &Field, edit: impl FnOnce(&mut Desk)) {
        let locale = self.now();
        match self.desk(|desk| desk.would_clear(field, locale)).as_slice() {
            // Another language or other units are no reason to take an undo away.
            [] if field.home == Home::Settings => self.keeper.write().edit(edit),
            [] => self.edit(edit),
            cleared => {
                let notice = self.passing(words::CLEARED, &[&cleared.join(", ")]);
                self.edit_undoably(|desk| {
                    edit(desk);
                    Some(notice)
                });
            }
        }
    }

    /// Makes this the user's own program, with a way to undo that.
    pub fn open_program(self, name: &str, text: &str, is_8_bit: bool) {
        let notice = self.passing(own_program::words::OPENED, &[]);
        self.edit_undoably(|desk| {
            own_program::fields::open(desk.sheet_mut(Home::Job), name, text, is_8_bit);
            Some(notice)
        });
    }

    /// A notice that goes at the next edit.
    pub fn passing(self, text: Text, values: &[&str]) -> Notice {
        Notice::passing(self.now().fill(text, values))
    }

    pub fn tell(self, text: Text, values: &[&str]) {
        self.notices.show(self.passing(text, values));
    }

    /// Shows a notice that stays until it is closed.
    pub fn warn(self, text: Text, values: &[&str]) {
        self.notices.show(Notice::lasting(self.now().fill(text, values)));
    }

    pub fn print(self) {
        browser::print(move || {
            if self.embedded {
                self.warn(words::NOT_PRINTED, &[]);
            }
        });
    }

    /// Offers a file, or says that it could not. It tells whether it did.
    pub fn download(self, stem: &str, extension: &str, content: impl AsRef<[u8]>) -> bool {
        let offered = files::download(stem, extension, content.as_ref()).is_ok();
        if !offered {
            self.warn(words::NOT_DOWNLOADED, &[]);
        }
        offered
    }
}
