//! The phrases of this calculator.

use crate::text::{Text, t};

pub const SPEEDS: Text = t("Speeds", "Скорости");
pub const AROUND_FULL_LOAD: Text = t("Automatic", "Подобрать");
pub const SPEED_LIST: Text = t("List of speeds", "Список скоростей");
pub const NAME: Text = t("Against speed", "По скорости");
pub const ABOUT: Text = t(
    "At one feed and full power: how depth, removal and tool life change with speed.",
    "Как при одной подаче и полной мощности глубина, съём и стойкость зависят от скорости.",
);
pub const FULL_LOAD_AT: Text = t("Full load at {0}", "Полная загрузка при подаче {0}");
pub const SAME_REMOVAL: Text = t(
    "By this force law, full power removes the same at any speed. A slower, deeper cut gives a longer life, where it is within the limits.",
    "По этой формуле силы съём при полной мощности не зависит от скорости. Медленнее и глубже — выше стойкость, если позволяют ограничения.",
);
pub const SPEED_TABLE: Text = t("Modes at full power", "Режимы при полной мощности");
pub const FIGURE: Text = t("10 and 20 kW (A, figure)", "10 и 20 кВт (A, рисунок)");
