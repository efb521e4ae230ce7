//! A supplier's tools, which in an embedded calculator stand in place of the library.

use super::{Desk, Pick, Slot};
use crate::kit::form::{Equipment, Sheet};

#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub kind: Equipment,
    /// Each with its id.
    pub tools: Vec<(String, Sheet)>,
    /// The id of the one that the visitor cannot leave.
    pub locked: Option<String>,
}

impl Desk {
    /// Puts the tools back as the supplier gave them, whatever an edit did.
    pub fn offer(&mut self, offer: &Offer) {
        self.sheets.retain(|slot, _| !matches!(slot, Slot::Saved(..)));
        for (id, sheet) in &offer.tools {
            self.sheets.insert(Slot::Saved(offer.kind, id.clone()), sheet.clone());
        }
        if let Some(id) = &offer.locked {
            self.pick(offer.kind, &Pick::Saved(id.clone()));
        }
    }
}
