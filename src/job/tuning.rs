//! A setup's trial cuts, and its confidence in the life.

use super::read::Object;
use super::{Fault, Problem, Setup, spec};
use crate::solver::methods::scatter;
use crate::solver::methods::trials::{Trial, geometric_mean};
use crate::solver::model::Cut;

#[derive(Default)]
pub struct Tuning {
    trials: Vec<Trial>,
    scatter: Option<f64>,
    confidence_percent: Option<f64>,
}

/// A ratio of measured to predicted, if it is one that a true trial could give.
pub fn plausible(ratio: f64, (least, greatest): (f64, f64)) -> Result<f64, Problem> {
    if (least..=greatest).contains(&ratio) {
        Ok(ratio)
    } else {
        Err(Problem::TrialOutOfLine(ratio))
    }
}

impl Tuning {
    pub fn read(setup: &mut Object) -> Result<Self, Fault> {
        let trials = setup.optional_list(&spec::TRIALS, |row, item| {
            Object::read(spec::TRIALS.path, Some(row), item, trial)
        })?;
        Ok(Self {
            trials: trials.unwrap_or_default(),
            scatter: setup.optional(&spec::LIFE_SCATTER)?,
            confidence_percent: setup.optional(&spec::CONFIDENCE)?,
        })
    }

    /// `usual_scatter` stands in for a scatter that the job does not give.
    pub fn apply(self, setup: &mut Setup, usual_scatter: Option<f64>) -> Result<(), Fault> {
        let needed = |path| Fault::new(path, Problem::NeededBy(spec::TRIALS.path));
        let (mut powers, mut lives) = (Vec::new(), Vec::new());
        for (row, trial) in self.trials.iter().enumerate() {
            let at = |spec: spec::Spec| move |problem| spec.fault(problem).in_row(row);
            if trial.power_kw.or(trial.life_min).is_none() {
                return Err(at(spec::TRIAL_POWER)(Problem::NothingMeasured));
            }
            if trial.power_kw.is_some() {
                let law = setup.force_law.as_ref().ok_or_else(|| needed(spec::FORCE_LAW.0))?;
                let ratio = trial.power_ratio(law).map(|own| plausible(own, spec::FORCE_RATIOS));
                powers.extend(ratio.transpose().map_err(at(spec::TRIAL_POWER))?);
            }
            if trial.life_min.is_some() {
                let law = setup.speed_law.as_ref().ok_or_else(|| needed("setup.speed_law"))?;
                if law.needs_diameter() {
                    return Err(spec::BAND_Q.fault(Problem::NotA("0 for a trial of life")));
                }
                let ratio = trial.life_ratio(law).map(|own| plausible(own, spec::LIFE_RATIOS));
                lives.extend(ratio.transpose().map_err(at(spec::TRIAL_LIFE))?);
            }
        }
        setup.scale_laws(geometric_mean(powers), geometric_mean(lives));

        if let Some(percent) = self.confidence_percent {
            let missing = || spec::LIFE_SCATTER.fault(Problem::NeededBy(spec::CONFIDENCE.path));
            let scatter = self.scatter.or(usual_scatter).ok_or_else(missing)?;
            setup.life_min = setup.life_min.map(|life| life * scatter::factor(scatter, percent));
        }
        Ok(())
    }
}

fn trial(fields: &mut Object) -> Result<Trial, Fault> {
    Ok(Trial {
        cut: Cut {
            depth: fields.number(&spec::TRIAL_DEPTH)?,
            feed: fields.number(&spec::TRIAL_FEED)?,
            speed: fields.number(&spec::TRIAL_SPEED)?,
        },
        power_kw: fields.optional(&spec::TRIAL_POWER)?,
        life_min: fields.optional(&spec::TRIAL_LIFE)?,
    })
}
