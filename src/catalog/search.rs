//! Finds materials by GOST, AISI or EN name, typed in either alphabet.

use super::Material;
use crate::text::latin;

/// Letters that are typed as the Latin ones they look like, where that differs from their sound.
const LOOKS: [(char, char); 5] = [('в', 'b'), ('н', 'h'), ('р', 'p'), ('с', 'c'), ('у', 'y')];
/// Words that name a standard, not a material.
const STANDARDS: [&str; 7] = ["aisi", "astm", "sae", "gost", "din", "en", "iso"];

/// The text in Latin letters and digits alone, by sound and by look.
fn spellings(text: &str) -> [String; 2] {
    let look = |letter: char| {
        LOOKS.iter().find(|(own, _)| *own == letter).map_or(letter, |(_, look)| *look)
    };
    let by_look: String = text.to_lowercase().chars().map(look).collect();
    // Х is written kh, h and x.
    [text, &by_look].map(|text| {
        latin(text)
            .replace(|c: char| !c.is_ascii_alphanumeric(), "")
            .replace("kh", "h")
            .replace('x', "h")
    })
}

/// 0 if `word` is one of the names, 1 if it starts one, 2 if it is inside one.
fn distance(word: &[String; 2], names: &[String]) -> Option<usize> {
    let tests: [fn(&str, &str) -> bool; 3] =
        [|n, w| n == w, |n, w| n.starts_with(w), |n, w| w.len() > 1 && n.contains(w)];
    tests.iter().position(|test| names.iter().any(|name| word.iter().any(|word| test(name, word))))
}

/// The materials that match every word of `query`, the closest first.
pub fn search(query: &str) -> Vec<Material> {
    let words = query.split_whitespace().take(8).map(spellings);
    let words: Vec<_> = words
        .filter(|[sound, _]| !sound.is_empty() && !STANDARDS.contains(&sound.as_str()))
        .collect();
    let whole = spellings(query);
    let total = |material: Material| {
        let cells = ["gost", "aisi", "en", "english", "russian", "also", "iso"]
            .map(|column| material.0.get(column));
        let names: Vec<_> = cells
            .iter()
            .flat_map(|cell| cell.split(' ').chain([*cell]))
            .flat_map(spellings)
            .collect();
        let by_words =
            || Some(1 + words.iter().map(|word| distance(word, &names)).sum::<Option<usize>>()?);
        // A name may be typed with spaces that it does not have.
        distance(&whole, &names)
            .filter(|&distance| distance == 0 && !words.is_empty())
            .or_else(by_words)
    };
    let found: Vec<_> =
        Material::all().filter_map(|material| Some((total(material)?, material))).collect();
    (0..=2 * words.len() + 1)
        .flat_map(|rank| found.iter().filter(move |(r, _)| *r == rank).map(|(_, m)| *m))
        .collect()
}
