//! Phrases that the calculators against feed and against speed share.

use crate::text::{Text, t};

pub const AS_RANGE: Text = t("A range", "Диапазон");
pub const AS_LIST: Text = t("A list", "Список");
pub const FROM: Text = t("From", "От");
pub const TO: Text = t("To", "До");
pub const STEP: Text = t("Step", "Шаг");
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
pub const CASE: Text = t("Case", "Случай");
pub const WANTED_LIFE_KEY: Text = t("wanted life", "заданная стойкость");
