//! A supplier's tools, which in an embedded calculator stand in place of the library.

use super::{Desk, Pick, Slot};
use crate::calculators::{best, feed, reserve, speed};
use crate::catalog::{Ranges, Use};
use crate::kit::form::{Entry, Equipment, Field, Home, Reader, Sheet};
use crate::shop::catalogued::{self, HARDNESS, MATERIAL};
use crate::shop::{cut, laws, supplied};
use crate::solver::model::round_step;

const TOOL: Home = Home::Of(Equipment::Tool);
/// What the visitor chooses on a tool that has a supplier's ranges.
pub static WORK: [&Field; 2] = [&MATERIAL, &HARDNESS];
static DEPTHS: [&Field; 3] = [&cut::DEPTH, &best::fields::FACE_DEPTH, &reserve::fields::BASE_DEPTH];
static FEEDS: [&Field; 2] = [&speed::fields::FEED, &reserve::fields::BASE_FEED];
/// A window of feeds is gone through in at most this many steps.
const MOST_STEPS: f64 = 6.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub kind: Equipment,
    /// Each with its id.
    pub tools: Vec<(String, Sheet)>,
    /// The id of the one that the visitor cannot leave.
    pub locked: Option<String>,
}

impl Desk {
    /// Puts the tools back as the supplier gave them, whatever an edit did. The visitor's work
    /// stays, and goes with them from tool to tool.
    pub fn offer(&mut self, offer: &Offer) {
        let work = supplied::is_supplied(self.sheet(TOOL)).then(|| self.work());
        self.sheets.retain(|slot, _| !matches!(slot, Slot::Saved(..)));
        for (id, sheet) in &offer.tools {
            let mut sheet = sheet.clone();
            if let Some(work) = work.clone().filter(|_| supplied::is_supplied(&sheet)) {
                sheet.remove(HARDNESS.key);
                sheet.0.extend(work.0);
            }
            self.sheets.insert(Slot::Saved(offer.kind, id.clone()), sheet);
        }
        if let Some(id) = &offer.locked {
            self.pick(offer.kind, &Pick::Saved(id.clone()));
        }
    }

    /// Makes a visitor's edit. If it changes the tool or the material, the inputs follow.
    pub(super) fn edit_under<T>(&mut self, offer: &Offer, edit: impl FnOnce(&mut Self) -> T) -> T {
        let material = |desk: &Self| catalogued::material(desk.sheet(TOOL));
        let before = (self.picked(offer.kind), material(self));
        let result = edit(self);
        self.offer(offer);
        let tool = self.picked(offer.kind);
        if tool != before.0 {
            self.suit_work_to_tool();
            self.offer(offer);
        }
        if matches!(tool, Pick::Saved(_)) && (tool, material(self)) != before {
            self.suit_cut_to_tool();
        }
        result
    }

    fn work(&self) -> Sheet {
        let mut work = self.sheet(TOOL).clone();
        work.0.retain(|key, _| WORK.iter().any(|field| field.key == key));
        work
    }

    /// All the supplier's figures for the tool in use, and those for the work.
    fn ranges(&self) -> (Vec<Ranges>, Option<Ranges>) {
        let draft = self.draft();
        let mut reader = Reader::new(&draft);
        let all = supplied::read(&mut reader);
        let own = catalogued::read_work(&mut reader).and_then(|work| Ranges::pick(&all, &work));
        (all, own)
    }

    /// Takes the tool's first material in place of one that it has no figures for.
    pub fn suit_work_to_tool(&mut self) {
        if let (all, None) = self.ranges()
            && let Some(first) = all.first()
        {
            catalogued::set_work(self.sheet_mut(TOOL), first);
        }
    }

    /// Moves each given depth and feed into the tool's window, so that a finishing insert is not
    /// asked for a roughing cut.
    pub fn suit_cut_to_tool(&mut self) {
        let draft = self.draft();
        let mut reader = Reader::new(&draft);
        let limits = laws::read(&mut reader, false, Use::AnyCut).0.limits;
        for (fields, least, most) in [
            (&DEPTHS[..], limits.min_depth_mm, limits.max_depth_mm),
            (&FEEDS[..], limits.min_feed_mm_rev, limits.max_feed_mm_rev),
        ] {
            for field in fields {
                let Some(given) = reader.number(field) else { continue };
                let within = given.min(most.unwrap_or(given)).max(least.unwrap_or(0.0));
                if within != given {
                    self.set(field, Entry::Number(within));
                }
            }
        }
        if let Some(to) = limits.max_feed_mm_rev {
            self.sweep_feeds(limits.min_feed_mm_rev.unwrap_or(round_step(to / MOST_STEPS)), to);
        }
    }

    fn sweep_feeds(&mut self, from: f64, to: f64) {
        use feed::fields::{FEED_FROM, FEED_STEP, FEED_TO};
        let step = round_step(if to > from { to - from } else { to } / MOST_STEPS);
        self.sheet_mut(Home::Job)
            .0
            .extend(Sheet::of(&[(&FEED_FROM, from), (&FEED_TO, to), (&FEED_STEP, step)]).0);
    }

    pub fn aim_at_suppliers_life(&mut self) {
        if let (_, Some(own)) = self.ranges() {
            self.set(&cut::LIFE, Entry::Number(own.life_min));
        }
    }
}
