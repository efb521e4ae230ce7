//! From the fields of the machine, the tool and the cut to the setup that the solver takes.

use super::remarks::{self, Remark};
use super::supplied::Supplied;
use super::{catalogued, cut, drill, hole_tool, laws, machine, tool, tuned};
use crate::catalog::{
    self, Fact, LIFE_SCATTER, Material, Prescription, Sourced, Standing, Tooling, Use,
};
use crate::job::{Fault, Problem, Setup};
use crate::kit::form::{Draft, Equipment, Reader};
use crate::solver::methods::scatter;
use crate::solver::model::{Deflection, Support, Vertex};
use crate::text::Text;

/// Of edges, when the user asks that nine in ten reach the life.
const NINE_IN_TEN: f64 = 90.0;

/// A setup, and what it rests on beyond the user's own numbers.
#[derive(Default)]
pub struct Basis {
    pub setup: Setup,
    pub facts: Vec<Fact>,
    /// The topic of the facts behind the cutting force, if the catalogue gave it.
    pub force_topic: Option<Text>,
    /// The other law of the cutting force, where the catalogue has two.
    pub second_opinion: Option<Sourced>,
    /// The tool's laws are marked as resting on unverified figures.
    pub doubtful_laws: bool,
    /// The machine has a gearbox whose steps are not all entered.
    pub steps_unknown: bool,
    pub(super) remarks: Vec<Remark>,
    /// Known for a tool whose limits the catalogue closes, and for one with a measured scatter.
    pub certainty: Option<Certainty>,
}

/// How far reality may lie from a tool's laws.
#[derive(Clone, Copy)]
pub struct Certainty {
    /// The least and the greatest speed that sources give, as multiples of the law's.
    pub speeds: Option<[f64; 2]>,
    /// The standard deviation of ln T.
    pub life_scatter: f64,
    pub force: Option<ForceSpread>,
}

/// The least and the greatest force, as multiples of the law's.
#[derive(Clone, Copy)]
pub enum ForceSpread {
    /// From a new edge to a worn one.
    ByWear([f64; 2]),
    /// In eight cuts of ten.
    Measured([f64; 2]),
}

/// Which of the cut's shared inputs a calculator shows. Only those are read.
#[derive(Clone, Copy, Default)]
pub struct Shown {
    pub operation: bool,
    pub deflection: bool,
    pub costs: bool,
    /// The part is a contour, and not one depth and length.
    pub contour: bool,
    /// The depth, where the calculator has a field of its own for it.
    pub depth: Option<f64>,
}

impl Shown {
    pub const ALL: Self =
        Self { operation: true, deflection: true, costs: true, contour: false, depth: None };
}

impl Basis {
    pub fn of_turning(reader: &mut Reader, shown: Shown) -> Self {
        let draft = reader.draft();
        let boring = shown.operation && cut::is_boring(draft);
        let mut of_class = Vec::new();
        let machine = machine::read(reader, &mut of_class);
        // The pages that show deflection are those of one cut.
        let one_cut =
            shown.deflection.then(|| [cut::read_allowance(reader), reader.number(&cut::DIAMETER)]);
        let purpose = match one_cut {
            _ if shown.contour => Use::Contour,
            Some([Some(depth), _]) => Use::Depth(depth),
            Some([None, Some(diameter)]) => Use::FreeDepth(diameter),
            _ => shown.depth.map_or(Use::AnyCut, Use::Depth),
        };
        let (of_tool, laws) = laws::read(reader, boring, purpose);
        let setup = Setup {
            machine,
            life_min: reader.number(&cut::LIFE),
            deflection: shown.deflection.then(|| read_deflection(reader)).flatten(),
            costs: shown.costs.then(|| cut::read_costs(reader)).flatten(),
            ..of_tool
        };
        check_deflection(reader, &setup, boring);

        let mut basis = Self::of(draft, Equipment::TURNING, setup);
        basis.facts.extend(of_class);
        basis.doubtful_laws = tool::UNVERIFIED.is_set(&draft.tool);
        basis.question_lathe(draft);
        let is_other = Supplied::of(draft).is_some_and(|own| own != Supplied::Insert);
        basis.remarks.extend(is_other.then_some(Remark::NotAnInsert));
        if shown.deflection && !boring && draft.has(&cut::SUPPORT, "if_slender") {
            basis.assume_holding(reader);
        }
        basis.tune(reader, laws.as_ref());
        if let Some(laws) = laws {
            let too_thin =
                laws.missed_depth(purpose).filter(|_| basis.setup.limits.min_depth_mm.is_none());
            basis.remarks.extend(too_thin.map(Remark::TooThin));
            basis.rest_on(laws);
        }
        basis
    }

    /// For a blade or a hole tool, which is absent after a complaint.
    pub fn of_other_tool(reader: &mut Reader, on: Equipment, tool: Option<Tooling>) -> Self {
        let mut of_class = Vec::new();
        let machine = if on == Equipment::Drill {
            drill::read(reader)
        } else {
            machine::read(reader, &mut of_class)
        };
        let setup = Setup {
            machine,
            life_min: reader.number(&cut::LIFE),
            costs: cut::read_costs(reader),
            ..Setup::default()
        };
        let mut basis = Self::of(reader.draft(), &[on], setup);
        basis.facts.extend(of_class);
        if on == Equipment::Machine {
            basis.question_lathe(reader.draft());
        }
        basis.aim_at_confidence(reader, LIFE_SCATTER);
        basis.certainty = Some(Certainty { speeds: None, life_scatter: LIFE_SCATTER, force: None });
        if let Some(mut tool) = tool {
            basis.force_topic = tool.is_derived.then_some(catalog::words::KIENZLE_FORCE);
            basis.remarks.extend(remarks::other_work(&tool.facts));
            basis.facts.append(&mut tool.facts);
            basis.setup.take_from(tool);
        }
        basis.facts.push(catalog::life_scatter_fact());
        basis
    }

    fn question_lathe(&mut self, draft: &Draft) {
        let class = machine::class(&draft.machine);
        self.remarks
            .extend(self.setup.machine.as_ref().and_then(|own| remarks::question(own, class)));
    }

    /// Raises the life that is aimed at, if the user asks for that. It tells whether they do.
    fn aim_at_confidence(&mut self, reader: &Reader, life_scatter: f64) -> bool {
        let wants_confidence = reader.is_set(&tuned::NINE_IN_TEN);
        if let Some(wanted) = self.setup.life_min.filter(|_| wants_confidence) {
            let aimed = wanted * scatter::factor(life_scatter, NINE_IN_TEN);
            self.setup.life_min = Some(aimed);
            self.remarks.push(Remark::NineInTen([wanted, aimed]));
        }
        wants_confidence
    }

    /// Says so if this contour may bend, unless the user has limited the force.
    pub fn remark_on(&mut self, part: &[Vertex]) {
        let is_unheeded = catalog::is_slender(part) && self.setup.limits.max_force_n.is_none();
        self.remarks.extend(is_unheeded.then_some(Remark::SlenderContour));
    }

    fn assume_holding(&mut self, reader: &mut Reader) {
        let tool = &reader.draft().tool;
        if let [Some(diameter), Some(length)] =
            [&cut::DIAMETER, &cut::LENGTH].map(|field| reader.number(field))
        {
            let (material, duty) = (catalogued::material(tool), catalogued::duty(tool));
            self.setup.deflection = catalog::assumed_holding([diameter, length], material, duty);
            self.remarks.extend(self.setup.deflection.map(Remark::Holding));
        }
    }

    /// Applies what the tool has learnt, and the confidence that is asked of its life.
    fn tune(&mut self, reader: &mut Reader, laws: Option<&Prescription>) {
        let [force, life, force_scatter, own_scatter] =
            [&tuned::FORCE, &tuned::LIFE, &tuned::FORCE_SCATTER, &tuned::LIVES_SCATTER]
                .map(|field| reader.number(field));
        self.setup.scale_laws(force, life);
        self.remarks.extend(force.or(life).map(|_| Remark::Tuned([force, life])));
        let life_scatter = own_scatter.unwrap_or(LIFE_SCATTER);
        let wants_confidence = self.aim_at_confidence(reader, life_scatter);

        let closed = laws.filter(|laws| laws.choice.duty.is_some());
        if closed.is_none() && own_scatter.or(force_scatter).is_none() && !wants_confidence {
            return;
        }
        let measured = |own| ForceSpread::Measured(scatter::eight_in_ten(own));
        let by_wear = closed.and_then(Prescription::new_to_worn).map(ForceSpread::ByWear);
        self.certainty = Some(Certainty {
            speeds: closed.and_then(|laws| laws.spread).filter(|_| life.is_none()),
            life_scatter,
            force: force_scatter.map(measured).or(by_wear),
        });
        self.facts.extend(own_scatter.is_none().then(catalog::life_scatter_fact));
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

    fn rest_on(&mut self, laws: Prescription) {
        self.remarks.extend(laws.borrowed_from.map(Remark::Borrowed));
        self.remarks.extend(remarks::other_work(&laws.facts));
        let Prescription { forces, facts, .. } = laws;
        let bends = self.setup.deflection.is_some();
        let pushes = self.setup.machine.as_ref().is_some_and(|own| own.max_feed_force_n.is_some());
        self.facts.extend(facts);
        self.force_topic = Some(forces.tangential.topic);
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

/// A part that is not of steel bends by its own metal's modulus.
fn read_deflection(reader: &mut Reader) -> Option<Deflection> {
    let beam = cut::read_deflection(reader)?;
    let material = catalogued::material(&reader.draft().tool);
    let of_work = material.filter(|own| !own.is_steel() && beam.support != Support::BoringBar);
    Some(Deflection {
        modulus_gpa: beam.modulus_gpa.or(of_work.map(Material::modulus_gpa)),
        ..beam
    })
}

/// A check of deflection with figures that do not fit the cut would pass what it should not.
fn check_deflection(reader: &mut Reader, setup: &Setup, boring: bool) {
    let Some(beam) = setup.deflection else { return };
    let is_bar = beam.support == Support::BoringBar;
    let [length, diameter] = [&cut::LENGTH, &cut::DIAMETER].map(|field| reader.number(field));

    let (field, problem) = if boring != is_bar {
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
