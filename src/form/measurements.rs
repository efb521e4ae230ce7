//! The job's fields for a table of measurements, and for the plan of a test.

use super::task::{field, number, own};
use super::{Draft, Entry, Field, Home, Kind, Sheet};
use crate::formats::grid::Grid;
use crate::formats::headers;
use crate::job::spec;
use crate::job::spec::{Count, Spec};
use crate::solver::model::{Quantity, Units, to_digits};
use crate::text::{Locale, Text, fit as text, same};

pub const MOST_COLUMNS: usize = 8;
pub const MOST_ROWS: usize = 20_000;

/// What a column can be: its stored name, its label and, where it matters to a law, its quantity.
pub const ROLES: [(&str, Text, Quantity); 18] = [
    ("unused", text::UNUSED, Quantity::Plain),
    ("speed", text::FACTORS[0], Quantity::Speed),
    ("feed", text::FACTORS[1], Quantity::Feed),
    ("depth", text::FACTORS[2], Quantity::Length),
    ("entering", text::FACTORS[3], Quantity::Angle),
    ("rake", text::FACTORS[4], Quantity::Angle),
    ("clearance", text::FACTORS[5], Quantity::Angle),
    ("nose_radius", text::FACTORS[6], Quantity::Length),
    ("factor", text::FACTORS[7], Quantity::Plain),
    ("pz", text::RESPONSES[0], Quantity::Force),
    ("py", text::RESPONSES[1], Quantity::Force),
    ("px", text::RESPONSES[2], Quantity::Force),
    ("life", text::RESPONSES[3], Quantity::Time),
    ("wear_rate", text::RESPONSES[4], Quantity::FeedRate),
    ("temperature", text::RESPONSES[5], Quantity::Plain),
    ("roughness", text::RESPONSES[6], Quantity::Roughness),
    ("roughness_ra", text::RESPONSES[7], Quantity::Roughness),
    ("result", text::RESPONSES[8], Quantity::Plain),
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
    text::COLUMNS,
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
        static HEADER: [Field; MOST_COLUMNS] = [$(Field::hidden(Home::Job, concat!("fit_header_", $index)),)*];
        pub static ROLE: [Field; MOST_COLUMNS] = [$(
            field(concat!("fit_role_", $index), Kind::Choice(&ROLE_OPTIONS), text::MEANING)
                .only_if(|draft| width(&draft.job) > $index)
                .titled(|draft, locale| column_title(draft, $index, locale))
                .sixths(3),
        )*];
        pub static CELL: [Field; MOST_COLUMNS] = [$(
            number(concat!("c", $index), Spec { column: Some(concat!("c", $index)), ..spec::FACTORS }, text::VALUE)
                .optional(same(""))
                .only_if(|draft| width(&draft.job) > $index)
                .titled(|draft, locale| format!("{}. {}", $index + 1, locale.say(ROLES[role(&draft.job, $index)].1))),
        )*];
        pub static ROLE_FIELDS: [&Field; MOST_COLUMNS] = [$(&ROLE[$index],)*];
        pub static DATA: Field =
            field("measurements", Kind::Table(Count { path: spec::FACTORS.path, min: 1, max: MOST_ROWS }, &[&SKIP, $(&CELL[$index],)*]), text::DATA);
    };
}
columns!(0 1 2 3 4 5 6 7);

fn column_title(draft: &Draft, index: usize, locale: Locale) -> String {
    let title = locale.fill(text::COLUMN, &[&(index + 1).to_string()]);
    match draft.job.word(HEADER[index].key) {
        "" => title,
        header => format!("{title}: {header}"),
    }
}

pub static SKIP: Field = field("skip", Kind::Flag(""), text::SKIP).optional(same(""));
pub static LAW: Field = field(
    "fit_law",
    Kind::Choice(&[
        ("power", text::POWER_LAW),
        ("1", text::DEGREES[0]),
        ("2", text::DEGREES[1]),
        ("3", text::DEGREES[2]),
        ("4", text::DEGREES[3]),
    ]),
    text::LAW,
)
.sixths(3);
pub static UNITS: Field = field(
    "fit_units",
    Kind::Choice(&[("metric", text::METRIC), ("kgf", text::TENS_OF_NEWTONS), ("inch", text::INCH)]),
    text::UNITS,
);

pub static DESIGN: Field = field(
    "plan",
    Kind::Choice(&[
        ("latin", text::LATIN),
        ("half", text::HALF),
        ("full2", text::FULL_2),
        ("full3", text::FULL_3),
    ]),
    text::DESIGN,
);
const LEVEL: Spec = Spec::new("plan_ranges", Quantity::Plain, (1e-9, 1e9));
static LEVELS: [Field; 2] = [
    number("low", Spec { column: Some("low"), ..LEVEL }, text::LOW),
    number("high", Spec { column: Some("high"), ..LEVEL }, text::HIGH),
];
pub static RANGES: Field = field(
    "plan_ranges",
    Kind::Table(Count { path: LEVEL.path, min: 1, max: 5 }, &[&LEVELS[0], &LEVELS[1]]),
    text::RANGES,
)
.hint(text::RANGES_HINT);
pub static REPEATS: Field =
    own("plan_repeats", Spec::new("", Quantity::Plain, (1.0, 10.0)), text::REPEATS).sixths(3);

pub fn fields() -> impl Iterator<Item = &'static Field> {
    [&WIDTH, &DATA, &LAW, &UNITS, &DESIGN, &RANGES, &REPEATS]
        .into_iter()
        .chain(&ROLE)
        .chain(&HEADER)
}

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

/// A header's role. One whose unit belongs to another quantity, as rpm under "Speed", is not trusted.
fn guess(header: &str) -> Option<usize> {
    let index = ROLES.iter().position(|role| Some(role.0) == headers::role(header))?;
    let stated = headers::unit(header).map(|unit| unit.quantity);
    let fits = match (ROLES[index].2, stated) {
        _ if index == 0 => true,
        (_, None) => !headers::has_unknown_unit(header),
        (Quantity::Plain, _) | (Quantity::Feed, Some(Quantity::Length)) => true,
        (wanted, Some(stated)) => wanted == stated,
    };
    let is_result = stated.map_or(index >= FIRST_RESPONSE, |stated| {
        matches!(stated, Quantity::Force | Quantity::Roughness)
    });
    let unnamed = if is_result { ROLES.len() - 1 } else { FIRST_RESPONSE - 1 };
    Some(if fits { index } else { unnamed })
}

/// Without a clue, the last column is what was measured.
fn guess_roles(grid: &Grid) -> Vec<&'static str> {
    let mut roles: Vec<_> = grid.headers.iter().map(|header| guess(header)).collect();
    let counts_runs = grid.rows().zip(1..).all(|(row, run)| row[0] == f64::from(run));
    if counts_runs && roles.len() > 2 {
        roles[0].get_or_insert(0);
    }
    if let Some(last) = roles
        .iter()
        .rposition(Option::is_none)
        .filter(|_| roles.iter().all(|role| *role < Some(FIRST_RESPONSE)))
    {
        roles[last] = Some(ROLES.len() - 1);
    }
    // Only one thing is fitted at a time: the first.
    let first = roles.iter().position(|role| *role >= Some(FIRST_RESPONSE));
    let name = |(index, role): (usize, &Option<usize>)| {
        if *role >= Some(FIRST_RESPONSE) && Some(index) != first {
            "unused"
        } else {
            role.map_or("factor", |role| ROLES[role].0)
        }
    };
    roles.iter().enumerate().map(name).collect()
}

/// Whether the page has room for it.
pub fn check(grid: &Grid, locale: Locale) -> Result<(), String> {
    match (2..=MOST_COLUMNS).contains(&grid.headers.len()) && grid.rows().len() <= MOST_ROWS {
        true => Ok(()),
        false => {
            Err(locale.fill(text::TOO_WIDE, &[&MOST_COLUMNS.to_string(), &MOST_ROWS.to_string()]))
        }
    }
}

/// Columns whose headers state a unit are brought to one system, and their headers then say how.
pub fn import(job: &mut Sheet, grid: &Grid) {
    let units: Vec<_> = grid.headers.iter().map(|header| headers::unit(header)).collect();
    let of_a_system =
        |unit: &&headers::Unit| !matches!(unit.quantity, Quantity::Time | Quantity::Rpm);
    let stated = Vec::from_iter(units.iter().flatten().filter(of_a_system));
    let in_inches = !stated.is_empty() && stated.iter().all(|unit| unit.is_inch);
    let system = if in_inches { Units::Inch } else { Units::Metric };

    let (mut cells, mut titles) = (grid.cells.clone(), Vec::new());
    for (column, (header, unit)) in grid.headers.iter().zip(&units).enumerate() {
        let scale = unit.map_or(1.0, |unit| unit.quantity.in_units(unit.size, system));
        let title: String = header.chars().take(30).collect();
        let (zero, scale, title) = if headers::in_fahrenheit(header) {
            (32.0, 5.0 / 9.0, format!("{title} → °C"))
        } else if (scale - 1.0).abs() > 1e-6 {
            (0.0, scale, format!("{title} × {}", to_digits(scale, 4)))
        } else {
            titles.push(title);
            continue;
        };
        let values =
            cells.iter_mut().skip(column).step_by(units.len()).filter(|value| value.is_finite());
        values.for_each(|value| *value = to_digits((*value - zero) * scale, 7));
        titles.push(title);
    }
    let columns =
        Vec::from_iter(guess_roles(grid).into_iter().zip(titles.iter().map(String::as_str)));
    set_table(job, &columns, &mut cells.chunks_exact(units.len()));
    job.set(UNITS.key, Entry::word(if in_inches { "inch" } else { "metric" }));
    job.set(LAW.key, Entry::word("power"));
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
