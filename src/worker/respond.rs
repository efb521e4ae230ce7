//! The worker's side: from a request to its reply.

use std::cell::Cell;

use super::{Asked, Reply, Request};
use crate::calculators::Answer;
use crate::embed::builder;
use crate::kit::worked::docx;
use crate::solver::methods::Progress;
use crate::text::Locale;
use crate::{importing, job};

/// The least rise of progress that is worth a message: a bar shows no less.
const STEP: f64 = 0.01;

/// The bytes of the reply, or none if the request is of another build. `report` is told the share
/// of the work that is done.
pub fn respond(request: &[u8], file: Vec<u8>, report: &dyn Fn(f64)) -> Vec<u8> {
    let told = Cell::new(0.0);
    let report = |share: f64| {
        if share >= told.get() + STEP {
            told.set(share);
            report(share);
        }
    };
    let reply = Request::of_bytes(request).and_then(|own| reply(own, file, Progress::new(&report)));
    reply.map(|reply| reply.to_bytes()).unwrap_or_default()
}

fn reply(request: Request, file: Vec<u8>, progress: Progress) -> Option<Reply> {
    Some(match request {
        Request::Answer(asked) => Reply::Answer(Box::new(asked.question()?.answer(progress))),
        Request::Maps(asked) => {
            let (answer, locale) = solve(&asked, Progress::NONE)?;
            Reply::Maps(answer.solved.maps(locale, progress))
        }
        Request::Document(html, language) => Reply::Document(docx::write(&html, language)?),
        Request::Job(text) => Reply::Job(job::answer_json(&text)),
        Request::Tools(locale) => Reply::Tools(builder::build(file, locale)),
        Request::Import(kind, choices, locale) => {
            Reply::Import(Box::new(importing::preview(kind, file, &choices, locale, progress)))
        }
    })
}

/// The page asks for more only of a question that has an answer.
fn solve(asked: &Asked, progress: Progress) -> Option<(Answer, Locale)> {
    let question = asked.question()?;
    let answer = question.calculator.solve(&question.draft, question.locale.units, progress);
    Some((answer.ok()?, question.locale))
}
