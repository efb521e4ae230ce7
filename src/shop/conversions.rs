//! From one kind of tool sheet to another.

use super::catalogued as from_catalogue;
use super::tool::*;
use crate::catalog::{Prescription, Standing, Use};
use crate::kit::form::{Draft, Entry, Group, Reader, Sheet};

/// A catalogued tool's sheet with its laws written out in place of its choices.
pub fn written_out(tool: &Sheet, laws: &Prescription) -> Sheet {
    let own = Draft::default();
    let mut sheet = Sheet::default();
    for field in Group::all_fields(GROUPS).chain([&ORIGIN]) {
        if let Some(entry) =
            tool.get(field.key).filter(|_| own.counts(field) && *field != from_catalogue::MATERIAL)
        {
            sheet.set(field.key, entry.clone());
        }
    }
    let forces = laws.forces.components();
    let entries = entries(&laws.speed, forces.map(|force| force.map(|force| &force.law)));
    entries.into_iter().fold(sheet, |sheet, (field, entry)| sheet.with(field, entry))
}

/// The catalogued tool in use, as one with laws and limits of its own.
pub fn editable_copy(draft: &Draft) -> Option<Sheet> {
    let mut reader = Reader::new(draft);
    let own = read_limits(&mut reader);
    let has_roughness_law = reader.number(&ROUGHNESS[0]).is_some();
    let laws = from_catalogue::read(&mut reader, own.nose_radius_mm, false)
        .filter(|_| reader.into_complaints().is_empty())?;
    let forces = laws.forces.components();
    let mut facts = forces.into_iter().flatten().flat_map(|force| &force.facts).chain(&laws.facts);
    let doubtful = from_catalogue::is_anchored(draft)
        || facts.any(|fact| fact.used && fact.source.standing == Standing::Unverified);

    let all = own.clone().or(&laws.limits_for(Use::AnyCut));
    let mut numbers = vec![(&BORING, laws.choice.boring_factor())];
    for (field, own, value) in [
        (&INSERT_FEED_MIN, own.min_feed_mm_rev, all.min_feed_mm_rev),
        (&INSERT_FEED, own.max_feed_mm_rev, all.max_feed_mm_rev),
        (&INSERT_DEPTH_MIN, own.min_depth_mm, all.min_depth_mm),
        (&INSERT_DEPTH, own.max_depth_mm, all.max_depth_mm),
        (&NOSE_RADIUS, own.nose_radius_mm, all.nose_radius_mm),
        (&SENSIBLE_SPEED, own.sensible_speed_m_min, all.sensible_speed_m_min),
        (&SPEED_MAX, own.max_speed_m_min, all.max_speed_m_min),
    ] {
        numbers.extend(value.filter(|_| own.is_none()).map(|value| (field, value)));
    }
    if let Some((law, _)) = laws.marks().filter(|_| !has_roughness_law) {
        numbers.extend(ROUGHNESS.iter().zip([law.c, law.x, law.y, law.n]));
    }
    let mut sheet = written_out(&draft.tool, &laws);
    sheet.0.extend(Sheet::of(&numbers).0);
    Some(if doubtful { sheet.with(&UNVERIFIED, Entry::Flag(true)) } else { sheet })
}

/// Lets the catalogue close the limits of a catalogued tool that names no kind of cut. The preset's
/// illustrative figures go, and whatever the user has typed stays.
pub fn close_limits(sheet: &mut Sheet) {
    use from_catalogue::*;
    if material(sheet).is_none() || duty(sheet).is_some() {
        return;
    }
    let is_of_preset = sheet.word(ORIGIN.key) == CATALOGUE;
    let is_illustrative = |key: &String, entry: &Entry| {
        is_of_preset
            && matches!(entry, Entry::Number(_))
            && PRESETS[0].sheet.get(key) == Some(entry)
    };
    sheet.0.retain(|key, entry| !is_illustrative(key, entry));
    for (field, value) in [(&DUTY, "medium"), (&FORCE_BASIS, "by_grade"), (&EDGE_STATE, "used")] {
        sheet.0.entry(field.key.into()).or_insert_with(|| Entry::word(value));
    }
}
