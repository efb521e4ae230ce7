//! The phrases of the page around the calculators.

use crate::text::{Text, t};

pub const COPY_PROGRAM: Text = t("Copy the program", "Копировать программу");
pub const PROGRAM_COPIED: Text = t("The program is copied.", "Программа скопирована.");
pub const PROGRAM_NOT_COPIED: Text = t(
    "The browser did not allow copying. Download the program instead.",
    "Браузер не разрешил копирование. Скачайте программу.",
);
pub const PROGRAM_TEXT: Text = t("Text of the program", "Текст программы");
pub const BACKPLOT: Text = t("The tools’ paths on the part", "Траектории инструментов на детали");
pub const PLAY: Text = t("Play", "Пуск");
pub const PAUSE: Text = t("Pause", "Пауза");
pub const PLAYED: Text = t("How far the program has run", "Докуда выполнена программа");
pub const DOWNLOAD_PROGRAM: Text = t("Download the program", "Скачать программу");
pub const PRINT_SHEET: Text = t("Print the setup sheet", "Печать карты наладки");
pub const IMPORT_CONTOUR: Text = t("Import or paste a contour", "Загрузить или вставить контур");
pub const CONTOUR_FILES: Text = t(
    "A DXF drawing, or a table as CSV, XLSX, XLS or ODS. For stock, also a scan.",
    "Чертёж DXF или таблица CSV, XLSX, XLS, ODS. Для заготовки — также скан.",
);
pub const CONTOUR_REPLACED: Text = t("The contour is replaced.", "Контур заменён.");
pub const USE_OUTLINE: Text = t("Use this outline", "Взять этот контур");
pub const IMPORT_MEASUREMENTS: Text =
    t("Import or paste measurements", "Загрузить или вставить измерения");
pub const MEASUREMENTS_IMPORTED: Text = t(
    "Rows read: {0}. Check each column’s meaning, and the units.",
    "Прочитано строк: {0}. Проверьте значения столбцов и единицы.",
);
pub const SEARCH: Text = t("4140, 1.4301, brass…", "40Х, Д16Т, латунь…");
pub const NO_MATCH: Text = t(
    "No such grade is listed. The nearest names, which may be other metals:",
    "Такой марки нет. Похожие названия (металл может быть другим):",
);
pub const OWN_CUT: Text = t("Your own cut: compare and tune", "Ваш режим: сравнить и подстроить");
pub const EDITABLE_COPY: Text = t("Copy with editable laws", "Копия с формулами для правки");
pub const TAGLINE: Text = t(
    "cutting modes that machine and tool can hold",
    "режимы резания по силам станку и инструменту",
);
pub const CALCULATORS: Text = t("Calculators", "Расчёты");
pub const ANSWER: Text = t("Answer", "Ответ");
pub const MORE: Text = t("More about the cut", "Дополнительно");
pub const EXAMPLES: Text = t("Examples from the papers", "Примеры из статей");
pub const STALE: Text =
    t("This answer is out of date. Correct the input:", "Ответ устарел. Исправьте данные:");
pub const WORKING: Text = t("Working it out…", "Идёт расчёт…");
pub const NO_ANSWER: Text =
    t("No answer yet. Correct the input:", "Ответа пока нет. Исправьте данные:");
pub const CREDITS: Text = t(
    "Methods: V. I. Turomsha with V. T. Safiullin (paper A) and with S. N. Mishchenko (C); A. M. Arzumanyan and others (D); and papers on the reserve of tool life (B) and on combined tools (E).",
    "Методики: В. И. Туромша с В. Т. Сафиуллиным (статья A) и с С. Н. Мищенко (C); А. М. Арзуманян и др. (D); статьи о ресурсе стойкости (B) и о комбинированных инструментах (E).",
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
pub const NOT_DRAWN: Text = t("This chart cannot be drawn.", "Этот график не удаётся построить.");
pub const MINE: Text = t("Mine", "Мои");
pub const BUILT_IN: Text = t("Built in", "Встроенные");
pub const NEW: Text = t("New", "Создать");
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
pub const LIBRARY: Text = t("My library and backup", "Моя библиотека и резервная копия");
pub const LIBRARY_COUNT: Text = t("Machines: {0}. Tools: {1}.", "Станков: {0}. Инструментов: {1}.");
pub const EXPORT: Text = t("Export to a file", "Выгрузить в файл");
pub const IMPORT_LIBRARY: Text = t("Import a file", "Загрузить файл");
pub const LIBRARY_IMPORTED: Text =
    t("Added: {0}. Already here: {1}.", "Добавлено: {0}. Уже было: {1}.");
pub const IMPORTED_RENAMED: Text = t(
    "Yours of the same name are kept; the new ones are called {0}.",
    "Ваши одноимённые записи сохранены; новые названы {0}.",
);
pub const NOT_IMPORTED: Text = t("Nothing was imported. {0}", "Ничего не загружено. {0}");
pub const FILE_UNREAD: Text =
    t("The browser could not read the file.", "Браузер не смог прочитать файл.");
pub const STORAGE_DENIED: Text = t(
    "This browser does not allow storage here, so nothing is being kept. Download a backup before you leave.",
    "Браузер запрещает хранение данных, поэтому ничего не сохраняется. Скачайте резервную копию перед уходом.",
);
pub const STORAGE_FULL: Text = t(
    "This browser’s storage is full, so nothing new is being kept. Download a backup before you leave.",
    "Хранилище браузера заполнено, поэтому ничего нового не сохраняется. Скачайте резервную копию перед уходом.",
);
pub const UNREADABLE: Text = t(
    "Some stored data is damaged or comes from a newer version of Cutmode. It is kept untouched.",
    "Часть сохранённых данных повреждена или записана более новой версией Cutmode. Они оставлены как есть.",
);
pub const DOWNLOAD_IT: Text = t("Download it", "Скачать их");
pub const DISCARD_IT: Text = t("Remove it from this browser", "Удалить из браузера");
pub const JOBS: Text = t("Keep or share this job", "Сохранить или передать расчёт");
pub const COPY_LINK: Text = t("Copy a link", "Копировать ссылку");
pub const KEEP: Text = t("Keep in this browser", "Хранить в браузере");
pub const SAVE: Text = t("Save to a file", "Сохранить в файл");
pub const OPEN: Text = t("Open a job file", "Открыть файл расчёта");
pub const KEPT_JOBS: Text = t("Kept jobs", "Сохранённые расчёты");
pub const DELETE_NAMED: Text = t("Delete “{0}”", "Удалить «{0}»");
pub const NEEDS_NAME: Text = t("Give the job a name first.", "Сначала назовите расчёт.");
pub const KEPT: Text = t("Kept “{0}”.", "Сохранено: «{0}».");
pub const OPENED: Text = t("The job took the place of yours.", "Этот расчёт заменил ваш текущий.");
pub const NOT_OPENED: Text = t("The job was not opened. {0}", "Расчёт не открыт. {0}");
pub const LINK_COPIED: Text = t(
    "The link is copied. It holds this page’s inputs, machine and tool.",
    "Ссылка скопирована. В ней данные этой страницы, станок и инструмент.",
);
pub const COPY_BY_HAND: Text = t("Copy the link from here", "Скопируйте ссылку отсюда");
pub const TOO_LARGE_FOR_A_LINK: Text = t(
    "This job is too large for a link. Save it to a file.",
    "Расчёт слишком велик для ссылки. Сохраните его в файл.",
);
pub const VISITING: Text = t(
    "This job came from a link, and changes to it are not kept. Your own job is untouched.",
    "Этот расчёт открыт по ссылке, его изменения не сохраняются. Ваш расчёт не тронут.",
);
pub const SET_ASIDE: Text = t(
    "Your job stopped the page last time, so it is set aside untouched. This is a fresh one, and changes to it are not kept.",
    "В прошлый раз ваш расчёт остановил страницу, поэтому он отложен без изменений. Это новый расчёт, его изменения не сохраняются.",
);
pub const ADOPT: Text = t("Make it my job", "Сделать моим");
pub const LEAVE: Text = t("Back to my job", "Вернуться к моему");
pub const NOT_KEPT: Text = t(
    "Nothing is kept here, and the page around this calculator receives your inputs. A link opens the job in Cutmode.",
    "Здесь ничего не сохраняется, а страница вокруг калькулятора получает ваши данные. Ссылка откроет расчёт в Cutmode.",
);
pub const REFUSED: Text = t(
    "This page has set the calculator up wrongly. {0}",
    "Эта страница неверно настроила калькулятор. {0}",
);
pub const CHOOSE_FILE: Text = t("Choose a file", "Выбрать файл");
pub const PASTE: Text = t("Or paste cells from a spreadsheet", "Или вставьте ячейки из таблицы");
pub const READING: Text = t("Reading…", "Чтение…");
pub const CANCEL: Text = t("Cancel", "Отмена");
pub const EXPLAIN: Text = t("Explain the inputs", "Пояснить поля");
pub const STUDIES: Text = t("Studies", "Ещё");
pub const STUDIES_TITLE: Text = t("Studies", "Исследования");
pub const DETAILS: Text = t("Details of the answer", "Подробности ответа");
pub const FROM_PAPERS: Text = t("For the papers’ examples", "Для примеров из статей");
pub const WHY: Text = t("Sources", "Источники");
pub const CANCELLED: Text = t(
    "The search was cancelled, so there is no answer for these inputs.",
    "Поиск отменён, поэтому ответа для этих данных нет.",
);
pub const RUN_AGAIN: Text = t("Work it out", "Рассчитать");
pub const WORKER_FAILED: Text = t(
    "This work could not be done. Check the connection and try again. ({0})",
    "Не удалось выполнить. Проверьте связь и повторите. ({0})",
);
pub const OTHER_BUILD: Text = t(
    "Cutmode has been updated since this page was opened. Reload it to go on.",
    "После открытия страницы Cutmode обновился. Обновите её, чтобы продолжить.",
);
pub const SHAPE_ROW: Text =
    t("Arc, radius or chamfer in row {0}", "Дуга, скругление или фаска в строке {0}");
pub const ROWS_SHOWN: Text = t("Rows {0}–{1} of {2}", "Строки {0}–{1} из {2}");
pub const EARLIER_ROWS: Text = t("Earlier rows", "Предыдущие строки");
pub const LATER_ROWS: Text = t("Later rows", "Следующие строки");
pub const ALL_ROWS: Text = t("All rows", "Все строки");
pub const NOT_READY: Text =
    t("The answer for these inputs is not ready.", "Ответ для этих данных ещё не готов.");
pub const PRIVATE: Text =
    t("Nothing that you enter leaves this browser.", "Ваши данные не покидают этот браузер.");
pub const MORE_CHARTS: Text = t("More charts", "Другие графики");
pub const OPERATIONS: Text = t("Operations", "Операции");
pub const TURNING: Text = t("Turning, boring", "Точение, расточка");
pub const ALL_DETAILS: Text = t("All inputs and details", "Подробнее");
pub const FEWER_DETAILS: Text = t("Fewer details", "Свернуть");
pub const OPEN_IN_CUTMODE: Text = t("Open in Cutmode", "Открыть в Cutmode");
pub const NOT_PRINTED: Text = t(
    "If printing did not open, this page does not allow it. Copy a link, and print from Cutmode itself.",
    "Если печать не открылась, эта страница её запрещает. Скопируйте ссылку и печатайте из самого Cutmode.",
);
pub const BACK_UP: Text = t("Download a backup", "Скачать копию");
pub const RESTORE: Text = t("Restore a backup", "Восстановить из копии");
pub const BACKUP_HINT: Text = t(
    "A backup holds everything: machines, tools, jobs and settings.",
    "В резервной копии всё: станки, инструменты, расчёты и настройки.",
);
pub const RESTORED: Text = t(
    "The backup’s settings and job took the place of yours. Its machines, tools and kept jobs join your own. {0}",
    "Настройки и текущий расчёт взяты из копии. Её станки, инструменты и расчёты дополняют ваши. {0}",
);
pub const MAY_BE_ERASED: Text = t(
    "This browser may erase what you save here: Safari does after seven days without a visit.",
    "Браузер может стереть сохранённое здесь: Safari делает это после семи дней без посещения.",
);
pub const CLOSE_ADVICE: Text = t("Not now", "Не сейчас");
