//! What the host is told of each answer.

use serde_json::{Value, json};

use crate::calculators::{Answered, Calculator, Objection};
use crate::kit::report::{Report, Tone};
use crate::store::Pick;

/// JSON text. While an input is wrong it holds no figure, not even the last good ones.
pub fn answer_event(
    calculator: &Calculator,
    tool: Pick,
    outcome: Result<&Answered, &Objection>,
) -> String {
    let id = json!(calculator.id);
    let tool = if let Pick::Saved(id) = tool { json!(id) } else { Value::Null };
    let (job, answer, summary) = match outcome {
        Ok(Answered { report, for_host: Some([job, answer]) }) => {
            (job.as_str(), answer.as_str(), summary(report))
        }
        Ok(Answered { report, for_host: None }) => ("null", "null", summary(report)),
        Err(objection) => ("null", objection.json.as_str(), Value::Null),
    };
    // The job and the answer are JSON text already.
    format!(
        r#"{{"calculator":{id},"tool":{tool},"job":{job},"answer":{answer},"summary":{summary}}}"#
    )
}

fn summary(report: &Report) -> Value {
    let trust = report.trust.as_ref().map(|line| Tone::Plain.note(line));
    let notes = report.notes.iter().chain(&trust);
    json!({
        "headline": report.headline,
        "figures": Vec::from_iter(report.figures()),
        "notes": Vec::from_iter(notes.map(|note| json!({ "tone": note.tone.name(), "text": note.text }))),
    })
}
