//! Letters of the Latin, Greek and Russian alphabets. The standard library's tables of all others
//! would add 6 kB to the download.

const CYRILLIC: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const SOUNDS: &str = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh sch  y  e yu ya";

pub fn lower(letter: char) -> char {
    let step = match letter {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ω' | 'А'..='Я' => 32,
        'Ѐ'..='Џ' => 80,
        _ => 0,
    };
    char::from_u32(u32::from(letter) + step).unwrap_or(letter)
}

/// The text with its first letter, English or Russian, in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    let first = letters.next().and_then(|first| match first {
        'a'..='z' | 'а'..='я' => char::from_u32(u32::from(first) - 32),
        _ => Some(first),
    });
    String::from_iter(first) + letters.as_str()
}

/// Whether it is a digit or a letter. Unknown scripts count as letters.
pub fn is_in_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric()
        || matches!(letter, 'µ' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='\u{1fff}' | '\u{3040}'..='\u{d7ff}')
}

/// The text in lower case, with each Russian letter written as it sounds.
pub fn latin(text: &str) -> String {
    let mut latin = String::new();
    for letter in text.chars().map(lower) {
        match CYRILLIC.chars().zip(SOUNDS.split(' ')).find(|(own, _)| *own == letter) {
            Some((_, sound)) => latin.push_str(sound),
            None => latin.push(letter),
        }
    }
    latin
}
