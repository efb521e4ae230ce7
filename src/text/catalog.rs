//! The words of the catalogue: its inputs, and the table of figures and sources.

use super::{Text, t};

pub const MATERIAL: Text = t("Work material", "Материал заготовки");
pub const SEARCH: Text = t("Search by GOST, AISI or EN name", "Поиск по марке: ГОСТ, AISI или EN");
pub const NO_MATCH: Text = t(
    "No such name. Try its class, such as “stainless” or “grey iron”.",
    "Такой марки нет. Поищите по классу, например «нержавеющая» или «чугун серый».",
);
pub const MPA: Text = t("MPa", "МПа");
pub const GRADE: Text = t("Tool grade", "Материал инструмента");
pub const STRENGTH: Text = t("Tensile strength", "Предел прочности");
pub const HARDNESS: Text = t("Hardness", "Твёрдость");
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
pub const ANCHOR_NOTE: Text = t(
    "The handbook has no life law for this tool and material. Enter a cut from the insert’s box or its maker’s catalogue.",
    "В справочнике нет формулы стойкости для этой пары. Введите режим с упаковки пластины или из каталога изготовителя.",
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
pub const EDITABLE_COPY: Text = t("Copy with editable laws", "Копия с формулами для правки");
pub const NO_LAWS_YET: Text = t(
    "There are no laws to copy until the tool’s fields are right.",
    "Формул ещё нет: сначала исправьте поля инструмента.",
);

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

pub const SOURCES: Text = t("Figures and their sources", "Данные и их источники");
pub const FIGURE: Text = t("Figure", "Величина");
pub const VALUE: Text = t("Value", "Значение");
pub const STANDING: Text = t("Standing", "Достоверность");
pub const SOURCE: Text = t("Source", "Источник");
pub const UNVERIFIED: Text = t("unverified", "не проверено");
pub const ONE_SOURCE: Text = t("one source", "один источник");
pub const TWO_SOURCES: Text = t("two sources", "два источника");
pub const RESTS_ON: Text = t(
    "This answer rests on unverified figures ({0}). The table of sources marks them.",
    "Ответ опирается на непроверенные данные ({0}). Они отмечены в таблице источников.",
);
pub const STEPS_UNKNOWN: Text = t(
    "This machine has a gearbox, but not all its steps are known here. Enter them under its limits.",
    "У станка ступенчатая коробка, но не все ступени известны. Введите их в ограничениях станка.",
);
