//! Combined hole tools.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;

fn paper_setup(carbide: bool) -> Value {
    let (law, limits) = match carbide {
        true => (
            json!({ "m": 0.25, "k": 1.035, "bands": [{ "c": 18, "q": 0.6, "x": 0.2, "y": 0.3 }] }),
            json!({ "max_feed_mm_rev": 0.8 }),
        ),
        false => (
            json!({ "m": 0.3, "bands": [{ "c": 16.3, "q": 0.3, "x": 0.2, "y": 0.5 }] }),
            json!({ "max_feed_mm_rev": 0.6, "max_speed_m_min": 60 }),
        ),
    };
    json!({
        "machine": { "power_kw": 7, "rpm_min": 90, "rpm_max": 2000, "feed_min_mm_rev": 0.005, "feed_max_mm_rev": 2 },
        "speed_law": law, "limits": limits, "costs": { "machine_per_min": 490, "edge": 49, "tool_change_min": 2.35 },
    })
}

fn tool(chamfer: bool, common_rpm: bool, common_feed: bool, ratio: Value) -> Value {
    let [first, second] = if chamfer { [49.0, 3.1] } else { [26.05; 2] };
    json!({
        "kind": "stepped_hole", "common_rpm": common_rpm, "common_feed": common_feed, "life_ratio": ratio,
        "steps": [{ "diameter_mm": 24.8, "depth_mm": 1, "length_mm": first }, { "diameter_mm": 25.55, "depth_mm": 0.4, "length_mm": second }],
    })
}

#[test]
fn paper_es_table() {
    for (carbide, task, speeds) in [
        (false, tool(false, false, true, 1.into()), [38.938, 50.591]),
        (false, tool(false, true, false, 1.into()), [54.764, 56.421]),
        (false, tool(false, false, false, 6.into()), [44.07, 26.567]),
        (false, tool(false, true, true, Value::Null), [40.236, 41.453]),
        (false, tool(true, false, true, 1.into()), [14.147, 60.0]),
        (false, tool(true, false, false, 6.into()), [30.49, 60.0]),
        (false, tool(true, true, true, Value::Null), [33.289, 34.295]),
        (true, tool(false, false, true, 1.into()), [96.15, 124.48]),
        (true, tool(false, true, true, Value::Null), [98.774, 101.76]),
        (true, tool(true, false, false, 1.into()), [49.409, 160.53]),
        (true, tool(true, true, true, Value::Null), [84.342, 86.893]),
    ] {
        let answer = solve(&paper_setup(carbide), &task);
        (0..2).for_each(|step| {
            assert_close(&answer["steps"][step]["speed_m_min"], speeds[step], 5e-4)
        });
    }
}

#[test]
fn a_rule_that_cannot_be_met_says_why_and_a_missing_law_is_named() {
    let setup = paper_setup(false);
    for (task, words) in [
        (tool(true, true, false, 1.into()), "no modes put"),
        (tool(false, true, true, 1.into()), "always lasts"),
    ] {
        let error = &attempt(&setup, &task)["error"];
        assert!(
            error["code"] == "infeasible" && error["message"].as_str().unwrap().contains(words),
            "{error}"
        );
    }
    let answer = solve(&setup, &tool(true, false, false, "best".into()));
    assert_eq!(
        (names(&answer["unchecked"]), answer["steps"][0].get("power_kw")),
        (vec!["power"], None)
    );
    let costs = (1..=10).filter_map(|ratio| {
        attempt(&setup, &tool(true, false, false, ratio.into()))["cost"].as_f64()
    });
    assert_close(&answer["cost"], costs.fold(f64::MAX, f64::min), 1e-12);
}

/// The paper's model, written out plainly.
struct Model {
    steps: Vec<[f64; 3]>,
    power: f64,
    thrust: f64,
    edge: f64,
    /// Whether the law's constant jumps at 0.4 mm/rev.
    jump: f64,
}

impl Model {
    /// Minutes and holes, if the mode is within the limits.
    fn step(&self, index: usize, [s, n]: [f64; 2], slack: f64) -> Option<[f64; 2]> {
        let [d, t, l] = self.steps[index];
        let (v, torque, thrust) = (
            PI * d * n / 1000.0,
            0.9 * d * t.powf(0.9) * s.powf(0.8),
            670.0 * t.powf(1.2) * s.powf(0.65),
        );
        let loads = [
            90.0 / n,
            n / 2000.0,
            0.05 / s,
            s / 0.8,
            v / 60.0,
            thrust / self.thrust,
            torque * n * PI / 30e3 / self.power,
        ];
        let life = (16.3 * if s > 0.4 { self.jump } else { 1.0 } * d.powf(0.3)
            / (v * t.powf(0.2) * s.sqrt()))
        .powf(1.0 / 0.3);
        loads.iter().all(|&load| load <= 1.0 + slack).then(|| [l / (n * s), life * n * s / l])
    }

    fn cost(&self, steps: &[[f64; 2]]) -> f64 {
        steps.iter().map(|step| step[0]).sum::<f64>()
            + (2.0 + self.edge) / steps.iter().map(|step| step[1]).fold(f64::MAX, f64::min)
    }
}

#[test]
fn on_random_tools_no_limit_is_broken_and_a_random_search_finds_nothing_cheaper() {
    let mut random = Rng::with_seed(60);
    let (mut bound_by, mut ruled) = (Vec::new(), 0);
    for round in 0..400 {
        let count = random.usize(2..=4);
        let mut pick = |low, high| between(&mut random, low, high);
        let steps = Vec::from_iter(
            (0..count).map(|_| [pick(15.0, 45.0), pick(0.4, 4.0), pick(10.0, 50.0)]),
        );
        let model = Model {
            steps,
            power: pick(1.0, 7.0),
            thrust: pick(800.0, 5000.0),
            edge: pick(0.5, 30.0),
            jump: if round % 3 == 0 { pick(0.85, 1.15) } else { 1.0 },
        };
        let (common_rpm, common_feed) = (round % 2 == 1, round % 4 > 1);
        let ratio = (round % 8 > 3 && !(common_rpm && common_feed)).then(|| pick(0.7, 2.0));
        let gears = [[0.1, 0.2, 0.3, 0.4, 0.56, 0.8], [90.0, 140.0, 220.0, 355.0, 560.0, 900.0]];
        let geared = [round % 5 == 0, round % 7 == 0].map(|geared| geared && ratio.is_none());

        let mut setup = paper_setup(false);
        setup["machine"] = json!({
            "power_kw": model.power, "max_feed_force_n": model.thrust, "rpm_min": 90, "rpm_max": 2000, "feed_min_mm_rev": 0.05,
            "feed_steps_mm_rev": geared[0].then_some(gears[0]), "rpm_steps": geared[1].then_some(gears[1]),
        });
        let band = |border: Option<f64>, c: f64| json!({ "feed_up_to_mm_rev": border, "c": c, "q": 0.3, "x": 0.2, "y": 0.5 });
        setup["speed_law"]["bands"] = if model.jump == 1.0 {
            json!([band(None, 16.3)])
        } else {
            json!([band(Some(0.4), 16.3), band(None, 16.3 * model.jump)])
        };
        setup["limits"]["max_feed_mm_rev"] = 0.8.into();
        setup["torque_law"] = json!({ "c": 0.09, "q": 1, "x": 0.9, "y": 0.8 });
        setup["thrust_law"] = json!({ "c": 67, "x": 1.2, "y": 0.65 });
        setup["costs"] = json!({ "machine_per_min": 1, "edge": model.edge, "tool_change_min": 2 });
        let mut task = tool(false, common_rpm, common_feed, json!(ratio));
        task["steps"] = model
            .steps
            .iter()
            .map(|[d, t, l]| json!({ "diameter_mm": d, "depth_mm": t, "length_mm": l }))
            .collect();

        let answer = attempt(&setup, &task);
        let found = Vec::from_iter(
            items(&answer["steps"])
                .iter()
                .map(|step| [number(&step["feed_mm_rev"]), number(&step["rpm"])]),
        );
        let least = answer["cost"].as_f64().unwrap_or(f64::MAX);
        if found.is_empty() {
            assert_eq!(answer["error"]["code"], "infeasible", "{answer}");
        } else {
            let own = Vec::from_iter(
                found
                    .iter()
                    .enumerate()
                    .map(|(index, &mode)| model.step(index, mode, 1e-7).unwrap()),
            );
            assert_close(&answer["cost"], model.cost(&own), 1e-7);
            assert!(ratio.is_none_or(|ratio| {
                own.windows(2).all(|pair| (pair[1][1] / pair[0][1] / ratio - 1.0).abs() < 1e-6)
            }));
            assert!([common_feed, common_rpm].iter().enumerate().all(|(i, common)| !common
                || found.iter().all(|mode| (mode[i] / found[0][i] - 1.0).abs() < 1e-8)));
            bound_by.extend(
                items(&answer["steps"])
                    .iter()
                    .flat_map(|step| names(&step["binding"]))
                    .map(String::from),
            );
            ruled += usize::from(ratio.is_some());
        }

        // From anywhere and from near the answer. Under a rule, each later step's free variable is set by it.
        for trial in 0..3000 {
            let (mut modes, mut steps) = (Vec::<[f64; 2]>::new(), Vec::<[f64; 2]>::new());
            for index in 0..count {
                let near = found
                    .get(index)
                    .filter(|_| trial % 3 > 0)
                    .map(|mode| (mode, 0.3f64.powi(trial % 7)));
                let mut mode = [0, 1].map(|i| match near {
                    _ if index > 0 && [common_feed, common_rpm][i] => modes[0][i],
                    Some((mode, _)) if random.bool() => mode[i],
                    _ if geared[i] => gears[i][random.usize(..6)],
                    Some((mode, reach)) => mode[i] * (reach * (random.f64() - 0.5)).exp(),
                    None => between(&mut random, [0.05, 90.0][i], [0.8, 1300.0][i]),
                });
                if let Some((ratio, before)) = ratio.zip(steps.last()) {
                    // Holes go as S^(1 − 0.5/0.3) and as n^(1 − 1/0.3).
                    let (free, exponent) =
                        if common_rpm { (0, 1.0 - 0.5 / 0.3) } else { (1, 1.0 - 1.0 / 0.3) };
                    mode[free] *= (ratio * before[1]
                        / model.step(index, mode, f64::MAX).unwrap()[1])
                        .powf(1.0 / exponent);
                }
                let meets = |step: &[f64; 2]| {
                    ratio.zip(steps.last()).is_none_or(|(ratio, before)| {
                        (step[1] / before[1] / ratio - 1.0).abs() < 1e-9
                    })
                };
                let Some(step) = model.step(index, mode, 0.0).filter(meets) else { break };
                modes.push(mode);
                steps.push(step);
            }
            assert!(
                steps.len() < count || model.cost(&steps) >= least * (1.0 - 1e-6),
                "{modes:?} {}\n{setup}\n{task}\n{answer}",
                model.cost(&steps)
            );
        }
    }
    assert!(
        ruled > 50
            && ["feed_force", "power"].iter().all(|name| bound_by
                .iter()
                .filter(|bound| bound == name)
                .count()
                > 20),
        "{ruled}"
    );
}
