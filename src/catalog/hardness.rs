//! Hardness or strength as a certificate or a drawing gives it.

use std::ops::RangeInclusive;

use super::factors;
use crate::solver::model::{Quantity, Units};
use crate::text::latin;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hardness {
    Brinell(f64),
    /// Tensile, in MPa.
    Strength(f64),
}

/// Brinell ÷ Vickers, as in ISO 18265.
const HB_PER_HV: f64 = 0.95;

/// Those that any metal has.
const BRINELLS: RangeInclusive<f64> = 10.0..=800.0;
const STRENGTHS: RangeInclusive<f64> = 40.0..=3000.0;

impl Hardness {
    /// Reads such as `30 HRC`, `HB 190`, `750 МПа` or `110 ksi`. Of a range it takes the harder end.
    pub fn read(text: &str) -> Option<Self> {
        let text = latin(&text.to_lowercase().replace("нв", "hb").replace(',', "."));
        let text = text.replace("n/mm2", "mpa").replace("n/mm²", "mpa").replace("..", "-");
        let is_numeral = |letter: char| letter.is_ascii_digit() || letter == '.';
        let numbers = text.split(|letter| !is_numeral(letter)).filter(|part| !part.is_empty());
        let numbers = numbers.map(|part| part.parse().ok()).collect::<Option<Vec<f64>>>()?;
        let value = match numbers[..] {
            [value] if !text.trim_start().starts_with('-') => value,
            [from, to] if from < to && text.contains(['-', '–', '…']) => to,
            _ => return None,
        };
        let rockwell = |scale: &str| {
            let [from, to] = factors::ends(scale)?;
            let (brinell, _) = factors::between(scale, value)?;
            (from..=to).contains(&value).then_some(Self::Brinell(brinell))
        };
        let hardness = match text.replace(|letter: char| !letter.is_ascii_alphabetic(), "").as_str()
        {
            "hb" | "hbw" | "bhn" | "brinell" => Some(Self::Brinell(value)),
            "hv" => Some(Self::Brinell(value * HB_PER_HV)),
            "hrc" | "rc" | "hrce" => rockwell("hrc"),
            "hrb" | "rb" => rockwell("hrb"),
            "mpa" => Some(Self::Strength(value)),
            "ksi" => Some(Self::Strength(Quantity::Strength.to_metric(value, Units::Inch))),
            _ => None,
        };
        hardness.filter(|hardness| match hardness {
            Self::Brinell(value) => BRINELLS.contains(value),
            Self::Strength(value) => STRENGTHS.contains(value),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Hardness::{self, *};

    #[test]
    fn every_scale_is_read_however_it_is_typed() {
        for (texts, hardness) in [
            (&["30 HRC", "30hrc", "HRC 30", "Rc30", "26-30 HRC", "26…30 HRC"][..], Brinell(286.0)),
            (&["190 HB", "НВ 190", "190 BHN", "200 HV", "190,0 hbw"], Brinell(190.0)),
            (&["750 MPa", "750 МПа", "750 N/mm2", "750 Н/мм²"], Strength(750.0)),
            (&["31 HRC"], Brinell(293.5)),
            (&["89 HRB"], Brinell(179.0)),
        ] {
            texts
                .iter()
                .for_each(|text| assert_eq!(Hardness::read(text), Some(hardness), "{text}"));
        }
        assert!(matches!(Hardness::read("110 ksi"), Some(Strength(mpa)) if mpa.round() == 758.0));
    }

    #[test]
    fn what_could_mean_two_things_or_nothing_is_refused() {
        for text in [
            "",
            "30",
            "HRC",
            "90 HRC",
            "5 HRC",
            "-190 HB",
            "1 200 MPa",
            "0 HB",
            "9000 HB",
            "1.2.3 HB",
        ] {
            assert_eq!(Hardness::read(text), None, "{text}");
        }
    }
}
