//! The task `profile`: passes, modes, time and a program along a contour.

use serde::Serialize;

use super::fault::check_work;
use super::read::Object;
use super::spec::Count;
use super::{Fault, Geometry, Problem, Setup, read, spec};
use crate::formats::nc;
use crate::formats::nc::Control;
use crate::solver::methods::Progress;
use crate::solver::methods::schedule::{Conditions, Plan, Row, Scheme, Strategy, Toolpath, Totals};
use crate::solver::model::{Goal, Limits, Units, Workpiece, round_step};

/// Regions of the laws times spans of the contour. Every pass searches each region on each span.
const MOST_WORK: f64 = 240_000.0;
/// Without stations, rows are at round steps of at least the length over this.
const STATIONS: f64 = 10.0;
/// Over all passes, so that the answer's size has a bound.
const MOST_ANSWER_ROWS: usize = 10 * spec::MOST_ROWS;
/// The time that a program may lose to the plan, if the job does not say.
const USUAL_TOLERANCE_PERCENT: f64 = 2.0;

#[derive(Clone, Debug)]
pub struct Profile {
    pub geometry: Geometry,
    pub goal: Goal,
    pub feed_mm_rev: Option<f64>,
    pub passes: Option<f64>,
    pub scheme: Option<Scheme>,
    pub rpm_from_stock: bool,
    pub along_path: bool,
    pub approach_mm: Option<f64>,
    pub finish: Option<Finish>,
}

#[derive(Clone, Copy, Debug)]
pub struct Finish {
    pub allowance_mm: f64,
    pub max_rz_um: Option<f64>,
    pub max_ra_um: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct ProgramRequest {
    pub control: Control,
    pub units: Units,
    pub tolerance_percent: f64,
    pub notes: Vec<String>,
}

/// A [`Profile`] with what the job wants of it.
pub struct ProfileTask {
    pub(super) profile: Profile,
    strategy: StrategyName,
    pub(super) stations_mm: Option<Vec<f64>>,
    pub(super) program: Option<ProgramRequest>,
}

/// Whether rpm comes from the stock's diameter.
pub(super) const RPM_FROM: &[(&str, bool)] = &[("cut", false), ("stock", true)];

/// Makes a strategy from the fields that it needs.
pub type StrategyName = fn(&Profile) -> Result<Strategy, Fault>;

pub const STRATEGIES: &[(&str, StrategyName)] = &[
    ("constant", |task| {
        Ok(Strategy::Constant {
            feed: task.feed_mm_rev.ok_or_else(|| spec::FEED.fault(Problem::Missing))?,
        })
    }),
    ("speed_only", |_| Ok(Strategy::SpeedOnly)),
    ("constant_force", |_| Ok(Strategy::ConstantForce)),
    ("full_load", |_| Ok(Strategy::FullLoad)),
    ("equal_passes", |task| {
        Ok(Strategy::EqualPasses(
            spec::PASSES.whole(task.passes.ok_or_else(|| spec::PASSES.fault(Problem::Missing))?)?
                as u32,
        ))
    }),
    ("best", |_| Ok(Strategy::Best)),
    ("best_passes", |task| Ok(Strategy::BestPasses(task.scheme))),
];

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct ProfileAnswer {
    #[serde(flatten)]
    totals: Totals,
    #[serde(skip_serializing_if = "Option::is_none")]
    cost: Option<f64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    undercut: bool,
    scheme: Scheme,
    passes: Vec<PassAnswer>,
    rows: Vec<Row>,
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<ProgramAnswer>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct PassAnswer {
    depth_mm: f64,
    from_mm: f64,
    to_mm: f64,
    time_min: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct ProgramAnswer {
    pub text: String,
    pub time_min: f64,
}

/// A profile whose geometry and setup have been checked.
pub struct Posed {
    pub profile: Profile,
    pub setup: Setup,
    pub work: Workpiece,
    finish_limits: Limits,
}

impl ProfileTask {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        let stations = Count { path: spec::STATIONS.path, min: 0, max: spec::MOST_ROWS };
        let profile = Profile {
            geometry: Geometry::read(fields)?,
            goal: fields.optional_choice("goal", Goal::NAMES)?.unwrap_or(Goal::Output),
            feed_mm_rev: fields.optional(&spec::FEED)?,
            passes: fields.optional(&spec::PASSES)?,
            scheme: fields.optional_choice("scheme", Scheme::NAMES)?,
            rpm_from_stock: fields.optional_choice("rpm_from", RPM_FROM)?.unwrap_or(false),
            along_path: fields.flag("along_path")?,
            approach_mm: fields.optional(&spec::APPROACH)?,
            finish: fields.object("task.finish", |finish| {
                Ok(Finish {
                    allowance_mm: finish.number(&spec::FINISH_ALLOWANCE)?,
                    max_rz_um: finish.optional(&spec::FINISH_RZ)?,
                    max_ra_um: finish.optional(&spec::FINISH_RA)?,
                })
            })?,
        };
        Ok(Self {
            profile,
            strategy: fields.choice("strategy", STRATEGIES)?,
            stations_mm: fields
                .optional_list(&stations, |_, l| read::number(&spec::STATIONS, l))?,
            program: fields.object("task.program", |program| {
                Ok(ProgramRequest {
                    control: program.choice("control", Control::NAMES)?,
                    units: program.optional_choice("units", Units::NAMES)?.unwrap_or_default(),
                    tolerance_percent: program
                        .optional(&spec::PROGRAM_TOLERANCE)?
                        .unwrap_or(USUAL_TOLERANCE_PERCENT),
                    notes: Vec::new(),
                })
            })?,
        })
    }

    pub fn solve(self, setup: Setup) -> Result<ProfileAnswer, Fault> {
        let posed = self.profile.pose(setup)?;
        let strategy = (self.strategy)(&posed.profile)?;
        if !matches!(strategy, Strategy::EqualPasses(_))
            && posed.profile.passes.is_some_and(|passes| passes != 1.0)
        {
            return Err(spec::PASSES.fault(Problem::PassesNotChosen));
        }
        let (first, last) = posed.work.extent();
        if let Some(row) =
            self.stations_mm.iter().flatten().position(|l| !(first..=last).contains(l))
        {
            return Err(spec::STATIONS.fault(Problem::OffContour).in_row(row));
        }
        let (plan, on) = (posed.plan(strategy, Progress::NONE)?, posed.conditions()?);
        let mut rows = Vec::new();
        for (index, pass) in plan.passes.iter().enumerate() {
            let found = match &self.stations_mm {
                Some(positions) => pass.rows_at(&on, index + 1, positions),
                None => pass.rows_every(&on, index + 1, round_step((last - first) / STATIONS)),
            };
            rows.extend(found?.into_iter().filter(|row| !row.air || plan.passes.len() == 1));
            Count { path: spec::STATIONS.path, min: 0, max: MOST_ANSWER_ROWS }.check(rows.len())?;
        }
        let passes = plan.passes.iter().map(|pass| PassAnswer {
            depth_mm: pass.greatest_depth,
            from_mm: pass.extent().0,
            to_mm: pass.extent().1,
            time_min: pass.totals.time_min,
        });
        Ok(ProfileAnswer {
            totals: plan.totals,
            cost: posed.setup.costs.map(|costs| plan.totals.at(costs.price(Goal::Cost))),
            undercut: posed.work.has_undercut(),
            scheme: plan.scheme,
            passes: passes.collect(),
            rows,
            program: self.program.map(|request| posed.program(&plan, request)).transpose()?,
        })
    }
}

impl Profile {
    pub fn pose(self, setup: Setup) -> Result<Posed, Fault> {
        setup.aimed_at(self.goal)?;
        let work = self.geometry.workpiece()?;
        let [regions, _] = setup.regions_and_gears();
        check_work(spec::PART.count.path, regions * work.spans.len() as f64, MOST_WORK)?;
        let mut finish_limits = setup.limits.clone();
        if let Some(Finish { max_rz_um, max_ra_um, .. }) = self.finish {
            if max_rz_um.or(max_ra_um).is_some()
                && setup.limits.nose_radius_mm.is_none()
                && setup.roughness_law.is_none()
            {
                let needs_it = if max_rz_um.is_some() { spec::FINISH_RZ } else { spec::FINISH_RA };
                return Err(spec::NOSE_RADIUS.fault(Problem::NeededBy(needs_it.path)));
            }
            let finer = |a: Option<f64>, b: Option<f64>| a.into_iter().chain(b).reduce(f64::min);
            finish_limits.max_rz_um = finer(max_rz_um, setup.limits.max_rz_um);
            finish_limits.max_ra_um = finer(max_ra_um, setup.limits.max_ra_um);
        }
        Ok(Posed { profile: self, setup, work, finish_limits })
    }
}

impl Posed {
    pub fn conditions(&self) -> Result<Conditions<'_>, Fault> {
        let (shop, price) = self.setup.aimed_at(self.profile.goal)?;
        Ok(Conditions {
            shop,
            work: &self.work,
            price,
            rpm_from_stock: self.profile.rpm_from_stock,
            along_path: self.profile.along_path,
            approach: self.profile.approach_mm.unwrap_or(0.0),
            finish: self.profile.finish.map(|finish| (finish.allowance_mm, &self.finish_limits)),
        })
    }

    pub fn plan(&self, strategy: Strategy, progress: Progress) -> Result<Plan, Fault> {
        if !strategy.is_ours() {
            // The papers' rules aim at a life, whatever the goal.
            self.setup.shop()?;
        }
        Ok(self.conditions()?.plan(strategy, progress)?)
    }

    /// Why this plan cannot be exported, or else the machine's top rpm and the plunge angle.
    pub fn exportable(&self, plan: &Plan) -> Result<(f64, f64), Fault> {
        let needed = |spec: spec::Spec| spec.fault(Problem::NeededByProgram);
        let refused = |problem| Err(Fault::new("task.program", problem));
        if !plan.totals.broken.is_empty() {
            return refused(Problem::PlanBreaks(plan.totals.broken));
        }
        let top_rpm = self
            .conditions()?
            .shop
            .machine
            .spindle()
            .greatest()
            .ok_or_else(|| needed(spec::RPM_MAX))?;
        Ok((top_rpm, self.profile.geometry.plunge_angle.ok_or_else(|| needed(spec::PLUNGE))?))
    }

    pub fn program(&self, plan: &Plan, request: ProgramRequest) -> Result<ProgramAnswer, Fault> {
        let ProgramRequest { control, units, tolerance_percent, notes } = request;
        let ((top_rpm, plunge_angle), on) = (self.exportable(plan)?, self.conditions()?);
        let path = Toolpath::of(&on, plan, tolerance_percent / 100.0, nc::resolution(units))
            .map_err(|_| Fault::new("task.program", Problem::NoSafeBlock))?;
        let program = nc::Program {
            control,
            units,
            notes,
            top_rpm,
            face: self.work.face,
            plunge_angle,
            geared: on.is_geared(),
        };
        Ok(ProgramAnswer { text: program.write(&path), time_min: path.time_min })
    }
}
