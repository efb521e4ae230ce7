//! Changes of case and of alphabet.

const CYRILLIC: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const SOUNDS: &str = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh sch  y  e yu ya";

/// The text in lower case, with each Russian letter written as it sounds.
pub fn latin(text: &str) -> String {
    let mut latin = String::new();
    for letter in text.to_lowercase().chars() {
        match CYRILLIC.chars().zip(SOUNDS.split(' ')).find(|(own, _)| *own == letter) {
            Some((_, sound)) => latin.push_str(sound),
            None => latin.push(letter),
        }
    }
    latin
}

/// The text with its first letter in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
