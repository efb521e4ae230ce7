//! The names of built-in machines, tools and examples.

use super::{Text, t};

pub const SAMPLE_LATHE: Text = t("Sample lathe, 11 kW", "Условный станок, 11 кВт");
pub const PAPERS_LATHE: Text = t("Papers’ lathe, 10 kW", "Станок из статей, 10 кВт");
pub const PAPERS_SMALL_LATHE: Text = t("Papers’ lathe, 6.3 kW", "Станок из статей, 6,3 кВт");

pub const CATALOGUE: Text = t("From the catalogue", "Из каталога");
pub const SAMPLE_TOOL: Text =
    t("Steel 750 MPa, T15K6, sample insert", "Сталь 750 МПа, Т15К6, условная пластина");
pub const TABLE_1_TOOL: Text = t("Paper A: steel 750 MPa, T15K6", "Статья A: сталь 750 МПа, Т15К6");
pub const TABLE_2_TOOL: Text = t("Paper A: steel 144 HB, HSS", "Статья A: сталь 144 НВ, быстрорез");
pub const TABLE_3_TOOL: Text =
    t("Paper A: steel, carbide with C = 560", "Статья A: сталь, твёрдый сплав с C = 560");
pub const CONE_TOOL: Text = t("Paper C: steel 45, T15K6", "Статья C: сталь 45, Т15К6");

pub const TABLE_1: Text = t("Carbide (A, table 1)", "Твёрдый сплав (A, табл. 1)");
pub const TABLE_2: Text = t("HSS (A, table 2)", "Быстрорез (A, табл. 2)");
pub const TABLE_3: Text = t("Better carbide (A, table 3)", "Лучший сплав (A, табл. 3)");
pub const FIGURE: Text = t("10 and 20 kW (A, figure)", "10 и 20 кВт (A, рисунок)");
pub const SHAFT: Text = t("Shaft (paper A)", "Вал (статья A)");
pub const CONE: Text = t("Cone (paper C)", "Конус (статья C)");
