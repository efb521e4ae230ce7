//! The stock in the chuck, and how far each tool goes into it.

use crate::job::{Fault, Geometry, Problem, geometry, spec};
use crate::solver::methods::machining::CLEARANCE;
use crate::solver::model::{CHORD_ERROR, Face, Hole, Point, SAME_LENGTH, Skyline, Vertex, lerp};

/// The gap (mm) kept between a tool's tip and the jaws. It is a default of our own.
const FROM_JAWS: f64 = 2.0;
/// How far (mm) a through hole goes past the last cut: room for a bar's nose.
const THROUGH: f64 = 2.0;

/// The least wall that is left to hold a part until it is parted off, as a share of its thickest.
const WEAKEST: f64 = 0.25;

/// The work beside turning the contour. Lengths are in mm, and what is absent is not done.
#[derive(Clone, Debug, Default)]
pub struct WholePart {
    /// From the jaws to the stock's front face.
    pub stick_out: Option<f64>,
    /// The error of diameter that bending may cause in finishing.
    pub bending: Option<f64>,
    pub modulus_gpa: Option<f64>,
    /// The stock in front of the part.
    pub face: Option<f64>,
    /// The diameter of a hole through the stock.
    pub tube: Option<f64>,
    /// Its diameter, and how deep that goes.
    pub drill: Option<f64>,
    pub drilled: Option<f64>,
    pub bore: Option<Vec<Vertex>>,
    /// The boring bar's diameter.
    pub bar: Option<f64>,
    /// The blades' widths.
    pub groove: Option<f64>,
    pub part_off: Option<f64>,
    pub blade_reach: Option<f64>,
}

pub struct Blank {
    /// The stock's front face, before and after facing. The second is Z0.
    pub front: f64,
    pub zero: f64,
    /// Of the part.
    pub end: f64,
    pub jaws: Option<f64>,
    /// The contour that is turned: the part's, and what a blade then parts off in.
    pub drawn: Skyline,
    /// From the front face on.
    pub stock: Skyline,
    pub drilled: Option<Hole>,
    /// Radii: of the bore as it is drawn, and of the hole that all tools leave.
    pub bore: Option<Skyline>,
    pub hole: Skyline,
    /// Heights of the bore, as far as a bar goes in.
    pub(super) bored: Option<Skyline>,
}

impl WholePart {
    /// `nose` is the larger of the turning tools' radii.
    pub(super) fn blank(&self, geometry: &Geometry, nose: f64) -> Result<Blank, Fault> {
        let [drawn, stock] = geometry.lines(&spec::PART)?.map(Skyline::from_iter);
        let (first, end) = (drawn.first()[0], drawn.last()[0]);
        self.check(geometry.face)?;
        let front = stock.first()[0].min(first - self.face.unwrap_or(0.0));
        let zero = if self.face.is_some() { first } else { front };
        let bore = self.bore_line(first)?;
        let drilled = self.hole([zero, end], bore.as_ref())?;
        let bored = bore.as_ref().and_then(|bore| self.bored(bore, drilled, [zero, end]));

        let tube = self.tube.unwrap_or(0.0) / 2.0;
        let mut hole = Skyline::from_iter([[front, tube], [spec::STICK_OUT.max, tube]]);
        if let Some(own) = drilled {
            let (radius, full) = (own.diameter / 2.0, zero + own.length);
            hole = hole.upper(
                &[[front, radius], [full, radius], [full + own.cone(), tube]].into_iter().collect(),
            );
        }
        hole = bored.iter().fold(hole, |hole, bored| hole.upper(&bored.flipped()));
        let breaks_out = |line: &Skyline| !line.over([first, end]).above(&drawn).is_empty();
        if geometry.face == Face::Outside && bore.iter().chain([&hole]).any(breaks_out) {
            let path = [
                (self.bore.is_some(), spec::BORE.count.path),
                (self.drill.is_some(), spec::DRILL.path),
            ];
            let path = path.iter().find(|own| own.0).map_or(spec::TUBE.path, |own| own.1);
            return Err(Fault::new(path, Problem::BreaksOut));
        }

        let mut turned = drawn.points().to_vec();
        if let Some(width) = self.part_off {
            // The neck stays strong even behind a part that ends in a point.
            let top = stock.over([end, end + width]).bottom();
            let (last, hole) = (drawn.last()[1], hole.height(end));
            let neck = last.max(lerp([hole, drawn.top()], WEAKEST)).min(top);
            let lead =
                geometry.reach.steepest_rise().map_or(0.0, |slope| (stock.top() - neck) / slope);
            turned.extend([[end, neck], [end + width + nose + lead, neck]]);
        }
        let last = turned[turned.len() - 1][0];
        let jaws = self.stick_out.map(|length| front + length);
        // The nose rolls over the edge of the last shoulder.
        let needed = last + nose + CLEARANCE / 4.0 + FROM_JAWS;
        if jaws.is_some_and(|jaws| jaws < needed - SAME_LENGTH) {
            return Err(spec::STICK_OUT.fault(Problem::IntoChuck(needed - front)));
        }
        let stock = stock.over([front, last.max(stock.last()[0])]);
        let drawn = Skyline::from_iter(turned);
        Ok(Blank { front, zero, end, jaws, drawn, stock, drilled, bore, hole, bored })
    }

    fn check(&self, face: Face) -> Result<(), Fault> {
        let of_outside = [
            (spec::STICK_OUT.path, self.stick_out.is_some()),
            (spec::FACE.path, self.face.is_some()),
            (spec::TUBE.path, self.tube.is_some()),
            (spec::DRILL.path, self.drill.is_some()),
            (spec::BORE.count.path, self.bore.is_some()),
            (spec::GROOVE.path, self.groove.is_some()),
            (spec::PART_OFF.path, self.part_off.is_some()),
        ];
        match (of_outside.iter().find(|own| own.1), self.drill.zip(self.tube)) {
            (Some((path, _)), _) if face == Face::Bore => {
                Err(Fault::new(path, Problem::OnlyOutside))
            }
            (_, Some((drill, tube))) if tube >= drill => {
                Err(spec::TUBE.fault(Problem::NotSmaller(drill)))
            }
            _ if self.bore.is_some() && self.entry().is_none() => {
                Err(spec::DRILL.fault(Problem::NoHole))
            }
            _ => Ok(()),
        }
    }

    /// Whether it asks for more than turning.
    pub fn has_work(&self) -> bool {
        let work = [self.stick_out, self.face, self.drill, self.groove, self.part_off];
        self.bore.is_some() || work.iter().any(Option::is_some)
    }

    /// The diameter of the hole that the bar goes into.
    pub fn entry(&self) -> Option<f64> {
        self.drill.or(self.tube)
    }

    /// As radii, from the part's face at `first` on.
    fn bore_line(&self, first: f64) -> Result<Option<Skyline>, Fault> {
        let Some(vertices) = &self.bore else { return Ok(None) };
        let line = geometry::line(vertices, Face::Bore, &spec::BORE)?;
        if (line[0].1[0] - first).abs() > CHORD_ERROR {
            return Err(spec::BORE.l.fault(Problem::NotAtFace(first)).in_row(0));
        }
        let least = self.tube.unwrap_or(0.0);
        let too_small = |(_, [_, height]): &&(usize, Point)| -height < least / 2.0 - CHORD_ERROR;
        if let Some((row, _)) = line.iter().find(too_small) {
            return Err(spec::BORE
                .diameter
                .fault(Problem::OutsideStock(Face::Bore, least))
                .in_row(*row));
        }
        Ok(Some(line.into_iter().map(|(_, [l, height])| [l, -height]).collect()))
    }

    /// The position that a hole through the part goes to.
    fn through(&self, end: f64) -> f64 {
        end + self.part_off.unwrap_or(0.0) + THROUGH
    }

    /// The drill goes as deep as it is told, or else as it can within the bore.
    fn hole(&self, [zero, end]: [f64; 2], bore: Option<&Skyline>) -> Result<Option<Hole>, Fault> {
        let Some(diameter) = self.drill else { return Ok(None) };
        let from = self.tube.unwrap_or(0.0);
        let mut hole = Hole { diameter, from, length: 0.0, point_angle: Hole::USUAL_POINT };
        let radius = diameter / 2.0;
        let touches = |[l, own]: Point| l - hole.cone() * (radius - own) / hole.depth();
        let walls = bore.into_iter().flat_map(|bore| bore.points().windows(2));
        let narrow = walls.filter(|pair| pair[0][1].min(pair[1][1]) < radius - CHORD_ERROR);
        let first_touch = |pair: &[Point]| {
            let [a, b] = [pair[0], pair[1]];
            let share = ((a[1] - radius) / (a[1] - b[1])).clamp(0.0, 1.0);
            let start = if a[1] < radius { touches(a) } else { a[0] + share * (b[0] - a[0]) };
            if b[1] < radius { start.min(touches(b)) } else { start }
        };
        let room = narrow.map(first_touch).fold(f64::MAX, f64::min) - zero;
        let floor = bore.map(|bore| bore.last()[0]).filter(|&floor| floor < end - SAME_LENGTH);
        let usual = floor.map_or(self.through(end) + CLEARANCE, |floor| floor - hole.cone()) - zero;
        hole.length = self.drilled.unwrap_or(usual.min(room));
        match hole.length {
            _ if room.min(hole.length) <= 0.0 => Err(spec::DRILL.fault(Problem::DrillTooLarge)),
            length if length > room + CHORD_ERROR => {
                Err(spec::DRILLED.fault(Problem::DrillTooDeep(room)))
            }
            _ => Ok(Some(hole)),
        }
    }

    /// The bar goes no deeper than the drill's full diameter. Nothing if it has no work.
    fn bored(
        &self,
        bore: &Skyline,
        drilled: Option<Hole>,
        [zero, end]: [f64; 2],
    ) -> Option<Skyline> {
        let wanted =
            if bore.last()[0] < end - SAME_LENGTH { bore.last()[0] } else { self.through(end) };
        let open = drilled.map_or(f64::MAX, |hole| zero + hole.length);
        let (start, radius) = (bore.first()[0], self.entry()? / 2.0);
        let line =
            Some(wanted.min(open)).filter(|&to| to > start).map(|to| bore.over([start, to]))?;
        let within = line.upper(&[[start, radius], [line.last()[0], radius]].into_iter().collect());
        (within.top() > radius + CHORD_ERROR).then(|| within.flipped())
    }

    /// The hole that the drill's laws are asked for.
    pub fn drilled_in(&self, geometry: &Geometry) -> Result<Option<Hole>, Fault> {
        let unheld = Self { stick_out: None, ..self.clone() };
        Ok(unheld.blank(geometry, 0.0)?.drilled)
    }
}

impl Blank {
    /// Whether some of the bore is left because the drill does not open it.
    pub fn has_short_bore(&self) -> bool {
        let gaps =
            |bore: &Skyline| bore.above(&self.hole).iter().any(|gap| gap.1 > 10.0 * CHORD_ERROR);
        self.bore.as_ref().is_some_and(gaps)
    }
}
