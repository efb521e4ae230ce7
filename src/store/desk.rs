//! The settings, the current job and the library, with the choice of machine and tool.

use std::collections::BTreeMap;

use super::{Changes, Sheets, Slot, words};
use crate::calculators::{self, Example};
use crate::catalog::Material;
use crate::kit::form::{Draft, Entry, Equipment, Field, Home, Sheet};
use crate::shop::{Preset, catalogued, conversions, machine, tool};
use crate::text::Locale;

/// It always has settings, a job, and a loose machine and tool.
#[derive(Clone, Debug, PartialEq)]
pub struct Desk {
    pub(super) sheets: Sheets,
}

/// A machine or tool that the job can use.
#[derive(Clone, Debug, PartialEq)]
pub enum Pick {
    Saved(String),
    BuiltIn(&'static str),
    /// A built-in one that was changed and not copied to the library.
    Changed,
}

static EMPTY: Sheet = Sheet(BTreeMap::new());

impl Default for Desk {
    fn default() -> Self {
        let mut desk = Self { sheets: Sheets::new() };
        desk.complete();
        desk
    }
}

fn sheet_of(equipment: Equipment, preset: &Preset) -> Sheet {
    preset.sheet.clone().with(equipment.origin(), Entry::word(preset.id))
}

impl Desk {
    pub(super) fn complete(&mut self) {
        self.sheets.entry(Slot::Settings).or_default();
        let job = self.sheets.entry(Slot::Job).or_default();
        let own = std::mem::replace(job, calculators::defaults());
        job.0.extend(own.0);
        for equipment in Equipment::ALL {
            let first = || sheet_of(equipment, &equipment.presets()[0]);
            self.sheets.entry(Slot::Loose(equipment)).or_insert_with(first);
        }
    }

    pub fn apply(&mut self, changes: Changes) {
        changes.apply(&mut self.sheets);
        self.complete();
    }

    /// Makes a change, and gives what undoes it.
    pub fn undoably(&mut self, change: impl FnOnce(&mut Self)) -> Changes {
        let before = self.sheets.clone();
        change(self);
        Changes::between(&self.sheets, &before)
    }

    pub(super) fn slot(&self, home: Home) -> Slot {
        match home {
            Home::Settings => Slot::Settings,
            Home::Job => Slot::Job,
            Home::Of(equipment) => {
                let id = self.sheet(Home::Job).word(equipment.selection().key);
                let saved = Slot::Saved(equipment, id.into());
                if self.sheets.contains_key(&saved) { saved } else { Slot::Loose(equipment) }
            }
        }
    }

    /// The sheet in use.
    pub fn sheet(&self, home: Home) -> &Sheet {
        self.sheets.get(&self.slot(home)).unwrap_or(&EMPTY)
    }

    pub fn sheet_mut(&mut self, home: Home) -> &mut Sheet {
        self.sheets.entry(self.slot(home)).or_default()
    }

    pub fn set(&mut self, field: &Field, entry: Entry) {
        if self.sheet(field.home).get(field.key) != Some(&entry) {
            field.clears.iter().for_each(|other| self.sheet_mut(other.home).remove(other.key));
            let of_choice = [
                &catalogued::MATERIAL,
                &catalogued::HARDNESS,
                &catalogued::GRADE,
                &catalogued::INSERT,
                &catalogued::DUTY,
            ];
            if of_choice.contains(&field) {
                conversions::close_limits(self.sheet_mut(field.home));
            }
        }
        self.sheet_mut(field.home).set(field.key, entry);
    }

    /// Puts an example into the job. The library stays as it is.
    pub fn load(&mut self, example: &Example) {
        for &(equipment, id) in example.picks {
            self.pick(equipment, &Pick::BuiltIn(id));
        }
        for (field, entry) in example.all_entries() {
            self.set(field, entry);
        }
    }

    /// The filled fields that a change of this one would empty.
    pub fn would_clear(&self, field: &Field, locale: Locale) -> Vec<&'static str> {
        let filled = field
            .clears
            .iter()
            .filter(|other| !other.text(self.sheet(other.home), locale).is_empty());
        filled.map(|other| locale.say(other.label)).collect()
    }

    pub fn draft(&self) -> Draft {
        Draft {
            job: self.sheet(Home::Job).clone(),
            machine: self.sheet(Home::Of(Equipment::Machine)).clone(),
            tool: self.sheet(Home::Of(Equipment::Tool)).clone(),
            drill: self.sheet(Home::Of(Equipment::Drill)).clone(),
            hole_tool: self.sheet(Home::Of(Equipment::HoleTool)).clone(),
        }
    }

    pub fn picked(&self, equipment: Equipment) -> Pick {
        match self.slot(Home::Of(equipment)) {
            Slot::Saved(_, id) => Pick::Saved(id),
            _ => self.loose(equipment),
        }
    }

    /// What the job's own machine or tool is, whether or not it is in use.
    pub fn loose(&self, equipment: Equipment) -> Pick {
        match self.origin(equipment) {
            // Choosing from the catalogue is what that preset is for, not a change to it.
            Some(preset) if preset.id == tool::CATALOGUE || !self.loose_is_changed(equipment) => {
                Pick::BuiltIn(preset.id)
            }
            _ => Pick::Changed,
        }
    }

    fn loose_is_changed(&self, equipment: Equipment) -> bool {
        let own = self.sheets.get(&Slot::Loose(equipment));
        let mut pristine = self.origin(equipment).map(|preset| sheet_of(equipment, preset));
        // A stored lathe may have no class, and keeps the limits that it had.
        if own.is_some_and(|own| own.get(machine::CLASS.key).is_none()) {
            pristine.iter_mut().for_each(|sheet| sheet.remove(machine::CLASS.key));
        }
        own != pristine.as_ref()
    }

    /// The title of the job's own machine or tool, if picking another built-in one would lose edits.
    pub fn would_lose(&self, equipment: Equipment, locale: Locale) -> Option<String> {
        self.loose_is_changed(equipment)
            .then(|| self.title(equipment, &self.loose(equipment), locale))
    }

    /// A tool with laws of its own has no material to change, so the catalogue's takes its place.
    pub fn pick_material(&mut self, material: Material) {
        let home = Home::Of(Equipment::Tool);
        if catalogued::material(self.sheet(home)).is_none() {
            self.pick(Equipment::Tool, &Pick::BuiltIn(tool::CATALOGUE));
        }
        self.set(&catalogued::MATERIAL, Entry::word(material.id()));
    }

    fn origin(&self, equipment: Equipment) -> Option<&'static Preset> {
        equipment.preset(self.sheets.get(&Slot::Loose(equipment))?.word(equipment.origin().key))
    }

    pub fn pick(&mut self, equipment: Equipment, pick: &Pick) {
        if let Pick::BuiltIn(id) = pick
            && let Some(preset) = equipment.preset(id)
            && self.loose(equipment) != *pick
        {
            let mut sheet = sheet_of(equipment, preset);
            conversions::close_limits(&mut sheet);
            self.sheets.insert(Slot::Loose(equipment), sheet);
        }
        let id = if let Pick::Saved(id) = pick { id.as_str() } else { "" };
        self.set(equipment.selection(), Entry::word(id));
    }

    /// The name that the user gave, or that of the preset.
    pub fn name(&self, equipment: Equipment, pick: &Pick, locale: Locale) -> String {
        let preset = match pick {
            Pick::Saved(id) => {
                let sheet = self.sheets.get(&Slot::Saved(equipment, id.clone())).unwrap_or(&EMPTY);
                match sheet.word(equipment.name().key).trim() {
                    "" => None,
                    name => return name.to_owned(),
                }
            }
            Pick::BuiltIn(id) => match self
                .sheets
                .get(&Slot::Loose(equipment))
                .and_then(|sheet| catalogued::name(sheet, locale))
            {
                Some(name) if *id == tool::CATALOGUE => return name,
                _ => equipment.preset(id),
            },
            // One that came with a job has the name that its owner gave it.
            Pick::Changed => match self
                .sheets
                .get(&Slot::Loose(equipment))
                .map(|sheet| sheet.word(equipment.name().key).trim())
            {
                Some("") | None => self.origin(equipment),
                Some(name) => return name.to_owned(),
            },
        };
        locale.say(preset.map_or(words::UNNAMED, |preset| preset.name)).to_owned()
    }

    pub fn title_in_use(&self, equipment: Equipment, locale: Locale) -> String {
        self.title(equipment, &self.picked(equipment), locale)
    }

    /// The name, marked if it is a changed preset's.
    pub fn title(&self, equipment: Equipment, pick: &Pick, locale: Locale) -> String {
        let name = self.name(equipment, pick, locale);
        if *pick == Pick::Changed { locale.fill(words::CHANGED, &[&name]) } else { name }
    }
}
