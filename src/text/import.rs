//! The words of importing a file.

use super::{Locale, Text, number, t};
use crate::formats::Trouble;
use crate::formats::grid::MOST_BYTES;

pub const TITLE: Text = t("Import or paste a contour", "Загрузить или вставить контур");
pub const NOTE: Text = t(
    "CSV or DXF; for stock also a scan as x, y, z or as position and radius.",
    "CSV или DXF; для заготовки также скан: x, y, z либо координата и радиус.",
);
pub const TARGET: Text = t("Read it as", "Прочитать как");
pub const TARGETS: [Text; 2] = [t("The part", "Деталь"), t("The stock", "Заготовку")];
pub const CHOOSE_FILE: Text = t("Choose a file", "Выбрать файл");
pub const PASTE: Text = t("Or paste cells from a spreadsheet", "Или вставьте ячейки из таблицы");
pub const READING: Text = t("Reading…", "Чтение…");
pub const CANCEL: Text = t("Cancel", "Отмена");
pub const REPLACED: Text = t("The contour is replaced.", "Контур заменён.");
pub const READ: Text = t(
    "Read {0} rows or edges as {1} points: {2} long, and from {3} to {4} across.",
    "Строк или элементов: {0}; точек контура: {1}. Длина {2}, диаметр от {3} до {4}.",
);
pub const AXIS_GUESSED: Text = t(
    "The drawing has no centre line, so its axis is a guess. Check the length and the diameters.",
    "На чертеже нет осевой линии, поэтому ось выбрана предположительно. Проверьте длину и диаметры.",
);
pub const UNITS_ASSUMED: Text = t(
    "The file does not state its units, so the page’s were taken: check them.",
    "Единицы в файле не указаны, взяты единицы страницы: проверьте их.",
);
pub const UNUSED: Text = t(
    "Not used (a column, or an entity and its line in the file): {0}.",
    "Не использовано (столбец либо объект и его строка в файле): {0}.",
);
pub const HIDDEN: Text = t(
    "Hidden from the tool behind the contour, in whole or in part (by line in the file): {0}.",
    "Скрыто от резца за контуром, целиком или частично (по строкам файла): {0}.",
);
pub const SCAN_IS_STOCK: Text = t(
    "This is a cloud of points, so it was read as the stock.",
    "Это облако точек, поэтому оно прочитано как заготовка.",
);

pub const UNITS: Text = t("Units of the file", "Единицы файла");
pub const UNIT_NAMES: [Text; 6] =
    [t("mm", "мм"), t("in", "дюйм"), t("cm", "см"), t("m", "м"), t("ft", "фут"), t("µm", "мкм")];
pub const AXIS: Text = t("The axis runs along", "Ось идёт вдоль");
pub const AXIS_AT: Text = t("The axis lies at", "Положение оси");
pub const KIND: Text = t("The rows are", "Строки — это");
pub const KINDS: [Text; 2] = [t("A contour", "Контур"), t("A scan", "Скан")];
pub const CENTRE: Text = t("The axis goes through", "Ось проходит через");
pub const CENTRES: [Text; 2] = [t("The origin", "Нуль файла"), t("The middle", "Середину")];
pub const SIZES: Text = t("Sizes across are", "Поперечные размеры");
pub const SIZE_NAMES: [Text; 2] = [t("Diameters", "Диаметры"), t("Radii", "Радиусы")];
pub const FREE_END: Text = t("The tool comes from", "Резец заходит с конца");
pub const ENDS: [Text; 2] = [t("The low end", "Меньшего"), t("The high end", "Большего")];
pub const START: Text = t("The first position", "Первая координата");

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
        Trouble::TooLarge => {
            (super::page::FILE_TOO_LARGE, vec![(MOST_BYTES / 1_000_000).to_string()])
        }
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
