mod needs_rs274;

use super::*;
use crate::solver::methods::audit::Motion;

fn reading(text: &str) -> Reading {
    let text = text.replace('|', "\n");
    read(&text, Dialect::of(&text, Wishes::default()), Progress::NONE)
}

/// Each move after the first as its G code, diameter and Z in mm.
#[track_caller]
fn moves(text: &str) -> String {
    let reading = reading(text);
    assert_eq!(reading.unread, None);
    let said = |step: &Step| {
        let code = match (step.motion, step.arc) {
            (Motion::Feed, Some(arc)) => {
                if arc.sweep > 0.0 {
                    "G2"
                } else {
                    "G3"
                }
            }
            (Motion::Feed, None) => "G1",
            (Motion::Thread, _) => "G32",
            _ => "G0",
        };
        let [x, z] = [2.0 * step.to[1], -step.to[0]].map(|own| (own * 1e3).round() / 1e3 + 0.0);
        format!("{code} {x} {z}")
    };
    Vec::from_iter(reading.steps[1..].iter().filter(|step| !step.is_away()).map(said)).join(", ")
}

#[test]
fn the_control_and_the_units_are_guessed_from_the_habits() {
    use Control::*;
    for (text, control, units) in [
        ("G50 S2000|T0101|G0 X20. Z2.", Fanuc, Units::Metric),
        ("O58212|T101|G1 X1.1 F.008", Haas, Units::Inch),
        ("G71 P1 Q2 D.05 F0.01|N1 G0 X1.", Haas, Units::Inch),
        ("g20 g64 g18|t1 m6", LinuxCnc, Units::Inch),
        ("o<pass> sub|o<pass> endsub", LinuxCnc, Units::Metric),
        ("G90 G94|G21|G28 G91 X0.|G1 X5 F60.", Grbl, Units::Metric),
    ] {
        let dialect = Dialect::of(&text.replace('|', "\n"), Wishes::default());
        assert_eq!((dialect.control, dialect.units), (control, units), "{text}");
    }
}

#[test]
fn a_length_with_no_point_is_whole_unless_it_is_huge() {
    assert_eq!(moves("T0101|G0 X50 Z2|G1 Z-20 F.2"), "G1 50 -20");
    assert_eq!(moves("T0101|G0 X50000 Z2000|G1 Z-20000 F.2|X52."), "G1 50 -20, G1 52 -20");
    assert_eq!(reading("T0101|G0 X50. Z0|G1 Z-20 F.2").pointless, Some(2));
}

#[test]
fn corners_and_angles_give_the_drawings_points() {
    assert_eq!(
        moves("G99|G0 X0 Z0|G1 X20. C1. F.1|Z-10. R2.|X30. ,C-.5|W-5."),
        "G1 18 0, G1 20 -1, G1 20 -8, G2 24 -10, G1 29 -10, G1 30 -10.5, G1 30 -15"
    );
    assert_eq!(moves("G99|G0 X20. Z0|G1 Z-5. A135. F.1|X40. A90."), "G1 30 -5, G1 40 -5");
    assert_eq!(moves("G99|G0 X20. Z0|G1 A180. F.1|X40. Z-30. A135."), "G1 20 -20, G1 40 -30");
}

#[test]
fn origins_shift_and_home_is_unknown() {
    assert_eq!(
        moves("G50 X200. Z100.|G0 X50. Z2.|G50 W10.|G0 Z2.|G52 Z-1.|Z2.|G28 U0|G0 X9. W1.|U1."),
        "G0 50 -8, G0 50 -9, G0 10 -8"
    );
    assert_eq!(
        moves("G7|G0 X10 Z5|G92 Z0|G0 Z-1|G92.1|G91 G0 X2|G90 Z0"),
        "G0 10 4, G0 12 4, G0 12 0"
    );
}

#[test]
fn box_cycles_repeat_at_each_new_size() {
    assert_eq!(
        moves("G99|G0 X52. Z2.|G90 X48. Z-20. R-1. F.2|X44."),
        "G0 46 2, G1 48 -20, G1 52 -20, G0 52 2, G0 42 2, G1 44 -20, G1 52 -20, G0 52 2"
    );
    assert_eq!(moves("G99|G0 X52. Z2.|G94 X10. Z-1. F.2"), "G0 52 -1, G1 10 -1, G1 10 2, G0 52 2");
    assert_eq!(
        moves("G99|G0 X22. Z4.|G92 X19. Z-9. F1.5"),
        "G0 19 4, G32 19 -9, G0 22 -9, G0 22 4"
    );
}

#[test]
fn pecks_are_in_steps_for_fanuc_and_in_lengths_for_haas() {
    let grooved = "G1 36 -10, G0 37 -10, G1 34 -10, G0 40 -10, G0 40 -12, G1 36 -12, G0 37 -12, G1 34 -12, G0 40 -12, G0 40 -10";
    assert_eq!(moves("T0101|G0 X40. Z-10.|G75 R.5|G75 X34. Z-12. P2000 Q2500 F.1"), grooved);
    assert_eq!(moves("T101|G0 X40. Z-10.|G75 X34. Z-12. I2. K2.5 F.1"), grooved);
    assert_eq!(
        moves("T0101|G0 X0 Z2.|G74 R1.|G74 Z-8. Q6000 F.1"),
        "G1 0 -4, G0 0 -3, G1 0 -8, G0 0 2"
    );
    let drilled = "G0 0 2, G1 0 -4, G0 0 2, G0 0 -3.5, G1 0 -8, G0 0 2, G0 0 5";
    assert_eq!(moves("T0101|G0 X0 Z5.|G83 Z-8. R-3. Q6000 F.1|G80"), drilled);
    assert_eq!(moves("T101|G0 X0 Z5.|G83 Z-8. R2. Q6. F.1|G80"), drilled);
}

#[test]
fn g71_and_g72_cut_levels_and_then_the_contour_and_g70_finds_it_again() {
    assert_eq!(
        moves(
            "T0101|G0 X30. Z2.|G71 U3. R.5|G71 P1 Q2 U.4 W.1 F.2|N1 G0 X20.|G1 Z-10.|N2 X30.|G70 P1 Q2"
        ),
        "G0 24 2, G1 24 -9.9, G1 25 -9.4, G0 25 2, G0 25 2.1, G0 20.4 2.1, G1 20.4 -9.9, G1 30.4 -9.9, G0 30 2, \
         G0 20 2, G1 20 -10, G1 30 -10, G0 30 2"
    );
    assert_eq!(
        moves("T0101|G0 X42. Z1.|G72 W2. R.5|G72 P1 Q2 F.2|N1 G0 Z-2.|G1 X20.|N2 Z1."),
        "G0 42 -1, G1 20 -1, G1 21 -0.5, G0 42 -0.5, G0 42 -2, G1 20 -2, G1 20 1, G0 42 1"
    );
}

#[test]
fn g76_takes_a_pass_for_each_equal_area() {
    for text in [
        "T0101|G0 X22. Z4.|G76 P010060 Q0 R0|G76 X18. Z-9. P900 Q300 F1.5",
        "T101|G0 X22. Z4.|G76 X18. Z-9. K.9 D.3 F1.5",
    ] {
        assert_eq!(moves(text).matches("G32").count(), 10);
    }
}

#[test]
fn subprograms_loops_and_variables_run() {
    let steps = "G0 48 2, G0 46 2, G0 44 2";
    for text in [
        "T0101|G0 X50. Z2.|M98 P30007|M30|O7|U-2.|M99",
        "T101|G0 X50. Z2.|M97 P7 L3|M30|N7 U-2.|M99",
        "T0101|#1=50|G0 X#1 Z2.|WHILE [#1 GT 44] DO1|#1=#1-SQRT[4]|X#1|END1",
        "T0101|#100=0|G0 X50. Z2.|N5 #100=#100+1|X[50-2*#100]|IF [#100 LT 3] GOTO 5",
    ] {
        assert_eq!(moves(text), steps, "{text}");
    }
}

#[test]
fn reading_stops_at_the_first_line_that_it_does_not_know_and_says_why() {
    let code = |code: &str| Cause::Code(code.into());
    for (text, line, cause) in [
        ("G68", 3, code("G68")),
        ("G65 P9010", 3, code("G65")),
        ("M133 P900", 3, code("M133")),
        ("G1 X5. Y2.", 3, Cause::Mill),
        ("G17|G2 X9. R5.", 4, Cause::Mill),
        ("G85 NAT01 D2", 3, Cause::Text("NAT01 D2".into())),
        ("LIMS=3000", 3, Cause::Text("LIMS=3000".into())),
        ("G1 X____ F.003", 3, Cause::Text("X____ F.003".into())),
        ("G2 X90. Z-1. R2.", 3, Cause::Arc),
        ("G1 Z-1. C5. F.1|X22.", 4, Cause::Corner),
        ("M98 P9", 3, Cause::NotFound("O9".into())),
        ("G70 P5 Q6", 3, Cause::NotFound("N5".into())),
        ("X#501", 3, Cause::Unset("#501".into())),
        ("X[1/0]", 3, Cause::Arithmetic),
        ("G1 Z-5. F.1|G55", 4, Cause::OtherOrigin),
        ("N1 GOTO 1", 3, Cause::Endless),
    ] {
        let found = reading(&format!("T0101|G0 X20. Z2.|{text}|G0 X99.")).unread;
        assert_eq!(found, Some(Unread { line: line - 1, cause }), "{text}");
    }
}

#[test]
fn only_the_start_of_a_loop_without_end_is_kept() {
    let found = reading("T0101|G0 X20. Z2.|N1 G1 W-.01 F.1|U-.001|GOTO 1");
    assert_eq!(found.unread.map(|own| own.cause), Some(Cause::Endless));
    assert!((4000..6000).contains(&found.steps.len()));
    assert_eq!(found.blocks.last().unwrap().steps.end, found.steps.len());
}

#[test]
fn a_cycle_goes_on_past_its_contour_unless_the_program_ends_before_that() {
    let with = |between: &str| {
        let cycle = "T0101|G0 X40. Z2.|G71 U2. R.5|G71 P1 Q2 F.2";
        moves(&format!("{cycle}|{between}|N1 G0 X30.|G1 Z-20.|N2 X40.|G0 X99."))
    };
    assert_eq!(with("(FOR M30X2)"), with("(BLANK)"));
    assert_eq!(with("M02"), with("M30"));
    assert!(with("").starts_with(&with("M30")) && !with("M30").contains("G0 99"));
}
