//! From the fields of the machine, the tool and the cut to the setup that the solver takes.

use super::catalogued::{self, Laws};
use super::{cut, drill, hole_tool, laws, machine, tool};
use crate::catalog::{self, Fact, Sourced, Standing};
use crate::job::{Fault, Problem, Setup};
use crate::kit::form::{Draft, Equipment, Reader};
use crate::solver::model::Support;

/// A setup, and what it rests on beyond the user's own numbers.
#[derive(Default)]
pub struct Basis {
    pub setup: Setup,
    pub facts: Vec<Fact>,
    /// The other law of the cutting force, where the catalogue has two.
    pub second_opinion: Option<Sourced>,
    /// The tool's laws are marked as resting on unverified figures.
    pub doubtful_laws: bool,
    /// The machine has a gearbox whose steps are not all entered.
    pub steps_unknown: bool,
}

/// Which of the cut's shared inputs a calculator shows. Only those are read.
#[derive(Clone, Copy, Default)]
pub struct Shown {
    pub operation: bool,
    pub deflection: bool,
    pub costs: bool,
}

impl Shown {
    pub const ALL: Self = Self { operation: true, deflection: true, costs: true };
}

impl Basis {
    pub fn of_turning(reader: &mut Reader, shown: Shown) -> Self {
        let draft = reader.draft();
        let boring = shown.operation && cut::is_boring(draft);
        let machine = machine::read(reader);
        let (of_tool, laws) = laws::read(reader, boring);
        let setup = Setup {
            machine,
            life_min: reader.number(&cut::LIFE),
            deflection: shown.deflection.then(|| cut::read_deflection(reader)).flatten(),
            costs: shown.costs.then(|| cut::read_costs(reader)).flatten(),
            ..of_tool
        };
        check_deflection(reader, &setup, boring);

        let mut basis = Self::of(draft, Equipment::TURNING, setup);
        basis.doubtful_laws = tool::UNVERIFIED.is_set(&draft.tool);
        if let Some(laws) = laws {
            basis.rest_on(laws);
        }
        basis
    }

    pub fn of_holes(reader: &mut Reader) -> Self {
        let machine = drill::read(reader);
        let of_tool = hole_tool::read(reader);
        let setup = Setup { machine, costs: cut::read_costs(reader), ..of_tool };
        Self::of(reader.draft(), &[Equipment::Drill, Equipment::HoleTool], setup)
    }

    /// The machine comes first in `equipment`.
    fn of(draft: &Draft, equipment: &[Equipment], setup: Setup) -> Self {
        let origin = equipment[0].origin();
        let has_gearbox = catalog::has_gearbox(draft.sheet(origin).word(origin.key));
        let has_steps = setup.machine.as_ref().is_some_and(|machine| {
            machine.rpm_steps.is_some() && machine.feed_steps_mm_rev.is_some()
        });
        Self {
            facts: equipment.iter().flat_map(|equipment| equipment.facts(draft)).collect(),
            steps_unknown: has_gearbox && !has_steps,
            setup,
            ..Self::default()
        }
    }

    fn rest_on(&mut self, Laws { forces, facts, .. }: Laws) {
        let bends = self.setup.deflection.is_some();
        let pushes = self.setup.machine.as_ref().is_some_and(|own| own.max_feed_force_n.is_some());
        self.facts.extend(facts);
        for (force, used) in [
            (Some(forces.tangential), true),
            (forces.second_opinion.clone(), false),
            (forces.radial.filter(|_| bends), true),
            (forces.feed.filter(|_| pushes), true),
        ] {
            let facts = force.into_iter().flat_map(|force| force.facts);
            self.facts.extend(facts.map(|fact| Fact { used: fact.used && used, ..fact }));
        }
        self.second_opinion = forces.second_opinion;
    }

    /// The setup, if its fields agree with each other.
    pub fn checked(&self) -> Result<Setup, Fault> {
        self.setup.check().map(|()| self.setup.clone())
    }

    /// The figures that the answer rests on and that no source confirms.
    pub fn unverified(&self) -> impl Iterator<Item = &Fact> {
        self.facts.iter().filter(|fact| fact.used && fact.source.standing == Standing::Unverified)
    }
}

/// A check of deflection with figures that do not fit the cut would pass what it should not.
fn check_deflection(reader: &mut Reader, setup: &Setup, boring: bool) {
    let Some(beam) = setup.deflection else { return };
    let is_bar = beam.support == Support::BoringBar;
    let is_other_metal =
        catalogued::material(&reader.draft().tool).is_some_and(|material| !material.is_steel());
    let [length, diameter] = [&cut::LENGTH, &cut::DIAMETER].map(|field| reader.number(field));

    let (field, problem) = if is_other_metal && !is_bar && beam.modulus_gpa.is_none() {
        (&cut::MODULUS, Problem::NotInCatalogue)
    } else if boring != is_bar {
        (&cut::SUPPORT, Problem::WrongSupport)
    } else if length.is_some_and(|length| length > beam.length_mm) {
        (&cut::LENGTH, Problem::Crossed(cut::SPAN.path()))
    } else if is_bar && beam.diameter_mm.is_none() {
        (&cut::BEAM_DIAMETER, Problem::Missing)
    } else if beam.diameter_mm.zip(diameter).is_some_and(|(section, work)| section > work) {
        (&cut::BEAM_DIAMETER, Problem::Crossed(cut::DIAMETER.path()))
    } else {
        return;
    };
    reader.refuse::<()>(field, problem);
}
