//! The speed law of a choice: the handbook's with its corrections, or one anchored on a box.

use super::factors::{self, Product};
use super::table::SPEED_LAWS;
use super::{Choice, Fact, words};
use crate::solver::model::{Band, Cut, Quantity, SpeedLaw};

/// A cut that the insert's maker recommends, its life, and exponents to spread it by.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub cut: Cut,
    pub life_min: f64,
    pub m: f64,
    pub x: f64,
    pub y: f64,
}

impl Choice {
    /// Nothing if the handbook does not cover this choice, or needs a strength or hardness for it.
    pub fn handbook_speed_law(&self, facts: &mut Vec<Fact>) -> Option<SpeedLaw> {
        let (class, grades) = (self.material.class(), self.material.grade_table()?);
        let rows = SPEED_LAWS.having("class", class);
        let first = rows.clone().next()?;
        // Each law was measured with one grade, which need not be the one its table counts from.
        let (grade, source) = factors::listed(grades, self.grade)?;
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
        k.times(words::BY_ENTERING, factors::at_angle("speed_entering", self.entering));
        Some(SpeedLaw { m, k: Some(k.value), swap_exponents: false, bands })
    }

    /// The maker's figure already stands for the grade, its angles and the material.
    pub fn anchored_speed_law(&self, anchor: Anchor, facts: &mut Vec<Fact>) -> SpeedLaw {
        let Anchor { cut, life_min, m, x, y } = anchor;
        let c = cut.speed * life_min.powf(m) * cut.depth.powf(x) * cut.feed.powf(y);
        let bands = vec![Band { feed_up_to_mm_rev: None, c, x, y, q: None }];
        SpeedLaw { m, k: Some(self.conditions(facts).value), swap_exponents: false, bands }
    }

    fn conditions<'a>(&self, facts: &'a mut Vec<Fact>) -> Product<'a> {
        let mut k = Product::new(words::SPEED_LAW, facts);
        k.times(words::BY_SKIN, factors::listed("skin", self.skin));
        k.times(words::BY_BORING, factors::listed("operation", "boring").filter(|_| self.boring));
        k
    }
}
