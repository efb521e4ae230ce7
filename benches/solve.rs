//! Times `cutmode::solve` natively, from the job's JSON text to the answer's.

use std::hint::black_box;
use std::time::Instant;

use serde_json::{Value, json};

fn best_mode(geared: bool, goal: &str, depth: Option<f64>) -> Value {
    let mut job = json!({
        "format": 1,
        "setup": {
            "machine": {
                "power_kw": 11, "efficiency": 0.75, "rpm_min": 12.5, "rpm_max": 1600,
                "feed_min_mm_rev": 0.05, "feed_max_mm_rev": 2.8, "max_torque_nm": 1000,
            },
            "speed_law": { "m": 0.2, "bands": [
                { "feed_up_to_mm_rev": 0.3, "c": 420, "x": 0.15, "y": 0.2 },
                { "feed_up_to_mm_rev": 0.7, "c": 350, "x": 0.15, "y": 0.35 },
                { "c": 340, "x": 0.15, "y": 0.45 },
            ] },
            "force_law": { "c": 3000, "x": 1, "y": 0.75, "n": -0.15, "power_divisor": 61200 },
            "life_min": 20,
            "limits": { "max_feed_mm_rev": 0.8, "max_depth_mm": 6, "max_force_n": 6000 },
            "costs": { "machine_per_min": 1, "edge": 4, "tool_change_min": 2 },
        },
        "task": { "kind": "best_mode", "diameter_mm": 120, "depth_mm": depth, "goal": goal },
    });
    if geared {
        let steps = |first: f64, ratio: f64, count| {
            Vec::from_iter((0..count).map(|i| (first * ratio.powi(i) * 1e3).round() / 1e3))
        };
        job["setup"]["machine"]["rpm_steps"] = steps(12.5, 1.2589, 22).into();
        job["setup"]["machine"]["feed_steps_mm_rev"] = steps(0.05, 1.19, 24).into();
    }
    job
}

/// The median of 31 batches.
fn microseconds(job: &str) -> f64 {
    const BATCH: u32 = 500;
    assert!(!cutmode::solve(job).contains("error"));
    let mut times = [(); 31].map(|()| {
        let start = Instant::now();
        (0..BATCH).for_each(|_| drop(black_box(cutmode::solve(black_box(job)))));
        start.elapsed().as_secs_f64() * 1e6 / f64::from(BATCH)
    });
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    println!("Best mode natively, JSON to JSON");
    for (machine, geared) in [("stepless", false), ("22 × 24 steps", true)] {
        for (goal, depth) in
            [("output", Some(3.0)), ("output", None), ("cost", Some(3.0)), ("cost", None)]
        {
            let time = microseconds(&best_mode(geared, goal, depth).to_string());
            println!(
                "{time:7.1} µs  {machine}, {goal}, depth {}",
                if depth.is_some() { "fixed" } else { "free" }
            );
        }
    }
    println!();
}
