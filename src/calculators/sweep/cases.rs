//! The user's own setup, and beside it each combination of other powers, lives and tool qualities.

use super::{fields as form, words};
use crate::job::{Fault, Problem, Setup};
use crate::kit::form::{Field, Group, Reader};
use crate::shop::setup::{Basis, Shown};
use crate::solver::model::Quantity;
use crate::text::Locale;

static OTHERS: [&Field; 3] = [&form::OTHER_POWERS, &form::OTHER_LIVES, &form::OTHER_QUALITIES];
pub const COMPARE: Group = Group::folded(words::COMPARE, &OTHERS).note(words::COMPARE_NOTE);

/// One curve of a chart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    /// Motor power, life, and the factor on the speed law's constant.
    values: [f64; 3],
    /// Which of them differ between the cases.
    varied: [bool; 3],
}

/// The cases of one answer. The user's own comes first.
pub struct Cases {
    own: Setup,
    others: [Vec<f64>; 3],
}

impl Case {
    /// Empty when it is the only case.
    pub fn name(&self, locale: Locale) -> String {
        let [power, life, quality] = self.values;
        let parts = [
            locale.setting(power, Quantity::Power),
            locale.setting(life, Quantity::Time),
            format!("C\u{a0}×\u{a0}{}", locale.setting(quality, Quantity::Plain)),
        ];
        let shown =
            parts.into_iter().zip(self.varied).filter_map(|(part, varied)| varied.then_some(part));
        shown.collect::<Vec<_>>().join(" · ")
    }
}

impl Cases {
    /// Call it after the calculator's own fields are read: it gives nothing if any field is wrong.
    pub fn read(reader: &mut Reader) -> Option<(Basis, Self)> {
        let basis = Basis::of_turning(reader, Shown::default());
        let others = OTHERS.map(|field| reader.numbers(field));
        let own = reader.then(|| basis.checked())?;
        Some((basis, Self { own, others }))
    }

    /// The user's own setup.
    pub fn own(&self) -> &Setup {
        &self.own
    }

    fn setup_of(&self, [power_kw, life, quality]: [f64; 3]) -> Setup {
        let mut setup = Setup { life_min: Some(life), ..self.own.clone() };
        if let (Some(machine), Some(law)) = (&mut setup.machine, &mut setup.speed_law) {
            machine.power_kw = power_kw;
            law.k = Some(law.k.unwrap_or(1.0) * quality);
        }
        setup
    }

    /// Solves every case. The user's own must be solvable for a fault to be laid on the others.
    pub fn solve<T>(
        &self,
        solve: impl Fn(&Setup) -> Result<T, Fault>,
    ) -> Result<Vec<(Case, T)>, Fault> {
        let shop = self.own.shop()?;
        let mut lists = [shop.machine.power_kw, shop.life_min, 1.0].map(|own| vec![own]);
        for (list, others) in lists.iter_mut().zip(&self.others) {
            for other in others {
                if !list.contains(other) {
                    list.push(*other);
                }
            }
        }
        let varied = lists.each_ref().map(|list| list.len() > 1);
        let blame = |problem| {
            let field = OTHERS.iter().zip(varied).rfind(|(_, varied)| *varied);
            Fault::new(field.map_or("", |(field, _)| field.path()), problem)
        };
        if lists.iter().map(Vec::len).product::<usize>() > form::MOST_CURVES {
            return Err(blame(Problem::TooManyCurves(form::MOST_CURVES)));
        }

        let [powers, lives, qualities] = &lists;
        let mut solved = Vec::new();
        for &power in powers {
            for &life in lives {
                for &quality in qualities {
                    let answer = solve(&self.setup_of([power, life, quality]));
                    let own = solved.is_empty();
                    let answer = answer
                        .map_err(|fault| if own { fault } else { blame(Problem::OutOfReach) })?;
                    solved.push((Case { values: [power, life, quality], varied }, answer));
                }
            }
        }
        Ok(solved)
    }
}
