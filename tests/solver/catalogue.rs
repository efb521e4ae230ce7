//! Jobs that name their material, tool and lathe, and jobs that are tuned by trial cuts.

use serde_json::{Value, json};

use crate::jobs::answer_to;

const MATERIALS: &str = include_str!("../../src/catalog/data/materials.csv");
const SPEEDS: &str = include_str!("../../src/catalog/data/speeds.csv");
const FAMILIES: &str = include_str!("../../src/catalog/data/families.csv");

/// The rows of a data file, as objects.
fn rows(text: &str) -> Vec<Value> {
    let mut lines = text.lines().map(|line| line.split(';'));
    let header = lines.next().unwrap();
    lines.map(|cells| header.clone().zip(cells).collect()).collect()
}

fn number(cell: &Value) -> Option<f64> {
    cell.as_f64().or_else(|| cell.as_str()?.parse().ok())
}

fn best(setup: Value, task: Value) -> Value {
    let mut job = json!({ "format": 1, "setup": setup, "task": task });
    job["task"]["kind"] = "best_mode".into();
    job["task"]["goal"] = "output".into();
    answer_to(&job)
}

fn on(lathe: &str, catalogue: Value) -> Value {
    let mut setup = json!({ "catalogue": catalogue, "life_min": 20 });
    setup["catalogue"]["machine"] = lathe.into();
    setup
}

fn figure(answer: &Value, key: &str) -> f64 {
    answer["mode"][key].as_f64().unwrap_or_else(|| panic!("{answer}"))
}

/// At one cut, whatever the limits.
fn force(catalogue: &Value, [depth, feed, speed]: [f64; 3]) -> f64 {
    let limits = json!({
        "min_feed_mm_rev": feed, "max_feed_mm_rev": feed, "min_speed_m_min": speed, "max_speed_m_min": speed,
    });
    let setup = json!({ "catalogue": catalogue, "machine": { "power_kw": 100 }, "limits": limits, "life_min": 0.01 });
    figure(&best(setup, json!({ "diameter_mm": 90, "depth_mm": depth })), "force_n")
}

#[test]
fn every_material_tool_and_cut_on_three_lathes_gives_a_shops_mode_or_says_why_not() {
    let (speeds, families) = (rows(SPEEDS), rows(FAMILIES));
    // Each with a bar that it might hold, and its top rpm.
    let lathes = [
        ("7x14 mini lathe", 20.0, 2500.0),
        ("toolroom", 25.0, 2000.0),
        ("Haas ST-30", 40.0, 3400.0),
    ];
    // The widest window of any edge: top depth and top feed.
    let cuts = [("roughing", 6.0, 0.5), ("medium", 4.0, 0.35), ("finishing", 1.0, 0.2)];
    let (mut answered, mut refused) = (0, 0);
    for material in rows(MATERIALS).iter().filter(|row| row["names"] != "") {
        let name =
            ["aisi", "en", "gost"].map(|key| &material[key]).into_iter().find(|own| **own != "");
        let family = families.iter().find(|own| own["id"] == material["family"]).unwrap();
        let harder = (number(&material["hb"]).unwrap() / number(&family["hb"]).unwrap()).max(1.0);
        for pair in speeds.iter().filter(|row| row["family"] == material["family"]) {
            let usual = number(&pair["speed"]).unwrap();
            let slowest = number(&pair["slowest"]).unwrap_or(0.5 * usual) / harder.powi(2);
            let fastest = number(&pair["fastest"]).unwrap_or(1.6 * usual);
            for ((lathe, diameter, rpm), (cut, depth, feed)) in
                lathes.into_iter().flat_map(|lathe| cuts.map(|cut| (lathe, cut)))
            {
                let setup =
                    on(lathe, json!({ "material": name, "grade": pair["tool"], "cut": cut }));
                let answer = best(setup.clone(), json!({ "diameter_mm": diameter }));
                if let Some(why) = answer["error"]["message"].as_str() {
                    let is_plain = why.contains("too light") || why.contains("slowly enough");
                    assert!(is_plain && lathe != "Haas ST-30", "{setup}: {why}");
                    refused += 1;
                    continue;
                }
                let reach = 0.75 * std::f64::consts::PI * diameter * rpm / 1000.0;
                for (key, least, most) in [
                    ("speed_m_min", slowest.min(reach), fastest),
                    ("depth_mm", 0.025, depth),
                    ("feed_mm_rev", 0.018, feed),
                ] {
                    let range = 0.99 * least..=1.01 * most;
                    assert!(range.contains(&figure(&answer, key)), "{setup}: {key} in {answer}");
                }
                assert_eq!(answer["mode"]["broken"], json!([]));
                answered += 1;
            }
        }
    }
    assert!(answered > 3000 && refused < answered / 5, "{answered} {refused}");
}

/// Means of the tests on new edges by ITA (doi 10.34740/kaggle/ds/2205074), and of those with a
/// medium chipbreaker by Pereira and others (doi 10.1007/s00170-013-5126-3), whose depth is assumed.
#[test]
fn force_is_within_15_per_cent_of_published_measurements() {
    for (material, cut, measured) in [
        ("H13", [0.25, 0.1, 350.0], 65.5),
        ("H13", [0.5, 0.07, 350.0], 107.7),
        ("H13", [0.5, 0.13, 350.0], 179.8),
        ("H13", [0.8, 0.1, 350.0], 213.0),
        ("H13", [0.8, 0.13, 350.0], 272.2),
        ("1045", [2.0, 0.16, 310.0], 880.0),
        ("1045", [2.0, 0.24, 380.0], 1207.0),
        ("1045", [2.0, 0.32, 310.0], 1547.0),
    ] {
        let ratio = force(&json!({ "material": material }), cut) / measured;
        assert!((0.85..=1.15).contains(&ratio), "{material} {cut:?}: {ratio}");
    }
}

#[test]
fn hardness_in_any_scale_lowers_speed_and_raises_force() {
    let with = |hardness: &str| {
        let catalogue = json!({ "material": "4140", "hardness": hardness });
        let mode =
            best(on("Haas ST-30", catalogue.clone()), json!({ "diameter_mm": 80, "depth_mm": 1 }));
        [figure(&mode, "speed_m_min"), force(&catalogue, [2.0, 0.2, 150.0])]
    };
    let ([soft_speed, soft_force], [speed, hard_force]) = (with("200 HB"), with("30 HRC"));
    assert!(speed < 0.85 * soft_speed && hard_force > 1.08 * soft_force);
    for same in ["286 HB", "972 MPa", "141 ksi"] {
        assert!((with(same)[0] / speed - 1.0).abs() < 0.002, "{same}");
    }
}

#[test]
fn short_power_lightens_the_cut_and_does_not_crawl() {
    let mut setup = json!({ "catalogue": { "material": "1045" }, "life_min": 20 });
    setup["machine"] = json!({ "power_kw": 2 });
    let answer = best(setup, json!({ "diameter_mm": 50, "depth_mm": 2 }));
    assert!(figure(&answer, "speed_m_min") > 109.9 && figure(&answer, "feed_mm_rev") < 0.25);
}

#[test]
fn thin_work_runs_at_the_top_rpm_though_that_is_slow() {
    let answer = best(
        on("Haas ST-20", json!({ "material": "1045" })),
        json!({ "diameter_mm": 5, "depth_mm": 1 }),
    );
    assert!((figure(&answer, "rpm") - 4000.0).abs() < 1e-3);
}

#[test]
fn a_slender_bar_is_checked_unasked_and_the_answer_says_how() {
    let of = |length| {
        best(
            on("Haas ST-20", json!({ "material": "1045" })),
            json!({ "diameter_mm": 16, "length_mm": length }),
        )
    };
    let (stubby, slender) = (of(30), of(320));
    assert!(figure(&slender, "force_n") < 0.6 * figure(&stubby, "force_n"));
    assert!(slender["mode"]["binding"].to_string().contains("deflection"));
    assert!(slender["catalogue"]["notes"][0].as_str().unwrap().contains("tailstock"));
    assert_eq!(stubby["catalogue"]["notes"], json!([]));
}

#[test]
fn a_finishing_cut_keeps_a_margin_under_the_marks_of_its_nose() {
    let mut setup =
        on("Haas ST-20", json!({ "material": "4140", "insert": "CNMG 431", "cut": "finishing" }));
    setup["limits"] = json!({ "max_rz_um": 6.3 });
    let marks =
        figure(&best(setup, json!({ "diameter_mm": 60 })), "feed_mm_rev").powi(2) * 125.0 / 0.4;
    assert!((marks * 1.5 - 6.3).abs() < 1e-6);
}

#[test]
fn what_is_given_beside_the_catalogue_replaces_its_figures() {
    let mut setup = on("Haas ST-20", json!({ "material": "D2", "hardness": "60 HRC" }));
    let task = json!({ "diameter_mm": 60, "depth_mm": 1 });
    assert_eq!(best(setup.clone(), task.clone())["error"]["field"], "setup.catalogue.hardness");
    setup["speed_law"] = json!({ "m": 0.25, "bands": [{ "c": 200, "x": 0, "y": 0 }] });
    // It is below the window's least feed, which gives way.
    setup["limits"] = json!({ "max_feed_mm_rev": 0.06 });
    let answer = best(setup, task);
    assert!((figure(&answer, "feed_mm_rev") - 0.06).abs() < 1e-9);
    assert!((figure(&answer, "speed_m_min") - 200.0 / 20f64.powf(0.25)).abs() < 1e-6);
}

#[test]
fn a_wrong_name_is_refused_with_the_nearest() {
    for (key, typed, said) in [
        ("material", "Inconnel 718", "Inconel 718"),
        ("machine", "Has ST20", "Haas ST-20"),
        ("grade", "T15K7", "t15k6"),
        ("insert", "CNMG", "CNMG 432"),
        ("hardness", "30", "30 HRC"),
    ] {
        let mut setup = on("Haas ST-20", json!({ "material": "4140" }));
        setup["catalogue"][key] = typed.into();
        let error = &best(setup, json!({ "diameter_mm": 60 }))["error"];
        assert_eq!(error["field"], format!("setup.catalogue.{key}"));
        assert!(error["message"].as_str().unwrap().contains(said), "{error}");
    }
}

#[test]
fn after_a_trial_the_laws_predict_it_and_two_trials_give_their_geometric_mean() {
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..50 {
        let [depth, feed, speed] =
            [1.0 + random.f64(), 0.15 + 0.2 * random.f64(), 120.0 + 60.0 * random.f64()];
        let (power, life) = (1.0 + 2.0 * random.f64(), 10.0 + 50.0 * random.f64());
        let trial = |by: f64| json!({ "depth_mm": depth, "feed_mm_rev": feed, "speed_m_min": speed, "power_kw": power * by, "life_min": life / by });
        for trials in [json!([trial(1.0)]), json!([trial(0.8), trial(1.25)])] {
            let mut setup = on("Haas ST-30", json!({ "material": "1045" }));
            setup["limits"] = json!({ "max_feed_mm_rev": feed, "max_speed_m_min": speed });
            (setup["trials"], setup["life_min"]) = (trials, 1.into());
            let answer = best(setup, json!({ "diameter_mm": 60, "depth_mm": depth }));
            assert!((figure(&answer, "power_kw") / power - 1.0).abs() < 1e-9);
            assert!((figure(&answer, "life_min") / life - 1.0).abs() < 1e-9);
        }
    }
}

#[test]
fn nine_edges_in_ten_reach_the_life_in_a_simulated_shop() {
    let mut setup = on("Haas ST-30", json!({ "material": "304" }));
    (setup["life_scatter"], setup["life_confidence_percent"]) = (0.4.into(), 90.into());
    let aimed = figure(&best(setup, json!({ "diameter_mm": 60, "depth_mm": 1 })), "life_min");
    let mut random = fastrand::Rng::with_seed(9);
    // Box and Muller's normal variate.
    let mut normal =
        || (-2.0 * random.f64().ln()).sqrt() * (std::f64::consts::TAU * random.f64()).cos();
    let reached = (0..100_000).filter(|_| aimed * (0.4 * normal()).exp() >= 20.0).count();
    assert!((89_600..=90_400).contains(&reached), "{reached}");
}

#[test]
fn a_trial_in_the_wrong_unit_is_refused() {
    let mut setup = on("Haas ST-20", json!({ "material": "1045" }));
    setup["trials"] =
        json!([{ "depth_mm": 2, "feed_mm_rev": 0.3, "speed_m_min": 150, "power_kw": 350 }]);
    assert_eq!(best(setup, json!({ "diameter_mm": 60 }))["error"]["field"], "setup.trials");
}
