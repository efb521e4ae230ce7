mod printed;

use serde_json::{Value, json};

use super::*;
use crate::calculators::contour::fields as contour;
use crate::calculators::reserve::fields as reserve;
use crate::calculators::tests::{ENGLISH, example, typed};
use crate::calculators::{CALCULATORS, Calculator, Question};
use crate::job::problems::for_program;
use crate::kit::form::{Equipment, Home};
use crate::shop::{cut, tool};
use crate::solver::methods::Progress;
use crate::store::{Desk, Pick, settings};

fn insert(id: &str) -> Value {
    json!({
        "id": id, "name": "<b>R-12</b>",
        "speed_law": { "m": 0.25, "k": 0.9, "swap_exponents": true, "bands": [
            { "feed_up_to_mm_rev": 0.3, "c": 420.0, "x": 0.15, "y": 0.2 }, { "c": 340.0, "x": 0.15, "y": 0.45 },
        ] },
        "force_law": { "c": 2100.0, "x": 1.0, "y": 0.75, "n": 0.0 },
        "radial_force_law": { "c": 900.0, "x": 0.9, "y": 0.6, "n": -0.1 },
        "limits": { "max_feed_mm_rev": 0.6, "max_force_n": 5000.0 },
    })
}

fn read(message: Value) -> Result<Configuration, String> {
    Configuration::read(&message.to_string()).map_err(|fault| for_program(&fault))
}

fn desk_of(message: Value) -> Desk {
    let mut desk = Desk::default();
    read(message).unwrap().apply(None, &mut desk);
    desk
}

fn event(calculator: &'static Calculator, desk: &Desk) -> Value {
    let tool = desk.picked(calculator.tool_kind());
    let question =
        Question { calculator, draft: calculator.draft(desk), locale: ENGLISH, for_host: true };
    let outcome = question.answer(Progress::NONE);
    let text = answer_event(calculator, tool, outcome.as_ref().map_err(|all| &all[0]));
    serde_json::from_str(&text).unwrap()
}

#[test]
fn every_figure_of_a_tool_reaches_the_job() {
    let event = event(
        CALCULATORS[0],
        &desk_of(json!({ "tools": [insert("a"), insert("b")], "tool": "b" })),
    );
    assert_eq!(event["tool"], "b");
    let mut given = insert("b");
    given["speed_law"]["bands"][1]["feed_up_to_mm_rev"] = Value::Null;
    for part in ["speed_law", "force_law", "radial_force_law", "limits"] {
        assert_eq!(event["job"]["setup"][part], given[part]);
    }
}

#[test]
fn a_message_that_cannot_be_taken_whole_is_refused_with_its_place() {
    let with = |pointer: &str, key: &str, value: Value| {
        let mut tool = insert("b");
        tool.pointer_mut(pointer).unwrap()[key] = value;
        json!({ "tools": [insert("a"), tool] })
    };
    for (message, start) in [
        (json!([]), "job: Must be an object"),
        (json!({ "calculator": "mill" }), "calculator: Must be one of"),
        (json!({ "units": "mm" }), "units: Must be one of"),
        (json!({ "library": true }), "library: There is no such field"),
        (json!({ "locked": true }), "tools: "),
        (json!({ "tool": "a" }), "tools: "),
        (json!({ "tools": [insert("a")], "tool": "b" }), "tool: Must be one of"),
        (json!({ "tools": [3] }), "tools[0]: Must be an object"),
        (with("", "id", "a".into()), "tools[1].id: Must be unique"),
        (with("", "name", 5.into()), "tools[1].name: Must be text"),
        (with("", "force_law", Value::Null), "tools[1].force_law: "),
        (with("/speed_law/bands/1", "c", (-1).into()), "tools[1].speed_law.bands[1].c: "),
        (with("/speed_law/bands/0", "q", 0.3.into()), "tools[1].speed_law.bands[0].q: A tool for"),
        (with("", "life_min", 15.into()), "tools[1].life_min: A tool for"),
        (
            json!({ "inputs": { "kind": "cutmode-job", "format": 1, "calculator": "best", "job": { "z": 1 } } }),
            "inputs: In “job”",
        ),
    ] {
        let said = read(message).err().unwrap();
        assert!(said.starts_with(start), "{said}");
    }
}

#[test]
fn a_later_message_changes_only_what_differs() {
    let message =
        |tool: &str| json!({ "tools": [insert("a"), insert("b")], "tool": tool, "language": "ru" });
    let mut desk =
        typed(desk_of(message("a")), &[(&cut::DEPTH, "1.5"), (&settings::LANGUAGE, "en")]);
    read(message("b")).unwrap().apply(read(message("a")).ok().as_ref(), &mut desk);
    assert_eq!(desk.picked(Equipment::Tool), Pick::Saved("b".into()));
    assert_eq!(desk.sheet(Home::Settings).word("language"), "en");
    assert_eq!(event(CALCULATORS[0], &desk)["answer"]["mode"]["depth_mm"], 1.5);
}

#[test]
fn a_tool_is_selected_again_on_request_and_opens_on_a_depth_that_it_can_take() {
    let mut fine = insert("a");
    (fine["limits"]["max_depth_mm"], fine["speed_law"]["bands"][0]["q"]) = (1.5.into(), 0.into());
    let message = |reselect: bool| json!({ "tools": [fine, insert("b")], "reselect": reselect });
    let mut desk = desk_of(message(false));
    assert_eq!(event(CALCULATORS[0], &desk)["answer"]["mode"]["depth_mm"], 1.5);
    desk.pick(Equipment::Tool, &Pick::Saved("b".into()));
    for (reselect, tool) in [(false, "b"), (true, "a")] {
        read(message(reselect)).unwrap().apply(read(message(false)).ok().as_ref(), &mut desk);
        assert_eq!(desk.picked(Equipment::Tool), Pick::Saved(tool.into()));
    }
}

#[test]
fn no_edit_changes_or_leaves_a_locked_tool() {
    let configuration = read(json!({ "tools": [insert("a")], "locked": true })).unwrap();
    let before = desk_of(json!({ "tools": [insert("a")] }));
    let mut desk = typed(before.clone(), &[(&tool::INSERT_FEED, "2")]);
    desk.pick(Equipment::Tool, &Pick::BuiltIn("sample"));
    desk.offer(&configuration.offer);
    assert_eq!(desk.draft(), before.draft());
}

#[test]
fn a_wrong_input_gives_an_error_and_no_figures() {
    let event = event(CALCULATORS[0], &typed(Desk::default(), &[(&cut::DEPTH, "-1")]));
    assert_eq!(event["answer"]["error"]["field"], "task.depth_mm");
    assert!(event["job"].is_null() && event["summary"].is_null());
}

#[test]
fn the_job_of_an_event_gives_the_figures_that_the_page_shows() {
    let shown = [
        ("Speed vc", "/mode/speed_m_min"),
        ("Cutting time", "/cutting_min"),
        ("Cost per part", "/cost"),
        ("Torque M", "/torque_nm"),
        ("", "/rows/0/speed_m_min"),
        ("Speed vc", "/full_load/speed_m_min"),
        ("Cutting time", "/time_min"),
        ("R²", "/r2"),
        ("", "/across_bands/speed_factor"),
        ("Cost per part", "/cost"),
        ("Cost per hole", "/cost"),
    ];
    let changed =
        [(&cut::GOAL, "cost"), (&contour::FINISH_ALLOWANCE, "0.3"), (&reserve::SOURCE, "curves")];
    for (calculator, (name, pointer)) in CALCULATORS.into_iter().zip(shown) {
        let examples = (0..calculator.examples.len()).map(|index| example(calculator.id, index));
        for desk in examples.chain([Desk::default(), typed(Desk::default(), &changed)]) {
            let event = event(calculator, &desk);
            let value = event["answer"].pointer(pointer).and_then(Value::as_f64);
            let value = value.ok_or(&event["answer"]).unwrap();
            let mut figures = event["summary"]["figures"].as_array().unwrap().iter();
            if !name.is_empty() {
                let figure = figures.find(|figure| figure["name"] == name).unwrap();
                let shown: f64 = figure["value"].as_str().unwrap().parse().unwrap();
                // Three digits, and a setting is rounded down.
                assert!((shown / value - 1.0).abs() < 1e-2, "{}: {shown} {value}", calculator.id);
            }
        }
    }
}
