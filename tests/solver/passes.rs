//! Several passes, real geometry, and finishing.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;

fn cylinder(stock: f64, part: f64, strategy: &str) -> Value {
    json!({ "kind": "profile", "stock_diameter_mm": stock, "part": [[0, part], [200, part]], "strategy": strategy })
}

fn depths(answer: &Value) -> Vec<f64> {
    items(&answer["passes"]).iter().map(|pass| number(&pass["depth_mm"])).collect()
}

/// The paper adds rounded terms, and prints 0.09975.
#[test]
fn paper_c_variant_5() {
    let (mut setup, mut task) = (cone_setup(), cone("equal_passes"));
    setup["machine"]["rapid_mm_min"] = 20_000.into();
    (task["passes"], task["rpm_from"]) = (4.into(), "stock".into());
    let answer = solve(&setup, &task);
    assert_close(&answer["time_min"], 0.1001, 5e-4);
    assert_close(&answer["rows"][0]["feed_mm_rev"], 2.982, 1e-3);

    (task["passes"], task["strategy"]) = (Value::Null, "best_passes".into());
    assert_eq!(attempt(&setup, &task)["error"]["field"], "setup.limits.max_feed_mm_rev");
    setup["limits"] = json!({ "max_feed_mm_rev": 2.982 });
    assert!(number(&solve(&setup, &task)["time_min"]) < 0.0933);
}

#[test]
fn rpm_comes_from_the_layer_being_cut() {
    let mut task = cylinder(100.0, 80.0, "equal_passes");
    task["passes"] = 2.into();
    let answer = solve(&cone_setup(), &task);
    let row = &answer["rows"][0];
    let per_mm_of_diameter =
        PI * 200.0 / (1000.0 * number(&row["speed_m_min"]) * number(&row["feed_mm_rev"]));
    assert_close(&answer["time_min"], per_mm_of_diameter * (100.0 + 90.0), 1e-9);
}

#[test]
fn no_allowance_is_lost_to_the_finishing_pass() {
    let mut setup = steel(5.0, 20.0);
    setup["limits"] = json!({ "max_feed_mm_rev": 0.4, "max_depth_mm": 1, "nose_radius_mm": 0.4 });
    let mut task = cylinder(15.9, 10.5, "best_passes");
    task["finish"] = json!({ "allowance_mm": 0.2, "max_rz_um": 5 });
    let answer = solve(&setup, &task);
    let found = depths(&answer);
    assert!(
        (found.iter().sum::<f64>() - 2.7).abs() < 1e-9 && (found[3] - 0.2).abs() < 1e-9,
        "{found:?}"
    );
    assert_close(
        &items(&answer["rows"]).last().unwrap()["feed_mm_rev"],
        (8.0 * 0.4 * 0.005f64).sqrt(),
        1e-9,
    );
    assert_close(&answer["rows"][0]["feed_mm_rev"], 0.4, 1e-9);
}

#[test]
fn fifty_to_forty_six_is_two_deep_outside_and_in_a_bore_the_speed_is_the_finished_holes() {
    let outside = &solve(&steel(10.0, 20.0), &cylinder(50.0, 46.0, "full_load"))["rows"][0];
    let mut task = cylinder(46.0, 50.0, "full_load");
    assert_eq!(attempt(&steel(10.0, 20.0), &task)["error"]["field"], "task.part");
    task["side"] = "bore".into();
    assert_eq!(outside["depth_mm"], 2.0);
    assert_eq!(&solve(&steel(10.0, 20.0), &task)["rows"][0], outside);
}

/// Every way to split the allowance in eighths of a millimetre, by the one-cut solver.
#[test]
fn on_a_cylinder_no_split_on_a_fine_grid_is_quicker() {
    let mut random = Rng::with_seed(20);
    for _ in 0..12 {
        let mut setup = random_setup(&mut random);
        setup["limits"] = json!({ "max_feed_mm_rev": between(&mut random, 0.3, 2.0), "max_depth_mm": random.u32(2..6) });
        setup["machine"]["rapid_mm_min"] = 5000.into();
        setup["machine"]["max_torque_nm"] = between(&mut random, 100.0, 900.0).into();
        let eighths = random.usize(24..80);
        let mut best = vec![-0.04];
        for to in 1..=eighths {
            let through = |from: usize| {
                let task = json!({ "kind": "best_mode", "goal": "output", "length_mm": 200, "diameter_mm": 100.0 - from as f64 / 4.0, "depth_mm": (to - from) as f64 / 8.0 });
                Some(best[from] + 0.04 + attempt(&setup, &task)["time_min"].as_f64()?)
            };
            best.push((0..to).rev().map_while(through).fold(f64::MAX, f64::min));
        }
        let answer = solve(&setup, &cylinder(100.0, 100.0 - eighths as f64 / 4.0, "best_passes"));
        assert!(
            number(&answer["time_min"]) < best[eighths] * 1.002,
            "{} {}\n{setup}",
            answer["time_min"],
            best[eighths]
        );
    }
}

#[test]
fn best_passes_break_no_limit_and_never_lose_to_one_pass() {
    let mut random = Rng::with_seed(21);
    for _ in 0..60 {
        let mut setup = random_setup(&mut random);
        setup["limits"] = json!({ "max_feed_mm_rev": between(&mut random, 0.3, 2.0) });
        setup["machine"]["rapid_mm_min"] = 5000.into();
        let part =
            Vec::from_iter((0..5).map(|i| [20.0 * f64::from(i), between(&mut random, 50.0, 79.0)]));
        let answer = |strategy| {
            solve(
                &setup,
                &json!({ "kind": "profile", "stock_diameter_mm": 80, "part": part, "strategy": strategy }),
            )
        };
        let (one, several) = (answer("best"), answer("best_passes"));
        assert!(
            number(&several["time_min"]) <= number(&one["time_min"]) * 1.0005,
            "{setup}\n{part:?}"
        );
        assert_eq!(several["broken"], json!([]));
    }
}

#[test]
fn the_cheapest_plan_costs_less_and_the_quickest_takes_less() {
    let mut setup = steel(30.0, 1.0);
    setup["limits"] = json!({ "max_feed_mm_rev": 0.5, "max_depth_mm": 3 });
    setup["costs"] = json!({ "machine_per_min": 1, "edge": 10, "tool_change_min": 1 });
    let [quick, cheap] = ["time", "cost"].map(|goal| {
        let mut task = cylinder(100.0, 85.0, "best_passes");
        task["goal"] = goal.into();
        solve(&setup, &task)
    });
    assert!(
        number(&cheap["cost"]) < number(&quick["cost"])
            && number(&quick["time_min"]) < number(&cheap["time_min"])
    );
    assert_close(&cheap["rows"][0]["life_min"], 4.0 * 11.0, 1e-6);
}

#[test]
fn bad_geometry_is_named() {
    let forging = |stock: Value| json!({ "kind": "profile", "stock": stock, "part": [[0, 60], [50, 70]], "strategy": "full_load" });
    for (task, field, words) in [
        (forging(json!([[0, 80], [40, 80]])), "task.stock", "must reach"),
        (
            forging(json!([[0, 80], [25, 62], [50, 80]])),
            "task.part",
            "larger than its stock, which is 62 mm",
        ),
        (
            forging(json!([[0, 80], { "l_mm": 50, "diameter_mm": 80, "arc_radius_mm": 20 }])),
            "task.stock",
            "[1].arc_radius_mm: An arc",
        ),
    ] {
        let error = &attempt(&steel(10.0, 20.0), &task)["error"];
        assert!(
            error["field"] == field && error["message"].as_str().unwrap().contains(words),
            "{error}"
        );
    }
}
