//! The laws and limits of a grooving or parting blade, and the handbook's credit for facing.

use super::factors::{self, Product};
use super::tooling::{self, Tooling, correct};
use super::{Choice, Fact, ForceBasis, NoSpeed, Source, Sourced, Standing, words};
use crate::solver::methods::radial::Radial;
use crate::solver::model::{ForceLaw, Limits, NEWTONS_PER_KGF, Quantity, SpeedLaw};
use crate::text::Locale;

/// The top feed ÷ the width, and the greatest. They give Kyocera's top feed at 3 mm.
const FEED_PER_WIDTH: f64 = 0.05;
const COARSEST: f64 = 0.2;
/// Of that, for an HSS blade or a light lathe. It is a default of our own.
const GENTLE: f64 = 0.5;
/// The least feed ÷ the top one, as in Kyocera's range.
const FINEST: f64 = 1.0 / 3.0;
/// The top speed of an HSS blade ÷ that of turning. It is a default of our own.
const HSS_SHARE: f64 = 0.6;
/// How deep a blade goes in steel ÷ its width, by Ingersoll.
const REACH_PER_WIDTH: f64 = 8.0;

/// The diameter from which a parting feed is eased: twice the width, a default of our own.
pub fn easing_diameter(width: f64) -> f64 {
    2.0 * width
}

/// What to say of a groove that is deeper than a blade of this width usually goes.
pub fn past_usual_reach(width: f64, plunge: f64, locale: Locale) -> Option<String> {
    let sizes = [plunge, REACH_PER_WIDTH * width, plunge / REACH_PER_WIDTH];
    let [deep, usual, wider] = sizes.map(|size| locale.amount(size, Quantity::Length));
    (sizes[0] > sizes[1]).then(|| locale.fill(words::PAST_REACH, &[&deep, &usual, &wider]))
}

impl Choice {
    fn goes_by_handbook(&self) -> bool {
        let [softest, hardest] = self.material.hardnesses();
        !self.grade.is_modern() && (softest..=hardest).contains(&self.brinell())
    }

    /// At one rpm the speed falls toward the axis, for which the handbook raises its own laws.
    /// It tells whether it did.
    pub fn credit_facing(&self, radial: Radial, law: &mut SpeedLaw, facts: &mut Vec<Fact>) -> bool {
        let applies = radial.constant_rpm && self.goes_by_handbook() && self.has_handbook_speed();
        let factor = factors::up_to("facing", radial.to / radial.from).filter(|_| applies);
        correct(law, words::BY_FACING, factor, facts);
        applies
    }

    /// `on_box` is the maker's speed, which overrides ours.
    pub fn blade(
        &self,
        width: f64,
        radial: Radial,
        on_box: Option<f64>,
    ) -> Result<Tooling, NoSpeed> {
        let mut facts = self.material_facts();
        let listed = on_box.is_none().then(|| self.listed_blade(radial, &mut facts)).flatten();
        let by_handbook = listed.is_some();
        let (speed, limits) = match self.ranges {
            Some(ranges) => self.printed_tool(ranges, 1.0, &mut facts)?,
            None => self.usual_blade(width, listed, on_box, &mut facts)?,
        };

        let kienzle = Self { entering: Some(90.0), ..*self }.forces(ForceBasis::Kienzle);
        let listed = by_handbook.then(|| self.listed_force(&mut facts)).flatten();
        let is_derived = listed.is_none();
        let mut in_groove = |own: Sourced| {
            facts.extend(own.facts);
            let mut k = Product::new(own.topic, &mut facts);
            k.times(words::BY_GROOVE, factors::listed("process", "grooving"));
            ForceLaw { c: own.law.c * k.value, ..own.law }
        };
        Ok(Tooling {
            force: Some(listed.unwrap_or_else(|| in_groove(kienzle.tangential))),
            feed_force: kienzle.feed.map(in_groove),
            torque: None,
            thrust: None,
            life_is_mean: by_handbook && radial.constant_rpm,
            speed,
            limits,
            facts,
            is_derived,
        })
    }

    fn usual_blade(
        &self,
        width: f64,
        listed: Option<SpeedLaw>,
        on_box: Option<f64>,
        facts: &mut Vec<Fact>,
    ) -> Result<(SpeedLaw, Limits), NoSpeed> {
        let is_gentle = self.grade.is_hss() || self.light_lathe;
        let share =
            self.material.family().number("feed_share") * if is_gentle { GENTLE } else { 1.0 };
        let feed = share * COARSEST.min(FEED_PER_WIDTH * width);
        let (speed, fastest) = match (listed, on_box) {
            (Some(law), _) => (law, None),
            (_, Some(speed)) => (self.anchored(speed, feed), Some(speed)),
            _ => {
                let (law, fastest) = self.makers_blade(feed, facts)?;
                (law, Some(fastest))
            }
        };
        let source = if is_gentle {
            Source::own()
        } else {
            Source::new(Standing::OneSource, "kyocera_grooving")
        };
        Ok((speed, tooling::window([FINEST * feed, feed], source, fastest, facts)))
    }

    /// The handbook's law is for parting at one rpm. No grade is credited with more than its own.
    fn listed_blade(&self, radial: Radial, facts: &mut Vec<Fact>) -> Option<SpeedLaw> {
        let by_grade = match self.grade.is_hss() {
            true => None,
            false => Some(factors::listed(self.material.grade_table()?, self.grade.id())?),
        };
        let rows = self.goes_by_handbook().then(|| self.rows("blade", "speed"))?;
        let mut law = self.listed_speed(&rows, "blade", facts)?;
        correct(
            &mut law,
            words::BY_GRADE,
            by_grade.map(|(factor, source)| (factor.min(1.0), source)),
            facts,
        );
        let least_speed = if radial.constant_rpm { radial.to / radial.from } else { 1.0 };
        correct(&mut law, words::BY_GROOVE, factors::up_to("grooving", least_speed), facts);
        Some(law)
    }

    /// With its top speed: a blade's fine feed is no reason to run faster than turning does.
    fn makers_blade(&self, feed: f64, facts: &mut Vec<Fact>) -> Result<(SpeedLaw, f64), NoSpeed> {
        let turning = self.turning_speed(facts)?;
        let by_groove = match self.grade.is_hss() {
            true => Some((HSS_SHARE, tooling::of_turning())),
            false => factors::listed("makers_operation", "grooving"),
        };
        let mut law = self.anchored(turning, feed);
        correct(&mut law, words::BY_GROOVE, by_groove, facts);
        let listed = factors::listed("blade_speed", self.material.iso_group());
        let fastest =
            (turning * law.k.unwrap_or(1.0)).min(listed.map_or(f64::INFINITY, |(speed, _)| speed));
        Ok((law, fastest))
    }

    fn listed_force(&self, facts: &mut Vec<Fact>) -> Option<ForceLaw> {
        let (row, topic) = (*self.rows("blade", "force").first()?, words::HANDBOOK_FORCE);
        let [c, x, y] = ["c", "x", "y"].map(|key| row.number(key));
        facts.push(Fact::plain(
            topic,
            words::COEFFICIENTS,
            &[("Cp", c), ("x", x), ("y", y)],
            row.source(),
        ));
        let mut k = Product::new(topic, facts);
        k.times(
            words::BY_PROPERTY,
            self.by_property(factors::listed("z_exponent", self.material.class()), 1.0),
        );
        Some(ForceLaw {
            c: NEWTONS_PER_KGF * c * k.value,
            x,
            y,
            n: 0.0,
            power_divisor: Some(ForceLaw::TEXTBOOK_DIVISOR),
        })
    }
}
