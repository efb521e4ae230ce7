//! The phrases that say what is wrong with an input.

use crate::text::{Text, t};

pub const MALFORMED: Text = t("Cannot be read: {0}.", "Не читается: {0}.");
pub const OTHER_FORMAT: Text = t("Only format {0} is known.", "Известен только формат {0}.");
pub const UNKNOWN_FIELD: Text = t(
    "There is no such field. Check the spelling: here there are {0}.",
    "Такого поля нет. Проверьте написание: здесь есть {0}.",
);
pub const TOO_MUCH_WORK: Text = t(
    "With this many gear steps, feed bands and points of the power curve, the search would take too long. Give fewer of them, or fewer here.",
    "При таком числе ступеней, диапазонов подач и точек кривой мощности поиск займёт слишком много времени. Уменьшите их число или число здесь.",
);
pub const NOT_OF_THIS_TOOL: Text = t(
    "A tool for this calculator has no such figure.",
    "У инструмента для этого расчёта нет такой величины.",
);
pub const NOT_A: Text = t("Must be {0}.", "Ожидается: {0}.");
pub const NOT_ONE_OF: Text = t("Must be one of: {0}.", "Допустимо одно из: {0}.");
pub const MISSING: Text = t("A value is needed.", "Нужно значение.");
pub const NOT_A_NUMBER: Text = t(
    "This is not a number. Write it like 12.5, without a unit.",
    "Это не число. Пишите так: 12,5 — без единицы.",
);
pub const AMBIGUOUS_COMMA: Text = t(
    "This comma can be read two ways. Use a point for decimals, nothing for thousands, and a space between numbers.",
    "Запятую можно понять двояко. Дробную часть отделите точкой, а числа — пробелом.",
);
pub const NOT_POSITIVE: Text = t("Must be greater than zero.", "Должно быть больше нуля.");
pub const NEGATIVE: Text = t("Cannot be negative.", "Не может быть отрицательным.");
pub const OUT_OF_RANGE: Text = t("Must be from {0} to {1}.", "Должно быть от {0} до {1}.");
pub const CROSSED: Text = t("“{0}” is above “{1}”.", "«{0}» больше, чем «{1}».");
pub const NEEDED_BY: Text = t("Needed because “{0}” is set.", "Нужно, раз задано «{0}».");
pub const TOO_FEW: Text = t("Too few: give at least {0}.", "Слишком мало: нужно не меньше {0}.");
pub const TOO_MANY: Text = t("Too many: give at most {0}.", "Слишком много: можно не больше {0}.");
pub const TOO_MANY_CURVES: Text = t(
    "Powers × lives × qualities make more than {0} curves. Remove some values.",
    "Мощности × стойкости × качества дают больше {0} кривых. Уберите часть значений.",
);
pub const STEP_TOO_SMALL: Text = t(
    "This step makes more than {0} rows. Take a larger one.",
    "С таким шагом строк больше {0}. Увеличьте шаг.",
);
pub const NO_STEP_IN_RANGE: Text = t(
    "No step lies between the machine’s least and greatest values.",
    "Ни одна ступень не лежит между наименьшим и наибольшим значениями станка.",
);
pub const BAND_WITHOUT_BORDER: Text = t(
    "Give the feed at which this band ends. Only the last band may be open.",
    "Укажите, до какой подачи действует диапазон. Без границы может быть только последний.",
);
pub const BANDS_OUT_OF_ORDER: Text = t(
    "Must be above the border of the band before.",
    "Должно быть больше границы предыдущего диапазона.",
);
pub const POINTS_OUT_OF_ORDER: Text = t(
    "The position goes backwards. List the points in order along the axis.",
    "Координата убывает. Перечислите точки по порядку вдоль оси.",
);
pub const LARGER_THAN_STOCK: Text = t(
    "The part is larger than its stock, which is {0} across.",
    "Деталь больше заготовки, диаметр которой {0}.",
);
pub const NO_LENGTH: Text = t(
    "The contour has no length: all its points are at one position.",
    "У контура нет длины: у всех точек одна координата.",
);
pub const NOTHING_TO_CUT: Text = t(
    "There is nothing to cut: the part is as large as its stock everywhere.",
    "Срезать нечего: деталь всюду равна заготовке.",
);
pub const OFF_CONTOUR: Text =
    t("Lies beyond the ends of the contour.", "Лежит за концами контура.");
pub const PASSES_NOT_CHOSEN: Text = t(
    "Only equal passes take a number; the others cut in one pass or choose it.",
    "Число проходов задаётся только для равных проходов.",
);
pub const SMALLER_THAN_HOLE: Text = t(
    "The bore is smaller than the hole in the stock, which is {0} across.",
    "Отверстие детали меньше отверстия заготовки, диаметр которого {0}.",
);
pub const ARC_TOO_SMALL: Text = t(
    "An arc of this radius cannot reach from the point before to this one.",
    "Дуга такого радиуса не достаёт от предыдущей точки до этой.",
);
pub const ARC_OVERHANGS: Text = t(
    "This arc turns back along the axis. Make it flatter, or split it.",
    "Дуга заворачивает назад вдоль оси. Сделайте её положе или разбейте.",
);
pub const CORNER_TOO_LARGE: Text = t(
    "This is too large for the lines on either side of the corner.",
    "Слишком много для отрезков по сторонам угла.",
);
pub const CORNER_ON_ARC: Text = t(
    "A radius or chamfer needs straight lines on both sides.",
    "Скругление и фаска возможны только между двумя отрезками.",
);
pub const TWO_CORNERS: Text =
    t("Give a radius or a chamfer, not both.", "Задайте скругление или фаску, но не оба.");
pub const PAST_AXIS: Text = t("The contour crosses the axis here.", "Здесь контур пересекает ось.");
pub const TWO_STOCKS: Text = t(
    "Give the stock as a diameter or as a contour, not both.",
    "Задайте заготовку диаметром или контуром, но не обоими.",
);
pub const STOCK_TOO_SHORT: Text = t(
    "The stock must reach from the part’s first position to its last.",
    "Заготовка должна идти от первой координаты детали до последней.",
);
pub const NOT_WHOLE: Text = t("Must be a whole number.", "Нужно целое число.");
pub const NEEDED_BY_PROGRAM: Text =
    t("A program needs “{0}”.", "Для программы нужно задать «{0}».");
pub const PLAN_BREAKS: Text = t(
    "This plan is not exported, because it breaks: {0}.",
    "Этот план не выгружается: нарушено — {0}.",
);
pub const NO_SAFE_BLOCK: Text = t(
    "This plan is not exported: on some stretch no one feed and rpm hold within the limits.",
    "Этот план не выгружается: на одном из участков нет единой подачи и частоты в пределах ограничений.",
);
pub const NO_DEPTH_SOLVES: Text = t(
    "No solution: with this exponent a deeper cut takes no more power at the same life. Times (1 + n), it must be below the force law’s x.",
    "Решения нет: с таким показателем мощность при той же стойкости не растёт с глубиной. Умноженный на (1 + n), он должен быть меньше x из формулы силы.",
);
pub const NO_FEED_SOLVES: Text = t(
    "No solution: with this exponent a larger feed loads the machine no more at the same life. Times (1 + n), it must be below the force law’s y.",
    "Решения нет: с таким показателем нагрузка при той же стойкости не растёт с подачей. Умноженный на (1 + n), он должен быть меньше y из формулы силы.",
);
pub const OUT_OF_REACH: Text = t(
    "These laws give a mode far beyond any real cut. Check their constants, and whether their exponents nearly cancel.",
    "Формулы дают режим далеко за пределами возможного. Проверьте коэффициенты и не гасят ли показатели друг друга.",
);

pub const DEEPER_THAN_RADIUS: Text = t(
    "The cut is deeper than the radius of the work, {0}.",
    "Глубина больше радиуса заготовки, равного {0}.",
);
pub const NOT_SMALLER: Text =
    t("Must be less than the diameter of {0}.", "Должен быть меньше диаметра {0}.");
pub const DEPTH_TWICE: Text = t(
    "Give the depth or the second diameter, not both.",
    "Задайте либо глубину, либо второй диаметр.",
);
pub const BEYOND_REACH: Text = t(
    "The blade must go {0} deep, and does not reach that far.",
    "Резец должен войти на {0}, а его вылет меньше.",
);
pub const NOT_SUPPLIED: Text = t(
    "The supplier gives no figures for this tool in group {0}. Pick another tool, or a material of: {1}.",
    "Для группы {0} у этого инструмента нет данных поставщика. Выберите другой инструмент или материал из групп: {1}.",
);
pub const OTHER_GROUP: Text = t(
    "This material, at this hardness, is of group {0}.",
    "Этот материал при такой твёрдости относится к группе {0}.",
);
pub const NEEDS_MATERIAL: Text = t(
    "This tool’s own laws are for turning. Pick the work material.",
    "Собственные формулы этого инструмента — для точения. Выберите материал заготовки.",
);
pub const BAR_TOO_THICK: Text = t(
    "The boring bar does not fit into the hole before this cut.",
    "Оправка не входит в отверстие до этого прохода.",
);
pub const CURVE_OUT_OF_ORDER: Text = t(
    "Each point needs a higher rpm than the one before.",
    "Частота каждой точки должна быть выше предыдущей.",
);
pub const NOTHING_COSTS: Text = t(
    "Neither machine time nor edges cost anything, so no mode is cheaper than another.",
    "Ни время станка, ни кромки ничего не стоят, поэтому самого дешёвого режима нет.",
);
pub const WRONG_SUPPORT: Text = t(
    "In boring only the bar is checked, and in turning only the part.",
    "При расточке проверяется только оправка, при точении — только деталь.",
);
pub const SPEED_TWICE: Text =
    t("Give the speed or the rpm, not both.", "Задайте скорость или частоту, но не обе.");
pub const UNBOUNDED: Text = t(
    "Nothing bounds the answer, so it runs off to an impossible mode. Set this limit: {0}.",
    "Ответ ничем не ограничен и уходит в невозможный режим. Задайте ограничение: {0}.",
);

pub const UNEQUAL_ROWS: Text = t(
    "It has a different number of rows from the response.",
    "Число строк не совпадает с числом строк отклика.",
);
pub const ONE_FACTOR_ONLY: Text =
    t("A polynomial takes exactly one factor.", "Для многочлена нужен ровно один фактор.");
pub const NO_LOGARITHM: Text = t(
    "A power law needs values above zero. Write an angle such as the rake as 90 minus it, or fit a polynomial.",
    "Степенной формуле нужны значения больше нуля. Передний угол запишите как 90 минус угол или возьмите многочлен.",
);
pub const TOO_FEW_LEVELS: Text = t(
    "The factor has too few different values for this degree.",
    "У фактора слишком мало разных значений для такой степени.",
);
pub const NEVER_VARIES: Text = t(
    "This factor never varies, so its effect cannot be found.",
    "Этот фактор не меняется, и его влияние найти нельзя.",
);
pub const MOVES_WITH_OTHERS: Text = t(
    "This factor moves together with others, so their effects cannot be told apart.",
    "Этот фактор меняется вместе с другими, и их влияние не разделить.",
);
pub const ONE_RESPONSE: Text = t(
    "Mark one column as what was measured, or up to three as the forces, and at least one as a factor.",
    "Отметьте один столбец как измеренную величину (или до трёх как силы) и хотя бы один как фактор.",
);
pub const ROLE_TWICE: Text =
    t("Another column already has this meaning.", "Это значение уже есть у другого столбца.");
pub const TWO_RATIOS: Text = t(
    "Give the ratio or the wear curves, not both.",
    "Задайте отношение или кривые износа, но не оба.",
);
pub const TIME_OUT_OF_ORDER: Text = t(
    "Each point needs a later time than the one before.",
    "Время каждой точки должно быть больше предыдущего.",
);
pub const NEVER_REACHES_LIMIT: Text = t(
    "This curve does not rise to the wear limit, and is not extended. Lower the limit or add points.",
    "Кривая не доходит до предела износа, а продлевать её нельзя. Снизьте предел или добавьте точки.",
);
pub const NEEDED_BY_OBJECTIVE: Text =
    t("This objective needs it.", "Это нужно для выбранной цели.");
pub const WORN_AT_ONCE: Text = t(
    "Even the first step of wear leaves no mode within the limits. Check the wear’s effects against the tolerance and the roughness.",
    "Уже на первом шаге износа нет режима в пределах ограничений. Сверьте влияние износа с допуском и шероховатостью.",
);
pub const NOTHING_IN_COMMON: Text = t(
    "The limits of the steps leave no rpm or feed that all of them can share.",
    "Ограничения ступеней не оставляют общей для всех частоты или подачи.",
);
pub const TOO_FEW_ROWS: Text = t(
    "Too few measured rows: this law needs at least {0}.",
    "Слишком мало измеренных строк: для такой формулы нужно не меньше {0}.",
);
pub const LIFE_RULE: Text = t(
    "The rule of life cannot be met: within the ranges of rpm, feed and speed, no modes put the steps’ lives in this ratio.",
    "Условие стойкости невыполнимо: в допустимых пределах частоты, подачи и скорости такого отношения стойкостей ступеней не получить.",
);
pub const FIXED_RATIO: Text = t(
    "The rule of life cannot be met: with one rpm and one feed, the second step always lasts {0} times the holes of the first.",
    "Условие стойкости невыполнимо: при общих частоте и подаче отношение стойкости второй ступени к первой всегда равно {0}.",
);

pub const UNKNOWN_NAME: Text = t(
    "The catalogue has no such name. The nearest are: {0}.",
    "В каталоге нет такого названия. Ближайшие: {0}.",
);
pub const NOT_A_HARDNESS: Text = t(
    "Give a number with its scale, such as 30 HRC (20 to 65), 190 HB, 750 MPa or 110 ksi.",
    "Укажите число и шкалу, например 30 HRC (от 20 до 65), 190 НВ или 750 МПа.",
);
pub const NOT_AN_INSERT: Text = t(
    "Write a turning insert’s code, such as CNMG 120408, CNMG 432 or CCMT 21.51. Round inserts are not known.",
    "Введите обозначение токарной пластины, например CNMG 120408 или CCMT 060204. Круглых пластин в каталоге нет.",
);
pub const NO_SPEED_FOR_GRADE: Text = t(
    "The catalogue has no speed for this tool in this material. Pick carbide, or give the speed from the tool’s box.",
    "В каталоге нет скорости для этой пары. Выберите твёрдый сплав или введите скорость с упаковки.",
);
pub const NO_SPEED_FOR_HARDNESS: Text = t(
    "The catalogue’s speeds for this material cover {0} to {1}. Check the hardness, or give the speed from the insert’s box.",
    "Скорости каталога для этого материала даны от {0} до {1}. Проверьте твёрдость или введите скорость с упаковки пластины.",
);
pub const TRIAL_OUT_OF_LINE: Text = t(
    "This is {0} times what the law predicts. Check the figures and their units.",
    "Это {0} от значения по формуле. Проверьте числа и единицы.",
);
pub const NOT_ABOVE_IDLE: Text =
    t("Must be more than the spindle draws idling.", "Должно быть больше, чем на холостом ходу.");
pub const NOTHING_MEASURED: Text = t(
    "Give what the cut drew, how long the edge lasted, or both.",
    "Укажите нагрузку при резании, стойкость кромки или и то и другое.",
);
