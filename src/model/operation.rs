//! A machine and a tool at work on one diameter: the one place where each limit is defined.

use std::f64::consts::PI;

use super::limit::Bound;
use super::{Cut, ForceLaw, Limit, LimitSet, Limits, Machine, Mode, Monomial, Piece, SpeedLaw};

/// What every turning method starts from. The job has checked its values.
#[derive(Clone, Copy, Debug)]
pub struct Shop<'a> {
    pub machine: &'a Machine,
    pub speed_law: &'a SpeedLaw,
    pub force_law: &'a ForceLaw,
    pub limits: &'a Limits,
    pub life_min: f64,
}

/// A [`Shop`] as monomials and inequalities.
#[derive(Clone, Debug)]
pub struct Operation {
    pub force: Monomial,
    pub power: Monomial,
    pub available_kw: f64,
    pub life_min: f64,
    /// Limits that are set but need the diameter, when none is given.
    pub unchecked: LimitSet,
    rpm: Option<Monomial>,
    pieces: Vec<Piece>,
    /// All but life, which differs from piece to piece.
    bounds: Vec<Bound>,
}

impl Operation {
    pub fn new(shop: Shop, diameter: Option<f64>) -> Self {
        let Shop { machine, speed_law, force_law, limits, life_min } = shop;
        let (force, power) = (force_law.force(), force_law.power());
        let (depth, feed, speed) = (Monomial::DEPTH, Monomial::FEED, Monomial::SPEED);
        let rpm = diameter.map(|diameter| speed * (1000.0 / (PI * diameter)));
        // Torque comes from power, not force, so that it is in true newtons whatever the divisor.
        let torque = rpm.map(|rpm| power / rpm * (30_000.0 / PI));
        let roughness = limits.nose_radius_mm.map(|radius| feed.pow(2.0) * (125.0 / radius));

        let definitions = [
            (Limit::Power, Some(power), Some(machine.available_kw())),
            (Limit::Torque, torque, machine.max_torque_nm),
            (Limit::Force, Some(force), limits.max_force_n),
            (Limit::RpmMin, rpm, machine.spindle().least()),
            (Limit::RpmMax, rpm, machine.spindle().greatest()),
            (Limit::FeedMin, Some(feed), machine.feed_drive().least()),
            (Limit::FeedMax, Some(feed), machine.feed_drive().greatest()),
            (Limit::FeedRate, rpm.map(|rpm| rpm * feed), machine.max_feed_rate_mm_min),
            (Limit::InsertFeed, Some(feed), limits.max_feed_mm_rev),
            (Limit::InsertDepth, Some(depth), limits.max_depth_mm),
            (Limit::SpeedMin, Some(speed), limits.min_speed_m_min),
            (Limit::SpeedMax, Some(speed), limits.max_speed_m_min),
            (Limit::Roughness, roughness, limits.max_rz_um),
            (Limit::LawFeed, Some(feed), speed_law.top_feed()),
            (Limit::Radius, Some(depth), diameter.map(|diameter| diameter / 2.0)),
        ];
        let mut bounds = Vec::with_capacity(definitions.len());
        let mut unchecked = LimitSet::default();
        for definition in definitions {
            match definition {
                (limit, Some(quantity), Some(value)) => {
                    bounds.push(Bound::new(limit, quantity, value));
                }
                (limit, None, Some(_)) => unchecked.insert(limit),
                (_, _, None) => {}
            }
        }
        let (available_kw, pieces) = (machine.available_kw(), speed_law.pieces(diameter));
        Self { force, power, available_kw, life_min, unchecked, rpm, pieces, bounds }
    }

    /// The pieces of the speed law, in order of rising feed. There is at least one.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// The piece of the speed law that holds at this depth and feed.
    pub fn piece(&self, depth: f64, feed: f64) -> &Piece {
        let last = self.pieces.len() - 1;
        let found = self.pieces.iter().position(|piece| feed <= piece.feeds_at(depth).1);
        &self.pieces[found.unwrap_or(last)]
    }

    /// Every inequality that holds within `piece`.
    fn bounds(&self, piece: &Piece) -> impl Iterator<Item = Bound> {
        self.bounds.iter().copied().chain([Bound::new(Limit::Life, piece.life, self.life_min)])
    }

    /// The loads of a cut, and the limits that it sits on and breaks.
    pub fn mode(&self, cut: Cut) -> Mode {
        let (ln, piece) = (cut.ln(), self.piece(cut.depth, cut.feed));
        let (mut binding, mut broken) = (LimitSet::default(), LimitSet::default());
        for bound in self.bounds(piece) {
            let excess = bound.load.ln_at(ln);
            if excess > Bound::TOLERANCE {
                broken.insert(bound.limit);
            } else if excess >= -Bound::TOLERANCE {
                binding.insert(bound.limit);
            }
        }
        Mode {
            depth_mm: cut.depth,
            feed_mm_rev: cut.feed,
            speed_m_min: cut.speed,
            life_min: piece.life.at(ln),
            removal_cm3_min: cut.depth * cut.feed * cut.speed,
            force_n: self.force.at(ln),
            power_kw: self.power.at(ln),
            rpm: self.rpm.map(|rpm| rpm.at(ln)),
            binding,
            broken,
        }
    }
}
