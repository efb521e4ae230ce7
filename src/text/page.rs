//! The words of the page around the calculators.

use super::{Text, t};

pub const TAGLINE: Text = t(
    "cutting modes that machine and tool can hold",
    "режимы резания по силам станку и инструменту",
);
pub const CALCULATORS: Text = t("Calculators", "Расчёты");
pub const ANSWER: Text = t("Answer", "Ответ");
pub const THE_CUT: Text = t("The cut", "Задача");
pub const THE_TEST: Text = t("The test", "Опыт");
pub const MORE: Text = t("More about the cut", "Дополнительно");
pub const EXAMPLES: Text = t("Examples from the papers", "Примеры из статей");
pub const STALE: Text =
    t("This answer is out of date. Correct the input:", "Ответ устарел. Исправьте данные:");
pub const WORKING: Text = t("Working it out…", "Идёт расчёт…");
pub const NO_ANSWER: Text =
    t("No answer yet. Correct the input:", "Ответа пока нет. Исправьте данные:");
pub const CORRECT_FIRST: Text = t("Correct the input first.", "Сначала исправьте данные.");
pub const IN_ROW: Text = t("{0}, row {1}", "{0}, строка {1}");
pub const ITEM: Text = t("Number {0} in the list: {1}", "Число № {0} в списке: {1}");
pub const CAUTION: Text = t(
    "The laws are empirical. Prove every mode with a trial cut.",
    "Формулы эмпирические. Проверяйте каждый режим пробным проходом.",
);
pub const CREDITS: Text = t(
    "Methods: V. I. Turomsha with V. T. Safiullin (paper A) and with S. N. Mishchenko (C); A. M. Arzumanyan and others (D); and papers on the reserve of tool life (B) and on combined tools (E). Nothing that you enter leaves this browser.",
    "Методики: В. И. Туромша с В. Т. Сафиуллиным (статья A) и с С. Н. Мищенко (C); А. М. Арзуманян и др. (D); статьи о ресурсе стойкости (B) и о комбинированных инструментах (E). Ваши данные не покидают этот браузер.",
);
pub const FIRST_ROWS: Text = t(
    "The first {0} of {1} rows. Copy and CSV give them all.",
    "Первые {0} строк из {1}. Копия и CSV содержат все.",
);

pub const ADD_ROW: Text = t("Add a row", "Добавить строку");
pub const INSERT_ROW: Text = t("Insert a row after row {0}", "Вставить строку после строки {0}");
pub const REMOVE_ROW: Text = t("Remove row {0}", "Удалить строку {0}");
pub const TABLE_FULL: Text =
    t("This table holds at most {0} rows.", "В этой таблице не больше {0} строк.");
pub const ROW_REMOVED: Text = t("Removed row {0}.", "Строка {0} удалена.");

pub const COPY: Text = t("Copy", "Копировать");
pub const COPIED: Text = t("The table is copied.", "Таблица скопирована.");
pub const NOT_COPIED: Text = t(
    "The browser did not allow copying. Download the CSV instead.",
    "Браузер не разрешил копирование. Скачайте CSV.",
);
pub const DOWNLOAD_AS: Text = t("Download {0}: {1}", "Скачать {0}: {1}");
pub const NOT_DOWNLOADED: Text =
    t("The browser did not allow the download.", "Браузер не разрешил скачивание.");
pub const CHART_OF: Text = t("Chart of {0}; across: {1}", "График: {0}; по горизонтали: {1}");
pub const CHART_VALUES: Text = t("Its values as text", "Значения текстом");
pub const CHART_PAIRS: Text = t("Each pair is ({0}; {1}).", "Каждая пара — ({0}; {1}).");
pub const CHART_PAST_LIMIT: Text =
    t("“!” marks a point past a limit.", "«!» отмечает точку за ограничением.");
pub const CHART_LINE: Text = t("Line", "Линия");
pub const CHART_POINTS: Text = t("Points", "Точки");
pub const CHART_CORNERS: Text = t("{0}, with corners", "{0}, вершины");
pub const CHART_SUCH_AS: Text = t("{0}, for instance at", "{0}, например");
pub const NOT_DRAWN: Text = t("This chart cannot be drawn.", "Этот график не удаётся построить.");

pub const MINE: Text = t("Mine", "Мои");
pub const BUILT_IN: Text = t("Built in", "Встроенные");
pub const CHANGED: Text = t("{0} (changed)", "{0} (изменено)");
pub const UNNAMED: Text = t("Unnamed", "Без названия");
pub const NEW: Text = t("New", "Создать");
pub const NEW_MACHINE: Text = t("New machine", "Новый станок");
pub const NEW_TOOL: Text = t("New tool", "Новый инструмент");
pub const DUPLICATE: Text = t("Copy", "Копия");
pub const SAVE_AS_MINE: Text = t("Copy to mine", "Копировать в мои");
pub const DELETE: Text = t("Delete", "Удалить");
pub const EDITS_SAVED: Text =
    t("Changes below apply to it as you type.", "Правки ниже сразу вносятся в эту запись.");
pub const DELETED: Text = t("Deleted “{0}”.", "Удалено: «{0}».");
pub const REPLACED: Text = t("Replaced “{0}”.", "Заменено: «{0}».");
pub const CLEARED: Text = t(
    "Emptied, as it was for the old choice: {0}.",
    "Очищено, так как относилось к прежнему выбору: {0}.",
);
pub const LOADED: Text = t("Loaded “{0}”.", "Загружено: «{0}».");
pub const UNDO: Text = t("Undo", "Отменить");
pub const CLOSE: Text = t("Close", "Закрыть");

pub const LIBRARY: Text = t("My library", "Моя библиотека");
pub const LIBRARY_COUNT: Text = t("Machines: {0}. Tools: {1}.", "Станков: {0}. Инструментов: {1}.");
pub const EXPORT: Text = t("Export to a file", "Выгрузить в файл");
pub const IMPORT: Text = t("Import a file", "Загрузить файл");
pub const IMPORTED: Text = t("Added: {0}. Already here: {1}.", "Добавлено: {0}. Уже было: {1}.");
pub const IMPORTED_RENAMED: Text = t(
    "Yours of the same name are kept; the new ones are called {0}.",
    "Ваши одноимённые записи сохранены; новые названы {0}.",
);
pub const NOT_IMPORTED: Text = t("Nothing was imported. {0}", "Ничего не загружено. {0}");
pub const FILE_TOO_LARGE: Text = t("The file is larger than {0} MB.", "Файл больше {0} МБ.");
pub const FILE_TOO_MANY: Text = t(
    "The file holds more than {0} machines or tools.",
    "В файле больше {0} станков или инструментов.",
);
pub const FILE_NOT_TEXT: Text =
    t("The file is not text in UTF-8 or UTF-16.", "Файл — не текст в UTF-8 или UTF-16.");
pub const FILE_BROKEN: Text =
    t("The file is not valid JSON: see line {0}.", "Файл не читается как JSON: см. строку {0}.");
pub const FILE_NOT_LIBRARY: Text =
    t("The file is not a Cutmode library.", "Файл — не библиотека Cutmode.");
pub const FILE_NEWER: Text = t(
    "It is from a newer version of Cutmode. Reload the page to update it.",
    "Файл сохранён более новой версией Cutmode. Обновите страницу.",
);
pub const FILE_BAD_FIELD: Text = t(
    "In “{0}”, the field “{1}” is unknown or of the wrong kind.",
    "В записи «{0}» поле «{1}» неизвестно или не того вида.",
);
pub const FILE_UNREAD: Text =
    t("The browser could not read the file.", "Браузер не смог прочитать файл.");

pub const STORAGE_DENIED: Text = t(
    "This browser does not allow storage here, so nothing is being kept. Export your library before you leave.",
    "Браузер запрещает хранение данных, поэтому ничего не сохраняется. Выгрузите библиотеку перед уходом.",
);
pub const STORAGE_FULL: Text = t(
    "This browser’s storage is full, so nothing new is being kept. Export your library before you leave.",
    "Хранилище браузера заполнено, поэтому ничего нового не сохраняется. Выгрузите библиотеку перед уходом.",
);
pub const UNREADABLE: Text = t(
    "Some stored data is damaged or comes from a newer version of Cutmode. It is kept untouched.",
    "Часть сохранённых данных повреждена или записана более новой версией Cutmode. Они оставлены как есть.",
);
pub const DOWNLOAD_IT: Text = t("Download it", "Скачать их");
pub const DISCARD_IT: Text = t("Remove it from this browser", "Удалить из браузера");
