//! The fields of a tool whose laws come from the catalogue, and the reading of those laws.

use super::{cut, words};
use crate::catalog::{self, Anchor, Choice, Fact, ForceBasis, Forces, Material, Property};
use crate::job::Problem;
use crate::job::spec::{self, Spec};
use crate::kit::form::{Draft, Equipment, Field, Home, Kind, Reader, Sheet};
use crate::solver::model::{Cut, Quantity, SpeedLaw};
use crate::text::{Locale, Text};

const fn field(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(Home::Of(Equipment::Tool), key, kind, label)
        .only_if(|draft| material(&draft.tool).is_some())
}

const fn number(key: &'static str, quantity: Quantity, range: (f64, f64), label: Text) -> Field {
    field(key, Kind::Number(Spec::new(key, quantity, range)), label)
}

const fn anchor(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::Number(spec), label).only_if(needs_anchor)
}

static OF_MATERIAL: [&Field; 4] = [&STRENGTH, &HARDNESS, &BOX_SPEED, &cut::MODULUS];
static OF_GRADE: [&Field; 1] = [&BOX_SPEED];
pub static MATERIAL: Field = field("material", Kind::Material, catalog::words::MATERIAL)
    .only_if(|_| true)
    .clears(&OF_MATERIAL);
pub static GRADE: Field =
    field("grade", Kind::Listed(catalog::grades), words::GRADE).clears(&OF_GRADE).sixths(3);
pub static STRENGTH: Field =
    number("strength_mpa", Quantity::Strength, (250.0, 2000.0), catalog::words::STRENGTH)
        .optional(words::FROM_CATALOGUE)
        .only_if(|draft| property(draft) == Some(Property::Strength));
pub static HARDNESS: Field =
    number("hardness_hb", Quantity::Hardness, (80.0, 450.0), catalog::words::HARDNESS)
        .optional(words::FROM_CATALOGUE)
        .only_if(|draft| property(draft) == Some(Property::Hardness));
pub static SKIN: Field = field(
    "skin",
    Kind::Choice(&[
        ("none", words::NO_SKIN),
        ("rolled", words::ROLLED),
        ("forged", words::FORGED),
        ("cast", words::CAST),
    ]),
    words::SKIN,
)
.sixths(3);

pub static ENTERING: Field =
    number("entering_deg", Quantity::Angle, (20.0, 110.0), words::ENTERING).sixths(2);
pub static RAKE: Field = number("rake_deg", Quantity::Angle, (-15.0, 30.0), words::RAKE).sixths(2);
pub static INCLINATION: Field =
    number("inclination_deg", Quantity::Angle, (-15.0, 15.0), words::INCLINATION).sixths(2);
pub static FORCE_BASIS: Field = field(
    "force_basis",
    Kind::Choice(&[
        ("larger", words::LARGER),
        ("handbook", words::HANDBOOK),
        ("kienzle", words::KIENZLE),
    ]),
    words::FORCE_BASIS,
);

/// A law that is out of reach is laid on this field, which has the path of the bands.
pub static BOX_SPEED: Field = anchor(
    "box_speed_m_min",
    Spec::new(spec::BANDS.path, Quantity::Speed, (0.5, 5000.0)),
    words::BOX_SPEED,
);
pub static BOX_FEED: Field =
    anchor("box_feed_mm_rev", Spec { path: "box_feed", ..spec::FEED }, words::BOX_FEED);
pub static BOX_DEPTH: Field =
    anchor("box_depth_mm", Spec { path: "box_depth", ..spec::DEPTH }, words::BOX_DEPTH);
pub static BOX_LIFE: Field =
    anchor("box_life_min", Spec { path: "box_life", ..spec::LIFE }, words::BOX_LIFE);
pub static BOX_M: Field = anchor("box_m", spec::M, words::BOX_M).sixths(2);
pub static BOX_X: Field = anchor("box_x", spec::BAND_X, words::BOX_X).sixths(2);
pub static BOX_Y: Field = anchor("box_y", spec::BAND_Y, words::BOX_Y).sixths(2);

pub static ANCHOR: [&Field; 7] =
    [&BOX_SPEED, &BOX_FEED, &BOX_DEPTH, &BOX_LIFE, &BOX_M, &BOX_X, &BOX_Y];

/// The laws of a catalogued tool.
pub struct Laws {
    pub speed: SpeedLaw,
    pub forces: Forces,
    /// About the material and the speed law. Each force has its own.
    pub facts: Vec<Fact>,
}

/// The material of a catalogued tool. A tool without one has laws of its own.
pub fn material(tool: &Sheet) -> Option<Material> {
    Material::find(tool.word(MATERIAL.key))
}

fn property(draft: &Draft) -> Option<Property> {
    material(&draft.tool)?.property()
}

pub fn needs_anchor(draft: &Draft) -> bool {
    material(&draft.tool)
        .is_some_and(|material| !material.has_speed_law_for(GRADE.chosen(&draft.tool)))
}

/// Such as `1045, T15K6 (about P10)`.
pub fn name(tool: &Sheet, locale: Locale) -> Option<String> {
    let (_, grade) = GRADE.options().iter().find(|(id, _)| *id == GRADE.chosen(tool))?;
    Some(format!("{}, {}", material(tool)?.short_name(locale), locale.say(*grade)))
}

/// Gives nothing for a tool with laws of its own, or after a complaint.
pub fn read(reader: &mut Reader, boring: bool) -> Option<Laws> {
    let material = material(&reader.draft().tool)?;
    let property_field =
        if material.property() == Some(Property::Hardness) { &HARDNESS } else { &STRENGTH };
    let property = reader.number(property_field);
    let [entering, rake, inclination] =
        [&ENTERING, &RAKE, &INCLINATION].map(|field| reader.number(field));
    let on_box = ANCHOR.map(|field| reader.number(field));
    let (grade, skin) = (reader.chosen(&GRADE), reader.chosen(&SKIN));
    let choice = Choice {
        material,
        grade,
        property,
        skin,
        entering: entering?,
        rake: rake?,
        inclination: inclination?,
        boring,
    };

    let mut facts = choice.material_facts();
    let speed = if needs_anchor(reader.draft()) {
        let [speed, feed, depth, life, m, x, y] = on_box;
        let cut = Cut { depth: depth?, feed: feed?, speed: speed? };
        choice.anchored_speed_law(Anchor { cut, life_min: life?, m: m?, x: x?, y: y? }, &mut facts)
    } else {
        let law = choice.handbook_speed_law(&mut facts);
        law.or_else(|| reader.refuse(property_field, Problem::NotInCatalogue))?
    };
    let basis = match reader.chosen(&FORCE_BASIS) {
        "handbook" => ForceBasis::Handbook,
        "kienzle" => ForceBasis::Kienzle,
        _ => ForceBasis::Larger,
    };
    Some(Laws { speed, forces: choice.forces(basis), facts })
}
