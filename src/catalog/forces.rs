//! The force laws of a choice: the handbook's three components, and Kienzle's tangential force.

use super::factors::{self, Product};
use super::table::FORCE_LAWS;
use super::{Choice, Fact, Material, Source, Standing, words};
use crate::solver::model::{Cut, ForceLaw, Quantity};
use crate::text::Text;

/// The cut at which two laws are compared to find the larger.
const MIDDLING: Cut = Cut { depth: 2.0, feed: 0.3, speed: 150.0 };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForceBasis {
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
        let (tangential, second_opinion) = match handbook {
            Some(handbook)
                if basis == ForceBasis::Handbook
                    || (basis == ForceBasis::Larger && power(&handbook) > power(&kienzle)) =>
            {
                (handbook, Some(kienzle))
            }
            handbook => (kienzle, handbook),
        };
        let (radial, feed) =
            (self.handbook("y", words::RADIAL_FORCE), self.handbook("x", words::FEED_FORCE));
        Forces { tangential, second_opinion, radial, feed }
    }

    fn handbook(&self, component: &str, topic: Text) -> Option<Sourced> {
        let class = self.material.class();
        let row = FORCE_LAWS
            .having("class", class)
            .find(|row| row.get("kind") == self.tool_kind() && row.get("component") == component)?;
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
        if self.tool_kind() == "carbide" {
            for (name, table, angle) in [
                (words::BY_ENTERING, "entering", self.entering),
                (words::BY_RAKE, "rake", self.rake),
                (words::BY_INCLINATION, "inclination", self.inclination),
            ] {
                k.times(name, factors::at_angle(&format!("{component}_{table}"), angle));
            }
        }
        let law = ForceLaw { c: 10.0 * cp * k.value, x, y, n, power_divisor: Some(61_200.0) };
        Some(Sourced { law, topic, facts })
    }

    /// `kc1.1 · b · h^(1 − mc)`, with `b = t / sin κ` and `h = S · sin κ`.
    fn kienzle(&self) -> Sourced {
        let like = Material::find(self.material.0.get("like"));
        let (row, topic) = (like.unwrap_or(self.material).0, words::KIENZLE_FORCE);
        let (kc, mc, source) = (row.number("kc11"), row.number("mc"), row.source());
        let values = vec![("kc1.1", kc, Quantity::Strength), ("mc", mc, Quantity::Plain)];
        let mut facts = vec![Fact { topic, name: words::COEFFICIENTS, values, source, used: true }];
        let nearest = Source::new(Standing::Unverified, "nearest");
        facts.extend(like.map(|like| Fact::plain(topic, like.0.text(), &[], nearest)));

        let mut k = Product::new(topic, &mut facts);
        k.times(words::BY_ENTERING, Some((self.entering.to_radians().sin().powf(-mc), source)));
        k.times(
            words::BY_RAKE,
            row.optional("rake").map(|basis| (1.0 - (self.rake - basis) / 100.0, source)),
        );
        let law = ForceLaw { c: kc * k.value, x: 1.0, y: 1.0 - mc, n: 0.0, power_divisor: None };
        Sourced { law, topic, facts }
    }
}
