//! The job's fields for a contour, its passes and its program.

use super::task::{OPERATION, field, number};
use super::{Draft, Entry, Field, Kind, Sheet};
use crate::formats::contour::MOST_POINTS;
use crate::job::spec;
use crate::job::spec::{ContourSpecs, Count};
use crate::solver::model::{Face, Vertex};
use crate::text::{Text, contour as text, fields, same, terms};

const fn columns(specs: ContourSpecs) -> [Field; 5] {
    const fn shape(key: &'static str, spec: spec::Spec, label: Text) -> Field {
        number(key, spec, label).optional(same("")).only_if(|draft| WITH_ARCS.is_set(&draft.job))
    }
    [
        number("l_mm", specs.l, terms::POSITION.name),
        number("diameter_mm", specs.diameter, terms::DIAMETER.name),
        shape("arc_radius_mm", specs.arc, text::ARC),
        shape("corner_radius_mm", specs.radius, text::CORNER),
        shape("chamfer_mm", specs.chamfer, text::CHAMFER),
    ]
}

macro_rules! table {
    ($key:literal, $specs:expr, $columns:ident, $label:expr) => {
        field(
            $key,
            Kind::Table(
                Count { max: MOST_POINTS, ..$specs.count },
                &[&$columns[0], &$columns[1], &$columns[2], &$columns[3], &$columns[4]],
            ),
            $label,
        )
    };
}

static PART_COLUMNS: [Field; 5] = columns(spec::PART);
static STOCK_COLUMNS: [Field; 5] = columns(spec::STOCK_CONTOUR);
pub static PART: Field =
    table!("part", spec::PART, PART_COLUMNS, fields::PART).hint(fields::PART_HINT);
pub static WITH_ARCS: Field =
    field("with_arcs", Kind::Flag(""), text::WITH_ARCS).hint(text::ARCS_HINT);

pub static STOCK_KIND: Field = field(
    "stock_kind",
    Kind::Choice(&[("bar", text::BAR), ("contour", text::OWN_CONTOUR)]),
    text::STOCK_KIND,
)
.sixths(3);
pub static STOCK: Field = number("stock_diameter_mm", spec::STOCK, fields::STOCK)
    .only_if(|draft| draft.has(&STOCK_KIND, "bar"));
pub static STOCK_CONTOUR: Field =
    table!("stock", spec::STOCK_CONTOUR, STOCK_COLUMNS, text::STOCK_CONTOUR)
        .only_if(|draft| draft.has(&STOCK_KIND, "contour"));

/// In the order of the job's strategies.
pub static STRATEGY: Field = field(
    "strategy",
    Kind::Choice(&[
        ("constant", fields::CONSTANT),
        ("speed_only", fields::SPEED_ONLY),
        ("constant_force", fields::CONSTANT_FORCE),
        ("full_load", fields::FULL_LOAD),
        ("equal_passes", text::EQUAL_PASSES),
        ("best", fields::BEST),
        ("best_passes", text::BEST_PASSES),
    ]),
    fields::STRATEGY,
);
pub static SCHEME: Field = field(
    "scheme",
    Kind::Choice(&[("any", text::EITHER), ("axis", text::TO_AXIS), ("contour", text::TO_CONTOUR)]),
    text::SCHEME,
)
.sixths(3);
pub static PLUNGE: Field =
    number("plunge_angle_deg", spec::PLUNGE, text::PLUNGE).hint(text::PLUNGE_HINT);
pub static APPROACH: Field =
    number("approach_mm", spec::APPROACH, text::APPROACH).optional(fields::NONE);
pub static ALONG_PATH: Field = field("along_path", Kind::Flag(""), text::ALONG_PATH);

pub static FINISH_ALLOWANCE: Field =
    number("finish_allowance_mm", spec::FINISH_ALLOWANCE, text::FINISH_ALLOWANCE)
        .optional(fields::NONE)
        .sixths(6);
pub static FINISH_RA: Field =
    number("finish_ra_um", spec::FINISH_RA, text::FINISH_RA).optional(fields::NO_LIMIT);
pub static FINISH_RZ: Field =
    number("finish_rz_um", spec::FINISH_RZ, text::FINISH_RZ).optional(fields::NO_LIMIT);

pub static CONSTANT_FEED: Field = number("constant_feed_mm_rev", spec::FEED, fields::CONSTANT_FEED);
pub static PASSES: Field = number("passes", spec::PASSES, text::PASS_COUNT);
pub static RPM_FROM_STOCK: Field = field("rpm_from_stock", Kind::Flag(""), text::RPM_FROM_STOCK);

pub static CONTROL: Field = field(
    "control",
    Kind::Choice(&[("linuxcnc", same("LinuxCNC")), ("fanuc", same("Fanuc, Haas"))]),
    text::CONTROL,
)
.sixths(3);
pub static TOLERANCE: Field = number("program_tolerance", spec::PROGRAM_TOLERANCE, text::TOLERANCE)
    .hint(text::TOLERANCE_HINT);
pub static COLOURS: Field = field(
    "colours",
    Kind::Choice(&[("feed", terms::FEED.name), ("speed", terms::SPEED.name), ("load", text::LOAD)]),
    text::COLOURS,
);

#[rustfmt::skip]
pub static FIELDS: &[&Field] = &[
    &PART, &WITH_ARCS, &STOCK_KIND, &STOCK, &STOCK_CONTOUR, &STRATEGY, &SCHEME, &PLUNGE, &APPROACH,
    &ALONG_PATH, &FINISH_ALLOWANCE, &FINISH_RA, &FINISH_RZ, &CONSTANT_FEED, &PASSES, &RPM_FROM_STOCK,
    &CONTROL, &TOLERANCE, &COLOURS,
];

pub fn face(draft: &Draft) -> Face {
    if draft.has(&OPERATION, "boring") { Face::Bore } else { Face::Outside }
}

pub fn defaults() -> Sheet {
    let part = [
        Vertex { chamfer: Some(2.0), ..Vertex::new(0.0, 60.0) },
        Vertex::new(30.0, 60.0),
        Vertex::new(50.0, 72.0),
        Vertex::new(70.0, 72.0),
    ];
    Sheet::of(&[
        (&STOCK, 80.0),
        (&CONSTANT_FEED, 0.3),
        (&PASSES, 4.0),
        (&PLUNGE, 30.0),
        (&APPROACH, 2.0),
        (&TOLERANCE, 2.0),
    ])
    .with(&PART, points(&part))
    .with(&STOCK_CONTOUR, points(&[Vertex::new(0.0, 70.0), Vertex::new(70.0, 80.0)]))
    .with(&WITH_ARCS, Entry::Flag(true))
    .with(&ALONG_PATH, Entry::Flag(true))
    .with(&COLOURS, Entry::word("speed"))
    .with(&STRATEGY, Entry::word("best_passes"))
}

/// The entry of a table for these points.
pub fn points(vertices: &[Vertex]) -> Entry {
    let row = |vertex: &Vertex| {
        let values =
            [Some(vertex.l), Some(vertex.diameter), vertex.arc, vertex.radius, vertex.chamfer];
        Sheet::of(&Vec::from_iter(
            PART_COLUMNS.iter().zip(values).filter_map(|(column, value)| Some((column, value?))),
        ))
    };
    Entry::rows(vertices.iter().map(row).collect())
}

/// Puts an imported contour into the job.
pub fn import(job: &mut Sheet, vertices: &[Vertex], as_stock: bool) {
    job.set(if as_stock { STOCK_CONTOUR.key } else { PART.key }, points(vertices));
    if as_stock {
        job.set(STOCK_KIND.key, Entry::word("contour"));
    }
    if vertices.iter().any(|vertex| vertex.arc.or(vertex.radius).or(vertex.chamfer).is_some()) {
        job.set(WITH_ARCS.key, Entry::Flag(true));
    }
}
