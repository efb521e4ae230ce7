//! The blade and the hole tool that a tool's sheet holds beside its turning tool.

use super::catalogued::{self, *};
use super::supplied::Supplied;
use super::{tuned, words};
use crate::catalog::{Choice, Grade, HoleKind, NoSpeed, Tooling};
use crate::job::{Problem, spec};
use crate::kit::form::{Control, Draft, Equipment, Field, Group, Home, Kind, Reader, Sheet};
use crate::solver::methods::radial::Radial;
use crate::solver::model::{Hole, Limits};
use crate::text::{Locale, Text, same};

const HOME: Home = Home::Of(Equipment::Tool);

pub static REACH: Field =
    Field::new(HOME, "blade_reach_mm", Kind::Number(spec::REACH), words::REACH).optional(same(""));
pub static DRILL_GRADE: Field = Field::new(
    HOME,
    "drill_grade",
    Kind::Choice(&[("hss", words::HSS), ("coated", words::CARBIDE)]),
    words::DRILL_GRADE,
)
.only_if(|draft| Supplied::drill(draft).is_none())
.clears(&[&DRILL_SPEED])
.control(Control::Buttons);

/// Those that the turning tool's groups lack.
pub static FIELDS: [&Field; 6] =
    [&REACH, &BLADE_FEED, &BLADE_SPEED, &DRILL_GRADE, &DRILL_FEED, &DRILL_SPEED];

/// What the tool's card shows in place of the turning tool.
pub struct OtherTool {
    pub groups: &'static [Group],
    grade: &'static Field,
    /// The size of a supplier's tool, if it is of this kind.
    pub supplied: fn(&Draft) -> Option<f64>,
}

pub static BLADE: OtherTool = OtherTool {
    groups: &[
        Group::open(&[&MATERIAL, &HARDNESS, &STORED_STRENGTH, &STORED_HARDNESS, &GRADE, &REACH]),
        Group::open(&[&BLADE_FEED, &BLADE_SPEED, &tuned::NINE_IN_TEN]),
    ],
    grade: &GRADE,
    supplied: Supplied::blade,
};
pub static HOLE_TOOL: OtherTool = OtherTool {
    groups: &[
        Group::open(&[&MATERIAL, &HARDNESS, &STORED_STRENGTH, &STORED_HARDNESS, &DRILL_GRADE]),
        Group::open(&[&DRILL_FEED, &DRILL_SPEED, &tuned::NINE_IN_TEN]),
    ],
    grade: &DRILL_GRADE,
    supplied: Supplied::drill,
};

impl OtherTool {
    pub fn grade_name(&self, tool: &Sheet) -> Option<Text> {
        let chosen = self.grade.chosen(tool);
        self.grade.options().iter().find(|(value, _)| *value == chosen).map(|(_, name)| *name)
    }

    /// Such as `1045, HSS`.
    pub fn name(&self, tool: &Sheet, locale: Locale) -> Option<String> {
        Some(format!(
            "{}, {}",
            material(tool)?.short_name(locale),
            locale.say(self.grade_name(tool)?)
        ))
    }
}

/// `cut` holds the blade's width. It is absent after a complaint, and so is the result.
pub fn read_blade(reader: &mut Reader, cut: Option<(f64, Radial)>) -> Option<Tooling> {
    let work = read_work(reader)?;
    let choice =
        cut.map_or(Some(work), |(width, _)| with_ranges(reader, work, Supplied::Blade(width)))?;
    read(reader, choice, [&BLADE_FEED, &BLADE_SPEED], |on_box| {
        cut.map(|(width, radial)| choice.blade(width, radial, on_box))
    })
}

pub fn read_hole_tool(
    reader: &mut Reader,
    cut: Option<(HoleKind, Hole)>,
    on_lathe: bool,
) -> Option<Tooling> {
    let work = read_work(reader)?;
    let grade = Grade::find(reader.chosen(&DRILL_GRADE))?;
    let work = Choice { grade, light_lathe: work.light_lathe && on_lathe, ..work };
    let choice = match cut {
        Some((HoleKind::Drill, hole)) if hole.from == 0.0 => {
            with_ranges(reader, work, Supplied::Drill(hole.diameter))?
        }
        _ => work,
    };
    read(reader, choice, [&DRILL_FEED, &DRILL_SPEED], |on_box| {
        cut.map(|(kind, hole)| choice.hole_tool(kind, hole, on_box))
    })
}

fn read_work(reader: &mut Reader) -> Option<Choice> {
    catalogued::read_work(reader).or_else(|| reader.refuse(&MATERIAL, Problem::NeedsMaterial))
}

fn read(
    reader: &mut Reader,
    choice: Choice,
    [feed, speed]: [&'static Field; 2],
    laws: impl FnOnce(Option<f64>) -> Option<Result<Tooling, NoSpeed>>,
) -> Option<Tooling> {
    let own = Limits { max_feed_mm_rev: reader.number(feed), ..Limits::default() };
    let found = laws(reader.number(speed))?
        .map_or_else(|why| ask_for_speed(reader, why, &choice, speed), Some)?;
    Some(Tooling { limits: own.or(&found.limits), ..found })
}
