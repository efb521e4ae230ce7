//! What the host is told of each answer.

use serde_json::Value;

use crate::calculators::{Answer, Calculator};
use crate::kit::form::Complaint;
use crate::kit::report::Report;
use crate::store::Pick;
use crate::text::Locale;

fn object(fields: &[(&str, &str)]) -> Value {
    let mut object = Value::Null;
    fields.iter().for_each(|&(key, text)| object[key] = text.into());
    object
}

/// JSON text. While an input is wrong it holds no figure, not even the last good ones.
pub fn answer_event(
    calculator: &Calculator,
    tool: Pick,
    outcome: Result<(&Answer, &Report), &Complaint>,
    locale: Locale,
) -> String {
    let mut event = object(&[("calculator", calculator.id)]);
    event["tool"] = if let Pick::Saved(id) = tool { id.into() } else { Value::Null };
    (event["job"], event["summary"]) = (Value::Null, Value::Null);
    let answer = match outcome {
        Ok((solved, report)) => {
            event["job"] = solved.job();
            event["summary"] = summary(report);
            crate::solve(&event["job"].to_string())
        }
        Err(complaint) => {
            let message = format!("{}: {}", complaint.place(locale), complaint.message(locale));
            crate::job::error_json(&complaint.fault, &message)
        }
    };
    // The answer is JSON text already.
    format!("{{\"answer\":{answer},{}", &event.to_string()[1..])
}

fn summary(report: &Report) -> Value {
    let mut summary = object(&[("headline", &report.headline)]);
    let figures = report.figures.iter();
    summary["figures"] = figures
        .map(|own| object(&[("name", own.name), ("value", &own.value), ("unit", own.unit)]))
        .collect();
    summary["notes"] = report
        .notes
        .iter()
        .map(|own| object(&[("tone", own.tone.name()), ("text", &own.text)]))
        .collect();
    summary
}
