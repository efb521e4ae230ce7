//! The empirical laws of a tool in a work material.

use serde::Serialize;

use super::{Monomial, to_digits};

/// A band does not include its lower border: it starts at this multiple of it.
const JUST_OVER: f64 = 1.0 + 1e-8;

/// The speed that a tool allows: `v = C·K·D^q / (T^m · t^x · S^y)`.
#[derive(Clone, Debug, Serialize)]
pub struct SpeedLaw {
    pub m: f64,
    pub k: Option<f64>,
    /// Whether `x` and `y` trade places where the feed exceeds the depth.
    pub swap_exponents: bool,
    /// In order of rising feed.
    pub bands: Vec<Band>,
}

/// The coefficients for one range of feeds. A band includes its upper border.
#[derive(Clone, Debug, Serialize)]
pub struct Band {
    pub feed_up_to_mm_rev: Option<f64>,
    pub c: f64,
    pub x: f64,
    pub y: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub q: Option<f64>,
}

/// A region of depth and feed in which tool life is a single monomial.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub band: usize,
    pub side: Side,
    feed_over: f64,
    feed_up_to: f64,
    /// Monomials that are at most 1 inside the piece.
    pub walls: [Option<Monomial>; 3],
    /// Minutes.
    pub life: Monomial,
}

/// Which side of `S = t` a piece lies on. The law is continuous across that line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Both,
    FeedUpToDepth,
    /// Here the exponents are swapped.
    FeedOverDepth,
}

impl SpeedLaw {
    /// Pieces that cover every depth and feed once, in order of rising feed. The last band goes on
    /// past its border; [`Self::top_feed`] is what marks such a feed.
    pub fn pieces(&self, diameter: Option<f64>) -> Vec<Piece> {
        let sides: &[Side] = match self.swap_exponents {
            true => &[Side::FeedUpToDepth, Side::FeedOverDepth],
            false => &[Side::Both],
        };
        let mut pieces = Vec::with_capacity(self.bands.len() * sides.len());
        let mut feed_over = 0.0;
        for (index, band) in self.bands.iter().enumerate() {
            let border = band.feed_up_to_mm_rev.filter(|_| index + 1 < self.bands.len());
            let feed_up_to = border.unwrap_or(f64::INFINITY);
            let size = diameter.zip(band.q).map_or(1.0, |(d, q)| d.powf(q));
            let c = band.c * self.k.unwrap_or(1.0) * size;
            for &side in sides {
                let (x, y) = match side {
                    Side::FeedOverDepth => (band.y, band.x),
                    _ => (band.x, band.y),
                };
                let life = Monomial::new(c, [-x, -y, -1.0]).pow(1.0 / self.m);
                let walls = [
                    (index > 0).then(|| (Monomial::FEED / (feed_over * JUST_OVER)).pow(-1.0)),
                    border.map(|border| Monomial::FEED / border),
                    match side {
                        Side::Both => None,
                        Side::FeedUpToDepth => Some(Monomial::FEED / Monomial::DEPTH),
                        Side::FeedOverDepth => Some(Monomial::DEPTH / Monomial::FEED),
                    },
                ];
                pieces.push(Piece { band: index, side, feed_over, feed_up_to, walls, life });
            }
            feed_over = feed_up_to;
        }
        pieces
    }

    /// Makes every life `ratio` times as long.
    pub fn scale_life(&mut self, ratio: f64) {
        self.k = Some(self.k.unwrap_or(1.0) * ratio.powf(self.m));
    }

    /// Whether a search has left this feed at the very start of a band, just over a round border.
    pub fn starts_band(feed: f64) -> bool {
        (feed / JUST_OVER / to_digits(feed, 6) - 1.0).abs() < (JUST_OVER - 1.0) / 100.0
    }

    /// The greatest feed that the law was stated for, if it has one.
    pub fn top_feed(&self) -> Option<f64> {
        self.bands.last()?.feed_up_to_mm_rev
    }

    pub fn needs_diameter(&self) -> bool {
        self.bands.iter().any(|band| band.q.is_some_and(|q| q != 0.0))
    }
}

impl Piece {
    /// Of a law's [pieces](SpeedLaw::pieces), the one that holds at this depth and feed.
    pub fn at(pieces: &[Self], depth: f64, feed: f64) -> &Self {
        let found = pieces.iter().position(|piece| feed <= piece.feeds_at(depth).1);
        &pieces[found.unwrap_or(pieces.len() - 1)]
    }

    /// The feeds of this piece at `depth`: over the first and up to the second. It may be empty.
    pub fn feeds_at(&self, depth: f64) -> (f64, f64) {
        match self.side {
            Side::Both => (self.feed_over, self.feed_up_to),
            Side::FeedUpToDepth => (self.feed_over, self.feed_up_to.min(depth)),
            Side::FeedOverDepth => (self.feed_over.max(depth), self.feed_up_to),
        }
    }

    /// The feeds of its band: over the first and up to the second.
    pub fn band_feeds(&self) -> (f64, f64) {
        (self.feed_over, self.feed_up_to)
    }

    pub fn is_swapped(&self) -> bool {
        self.side == Side::FeedOverDepth
    }
}

/// A component of the cutting force: `P = C · t^x · S^y · v^n`, in newtons. Roughness, temperature
/// and the rate of wear have laws of the same form.
#[derive(Clone, Debug, Serialize)]
pub struct ForceLaw {
    pub c: f64,
    pub x: f64,
    pub y: f64,
    pub n: f64,
    /// Without it, [`Self::TRUE_DIVISOR`].
    pub power_divisor: Option<f64>,
}

impl ForceLaw {
    /// Force × speed ÷ this is kilowatts, for true newtons.
    pub const TRUE_DIVISOR: f64 = 60_000.0;
    /// The same for a handbook's law, which counts 10 N to the kgf: 1020 × 60.
    pub const TEXTBOOK_DIVISOR: f64 = 61_200.0;

    pub fn force(&self) -> Monomial {
        Monomial::new(self.c, [self.x, self.y, self.n])
    }

    /// Kilowatts, if this is the tangential force.
    pub fn power(&self) -> Monomial {
        self.force() * Monomial::SPEED / self.power_divisor.unwrap_or(Self::TRUE_DIVISOR)
    }
}

/// A hole tool's torque in N·m or thrust in N, as a handbook gives it: `10·C·D^q · t^x · S^y · K`.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct HoleLaw {
    pub c: f64,
    pub q: f64,
    pub x: f64,
    pub y: f64,
    pub k: f64,
}

/// Handbooks give forces in kgf, and count this many newtons to one.
pub const NEWTONS_PER_KGF: f64 = 10.0;

impl HoleLaw {
    /// The torque of a tool whose `edges` share its feed, each with the force `law` at `speed`.
    /// `mean` is the layer's mean diameter ÷ the tool's.
    pub fn of_edges(law: &ForceLaw, speed: f64, edges: f64, mean: f64) -> Self {
        let newtons = edges.powf(1.0 - law.y) * law.c * speed.powf(law.n);
        Self { c: newtons * mean / 2000.0 / NEWTONS_PER_KGF, q: 1.0, x: law.x, y: law.y, k: 1.0 }
    }

    /// At one diameter, and multiplied by `scale`.
    pub fn at(&self, diameter: f64, scale: f64) -> ForceLaw {
        ForceLaw {
            c: NEWTONS_PER_KGF * self.c * self.k * diameter.powf(self.q) * scale,
            x: self.x,
            y: self.y,
            n: 0.0,
            power_divisor: None,
        }
    }
}
