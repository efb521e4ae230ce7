//! From the machine's, the tool's and the job's fields to the `setup` of a job.

use serde_json::{Map, Value};

use super::catalogued::{self, Laws};
use super::{Draft, Equipment, Field, Group, Kind, Reader, task, tool};
use crate::catalog::{self, Fact, Sourced, Standing};
use crate::job::{Written, at_path, spec};

/// What an answer rests on, beyond the user's own numbers.
#[derive(Default)]
pub struct Basis {
    pub facts: Vec<Fact>,
    /// As a job would give it.
    pub setup: Value,
    pub task: Option<Box<dyn Written>>,
    /// The wanted life is in the setup for other methods, and the task is solved without it.
    pub any_life: bool,
    /// The other law of the cutting force, where the catalogue has two.
    pub second_opinion: Option<Sourced>,
    /// The tool's laws are marked as resting on unverified figures.
    pub doubtful_laws: bool,
    /// The machine has a gearbox whose steps are not all entered.
    pub steps_unknown: bool,
}

impl Reader<'_> {
    /// The `setup` for outside turning.
    pub fn setup(&mut self) -> Value {
        self.setup_with(false, &[])
    }

    /// `more` are the calculator's own fields that belong in the setup.
    pub fn setup_with(&mut self, boring: bool, more: &[&'static Field]) -> Value {
        let draft = self.draft();
        let mut setup = Value::Object(Map::new());
        let laws = catalogued::read(self, boring);
        if let Some(laws) = &laws {
            let written = Draft { tool: tool::written_out(&draft.tool, laws), ..Draft::default() };
            // Whatever is wrong with these is found again when the job is read.
            Reader::new(&written).put(&mut setup, Group::all_fields(tool::GROUPS));
        }
        let equipment = Equipment::TURNING.iter().flat_map(|e| Group::all_fields(e.groups()));
        let in_setup = equipment.filter(|field| !catalogued::ANCHOR.contains(field));
        self.put(
            &mut setup,
            in_setup.chain([&task::LIFE, &task::RZ, &task::RA]).chain(more.iter().copied()),
        );
        if let Some(factor) = self.number(&tool::BORING).filter(|_| boring) {
            setup["speed_law"]["k"] =
                (factor * setup["speed_law"]["k"].as_f64().unwrap_or(1.0)).into();
        }
        if more.contains(&&task::SPAN) && draft.counts(&task::SPAN) {
            setup["deflection"]["support"] = self.chosen(&task::SUPPORT).into();
        }
        self.basis = basis(draft, Equipment::TURNING, laws, &setup);
        setup
    }

    /// The `setup` of equipment whose fields go into it as they are.
    pub fn setup_of(&mut self, equipment: &[Equipment], more: &[&'static Field]) -> Value {
        let mut setup = Value::Object(Map::new());
        self.put(
            &mut setup,
            equipment
                .iter()
                .flat_map(|e| Group::all_fields(e.groups()))
                .chain(more.iter().copied()),
        );
        self.basis = basis(self.draft(), equipment, None, &setup);
        setup
    }

    fn put(&mut self, setup: &mut Value, fields: impl Iterator<Item = &'static Field>) {
        let draft = self.draft();
        for field in fields.filter(|field| draft.counts(field)) {
            let Some(path) = field.path().strip_prefix("setup.") else { continue };
            let value = self.json(field);
            if !value.is_null() {
                *at_path(setup, path) = value;
            }
        }
    }

    fn json(&mut self, field: &'static Field) -> Value {
        let sheet = self.draft().sheet(field);
        match &field.kind {
            Kind::Number(_) => self.number(field).into(),
            Kind::List(..) => Some(self.numbers(field)).filter(|list| !list.is_empty()).into(),
            Kind::Flag(_) => field.is_set(sheet).into(),
            Kind::Table(..) if field.blank.is_some() && sheet.rows(field.key).is_empty() => {
                Value::Null
            }
            // A job writes a row of two numbers as a pair, and a longer one as an object.
            Kind::Table(_, [_, _]) => self.rows(field).into(),
            Kind::Table(_, columns) => {
                let object = |row: &Vec<Option<f64>>| {
                    let mut object = Value::Null;
                    columns
                        .iter()
                        .zip(row)
                        .for_each(|(column, &cell)| object[column.key] = cell.into());
                    object
                };
                self.rows(field).iter().map(object).collect()
            }
            _ => Value::Null,
        }
    }
}

fn basis(draft: &Draft, equipment: &[Equipment], laws: Option<Laws>, setup: &Value) -> Basis {
    let is_set =
        |path: &str| !path.split('.').skip(1).fold(setup, |node, key| &node[key]).is_null();
    let origin = equipment[0].origin();
    let lathe = ["lathe", "drill"]
        .into_iter()
        .flat_map(catalog::machines)
        .find(|entry| entry.id == draft.sheet(origin).word(origin.key));
    let mut basis = Basis {
        facts: equipment.iter().flat_map(|equipment| equipment.facts(draft)).collect(),
        setup: setup.clone(),
        doubtful_laws: equipment.contains(&Equipment::Tool) && tool::UNVERIFIED.is_set(&draft.tool),
        steps_unknown: lathe.is_some_and(|lathe| lathe.has_gearbox)
            && !(is_set(spec::RPM_STEPS.path) && is_set(spec::FEED_STEPS.path)),
        ..Basis::default()
    };
    let Some(Laws { forces, facts, .. }) = laws else { return basis };
    basis.facts.extend(facts);
    for (force, used) in [
        (Some(forces.tangential), true),
        (forces.second_opinion.clone(), false),
        (forces.radial.filter(|_| is_set(spec::TOLERANCE.path)), true),
        (forces.feed.filter(|_| is_set(spec::FEED_FORCE.path)), true),
    ] {
        basis.facts.extend(
            force
                .into_iter()
                .flat_map(|force| force.facts)
                .map(|fact| Fact { used: fact.used && used, ..fact }),
        );
    }
    Basis { second_opinion: forces.second_opinion, ..basis }
}

impl Basis {
    /// The figures that the answer rests on and that no source confirms.
    pub fn unverified(&self) -> impl Iterator<Item = &Fact> {
        self.facts.iter().filter(|fact| fact.used && fact.source.standing == Standing::Unverified)
    }
}
