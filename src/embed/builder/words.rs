//! The phrases of the builder.

use crate::text::{Text, t};

pub const TITLE: Text = t("For tool suppliers", "Поставщикам инструмента");
pub const ABOUT: Text = t(
    "Turn your table of cutting data into a calculator for your product pages.",
    "Превратите свою таблицу режимов резания в калькулятор для страниц товаров.",
);
pub const INVITATION: Text = t(
    "For tool suppliers: a calculator for your own site",
    "Поставщикам: калькулятор для вашего сайта",
);
pub const TABLE: Text = t("1. Your table", "1. Ваша таблица");
pub const TABLE_HINT: Text = t(
    "CSV, XLSX, XLS or ODS, with a line for each tool in each material group: name, insert code, ISO group, ranges of ap, f and vc such as 0.5–4, and life. Blades have a width in place of the code and ap, and drills a diameter. Put units in the headers.",
    "CSV, XLSX, XLS или ODS, по строке на инструмент и группу материалов: название, код пластины, группа ISO, диапазоны t, S и v вида 0,5–4 и стойкость. У отрезных резцов вместо кода и t — ширина, у свёрл — диаметр. Единицы укажите в заголовках.",
);
pub const TRY_SAMPLE: Text = t("Try a sample", "Показать пример");
pub const DOWNLOAD_SAMPLE: Text = t("Download the sample", "Скачать пример");
/// Its figures are invented, and its names say so.
pub const SAMPLE: Text = t(
    "\u{feff}Name,Insert,Group,ap (mm),f (mm/rev),vc (m/min),Life (min)\r\n\
     Invented rougher,CNMG 120412,P,1.5–6,0.25–0.6,180–300,15\r\n\
     Invented rougher,CNMG 120412,K,1.5–6,0.25–0.6,150–240,15\r\n\
     Invented finisher,DNMG 150604,P,0.25–1.5,0.07–0.25,280–420,15\r\n\
     Invented finisher,DNMG 150604,M,0.25–1.5,0.07–0.2,170–240,15\r\n",
    "\u{feff}Название;Пластина;Группа;Глубина (мм);Подача (мм/об);Скорость (м/мин);Стойкость (мин)\r\n\
     Выдуманная черновая;CNMG 120412;P;\"1,5–6\";\"0,25–0,6\";180–300;15\r\n\
     Выдуманная черновая;CNMG 120412;K;\"1,5–6\";\"0,25–0,6\";150–240;15\r\n\
     Выдуманная чистовая;DNMG 150604;P;\"0,25–1,5\";\"0,07–0,25\";280–420;15\r\n\
     Выдуманная чистовая;DNMG 150604;M;\"0,25–1,5\";\"0,07–0,2\";170–240;15\r\n",
);
pub const PREVIEW: Text = t("2. As your visitors will see it", "2. Так увидят посетители");
pub const PREVIEW_HINT: Text = t(
    "It opens in this page’s language and units, and takes the colours of the page that it stands in.",
    "Он откроется на языке и в единицах этой страницы, а цвета возьмёт у страницы, где стоит.",
);
pub const CALCULATOR: Text = t("Calculator", "Расчёт");
pub const ACCENT: Text = t("Accent colour", "Цвет выделения");
pub const COMPACT: Text = t("Compact", "Компактный");
pub const SNIPPET: Text = t("3. Paste this into your page", "3. Вставьте это на свою страницу");
pub const COPY: Text = t("Copy the snippet", "Копировать код");
pub const COPIED: Text = t("The snippet is copied.", "Код скопирован.");
pub const NOT_COPIED: Text = t(
    "The browser did not allow copying. Select the snippet and copy it.",
    "Браузер не разрешил копирование. Выделите код и скопируйте его.",
);

pub const ID: Text = t("Id", "Артикул");
pub const NAME: Text = t("Name", "Название");
pub const INSERT: Text = t("Insert", "Пластина");
pub const GRADE: Text = t("Grade", "Сплав");
pub const GROUP: Text = t("Group", "Группа");
pub const WIDTH: Text = t("Width", "Ширина");
pub const DIAMETER: Text = t("Diameter", "Диаметр");

pub const READ: Text =
    t("Tools: {0}. Rows of figures: {1}.", "Инструментов: {0}. Строк режимов: {1}.");
pub const IN_SHEET: Text = t("Sheet “{0}”. {1}", "Лист «{0}». {1}");
pub const AT_LINE: Text = t("Line {0}. {1}", "Строка {0}. {1}");
pub const LEFT_OUT: Text = t(
    "It has no columns of feed and speed, and is left out.",
    "В нём нет столбцов подачи и скорости, он пропущен.",
);
pub const NO_COLUMNS: Text = t(
    "No header names both a feed and a speed. The sample shows the headers.",
    "В заголовках нет подачи и скорости. Заголовки показаны в примере.",
);
pub const NO_SIZE: Text = t(
    "No header names the depth of an insert, the width of a blade or the diameter of a drill.",
    "В заголовках нет ни глубины резания, ни ширины резца, ни диаметра сверла.",
);
pub const NO_TOOLS: Text = t("No line has a speed.", "Ни в одной строке нет скорости.");
pub const NO_NAME: Text =
    t("The tool has no name or code.", "У инструмента нет ни названия, ни кода.");
pub const OTHER_KIND: Text = t(
    "Inserts, blades and drills each need a calculator of their own. Give one kind at a time.",
    "Пластинам, отрезным резцам и свёрлам нужны отдельные калькуляторы. Загружайте их по очереди.",
);
pub const OTHER_UNIT: Text = t(
    "The unit of “{0}” is not one for this column. Give it in {1}.",
    "Единица в «{0}» не подходит этому столбцу. Укажите значения в {1}.",
);
pub const NOT_A_RANGE: Text = t(
    "{0}: “{1}” is not a number or a range such as 0.5–4. If the spreadsheet made a date of it, format the cell as text.",
    "{0}: «{1}» — не число и не диапазон вида 0,5–4. Если таблица превратила его в дату, задайте ячейке текстовый формат.",
);
pub const ONE_SIZE: Text =
    t("Give each size a line of its own.", "Каждому размеру нужна своя строка.");
pub const GROUP_TWICE: Text = t(
    "This tool already has figures for this work. Give the line a material, a hardness or another name.",
    "У этого инструмента уже есть режимы для этой группы. Укажите в строке материал, твёрдость или другое название.",
);
pub const NAME_TWICE: Text = t(
    "A tool above has this name or id, and another code, size or grade.",
    "Выше есть инструмент с тем же названием или артикулом, но другим кодом, размером или сплавом.",
);
pub const UNITS_ASSUMED: Text = t(
    "These have no unit in the header, and are taken as: {0}.",
    "В заголовках нет единиц, принято: {0}.",
);
pub const LIFE_ASSUMED: Text = t(
    "There is no column of life. The speeds are taken to be for {0} min.",
    "Нет столбца стойкости. Принято, что скорости даны для {0} мин.",
);
pub const SKIPPED: Text =
    t("Lines without a speed are left out: {0}.", "Пропущены строки без скорости: {0}.");
pub const UNUSED: Text = t("Columns that are not used: {0}.", "Не используются столбцы: {0}.");
pub const LIKE_INCHES: Text = t(
    "All these feeds are very fine. If they are in inches, put IPR, in and SFM in the headers.",
    "Все подачи очень малы. Если они в дюймах, укажите в заголовках IPR, in и SFM.",
);
