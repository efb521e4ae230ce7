//! One line that explains each input that has no hint of its own.

use super::{Text, t};

pub const EXPLAIN: Text = t("Explain the inputs", "Пояснить поля");
pub const SKETCHES: [Text; 3] = [
    t(
        "D is the larger diameter, ap the depth, f the feed in one turn and L the length of the cut.",
        "D — больший диаметр, t — глубина, S — подача за оборот, L — длина обработки.",
    ),
    t(
        "From above: entering angle κr and nose radius rε. From the side: rake γ.",
        "Сверху: угол в плане φ и радиус вершины r. Сбоку: передний угол γ.",
    ),
    t(
        "L is the overhang in a chuck, or the span between supports. The radial force Fp bends it.",
        "L — вылет из патрона или пролёт между опорами. Изгибает радиальная сила Py.",
    ),
];

/// By the keys of the fields. A star stands for any start or end, and the first match wins.
#[rustfmt::skip]
const LINES: &[(&str, Text)] = &[
    ("diameter_mm", t("The larger diameter of the cut; it turns speed into rpm.", "Больший из диаметров среза; по нему считается частота.")),
    ("depth_mm reserve_depth_mm", t("On the radius: half the change of diameter.", "На радиус: половина разности диаметров.")),
    ("length_mm", t("How far the tool travels in one part.", "Путь резца вдоль одной детали.")),
    ("goal", t("What the mode should be best at.", "По какому показателю выбирать режим.")),
    ("operation", t("Cutting the outside, or a hole from within.", "Обработка снаружи или внутри отверстия.")),
    ("life_min", t("Minutes of cutting that one edge should last.", "Сколько минут резания должна служить кромка.")),
    ("life_is_floor wear_life_is_floor", t("Otherwise the life is chosen along with the mode.", "Иначе стойкость выбирается вместе с режимом.")),
    ("feed_mm_rev reserve_feed_mm_rev today_feed_mm_rev", t("The tool’s advance in one turn of the work.", "Путь резца за один оборот заготовки.")),
    ("today_depth_mm", t("Leave it empty if it is the depth above.", "Оставьте пустой, если глубина та же.")),
    ("today_speed_m_min reserve_speed_m_min", t("How fast the work’s surface passes the edge.", "Скорость поверхности заготовки у кромки.")),
    ("today_rpm", t("In place of the speed.", "Вместо скорости.")),
    ("max_ra_um finish_ra_um", t("The mean height of the marks, from the drawing.", "Среднее отклонение профиля, по чертежу.")),
    ("max_rz_um finish_rz_um", t("Their height from peak to valley, from the drawing.", "Высота неровностей, по чертежу.")),
    ("support", t("How the part or the bar is held.", "Как закреплена деталь или оправка.")),
    ("span_mm", t("The unsupported length.", "Длина без опоры.")),
    ("tolerance_mm", t("What bending may add to the diameter.", "Насколько прогиб может изменить диаметр.")),
    ("modulus_gpa", t("The stiffness of the metal that bends.", "Жёсткость материала, который прогибается.")),
    ("machine_per_min", t("With the operator and overheads.", "С зарплатой и накладными расходами.")),
    ("edge_cost", t("The insert’s price ÷ its edges, or one regrind.", "Цена пластины ÷ число кромок или одна переточка.")),
    ("tool_change_min", t("How long the machine stands for it.", "Сколько при этом простаивает станок.")),
    ("handbook_feed_mm_rev", t("The handbook fixes it first, and then the speed.", "Справочник задаёт сначала её, затем скорость.")),
    ("slenderness", t("His method keeps this shape of chip.", "Его метод сохраняет такую форму среза.")),
    ("feeds speeds", t("Each value gives one row of the table.", "Каждое значение даёт строку таблицы.")),
    ("feed_from speed_from", t("The first row.", "Первая строка.")),
    ("feed_to speed_to", t("The last row.", "Последняя строка.")),
    ("feed_step speed_step", t("Between rows.", "Между строками.")),
    ("other_powers_kw", t("What a larger or smaller machine would do.", "Что даст станок другой мощности.")),
    ("other_lives_min", t("What a longer or shorter life would do.", "Что даст другая стойкость.")),
    ("other_qualities", t("1.3 is a tool that cuts 30 % faster at the same life.", "1,3 — резец на 30 % быстрее при той же стойкости.")),
    ("job_name name", t("What it is listed under.", "Под ним запись видна в списке.")),
    ("power_kw", t("The main drive’s, from its plate.", "Главного привода, по паспорту.")),
    ("efficiency", t("The share of that power which reaches the cut.", "Доля мощности, доходящая до резания.")),
    ("rpm_min rpm_max", t("An end of the spindle’s range, or of the chuck’s.", "Граница диапазона шпинделя или патрона.")),
    ("feed_min_mm_rev feed_max_mm_rev", t("An end of the feed drive’s range.", "Граница диапазона механизма подачи.")),
    ("max_torque_nm", t("It limits heavy cuts at low rpm.", "Ограничивает тяжёлое резание на малых частотах.")),
    ("max_feed_rate_mm_min", t("It limits rpm × feed.", "Ограничивает произведение частоты и подачи.")),
    ("max_feed_force_n", t("What the feed drive can push with.", "Сила, которую выдержит механизм подачи.")),
    ("rapid_mm_min", t("For the time of returns between passes.", "Для времени обратных ходов между проходами.")),
    ("material", t("It picks the laws of tool life and force.", "По нему выбираются формулы стойкости и силы.")),
    ("grade", t("What the cutting edge is made of.", "Из чего сделана режущая кромка.")),
    ("strength_mpa hardness_hb", t("From the work’s certificate, if you have it.", "По сертификату заготовки, если он есть.")),
    ("skin", t("Scale or crust lowers the speed.", "Окалина и корка снижают скорость.")),
    ("entering_deg", t("Between the edge and the direction of feed.", "Между кромкой и направлением подачи.")),
    ("rake_deg", t("The tilt of the face that the chip runs on.", "Наклон поверхности, по которой сходит стружка.")),
    ("inclination_deg", t("The tilt of the edge itself.", "Наклон самой режущей кромки.")),
    ("force_basis", t("Which source to follow where both have a law.", "Чему верить, если формула есть в обоих источниках.")),
    ("box_speed_m_min", t("The maker’s speed for this material.", "Скорость изготовителя для этого материала.")),
    ("box_feed_mm_rev box_depth_mm box_life_min", t("What the maker states that speed for.", "Условие, для которого указана эта скорость.")),
    ("max_feed_mm_rev min_feed_mm_rev max_depth_mm min_depth_mm", t("An end of the range that the tool’s maker gives.", "Граница диапазона, указанного изготовителем.")),
    ("max_force_n", t("What the insert and its holder can bear.", "Что выдержат пластина и державка.")),
    ("nose_radius_mm", t("It sets the height of the marks that feed leaves.", "Определяет высоту следов подачи.")),
    ("min_speed_m_min max_speed_m_min", t("An end of the speeds that the tool is meant for.", "Граница скоростей, на которые рассчитан инструмент.")),
    ("swap_exponents", t("Paper A’s rule for wide, shallow cuts.", "Правило статьи A для широкого и мелкого среза.")),
    ("boring_k", t("Boring multiplies the speed by this.", "На неё умножается скорость при расточке.")),
    ("unverified", t("Untick it once you have checked them.", "Снимите отметку, когда проверите их.")),
    ("*_c", t("The law’s constant factor.", "Постоянный множитель формулы.")),
    ("*_k", t("The product of all corrections.", "Произведение всех поправок.")),
    ("*_m", t("The smaller it is, the faster life falls with speed.", "Чем меньше, тем быстрее стойкость падает со скоростью.")),
    ("*_x", t("The exponent of depth.", "Степень при глубине.")),
    ("*_y", t("The exponent of feed.", "Степень при подаче.")),
    ("*_n", t("The exponent of speed.", "Степень при скорости.")),
    ("*_q", t("The exponent of diameter.", "Степень при диаметре.")),
    ("strategy", t("How the mode follows the changing depth.", "Как режим следует за изменением глубины.")),
    ("stock_kind", t("A plain cylinder, or a forging or casting.", "Цилиндр либо поковка или отливка.")),
    ("stock_diameter_mm", t("The bar’s or, in boring, the hole’s before the cut.", "Прутка, а при расточке — исходного отверстия.")),
    ("stock", t("Points of position and diameter, as for the part.", "Координаты и диаметры, как у детали.")),
    ("scheme", t("Either takes whichever is better.", "«Как выгоднее» сравнивает оба способа.")),
    ("approach_mm", t("Travel in air before each cut.", "Путь по воздуху перед каждым резанием.")),
    ("along_path", t("Otherwise only travel along the axis takes time.", "Иначе считается только путь вдоль оси.")),
    ("finish_allowance_mm", t("What roughing leaves for the last pass.", "Что черновые проходы оставляют последнему.")),
    ("constant_feed_mm_rev", t("Savings are counted against this mode.", "От этого режима считается экономия.")),
    ("passes", t("How many equal passes take the allowance.", "На сколько равных проходов делится припуск.")),
    ("rpm_from_stock", t("Otherwise rpm follows the diameter being cut.", "Иначе частота следует за текущим диаметром.")),
    ("control", t("The dialect of the program.", "Диалект управляющей программы.")),
    ("colours", t("What the drawing of the passes shows.", "Что показывает чертёж проходов.")),
    ("fit_law", t("A power law, or a polynomial in one factor.", "Степенная или многочлен от одного фактора.")),
    ("fit_columns", t("The factors and one result.", "Факторы и один результат.")),
    ("fit_units", t("The units that the numbers below are in.", "В каких единицах даны числа ниже.")),
    ("fit_role_*", t("A factor that was set, or the result measured.", "Заданный фактор или измеренный результат.")),
    ("measurements", t("One row for each run of the test.", "По строке на каждый опыт.")),
    ("plan", t("Which mixes of levels are run.", "Какие сочетания уровней испытываются.")),
    ("plan_repeats", t("How many times each run is made.", "Сколько раз ставится каждый опыт.")),
    ("reserve_from", t("How the two tools were compared.", "Как сравнивались два инструмента.")),
    ("life_ratio", t("2 is a tool that lasts twice as long in the same mode.", "2 — вдвое дольше в том же режиме.")),
    ("curve_limit_mm wear_limit_mm", t("The width of the wear land that ends an edge’s life.", "Ширина фаски износа, при которой кромка негодна.")),
    ("old_curve new_curve", t("Wear measured at several times.", "Износ, измеренный в разные моменты.")),
    ("share_*", t("Only the proportion of the three matters.", "Важно лишь соотношение трёх долей.")),
    ("change_*", t("With a minus for less.", "Со знаком минус — уменьшение.")),
    ("wear_objective", t("What the plan makes least, or keeps steady.", "Что план уменьшает или держит постоянным.")),
    ("wear_steps", t("How many modes an edge may go through.", "Сколько режимов может сменить кромка.")),
    ("*_growth", t("The share gained for each millimetre of wear.", "Доля прироста на миллиметр износа.")),
    ("size_per_wear", t("How much a worn edge leaves the diameter oversize.", "Насколько износ кромки увеличивает диаметр.")),
    ("wear_exponent", t("1 is even wear; below 1 it is fastest at first.", "1 — равномерный износ; меньше 1 — вначале быстрее.")),
    ("edge_kwh", t("To make and change one edge.", "На изготовление и смену одной кромки.")),
    ("hole_case", t("What the machine cannot change between steps.", "Что станок не меняет между ступенями.")),
    ("life_rule", t("Makes the steps wear out in step with each other.", "Согласует сроки износа ступеней.")),
    ("hole_life_ratio", t("Counted in holes.", "Считается в отверстиях.")),
    ("usual_life_min", t("Only for the row to compare with.", "Только для строки сравнения.")),
    ("hole_approach_min hole_overrun_min", t("Time without cutting, for each hole.", "Время без резания на одно отверстие.")),
    ("feed_caps", t("Keeps each step’s feed to what leaves a good wall.", "Ограничивает подачу ради чистоты стенки.")),
];

pub fn explanation(key: &str) -> Option<Text> {
    let matches = |pattern: &str| match pattern.split_once('*') {
        Some((start, end)) => key.starts_with(start) && key.ends_with(end),
        None => pattern == key,
    };
    LINES.iter().find(|(keys, _)| keys.split(' ').any(matches)).map(|(_, line)| *line)
}

#[cfg(test)]
mod tests {
    use crate::calculators::CALCULATORS;
    use crate::form::{Equipment, Group};

    #[test]
    fn every_input_has_a_hint_or_an_explanation() {
        let of_pages = CALCULATORS.into_iter().flat_map(|own| [own.groups, own.more]);
        let groups = of_pages.chain(Equipment::ALL.map(Equipment::groups));
        let bare = groups
            .flat_map(Group::all_fields)
            .filter(|field| field.hint.or(super::explanation(field.key)).is_none());
        assert_eq!(Vec::from_iter(bare.map(|field| field.key)), [""; 0]);
    }
}
