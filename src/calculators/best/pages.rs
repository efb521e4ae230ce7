//! The page of each operation.

use super::book::{self, *};
use super::fields as form;
use super::kind::Kind;
use super::search::pose;
use super::{tuning, words};
use crate::calculators::{Action, Calculator};
use crate::kit::form::{Equipment, Group};
use crate::shop::{cut, other_tools};

/// The fold of a textbook's figures: those of these slots, and then the approach and the overrun.
macro_rules! textbook {
    ($kind:ident: $($slot:ident)*) => {
        Group {
            title: Some(words::BOOK),
            note: Some(words::BOOK_NOTE),
            fields: &[$(&BOOKS[Kind::$kind as usize][$slot],)* &form::IDLE_TRAVEL[0], &form::IDLE_TRAVEL[1]],
        }
    };
}

const ONE_CUT: Calculator = Calculator {
    more_title: words::MORE,
    more_actions: &[Action { label: words::FORGET_BOOK, needs_library: false, run: book::forget }],
    explanations: words::EXPLANATIONS,
    ..Calculator::TURNING
};

pub static TURNING: Calculator = Calculator {
    id: "best",
    name: words::NAME,
    about: words::ABOUT,
    groups: &[Group::open(&[
        &cut::OPERATION,
        &cut::DIAMETER,
        &cut::TO_DIAMETER,
        &cut::DEPTH,
        &cut::LENGTH,
        &cut::LIFE,
        &cut::GOAL,
        &cut::RA,
        &cut::RZ,
        &cut::LIFE_IS_FLOOR,
    ])],
    essentials: &[&cut::DIAMETER, &cut::DEPTH, &cut::LIFE, &cut::RA],
    more: &[
        textbook!(Turning: CV XV YV MV K_WORK K_GRADE K_SKIN K_ANGLE K_OPERATION K_OTHER CP XP YP NP KP_WORK KP_ANGLE KP_RAKE KP_OTHER FEED),
        cut::STIFFNESS,
        cut::COSTS,
        Group::folded(words::RIVALS, &[&form::HANDBOOK_FEED, &form::SLENDERNESS]),
    ],
    own_cut: &[
        Group::open(&[&form::TODAY_FEED, &form::TODAY_DEPTH, &form::TODAY_SPEED, &form::TODAY_RPM])
            .note(words::TODAY_NOTE),
        Group::open(&form::MEASURED).note(words::MEASURED_NOTE),
    ],
    own_cut_actions: &[Action { label: words::TUNE, needs_library: true, run: tuning::tune }],
    defaults: form::defaults,
    inch_defaults: form::inch_defaults,
    pose: |reader, _| pose(Kind::Turning, reader),
    ..ONE_CUT
};

pub static FACING: Calculator = Calculator {
    id: "facing",
    name: words::FACING,
    about: words::ABOUT_FACING,
    groups: &[Group::open(&[
        &cut::DIAMETER,
        &form::FACE_TO,
        &form::FACE_DEPTH,
        &form::SPINDLE,
        &cut::LIFE,
        &cut::GOAL,
        &cut::RA,
        &cut::RZ,
        &cut::LIFE_IS_FLOOR,
    ])],
    essentials: &[&cut::DIAMETER, &form::FACE_DEPTH, &cut::LIFE],
    more: &[
        textbook!(Facing: CV XV YV MV K_WORK K_GRADE K_SKIN K_ANGLE K_OPERATION K_OTHER CP XP YP NP KP_WORK KP_ANGLE KP_RAKE KP_OTHER FEED),
        cut::COSTS,
    ],
    pose: |reader, _| pose(Kind::Facing, reader),
    ..ONE_CUT
};

pub static GROOVING: Calculator = Calculator {
    id: "grooving",
    name: words::GROOVING,
    about: words::ABOUT_GROOVING,
    groups: &[Group::open(&[
        &form::GROOVE_DIAMETER,
        &form::GROOVE_TO,
        &form::WIDTH,
        &form::SPINDLE,
        &cut::LIFE,
        &cut::GOAL,
        &cut::LIFE_IS_FLOOR,
    ])],
    essentials: &[&form::GROOVE_DIAMETER, &form::GROOVE_TO, &form::WIDTH, &cut::LIFE],
    more: &[
        textbook!(Grooving: CV YV MV K_WORK K_GRADE K_SKIN K_OPERATION K_OTHER CP XP YP NP KP_WORK KP_RAKE KP_OTHER FEED),
        cut::COSTS,
    ],
    other_tool: Some(&other_tools::BLADE),
    pose: |reader, _| pose(Kind::Grooving, reader),
    ..ONE_CUT
};

pub static DRILLING: Calculator = Calculator {
    id: "drilling",
    name: words::DRILLING,
    about: words::ABOUT_DRILLING,
    groups: &[Group::open(&[
        &form::HOLE_MACHINE,
        &form::HOLE_KIND,
        &form::POINT,
        &form::HOLE_DIAMETER,
        &form::HOLE_LENGTH,
        &form::HOLE_FROM,
        &cut::LIFE,
        &cut::GOAL,
        &cut::LIFE_IS_FLOOR,
    ])],
    essentials: &[&form::HOLE_DIAMETER, &form::HOLE_LENGTH, &cut::LIFE],
    more: &[
        textbook!(Drilling: CV QV XV YV MV K_WORK K_GRADE K_OPERATION K_OTHER CM QM XM YM CO QO XO YO KP_WORK FEED),
        cut::COSTS,
    ],
    equipment: &[Equipment::Machine, Equipment::Drill, Equipment::Tool],
    takes: |equipment, draft| !equipment.is_machine() || equipment == form::hole_machine(draft),
    other_tool: Some(&other_tools::HOLE_TOOL),
    pose: |reader, _| pose(Kind::Drilling, reader),
    ..ONE_CUT
};
