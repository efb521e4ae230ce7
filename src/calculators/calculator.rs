//! The description of a calculator. The views draw any calculator from it.

use super::{Answer, Example, Search, words};
use crate::kit::form::{
    Complaint, Draft, Equipment, Explanations, Field, Group, Home, Reader, Sheet,
};
use crate::kit::report::Table;
use crate::shop::other_tools::OtherTool;
use crate::shop::{self, cut};
use crate::solver::methods::Progress;
use crate::solver::model::Units;
use crate::text::{Locale, Text, same};

/// With a longer table than this, reading it and reporting on each row already take a frame.
const MOST_QUICK_ROWS: usize = 200;

pub struct Calculator {
    /// Its address after the `#`. Links hold it, so it never changes.
    pub id: &'static str,
    pub name: Text,
    /// What it is for, in a line.
    pub about: Text,
    /// A study is listed on a page of its own, and not in the header.
    pub is_study: bool,
    /// The title of its own inputs.
    pub title: Text,
    pub groups: &'static [Group],
    /// The few of those fields that a compact frame shows.
    pub essentials: &'static [&'static Field],
    /// Groups that are seldom needed, and the title of the fold that holds them.
    pub more_title: Text,
    pub more: &'static [Group],
    /// A fold of its own for a cut that the user has run, and the buttons under it.
    pub own_cut: &'static [Group],
    pub own_cut_actions: &'static [Action],
    /// Fields that have no input.
    pub hidden: &'static [Field],
    pub explanations: Explanations,
    pub defaults: fn() -> Sheet,
    pub inch_defaults: fn() -> Sheet,
    /// Whose cards are shown.
    pub equipment: &'static [Equipment],
    /// Whether one of them counts, where the job chooses between machines.
    pub takes: fn(Equipment, &Draft) -> bool,
    pub other_tool: Option<&'static OtherTool>,
    /// Whether the answer depends on that equipment. A fit's tool is only the base of a new one.
    pub uses_equipment: bool,
    /// Buttons under the answer's summary, and under the groups of `more`.
    pub actions: &'static [Action],
    pub more_actions: &'static [Action],
    pub import: Option<Import>,
    pub examples: &'static [Example],
    /// Whether only the worker has its code. Such a calculator reads a user's own files, which no
    /// host is given, so it cannot be embedded.
    pub in_worker: bool,
    /// Reads the form. It gives nothing only after a complaint. The units only choose round values.
    pub pose: fn(&mut Reader, Units) -> Option<Search>,
}

/// What a calculator takes from a file.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub enum Import {
    Contour,
    Measurements,
}

/// A button. When it fails it says why.
pub struct Action {
    pub label: Text,
    pub needs_library: bool,
    pub run: fn(&Draft, Locale) -> Result<Done, String>,
}

/// What comes of an [`Action`].
#[derive(Debug)]
pub enum Done {
    /// Entries for the job, and what to tell the user.
    Entries(Sheet, String),
    /// A tool for the library, and what to tell the user, with `{0}` for the name that it gets.
    Tool {
        name: String,
        sheet: Sheet,
        said: String,
    },
    /// The tool in use, tuned. A built-in one joins the library under `name`.
    Tuned {
        name: String,
        sheet: Sheet,
        /// For the job.
        entries: Sheet,
        said: String,
    },
    Download(Table),
}

impl Calculator {
    /// What most calculators have, for the others to fill in.
    pub(super) const TURNING: Self = Self {
        id: "",
        name: same(""),
        about: same(""),
        is_study: false,
        title: words::THE_CUT,
        groups: &[],
        essentials: &[&cut::DIAMETER, &cut::LIFE],
        more_title: shop::words::FINISH,
        more: &[cut::FINISH.unfolded()],
        own_cut: &[],
        own_cut_actions: &[],
        hidden: &[],
        explanations: &[],
        defaults: Sheet::default,
        inch_defaults: Sheet::default,
        equipment: Equipment::TURNING,
        takes: |_, _| true,
        other_tool: None,
        uses_equipment: true,
        actions: &[],
        more_actions: &[],
        import: None,
        examples: &[],
        in_worker: false,
        pose: |_, _| None,
    };

    /// The equipment that the answer depends on.
    pub fn answers_for(&self) -> &'static [Equipment] {
        if self.uses_equipment { self.equipment } else { &[] }
    }

    pub fn groups_of(&self, equipment: Equipment) -> &'static [Group] {
        self.other_tool
            .filter(|_| equipment == Equipment::Tool)
            .map_or(equipment.groups(), |own| own.groups)
    }

    pub fn tool_kind(&self) -> Equipment {
        self.equipment[self.equipment.len() - 1]
    }

    /// Every field of the job that its answer depends on.
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        let shown = [self.groups, self.more, self.own_cut].into_iter().flat_map(Group::all_fields);
        shown.chain(self.hidden).filter(|field| field.home == Home::Job)
    }

    /// The line that explains an input that has no hint of its own.
    pub fn explain(&self, field: &Field) -> Option<Text> {
        field.explanation(self.explanations).or_else(|| field.explanation(shop::EXPLANATIONS))
    }

    /// However long it takes.
    pub fn solve(
        &self,
        draft: &Draft,
        units: Units,
        progress: Progress,
    ) -> Result<Answer, Vec<Complaint>> {
        let mut reader = Reader::new(draft);
        let search = (self.pose)(&mut reader, units);
        finish(reader, search, progress)
    }

    /// Nothing if the job is too large to solve between two keys.
    pub fn solve_if_quick(
        &self,
        draft: &Draft,
        units: Units,
    ) -> Option<Result<Answer, Vec<Complaint>>> {
        if self.in_worker
            || self.fields().any(|field| draft.job.rows(field.key).len() > MOST_QUICK_ROWS)
        {
            return None;
        }
        let mut reader = Reader::new(draft);
        match (self.pose)(&mut reader, units) {
            Some(search) if !search.is_quick => None,
            search => Some(finish(reader, search, Progress::NONE)),
        }
    }
}

fn finish(
    mut reader: Reader,
    search: Option<Search>,
    progress: Progress,
) -> Result<Answer, Vec<Complaint>> {
    let answer = search.and_then(|search| reader.then(|| search.run(progress)));
    answer.ok_or_else(|| reader.into_complaints())
}

impl PartialEq for Calculator {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
