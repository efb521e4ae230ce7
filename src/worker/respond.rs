//! The worker's side: from a request to its reply.

use std::cell::Cell;

use super::{Asked, ContourFile, Reply, Request};
use crate::calculators::Answer;
use crate::calculators::fit::import::{self, Measurements};
use crate::formats::contour::{Opening, Options, Source};
use crate::formats::grid::{Grid, GridReader};
use crate::formats::{self, Trouble};
use crate::job;
use crate::solver::methods::Progress;
use crate::text::Locale;

/// The least rise of progress that is worth a message: a bar shows no less.
const STEP: f64 = 0.01;
/// The share of a bar that reading a file gets. The rest is for finding the contour in it.
const READING: f64 = 0.9;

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
        Request::Program(asked, names) => {
            let (answer, locale) = solve(&asked, progress)?;
            Reply::Program(answer.solved.program(names, locale))
        }
        Request::Maps(asked) => {
            let (answer, locale) = solve(&asked, Progress::NONE)?;
            Reply::Maps(answer.solved.maps(locale, progress))
        }
        Request::Job(text) => Reply::Job(job::answer_json(&text)),
        Request::Contour(options) => Reply::Contour(Box::new(contour(file, options, progress))),
        Request::Measurements(locale) => Reply::Measurements(measurements(file, locale, progress)),
    })
}

/// The page asks for more only of a question that has an answer.
fn solve(asked: &Asked, progress: Progress) -> Option<(Answer, Locale)> {
    let question = asked.question()?;
    let answer = question.calculator.solve(&question.draft, question.locale.units, progress);
    Some((answer.ok()?, question.locale))
}

/// Calls `advance` until it gives 1.
fn to_the_end(
    mut advance: impl FnMut() -> Result<f64, Trouble>,
    progress: Progress,
) -> Result<(), Trouble> {
    loop {
        let share = advance()?;
        progress.report(share * READING);
        if share >= 1.0 {
            return Ok(());
        }
    }
}

fn contour(file: Vec<u8>, options: Options, progress: Progress) -> ContourFile {
    let open = || -> Result<Source, Trouble> {
        let mut opening = Opening::new(file)?;
        to_the_end(|| opening.advance(), progress)?;
        opening.finish()
    };
    match open().map(|source| (source.read(options), source)) {
        Ok((Ok(reading), _)) => ContourFile { reading: Some(reading), trouble: None },
        Ok((Err(why), source)) => {
            ContourFile { reading: source.blank_reading(), trouble: Some(why) }
        }
        Err(why) => ContourFile { reading: None, trouble: Some(why) },
    }
}

fn measurements(file: Vec<u8>, locale: Locale, progress: Progress) -> Result<Measurements, String> {
    let open = || -> Result<Grid, Trouble> {
        let mut reader = GridReader::of_file(file)?;
        to_the_end(|| reader.advance(GridReader::STEP), progress)?;
        reader.finish()
    };
    import::read(&open().map_err(|trouble| formats::describe(&trouble, locale))?, locale)
}
