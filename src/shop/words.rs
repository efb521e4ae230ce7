//! The phrases of machines, tools and the shared inputs of a cut.

use crate::text::{Text, same, t};

pub const NO_LIMIT: Text = t("no limit", "нет");
pub const NONE: Text = t("none", "нет");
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
pub const SPEED_MAX: Text = t("Top speed", "Наибольшая скорость");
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
    "By the marks of the tool’s nose radius. A real surface is rougher, so a tool with a kind of cut keeps a margin.",
    "По следам радиуса вершины. Настоящая поверхность грубее, поэтому при выбранном виде обработки берётся запас.",
);
pub const DIAMETER: Text = t("Work diameter", "Диаметр заготовки");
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
pub const AS_STEEL: Text = t("the metal’s, or steel’s", "материала или стали");
pub const COSTS: Text = t("Costs", "Затраты");
pub const COSTS_NOTE: Text = t(
    "In any one currency. The first values are illustrative.",
    "В любой одной валюте. Начальные значения условные.",
);
pub const MACHINE_RATE: Text = t("Cost of a machine minute", "Стоимость минуты станка");
pub const EDGE_COST: Text = t("Cost of an edge", "Стоимость кромки");
pub const TOOL_CHANGE: Text = t("Time to change an edge", "Время смены кромки");
pub const C: Text = same("C");
pub const X: Text = same("x");
pub const Y: Text = same("y");
pub const MORE_OF_MACHINE: Text =
    t("Power, limits and my machines", "Мощность, пределы, мои станки");
pub const MORE_OF_TOOL: Text = t("Limits, laws and my tools", "Пределы, формулы, мои инструменты");
pub const CURRENCY: Text = t("Currency", "Валюта");
pub const DRILL: Text = t("Drilling machine", "Сверлильный станок");
pub const HOLE_TOOL: Text = t("Hole tool and material", "Осевой инструмент и материал");
pub const SAMPLE_DRILL: Text = t("Sample drill press, 7 kW", "Условный сверлильный станок, 7 кВт");
pub const THRUST: Text = t("Top thrust", "Наибольшая осевая сила");
pub const FEED_CAPS: Text =
    t("Feed cap for roughness, by diameter", "Предел подачи по шероховатости, по диаметру");
pub const FOR_STEEL: Text = t("The handbook’s, for steel", "По справочнику, для стали");
pub const FOR_IRON: Text = t("The handbook’s, for iron", "По справочнику, для чугуна");
pub const TOP_FEED: Text = t("Tool’s top feed", "Макс. подача");
pub const TOP_SPEED: Text = t("Tool’s top speed", "Макс. скорость");
pub const SPEED_NOTE: Text = t(
    "vc = C·K·D^q / (Tᵐ · apˣ · fʸ), always for mm, m/min and minutes. Put the correction for another strength or hardness into K.",
    "v = C·K·D^q / (Tᵐ · tˣ · Sʸ), всегда для мм, м/мин и минут. Поправку на другую прочность или твёрдость внесите в K.",
);
pub const TORQUE_TITLE: Text = t("Torque law", "Формула момента");
pub const THRUST_TITLE: Text = t("Thrust law", "Формула осевой силы");
pub const LAW_NOTE: Text = t(
    "Optional: 10·C·D^q · apˣ · fʸ · K, in N·m or N.",
    "Необязательна: 10·C·D^q · tˣ · Sʸ · K, в Н·м или Н.",
);
pub const HOLE_TORQUE: [Text; 5] = [
    t("C of torque", "C момента"),
    t("q of torque", "q момента"),
    t("x of torque", "x момента"),
    t("y of torque", "y момента"),
    t("K of torque", "K момента"),
];
pub const THRUST_LAW: [Text; 5] = [
    t("C of thrust", "C силы"),
    t("q of thrust", "q силы"),
    t("x of thrust", "x силы"),
    t("y of thrust", "y силы"),
    t("K of thrust", "K силы"),
];
pub const SAMPLE_LATHE: Text = t("Sample lathe, 11 kW", "Условный станок, 11 кВт");
pub const PAPERS_LATHE: Text = t("Papers’ lathe, 10 kW", "Станок из статей, 10 кВт");
pub const PAPERS_SMALL_LATHE: Text = t("Papers’ lathe, 6.3 kW", "Станок из статей, 6,3 кВт");
pub const CATALOGUE: Text = t("From the catalogue", "Из каталога");
pub const SAMPLE_TOOL: Text =
    t("Steel 750 MPa, T15K6, sample insert", "Сталь 750 МПа, Т15К6, условная пластина");
pub const TABLE_1_TOOL: Text = t("Paper A: steel 750 MPa, T15K6", "Статья A: сталь 750 МПа, Т15К6");
pub const TABLE_2_TOOL: Text = t("Paper A: steel 144 HB, HSS", "Статья A: сталь 144 НВ, быстрорез");
pub const TABLE_3_TOOL: Text =
    t("Paper A: steel, carbide with C = 560", "Статья A: сталь, твёрдый сплав с C = 560");
pub const CONE_TOOL: Text = t("Paper C: steel 45, T15K6", "Статья C: сталь 45, Т15К6");
pub const GRADE: Text = t("Tool grade", "Марка резца");
pub const FROM_CATALOGUE: Text = t("catalogue’s", "из каталога");
pub const SKIN: Text = t("Skin of the stock", "Корка заготовки");
pub const NO_SKIN: Text = t("None", "Нет");
pub const ROLLED: Text = t("Rolled", "Прокат");
pub const FORGED: Text = t("Forged", "Поковка");
pub const CAST: Text = t("Cast", "Отливка");
pub const ANGLES: Text = t("Tool angles and force law", "Углы резца и формула силы");
pub const ANGLES_NOTE: Text = t(
    "Beyond the ends of the handbook’s tables, the last factor holds.",
    "За краями справочных таблиц действует крайний коэффициент.",
);
pub const ENTERING: Text = t("Entering angle", "Угол в плане");
pub const RAKE: Text = t("Rake angle", "Передний угол");
pub const INCLINATION: Text = t("Edge inclination", "Наклон кромки");
pub const FORCE_BASIS: Text = t("Cutting force by", "Сила резания по");
pub const LARGER: Text = t("The larger of the two (safer)", "Большей из двух (надёжнее)");
pub const HANDBOOK: Text = t("The handbook, where it has a law", "Справочнику, где есть формула");
pub const KIENZLE: Text = t("Kienzle", "Кинцле");
pub const ON_THE_BOX: Text = t("The speed on the insert’s box", "Скорость с упаковки пластины");
pub const ANCHOR_NOTE: Text = t(
    "A speed from the insert’s box or its maker’s catalogue takes the place of ours.",
    "Скорость с упаковки пластины или из каталога изготовителя заменяет нашу.",
);
pub const BOX_SPEED: Text = t("Speed on the box", "Скорость с упаковки");
pub const BOX_FEED: Text = t("At a feed of", "При подаче");
pub const BOX_DEPTH: Text = t("At a depth of", "При глубине");
pub const BOX_LIFE: Text = t("For a life of", "Для стойкости");
pub const BOX_M: Text = t("Exponent m of life", "Показатель m стойкости");
pub const BOX_X: Text = t("Exponent x of depth", "Показатель x глубины");
pub const BOX_Y: Text = t("Exponent y of feed", "Показатель y подачи");
pub const UNVERIFIED_LAWS: Text =
    t("These laws rest on unverified figures", "Формулы опираются на непроверенные данные");
pub const SOURCES: Text = t("Figures and their sources", "Данные и их источники");
pub const FIGURE: Text = t("Figure", "Величина");
pub const VALUE: Text = t("Value", "Значение");
pub const STANDING: Text = t("Standing", "Достоверность");
pub const SOURCE: Text = t("Source", "Источник");
pub const UNVERIFIED: Text = t("unverified", "не проверено");
pub const ONE_SOURCE: Text = t("one source", "один источник");
pub const TWO_SOURCES: Text = t("two sources", "два источника");
pub const RESTS_ON: Text = t(
    "This answer rests on unverified figures ({0}). The table marks them.",
    "Ответ опирается на непроверенные данные ({0}). Они отмечены в таблице.",
);
pub const STEPS_UNKNOWN: Text = t(
    "This machine has a gearbox, but not all its steps are known here. Enter them under its limits.",
    "У станка ступенчатая коробка, но не все ступени известны. Введите их в ограничениях станка.",
);
pub const NEW_MACHINE: Text = t("New machine", "Новый станок");
pub const NEW_TOOL: Text = t("New tool", "Новый инструмент");
pub const NAME: Text = t("Job name", "Название расчёта");
pub const SOURCES_TAB: Text = t("Sources", "Источники");
pub const TRUST: Text = t(
    "The laws are empirical: prove the mode with a trial cut.",
    "Формулы эмпирические: проверьте режим пробным проходом.",
);
pub const TRUST_LESS: Text = t(
    "Some figures are unverified: prove the mode with a trial cut.",
    "Часть данных не проверена: начните с пробного прохода.",
);
pub const NO_LAWS_YET: Text = t(
    "There are no laws to copy until the tool’s fields are right.",
    "Формул ещё нет: сначала исправьте поля инструмента.",
);
pub const INSERT: Text = t("Insert", "Пластина");
pub const BRAZED: Text = t("brazed", "напайная");
pub const INSERT_SIZES: Text =
    t("Nose {0}, edge {1}, entering angle {2}", "Радиус {0}, кромка {1}, угол в плане {2}");
pub const DUTY: Text = t("Kind of cut", "Вид обработки");
pub const ROUGHING: Text = t("Roughing", "Черновая");
pub const MEDIUM: Text = t("Medium", "Получистовая");
pub const FINISHING: Text = t("Finishing", "Чистовая");
pub const EDGE_STATE: Text =
    t("Kienzle’s force is for an edge that is", "Сила по Кинцле — для кромки");
pub const NEW_EDGE: Text = t("New", "Новой");
pub const USED_EDGE: Text = t("Slightly worn (× 1.2)", "Слегка изношенной (× 1,2)");
pub const WORN_EDGE: Text = t("Worn (× 1.5)", "Изношенной (× 1,5)");
pub const BY_GRADE: Text =
    t("The law that goes with the grade", "Формуле, принятой для этой марки");
pub const SENSIBLE_SPEED: Text = t("Lowest sensible speed", "Наименьшая разумная скорость");
pub const IF_SLENDER: Text = t("The part, if it is slender", "Деталь, если она нежёсткая");
pub const CLASS: Text = t("Class of lathe", "Класс станка");
pub const CLASS_HINT: Text = t(
    "It fills each empty limit with a cautious default of ours, shown in grey.",
    "Пустые пределы берутся по классу: это наши значения с запасом, они показаны серым.",
);
pub const MACHINE_FORCE: Text = t("Cutting force that it bears", "Допустимая сила резания");
pub const OWN_DEFAULT: Text = t("our default", "наше умолчание");
pub const TUNED: Text = t("Tuning and scatter", "Подстройка и разброс");
pub const TUNED_NOTE: Text = t(
    "Your own cuts set the factors, and a fit sets the scatter. Empty a factor to forget its trials.",
    "Множители задаются вашими проходами, а разброс — обработкой опытов. Очистите множитель, чтобы забыть его пробы.",
);
pub const FORCE_SCALE: Text = t("Factor of force", "Множитель силы");
pub const LIFE_SCALE: Text = t("Factor of life", "Множитель стойкости");
pub const FORCE_TRIALS: Text = t("Trials of force", "Проб силы");
pub const LIFE_TRIALS: Text = t("Trials of life", "Проб стойкости");
pub const FORCE_SCATTER: Text = t("Scatter of ln Fc", "Разброс ln Pz");
pub const LIFE_SCATTER: Text = t("Scatter of ln T", "Разброс ln T");
pub const NINE_IN_TEN: Text =
    t("Nine edges in ten must reach the life", "Стойкость нужна у девяти кромок из десяти");
pub const TUNED_BY: Text = t(
    "Tuned by your own cuts: force × {0}, life × {1}.",
    "Подстроено по вашим проходам: сила × {0}, стойкость × {1}.",
);
pub const AIMS_AT: Text = t(
    "For nine edges in ten to last {0}, the mode aims at {1}.",
    "Чтобы девять кромок из десяти прослужили {0}, режим рассчитан на {1}.",
);
pub const IS_IT_WATTS: Text = t(
    "Does the motor really have {0}? If that figure is in watts, enter {1}.",
    "Мощность двигателя действительно {0}? Если это ватты, введите {1}.",
);
pub const POWER_OFF_CLASS: Text = t(
    "Is the lathe’s class right? Such lathes do not have {0}, so its other limits may not fit.",
    "Верно ли выбран класс станка? У таких станков не бывает {0}, и остальные пределы могут не подойти.",
);
pub const TORQUE_TOO_HIGH: Text = t(
    "Is a torque of {0} right? It is far more than a motor of this power gives.",
    "Верен ли момент {0}? Двигатель такой мощности даёт намного меньше.",
);
pub const EFFICIENCY_TOO_LOW: Text = t(
    "Is an efficiency of {0} right? Lathes have about 0.7 to 0.85.",
    "Верен ли КПД {0}? У токарных станков он около 0,7–0,85.",
);
pub const RPM_TOO_HIGH: Text = t(
    "Is a top speed of {0} right? Chucks seldom bear so much.",
    "Верна ли наибольшая частота {0}? Патроны редко её выдерживают.",
);
pub const TO_DIAMETER: Text = t("To diameter", "До диаметра");
pub const FROM_HOLE: Text = t("From a hole of", "Исходное отверстие");
pub const YOURS: Text = t("yours", "ваше");
pub const REACH: Text = t("Blade’s reach", "Вылет резца");
pub const DRILL_GRADE: Text = t("Hole tool’s material", "Материал осевого инструмента");
pub const HSS: Text = t("HSS", "Быстрорез");
pub const CARBIDE: Text = t("Carbide", "Твёрдый сплав");
pub const SUPPLIED: Text = t("The supplier’s figures", "Данные поставщика");
pub const NOT_AN_INSERT: Text = t(
    "This supplier’s tool is not for turning. The answer is for a usual insert of the catalogue.",
    "Этот инструмент поставщика не для точения. Ответ дан для обычной пластины из каталога.",
);
