//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const NAME: Text = t("Hole tools", "Зенкеры");
pub const ABOUT: Text = t(
    "The cheapest modes for a stepped core drill, or one with a countersink, whose steps cut in turn.",
    "Самые дешёвые режимы ступенчатого зенкера или зенкера с зенковкой, ступени которого режут по очереди.",
);
pub const STEPS: Text = t("Steps of the tool", "Ступени инструмента");
pub const STEPS_HINT: Text =
    t("Two to four, in the order that they cut.", "От двух до четырёх, в порядке работы.");
pub const LENGTH: Text = t("Length", "Длина");
pub const CASE: Text = t("Rpm and feed", "Частота и подача");
pub const BOTH_FREE: Text = t("Both free", "Обе раздельные");
pub const COMMON_FEED: Text = t("Common feed", "Общая подача");
pub const COMMON_RPM: Text = t("Common rpm", "Общая частота");
pub const BOTH_COMMON: Text = t("Both common", "Обе общие");
pub const RULE: Text = t("Rule of life", "Условие стойкости");
pub const NO_RULE: Text = t("None", "Нет");
pub const EQUAL: Text = t("Equal life", "Равная стойкость");
pub const MULTIPLE: Text = t("A multiple k", "Кратная, k раз");
pub const BEST_MULTIPLE: Text = t("The best whole k", "Лучшее целое k");
pub const RATIO: Text = t(
    "k: each step lasts this many times the one before",
    "k: во сколько раз ступень долговечнее предыдущей",
);
pub const USUAL_LIFE: Text = t("Life in the usual practice", "Стойкость при обычном расчёте");
pub const TIMES: Text = t("Idle time and the usual practice", "Холостое время и обычный расчёт");
pub const APPROACH: Text = t("Approach time", "Время подвода");
pub const OVERRUN: Text = t("Overrun time", "Время перебега");
pub const EXAMPLES: [Text; 2] = [
    t("Stepped, HSS (paper E)", "Ступенчатый, быстрорез (статья E)"),
    t("Countersink, carbide (paper E)", "С зенковкой, твёрдый сплав (статья E)"),
];
pub const HEADLINE: Text =
    t("The cheapest hole. Rpm and feed: {0}", "Наименьшая стоимость. Частота и подача: {0}");
pub const WITH_RATIO: Text =
    t("The lives of the steps stand as 1 to {0}.", "Стойкости ступеней относятся как 1 к {0}.");

macro_rules! settings {
    ($($step:literal)*) => {
        [$([
            t(concat!("Step ", $step, ": spindle n"), concat!("Ступень ", $step, ": частота")),
            t(concat!("Step ", $step, ": feed f"), concat!("Ступень ", $step, ": подача")),
        ],)*]
    };
}

/// The names of each step's rpm and feed.
pub const SETTINGS: [[Text; 2]; 4] = settings!(1 2 3 4);
pub const COST_PARTS: Text = t(
    "Machine time costs {0}, tool changes {1} and tooling {2}.",
    "Время станка стоит {0}, смены инструмента — {1}, инструмент — {2}.",
);
pub const STEP_FAULT: Text = t("Step {0}: {1}", "Ступень {0}: {1}");
pub const RULE_COSTS: Text =
    t("Without the rule a hole would cost {0}.", "Без этого условия отверстие стоило бы {0}.");
pub const NO_LAW: Text = t(
    "Not checked, as this tool has no law of torque or of thrust for it: {0}.",
    "Не проверено, так как нет формулы момента или осевой силы: {0}.",
);
pub const STEP: Text = t("Step", "Ступень");
pub const BY_STEP: Text = t("Each step", "По ступеням");
pub const CASES: Text = t("The cases side by side", "Сравнение вариантов");
pub const FREE_OPTIMUM: Text = t("Free optimum, no rule", "Свободный оптимум");
pub const USUAL: Text = t("Usual practice", "Обычный расчёт");
pub const MODES: Text = t("Rpm × feed of each step", "Частота × подача по ступеням");
pub const INFEASIBLE: Text =
    t("cannot be met; pick it to see why", "невыполнимо; выберите, чтобы узнать причину");
pub const HOLE_KEY: Text = t("wall of the hole", "стенка отверстия");
pub const COST_RATIO: Text =
    t("Edge cost ÷ machine rate, I/E, min", "Стоимость кромки ÷ минуты станка, I/E, мин");
pub const LIFE_RATIO: Text = t("Ratio of lives k", "Кратность стойкости k");
pub const DIAMETERS: Text = t("D1 ÷ D2", "D1 ÷ D2");
pub const MAP_OF_COST: Text = t("l2 ÷ l1, colour: cost per hole", "l2 ÷ l1, цвет — стоимость");
pub const MAP_OF_SAVING: Text =
    t("l2 ÷ l1, colour: own modes save, %", "l2 ÷ l1, цвет — выгода своих режимов, %");
pub const THIS_TOOL: Text = t("this tool", "этот инструмент");

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("hole_case", t("What the machine cannot change between steps.", "Что станок не меняет между ступенями.")),
    ("life_rule", t("Makes the steps wear out in step with each other.", "Согласует сроки износа ступеней.")),
    ("hole_life_ratio", t("Counted in holes.", "Считается в отверстиях.")),
    ("usual_life_min", t("Only for the row to compare with.", "Только для строки сравнения.")),
    ("hole_approach_min hole_overrun_min", t("Time without cutting, for each hole.", "Время без резания на одно отверстие.")),
];
pub const STEPS_TAB: Text = t("Steps", "Ступени");
pub const MAPS_TAB: Text = t("Maps", "Карты");
pub const MORE: Text = t("Costs and idle time", "Затраты и холостое время");
