//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const NAME: Text = t("Life reserve", "Ресурс");
pub const ABOUT: Text = t(
    "A tool that lasts longer can cut harder for the same life. See how much, and whether the machine can take it.",
    "Более стойкий инструмент может резать интенсивнее при прежней стойкости. Насколько — и выдержит ли станок.",
);
pub const SOURCE: Text = t("The gain in life is known as", "Выигрыш в стойкости задан");
pub const FROM_RATIO: Text = t("A ratio", "Отношением");
pub const FROM_CURVES: Text = t("Two wear curves", "Двумя кривыми износа");
pub const RATIO: Text = t("New life ÷ old life", "Новая стойкость ÷ прежняя");
pub const OLD_CURVE: Text = t("Wear of the old tool", "Износ прежнего инструмента");
pub const NEW_CURVE: Text = t("Wear of the new tool", "Износ нового инструмента");
pub const BASE_NOTE: Text = t("The mode that the old tool runs:", "Режим прежнего инструмента:");
pub const BASE_SPEED: Text = t("Speed", "Скорость");
pub const BY_LIFE: Text = t("by life", "по стойкости");
pub const MIX_NOTE: Text = t(
    "Your own mix: how much of the gain to spend on each.",
    "Своё сочетание: какую долю выигрыша потратить на каждый параметр.",
);
pub const SHARES: [Text; 3] = [
    t("Share for depth", "Доля на глубину"),
    t("Share for feed", "Доля на подачу"),
    t("Share for speed", "Доля на скорость"),
];
pub const CHANGES_NOTE: Text = t(
    "The other way: what a change of mode does to life.",
    "Обратная задача: как изменение режима меняет стойкость.",
);
pub const CHANGES: [Text; 3] = [
    t("Change of depth", "Изменение глубины"),
    t("Change of feed", "Изменение подачи"),
    t("Change of speed", "Изменение скорости"),
];
pub const EXAMPLE: Text = t("Eightfold life (paper B)", "Стойкость ×8 (статья B)");
pub const RESERVE_HEADLINE: Text =
    t("Life × {0} buys any one of these", "Стойкость × {0} даёт одно из трёх");
pub const GAINS: [Text; 3] = [t("Depth", "Глубина"), t("Feed", "Подача"), t("Speed", "Скорость")];
pub const MIX_OUTPUT: Text = t("Output of your mix", "Съём при вашем сочетании");
pub const CAN_TAKE: Text =
    t("This machine and tool can take: {0}.", "Станок и инструмент выдержат: {0}.");
pub const CANNOT_TAKE: Text = t("Past a limit: {0}.", "За ограничениями: {0}.");
pub const CHANGE_BUYS: Text = t(
    "The change of mode that is entered changes life by {0}; the linear estimate is {1}.",
    "Заданное изменение режима меняет стойкость на {0}; линейная оценка — {1}.",
);
pub const WAYS: [Text; 5] = [
    t("as now", "как сейчас"),
    t("deeper", "глубже"),
    t("more feed", "с большей подачей"),
    t("faster", "быстрее"),
    t("your mix", "ваше сочетание"),
];
pub const WAYS_TABLE: Text = t("Each way to spend it", "Способы потратить выигрыш");
pub const SENSITIVITY: Text =
    t("What the change of mode does to life", "Влияние изменения режима на стойкость");
pub const TERM: Text = t("Term", "Слагаемое");
pub const LINEAR: Text = t("Linear, in all", "Линейно, всего");
pub const EXACT: Text = t("Exact", "Точно");
pub const FACTOR: Text = t("Factor that it buys", "Допустимый множитель");
pub const TOOLS: [Text; 2] = [t("old tool", "прежний"), t("new tool", "новый")];

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("reserve_from", t("How the two tools were compared.", "Как сравнивались два инструмента.")),
    ("life_ratio", t("2 is a tool that lasts twice as long in the same mode.", "2 — вдвое дольше в том же режиме.")),
    ("old_curve new_curve", t("Wear measured at several times.", "Износ, измеренный в разные моменты.")),
    ("share_*", t("Only the proportion of the three matters.", "Важно лишь соотношение трёх долей.")),
    ("change_*", t("With a minus for less.", "Со знаком минус — уменьшение.")),
];
pub const WAYS_TAB: Text = t("Ways to spend it", "Способы");
pub const SENSITIVITY_TAB: Text = t("Life", "Стойкость");
