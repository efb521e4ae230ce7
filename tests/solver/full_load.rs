//! Full load against feed and against speed.

use fastrand::Rng;
use serde_json::json;

use crate::jobs::*;
use crate::reference::{Laws, largest};

#[test]
fn the_closed_form_agrees_with_bisection() {
    let mut random = Rng::with_seed(1);
    let setups = (0..400).map(|_| random_setup(&mut random)).chain([steel(20.0, 60.0)]);
    for setup in setups {
        let laws = Laws::of(&setup);
        let borders = laws.borders().filter(|border| border.is_finite());
        let feeds: Vec<_> = borders.chain([0.05, 0.4, 1.3, 4.0, 5.0]).collect();
        let answer = solve(&setup, &sweep(&feeds));
        assert_eq!(items(&answer["rows"]).len(), feeds.len());
        for (row, s) in items(&answer["rows"]).iter().zip(feeds) {
            let t = largest(1e-6, 1e6, |t| laws.power(t, s, laws.speed(t, s)) <= laws.available_kw);
            let v = laws.speed(t, s);
            assert_close(&row["depth_mm"], t, 1e-9);
            assert_close(&row["speed_m_min"], v, 1e-9);
            assert_close(&row["force_n"], laws.force(t, s, v), 1e-9);
            assert_close(&row["removal_cm3_min"], t * s * v, 1e-9);
            assert_eq!(names(&row["binding"]), ["power", "life"]);
        }
    }
}

#[test]
fn against_speed_every_row_uses_all_the_power() {
    let mut random = Rng::with_seed(2);
    for _ in 0..300 {
        let (setup, feed) = (random_setup(&mut random), between(&mut random, 0.1, 3.0));
        let laws = Laws::of(&setup);
        let task =
            json!({ "kind": "speed_sweep", "feed_mm_rev": feed, "speeds_m_min": [20, 90, 400] });
        for row in items(&solve(&setup, &task)["rows"]) {
            let (t, v) = (number(&row["depth_mm"]), number(&row["speed_m_min"]));
            assert!((laws.power(t, feed, v) / laws.available_kw - 1.0).abs() < 1e-9);
            assert_close(&row["life_min"], laws.life(t, feed, v), 1e-9);
            assert_eq!(names(&row["broken"]) == ["life"], laws.life(t, feed, v) < laws.life_min);
        }
    }
}

#[test]
fn more_power_never_removes_less() {
    let mut random = Rng::with_seed(3);
    for _ in 0..300 {
        let (mut setup, task) =
            (random_setup(&mut random), sweep(&[between(&mut random, 0.1, 5.0)]));
        let before = number(&solve(&setup, &task)["rows"][0]["removal_cm3_min"]);
        setup["machine"]["power_kw"] = (1.1 * number(&setup["machine"]["power_kw"])).into();
        assert!(number(&solve(&setup, &task)["rows"][0]["removal_cm3_min"]) > before);
    }
}

#[test]
fn a_band_includes_its_upper_border() {
    let answer = solve(&steel(10.0, 20.0), &sweep(&[0.7, 0.700_000_1]));
    let constant = |row: usize, y: f64| {
        let [t, s, v] =
            ["depth_mm", "feed_mm_rev", "speed_m_min"].map(|k| number(&answer["rows"][row][k]));
        (v * 20f64.powf(0.2) * t.powf(0.15) * s.powf(y)).round()
    };
    assert_eq!([constant(0, 0.35), constant(1, 0.45)], [350.0, 340.0]);
}

/// At 0.8 mm/rev on 100 mm: 2.987 mm, 175.2 m/min, 557.8 rpm, 3493 N, 171.2 N·m and 446.2 mm/min.
#[test]
fn each_limit_marks_a_row_just_past_it_and_leaves_the_row_as_it_is() {
    let task = json!({ "kind": "feed_sweep", "feeds_mm_rev": [0.8], "diameter_mm": 100 });
    for (part, key, holds, breaks, name) in [
        ("machine", "rpm_max", json!(558), json!(557), "rpm_max"),
        ("machine", "rpm_min", json!(557), json!(558), "rpm_min"),
        ("machine", "rpm_steps", json!([630, 500]), json!([500, 400]), "rpm_max"),
        ("machine", "feed_max_mm_rev", json!(0.8), json!(0.79), "feed_max"),
        ("machine", "feed_min_mm_rev", json!(0.8), json!(0.81), "feed_min"),
        ("machine", "feed_steps_mm_rev", json!([0.8, 1]), json!([0.9, 1]), "feed_min"),
        ("machine", "max_torque_nm", json!(172), json!(171), "torque"),
        ("machine", "max_feed_rate_mm_min", json!(447), json!(446), "feed_rate"),
        ("limits", "max_feed_mm_rev", json!(0.8), json!(0.79), "insert_feed"),
        ("limits", "max_depth_mm", json!(2.99), json!(2.98), "insert_depth"),
        ("limits", "max_force_n", json!(3493), json!(3492), "force"),
        ("limits", "min_speed_m_min", json!(175), json!(176), "speed_min"),
        ("limits", "max_speed_m_min", json!(176), json!(175), "speed_max"),
        ("limits", "max_rz_um", json!(100), json!(99), "roughness"),
    ] {
        for (value, broken) in [(holds, vec![]), (breaks, vec![name])] {
            let mut setup = steel(10.0, 20.0);
            setup["limits"] = json!({ "nose_radius_mm": 0.8 });
            setup[part][key] = value;
            let row = &solve(&setup, &task)["rows"][0];
            assert_eq!(names(&row["broken"]), broken, "{key}");
            assert_close(&row["depth_mm"], 2.987157, 1e-6);
        }
    }
}

#[test]
fn a_cut_deeper_than_the_radius_or_past_the_last_band_is_marked() {
    let mut setup = steel(10.0, 20.0);
    setup["speed_law"]["bands"][2]["feed_up_to_mm_rev"] = 1.into();
    let task = json!({ "kind": "feed_sweep", "feeds_mm_rev": [0.1, 1.1], "diameter_mm": 20 });
    let answer = solve(&setup, &task);
    assert_eq!(names(&answer["rows"][0]["broken"]), ["radius"]);
    assert_eq!(names(&answer["rows"][1]["broken"]), ["law_feed"]);
}

#[test]
fn limits_that_need_a_diameter_are_named_when_there_is_none() {
    let mut setup = steel(10.0, 20.0);
    setup["machine"]["rpm_max"] = 100.into();
    assert_eq!(names(&solve(&setup, &sweep(&[0.8]))["unchecked"]), ["rpm_max"]);
}

#[test]
fn the_diameter_exponent_acts_as_a_factor_on_the_constant() {
    let task = json!({ "kind": "feed_sweep", "feeds_mm_rev": [0.5], "diameter_mm": 16 });
    let (mut by_q, mut by_k) = (cone_setup(), cone_setup());
    by_q["speed_law"]["bands"][0]["q"] = 0.25.into();
    by_k["speed_law"]["k"] = 2.into();
    let depth = number(&solve(&by_k, &task)["rows"][0]["depth_mm"]);
    assert_close(&solve(&by_q, &task)["rows"][0]["depth_mm"], depth, 1e-12);
}
