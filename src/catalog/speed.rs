//! The speed law of a choice: the handbook's, the makers', or one anchored on a box.

use super::factors::{self, Product};
use super::table::{Row, SPEED_LAWS, SPEEDS};
use super::{Choice, Fact, Source, Standing, words};
use crate::solver::model::{Band, Cut, Piece, Quantity, SpeedLaw};

/// The cut and the life that `speeds.csv` is for.
const DEPTH: f64 = 2.0;
const FEED: f64 = 0.3;
const LIFE: f64 = 15.0;
/// `m` and `x`.
const OF_CARBIDE: [f64; 2] = [0.25, 0.13];
const OF_HSS: [f64; 2] = [0.125, 0.18];
/// The most speed that work softer than its group's is credited with: soft metal sticks to the edge.
const MOST_GAIN: f64 = 1.3;
/// Where the sources list no slow or no fast cut, the ends of speed are these shares of the law's.
const SLOWEST: f64 = 0.5;
const FASTEST: f64 = 1.6;
/// The handbook's cuts are heavier and its lives longer.
const SLOWEST_BY_HANDBOOK: f64 = 0.3;

/// A cut that the insert's maker recommends, its life, and exponents to spread it by.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub cut: Cut,
    pub life_min: f64,
    pub m: f64,
    pub x: f64,
    pub y: f64,
}

/// Why the catalogue has no speed for a choice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoSpeed {
    ForGrade,
    /// With the Brinell hardnesses that it has speeds for.
    ForHardness([f64; 2]),
}

/// A speed law, and the speeds that it is sensible between.
pub(super) struct Speeds {
    pub law: SpeedLaw,
    pub slowest: f64,
    pub fastest: Option<f64>,
    /// The least and the greatest that sources give, as multiples of the law's.
    pub spread: Option<[f64; 2]>,
}

impl Anchor {
    pub(super) fn law(self, k: f64) -> SpeedLaw {
        let Self { cut, life_min, m, x, y } = self;
        let c = cut.speed * life_min.powf(m) * cut.depth.powf(x) * cut.feed.powf(y);
        let bands = vec![Band { feed_up_to_mm_rev: None, c, x, y, q: None }];
        SpeedLaw { m, k: Some(k), swap_exponents: false, bands }
    }
}

pub(super) fn at_reference(law: &SpeedLaw) -> f64 {
    let at_unit_speed = Cut { depth: DEPTH, feed: FEED, speed: 1.0 }.ln();
    (Piece::at(&law.pieces(None), DEPTH, FEED).life.at(at_unit_speed) / LIFE).powf(law.m)
}

impl Choice {
    /// A speed from a box overrides ours. The handbook's grades go by the handbook where it can.
    pub(super) fn speeds(
        &self,
        on_box: Option<Anchor>,
        facts: &mut Vec<Fact>,
    ) -> Result<Speeds, NoSpeed> {
        if let Some(ranges) = self.ranges {
            return self.printed_speeds(ranges, self.conditions(facts).value, facts);
        }
        let [softest, hardest] = self.material.hardnesses();
        let is_covered = (softest..=hardest).contains(&self.brinell());
        let law = match on_box {
            // The maker's figure already stands for the grade, its angles and the material.
            Some(anchor) => Some(anchor.law(self.conditions(facts).value)),
            None if self.has_handbook_speed() && (is_covered || self.duty.is_none()) => {
                self.handbook_speed_law(facts)
            }
            None => None,
        };
        let row = self.makers_row(self.grade.makers_kind());
        if let Some(law) = law {
            let listed = row.and_then(|row| row.optional("slowest")).filter(|_| on_box.is_none());
            let share = if on_box.is_some() { SLOWEST } else { SLOWEST_BY_HANDBOOK };
            let slowest = (share * at_reference(&law)).min(listed.unwrap_or(f64::INFINITY));
            return Ok(Speeds { law, slowest, fastest: None, spread: None });
        }
        let row = row.ok_or(NoSpeed::ForGrade)?;
        if !is_covered {
            return Err(NoSpeed::ForHardness([softest, hardest]));
        }
        Ok(self.makers_speeds(row, facts))
    }

    fn makers_row(&self, tool: &str) -> Option<Row> {
        SPEEDS.having("family", self.material.0.get("family")).find(|row| row.get("tool") == tool)
    }

    /// The speed of coated carbide in this group, which Kienzle's constants are taken to be for.
    pub(super) fn carbide_speed(&self) -> Option<f64> {
        self.makers_row("coated")?.optional("speed")
    }

    /// The makers' cut, life and exponents for this kind of tool, at another speed.
    pub fn usual_anchor(&self, speed: f64) -> Anchor {
        let row = self.makers_row(self.grade.makers_kind()).or(self.makers_row("coated"));
        let [m, x] = if self.grade.is_hss() { OF_HSS } else { OF_CARBIDE };
        let y = row.map_or(0.0, |row| row.number("y"));
        Anchor { cut: Cut { depth: DEPTH, feed: FEED, speed }, life_min: LIFE, m, x, y }
    }

    fn makers_speeds(&self, row: Row, facts: &mut Vec<Fact>) -> Speeds {
        let (family, speed) = (self.material.family(), row.number("speed"));
        let anchor = self.usual_anchor(speed);
        let values = vec![
            ("v", speed, Quantity::Speed),
            ("f", FEED, Quantity::Feed),
            ("ap", DEPTH, Quantity::Length),
            ("T", LIFE, Quantity::Time),
            ("", family.number("hb"), Quantity::Hardness),
            ("m", anchor.m, Quantity::Plain),
            ("x", anchor.x, Quantity::Plain),
            ("y", anchor.y, Quantity::Plain),
        ];
        facts.push(Fact {
            values,
            ..Fact::plain(words::SPEED_LAW, family.text(), &[], row.source())
        });
        let exponent =
            family.number(if self.grade.is_hss() { "hss_by_hb" } else { "carbide_by_hb" });
        let by_hardness = (family.number("hb") / self.brinell()).powf(exponent).min(MOST_GAIN);
        let mut k = self.conditions(facts);
        k.times(words::BY_PROPERTY, Some((by_hardness, Source::new(Standing::Own, "by_hardness"))));
        let k = k.value;
        // Softer work raises the law, but not the speeds that the sources have seen.
        let end = |key, share: f64| k.min(1.0) * row.optional(key).unwrap_or(share * speed);
        let spread = row.optional("low").zip(row.optional("high"));
        Speeds {
            law: anchor.law(k),
            slowest: end("slowest", SLOWEST),
            fastest: Some(end("fastest", FASTEST)),
            spread: spread.map(|(low, high)| [low / speed, high / speed]),
        }
    }

    /// Nothing if the handbook does not cover this choice.
    pub(super) fn handbook_speed_law(&self, facts: &mut Vec<Fact>) -> Option<SpeedLaw> {
        let (class, grades) = (self.material.class(), self.material.grade_table()?);
        let rows = SPEED_LAWS.having("class", class);
        let first = rows.clone().next()?;
        // Each law was measured with one grade, which need not be the one its table counts from.
        let (grade, source) = factors::listed(grades, self.grade.id())?;
        let by_grade = Some((grade / factors::listed(grades, first.get("grade"))?.0, source));
        let by_property = match factors::listed("speed_exponent", class) {
            Some((exponent, source)) => Some((self.relative_property()?.powf(-exponent), source)),
            None => None,
        };

        let (m, mut bands) = (first.number("m"), Vec::new());
        for row in rows {
            let (border, [c, x, y]) =
                (row.optional("feed_up_to"), ["c", "x", "y"].map(|key| row.number(key)));
            let mut fact = Fact::plain(
                words::SPEED_LAW,
                words::BAND,
                &[("C", c), ("x", x), ("y", y), ("m", m)],
                row.source(),
            );
            fact.values.extend(border.map(|border| ("≤", border, Quantity::Feed)));
            facts.push(fact);
            bands.push(Band { feed_up_to_mm_rev: border, c, x, y, q: None });
        }
        let mut k = self.conditions(facts);
        k.times(words::BY_GROUP, factors::listed("group", self.material.0.get("group")));
        k.times(words::BY_PROPERTY, by_property);
        k.times(words::BY_GRADE, by_grade);
        k.times(words::BY_ENTERING, factors::between("speed_entering", self.entering()));
        Some(SpeedLaw { m, k: Some(k.value), swap_exponents: false, bands })
    }

    fn by_boring(&self) -> factors::Factor {
        let table = if self.grade.is_modern() { "makers_operation" } else { "operation" };
        factors::listed(table, "boring")
    }

    /// What speed is multiplied by in boring.
    pub fn boring_factor(&self) -> f64 {
        self.by_boring().map_or(1.0, |(factor, _)| factor)
    }

    fn conditions<'a>(&self, facts: &'a mut Vec<Fact>) -> Product<'a> {
        let mut k = Product::new(words::SPEED_LAW, facts);
        k.times(words::BY_SKIN, factors::listed("skin", self.skin));
        k.times(words::BY_BORING, self.by_boring().filter(|_| self.boring));
        k
    }
}
