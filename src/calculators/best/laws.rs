//! A setup's laws as a textbook prints them: a constant, exponents, and factors that have names.

use crate::catalog::{Fact, Source, words};
use crate::shop::setup::Basis;
use crate::solver::model::{Band, ForceLaw, HoleLaw, NEWTONS_PER_KGF, Piece, SpeedLaw, to_digits};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    /// Its terms are C, q, x, y and m.
    Speed,
    /// C, x, y and n, with a factor of 10 left out of C.
    Force,
    /// C, q, x and y, as for thrust.
    Torque,
    Thrust,
}

impl Law {
    /// Of the facts behind it.
    pub fn topic(self, basis: &Basis) -> Text {
        match self {
            Self::Speed => words::SPEED_LAW,
            Self::Force => basis.force_topic.unwrap_or(words::HANDBOOK_FORCE),
            Self::Torque => words::TORQUE_LAW,
            Self::Thrust => words::THRUST_LAW,
        }
    }

    pub fn factors(self, basis: &Basis) -> impl Iterator<Item = (Text, f64)> {
        let topic = self.topic(basis);
        basis
            .facts
            .iter()
            .filter(move |fact| fact.topic == topic)
            .filter_map(|fact| Some((fact.name, fact.factor()?)))
    }

    fn product(self, basis: &Basis) -> f64 {
        self.factors(basis).map(|(_, value)| value).product()
    }

    /// Those that hold at this depth and feed. Nothing if the setup has no such law.
    pub fn terms(self, basis: &Basis, [depth, feed]: [f64; 2]) -> Option<Vec<f64>> {
        let setup = &basis.setup;
        let of_hole = |law: HoleLaw| vec![law.c, law.q, law.x, law.y];
        match self {
            Self::Speed => setup.speed_law.as_ref().map(|law| {
                let pieces = law.pieces(None);
                let piece = Piece::at(&pieces, depth, feed);
                let Band { c, q, x, y, .. } = law.bands[piece.band];
                let [x, y] = if piece.is_swapped() { [y, x] } else { [x, y] };
                vec![c, q.unwrap_or(0.0), x, y, law.m]
            }),
            Self::Force => setup.force_law.as_ref().map(|law| {
                vec![
                    to_digits(law.c / NEWTONS_PER_KGF / self.product(basis), 5),
                    law.x,
                    law.y,
                    law.n,
                ]
            }),
            Self::Torque => setup.torque_law.map(of_hole),
            Self::Thrust => setup.thrust_law.map(of_hole),
        }
    }

    /// One set of terms serves every feed. With a constant of the user's, none of ours is cited.
    pub fn set_terms(self, basis: &mut Basis, terms: &[f64], has_own_constant: bool) {
        let (topic, k, setup) = (self.topic(basis), self.product(basis), &mut basis.setup);
        match (self, terms) {
            (Self::Speed, &[c, q, x, y, m]) => {
                let bands = vec![Band { feed_up_to_mm_rev: None, c, x, y, q: Some(q) }];
                setup.speed_law = setup.speed_law.take().map(|law| SpeedLaw {
                    m,
                    bands,
                    swap_exponents: false,
                    ..law
                });
            }
            (Self::Force, &[c, x, y, n]) => {
                let ours = setup.force_law.as_ref().and_then(|law| law.power_divisor);
                let power_divisor =
                    if has_own_constant { Some(ForceLaw::TEXTBOOK_DIVISOR) } else { ours };
                setup.force_law =
                    Some(ForceLaw { c: NEWTONS_PER_KGF * c * k, x, y, n, power_divisor });
            }
            (Self::Torque, &[c, q, x, y]) => setup.torque_law = Some(HoleLaw { c, q, x, y, k }),
            (Self::Thrust, &[c, q, x, y]) => setup.thrust_law = Some(HoleLaw { c, q, x, y, k }),
            _ => return,
        }
        basis
            .facts
            .retain(|fact| !has_own_constant || fact.topic != topic || fact.factor().is_some());
        basis.facts.push(Fact::plain(topic, words::COEFFICIENTS, &[], Source::yours()));
    }

    /// It tells whether the setup has such a law.
    pub fn scale(self, basis: &mut Basis, ratio: f64) -> bool {
        let setup = &mut basis.setup;
        let factor = match self {
            Self::Speed => setup.speed_law.as_mut().map(|law| law.k.get_or_insert(1.0)),
            Self::Force => setup.force_law.as_mut().map(|law| &mut law.c),
            Self::Torque => setup.torque_law.as_mut().map(|law| &mut law.k),
            Self::Thrust => setup.thrust_law.as_mut().map(|law| &mut law.k),
        };
        factor.map(|factor| *factor *= ratio).is_some()
    }
}

/// Lifts the ends of speed that the catalogue set, and leaves the user's own.
pub fn open_speeds(basis: &mut Basis) {
    let limits = &mut basis.setup.limits;
    for fact in basis.facts.extract_if(.., |fact| fact.name == words::SPEEDS) {
        for end in [&mut limits.sensible_speed_m_min, &mut limits.max_speed_m_min] {
            end.take_if(|speed| fact.values.iter().any(|(_, ours, _)| ours == speed));
        }
    }
    basis.certainty.iter_mut().for_each(|certainty| certainty.speeds = None);
}
