//! The words of the calculators and their answers.

use super::{Text, t};

pub const FEED_TAB: Text = t("Against feed", "По подаче");
pub const FEED_ABOUT: Text = t(
    "For each feed, the depth and speed that use all of the machine’s power and give exactly the wanted tool life.",
    "Для каждой подачи — глубина и скорость, при которых мощность станка занята целиком, а стойкость равна заданной.",
);
pub const SPEED_TAB: Text = t("Against speed", "По скорости");
pub const SPEED_ABOUT: Text = t(
    "At one feed and full power: how depth, removal and tool life change with speed.",
    "Как при одной подаче и полной мощности глубина, съём и стойкость зависят от скорости.",
);
pub const CONTOUR_TAB: Text = t("Along a contour", "По контуру");
pub const CONTOUR_ABOUT: Text = t(
    "Passes, feeds and speeds for a whole part, and a program for them. Position 0 is the free end.",
    "Проходы, подачи и скорости для всей детали и программа для них. Координата 0 — свободный торец.",
);

pub const BEST_ROW: Text = t(
    "The most productive row within the limits",
    "Самая производительная строка в пределах ограничений",
);
pub const NO_ROW_HOLDS: Text = t("Every row is past a limit", "Все строки выходят за ограничения");
pub const NO_ROW_ADVICE: Text = t(
    "Full load cannot be held at these feeds. Broken: {0}. Try other feeds.",
    "При этих подачах полную загрузку не удержать. Нарушено: {0}. Попробуйте другие подачи.",
);
pub const FULL_LOAD_AT: Text = t("Full load at {0}", "Полная загрузка при подаче {0}");
pub const SITS_ON: Text = t("Held back by: {0}.", "Ограничивают: {0}.");
pub const ROWS_PAST: Text =
    t("Rows past a limit: {0} of {1} ({2}).", "Строк за ограничениями: {0} из {1} ({2}).");
pub const SAME_REMOVAL: Text = t(
    "By this force law, full power removes the same at any speed. A slower, deeper cut gives a longer life, where it is within the limits.",
    "По этой формуле силы съём при полной мощности не зависит от скорости. Медленнее и глубже — выше стойкость, если позволяют ограничения.",
);
pub const GREATEST_DEPTH: Text = t("Passes’ greatest ap", "Наибольшая t проходов");
pub const DO_NOT_RUN: Text =
    t("Do not run this. It breaks: {0}.", "Так работать нельзя. Нарушено: {0}.");
pub const UNCHECKED: Text = t(
    "Not checked: {0}. A force needs its own law, and the spindle needs the work diameter.",
    "Не проверено: {0}. Для силы нужна её формула, для шпинделя — диаметр заготовки.",
);
pub const NO_INSERT_FEED: Text = t(
    "The insert’s top feed is not set, so nothing here says that a real insert survives these feeds.",
    "Наибольшая подача пластины не задана: выдержит ли такие подачи настоящая пластина, не проверено.",
);
pub const GEARED: Text = t(
    "This machine has gear steps. These modes are checked only against the lowest and highest step, and may lie between steps.",
    "У станка ступенчатая коробка. Режимы сверены только с крайними ступенями и могут лежать между ступенями.",
);

pub const CASE: Text = t("Case", "Случай");
pub const PAST_LIMIT: Text = t("Past a limit", "Нарушено");
pub const PAST_LIMIT_KEY: Text = t("past a limit", "за ограничением");
pub const WANTED_LIFE_KEY: Text = t("wanted life", "заданная стойкость");
pub const FEED_TABLE: Text = t("Full-load modes", "Режимы полной загрузки");
pub const SPEED_TABLE: Text = t("Modes at full power", "Режимы при полной мощности");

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
pub const SAVING_AGAINST_1: Text = t("Saved on strategy 1", "Экономия к варианту 1");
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
