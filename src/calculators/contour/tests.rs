use super::fields as form;
use crate::calculators::tests::*;
use crate::catalog::Material;
use crate::kit::form::Entry;
use crate::shop::catalogued;
use crate::shop::cut;
use crate::solver::model::Vertex;
use crate::store::Desk;

#[test]
fn the_cone_gives_the_papers_times_and_savings() {
    let report = report("contour", &example("contour", 0), ENGLISH);
    assert_eq!(figures(&report)[4..6], ["0.118", "44.1"]);
    for (time, printed) in
        column(&report, "strategies", 1).iter().zip([0.2107, 0.2175, 0.1407, 0.1177, 0.1001])
    {
        assert!((time - printed).abs() < 6e-5, "{time}");
    }
}

/// The paper's two modes take 3.97 and 2.46 min, the second in six passes at 3 mm/rev.
#[test]
fn the_shaft_gives_the_papers_times() {
    let report = report("contour", &example("contour", 1), ENGLISH);
    let times = column(&report, "strategies", 1);
    assert!((times[0] / 3.97 - 1.0).abs() < 0.04 && times[6] < 2.46, "{times:?}");
}

#[test]
fn arcs_count_only_while_they_are_shown() {
    let mut desk = typed(Desk::default(), &[(&form::STRATEGY, "best_passes")]);
    let rounded = column(&report("contour", &desk, ENGLISH), "strategies", 1);
    desk.set(&form::WITH_ARCS, Entry::Flag(false));
    assert_ne!(column(&report("contour", &desk, ENGLISH), "strategies", 1), rounded);
}

#[test]
fn the_goal_frees_the_life_of_our_strategies_only() {
    let [fixed, free] = ["output", "cost"]
        .map(|goal| report("contour", &typed(Desk::default(), &[(&cut::GOAL, goal)]), ENGLISH));
    let [before, after] = [&fixed, &free].map(|report| column(report, "strategies", 4));
    assert!(after[6] < before[6] && before[..5] == after[..5], "{before:?} {after:?}");
}

#[test]
fn the_drawing_the_charts_and_the_rows_lie_on_one_axis() {
    let report = report("contour", &Desk::default(), ENGLISH);
    let (drawing, along) = (report.drawing.as_ref().unwrap(), &report.tabs[0]);
    assert!(along.charts.len() > 3 && along.charts.iter().all(|chart| chart.x == drawing.x));
    let points = Vec::from_iter(drawing.marks.iter().map(|mark| mark.at));
    assert_eq!(points, [[0.0, 60.0], [30.0, 60.0], [50.0, 72.0], [70.0, 72.0]]);

    // At one position, the height tells the first pass from the last.
    let table = &along.tables[0];
    let pass_near =
        |diameter| &table.rows[table.row_near(20.0, Some(diameter)).unwrap()].cells[0].text;
    assert_eq!(pass_near(80.0), "1");
    assert_eq!(pass_near(60.0), &table.rows.last().unwrap().cells[0].text);
}

#[test]
fn a_hard_metal_gets_its_passes_and_no_saving_against_a_mode_that_breaks_limits() {
    for grade in ["coated", "hss"] {
        let mut desk =
            typed(first_visit("en"), &[(&catalogued::GRADE, grade), (&catalogued::DUTY, "medium")]);
        desk.pick_material(Material::find("718").unwrap());
        let report = report("contour", &desk, ENGLISH);
        assert!(report.table("strategies").is_some());
        assert!(figures(&report).iter().all(|value| !value.starts_with(['-', '−'])), "{grade}");
    }
}

#[test]
fn a_slender_contour_says_that_bending_is_not_checked() {
    let mut desk = typed(first_visit("en"), &[(&super::form::STOCK, "20")]);
    desk.set(
        &super::form::PART,
        super::form::points(&[Vertex::new(0.0, 10.0), Vertex::new(150.0, 10.0)]),
    );
    let notes = report("contour", &desk, ENGLISH).notes;
    assert!(notes.iter().any(|note| note.text.contains("bending is not checked")));
}

#[test]
fn a_finish_that_is_left_over_from_one_cut_is_said_to_slow_the_roughing() {
    let is_said = |entries: &[_]| {
        let notes = report("contour", &typed(first_visit("en"), entries), ENGLISH).notes;
        notes.iter().any(|note| note.text.contains("held to a finish too"))
    };
    assert!(!is_said(&[]));
    assert!(is_said(&[(&cut::RA, "1.6")]) && is_said(&[(&catalogued::DUTY, "finishing")]));
}
