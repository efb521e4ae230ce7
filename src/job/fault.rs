//! Why a job cannot be answered, and where. `job::problems` puts it into words.

use crate::catalog::NoSpeed;
use crate::solver::methods::explain::Conflict;
use crate::solver::methods::machining::Work;
use crate::solver::model::{Face, Flaw, Limit, LimitSet, Quantity};

/// Boxed, because every `?` on the way out would copy all of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault(Box<Details>);

impl std::ops::Deref for Fault {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Details {
    /// A path in the job, such as `setup.machine.power_kw`, down to a number or a list.
    /// It is empty when the job as a whole is at fault.
    pub field: String,
    /// The item of that list, from 0.
    pub row: Option<usize>,
    /// The part of that item.
    pub column: Option<String>,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// Not JSON; with the parser's words.
    Malformed(String),
    OtherFormat,
    /// With the keys that the object may have.
    UnknownField(Vec<&'static str>),
    NotOfThisTool,
    /// With the words of whatever refused it.
    Refused(String),
    /// A value of the wrong JSON type; with the right one.
    NotA(&'static str),
    NotOneOf(String),
    Missing,
    NotANumber,
    /// A comma that could mark decimals, thousands or two numbers.
    AmbiguousComma,
    NotPositive,
    Negative,
    OutOfRange {
        quantity: Quantity,
        min: f64,
        max: f64,
    },
    /// The lower end of a range is above the upper, which is at this path.
    Crossed(&'static str),
    /// The field at this path is set and cannot be checked without this one.
    NeededBy(&'static str),
    TooFew(usize),
    TooMany(usize),
    /// Each count is allowed, and their product is not.
    TooMuchWork,
    TooManyCurves(usize),
    StepTooSmall(usize),
    NoStepInRange,
    BandWithoutBorder,
    BandsOutOfOrder,
    Flaw(Flaw),
    /// With the diameter of the stock there.
    OutsideStock(Face, f64),
    PastAxis,
    TwoStocks,
    StockTooShort,
    NotWhole,
    NeededByProgram,
    PlanBreaks(LimitSet),
    NoSafeBlock,
    /// The fault of one kind of a program's work.
    InWork(Work, Fault),
    NotBlocks,
    /// With the name of its work.
    NoTool(&'static str),
    StationTwice(usize),
    OnlyOutside,
    NoHole,
    BreaksOut,
    /// With the position of the part's face.
    NotAtFace(f64),
    DrillTooLarge,
    /// With how deep it may go.
    DrillTooDeep(f64),
    /// With the least stick-out.
    IntoChuck(f64),
    SpeedFollows,
    ProgramTooLarge,
    NoLength,
    NothingToCut,
    OffContour,
    PassesNotChosen,
    NoDepthSolves,
    NoFeedSolves,
    OutOfReach,
    /// The radius, which the depth exceeds.
    DeeperThanRadius(f64),
    BarTooThick,
    /// With the diameter that this one must be under.
    NotSmaller(f64),
    DepthTwice,
    /// With how deep the blade must go.
    BeyondReach(f64),
    NeedsMaterial,
    /// With the group that the material is of.
    OtherGroup(&'static str),
    /// With the group of the work, and those that the supplier has figures for.
    NotSupplied(&'static str, String),
    CurveOutOfOrder,
    NothingCosts,
    /// With the nearest names.
    UnknownName(Vec<String>),
    NotAHardness,
    NotAnInsert,
    NoSpeed(NoSpeed),
    /// With measured ÷ predicted.
    TrialOutOfLine(f64),
    NothingMeasured,
    NotAboveIdle,
    SpeedTwice,
    UnequalRows,
    OneFactorOnly,
    NoLogarithm,
    TooFewLevels,
    NeverVaries,
    MovesWithOthers,
    OneResponse,
    RoleTwice,
    TwoRatios,
    TimeOutOfOrder,
    NeverReachesLimit,
    NeededByObjective,
    WornAtOnce,
    NothingInCommon,
    TooFewRows(usize),
    /// With the ratio that the steps have, if sharing rpm and feed fixes it.
    LifeRule(Option<f64>),
    WrongSupport,
    Infeasible(Conflict),
    /// The limit to add.
    Unbounded(Limit),
}

impl Fault {
    pub fn new(field: &str, problem: Problem) -> Self {
        Self(Box::new(Details { field: field.into(), row: None, column: None, problem }))
    }

    /// The `code` of an answer's error.
    pub fn code(&self) -> &'static str {
        match self.problem {
            Problem::InWork(_, ref fault) => fault.code(),
            Problem::Infeasible(_)
            | Problem::WornAtOnce
            | Problem::NothingInCommon
            | Problem::LifeRule(_)
            | Problem::PlanBreaks(_)
            | Problem::NoSafeBlock => "infeasible",
            Problem::Unbounded(_) => "unbounded",
            _ => "invalid",
        }
    }

    /// Such as `setup.speed_law.bands[1].c`.
    pub fn place(&self) -> String {
        let row = self.row.map(|row| format!("[{row}]")).unwrap_or_default();
        let column = self.column.as_ref().map(|column| format!(".{column}")).unwrap_or_default();
        format!("{}{row}{column}", self.field)
    }

    pub fn in_row(mut self, row: usize) -> Self {
        self.0.row = Some(row);
        self
    }

    pub fn in_column(mut self, column: &str) -> Self {
        self.0.column = Some(column.into());
        self
    }
}

/// Refuses a search of more than `most` units of work, which would not end in reasonable time.
pub fn check_work(path: &str, work: f64, most: f64) -> Result<(), Fault> {
    if work > most { Err(Fault::new(path, Problem::TooMuchWork)) } else { Ok(()) }
}
