//! What is wrong with an input, in words.

pub use super::conflict::conflict;
use super::program::words::*;
use super::words::*;
use crate::catalog::NoSpeed;
use crate::formats::gcode;
use crate::job::{FORMAT, Fault, Problem};
use crate::solver::model::{Face, Flaw, Quantity};
use crate::text::number::Unread;
use crate::text::{Locale, terms};

/// The message beside a field. `name_of` names a field by its path in the job.
pub fn describe(fault: &Fault, locale: Locale, name_of: &dyn Fn(&str) -> String) -> String {
    let say = |text| locale.say(text).to_owned();
    let count = |text, count: &usize| locale.fill(text, &[&count.to_string()]);
    match &fault.problem {
        Problem::Malformed(why) => locale.fill(MALFORMED, &[why]),
        Problem::OtherFormat => locale.fill(OTHER_FORMAT, &[&FORMAT.to_string()]),
        Problem::UnknownField(known) => locale.fill(UNKNOWN_FIELD, &[&known.join(", ")]),
        Problem::TooMuchWork => say(TOO_MUCH_WORK),
        Problem::NotOfThisTool => say(NOT_OF_THIS_TOOL),
        Problem::Refused(why) => why.clone(),
        Problem::NotA(kind) => locale.fill(NOT_A, &[kind]),
        Problem::NotOneOf(choices) => locale.fill(NOT_ONE_OF, &[choices]),
        Problem::Missing => say(MISSING),
        Problem::NotANumber => say(NOT_A_NUMBER),
        Problem::AmbiguousComma => say(AMBIGUOUS_COMMA),
        Problem::NotPositive => say(NOT_POSITIVE),
        Problem::Negative => say(NEGATIVE),
        &Problem::OutOfRange { quantity, min, max } => {
            let [min, max] = [min, max].map(|end| locale.setting(end, quantity));
            locale.fill(OUT_OF_RANGE, &[&min, &max])
        }
        Problem::Crossed(upper) => locale.fill(CROSSED, &[&name_of(&fault.field), &name_of(upper)]),
        Problem::NeededBy(other) => locale.fill(NEEDED_BY, &[&name_of(other)]),
        Problem::TooFew(least) => count(TOO_FEW, least),
        Problem::TooMany(most) => count(TOO_MANY, most),
        Problem::TooManyCurves(most) => count(TOO_MANY_CURVES, most),
        Problem::StepTooSmall(most) => count(STEP_TOO_SMALL, most),
        Problem::NoStepInRange => say(NO_STEP_IN_RANGE),
        Problem::BandWithoutBorder => say(BAND_WITHOUT_BORDER),
        Problem::BandsOutOfOrder => say(BANDS_OUT_OF_ORDER),
        Problem::Flaw(flaw) => say(match flaw {
            Flaw::Backwards => POINTS_OUT_OF_ORDER,
            Flaw::ArcTooSmall => ARC_TOO_SMALL,
            Flaw::ArcOverhangs => ARC_OVERHANGS,
            Flaw::CornerTooLarge => CORNER_TOO_LARGE,
            Flaw::CornerOnArc => CORNER_ON_ARC,
            Flaw::TwoCorners => TWO_CORNERS,
        }),
        &Problem::OutsideStock(face, stock) => {
            let text = if face == Face::Bore { SMALLER_THAN_HOLE } else { LARGER_THAN_STOCK };
            locale.fill(text, &[&locale.setting(stock, Quantity::Length)])
        }
        Problem::PastAxis => say(PAST_AXIS),
        Problem::TwoStocks => say(TWO_STOCKS),
        Problem::StockTooShort => say(STOCK_TOO_SHORT),
        Problem::NotWhole => say(NOT_WHOLE),
        Problem::NeededByProgram => locale.fill(NEEDED_BY_PROGRAM, &[&name_of(&fault.field)]),
        &Problem::PlanBreaks(limits) => {
            locale.fill(PLAN_BREAKS, &[&terms::limit_names(limits, locale)])
        }
        Problem::NoSafeBlock => say(NO_SAFE_BLOCK),
        Problem::InWork(work, fault) => {
            format!("{}. {}", locale.say(terms::work(*work)), describe(fault, locale, name_of))
        }
        Problem::NotBlocks => say(NOT_BLOCKS),
        Problem::NoTool(work) => locale.fill(NO_TOOL, &[work]),
        Problem::StationTwice(station) => count(STATION_TWICE, station),
        Problem::OnlyOutside => say(ONLY_OUTSIDE),
        Problem::NoHole => say(NO_HOLE),
        Problem::BreaksOut => say(BREAKS_OUT),
        &Problem::NotAtFace(l) => locale.fill(NOT_AT_FACE, &[&locale.setting(l, Quantity::Length)]),
        Problem::DrillTooLarge => say(DRILL_TOO_LARGE),
        &Problem::DrillTooDeep(most) => {
            locale.fill(DRILL_TOO_DEEP, &[&locale.setting(most, Quantity::Length)])
        }
        &Problem::IntoChuck(least) => {
            locale.fill(INTO_CHUCK, &[&locale.setting(least, Quantity::Length)])
        }
        Problem::SpeedFollows => say(SPEED_FOLLOWS),
        Problem::ProgramTooLarge => count(PROGRAM_TOO_LARGE, &(gcode::MOST_BYTES / 1_000_000)),
        Problem::NoLength => say(NO_LENGTH),
        Problem::NothingToCut => say(NOTHING_TO_CUT),
        Problem::OffContour => say(OFF_CONTOUR),
        Problem::PassesNotChosen => say(PASSES_NOT_CHOSEN),
        Problem::NoDepthSolves => say(NO_DEPTH_SOLVES),
        Problem::NoFeedSolves => say(NO_FEED_SOLVES),
        Problem::OutOfReach => say(OUT_OF_REACH),
        &Problem::DeeperThanRadius(radius) => {
            locale.fill(DEEPER_THAN_RADIUS, &[&locale.setting(radius, Quantity::Length)])
        }
        &Problem::NotSmaller(diameter) => {
            locale.fill(NOT_SMALLER, &[&locale.setting(diameter, Quantity::Length)])
        }
        Problem::DepthTwice => say(DEPTH_TWICE),
        &Problem::BeyondReach(depth) => {
            locale.fill(BEYOND_REACH, &[&locale.setting(depth, Quantity::Length)])
        }
        Problem::NeedsMaterial => say(NEEDS_MATERIAL),
        Problem::NotSupplied(group, listed) => locale.fill(NOT_SUPPLIED, &[group, listed]),
        Problem::OtherGroup(group) => locale.fill(OTHER_GROUP, &[group]),
        Problem::BarTooThick => say(BAR_TOO_THICK),
        Problem::CurveOutOfOrder => say(CURVE_OUT_OF_ORDER),
        Problem::UnknownName(nearest) => locale.fill(UNKNOWN_NAME, &[&nearest.join("; ")]),
        Problem::NotAHardness => say(NOT_A_HARDNESS),
        Problem::NotAnInsert => say(NOT_AN_INSERT),
        Problem::NoSpeed(NoSpeed::ForGrade) => say(NO_SPEED_FOR_GRADE),
        Problem::NoSpeed(NoSpeed::ForHardness(ends)) => {
            let [from, to] = ends.map(|end| locale.setting(end, Quantity::Hardness));
            locale.fill(NO_SPEED_FOR_HARDNESS, &[&from, &to])
        }
        &Problem::TrialOutOfLine(ratio) => {
            locale.fill(TRIAL_OUT_OF_LINE, &[&locale.amount(ratio, Quantity::Plain)])
        }
        Problem::NothingMeasured => say(NOTHING_MEASURED),
        Problem::NotAboveIdle => say(NOT_ABOVE_IDLE),
        Problem::WrongSupport => say(WRONG_SUPPORT),
        Problem::UnequalRows => say(UNEQUAL_ROWS),
        Problem::OneFactorOnly => say(ONE_FACTOR_ONLY),
        Problem::NoLogarithm => say(NO_LOGARITHM),
        Problem::TooFewLevels => say(TOO_FEW_LEVELS),
        Problem::NeverVaries => say(NEVER_VARIES),
        Problem::MovesWithOthers => say(MOVES_WITH_OTHERS),
        Problem::OneResponse => say(ONE_RESPONSE),
        Problem::RoleTwice => say(ROLE_TWICE),
        Problem::TwoRatios => say(TWO_RATIOS),
        Problem::TimeOutOfOrder => say(TIME_OUT_OF_ORDER),
        Problem::NeverReachesLimit => say(NEVER_REACHES_LIMIT),
        Problem::NeededByObjective => say(NEEDED_BY_OBJECTIVE),
        Problem::WornAtOnce => say(WORN_AT_ONCE),
        Problem::NothingInCommon => say(NOTHING_IN_COMMON),
        Problem::TooFewRows(least) => count(TOO_FEW_ROWS, least),
        Problem::LifeRule(None) => say(LIFE_RULE),
        &Problem::LifeRule(Some(ratio)) => {
            locale.fill(FIXED_RATIO, &[&locale.amount(ratio, Quantity::Plain)])
        }
        Problem::SpeedTwice => say(SPEED_TWICE),
        Problem::NothingCosts => say(NOTHING_COSTS),
        Problem::Infeasible(found) => conflict(found, locale).join(" "),
        &Problem::Unbounded(limit) => locale.fill(UNBOUNDED, &[locale.say(terms::limit(limit))]),
    }
}

/// The message in a JSON answer: English, metric, and led by the exact place in the job.
pub fn for_program(fault: &Fault) -> String {
    let whole = if fault.field.is_empty() { "job" } else { "" };
    let what = describe(fault, Locale::default(), &str::to_owned);
    format!("{whole}{}: {}", fault.place(), what.replace('\u{a0}', " "))
}

impl From<Unread> for Problem {
    fn from(why: Unread) -> Self {
        match why {
            Unread::Missing => Self::Missing,
            Unread::NotANumber => Self::NotANumber,
            Unread::AmbiguousComma => Self::AmbiguousComma,
        }
    }
}
