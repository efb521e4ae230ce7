//! The one speed of a pass, and the feed that each of its chips can take at that speed.
//!
//! Chips of like depth, diameter and stiffness form a class, which is held to every limit at its
//! greatest depth and on both its extreme diameters. At a given speed each limit leaves a range of
//! feeds in closed form, so only the speed is searched for.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use super::{Cantilever, Lathe, Spindle, Unsafe, floored};
use crate::solver::methods::{REAL, ROUNDING, best_mode};
use crate::solver::model::{
    Bound, Cut, Limit, Limits, Mode, Monomial, Operation, Point, Price, Shop, Variable, distance,
    extent, lerp, lerp_point,
};

/// Rounded coordinates and fitted arcs may make a cut this much (mm) deeper.
const SLACK: f64 = 0.003;
/// A cut may pass the insert's greatest depth by this much (mm), which is the error of chords.
const CHORDS: f64 = 0.005;
/// The ratio of the diameters in one class, and of their stiffnesses.
const DIAMETER_RATIO: f64 = 1.1;
const STIFFNESS_RATIO: f64 = 1.3;
/// Diameters under this share of the greatest are one class: the rpm is at its cap there.
const NEAR_AXIS: f64 = 0.02;
/// The search moves the speed by these shares in turn, and last by one unit.
const STRIDES: [f64; 4] = [0.15, 0.05, 0.015, 0.0];
/// A lower cap than the machine's is taken only if it is better by this ratio.
const LOWER_CAP_PAYS: f64 = 1.03;
/// From this S on, its rounding costs under 1 %.
const FINE_S: f64 = 100.0;
/// If no first guess holds, this many speeds are tried, each this share of the one before.
const FALLBACKS: i32 = 40;
const SLOWER: f64 = 0.93;

/// A straight piece of the tip's way.
#[derive(Clone, Copy, Debug)]
pub struct Chip {
    pub ends: [Point; 2],
    /// The greatest. It is 0 on the way in and out, and up a wall that is cut already.
    pub depth: f64,
    /// How much of that is on the main edge, which the insert's greatest depth limits.
    pub engaged: f64,
    /// How far the layer's larger radius lies beyond the tip's: at least, and at most.
    pub beyond: [f64; 2],
    /// Of the part, if its bending is checked.
    pub compliance: Option<f64>,
}

impl Chip {
    pub fn idle(from: Point, to: Point) -> Self {
        Self { ends: [from, to], depth: 0.0, engaged: 0.0, beyond: [0.0; 2], compliance: None }
    }

    pub fn is_idle(&self) -> bool {
        self.depth == 0.0
    }

    pub fn length(&self) -> f64 {
        distance(self.ends[0], self.ends[1])
    }

    pub fn at(&self, share: f64) -> Point {
        lerp_point(self.ends, share)
    }

    /// The tip's diameter halfway.
    pub fn diameter(&self) -> f64 {
        2.0 * self.at(0.5)[1].abs()
    }

    /// The least and the greatest diameter of the tip.
    fn diameters(&self) -> [f64; 2] {
        let [a, b] = self.ends.map(|end| 2.0 * end[1]);
        [if a * b < 0.0 { 0.0 } else { a.abs().min(b.abs()) }, a.abs().max(b.abs())]
    }
}

/// How many parts a stretch of the tip's way between these heights needs, to fall into classes.
pub fn parts_for(heights: [f64; 2]) -> f64 {
    let (least, most) = extent(heights.iter().map(|height| height.abs()));
    ((most - least) / (least.max(5.0 * NEAR_AXIS * most) * (DIAMETER_RATIO - 1.0))).ceil()
}

/// What a pass is held to.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub lathe: Lathe<'a>,
    pub shop: Shop<'a>,
    pub price: Price,
    pub greatest_diameter: f64,
    /// How many classes of depth there are.
    pub depths: f64,
    /// With whether the pass finishes.
    pub held: Option<(Cantilever<'a>, bool)>,
    /// A mode that is not to be outrun, at this depth.
    pub pace: &'a dyn Fn(&Operation, f64) -> Option<Mode>,
}

struct Class {
    is_idle: bool,
    depth: f64,
    tips: [f64; 2],
    beyond: [f64; 2],
    compliance: Option<f64>,
    length: f64,
    /// At the least diameter, and at the greatest.
    ops: Vec<Operation>,
}

pub struct Loads<'a> {
    terms: Terms<'a>,
    classes: Vec<Class>,
    /// The class of each chip.
    pub class_of: Vec<usize>,
}

/// The greatest feed up to `most` that can be written and holds at this depth and speed.
pub fn coarsest(lathe: Lathe, op: &Operation, depth: f64, speed: f64, most: f64) -> Option<f64> {
    let at = [depth.ln(), 0.0, Some(speed).filter(|&speed| speed > 0.0)?.ln()];
    let narrowed = |[least, most]: [f64; 2], load: Monomial| {
        let (room, exponent) = (ROUNDING - load.ln_of(&at), load.exponent(Variable::Feed));
        match exponent {
            _ if exponent > ROUNDING => [least, most.min(room / exponent)],
            _ if exponent < -ROUNDING => [least.max(room / exponent), most],
            _ if room < -Bound::TOLERANCE => [f64::INFINITY, most],
            _ => [least, most],
        }
    };
    let any = [REAL.start().ln(), most.min(*REAL.end()).ln() + ROUNDING];
    let shared = op.bounds.iter().map(|bound| bound.load).fold(any, narrowed);
    let ranges = op.cells().map(|cell| {
        cell.walls().chain(cell.bounds().map(|bound| bound.load)).fold(shared, narrowed)
    });
    let open = ranges.filter(|[least, most]| least <= most);
    open.filter_map(|range| lathe.feed_within(range.map(f64::exp))).reduce(f64::max)
}

impl Class {
    fn operation(&self, terms: &Terms, tip: f64) -> Operation {
        let diameter = (tip + 2.0 * self.beyond[1]).min(terms.greatest_diameter.max(tip));
        let beam = terms.held.zip(self.compliance);
        let beam = beam.map(|((held, finishing), compliance)| held.beam(compliance, finishing));
        let shop = Shop { deflection: beam.as_ref().or(terms.shop.deflection), ..terms.shop };
        let mut op = Operation::new(shop, Some(diameter + SLACK));
        // The plan has answered for the depth itself, and nothing is too slow in air.
        op.bounds.retain(|bound| match bound.limit {
            Limit::InsertDepth | Limit::InsertDepthMin | Limit::Radius => false,
            Limit::SpeedMin | Limit::RpmMin => !self.is_idle,
            _ => true,
        });
        // A floor of speed is met where the layer is thinnest.
        let thinnest = ((tip + 2.0 * self.beyond[0] + SLACK) / (diameter + SLACK)).min(1.0);
        for floor in op.bounds.iter_mut().filter(|bound| bound.limit == Limit::SpeedMin) {
            floor.load = floor.load / thinnest;
        }
        if let Some(pace) = (terms.pace)(&op, self.depth).filter(|_| !self.is_idle) {
            op.bounds.push(Bound::new(Limit::FeedMax, Monomial::FEED, pace.feed_mm_rev));
            op.bounds.push(Bound::new(Limit::SpeedMax, Monomial::SPEED, pace.speed_m_min));
        }
        op
    }

    /// Each operation with the speed of its layer.
    fn speeds(&self, spindle: Spindle) -> impl Iterator<Item = (&Operation, f64)> {
        let mut rpms = self.tips.map(|tip| spindle.rpm_at(tip));
        // Where the cap begins inside the class, the layer is fastest there.
        if matches!(spindle, Spindle::Surface { cap, .. } if rpms[0] == cap) {
            rpms[1] = rpms[0];
        }
        self.ops.iter().zip(rpms).map(|(op, rpm)| (op, rpm * op.speed_per_rpm().unwrap_or(0.0)))
    }
}

impl<'a> Loads<'a> {
    pub fn new(terms: Terms<'a>, chips: &[Chip]) -> Result<Self, Unsafe> {
        let deepest = chips.iter().map(|chip| chip.depth).fold(SLACK, f64::max);
        let most = terms.shop.limits.max_depth_mm.unwrap_or(f64::MAX);
        if chips.iter().any(|chip| chip.engaged > most + CHORDS) {
            return Err(Unsafe);
        }
        let (mut indices, mut classes) = (BTreeMap::new(), Vec::<Class>::new());
        let mut class_of = Vec::with_capacity(chips.len());
        for chip in chips {
            let key = [
                (chip.depth / deepest * terms.depths - ROUNDING).ceil(),
                chip.diameter().max(NEAR_AXIS * terms.greatest_diameter).log(DIAMETER_RATIO),
                chip.compliance.map_or(0.0, |own| own.log(STIFFNESS_RATIO)),
            ];
            let key = (chip.is_idle(), key.map(|own| own.floor() as i32));
            let index = *indices.entry(key).or_insert(classes.len());
            if index == classes.len() {
                classes.push(Class {
                    is_idle: chip.is_idle(),
                    depth: deepest / terms.depths / 2.0,
                    tips: chip.diameters(),
                    beyond: chip.beyond,
                    compliance: None,
                    length: 0.0,
                    ops: Vec::new(),
                });
            }
            let span = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
            let class = &mut classes[index];
            class.depth = class.depth.max(chip.depth + SLACK);
            class.tips = span(class.tips, chip.diameters());
            class.beyond = span(class.beyond, chip.beyond);
            class.compliance = class.compliance.into_iter().chain(chip.compliance).reduce(f64::max);
            class.length += chip.length();
            class_of.push(index);
        }
        // This floor only keeps a free search sensible, and gives way to the cap and to one speed.
        let limits = Limits { sensible_speed_m_min: None, ..terms.shop.limits.clone() };
        let eased = Terms { shop: Shop { limits: &limits, ..terms.shop }, ..terms };
        for class in &mut classes {
            let count = if class.tips[0] < class.tips[1] { 2 } else { 1 };
            class.ops =
                class.tips[..count].iter().map(|&tip| class.operation(&eased, tip)).collect();
        }
        Ok(Self { terms, classes, class_of })
    }

    pub fn all(&self) -> Vec<usize> {
        (0..self.classes.len()).collect()
    }

    /// The greatest feed up to `most` that all these classes can take.
    pub fn feed(&self, classes: &[usize], spindle: Spindle, most: f64) -> Option<f64> {
        let mut feed = most;
        loop {
            // The laws may jump, so a finer feed is checked again by those that took a coarser.
            let before = feed;
            for class in classes.iter().map(|&index| &self.classes[index]) {
                for (op, speed) in class.speeds(spindle) {
                    feed = coarsest(self.terms.lathe, op, class.depth, speed, feed)?;
                }
            }
            if feed >= before {
                return Some(feed);
            }
        }
    }

    /// The loads of a chip of this class, on its greatest diameter.
    pub fn mode(&self, class: usize, depth: f64, spindle: Spindle, feed: f64) -> Mode {
        let own = &self.classes[class];
        let op = &own.ops[own.ops.len() - 1];
        let speed = spindle.rpm_at(own.tips[1]) * op.speed_per_rpm().unwrap_or(0.0);
        op.mode(Cut { depth, feed, speed })
    }

    fn price(&self, classes: &[usize], spindle: Spindle, one_feed: bool) -> Option<f64> {
        let shared = if one_feed { Some(self.feed(classes, spindle, f64::MAX)?) } else { None };
        let mut price = 0.0;
        for &index in classes {
            let class = &self.classes[index];
            let feed = shared.or_else(|| self.feed(&[index], spindle, f64::MAX))?;
            let (op, speed) = class.speeds(spindle).last().filter(|_| !class.is_idle).unzip();
            let life = op.zip(speed).map(|(op, speed)| {
                op.piece(class.depth, feed).life.at(Cut { depth: class.depth, feed, speed }.ln())
            });
            let minutes = class.length / (feed * spindle.rpm_at(lerp(class.tips, 0.5)));
            price += life.map_or(0.0, |life| self.terms.price.of(minutes, life));
        }
        Some(price)
    }

    /// The tip's diameter and the best rpm of a few classes that are likely to decide.
    fn guesses(&self, classes: &[usize]) -> Vec<[f64; 2]> {
        let cutting = classes.iter().map(|&index| &self.classes[index]).filter(|own| !own.is_idle);
        let keys: [fn(&Class) -> f64; 4] =
            [|own| -own.tips[0], |own| own.tips[1], |own| own.depth, |own| own.length];
        let guess = |key: &fn(&Class) -> f64| {
            let class = cutting.clone().max_by(|a, b| key(a).total_cmp(&key(b)))?;
            let best =
                best_mode::best(&class.ops[0], Some(class.depth), self.terms.price).ok()??;
            Some([class.tips[0], best.rpm?])
        };
        keys.iter().filter_map(guess).collect()
    }

    /// The one setting of the spindle at which these classes cost least. A gearbox has one rpm.
    pub fn spindle(
        &self,
        classes: &[usize],
        one_rpm: bool,
        one_feed: bool,
    ) -> Result<Spindle, Unsafe> {
        let Lathe { machine, top_rpm, .. } = self.terms.lathe;
        let priced = |spindle| Some((self.price(classes, spindle, one_feed)?, spindle));
        if machine.spindle().is_geared() {
            let steps = machine.spindle().rising_steps().into_iter().map(Spindle::Rpm);
            return steps.filter_map(priced).reduce(cheaper).map(|own| own.1).ok_or(Unsafe);
        }
        let guesses = self.guesses(classes);
        if one_rpm {
            let rpms = Vec::from_iter(guesses.iter().map(|[_, rpm]| *rpm));
            let found = search(&rpms, 1.0, &|rpm| priced(Spindle::Rpm(rpm)));
            return found.map(|own| own.1).ok_or(Unsafe);
        }
        let speeds = Vec::from_iter(guesses.iter().map(|[tip, rpm]| PI * tip * rpm / 1000.0));
        let under = |cap: f64| {
            let unit = self.terms.lathe.speed_unit();
            search(&speeds, unit, &|speed| priced(Spindle::Surface { speed, cap: cap.floor() }))
        };
        // Near the axis the layer runs much faster than the tip, and a lower cap may then pay.
        let (least, most) = extent(guesses.iter().map(|[tip, _]| *tip));
        let lower = guesses.first().filter(|_| most > DIAMETER_RATIO * least).map(|[_, rpm]| *rpm);
        let capped = |rpm: f64| {
            let (price, spindle) = under(rpm)?;
            // A cap that always holds is one rpm, and is written as that.
            let widest =
                classes.iter().map(|&index| self.classes[index].tips[1]).fold(0.0, f64::max);
            let is_held = spindle.rpm_at(widest) == rpm.floor();
            Some((
                price * LOWER_CAP_PAYS,
                if is_held { Spindle::Rpm(rpm.floor()) } else { spindle },
            ))
        };
        let lower = lower.filter(|&rpm| rpm < top_rpm).and_then(capped);
        match under(top_rpm).into_iter().chain(lower).reduce(cheaper) {
            // An S is a whole number, which costs a slow cut more than one rpm may.
            Some(own @ (_, Spindle::Surface { speed, .. }))
                if speed < FINE_S * self.terms.lathe.speed_unit() =>
            {
                let steady = self.spindle(classes, true, one_feed).ok().and_then(priced);
                Ok(steady.into_iter().fold(own, cheaper).1)
            }
            Some((_, spindle)) => Ok(spindle),
            None => self.spindle(classes, true, one_feed),
        }
    }
}

type Priced = (f64, Spindle);

fn cheaper(a: Priced, b: Priced) -> Priced {
    if b.0 < a.0 * (1.0 - ROUNDING) { b } else { a }
}

/// The cheapest multiple of `unit`: the best of the guesses, moved in ever shorter strides.
fn search(guesses: &[f64], unit: f64, priced: &dyn Fn(f64) -> Option<Priced>) -> Option<Priced> {
    let tried = |value: f64| {
        let value = floored(value, unit).max(unit);
        priced(value).map(|own| (value, own))
    };
    let better = |a: (f64, Priced), b: (f64, Priced)| if cheaper(a.1, b.1) == a.1 { a } else { b };
    let fastest = guesses.iter().copied().reduce(f64::max)?;
    let mut fallbacks = guesses
        .iter()
        .map(|guess| guess + unit)
        .chain((1..=FALLBACKS).map(|count| fastest * SLOWER.powi(count)));
    let first = guesses.iter().copied().filter_map(tried).reduce(better);
    let mut best = first.or_else(|| fallbacks.find_map(tried))?;
    for stride in STRIDES {
        for _ in 0..FALLBACKS {
            let (before, step) = (best.0, (stride * best.0).max(unit));
            best = [before - step, before + step].into_iter().filter_map(tried).fold(best, better);
            if best.0 == before {
                break;
            }
        }
    }
    Some(best.1)
}
