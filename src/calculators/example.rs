//! A published case that loads in one tap.

use crate::kit::form::{Entry, Equipment, Field};
use crate::shop::cut;
use crate::text::Text;

pub struct Example {
    pub name: Text,
    /// Ids of built-in equipment.
    pub picks: &'static [(Equipment, &'static str)],
    pub entries: fn() -> Vec<(&'static Field, Entry)>,
}

impl Example {
    /// Its own entries and, on a lathe, the papers' life with no limit of roughness.
    pub fn all_entries(&self) -> Vec<(&'static Field, Entry)> {
        let turning = [
            (&cut::LIFE, Entry::Number(20.0)),
            (&cut::RZ, Entry::blank()),
            (&cut::RA, Entry::blank()),
        ];
        let on_lathe = self.picks.iter().any(|(equipment, _)| *equipment == Equipment::Machine);
        turning.into_iter().filter(|_| on_lathe).chain((self.entries)()).collect()
    }

    pub fn numbers(numbers: &[(&'static Field, f64)]) -> Vec<(&'static Field, Entry)> {
        numbers.iter().map(|&(field, value)| (field, Entry::Number(value))).collect()
    }
}
