//! A job, its answer, and the way from one to the other. `docs/job-format.md` is the contract.

mod best_mode;
mod checks;
mod effort;
mod fault;
mod fit;
mod geometry;
mod json;
mod life_reserve;
pub mod problems;
mod profile;
pub mod read;
#[cfg(test)]
mod schema;
mod setup;
pub mod spec;
mod stepped_hole;
mod sweep;
#[cfg(test)]
mod tests;
mod unsolvable;
mod wear_plan;
mod write;

pub use best_mode::{BestAnswer, BestMode};
pub use fault::{Fault, Problem};
pub use fit::FitTask;
pub use geometry::Geometry;
pub use json::{answer_json, answer_json_if_quick, error_json};
pub use life_reserve::LifeReserve;
pub use profile::{Finish, Posed, Profile, ProgramRequest, STRATEGIES};
use profile::{ProfileAnswer, ProfileTask};
use read::Object;
use serde::Serialize;
use serde_json::Value;
pub use setup::Setup;
pub use stepped_hole::{HoleAnswer, HoleStep, SteppedHole};
pub use sweep::{FeedSweep, SpeedSweep, SweepAnswer};
pub use wear_plan::WearPlan;
pub use write::{Written, at_path};

use crate::solver::methods::{Progress, wear};

/// The version of the job format.
pub const FORMAT: u32 = 1;

enum Task {
    Fit(FitTask),
    LifeReserve(LifeReserve),
    WearPlan(WearPlan),
    SteppedHole(SteppedHole),
    BestMode(BestMode),
    FeedSweep(FeedSweep),
    SpeedSweep(SpeedSweep),
    Profile(Box<ProfileTask>),
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Wear(wear::Plan),
    Hole(HoleAnswer),
    /// One whose fields depend on what was asked.
    Other(Value),
    Best(BestAnswer),
    Sweep(SweepAnswer),
    Profile(ProfileAnswer),
}

type ReadTask = fn(&mut Object) -> Result<Task, Fault>;

const KINDS: &[(&str, ReadTask)] = &[
    ("best_mode", |task| BestMode::read(task).map(Task::BestMode)),
    ("feed_sweep", |task| FeedSweep::read(task).map(Task::FeedSweep)),
    ("speed_sweep", |task| SpeedSweep::read(task).map(Task::SpeedSweep)),
    ("profile", |task| ProfileTask::read(task).map(Box::new).map(Task::Profile)),
    ("life_reserve", |task| LifeReserve::read(task).map(Task::LifeReserve)),
    ("fit", |task| FitTask::read(task).map(Task::Fit)),
    ("wear_plan", |task| WearPlan::read(task).map(Task::WearPlan)),
    ("stepped_hole", |task| SteppedHole::read(task).map(Task::SteppedHole)),
];

/// Reads a job from JSON text and solves it.
pub fn solve(text: &str) -> Result<Answer, Fault> {
    let (setup, task) = parse(text)?;
    answer(setup, task)
}

/// What [`solve`] gives, or nothing if that might take more than a few milliseconds.
pub fn solve_if_quick(text: &str) -> Option<Result<Answer, Fault>> {
    if text.len() > effort::LONGEST_QUICK_TEXT {
        return None;
    }
    match parse(text) {
        Ok((setup, task)) => task.is_quick(&setup).then(|| answer(setup, task)),
        Err(fault) => Some(Err(fault)),
    }
}

fn parse(text: &str) -> Result<(Setup, Task), Fault> {
    let (setup, task) = Object::read("", None, &read::json(text)?, read_job)?;
    Ok((setup.unwrap_or_default(), task.ok_or_else(|| Fault::new("task", Problem::Missing))?))
}

fn answer(setup: Setup, task: Task) -> Result<Answer, Fault> {
    Ok(match task {
        Task::BestMode(task) => Answer::Best(task.solve(&setup)?),
        Task::Fit(task) => Answer::Other(task.solve()?),
        Task::LifeReserve(task) => Answer::Other(task.solve(&setup)?),
        Task::WearPlan(task) => Answer::Wear(task.solve(&setup, Progress::NONE)?),
        Task::SteppedHole(task) => Answer::Hole(task.solve(&setup)?),
        Task::FeedSweep(task) => Answer::Sweep(task.solve(&setup)?),
        Task::SpeedSweep(task) => Answer::Sweep(task.solve(&setup)?),
        Task::Profile(task) => Answer::Profile(task.solve(setup)?),
    })
}

fn read_job(job: &mut Object) -> Result<(Option<Setup>, Option<Task>), Fault> {
    // Before the rest: a newer format's fields would be reported as misspelt.
    if job.get("format").and_then(Value::as_f64) != Some(FORMAT.into()) {
        return Err(Fault::new("format", Problem::OtherFormat));
    }
    let setup = job.get("setup").map(Setup::read).transpose()?;
    Ok((setup, job.object("task", |task| task.choice("kind", KINDS)?(task))?))
}
