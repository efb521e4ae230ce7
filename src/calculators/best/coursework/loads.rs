//! Force or torque, power, and the checks against the machine.

use super::symbols::*;
use super::{Law, Sheet, n, present, times_powers, v, words};
use crate::job::OneCut;
use crate::kit::worked::Formula::{Number, Pi};
use crate::kit::worked::words::Symbol;
use crate::kit::worked::{Formula, Solution};
use crate::solver::model::{Deflection, ForceLaw, Limit, Mode, NEWTONS_PER_KGF, to_digits};
use crate::text::Text;

/// The loads of a mode, as symbols with their values.
struct Loads {
    /// A hole tool has a torque and a thrust, and any other a force.
    force: Option<Formula>,
    torque: Option<Formula>,
    thrust: Option<Formula>,
    power: Formula,
}

enum Laws {
    /// The terms of the force's law, and its factor.
    OfEdge(Vec<Formula>, Option<Formula>),
    /// Torque and thrust, which speed does not change.
    OfHole([Formula; 2]),
}

/// `terms` are the constant and an exponent for each base.
fn in_newtons(terms: &[Formula], [a, b, c]: [Formula; 3], k: Option<Formula>) -> Formula {
    let constant = Number(NEWTONS_PER_KGF) * terms[0].clone();
    let product = times_powers(constant, [(a, &terms[1]), (b, &terms[2]), (c, &terms[3])]);
    k.into_iter().fold(product, |product, k| product * k)
}

impl Sheet<'_> {
    pub(super) fn loads(&self, out: &mut Solution) -> Option<()> {
        let (machine, last) = (self.basis.setup.machine.as_ref()?, &self.found.mode);
        let first = self.found.overloaded.as_ref().unwrap_or(last);
        out.heading(words::HEADINGS[4], &[]);
        let is_of_kienzle = self
            .basis
            .facts
            .iter()
            .any(|own| own.used && own.values.first().is_some_and(|value| value.0 == "kc1.1"));
        if is_of_kienzle && (self.best.stated.is_torque_derived || self.terms(Law::Force).is_some())
        {
            out.say(words::BY_KIENZLE, &[]);
        }
        let laws = self.load_laws(out)?;
        let mut loads = self.loads_at(&laws, first, out);
        let motor = MOTOR.is(machine.power_kw) * EFFICIENCY.is(machine.efficiency.unwrap_or(1.0));
        let available = out.step(AVAILABLE.is(machine.available_kw()), motor);
        out.check(&loads.power, &available);
        if self.found.overloaded.is_some() {
            let share = available.clone() / loads.power;
            let by_speed =
                self.basis.setup.force_law.as_ref().map(|law| law.n).filter(|n| *n != 0.0);
            let root = by_speed.map(|n| Number(1.0) / (Number(1.0) + OF_FORCE[3].is(n)));
            out.find(POWER_RPM, n(first) * root.map_or(share.clone(), |root| share.pow(&root)));
            self.set_rpm(last, out);
            loads = self.loads_at(&laws, last, out);
            out.check(&loads.power, &available);
        }
        self.other_checks(loads, out);
        Some(())
    }

    /// States the terms of a law.
    fn stated(
        &self,
        law: Law,
        text: Text,
        symbols: [Symbol; 4],
        out: &mut Solution,
    ) -> Option<Vec<Formula>> {
        let terms = Vec::from_iter(
            symbols.into_iter().zip(self.terms(law)?).map(|(symbol, value)| symbol.is(value)),
        );
        out.state(out.locale.say(text), &present(&terms));
        Some(terms)
    }

    fn load_laws(&self, out: &mut Solution) -> Option<Laws> {
        let [q, x, y, n] = OF_FORCE;
        let OneCut::Hole(cut) = self.best.task else {
            let terms = self.stated(Law::Force, words::FORCE_TERMS, [CP, x, y, n], out)?;
            return Some(Laws::OfEdge(terms, self.factors(Law::Force, None, out)));
        };
        let (mode, setup) = (&self.found.mode, &self.basis.setup);
        let mut work_out = |law, text, symbols, result: Formula| {
            let terms = self.stated(law, text, symbols, out)?;
            let formula =
                in_newtons(&terms, [self.d(), self.t(), self.s()], self.factors(law, None, out));
            Some(out.step(result, formula))
        };
        Some(Laws::OfHole([
            work_out(Law::Torque, words::TORQUE_TERMS, OF_TORQUE, TORQUE.is(cut.torque_nm(mode)))?,
            work_out(
                Law::Thrust,
                words::FORCE_TERMS,
                [CP, q, x, y],
                THRUST.is(cut.thrust_n(setup, mode)?),
            )?,
        ]))
    }

    fn loads_at(&self, laws: &Laws, mode: &Mode, out: &mut Solution) -> Loads {
        match laws {
            Laws::OfEdge(terms, k) => {
                let force = out.step(
                    FORCE.is(mode.force_n),
                    in_newtons(terms, [self.t(), self.s(), v(mode)], k.clone()),
                );
                let divisor = self.basis.setup.force_law.as_ref().and_then(|law| law.power_divisor);
                let power =
                    force.clone() * v(mode) / Number(divisor.unwrap_or(ForceLaw::TRUE_DIVISOR));
                Loads {
                    force: Some(force),
                    torque: None,
                    thrust: None,
                    power: out.step(POWER.is(mode.power_kw), power),
                }
            }
            Laws::OfHole([torque, thrust]) => {
                let power = out.step(
                    POWER.is(mode.power_kw),
                    Pi * torque.clone() * n(mode) / Number(30_000.0),
                );
                Loads {
                    force: None,
                    torque: Some(torque.clone()),
                    thrust: Some(thrust.clone()),
                    power,
                }
            }
        }
    }

    /// A lesser force, with its corrected constant written out.
    fn component(&self, law: &ForceLaw) -> Formula {
        let [c, x, y, n] = [law.c, law.x, law.y, law.n].map(|term| Number(to_digits(term, 5)));
        times_powers(c, [(self.t(), &x), (self.s(), &y), (v(&self.found.mode), &n)])
    }

    fn other_checks(&self, loads: Loads, out: &mut Solution) {
        let (setup, mode) = (&self.basis.setup, &self.found.mode);
        for bound in self.best.pass.op.bounds_at(mode.cut()) {
            let most = bound.allowed().at(mode.cut().ln());
            let pair = match bound.limit {
                Limit::PowerCurve => Some((loads.power.clone(), ON_CURVE.is(most))),
                Limit::Torque => {
                    let found = || {
                        out.find(TORQUE, Number(30_000.0) * loads.power.clone() / (Pi * n(mode)))
                    };
                    Some((loads.torque.clone().unwrap_or_else(found), MOST_TORQUE.is(most)))
                }
                Limit::Force | Limit::MachineForce => {
                    loads.force.clone().map(|force| (force, MOST_FORCE.is(most)))
                }
                Limit::FeedForce => {
                    let found = || {
                        Some(out.find(FEED_FORCE, self.component(setup.feed_force_law.as_ref()?)))
                    };
                    let most = setup.machine.as_ref().and_then(|own| own.max_feed_force_n);
                    loads.thrust.clone().or_else(found).zip(most.map(|own| MOST_THRUST.is(own)))
                }
                Limit::Deflection => setup.deflection.and_then(|beam| self.bending(beam, out)),
                _ => None,
            };
            pair.into_iter().for_each(|(value, most)| out.check(&value, &most));
        }
    }

    /// The error of diameter in the last pass, and its tolerance.
    fn bending(&self, beam: Deflection, out: &mut Solution) -> Option<(Formula, Formula)> {
        let force = out.find(RADIAL, self.component(self.basis.setup.radial_force_law.as_ref()?));
        let turned = 2.0 * self.found.mode.depth_mm * (self.best.pass.count - 1) as f64;
        let section =
            beam.diameter_mm.or((turned > 0.0).then(|| self.best.task.diameter() - turned));
        let section = section.map_or(self.d(), |own| SECTION.is(own));
        let modulus = MODULUS.is(1000.0 * beam.modulus_gpa.unwrap_or(Deflection::STEEL_GPA));
        let over = Number(128.0) * force * SPAN.is(beam.length_mm).pow(&Number(3.0));
        let under = SUPPORT.is(beam.support.stiffness()) * modulus * Pi * section.pow(&Number(4.0));
        Some((out.find(ERROR, over / under), TOLERANCE.is(beam.tolerance_mm)))
    }
}
