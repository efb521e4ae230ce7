//! The user's own setup, and beside it each combination of other powers, lives and tool qualities.

use serde_json::Value;

use crate::form::{Field, Group, Reader, task};
use crate::job::{Fault, Problem, Setup};
use crate::solver::model::Quantity;
use crate::text::{Locale, fields};

static OTHERS: [&Field; 3] = [&task::OTHER_POWERS, &task::OTHER_LIVES, &task::OTHER_QUALITIES];
pub const COMPARE: Group = Group::folded(fields::COMPARE, &OTHERS).note(fields::COMPARE_NOTE);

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
    setup: Value,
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
    pub fn read(reader: &mut Reader) -> Self {
        Self { setup: reader.setup(), others: OTHERS.map(|field| reader.numbers(field)) }
    }

    /// The user's own setup.
    pub fn own(&self) -> Result<Setup, Fault> {
        Setup::read(&self.setup)
    }

    /// Solves every case. The user's own must be solvable for a fault to be laid on the others.
    pub fn solve<T>(
        &self,
        solve: impl Fn(&Setup) -> Result<T, Fault>,
    ) -> Result<Vec<(Case, T)>, Fault> {
        let own = self.own()?;
        let shop = own.shop()?;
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
        if lists.iter().map(Vec::len).product::<usize>() > task::MOST_CURVES {
            return Err(blame(Problem::TooManyCurves(task::MOST_CURVES)));
        }

        let [powers, lives, qualities] = &lists;
        let mut solved = Vec::new();
        for &power in powers {
            for &life in lives {
                for &quality in qualities {
                    let mut setup = self.setup.clone();
                    setup["machine"]["power_kw"] = power.into();
                    setup["life_min"] = life.into();
                    setup["speed_law"]["k"] = (shop.speed_law.k.unwrap_or(1.0) * quality).into();
                    let answer = Setup::read(&setup).and_then(|setup| solve(&setup));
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
