//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const STOCK: Text = t("Stock diameter", "Диаметр заготовки");
pub const PART: Text = t("Contour of the part", "Контур детали");
const PART_HINT: Text = t(
    "Points joined by straight lines. Two points at one position make a shoulder.",
    "Точки соединяются отрезками. Две точки с одной координатой дают уступ.",
);
pub const STRATEGY: Text = t("Strategy", "Вариант");
pub const CONSTANT_FEED: Text = t("Feed of the constant mode", "Подача постоянного режима");
pub const CONSTANT: Text = t("Constant mode", "Постоянный режим");
pub const SPEED_ONLY: Text = t("Speed only", "Только скорость");
pub const CONSTANT_FORCE: Text = t("Constant force", "Постоянная сила");
pub const FULL_LOAD: Text = t("Full load", "Полная загрузка");
pub const BEST: Text = t("Best single pass", "Лучший за один проход");
pub const NAME: Text = t("Whole part", "Вся деталь");
pub const ABOUT: Text = t(
    "Passes, feeds and speeds for a whole part, and a program for them. Position 0 is the free end.",
    "Проходы, подачи и скорости для всей детали и программа для них. Координата 0 — свободный торец.",
);
pub const GREATEST_DEPTH: Text = t("Deepest ap", "Наибольшая t");
pub const STRATEGIES: Text = t("The strategies compared", "Сравнение вариантов");
pub const ALONG_CONTOUR: Text = t("Along the contour: {0}", "Вдоль контура: {0}");
pub const CONSTANT_RULE: Text = t(
    "One feed and one speed: the highest that life and power allow at the deepest point.",
    "Одна подача и одна скорость — наибольшая по стойкости и мощности в самой глубокой точке.",
);
pub const SPEED_ONLY_RULE: Text = t(
    "The feed stays at the deepest point’s full load, and speed follows tool life.",
    "Подача — как при полной загрузке в самой глубокой точке, скорость — по стойкости.",
);
pub const CONSTANT_FORCE_RULE: Text = t(
    "The force stays at the deepest point’s full load, and speed follows tool life.",
    "Сила — как при полной загрузке в самой глубокой точке, скорость — по стойкости.",
);
pub const FULL_LOAD_RULE: Text = t(
    "Power and tool life are both used up at every point.",
    "Мощность и стойкость используются целиком в каждой точке.",
);
pub const BEST_RULE: Text = t(
    "At every point, the most productive mode that breaks no limit.",
    "В каждой точке — самый производительный режим в пределах всех ограничений.",
);
pub const SHIFTS_IN_CUT: Text = t(
    "This machine has gear steps, and cannot change them in the cut. Where the mode changes, it must stop or keep the deepest point’s.",
    "У станка ступенчатая коробка, и под нагрузкой её не переключить. Где режим меняется, нужно остановиться или оставить режим самой глубокой точки.",
);
pub const SAVING_ON_CONSTANT: Text = t("Saved on a constant mode", "Экономия к постоянному режиму");
pub const FASTEST_WITHIN: Text = t(
    "The fastest strategy within the limits is “{0}”.",
    "Самый быстрый вариант в пределах ограничений — «{0}».",
);
pub const AIR: Text = t(
    "Where the part is as large as the stock nothing is cut, and no time is counted.",
    "Где деталь равна заготовке, резания нет и время не считается.",
);
pub const SAVES: Text = t("{0}, saves {1}", "{0}, экономия {1}");
pub const SLOWER: Text = t("{0}, {1} longer", "{0}, дольше на {1}");
pub const TIME_CHART: Text = t("Time of each strategy", "Время по вариантам");
pub const PART_KEY: Text = t("part", "деталь");
pub const CUT_KEY: Text = t("metal to cut", "припуск");
pub const ARC: Text = t("Arc radius", "Радиус дуги");
pub const CORNER: Text = t("Corner radius", "Скругление");
pub const CHAMFER: Text = t("Chamfer", "Фаска");
pub const WITH_ARCS: Text = t("Arcs, corner radii and chamfers", "Дуги, скругления и фаски");
const ARCS_HINT: Text = t(
    "An arc ends at its row’s point, and bulges away from the axis; with a minus, toward it.",
    "Дуга кончается в точке своей строки и выпукла от оси; с минусом — к оси.",
);
pub const STOCK_KIND: Text = t("Stock", "Заготовка");
pub const BAR: Text = t("Bar or hole", "Цилиндр");
pub const OWN_CONTOUR: Text = t("A contour", "Свой контур");
pub const STOCK_CONTOUR: Text = t("Contour of the stock", "Контур заготовки");
pub const EQUAL_PASSES: Text = t("Equal passes", "Равные проходы");
pub const BEST_PASSES: Text = t("Best passes", "Лучшие проходы");
pub const EQUAL_PASSES_RULE: Text = t(
    "Equal passes parallel to the contour, each at the full load of its depth.",
    "Равные проходы параллельно контуру, каждый с полной загрузкой при своей глубине.",
);
pub const BEST_PASSES_RULE: Text = t(
    "The number and depths of the passes are chosen, and no point breaks a limit.",
    "Число и глубины проходов подобраны; ни в одной точке ограничения не нарушены.",
);
pub const PASSES: Text = t("Passes", "Проходы");
pub const SCHEME: Text = t("Passes parallel to", "Проходы параллельны");
pub const EITHER: Text = t("Either", "Как выгоднее");
pub const TO_AXIS: Text = t("The axis", "Оси");
pub const TO_CONTOUR: Text = t("The contour", "Контуру");
pub const PLUNGE: Text = t("Steepest descent", "Угол врезания");
pub const PLUNGE_HINT: Text =
    t("If empty, from the insert’s angles.", "Если пусто — по углам пластины.");
pub const FINISH_INSERT: Text = t("Finishing insert", "Чистовая пластина");
pub const SAME_TOOL: Text = t("the same tool", "тот же резец");
pub const APPROACH: Text = t("Approach at feed", "Подвод на подаче");
pub const ALONG_PATH: Text =
    t("Count the travel along slopes and up shoulders", "Учитывать путь по уклонам и уступам");
pub const FINISHING: Text = t("Finishing pass", "Чистовой проход");
pub const FINISHING_NOTE: Text = t(
    "The allowance is on the radius, and on the faces of shoulders too.",
    "Припуск задаётся на радиус и оставляется также на торцах уступов.",
);
pub const FINISH_ALLOWANCE: Text = t("Finishing allowance", "Чистовой припуск");
pub const FINISH_RA: Text = t("Finished Ra", "Чистовая Ra");
pub const FINISH_RZ: Text = t("Finished Rz", "Чистовая Rz");
pub const RIVAL_STRATEGIES: Text = t("Strategies to compare with", "Варианты для сравнения");
pub const PASS_COUNT: Text = t("Number of equal passes", "Число равных проходов");
pub const RPM_FROM_STOCK: Text = t(
    "Take rpm from the stock’s diameter in every pass",
    "Считать частоту по диаметру заготовки во всех проходах",
);
pub const TOLERANCE: Text = t("Time to give up", "Потеря времени");
pub const TOLERANCE_HINT: Text = t("More gives fewer blocks.", "Чем больше, тем меньше кадров.");
pub const COLOURS: Text = t("Colour the passes by", "Раскрасить проходы по");
pub const LOAD: Text = t("Power used", "Загрузка по мощности");
pub const PASSES_ALONG_AXIS: Text =
    t("Passes: {0}, parallel to the axis.", "Проходов: {0}, параллельно оси.");
pub const PASSES_ALONG_CONTOUR: Text =
    t("Passes: {0}, parallel to the contour.", "Проходов: {0}, параллельно контуру.");
pub const NO_RAPID: Text = t(
    "The machine’s rapid rate is not set, so returns take no time here.",
    "Скорость быстрого хода не задана, поэтому обратные ходы не учтены.",
);
pub const UNDERCUT: Text = t(
    "The tool cannot reach part of the contour. The drawing shows what is left uncut.",
    "Часть контура резцу недоступна. На чертеже показано, что останется несрезанным.",
);
pub const UNDERCUT_KEY: Text = t("out of reach", "недоступно");
pub const NO_PLAN: Text =
    t("no plan fits; pick it to see why", "плана нет; выберите, чтобы узнать причину");
pub const PASS: Text = t("Pass", "Проход");
pub const PASS_NUMBER: Text = t("pass {0}", "проход {0}");
pub const FINISHING_PASS: Text = t("finishing", "чистовой");
pub const SETUP_SHEET: Text = t("Setup sheet", "Карта наладки");
pub const PASSES_BY: Text = t("Passes: {0}", "Проходы: {0}");
pub const DIAMETER_UP: Text = t("diameter upward", "диаметр по вертикали");
pub const WITH_BORE: Text = t("Bore it too", "Расточить отверстие");
pub const BORE: Text = t("Contour of the bore", "Контур отверстия");
pub const NO_PROGRAM: Text = t(
    "There is no program, and these figures are of turning alone. {0}",
    "Программы нет, и здесь показано только точение. {0}",
);
pub const PLANS_ONLY: Text = t(
    "These are plans of turning alone, with the speed free to follow the depth. A program adds its moves in air and its other work.",
    "Это планы одного точения, где скорость свободно следует за глубиной. Программа добавляет холостые ходы и остальную работу.",
);
pub const NOT_AS_PROGRAMMED: Text = t(
    "The summary above shows the plan, whose speed follows the depth. The numbers here are the program’s.",
    "Выше показан план, где скорость следует за глубиной. Здесь — числа программы.",
);
pub const CYCLE_CHOOSES: Text = t(
    "With G71 the control makes the passes, at one depth, feed and speed. The program’s tab shows them.",
    "С циклом G71 проходы строит ЧПУ, с одной глубиной, подачей и скоростью. Они показаны на вкладке «ЧПУ».",
);
pub const LAYER_SPEED: Text = t(
    "S is the speed at the tool’s tip. The charts give it on the layer’s larger diameter.",
    "S — скорость на вершине резца. На графиках она дана для большего диаметра слоя.",
);
pub const ROUGHS_FINELY: Text = t(
    "The roughing passes are held to a finish too. For quicker ones, set “Kind of cut” to roughing and empty “Surface finish”: the finishing pass has its own.",
    "Черновые проходы тоже идут как чистовые. Чтобы ускорить их, выберите черновой «Вид обработки» и очистите «Шероховатость»: у чистового прохода она своя.",
);
pub const PAST_INSERT: Text = t(
    "The steepest descent is set to {0}, and this insert clears only {1}. Its back edge would rub.",
    "Угол врезания задан {0}, а пластина допускает только {1}. Вспомогательная кромка будет затирать.",
);
pub const THE_PART: Text = t("The part", "Деталь");
pub const SHAFT: Text = t("Shaft (paper A)", "Вал (статья A)");
pub const CONE: Text = t("Cone (paper C)", "Конус (статья C)");

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("part", PART_HINT),
    ("with_arcs", ARCS_HINT),
    ("strategy", t("How the mode follows the changing depth.", "Как режим следует за изменением глубины.")),
    ("stock_kind", t("A plain cylinder, or a forging or casting.", "Цилиндр либо поковка или отливка.")),
    ("stock_diameter_mm", t("The bar’s or, in boring, the hole’s before the cut.", "Прутка, а при расточке — исходного отверстия.")),
    ("stock", t("Points of position and diameter, as for the part.", "Координаты и диаметры, как у детали.")),
    ("scheme", t("Either takes whichever is better.", "«Как выгоднее» сравнивает оба способа.")),
    ("approach_mm", t("Travel in air before each cut.", "Путь по воздуху перед каждым резанием.")),
    ("along_path", t("Otherwise only travel along the axis takes time.", "Иначе считается только путь вдоль оси.")),
    ("finish_allowance_mm", t("What roughing leaves for the last pass.", "Что черновые проходы оставляют последнему.")),
    ("constant_feed_mm_rev", t("Savings are counted against this mode.", "От этого режима считается экономия.")),
    ("passes", t("How many equal passes take the allowance.", "На сколько равных проходов делится припуск.")),
    ("rpm_from_stock", t("Otherwise rpm follows the diameter being cut.", "Иначе частота следует за текущим диаметром.")),
    ("stick_out_mm", t("From the jaws to the stock’s front face.", "От кулачков до переднего торца заготовки.")),
    ("bending_mm", t("On a finished diameter. The default is our own.", "На готовом диаметре. По умолчанию — наша оценка.")),
    ("face_off_mm", t("The stock in front of the part.", "Металл перед торцом детали.")),
    ("tube_diameter_mm", t("Its diameter, if the stock is a tube.", "Его диаметр, если заготовка — труба.")),
    ("part_drill_mm", t("It drills through, or as far as the bore goes.", "Сверлит насквозь или на глубину контура отверстия.")),
    ("part_drilled_mm", t("At its full diameter; the point goes deeper.", "На полном диаметре; вершина уходит глубже.")),
    ("with_bore", t("A bore that you import then goes here.", "Импортированное отверстие попадёт сюда.")),
    ("bore", t("Points of position and diameter, from the face in.", "Координаты и диаметры, от торца вглубь.")),
    ("bar_diameter_mm", t("A steel bar, whose bending is checked.", "Стальной; её прогиб проверяется.")),
    ("bore_insert finish_insert", t("Its code. The grade is the turning tool’s.", "Её обозначение. Сплав — как у проходного резца.")),
    ("part_groove_mm", t("Its width. It cuts what turning cannot reach.", "Его ширина. Снимает то, что недоступно проходному.")),
    ("part_off_mm", t("Its width. It cuts behind the last point.", "Его ширина. Режет за последней точкой контура.")),
    ("program_name program_number", t("For the program’s first line.", "Для первой строки программы.")),
    ("compensation", t("Roughing always has it in the path.", "В черновых проходах он всегда учтён в траектории.")),
    ("cycles", t("Easier to edit, but with one depth, feed and speed.", "Проще править, но глубина, подача и скорость одни.")),
    ("dry", t("Leaves out M8 and M9.", "Убирает M8 и M9.")),
    ("omit_stops", t("Leaves out the M1 after each tool.", "Убирает M1 после каждого инструмента.")),
    ("station_*", t("Its station and offset.", "Позиция и корректор.")),
    ("as_programmed", t("Otherwise the plan, whose speed follows the depth.", "Иначе — план, где скорость следует за глубиной.")),
    ("colours", t("What the drawing of the passes shows.", "Что показывает чертёж проходов.")),
];
pub const PROGRAM_TAB: Text = t("Program", "ЧПУ");
pub const CHUCK_KEY: Text = t("chuck side", "патрон");
pub const MORE: Text = t("Passes, finish, costs, control", "Проходы, чистота, затраты, ЧПУ");
