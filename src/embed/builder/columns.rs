//! What each column of a supplier's table holds.

use super::{ToolKind, words};
use crate::catalog::{self, GROUPS};
use crate::formats::headers;
use crate::formats::tables::Row;
use crate::solver::model::Quantity;
use crate::text::{Locale, Text, latin, terms};

/// Lines of titles that may stand above the header.
const MOST_TITLES: usize = 20;
/// Words that tell the ends of a range apart. The figures themselves do that.
const ENDS: [&str; 10] = ["min", "max", "maks", "from", "to", "ot", "do", "rec", "start", "range"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Id,
    Name,
    Insert,
    Grade,
    Group,
    Material,
    Hardness,
    Width,
    Diameter,
    Depth,
    Feed,
    Speed,
    Life,
}

/// Whole words, or with a star their starts, in Latin letters. The first match wins.
const CLUES: [(Role, &str); 9] = [
    (Role::Id, "id sku artikul* article order*"),
    (Role::Grade, "grade splav"),
    (Role::Insert, "insert plastin* code kod oboznach* designation"),
    (Role::Group, "group* grupp* iso"),
    (Role::Hardness, "hardness tverdost hb hrc nv"),
    (Role::Material, "material* workpiece"),
    (Role::Width, "width shirina w cw"),
    (Role::Diameter, "diamet* dia d dc ø"),
    (Role::Name, "name tool nazvanie naimenovanie instrument drill sverlo blade"),
];

pub struct Column {
    pub index: usize,
    pub role: Role,
    pub header: String,
    /// Where each group has columns of its own.
    pub group: Option<&'static str>,
    /// The metric size of the unit in the header.
    pub unit: Option<f64>,
}

pub struct Columns {
    pub all: Vec<Column>,
    /// The headers that mean nothing to us.
    pub unused: Vec<String>,
    pub kind: ToolKind,
    /// The index of the first row under the header.
    pub first_row: usize,
}

impl Role {
    pub const ALL: [Self; 13] = {
        use Role::*;
        [
            Id, Name, Insert, Grade, Group, Material, Hardness, Width, Diameter, Depth, Feed,
            Speed, Life,
        ]
    };

    /// Its field in a tool's JSON, its name, and what it measures.
    fn about(self) -> (&'static str, Text, Option<Quantity>) {
        let of = |key, term: terms::Term| (key, term.name, Some(term.quantity));
        match self {
            Self::Id => ("id", words::ID, None),
            Self::Name => ("name", words::NAME, None),
            Self::Insert => ("insert", words::INSERT, None),
            Self::Grade => ("grade", words::GRADE, None),
            Self::Group => ("group", words::GROUP, None),
            Self::Material => ("material", catalog::words::MATERIAL, None),
            Self::Hardness => ("hardness", catalog::words::HARDNESS, None),
            Self::Width => ("width_mm", words::WIDTH, Some(Quantity::Length)),
            Self::Diameter => ("diameter_mm", words::DIAMETER, Some(Quantity::Length)),
            Self::Depth => of("depth_mm", terms::DEPTH),
            Self::Feed => of("feed_mm_rev", terms::FEED),
            Self::Speed => of("speed_m_min", terms::SPEED),
            Self::Life => of("life_min", terms::LIFE),
        }
    }

    pub fn key(self) -> &'static str {
        self.about().0
    }

    pub fn name(self) -> Text {
        self.about().1
    }

    pub fn quantity(self) -> Option<Quantity> {
        self.about().2
    }

    fn of(header: &str) -> Option<Self> {
        let plain = latin(header);
        let words = Vec::from_iter(plain.split(|letter: char| !letter.is_alphanumeric()));
        let has = |clue: &str| match clue.strip_suffix('*') {
            Some(start) => words.iter().any(|word| word.starts_with(start)),
            None => words.contains(&clue),
        };
        let named =
            CLUES.iter().find(|(_, clues)| clues.split(' ').any(has)).map(|(role, _)| *role);
        match headers::role(header) {
            Some("depth") => Some(Self::Depth),
            Some("feed") => Some(Self::Feed),
            Some("speed") => Some(Self::Speed),
            Some("life") => Some(Self::Life),
            Some("depth?") => named.or(Some(Self::Depth)),
            Some("feed?") => named.or(Some(Self::Feed)),
            _ => named,
        }
    }
}

/// The group that a word such as `P` or `M20` names, in either alphabet.
pub fn group_of(word: &str) -> Option<&'static str> {
    let mut letters = word.chars();
    let first = letters.next().filter(|_| !letters.any(char::is_alphabetic))?;
    let first =
        "РМКН".chars().zip("PMKH".chars()).find(|own| own.0 == first).map_or(first, |own| own.1);
    GROUPS.into_iter().map(|(group, _)| group).find(|group| group.starts_with(first))
}

fn bare(word: &str) -> &str {
    word.trim_matches(|letter: char| !letter.is_alphanumeric())
}

fn is_end(word: &str) -> bool {
    ENDS.contains(&latin(bare(word)).as_str())
}

/// The header's cells, joined with those of a second line such as `min, max` or `P, M, K`.
fn joined(top: &Row, next: Option<&Row>) -> Option<Vec<String>> {
    let under = &next?.cells;
    let is_part = |cell: &String| is_end(cell) || group_of(cell).is_some();
    if under.iter().any(|cell| cell.contains(char::is_numeric)) || !under.iter().any(is_part) {
        return None;
    }
    let mut merged = "";
    let join = |index: usize| {
        let [above, below] =
            [&top.cells, under].map(|cells| cells.get(index).map_or("", String::as_str));
        if !above.is_empty() || below.is_empty() {
            merged = above;
        }
        format!("{merged} {below}").trim().to_owned()
    };
    Some((0..top.cells.len().max(under.len())).map(join).collect())
}

impl Column {
    /// Nothing if the header means nothing to us. Its unit is still to be read.
    fn of(index: usize, header: &str) -> Option<Self> {
        let header = header.replace('_', " ");
        let (mut kept, mut group) = (Vec::new(), None);
        for word in header.split_whitespace() {
            match group_of(bare(word)).filter(|_| !kept.is_empty()) {
                Some(own) => group = Some(own),
                None if is_end(word) => {}
                None => kept.push(word),
            }
        }
        let header = kept.join(" ");
        Some(Self { index, role: Role::of(&header)?, header, group, unit: None })
    }

    fn read_unit(&mut self, locale: Locale) -> Result<(), String> {
        let Some(quantity) = self.role.quantity() else { return Ok(()) };
        let suits = |own| own == quantity || (own, quantity) == (Quantity::Length, Quantity::Feed);
        self.unit = match headers::unit(&self.header) {
            Some(unit) if suits(unit.quantity) => Some(unit.size()),
            None if !headers::has_unknown_unit(&self.header) => None,
            _ => return Err(locale.fill(words::OTHER_UNIT, &[&self.header, locale.unit(quantity)])),
        };
        Ok(())
    }
}

impl Columns {
    /// Nothing if no line near the top names both a feed and a speed.
    pub fn find(rows: &[Row], locale: Locale) -> Result<Option<Self>, String> {
        for (at, row) in rows.iter().enumerate().take(MOST_TITLES) {
            let two_lines = joined(row, rows.get(at + 1));
            let first_row = at + 1 + usize::from(two_lines.is_some());
            let headers = two_lines.unwrap_or_else(|| row.cells.clone());
            let all = headers.iter().enumerate().filter_map(|(index, own)| Column::of(index, own));
            let mut own =
                Self { all: all.collect(), unused: Vec::new(), kind: ToolKind::Insert, first_row };
            if own.has(Role::Feed) && own.has(Role::Speed) {
                own.settle(locale)?;
                let is_used = |index| own.all.iter().any(|column| column.index == index);
                let unused = headers
                    .into_iter()
                    .enumerate()
                    .filter(|(index, header)| !is_used(*index) && !header.is_empty());
                own.unused = unused.map(|(_, header)| header).collect();
                return Ok(Some(own));
            }
        }
        Ok(None)
    }

    /// Tells the kind of tool, and the units and groups of the columns that it uses.
    fn settle(&mut self, locale: Locale) -> Result<(), String> {
        let sizes = [
            (Role::Depth, ToolKind::Insert),
            (Role::Width, ToolKind::Blade),
            (Role::Diameter, ToolKind::Drill),
        ];
        let found = sizes.into_iter().find(|(role, _)| self.has(*role));
        let (size, kind) = found.ok_or_else(|| locale.say(words::NO_SIZE))?;
        self.kind = kind;
        self.all.retain(|own| own.role == size || sizes.iter().all(|(role, _)| *role != own.role));

        // A lone "Feed S" or "Depth H" has a symbol, not a group.
        let groups = Vec::from_iter(self.all.iter().map(|own| (own.role, own.group)));
        for column in &mut self.all {
            let has_sibling = |&(role, group): &(Role, Option<&str>)| {
                role == column.role && group.is_some() && group != column.group
            };
            let is_of_group = column.role == Role::Speed || groups.iter().any(has_sibling);
            column.group = column.group.filter(|_| is_of_group);
            column.read_unit(locale)?;
        }
        Ok(())
    }

    pub fn has(&self, role: Role) -> bool {
        self.all.iter().any(|own| own.role == role)
    }

    /// The measured roles that have a column without a unit. Life is in minutes everywhere.
    pub fn without_unit(&self) -> impl Iterator<Item = (Role, Quantity)> {
        let lacks =
            |role: &Role| self.all.iter().any(|own| own.role == *role && own.unit.is_none());
        let roles = Role::ALL.into_iter().filter(|role| *role != Role::Life).filter(lacks);
        roles.filter_map(|role| Some((role, role.quantity()?)))
    }
}
