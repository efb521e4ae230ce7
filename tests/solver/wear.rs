//! The plan over an edge's wear.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;
use crate::reference::Laws;
use crate::shops::{Checker, random_shop};

const OBJECTIVES: [&str; 7] =
    ["time", "cost", "energy", "roughness", "size_error", "steady_temperature", "steady_path"];

fn plan(cut: &Value, objective: &str, wearing: bool) -> Value {
    let growth = |value: f64| if wearing { value } else { 0.0 };
    json!({
        "kind": "wear_plan", "diameter_mm": cut["diameter_mm"], "depth_mm": cut["depth_mm"].as_f64().unwrap_or(2.0), "length_mm": 100,
        "objective": objective, "steps": 8, "wear_limit_mm": 0.4, "wear_exponent": 1.0 - growth(0.3), "edge_kwh": 0.3,
        "force_growth_per_mm": growth(1.2), "roughness_growth_per_mm": growth(2.0), "temperature_growth_per_mm": growth(0.5), "size_error_per_wear": growth(0.1),
    })
}

#[test]
fn when_nothing_depends_on_wear_the_plan_is_the_economic_mode() {
    let (mut random, mut compared) = (Rng::with_seed(50), 0);
    for round in 0..400 {
        let ((setup, mut cut), goal) = (random_shop(&mut random), ["time", "cost"][round % 2]);
        (cut["goal"], cut["length_mm"], cut["depth_mm"]) = (goal.into(), 100.into(), 2.into());
        let best = attempt(&setup, &cut);
        if best.get("mode").is_some() {
            let answer = solve(&setup, &plan(&cut, goal, false));
            assert_close(
                &answer["value"],
                number(&best[if goal == "time" { "time_min" } else { "cost" }]),
                1e-8,
            );
            assert_eq!(items(&answer["steps"]).len(), 8);
            items(&answer["steps"]).iter().for_each(|step| {
                assert_close(&step["speed_m_min"], number(&best["mode"]["speed_m_min"]), 1e-4)
            });
            compared += 1;
        }
    }
    assert!(compared > 300);
}

#[test]
fn it_never_loses_to_the_best_constant_mode_and_breaks_no_limit() {
    let (mut random, mut gains) = (Rng::with_seed(51), [0; 7]);
    for round in 0..1400 {
        let (mut setup, cut) = random_shop(&mut random);
        setup["temperature_law"] = json!({ "c": 160, "x": 0.1, "y": 0.2, "n": 0.35 });
        let task = plan(&cut, OBJECTIVES[round % 7], true);
        let answer = attempt(&setup, &task);
        if answer.get("error").is_some() {
            assert_ne!(answer["error"]["code"], "invalid", "{answer}");
            continue;
        }
        let (value, constant) = (number(&answer["value"]), number(&answer["constant"]["value"]));
        assert!(value <= constant * (1.0 + 1e-8) + 1e-12);
        gains[round % 7] += usize::from(value < constant * 0.999);
        let checker = Checker::of(&setup, &cut);
        for step in items(&answer["steps"]).iter().chain(items(&answer["constant"]["steps"])) {
            let [t, s, v] =
                ["depth_mm", "feed_mm_rev", "speed_m_min"].map(|key| number(&step[key]));
            assert!(
                checker.holds([t, s, v], 1e-7) && step["broken"] == json!([]),
                "{step}\n{setup}\n{task}"
            );
            assert!(
                checker.laws.power(t, s, v) * (1.0 + 1.2 * number(&step["wear_mm"]))
                    <= checker.laws.available_kw * (1.0 + 1e-7)
            );
        }
    }
    assert!([0, 1, 2, 5, 6].iter().all(|&objective| gains[objective] > 20), "{gains:?}");
}

#[test]
fn on_a_small_grid_it_equals_exhaustive_search() {
    let mut random = Rng::with_seed(52);
    for round in 0..60 {
        let mut setup = steel(between(&mut random, 3.0, 9.0), 0.01);
        let (feeds, rpms) = ([0.2, 0.3, 0.45], [400.0, 630.0, 1000.0]);
        (setup["machine"]["feed_steps_mm_rev"], setup["machine"]["rpm_steps"]) =
            (json!(feeds), json!(rpms));
        setup["costs"] = json!({ "machine_per_min": 1, "edge": between(&mut random, 1.0, 40.0), "tool_change_min": 3 });
        let mut task =
            plan(&json!({ "diameter_mm": 80, "depth_mm": 1.5 }), OBJECTIVES[round % 3], true);
        task["steps"] = 4.into();
        let (laws, per_edge) =
            (Laws::of(&setup), [3.0, 3.0 + number(&setup["costs"]["edge"]), 0.3][round % 3]);

        let (mut best, mut best_constant) = (f64::MAX, f64::MAX);
        for code in 0..9usize.pow(4) {
            let (mut spent, mut parts, mut same) = (per_edge, 0.0, true);
            for step in 0..4 {
                let choice = code / 9usize.pow(step) % 9;
                let (s, rpm) = (feeds[choice / 3], rpms[choice % 3]);
                let (v, [from, to]) = (
                    PI * 0.08 * rpm,
                    [step, step + 1].map(|end| (f64::from(end) / 4.0).powf(1.0 / 0.7)),
                );
                let (power, minutes) = (
                    laws.power(1.5, s, v) * (1.0 + 0.12 * f64::from(step + 1)),
                    laws.life(1.5, s, v) * (to - from),
                );
                if power > laws.available_kw {
                    break;
                }
                (spent, parts, same) = (
                    spent + minutes * if round % 3 == 2 { power / 60.0 } else { 1.0 },
                    parts + minutes * s * rpm / 100.0,
                    same && choice == code % 9,
                );
                best = best.min(spent / parts);
                best_constant = if same { best_constant.min(spent / parts) } else { best_constant };
            }
        }
        let answer = solve(&setup, &task);
        assert_close(&answer["value"], best, 1e-9);
        assert_close(&answer["constant"]["value"], best_constant, 1e-9);
    }
}

#[test]
fn where_no_mode_lessens_the_size_error_the_plan_is_one_mode() {
    let mut setup = steel(9.0, 0.01);
    setup["limits"] = json!({ "max_feed_mm_rev": 0.5 });
    setup["machine"]["rpm_max"] = 2500.into();
    setup["costs"] = json!({ "machine_per_min": 1, "edge": 4, "tool_change_min": 2 });
    let answer =
        solve(&setup, &plan(&json!({ "diameter_mm": 80, "depth_mm": 3 }), "size_error", true));
    assert_close(&answer["value"], 0.1 * 0.4, 1e-12);
    assert!(items(&answer["steps"]).iter().all(|step| step["rpm"] == answer["steps"][0]["rpm"]));
}
