//! Fitting laws, and spending tool life.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::jobs::*;
use crate::reference::Laws;

fn fit(task: Value) -> Value {
    let mut task = task;
    task["kind"] = "fit".into();
    answer_to(&json!({ "format": 1, "task": task }))
}

/// The runs of paper D's table 1.
fn table_1(response: [f64; 9]) -> Value {
    json!({ "response": response, "factors": {
        "v": [88, 250, 703, 88, 250, 703, 88, 250, 703],
        "s": [0.007, 0.007, 0.007, 0.022, 0.022, 0.022, 0.07, 0.07, 0.07],
        "t": [0.2, 0.02, 0.063, 0.02, 0.063, 0.2, 0.063, 0.2, 0.02],
    } })
}

#[test]
fn paper_d_table_2_for_the_radial_force_of_ruby() {
    for (response, printed) in [
        (
            [0.428, 0.063, 0.141, 0.127, 0.285, 0.695, 0.651, 1.585, 0.234],
            [41.7, -0.07, 0.60, 0.80],
        ),
        ([0.562, 0.071, 0.164, 0.157, 0.36, 0.903, 0.902, 2.261, 0.288], [86.9, -0.10, 0.65, 0.85]),
    ] {
        let answer = fit(table_1(response));
        let [v, s, t] = ["v", "s", "t"].map(|name| number(&answer["exponents"][name]));
        assert!([v, s, t].iter().zip(&printed[1..]).all(|(got, want)| (got - want).abs() < 0.006));
        // The paper passes its law through run 1, which puts it 3 % above the runs as a whole.
        // Least squares passes through the geometric mean of them all.
        let law =
            |[c, a, b, d]: [f64; 4], [v, s, t]: [f64; 3]| c * v.powf(a) * s.powf(b) * t.powf(d);
        let mean = |values: &[f64]| values.iter().product::<f64>().powf(1.0 / values.len() as f64);
        let middle = [[88.0, 250.0, 703.0], [0.007, 0.022, 0.07], [0.02, 0.063, 0.2]]
            .map(|levels| mean(&levels));
        assert!((law(printed, [88.0, 0.007, 0.2]) / response[0] - 1.0).abs() < 0.002);
        assert!(
            (law([number(&answer["c"]), v, s, t], middle) / mean(&response) - 1.0).abs() < 1e-9
        );
        assert_eq!(answer["suspect_rows"], json!([]));
    }
}

#[test]
fn paper_ds_two_misprints_are_flagged_and_left_in_until_excluded() {
    let mut copper = table_1([1.176, 0.132, 0.316, 0.309, 0.74, 1.951, 1.991, 2.252, 0.59]);
    assert_eq!(fit(copper.clone())["suspect_rows"], json!([7]));
    assert_close(&fit(copper.clone())["exponents"]["s"], 0.577, 1e-3);
    copper["exclude_rows"] = json!([7]);
    // The paper prints 0.70.
    assert_close(&fit(copper)["exponents"]["s"], 0.69, 0.001);
    // Runs 1 and 9 are opposite corners of the plan, and it cannot tell which is wrong.
    assert_eq!(
        fit(table_1([0.549, 0.065, 0.145, 0.127, 0.28, 0.673, 0.61, 1.465, 0.228]))["suspect_rows"],
        json!([0, 8])
    );
}

/// Least squares leaves residuals square to every column; and 95 % intervals hold 95 % of the time.
#[test]
fn on_noisy_laws_the_normal_equations_hold_and_the_intervals_cover() {
    let (mut random, mut covered) = (Rng::with_seed(40), 0);
    for _ in 0..1000 {
        let rows = random.usize(5..15);
        let [a, b] =
            [(); 2].map(|()| Vec::from_iter((0..rows).map(|_| between(&mut random, 0.1, 300.0))));
        let mut noise = || 0.05 * ((0..12).map(|_| random.f64()).sum::<f64>() - 6.0);
        let y = Vec::from_iter(
            (0..rows).map(|i| 7.0 * a[i].powf(0.75) * b[i].powf(-2.0) * noise().exp()),
        );
        let answer = fit(json!({ "factors": { "a": a, "b": b }, "response": y }));
        let [p, q] = ["a", "b"].map(|name| number(&answer["exponents"][name]));
        let residual =
            |i: usize| (y[i] / (number(&answer["c"]) * a[i].powf(p) * b[i].powf(q))).ln();
        for weight in [&(|_| 1.0) as &dyn Fn(usize) -> f64, &|i| a[i].ln(), &|i| b[i].ln()] {
            assert!((0..rows).map(|i| residual(i) * weight(i)).sum::<f64>().abs() < 1e-9);
        }
        covered += usize::from((p - 0.75).abs() < number(&answer["margins_95"]["a"]));
    }
    assert!((930..=970).contains(&covered), "{covered}");
}

#[test]
fn a_polynomial_is_recovered_whatever_the_signs() {
    let x = [-10.0, -5.0, 0.0, 5.0, 10.0, 15.0, 20.0f64];
    let y = x.map(|x| 3.0 - 2.0 * x + 0.5 * x * x + 0.001 * x.powi(4));
    let answer = fit(json!({ "factors": { "rake": x }, "response": y, "degree": 4 }));
    assert!(
        items(&answer["coefficients"])
            .iter()
            .zip([3.0, -2.0, 0.5, 0.0, 0.001])
            .all(|(got, want)| (number(got) - want).abs() < 1e-9)
    );
}

#[test]
fn what_cannot_be_fitted_is_named_by_row_or_column() {
    for (factors, response, words) in [
        (json!({ "a": [1, 2], "b": [3, 1] }), json!([1, 2]), "at least 3"),
        (
            json!({ "a": [1, 2, 3], "b": [5, 5, 5] }),
            json!([1, 2, 3]),
            "task.factors.b: This factor never varies",
        ),
        (
            json!({ "a": [1, 2, 4, 8], "b": [3, 12, 48, 192] }),
            json!([1, 2, 3, 4]),
            "task.factors.b: This factor moves together",
        ),
        (json!({ "a": [1, 0, 3] }), json!([1, 2, 3]), "task.factors[1].a: A power law needs"),
        (json!({ "a": [1, 2, 3] }), json!([1, 2, -3]), "task.response[2]: A power law needs"),
        (json!({ "a": [1, 2] }), json!([1, 2, 3]), "different number of rows"),
    ] {
        let answer = fit(json!({ "factors": factors, "response": response }));
        assert!(answer["error"]["message"].as_str().unwrap().contains(words), "{answer}");
    }
}

#[test]
fn paper_b_an_eightfold_life_and_ten_per_cent_on_all_three() {
    let task = json!({ "kind": "life_reserve", "life_ratio": 8, "changes_percent": { "depth": 10, "feed": 10, "speed": 10 } });
    let answer = solve(&json!({ "speed_law": cone_setup()["speed_law"] }), &task);
    for (key, figure) in [("speed_factor", 1.516), ("feed_factor", 3.281), ("depth_factor", 16.0)] {
        assert_close(&answer[key], figure, 5e-4);
    }
    assert_close(&answer["life_change_percent"]["linear"], -75.0, 1e-9);
    assert_close(&answer["life_change_percent"]["exact"], -51.0, 0.002);
}

#[test]
fn any_mix_spends_exactly_the_gain() {
    let mut random = Rng::with_seed(41);
    for _ in 0..200 {
        let (ratio, shares) = (between(&mut random, 0.3, 20.0), [(); 3].map(|()| random.f64()));
        let task = json!({ "kind": "life_reserve", "life_ratio": ratio, "feed_mm_rev": 0.5, "shares": { "depth": shares[0], "feed": shares[1], "speed": shares[2] } });
        let mix = &solve(&steel(10.0, 20.0), &task)["mix"];
        let [t, s, v] =
            ["depth_factor", "feed_factor", "speed_factor"].map(|key| number(&mix[key]));
        let laws = Laws::of(&steel(10.0, 20.0));
        let left = ratio * laws.life(2.0 * t, 0.5 * s, 100.0 * v) / laws.life(2.0, 0.5, 100.0);
        let on_a_border = [0.3, 0.7].iter().any(|border| (0.5 * s - border).abs() < 1e-9);
        assert!(left > 1.0 - 1e-9 && (left < 1.0 + 1e-9 || on_a_border), "{left}");
    }
}

#[test]
fn a_feed_that_leaves_its_band_follows_the_next_bands_law() {
    let task = json!({ "kind": "life_reserve", "life_ratio": 2, "feed_mm_rev": 0.25, "changes_percent": { "feed": 60 } });
    let answer = solve(&steel(10.0, 20.0), &task);
    let speed = 420.0 / 0.25f64.powf(0.2);
    assert_close(&answer["feed_factor"], 2.0, 1e-12);
    assert_close(
        &answer["across_bands"]["feed_factor"],
        (350.0 * 2f64.powf(0.2) / speed).powf(1.0 / 0.35) / 0.25,
        1e-9,
    );
    assert_close(
        &answer["life_change_percent"]["exact"],
        100.0 * ((350.0 / 0.4f64.powf(0.35) / speed).powi(5) - 1.0),
        1e-9,
    );
}

#[test]
fn two_wear_curves_are_read_at_one_limit_and_never_extended() {
    let mut task = json!({ "kind": "life_reserve", "wear_curves": { "old": [[10, 0.2], [20, 0.6]], "new": [[30, 0.3], [60, 0.5]], "limit_mm": 0.4 } });
    assert_close(&solve(&steel(10.0, 20.0), &task)["life_ratio"], 3.0, 1e-12);
    task["wear_curves"]["limit_mm"] = 0.55.into();
    assert_eq!(attempt(&steel(10.0, 20.0), &task)["error"]["field"], "task.wear_curves.new");
}
