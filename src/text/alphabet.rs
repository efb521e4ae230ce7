//! Russian in Latin letters.

const CYRILLIC: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const SOUNDS: &str = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh sch  y  e yu ya";

/// The text in lower case, with each Russian letter written as it sounds.
pub fn latin(text: &str) -> String {
    let mut latin = String::new();
    for letter in text.chars().flat_map(char::to_lowercase) {
        match CYRILLIC.chars().zip(SOUNDS.split(' ')).find(|(own, _)| *own == letter) {
            Some((_, sound)) => latin.push_str(sound),
            None => latin.push(letter),
        }
    }
    latin
}
