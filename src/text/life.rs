//! The words of spending tool life and of planning over wear.

use super::{Text, t};

pub const RESERVE_TAB: Text = t("Life reserve", "Ресурс");
pub const RESERVE_ABOUT: Text = t(
    "A tool that lasts longer can cut harder for the same life. See how much, and whether the machine can take it.",
    "Более стойкий инструмент может резать интенсивнее при прежней стойкости. Насколько — и выдержит ли станок.",
);
pub const SOURCE: Text = t("The gain in life is known as", "Выигрыш в стойкости задан");
pub const FROM_RATIO: Text = t("A ratio", "Отношением");
pub const FROM_CURVES: Text = t("Two wear curves", "Двумя кривыми износа");
pub const RATIO: Text = t("New life ÷ old life", "Новая стойкость ÷ прежняя");
pub const WEAR_LIMIT: Text = t("Flank wear limit", "Предельный износ");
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
pub const WAY: Text = t("Way", "Способ");
pub const WAYS_TABLE: Text = t("Each way to spend it", "Способы потратить выигрыш");
pub const SENSITIVITY: Text =
    t("What the change of mode does to life", "Влияние изменения режима на стойкость");
pub const TERM: Text = t("Term", "Слагаемое");
pub const LINEAR: Text = t("Linear, in all", "Линейно, всего");
pub const EXACT: Text = t("Exact", "Точно");
pub const FACTOR: Text = t("Factor that it buys", "Допустимый множитель");
pub const TOOLS: [Text; 2] = [t("old tool", "прежний"), t("new tool", "новый")];

pub const WEAR_TAB: Text = t("Wear plan", "По износу");
pub const WEAR_ABOUT: Text = t(
    "The mode from a new edge to a worn one, as wear raises force and roughness.",
    "Режим от новой кромки до изношенной: с износом растут сила и шероховатость.",
);
pub const OBJECTIVE: Text = t("Objective", "Цель плана");
pub const OBJECTIVES: [Text; 7] = [
    t("Least time per part", "Наименьшее штучное время"),
    t("Least variable cost", "Наименьшие переменные затраты"),
    t("Least energy", "Наименьшая энергия"),
    t("Least roughness", "Наименьшая шероховатость"),
    t("Least size error", "Наименьшая погрешность размера"),
    t("Steady temperature", "Постоянная температура"),
    t("Steady path per edge", "Постоянный путь резания"),
];
pub const STEPS: Text = t("Steps of wear", "Шагов износа");
pub const EFFECTS_TITLE: Text = t("What wear does", "Влияние износа");
pub const EFFECTS_NOTE: Text = t(
    "The first values are illustrative: measure your own. A growth of 1 doubles the quantity at 1 mm of wear, in either system of units.",
    "Начальные значения условные: измерьте свои. Рост 1 удваивает величину при износе 1 мм в любой системе единиц.",
);
pub const EFFECTS: [Text; 6] = [
    t("Growth of force, per mm", "Рост силы, на мм"),
    t("Growth of roughness, per mm", "Рост шероховатости, на мм"),
    t("Growth of temperature, per mm", "Рост температуры, на мм"),
    t("Error of diameter ÷ wear", "Погрешность диаметра ÷ износ"),
    t("Wear goes as time to the power", "Показатель времени в износе"),
    t("Energy of an edge, kWh", "Энергия на кромку, кВт·ч"),
];
pub const ILLUSTRATIVE: Text = t(
    "Some effects of wear are still the illustrative ones, not measured.",
    "Часть коэффициентов износа осталась условной, а не измеренной.",
);
pub const GAIN: Text = t("Gain over one mode", "Выигрыш против постоянного режима");
pub const NO_GAIN: Text = t(
    "Changing the mode gains nothing here: one mode is as good.",
    "Менять режим здесь незачем: постоянный режим не хуже.",
);
pub const CHANGE_EARLY: Text = t(
    "The edge is changed at {0} of wear, before its limit.",
    "Кромка меняется при износе {0}, раньше предела.",
);
pub const SHORT_OF_LIFE: Text = t(
    "The edge is changed before {0} have passed. Each mode would last that long only if run to the wear limit.",
    "Кромка меняется раньше, чем через {0}. Столько каждый режим продержался бы лишь до предельного износа.",
);
pub const NO_IDLE_POWER: Text = t(
    "The machine’s idle power is not counted, so the plan may crawl. Set the tool’s lowest speed.",
    "Мощность холостого хода не учтена, и план может выйти очень медленным. Задайте наименьшую скорость инструмента.",
);
pub const USED_UP: Text = t(
    "The edge is used up, and the last part is the worst. To do better, lower the wear limit.",
    "Кромка работает до конца, и хуже всех последняя деталь. Чтобы улучшить её, уменьшите предельный износ.",
);
pub const UNDER_A_PART: Text = t(
    "An edge does not last one part, so the steps fall within a cut.",
    "Кромки не хватает на одну деталь: шаги приходятся на середину прохода.",
);
pub const BY_PART: Text = t(
    "For the operator: set each mode from its part on",
    "Для оператора: ставьте режим начиная с указанной детали",
);
pub const WEAR_AFTER: Text = t("Wear at its end", "Износ в конце");
pub const FROM_PART: Text = t("From part", "С детали");
pub const CHANGE_AFTER: Text =
    t("Change the edge after part {0}.", "Меняйте кромку после детали {0}.");
pub const AGAINST_CONSTANT: Text =
    t("The plan against the best constant mode", "План и лучший постоянный режим");
pub const COURSES: [Text; 2] = [t("plan", "план"), t("constant mode", "постоянный режим")];
