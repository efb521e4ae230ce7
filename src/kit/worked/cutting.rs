//! The steps that every mode shares: its speed, life and loads by the laws.

use super::Formula::{Number, Pi};
use super::{Formula, Solution};
use crate::job::Setup;
use crate::kit::worked::words::*;
use crate::solver::model::{ForceLaw, Limit, Mode, Piece, SpeedLaw, tidy};
use crate::text::terms::limit_names;

pub struct Cutting<'a> {
    setup: &'a Setup,
    law: &'a SpeedLaw,
    mode: Mode,
    /// Of the mode's band, swapped if the law says so: `C`, `x`, `y` and `q`.
    band: [f64; 4],
}

impl<'a> Cutting<'a> {
    pub fn new(setup: &'a Setup, mode: Mode) -> Option<Self> {
        let law = setup.speed_law.as_ref()?;
        let pieces = law.pieces(None);
        let piece = Piece::at(&pieces, mode.depth_mm, mode.feed_mm_rev);
        let band = &law.bands[piece.band];
        let [x, y] = if piece.is_swapped() { [band.y, band.x] } else { [band.x, band.y] };
        Some(Self { setup, law, mode, band: [band.c, x, y, band.q.unwrap_or(0.0)] })
    }

    pub fn t(&self) -> Formula {
        DEPTH.is(self.mode.depth_mm)
    }

    pub fn s(&self) -> Formula {
        FEED.is(self.mode.feed_mm_rev)
    }

    fn v(&self) -> Formula {
        SPEED.is(self.mode.speed_m_min)
    }

    pub fn n(&self) -> Formula {
        RPM.is(self.mode.rpm.unwrap_or(f64::NAN))
    }

    pub fn life(&self) -> Formula {
        LIFE.is(self.mode.life_min)
    }

    pub fn d(&self) -> Formula {
        DIAMETER.is(tidy(
            1000.0 * self.mode.speed_m_min
                / (std::f64::consts::PI * self.mode.rpm.unwrap_or(f64::NAN)),
        ))
    }

    /// `m`, `x` and `y`.
    pub fn exponents(&self) -> [Formula; 3] {
        [M.is(self.law.m), X.is(self.band[1]), Y.is(self.band[2])]
    }

    fn constant(&self) -> Formula {
        let [c, _, _, q] = self.band;
        let factors = [
            self.law.k.filter(|&k| k != 1.0).map(|k| K.is(k)),
            (q != 0.0).then(|| self.d().pow(&Q.is(q))),
        ];
        factors.into_iter().flatten().fold(C.is(c), |product, factor| product * factor)
    }

    fn chip(&self) -> Formula {
        let [_, x, y] = self.exponents();
        self.t().pow(&x) * self.s().pow(&y)
    }

    fn force_law(&self) -> Option<[Formula; 5]> {
        let ForceLaw { c, x, y, n, power_divisor } = *self.setup.force_law.as_ref()?;
        Some([
            CP.is(c),
            XP.is(x),
            YP.is(y),
            NP.is(n),
            Number(power_divisor.unwrap_or(ForceLaw::TRUE_DIVISOR)),
        ])
    }

    pub fn force(&self) -> Option<Formula> {
        let [c, x, y, n, _] = self.force_law()?;
        Some(c * self.t().pow(&x) * self.s().pow(&y) * self.v().pow(&n))
    }

    pub fn power(&self, out: &mut Solution, force: Formula) -> Option<Formula> {
        let [.., divisor] = self.force_law()?;
        let force = out.step(FORCE.is(self.mode.force_n), force);
        Some(out.step(POWER.is(self.mode.power_kw), force * self.v() / divisor))
    }

    pub fn speed_from_rpm(&self, out: &mut Solution) {
        out.step(self.v(), Pi * self.d() * self.n() / Number(1000.0));
    }

    pub fn life_from_speed(&self, out: &mut Solution) {
        let [m, ..] = self.exponents();
        out.step(self.life(), (self.constant() / (self.v() * self.chip())).pow(&(Number(1.0) / m)));
    }

    pub fn binding(&self, out: &mut Solution) {
        for (text, limits) in [(SITS_ON, self.mode.binding), (BREAKS, self.mode.broken)] {
            if !limits.is_empty() {
                out.say(text, &[&limit_names(limits, out.locale)]);
            }
        }
    }

    /// The depth, or else the feed, at which both the power and the life are used up.
    fn full_load(&self, out: &mut Solution, power: Formula, finds_depth: bool) -> Option<()> {
        let ([c, xp, yp, n, divisor], [m, x, y]) = (self.force_law()?, self.exponents());
        let (mut found, mut given) = ((self.s(), y, yp), (self.t(), x, xp));
        if finds_depth {
            std::mem::swap(&mut found, &mut given);
        }
        let rise = Number(1.0) + n;
        let b = self.constant() / (self.life().pow(&m) * given.0.pow(&given.1));
        let b = out.step(HELPER.is(b.worked_out(15)), b);
        let base = divisor * power / (c * given.0.pow(&given.2) * b.pow(&rise));
        out.step(found.0, base.pow(&(Number(1.0) / (found.2 - found.1 * rise))));
        Some(())
    }

    /// The mode from whatever sets it, then its loads. With `life_given`, the life is known though it is no limit.
    pub fn all(&self, out: &mut Solution, finds_depth: bool, life_given: bool) -> Option<()> {
        let (machine, binds) =
            (self.setup.machine.as_ref()?, |limit| self.mode.binding.contains(limit));
        let ([c, xp, yp, n, divisor], [m, ..]) = (self.force_law()?, self.exponents());
        let geared = machine.rpm_steps.is_some() && self.mode.rpm.is_some();
        let by_life = life_given || binds(Limit::Life);
        let by_rpm = !by_life && (geared || binds(Limit::RpmMax) || binds(Limit::RpmMin));
        self.binding(out);
        let power = binds(Limit::Power).then(|| {
            let product =
                MOTOR.is(machine.power_kw) * EFFICIENCY.is(machine.efficiency.unwrap_or(1.0));
            out.step(AVAILABLE.is(machine.available_kw()), product)
        });
        let marks = self.setup.limits.nose_radius_mm.zip(self.setup.limits.max_rz_um);
        if let Some((radius, rz)) =
            marks.filter(|_| binds(Limit::Roughness) && self.setup.roughness_law.is_none())
        {
            out.step(
                self.s(),
                (Number(8.0) * NOSE.is(radius) * RZ.is(rz) / Number(1000.0)).pow(&Number(0.5)),
            );
        }
        let feed_is_set = [Limit::InsertFeed, Limit::FeedMax, Limit::Roughness, Limit::RoughnessRa]
            .into_iter()
            .any(binds);
        if by_life {
            if let Some(power) = power.filter(|_| finds_depth || !feed_is_set) {
                self.full_load(out, power, finds_depth);
            }
            out.step(self.v(), self.constant() / (self.life().pow(&m) * self.chip()));
        } else if by_rpm {
            self.speed_from_rpm(out);
        } else if let Some(power) = power {
            let base = divisor * power / (c * self.t().pow(&xp) * self.s().pow(&yp));
            out.step(self.v(), base.pow(&(Number(1.0) / (Number(1.0) + n))));
        }
        if self.mode.rpm.is_some() && !by_rpm {
            out.step(self.n(), Number(1000.0) * self.v() / (Pi * self.d()));
        }
        if !by_life {
            self.life_from_speed(out);
        }
        self.power(out, self.force()?);
        out.step(REMOVAL.is(self.mode.removal_cm3_min), self.t() * self.s() * self.v());
        Some(())
    }
}
