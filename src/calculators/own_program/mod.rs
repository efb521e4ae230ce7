//! The calculator for a user's own lathe program: what it cuts, its faults, and better modes.

pub mod fields;
mod plot;
mod report;
mod tables;
#[cfg(test)]
mod tests;
pub mod words;

use self::fields as form;
use super::{Calculator, Search, Solve};
use crate::catalog::HoleKind;
use crate::formats::gcode::{Control, MOST_BYTES, Wishes};
use crate::job::audit::{Audit, Audited, Called, POINTLESS, Retune, X_MEANINGS};
use crate::job::{Problem, Role, Setup};
use crate::kit::form::{Draft, Entry, Equipment, Field, Group, Reader};
use crate::shop::setup::{Basis, Shown};
use crate::shop::{control, cut, machine, other_tools};
use crate::solver::methods::audit::{Kind, Tool};
use crate::solver::model::{Hole, Units, named};

pub static CALCULATOR: Calculator = Calculator {
    id: "program",
    name: words::NAME,
    about: words::ABOUT,
    title: words::THE_PROGRAM,
    groups: &[
        Group::open(&[&form::TEXT, &form::DIAMETER, &form::FRONT, &form::STICK_OUT, &cut::LIFE]),
        Group::folded(
            words::RETUNING,
            &[&cut::GOAL, &form::MOST_RISE, &form::FINISHING, &form::ONLY_CHECK],
        ),
    ],
    more_title: words::MORE,
    more: &[
        Group::open(&[
            &form::LENGTH,
            &form::HOLE,
            &form::CONTROL,
            &form::UNITS,
            &form::X_MEANING,
            &form::POINTLESS,
            &control::TOOL_CHANGE,
        ]),
        cut::FINISH,
        cut::COSTS,
    ],
    hidden: &form::HIDDEN,
    explanations: words::EXPLANATIONS,
    defaults: form::defaults,
    in_worker: true,
    pose,
    ..Calculator::TURNING
};

const SHOWN: Shown = Shown { operation: false, deflection: false, contour: true, ..Shown::ALL };

struct Checked {
    audit: Audit,
    found: Audited,
    /// The name of the file that the program came from.
    file: String,
    is_on_manual_lathe: bool,
}

fn read_audit(reader: &mut Reader) -> Audit {
    let job = &reader.draft().job;
    let chosen = |field: &Field| field.chosen(job);
    let called = reader.rows(form::TOOLS).into_iter().zip(job.rows(form::TOOLS.key)).filter_map(
        |(cells, row)| {
            let kind = named(Kind::NAMES, form::KIND.chosen(row));
            Some(Called { number: cells[0]? as u32, kind, size: cells[2], setup: None })
        },
    );
    Audit {
        tools: called.collect(),
        text: job.word(form::TEXT.key).into(),
        wishes: Wishes {
            control: named(Control::NAMES, chosen(&form::CONTROL)),
            units: named(Units::NAMES, chosen(&form::UNITS)),
            x_is_diameter: named(X_MEANINGS, chosen(&form::X_MEANING)),
            in_steps: named(POINTLESS, chosen(&form::POINTLESS)),
        },
        diameter: reader.number(&form::DIAMETER),
        length: reader.number(&form::LENGTH),
        front_z: reader.number(&form::FRONT),
        hole: reader.number(&form::HOLE),
        stick_out: reader.number(&form::STICK_OUT),
        tool_change_s: reader.number(&control::TOOL_CHANGE).unwrap_or(control::USUAL_TOOL_CHANGE),
        retune: form::retunes(reader.draft()).then(|| Retune {
            goal: cut::read_goal(reader).0,
            finishing: reader.is_set(&form::FINISHING),
            most_rise_percent: reader.number(&form::MOST_RISE),
        }),
        ..Audit::default()
    }
}

/// The laws of a called tool: from the tool that it is matched to, or else from the one in use.
fn equip(draft: &Draft, number: u32, tool: Tool, hole: Hole) -> Option<Setup> {
    let mut draft = draft.clone();
    draft.tool = form::row(&draft.job, number).and_then(form::tool_of).unwrap_or(draft.tool);
    draft.job.set(
        cut::OPERATION.key,
        Entry::word(if tool.kind == Kind::Boring { "boring" } else { "turning" }),
    );
    let mut reader = Reader::new(&draft);
    let other = match tool.kind {
        Kind::Drill => {
            Some(other_tools::read_hole_tool(&mut reader, Some((HoleKind::Drill, hole)), true)?)
        }
        Kind::Blade | Kind::InnerBlade => Some(other_tools::read_blade(
            &mut reader,
            Some((tool.size, Role::Groove.cut_of_blade(false))),
        )?),
        _ => None,
    };
    let basis = match other {
        Some(_) => Basis::of_other_tool(&mut reader, Equipment::Machine, other),
        None => Basis::of_turning(&mut reader, Shown { operation: true, ..SHOWN }),
    };
    reader.then(|| basis.checked())
}

fn pose(reader: &mut Reader, _: Units) -> Option<Search> {
    let basis = Basis::of_turning(reader, SHOWN);
    let audit = read_audit(reader);
    if audit.text.trim().is_empty() {
        reader.refuse::<()>(&form::TEXT, Problem::Missing);
    } else if audit.text.len() > MOST_BYTES {
        reader.refuse::<()>(&form::TEXT, Problem::ProgramTooLarge);
    }
    let setup = reader.then(|| basis.checked())?;
    let mut draft = reader.draft().clone();
    draft.job.remove(form::TEXT.key);
    let solve: Solve = Box::new(move |progress| {
        let found = audit.solve(
            &setup,
            &mut |number, tool, hole| equip(&draft, number, tool, hole),
            progress,
        )?;
        let file = draft.job.word(form::FILE.key).into();
        let is_on_manual_lathe = machine::is_manual(&draft.machine);
        Ok(Box::new(Checked { audit, found, file, is_on_manual_lathe }) as _)
    });
    Some(Search { basis, task: Box::new(()), any_life: false, is_quick: false, solve })
}
