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
pub const BY_WEAR: Text = t("factor for wear", "поправка на износ");
pub const BY_SPEED: Text = t("factor for speed", "поправка на скорость");
pub const WINDOW: Text = t("Limits of the edge", "Пределы кромки");
pub const DEPTHS: Text = t("depths", "глубины");
pub const FEEDS: Text = t("feeds", "подачи");
pub const SPEEDS: Text = t("speeds", "скорости");
pub const NOSE: Text = t("nose radius", "радиус при вершине");
pub const HOLDER: Text = t("edge and usual holder", "кромка и обычная державка");
pub const MARGIN: Text = t("margin on roughness", "запас по шероховатости");
pub const NO_CLASS: Text = t("None: no defaults", "Без класса и умолчаний");
pub const EFFICIENCY: Text = t("efficiency", "КПД");
pub const RPM_MIN: Text = t("lowest rpm", "наименьшая частота");
pub const RPM_MAX: Text = t("top rpm", "наибольшая частота");
pub const FEED_MIN: Text = t("least feed", "наименьшая подача");
pub const FEED_MAX: Text = t("top feed", "наибольшая подача");
pub const TORQUE: Text = t("torque at low rpm", "момент на малых частотах");
pub const BORNE_FORCE: Text = t("force that it bears", "допустимая сила");
pub const RAPID: Text = t("rapid rate", "быстрый ход");
pub const IN_CHUCK: Text = t(
    "The bar is slender. It is taken to stand {0} out of the chuck, and may bend by {1} on the diameter.",
    "Пруток нежёсткий. Принят вылет из патрона {0} и погрешность диаметра от прогиба до {1}.",
);
pub const WITH_CENTRE: Text = t(
    "The bar is slender: support it with the tailstock. A span of {0} is assumed, and {1} of bending on the diameter.",
    "Пруток нежёсткий: подожмите его задним центром. Принят пролёт {0} и погрешность диаметра до {1}.",
);
pub const BORROWED: Text =
    t("It takes the speeds of its group: {0}.", "Скорости взяты по группе: {0}.");
pub const TOO_THIN: Text = t(
    "This cut is thinner than the edge’s least depth of {0}, so the chip may not break. Pick a finer cut or a smaller nose.",
    "Глубина меньше наименьшей для кромки ({0}): стружка может не дробиться. Выберите более чистовую обработку или меньший радиус.",
);
pub const SCATTER: Text = t("scatter of ln T", "разброс ln T");
pub const SLENDER_CONTOUR: Text = t(
    "This part is slender, and bending is not checked along a contour. Limit the cutting force, and support the work.",
    "Деталь нежёсткая, а прогиб вдоль контура не проверяется. Ограничьте силу резания и дайте заготовке опору.",
);
pub const TORQUE_LAW: Text = t("Torque law", "Формула момента");
pub const THRUST_LAW: Text = t("Thrust law", "Формула осевой силы");
pub const OF_TURNING: Text = t("speed of turning", "скорость точения");
pub const BY_FACING: Text = t("factor for facing", "поправка на подрезку торца");
pub const BY_GROOVE: Text = t("factor for grooving", "поправка на прорезание");
pub const BY_HOLE_TOOL: Text = t("factor for a hole tool", "поправка на осевой инструмент");
pub const BY_DEPTH: Text = t("factor for a deep hole", "поправка на глубину отверстия");
pub const BY_OTHERS: Text = t("other factors", "прочие поправки");
pub const TORQUE_DERIVED: Text = t(
    "No source has a law of torque for this tool and metal, so it is derived from Kienzle’s constants.",
    "Формулы момента для этого инструмента и металла в источниках нет: он выведен из постоянных Кинцле.",
);
pub const PAST_REACH: Text = t(
    "The blade must go {0} deep, and one this wide usually reaches {1}. Take one of {2} or more, or give its reach.",
    "Резец должен войти на {0}, а при такой ширине обычный вылет — {1}. Возьмите резец от {2} или задайте вылет.",
);
pub const PECK: Text = t(
    "Peck unless coolant goes through the drill: withdraw at {0}, and then every {1} or less. The time leaves that out.",
    "Если нет подвода СОЖ через сверло, выводите его: на глубине {0}, затем не реже чем через {1}. Во время это не входит.",
);
pub const VERY_DEEP: Text = t(
    "The sources end at a depth of {0}. Past it, use a deep-hole drill and its maker’s figures.",
    "Данные источников кончаются на глубине {0}. Глубже нужно сверло для глубоких отверстий и режимы его изготовителя.",
);
pub const TOO_MUCH_TO_REAM: Text = t(
    "That is too much for a reamer. Open the hole to {0} first.",
    "Для развёртки припуск слишком велик. Сначала доведите отверстие до {0}.",
);
pub const BY_OPERATION: Text = t("factor for the operation", "поправка на вид обработки");
pub const BY_OTHER_WORK: Text =
    t("factor for work that is harder to cut", "поправка на худшую обрабатываемость");
pub const OTHER_WORK: Text = t(
    "The supplier’s speeds are for easier work, so they are taken × {0}.",
    "Скорости поставщика даны для более лёгкого материала и взяты × {0}.",
);
