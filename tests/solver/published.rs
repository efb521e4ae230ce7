//! The tables of papers A and C. `docs/methods.md` credits them and lists their misprints.

use serde_json::{Value, json};

use crate::jobs::*;

/// Holds `key` of each row to the printed figure: within `tolerance`, or as a whole number rounds.
#[track_caller]
fn assert_column(answer: &Value, key: &str, printed: &[f64], tolerance: f64) {
    assert!(items(&answer["rows"]).len() >= printed.len());
    for (row, &figure) in items(&answer["rows"]).iter().zip(printed) {
        let last_digit = if figure >= 8.0 && figure.fract() == 0.0 { 0.6 } else { 0.006 };
        assert_close(&row[key], figure, tolerance.max(last_digit / figure));
    }
}

/// The rows for 4 and 5 mm/rev are misprinted, and are checked against the slow method instead.
#[test]
fn paper_a_table_1() {
    #[rustfmt::skip]
    let blocks = [
        (10.0, 20.0, [10.2, 6.45, 4.25, 2.99, 2.23, 1.67], [258., 241., 213., 175., 134., 102.], [264., 311., 363., 419., 478., 546.]),
        (10.0, 60.0, [12.7, 7.99, 5.27, 3.70, 2.76, 2.06], [201., 187., 166., 136., 104., 80.], [254., 299., 349., 403., 461., 526.]),
        (20.0, 20.0, [22.6, 14.3, 9.41, 6.61, 4.94, 3.70], [229., 214., 189., 156., 119., 91.], [518., 610., 712., 823., 940., 1073.]),
        (20.0, 60.0, [28.0, 17.7, 11.7, 8.19, 6.12, 4.60], [178., 166., 147., 121., 92., 71.], [499., 587., 686., 792., 905., 1034.]),
    ];
    for (power, life, depths, speeds, removals) in blocks {
        let answer = solve(&steel(power, life), &sweep(&[0.1, 0.2, 0.4, 0.8, 1.6, 3.2]));
        assert_column(&answer, "depth_mm", &depths, 0.008);
        assert_column(&answer, "speed_m_min", &speeds, 0.008);
        assert_column(&answer, "removal_cm3_min", &removals, 0.008);
    }
}

#[test]
fn paper_a_table_2() {
    for (life, depths, speeds) in [
        (20.0, [7.16, 6.47, 5.90, 5.67, 5.55], [40., 23., 14., 12., 10.]),
        (60.0, [8.60, 7.77, 7.09, 6.81, 6.67], [33., 19., 12., 10., 9.]),
    ] {
        let mut setup = steel(6.3, life);
        setup["speed_law"] = json!({ "m": 0.125, "bands": [{ "c": 67.05, "x": 0.25, "y": 0.66 }] });
        setup["force_law"] =
            json!({ "c": 2000, "x": 1, "y": 0.75, "n": 0, "power_divisor": 61200 });
        let answer = solve(&setup, &sweep(&[0.6, 1.4, 3.0, 4.2, 5.0]));
        assert_column(&answer, "depth_mm", &depths, 0.006);
        assert_column(&answer, "speed_m_min", &speeds, 0.006);
    }
}

#[test]
fn paper_a_table_3_with_swapped_exponents() {
    #[rustfmt::skip]
    let blocks = [
        (20.0, [4.87, 2.17, 1.45, 0.68, 0.49, 0.41], [334.7, 327.5, 250.1, 310.3, 341.9, 360.9], [326.0, 426.4, 507.6, 633.0, 703.6, 739.8]),
        (60.0, [6.04, 2.70, 1.79, 0.92, 0.66, 0.55], [260.1, 254.4, 194.5, 217.4, 240.0, 253.8], [314.2, 412.1, 487.4, 600.1, 665.4, 698.0]),
    ];
    for (life, depths, speeds, removals) in blocks {
        let mut setup = steel(10.0, life);
        setup["speed_law"]["swap_exponents"] = true.into();
        (0..3).for_each(|band| setup["speed_law"]["bands"][band]["c"] = 560.into());
        let answer = solve(&setup, &sweep(&[0.2, 0.6, 1.4, 3.0, 4.2, 5.0]));
        assert_column(&answer, "depth_mm", &depths, 0.006);
        assert_column(&answer, "speed_m_min", &speeds, 0.006);
        assert_column(&answer, "removal_cm3_min", &removals, 0.006);
    }
}

#[test]
fn paper_a_figure_reaches_the_wanted_life_at_134_and_119() {
    for (power, speed) in [(10.0, 134.0), (20.0, 119.0)] {
        let task = json!({ "kind": "speed_sweep", "feed_mm_rev": 1.6, "speeds_m_min": [100, 150] });
        let answer = solve(&steel(power, 20.0), &task);
        assert_close(&answer["full_load"]["speed_m_min"], speed, 0.005);
        assert_eq!(answer["rows"][0]["broken"], json!([]));
        assert_eq!(answer["rows"][1]["broken"], json!(["life"]));
    }
}

/// The paper rounds 395 rpm up to 400, and so prints 0.208 min.
#[test]
fn paper_c_variant_1() {
    let answer = solve(&cone_setup(), &cone("constant"));
    assert_close(&answer["time_min"], 0.2107, 0.0003);
    assert_close(&answer["time_min"], 0.208, 0.014);
    assert_close(&answer["rows"][5]["force_n"], 6150.0, 0.005);
    assert_column(&answer, "speed_m_min", &[100.0; 6], 0.014);
}

#[test]
fn paper_c_variant_2() {
    let answer = solve(&cone_setup(), &cone("speed_only"));
    assert_close(&answer["time_min"], 0.217, 0.003);
    assert_column(&answer, "speed_m_min", &[334., 301., 283., 271., 263., 255.], 0.006);
    assert_column(&answer, "rpm", &[1330., 1198., 1128., 1080., 1045., 1016.], 0.006);
    assert_column(&answer, "removal_cm3_min", &[69., 124., 175., 224., 270., 315.], 0.006);
}

#[test]
fn paper_c_variant_3() {
    let answer = solve(&cone_setup(), &cone("constant_force"));
    assert_close(&answer["time_min"], 0.141, 0.003);
    assert_column(&answer, "feed_mm_rev", &[2.020, 0.835, 0.498, 0.345, 0.260, 0.206], 0.006);
    assert_column(&answer, "speed_m_min", &[150., 185., 208., 227., 242., 255.], 0.006);
    assert_column(&answer, "removal_cm3_min", &[303., 309., 311., 313., 315., 315.], 0.006);
}

#[test]
fn paper_c_variant_4() {
    let answer = solve(&cone_setup(), &cone("full_load"));
    assert_close(&answer["time_min"], 0.118, 0.004);
    assert_column(&answer, "feed_mm_rev", &[6.517, 1.712, 0.784, 0.450, 0.293, 0.206], 0.006);
    assert_column(&answer, "speed_m_min", &[100., 144., 177., 206., 232., 255.], 0.006);
    assert_column(&answer, "rpm", &[397., 571., 707., 822., 924., 1017.], 0.006);
    assert_column(&answer, "removal_cm3_min", &[652., 493., 416., 371., 340., 315.], 0.006);
}
