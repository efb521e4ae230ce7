//! The place of each sheet, and the text that it is stored as.

use std::collections::BTreeMap;

use super::{jobs, sheets};
use crate::kit::form::{Equipment, Home, Sheet};

const FORMAT: u32 = 1;
/// Of every key in a browser's storage that holds a sheet.
pub const PREFIX: &str = "cutmode.";

/// Each sheet is stored on its own, so that damage or a clash stays small.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slot {
    Settings,
    Job,
    /// The job's own machine or tool, used while none from the library is.
    Loose(Equipment),
    /// An entry of the library, with its id.
    Saved(Equipment, String),
    /// A named job, with its id.
    Kept(String),
}

pub type Sheets = BTreeMap<Slot, Sheet>;

impl Slot {
    /// Without the [`PREFIX`].
    pub fn key(&self) -> String {
        match self {
            Self::Settings => "settings".into(),
            Self::Job => "job".into(),
            Self::Kept(id) => format!("kept.{id}"),
            Self::Loose(equipment) => format!("job.{}", equipment.noun()),
            Self::Saved(equipment, id) => format!("{}.{id}", equipment.noun()),
        }
    }

    pub fn of_key(key: &str) -> Option<Self> {
        let id = key.rsplit('.').next().filter(|id| !id.is_empty())?;
        let equipment =
            Equipment::ALL.map(|kind| [Self::Loose(kind), Self::Saved(kind, id.into())]);
        let others = [Self::Settings, Self::Job, Self::Kept(id.into())];
        others.into_iter().chain(equipment.into_iter().flatten()).find(|slot| slot.key() == key)
    }

    /// The first field of the sheet that this version does not know.
    pub fn misfit<'a>(&self, sheet: &'a Sheet) -> Option<&'a str> {
        let home = match self {
            Self::Settings => Home::Settings,
            Self::Job => Home::Job,
            Self::Loose(equipment) | Self::Saved(equipment, _) => Home::Of(*equipment),
            Self::Kept(_) => return jobs::misfit(sheet),
        };
        sheets::misfit(home, sheet)
    }

    pub fn is_of_the_job(&self) -> bool {
        matches!(self, Self::Job | Self::Loose(_))
    }
}

pub fn encode(sheet: &Sheet) -> String {
    let fields = serde_json::to_string(sheet).unwrap_or_default();
    format!("{{\"format\":{FORMAT},\"fields\":{fields}}}")
}

/// Nothing if the key or its text is damaged or from a newer version.
pub fn decode(key: &str, text: &str) -> Option<(Slot, Sheet)> {
    let slot = Slot::of_key(key.strip_prefix(PREFIX)?.split('~').next()?)?;
    let record: serde_json::Value = serde_json::from_str(text).ok()?;
    let fields = Sheet::of_json(&record["fields"]).ok()?;
    let is_ours = record["format"] == FORMAT && record.as_object()?.len() == 2;
    (is_ours && slot.misfit(&fields).is_none()).then_some((slot, fields))
}
