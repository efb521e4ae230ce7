//! The given data, the sketch and the depth of cut.

use super::symbols::*;
use super::{Sheet, words};
use crate::calculators::best::fields as form;
use crate::job::OneCut;
use crate::kit::form::{Equipment, Home, Reader};
use crate::kit::worked::Formula::Number;
use crate::kit::worked::{self, Formula, Solution};
use crate::shop::{catalogued, other_tools};
use crate::solver::methods::explain::Size;
use crate::solver::model::{Quantity, Units};
use crate::text::{Locale, Text};

impl Sheet<'_> {
    fn operation(&self) -> Text {
        let draft = &self.best.stated.draft;
        match self.best.task {
            OneCut::Along(_) if self.best.stated.is_boring => words::BORING,
            OneCut::Along(_) => words::TURNING,
            OneCut::Across(cut) if cut.size == Size::Depth => words::FACING,
            OneCut::Across(cut) if cut.radial.to > 0.0 => words::GROOVING,
            OneCut::Across(_) => words::PARTING,
            OneCut::Hole(_) => {
                let mut options = form::HOLE_KIND.options().iter();
                options
                    .find(|(value, _)| *value == form::hole_kind(draft))
                    .map_or(words::TURNING, |(_, name)| *name)
            }
        }
    }

    /// The user's name for it, or its preset's.
    pub(super) fn name(&self, equipment: Equipment, locale: Locale) -> Option<String> {
        let sheet = self.best.stated.draft.at(Home::Of(equipment));
        let of_preset =
            equipment.preset(sheet.word(equipment.origin().key)).map(|own| locale.say(own.name));
        Some(sheet.word(equipment.name().key).trim())
            .filter(|name| !name.is_empty())
            .or(of_preset)
            .map(String::from)
    }

    /// The machine, the work and the tool.
    fn shop(&self, locale: Locale) -> String {
        let (draft, size) = (&self.best.stated.draft, self.best.pass.size);
        let machine =
            if size == Size::OfHole { form::hole_machine(draft) } else { Equipment::Machine };
        let choice = catalogued::read_work(&mut Reader::new(draft));
        let work = choice.map(|choice| {
            let hardness = match (draft.tool.word(catalogued::HARDNESS.key).trim(), choice.hardness)
            {
                (_, None) => String::from_iter(
                    choice
                        .usual_property()
                        .values
                        .iter()
                        .map(|&(_, value, unit)| locale.setting(value, unit)),
                ),
                ("", _) => locale.amount(choice.brinell(), Quantity::Hardness),
                (typed, _) => typed.into(),
            };
            format!("{}, {hardness}", choice.material.short_name(locale))
        });
        let tool = match (choice, size) {
            (None, _) => self.name(Equipment::Tool, locale),
            (_, Size::OfHole) => {
                other_tools::HOLE_TOOL.grade_name(&draft.tool).map(|name| locale.say(name).into())
            }
            (Some(choice), _) => {
                let insert = draft.tool.word(catalogued::INSERT.key).trim();
                let has_insert =
                    size == Size::Depth && !insert.is_empty() && draft.counts(&catalogued::INSERT);
                Some(
                    locale.say(choice.grade.name()).to_owned()
                        + &if has_insert { format!(", {insert}") } else { String::new() },
                )
            }
        };
        let parts = [
            (words::MACHINE, self.name(machine, locale)),
            (words::WORK, work),
            (words::TOOL, tool),
        ];
        Vec::from_iter(
            parts.into_iter().filter_map(|(text, name)| Some(locale.fill(text, &[&name?]))),
        )
        .join(" ")
    }

    /// The smaller diameter, if the cut has one that is given.
    pub(super) fn smaller(&self) -> Option<Formula> {
        let diameter = match self.best.task {
            OneCut::Along(cut) => cut.to_diameter_mm,
            OneCut::Across(cut) => Some(cut.radial.to),
            OneCut::Hole(cut) => Some(cut.hole.from).filter(|own| *own > 0.0),
        };
        diameter.map(|own| SMALLER.is(own))
    }

    pub(super) fn length(&self) -> Option<Formula> {
        match self.best.task {
            OneCut::Along(cut) => cut.length_mm.map(|own| LENGTH.is(own)),
            OneCut::Across(_) => None,
            OneCut::Hole(cut) => Some(LENGTH.is(cut.hole.length)),
        }
    }

    pub(super) fn passes(&self) -> Option<Formula> {
        (self.best.pass.count > 1).then(|| PASSES.is(self.best.pass.count as f64))
    }

    pub(super) fn given(&self, out: &mut Solution) {
        let (locale, setup) = (out.locale, &self.basis.setup);
        out.title(words::TITLE, &[locale.say(self.operation())]);
        out.heading(words::HEADINGS[0], &[]);
        out.sketch(self.sketch(locale));
        let is_found = matches!(self.best.task, OneCut::Hole(_))
            || self.passes().is_some()
            || self.best.radial().is_none() && self.smaller().is_some();
        let given = [
            Some(self.d()),
            self.smaller(),
            self.length(),
            self.best.pass.depth.filter(|_| !is_found).map(|_| self.t()),
            setup.limits.max_rz_um.map(|own| RZ.is(own)),
            setup.limits.max_ra_um.map(|own| RA.is(own)),
            setup.life_min.map(|own| LIFE.is(own)),
        ];
        out.state(
            &format!("{} {}", self.shop(locale), locale.say(words::GIVEN)),
            &Vec::from_iter(given.into_iter().flatten()),
        );
        if locale.units != Units::Metric {
            out.say(worked::words::METRIC, &[]);
        }
        if let Some(passes) = self.passes() {
            out.state(locale.say(words::IN_PASSES), &[passes]);
        }
        if is_found {
            let both_sides =
                self.smaller().into_iter().fold(self.d(), |larger, smaller| larger - smaller);
            out.step(
                self.t(),
                both_sides
                    / self.passes().into_iter().fold(Number(2.0), |two, passes| two * passes),
            );
        } else if self.best.pass.depth.is_none() {
            out.state(locale.say(words::FREE_DEPTH), &[self.t()]);
        }
    }
}
