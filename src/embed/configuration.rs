//! The host's `configure` message, read and checked.

use serde_json::Value;

use super::tools;
use crate::calculators::{CALCULATORS, Calculator};
use crate::job::read::{self, Object};
use crate::job::{Fault, Problem};
use crate::kit::form::{Entry, Field};
use crate::store::job_file::SavedJob;
use crate::store::{Desk, Offer, Pick, settings};
use crate::text::Locale;

#[derive(Clone)]
pub struct Configuration {
    pub calculator: &'static Calculator,
    pub offer: Offer,
    /// Whether to show only the few inputs and figures that fit a product's page.
    pub compact: bool,
    /// The value of each of [`settings::FIELDS`], or nothing where the host gives none.
    settings: Vec<&'static str>,
    tool: Option<String>,
    inputs: Option<(&'static Calculator, SavedJob)>,
    /// Whether to apply the tool, and the inputs, even if they are those of the last message.
    again: [bool; 2],
}

impl Configuration {
    /// A message is taken whole or not at all.
    pub fn read(text: &str) -> Result<Self, Fault> {
        Object::read("", None, &read::json(text)?, |message| {
            // The element's word that what it was given is no JSON.
            if let Some(why) = message.get("unreadable") {
                return Err(Fault::new(
                    "tools",
                    Problem::Refused(why.as_str().unwrap_or_default().into()),
                ));
            }
            let inputs = message.get("inputs").map(inputs).transpose()?;
            let named = message.optional_choice("calculator", &embeddable())?;
            let calculator =
                named.or(inputs.as_ref().map(|(own, _)| *own)).unwrap_or(CALCULATORS[0]);
            let setting = |field: &&'static Field| {
                let names = Vec::from_iter(field.options().iter().map(|&(name, _)| (name, name)));
                Ok(message.optional_choice(field.key, &names)?.unwrap_or(""))
            };
            let settings = settings::FIELDS.iter().map(setting).collect::<Result<_, Fault>>()?;

            let kind = calculator.tool_kind();
            let tools = tools::read(message, calculator)?;
            let ids = Vec::from_iter(tools.iter().map(|(id, _)| (id.as_str(), id.as_str())));
            let tool = match message.has("tool") {
                true if ids.is_empty() => {
                    return Err(Fault::new("tools", Problem::NeededBy("tool")));
                }
                _ => message.optional_choice("tool", &ids)?.or(ids.first().map(|(id, _)| *id)),
            };
            let (tool, locked) = (tool.map(str::to_owned), message.flag("locked")?);
            if locked && tool.is_none() {
                return Err(Fault::new("tools", Problem::NeededBy("locked")));
            }
            let offer = Offer { kind, tools, locked: tool.clone().filter(|_| locked) };
            Ok(Self {
                calculator,
                offer,
                compact: message.flag("compact")?,
                settings,
                tool,
                inputs,
                again: [message.flag("reselect")?, message.flag("reopen")?],
            })
        })
    }

    /// Makes the changes since `before`. The rest stays as the visitor has set it.
    pub fn apply(&self, before: Option<&Self>, desk: &mut Desk) {
        for (index, field) in settings::FIELDS.iter().enumerate() {
            let value = self.settings[index];
            if before.map_or("", |before| before.settings[index]) != value {
                desk.set(field, Entry::word(value));
            }
        }
        let new_inputs = self.inputs.as_ref().filter(|&own| {
            self.again[1] || before.and_then(|before| before.inputs.as_ref()) != Some(own)
        });
        if let Some((calculator, saved)) = new_inputs {
            calculator.open(saved.clone(), desk);
        }
        let was_offered = desk.picked(self.offer.kind);
        desk.offer(&self.offer);
        let is_new = self.again[0]
            || new_inputs.is_some()
            || desk.picked(self.offer.kind) != was_offered
            || before.is_none_or(|before| before.tool != self.tool);
        let Some(tool) = self.tool.clone().filter(|_| is_new) else { return };
        desk.pick(self.offer.kind, &Pick::Saved(tool));
        desk.suit_work_to_tool();
        if new_inputs.is_none() {
            desk.suit_cut_to_tool();
        }
        if before.is_none() && self.inputs.is_none() {
            desk.aim_at_suppliers_life();
        }
    }
}

/// A job file, which here may leave out its machine and tool.
fn inputs(file: &Value) -> Result<(&'static Calculator, SavedJob), Fault> {
    let refused = |why: String| Fault::new("inputs", Problem::Refused(why));
    let saved = SavedJob::of_json(file).map_err(|why| refused(why.message(Locale::default())))?;
    let ids = || Vec::from_iter(embeddable().iter().map(|own| own.0)).join(", ");
    let calculator =
        embeddable().into_iter().find(|own| own.0 == saved.calculator).map(|own| own.1);
    Ok((
        calculator.ok_or_else(|| Fault::new("inputs.calculator", Problem::NotOneOf(ids())))?,
        saved,
    ))
}

/// With their ids.
fn embeddable() -> Vec<(&'static str, &'static Calculator)> {
    CALCULATORS.into_iter().filter(|own| !own.in_worker).map(|own| (own.id, own)).collect()
}
