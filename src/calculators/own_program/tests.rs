use super::fields as form;
use crate::calculators::contour::fields as contour;
use crate::calculators::contour::program::fields as set_up;
use crate::calculators::tests::*;
use crate::kit::form::{Entry, Home};
use crate::kit::report::{Report, TabKind, Tone};
use crate::shop::tool;
use crate::store::{Desk, misfit};

fn with(mut desk: Desk, text: &str) -> Desk {
    form::open(desk.sheet_mut(Home::Job), "part.tap", &text.replace('|', "\n"), false);
    desk
}

fn notes(report: &Report) -> String {
    Vec::from_iter(report.notes.iter().map(|note| note.text.replace('\u{a0}', " "))).join("\n")
}

fn extension(report: &Report) -> Option<&str> {
    let TabKind::Retuned(file) = &report.tabs[1].kind else { unreachable!() };
    file.as_ref().map(|own| own.extension.as_str())
}

#[test]
fn the_sample_has_no_fault_and_is_retuned_to_a_shorter_time() {
    for desk in [Desk::default(), first_visit("en"), first_visit("ru")] {
        let report = report("program", &desk, ENGLISH);
        let times = column(&report, "before-and-after", 1);
        assert!(
            report.headline == "No fault found" && times[1] < 0.8 * times[0],
            "{times:?} {}",
            notes(&report)
        );
        assert_eq!(extension(&report), Some("nc"));
    }
}

#[test]
fn a_guessed_stock_is_shown_and_must_be_confirmed_before_a_download() {
    let desk = with(
        first_visit("en"),
        "T101|G97 S900 M3|G0 X2.1 Z.1|G71 P1 Q2 D.05 U.02 W.002 F.008|N1 G0 X1.5|G1 Z-1|N2 X2.|G70 P1 Q2",
    );
    let guessed = report("program", &desk, ENGLISH);
    for said in [
        "Read as Haas",
        "taken to be in inches",
        "Ø 50.8 mm",
        "a guess from the moves",
        "no point, as in line 6",
    ] {
        assert!(notes(&guessed).contains(said), "{}", notes(&guessed));
    }
    let given = report("program", &typed(desk, &[(&form::DIAMETER, "50.8")]), ENGLISH);
    assert_eq!([&guessed, &given].map(extension), [None, Some("tap")]);
}

#[test]
fn a_whole_part_that_we_write_opens_with_its_stock_and_tools_and_no_fault() {
    let work = [
        (&set_up::STICK_OUT, "90"),
        (&set_up::FACE, "1"),
        (&set_up::DRILL, "20"),
        (&set_up::DRILLED, "28"),
        (&set_up::PART_OFF, "5"),
    ];
    let mut desk = typed(first_visit("en"), &work);
    desk.set(&contour::WITH_BORE, Entry::Flag(true));
    let text = report("contour", &desk, ENGLISH).listing().unwrap().text();
    let report = report("program", &with(desk, &text), ENGLISH);
    let TabKind::Stations(stations) = &report.tabs[2].kind else { unreachable!() };
    let stations = Vec::from_iter(
        stations.iter().map(|own| format!("{} {} {}", own.number, own.kind, own.size)),
    );
    assert_eq!(stations, ["1 Turning 0.8", "3 Drill 20", "4 Boring 0.4", "6 Grooving, parting 5"]);
    assert!(
        notes(&report).contains("Ø 80 mm × 90 mm, with its face at Z 1 mm"),
        "{}",
        notes(&report)
    );
    assert!(report.notes.iter().all(|note| note.tone == Tone::Plain), "{}", notes(&report));
}

#[test]
fn a_tool_can_be_told_its_kind_and_given_another_tools_laws_and_that_is_stored() {
    let mut desk = first_visit("en");
    let weak = typed(desk.clone(), &[(&tool::INSERT_DEPTH, "1")]).draft().tool;
    form::describe(
        desk.sheet_mut(Home::Job),
        1,
        &form::TOOL,
        Entry::word(&serde_json::to_string(&weak).unwrap()),
    );
    assert!(notes(&report("program", &desk, ENGLISH)).contains("Take it in more passes"));
    form::describe(desk.sheet_mut(Home::Job), 1, &form::KIND, Entry::word("other"));
    assert_eq!(report("program", &desk, ENGLISH).headline, "It cuts nothing of this stock");
    assert_eq!(misfit(Home::Job, desk.sheet(Home::Job)), None);
}

#[test]
fn a_taper_beyond_the_axis_is_split_as_it_is_on_this_side() {
    let retuned = |sign: &str| {
        let text =
            "G21 T0101|G97 S600 M3|G0 X59. Z1.|G1 X49. Z-60. F.1|X62.|G0 Z1.|X46.|G1 Z-60.|X62.";
        let desk = with(first_visit("en"), &text.replace('X', &format!("X{sign}")));
        let desk = typed(desk, &[(&form::DIAMETER, "60")]);
        let TabKind::Retuned(file) = report("program", &desk, ENGLISH).tabs.remove(1).kind else {
            unreachable!()
        };
        file.unwrap().text
    };
    assert!(retuned("").lines().count() > 9, "{}", retuned(""));
    assert_eq!(retuned("-"), retuned("").replace('X', "X-"));
}

#[test]
fn a_retuned_program_tells_of_the_faults_that_remain_and_of_a_manual_lathe() {
    let said = |desk: Desk| format!("{:?}", report("program", &desk, ENGLISH).tabs[1].notes);
    assert!(!said(first_visit("en")).contains("Caution"));
    assert!(said(first_visit("ru")).contains("for a manual lathe"));
    let text = "G21 T0101|G96 S120 M3|G0 X56. Z1.|G1 Z-40. F.1|X62.|G0 Z1.|X52.|G1 Z-40.|X62.";
    let uncapped = said(typed(with(first_visit("en"), text), &[(&form::DIAMETER, "60")]));
    assert!(uncapped.contains("Faults that retuning leaves: 1."), "{uncapped}");
}

#[test]
fn a_pass_keeps_its_modes_if_only_its_end_leaves_a_finished_step() {
    for second_ends_at in ["25", "37", "8"] {
        let first = "G21 T0101|G50 S2500|G96 S120 M3|G0 X36. Z2.|G1 Z-40. F.08|X42.|G0 Z2.";
        let pass = |x: &str| format!("|X{x}|G1 Z-{second_ends_at}. F.08|X42.|G0 Z2.");
        let desk = with(first_visit("en"), &format!("{first}{}{}", pass("32."), pass("31.")));
        let mut report = report("program", &typed(desk, &[(&form::DIAMETER, "40")]), ENGLISH);
        let TabKind::Retuned(Some(file)) = report.tabs.remove(1).kind else { unreachable!() };
        assert!(file.text.starts_with(&first.replace('|', "\n")), "{}", file.text);
    }
}
