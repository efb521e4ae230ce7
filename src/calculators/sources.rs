//! Adds to any report the figures that it rests on, with their sources.

use serde_json::Value;

use super::{File, Slow, Solved};
use crate::catalog::{Fact, Standing};
use crate::form::Basis;
use crate::job::{FORMAT, Setup};
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Report, Table, Tone};
use crate::kit::worked::{Solution, words as worked};
use crate::solver::model::Units;
use crate::text::{Locale, catalog as text};

pub struct WithSources {
    pub answer: Box<dyn Solved>,
    pub basis: Basis,
}

impl Solved for WithSources {
    fn program(&self, notes: Vec<String>, locale: Locale) -> Result<File, String> {
        self.answer.program(notes, locale)
    }

    fn solution(&self, locale: Locale) -> Solution {
        let mut solution = Solution::new(locale);
        if locale.units != Units::Metric && !self.basis.setup.is_null() {
            solution.say(worked::METRIC, &[]);
        }
        self.answer.work(&Setup::read(&self.basis.setup).unwrap_or_default(), &mut solution);
        solution
    }

    fn job(&self) -> Value {
        let mut job = Value::Null;
        job["format"] = FORMAT.into();
        job["task"] = self.basis.task.as_ref().map(|task| task.json()).unwrap_or_default();
        if let Value::Object(setup) = &self.basis.setup {
            let mut setup = setup.clone();
            if self.basis.any_life {
                setup.remove("life_min");
            }
            job["setup"] = setup.into();
        }
        job
    }

    fn slow(&self, locale: Locale) -> Option<Slow> {
        self.answer.slow(locale)
    }

    fn report(&self, locale: Locale) -> Report {
        let (mut report, basis) = (self.answer.report(locale), &self.basis);
        let mut topics = Vec::new();
        for topic in basis.unverified().map(|fact| locale.say(fact.topic)) {
            if !topics.contains(&topic) {
                topics.push(topic);
            }
        }
        let cautions = [
            basis.steps_unknown.then(|| locale.say(text::STEPS_UNKNOWN).into()),
            basis.doubtful_laws.then(|| format!("{}.", locale.say(text::UNVERIFIED_LAWS))),
            (!topics.is_empty()).then(|| locale.fill(text::RESTS_ON, &[&topics.join("; ")])),
        ];
        report.notes.extend(cautions.into_iter().flatten().map(|text| Tone::Caution.note(text)));
        let sources = (!basis.facts.is_empty()).then(|| table(&basis.facts, locale));
        Report { appendix: sources.or(report.appendix), ..report }
    }
}

fn table(facts: &[Fact], locale: Locale) -> Table {
    let mut out = Tabulator::new("sources", locale.say(text::SOURCES), locale);
    for fact in facts {
        let values = fact.values.iter().map(|&(symbol, value, quantity)| match symbol {
            "" => locale.setting(value, quantity),
            _ => format!("{symbol}\u{a0}{}", locale.setting(value, quantity)),
        });
        let (standing, is_doubtful) = match fact.source.standing {
            Standing::Unverified => (text::UNVERIFIED, fact.used),
            Standing::OneSource => (text::ONE_SOURCE, false),
            Standing::TwoSources => (text::TWO_SOURCES, false),
        };
        out.row(if is_doubtful { Tone::Caution } else { Tone::Plain });
        out.text(text::FIGURE, &format!("{}: {}", locale.say(fact.topic), locale.say(fact.name)));
        out.text(text::VALUE, &values.collect::<Vec<_>>().join("; "));
        out.say(text::STANDING, standing);
        out.say(text::SOURCE, fact.source.citation);
    }
    out.table
}
