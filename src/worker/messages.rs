//! The requests and replies that pass between the page and the worker, and their bytes.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::calculators::{self, Import, Outcome, Question};
use crate::embed::builder::Built;
use crate::importing::{Choice, Preview};
use crate::kit::charts::Chart;
use crate::kit::form::{Draft, Sheet};
use crate::text::{Language, Locale};

/// It starts every message. The worker's files have no hash in their names, so a page that was
/// opened before an upgrade can meet a newer worker, whose bytes it would misread.
const BUILD: &[u8] = env!("CUTMODE_BUILD").as_bytes();

#[derive(Serialize, Deserialize)]
pub enum Request {
    Answer(Asked),
    Maps(Asked),
    /// The HTML of a worked solution.
    Document(String, Language),
    /// The JSON text of a job.
    Job(String),
    /// It comes with a file.
    Import(Import, Vec<Choice>, Locale),
    /// It comes with a supplier's table.
    Tools(Locale),
}

/// Each answers the request of its name.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    Answer(Box<Outcome>),
    Maps(Vec<Chart>),
    Document(Vec<u8>),
    Job(String),
    Import(Box<Preview>),
    Tools(Result<Built, String>),
}

/// A [`Question`] on its way.
#[derive(Serialize, Deserialize)]
pub struct Asked {
    calculator: String,
    /// As JSON text, in the form that they are stored in.
    sheets: [String; 5],
    locale: Locale,
    for_host: bool,
}

impl Asked {
    pub fn of(question: &Question) -> Self {
        let Draft { job, machine, tool, drill, hole_tool } = &question.draft;
        Self {
            calculator: question.calculator.id.into(),
            sheets: [job, machine, tool, drill, hole_tool]
                .map(|sheet| serde_json::to_string(sheet).unwrap_or_default()),
            locale: question.locale,
            for_host: question.for_host,
        }
    }

    pub(super) fn question(&self) -> Option<Question> {
        let sheet = |text: &String| Sheet::of_json(&serde_json::from_str(text).ok()?).ok();
        let [job, machine, tool, drill, hole_tool] = self.sheets.each_ref().map(sheet);
        Some(Question {
            calculator: calculators::find(&self.calculator)?,
            draft: Draft {
                job: job?,
                machine: machine?,
                tool: tool?,
                drill: drill?,
                hole_tool: hole_tool?,
            },
            locale: self.locale,
            for_host: self.for_host,
        })
    }
}

fn to_bytes(message: &impl Serialize) -> Vec<u8> {
    postcard::to_extend(message, BUILD.to_vec()).unwrap_or_default()
}

fn of_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes.strip_prefix(BUILD)?).ok()
}

impl Request {
    pub fn to_bytes(&self) -> Vec<u8> {
        to_bytes(self)
    }

    /// Nothing if they come from another build.
    pub(super) fn of_bytes(bytes: &[u8]) -> Option<Self> {
        of_bytes(bytes)
    }
}

impl Reply {
    pub(super) fn to_bytes(&self) -> Vec<u8> {
        to_bytes(self)
    }

    /// Nothing if they come from another build.
    pub fn of_bytes(bytes: &[u8]) -> Option<Self> {
        of_bytes(bytes)
    }
}
