//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const NAME: Text = t("Wear plan", "По износу");
pub const ABOUT: Text = t(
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

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("wear_objective", t("What the plan makes least, or keeps steady.", "Что план уменьшает или держит постоянным.")),
    ("wear_steps", t("How many modes an edge may go through.", "Сколько режимов может сменить кромка.")),
    ("*_growth", t("The share gained for each millimetre of wear.", "Доля прироста на миллиметр износа.")),
    ("size_per_wear", t("How much a worn edge leaves the diameter oversize.", "Насколько износ кромки увеличивает диаметр.")),
    ("wear_exponent", t("1 is even wear; below 1 it is fastest at first.", "1 — равномерный износ; меньше 1 — вначале быстрее.")),
    ("edge_kwh", t("To make and change one edge.", "На изготовление и смену одной кромки.")),
];
pub const PLAN_TAB: Text = t("Plan", "План");
pub const MORE: Text = t("Finish, deflection, costs", "Чистота, прогиб, затраты");
