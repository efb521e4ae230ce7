//! Tools that are given as a catalogue prints them.

use serde_json::{Value, json};

use super::{desk_of, event, read};
use crate::calculators::best::{DRILLING, FACING, GROOVING, TURNING};
use crate::calculators::tests::{ENGLISH, report};
use crate::calculators::{Calculator, find};
use crate::catalog::{Material, material_named};
use crate::kit::form::{Equipment, Field};
use crate::shop::{catalogued, cut, machine};
use crate::store::job_file::SavedJob;
use crate::store::{Desk, Keeper, Pick, Shelf};

struct Nowhere;

impl Shelf for Nowhere {
    fn keys(&self) -> Vec<String> {
        Vec::new()
    }
    fn read(&self, _: &str) -> Option<String> {
        None
    }
    fn write(&self, _: &str, _: &str) -> bool {
        false
    }
    fn remove(&self, _: &str) {}
}

/// A visitor in a frame.
struct Visitor(Keeper<Nowhere>, &'static Calculator);

impl Visitor {
    fn of(message: Value) -> Self {
        let (configuration, mut keeper) = (read(message).unwrap(), Keeper::open(None, None));
        keeper.configure(configuration.offer.clone(), |desk| configuration.apply(None, desk));
        Self(keeper, configuration.calculator)
    }

    fn enters(&mut self, field: &Field, text: &str) -> &mut Self {
        self.0.edit(|desk| desk.set(field, field.entry(text, ENGLISH)));
        self
    }

    fn cuts(&mut self, material: &str) -> &mut Self {
        self.0.edit(|desk| desk.pick_material(material_named(material).unwrap()));
        self
    }

    fn picks(&mut self, id: &str) -> &mut Self {
        self.0.edit(|desk| desk.pick(Equipment::Tool, &Pick::Saved(id.into())));
        self
    }

    fn hears(&self) -> Value {
        event(self.1, self.0.desk())
    }

    /// Depth, feed, speed and life.
    #[track_caller]
    fn mode(&self) -> [f64; 4] {
        let answer = &self.hears()["answer"];
        ["depth_mm", "feed_mm_rev", "speed_m_min", "life_min"]
            .map(|key| answer["mode"][key].as_f64().ok_or(answer).unwrap())
    }

    /// On a lathe that limits nothing.
    fn unlimited(mut self) -> Self {
        self.0.edit(|desk| *desk.sheet_mut(machine::POWER.home) = Default::default());
        self.enters(&machine::POWER, "500").enters(&machine::RPM_MAX, "50000");
        self
    }
}

fn row(group: &str, depths: [f64; 2], feeds: [f64; 2], speeds: [f64; 2]) -> Value {
    json!({ "group": group, "depth_mm": depths, "feed_mm_rev": feeds, "speed_m_min": speeds, "life_min": 15 })
}

fn rougher() -> Value {
    let rows = [
        row("P", [1.5, 6.0], [0.25, 0.6], [300.0, 180.0]),
        row("K", [1.5, 4.0], [0.25, 0.5], [150.0, 240.0]),
    ];
    json!({ "id": "r", "name": "Rougher", "insert": "CNMG 120412", "cutting_data": rows })
}

fn finisher() -> Value {
    let rows = [
        row("M", [0.25, 1.0], [0.07, 0.2], [170.0, 240.0]),
        row("P", [0.25, 1.5], [0.07, 0.25], [280.0, 420.0]),
    ];
    json!({ "id": "f", "name": "Finisher", "insert": "DNMG 431", "cutting_data": rows })
}

#[track_caller]
fn assert_near(found: [f64; 4], wanted: [f64; 4]) {
    assert!(
        found.iter().zip(wanted).all(|(own, wanted)| (own / wanted - 1.0).abs() < 3e-3),
        "{found:?}"
    );
}

#[test]
fn the_corners_of_the_window_give_the_printed_speeds_at_the_printed_life() {
    let mut visitor = Visitor::of(json!({ "tools": [rougher()] })).unlimited();
    assert_near(visitor.enters(&cut::DEPTH, "6").mode(), [6.0, 0.6, 180.0, 15.0]);
    visitor.enters(&cut::DEPTH, "1.5").enters(&machine::FEED_MAX, "0.25");
    assert_near(visitor.mode(), [1.5, 0.25, 300.0, 15.0]);
    // Sixteen times the life halves the speed, even below the printed range. A shorter one adds none.
    assert_near(visitor.enters(&cut::LIFE, "240").mode(), [1.5, 0.25, 150.0, 240.0]);
    assert_near(visitor.enters(&cut::LIFE, "5").mode(), [1.5, 0.25, 300.0, 15.0]);
    assert_eq!(visitor.hears()["job"]["setup"]["limits"]["nose_radius_mm"], 1.2);
}

#[test]
fn no_work_gets_a_mode_outside_the_window_or_over_the_printed_speed() {
    let (mut random, materials) = (fastrand::Rng::with_seed(18), Vec::from_iter(Material::all()));
    let mut answered = 0;
    for _ in 0..150 {
        let mut range = |least: f64, widest: f64| {
            let from = (least * (1.0 + 3.0 * random.f64()) * 100.0).round() / 100.0;
            [from, (from * (1.0 + (widest - 1.0) * random.f64()) * 100.0).round() / 100.0]
        };
        let printed = [range(0.3, 6.0), range(0.06, 4.0), range(60.0, 4.0)];
        let material = materials[random.usize(..materials.len())];
        let rows = [row(material.iso_group(), printed[0], printed[1], printed[2])];
        let tool = json!({ "id": "t", "name": "T", "insert": "CNMG 432", "cutting_data": rows });
        let mut visitor = Visitor::of(json!({ "tools": [tool] }));
        visitor.0.edit(|desk| desk.pick_material(material));
        if visitor.hears()["answer"]["mode"].is_object() {
            let [depth, feed, speed, life] = visitor.mode();
            let is_within =
                |value: f64, [from, to]: [f64; 2]| (from - 1e-9..=to + 1e-9).contains(&value);
            assert!(is_within(depth, printed[0]) && is_within(feed, printed[1]), "{tool}");
            assert!(speed <= printed[2][1] + 1e-9 && life >= 15.0 - 1e-6, "{tool}");
            answered += 1;
        }
    }
    assert!(answered > 110, "{answered}");
}

#[test]
fn harder_work_lowers_the_speeds_and_says_so_and_another_group_is_refused() {
    let mut visitor = Visitor::of(json!({ "tools": [rougher()] })).unlimited();
    let printed = visitor.mode()[2];
    assert_eq!(visitor.cuts("12L14").mode()[2], printed);
    let slower = visitor.cuts("4140").enters(&catalogued::HARDNESS, "35 HRC").mode()[2];
    assert!((0.4..0.8).contains(&(slower / printed)), "{slower}");
    let said = format!("for easier work, so they are taken × {:.2}", slower / printed);
    assert!(visitor.hears()["summary"]["notes"].to_string().contains(said.trim_end_matches('0')));

    let error = |visitor: &mut Visitor| visitor.hears()["answer"]["error"]["message"].to_string();
    assert!(error(visitor.enters(&catalogued::HARDNESS, "55 HRC")).contains("in group H."));
    assert!(
        error(visitor.cuts("304"))
            .contains("in group M. Pick another tool, or a material of: P, K.")
    );
}

#[test]
fn figures_for_the_works_own_alloy_come_before_those_of_its_group() {
    let mut rows =
        [[30.0, 40.0], [60.0, 80.0]].map(|speeds| row("S", [3.0, 3.0], [0.2, 0.3], speeds));
    rows[1]["material"] = "Ti-6Al-4V".into();
    let tool = json!({ "id": "s", "name": "S", "insert": "CNMG 432", "cutting_data": rows });
    let mut visitor = Visitor::of(json!({ "tools": [tool] })).unlimited();
    assert_near(visitor.mode(), [3.0, 0.3, 30.0, 15.0]);
    assert_near(visitor.cuts("Ti-6Al-4V").mode(), [3.0, 0.3, 60.0, 15.0]);
}

#[test]
fn picking_a_tool_moves_the_inputs_into_its_window_and_keeps_the_work_if_it_can() {
    let tools = json!([rougher(), finisher()]);
    for calculator in ["best", "facing"] {
        let mut visitor = Visitor::of(json!({ "tools": tools, "calculator": calculator }));
        let work =
            |visitor: &Visitor| catalogued::material(&visitor.0.desk().draft().tool).unwrap().id();
        assert_eq!((visitor.cuts("1018").picks("f").mode()[0], work(&visitor)), (1.5, "1018"));
        assert_eq!(visitor.cuts("304").mode()[0], 1.0);
        assert_eq!((visitor.picks("r").mode()[0], work(&visitor)), (1.5, "steel_45"));
    }
    let mut sweep = Visitor::of(json!({ "tools": tools, "calculator": "feed" }));
    let feeds = |visitor: &Visitor| visitor.hears()["job"]["task"]["feeds_mm_rev"].clone();
    assert_eq!(feeds(&sweep), json!([0.25, 0.35, 0.45, 0.55]));
    assert_eq!(feeds(sweep.picks("f")), json!([0.07, 0.12, 0.17, 0.22]));
    assert_eq!(feeds(sweep.picks("r")), json!([0.25, 0.35, 0.45, 0.55]));

    let inputs = json!({ "kind": "cutmode-job", "format": 1, "calculator": "best", "job": { "depth_mm": 5 } });
    let given = Visitor::of(json!({ "tools": tools, "tool": "f", "inputs": inputs }));
    assert_eq!(given.hears()["job"]["task"]["depth_mm"], 5.0);
}

#[test]
fn a_blade_and_a_drill_cut_their_own_size_within_their_ranges() {
    let rows = json!([{ "group": "P", "feed_mm_rev": [0.05, 0.17], "speed_m_min": [80, 130], "life_min": 30 }]);
    for (calculator, size, key) in [(&GROOVING, 2.5, "width_mm"), (&DRILLING, 14.0, "diameter_mm")]
    {
        let tool = json!({ "id": "t", "name": "T", key: size, "cutting_data": rows });
        let visitor =
            Visitor::of(json!({ "calculator": calculator.id, "tools": [tool] })).unlimited();
        let ([_, feed, speed, life], event) = (visitor.mode(), visitor.hears());
        assert_eq!((&event["job"]["task"][key], feed), (&json!(size), 0.17));
        assert!((80.0..=130.0).contains(&(speed + 1e-6)) && life > 30.0 - 1e-6, "{event}");
        assert!(
            format!("{:?}", report("best", visitor.0.desk(), ENGLISH).notes)
                .contains("not for turning")
        );
    }
}

#[test]
fn a_link_carries_the_suppliers_figures_and_their_source() {
    let desk = desk_of(json!({ "tools": [finisher()] }));
    let link = FACING.save(&desk).to_fragment().unwrap();
    let fixture = SavedJob::read(include_bytes!("../../../tests/fixtures/job-1-supplied.json"));
    for saved in [SavedJob::from_fragment(&link).unwrap(), fixture] {
        let mut opened = Desk::default();
        FACING.open(saved.unwrap(), &mut opened);
        assert_eq!(event(&FACING, &opened)["answer"], event(&FACING, &desk)["answer"]);
        let sources = report("facing", &opened, ENGLISH);
        assert!(format!("{:?}", sources.table("sources")).contains("The supplier’s catalogue"));
    }
    for id in ["speed", "contour", "reserve"] {
        let calculator = find(id).unwrap();
        let desk = desk_of(json!({ "calculator": id, "tools": [rougher()] }));
        assert_eq!(event(calculator, &desk)["answer"]["error"], Value::Null, "{id}");
    }
}

#[test]
fn wrong_figures_are_refused_by_their_place() {
    let with = |pointer: &str, key: &str, value: Value| {
        let mut tool = rougher();
        tool.pointer_mut(pointer).unwrap()[key] = value;
        json!({ "calculator": TURNING.id, "tools": [tool] })
    };
    let in_row = |key, value| with("/cutting_data/1", key, value);
    for (message, start) in [
        (with("", "insert", "CNMG 99".into()), "insert: "),
        (with("", "insert", Value::Null), "insert: "),
        (with("", "cutting_data", json!([])), "cutting_data: "),
        (with("", "force_law", json!({})), "force_law: There is no such field"),
        (in_row("group", "X".into()), "cutting_data[1].group: Must be one of"),
        (in_row("group", Value::Null), "cutting_data[1].group: "),
        (
            in_row("material", "304".into()),
            "cutting_data[1].group: This material, at this hardness, is of group M",
        ),
        (in_row("material", "unobtainium".into()), "cutting_data[1].material: "),
        (in_row("hardness", "200".into()), "cutting_data[1].hardness: "),
        (in_row("feed_mm_rev", json!([0, 0.3])), "cutting_data[1].feed_mm_rev: "),
        (in_row("speed_m_min", json!(200)), "cutting_data[1].speed_m_min: Must be a pair"),
        (in_row("depth_mm", Value::Null), "cutting_data[1].depth_mm: "),
        (in_row("life_min", Value::Null), "cutting_data[1].life_min: "),
        (json!({ "calculator": "grooving", "tools": [rougher()] }), "insert: A tool for"),
        (json!({ "calculator": "holes", "tools": [rougher()] }), "cutting_data: A tool for"),
        (json!({ "calculator": "drilling", "tools": [super::insert("a")] }), "cutting_data: "),
    ] {
        let said = read(message).err().unwrap();
        assert!(said.starts_with(&format!("tools[0].{start}")), "{said}");
    }
}
