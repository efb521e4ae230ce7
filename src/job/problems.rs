//! What is wrong with an input, in words.

pub use super::conflict::conflict;
use super::program::words::*;
use crate::catalog::NoSpeed;
use crate::formats::gcode;
use crate::job::{FORMAT, Fault, Problem};
use crate::solver::model::{Face, Flaw, Quantity};
use crate::text::number::Unread;
use crate::text::{Locale, Text, t, terms};

const MALFORMED: Text = t("Cannot be read: {0}.", "Не читается: {0}.");
const OTHER_FORMAT: Text = t("Only format {0} is known.", "Известен только формат {0}.");
const UNKNOWN_FIELD: Text = t(
    "There is no such field. Check the spelling: here there are {0}.",
    "Такого поля нет. Проверьте написание: здесь есть {0}.",
);
const TOO_MUCH_WORK: Text = t(
    "With this many gear steps, feed bands and points of the power curve, the search would take too long. Give fewer of them, or fewer here.",
    "При таком числе ступеней, диапазонов подач и точек кривой мощности поиск займёт слишком много времени. Уменьшите их число или число здесь.",
);
const NOT_OF_THIS_TOOL: Text = t(
    "A tool for this calculator has no such figure.",
    "У инструмента для этого расчёта нет такой величины.",
);
const NOT_A: Text = t("Must be {0}.", "Ожидается: {0}.");
const NOT_ONE_OF: Text = t("Must be one of: {0}.", "Допустимо одно из: {0}.");
const MISSING: Text = t("A value is needed.", "Нужно значение.");
const NOT_A_NUMBER: Text = t(
    "This is not a number. Write it like 12.5, without a unit.",
    "Это не число. Пишите так: 12,5 — без единицы.",
);
const AMBIGUOUS_COMMA: Text = t(
    "This comma can be read two ways. Use a point for decimals, nothing for thousands, and a space between numbers.",
    "Запятую можно понять двояко. Дробную часть отделите точкой, а числа — пробелом.",
);
const NOT_POSITIVE: Text = t("Must be greater than zero.", "Должно быть больше нуля.");
const NEGATIVE: Text = t("Cannot be negative.", "Не может быть отрицательным.");
const OUT_OF_RANGE: Text = t("Must be from {0} to {1}.", "Должно быть от {0} до {1}.");
const CROSSED: Text = t("“{0}” is above “{1}”.", "«{0}» больше, чем «{1}».");
const NEEDED_BY: Text = t("Needed because “{0}” is set.", "Нужно, раз задано «{0}».");
const TOO_FEW: Text = t("Too few: give at least {0}.", "Слишком мало: нужно не меньше {0}.");
const TOO_MANY: Text = t("Too many: give at most {0}.", "Слишком много: можно не больше {0}.");
const TOO_MANY_CURVES: Text = t(
    "Powers × lives × qualities make more than {0} curves. Remove some values.",
    "Мощности × стойкости × качества дают больше {0} кривых. Уберите часть значений.",
);
const STEP_TOO_SMALL: Text = t(
    "This step makes more than {0} rows. Take a larger one.",
    "С таким шагом строк больше {0}. Увеличьте шаг.",
);
const NO_STEP_IN_RANGE: Text = t(
    "No step lies between the machine’s least and greatest values.",
    "Ни одна ступень не лежит между наименьшим и наибольшим значениями станка.",
);
const BAND_WITHOUT_BORDER: Text = t(
    "Give the feed at which this band ends. Only the last band may be open.",
    "Укажите, до какой подачи действует диапазон. Без границы может быть только последний.",
);
const BANDS_OUT_OF_ORDER: Text = t(
    "Must be above the border of the band before.",
    "Должно быть больше границы предыдущего диапазона.",
);
const POINTS_OUT_OF_ORDER: Text = t(
    "The position goes backwards. List the points in order along the axis.",
    "Координата убывает. Перечислите точки по порядку вдоль оси.",
);
const LARGER_THAN_STOCK: Text = t(
    "The part is larger than its stock, which is {0} across.",
    "Деталь больше заготовки, диаметр которой {0}.",
);
const NO_LENGTH: Text = t(
    "The contour has no length: all its points are at one position.",
    "У контура нет длины: у всех точек одна координата.",
);
const NOTHING_TO_CUT: Text = t(
    "There is nothing to cut: the part is as large as its stock everywhere.",
    "Срезать нечего: деталь всюду равна заготовке.",
);
const OFF_CONTOUR: Text = t("Lies beyond the ends of the contour.", "Лежит за концами контура.");
const PASSES_NOT_CHOSEN: Text = t(
    "Only equal passes take a number; the others cut in one pass or choose it.",
    "Число проходов задаётся только для равных проходов.",
);
const SMALLER_THAN_HOLE: Text = t(
    "The bore is smaller than the hole in the stock, which is {0} across.",
    "Отверстие детали меньше отверстия заготовки, диаметр которого {0}.",
);
const ARC_TOO_SMALL: Text = t(
    "An arc of this radius cannot reach from the point before to this one.",
    "Дуга такого радиуса не достаёт от предыдущей точки до этой.",
);
const ARC_OVERHANGS: Text = t(
    "This arc turns back along the axis. Make it flatter, or split it.",
    "Дуга заворачивает назад вдоль оси. Сделайте её положе или разбейте.",
);
const CORNER_TOO_LARGE: Text = t(
    "This is too large for the lines on either side of the corner.",
    "Слишком много для отрезков по сторонам угла.",
);
const CORNER_ON_ARC: Text = t(
    "A radius or chamfer needs straight lines on both sides.",
    "Скругление и фаска возможны только между двумя отрезками.",
);
const TWO_CORNERS: Text =
    t("Give a radius or a chamfer, not both.", "Задайте скругление или фаску, но не оба.");
const PAST_AXIS: Text = t("The contour crosses the axis here.", "Здесь контур пересекает ось.");
const TWO_STOCKS: Text = t(
    "Give the stock as a diameter or as a contour, not both.",
    "Задайте заготовку диаметром или контуром, но не обоими.",
);
const STOCK_TOO_SHORT: Text = t(
    "The stock must reach from the part’s first position to its last.",
    "Заготовка должна идти от первой координаты детали до последней.",
);
const NOT_WHOLE: Text = t("Must be a whole number.", "Нужно целое число.");
const NEEDED_BY_PROGRAM: Text = t("A program needs “{0}”.", "Для программы нужно задать «{0}».");
const PLAN_BREAKS: Text = t(
    "This plan is not exported, because it breaks: {0}.",
    "Этот план не выгружается: нарушено — {0}.",
);
const NO_SAFE_BLOCK: Text = t(
    "This plan is not exported: on some stretch no one feed and rpm hold within the limits.",
    "Этот план не выгружается: на одном из участков нет единой подачи и частоты в пределах ограничений.",
);
const NO_DEPTH_SOLVES: Text = t(
    "No solution: with this exponent a deeper cut takes no more power at the same life. Times (1 + n), it must be below the force law’s x.",
    "Решения нет: с таким показателем мощность при той же стойкости не растёт с глубиной. Умноженный на (1 + n), он должен быть меньше x из формулы силы.",
);
const NO_FEED_SOLVES: Text = t(
    "No solution: with this exponent a larger feed loads the machine no more at the same life. Times (1 + n), it must be below the force law’s y.",
    "Решения нет: с таким показателем нагрузка при той же стойкости не растёт с подачей. Умноженный на (1 + n), он должен быть меньше y из формулы силы.",
);
const OUT_OF_REACH: Text = t(
    "These laws give a mode far beyond any real cut. Check their constants, and whether their exponents nearly cancel.",
    "Формулы дают режим далеко за пределами возможного. Проверьте коэффициенты и не гасят ли показатели друг друга.",
);

const DEEPER_THAN_RADIUS: Text = t(
    "The cut is deeper than the radius of the work, {0}.",
    "Глубина больше радиуса заготовки, равного {0}.",
);
const NOT_SMALLER: Text =
    t("Must be less than the diameter of {0}.", "Должен быть меньше диаметра {0}.");
const DEPTH_TWICE: Text = t(
    "Give the depth or the second diameter, not both.",
    "Задайте либо глубину, либо второй диаметр.",
);
const BEYOND_REACH: Text = t(
    "The blade must go {0} deep, and does not reach that far.",
    "Резец должен войти на {0}, а его вылет меньше.",
);
const NOT_SUPPLIED: Text = t(
    "The supplier gives no figures for this tool in group {0}. Pick another tool, or a material of: {1}.",
    "Для группы {0} у этого инструмента нет данных поставщика. Выберите другой инструмент или материал из групп: {1}.",
);
const OTHER_GROUP: Text = t(
    "This material, at this hardness, is of group {0}.",
    "Этот материал при такой твёрдости относится к группе {0}.",
);
const NEEDS_MATERIAL: Text = t(
    "This tool’s own laws are for turning. Pick the work material.",
    "Собственные формулы этого инструмента — для точения. Выберите материал заготовки.",
);
const BAR_TOO_THICK: Text = t(
    "The boring bar does not fit into the hole before this cut.",
    "Оправка не входит в отверстие до этого прохода.",
);
const CURVE_OUT_OF_ORDER: Text = t(
    "Each point needs a higher rpm than the one before.",
    "Частота каждой точки должна быть выше предыдущей.",
);
const NOTHING_COSTS: Text = t(
    "Neither machine time nor edges cost anything, so no mode is cheaper than another.",
    "Ни время станка, ни кромки ничего не стоят, поэтому самого дешёвого режима нет.",
);
const WRONG_SUPPORT: Text = t(
    "In boring only the bar is checked, and in turning only the part.",
    "При расточке проверяется только оправка, при точении — только деталь.",
);
const SPEED_TWICE: Text =
    t("Give the speed or the rpm, not both.", "Задайте скорость или частоту, но не обе.");
const UNBOUNDED: Text = t(
    "Nothing bounds the answer, so it runs off to an impossible mode. Set this limit: {0}.",
    "Ответ ничем не ограничен и уходит в невозможный режим. Задайте ограничение: {0}.",
);

const UNEQUAL_ROWS: Text = t(
    "It has a different number of rows from the response.",
    "Число строк не совпадает с числом строк отклика.",
);
const ONE_FACTOR_ONLY: Text =
    t("A polynomial takes exactly one factor.", "Для многочлена нужен ровно один фактор.");
const NO_LOGARITHM: Text = t(
    "A power law needs values above zero. Write an angle such as the rake as 90 minus it, or fit a polynomial.",
    "Степенной формуле нужны значения больше нуля. Передний угол запишите как 90 минус угол или возьмите многочлен.",
);
const TOO_FEW_LEVELS: Text = t(
    "The factor has too few different values for this degree.",
    "У фактора слишком мало разных значений для такой степени.",
);
const NEVER_VARIES: Text = t(
    "This factor never varies, so its effect cannot be found.",
    "Этот фактор не меняется, и его влияние найти нельзя.",
);
const MOVES_WITH_OTHERS: Text = t(
    "This factor moves together with others, so their effects cannot be told apart.",
    "Этот фактор меняется вместе с другими, и их влияние не разделить.",
);
const ONE_RESPONSE: Text = t(
    "Mark one column as what was measured, or up to three as the forces, and at least one as a factor.",
    "Отметьте один столбец как измеренную величину (или до трёх как силы) и хотя бы один как фактор.",
);
const ROLE_TWICE: Text =
    t("Another column already has this meaning.", "Это значение уже есть у другого столбца.");
const TWO_RATIOS: Text = t(
    "Give the ratio or the wear curves, not both.",
    "Задайте отношение или кривые износа, но не оба.",
);
const TIME_OUT_OF_ORDER: Text = t(
    "Each point needs a later time than the one before.",
    "Время каждой точки должно быть больше предыдущего.",
);
const NEVER_REACHES_LIMIT: Text = t(
    "This curve does not rise to the wear limit, and is not extended. Lower the limit or add points.",
    "Кривая не доходит до предела износа, а продлевать её нельзя. Снизьте предел или добавьте точки.",
);
const NEEDED_BY_OBJECTIVE: Text = t("This objective needs it.", "Это нужно для выбранной цели.");
const WORN_AT_ONCE: Text = t(
    "Even the first step of wear leaves no mode within the limits. Check the wear’s effects against the tolerance and the roughness.",
    "Уже на первом шаге износа нет режима в пределах ограничений. Сверьте влияние износа с допуском и шероховатостью.",
);
const NOTHING_IN_COMMON: Text = t(
    "The limits of the steps leave no rpm or feed that all of them can share.",
    "Ограничения ступеней не оставляют общей для всех частоты или подачи.",
);
const TOO_FEW_ROWS: Text = t(
    "Too few measured rows: this law needs at least {0}.",
    "Слишком мало измеренных строк: для такой формулы нужно не меньше {0}.",
);
const LIFE_RULE: Text = t(
    "The rule of life cannot be met: within the ranges of rpm, feed and speed, no modes put the steps’ lives in this ratio.",
    "Условие стойкости невыполнимо: в допустимых пределах частоты, подачи и скорости такого отношения стойкостей ступеней не получить.",
);
const FIXED_RATIO: Text = t(
    "The rule of life cannot be met: with one rpm and one feed, the second step always lasts {0} times the holes of the first.",
    "Условие стойкости невыполнимо: при общих частоте и подаче отношение стойкости второй ступени к первой всегда равно {0}.",
);

const UNKNOWN_NAME: Text = t(
    "The catalogue has no such name. The nearest are: {0}.",
    "В каталоге нет такого названия. Ближайшие: {0}.",
);
const NOT_A_HARDNESS: Text = t(
    "Give a number with its scale, such as 30 HRC (20 to 65), 190 HB, 750 MPa or 110 ksi.",
    "Укажите число и шкалу, например 30 HRC (от 20 до 65), 190 НВ или 750 МПа.",
);
const NOT_AN_INSERT: Text = t(
    "Write a turning insert’s code, such as CNMG 120408, CNMG 432 or CCMT 21.51. Round inserts are not known.",
    "Введите обозначение токарной пластины, например CNMG 120408 или CCMT 060204. Круглых пластин в каталоге нет.",
);
const NO_SPEED_FOR_GRADE: Text = t(
    "The catalogue has no speed for this tool in this material. Pick carbide, or give the speed from the tool’s box.",
    "В каталоге нет скорости для этой пары. Выберите твёрдый сплав или введите скорость с упаковки.",
);
const NO_SPEED_FOR_HARDNESS: Text = t(
    "The catalogue’s speeds for this material cover {0} to {1}. Check the hardness, or give the speed from the insert’s box.",
    "Скорости каталога для этого материала даны от {0} до {1}. Проверьте твёрдость или введите скорость с упаковки пластины.",
);
const TRIAL_OUT_OF_LINE: Text = t(
    "This is {0} times what the law predicts. Check the figures and their units.",
    "Это {0} от значения по формуле. Проверьте числа и единицы.",
);
const NOT_ABOVE_IDLE: Text =
    t("Must be more than the spindle draws idling.", "Должно быть больше, чем на холостом ходу.");
const NOTHING_MEASURED: Text = t(
    "Give what the cut drew, how long the edge lasted, or both.",
    "Укажите нагрузку при резании, стойкость кромки или и то и другое.",
);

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
