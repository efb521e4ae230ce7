//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const TODAY_NOTE: Text = t(
    "Give its feed, and its speed or rpm. With a free depth, give its depth too.",
    "Задайте подачу и скорость либо частоту. При любой глубине задайте и глубину.",
);
pub const TODAY_FEED: Text = t("Today’s feed", "Нынешняя подача");
pub const TODAY_DEPTH: Text = t("Today’s depth", "Нынешняя глубина");
pub const TODAY_SPEED: Text = t("Today’s speed", "Нынешняя скорость");
pub const TODAY_RPM: Text = t("Today’s spindle speed", "Нынешняя частота");
pub const SAME: Text = t("the same", "та же");
pub const RIVALS: Text =
    t("The handbook’s and Kronenberg’s ways", "Методы справочника и Кроненберга");
pub const HANDBOOK_FEED: Text = t("Feed from the handbook", "Подача по справочнику");
pub const SLENDERNESS: Text = t("Kronenberg’s depth ÷ feed", "Отношение t/S по Кроненбергу");
pub const NAME: Text = t("One cut", "Один проход");
pub const ABOUT: Text = t(
    "The best mode that breaks no limit of the machine, the insert or the part.",
    "Лучший режим, который не нарушает ограничений станка, пластины и детали.",
);
pub const MOST_OUTPUT: Text = t("The most productive mode", "Самый производительный режим");
pub const LEAST_TIME: Text =
    t("The quickest mode, with tool changes", "Самый быстрый режим с учётом смен кромки");
pub const LEAST_COST: Text = t("The cheapest mode", "Самый дешёвый режим");
pub const WOULD_GAIN: Text = t(
    "Easing “{0}” by 10 % would gain {1}.",
    "Если ограничение «{0}» отодвинуть на 10 %, выигрыш составит {1}.",
);
pub const ON_BORDER: Text = t(
    "The feed sits on a border between two bands of the speed law.",
    "Подача лежит на границе двух диапазонов формулы скорости.",
);
pub const AGAINST_TODAY: Text =
    t("It gains {0} on the mode you run today.", "Выигрыш против вашего нынешнего режима — {0}.");
pub const TODAY_BREAKS: Text =
    t("The mode you run today breaks: {0}.", "Ваш нынешний режим нарушает: {0}.");
pub const SECOND_OPINION: Text =
    t("{0} is {1}, against {2} used here.", "{0} — {1}, а в расчёте принято {2}.");
pub const LAWS_DIFFER: Text = t("The two laws differ widely.", "Формулы сильно расходятся.");
pub const BY_IT_BREAKS: Text = t(
    "If that law is right, this mode breaks: {0}.",
    "Если верна та формула, режим нарушает: {0}.",
);
pub const BORING: Text = t(
    "In boring the diameter is the finished hole’s.",
    "При расточке диаметр — это диаметр готового отверстия.",
);
pub const NO_EFFICIENCY: Text = t(
    "No efficiency is set, so all of the motor’s power counts.",
    "КПД не задан, поэтому учтена вся мощность двигателя.",
);
pub const LIMITS: Text = t("How much of each limit is used", "Использование ограничений");
pub const LIMIT: Text = t("Limit", "Ограничение");
pub const UNIT: Text = t("Unit", "Единица");
pub const COMPARISON: Text =
    t("Other ways, with time and cost {0}", "Другие методы; время и стоимость {0}");
pub const PER_PART: Text = t("per part", "на деталь");
pub const PER_VOLUME: Text = t("per {0}", "на {0}");
pub const MODE: Text = t("Mode", "Режим");
pub const OURS: Text = t("Best", "Лучший");
pub const TODAY_MODE: Text = t("Today", "Нынешний");
pub const HANDBOOK: Text = t("Handbook", "Справочник");
pub const KRONENBERG: Text = t("Kronenberg", "Кроненберг");
pub const FEASIBLE_AT: Text = t("feasible at a depth of {0}", "допустимо при глубине {0}");
pub const GEAR_STEPS: Text = t("gear steps", "ступени");
pub const AVAILABLE: Text = t("available at the spindle", "есть на шпинделе");

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("trial_life_min", t("Minutes of cutting, until it had to be changed.", "Минут резания до замены.")),
    ("trial_meter", t("Per cent are of the motor’s power.", "Проценты — от мощности двигателя.")),
    ("trial_load_*", t("Read it while the cut is steady.", "При установившемся резании.")),
    ("trial_idle_*", t("At the same rpm, out of the cut.", "На той же частоте, без резания.")),
    ("today_depth_mm", t("Leave it empty if it is the depth above.", "Оставьте пустой, если глубина та же.")),
    ("today_rpm", t("In place of the speed.", "Вместо скорости.")),
    ("handbook_feed_mm_rev", t("The handbook fixes it first, and then the speed.", "Справочник задаёт сначала её, затем скорость.")),
    ("slenderness", t("His method keeps this shape of chip.", "Его метод сохраняет такую форму среза.")),
];
pub const LIMITS_TAB: Text = t("Limits", "Пределы");
pub const MORE: Text = t("Finish, deflection, costs…", "Чистота, прогиб, затраты…");
pub const FIRST_CUT: Text = t("A cautious first cut", "Пробный проход");
pub const START_WITH: Text = t("A cautious first cut: {0}.", "Для пробного прохода: {0}.");
pub const SOURCES_GIVE: Text =
    t("Sources give {0} for this life.", "Источники дают {0} при этой стойкости.");
pub const EDGES_LAST: Text =
    t("Eight edges in ten last {0}.", "Восемь кромок из десяти служат {0}.");
pub const POWER_BY_WEAR: Text =
    t("From new to worn, an edge takes {0}.", "От новой кромки до изношенной нужно {0}.");
pub const POWER_MEASURED: Text =
    t("Eight cuts in ten take {0}.", "В восьми проходах из десяти нужно {0}.");
pub const MEASURED_NOTE: Text = t(
    "If you have run it, give how long an edge lasted, what the spindle drew, or both.",
    "Если вы уже так работали, укажите стойкость кромки, нагрузку шпинделя или и то и другое.",
);
pub const LASTED: Text = t("An edge lasted", "Кромка прослужила");
pub const METER: Text = t("The meter shows", "Прибор показывает");
pub const IN_PERCENT: Text = t("Per cent", "Проценты");
pub const AS_POWER: Text = t("Power", "Мощность");
pub const UNDER_LOAD: Text = t("In the cut", "При резании");
pub const IDLING: Text = t("Idling", "На холостом ходу");
pub const TUNE: Text = t("Tune the tool by this cut", "Подстроить инструмент по этому проходу");
pub const MINE: Text = t("{0}, tuned", "{0}, по моим пробам");
pub const TOOL: Text = t("My tool", "Мой инструмент");
pub const TUNED: Text = t(
    "The laws are scaled to your cut, and saved in “{0}”.",
    "Формулы подстроены по вашему проходу и сохранены в «{0}».",
);
pub const POWER_BY_SOURCES: Text =
    t("Sources put its power at {0}.", "Мощность по разным источникам — {0}.");
