//! The papers' examples.

use super::{fields as form, words};
use crate::calculators::Example;
use crate::kit::form::{Entry, Field, Sheet};

/// Leucosapphire's forces in paper D's table 1, as printed.
fn sapphire(role: &str, forces: [f64; 9]) -> Vec<(&'static Field, Entry)> {
    let mut job = Sheet::default();
    form::paper_d(&mut job, role, forces);
    [&form::WIDTH, &form::DATA, &form::LAW, &form::UNITS]
        .into_iter()
        .chain(&form::ROLE)
        .chain(&form::HEADER)
        .filter_map(|field| Some((field, job.get(field.key)?.clone())))
        .collect()
}

pub static ALL: &[Example] = &[
    Example {
        name: words::EXAMPLES[0],
        picks: &[],
        entries: || sapphire("pz", [1.176, 0.132, 0.316, 0.309, 0.74, 1.951, 1.991, 2.252, 0.59]),
    },
    Example {
        name: words::EXAMPLES[1],
        picks: &[],
        entries: || sapphire("py", [0.549, 0.065, 0.145, 0.127, 0.28, 0.673, 0.61, 1.465, 0.228]),
    },
];
