//! From decimal text to the nearest `f64`.
//!
//! `str::parse` does the same with a 10 kB table, beside the parser that JSON needs anyway.

/// Digits with an optional sign, point and exponent, as in `-.5` or `1.E+3`. It is always finite.
pub fn parse_decimal(text: &str) -> Option<f64> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let text = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (mut digits, mut count, mut point, mut end) = (0u64, 0, None, text.len());
    for (index, &byte) in text.as_bytes().iter().enumerate() {
        match byte {
            b'0'..=b'9' => {
                (digits, count) =
                    (digits.wrapping_mul(10).wrapping_add(u64::from(byte - b'0')), count + 1)
            }
            b'.' if point.is_none() => point = Some(index),
            b'e' | b'E' => {
                end = index;
                break;
            }
            _ => return None,
        }
    }
    let (whole, fraction) =
        point.map_or((&text[..end], ""), |at| (&text[..at], &text[at + 1..end]));
    let size = match count {
        0 => return None,
        // Both numbers are exact, so their quotient is correctly rounded.
        ..=15 if end == text.len() => digits as f64 / 10u64.pow(fraction.len() as u32) as f64,
        _ => {
            let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty());
            let json = [whole.unwrap_or("0"), ".", fraction, "0", &text[end..]].concat();
            serde_json::from_str::<serde_json::Value>(&json)
                .ok()
                .filter(|_| json == json.trim_end())?
                .as_f64()?
        }
    };
    Some(sign * size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_reads_what_the_standard_library_does_to_the_last_bit() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..100_000 {
            let letters: &[u8] =
                if round % 2 == 0 { b"0123456789000.e-+E " } else { b"01234567890123456789." };
            let length = random.usize(..if round % 2 == 0 { 8 } else { 25 });
            let text = String::from_iter(
                (0..length).map(|_| char::from(letters[random.usize(..letters.len())])),
            );
            let wanted = text.parse::<f64>().ok().filter(|value| value.is_finite());
            assert_eq!(parse_decimal(&text).map(f64::to_bits), wanted.map(f64::to_bits), "{text}");
        }
    }
}
