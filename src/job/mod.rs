//! A job, its answer, and the way from one to the other. `docs/job-format.md` is the contract.

mod fault;
mod profile;
mod read;
mod setup;
pub mod spec;
mod sweep;

use serde::Serialize;
use serde_json::Value;

pub use fault::{Fault, Problem};
pub use profile::{Profile, ProfileAnswer, Strategy, checked_contour};
pub use setup::Setup;
pub use sweep::{FeedSweep, SpeedSweep, SweepAnswer};

/// The version of the job format.
pub const FORMAT: u32 = 1;

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Sweep(SweepAnswer),
    Profile(ProfileAnswer),
}

/// Reads a job from JSON text and solves it.
pub fn solve(job: &str) -> Result<Answer, Fault> {
    let read::Job { setup, kind, task } = read::job(job)?;
    let setup = Setup::read(setup.into())?;
    Ok(match kind.as_str() {
        "feed_sweep" => Answer::Sweep(task_of::<FeedSweep>(task)?.solve(&setup)?),
        "speed_sweep" => Answer::Sweep(task_of::<SpeedSweep>(task)?.solve(&setup)?),
        "profile" => Answer::Profile(task_of::<Profile>(task)?.solve(&setup)?),
        _ => {
            let kinds = "feed_sweep, speed_sweep, profile";
            return Err(Fault::new("task.kind", Problem::NotOneOf(kinds)));
        }
    })
}

fn task_of<T: serde::de::DeserializeOwned>(task: Value) -> Result<T, Fault> {
    read::typed("task", task)
}
