//! What blades and hole tools share: their laws and limits, and the handbook's rows for them.

use super::factors::{self, Factor, Product};
use super::speed::at_reference;
use super::table::{HOLE_LAWS, OTHER_LAWS, Row};
use super::{Choice, Fact, Grade, NoSpeed, Source, Standing, words};
use crate::solver::model::{Band, Cut, ForceLaw, HoleLaw, Limits, Quantity, SpeedLaw, to_digits};
use crate::text::Text;

/// The least sensible speed, as a share of the greatest. It is a default of our own.
const SLOWEST: f64 = 0.3;

#[derive(Clone, Debug)]
pub struct Tooling {
    pub speed: SpeedLaw,
    /// A blade has these two, and a hole tool the next two.
    pub force: Option<ForceLaw>,
    pub feed_force: Option<ForceLaw>,
    pub torque: Option<HoleLaw>,
    pub thrust: Option<HoleLaw>,
    pub limits: Limits,
    pub facts: Vec<Fact>,
    /// Whether the force or torque comes from Kienzle's constants.
    pub is_derived: bool,
    /// Whether the speed law stands for a speed that falls toward the axis.
    pub life_is_mean: bool,
}

impl Choice {
    /// The handbook's rows of one law for this tool: one for each band of feed.
    pub(super) fn rows(&self, tool: &str, law: &str) -> Vec<Row> {
        let (class, kind) = (self.material.class(), self.grade.0.get("kind"));
        let own = OTHER_LAWS
            .having("tool", tool)
            .filter(|row| [row.get("class"), row.get("kind")] == [class, kind]);
        // The handbook has one table of loads for core drills and for drills that enlarge.
        let is_core = tool == "core_drill" || (tool == "enlarging" && law != "speed");
        let core_drill = format!("{}_{kind}", class.trim_end_matches("_iron"));
        let shared = HOLE_LAWS.having("tool", &core_drill).filter(|_| is_core);
        own.chain(shared).filter(|row| row.get("law") == law).collect()
    }

    /// The factor for the work's strength or hardness, with this exponent.
    pub(super) fn by_property(&self, exponent: Factor, sign: f64) -> Factor {
        let (exponent, source) = exponent?;
        Some((self.relative_property()?.powf(sign * exponent), source))
    }

    /// The handbook's speed law with its factors for the material. `tool` is `blade` or `hole`.
    pub(super) fn listed_speed(
        &self,
        rows: &[Row],
        tool: &str,
        facts: &mut Vec<Fact>,
    ) -> Option<SpeedLaw> {
        let (m, class) = (rows.first()?.number("m"), self.material.class());
        let band = |row: &Row| {
            let [c, q, x, y] = ["c", "q", "x", "y"].map(|key| row.number(key));
            let values = [("C", c), ("q", q), ("x", x), ("y", y), ("m", m)];
            let values = Vec::from_iter(values.into_iter().filter(|(_, value)| *value != 0.0));
            facts.push(Fact::plain(words::SPEED_LAW, words::BAND, &values, row.source()));
            Band {
                feed_up_to_mm_rev: row.optional("feed_up_to"),
                c,
                x,
                y,
                q: Some(q).filter(|q| *q != 0.0),
            }
        };
        let bands = rows.iter().map(band).collect();
        let exponent = match class {
            "steel" if self.grade.is_hss() => factors::listed("hss_exponent", tool),
            _ => factors::listed("speed_exponent", class),
        };
        let mut k = Product::new(words::SPEED_LAW, facts);
        k.times(words::BY_GROUP, factors::listed("group", self.material.0.get("group")));
        k.times(words::BY_PROPERTY, self.by_property(exponent, -1.0));
        Some(SpeedLaw { m, k: Some(k.value), swap_exponents: false, bands })
    }

    /// The makers' speed of turning this work with this kind of edge, in a middling cut.
    pub(super) fn turning_speed(&self, facts: &mut Vec<Fact>) -> Result<f64, NoSpeed> {
        let grade = Grade::find(self.grade.makers_kind()).ok_or(NoSpeed::ForGrade)?;
        let mut own = Vec::new();
        let speed =
            at_reference(&Self { grade, ranges: None, ..*self }.speeds(None, &mut own)?.law);
        let source = own.first().map_or_else(Source::own, |fact| fact.source);
        facts.push(Fact::amount(
            words::SPEED_LAW,
            words::OF_TURNING,
            to_digits(speed, 3),
            Quantity::Speed,
            source,
        ));
        Ok(speed)
    }

    /// The makers' form of law, through this speed at this feed.
    pub(super) fn anchored(&self, speed: f64, feed: f64) -> SpeedLaw {
        let usual = self.usual_anchor(speed);
        let mut law = super::Anchor { cut: Cut { feed, ..usual.cut }, x: 0.0, ..usual }.law(1.0);
        law.bands[0].c = to_digits(law.bands[0].c, 4);
        law
    }
}

/// Multiplies a speed law by a factor.
pub(super) fn correct(law: &mut SpeedLaw, name: Text, factor: Factor, facts: &mut Vec<Fact>) {
    let mut k = Product::new(words::SPEED_LAW, facts);
    k.times(name, factor);
    law.k = Some(law.k.unwrap_or(1.0) * k.value);
}

/// A window of feeds, and of speeds if there is a greatest.
pub(super) fn window(
    feeds: [f64; 2],
    source: Source,
    fastest: Option<f64>,
    facts: &mut Vec<Fact>,
) -> Limits {
    let [least, most] = feeds.map(|feed| to_digits(feed, 2));
    facts.push(Fact::range(words::FEEDS, [least, most], Quantity::Feed, source));
    let speeds =
        fastest.map(|fastest| [SLOWEST * fastest, fastest].map(|speed| to_digits(speed, 3)));
    facts.extend(speeds.map(|own| Fact::range(words::SPEEDS, own, Quantity::Speed, of_turning())));
    Limits {
        min_feed_mm_rev: Some(least),
        max_feed_mm_rev: Some(most),
        sensible_speed_m_min: speeds.map(|[slowest, _]| slowest),
        max_speed_m_min: speeds.map(|[_, fastest]| fastest),
        ..Limits::default()
    }
}

pub(super) fn of_turning() -> Source {
    Source::new(Standing::Own, "of_turning")
}
