//! The phrases of this calculator.

use crate::text::{Text, t};

pub const FEEDS: Text = t("Feeds", "Подачи");
pub const FEED_LIST: Text = t("List of feeds", "Список подач");
pub const NAME: Text = t("Against feed", "По подаче");
pub const ABOUT: Text = t(
    "For each feed, the depth and speed that use all of the machine’s power and give exactly the wanted tool life.",
    "Для каждой подачи — глубина и скорость, при которых мощность станка занята целиком, а стойкость равна заданной.",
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
pub const ROWS_PAST: Text =
    t("Rows past a limit: {0} of {1} ({2}).", "Строк за ограничениями: {0} из {1} ({2}).");
pub const FEED_TABLE: Text = t("Full-load modes", "Режимы полной загрузки");
pub const TABLE_1: Text = t("Carbide (A, table 1)", "Твёрдый сплав (A, табл. 1)");
pub const TABLE_2: Text = t("HSS (A, table 2)", "Быстрорез (A, табл. 2)");
pub const TABLE_3: Text = t("Better carbide (A, table 3)", "Лучший сплав (A, табл. 3)");
