//! Drawings that show what the inputs of geometry mean. `style/controls.css` gives the classes.

use crate::kit::words;
use crate::text::{Locale, Text, fill, t};

/// The key of the field that it explains, its caption, its SVG, and the symbols to fill that with.
const SKETCHES: [(&str, Text, &str, Text); 4] = [
    (
        "depth_mm",
        words::SKETCHES[0],
        r#"<path class="work" d="M50 30h90v14h110v52H140v14H50z"/><path class="axis" d="M42 70h216"/><path class="tool" d="m140 96 26 8v28h-26z"/><path class="size" d="M30 30v80M26 30h24M26 110h24M276 30v14M140 30h140M250 44h30M140 14h110M140 10v20M250 10v34M134 122h-30l7-4m-7 4 7 4"/><text x="14" y="75">D</text><text x="284" y="42">{0}</text><text x="90" y="127">{1}</text><text x="191" y="11">L</text>"#,
        t("ap f", "t S"),
    ),
    (
        "boring",
        words::SKETCHES[0],
        r#"<path class="work" d="M50 20h190v14H140v14H50zM50 120h190v-14H140V92H50z"/><path class="axis" d="M42 70h208"/><path class="tool" d="M140 106V78h150v14H160z"/><path class="size" d="M304 34v72M240 34h68M240 106h68M30 34v14M26 34h114M26 48h24M140 14h100M140 10v24M240 10v10M134 84h-30l7-4m-7 4 7 4"/><text x="307" y="75">D</text><text x="8" y="46">{0}</text><text x="90" y="88">{1}</text><text x="186" y="11">L</text>"#,
        t("ap f", "t S"),
    ),
    (
        "entering_deg",
        words::SKETCHES[1],
        r#"<path class="work" d="M10 14h150v36H82L62 80H10z"/><path class="tool" d="M50 98 77 57q5-8 13-4l42 17-8 56H64z"/><path class="size" d="M82 50H30M52 50a30 30 0 0 0 13 25M86 54l18-20"/><circle class="work" cx="212" cy="70" r="42"/><path class="tool" d="m254 70 58 16v36h-50z"/><path class="size" d="M254 70h60M302 70l-2 13"/><text x="34" y="70">{0}</text><text x="106" y="34">{1}</text><text x="296" y="63">γ</text>"#,
        t("κr rε", "φ r"),
    ),
    (
        "support",
        words::SKETCHES[2],
        r#"<path class="tool" d="M8 34h22v64H8zM168 54l14 12-14 12zM312 54l-14 12 14 12z"/><path class="work" d="M30 52h104v28H30zM182 52h116v28H182z"/><path class="size" d="M30 26h104M30 22v12M134 22v30M182 26h116M182 22v30M298 22v30M128 112V82l-4 8m4-8 4 8M240 112V82l-4 8m4-8 4 8"/><text x="78" y="21">L</text><text x="236" y="21">L</text><text x="120" y="127">{0}</text><text x="232" y="127">{0}</text>"#,
        t("Fp", "Py"),
    ),
];

/// The markup of the sketch that explains the field with this key.
pub fn sketch(key: &str, is_boring: bool, locale: Locale) -> Option<String> {
    let key = if is_boring && key == "depth_mm" { "boring" } else { key };
    let &(_, caption, svg, symbols) = SKETCHES.iter().find(|sketch| sketch.0 == key)?;
    let svg = fill(svg, &Vec::from_iter(locale.say(symbols).split(' ')));
    let caption = locale.say(caption);
    Some(format!(
        r#"<svg viewBox="0 0 320 134" aria-hidden="true">{svg}</svg><figcaption>{caption}</figcaption>"#
    ))
}

/// The `points` of an SVG polygon with equal sides and these inner angles, which reaches `radius`
/// from the origin. The first corner points down.
pub fn insert_outline(corners: &[f64], radius: f64) -> String {
    let (mut heading, mut at) = (corners[0] / 2.0 - 90.0, [0.0; 2]);
    let mut points = Vec::new();
    for next in corners.iter().cycle().skip(1).take(corners.len()) {
        points.push(at);
        let (sine, cosine) = f64::to_radians(heading).sin_cos();
        at = [at[0] + cosine, at[1] + sine];
        heading -= 180.0 - next;
    }
    let middle = points.iter().map(|[_, y]| y).sum::<f64>() / points.len() as f64;
    let point = |[x, y]: &[f64; 2]| {
        format!("{:.1},{:.1}", x * radius / -middle, (y - middle) * radius / -middle)
    };
    Vec::from_iter(points.iter().map(point)).join(" ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_square_insert_stands_on_its_corner() {
        let outline = super::insert_outline(&[90.0; 4], 10.0).replace("-0.0", "0.0");
        assert_eq!(outline, "0.0,10.0 10.0,0.0 0.0,-10.0 -10.0,0.0");
    }
}
