//! A job's answer as JSON text.

use serde_json::json;

use super::{Answer, Fault, Problem, problems};

pub fn answer_json(job: &str) -> String {
    written(super::solve(job))
}

/// Nothing if finding it might take more than a few milliseconds.
pub fn answer_json_if_quick(job: &str) -> Option<String> {
    super::solve_if_quick(job).map(written)
}

fn written(answer: Result<Answer, Fault>) -> String {
    let text = answer.and_then(|answer| {
        serde_json::to_string(&answer)
            .map_err(|error| Fault::new("", Problem::Malformed(error.to_string())))
    });
    text.unwrap_or_else(|fault| error_json(&fault, &problems::for_program(&fault)))
}

/// The answer to a job that has none.
pub fn error_json(fault: &Fault, message: &str) -> String {
    let mut error = json!({ "code": fault.code(), "message": message });
    if !fault.field.is_empty() {
        error["field"] = json!(fault.field);
    }
    json!({ "error": error }).to_string()
}
