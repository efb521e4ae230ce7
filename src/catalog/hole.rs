//! The laws and limits of a twist drill, a core drill or a reamer.

use super::factors::{self, Product};
use super::tooling::{self, Tooling, correct};
use super::{Choice, Fact, NoSpeed, Source, Standing, hole_feed_cap, words};
use crate::solver::model::{ForceLaw, Hole, HoleLaw, Limits, Quantity, SpeedLaw, to_digits};
use crate::text::{Locale, Text};

/// The speed of drilling ÷ that of turning, with HSS and with carbide, at [`MIDDLING_FEED`]. They
/// are defaults of our own, under the handbook's 0.9 for HSS and Sandvik's 0.68 for carbide in 1045.
const SPEED_SHARES: [f64; 2] = [0.7, 0.6];
const MIDDLING_FEED: f64 = 0.25;
/// The top speed of a carbide tool ÷ that of turning: Sandvik's 150 m/min in 1045.
const FASTEST_CARBIDE: f64 = 0.8;
/// The US Army's TM 1-420 reams at half the speed of drilling.
const REAMING_SPEED: f64 = 0.5;
/// The feed of a tool with more edges ÷ a drill's: the least of the usual 2 to 3.
const MORE_EDGES_FEED: f64 = 2.0;
/// The table of feeds is for steel up to this Brinell hardness. The share for harder work, for a
/// light lathe and for carbide is a default of our own.
const TABLE_HARDNESS: f64 = 240.0;
const GENTLE: f64 = 0.7;
/// The least feed ÷ the top one. It is a default of our own.
const FINEST: f64 = 0.15;
/// In diameters: a hole deeper than the first is pecked, after the second, by Kennametal's advice.
const UNPECKED: f64 = 3.0;
const FIRST_PECK: f64 = 2.0;
/// The handbook's factors end here.
const DEEPEST: f64 = 10.0;
/// A reamer takes at most the larger of these off the diameter: in mm, and as a share of it.
const REAMED: [f64; 2] = [0.3, 0.02];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoleKind {
    Drill,
    CoreDrill,
    Reamer,
}

impl HoleKind {
    pub const NAMES: &[(&str, Self)] =
        &[("drill", Self::Drill), ("core_drill", Self::CoreDrill), ("reamer", Self::Reamer)];

    /// The usual number. More edges cut thinner chips, which take more torque.
    pub fn edges(self) -> f64 {
        match self {
            Self::Drill => 2.0,
            Self::CoreDrill => 4.0,
            Self::Reamer => 8.0,
        }
    }

    /// Its name in the table of laws.
    fn tool(self, hole: Hole) -> &'static str {
        match self {
            Self::Drill if hole.from > 0.0 => "enlarging",
            other => Self::NAMES[other as usize].0,
        }
    }

    /// The factor of this table for a deep hole from the solid.
    fn when_deep(self, table: &str, hole: Hole) -> factors::Factor {
        factors::up_to(table, hole.slenderness()).filter(|_| self.tool(hole) == "drill")
    }

    /// What a machinist should know of this hole, each with whether it calls for action.
    pub fn advice(self, hole: Hole, locale: Locale) -> Vec<(bool, String)> {
        let size = |mm: f64| locale.amount(mm, Quantity::Length);
        let (is_drill, reamed) = (self == Self::Drill, REAMED[0].max(REAMED[1] * hole.diameter));
        let all = [
            (
                is_drill && hole.slenderness() > UNPECKED,
                false,
                words::PECK,
                [FIRST_PECK * hole.diameter, hole.diameter],
            ),
            (
                is_drill && hole.slenderness() > DEEPEST,
                true,
                words::VERY_DEEP,
                [DEEPEST * hole.diameter; 2],
            ),
            (
                self == Self::Reamer && 2.0 * hole.depth() > 1.0001 * reamed,
                true,
                words::TOO_MUCH_TO_REAM,
                [hole.diameter - reamed; 2],
            ),
        ];
        let holding = all.into_iter().filter(|(holds, ..)| *holds);
        holding
            .map(|(_, acts, text, [a, b])| (acts, locale.fill(text, &[&size(a), &size(b)])))
            .collect()
    }
}

/// The depths that a drill's point goes to in turn, up to the last.
pub fn pecks(hole: Hole) -> Vec<f64> {
    /// However thin the drill is.
    const MOST: usize = 500;
    let (whole, is_deep) = (hole.length + hole.cone(), hole.slenderness() > UNPECKED);
    let pecks = (0..).map(|count| (FIRST_PECK + f64::from(count)) * hole.diameter);
    let pecks = pecks.take_while(|&depth| is_deep && depth < hole.length).take(MOST);
    pecks.chain([whole]).collect()
}

impl Choice {
    /// `on_box` is the maker's speed, which overrides ours.
    pub fn hole_tool(
        &self,
        kind: HoleKind,
        hole: Hole,
        on_box: Option<f64>,
    ) -> Result<Tooling, NoSpeed> {
        let mut facts = self.material_facts();
        let (speed, limits) = match self.ranges {
            Some(ranges) => {
                let mut k = Product::new(words::SPEED_LAW, &mut facts);
                k.times(words::BY_DEPTH, kind.when_deep("deep_speed", hole));
                self.printed_tool(ranges, k.value, &mut facts)?
            }
            None => self.usual_hole_tool(kind, hole, on_box, &mut facts)?,
        };
        let listed = [("torque", words::TORQUE_LAW), ("thrust", words::THRUST_LAW)]
            .map(|(law, topic)| self.listed_load(kind.tool(hole), law, topic, &mut facts));
        let [torque, thrust] = self.derived_loads(kind, hole, listed, &mut facts).map(Some);
        let is_derived = listed[0].is_none();
        Ok(Tooling {
            speed,
            force: None,
            feed_force: None,
            torque,
            thrust,
            limits,
            facts,
            is_derived,
            life_is_mean: false,
        })
    }

    fn usual_hole_tool(
        &self,
        kind: HoleKind,
        hole: Hole,
        on_box: Option<f64>,
        facts: &mut Vec<Fact>,
    ) -> Result<(SpeedLaw, Limits), NoSpeed> {
        let (feed, source) = self.hole_feed(kind, hole);
        let feed = feed * kind.when_deep("deep_feed", hole).map_or(1.0, |(factor, _)| factor);
        let (mut speed, fastest) = match on_box {
            Some(speed) => (self.anchored(speed, feed), speed),
            None => self.hole_speed(kind, hole, facts)?,
        };
        let by_depth = kind.when_deep("deep_speed", hole);
        correct(&mut speed, words::BY_DEPTH, by_depth, facts);
        let fastest = fastest * by_depth.map_or(1.0, |(factor, _)| factor);
        Ok((speed, tooling::window([FINEST * feed, feed], source, Some(fastest), facts)))
    }

    fn hole_feed(&self, kind: HoleKind, hole: Hole) -> (f64, Source) {
        let (listed, source) =
            factors::between("drill_feed", hole.diameter).unwrap_or((0.0, Source::own()));
        let is_hard = self.brinell() > TABLE_HARDNESS;
        let gentle = if is_hard || self.light_lathe || !self.grade.is_hss() { GENTLE } else { 1.0 };
        let share = gentle * self.material.family().number("feed_share");
        match kind {
            HoleKind::Drill => (share * listed, if share < 1.0 { Source::own() } else { source }),
            _ => {
                let of_core_drill = hole_feed_cap("steel", hole.diameter).unwrap_or(listed);
                (share * of_core_drill.min(MORE_EDGES_FEED * listed), Source::own())
            }
        }
    }

    /// With the top speed: a fine feed is no reason to run faster than turning does.
    fn hole_speed(
        &self,
        kind: HoleKind,
        hole: Hole,
        facts: &mut Vec<Fact>,
    ) -> Result<(SpeedLaw, f64), NoSpeed> {
        let (is_hss, mut of_turning) = (self.grade.is_hss(), Vec::new());
        let turning = self.turning_speed(&mut of_turning)?;
        let by_kind = if kind == HoleKind::Reamer { REAMING_SPEED } else { 1.0 };
        let fastest = turning * by_kind * if is_hss { 1.0 } else { FASTEST_CARBIDE };
        // The handbook's steels are structural, and its copper alloys are soft.
        let is_covered = self.material.property().is_some() || self.brinell() <= TABLE_HARDNESS;
        let rows = if is_covered { self.rows(kind.tool(hole), "speed") } else { Vec::new() };
        let law = self.listed_speed(&rows, "hole", facts).unwrap_or_else(|| {
            facts.append(&mut of_turning);
            let feed = MIDDLING_FEED * if kind == HoleKind::Drill { 1.0 } else { MORE_EDGES_FEED };
            let (mut law, share) =
                (self.anchored(turning, feed), by_kind * SPEED_SHARES[usize::from(!is_hss)]);
            correct(&mut law, words::BY_HOLE_TOOL, Some((share, tooling::of_turning())), facts);
            law
        });
        Ok((law, fastest))
    }

    fn listed_load(
        &self,
        tool: &str,
        law: &str,
        topic: Text,
        facts: &mut Vec<Fact>,
    ) -> Option<HoleLaw> {
        let row = *self.rows(tool, law).first()?;
        let [c, q, x, y] = ["c", "q", "x", "y"].map(|key| row.number(key));
        facts.push(Fact::plain(
            topic,
            words::COEFFICIENTS,
            &[("C", c), ("q", q), ("x", x), ("y", y)],
            row.source(),
        ));
        let mut k = Product::new(topic, facts);
        k.times(
            words::BY_PROPERTY,
            self.by_property(factors::listed("z_exponent", self.material.class()), 1.0),
        );
        Some(HoleLaw { c, q, x, y, k: k.value })
    }

    /// Torque and thrust, where none is listed. Each edge has Kienzle's force at its middle, and
    /// the thrust is half of all those forces along the axis.
    fn derived_loads(
        &self,
        kind: HoleKind,
        hole: Hole,
        listed: [Option<HoleLaw>; 2],
        facts: &mut Vec<Fact>,
    ) -> [HoleLaw; 2] {
        if let [Some(torque), Some(thrust)] = listed {
            return [torque, thrust];
        }
        let entering = hole.point_angle / 2.0;
        let mut edge = Self { entering: Some(entering), ..*self }.kienzle();
        let mut k = Product::new(edge.topic, &mut edge.facts);
        k.times(words::BY_HOLE_TOOL, factors::listed("process", "drilling"));
        k.times(words::BY_GRADE, factors::listed("process", "hss").filter(|_| self.grade.is_hss()));
        let (law, speed) =
            (ForceLaw { c: edge.law.c * k.value, ..edge.law }, self.carbide_speed().unwrap_or(1.0));
        facts.extend(edge.facts.into_iter().filter(|fact| fact.name != words::BY_SPEED));

        let torque = HoleLaw::of_edges(&law, speed, kind.edges(), hole.mean_share());
        let all_edges = torque.c * 2000.0 / hole.mean_share();
        let thrust = HoleLaw { c: all_edges / 2.0 * entering.to_radians().sin(), q: 0.0, ..torque };
        let mut derived = |topic, law: HoleLaw| {
            let law = HoleLaw { c: to_digits(law.c, 4), ..law };
            let values = [("C", law.c), ("q", law.q), ("x", law.x), ("y", law.y)];
            facts.push(Fact::plain(
                topic,
                words::COEFFICIENTS,
                &values,
                Source::new(Standing::Own, "of_kienzle"),
            ));
            law
        };
        [
            listed[0].unwrap_or_else(|| derived(words::TORQUE_LAW, torque)),
            listed[1].unwrap_or_else(|| derived(words::THRUST_LAW, thrust)),
        ]
    }
}
