//! What was assumed in reading a contour from a file, for the user to see and change.

use super::words;
use crate::formats::contour::{Options, Reading};
use crate::kit::report::{Note, Tone};
use crate::solver::model::{Quantity, extent};
use crate::text::{Locale, Text, number};

/// An option that is one of a few.
pub struct Choice {
    pub label: Text,
    /// None for the axis, whose choices are the file's own columns.
    options: &'static [Text],
    /// Nothing if it does not apply to the file.
    pub get: fn(&Options) -> Option<usize>,
    pub set: fn(&mut Options, usize),
}

/// An option that is a coordinate.
pub struct Place {
    pub label: Text,
    pub quantity: Quantity,
    pub of: fn(&mut Options) -> &mut Option<f64>,
}

pub static CHOICES: [Choice; 6] = [
    Choice {
        label: words::UNITS,
        options: &words::UNIT_NAMES,
        get: |own| own.units,
        set: |own, index| own.units = Some(index),
    },
    Choice {
        label: words::SIZES,
        options: &words::SIZE_NAMES,
        get: |own| own.radii.map(usize::from),
        set: |own, index| own.radii = Some(index == 1),
    },
    Choice {
        label: words::AXIS,
        options: &[],
        get: |own| own.axis,
        set: |own, index| (own.axis, own.axis_at) = (Some(index), None),
    },
    Choice {
        label: words::FREE_END,
        options: &words::ENDS,
        get: |own| own.reversed.map(usize::from),
        set: |own, index| own.reversed = Some(index == 1),
    },
    Choice {
        label: words::KIND,
        options: &words::KINDS,
        get: |own| own.scan.map(usize::from),
        set: |own, index| own.scan = Some(index == 1),
    },
    Choice {
        label: words::CENTRE,
        options: &words::CENTRES,
        get: |own| own.centred.map(usize::from),
        set: |own, index| own.centred = Some(index == 1),
    },
];

pub static PLACES: [Place; 2] = [
    Place { label: words::AXIS_AT, quantity: Quantity::Plain, of: |own| &mut own.axis_at },
    Place { label: words::START, quantity: Quantity::Length, of: |own| &mut own.start },
];

impl Choice {
    pub fn names(&self, reading: &Reading, locale: Locale) -> Vec<String> {
        match self.options {
            [] => reading.axes.clone(),
            names => names.iter().map(|name| locale.say(*name).into()).collect(),
        }
    }
}

impl Place {
    /// No drawing lies further from its origin, and sums of larger numbers would lose micrometres.
    const FURTHEST: f64 = 1e9;

    pub fn read(&self, typed: &str, locale: Locale) -> Option<f64> {
        let value = number::read(typed, locale.language).ok()?;
        (value.abs() < Self::FURTHEST).then(|| self.quantity.to_metric(value, locale.units))
    }
}

pub fn notes(reading: &Reading, locale: Locale) -> Vec<Note> {
    let (first, last) = extent(reading.vertices.iter().map(|vertex| vertex.l));
    let (least, greatest) = extent(reading.vertices.iter().map(|vertex| vertex.diameter));
    let size = |size| locale.setting(size, Quantity::Length);
    let (count, kept) = (reading.count.to_string(), reading.vertices.len().to_string());
    let mut notes = Vec::new();
    let mut note = |holds: bool, tone: Tone, text, values: &[&str]| {
        if holds {
            notes.push(tone.note(locale.fill(text, values)));
        }
    };
    note(
        !reading.vertices.is_empty(),
        Tone::Plain,
        words::READ,
        &[&count, &kept, &size(last - first), &size(least), &size(greatest)],
    );
    note(!reading.units_given, Tone::Caution, words::UNITS_ASSUMED, &[]);
    note(reading.axis_guessed, Tone::Caution, words::AXIS_GUESSED, &[]);
    note(!reading.unused.is_empty(), Tone::Caution, words::UNUSED, &[&reading.unused.join(", ")]);
    note(!reading.hidden.is_empty(), Tone::Caution, words::HIDDEN, &[&reading.hidden.join(", ")]);
    notes
}
