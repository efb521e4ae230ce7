//! Programs, as LinuxCNC's own interpreter runs them.

use serde_json::{Value, json};

use crate::jobs::*;

fn shop() -> Value {
    let mut setup = steel(10.0, 20.0);
    setup["machine"] = json!({ "power_kw": 10, "efficiency": 0.8, "rpm_max": 2500, "max_torque_nm": 200, "rapid_mm_min": 8000 });
    setup["limits"] = json!({ "max_feed_mm_rev": 0.9, "max_depth_mm": 4, "nose_radius_mm": 0.8, "max_force_n": 3500 });
    setup["costs"] = json!({ "machine_per_min": 1, "edge": 4, "tool_change_min": 2 });
    setup
}

fn task(stock: Value, part: Value) -> Value {
    let mut task = json!({
        "kind": "profile", "part": part, "strategy": "best_passes", "plunge_angle_deg": 30,
        "approach_mm": 1, "along_path": true, "program": { "control": "linuxcnc" },
    });
    let key = if stock.is_number() { "stock_diameter_mm" } else { "stock" };
    task[key] = stock;
    task
}

fn text(setup: &Value, task: &Value) -> String {
    solve(setup, task)["program"]["text"].as_str().unwrap().into()
}

#[test]
fn a_looser_tolerance_gives_fewer_blocks_and_costs_no_more_than_it_says() {
    // The deepest point comes last, and then first.
    looser_and_tighter(json!([[0, 77], [200, 72]]));
    looser_and_tighter(json!([[0, 72], [200, 77]]));
}

fn looser_and_tighter(part: Value) {
    let mut task = task(json!(80), part);
    task["strategy"] = "best".into();
    let [tight, loose] = [0.5, 5.0].map(|percent| {
        task["program"]["tolerance_percent"] = percent.into();
        let answer = solve(&shop(), &task);
        let return_and_clearances = (200.0 + 12.0) / 8000.0 + 0.004;
        assert!(
            number(&answer["program"]["time_min"])
                < number(&answer["time_min"]) * (1.0 + percent / 100.0) + return_and_clearances
        );
        answer["program"]["text"].as_str().unwrap().matches("\nG1 ").count()
    });
    assert!(loose * 3 < tight, "{loose} {tight}");
}

/// Every test that runs the interpreter. They fail without it, so `scripts/test` then skips this
/// module by its name.
mod needs_rs274 {
    use std::f64::consts::PI;

    use fastrand::Rng;

    use super::*;
    use crate::replay::{Metal, interpret};
    use crate::shops::Checker;

    /// The radius of `[l, diameter]` points.
    fn radius_of(points: &Value) -> impl Fn(f64) -> f64 {
        move |l| {
            let pair = items(points).windows(2).find(|pair| number(&pair[1][0]) >= l).unwrap();
            let [[l0, d0], [l1, d1]] = [0, 1].map(|i| [0, 1].map(|k| number(&pair[i][k])));
            (d0 + (d1 - d0) * (l - l0) / (l1 - l0)) / 2.0
        }
    }

    /// Replays the program, and holds it to the part, the limits and its own time.
    fn prove(setup: &Value, task: &Value, length: f64, part: impl Fn(f64) -> f64) -> Value {
        let answer = solve(setup, task);
        let mut program = answer["program"]["text"].as_str().unwrap().to_owned();
        if task["program"]["control"] == "fanuc" {
            program =
                program.replace("O1000\n", "").replace("G99", "G7 G95").replace("G50 S", "(G50) S");
        }
        let sign = if task["side"] == "bore" { -1.0 } else { 1.0 };
        let mut metal = Metal::new(sign, length, |l| {
            task["stock_diameter_mm"]
                .as_f64()
                .map_or_else(|| radius_of(&task["stock"])(l), |d| d / 2.0)
        });
        let (chips, minutes, air) = metal.cut(&interpret(&program), 8000.0);

        let (mut reach, mut before) = (f64::MIN, 0.0);
        for &[l, radius] in &metal.points {
            reach = (reach - (l - before) * 30f64.to_radians().tan()).max(sign * part(l));
            let steepness = 1.0 + (part((l + 0.002).min(length)) - part(l - 0.002)).abs() / 0.004;
            assert!(
                sign * (radius - part(l)) > -0.004 * steepness,
                "a gouge at {l}: {radius}\n{task}"
            );
            assert!(
                sign * radius - reach < 0.025 * steepness,
                "metal left at {l}: {radius}\n{task}"
            );
            before = l;
        }
        let mut checker = Checker::of(setup, &json!({ "diameter_mm": 1, "goal": "output" }));
        for [depth, diameter, feed, rpm] in chips {
            checker.set_diameter(diameter);
            assert!(
                checker.holds([depth, feed, PI * diameter * rpm / 1000.0], 1e-4),
                "{depth} {diameter} {feed} {rpm}\n{setup}\n{task}"
            );
        }
        assert_close(&answer["program"]["time_min"], minutes, 0.01);
        assert!(air < 4.0, "{air} mm of air at feed\n{task}");
        answer
    }

    #[test]
    fn random_parts_are_cut_to_size_within_the_limits_and_on_time() {
        let mut random = Rng::with_seed(30);
        for round in 0..40 {
            let bore = round % 4 == 3;
            let (mut part, mut l) = (Vec::new(), 0.0);
            for _ in 0..random.usize(2..7) {
                let diameter = if bore {
                    between(&mut random, 41.0, 60.0)
                } else {
                    between(&mut random, 40.0, 74.0)
                };
                let end =
                    if random.bool() { diameter } else { diameter + if bore { 3.0 } else { -3.0 } };
                let length = between(&mut random, 5.0, 30.0).round();
                part.extend([[l, diameter], [l + length, end]]);
                l += length;
            }
            let stock = match round % 4 {
                1 => json!([[0, 76], [l / 2.0, 90], [l / 2.0, 78], [l + 5.0, 80]]),
                3 => json!(40),
                _ => json!(80),
            };
            let mut task = task(stock, json!(part));
            task["side"] = if bore { "bore" } else { "outside" }.into();
            task["scheme"] = ["axis", "contour"][random.usize(..2)].into();
            task["program"] = json!({ "control": (["linuxcnc", "fanuc"][random.usize(..2)]), "units": (["metric", "inch"][random.usize(..2)]) });
            task["finish"] =
                json!(random.bool().then(|| json!({ "allowance_mm": 0.3, "max_ra_um": 3.2 })));
            let answer = prove(&shop(), &task, l, radius_of(&json!(part)));
            // The plan leaves out the program's tolerance and its moves to and from the clear height.
            assert_close(&answer["program"]["time_min"], number(&answer["time_min"]), 0.3);
        }
    }

    #[test]
    fn a_ball_end_that_reaches_the_axis_keeps_a_finite_rpm_under_a_cap() {
        let part =
            json!([[0, 0], { "l_mm": 15, "diameter_mm": 30, "arc_radius_mm": 15 }, [40, 30]]);
        let mut task = task(json!(36), part);
        task["finish"] = json!({ "allowance_mm": 0.3 });
        task["program"]["control"] = "fanuc".into();
        let answer =
            prove(&shop(), &task, 40.0, |l| (225.0 - (15.0 - l.min(15.0)).powi(2)).max(0.0).sqrt());
        assert!(answer["program"]["text"].as_str().unwrap().contains("\nG50 S2500\n"));
    }

    #[test]
    fn a_geared_lathe_gets_one_setting_a_pass() {
        let mut setup = shop();
        setup["machine"]["rpm_steps"] = json!([200, 315, 500, 800, 1250]);
        setup["machine"]["feed_steps_mm_rev"] = json!([0.1, 0.2, 0.3, 0.5, 0.7]);
        let part = json!([[0, 50], [30, 60], [30, 70], [60, 70]]);
        let answer = prove(&setup, &task(json!(80), part.clone()), 60.0, radius_of(&part));
        for pass in answer["program"]["text"].as_str().unwrap().split("(PASS").skip(1) {
            assert!(pass.matches(" S").count() == 1 && pass.matches(" F").count() <= 1, "{pass}");
        }
    }

    #[test]
    fn the_papers_strategies_are_exported_as_long_as_they_break_no_limit() {
        let part = json!([[0, 75], [50, 72]]);
        for strategy in ["constant", "speed_only", "constant_force", "full_load", "best"] {
            let mut task = task(json!(80), part.clone());
            (task["strategy"], task["feed_mm_rev"]) = (strategy.into(), 0.3.into());
            let answer = prove(&shop(), &task, 50.0, radius_of(&part));
            assert_close(&answer["program"]["time_min"], number(&answer["time_min"]), 0.12);
        }
        let mut task = task(json!(80), json!([[0, 79], [50, 72]]));
        task["strategy"] = "full_load".into();
        assert!(
            attempt(&shop(), &task)["error"]["message"]
                .as_str()
                .unwrap()
                .contains("not exported, because it breaks")
        );
    }

    #[test]
    fn each_program_sets_its_own_modes_writes_points_and_converts_its_feeds() {
        let mut task = task(json!(54), json!([[0, 50], [30, 50]]));
        let metric = text(&shop(), &task);
        task["program"]["units"] = "inch".into();
        let inch = text(&shop(), &task);
        assert!(
            metric.contains("\nG0 X50.\n")
                && metric.contains("X IS DIAMETER")
                && metric.ends_with("G97\nM30\n%\n")
        );

        // One after the other, and after a program that left other modes on.
        let body = |program: &str| program.replace("%\n", "").replace("M30\n", "");
        let steps =
            interpret(&format!("G8 G91 G94 G96 D100 S5\n{}{}M30\n", body(&inch), body(&metric)));
        let cuts: Vec<_> = steps
            .iter()
            .filter(|step| (step.to[0] - 30.0).abs() < 0.01)
            .filter_map(|step| Some((step.to[1], step.at_feed?)))
            .collect();
        assert_eq!(cuts.len(), 2);
        assert!(
            (cuts[0].0 - 25.0).abs() < 0.003
                && cuts[1].0 == 25.0
                && (cuts[0].1[0] / cuts[1].1[0] - 1.0).abs() < 2e-3,
            "{cuts:?}"
        );
    }
}
