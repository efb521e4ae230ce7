//! The law and the limits that follow from a supplier's ranges.

use super::factors::Product;
use super::speed::{Speeds, at_reference};
use super::{
    Anchor, Choice, Fact, Grade, Hardness, Material, NoSpeed, Ranges, Source, Standing, words,
};
use crate::solver::model::{Cut, Limits, Quantity, SpeedLaw, round_toward, to_digits};

/// The most that the usual exponents are multiplied by, a default of our own. A wider range of
/// speeds is one for softer and harder work, and says nothing of depth and feed.
const STEEPEST: f64 = 1.5;

fn source() -> Source {
    Source::new(Standing::OneSource, "supplier")
}

/// Our own speed in this work, as a measure of how easy it is to cut.
fn ease(material: Material, brinell: f64) -> Result<f64, NoSpeed> {
    let usual = Choice::usual(material, Grade::find("coated").ok_or(NoSpeed::ForGrade)?);
    let work = Choice { hardness: Some(Hardness::Brinell(brinell)), ..usual };
    Ok(at_reference(&work.speeds(None, &mut Vec::new())?.law))
}

impl Ranges {
    /// Of `all`, those for this work: for its own kind of alloy if there are such, and of those
    /// the nearest in hardness.
    pub fn pick(all: &[Self], work: &Choice) -> Option<Self> {
        let distance = |own: &Self| {
            let is_other = own.material.family() != work.material.family();
            (is_other, (own.hardness() - work.brinell()).abs() as u32)
        };
        all.iter().copied().filter(|own| own.group() == work.group()).min_by_key(distance)
    }

    /// The least speed goes with the heaviest cut and the greatest with the lightest, so the law
    /// stays within the printed speeds. The exponents keep the proportion of the `usual` ones.
    fn anchor(&self, usual: Anchor) -> Anchor {
        let span = |[from, to]: [f64; 2]| (to / from).ln();
        let (x, depths) = self.depths.map_or((0.0, [1.0; 2]), |depths| (usual.x, depths));
        let by_usual = x * span(depths) + usual.y * span(self.feeds);
        let scale = if by_usual > 0.0 { STEEPEST.min(span(self.speeds) / by_usual) } else { 1.0 };
        // Rounded down, so that the lightest cut does not pass the greatest speed.
        let [x, y] = [x, usual.y].map(|exponent| (1e4 * scale * exponent).floor() / 1e4);
        let cut = Cut { depth: depths[1], feed: self.feeds[1], speed: self.speeds[0] };
        Anchor { cut, life_min: self.life_min, m: usual.m, x, y }
    }

    /// The printed depths and feeds.
    pub(super) fn window(&self, facts: &mut Vec<Fact>) -> Limits {
        let depths =
            self.depths.map(|own| Fact::range(words::DEPTHS, own, Quantity::Length, source()));
        facts.extend(depths);
        facts.push(Fact::range(words::FEEDS, self.feeds, Quantity::Feed, source()));
        Limits {
            min_depth_mm: self.depths.map(|[from, _]| from),
            max_depth_mm: self.depths.map(|[_, to]| to),
            min_feed_mm_rev: Some(self.feeds[0]),
            max_feed_mm_rev: Some(self.feeds[1]),
            ..Limits::default()
        }
    }
}

impl Choice {
    /// What the printed speeds are multiplied by in this work. It never raises them.
    fn by_other_work(&self, ranges: &Ranges) -> Result<f64, NoSpeed> {
        let (own, theirs) = (self.brinell(), ranges.hardness());
        match ease(ranges.material, theirs) {
            Ok(printed) => Ok(to_digits(ease(self.material, own)? / printed, 2).min(1.0)),
            Err(_) if own <= theirs => Ok(1.0),
            Err(_) => Err(NoSpeed::ForHardness([self.material.hardnesses()[0], theirs])),
        }
    }

    /// `conditions` is the product of the factors for skin, boring or a deep hole.
    pub(super) fn printed_speeds(
        &self,
        ranges: Ranges,
        conditions: f64,
        facts: &mut Vec<Fact>,
    ) -> Result<Speeds, NoSpeed> {
        let hardness = Some(Hardness::Brinell(ranges.hardness()));
        let printed_for = Self { material: ranges.material, hardness, ..*self };
        let anchor = ranges.anchor(printed_for.usual_anchor(0.0));
        let values = vec![
            ("≥", ranges.speeds[0], Quantity::Speed),
            ("≤", ranges.speeds[1], Quantity::Speed),
            ("T", ranges.life_min, Quantity::Time),
            ("", ranges.hardness(), Quantity::Hardness),
        ];
        let name = ranges.material.family().text();
        facts.push(Fact { values, ..Fact::plain(words::SPEED_LAW, name, &[], source()) });
        let exponents = [("m", anchor.m), ("x", anchor.x), ("y", anchor.y)];
        let derived = Source::new(Standing::Own, "of_ranges");
        facts.push(Fact::plain(words::SPEED_LAW, words::COEFFICIENTS, &exponents, derived));

        let mut k = Product::new(words::SPEED_LAW, facts);
        k.times(words::BY_OTHER_WORK, Some((self.by_other_work(&ranges)?, Source::own())));
        let k = k.value * conditions;
        // The least speed is for the printed life. A longer one is bought below it.
        let longer = self.wanted_life.map_or(1.0, |wanted| (wanted / ranges.life_min).max(1.0));
        let (slowest, fastest) =
            (k * ranges.speeds[0] / longer.powf(anchor.m), k * ranges.speeds[1]);
        let [slowest, fastest] = [slowest, fastest].map(|speed| round_toward(speed, false));
        Ok(Speeds { law: anchor.law(k), slowest, fastest: Some(fastest), spread: None })
    }

    /// The law and the limits of a blade or a drill.
    pub(super) fn printed_tool(
        &self,
        ranges: Ranges,
        conditions: f64,
        facts: &mut Vec<Fact>,
    ) -> Result<(SpeedLaw, Limits), NoSpeed> {
        let Speeds { law, slowest, fastest, .. } =
            self.printed_speeds(ranges, conditions, facts)?;
        let window = ranges.window(facts);
        Ok((
            law,
            Limits { sensible_speed_m_min: Some(slowest), max_speed_m_min: fastest, ..window },
        ))
    }
}
