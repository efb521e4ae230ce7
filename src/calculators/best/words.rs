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
pub const WOULD_GAIN: Text =
    t("Easing “{0}” by 10 % would gain {1}.", "Отодвинув предел «{0}» на 10 %, вы выиграете {1}.");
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
    ("face_to_mm groove_to_mm", t("Where the tool stops.", "На каком диаметре резец остановится.")),
    ("face_depth_mm", t("How much comes off the face.", "Сколько снимается с торца.")),
    ("spindle", t("A gearbox always holds one rpm.", "С коробкой скоростей частота всегда одна.")),
    ("groove_diameter_mm", t("Where the blade enters.", "Там, где резец входит.")),
    ("groove_width_mm", t("It sets the feeds and the force.", "От неё зависят подачи и сила.")),
    ("hole_machine", t("Each keeps its own machine.", "Для каждого варианта хранится свой станок.")),
    ("hole_kind", t("From solid metal, or in a hole that is there.", "В сплошном металле или в готовом отверстии.")),
    ("hole_diameter_mm", t("That of the tool.", "Он же диаметр инструмента.")),
    ("hole_length_mm", t("At the full diameter, without the point’s cone.", "На полном диаметре, без конуса вершины.")),
    ("hole_from_mm", t("Its diameter before this tool.", "Его диаметр до этого инструмента.")),
    ("point_angle_deg", t("Between the lips.", "Между режущими кромками.")),
    ("book_approach_mm", t("At feed, before the tool touches.", "На рабочей подаче до касания.")),
    ("book_overrun_mm", t("At feed, past the end. 0 at a shoulder or in a blind hole.", "На рабочей подаче за концом. 0 у уступа и в глухом отверстии.")),
    ("book_*", t("As your textbook gives it.", "По вашему учебнику.")),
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
pub const MORE: Text = t("Your textbook, costs and more", "Ваш учебник, затраты и прочее");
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
pub const FACING: Text = t("Facing", "Торец");
pub const GROOVING: Text = t("Grooving, parting", "Канавка, отрезка");
pub const DRILLING: Text = t("Drilling", "Сверление");
pub const ABOUT_FACING: Text =
    t("The best mode for a cut across the face.", "Лучший режим подрезки торца.");
pub const ABOUT_GROOVING: Text =
    t("The best mode for one plunge of a blade.", "Лучший режим прорезания канавки или отрезки.");
pub const ABOUT_DRILLING: Text = t(
    "The best mode for a drill, a core drill or a reamer.",
    "Лучший режим сверления, зенкерования или развёртывания.",
);
pub const TO_CENTRE: Text = t("the centre", "до центра");
pub const PART_OFF: Text = t("part off", "отрезать");
pub const WIDTH: Text = t("Blade’s width", "Ширина резца");
pub const SPINDLE: Text = t("The spindle holds", "Шпиндель держит");
pub const BY_LATHE: Text = t("By the lathe", "По станку");
pub const SURFACE_SPEED: Text = t("Surface speed", "Скорость");
pub const ONE_RPM: Text = t("One rpm", "Одну частоту");
pub const HOLE_MACHINE: Text = t("Kind of machine", "Тип станка");
pub const ON_LATHE: Text = t("On the lathe", "На токарном");
pub const ON_PRESS: Text = t("On a drill press", "На сверлильном");
pub const FROM_SOLID: Text = t("Drilling", "Сверление");
pub const ENLARGING: Text = t("Enlarging", "Рассверливание");
pub const CORE_DRILLING: Text = t("Core drilling", "Зенкерование");
pub const REAMING: Text = t("Reaming", "Развёртывание");
pub const HOLE_DIAMETER: Text = t("Hole diameter", "Диаметр отверстия");
pub const HOLE_LENGTH: Text = t("Hole depth", "Глубина отверстия");
pub const POINT: Text = t("Point angle", "Угол при вершине");
pub const APPROACH: Text = t("Approach", "Подвод");
pub const OVERRUN: Text = t("Overrun", "Перебег");
pub const BOOK: Text = t("Your textbook’s figures", "Коэффициенты вашего учебника");
pub const BOOK_NOTE: Text = t(
    "Ours are in grey; type over any. Yours serve this operation alone, at every feed. Force and torque are 10·C·…, in N and N·m.",
    "Наши показаны серым; замените любые. Ваши действуют только в этой операции, при любой подаче. Сила и момент — 10·C·…, в Н и Н·м.",
);
pub const FORGET_BOOK: Text = t("Clear the textbook’s figures", "Стереть коэффициенты учебника");
pub const BOOK_FORGOTTEN: Text =
    t("Our figures are in use again.", "Снова действуют наши коэффициенты.");
pub const OWN_FIGURES: Text = t(
    "Your textbook’s figures are in use. They stay when the material or the tool changes.",
    "Действуют коэффициенты вашего учебника. При смене материала или инструмента они остаются.",
);
pub const TEXTBOOK: Text = t("Textbook", "По учебнику");
pub const FEASIBLE: Text = t("feasible", "допустимо");
pub const PASSES: Text = t(
    "That is too deep for one pass. Passes: {0}, of {1} each, all at this feed and rpm.",
    "За один проход столько не снять. Проходов: {0}, по {1}, все с этой подачей и частотой.",
);
pub const AT_ONE_RPM: Text = t(
    "At one rpm the speed falls toward the centre. The mode is that at the outer diameter.",
    "При одной частоте скорость к центру падает. Режим указан для наружного диаметра.",
);
pub const NO_TOP_RPM: Text = t(
    "Give the lathe’s top rpm: at constant speed the rpm rises without end toward the centre.",
    "Задайте наибольшую частоту станка: при постоянной скорости частота к центру растёт без предела.",
);
pub const CAPPED: Text = t(
    "The cap of {0} begins at a diameter of {1}; inside it the speed falls. If the chuck allows less, lower the machine’s “Top spindle speed”.",
    "Предел {0} достигается на диаметре {1}, дальше скорость падает. Если патрон допускает меньше, снизьте у станка поле «Наибольшая частота».",
);
pub const NEVER_CAPPED: Text = t(
    "The speed holds down to a diameter of {1}, under the cap of {0}.",
    "Скорость постоянна до диаметра {1}: предел {0} не достигается.",
);
pub const CAP_BEGINS: Text = t("the cap begins", "предел частоты");
pub const EASE_FEED: Text = t(
    "From a diameter of {0}, ease the feed to {1}. The time leaves that out.",
    "С диаметра {0} снизьте подачу до {1}. Во время это не входит.",
);
pub const CONE: Text =
    t("The time includes {0} for the point’s cone.", "Время включает {0} на конус вершины.");
