//! Jobs to start from, and ways to read answers.

use fastrand::Rng;
use serde_json::{Value, json};

/// Steel of 750 MPa turned with T15K6, as in paper A's table 1.
pub fn steel(power_kw: f64, life_min: f64) -> Value {
    json!({
        "machine": { "power_kw": power_kw },
        "speed_law": { "m": 0.2, "bands": [
            { "feed_up_to_mm_rev": 0.3, "c": 420, "x": 0.15, "y": 0.2 },
            { "feed_up_to_mm_rev": 0.7, "c": 350, "x": 0.15, "y": 0.35 },
            { "c": 340, "x": 0.15, "y": 0.45 },
        ] },
        "force_law": { "c": 3000, "x": 1, "y": 0.75, "n": -0.15, "power_divisor": 61200 },
        "life_min": life_min,
    })
}

/// The single band of paper C.
pub fn cone_setup() -> Value {
    let mut setup = steel(10.0, 20.0);
    setup["speed_law"]["bands"] = json!([{ "c": 350, "x": 0.15, "y": 0.35 }]);
    setup
}

pub fn cone(strategy: &str) -> Value {
    json!({
        "kind": "profile", "stock_diameter_mm": 80, "part": [[0, 78], [50, 68]],
        "strategy": strategy, "feed_mm_rev": 0.6, "stations_mm": [0, 10, 20, 30, 40, 50],
    })
}

pub fn sweep(feeds: &[f64]) -> Value {
    json!({ "kind": "feed_sweep", "feeds_mm_rev": feeds })
}

pub fn answer_to(job: &Value) -> Value {
    serde_json::from_str(&cutmode::solve(&job.to_string())).unwrap()
}

pub fn attempt(setup: &Value, task: &Value) -> Value {
    answer_to(&json!({ "format": 1, "setup": setup, "task": task }))
}

#[track_caller]
pub fn solve(setup: &Value, task: &Value) -> Value {
    let answer = attempt(setup, task);
    assert!(answer.get("error").is_none(), "{answer}\n{setup}\n{task}");
    answer
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

pub fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub fn names(value: &Value) -> Vec<&str> {
    items(value).iter().map(|name| name.as_str().unwrap()).collect()
}

#[track_caller]
pub fn assert_close(got: &Value, want: f64, tolerance: f64) {
    let got = number(got);
    assert!((got - want).abs() <= tolerance * want.abs(), "{got} is not {want} within {tolerance}");
}

/// Evenly spread in logarithms.
pub fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

/// A solvable setup whose law jumps, up or down, at up to three borders.
pub fn random_setup(random: &mut Rng) -> Value {
    let mut pick = |low, high| between(random, low, high);
    let count = pick(1.0, 5.0) as usize;
    let (c, mut border) = (pick(80.0, 500.0), 0.1);
    let bands: Vec<_> = (1..=count)
        .map(|band| {
            border *= pick(1.3, 3.0);
            json!({
                "feed_up_to_mm_rev": (band < count).then_some(border),
                "c": c * pick(0.8, 1.2), "x": pick(0.08, 0.3), "y": pick(0.15, 0.45),
            })
        })
        .collect();
    json!({
        "machine": { "power_kw": pick(3.0, 30.0), "efficiency": pick(0.7, 1.0) },
        "speed_law": {
            "m": pick(0.12, 0.35), "k": pick(0.6, 1.4), "swap_exponents": pick(1.0, 4.0) < 2.0,
            "bands": bands,
        },
        "force_law": {
            "c": pick(900.0, 3500.0), "x": pick(0.9, 1.1), "y": pick(0.7, 0.9),
            "n": 0.01 - pick(0.01, 0.2), "power_divisor": (pick(1.0, 4.0) < 2.0).then_some(61200),
        },
        "life_min": pick(10.0, 120.0),
    })
}
