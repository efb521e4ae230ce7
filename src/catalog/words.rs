//! The names of the catalogue's figures.

use crate::text::{Text, t};

pub const MATERIAL: Text = t("Work material", "Материал заготовки");
pub const MPA: Text = t("MPa", "МПа");
pub const STRENGTH: Text = t("Tensile strength", "Прочность");
pub const HARDNESS: Text = t("Hardness", "Твёрдость");
pub const SPEED_LAW: Text = t("Speed law", "Формула скорости");
pub const HANDBOOK_FORCE: Text = t("Handbook’s force", "Сила по справочнику");
pub const KIENZLE_FORCE: Text = t("Kienzle’s force", "Сила по Кинцле");
pub const RADIAL_FORCE: Text = t("Radial force", "Радиальная сила");
pub const FEED_FORCE: Text = t("Feed force", "Сила подачи");
pub const EQUIVALENTS: Text = t("equivalent names", "аналоги марки");
pub const BAND: Text = t("feed band", "диапазон подач");
pub const COEFFICIENTS: Text = t("coefficients", "коэффициенты");
pub const BY_GROUP: Text = t("factor for the kind of alloy", "поправка на группу материала");
pub const BY_PROPERTY: Text =
    t("factor for strength or hardness", "поправка на прочность или твёрдость");
pub const BY_GRADE: Text = t("factor for the tool grade", "поправка на материал инструмента");
pub const BY_SKIN: Text = t("factor for the skin", "поправка на корку");
pub const BY_BORING: Text = t("factor for boring", "поправка на растачивание");
pub const BY_ENTERING: Text = t("factor for the entering angle", "поправка на угол в плане");
pub const BY_RAKE: Text = t("factor for the rake", "поправка на передний угол");
pub const BY_INCLINATION: Text = t("factor for the inclination", "поправка на наклон кромки");
