//! Why a file cannot be read, in words.

use super::Trouble;
use super::grid::MOST_BYTES;
use crate::text::{Locale, Text, number, t};

pub const FILE_TOO_LARGE: Text = t("The file is larger than {0} MB.", "Файл больше {0} МБ.");
const AT_LINE: Text = t("Line {0}: {1}", "Строка {0}: {1}");

pub fn describe(trouble: &Trouble, locale: Locale) -> String {
    let at = |line: &usize, text: Text, values: &[&str]| {
        locale.fill(AT_LINE, &[&line.to_string(), &locale.fill(text, values)])
    };
    let (text, values) = match trouble {
        Trouble::NotANumber { line, cell } => {
            return at(line, const { t("“{0}” is not a number.", "«{0}» — не число.") }, &[cell]);
        }
        Trouble::EmptyCell { line } => {
            return at(line, t("a cell is empty.", "пустая ячейка."), &[]);
        }
        Trouble::BrokenDxf { line } => {
            return at(
                line,
                t("the DXF file is damaged or cut short.", "файл DXF повреждён или оборван."),
                &[],
            );
        }
        Trouble::ArcTooSmall { line } => {
            return at(
                line,
                t(
                    "the arc’s radius is too small to join its points.",
                    "радиус дуги слишком мал для её точек.",
                ),
                &[],
            );
        }
        Trouble::BothSidesOfAxis { line } => {
            return at(
                line,
                t(
                    "the contour crosses the axis. Give one half of it.",
                    "контур пересекает ось. Оставьте одну половину.",
                ),
                &[],
            );
        }
        Trouble::CellCount { line, found, expected } => {
            let text = const {
                t(
                    "it has {0} cells where {1} are expected. Is a comma both the separator and the decimal mark?",
                    "ячеек {0}, а ожидается {1}. Не служит ли запятая и разделителем, и десятичным знаком?",
                )
            };
            return at(line, text, &[&found.to_string(), &expected.to_string()]);
        }
        Trouble::AmbiguousMark { line, cell } => {
            let text = const {
                t(
                    "“{0}” could be a fraction or thousands. Use one decimal mark, and none for thousands.",
                    "«{0}» может быть дробью или тысячами. Оставьте один десятичный знак и уберите разделители тысяч.",
                )
            };
            return at(line, text, &[cell]);
        }
        Trouble::TooLarge => (FILE_TOO_LARGE, vec![(MOST_BYTES / 1_000_000).to_string()]),
        Trouble::TooManyRows(most) => (
            const {
                t(
                    "There are more than {0} rows, points or entities.",
                    "Строк, точек или объектов больше {0}.",
                )
            },
            vec![most.to_string()],
        ),
        Trouble::Gap(ends) => (
            const {
                t(
                    "Nothing usable is drawn between {0} and {1} along the axis. Splines and blocks must be turned into lines and arcs.",
                    "Между {0} и {1} вдоль оси нет пригодных линий. Сплайны и блоки нужно разбить на отрезки и дуги.",
                )
            },
            ends.map(|end| number::short(end, 6, locale.language)).into(),
        ),
        Trouble::NotText => (
            t(
                "The file is not text. Save it as CSV, or as ASCII DXF.",
                "Файл не текстовый. Сохраните его как CSV или как текстовый DXF.",
            ),
            vec![],
        ),
        Trouble::NoTable => (
            t(
                "No row with two or more numbers was found. Units belong in the header, not in the cells.",
                "Не найдено ни одной строки с двумя числами и более. Единицы пишите в заголовке, а не в ячейках.",
            ),
            vec![],
        ),
        Trouble::NoContour => (
            t("No line or arc runs along the axis.", "Нет ни одной линии или дуги вдоль оси."),
            vec![],
        ),
        Trouble::MixedUnits => {
            (t("The columns are in different units.", "У столбцов разные единицы."), vec![])
        }
        Trouble::LengthsOfSteps => (
            t(
                "No length is 0, so these may be the lengths of steps. Give positions from the end, starting at 0, with two rows for each shoulder.",
                "Ни одна длина не равна 0: возможно, это длины ступеней. Задайте координаты от торца, начиная с 0, по две строки на уступ.",
            ),
            vec![],
        ),
        Trouble::UnknownColumns => (
            t(
                "It is not clear which columns to use. Head one “l”, and one “diameter” or “radius”.",
                "Неясно, какие столбцы брать. Назовите один «l», а один — «диаметр» или «радиус».",
            ),
            vec![],
        ),
    };
    locale.fill(text, &values.iter().map(String::as_str).collect::<Vec<_>>())
}
