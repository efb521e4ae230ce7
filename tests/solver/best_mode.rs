//! The best mode under all limits.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;
use crate::shops::{Checker, random_shop};

fn cut_of(mode: &Value) -> [f64; 3] {
    ["depth_mm", "feed_mm_rev", "speed_m_min"].map(|key| number(&mode[key]))
}

fn task(diameter: f64, depth: Option<f64>, goal: &str) -> Value {
    json!({ "kind": "best_mode", "diameter_mm": diameter, "depth_mm": depth, "goal": goal })
}

fn capped(power: f64, life: f64, feed: f64) -> Value {
    let mut setup = steel(power, life);
    setup["limits"] = json!({ "max_feed_mm_rev": feed });
    setup
}

/// The values to try for depth, feed and speed: a wide grid, and finer ones around `near`.
fn grid(setup: &Value, task: &Value, checker: &Checker, near: Option<[f64; 3]>) -> [Vec<f64>; 3] {
    let count = if task["depth_mm"].is_null() { 16 } else { 60 };
    let axis = |index: usize, low: f64, high: f64| {
        let wide = (0..=count).map(|i| low * (high / low).powf(f64::from(i) / f64::from(count)));
        let around = |cut: [f64; 3]| {
            [-0.1, -0.02, -1e-3, -1e-5, 0.0, 1e-5, 1e-3, 0.02, 0.1].map(|d| cut[index] * (1.0 + d))
        };
        Vec::from_iter(wide.chain(near.into_iter().flat_map(around)))
    };
    let steps = |key: &str, scale: f64| {
        setup["machine"][key].as_array().map(|s| s.iter().map(|s| number(s) * scale).collect())
    };
    let borders =
        checker.laws.borders().filter(|b| b.is_finite()).flat_map(|b| [b, b * (1.0 + 1e-7)]);
    [
        task["depth_mm"].as_f64().map_or_else(|| axis(0, 0.1, 40.0), |depth| vec![depth]),
        steps("feed_steps_mm_rev", 1.0)
            .unwrap_or_else(|| axis(1, 0.01, 2.5).into_iter().chain(borders).collect()),
        steps("rpm_steps", PI * checker.diameter / 1000.0).unwrap_or_else(|| axis(2, 3.0, 1500.0)),
    ]
}

#[test]
fn on_random_shops_no_limit_is_broken_and_no_grid_point_is_better() {
    let mut random = Rng::with_seed(10);
    let (mut solved, mut infeasible, mut bound_by) = (0, 0, std::collections::BTreeSet::new());
    for _ in 0..4000 {
        let (setup, task) = random_shop(&mut random);
        let (answer, checker) = (attempt(&setup, &task), Checker::of(&setup, &task));
        let cut = answer.get("mode").map(cut_of);
        let [depths, feeds, speeds] = grid(&setup, &task, &checker, cut);
        match cut {
            Some(cut) => {
                let on = |values: &[f64], x: f64| {
                    values.iter().any(|value| (value / x - 1.0).abs() < 1e-10)
                };
                assert!(
                    checker.holds(cut, 1e-8) && on(&feeds, cut[1]) && on(&speeds, cut[2]),
                    "{setup}\n{task}\n{answer}"
                );
                assert_eq!(answer["mode"]["broken"], json!([]));
                bound_by.extend(names(&answer["mode"]["binding"]).into_iter().map(String::from));
                solved += 1;
            }
            None if answer["error"]["code"] == "infeasible" => infeasible += 1,
            // A force limit can be met by a vanishing depth or feed, which nothing here forbids.
            None => {
                assert_eq!(answer["error"]["code"], "unbounded", "{setup}\n{task}\n{answer}");
                continue;
            }
        }
        let to_beat = cut.map_or(f64::MAX, |cut| checker.price(cut) * (1.0 - 1e-7));
        for point in depths
            .iter()
            .flat_map(|&t| feeds.iter().map(move |&s| (t, s)))
            .flat_map(|(t, s)| speeds.iter().map(move |&v| [t, s, v]))
        {
            assert!(
                !checker.holds(point, 0.0) || checker.price(point) >= to_beat,
                "{point:?}\n{setup}\n{task}\n{answer}"
            );
        }
    }
    assert!(
        solved > 3000 && infeasible > 100 && solved + infeasible > 3950,
        "{solved} {infeasible}"
    );
    assert!(bound_by.len() >= 20, "{bound_by:?}");
}

#[test]
fn each_remedy_for_a_conflict_works_and_a_little_less_does_not() {
    let mut random = Rng::with_seed(11);
    let mut tried = 0;
    for _ in 0..4000 {
        let (setup, task) = random_shop(&mut random);
        let answer = attempt(&setup, &task);
        let remedies =
            answer["error"]["message"].as_str().and_then(|text| text.split_once("resolve it: "));
        for remedy in remedies.iter().flat_map(|(_, list)| list.split("; ")) {
            let (name, value) = remedy.split_once(['≥', '≤']).unwrap();
            let pointer = match name.trim() {
                "motor power" => "/setup/machine/power_kw",
                "tool life" => "/setup/life_min",
                "spindle torque" => "/setup/machine/max_torque_nm",
                "size error from deflection" => "/setup/deflection/tolerance_mm",
                "law’s lowest speed" => "/setup/limits/min_speed_m_min",
                "depth of cut" => "/task/depth_mm",
                _ => continue,
            };
            let value: f64 = value.split_whitespace().next().unwrap().parse().unwrap();
            for (value, feasible) in
                [(value, true), (value * if remedy.contains('≥') { 0.998 } else { 1.002 }, false)]
            {
                let mut job = json!({ "format": 1, "setup": setup, "task": task });
                *job.pointer_mut(pointer).unwrap() = value.into();
                let code = &answer_to(&job)["error"]["code"];
                assert!(code == "invalid" || (code != "infeasible") == feasible, "{remedy}\n{job}");
                tried += usize::from(code != "invalid");
            }
        }
    }
    assert!(tried > 500, "{tried}");
}

/// With v·T^m = C the economic lives are (1/m − 1)·τc and (1/m − 1)·(τc + I/E).
#[test]
fn the_textbook_lives_for_least_time_and_cost() {
    let mut setup = capped(100.0, 1.0, 0.25);
    setup["speed_law"] = json!({ "m": 0.25, "bands": [{ "c": 75, "x": 0, "y": 0 }] });
    setup["costs"] = json!({ "machine_per_min": 0.15, "edge": 2.5, "tool_change_min": 2 });
    for (goal, life) in [("time", 6.0f64), ("cost", 56.0)] {
        let mut task = task(50.0, Some(1.0), goal);
        task["length_mm"] = 100.into();
        let answer = solve(&setup, &task);
        let minutes = PI * 50.0 * 100.0 / (1000.0 * 0.25 * 75.0 / life.powf(0.25));
        assert_close(&answer["mode"]["life_min"], life, 1e-9);
        assert_close(&answer["time_min"], minutes * (1.0 + 2.0 / life), 1e-9);
        assert_close(&answer["cost"], minutes * (0.15 + 2.8 / life), 1e-9);
    }
}

#[test]
fn with_the_depth_free_it_is_paper_as_full_load_at_the_top_feed() {
    let mode = &solve(&capped(10.0, 20.0, 0.8), &task(100.0, None, "output"))["mode"];
    assert_close(&mode["depth_mm"], 2.99, 0.002);
    assert_close(&mode["speed_m_min"], 175.0, 0.002);
    assert_eq!(names(&mode["binding"]), ["power", "life", "insert_feed"]);
}

#[test]
fn a_thin_bar_is_held_by_the_top_rpm_with_the_life_and_power_of_that_speed() {
    let mut setup = capped(10.0, 20.0, 0.15);
    setup["machine"]["rpm_max"] = 2000.into();
    let mode = &solve(&setup, &task(6.0, Some(0.5), "output"))["mode"];
    assert_close(&mode["speed_m_min"], 37.699, 1e-4);
    assert_close(&mode["life_min"], 1_924_297.0, 1e-4);
    assert_close(&mode["power_kw"], 0.129_208, 1e-4);
}

#[test]
fn torque_is_named_where_a_slow_spindle_has_no_power() {
    let mut setup = capped(11.2, 20.0, 0.5);
    setup["machine"]["max_torque_nm"] = 102.into();
    setup["limits"]["max_speed_m_min"] = 100.into();
    let mode = &solve(&setup, &task(300.0, Some(2.0), "output"))["mode"];
    assert_eq!(names(&mode["binding"]), ["torque", "speed_max"]);
    assert_close(&mode["power_kw"], 102.0 * (100.0 / 60.0 / 0.15) / 1000.0, 1e-9);
}

#[test]
fn the_axis_rate_is_a_limit_and_of_the_modes_that_tie_on_it_the_longest_life_wins() {
    let mut setup = capped(10.0, 20.0, 0.5);
    setup["machine"]["max_feed_rate_mm_min"] = 500.into();
    let mode = &solve(&setup, &task(20.0, Some(1.0), "output"))["mode"];
    assert_eq!(names(&mode["binding"]), ["feed_rate", "insert_feed"]);
    assert_eq!((&mode["rpm"], &mode["feed_mm_rev"]), (&json!(1000.0), &json!(0.5)));
}

#[test]
fn the_best_pair_of_steps_is_not_the_stepless_optimum_rounded() {
    let mut setup = steel(8.25, 60.0);
    setup["machine"]["rpm_steps"] = json!([200, 250, 315, 400, 500]);
    setup["machine"]["feed_steps_mm_rev"] = json!([0.5, 0.6, 0.7, 0.8]);
    // Stepless, it is 0.8 mm/rev at 381 rpm; rounding that down would give 252 mm/min.
    let mode = &solve(&setup, &task(120.0, Some(2.6), "output"))["mode"];
    assert_eq!((&mode["rpm"], &mode["feed_mm_rev"]), (&json!(400.0), &json!(0.7)));
}

#[test]
fn a_boring_bar_bends_to_its_tolerance() {
    let mut setup = capped(10.0, 20.0, 0.5);
    setup["deflection"] = json!({ "support": "boring_bar", "length_mm": 100, "diameter_mm": 20, "tolerance_mm": 0.05 });
    assert_eq!(
        names(&solve(&setup, &task(40.0, Some(1.0), "output"))["unchecked"]),
        ["deflection"]
    );

    setup["radial_force_law"] = json!({ "c": 1000, "x": 1, "y": 1, "n": 0 });
    let force = 0.025 * 3.0 * 210e3 * (PI * 20f64.powi(4) / 64.0) / 1e6;
    assert_close(
        &solve(&setup, &task(40.0, Some(1.0), "output"))["mode"]["feed_mm_rev"],
        force / 1000.0,
        1e-9,
    );
    assert_eq!(
        attempt(&setup, &task(21.0, Some(1.0), "output"))["error"]["field"],
        "setup.deflection.diameter_mm"
    );
}

#[test]
fn what_cannot_be_answered_says_why() {
    let mut tight = steel(1.0, 20.0);
    tight["machine"] = json!({ "power_kw": 1, "rpm_min": 100, "rpm_max": 2000, "feed_min_mm_rev": 0.2, "feed_max_mm_rev": 1 });
    for (setup, task, code, words) in [
        (
            tight,
            task(300.0, Some(5.0), "output"),
            "infeasible",
            "be met: power, lowest rpm, machine’s least feed. Any one",
        ),
        (
            steel(10.0, 20.0),
            task(80.0, Some(2.0), "output"),
            "unbounded",
            "setup.limits.max_feed_mm_rev",
        ),
        (
            capped(10.0, 20.0, 0.5),
            task(10.0, Some(5.1), "output"),
            "invalid",
            "deeper than the radius of the work, 5 mm",
        ),
        (capped(10.0, 20.0, 0.5), task(80.0, Some(2.0), "cost"), "invalid", "setup.costs"),
    ] {
        let error = &attempt(&setup, &task)["error"];
        assert!(
            error["code"] == code && error["message"].as_str().unwrap().contains(words),
            "{error}"
        );
    }
}

#[test]
fn along_a_contour_it_is_the_best_mode_of_each_depth() {
    let setup = capped(10.0, 20.0, 0.8);
    let answer = solve(&setup, &cone("best"));
    let slices = (0..500).map(|i| {
        let mode =
            &solve(&setup, &task(80.0, Some(1.0 + (f64::from(i) + 0.5) / 100.0), "output"))["mode"];
        0.1 / (number(&mode["rpm"]) * number(&mode["feed_mm_rev"]))
    });
    assert_close(&answer["time_min"], slices.sum(), 1e-5);
    assert_eq!(answer["broken"], json!([]));
}
