//! Phrases that several calculators share.

use crate::text::{Text, t};

pub const FEED: Text = t("Feed", "Подача");
pub const SITS_ON: Text = t("Held back by: {0}.", "Ограничивают: {0}.");
pub const DO_NOT_RUN: Text =
    t("Do not run this. It breaks: {0}.", "Так работать нельзя. Нарушено: {0}.");
pub const UNCHECKED: Text = t(
    "Not checked: {0}. A force needs its own law, and the spindle needs the work diameter.",
    "Не проверено: {0}. Для силы нужна её формула, для шпинделя — диаметр заготовки.",
);
pub const GEARED: Text = t(
    "This machine has gear steps. These modes are checked only against the lowest and highest step, and may lie between steps.",
    "У станка ступенчатая коробка. Режимы сверены только с крайними ступенями и могут лежать между ступенями.",
);
pub const PAST_LIMIT_KEY: Text = t("past a limit", "за ограничением");
pub const NONE_FITS: Text =
    t("No mode is within all the limits", "Нет режима в пределах всех ограничений");
pub const BINDS: Text = t("Held back by", "Ограничивают");
pub const WEAR_LIMIT: Text = t("Flank wear limit", "Предельный износ");
pub const WAY: Text = t("Way", "Способ");
pub const THE_CUT: Text = t("The cut", "Задача");
pub const CHARTS_TAB: Text = t("Charts", "Графики");
pub const TABLE_TAB: Text = t("Table", "Таблица");
pub const COMPARE_TAB: Text = t("Compare", "Сравнение");
pub const SOLUTION_TAB: Text = t("Solution", "Решение");
