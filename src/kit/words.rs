//! Phrases that every form, table and chart may need.

use crate::text::{Text, t};

pub const NO_INSERT_FEED: Text = t(
    "The insert’s top feed is not set, so nothing here says that a real insert survives these feeds.",
    "Наибольшая подача пластины не задана: выдержит ли такие подачи настоящая пластина, не проверено.",
);
pub const PAST_LIMIT: Text = t("Past a limit", "Нарушено");
pub const IN_ROW: Text = t("{0}, row {1}", "{0}, строка {1}");
pub const ITEM: Text = t("Number {0} in the list: {1}", "Число № {0} в списке: {1}");
pub const CHART_PAIRS: Text = t("Each pair is ({0}; {1}).", "Каждая пара — ({0}; {1}).");
pub const CHART_PAST_LIMIT: Text =
    t("“!” marks a point past a limit.", "«!» отмечает точку за ограничением.");
pub const CHART_LINE: Text = t("Line", "Линия");
pub const CHART_POINTS: Text = t("Points", "Точки");
pub const CHART_CORNERS: Text = t("{0}, with corners", "{0}, вершины");
pub const CHART_SUCH_AS: Text = t("{0}, for instance at", "{0}, например");
pub const SKETCHES: [Text; 3] = [
    t(
        "D is the larger diameter, ap the depth, f the feed in one turn and L the length of the cut.",
        "D — больший диаметр, t — глубина, S — подача за оборот, L — длина обработки.",
    ),
    t(
        "From above: entering angle κr and nose radius rε. From the side: rake γ.",
        "Сверху: угол в плане φ и радиус вершины r. Сбоку: передний угол γ.",
    ),
    t(
        "L is the overhang in a chuck, or the span between supports. The radial force Fp bends it.",
        "L — вылет из патрона или пролёт между опорами. Изгибает радиальная сила Py.",
    ),
];
pub const OVER_A_SHIFT: Text = t("over 8\u{a0}h", "более 8\u{a0}ч");
pub const THROUGHOUT: Text = t("{0}: {1} throughout.", "{0}: всюду {1}.");
pub const CORRECT_FIRST: Text = t("Correct the input first.", "Сначала исправьте данные.");
