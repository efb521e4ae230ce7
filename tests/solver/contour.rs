//! Strategies along a contour.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;
use crate::reference::{Laws, largest};

const STRATEGIES: [&str; 4] = ["constant", "speed_only", "constant_force", "full_load"];

/// Feed and speed at a depth, by search.
fn slow_rule<'a>(laws: &'a Laws, strategy: &'a str, deepest: f64) -> impl Fn(f64) -> [f64; 2] {
    let full_load =
        |t| laws.largest_feed(|s| laws.power(t, s, laws.speed(t, s)) <= laws.available_kw);
    let anchor = full_load(deepest);
    let force = laws.force(deepest, anchor, laws.speed(deepest, anchor));
    let slowed = largest(1e-6, laws.speed(deepest, 0.6), |v| {
        laws.power(deepest, 0.6, v) <= laws.available_kw
    });
    move |t| {
        let s = match strategy {
            "constant" => return [0.6, slowed],
            "speed_only" => anchor,
            "constant_force" => laws.largest_feed(|s| laws.force(t, s, laws.speed(t, s)) <= force),
            _ => full_load(t),
        };
        [s, laws.speed(t, s)]
    }
}

fn profile(strategy: &str, part: Value) -> Value {
    json!({
        "kind": "profile", "stock_diameter_mm": 80, "part": part, "strategy": strategy,
        "feed_mm_rev": 0.6,
    })
}

#[test]
fn time_and_edge_agree_with_a_sum_over_thin_slices() {
    let mut random = Rng::with_seed(4);
    for _ in 0..25 {
        let setup = random_setup(&mut random);
        let laws = Laws::of(&setup);
        let depths = [(); 3].map(|()| between(&mut random, 0.5, 8.0));
        let part: Vec<_> =
            [0.0, 30.0, 60.0].iter().zip(depths).map(|(&l, t)| [l, 80.0 - 2.0 * t]).collect();
        for strategy in STRATEGIES {
            let rule = slow_rule(&laws, strategy, depths.into_iter().fold(0.0, f64::max));
            let (mut time, mut edge) = (0.0, 0.0);
            for (pair, slice) in
                depths.windows(2).flat_map(|pair| (0..1000).map(move |i| (pair, i)))
            {
                let t = pair[0] + (pair[1] - pair[0]) * (f64::from(slice) + 0.5) / 1000.0;
                let [s, v] = rule(t);
                let minutes = 0.03 * PI * 80.0 / (1000.0 * v * s);
                time += minutes;
                edge += minutes / laws.life(t, s, v);
            }
            let answer = solve(&setup, &profile(strategy, json!(part)));
            assert_close(&answer["time_min"], time, 3e-4);
            assert_close(&answer["edge_used"], edge, 3e-4);
        }
    }
}

#[test]
fn full_load_takes_the_largest_feed_that_fits_at_every_station() {
    let mut random = Rng::with_seed(5);
    let mut on_a_border = 0;
    for _ in 0..200 {
        let setup = random_setup(&mut random);
        let laws = Laws::of(&setup);
        let rule = slow_rule(&laws, "full_load", 9.0);
        for row in items(&solve(&setup, &profile("full_load", json!([[0, 79], [50, 62]])))["rows"])
        {
            let [s, v] = rule(number(&row["depth_mm"]));
            assert_close(&row["feed_mm_rev"], s, 1e-8);
            assert_close(&row["speed_m_min"], v, 1e-8);
            assert_eq!(row["broken"], json!([]));
            on_a_border += usize::from(names(&row["binding"]) == ["life"]);
        }
    }
    assert!(on_a_border > 20, "only {on_a_border} stations met a jump of the law");
}

#[test]
fn extra_points_and_reversal_do_not_change_the_time() {
    let mut random = Rng::with_seed(6);
    for _ in 0..50 {
        let setup = random_setup(&mut random);
        for strategy in STRATEGIES {
            let time = |part| solve(&setup, &profile(strategy, part))["time_min"].clone();
            let plain = number(&time(json!([[0, 78], [50, 68]])));
            assert_close(&time(json!([[0, 78], [10, 76], [10, 76], [50, 68]])), plain, 1e-5);
            assert_close(&time(json!([[7, 68], [57, 78]])), plain, 1e-5);
        }
    }
}

#[test]
fn on_a_cylinder_the_last_three_strategies_are_one_mode() {
    let mut random = Rng::with_seed(7);
    for _ in 0..200 {
        let (setup, diameter) = (random_setup(&mut random), between(&mut random, 65.0, 79.0));
        for strategy in &STRATEGIES[1..] {
            let part = json!([[0, diameter], [40, diameter]]);
            let answer = solve(&setup, &profile(strategy, part.clone()));
            let row = &solve(&setup, &profile("full_load", part))["rows"][0];
            let time = 40.0 / (number(&row["rpm"]) * number(&row["feed_mm_rev"]));
            assert_close(&answer["time_min"], time, 1e-9);
        }
    }
}

#[test]
fn a_limit_broken_between_stations_is_reported() {
    let mut setup = cone_setup();
    setup["limits"] = json!({ "max_feed_mm_rev": 6 });
    let mut task = cone("full_load");
    task["stations_mm"] = json!([25, 50]);
    let answer = solve(&setup, &task);
    assert!(items(&answer["rows"]).iter().all(|row| row["broken"] == json!([])));
    assert_eq!(names(&answer["broken"]), ["insert_feed"]);
    assert_close(&answer["time_min"], 0.1177, 5e-4);
}

#[test]
fn a_part_that_meets_its_stock_or_the_axis_gives_finite_numbers() {
    for strategy in STRATEGIES {
        let answer =
            solve(&steel(10.0, 20.0), &profile(strategy, json!([[0, 0], [40, 80], [90, 80]])));
        assert!(!answer.to_string().contains("null"));
        let last = items(&answer["rows"]).last().unwrap();
        assert_eq!((&last["air"], &last["power_kw"]), (&json!(true), &json!(0.0)));

        let without_air = solve(&steel(10.0, 20.0), &profile(strategy, json!([[0, 0], [40, 80]])));
        assert_eq!(answer["time_min"], without_air["time_min"]);
    }
}
