//! The answer to the open calculator's inputs. A quick one is found at once, a long one by the worker.

use leptos::prelude::*;

use super::App;
use super::app::changes_of;
use crate::app::background::{Background, Failure};
use crate::app::words;
use crate::calculators::{Answered, Objection, Outcome, Question};
use crate::kit;
use crate::kit::report::Report;
use crate::worker::{Asked, Reply, Request};

#[derive(Clone, Copy)]
pub struct Answers {
    pub question: Memo<Question>,
    /// The last good answer of this calculator, if it is in this locale. Else it is empty.
    pub answered: RwSignal<Answered>,
    pub status: RwSignal<Status>,
    pub search: Background,
    /// They change with `answered` and `status`. Views read those through these.
    changes: [Memo<()>; 2],
}

/// How the last good answer stands to the inputs.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Current,
    Wrong(Vec<Objection>),
    Working,
    Cancelled,
    Failed(Failure),
}

impl Answers {
    pub fn provide(app: App) {
        let question = Memo::new(move |_| {
            let (calculator, locale) = (app.calculator.get(), app.locale.get());
            let draft = app.desk(|desk| calculator.draft(desk));
            Question { calculator, draft, locale, for_host: app.embedded }
        });
        let (answered, status) = (RwSignal::default(), RwSignal::new(Status::Working));
        let changes = [changes_of(answered), changes_of(status)];
        let answers = Self { question, answered, status, search: Background::new(), changes };
        Effect::new(move |before: Option<_>| {
            let now = question.with(|question| (question.calculator, question.locale));
            if before.is_some_and(|before| before != now) {
                answers.answered.set(Answered::default());
            }
            untrack(|| answers.solve());
            now
        });
        provide_context(answers);
    }

    /// See [`App::provide_for_view`].
    pub fn provide_for_view() -> Self {
        let lasting = Self::get();
        let own =
            Self { changes: [changes_of(lasting.answered), changes_of(lasting.status)], ..lasting };
        provide_context(own);
        own
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn solve(self) {
        self.search.cancel();
        let question = self.question.get();
        if let Some(outcome) = question.answer_if_quick() {
            return self.take(outcome);
        }
        self.set_status(Status::Working);
        self.search.start(Request::Answer(Asked::of(&question)), None, move |reply| match reply {
            Ok(Reply::Answer(outcome)) => self.take(*outcome),
            other => self.set_status(Status::Failed(Failure::of(other))),
        });
    }

    pub fn cancel(self) {
        self.search.cancel();
        self.set_status(Status::Cancelled);
    }

    fn take(self, outcome: Outcome) {
        match outcome {
            Ok(answered) => {
                self.answered.set(answered);
                self.set_status(Status::Current);
            }
            Err(objections) => self.set_status(Status::Wrong(objections)),
        }
    }

    /// Every input watches the status, so it is left alone while it stays the same.
    fn set_status(self, status: Status) {
        if *self.status.read_untracked() != status {
            self.status.set(status);
        }
    }

    pub fn report<T>(self, read: impl FnOnce(&Report) -> T) -> T {
        self.changes[0].get();
        read(&self.answered.read_untracked().report)
    }

    pub fn is_current(self) -> bool {
        *self.status.read() == Status::Current
    }

    /// A stale answer must not reach a machine, a printer or a report. If it is one, this says so.
    pub fn may_be_used(self, app: App) -> bool {
        match *self.status.read() {
            Status::Current => return true,
            Status::Wrong(_) => app.tell(kit::words::CORRECT_FIRST, &[]),
            _ => app.tell(words::NOT_READY, &[]),
        }
        false
    }

    /// The first that `find` gives something for.
    pub fn objection<T>(self, find: impl FnMut(&Objection) -> Option<T>) -> Option<T> {
        self.changes[1].get();
        match &*self.status.read_untracked() {
            Status::Wrong(objections) => objections.iter().find_map(find),
            _ => None,
        }
    }
}
