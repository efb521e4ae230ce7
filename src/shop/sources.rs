//! The figures that an answer rests on, with their sources.

use super::setup::Basis;
use super::words;
use crate::catalog::{Fact, Standing};
use crate::kit::report::tabulate::Tabulator;
use crate::kit::report::{Report, Table, Tone};
use crate::text::Locale;

impl Basis {
    pub fn add_to(&self, report: &mut Report, locale: Locale) {
        let mut topics = Vec::new();
        for topic in self.unverified().map(|fact| locale.say(fact.topic)) {
            if !topics.contains(&topic) {
                topics.push(topic);
            }
        }
        let cautions = [
            self.steps_unknown.then(|| locale.say(words::STEPS_UNKNOWN).into()),
            self.doubtful_laws.then(|| format!("{}.", locale.say(words::UNVERIFIED_LAWS))),
            (!topics.is_empty()).then(|| locale.fill(words::RESTS_ON, &[&topics.join("; ")])),
        ];
        report.notes.extend(cautions.into_iter().flatten().map(|text| Tone::Caution.note(text)));
        if !self.facts.is_empty() {
            report.appendix = Some(table(&self.facts, locale));
        }
    }
}

fn table(facts: &[Fact], locale: Locale) -> Table {
    let mut out = Tabulator::new("sources", locale.say(words::SOURCES), locale);
    for fact in facts {
        let values = fact.values.iter().map(|&(symbol, value, quantity)| match symbol {
            "" => locale.setting(value, quantity),
            _ => format!("{symbol}\u{a0}{}", locale.setting(value, quantity)),
        });
        let (standing, is_doubtful) = match fact.source.standing {
            Standing::Unverified => (words::UNVERIFIED, fact.used),
            Standing::OneSource => (words::ONE_SOURCE, false),
            Standing::TwoSources => (words::TWO_SOURCES, false),
        };
        out.row(if is_doubtful { Tone::Caution } else { Tone::Plain });
        out.text(words::FIGURE, &format!("{}: {}", locale.say(fact.topic), locale.say(fact.name)));
        out.text(words::VALUE, &values.collect::<Vec<_>>().join("; "));
        out.say(words::STANDING, standing);
        out.say(words::SOURCE, fact.source.citation);
    }
    out.table
}
