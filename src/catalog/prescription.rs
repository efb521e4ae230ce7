//! All that follows from a choice: its laws, and the limits that close a search.

use super::speed::Speeds;
use super::{
    Anchor, Choice, Duty, Fact, ForceBasis, Forces, NoSpeed, Source, Standing, edge_factor, words,
};
use crate::solver::model::{ForceLaw, Limits, Operation, Quantity, SpeedLaw, to_digits};
use crate::text::Text;

/// The standard deviation of ln T, where none is measured. It is a default of our own.
pub const LIFE_SCATTER: f64 = 0.3;
/// A real surface ÷ the marks of the nose radius. It is a default of our own.
const ROUGHNESS_MARGIN: f64 = 1.5;
/// Of a free depth, so that thin work is not cut away. It is a default of our own.
const DEEPEST_PER_DIAMETER: f64 = 0.125;

#[derive(Clone, Debug)]
pub struct Prescription {
    pub choice: Choice,
    pub speed: SpeedLaw,
    pub forces: Forces,
    /// None is set unless the choice has a kind of cut.
    pub limits: Limits,
    /// The least and the greatest speed that sources give, as multiples of the law's.
    pub spread: Option<[f64; 2]>,
    /// The group whose speeds it takes, for a grade that no source lists.
    pub borrowed_from: Option<Text>,
    /// About all but the forces, which have their own.
    pub facts: Vec<Fact>,
}

/// What the limits are wanted for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Use {
    #[default]
    AnyCut,
    /// A depth to be chosen, on work of this diameter.
    FreeDepth(f64),
    /// A depth that the part sets. It may be thinner than the chipbreaker likes.
    Depth(f64),
    /// A contour, whose cut runs out to nothing, and which may end in a finishing pass.
    Contour,
}

pub fn life_scatter_fact() -> Fact {
    Fact::plain(words::SPEED_LAW, words::SCATTER, &[("σ", LIFE_SCATTER)], Source::own())
}

impl Choice {
    pub fn prescribe(
        self,
        on_box: Option<Anchor>,
        basis: ForceBasis,
    ) -> Result<Prescription, NoSpeed> {
        let mut facts = self.material_facts();
        let Speeds { law, slowest, fastest, spread } = self.speeds(on_box, &mut facts)?;
        let mut limits = Limits::default();
        if let Some(window) = self.duty.and_then(|duty| self.window(duty, &mut facts)) {
            let round = |speed| if self.ranges.is_some() { speed } else { to_digits(speed, 3) };
            let (slowest, fastest) = (round(slowest), fastest.map(round));
            limits =
                Limits { sensible_speed_m_min: Some(slowest), max_speed_m_min: fastest, ..window };
            let ends = [("≥", Some(slowest)), ("≤", fastest)].into_iter();
            let values =
                ends.filter_map(|(sign, end)| Some((sign, end?, Quantity::Speed))).collect();
            let source = Source::new(Standing::Own, "published");
            let fact = Fact { values, ..Fact::plain(words::WINDOW, words::SPEEDS, &[], source) };
            facts.extend(self.ranges.is_none().then_some(fact));
        }
        let is_makers = fastest.is_some() && self.ranges.is_none();
        let borrowed_from = self.material.borrows_from().filter(|_| is_makers);
        Ok(Prescription {
            borrowed_from,
            choice: self,
            speed: law,
            forces: self.forces(basis),
            limits,
            spread,
            facts,
        })
    }

    /// The depths, feeds and nose radius of this choice, whether or not it has a speed.
    pub fn edge_limits(&self) -> Limits {
        self.duty.and_then(|duty| self.window(duty, &mut Vec::new())).unwrap_or_default()
    }
}

impl Prescription {
    pub fn limits_for(&self, purpose: Use) -> Limits {
        let mut limits = self.limits.clone();
        match purpose {
            Use::AnyCut => {}
            Use::FreeDepth(diameter) => {
                let most = to_digits(DEEPEST_PER_DIAMETER * diameter, 3);
                limits.max_depth_mm = limits.max_depth_mm.map(|own| own.min(most));
                limits.min_depth_mm = limits.min_depth_mm.map(|own| own.min(most / 2.0));
            }
            Use::Depth(depth) => {
                limits.min_depth_mm = limits.min_depth_mm.filter(|&least| least <= depth);
            }
            Use::Contour => {
                let finishing =
                    Choice { duty: self.choice.duty.map(|_| Duty::Finishing), ..self.choice };
                limits.min_feed_mm_rev = finishing.edge_limits().min_feed_mm_rev;
                limits.min_depth_mm = None;
            }
        }
        limits
    }

    /// Kienzle's force with a new edge and with a worn one, as multiples of the law's.
    pub fn new_to_worn(&self) -> Option<[f64; 2]> {
        let ends =
            ["new", "worn"].map(|state| edge_factor(state) / edge_factor(self.choice.edge_state));
        (self.forces.tangential.topic == words::KIENZLE_FORCE).then_some(ends)
    }

    /// Rz in µm, with a margin over the marks that the nose leaves.
    pub fn marks(&self) -> Option<(ForceLaw, Fact)> {
        let c = ROUGHNESS_MARGIN * Operation::RZ_OF_MARKS / self.limits.nose_radius_mm?;
        let fact =
            Fact::plain(words::WINDOW, words::MARGIN, &[("×", ROUGHNESS_MARGIN)], Source::own());
        Some((ForceLaw { c, x: 0.0, y: 2.0, n: 0.0, power_divisor: None }, fact))
    }

    /// The least depth of the chipbreaker, if the cut is thinner.
    pub fn missed_depth(&self, purpose: Use) -> Option<f64> {
        self.limits.min_depth_mm.filter(|&least| matches!(purpose, Use::Depth(own) if own < least))
    }
}
