//! The lines and arcs of an ASCII DXF file.

use super::Trouble;
use super::outline::Edge;
use crate::solver::model::Arc;
use crate::text::latin;

/// Of edges, and of entities that are named as unused.
const MOST_ENTITIES: usize = 20_000;
/// It bounds memory before entities can be counted, and leaves each far more groups than a line has.
const MOST_GROUPS: usize = 200 * MOST_ENTITIES;
/// The first section must start within these, which leaves room for comments.
const OPENING_LINES: usize = 40;
/// No drawing has a figure this large, and products of smaller ones stay finite.
const HUGE: f64 = 1e12;
/// Characters of a bad value that a message quotes.
const QUOTED_VALUE: usize = 30;
/// Characters of an entity's kind in its name.
const QUOTED_KIND: usize = 20;
/// A normal that leans less than this from the z axis does so by rounding.
const IN_PLANE: f64 = 1e-6;
/// A smaller bulge is a straight line but for rounding.
const LEAST_BULGE: f64 = 1e-9;

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub edges: Vec<Edge>,
    /// Lines whose layer or line type says that they are centre lines.
    pub centre_lines: Vec<Edge>,
    pub unused: Vec<String>,
    /// An index into [`super::UNITS`].
    pub units: Option<usize>,
}

/// A code, its value, and the value's line.
type Group<'a> = (i32, &'a str, usize);

/// Points, each with the bulge of the arc to the next.
type Path = Vec<([f64; 2], f64)>;

struct Entity<'a>(&'a [Group<'a>]);

pub fn is_dxf(text: &str) -> bool {
    let lines: Vec<_> = text
        .split(['\n', '\r'])
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .take(OPENING_LINES)
        .collect();
    lines.windows(2).any(|pair| pair[0] == "0" && pair[1].eq_ignore_ascii_case("SECTION"))
}

fn number(&(_, value, line): &Group) -> Result<f64, Trouble> {
    let parsed = value.replace(',', ".").parse().ok().filter(|value: &f64| value.abs() < HUGE);
    parsed.ok_or_else(|| Trouble::NotANumber {
        line,
        cell: value.chars().take(QUOTED_VALUE).collect(),
    })
}

impl Entity<'_> {
    fn is(&self, kind: &str) -> bool {
        self.0[0].1.eq_ignore_ascii_case(kind)
    }

    fn text(&self, code: i32) -> &str {
        self.0.iter().find(|group| group.0 == code).map_or("", |group| group.1)
    }

    fn optional(&self, code: i32) -> Result<Option<f64>, Trouble> {
        self.0.iter().find(|group| group.0 == code).map(number).transpose()
    }

    fn number(&self, code: i32) -> Result<f64, Trouble> {
        self.optional(code)?.ok_or(Trouble::BrokenDxf { line: self.0[0].2 })
    }

    fn point(&self, code: i32) -> Result<[f64; 2], Trouble> {
        Ok([self.number(code)?, self.number(code + 10)?])
    }

    fn flags(&self) -> Result<u32, Trouble> {
        Ok(self.optional(70)?.unwrap_or(0.0) as u32)
    }

    /// Its kind and its line in the file.
    fn name(&self) -> String {
        format!("{}:{}", self.0[0].1.chars().take(QUOTED_KIND).collect::<String>(), self.0[0].2)
    }

    /// Whether a word of its layer or line type starts with one of `words`. A space ends a word.
    fn is_styled_as(&self, words: &[&str]) -> bool {
        let style = latin(&format!("{} {}", self.text(8), self.text(6)));
        let style = style.replace(['_', '-'], " ") + " ";
        style.split_inclusive(' ').any(|word| words.iter().any(|start| word.starts_with(start)))
    }

    /// −1 if it is drawn from behind, which mirrors its x; nothing if it is not in the plane.
    fn handedness(&self) -> Result<Option<f64>, Trouble> {
        let normal = self.optional(230)?.unwrap_or(1.0);
        let flat =
            self.optional(210)?.unwrap_or(0.0).hypot(self.optional(220)?.unwrap_or(0.0)) < IN_PLANE;
        Ok(flat.then(|| normal.signum()))
    }

    /// Nothing if it is of no use.
    /// `following` are the entities after it, where an old polyline keeps its points.
    fn path(&self, following: &[Entity]) -> Result<Option<Path>, Trouble> {
        let mut path = Vec::new();
        if self.is("LINE") {
            return Ok(Some(vec![(self.point(10)?, 0.0), (self.point(11)?, 0.0)]));
        } else if self.is("ARC") {
            let (start, end) = (self.number(50)?.to_radians(), self.number(51)?.to_radians());
            let arc = Arc {
                centre: self.point(10)?,
                radius: self.number(40)?,
                start,
                sweep: (end - start).rem_euclid(std::f64::consts::TAU),
            };
            path.extend([(arc.at(0.0), (arc.sweep / 4.0).tan()), (arc.at(1.0), 0.0)]);
        } else if self.is("LWPOLYLINE") {
            for point in self.0.chunk_by(|_, next| next.0 != 10).skip(1).map(Entity) {
                path.push((point.point(10)?, point.optional(42)?.unwrap_or(0.0)));
            }
        } else if self.is("POLYLINE") && self.flags()? & (4 | 16 | 64) == 0 {
            // Not a spline or a mesh.
            for point in following.iter().take_while(|entity| entity.is("VERTEX")) {
                path.push((point.point(10)?, point.optional(42)?.unwrap_or(0.0)));
            }
        }
        if !self.is("ARC") && self.flags()? & 1 == 1 {
            path.extend(path.first().copied());
        }
        let hand = self.handedness()?.filter(|_| path.len() > 1);
        Ok(hand.map(|hand| {
            path.into_iter().map(|([x, y], bulge)| ([hand * x, y], hand * bulge)).collect()
        }))
    }
}

pub fn read(text: &str) -> Result<Drawing, Trouble> {
    let ending = if text.contains('\n') { '\n' } else { '\r' };
    let mut lines =
        text.split(ending).map(str::trim).zip(1..).skip_while(|(line, _)| line.is_empty());
    let (mut drawing, mut groups, mut section, mut before) =
        (Drawing::default(), Vec::new(), "", "");
    while let Some((code, line)) = lines.next().filter(|_| before != "EOF") {
        let Some(group @ (code, value, _)) =
            code.parse().ok().zip(lines.next()).map(|(code, (value, line))| (code, value, line))
        else {
            // Only the last line may be blank, and not while the entities go on.
            let ended =
                code.is_empty() && section != "ENTITIES" && lines.all(|(rest, _)| rest.is_empty());
            if ended { break } else { return Err(Trouble::BrokenDxf { line }) }
        };
        match (code, value) {
            (2, _) if before == "SECTION" => section = value,
            (0, "ENDSEC") => section = "",
            (70, _) if before == "$INSUNITS" => {
                drawing.units =
                    ["4", "1", "5", "6", "2", "13"].iter().position(|units| *units == value)
            }
            _ if section == "ENTITIES" && groups.len() < MOST_GROUPS => groups.push(group),
            _ if section == "ENTITIES" => return Err(Trouble::TooManyRows(MOST_ENTITIES)),
            _ => {}
        }
        before = if matches!(code, 0 | 9) { value } else { "" };
    }
    if let Some(&(.., line)) = groups.last().filter(|_| section == "ENTITIES") {
        return Err(Trouble::BrokenDxf { line });
    }

    let entities: Vec<_> = groups
        .chunk_by(|_, next| next.0 != 0)
        .filter(|groups| groups[0].0 == 0)
        .map(Entity)
        .collect();
    for (index, entity) in entities
        .iter()
        .enumerate()
        .filter(|(_, entity)| !entity.is("VERTEX") && !entity.is("SEQEND"))
    {
        let is_note = entity.text(67) == "1"
            || entity.is_styled_as(&[
                "dim",
                "hatch",
                "razmer",
                "shtrikhov",
                "defpoints",
                "border",
                "frame",
                "ramk",
            ]);
        let Some(path) = entity.path(&entities[index + 1..])?.filter(|_| !is_note) else {
            drawing.unused.push(entity.name());
            continue;
        };
        let is_centre =
            entity.is_styled_as(&["center", "centre", "axis", "dashdot", "osev", "osi", "os "]);
        for pair in path.windows(2).filter(|pair| pair[0].0 != pair[1].0) {
            let ((from, bulge), (to, _)) = (pair[0], pair[1]);
            let arc =
                (bulge.abs() > LEAST_BULGE).then(|| Arc::between(from, to, 4.0 * bulge.atan()));
            if is_centre { &mut drawing.centre_lines } else { &mut drawing.edges }.push(Edge {
                from,
                to,
                arc,
                name: entity.name(),
            });
        }
    }
    if drawing.edges.len().max(drawing.unused.len()) > MOST_ENTITIES {
        Err(Trouble::TooManyRows(MOST_ENTITIES))
    } else {
        Ok(drawing)
    }
}
