//! The words of a calculator that is embedded in a supplier's page.

use super::{Text, t};

pub const TOOL_DATA: Text = t("The supplier’s figures", "Данные поставщика");
pub const NOT_KEPT: Text = t(
    "Nothing is kept here, and the page around this calculator receives your inputs. A link opens the job in Cutmode.",
    "Здесь ничего не сохраняется, а страница вокруг калькулятора получает ваши данные. Ссылка откроет расчёт в Cutmode.",
);
pub const REFUSED: Text = t(
    "This page has set the calculator up wrongly. {0}",
    "Эта страница неверно настроила калькулятор. {0}",
);
