//! The fields of a tool in its work material, and the built-in tools.

use std::sync::LazyLock;

use super::catalogued as from_catalogue;
use super::{Preset, tuned, words};
use crate::catalog::{self, FineEdge, Source, Standing};
use crate::job::spec::{self, ForceSpecs, Spec};
use crate::kit::form::{Draft, Entry, Equipment, Field, Group, Home, Kind, Reader, Sheet};
use crate::solver::model::{Band, ForceLaw, Limits, Quantity, SpeedLaw, to_digits};
use crate::text::{Locale, Text, same};

const HOME: Home = Home::Of(Equipment::Tool);
/// The id of the preset whose laws come from the catalogue.
pub const CATALOGUE: &str = "catalogue";
/// The origin of a tool that was saved from a fit.
pub const FITTED: &str = "fitted";

const fn number(key: &'static str, spec: Spec, label: Text) -> Field {
    Field::new(HOME, key, Kind::Number(spec), label)
}

const fn limit(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, spec, label).optional(words::NO_LIMIT)
}

const fn law(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(HOME, key, kind, label)
        .only_if(|draft| from_catalogue::material(&draft.tool).is_none())
}

const fn force_law(
    keys: [&'static str; 4],
    ForceSpecs(_, specs): ForceSpecs,
    labels: [Text; 4],
    blank: Option<Text>,
) -> [Field; 4] {
    const fn one(key: &'static str, spec: Spec, label: Text, blank: Option<Text>) -> Field {
        Field { blank, ..law(key, Kind::Number(spec), label) }
    }
    [
        one(keys[0], specs[0], labels[0], blank),
        one(keys[1], specs[1], labels[1], blank),
        one(keys[2], specs[2], labels[2], blank),
        one(keys[3], specs[3], labels[3], blank),
    ]
}

/// The catalogue has none of these, so any tool may be given them.
const fn other_law(keys: [&'static str; 4], specs: ForceSpecs, labels: [Text; 4]) -> [Field; 4] {
    let [c, x, y, n] = force_law(keys, specs, labels, Some(same("")));
    [c.only_if(|_| true), x.only_if(|_| true), y.only_if(|_| true), n.only_if(|_| true)]
}

pub static NAME: Field = Field::new(HOME, "name", Kind::Word, words::TOOL_NAME);
pub static ORIGIN: Field = Field::hidden(HOME, "origin");

/// The figure that the catalogue has for a limit, if it closes this tool's.
fn usual(
    draft: &Draft,
    locale: Locale,
    quantity: Quantity,
    of: fn(Limits) -> Option<f64>,
) -> Option<String> {
    let mut reader = Reader::new(draft);
    let nose_radius = reader.number(&NOSE_RADIUS);
    Some(
        locale.figure(of(from_catalogue::read(&mut reader, nose_radius, false)?.limits)?, quantity),
    )
}

/// A limit that the catalogue may close.
macro_rules! closed {
    ($key:ident, $spec:expr, $label:expr) => {
        limit(stringify!($key), $spec, $label)
            .usually(|draft, locale| usual(draft, locale, $spec.quantity, |limits| limits.$key))
    };
}

pub static INSERT_FEED: Field = closed!(max_feed_mm_rev, spec::INSERT_FEED, words::INSERT_FEED);
pub static INSERT_DEPTH: Field = closed!(max_depth_mm, spec::INSERT_DEPTH, words::INSERT_DEPTH);
pub static INSERT_FEED_MIN: Field =
    closed!(min_feed_mm_rev, spec::INSERT_FEED_MIN, words::INSERT_FEED_MIN);
pub static INSERT_DEPTH_MIN: Field =
    closed!(min_depth_mm, spec::INSERT_DEPTH_MIN, words::INSERT_DEPTH_MIN);
pub static MAX_FORCE: Field = limit("max_force_n", spec::MAX_FORCE, words::MAX_FORCE);
pub static NOSE_RADIUS: Field =
    closed!(nose_radius_mm, spec::NOSE_RADIUS, words::NOSE_RADIUS).optional(same(""));
pub static SENSIBLE_SPEED: Field =
    closed!(sensible_speed_m_min, spec::SENSIBLE_SPEED, words::SENSIBLE_SPEED);
pub static SPEED_MIN: Field = limit("min_speed_m_min", spec::SPEED_MIN, words::SPEED_MIN);
pub static SPEED_MAX: Field = closed!(max_speed_m_min, spec::SPEED_MAX, words::SPEED_MAX);

pub static M: Field = law("speed_m", Kind::Number(spec::M), words::M);
pub static K: Field = law("speed_k", Kind::Number(spec::K), words::K).optional(same("1"));
pub static BORING: Field =
    law("boring_k", Kind::Number(Spec { path: "boring_k", ..spec::K }), words::BORING_K)
        .optional(same("1"));
pub static SWAP: Field =
    law("swap_exponents", Kind::Flag("setup.speed_law.swap_exponents"), words::SWAP);
pub static BAND_FEED: Field =
    number("feed_up_to_mm_rev", spec::BAND_FEED, words::BAND_FEED).optional(same("∞"));
pub static BAND_C: Field = number("c", spec::BAND_C, words::C);
pub static BAND_X: Field = number("x", spec::BAND_X, words::X);
pub static BAND_Y: Field = number("y", spec::BAND_Y, words::Y);
pub static BANDS: Field =
    law("bands", Kind::Table(spec::BANDS, &[&BAND_FEED, &BAND_C, &BAND_X, &BAND_Y]), words::BANDS)
        .hint(words::BANDS_HINT);

pub static FORCE: [Field; 4] =
    force_law(["force_c", "force_x", "force_y", "force_n"], spec::FORCE_LAW, words::FORCE, None);
pub static DIVISOR: Field = law("power_divisor", Kind::Number(spec::DIVISOR), words::DIVISOR)
    .optional(same("60000"))
    .hint(words::DIVISOR_HINT)
    .sixths(6);
pub static RADIAL: [Field; 4] = force_law(
    ["radial_c", "radial_x", "radial_y", "radial_n"],
    spec::RADIAL_LAW,
    words::RADIAL,
    Some(same("")),
);
pub static AXIAL: [Field; 4] = force_law(
    ["axial_c", "axial_x", "axial_y", "axial_n"],
    spec::FEED_LAW,
    words::AXIAL,
    Some(same("")),
);
pub static ROUGHNESS: [Field; 4] =
    other_law(["rz_c", "rz_x", "rz_y", "rz_n"], spec::ROUGHNESS_LAW, words::ROUGHNESS_LAW);
pub static WEAR_RATE: [Field; 4] =
    other_law(["wear_c", "wear_x", "wear_y", "wear_n"], spec::WEAR_RATE_LAW, words::WEAR_RATE_LAW);
pub static TEMPERATURE: [Field; 4] = other_law(
    ["heat_c", "heat_x", "heat_y", "heat_n"],
    spec::TEMPERATURE_LAW,
    words::TEMPERATURE_LAW,
);
/// Set on a copy of the catalogue's laws, so that the doubt is copied with them.
pub static UNVERIFIED: Field = law("unverified", Kind::Flag(""), words::UNVERIFIED_LAWS)
    .only_if(|draft| draft.tool.get("unverified").is_some());

pub static GROUPS: &[Group] = {
    use from_catalogue::*;
    &[
        Group::open(&[
            &MATERIAL,
            &HARDNESS,
            &STORED_STRENGTH,
            &STORED_HARDNESS,
            &GRADE,
            &INSERT,
            &DUTY,
        ]),
        Group::open(&[&INSERT_FEED, &INSERT_DEPTH, &SKIN, &tuned::NINE_IN_TEN, &UNVERIFIED]),
        Group::folded(words::ON_THE_BOX, &ANCHOR).note(words::ANCHOR_NOTE),
        Group::folded(
            words::TOOL_LIMITS,
            &[
                &INSERT_FEED_MIN,
                &INSERT_DEPTH_MIN,
                &MAX_FORCE,
                &NOSE_RADIUS,
                &SPEED_MIN,
                &SPEED_MAX,
                &SENSIBLE_SPEED,
            ],
        ),
        tuned::GROUP,
        Group::folded(words::ANGLES, &[&ENTERING, &RAKE, &INCLINATION, &FORCE_BASIS, &EDGE_STATE])
            .note(words::ANGLES_NOTE),
        Group::folded(words::SPEED_LAW, &[&M, &K, &BORING, &BANDS, &SWAP])
            .note(words::SPEED_LAW_NOTE),
        Group::folded(words::FORCE_LAW, &[&FORCE[0], &FORCE[1], &FORCE[2], &FORCE[3], &DIVISOR])
            .note(words::FORCE_LAW_NOTE),
        Group::folded(
            words::OTHER_FORCES,
            &[
                &RADIAL[0], &RADIAL[1], &RADIAL[2], &RADIAL[3], &AXIAL[0], &AXIAL[1], &AXIAL[2],
                &AXIAL[3],
            ],
        )
        .note(words::OTHER_FORCES_NOTE),
        Group::folded(
            words::OTHER_LAWS,
            &[
                &ROUGHNESS[0],
                &ROUGHNESS[1],
                &ROUGHNESS[2],
                &ROUGHNESS[3],
                &WEAR_RATE[0],
                &WEAR_RATE[1],
                &WEAR_RATE[2],
                &WEAR_RATE[3],
                &TEMPERATURE[0],
                &TEMPERATURE[1],
                &TEMPERATURE[2],
                &TEMPERATURE[3],
            ],
        )
        .note(words::OTHER_LAWS_NOTE),
    ]
};

pub static PRESETS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    use from_catalogue::*;
    let unverified = |source| Some(Source::new(Standing::Unverified, source));
    let insert = |preset: Preset, feed| {
        preset.with_numbers(
            unverified("illustrative"),
            &[
                (&INSERT_FEED_MIN, 0.05),
                (&INSERT_FEED, feed),
                (&INSERT_DEPTH, 6.0),
                (&NOSE_RADIUS, 1.2),
            ],
        )
    };
    let steel = |[fine, medium, coarse]: [f64; 3]| {
        vec![
            band(Some(0.3), [fine, 0.15, 0.2]),
            band(Some(0.7), [medium, 0.15, 0.35]),
            band(None, [coarse, 0.15, 0.45]),
        ]
    };
    let catalogue = Preset::new(CATALOGUE, words::CATALOGUE)
        .with(None, [(&MATERIAL, Entry::word("steel_45")), (&GRADE, Entry::word("t15k6"))])
        .with_numbers(None, &[(&ENTERING, 90.0), (&RAKE, 6.0), (&INCLINATION, 0.0)])
        .with_numbers(
            unverified("illustrative"),
            &[(&BOX_FEED, 0.3), (&BOX_DEPTH, 2.0), (&BOX_LIFE, 15.0)],
        )
        .with_numbers(unverified("assumed"), &[(&BOX_M, 0.2), (&BOX_X, 0.15), (&BOX_Y, 0.35)]);
    let carbide = |id, name, bands| from_paper(Preset::new(id, name), 0.2, bands, [3000.0, -0.15]);
    let mut presets = vec![
        insert(catalogue, 0.5),
        Preset {
            of_papers: false,
            ..insert(carbide("sample", words::SAMPLE_TOOL, steel([420.0, 350.0, 340.0])), 0.8)
        },
        carbide("paper_a_1", words::TABLE_1_TOOL, steel([420.0, 350.0, 340.0])),
        from_paper(
            Preset::new("paper_a_2", words::TABLE_2_TOOL),
            0.125,
            vec![band(None, [67.05, 0.25, 0.66])],
            [2000.0, 0.0],
        ),
        carbide("paper_a_3", words::TABLE_3_TOOL, steel([560.0; 3]))
            .with(None, [(&SWAP, Entry::Flag(true))]),
        carbide("paper_c", words::CONE_TOOL, vec![band(None, [350.0, 0.15, 0.35])]),
    ];
    presets.extend(catalog::fine_edges().map(fine_edge));
    presets
});

pub fn blank() -> Sheet {
    Sheet::default().with(&BANDS, Entry::rows(vec![Sheet::default()]))
}

fn band(feed_up_to_mm_rev: Option<f64>, [c, x, y]: [f64; 3]) -> Band {
    Band { feed_up_to_mm_rev, c, x, y, q: None }
}

fn from_paper(preset: Preset, m: f64, bands: Vec<Band>, [c, n]: [f64; 2]) -> Preset {
    let speed = SpeedLaw { m, k: None, swap_exponents: false, bands };
    let force = ForceLaw { c, x: 1.0, y: 0.75, n, power_divisor: Some(ForceLaw::TEXTBOOK_DIVISOR) };
    preset.of_papers().with(
        Some(Source::new(Standing::OneSource, "papers")),
        entries(&speed, [Some(&force), None, None]),
    )
}

/// The paper gives no life law, so the page asks for one. The limits are the range that it measured.
fn fine_edge(FineEdge { id, name, forces, source, .. }: FineEdge) -> Preset {
    let laws = [&FORCE, &RADIAL]
        .into_iter()
        .zip(forces)
        .flat_map(|(fields, law)| fields.iter().zip([law.c, law.x, law.y, law.n]));
    let range = [
        (&SPEED_MIN, 88.0),
        (&SPEED_MAX, 703.0),
        (&INSERT_FEED_MIN, 0.007),
        (&INSERT_FEED, 0.07),
        (&INSERT_DEPTH_MIN, 0.02),
        (&INSERT_DEPTH, 0.2),
    ];
    Preset { sheet: blank(), ..Preset::new(id, name).of_papers() }
        .with_numbers(Some(source), &Vec::from_iter(laws.chain(range)))
}

/// The entries that state these laws: of speed, and of the tangential, radial and feed forces.
pub(super) fn entries(
    speed: &SpeedLaw,
    forces: [Option<&ForceLaw>; 3],
) -> Vec<(&'static Field, Entry)> {
    let row = |band: &Band| {
        let row = Sheet::of(&[(&BAND_C, band.c), (&BAND_X, band.x), (&BAND_Y, band.y)]);
        band.feed_up_to_mm_rev
            .into_iter()
            .fold(row, |row, border| row.with(&BAND_FEED, Entry::Number(border)))
    };
    let mut numbers = vec![
        (&M, Some(speed.m)),
        (&K, speed.k),
        (&DIVISOR, forces[0].and_then(|law| law.power_divisor)),
    ];
    for (fields, law) in [&FORCE, &RADIAL, &AXIAL].into_iter().zip(forces) {
        numbers.extend(
            fields.iter().zip(law.map_or([None; 4], |law| [law.c, law.x, law.y, law.n].map(Some))),
        );
    }
    // Six digits are more than any law holds, and few enough to edit.
    let numbers = numbers
        .into_iter()
        .filter_map(|(field, value)| Some((field, Entry::Number(to_digits(value?, 6)))));
    numbers.chain([(&BANDS, Entry::rows(speed.bands.iter().map(row).collect()))]).collect()
}

/// Those that the sheet states.
pub fn read_limits(reader: &mut Reader) -> Limits {
    Limits {
        max_feed_mm_rev: reader.number(&INSERT_FEED),
        max_depth_mm: reader.number(&INSERT_DEPTH),
        min_feed_mm_rev: reader.number(&INSERT_FEED_MIN),
        min_depth_mm: reader.number(&INSERT_DEPTH_MIN),
        max_force_n: reader.number(&MAX_FORCE),
        nose_radius_mm: reader.number(&NOSE_RADIUS),
        min_speed_m_min: reader.number(&SPEED_MIN),
        sensible_speed_m_min: reader.number(&SENSIBLE_SPEED),
        max_speed_m_min: reader.number(&SPEED_MAX),
        ..Limits::default()
    }
}
