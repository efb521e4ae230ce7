//! The job's fields for a table of measurements, and for the plan of a test.

use super::words;
use crate::job::spec::{self, Count, Spec};
use crate::kit::form::of_job::{field, number, own};
use crate::kit::form::{Draft, Entry, Field, Home, Kind, Sheet};
use crate::solver::model::Quantity;
use crate::text::{Locale, Text, same};

pub const MOST_COLUMNS: usize = 8;
pub const MOST_ROWS: usize = 20_000;

/// What a column can be: its stored name, its label and, where it matters to a law, its quantity.
pub const ROLES: [(&str, Text, Quantity); 18] = [
    ("unused", words::UNUSED, Quantity::Plain),
    ("speed", words::FACTORS[0], Quantity::Speed),
    ("feed", words::FACTORS[1], Quantity::Feed),
    ("depth", words::FACTORS[2], Quantity::Length),
    ("entering", words::FACTORS[3], Quantity::Angle),
    ("rake", words::FACTORS[4], Quantity::Angle),
    ("clearance", words::FACTORS[5], Quantity::Angle),
    ("nose_radius", words::FACTORS[6], Quantity::Length),
    ("factor", words::FACTORS[7], Quantity::Plain),
    ("pz", words::RESPONSES[0], Quantity::Force),
    ("py", words::RESPONSES[1], Quantity::Force),
    ("px", words::RESPONSES[2], Quantity::Force),
    ("life", words::RESPONSES[3], Quantity::Time),
    ("wear_rate", words::RESPONSES[4], Quantity::FeedRate),
    ("temperature", words::RESPONSES[5], Quantity::Plain),
    ("roughness", words::RESPONSES[6], Quantity::Roughness),
    ("roughness_ra", words::RESPONSES[7], Quantity::Roughness),
    ("result", words::RESPONSES[8], Quantity::Plain),
];
/// Roles from this one on are what was measured.
pub const FIRST_RESPONSE: usize = 9;

static ROLE_OPTIONS: [(&str, Text); 18] = {
    let (mut options, mut index) = ([("", same("")); 18], 0);
    while index < ROLES.len() {
        options[index] = (ROLES[index].0, ROLES[index].1);
        index += 1;
    }
    options
};

pub static WIDTH: Field = field(
    "fit_columns",
    Kind::Choice(&[
        ("2", same("2")),
        ("3", same("3")),
        ("4", same("4")),
        ("5", same("5")),
        ("6", same("6")),
        ("7", same("7")),
        ("8", same("8")),
    ]),
    words::COLUMNS,
)
.sixths(3);

pub fn width(job: &Sheet) -> usize {
    WIDTH.chosen(job).parse().unwrap_or(2)
}

/// An index into [`ROLES`].
pub fn role(job: &Sheet, column: usize) -> usize {
    ROLES.iter().position(|role| role.0 == ROLE[column].chosen(job)).unwrap_or(0)
}

macro_rules! columns {
    ($($index:literal)*) => {
        /// What the file called each column.
        pub static HEADER: [Field; MOST_COLUMNS] = [$(Field::hidden(Home::Job, concat!("fit_header_", $index)),)*];
        pub static ROLE: [Field; MOST_COLUMNS] = [$(
            field(concat!("fit_role_", $index), Kind::Choice(&ROLE_OPTIONS), words::MEANING)
                .only_if(|draft| width(&draft.job) > $index)
                .titled(|draft, locale| column_title(draft, $index, locale))
                .sixths(3),
        )*];
        pub static CELL: [Field; MOST_COLUMNS] = [$(
            number(concat!("c", $index), Spec { column: Some(concat!("c", $index)), ..spec::FACTORS }, words::VALUE)
                .optional(same(""))
                .only_if(|draft| width(&draft.job) > $index)
                .titled(|draft, locale| format!("{}. {}", $index + 1, locale.say(ROLES[role(&draft.job, $index)].1))),
        )*];
        pub static ROLE_FIELDS: [&Field; MOST_COLUMNS] = [$(&ROLE[$index],)*];
        pub static DATA: Field =
            field("measurements", Kind::Table(Count { path: spec::FACTORS.path, min: 1, max: MOST_ROWS }, &[&SKIP, $(&CELL[$index],)*]), words::DATA);
    };
}
columns!(0 1 2 3 4 5 6 7);

fn column_title(draft: &Draft, index: usize, locale: Locale) -> String {
    let title = locale.fill(words::COLUMN, &[&(index + 1).to_string()]);
    match draft.job.word(HEADER[index].key) {
        "" => title,
        header => format!("{title}: {header}"),
    }
}

pub static SKIP: Field = field("skip", Kind::Flag(""), words::SKIP).optional(same(""));
pub static LAW: Field = field(
    "fit_law",
    Kind::Choice(&[
        ("power", words::POWER_LAW),
        ("1", words::DEGREES[0]),
        ("2", words::DEGREES[1]),
        ("3", words::DEGREES[2]),
        ("4", words::DEGREES[3]),
    ]),
    words::LAW,
)
.sixths(3);
pub static UNITS: Field = field(
    "fit_units",
    Kind::Choice(&[
        ("metric", words::METRIC),
        ("kgf", words::TENS_OF_NEWTONS),
        ("inch", words::INCH),
    ]),
    words::UNITS,
);

pub static DESIGN: Field = field(
    "plan",
    Kind::Choice(&[
        ("latin", words::LATIN),
        ("half", words::HALF),
        ("full2", words::FULL_2),
        ("full3", words::FULL_3),
    ]),
    words::DESIGN,
);
const LEVEL: Spec = Spec::new("plan_ranges", Quantity::Plain, (1e-9, 1e9));
static LEVELS: [Field; 2] = [
    number("low", Spec { column: Some("low"), ..LEVEL }, words::LOW),
    number("high", Spec { column: Some("high"), ..LEVEL }, words::HIGH),
];
pub static RANGES: Field = field(
    "plan_ranges",
    Kind::Table(Count { path: LEVEL.path, min: 1, max: 5 }, &[&LEVELS[0], &LEVELS[1]]),
    words::RANGES,
)
.hint(words::RANGES_HINT);
pub static REPEATS: Field =
    own("plan_repeats", Spec::new("", Quantity::Plain, (1.0, 10.0)), words::REPEATS).sixths(3);

/// Puts a table into the job, with a role and a header for each column. An empty cell is NaN.
pub fn set_table(
    job: &mut Sheet,
    columns: &[(&str, &str)],
    rows: &mut dyn Iterator<Item = &[f64]>,
) {
    let row = |row: &[f64]| {
        Sheet::of(&Vec::from_iter(
            CELL.iter().zip(row.iter().copied()).filter(|(_, value)| value.is_finite()),
        ))
    };
    job.set(DATA.key, Entry::rows(rows.map(row).collect()));
    job.set(WIDTH.key, Entry::Word(columns.len().to_string()));
    for index in 0..MOST_COLUMNS {
        let (role, header) = columns.get(index).copied().unwrap_or(("unused", ""));
        job.set(ROLE[index].key, Entry::word(role));
        job.set(HEADER[index].key, Entry::word(header));
    }
}

/// The nine runs of paper D's table 1, with one of its measured forces in tens of newtons.
pub fn paper_d(job: &mut Sheet, role: &str, forces: [f64; 9]) {
    let depths = [0.2, 0.02, 0.063, 0.02, 0.063, 0.2, 0.063, 0.2, 0.02];
    let rows: [_; 9] = std::array::from_fn(|run| {
        [[88.0, 250.0, 703.0][run % 3], [0.007, 0.022, 0.07][run / 3], depths[run], forces[run]]
    });
    set_table(
        job,
        &[("speed", ""), ("feed", ""), ("depth", ""), (role, "")],
        &mut rows.iter().map(|row| row.as_slice()),
    );
    job.set(UNITS.key, Entry::word("kgf"));
    job.set(LAW.key, Entry::word("power"));
}

pub fn defaults() -> Sheet {
    let ranges = [[100.0, 250.0], [0.1, 0.4], [0.5, 3.0]]
        .map(|[low, high]| Sheet::of(&[(&LEVELS[0], low), (&LEVELS[1], high)]));
    let mut job = Sheet::of(&[(&REPEATS, 1.0)]).with(&RANGES, Entry::rows(ranges.into()));
    paper_d(&mut job, "pz", [1.087, 0.13, 0.313, 0.293, 0.701, 1.842, 1.804, 4.736, 0.569]);
    job
}
