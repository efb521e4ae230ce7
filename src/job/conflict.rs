//! Why no mode fits, in words.

use crate::solver::methods::explain::{Conflict, Remedy, Size};
use crate::solver::model::{Limit, Quantity, round_toward};
use crate::text::{Locale, Text, t, terms};

const UNMET_AT: Text =
    t("A depth of {1} breaks this limit: {0}.", "Глубина {1} нарушает ограничение: {0}.");
const CONFLICT_AT: Text = t(
    "At a depth of {1} these limits cannot all be met: {0}.",
    "При глубине {1} невыполнимы вместе: {0}.",
);
const CONFLICT: Text =
    t("These limits cannot all be met: {0}.", "Эти ограничения невыполнимы вместе: {0}.");
const WIDTH: Text = t("blade’s width", "ширина резца");
const DEPTH: Text = t("depth of cut", "глубина резания");
const MOTOR_POWER: Text = t("motor power", "мощность двигателя");
const RPM_STEP: Text = t("a spindle step", "ступень частоты");
const FEED_STEP: Text = t("a feed step", "ступень подачи");
const NO_REMEDY: Text = t(
    "No single change resolves it: other limits conflict too.",
    "Одного изменения мало: конфликтуют и другие ограничения.",
);
const REMEDIES: Text =
    t("Any one of these would resolve it: {0}.", "Достаточно одного из изменений: {0}.");
const TOO_LIGHT: Text = t(
    "This lathe is too light for this cut: pick a finer cut, a small positive insert such as CCMT 060204, or HSS.",
    "Станок слишком лёгкий для такой обработки: выберите более чистовую, малую позитивную пластину (например, CCMT 060204) или быстрорез.",
);
const BLADE_TOO_WIDE: Text =
    t("This blade is too wide for this lathe.", "Для этого станка резец слишком широк.");
const HOLE_TOO_LARGE: Text = t(
    "This hole is too much for the machine in one go: drill a smaller one first, then enlarge or bore it.",
    "За один раз станку это отверстие не под силу: просверлите меньшее, затем рассверлите или расточите.",
);
const TOO_FAST: Text = t(
    "The spindle cannot turn slowly enough for this tool on this diameter.",
    "Шпиндель не может вращаться так медленно, как нужно этому резцу на таком диаметре.",
);
const TOO_SLENDER: Text = t(
    "The work bends too much even under the lightest cut: hold it shorter, support it, or pick a finer cut.",
    "Заготовка прогибается даже при самом лёгком резании: уменьшите вылет, дайте опору или выберите более чистовую обработку.",
);
const TOO_COARSE: Text = t(
    "This chipbreaker cannot feed finely enough for that surface: pick finishing, or a larger nose. To rough, empty “Surface finish”.",
    "Этот стружколом не работает на подаче, нужной для такой шероховатости: выберите чистовую обработку или больший радиус. Для черновой очистите «Шероховатость».",
);

/// What a machinist would say of it.
fn in_shop_words(conflict: &Conflict) -> Option<Text> {
    use Limit::*;
    let has = |limits: &[Limit]| limits.iter().any(|&limit| conflict.limits.contains(limit));
    let is_lightest = has(&[InsertFeedMin, InsertDepthMin]);
    let is_overloaded = has(&[Power, PowerCurve, Torque, MachineForce, FeedForce]);
    if has(&[RpmMin]) && has(&[Life, SpeedMax]) {
        Some(TOO_FAST)
    } else if conflict.size != Size::Depth {
        is_overloaded.then_some(if conflict.size == Size::Width {
            BLADE_TOO_WIDE
        } else {
            HOLE_TOO_LARGE
        })
    } else if has(&[Deflection]) && is_lightest {
        Some(TOO_SLENDER)
    } else if has(&[Roughness, RoughnessRa]) && has(&[InsertFeedMin]) {
        Some(TOO_COARSE)
    } else if (is_overloaded || has(&[FeedMax])) && is_lightest {
        Some(TOO_LIGHT)
    } else {
        None
    }
}

/// What conflicts, and what would resolve it.
pub fn conflict(conflict: &Conflict, locale: Locale) -> [String; 2] {
    let names = terms::limit_names(conflict.limits, locale);
    let what = match conflict.depth.filter(|_| conflict.size == Size::Depth) {
        Some(depth) => {
            let text = if conflict.limits.iter().count() == 1 { UNMET_AT } else { CONFLICT_AT };
            locale.fill(text, &[&names, &locale.setting(depth, Quantity::Length)])
        }
        None => locale.fill(CONFLICT, &[&names]),
    };
    let what = match in_shop_words(conflict) {
        Some(advice) => format!("{} {what}", locale.say(advice)),
        None => what,
    };
    let remedy = |remedy: &Remedy| {
        let (name, quantity) = match remedy.limit {
            None => (if conflict.size == Size::Width { WIDTH } else { DEPTH }, Quantity::Length),
            Some(Limit::Power) => (MOTOR_POWER, Quantity::Power),
            Some(limit @ (Limit::RpmSteps | Limit::FeedSteps)) => {
                (if limit == Limit::RpmSteps { RPM_STEP } else { FEED_STEP }, limit.quantity())
            }
            Some(limit) => (terms::limit(limit), limit.quantity()),
        };
        // Rounded to the side that works, in the units that it will be typed in.
        let shown = round_toward(quantity.in_units(remedy.value, locale.units), remedy.at_least);
        let value = locale.setting(quantity.to_metric(shown, locale.units), quantity);
        format!("{} {}\u{a0}{value}", locale.say(name), if remedy.at_least { '≥' } else { '≤' })
    };
    match conflict.remedies.iter().map(remedy).collect::<Vec<_>>().join("; ").as_str() {
        "" => [what, locale.say(NO_REMEDY).into()],
        remedies => [what, locale.fill(REMEDIES, &[remedies])],
    }
}
