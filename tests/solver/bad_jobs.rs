//! A job that cannot be answered names its field, and no job gives a panic or a NaN.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;

fn job(task: Value) -> Value {
    json!({ "format": 1, "setup": steel(10.0, 20.0), "task": task })
}

/// Sets the value at a dotted path, making the objects on the way.
fn with(mut job: Value, path: &str, value: Value) -> Value {
    *path.split('.').fold(&mut job, |node, key| match key.parse::<usize>() {
        Ok(index) => &mut node[index],
        Err(_) => &mut node[key],
    }) = value;
    job
}

#[track_caller]
fn assert_invalid(job: &Value, field: &str, words: &str) {
    let error = &answer_to(job)["error"];
    assert_eq!((&error["code"], &error["field"]), (&json!("invalid"), &json!(field)), "{error}");
    assert!(error["message"].as_str().unwrap().contains(words), "{error}");
}

#[test]
fn a_bad_value_is_named_with_its_cause() {
    for (path, value, words) in [
        ("format", json!(2), "Only format 1"),
        ("setup.machine.power_kw", json!(0), "greater than zero"),
        ("setup.machine.power_kw", json!(-3), "greater than zero"),
        ("setup.machine.power_kw", json!(1e9), "to 2000 kW"),
        ("setup.machine.power_kw", json!("10"), "Must be a number"),
        ("setup.machine.efficiency", json!(80), "to 1"),
        ("setup.machine.rpm_steps", json!([]), "at least 1"),
        ("setup.machine.rpm_maximum", json!(2000), "no such field"),
        ("setup.limits.max_feed", json!(0.5), "no such field"),
        ("setup.limits", json!([0.5]), "Must be an object"),
        ("setup.speed_law.m", json!(0), "greater than zero"),
        ("setup.speed_law.bands", json!([]), "at least 1"),
        ("setup.force_law.n", json!(-1), "from -0.95"),
        ("setup.force_law", json!(null), "needed"),
        ("setup.life_min", json!(null), "needed"),
        ("task.kind", json!("milling"), "feed_sweep"),
        ("task.feeds_mm_rev", json!([0.2, 0]), "[1]: Must be greater than zero"),
        ("task.feeds_mm_rev", json!(vec![0.2; 10_001]), "at most 10000"),
        ("task.feed", json!(0.2), "no such field"),
        ("extra", json!(1), "no such field"),
    ] {
        assert_invalid(&with(job(sweep(&[0.2])), path, value), path, words);
    }
}

#[test]
fn a_missing_field_is_named() {
    let job = job(sweep(&[0.2]));
    assert_invalid(
        &with(job.clone(), "setup.machine", json!({})),
        "setup.machine.power_kw",
        "needed",
    );
    let misspelt = with(job.clone(), "setup.machine", json!({ "power": 10 }));
    assert_invalid(&misspelt, "setup.machine.power", "no such field");
    let rough = with(job, "setup.limits.max_rz_um", json!(10));
    assert_invalid(&rough, "setup.limits.nose_radius_mm", "max_rz_um");
}

#[test]
fn crossed_bounds_name_both_fields() {
    let machine = json!({ "power_kw": 10, "feed_min_mm_rev": 0.5, "feed_max_mm_rev": 0.2 });
    let crossed = with(job(sweep(&[0.2])), "setup.machine", machine);
    assert_invalid(&crossed, "setup.machine.feed_min_mm_rev", "feed_max_mm_rev");
}

#[test]
fn a_bad_band_is_named_by_row_and_column() {
    for (path, value, words) in [
        ("1.feed_up_to_mm_rev", json!(0.3), "[1].feed_up_to_mm_rev: Must be above"),
        ("0.feed_up_to_mm_rev", json!(null), "[0].feed_up_to_mm_rev: Give"),
        ("2.y", json!(-0.45), "[2].y: Cannot be negative"),
        ("2.z", json!(1), "[2].z: There is no such field"),
        ("0.x", json!(1.0 / 0.85), "[0].x: No solution"),
        ("0.x", json!(2), "[0].x: No solution"),
        ("0.x", json!(1.17), "far beyond"),
    ] {
        let job = with(job(sweep(&[0.2])), &format!("setup.speed_law.bands.{path}"), value);
        assert_invalid(&job, "setup.speed_law.bands", words);
    }
    let no_feed = with(job(cone("full_load")), "setup.speed_law.bands.2.y", json!(0.9));
    assert_invalid(&no_feed, "setup.speed_law.bands", "[2].y: No solution");
}

#[test]
fn a_bad_contour_is_named() {
    for (path, value, words) in [
        ("task.part", json!([[0, 82], [50, 68]]), "larger than its stock"),
        ("task.part", json!([[0, 70]]), "at least 2"),
        ("task.part", json!([[10, 70], [5, 70]]), "backwards"),
        ("task.part", json!([[5, 70], [5, 60]]), "no length"),
        ("task.part", json!([[0, 80], [5, 80]]), "nothing to cut"),
        ("task.part", json!([[0, -1], [5, 70]]), "negative"),
        ("task.stations_mm", json!([51]), "beyond the ends"),
        ("task.stock_diameter_mm", json!(0), "greater than zero"),
        ("task.strategy", json!("fastest"), "full_load"),
        ("task.feed_mm_rev", json!(null), "needed"),
        ("task.passes", json!(3), "Only equal passes"),
    ] {
        assert_invalid(&with(job(cone("constant")), path, value), path, words);
    }
}

#[test]
fn text_that_is_no_job_is_refused() {
    for text in ["", "{", "[]", "null", "{\"format\": 1e999}", &"[".repeat(100_000)] {
        let answer: Value = serde_json::from_str(&cutmode::solve(text)).unwrap();
        assert_eq!(answer["error"]["code"], "invalid");
    }
}

fn numbers_in(value: &mut Value) -> Vec<&mut Value> {
    match value {
        Value::Array(items) => items.iter_mut().flat_map(numbers_in).collect(),
        Value::Object(fields) => fields.values_mut().flat_map(numbers_in).collect(),
        Value::Number(_) => vec![value],
        _ => vec![],
    }
}

#[test]
fn wild_values_give_finite_numbers_or_a_named_error() {
    let speeds = json!({ "kind": "speed_sweep", "feed_mm_rev": 1, "speeds_m_min": [50, 200] });
    let tasks =
        [sweep(&[0.1, 2.0]), speeds, cone("constant"), cone("constant_force"), cone("full_load")];
    assert!(answered_with_wild_values(&tasks.map(job), 5000) > 1000);
}

#[test]
fn so_do_those_of_every_operation_and_of_a_program_with_the_catalogues_tools() {
    let jobs = [
        include_str!("../fuzz/solve/catalogue.json"),
        include_str!("../fuzz/solve/facing.json"),
        include_str!("../fuzz/solve/grooving.json"),
        include_str!("../fuzz/solve/drilling.json"),
        include_str!("../fuzz/solve/program.json"),
    ];
    let jobs = jobs.map(|text| serde_json::from_str(text).unwrap());
    jobs.iter().for_each(|job| assert_eq!(answer_to(job).get("error"), None));
    assert!(answered_with_wild_values(&jobs, 2500) > 250);
}

/// How many of so many jobs, each with a few numbers replaced, still get an answer.
fn answered_with_wild_values(jobs: &[Value], rounds: usize) -> usize {
    let mut random = Rng::with_seed(8);
    let wild = [0.0, -1.0, 1e-300, 1e300, 1e-4, 0.02, 0.88, 1.0, 1.176, 2.0, 3.0, 80.0, 2e4, 1e5];
    let mut answered = 0;
    for round in 0..rounds {
        let mut job = jobs[round % jobs.len()].clone();
        let mut numbers = numbers_in(&mut job);
        for _ in 0..random.usize(1..4) {
            let index = random.usize(..numbers.len());
            *numbers[index] = wild[random.usize(..wild.len())].into();
        }
        let answer = answer_to(&job);
        // JSON has no NaN or infinity: they would be written as null.
        assert!(!answer.to_string().contains("null"), "{job}\n{answer}");
        match answer.get("error") {
            // No one field is to blame for a conflict, so its message names the limits.
            Some(error) if error["code"] == "infeasible" && error["field"].is_null() => {
                assert!(
                    error["message"].to_string().contains("limits cannot all be met"),
                    "{job}\n{answer}"
                )
            }
            Some(error) => assert!(error["field"].is_string(), "{job}\n{answer}"),
            None => answered += 1,
        }
    }
    answered
}

#[test]
fn a_search_of_too_many_combinations_is_refused_by_name() {
    let mut setup = steel(10.0, 20.0);
    let steps = |first: f64| Vec::from_iter((1..=500).map(|step| first * f64::from(step)));
    setup["machine"]["rpm_steps"] = steps(10.0).into();
    setup["machine"]["feed_steps_mm_rev"] = steps(0.01).into();
    setup["machine"]["power_curve"] = (1..=30).map(|point| json!([200 * point, 10])).collect();
    setup["costs"] = json!({ "machine_per_min": 1, "edge": 4, "tool_change_min": 2 });
    let part = Vec::from_iter((0..5000).map(|l| [l, 60 + l % 2]));
    for (field, task) in [
        (
            "task.part",
            json!({ "kind": "profile", "strategy": "best", "stock_diameter_mm": 70, "part": part }),
        ),
        (
            "task.steps",
            json!({ "kind": "stepped_hole", "steps": [{ "diameter_mm": 20, "depth_mm": 1, "length_mm": 30 }] }),
        ),
        (
            "task.steps",
            json!({ "kind": "wear_plan", "objective": "cost", "diameter_mm": 80, "depth_mm": 1, "length_mm": 99, "wear_limit_mm": 0.4 }),
        ),
    ] {
        let error = &attempt(&setup, &task)["error"];
        assert_eq!(error["field"], field);
        assert!(error["message"].as_str().unwrap().contains("too long"), "{error}");
    }
}
