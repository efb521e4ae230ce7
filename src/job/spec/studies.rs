//! The numbers of the tasks for fitting, tool life, wear and hole tools.

use super::{Count, DEPTH, DIAMETER, FEED, LENGTH, Spec};
use crate::solver::model::Quantity::*;

pub const MOST_MEASUREMENTS: usize = 50_000;
pub const FACTORS: Spec = Spec::new("task.factors", Plain, (-1e15, 1e15));
pub const RESPONSE: Spec = Spec { path: "task.response", ..FACTORS };
pub const DEGREE: Spec = Spec::new("task.degree", Plain, (1.0, 4.0));
pub const EXCLUDE: Spec = Spec::new("task.exclude_rows", Plain, (0.0, 1e6));

pub const LIFE_RATIO: Spec = Spec::new("task.life_ratio", Plain, (0.001, 1000.0));
const WEARS: (f64, f64) = (0.001, 10.0);
pub const CURVE_LIMIT: Spec = Spec::new("task.wear_curves.limit_mm", Length, WEARS);

pub struct CurveSpecs {
    pub count: Count,
    pub minute: Spec,
    pub wear: Spec,
}

const fn curve(path: &'static str) -> CurveSpecs {
    CurveSpecs {
        count: Count { path, min: 1, max: 1000 },
        minute: Spec::new(path, Time, (0.0, 1e5)).column("minute"),
        wear: Spec::new(path, Length, (0.0, WEARS.1)).column("wear_mm"),
    }
}

pub const OLD_CURVE: CurveSpecs = curve("task.wear_curves.old");
pub const NEW_CURVE: CurveSpecs = curve("task.wear_curves.new");

const fn three(paths: [&'static str; 3], like: Spec) -> [Spec; 3] {
    [
        Spec { path: paths[0], ..like },
        Spec { path: paths[1], ..like },
        Spec { path: paths[2], ..like },
    ]
}

pub const SHARES: [Spec; 3] = three(
    ["task.shares.depth", "task.shares.feed", "task.shares.speed"],
    Spec::new("", Plain, (0.0, 100.0)),
);
pub const CHANGES: [Spec; 3] = three(
    ["task.changes_percent.depth", "task.changes_percent.feed", "task.changes_percent.speed"],
    Spec::new("", Percent, (-90.0, 500.0)),
);

pub const WEAR_STEPS: Spec = Spec::new("task.steps", Plain, (1.0, 500.0));
pub const WEAR_LIMIT: Spec = Spec::new("task.wear_limit_mm", Length, WEARS);
pub const WEAR_EXPONENT: Spec = Spec::new("task.wear_exponent", Plain, (0.2, 5.0));
pub const FORCE_GROWTH: Spec = Spec::new("task.force_growth_per_mm", Plain, (0.0, 100.0));
pub const ROUGHNESS_GROWTH: Spec = Spec { path: "task.roughness_growth_per_mm", ..FORCE_GROWTH };
pub const TEMPERATURE_GROWTH: Spec =
    Spec { path: "task.temperature_growth_per_mm", ..FORCE_GROWTH };
pub const SIZE_PER_WEAR: Spec = Spec::new("task.size_error_per_wear", Plain, (0.0, 5.0));
pub const EDGE_ENERGY: Spec = Spec::new("task.edge_kwh", Plain, (0.0, 1000.0));

pub const STEPS: Count = Count { path: "task.steps", min: 1, max: 4 };
pub const STEP_DIAMETER: Spec = Spec { path: STEPS.path, ..DIAMETER }.column("diameter_mm");
pub const STEP_DEPTH: Spec = Spec { path: STEPS.path, ..DEPTH }.column("depth_mm");
pub const STEP_LENGTH: Spec = Spec { path: STEPS.path, ..LENGTH }.column("length_mm");
pub const STEP_FEED: Spec = Spec { path: STEPS.path, ..FEED }.column("max_feed_mm_rev");
pub const APPROACH_TIME: Spec = Spec::new("task.approach_min", Time, (0.0, 1000.0));
pub const OVERRUN_TIME: Spec = Spec { path: "task.overrun_min", ..APPROACH_TIME };

/// The path of a hole tool's law, and its `c`, `q`, `x`, `y` and `k`.
pub struct HoleSpecs(pub &'static str, pub [Spec; 5]);

macro_rules! hole_law {
    ($path:literal) => {
        HoleSpecs(
            $path,
            [
                Spec::new(concat!($path, ".c"), Plain, (1e-5, 1e5)),
                Spec::new(concat!($path, ".q"), Plain, (0.0, 3.0)),
                Spec::new(concat!($path, ".x"), Plain, (0.0, 3.0)),
                Spec::new(concat!($path, ".y"), Plain, (0.0, 3.0)),
                Spec::new(concat!($path, ".k"), Plain, (0.001, 100.0)),
            ],
        )
    };
}

pub const TORQUE_LAW: HoleSpecs = hole_law!("setup.torque_law");
pub const THRUST_LAW: HoleSpecs = hole_law!("setup.thrust_law");
