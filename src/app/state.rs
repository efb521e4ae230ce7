//! The page's state. The keeper and the address are the only sources; the rest is derived.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use super::dom::{self, View, Words, el};
use super::notices::{Notice, Notices};
use super::storage::Browser;
use super::{browser, words};
use crate::calculators::{Answer, CALCULATORS, Calculator};
use crate::kit::form::{Complaint, Draft, Field, Home, Sheet};
use crate::kit::report::Report;
use crate::store::{Desk, Keeper, settings};
use crate::text::{Locale, Text};

/// A search of more milliseconds than this would get in the way of typing.
const LONG: f64 = 80.0;

#[derive(Clone, Copy)]
pub struct App(&'static State);

pub struct State {
    pub keeper: RwSignal<Keeper<Browser>>,
    /// What follows the `#`.
    pub address: RwSignal<String>,
    pub locale: Memo<Locale>,
    pub notices: Notices,
    /// Whether each input shows its explanation.
    pub explains: RwSignal<bool>,
    /// In a host page's frame, without a library.
    pub embedded: bool,
    outcome: Memo<Arc<Outcome>>,
    /// Set to make a waiting search run.
    is_due: RwSignal<bool>,
}

/// The open calculator's inputs, and what came of them.
#[derive(Clone)]
pub struct Outcome {
    pub calculator: &'static Calculator,
    pub draft: Draft,
    pub complaints: Vec<Complaint>,
    /// While there are complaints, this is the last good one. It is empty if there was none.
    pub report: Arc<Report>,
    /// The search is a long one, so it waits for a pause in the typing. The rest is the last answer's.
    pub is_waiting: bool,
    last_good: Option<Arc<Answer>>,
    /// Milliseconds that this search took, and the one before it.
    took: [f64; 2],
}

impl Outcome {
    fn of(
        calculator: &'static Calculator,
        draft: Draft,
        locale: Locale,
        before: Option<&Self>,
    ) -> Self {
        let start = js_sys::Date::now();
        let (last_good, complaints) = match calculator.solve(&draft, locale.units) {
            Ok(solved) => (Some(Arc::new(solved)), Vec::new()),
            Err(complaints) => (before.and_then(|before| before.last_good.clone()), complaints),
        };
        let report =
            Arc::new(last_good.as_ref().map(|solved| solved.report(locale)).unwrap_or_default());
        // The first search includes compiling the code, and does not count.
        let took = before.map_or([0.0; 2], |before| [js_sys::Date::now() - start, before.took[0]]);
        Self { calculator, draft, complaints, report, is_waiting: false, last_good, took }
    }

    /// The answer, unless it is stale.
    pub fn solved(&self) -> Option<&Answer> {
        self.last_good.as_deref().filter(|_| self.complaints.is_empty() && !self.is_waiting)
    }
}

impl std::ops::Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        self.0
    }
}

fn calculator_at(address: &str) -> &'static Calculator {
    crate::calculators::find(address.split('&').next().unwrap_or_default())
        .unwrap_or(CALCULATORS[0])
}

impl App {
    /// There is one, and it lasts as long as the page.
    pub fn new(embedded: bool) -> Self {
        let keeper = Keeper::open(if embedded { None } else { Browser::open() });
        let (keeper, address) = (RwSignal::new(keeper), RwSignal::new(browser::fragment()));
        if !embedded {
            dom::listen(&window(), "storage", Box::new(move |_| keeper.write().refresh()));
            dom::listen(
                &window(),
                "hashchange",
                Box::new(move |_| address.set(browser::fragment())),
            );
        }

        let language = browser::language();
        let locale = Memo::new(move |_| {
            let keeper = keeper.read();
            settings::locale(
                keeper.desk().sheet(Home::Settings),
                keeper.desk().sheet(Home::Job),
                language,
            )
        });
        let is_due = RwSignal::new(false);
        let solve = move |before: Option<&Arc<Outcome>>| {
            let (calculator, draft) =
                (calculator_at(&address.read()), keeper.read().desk().draft());
            let before = before.filter(|before| before.calculator == calculator);
            let is_due = is_due.get() && std::mem::take(&mut *is_due.write_untracked());
            Arc::new(match before {
                // Two in a row, since one may have been held up by anything.
                Some(before) if !is_due && before.took[0].min(before.took[1]) > LONG => {
                    Outcome { draft, is_waiting: true, ..Outcome::clone(before) }
                }
                _ => Outcome::of(calculator, draft, locale.get(), before.map(|own| &**own)),
            })
        };
        let outcome = Memo::new_with_compare(solve, |_, _| true);
        let app = Self(Box::leak(Box::new(State {
            is_due,
            keeper,
            address,
            locale,
            outcome,
            embedded,
            explains: RwSignal::new(false),
            notices: Notices::new(),
        })));
        let pause = browser::Timer::new(Rc::new(move || drop(app.settled())));
        dom::effect(Box::new(move || {
            if app.outcome().is_waiting { pause.start(300) } else { pause.cancel() }
        }));
        app
    }

    /// The outcome of the inputs as they are, however long that takes.
    pub fn settled(self) -> Arc<Outcome> {
        if self.outcome().is_waiting {
            self.is_due.set(true);
        }
        self.outcome()
    }

    pub fn outcome(self) -> Arc<Outcome> {
        self.outcome.get()
    }

    /// Whether the host page has fixed the tool.
    pub fn is_locked(self) -> bool {
        self.keeper.read().offer().is_some_and(|offer| offer.locked.is_some())
    }

    pub fn calculator(self) -> &'static Calculator {
        calculator_at(&self.address.read())
    }

    /// Children that are built anew for each calculator.
    pub fn per_calculator(
        self,
        parent: View,
        build: fn(Self, &'static Calculator) -> View,
    ) -> View {
        parent.keyed(Rc::new(move || self.calculator().id.into()), move || {
            build(self, self.calculator())
        })
    }

    /// A phrase that follows the language.
    pub fn say(self, text: Text) -> Words {
        self.words(move |locale| locale.say(text).into())
    }

    /// An element that holds one phrase.
    pub fn line(self, tag_and_classes: &str, text: Text) -> View {
        el(tag_and_classes).words(self.say(text))
    }

    /// Text that follows the locale and whatever else `words` reads.
    pub fn words(self, words: impl Fn(Locale) -> String + 'static) -> Words {
        Rc::new(move || words(self.now()))
    }

    pub fn desk<T>(self, read: impl FnOnce(&Desk) -> T) -> T {
        read(self.keeper.read().desk())
    }

    pub fn sheet<T>(self, field: &Field, read: impl FnOnce(&Sheet) -> T) -> T {
        self.desk(|desk| read(desk.sheet(field.home)))
    }

    pub fn edit(self, edit: &mut dyn FnMut(&mut Desk)) {
        self.notices.drop_passing();
        self.keeper.write().edit(edit);
    }

    /// Makes an edit, and shows the notice that it gives with a way to undo it.
    pub fn edit_undoably(self, edit: &mut dyn FnMut(&mut Desk) -> Option<Notice>) {
        let (mut notice, mut run) = (None, self.notices.run());
        self.edit(&mut |desk| {
            let undo = desk.undoably(|desk| notice = edit(desk));
            notice = notice.take().map(|notice| notice.with_undo(undo, std::mem::take(&mut run)));
        });
        notice.into_iter().for_each(|notice| self.notices.show(notice));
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

    /// Puts typed text into a field.
    pub fn enter(self, field: &Field, text: &str) {
        let entry = field.entry(text, self.now());
        self.change(field, &mut |desk| desk.set(field, entry.clone()));
    }

    /// Makes an edit of `field`, with a way to undo it if it empties other fields.
    pub fn change(self, field: &Field, edit: &mut dyn FnMut(&mut Desk)) {
        match self.desk(|desk| desk.would_clear(field, self.now())).as_slice() {
            // Another language or other units are no reason to take an undo away.
            [] if field.home == Home::Settings => self.keeper.write().edit(edit),
            [] => self.edit(edit),
            cleared => self.edit_undoably(&mut |desk| {
                edit(desk);
                Some(self.passing(words::CLEARED, &[&cleared.join(", ")]))
            }),
        }
    }

    pub fn now(self) -> Locale {
        self.locale.get()
    }
}
