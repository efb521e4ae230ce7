//! The fields of a tool that a supplier has given as their catalogue prints it. None has an input.

use super::{cut, words};
use crate::catalog::{self, Choice, Material, Ranges};
use crate::job::Problem;
use crate::job::spec::{self, Count, Spec};
use crate::kit::form::{Draft, Entry, Equipment, Field, Home, Kind, Reader, Sheet};
use crate::solver::model::Quantity;
use crate::text::terms::{self, Term};
use crate::text::{Locale, Text, same};

const HOME: Home = Home::Of(Equipment::Tool);
pub const ROWS: Count = Count { path: "cutting_data", min: 1, max: 30 };
pub const BRINELL: Spec = Spec::new("hardness", Quantity::Hardness, (10.0, 900.0));

/// What the figures are for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Supplied {
    Insert,
    /// With its width.
    Blade(f64),
    /// With its diameter.
    Drill(f64),
}

const fn number(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(Spec { path: key, ..spec }), label)
}

pub static WIDTH: Field =
    number("supplied_width_mm", spec::WIDTH, words::SUPPLIED).optional(same(""));
pub static DIAMETER: Field =
    number("supplied_diameter_mm", spec::DIAMETER, words::SUPPLIED).optional(same(""));

static MATERIAL: Field = Field::new(HOME, "material", Kind::Material, catalog::words::MATERIAL);
static NUMBERS: [Field; 8] = [
    number("hardness_hb", BRINELL, catalog::words::HARDNESS).optional(same("")),
    number("min_depth_mm", spec::DEPTH, words::INSERT_DEPTH_MIN).optional(same("")),
    number("max_depth_mm", spec::DEPTH, words::INSERT_DEPTH).optional(same("")),
    number("min_feed_mm_rev", spec::FEED, words::INSERT_FEED_MIN),
    number("max_feed_mm_rev", spec::FEED, words::INSERT_FEED),
    number("min_speed_m_min", spec::SPEED_MAX, words::SPEED_MIN),
    number("max_speed_m_min", spec::SPEED_MAX, words::SPEED_MAX),
    number("life_min", spec::LIFE, words::LIFE),
];
static COLUMNS: [&Field; 9] = [
    &NUMBERS[0],
    &NUMBERS[1],
    &NUMBERS[2],
    &NUMBERS[3],
    &NUMBERS[4],
    &NUMBERS[5],
    &NUMBERS[6],
    &NUMBERS[7],
    &MATERIAL,
];
pub static RANGES: Field =
    Field::new(HOME, "cutting_data", Kind::Table(ROWS, &COLUMNS), words::SUPPLIED);

pub static FIELDS: [&Field; 3] = [&RANGES, &WIDTH, &DIAMETER];

impl Supplied {
    /// Nothing for any other tool.
    pub fn of(draft: &Draft) -> Option<Self> {
        let size = |field| Reader::new(draft).number(field);
        is_supplied(&draft.tool).then(|| {
            size(&WIDTH)
                .map(Self::Blade)
                .or(size(&DIAMETER).map(Self::Drill))
                .unwrap_or(Self::Insert)
        })
    }

    pub fn blade(draft: &Draft) -> Option<f64> {
        if let Self::Blade(width) = Self::of(draft)? { Some(width) } else { None }
    }

    pub fn drill(draft: &Draft) -> Option<f64> {
        if let Self::Drill(diameter) = Self::of(draft)? { Some(diameter) } else { None }
    }
}

pub fn is_supplied(tool: &Sheet) -> bool {
    !tool.rows(RANGES.key).is_empty()
}

/// The entry of [`RANGES`].
pub fn entry(all: &[Ranges]) -> Entry {
    let row = |own: &Ranges| {
        let depths = [0, 1].map(|end| Some(own.depths?[end]));
        let others = own.feeds.into_iter().chain(own.speeds).chain([own.life_min]).map(Some);
        let numbers = NUMBERS.iter().zip([own.brinell].into_iter().chain(depths).chain(others));
        Sheet::of(&Vec::from_iter(numbers.filter_map(|(field, value)| Some((field, value?)))))
            .with(&MATERIAL, Entry::word(own.material.id()))
    };
    Entry::rows(all.iter().map(row).collect())
}

/// Those that are whole. Any other has been complained of.
pub fn read(reader: &mut Reader) -> Vec<Ranges> {
    let sheets = reader.draft().tool.rows(RANGES.key);
    if sheets.is_empty() {
        return Vec::new();
    }
    let ranges = |(cells, sheet): (Vec<Option<f64>>, &Sheet)| {
        let range = |at: usize| cells[at].zip(cells[at + 1]).map(|(a, b)| [a.min(b), a.max(b)]);
        Some(Ranges {
            material: Material::find(sheet.word(MATERIAL.key))?,
            brinell: cells[0],
            depths: range(1),
            feeds: range(3)?,
            speeds: range(5)?,
            life_min: cells[7]?,
        })
    };
    reader.rows(&RANGES).into_iter().zip(sheets).filter_map(ranges).collect()
}

/// The work with the supplier's figures for it, if the tool is the `wanted` one. It is an error if
/// they have none for its group.
pub fn for_work(reader: &mut Reader, work: Choice, wanted: Supplied) -> Result<Choice, Problem> {
    if Supplied::of(reader.draft()) != Some(wanted) {
        return Ok(work);
    }
    let all = read(reader);
    let ranges = Ranges::pick(&all, &work).ok_or_else(|| {
        let has = |group: &&str| all.iter().any(|own| own.group() == *group);
        let listed = catalog::GROUPS.map(|(group, _)| group).into_iter().filter(has);
        Problem::NotSupplied(work.group(), Vec::from_iter(listed).join(", "))
    })?;
    Ok(Choice { ranges: Some(ranges), wanted_life: reader.number(&cut::LIFE), ..work })
}

/// The supplier's figures, a line for each material.
pub fn in_words(draft: &Draft, locale: Locale) -> Vec<String> {
    let range = |term: Term, [from, to]: [f64; 2]| {
        let from = locale.figure(from, term.quantity);
        format!("{} {from}–{}", locale.say(term.name), locale.amount(to, term.quantity))
    };
    let line = |own: Ranges| {
        let mut parts = Vec::from_iter(own.depths.map(|depths| range(terms::DEPTH, depths)));
        parts.extend([range(terms::FEED, own.feeds), range(terms::SPEED, own.speeds)]);
        parts.push(format!(
            "{} {}",
            locale.say(terms::LIFE.name),
            locale.amount(own.life_min, Quantity::Time)
        ));
        let hardness =
            own.brinell.map(|own| format!(", {}", locale.amount(own, Quantity::Hardness)));
        let work = own.material.short_name(locale) + &hardness.unwrap_or_default();
        format!("{} ({work}): {}.", own.group(), parts.join("; "))
    };
    read(&mut Reader::new(draft)).into_iter().map(line).collect()
}
