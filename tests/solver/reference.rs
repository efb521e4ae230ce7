//! The laws written out plainly and solved by search. It shares no code or algebra with the solver.

use serde_json::Value;

use crate::jobs::{items, number};

pub struct Laws {
    /// Border, C·K, x and y.
    bands: Vec<[f64; 4]>,
    m: f64,
    swap: bool,
    force: [f64; 4],
    divisor: f64,
    pub available_kw: f64,
    pub life_min: f64,
}

impl Laws {
    pub fn of(setup: &Value) -> Self {
        let (law, machine) = (&setup["speed_law"], &setup["machine"]);
        let band = |band: &Value| {
            let border = band["feed_up_to_mm_rev"].as_f64().unwrap_or(f64::INFINITY);
            let c = number(&band["c"]) * law["k"].as_f64().unwrap_or(1.0);
            [border, c, number(&band["x"]), number(&band["y"])]
        };
        Self {
            bands: items(&law["bands"]).iter().map(band).collect(),
            m: number(&law["m"]),
            swap: law["swap_exponents"] == true,
            force: ["c", "x", "y", "n"].map(|key| number(&setup["force_law"][key])),
            divisor: setup["force_law"]["power_divisor"].as_f64().unwrap_or(60000.0),
            available_kw: number(&machine["power_kw"])
                * machine["efficiency"].as_f64().unwrap_or(1.0),
            life_min: setup["life_min"].as_f64().unwrap_or(0.0),
        }
    }

    pub fn borders(&self) -> impl DoubleEndedIterator<Item = f64> {
        self.bands.iter().map(|band| band[0])
    }

    fn one_minute_speed(&self, t: f64, s: f64) -> f64 {
        let [_, c, x, y] = *self.bands.iter().find(|band| s <= band[0]).unwrap();
        let (x, y) = if self.swap && s > t { (y, x) } else { (x, y) };
        c / (t.powf(x) * s.powf(y))
    }

    pub fn speed(&self, t: f64, s: f64) -> f64 {
        self.one_minute_speed(t, s) / self.life_min.powf(self.m)
    }

    pub fn life(&self, t: f64, s: f64, v: f64) -> f64 {
        (self.one_minute_speed(t, s) / v).powf(1.0 / self.m)
    }

    pub fn force(&self, t: f64, s: f64, v: f64) -> f64 {
        let [c, x, y, n] = self.force;
        c * t.powf(x) * s.powf(y) * v.powf(n)
    }

    pub fn power(&self, t: f64, s: f64, v: f64) -> f64 {
        self.force(t, s, v) * v / self.divisor
    }

    /// The largest feed for which `fits`, searching each band from the top one down.
    pub fn largest_feed(&self, fits: impl Fn(f64) -> bool) -> f64 {
        let lower_ends = self.borders().rev().skip(1).map(|border| border * (1.0 + 1e-13));
        let mut bands = lower_ends.chain([1e-12]).zip(self.borders().rev());
        let (low, high) = bands.find(|&(low, _)| fits(low)).unwrap();
        largest(low, high.min(1e12), fits)
    }
}

/// By bisection, the largest value for which `fits`, which holds up to some value and not beyond.
pub fn largest(mut low: f64, mut high: f64, fits: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..50 {
        let middle = (low * high).sqrt();
        *(if fits(middle) { &mut low } else { &mut high }) = middle;
    }
    low
}
