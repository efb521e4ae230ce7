//! From JSON to typed values, with the path of whatever does not fit.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use serde_path_to_error::Segment;

use super::{FORMAT, Fault, Problem};

/// Bytes of one job.
const MOST_BYTES: usize = 4_000_000;

/// A job whose parts are still to be read.
pub struct Job {
    pub setup: Map<String, Value>,
    pub kind: String,
    /// Without its `kind`.
    pub task: Value,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Envelope {
    #[serde(rename = "format")]
    _format: f64,
    setup: Option<Map<String, Value>>,
    task: Map<String, Value>,
}

pub fn job(text: &str) -> Result<Job, Fault> {
    let malformed = |why: String| Fault::new("", Problem::Malformed(why));
    if text.len() > MOST_BYTES {
        return Err(malformed(format!("a job holds at most {MOST_BYTES} bytes")));
    }
    let job: Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|error| malformed(error.to_string()))?;
    if !job.is_object() {
        return Err(malformed("a job is a JSON object".into()));
    }
    // Before the rest: a newer format's fields would be reported as misspelt.
    if job.get("format").is_some_and(|format| format.as_f64() != Some(FORMAT.into())) {
        return Err(Fault::new("format", Problem::OtherFormat));
    }
    let Envelope { setup, mut task, .. } = typed("", job)?;
    let mut setup = setup.unwrap_or_default();
    setup.retain(|key, part| key != "limits" || !part.is_null());
    let kind = task.remove("kind").ok_or(Fault::new("task.kind", Problem::Missing))?;
    Ok(Job { setup, kind: typed("task.kind", kind)?, task: task.into() })
}

/// Reads the value that stands at `path` in the job.
pub fn typed<T: DeserializeOwned>(path: &str, value: Value) -> Result<T, Fault> {
    serde_path_to_error::deserialize(value)
        .map_err(|error| locate(path, error.path(), error.inner().to_string()))
}

fn locate(root: &str, below: &serde_path_to_error::Path, message: String) -> Fault {
    let missing = message.strip_prefix("missing field `").map(|rest| rest.trim_end_matches('`'));
    let problem = match missing {
        Some(_) => Problem::Missing,
        None if message.starts_with("unknown field") => Problem::UnknownField,
        None => Problem::Malformed(message.clone()),
    };
    let mut fault = Fault::new(root.to_owned(), problem);
    let last = missing.map(|key| Segment::Map { key: key.into() });
    for segment in below.iter().chain(&last) {
        match (segment, fault.row) {
            (Segment::Seq { index }, None) => fault.row = Some(*index),
            (Segment::Map { key }, Some(_)) => fault.column = Some(key.clone().into()),
            (Segment::Map { key }, None) if fault.field.is_empty() => {
                fault.field = key.clone().into();
            }
            (Segment::Map { key }, None) => fault.field = format!("{}.{key}", fault.field).into(),
            _ => {}
        }
    }
    fault
}
