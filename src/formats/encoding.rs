//! From the bytes of a file to its text.

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is handed back.
pub fn unicode(bytes: Vec<u8>) -> Result<String, Vec<u8>> {
    // Without a mark, UTF-16 shows in the zero bytes of its digits and spaces.
    let zeros =
        |parity| bytes.iter().take(2000).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let unit: Option<fn([u8; 2]) -> u16> = match bytes[..] {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if zeros(1) > zeros(0) => Some(u16::from_le_bytes),
        _ if zeros(0) > 0 => Some(u16::from_be_bytes),
        _ => None,
    };
    let mut text = match (unit, bytes.as_chunks()) {
        (Some(unit), (pairs, [])) => char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
            .collect::<Result<_, _>>()
            .or(Err(bytes))?,
        (Some(_), _) => return Err(bytes),
        (None, _) => String::from_utf8(bytes).map_err(|error| error.into_bytes())?,
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    Ok(text)
}

/// As [`unicode`], or else Windows-1251 or 1252. Those differ only in letters, so a wrong guess
/// between them cannot change a number. Nothing if the file is not text.
pub fn any(bytes: Vec<u8>) -> Option<String> {
    let text = unicode(bytes).unwrap_or_else(|bytes| {
        // Western letters with accents seldom stand two in a row; Russian ones always do.
        let cyrillic = bytes.windows(2).any(|pair| pair[0] >= 0xc0 && pair[1] >= 0xe0);
        let letter = |&byte: &u8| match byte {
            0xc0.. if cyrillic => char::from_u32(0x350 + u32::from(byte)).unwrap_or('?'),
            0xa8 if cyrillic => 'Ё',
            0xb8 if cyrillic => 'ё',
            0xb9 if cyrillic => '№',
            0x96 | 0x97 => '–',
            0x80..0xa0 => '?',
            _ => byte.into(),
        };
        bytes.iter().map(letter).collect()
    });
    let is_binary = text.chars().take(4000).any(|c| c < '\t' || ('\u{e}'..'\u{1a}').contains(&c));
    (!is_binary).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unicode_form_gives_the_same_text() {
        for text in ["Ж;1 2", "\u{feff}Ж;1 2"] {
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.into(), little, big] {
                assert_eq!(unicode(bytes).as_deref(), Ok("Ж;1 2"));
            }
        }
    }

    #[test]
    fn windows_code_pages_are_told_apart() {
        assert_eq!(any(b"\xd0\xe0\xe4\xe8\xf3\xf1, \xec\xec".into()).unwrap(), "Радиус, мм");
        assert_eq!(any(b"L\xe4nge;\xd8".into()).unwrap(), "Länge;Ø");
        assert_eq!(any(b"PK\x03\x04\xff".into()), None);
    }
}
