//! What `examples/import.rs` prints: a file as the page would read it.

use serde_json::{Map, Value, json};

use super::choices::{CENTRE, COLUMN, END, FACE, KIND, LAYER, SIDE, SIZES, TARGET};
use super::{Choice, Content, Preview, words};
use crate::calculators::{Import, fit};
use crate::job::Written;
use crate::kit::form::Draft;
use crate::solver::methods::Progress;
use crate::store::job_file::SavedJob;
use crate::store::library_file::Library;
use crate::text::Locale;

/// The keys that take a number or a name.
const KEYS: &str = "units axis axis-at start view scale length diameter confirm sheet along across";

/// `flags` are the words that override what is assumed. An error is a refusal, or a question with
/// the flags that answer it.
pub fn describe(bytes: Vec<u8>, flags: &[String]) -> Result<String, String> {
    let locale = Locale::default();
    let has = |flag: &str| flags.iter().any(|own| own == flag);
    if has("--library") {
        return Library::read(&bytes).map(|own| own.write()).map_err(|why| why.message(locale));
    } else if has("--job") {
        return SavedJob::read(&bytes).map(|own| own.to_file()).map_err(|why| why.message(locale));
    }
    let modes = ["--fit", "--measurements"];
    let kind = if modes.into_iter().any(has) { Import::Measurements } else { Import::Contour };
    let choices = flags.iter().filter(|flag| !modes.contains(&flag.as_str()));
    let choices =
        choices.map(|flag| choice(flag).ok_or_else(|| locale.fill(words::NOT_UNDERSTOOD, &[flag])));
    let preview = super::preview(
        kind,
        bytes,
        &choices.collect::<Result<Vec<_>, _>>()?,
        locale,
        Progress::NONE,
    );
    let notes = Value::from_iter(preview.notes.iter().map(|note| note.text.as_str()));
    match &preview.content {
        None => Err(why_not(preview)),
        Some(Content::Contour { vertices, .. }) => Ok(format!(
            "{{\n  \"assumed\": {},\n  \"notes\": {notes},\n  \"points\": [\n{}\n  ]\n}}",
            preview.assumed,
            Vec::from_iter(vertices.iter().map(|vertex| format!("    {}", vertex.json())))
                .join(",\n")
        )),
        Some(Content::Measurements(table)) => {
            let mut draft = Draft::default();
            table.put_into(&mut draft.job);
            draft.job.0.retain(|key, _| !key.starts_with("fit_header"));
            let printed = if has("--fit") { law(&draft, notes)? } else { json!(draft.job) };
            Ok(format!("{printed:#}"))
        }
    }
}

fn choice(flag: &str) -> Option<Choice> {
    let flag = flag.strip_prefix("--")?;
    let (key, value) = match flag.rsplit_once('=') {
        Some(pair) => pair,
        None => match flag {
            "bore" => (FACE.key, flag),
            "scan" | "contour" => (KIND.key, flag),
            "radius" | "diameter" => (SIZES.key, flag),
            _ => (END.key, flag.strip_prefix("from-")?),
        },
    };
    let either = [FACE, TARGET, KIND, SIZES, END, CENTRE, SIDE];
    let is_known = either.iter().any(|own| own.key == key && own.values.contains(&value))
        || KEYS.split(' ').any(|own| own == key)
        || [LAYER, COLUMN].iter().any(|start| key.starts_with(start));
    is_known.then(|| (key.into(), value.into()))
}

fn why_not(preview: Preview) -> String {
    let Some(question) = preview.question else { return preview.refusal.unwrap_or_default() };
    let answers = question
        .options
        .iter()
        .map(|(value, name)| format!("  --{}={value}  {name}", question.key));
    let notes = preview.notes.into_iter().map(|note| note.text);
    Vec::from_iter(notes.chain([question.label.clone()]).chain(answers)).join("\n")
}

fn law(draft: &Draft, notes: Value) -> Result<Value, String> {
    let (c, exponents) = fit::law(draft, Locale::default())?;
    let (of_mode, others): (Map<_, _>, Map<_, _>) = exponents
        .into_iter()
        .map(|(name, exponent)| (name, exponent.into()))
        .partition(|(name, _)| ["depth", "feed", "speed"].contains(&name.as_str()));
    Ok(json!({ "c": c, "exponents": of_mode, "other_exponents": others, "notes": notes }))
}
