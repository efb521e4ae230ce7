//! What a column's header says: which quantity, and in which units.

use super::UNITS;
use crate::solver::model::tidy;
use crate::text::{Unit, latin};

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

fn words(header: &str) -> Vec<String> {
    latin(header)
        .split(|c: char| c.is_whitespace() || "_,;:.()[]{}<>«»（）［］，；：/-=*".contains(c))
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
        let size = tidy(Unit::spelt(word)?.millimetres()?);
        UNITS.iter().position(|(_, own)| *own == size)
    })
}

/// In a title, "in" and "m" are more often something else.
pub fn units_in_title(title: &str) -> Option<usize> {
    let words = words(title);
    let announced = |index: usize| {
        index > 0 && ["unit", "edinits"].iter().any(|start| words[index - 1].starts_with(start))
    };
    (0..words.len())
        .filter(|&index| words[index].len() > 2 || words[index] == "mm" || announced(index))
        .find_map(|index| units(&words[index]))
}

/// Such a column may hold each step's own length in place of a position.
pub fn says_length(header: &str) -> bool {
    words(header).iter().any(|word| word.starts_with("len") || word.starts_with("dlin"))
}
