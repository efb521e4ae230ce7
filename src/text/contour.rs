//! The words of contours, passes and programs.

use super::{Text, t};

pub const ARC: Text = t("Arc radius", "Радиус дуги");
pub const CORNER: Text = t("Corner radius", "Скругление");
pub const CHAMFER: Text = t("Chamfer", "Фаска");
pub const WITH_ARCS: Text = t("Arcs, corner radii and chamfers", "Дуги, скругления и фаски");
pub const ARCS_HINT: Text = t(
    "An arc ends at its row’s point, and bulges away from the axis; with a minus, toward it.",
    "Дуга кончается в точке своей строки и выпукла от оси; с минусом — к оси.",
);
pub const STOCK_KIND: Text = t("Stock", "Заготовка");
pub const BAR: Text = t("Bar or hole", "Цилиндр");
pub const OWN_CONTOUR: Text = t("A contour", "Свой контур");
pub const STOCK_CONTOUR: Text = t("Contour of the stock", "Контур заготовки");

pub const EQUAL_PASSES: Text = t("5. Equal passes", "5. Равные проходы");
pub const BEST_PASSES: Text = t("Best passes", "Лучшие проходы");
pub const EQUAL_PASSES_RULE: Text = t(
    "Equal passes parallel to the contour, each at the full load of its depth.",
    "Равные проходы параллельно контуру, каждый с полной загрузкой при своей глубине.",
);
pub const BEST_PASSES_RULE: Text = t(
    "The number and depths of the passes are chosen, and no point breaks a limit.",
    "Число и глубины проходов подобраны; ни в одной точке ограничения не нарушены.",
);

pub const PASSES: Text = t("Passes", "Проходы");
pub const SCHEME: Text = t("Passes parallel to", "Проходы параллельны");
pub const EITHER: Text = t("Either", "Как выгоднее");
pub const TO_AXIS: Text = t("The axis", "Оси");
pub const TO_CONTOUR: Text = t("The contour", "Контуру");
pub const PLUNGE: Text = t("Steepest descent", "Угол врезания");
pub const PLUNGE_HINT: Text = t("That the tool can follow.", "Наибольший для резца.");
pub const APPROACH: Text = t("Approach at feed", "Подвод на подаче");
pub const ALONG_PATH: Text =
    t("Count the travel along slopes and up shoulders", "Учитывать путь по уклонам и уступам");
pub const FINISHING: Text = t("Finishing pass", "Чистовой проход");
pub const FINISHING_NOTE: Text = t(
    "The allowance is on the radius, and none is left on shoulders.",
    "Припуск задаётся на радиус; на торцах уступов он не оставляется.",
);
pub const FINISH_ALLOWANCE: Text = t("Finishing allowance", "Чистовой припуск");
pub const FINISH_RA: Text = t("Finished Ra", "Чистовая Ra");
pub const FINISH_RZ: Text = t("Finished Rz", "Чистовая Rz");
pub const PAPERS: Text = t("The paper’s strategies", "Варианты из статьи");
pub const PASS_COUNT: Text = t("Passes of strategy 5", "Проходов в варианте 5");
pub const RPM_FROM_STOCK: Text = t(
    "Take rpm from the stock’s diameter in every pass, as the paper does",
    "Считать частоту по диаметру заготовки во всех проходах, как в статье",
);
pub const PROGRAM: Text = t("Program and drawing", "Программа и чертёж");
pub const CONTROL: Text = t("Control", "Система ЧПУ");
pub const TOLERANCE: Text = t("Time to give up", "Потеря времени");
pub const TOLERANCE_HINT: Text = t("More gives fewer blocks.", "Чем больше, тем меньше кадров.");
pub const COLOURS: Text = t("Colour the passes by", "Раскрасить проходы по");
pub const LOAD: Text = t("Power used", "Загрузка по мощности");

pub const PASSES_ALONG_AXIS: Text =
    t("Passes: {0}, parallel to the axis.", "Проходов: {0}, параллельно оси.");
pub const PASSES_ALONG_CONTOUR: Text =
    t("Passes: {0}, parallel to the contour.", "Проходов: {0}, параллельно контуру.");
pub const NO_RAPID: Text = t(
    "The machine’s rapid rate is not set, so returns take no time here.",
    "Скорость быстрого хода не задана, поэтому обратные ходы не учтены.",
);
pub const UNDERCUT: Text = t(
    "The tool cannot reach part of the contour. The drawing shows what is left uncut.",
    "Часть контура резцу недоступна. На чертеже показано, что останется несрезанным.",
);
pub const UNDERCUT_KEY: Text = t("out of reach", "недоступно");
pub const NO_PLAN: Text =
    t("no plan fits; pick it to see why", "плана нет; выберите, чтобы узнать причину");
pub const PASS: Text = t("Pass", "Проход");
pub const PASS_NUMBER: Text = t("pass {0}", "проход {0}");
pub const FINISHING_PASS: Text = t("finishing", "чистовой");
pub const SETUP_SHEET: Text = t("Setup sheet", "Карта наладки");
pub const PASSES_BY: Text = t("Passes: {0}", "Проходы: {0}");
pub const DIAMETER_UP: Text = t("diameter upward", "диаметр по вертикали");

pub const PROGRAM_TITLE: Text = t("Lathe program", "Управляющая программа");
pub const DOWNLOAD_PROGRAM: Text = t("Download the program", "Скачать программу");
pub const PRINT_SHEET: Text = t("Print the setup sheet", "Печать карты наладки");
pub const PROVE_IT: Text = t(
    "Prove the program on your control first, clear of the work. It assumes a sharp tip, with Z0 on the stock’s front face, and knows nothing of chuck or tailstock.",
    "Сначала проверьте программу на своём станке без детали. Она рассчитана на острую вершину, Z0 — на переднем торце заготовки; патрон и задняя бабка не учтены.",
);
pub const EXPORTED: Text = t(
    "Blocks at feed: {0}. The program takes {1}. Prove it on your control first.",
    "Рабочих кадров: {0}. Время программы — {1}. Сначала проверьте её на станке.",
);
pub const SHOW_ROWS: Text = t("Show all {0} rows", "Показать все строки: {0}");
