//! A setup or a task as a job would give it, so that a host page can repeat the page's answer.

use serde_json::Value;

use super::{
    BestMode, Drilling, FeedSweep, FitTask, LifeReserve, OneCut, RadialCut, Setup, SpeedSweep,
    SteppedHole, WearPlan, spec,
};
use crate::catalog::HoleKind;
use crate::solver::methods::explain::Size;
use crate::solver::methods::wear::Objective;
use crate::solver::model::{Goal, Vertex};

pub trait Written {
    fn json(&self) -> Value;
}

/// An object of the numbers that are present. A key may be a path within the task.
fn numbers(numbers: &[(&str, Option<f64>)]) -> Value {
    let mut object = Value::Object(Default::default());
    for &(path, value) in numbers {
        if let Some(value) = value {
            *at_path(&mut object, path.trim_start_matches("task.")) = value.into();
        }
    }
    object
}

/// The value at a path such as `machine.power_kw`. It is made if need be.
pub fn at_path<'a>(root: &'a mut Value, path: &str) -> &'a mut Value {
    path.split('.').fold(root, |node, key| &mut node[key])
}

pub(super) fn task(kind: &str, own: &[(&str, Option<f64>)]) -> Value {
    let mut task = numbers(own);
    task["kind"] = kind.into();
    task
}

pub(super) fn name_of<T: PartialEq>(names: &[(&str, T)], value: T) -> Value {
    names.iter().find(|(_, own)| *own == value).map_or("", |(name, _)| name).into()
}

fn list(values: &[f64]) -> Value {
    values.into()
}

/// For a task that is not given to a host.
impl Written for () {
    fn json(&self) -> Value {
        Value::Null
    }
}

impl Written for Setup {
    fn json(&self) -> Value {
        let mut setup = serde_json::to_value(self).unwrap_or_default();
        drop_nulls(&mut setup);
        setup
    }
}

/// The items of a list keep theirs, so that the open band still has its border.
fn drop_nulls(value: &mut Value) {
    if let Value::Object(fields) = value {
        fields.retain(|_, field| !field.is_null());
        fields.values_mut().for_each(drop_nulls);
    }
}

impl Written for OneCut {
    fn json(&self) -> Value {
        let mut task = match *self {
            Self::Along(BestMode { depth_mm, to_diameter_mm, length_mm, .. }) => task(
                "best_mode",
                &[
                    (spec::DEPTH.path, depth_mm),
                    (spec::TO_DIAMETER.path, to_diameter_mm),
                    (spec::LENGTH.path, length_mm),
                ],
            ),
            Self::Across(RadialCut { radial, depth_mm, size, reach_mm, .. }) => {
                let (kind, depth) = if size == Size::Width {
                    ("grooving", spec::WIDTH)
                } else {
                    ("facing", spec::DEPTH)
                };
                let mut task = task(
                    kind,
                    &[
                        (depth.path, Some(depth_mm)),
                        (spec::TO_DIAMETER.path, Some(radial.to)),
                        (spec::REACH.path, reach_mm),
                    ],
                );
                task["constant_rpm"] = radial.constant_rpm.into();
                task["life_is_mean"] = radial.life_is_mean.into();
                task
            }
            Self::Hole(Drilling { hole, kind, .. }) => {
                let mut task = task(
                    "drilling",
                    &[
                        (spec::FROM_DIAMETER.path, Some(hole.from)),
                        (spec::LENGTH.path, Some(hole.length)),
                        (spec::POINT_ANGLE.path, Some(hole.point_angle)),
                    ],
                );
                task["tool"] = name_of(HoleKind::NAMES, kind);
                task
            }
        };
        task["diameter_mm"] = self.diameter().into();
        task["goal"] = name_of(Goal::NAMES, self.goal());
        task
    }
}

impl Written for FeedSweep {
    fn json(&self) -> Value {
        let mut task = task("feed_sweep", &[(spec::DIAMETER.path, self.diameter_mm)]);
        task["feeds_mm_rev"] = list(&self.feeds_mm_rev);
        task
    }
}

impl Written for SpeedSweep {
    fn json(&self) -> Value {
        let own =
            [(spec::DIAMETER.path, self.diameter_mm), (spec::FEED.path, Some(self.feed_mm_rev))];
        let mut task = task("speed_sweep", &own);
        task["speeds_m_min"] = list(&self.speeds_m_min);
        task
    }
}

/// As in a job's `part` or `stock`.
impl Written for Vertex {
    fn json(&self) -> Value {
        numbers(&[
            ("l_mm", Some(self.l)),
            ("diameter_mm", Some(self.diameter)),
            ("arc_radius_mm", self.arc),
            ("corner_radius_mm", self.radius),
            ("chamfer_mm", self.chamfer),
        ])
    }
}

pub(super) fn points(vertices: &[Vertex]) -> Value {
    vertices.iter().map(Vertex::json).collect()
}

/// Rows that are left out are not written, since they may lack a result.
impl Written for FitTask {
    fn json(&self) -> Value {
        let used = |values: &[f64]| self.used().map(|row| values[row]).collect();
        let mut task = task("fit", &[(spec::DEGREE.path, self.degree.map(|degree| degree as f64))]);
        task["response"] = used(&self.response);
        for (name, values) in self.names.iter().zip(&self.factors) {
            task["factors"][name.as_str()] = used(values);
        }
        task
    }
}

impl Written for LifeReserve {
    fn json(&self) -> Value {
        let mut own = vec![
            (spec::LIFE_RATIO.path, self.life_ratio),
            (spec::FEED.path, self.feed_mm_rev),
            (spec::DEPTH.path, self.depth_mm),
            (spec::CURVE_LIMIT.path, self.curves.as_ref().map(|(_, limit)| *limit)),
        ];
        for index in 0..3 {
            own.push((spec::SHARES[index].path, self.shares.map(|shares| shares[index])));
            own.push((
                spec::CHANGES[index].path,
                self.changes_percent.map(|changes| changes[index]),
            ));
        }
        let mut task = task("life_reserve", &own);
        if let Some(([old, new], _)) = &self.curves {
            for (name, curve) in [("old", old), ("new", new)] {
                task["wear_curves"][name] = curve.iter().map(|point| list(point)).collect();
            }
        }
        task
    }
}

impl Written for WearPlan {
    fn json(&self) -> Value {
        let mut task = task(
            "wear_plan",
            &[
                (spec::DIAMETER.path, Some(self.diameter_mm)),
                (spec::DEPTH.path, Some(self.depth_mm)),
                (spec::LENGTH.path, Some(self.length_mm)),
                (spec::WEAR_STEPS.path, Some(self.steps as f64)),
                (spec::WEAR_LIMIT.path, Some(self.wear.limit_mm)),
                (spec::WEAR_EXPONENT.path, Some(self.wear.exponent)),
                (spec::FORCE_GROWTH.path, Some(self.wear.force_growth)),
                (spec::ROUGHNESS_GROWTH.path, Some(self.wear.roughness_growth)),
                (spec::TEMPERATURE_GROWTH.path, Some(self.wear.temperature_growth)),
                (spec::SIZE_PER_WEAR.path, Some(self.wear.size_per_wear)),
                (spec::EDGE_ENERGY.path, Some(self.wear.edge_kwh)),
            ],
        );
        task["objective"] = name_of(Objective::NAMES, self.objective);
        task
    }
}

impl Written for SteppedHole {
    fn json(&self) -> Value {
        let mut task = task(
            "stepped_hole",
            &[
                (spec::LIFE_RATIO.path, self.rules.life_ratio),
                (spec::APPROACH_TIME.path, Some(self.approach_min)),
                (spec::OVERRUN_TIME.path, Some(self.overrun_min)),
            ],
        );
        let step = |step: &super::HoleStep| {
            numbers(&[
                ("diameter_mm", Some(step.diameter_mm)),
                ("depth_mm", Some(step.depth_mm)),
                ("length_mm", Some(step.length_mm)),
                ("max_feed_mm_rev", step.max_feed_mm_rev),
            ])
        };
        task["steps"] = self.steps.iter().map(step).collect();
        task["common_rpm"] = self.rules.common_rpm.into();
        task["common_feed"] = self.rules.common_feed.into();
        if self.best_ratio {
            task["life_ratio"] = "best".into();
        }
        task
    }
}
