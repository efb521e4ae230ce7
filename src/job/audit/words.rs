//! A program's faults and their remedies, in words.

use super::{NotRetuned, Run};
use crate::formats::gcode::{Cause, MOST_BLOCKS, MOST_STEPS};
use crate::solver::methods::audit::Trouble;
use crate::solver::model::{Limit, Quantity};
use crate::text::{Locale, Text, t, terms};

/// What is wrong, and what to do.
type Said = [Text; 2];

const RAPID: Said = [
    t("A rapid goes through metal.", "Быстрый ход идёт через металл."),
    t(
        "Back out first, or make it a G1. If it is right, check the stock and the tool’s kind.",
        "Сначала отведите резец или замените на G1. Если ход верен, проверьте заготовку и вид инструмента.",
    ),
];
const CHUCK: Said = [
    t(
        "The tool goes {0} past the face of the jaws.",
        "Инструмент заходит за торец кулачков на {0}.",
    ),
    t("Let the stock stick out further.", "Увеличьте вылет заготовки."),
];
const SPINDLE_OFF: Said = [
    t("The tool cuts with the spindle off.", "Резание при остановленном шпинделе."),
    t("Give an S and M3 before it.", "Задайте перед этим S и M3."),
];
const NO_FEED: Said = [
    t(
        "A move at feed has no F, so it is not timed.",
        "У рабочего хода нет F, его время не учтено.",
    ),
    t("Give one.", "Задайте подачу."),
];
const NO_CAP: Said = [
    t(
        "G96 has no cap, so near the axis the spindle runs to its top rpm.",
        "У G96 нет ограничения, и у оси шпиндель разгонится до предела.",
    ),
    t(
        "Give G50 S, or D on LinuxCNC, at what the chuck allows.",
        "Задайте G50 S (в LinuxCNC — D) по допустимой частоте патрона.",
    ),
];
const OVER: Text = t(
    "Past the limit “{0}”: {1} of what is allowed.",
    "Превышено ограничение «{0}»: {1} допустимого.",
);
const SHORT_LIFE: Text =
    t("The edge lasts only {0} of the wanted life.", "Стойкость — лишь {0} заданной.");
const LOWER_S: Text = t("Lower S.", "Уменьшите S.");
const LOWER_F: Text = t("Lower F.", "Уменьшите F.");
const RAISE_F: Text = t("Raise F.", "Увеличьте F.");
const LOWER_EITHER: Text = t("Lower F or S.", "Уменьшите F или S.");
const MORE_PASSES: Text = t("Take it in more passes.", "Разбейте на несколько проходов.");
const DEEPER: Text = t(
    "Leave more for this pass, or take a sharper insert.",
    "Оставьте этому проходу больше или возьмите более острую пластину.",
);
const SPIKE: Said = [
    t(
        "The depth jumps from {0} to {1} where finishing meets a shoulder’s leftover.",
        "Глубина прыгает с {0} до {1}: чистовой проход упирается в припуск уступа.",
    ),
    t(
        "Leave less on the face, or face the shoulder first.",
        "Оставьте меньше на торце или сначала подрежьте уступ.",
    ),
];
const RUBBING: Text = t(
    "The chip is too thin, and the edge rubs: {0}, where it needs {1}.",
    "Стружка слишком тонка, кромка трёт: {0} при нужных {1}.",
);
const UNKNOWN_AFTER: Text = t(
    "From this line on, loads and times are unknown and nothing is retuned.",
    "С этой строки нагрузки и время неизвестны, и ничего не перенастраивается.",
);

fn cause(cause: &Cause, locale: Locale) -> String {
    let [blocks, steps] = [MOST_BLOCKS, MOST_STEPS].map(|count| count.to_string());
    let (text, values): (_, &[&str]) = match cause {
        Cause::Code(code) => (
            t(
                "{0} is not a code that we read for this control.",
                "Код {0} для этой системы ЧПУ не читается.",
            ),
            &[code],
        ),
        Cause::Text(text) => (
            t(
                "“{0}” cannot be read. It may be for another control.",
                "«{0}» не читается. Возможно, это для другой системы ЧПУ.",
            ),
            &[text],
        ),
        Cause::Mill => (
            t(
                "This block is for a mill or for live tools.",
                "Этот кадр — для фрезерного станка или приводного инструмента.",
            ),
            &[],
        ),
        Cause::Arc => (
            t(
                "The arc does not reach its end point. Check whether X is a diameter.",
                "Дуга не приходит в конечную точку. Проверьте, диаметр ли X.",
            ),
            &[],
        ),
        Cause::Corner => (
            t(
                "A chamfer, radius or angle has no straight line that it fits.",
                "Для фаски, радиуса или угла нет подходящей прямой.",
            ),
            &[],
        ),
        Cause::Cycle => (
            t(
                "The cycle lacks a start point or a size, its contour turns back, or it has over 5000 passes.",
                "У цикла нет начальной точки или размера, контур идёт назад либо проходов больше 5000.",
            ),
            &[],
        ),
        Cause::OwnCycle => (
            t(
                "G70 to G72 are read only as Fanuc and Haas have them.",
                "G70–G72 читаются только в виде Fanuc и Haas.",
            ),
            &[],
        ),
        Cause::NoMotion => (
            t(
                "An axis is given with no G0 to G3 in force.",
                "Координата задана без действующего G0–G3.",
            ),
            &[],
        ),
        Cause::NotFound(name) => (t("{0} is not in this file.", "В этом файле нет {0}."), &[name]),
        Cause::Unset(name) => {
            (t("{0} has no value in this file.", "{0} в этом файле не задана."), &[name])
        }
        Cause::Arithmetic => (
            t(
                "A number is too large, or cannot be worked out.",
                "Число слишком велико или не вычисляется.",
            ),
            &[],
        ),
        Cause::OtherOrigin => (
            t(
                "The program goes on from another work origin, whose place is not known.",
                "Программа переходит к другому нулю детали, положение которого неизвестно.",
            ),
            &[],
        ),
        Cause::Endless => (
            t(
                "It runs past {0} blocks, {1} moves or 20 calls in each other, and may never end.",
                "Выполнено больше {0} кадров, {1} ходов или 20 вложенных вызовов; возможно, цикл бесконечен.",
            ),
            &[&blocks, &steps],
        ),
    };
    locale.fill(text, values)
}

fn trouble(trouble: Trouble, locale: Locale) -> [String; 2] {
    let size = |mm| locale.amount(mm, Quantity::Length);
    let percent = |share: f64| locale.amount(100.0 * share, Quantity::Percent);
    let ([what, remedy], values) = match trouble {
        Trouble::RapidInMetal => (RAPID, vec![]),
        Trouble::IntoChuck(past) => (CHUCK, vec![size(past)]),
        Trouble::SpindleOff => (SPINDLE_OFF, vec![]),
        Trouble::NoFeed => (NO_FEED, vec![]),
        Trouble::NoCap => (NO_CAP, vec![]),
        Trouble::Limit(Limit::Life, share) => ([SHORT_LIFE, LOWER_S], vec![percent(share.recip())]),
        Trouble::Limit(limit, share) => {
            let remedy = match limit {
                Limit::InsertDepth => MORE_PASSES,
                Limit::SpeedMax | Limit::RpmMax => LOWER_S,
                Limit::Power | Limit::FeedRate => LOWER_EITHER,
                _ => LOWER_F,
            };
            ([OVER, remedy], vec![locale.say(terms::limit(limit)).into(), percent(share)])
        }
        Trouble::Spike(depths) => (SPIKE, depths.map(size).into()),
        Trouble::Rubbing(limit, values) => {
            let remedy = if limit == Limit::InsertFeedMin { RAISE_F } else { DEEPER };
            ([RUBBING, remedy], values.map(|own| locale.amount(own, limit.quantity())).into())
        }
    };
    [
        locale.fill(what, &Vec::from_iter(values.iter().map(String::as_str))),
        locale.say(remedy).into(),
    ]
}

/// Worst first, each with its line from 0 and its code. A line that is not read follows the crashes.
pub fn faults(
    run: &Run,
    locale: Locale,
) -> impl Iterator<Item = (usize, &'static str, [String; 2])> {
    let (crashes, rest) =
        run.findings.split_at(run.findings.partition_point(|own| own.trouble.is_crash()));
    let [crashes, rest] = [crashes, rest].map(|own| {
        own.iter().map(move |own| (own.line, own.trouble.code(), trouble(own.trouble, locale)))
    });
    let unread = run.reading.unread.iter().map(move |own| {
        (own.line, "unread", [cause(&own.cause, locale), locale.say(UNKNOWN_AFTER).into()])
    });
    crashes.chain(unread).chain(rest)
}

pub fn not_retuned(why: NotRetuned) -> Text {
    match why {
        NotRetuned::Crashes => t(
            "It is not retuned while it has a fault that would stop or damage the machine. Mend that, or correct the stock and the tools.",
            "Пока есть ошибка, грозящая аварией или остановом, программа не перенастраивается. Исправьте её либо уточните заготовку и инструменты.",
        ),
        NotRetuned::Endless => t(
            "It is not retuned, since it runs too long or never ends.",
            "Программа слишком длинна или бесконечна, поэтому не перенастраивается.",
        ),
        NotRetuned::FailedCheck => t(
            "The retuned program was cut again and did not pass our check, so it is not given.",
            "Перенастроенная программа не прошла повторную проверку и не выдаётся.",
        ),
    }
}
