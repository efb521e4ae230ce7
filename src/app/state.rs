//! The page's state. The keeper and the open calculator are the only sources; the rest is derived.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;

use super::browser;
use super::notices::{Notice, Notices};
use super::storage::Browser;
use crate::calculators::{CALCULATORS, Calculator, Solved};
use crate::form::{Complaint, Draft, Field, Home, Sheet, settings};
use crate::report::Report;
use crate::store::{Desk, Keeper};
use crate::text::{Locale, Text, page};

#[derive(Clone, Copy)]
pub struct App {
    pub keeper: RwSignal<Keeper<Browser>>,
    pub calculator: Memo<&'static Calculator>,
    pub locale: Memo<Locale>,
    pub draft: Memo<Draft>,
    pub complaints: Memo<Vec<Complaint>>,
    /// While there are complaints, this is the last good one. It is empty if there was none.
    pub report: Memo<Report>,
    pub notices: Notices,
    outcome: Memo<Outcome>,
}

struct Outcome {
    calculator: &'static Calculator,
    solved: Option<Arc<dyn Solved>>,
    complaints: Vec<Complaint>,
}

impl App {
    pub fn new() -> Self {
        let keeper = RwSignal::new(Keeper::open(Browser::open()));
        window_event_listener(ev::storage, move |_| keeper.update(Keeper::refresh));
        let address = RwSignal::new(browser::fragment());
        window_event_listener(ev::hashchange, move |_| address.set(browser::fragment()));

        let language = browser::language();
        let calculator = Memo::new(move |_| {
            Calculator::find(address.read().split('&').next().unwrap_or_default())
                .unwrap_or(CALCULATORS[0])
        });
        let locale = Memo::new(move |_| {
            settings::locale(keeper.read().desk().sheet(Home::Settings), language)
        });
        let draft = Memo::new(move |_| keeper.read().desk().draft());
        let solve = move |before: Option<&Outcome>| {
            let calculator = calculator.get();
            match calculator.solve(&draft.read(), locale.get().units) {
                Ok(solved) => Outcome { calculator, solved: Some(solved), complaints: Vec::new() },
                Err(complaints) => {
                    let before = before.filter(|before| before.calculator == calculator);
                    Outcome {
                        calculator,
                        solved: before.and_then(|b| b.solved.clone()),
                        complaints,
                    }
                }
            }
        };
        let outcome = Memo::new_with_compare(solve, |_, _| true);
        let complaints = Memo::new(move |_| outcome.read().complaints.clone());
        let report = Memo::new(move |_| {
            outcome
                .read()
                .solved
                .as_ref()
                .map(|solved| solved.report(locale.get()))
                .unwrap_or_default()
        });
        Self {
            keeper,
            calculator,
            locale,
            draft,
            complaints,
            report,
            outcome,
            notices: Notices::new(),
        }
    }

    /// A phrase that follows the language.
    pub fn say(self, text: Text) -> Signal<String> {
        self.words(move |locale| locale.say(text).into())
    }

    /// Text that follows the locale and whatever else `words` reads.
    pub fn words(self, words: impl Fn(Locale) -> String + Send + Sync + 'static) -> Signal<String> {
        // Boxed, so that the reactive machinery is compiled once and not for every closure.
        let words: Box<dyn Fn(Locale) -> String + Send + Sync> = Box::new(words);
        self.memoised(words)
    }

    fn memoised(self, words: Box<dyn Fn(Locale) -> String + Send + Sync>) -> Signal<String> {
        Memo::new(move |_| words(self.locale.get())).into()
    }

    pub fn desk<T>(self, read: impl FnOnce(&Desk) -> T) -> T {
        read(self.keeper.read().desk())
    }

    pub fn sheet<T>(self, field: &Field, read: impl FnOnce(&Sheet) -> T) -> T {
        self.desk(|desk| read(desk.sheet(field.home)))
    }

    pub fn edit<T>(self, edit: impl FnOnce(&mut Desk) -> T) -> T {
        self.notices.drop_passing();
        self.keeper.write().edit(edit)
    }

    /// Makes an edit, and shows `notice` with a way to undo it.
    pub fn edit_undoably(self, notice: Notice, edit: impl FnOnce(&mut Desk)) {
        let undo = self.edit(|desk| desk.undoably(edit));
        self.notices.show(notice.with_undo(undo));
    }

    /// Puts typed text into a field.
    pub fn enter(self, field: &Field, text: &str) {
        let entry = field.entry(text, self.now());
        self.change(field, |desk| desk.set(field, entry));
    }

    /// Makes an edit of `field`, with a way to undo it if it empties other fields.
    pub fn change(self, field: &Field, edit: impl FnOnce(&mut Desk)) {
        match self.desk(|desk| desk.would_clear(field, self.now())).as_slice() {
            [] => self.edit(edit),
            cleared => self.edit_undoably(
                Notice::passing(self.now().fill(page::CLEARED, &[&cleared.join(", ")])),
                edit,
            ),
        }
    }

    /// The answer, unless it is stale.
    pub fn solved(self) -> Option<Arc<dyn Solved>> {
        self.outcome
            .with(|outcome| outcome.solved.clone().filter(|_| outcome.complaints.is_empty()))
    }

    /// The same, for an event handler.
    pub fn current(self) -> Option<Arc<dyn Solved>> {
        untrack(|| self.solved())
    }

    /// The locale, for an event handler.
    pub fn now(self) -> Locale {
        self.locale.get_untracked()
    }
}
