//! The phrases of this calculator.

use crate::kit::form::Explanations;
use crate::text::{Text, t};

pub const NAME: Text = t("My program", "Моя УП");
pub const ABOUT: Text = t(
    "Cuts your own lathe program, finds its faults, and retunes its feeds and speeds.",
    "Прогоняет вашу управляющую программу, находит ошибки и перенастраивает подачи и скорости.",
);
pub const THE_PROGRAM: Text = t("The program", "Программа");
pub const MORE: Text = t("Stock, control, finish, costs", "Заготовка, ЧПУ, чистота, затраты");
pub const TEXT: Text = t("Program’s text", "Текст программы");
pub const GUESS: Text = t("guess", "определить");
pub const DIAMETER: Text = t("Stock diameter", "Диаметр заготовки");
pub const FRONT: Text = t("Z of its front face", "Z её торца");
pub const LENGTH: Text = t("Stock length", "Длина заготовки");
pub const HOLE: Text = t("Hole in the stock", "Отверстие заготовки");
pub const STICK_OUT: Text = t("Stick-out", "Вылет из патрона");
pub const CONTROL: Text = t("Control", "Система ЧПУ");
pub const UNITS: Text = t("Units, if it has no G20 or G21", "Единицы, если нет G20 и G21");
pub const MILLIMETRES: Text = t("Millimetres", "Миллиметры");
pub const INCHES: Text = t("Inches", "Дюймы");
pub const X_MEANING: Text = t("X is", "X — это");
pub const A_DIAMETER: Text = t("A diameter", "Диаметр");
pub const A_RADIUS: Text = t("A radius", "Радиус");
pub const POINTLESS: Text = t("A length with no point", "Размер без точки");
pub const WHOLE: Text = t("Whole units", "Целые единицы");
pub const STEPS: Text = t("Least steps", "Дискреты");
pub const RETUNING: Text = t("Retuning", "Перенастройка");
pub const ONLY_CHECK: Text =
    t("Only check, and do not retune", "Только проверить, не перенастраивать");
pub const FINISHING: Text = t("Retune finishing moves too", "Менять и чистовые ходы");
pub const MOST_RISE: Text = t("Raise no word by over", "Повышать не более чем на");
pub const KIND: Text = t("Kind", "Вид");
pub const SIZE: Text = t("Size", "Размер");
pub const LAWS: Text = t("Laws from", "Данные от");
pub const IN_USE: Text = t("The tool in use", "Текущий инструмент");
pub const GUESSED: Text = t("{0} (guessed)", "{0} (определено)");
pub const TOOLS: Text = t("Tools", "Резцы");
pub const TURNING: Text = t("Turning", "Проходной");
pub const BORING: Text = t("Boring", "Расточной");
pub const BLADE: Text = t("Grooving, parting", "Канавочный, отрезной");
pub const INNER_BLADE: Text = t("Inside grooving", "Канавочный внутренний");
pub const DRILL: Text = t("Drill", "Сверло");
pub const OTHER: Text = t("Other: only timed", "Другой: только время");
pub const NOSE: Text = t("Nose radius", "Радиус вершины");
pub const WIDTH: Text = t("Width", "Ширина");
pub const DRILL_DIAMETER: Text = t("Diameter", "Диаметр");
pub const TOOLS_NOTE: Text = t(
    "Each tool’s kind and size come from the program’s comments or its moves. Correct them here. A blade is taken to be set by its chuck side. A tool from your library is copied as it is now.",
    "Вид и размер инструментов взяты из комментариев или ходов программы; здесь их можно исправить. Прорезной резец считается привязанным по стороне патрона. Инструмент из библиотеки копируется в нынешнем виде.",
);
pub const NO_FAULT: Text = t("No fault found", "Ошибок не найдено");
pub const CUTS_NOTHING: Text =
    t("It cuts nothing of this stock", "Программа не режет эту заготовку");
pub const FAULT_COUNT: Text = t("Faults: {0}", "Замечаний: {0}");
pub const AT_LINE: Text = t("Line {0}. {1} {2}", "Строка {0}. {1} {2}");
pub const LINE: Text = t("Line", "Строка");
pub const LINE_NUMBER: Text = t("Line {0}", "Строка {0}");
pub const FAULTS: Text = t("Faults", "Замечания");
pub const FAULT: Text = t("Fault", "Что не так");
pub const REMEDY: Text = t("Remedy", "Что сделать");
pub const CYCLE_TIME: Text = t("Cycle time", "Время цикла");
pub const TIME_SO_FAR: Text = t("Time of what was read", "Время прочитанного");
pub const RETUNED_TIME: Text = t("Retuned", "После перенастройки");
pub const IN_AIR: Text = t("In air", "Вхолостую");
pub const CUT_TAB: Text = t("Cut", "Ход");
pub const RETUNED_TAB: Text = t("Retuned", "Новая УП");
pub const BLOCKS: Text = t("Blocks", "Кадры");
pub const BY_TOOL: Text = t("Time by tool", "Время по инструментам");
pub const FIRST_BLOCKS: Text = t(
    "This lists the first blocks that cut. Pick any line under “Cut” to see its loads.",
    "Здесь только первые режущие кадры. Нагрузки любой строки видны на вкладке «Ход».",
);
pub const LIGHT: Text = t("under 50 % of a limit", "до 50 % предела");
pub const MIDDLING: Text = t("50–80 %", "50–80 %");
pub const HEAVY: Text = t("80–100 %", "80–100 %");
pub const OVER: Text = t("past a limit", "за пределом");
pub const IDLE: Text = t("air, or unknown", "воздух или неизвестно");
pub const READ_AS: Text = t("Read as {0}, in {1}. {2}", "Прочитано как {0}, в {1}. {2}");
pub const READ_AS_GUESSED: Text = t(
    "Read as {0}. It names no units, and is taken to be in {1}. {2}",
    "Прочитано как {0}. Единицы не указаны; принято, что размеры в {1}. {2}",
);
pub const IN_MILLIMETRES: Text = t("millimetres", "миллиметрах");
pub const IN_INCHES: Text = t("inches", "дюймах");
pub const X_IS_DIAMETER: Text = t("X is a diameter.", "X — диаметр.");
pub const X_IS_RADIUS: Text = t("X is a radius.", "X — радиус.");
pub const BAR: Text = t(
    "The stock is Ø {0} × {1}, with its face at Z {2}.",
    "Заготовка Ø {0} × {1}, торец на Z {2}.",
);
pub const TUBE: Text = t(
    "The stock is Ø {0} × {1}, with its face at Z {2} and a hole of {3}.",
    "Заготовка Ø {0} × {1}, торец на Z {2}, отверстие {3}.",
);
pub const STOCK_GUESSED: Text = t(
    "{0} That is a guess from the moves: give the real diameter.",
    "{0} Это догадка по ходам: укажите настоящий диаметр.",
);
pub const TAKEN_AS_WHOLE: Text = t(
    "A length with no point, as in line {0}, is taken in whole units. Many controls take it in their least steps.",
    "Размер без точки, как в строке {0}, принят в целых единицах. Многие ЧПУ считают его в дискретах.",
);
pub const TAKEN_AS_STEPS: Text = t(
    "A length with no point, as in line {0}, is taken in steps of 0.001 mm or 0.0001 in.",
    "Размер без точки, как в строке {0}, принят в дискретах по 0,001 мм или 0,0001 дюйма.",
);
pub const OPTIONAL_RUN: Text = t(
    "Blocks behind a slash, as in line {0}, are taken to run.",
    "Кадры за косой чертой, как в строке {0}, считаются выполняемыми.",
);
pub const NO_LAWS: Text = t(
    "The loads of {0} are unknown. Pick a material from the catalogue.",
    "Нагрузки {0} неизвестны. Выберите материал из каталога.",
);
pub const NOTHING_BETTER: Text = t(
    "No feed or speed that may change can be bettered.",
    "Среди подач и скоростей, которые можно менять, улучшать нечего.",
);
pub const NOT_ASKED: Text = t("Retuning is switched off.", "Перенастройка выключена.");
pub const GIVE_STOCK: Text = t(
    "Give the stock’s diameter to download this. On larger stock these modes would overload the tool.",
    "Чтобы скачать, укажите диаметр заготовки. На большей заготовке эти режимы перегрузят инструмент.",
);
pub const MANUAL: Text = t(
    "These modes are for a manual lathe. Under “Machine”, pick the one that will run the program.",
    "Эти режимы — для ручного станка. Выберите в поле «Станок» тот, на котором пойдёт программа.",
);
pub const FAULTS_REMAIN: Text = t(
    "Faults that retuning leaves: {0}. The worst is in your line {1}. {2}",
    "После перенастройки осталось замечаний: {0}. Главное — в вашей строке {1}. {2}",
);
pub const FASTER: Text = t(
    "It saves {0}, or {1}, and uses {2} of an edge in place of {3}.",
    "Экономия {0}, или {1}; расход кромки {2} вместо {3}.",
);
pub const SLOWER: Text = t(
    "To keep the limits it takes {0} longer, or {1}, and uses {2} of an edge in place of {3}.",
    "Ради ограничений она идёт дольше на {0}, или {1}; расход кромки {2} вместо {3}.",
);
pub const CHECKED_AGAIN: Text = t(
    "It was read and cut again: the path is the same, and no limit is newly broken. Check the tools under “Tools”, and prove it with a trial part.",
    "Она прочитана и прогнана заново: траектория та же, новых нарушений нет. Проверьте вкладку «Резцы» и сделайте пробную деталь.",
);
pub const FINISH_KEPT: Text = t(
    "Moves that leave a finished surface are as they were.",
    "Ходы, оставляющие готовую поверхность, не тронуты.",
);
pub const BEFORE_AND_AFTER: Text = t("Before and after", "До и после");
pub const BEFORE: Text = t("Before", "Было");
pub const AFTER: Text = t("After", "Стало");
pub const NEAREST_LIMIT: Text = t("Of the nearest limit", "От ближайшего предела");
pub const CHANGES: Text = t("Changed lines", "Изменённые строки");
pub const OPEN_FILE: Text = t("Open a file", "Открыть файл");
pub const CLEAR: Text = t("Clear", "Очистить");
pub const CLEARED: Text = t("The program is cleared.", "Программа убрана.");
pub const PASTE_OR_DROP: Text = t(
    "Paste it, or drop a file here. It stays in this browser.",
    "Вставьте текст или перетащите файл. Он остаётся в этом браузере.",
);
pub const NOT_TEXT: Text =
    t("That file is not a program’s text.", "Этот файл — не текст программы.");
pub const OPENED: Text = t("The program is opened.", "Программа открыта.");
pub const DOWNLOAD: Text = t("Download the retuned program", "Скачать перенастроенную");
pub const CHECK_IT: Text = t("Check it in My program", "Проверить в «Моей УП»");
pub const TOO_LONG_TO_EDIT: Text = t(
    "This program is too long to edit here. Open another file, or paste one here.",
    "Программа слишком длинна для правки здесь. Откройте другой файл или вставьте сюда текст.",
);
pub const CHARTED: Text = t("Chart", "График");
pub const AGAINST_TIME: Text = t("Against time", "По времени");
pub const AGAINST_POSITION: Text = t("Along the part", "Вдоль детали");
pub const UP_TO: Text = t("{0}, up to {1}", "{0}, до {1}");
pub const NO_LOAD: Text = t(
    "Line {0} has no load here that we can work out.",
    "У строки {0} здесь нет нагрузки, которую можно рассчитать.",
);

#[rustfmt::skip]
pub const EXPLANATIONS: Explanations = &[
    ("own_text", t("A lathe program for Fanuc, Haas, LinuxCNC or GRBL.", "Токарная программа для Fanuc, Haas, LinuxCNC или GRBL.")),
    ("own_diameter_mm", t("If empty, from the comments or the moves.", "Если пусто — из комментариев или по ходам.")),
    ("own_front_z_mm", t("Before facing, from the program’s zero.", "До подрезки, от нуля программы.")),
    ("own_stick_out_mm", t("From the jaws to that face. With it, the jaws are checked.", "От кулачков до этого торца. С ним проверяются кулачки.")),
    ("own_length_mm", t("From that face.", "От этого торца.")),
    ("own_hole_mm", t("Its diameter; 0 for solid bar.", "Его диаметр; 0 для сплошной.")),
    ("own_control own_units own_x", t("The summary says what was guessed.", "Что определено, сказано в ответе.")),
    ("own_no_point", t("Whether X50 is 50 mm or 0.05 mm.", "X50 — это 50 мм или 0,05 мм.")),
    ("own_only_check", t("Quicker for a long program.", "Для длинной программы так быстрее.")),
    ("own_finishing", t("Give a roughness too, or they get the roughing feed.", "Задайте и шероховатость, иначе они получат черновую подачу.")),
    ("own_most_rise", t("For each F and S, from what it is now.", "Для каждого F и S, от нынешнего значения.")),
];
