//! The phrases of settings, the library and stored files.

use crate::text::{Text, t};

pub const LANGUAGE: Text = t("Language", "Язык");
pub const UNITS: Text = t("Units", "Единицы");
pub const THEME: Text = t("Theme", "Тема");
pub const THEME_SYSTEM: Text = t("Auto", "Авто");
pub const THEME_LIGHT: Text = t("Light", "Светлая");
pub const THEME_DARK: Text = t("Dark", "Тёмная");
pub const CHANGED: Text = t("{0} (changed)", "{0} (изменено)");
pub const UNNAMED: Text = t("Unnamed", "Без названия");
pub const FILE_TOO_MANY: Text = t(
    "The file holds more than {0} machines or tools.",
    "В файле больше {0} станков или инструментов.",
);
pub const FILE_NOT_TEXT: Text =
    t("The file is not text in UTF-8 or UTF-16.", "Файл — не текст в UTF-8 или UTF-16.");
pub const FILE_BROKEN: Text =
    t("The file is not valid JSON: see line {0}.", "Файл не читается как JSON: см. строку {0}.");
pub const FILE_NOT_LIBRARY: Text = t(
    "The file is not a Cutmode library or backup.",
    "Файл — не библиотека и не резервная копия Cutmode.",
);
pub const FILE_NEWER: Text = t(
    "It is from a newer version of Cutmode. Reload the page to update it.",
    "Файл сохранён более новой версией Cutmode. Обновите страницу.",
);
pub const FILE_BAD_FIELD: Text = t(
    "In “{0}”, the field “{1}” is unknown or of the wrong kind.",
    "В записи «{0}» поле «{1}» неизвестно или не того вида.",
);
pub const BROKEN_LINK: Text = t(
    "The link is cut short or damaged. Ask for it again, or for the job as a file.",
    "Ссылка обрезана или повреждена. Попросите прислать её ещё раз или файл расчёта.",
);
pub const NOT_A_JOB: Text = t(
    "It is not a whole job saved by this page.",
    "Это не полный расчёт, сохранённый этой страницей.",
);
