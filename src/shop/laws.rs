//! From a turning tool's fields to its laws and limits.
//!
//! A law whose fields are wrong has been complained of, and is absent.

use super::{catalogued, conversions, cut, tool};
use crate::catalog::{Prescription, Use};
use crate::job::{Problem, Setup};
use crate::kit::form::{Draft, Field, Reader};
use crate::solver::model::{Band, ForceLaw, Limits, SpeedLaw};

/// The tool's part of a setup and, for a tool from the catalogue, what its laws rest on.
pub fn read(reader: &mut Reader, boring: bool, purpose: Use) -> (Setup, Option<Prescription>) {
    let own = tool::read_limits(reader);
    let mut catalogued = catalogued::read(reader, own.nose_radius_mm, boring);
    let [max_rz_um, max_ra_um] = [&cut::RZ, &cut::RA].map(|field| reader.number(field));
    let defaults = catalogued.as_ref().map(|own| own.limits_for(purpose)).unwrap_or_default();
    let limits = Limits { max_rz_um, max_ra_um, ..own }.or(&defaults);
    let mut roughness_law = read_optional(reader, &tool::ROUGHNESS);
    if let Some(laws) = catalogued.as_mut().filter(|_| roughness_law.is_none())
        && let Some((marks, margin)) = laws.marks()
    {
        roughness_law = Some(marks);
        laws.facts.extend(max_rz_um.or(max_ra_um).map(|_| margin));
    }
    let main_laws = match &catalogued {
        Some(laws) => of_catalogue(reader, laws),
        None if reader.draft().counts(&tool::M) => read_own(reader, boring),
        None => Setup::default(),
    };
    let setup = Setup {
        limits,
        roughness_law,
        wear_rate_law: read_optional(reader, &tool::WEAR_RATE),
        temperature_law: read_optional(reader, &tool::TEMPERATURE),
        ..main_laws
    };
    (setup, catalogued)
}

/// By way of the fields of an editable copy, so that such a copy gives the very same answer.
fn of_catalogue(reader: &mut Reader, laws: &Prescription) -> Setup {
    let draft = reader.draft();
    let copy = Draft { tool: conversions::written_out(&draft.tool, laws), ..Draft::default() };
    let mut of_copy = Reader::new(&copy);
    let setup = read_own(&mut of_copy, false);
    if !of_copy.into_complaints().is_empty() {
        let anchored = catalogued::is_anchored(draft);
        let cause = if anchored { &catalogued::BOX_SPEED } else { &catalogued::MATERIAL };
        reader.refuse::<()>(cause, Problem::OutOfReach);
    }
    setup
}

fn read_own(reader: &mut Reader, boring: bool) -> Setup {
    let speed_law = read_speed_law(reader, boring);
    let force_law = read_whole(reader, &tool::FORCE);
    let power_divisor = reader.number(&tool::DIVISOR);
    Setup {
        speed_law,
        force_law: force_law.map(|law| ForceLaw { power_divisor, ..law }),
        radial_force_law: read_optional(reader, &tool::RADIAL),
        feed_force_law: read_optional(reader, &tool::AXIAL),
        ..Setup::default()
    }
}

fn read_speed_law(reader: &mut Reader, boring: bool) -> Option<SpeedLaw> {
    let [m, mut k, for_boring] =
        [&tool::M, &tool::K, &tool::BORING].map(|field| reader.number(field));
    if boring && let Some(factor) = for_boring {
        k = Some(factor * k.unwrap_or(1.0));
    }
    let band = |row: &Vec<Option<f64>>| {
        Some(Band { feed_up_to_mm_rev: row[0], c: row[1]?, x: row[2]?, y: row[3]?, q: None })
    };
    let bands = reader.rows(&tool::BANDS).iter().map(band).collect::<Option<_>>();
    Some(SpeedLaw { m: m?, k, swap_exponents: reader.is_set(&tool::SWAP), bands: bands? })
}

fn read_whole(reader: &mut Reader, fields: &'static [Field; 4]) -> Option<ForceLaw> {
    let [c, x, y, n] = fields.each_ref().map(|field| reader.needed(field));
    Some(ForceLaw { c: c?, x: x?, y: y?, n: n?, power_divisor: None })
}

/// A law that is either whole or left empty.
fn read_optional(reader: &mut Reader, fields: &'static [Field; 4]) -> Option<ForceLaw> {
    let is_begun = fields.each_ref().map(|field| reader.number(field)).iter().any(Option::is_some);
    if is_begun { read_whole(reader, fields) } else { None }
}
