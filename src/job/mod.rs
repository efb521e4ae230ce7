//! A job, its answer, and the way from one to the other. `docs/job-format.md` is the contract.

pub mod audit;
mod best_mode;
mod catalogue;
mod checks;
mod conflict;
mod drilling;
mod effort;
mod fault;
mod fit;
mod geometry;
mod json;
mod life_reserve;
mod one_cut;
pub mod problems;
mod profile;
mod profile_task;
mod program;
mod radial_cut;
pub mod read;
#[cfg(test)]
mod schema;
mod setup;
pub mod spec;
mod stepped_hole;
mod sweep;
#[cfg(test)]
mod tests;
mod tuning;
mod unsolvable;
mod wear_plan;
mod words;
mod write;

use audit::Audit;
pub use best_mode::BestMode;
use catalogue::{Catalogue, Work};
pub use drilling::Drilling;
pub use fault::{Fault, Problem};
pub use fit::FitTask;
pub use geometry::Geometry;
pub use json::{answer_json, answer_json_if_quick, error_json};
pub use life_reserve::LifeReserve;
pub use one_cut::{BestAnswer, OneCut};
pub use profile::{Finish, Posed, Profile};
pub use profile_task::STRATEGIES;
use profile_task::{ProfileAnswer, ProfileTask};
pub use program::{Machined, ProgramRequest, Role, Turret, WholePart, own_blocks};
pub use radial_cut::RadialCut;
use read::Object;
use serde::Serialize;
use serde_json::Value;
pub use setup::Setup;
pub use stepped_hole::{HoleAnswer, HoleStep, SteppedHole};
pub use sweep::{FeedSweep, SpeedSweep, SweepAnswer};
use tuning::Tuning;
pub use tuning::plausible;
pub use wear_plan::WearPlan;
pub use write::{Written, at_path};

use crate::catalog::{self, LIFE_SCATTER, Use};
use crate::solver::methods::audit::Tool;
use crate::solver::methods::explain::Size;
use crate::solver::methods::{Progress, wear};
use crate::solver::model::Face;

/// The version of the job format.
pub const FORMAT: u32 = 1;

enum Task {
    Fit(FitTask),
    LifeReserve(LifeReserve),
    WearPlan(WearPlan),
    SteppedHole(SteppedHole),
    OneCut(OneCut),
    FeedSweep(FeedSweep),
    SpeedSweep(SpeedSweep),
    Profile(Box<ProfileTask>),
    Audit(Box<Audit>),
}

struct Job {
    setup: Setup,
    task: Task,
    /// What the catalogue made of the job's names.
    catalogue: Option<Value>,
    names: Option<Catalogue>,
}

/// A setup as the job gives it.
type Given = (Setup, Option<Catalogue>, Tuning);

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
    ("best_mode", |task| BestMode::read(task).map(OneCut::Along).map(Task::OneCut)),
    ("facing", |task| RadialCut::read(task, Size::Depth).map(OneCut::Across).map(Task::OneCut)),
    ("grooving", |task| RadialCut::read(task, Size::Width).map(OneCut::Across).map(Task::OneCut)),
    ("drilling", |task| Drilling::read(task).map(OneCut::Hole).map(Task::OneCut)),
    ("feed_sweep", |task| FeedSweep::read(task).map(Task::FeedSweep)),
    ("speed_sweep", |task| SpeedSweep::read(task).map(Task::SpeedSweep)),
    ("profile", |task| ProfileTask::read(task).map(Box::new).map(Task::Profile)),
    ("life_reserve", |task| LifeReserve::read(task).map(Task::LifeReserve)),
    ("fit", |task| FitTask::read(task).map(Task::Fit)),
    ("wear_plan", |task| WearPlan::read(task).map(Task::WearPlan)),
    ("stepped_hole", |task| SteppedHole::read(task).map(Task::SteppedHole)),
    ("program", |task| Audit::read(task).map(Box::new).map(Task::Audit)),
];

/// Reads a job from JSON text and solves it.
pub fn solve(text: &str) -> Result<Answer, Fault> {
    parse(text)?.answer()
}

/// What [`solve`] gives, or nothing if that might take more than a few milliseconds.
pub fn solve_if_quick(text: &str) -> Option<Result<Answer, Fault>> {
    if text.len() > effort::LONGEST_QUICK_TEXT {
        return None;
    }
    match parse(text) {
        Ok(job) => job.task.is_quick(&job.setup).then(|| job.answer()),
        Err(fault) => Some(Err(fault)),
    }
}

fn parse(text: &str) -> Result<Job, Fault> {
    let (given, task) = Object::read("", None, &read::json(text)?, read_job)?;
    let mut task = task.ok_or_else(|| Fault::new("task", Problem::Missing))?;
    let (mut setup, catalogue, tuning) = given.unwrap_or_default();
    let fill = |own: Catalogue| match &mut task {
        Task::OneCut(OneCut::Across(cut)) => own.fill_radial(&mut setup, cut),
        Task::OneCut(OneCut::Hole(cut)) => own.fill_hole(&mut setup, cut),
        other => {
            let said = own.fill(&mut setup, other.work()?)?;
            if let Task::Profile(task) = other
                && let Some(program) = &mut task.program
            {
                own.equip(program, &task.profile.geometry, &setup)?;
            }
            Ok(said)
        }
    };
    let (names, catalogue) = (catalogue.clone(), catalogue.map(fill).transpose()?);
    setup.check()?;
    tuning.apply(&mut setup, catalogue.as_ref().map(|_| LIFE_SCATTER))?;
    Ok(Job { setup, task, catalogue, names })
}

impl Job {
    fn answer(self) -> Result<Answer, Fault> {
        let answer = answer(self.setup, self.task, self.names.as_ref())?;
        let Some(catalogue) = self.catalogue else { return Ok(answer) };
        let mut answer = serde_json::to_value(answer).unwrap_or_default();
        answer["catalogue"] = catalogue;
        Ok(Answer::Other(answer))
    }
}

impl Task {
    fn work(&self) -> Result<Work, Fault> {
        let cut = |diameter, depth: Option<f64>, length: Option<f64>| Work {
            purpose: depth.map_or(Use::FreeDepth(diameter), Use::Depth),
            bar: length.map(|length| [diameter, length]),
            ..Work::default()
        };
        Ok(match self {
            Self::OneCut(OneCut::Along(own)) => {
                cut(own.diameter_mm, own.allowance(), own.length_mm)
            }
            Self::WearPlan(own) => cut(own.diameter_mm, Some(own.depth_mm), Some(own.length_mm)),
            Self::Profile(own) => {
                let is_bore = own.profile.geometry.face == Face::Bore;
                let is_held = own.program.as_ref().is_some_and(|own| own.whole.stick_out.is_some());
                let is_slender_contour =
                    catalog::is_slender(&own.profile.geometry.part) && !is_held;
                Work { purpose: Use::Contour, bar: None, is_bore, is_slender_contour }
            }
            Self::Audit(_) => Work { purpose: Use::Contour, ..Work::default() },
            // The catalogue's laws are those of a turning tool.
            Self::SteppedHole(_) => {
                return Err(Fault::new("setup.catalogue", Problem::NotOfThisTool));
            }
            _ => Work::default(),
        })
    }
}

fn answer(setup: Setup, task: Task, names: Option<&Catalogue>) -> Result<Answer, Fault> {
    Ok(match task {
        Task::OneCut(task) => Answer::Best(task.solve(&setup)?),
        Task::Fit(task) => Answer::Other(task.solve()?),
        Task::LifeReserve(task) => Answer::Other(task.solve(&setup)?),
        Task::WearPlan(task) => Answer::Wear(task.solve(&setup, Progress::NONE)?),
        Task::SteppedHole(task) => Answer::Hole(task.solve(&setup)?),
        Task::FeedSweep(task) => Answer::Sweep(task.solve(&setup)?),
        Task::SpeedSweep(task) => Answer::Sweep(task.solve(&setup)?),
        Task::Profile(task) => Answer::Profile(task.solve(setup)?),
        Task::Audit(task) => {
            task.check_stock()?;
            let mut equip = |_, tool: Tool, hole| match names {
                Some(names) => names.called(&setup, tool, hole),
                None => tool.kind.has_nose().then(|| setup.clone()),
            };
            Answer::Other(task.solve(&setup, &mut equip, Progress::NONE)?.json(&task))
        }
    })
}

fn read_job(job: &mut Object) -> Result<(Option<Given>, Option<Task>), Fault> {
    // Before the rest: a newer format's fields would be reported as misspelt.
    if job.get("format").and_then(Value::as_f64) != Some(FORMAT.into()) {
        return Err(Fault::new("format", Problem::OtherFormat));
    }
    let setup = job.object("setup", |setup| {
        Ok((Setup::stated(setup)?, Catalogue::read(setup)?, Tuning::read(setup)?))
    })?;
    Ok((setup, job.object("task", |task| task.choice("kind", KINDS)?(task))?))
}
