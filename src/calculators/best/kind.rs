//! The operations, each with its way from the form to a setup and a task.

use super::fields as form;
use crate::catalog::HoleKind;
use crate::job::{BestMode, Drilling, OneCut, RadialCut};
use crate::kit::form::{Equipment, Field, Reader};
use crate::shop::setup::{Basis, Shown};
use crate::shop::supplied::Supplied;
use crate::shop::{catalogued, cut, machine, other_tools};
use crate::solver::methods::explain::Size;
use crate::solver::methods::radial::Radial;
use crate::solver::model::{Goal, Hole, named};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Turning,
    Facing,
    Grooving,
    Drilling,
}

impl Kind {
    /// The task is absent only after a complaint.
    pub fn read(self, reader: &mut Reader) -> (Basis, Option<OneCut>) {
        let (goal, _) = cut::read_goal(reader);
        match self {
            Self::Turning => turning(reader, goal),
            Self::Facing => facing(reader, goal),
            Self::Grooving => grooving(reader, goal),
            Self::Drilling => drilling(reader, goal),
        }
    }
}

fn turning(reader: &mut Reader, goal: Goal) -> (Basis, Option<OneCut>) {
    let basis = Basis::of_turning(reader, Shown::ALL);
    let diameter = reader.needed(&cut::DIAMETER);
    let [depth_mm, to_diameter_mm, length_mm] =
        [&cut::DEPTH, &cut::TO_DIAMETER, &cut::LENGTH].map(|field| reader.number(field));
    let task = |diameter_mm| {
        OneCut::Along(BestMode { diameter_mm, depth_mm, to_diameter_mm, goal, length_mm })
    };
    (basis, diameter.map(task))
}

fn read_radial(reader: &mut Reader, from: &'static Field, to: &'static Field) -> Option<Radial> {
    let (from, to, lathe) = (reader.needed(from), reader.number(to), &reader.draft().machine);
    let constant_rpm = match reader.chosen(&form::SPINDLE) {
        _ if !reader.numbers(&machine::RPM_STEPS).is_empty() => true,
        "by_lathe" => machine::is_manual(lathe),
        chosen => chosen == "one_rpm",
    };
    Some(Radial { from: from?, to: to.unwrap_or(0.0), constant_rpm, life_is_mean: false })
}

fn facing(reader: &mut Reader, goal: Goal) -> (Basis, Option<OneCut>) {
    let depth = reader.needed(&form::FACE_DEPTH);
    let mut basis = Basis::of_turning(reader, Shown { costs: true, depth, ..Shown::default() });
    let Some((mut radial, depth_mm)) =
        read_radial(reader, &cut::DIAMETER, &form::FACE_TO).zip(depth)
    else {
        return (basis, None);
    };
    let choice =
        catalogued::choice_in(reader.draft()).filter(|_| !catalogued::is_anchored(reader.draft()));
    if let Some((choice, law)) = choice.zip(basis.setup.speed_law.as_mut()) {
        radial.life_is_mean = choice.credit_facing(radial, law, &mut basis.facts);
    }
    (
        basis,
        Some(OneCut::Across(RadialCut {
            radial,
            depth_mm,
            size: Size::Depth,
            reach_mm: None,
            goal,
        })),
    )
}

fn grooving(reader: &mut Reader, goal: Goal) -> (Basis, Option<OneCut>) {
    let radial = read_radial(reader, &form::GROOVE_DIAMETER, &form::GROOVE_TO);
    let width = Supplied::blade(reader.draft()).or_else(|| reader.needed(&form::WIDTH));
    let (cut, reach_mm) = (width.zip(radial), reader.number(&other_tools::REACH));
    let blade = other_tools::read_blade(reader, cut);
    let task = cut.zip(blade.as_ref()).map(|((depth_mm, radial), blade)| {
        let radial = Radial { life_is_mean: blade.life_is_mean, ..radial };
        OneCut::Across(RadialCut { radial, depth_mm, size: Size::Width, reach_mm, goal })
    });
    (Basis::of_other_tool(reader, Equipment::Machine, blade), task)
}

fn drilling(reader: &mut Reader, goal: Goal) -> (Basis, Option<OneCut>) {
    let on = form::hole_machine(reader.draft());
    let task = read_hole(reader, goal)
        .filter(|task| task.check().map_err(|fault| reader.blame(fault)).is_ok());
    let tool = other_tools::read_hole_tool(
        reader,
        task.map(|own| (own.kind, own.hole)),
        on == Equipment::Machine,
    );
    let task = task.filter(|_| tool.is_some()).map(OneCut::Hole);
    (Basis::of_other_tool(reader, on, tool), task)
}

fn read_hole(reader: &mut Reader, goal: Goal) -> Option<Drilling> {
    let [diameter, length, from, point] =
        [&form::HOLE_DIAMETER, &form::HOLE_LENGTH, &form::HOLE_FROM, &form::POINT]
            .map(|field| reader.number(field));
    let hole = Hole {
        diameter: diameter.or(Supplied::drill(reader.draft()))?,
        from: from.or_else(|| form::usual_hole(reader.draft()))?,
        length: length?,
        point_angle: point.unwrap_or(Hole::USUAL_POINT),
    };
    let kind = named(HoleKind::NAMES, form::hole_kind(reader.draft())).unwrap_or(HoleKind::Drill);
    Some(Drilling { hole, kind, goal })
}
