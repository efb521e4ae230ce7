//! The words of keeping and sharing jobs.

use super::{Text, t};

pub const TITLE: Text = t("Keep or share this job", "Сохранить или передать расчёт");
pub const NAME: Text = t("Job name", "Название расчёта");
pub const COPY_LINK: Text = t("Copy a link", "Копировать ссылку");
pub const KEEP: Text = t("Keep in this browser", "Хранить в браузере");
pub const SAVE: Text = t("Save to a file", "Сохранить в файл");
pub const OPEN: Text = t("Open a job file", "Открыть файл расчёта");
pub const KEPT_JOBS: Text = t("Kept jobs", "Сохранённые расчёты");
pub const DELETE: Text = t("Delete “{0}”", "Удалить «{0}»");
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
pub const BROKEN_LINK: Text = t(
    "The link is cut short or damaged. Ask for it again, or for the job as a file.",
    "Ссылка обрезана или повреждена. Попросите прислать её ещё раз или файл расчёта.",
);
pub const NOT_A_JOB: Text = t(
    "It is not a whole job saved by this page.",
    "Это не полный расчёт, сохранённый этой страницей.",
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
