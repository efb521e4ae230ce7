//! The fields of a tool whose laws come from the catalogue, and the reading of those laws.

use super::supplied::{self, Supplied, is_supplied};
use super::{cut, machine, tuned, words};
use crate::catalog::{
    self, Anchor, Choice, Class, Duty, ForceBasis, Grade, Hardness, Insert, Material, NoSpeed,
    Prescription, Property, Ranges,
};
use crate::job::Problem;
use crate::job::spec::{self, Spec};
use crate::kit::form::{Control, Draft, Entry, Equipment, Field, Home, Kind, Reader, Sheet};
use crate::solver::model::{Cut, Quantity, named};
use crate::text::{Locale, Text, same};

const HOME: Home = Home::Of(Equipment::Tool);
const BOX_SPEEDS: Spec = Spec::new(spec::BANDS.path, Quantity::Speed, (0.5, 5000.0));

const fn field(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(HOME, key, kind, label).only_if(|draft| material(&draft.tool).is_some())
}

/// A field that a supplier's figures leave no choice in.
const fn chosen(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(HOME, key, kind, label).only_if(is_chosen)
}

const fn number(key: &'static str, quantity: Quantity, range: (f64, f64), label: Text) -> Field {
    field(key, Kind::Number(Spec::new(key, quantity, range)), label).optional(same(""))
}

const fn anchor(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::Number(spec), label).optional(same("")).only_if(takes_anchor)
}

/// The placeholder of a field for which the catalogue has this figure.
macro_rules! usually {
    ($quantity:ident, $figure:expr) => {
        |draft, locale| {
            let figure: fn(Choice) -> f64 = $figure;
            Some(locale.figure(figure(choice_in(draft)?), Quantity::$quantity))
        }
    };
}

/// A field of the blade or the hole tool that goes with a turning tool.
const fn beside(key: &'static str, spec: Spec, label: Text) -> Field {
    chosen(key, Kind::Number(Spec { path: key, ..spec }), label).optional(words::FROM_CATALOGUE)
}

pub static BLADE_FEED: Field = beside("blade_feed_mm_rev", spec::FEED, words::TOP_FEED);
pub static BLADE_SPEED: Field = beside("blade_speed_m_min", BOX_SPEEDS, words::BOX_SPEED);
pub static DRILL_FEED: Field = beside("drill_feed_mm_rev", spec::FEED, words::TOP_FEED);
pub static DRILL_SPEED: Field = beside("drill_speed_m_min", BOX_SPEEDS, words::BOX_SPEED);

static OF_MATERIAL: [&Field; 9] = [
    &BLADE_SPEED,
    &DRILL_SPEED,
    &HARDNESS,
    &STORED_STRENGTH,
    &STORED_HARDNESS,
    &BOX_SPEED,
    &cut::MODULUS,
    &tuned::FORCE,
    &tuned::LIFE,
];
static OF_GRADE: [&Field; 4] = [&BOX_SPEED, &BLADE_SPEED, &tuned::FORCE, &tuned::LIFE];
pub static MATERIAL: Field = field("material", Kind::Material, catalog::words::MATERIAL)
    .only_if(|_| true)
    .clears(&OF_MATERIAL)
    .sixths(4);
pub static GRADE: Field = chosen("grade", Kind::Listed(Grade::options), words::GRADE)
    .when_absent("t15k6")
    .clears(&OF_GRADE)
    .sixths(3);
pub static HARDNESS: Field = field("hardness", Kind::Word, catalog::words::HARDNESS)
    .only_if(|draft| material(&draft.tool).is_some() && stored_property(draft).is_none())
    .usually(|draft, locale| {
        let &(_, value, quantity) =
            read_work(&mut Reader::new(draft))?.usual_property().values.first()?;
        Some(locale.amount(value, quantity))
    })
    .sixths(2);
/// A stored tool may give its work's strength or hardness as a plain number.
pub static STORED_STRENGTH: Field =
    number("strength_mpa", Quantity::Strength, (250.0, 2000.0), catalog::words::STRENGTH)
        .only_if(|draft| stored_property(draft) == Some(Property::Strength))
        .sixths(2);
pub static STORED_HARDNESS: Field =
    number("hardness_hb", Quantity::Hardness, (80.0, 450.0), catalog::words::HARDNESS)
        .only_if(|draft| stored_property(draft) == Some(Property::Hardness))
        .sixths(2);
pub static INSERT: Field = field("insert", Kind::Word, words::INSERT)
    .only_if(|draft| is_chosen(draft) && !grade(&draft.tool).is_some_and(Grade::is_hss))
    .usually(|draft, locale| {
        Some(choice_in(draft)?.usual_insert().unwrap_or(locale.say(words::BRAZED)).into())
    })
    .control(Control::Insert)
    .sixths(3);
/// A stored tool may have none. Its limits are then its own alone.
pub static DUTY: Field = chosen(
    "cut",
    Kind::Choice(&[
        ("roughing", words::ROUGHING),
        ("medium", words::MEDIUM),
        ("finishing", words::FINISHING),
    ]),
    words::DUTY,
)
.when_absent("")
.control(Control::Buttons);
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
pub static EDGE_STATE: Field = field(
    "edge_state",
    Kind::Choice(&[
        ("new", words::NEW_EDGE),
        ("used", words::USED_EDGE),
        ("worn", words::WORN_EDGE),
    ]),
    words::EDGE_STATE,
)
.only_if(|draft| material(&draft.tool).is_some() && duty(&draft.tool).is_some());

pub static ENTERING: Field =
    number("entering_deg", Quantity::Angle, (20.0, 110.0), words::ENTERING)
        .usually(usually!(Angle, |choice| choice.entering()))
        .sixths(2);
pub static RAKE: Field = number("rake_deg", Quantity::Angle, (-15.0, 30.0), words::RAKE)
    .usually(usually!(Angle, |choice| choice.rake))
    .sixths(2);
pub static INCLINATION: Field =
    number("inclination_deg", Quantity::Angle, (-15.0, 15.0), words::INCLINATION)
        .optional(same("0"))
        .sixths(2);
pub static FORCE_BASIS: Field = field(
    "force_basis",
    Kind::Choice(&[
        ("by_grade", words::BY_GRADE),
        ("larger", words::LARGER),
        ("handbook", words::HANDBOOK),
        ("kienzle", words::KIENZLE),
    ]),
    words::FORCE_BASIS,
)
.when_absent("larger");

/// A law that is out of reach is laid on this field, which has the path of the bands.
pub static BOX_SPEED: Field =
    anchor("box_speed_m_min", BOX_SPEEDS, words::BOX_SPEED).optional(words::FROM_CATALOGUE);
pub static BOX_FEED: Field =
    anchor("box_feed_mm_rev", Spec { path: "box_feed", ..spec::FEED }, words::BOX_FEED)
        .usually(usually!(Feed, |choice| choice.usual_anchor(0.0).cut.feed));
pub static BOX_DEPTH: Field =
    anchor("box_depth_mm", Spec { path: "box_depth", ..spec::DEPTH }, words::BOX_DEPTH)
        .usually(usually!(Length, |choice| choice.usual_anchor(0.0).cut.depth));
pub static BOX_LIFE: Field =
    anchor("box_life_min", Spec { path: "box_life", ..spec::LIFE }, words::BOX_LIFE)
        .usually(usually!(Time, |choice| choice.usual_anchor(0.0).life_min));
pub static BOX_M: Field = anchor("box_m", spec::M, words::BOX_M)
    .usually(usually!(Plain, |choice| choice.usual_anchor(0.0).m))
    .sixths(2);
pub static BOX_X: Field = anchor("box_x", spec::BAND_X, words::BOX_X)
    .usually(usually!(Plain, |choice| choice.usual_anchor(0.0).x))
    .sixths(2);
pub static BOX_Y: Field = anchor("box_y", spec::BAND_Y, words::BOX_Y)
    .usually(usually!(Plain, |choice| choice.usual_anchor(0.0).y))
    .sixths(2);

pub static ANCHOR: [&Field; 7] =
    [&BOX_SPEED, &BOX_FEED, &BOX_DEPTH, &BOX_LIFE, &BOX_M, &BOX_X, &BOX_Y];

/// The material of a catalogued tool. A tool without one has laws of its own.
pub fn material(tool: &Sheet) -> Option<Material> {
    Material::find(tool.word(MATERIAL.key))
}

fn is_chosen(draft: &Draft) -> bool {
    material(&draft.tool).is_some() && !is_supplied(&draft.tool)
}

fn grade(tool: &Sheet) -> Option<Grade> {
    Grade::find(GRADE.chosen(tool))
}

pub fn duty(tool: &Sheet) -> Option<Duty> {
    named(Duty::NAMES, DUTY.chosen(tool))
}

fn stored_property(draft: &Draft) -> Option<Property> {
    let property = material(&draft.tool)?.property()?;
    let field = if property == Property::Strength { &STORED_STRENGTH } else { &STORED_HARDNESS };
    draft.tool.get(field.key).map(|_| property)
}

/// A stored tool with no kind of cut keeps the handbook's law whatever its box fields hold.
fn takes_anchor(draft: &Draft) -> bool {
    material(&draft.tool).filter(|_| is_chosen(draft)).is_some_and(|material| {
        duty(&draft.tool).is_some() || !material.has_speed_law_for(GRADE.chosen(&draft.tool))
    })
}

/// Whether the speed is one from a box.
pub fn is_anchored(draft: &Draft) -> bool {
    Reader::new(draft).number(&BOX_SPEED).is_some()
}

/// Such as `1045, Coated carbide, CNMG 432`.
pub fn name(tool: &Sheet, locale: Locale) -> Option<String> {
    let grade = grade(tool)?;
    let insert = if grade.is_hss() { "" } else { tool.word(INSERT.key).trim() };
    let material = material(tool)?.short_name(locale);
    let mut parts = vec![material.as_str(), locale.say(grade.name())];
    parts.extend(Insert::read(insert).map(|_| insert));
    Some(parts.join(", "))
}

/// The choice as far as its fields are right.
pub fn choice_in(draft: &Draft) -> Option<Choice> {
    read_choice(&mut Reader::new(draft), None, false)
}

/// What is written in a field for words, if anything is. Text that means nothing is complained of.
fn read_word<T>(
    reader: &mut Reader,
    field: &'static Field,
    meaning: fn(&str) -> Option<T>,
    problem: Problem,
) -> Option<T> {
    let draft = reader.draft();
    let text = Some(draft.tool.word(field.key).trim()).filter(|_| draft.counts(field));
    meaning(text.filter(|text| !text.is_empty())?).or_else(|| reader.refuse(field, problem))
}

/// The work, with the usual edge of the tool's grade.
pub fn read_work(reader: &mut Reader) -> Option<Choice> {
    let draft = reader.draft();
    let usual = Choice::usual(material(&draft.tool)?, grade(&draft.tool)?);
    let [strength, brinell] =
        [&STORED_STRENGTH, &STORED_HARDNESS].map(|field| reader.number(field));
    let stored = strength.map(Hardness::Strength).or(brinell.map(Hardness::Brinell));
    Some(Choice {
        hardness: read_word(reader, &HARDNESS, Hardness::read, Problem::NotAHardness).or(stored),
        light_lathe: machine::class(&draft.machine).is_some_and(Class::is_light),
        ..usual
    })
}

/// Makes the tool's work the one that these figures are for.
pub fn set_work(tool: &mut Sheet, ranges: &Ranges) {
    tool.set(MATERIAL.key, Entry::word(ranges.material.id()));
    match ranges.brinell {
        Some(brinell) => tool.set(HARDNESS.key, Entry::Word(format!("{} HB", brinell.floor()))),
        None => tool.remove(HARDNESS.key),
    }
}

/// The work with the supplier's figures, if the tool is theirs and is the `wanted` one.
pub fn with_ranges(reader: &mut Reader, work: Choice, wanted: Supplied) -> Option<Choice> {
    supplied::for_work(reader, work, wanted).map_or_else(|why| reader.refuse(&MATERIAL, why), Some)
}

fn read_choice(reader: &mut Reader, nose_radius: Option<f64>, boring: bool) -> Option<Choice> {
    let work = read_work(reader)?;
    let usual = with_ranges(reader, work, Supplied::Insert)?;
    let of_supplier = usual.ranges.and_then(|_| Insert::read(reader.draft().tool.word(INSERT.key)));
    let [entering, rake, inclination] =
        [&ENTERING, &RAKE, &INCLINATION].map(|field| reader.number(field));
    Some(Choice {
        insert: read_word(reader, &INSERT, Insert::read, Problem::NotAnInsert).or(of_supplier),
        duty: duty(&reader.draft().tool),
        edge_state: reader.chosen(&EDGE_STATE),
        skin: reader.chosen(&SKIN),
        rake: rake.unwrap_or(usual.rake),
        inclination: inclination.unwrap_or(usual.inclination),
        entering,
        nose_radius,
        boring,
        ..usual
    })
}

fn read_anchor(reader: &mut Reader, choice: &Choice) -> Option<Anchor> {
    let [speed, feed, depth, life, m, x, y] = ANCHOR.map(|field| reader.number(field));
    let usual = choice.usual_anchor(speed?);
    let (depth, feed) = (depth.unwrap_or(usual.cut.depth), feed.unwrap_or(usual.cut.feed));
    Some(Anchor {
        cut: Cut { depth, feed, ..usual.cut },
        life_min: life.unwrap_or(usual.life_min),
        m: m.unwrap_or(usual.m),
        x: x.unwrap_or(usual.x),
        y: y.unwrap_or(usual.y),
    })
}

/// Gives nothing for a tool with laws of its own, or after a complaint.
pub fn read(reader: &mut Reader, nose_radius: Option<f64>, boring: bool) -> Option<Prescription> {
    let choice = read_choice(reader, nose_radius, boring)?;
    let basis = match reader.chosen(&FORCE_BASIS) {
        "by_grade" => ForceBasis::ByGrade,
        "handbook" => ForceBasis::Handbook,
        "kienzle" => ForceBasis::Kienzle,
        _ => ForceBasis::Larger,
    };
    let found = choice.prescribe(read_anchor(reader, &choice), basis);
    found.map_or_else(|why| ask_for_speed(reader, why, &choice, &BOX_SPEED), Some)
}

/// Complains of the hardness if that is what we have no speed for, or else asks for the box's.
pub fn ask_for_speed<T>(
    reader: &mut Reader,
    why: NoSpeed,
    choice: &Choice,
    on_box: &'static Field,
) -> Option<T> {
    let is_typed = matches!(why, NoSpeed::ForHardness(_))
        && choice.hardness.is_some()
        && reader.draft().counts(&HARDNESS);
    let is_for_box = choice.grade.id() == "box";
    let problem = if is_for_box { Problem::Missing } else { Problem::NoSpeed(why) };
    let field = match choice.ranges {
        _ if is_typed => &HARDNESS,
        Some(_) => &MATERIAL,
        None => on_box,
    };
    reader.refuse(field, problem)
}
