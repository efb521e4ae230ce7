//! What a column's header says: which quantity, and in which units.

use crate::text::latin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Position,
    Diameter,
    Radius,
    X,
    Y,
    Z,
    Arc,
    Bulge,
    Corner,
    Chamfer,
    Index,
}

/// Whole words, and then the starts of words, in Latin letters. The first that matches wins.
const WORDS: [(Meaning, &str, &str); 11] = [
    (Meaning::Bulge, "", "bulge vypukl"),
    (Meaning::Arc, "arc", "dug"),
    (Meaning::Corner, "", "corner fillet skrugl galtel"),
    (Meaning::Chamfer, "", "chamfer fask"),
    (Meaning::Diameter, "d dia ø ⌀ od", "diam"),
    (Meaning::Radius, "r", "rad"),
    (Meaning::X, "x kh", ""),
    (Meaning::Y, "y", ""),
    (Meaning::Z, "z", ""),
    (Meaning::Position, "l", "pos len axial dlin koordinat polozh pozits"),
    (Meaning::Index, "n no nr i id № #", "point index num tochk nomer"),
];

/// In the order of [`super::UNITS`].
const UNIT_WORDS: [&str; 6] = [
    "mm millimetres millimeters",
    "in inch inches \" ″ dyuim dyuimy dyuimov dyuimakh",
    "cm sm",
    "m metres meters",
    "ft feet fut",
    "um µm μm mkm",
];

fn words(header: &str) -> Vec<String> {
    latin(header)
        .split([' ', '\n', '\u{a0}', '_', ',', ';', ':', '.', '(', ')', '[', ']', '/', '-', '='])
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

pub fn meaning(header: &str) -> Option<Meaning> {
    let words = words(header);
    let matches = |word: &String, whole: &str, starts: &str| {
        whole.split(' ').any(|name| name == word)
            || starts.split_whitespace().any(|start| word.starts_with(start))
    };
    WORDS
        .into_iter()
        .find(|(_, whole, starts)| words.iter().any(|word| matches(word, whole, starts)))
        .map(|(meaning, ..)| meaning)
}

pub fn units(header: &str) -> Option<usize> {
    // The last, because "length in mm" ends with its unit.
    words(header).iter().rev().find_map(|word| {
        UNIT_WORDS.iter().position(|names| names.split(' ').any(|name| name == word))
    })
}

/// In a title, "in" and "m" are more often something else.
pub fn units_in_title(title: &str) -> Option<usize> {
    words(title).iter().filter(|word| word.len() > 2 || *word == "mm").find_map(|word| units(word))
}
