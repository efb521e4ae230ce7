//! Numbers as people type and read them.

use super::Language;
use crate::solver::model::to_digits;

/// Why a text gives no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unread {
    Missing,
    NotANumber,
    /// A comma that could mark decimals, thousands or two numbers.
    AmbiguousComma,
}

/// Reads one number. The decimal mark is a point or a comma in either language; thousands may be
/// set apart by spaces; `3/8` and `1 1/2` are fractions.
///
/// In English `1,250` could be 1250 or 1.25, and is refused.
pub fn read(text: &str, language: Language) -> Result<f64, Unread> {
    let text = text.trim().replace(['−', '–'], "-");
    if text.is_empty() {
        return Err(Unread::Missing);
    }
    let (sign, digits) = text.strip_prefix('-').map_or((1.0, text.as_str()), |rest| (-1.0, rest));
    let value = match digits.split_once('/') {
        Some((top, bottom)) => fraction(top, bottom),
        None if language == Language::English && could_be_thousands(digits) => {
            return Err(Unread::AmbiguousComma);
        }
        None => decimal(digits),
    };
    value.filter(|value| value.is_finite()).map(|value| sign * value).ok_or(Unread::NotANumber)
}

fn all_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(text: &str) -> bool {
    all_digits(text) && text.len() <= 3 && !text.starts_with('0')
}

fn is_group(text: &str) -> bool {
    all_digits(text) && text.len() == 3
}

fn could_be_thousands(text: &str) -> bool {
    text.split_once(',').is_some_and(|(first, rest)| is_first_group(first) && is_group(rest))
}

fn decimal(text: &str) -> Option<f64> {
    let text = text.replace(',', ".");
    let whole = text.split('.').next()?;
    let mut groups = whole.split(char::is_whitespace);
    let grouped = groups.next().is_some_and(is_first_group) && groups.all(is_group);
    let text = match grouped {
        true => whole.replace(char::is_whitespace, "") + &text[whole.len()..],
        false => text,
    };
    text.parse().ok().filter(|_| !text.starts_with('-'))
}

fn fraction(top: &str, bottom: &str) -> Option<f64> {
    let integer = |text: &str| text.parse::<f64>().ok().filter(|_| all_digits(text));
    let (whole, top) = top.split_once([' ', '-']).unwrap_or(("0", top));
    Some(integer(whole)? + integer(top)? / integer(bottom)?)
}

/// Reads numbers set apart by spaces or semicolons, or by commas that cannot be decimal marks.
pub fn read_list(text: &str, language: Language) -> Result<Vec<f64>, Unread> {
    let words = text.split(|c: char| c.is_whitespace() || c == ';');
    let words = words.map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty());
    let mut values = Vec::new();
    for word in words {
        let english = language == Language::English && !word.starts_with("0,");
        match word.matches(',').count() {
            commas if word.contains('.') || (english && commas > 1) => {
                for item in word.split(',') {
                    values.push(read(item, language).map_err(|_| Unread::NotANumber)?);
                }
            }
            // `10,20` is two numbers to one English reader and 10.2 to another.
            1 if english => return Err(Unread::AmbiguousComma),
            _ => values.push(read(word, language)?),
        }
    }
    if values.is_empty() { Err(Unread::Missing) } else { Ok(values) }
}

/// Exactly `digits` significant digits, so that a column of figures shows its precision.
pub fn significant(value: f64, digits: usize, language: Language) -> String {
    let rounded = to_digits(value, digits);
    let text = match rounded.abs() {
        0.0 => "0".to_owned(),
        1e-6..1e9 => {
            let mut text = rounded.to_string();
            let shown =
                text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
            if shown < digits && !text.contains('.') {
                text.push('.');
            }
            (shown..digits).for_each(|_| text.push('0'));
            text
        }
        _ => format!("{value:.*e}", digits - 1),
    };
    localise(text, language)
}

pub fn fixed(value: f64, decimals: usize, language: Language) -> String {
    localise(format!("{value:.decimals$}"), language)
}

/// At most `digits` significant digits, without padding zeros.
pub fn short(value: f64, digits: usize, language: Language) -> String {
    exact(to_digits(value, digits), language)
}

/// The fewest digits that read back as `value`.
pub fn exact(value: f64, language: Language) -> String {
    let plain = value == 0.0 || (1e-7..1e10).contains(&value.abs());
    // Adding zero turns −0 into 0.
    localise(if plain { (value + 0.0).to_string() } else { format!("{value:e}") }, language)
}

fn localise(text: String, language: Language) -> String {
    match language {
        Language::English => text,
        Language::Russian => text.replace('.', ","),
    }
}

#[cfg(test)]
mod tests {
    use super::Language::{English, Russian};
    use super::*;

    #[test]
    fn either_decimal_mark_is_read_in_either_language() {
        for language in [English, Russian] {
            for (text, value) in [
                ("12.0", 12.0),
                ("12,0", 12.0),
                (" 0,125 ", 0.125),
                (",5", 0.5),
                ("5.", 5.0),
                ("−0,15", -0.15),
                ("61\u{a0}200", 61200.0),
                ("1 250,5", 1250.5),
                ("1e3", 1000.0),
                ("3/8", 0.375),
                ("1 1/2", 1.5),
                ("2-3/4", 2.75),
            ] {
                assert_eq!(read(text, language), Ok(value), "{text}");
            }
        }
    }

    #[test]
    fn what_is_not_one_number_is_refused() {
        for text in
            ["abc", "1.2.3", "1,2.3", "1 2", "NaN", "inf", "1e999", "--1", "1/0", "5 mm", "-"]
        {
            assert_eq!(read(text, Russian), Err(Unread::NotANumber), "{text}");
        }
        assert_eq!(read("  ", English), Err(Unread::Missing));
    }

    #[test]
    fn a_comma_that_could_mark_thousands_is_not_guessed_at() {
        assert_eq!(read("1,250", English), Err(Unread::AmbiguousComma));
        assert_eq!(read("1,250", Russian), Ok(1.25));
    }

    #[test]
    fn lists_take_the_usual_separators() {
        for language in [English, Russian] {
            for text in ["0.1 0.25 1", "0,1; 0,25; 1", "0.1,0.25,1", "0,1, 0,25, 1,", "0.1\t.25\n1"]
            {
                assert_eq!(read_list(text, language), Ok(vec![0.1, 0.25, 1.0]), "{text}");
            }
        }
        assert_eq!(read_list("10,20,30", English), Ok(vec![10.0, 20.0, 30.0]));
        assert_eq!(read_list("10,20", English), Err(Unread::AmbiguousComma));
        assert_eq!(read_list("12,5 16", Russian), Ok(vec![12.5, 16.0]));
        assert_eq!(read_list("0,1,0,2", English), Err(Unread::NotANumber));
        assert_eq!(read_list(" ; ", English), Err(Unread::Missing));
    }

    #[test]
    fn figures_have_four_digits() {
        let written = [0.8, 2.987157, 9.99996, 1017.3, 1924297.0, 0.0, 2.5e12, -0.15]
            .map(|value| significant(value, 4, English));
        assert_eq!(
            written,
            ["0.8000", "2.987", "10.00", "1017", "1924000", "0", "2.500e12", "-0.1500"]
        );
        assert_eq!(short(0.80001, 4, Russian), "0,8");
    }

    #[test]
    fn what_is_written_reads_back() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let value = (random.f64() - 0.5) * 10f64.powi(random.i32(-12..12));
            for language in [English, Russian] {
                assert_eq!(read(&exact(value, language), language), Ok(value));
            }
        }
    }
}
