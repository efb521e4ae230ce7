//! The force laws of a choice: the handbook's and Kienzle's, in three components each.

use super::factors::{self, Product};
use super::table::{FORCE_LAWS, MATERIALS, Row};
use super::{Choice, Fact, Material, Source, Standing, words};
use crate::solver::model::{Cut, ForceLaw, Quantity};
use crate::text::Text;

/// The cut at which two laws are compared to find the larger.
const MIDDLING: Cut = Cut { depth: 2.0, feed: 0.3, speed: 150.0 };

/// Of speed in Kienzle's force. HSS has 1.2 of carbide's force at about a fifth of its speed.
const BY_SPEED: f64 = -0.1;
/// `k1.1` as a share of `kc1.1`, and the exponent, for a metal with no figures of its own.
const FEED_RULE: [f64; 2] = [0.2, 0.7];
const RADIAL_RULE: [f64; 2] = [0.167, 0.48];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForceBasis {
    /// The handbook for its own grades, and Kienzle for modern ones.
    ByGrade,
    Larger,
    Handbook,
    Kienzle,
}

/// A force law, whose it is, and the figures that it was made from.
#[derive(Clone, Debug)]
pub struct Sourced {
    pub law: ForceLaw,
    pub topic: Text,
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug)]
pub struct Forces {
    pub tangential: Sourced,
    /// The other tangential law, where there are two.
    pub second_opinion: Option<Sourced>,
    pub radial: Option<Sourced>,
    pub feed: Option<Sourced>,
}

impl Forces {
    /// Tangential, radial and feed.
    pub fn components(&self) -> [Option<&Sourced>; 3] {
        [Some(&self.tangential), self.radial.as_ref(), self.feed.as_ref()]
    }
}

impl Choice {
    pub fn forces(&self, basis: ForceBasis) -> Forces {
        let (kienzle, handbook) = (self.kienzle(), self.handbook("z", words::HANDBOOK_FORCE));
        let power = |sourced: &Sourced| sourced.law.power().at(MIDDLING.ln());
        let by_handbook = handbook.as_ref().is_some_and(|handbook| match basis {
            ForceBasis::ByGrade => self.has_handbook_speed(),
            ForceBasis::Larger => power(handbook) > power(&kienzle),
            ForceBasis::Handbook => true,
            ForceBasis::Kienzle => false,
        });
        let component = |axis, topic, keys, rule| {
            let own = self.is_corrected().then(|| self.kienzle_component(topic, keys, rule));
            match self.handbook(axis, topic) {
                Some(handbook) if by_handbook => Some(handbook),
                handbook => own.or(handbook),
            }
        };
        let radial = component("y", words::RADIAL_FORCE, ["kp11", "mp"], RADIAL_RULE);
        let feed = component("x", words::FEED_FORCE, ["kf11", "mf"], FEED_RULE);
        let (tangential, second_opinion) = match handbook {
            Some(handbook) if by_handbook => (handbook, Some(kienzle)),
            handbook => (kienzle, handbook),
        };
        Forces { tangential, second_opinion, radial, feed }
    }

    /// A stored tool that names no kind of cut keeps Kienzle's force as its table gives it.
    fn is_corrected(&self) -> bool {
        self.duty.is_some() || self.grade.is_modern()
    }

    fn handbook(&self, component: &str, topic: Text) -> Option<Sourced> {
        let class = self.material.class();
        let row = FORCE_LAWS.having("class", class).find(|row| {
            row.get("kind") == self.grade.0.get("kind") && row.get("component") == component
        })?;
        let [cp, x, y, n] = ["cp", "x", "y", "n"].map(|key| row.number(key));
        let mut facts = vec![Fact::plain(
            topic,
            words::COEFFICIENTS,
            &[("Cp", cp), ("x", x), ("y", y), ("n", n)],
            row.source(),
        )];
        let mut k = Product::new(topic, &mut facts);
        if let Some((exponent, source)) = factors::listed(&format!("{component}_exponent"), class) {
            k.times(words::BY_PROPERTY, Some((self.relative_property()?.powf(exponent), source)));
        }
        // The handbook's tables of angles are for carbide.
        if !self.grade.is_hss() {
            for (name, table, angle) in [
                (words::BY_ENTERING, "entering", self.entering()),
                (words::BY_RAKE, "rake", self.rake),
                (words::BY_INCLINATION, "inclination", self.inclination),
            ] {
                k.times(name, factors::between(&format!("{component}_{table}"), angle));
            }
        }
        let law = ForceLaw {
            c: 10.0 * cp * k.value,
            x,
            y,
            n,
            power_divisor: Some(ForceLaw::TEXTBOOK_DIVISOR),
        };
        Some(Sourced { law, topic, facts })
    }

    fn by_wear(&self) -> factors::Factor {
        factors::listed("wear", self.edge_state).filter(|_| self.is_corrected())
    }

    /// The row of Kienzle's constants, and the hardness that it is for if it is to be corrected.
    fn kienzle_row(&self) -> (Row, Option<f64>) {
        let (own, family, hardness) = (self.material.0, self.material.family(), self.brinell());
        let hardened = MATERIALS.having("iso", "H").filter(|row| row.get("family") == "tool");
        let as_hard = hardened.clone().find(|row| row.number("hb") >= hardness).or(hardened.last());
        match as_hard {
            _ if !self.is_corrected() => {
                (Material::find(own.get("like")).map_or(own, |like| like.0), None)
            }
            Some(row) if self.material.is_hardened_at(hardness) => (row, None),
            _ if self.material.is_named() => (family, family.optional("kc_hb")),
            _ => (own, own.optional("hb")),
        }
    }

    fn by_hardness(&self) -> factors::Factor {
        let exponent = self.material.family().number("kc_by_hb");
        let ratio = self.brinell() / self.kienzle_row().1?;
        Some((ratio.powf(exponent), Source::new(Standing::Own, "by_hardness")))
    }

    /// `kc1.1 · b · h^(1 − mc)`, with `b = t / sin κ` and `h = S · sin κ`.
    pub(super) fn kienzle(&self) -> Sourced {
        let ((row, _), topic) = (self.kienzle_row(), words::KIENZLE_FORCE);
        let (kc, mc, source) = (row.number("kc11"), row.number("mc"), row.source());
        let values = vec![("kc1.1", kc, Quantity::Strength), ("mc", mc, Quantity::Plain)];
        let mut facts = vec![Fact { topic, name: words::COEFFICIENTS, values, source, used: true }];
        let nearest = Source::new(Standing::Unverified, "nearest");
        facts
            .extend((row != self.material.0).then(|| Fact::plain(topic, row.text(), &[], nearest)));

        let mut k = Product::new(topic, &mut facts);
        k.times(words::BY_ENTERING, Some((self.entering().to_radians().sin().powf(-mc), source)));
        k.times(
            words::BY_RAKE,
            row.optional("rake").map(|basis| (1.0 - (self.rake - basis) / 100.0, source)),
        );
        k.times(words::BY_PROPERTY, self.by_hardness());
        k.times(words::BY_WEAR, self.by_wear());
        let mut law =
            ForceLaw { c: kc * k.value, x: 1.0, y: 1.0 - mc, n: 0.0, power_divisor: None };
        if let Some(speed) = self.carbide_speed().filter(|_| self.is_corrected()) {
            (law.c, law.n) = (law.c / speed.powf(BY_SPEED), BY_SPEED);
            let values = vec![("n", BY_SPEED, Quantity::Plain), ("v", speed, Quantity::Speed)];
            let source = Source::new(Standing::OneSource, "by_speed");
            facts.push(Fact { topic, name: words::BY_SPEED, values, source, used: true });
        }
        Sourced { law, topic, facts }
    }

    /// The radial or the feed force, in the form of the tangential one.
    fn kienzle_component(&self, topic: Text, keys: [&'static str; 2], rule: [f64; 2]) -> Sourced {
        let family = self.material.family();
        let ([constant, exponent], source) = match keys.map(|key| family.optional(key)) {
            [Some(k), Some(m)] => ([k, m], Source::new(Standing::OneSource, "europa")),
            _ => {
                let of_rule = [rule[0] * family.number("kc11"), rule[1]];
                (of_rule, Source::new(Standing::Unverified, "europa_rule"))
            }
        };
        let values =
            vec![(keys[0], constant, Quantity::Strength), (keys[1], exponent, Quantity::Plain)];
        let mut facts = vec![Fact { topic, name: words::COEFFICIENTS, values, source, used: true }];
        let mut k = Product::new(topic, &mut facts);
        let sine = self.entering().to_radians().sin();
        k.times(words::BY_ENTERING, Some((sine.powf(-exponent), source)));
        k.times(words::BY_PROPERTY, self.by_hardness());
        k.times(words::BY_WEAR, self.by_wear());
        let law = ForceLaw {
            c: constant * k.value,
            x: 1.0,
            y: 1.0 - exponent,
            n: 0.0,
            power_divisor: None,
        };
        Sourced { law, topic, facts }
    }
}
