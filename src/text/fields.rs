//! The labels and hints of the inputs.

use super::{Text, same, t};

pub const NO_LIMIT: Text = t("no limit", "нет");
pub const NONE: Text = t("none", "нет");

pub const LANGUAGE: Text = t("Language", "Язык");
pub const UNITS: Text = t("Units", "Единицы");
pub const THEME: Text = t("Theme", "Тема");
pub const THEME_SYSTEM: Text = t("Auto", "Авто");
pub const THEME_LIGHT: Text = t("Light", "Светлая");
pub const THEME_DARK: Text = t("Dark", "Тёмная");

pub const MACHINE: Text = t("Machine", "Станок");
pub const MACHINE_NAME: Text = t("Machine name", "Название станка");
pub const POWER: Text = t("Motor power", "Мощность двигателя");
pub const EFFICIENCY: Text = t("Efficiency, 0 to 1", "КПД, от 0 до 1");
pub const MACHINE_LIMITS: Text = t("Limits of the machine", "Ограничения станка");
pub const RPM_MIN: Text = t("Lowest spindle speed", "Наименьшая частота");
pub const RPM_MAX: Text = t("Top spindle speed", "Наибольшая частота");
pub const RPM_STEPS: Text = t("Spindle gear steps", "Ступени частот");
pub const FEED_MIN: Text = t("Least feed", "Наименьшая подача");
pub const FEED_MAX: Text = t("Greatest feed", "Наибольшая подача");
pub const FEED_STEPS: Text = t("Feed gear steps", "Ступени подач");
pub const STEPS_HINT: Text = t(
    "For a gearbox: its steps, with spaces between.",
    "Для коробки передач: её ступени через пробел.",
);
pub const TORQUE: Text = t("Top spindle torque", "Момент на шпинделе");
pub const FEED_RATE: Text = t("Top axis feed rate", "Наибольшая минутная подача");

pub const RAPID: Text = t("Rapid rate", "Быстрый ход");
pub const FEED_FORCE: Text = t("Top feed force", "Наибольшая сила подачи");
pub const CURVE: Text = t("Power curve", "Кривая мощности");
pub const CURVE_HINT: Text = t(
    "Optional: the motor’s power at some spindle speeds. The last is the top speed.",
    "Необязательно: мощность двигателя при нескольких частотах. Последняя частота — наибольшая.",
);
pub const CURVE_POWER: Text = t("Power", "Мощность");

pub const TOOL: Text = t("Tool and material", "Инструмент и материал");
pub const TOOL_NAME: Text = t("Tool name", "Название инструмента");
pub const INSERT_FEED: Text = t("Insert’s top feed", "Макс. подача пластины");
pub const INSERT_DEPTH: Text = t("Insert’s top depth", "Макс. глубина для пластины");
pub const INSERT_FEED_MIN: Text = t("Insert’s least feed", "Мин. подача пластины");
pub const INSERT_DEPTH_MIN: Text = t("Insert’s least depth", "Мин. глубина для пластины");
pub const TOOL_LIMITS: Text = t("More limits of the tool", "Другие ограничения инструмента");
pub const MAX_FORCE: Text = t("Top cutting force", "Наибольшая сила резания");
pub const NOSE_RADIUS: Text = t("Nose radius", "Радиус при вершине");
pub const SPEED_MIN: Text = t("Law holds from", "Формула верна от");
pub const SPEED_MAX: Text = t("Law holds up to", "Формула верна до");

pub const SPEED_LAW: Text = t("Speed law", "Формула скорости");
pub const SPEED_LAW_NOTE: Text = t(
    "vc = C·K / (Tᵐ · apˣ · fʸ). The coefficients are always for mm, m/min and minutes.",
    "v = C·K / (Tᵐ · tˣ · Sʸ). Коэффициенты всегда для мм, м/мин и минут.",
);
pub const M: Text = t("Life exponent m", "Показатель m");
pub const K: Text = t("Correction K", "Поправка K");
pub const BORING_K: Text = t("Factor for boring", "Поправка на расточку");
pub const BANDS: Text = t("Feed bands", "Диапазоны подач");
pub const BANDS_HINT: Text = t(
    "A band includes its upper border. Leave the last border empty for all higher feeds.",
    "Диапазон включает верхнюю границу. Пустая последняя граница — для всех больших подач.",
);
pub const BAND_FEED: Text = t("Feed up to", "Подача до");
pub const SWAP: Text = t(
    "Swap x and y where the feed exceeds the depth",
    "Менять x и y местами, когда подача больше глубины",
);

pub const FORCE_LAW: Text = t("Force law", "Формула силы");
pub const FORCE_LAW_NOTE: Text = t(
    "Fc = C · apˣ · fʸ · vcⁿ, always for N, mm and m/min. C is ten times a handbook’s Cp.",
    "Pz = C · tˣ · Sʸ · vⁿ, всегда для Н, мм и м/мин. C в десять раз больше Cp из справочника.",
);
pub const FORCE: [Text; 4] = [
    t("Force constant C", "Коэффициент силы C"),
    t("Depth exponent x", "Показатель глубины x"),
    t("Feed exponent y", "Показатель подачи y"),
    t("Speed exponent n", "Показатель скорости n"),
];
pub const OTHER_FORCES: Text = t("Radial and feed forces", "Радиальная сила и сила подачи");
pub const OTHER_FORCES_NOTE: Text = t(
    "Optional, in the form of the force law. Deflection needs the radial force Fp, and the feed drive’s limit needs Ff.",
    "Необязательны; вид тот же, что у формулы силы. Для прогиба нужна Py, для механизма подачи — Px.",
);
pub const RADIAL: [Text; 4] = [
    t("C of Fp", "C для Py"),
    t("x of Fp", "x для Py"),
    t("y of Fp", "y для Py"),
    t("n of Fp", "n для Py"),
];
pub const AXIAL: [Text; 4] = [
    t("C of Ff", "C для Px"),
    t("x of Ff", "x для Px"),
    t("y of Ff", "y для Px"),
    t("n of Ff", "n для Px"),
];
pub const OTHER_LAWS: Text =
    t("Laws of roughness, wear and temperature", "Формулы шероховатости, износа и температуры");
pub const OTHER_LAWS_NOTE: Text = t(
    "Optional, as C · apˣ · fʸ · vcⁿ: Rz in µm, in place of the nose radius’s marks; for the wear plan, the mean wear rate I in mm/min and the temperature θ in °C.",
    "Необязательны, вида C · tˣ · Sʸ · vⁿ: Rz в мкм вместо следов радиуса вершины; для плана по износу — средняя скорость износа I в мм/мин и температура θ в °C.",
);
pub const ROUGHNESS_LAW: [Text; 4] = [
    t("C of Rz", "C для Rz"),
    t("x of Rz", "x для Rz"),
    t("y of Rz", "y для Rz"),
    t("n of Rz", "n для Rz"),
];
pub const WEAR_RATE_LAW: [Text; 4] = [
    t("C of I", "C для I"),
    t("x of I", "x для I"),
    t("y of I", "y для I"),
    t("n of I", "n для I"),
];
pub const TEMPERATURE_LAW: [Text; 4] = [
    t("C of θ", "C для θ"),
    t("x of θ", "x для θ"),
    t("y of θ", "y для θ"),
    t("n of θ", "n для θ"),
];
pub const DIVISOR: Text = t("Power divisor", "Делитель мощности");
pub const DIVISOR_HINT: Text = t(
    "61200 for handbook laws, which count 10 N to the kgf; 60000 for true newtons.",
    "61200 для справочных формул, где 1 кгс = 10 Н; 60000 для точных ньютонов.",
);

pub const LIFE: Text = t("Wanted tool life", "Заданная стойкость");
pub const RZ: Text = t("Top roughness Rz", "Шероховатость Rz до");
pub const RA: Text = t("Top roughness Ra", "Шероховатость Ra до");
pub const FINISH: Text = t("Surface finish", "Шероховатость");
pub const FINISH_NOTE: Text = t(
    "By the marks of the tool’s nose radius alone. A real surface is rougher.",
    "Только по следам радиуса вершины. Настоящая поверхность грубее.",
);
pub const DIAMETER: Text = t("Work diameter", "Диаметр заготовки");
pub const FEED: Text = t("Feed", "Подача");

pub const DEPTH: Text = t("Depth of cut", "Глубина резания");
pub const FREE: Text = t("free", "любая");
pub const LENGTH: Text = t("Length of cut", "Длина обработки");
pub const GOAL: Text = t("Goal", "Цель");
pub const OUTPUT: Text = t("Most output", "Макс. съём");
pub const TIME: Text = t("Least time", "Мин. время");
pub const COST: Text = t("Least cost", "Мин. затраты");
pub const LIFE_IS_FLOOR: Text =
    t("Never go below the wanted life", "Не опускаться ниже заданной стойкости");
pub const OPERATION: Text = t("Operation", "Операция");
pub const TURNING: Text = t("Turning", "Точение");
pub const BORING: Text = t("Boring", "Расточка");

pub const TODAY: Text = t("The mode you run today", "Ваш нынешний режим");
pub const TODAY_NOTE: Text = t(
    "Give its feed, and its speed or rpm. With a free depth, give its depth too.",
    "Задайте подачу и скорость либо частоту. При любой глубине задайте и глубину.",
);
pub const TODAY_FEED: Text = t("Today’s feed", "Нынешняя подача");
pub const TODAY_DEPTH: Text = t("Today’s depth", "Нынешняя глубина");
pub const TODAY_SPEED: Text = t("Today’s speed", "Нынешняя скорость");
pub const TODAY_RPM: Text = t("Today’s spindle speed", "Нынешняя частота");
pub const SAME: Text = t("the same", "та же");

pub const STIFFNESS: Text = t("Deflection of the part or bar", "Прогиб детали или оправки");
pub const SUPPORT: Text = t("What bends", "Что прогибается");
pub const UNCHECKED: Text = t("Not checked", "Не проверять");
pub const CHUCK: Text = t("The part, in a chuck", "Деталь в патроне");
pub const CENTRES: Text = t("The part, between centres", "Деталь в центрах");
pub const CHUCK_AND_CENTRE: Text = t("The part, in chuck and centre", "Деталь в патроне с центром");
pub const BORING_BAR: Text = t("The boring bar", "Расточная оправка");
pub const SPAN: Text = t("Overhang or span", "Вылет или пролёт");
pub const TOLERANCE: Text = t("Allowed error of diameter", "Допуск на диаметр");
pub const BEAM_DIAMETER: Text = t("Diameter that bends", "Диаметр сечения");
pub const BEAM_HINT: Text =
    t("The bar’s, or the part’s least.", "Оправки или наименьший у детали.");
pub const AS_WORK: Text = t("the work’s", "заготовки");
pub const MODULUS: Text = t("Modulus of elasticity", "Модуль упругости");
pub const AS_STEEL: Text = t("for steel, 210 GPa", "у стали 210 ГПа");

pub const COSTS: Text = t("Costs", "Затраты");
pub const COSTS_NOTE: Text = t(
    "In any one currency. The first values are illustrative.",
    "В любой одной валюте. Начальные значения условные.",
);
pub const MACHINE_RATE: Text = t("Cost of a machine minute", "Стоимость минуты станка");
pub const EDGE_COST: Text = t("Cost of an edge", "Стоимость кромки");
pub const TOOL_CHANGE: Text = t("Time to change an edge", "Время смены кромки");
pub const RIVALS: Text =
    t("The handbook’s and Kronenberg’s ways", "Методы справочника и Кроненберга");
pub const HANDBOOK_FEED: Text = t("Feed from the handbook", "Подача по справочнику");
pub const SLENDERNESS: Text = t("Kronenberg’s depth ÷ feed", "Отношение t/S по Кроненбергу");

pub const FEEDS: Text = t("Feeds", "Подачи");
pub const SPEEDS: Text = t("Speeds", "Скорости");
pub const AS_RANGE: Text = t("A range", "Диапазон");
pub const AS_LIST: Text = t("A list", "Список");
pub const AROUND_FULL_LOAD: Text = t("Around the full load", "Вокруг полной загрузки");
pub const FROM: Text = t("From", "От");
pub const TO: Text = t("To", "До");
pub const STEP: Text = t("Step", "Шаг");
pub const FEED_LIST: Text = t("List of feeds", "Список подач");
pub const SPEED_LIST: Text = t("List of speeds", "Список скоростей");
pub const LIST_HINT: Text = t("Numbers with spaces between.", "Числа через пробел.");

pub const COMPARE: Text = t("Compare with others", "Сравнить с другими");
pub const COMPARE_NOTE: Text = t(
    "Each value adds curves beside your own. Put spaces between values.",
    "Каждое значение добавляет кривые к вашей. Пишите значения через пробел.",
);
pub const OTHER_POWERS: Text = t("Other motor powers", "Другие мощности двигателя");
pub const OTHER_LIVES: Text = t("Other tool lives", "Другие стойкости");
pub const OTHER_QUALITIES: Text =
    t("Other tool qualities, as factors on C", "Другое качество инструмента, множители C");

pub const STOCK: Text = t("Stock diameter", "Диаметр заготовки");
pub const PART: Text = t("Contour of the part", "Контур детали");
pub const PART_HINT: Text = t(
    "Points joined by straight lines. Two points at one position make a shoulder.",
    "Точки соединяются отрезками. Две точки с одной координатой дают уступ.",
);
pub const STRATEGY: Text = t("Strategy", "Вариант управления");
pub const CONSTANT_FEED: Text = t("Feed of strategy 1", "Подача варианта 1");
pub const CONSTANT: Text = t("1. Constant mode", "1. Постоянный режим");
pub const SPEED_ONLY: Text = t("2. Speed only", "2. Только скорость");
pub const CONSTANT_FORCE: Text = t("3. Constant force", "3. Постоянная сила");
pub const FULL_LOAD: Text = t("4. Full load", "4. Полная загрузка");

pub const BEST: Text = t("Best single pass", "Лучший за один проход");

pub const C: Text = same("C");
pub const X: Text = same("x");
pub const Y: Text = same("y");
