//! What the page asks of a calculator and what it gets back, as data that can cross to the worker.

use serde::{Deserialize, Serialize};

use super::{Answer, Calculator};
use crate::job::{answer_json, error_json};
use crate::kit::form::{Complaint, Draft};
use crate::kit::report::Report;
use crate::solver::methods::Progress;
use crate::text::Locale;

#[derive(Clone, PartialEq)]
pub struct Question {
    pub calculator: &'static Calculator,
    pub draft: Draft,
    pub locale: Locale,
    /// Whether a host page wants the job and its answer as JSON too.
    pub for_host: bool,
}

/// There is at least one objection.
pub type Outcome = Result<Answered, Vec<Objection>>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answered {
    pub report: Report,
    /// The JSON texts of the job and of its answer.
    pub for_host: Option<[String; 2]>,
}

/// A complaint in words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Objection {
    /// The id of the field, and of its input: they differ for a cell of a table.
    pub field: String,
    pub input: String,
    pub row: Option<usize>,
    pub place: String,
    pub message: String,
    /// As the JSON text of a job's error.
    pub json: String,
}

impl Question {
    pub fn answer(&self, progress: Progress) -> Outcome {
        self.in_words(self.calculator.solve(&self.draft, self.locale.units, progress))
    }

    /// Nothing if it is a job for the worker.
    pub fn answer_if_quick(&self) -> Option<Outcome> {
        Some(self.in_words(self.calculator.solve_if_quick(&self.draft, self.locale.units)?))
    }

    fn in_words(&self, solved: Result<Answer, Vec<Complaint>>) -> Outcome {
        let answer = solved.map_err(|complaints| {
            Vec::from_iter(complaints.iter().map(|complaint| Objection::of(complaint, self.locale)))
        })?;
        let for_host = self.for_host.then(|| {
            let job = answer.job().to_string();
            let answer = answer_json(&job);
            [job, answer]
        });
        Ok(Answered { report: answer.report(self.locale), for_host })
    }
}

impl Objection {
    fn of(complaint: &Complaint, locale: Locale) -> Self {
        let (field, cell) = (complaint.field, complaint.cell());
        let (place, message) = (complaint.place(locale), complaint.message(locale));
        Self {
            field: field.id(),
            input: cell.map_or_else(|| field.id(), |(row, column)| field.cell_id(row, column)),
            row: cell.map(|(row, _)| row),
            json: error_json(&complaint.fault, &format!("{place}: {message}")),
            place,
            message,
        }
    }
}
