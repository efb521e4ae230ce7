use serde_json::{Value, json};

use super::*;
use crate::calculators::tests::ENGLISH;
use crate::solver::model::Units;
use crate::text::Language;

const HEAD: &str = "Name,Insert,Group,ap (mm),f (mm/rev),vc (m/min),Life (min)";

/// `|` ends a line.
fn built(text: &str) -> Result<Built, String> {
    build(text.replace('|', "\r\n").into(), ENGLISH)
}

fn tools(built: &Built) -> Value {
    serde_json::from_str(&built.tools).unwrap()
}

fn notes(built: &Built) -> String {
    Vec::from_iter(built.notes.iter().map(|note| note.text.as_str())).join(" ")
}

#[test]
fn the_ways_that_catalogues_lay_a_table_out_give_the_same_tool() {
    let row = |group, speeds: [f64; 2]| json!({ "group": group, "depth_mm": [0.5, 4.0], "feed_mm_rev": [0.15, 0.5], "speed_m_min": speeds, "life_min": 15.0 });
    let rows = [row("P", [275.0, 395.0]), row("M", [120.0, 200.0])];
    let wanted = json!([{ "id": "CNMG 432", "name": "CNMG 432", "insert": "CNMG 432", "cutting_data": rows }]);
    for text in [
        "Insert,Group,ap,fn,vc,T|CNMG 432,P,0.5-4,0.15 - 0.5,395–275,15|CNMG 432,M,0.5…4,0.15 to 0.5,120..200,15",
        "Turning 2026||Insert\tISO\tap mm\tfn mm/r\tvc m/min|CNMG 432\tP20\t3 (0.5-4)\t0.15-0.3-0.5\t325 (395-275)|\tM Stainless\t\t\t120-200",
        "Пластина;Группа;t мин, мм;t макс, мм;Подача S, мм/об;v от;v до;Стойкость, мин|CNMG 432;Р;0,5;4;0,15÷0,5;275;395;15|;М;0,5;4;0,15÷0,5;120;200;15",
        "Code,ap min,ap max,Feed,vc P,vc M,vc K|CNMG 432,5e-1,4e0,\"0,15-0,5\",275-395,120-200,-",
        "Code;Depth of cut, mm;;Feed, mm/rev;;Speed, m/min;|;min;max;min;max;P;M|CNMG 432;0.5;4;0.15;0.5;275-395;120-200",
    ] {
        assert_eq!(tools(&built(text).unwrap()), wanted, "{text}");
    }
}

#[test]
fn a_header_gives_the_unit_and_without_one_the_pages_is_taken_and_named() {
    let inch = Locale::new(Language::English, Units::Inch);
    let body = "\nCNMG 432,P,.02-.15,.006-.02,900-1300";
    let stated =
        build(format!("Insert,Group,DOC (in),Feed (IPR),Speed (SFM){body}").into(), ENGLISH)
            .unwrap();
    let bare = format!("Insert,Group,DOC,Feed,Speed{body}");
    let assumed = build(bare.clone().into(), inch).unwrap();
    assert_eq!(tools(&stated), tools(&assumed));
    assert_eq!(tools(&stated)[0]["cutting_data"][0]["speed_m_min"], json!([274.32, 396.24]));
    assert!(notes(&assumed).contains("taken as: Depth ap, in; Feed f, IPR; Speed vc, SFM."));
    assert!(
        notes(&stated).contains("taken to be for 15 min") && !notes(&stated).contains("no unit")
    );
    assert!(notes(&built(&bare).unwrap()).contains("If they are in inches"));
}

#[test]
fn blades_drills_grades_materials_and_hardnesses_are_read() {
    let blade = built("Name,Width (in),Material,Hardness HB,f,vc,Price|B,1/8,4140,200-250,0.05-0.2,80-150,9|Grooving|").unwrap();
    assert_eq!((blade.kind, &tools(&blade)[0]["width_mm"]), (ToolKind::Blade, &json!(3.175)));
    assert_eq!(tools(&blade)[0]["cutting_data"][0]["hardness"], "250 HB");
    assert!(
        notes(&blade).contains("left out: 3. Columns that are not used: Price."),
        "{}",
        notes(&blade)
    );

    let drills =
        built("SKU,Name,Grade,Dc,Group,f,vc|1,D,HSS,10,P,0.1-0.2,25|2,D,4325,10,P,0.1-0.2,90")
            .unwrap();
    let told =
        [0, 1].map(|index| ["id", "name", "grade"].map(|key| tools(&drills)[index][key].clone()));
    assert_eq!(
        (drills.kind, json!(told)),
        (ToolKind::Drill, json!([["1", "D · HSS", "hss"], ["2", "D · 4325", null]]))
    );
}

#[test]
fn a_table_that_cannot_be_taken_whole_is_refused_with_its_line_and_cause() {
    let good = "A,CNMG 432,P,1-4,0.2-0.5,200-300,15";
    let after = |line: &str| format!("{HEAD}|{good}||{line}");
    for (text, start) in [
        ("a,b|1,2".into(), "No header names both"),
        (HEAD.into(), "No line has a speed"),
        ("Name,Group,f,vc|A,P,1,2".into(), "No header names the depth"),
        (HEAD.replace("mm/rev", "mm/min"), "The unit of “f (mm/min)”"),
        (HEAD.replace("Life (min)", "Life (pieces)"), "The unit of “Life (pieces)”"),
        (after("B,CNMG 432,P,04.Jan,0.2,200,15"), "Line 4. ap (mm): “04.Jan” is not a number"),
        (after("B,CNMG 432,P,1,0.2,200/300,15"), "Line 4. vc (m/min): “200/300”"),
        (after("B,CNMG 432,P,1,0.2,\"1,200\",15"), "Line 4. vc (m/min): “1,200”"),
        (after("B,CNMG 432,P,1,,200,15"), "Line 4. Feed f: "),
        (after("B,CNMG 432,P,1,0.2,200,"), "Line 4. Life"),
        (after("B,CNMG 432,P,1,0-0.2,200,15"), "Line 4. Feed f: "),
        (after("B,XXXX 432,P,1,0.2,200,15"), "Line 4. Insert: "),
        (after("B,CNMG 432,,1,0.2,200,15"), "Line 4. Group: "),
        (after(good), "Line 4. This tool already has figures"),
        (
            format!("SKU,{HEAD}|1,{good}|1,B,DNMG 432,M,1,0.2,200,15"),
            "Line 3. A tool above has this name",
        ),
    ] {
        let said = built(&text).unwrap_err();
        assert!(said.starts_with(start), "{said}");
    }
}

#[test]
fn the_samples_build_with_nothing_assumed_and_a_name_cannot_leave_the_snippet() {
    for language in [Language::English, Language::Russian] {
        let locale = Locale::new(language, Units::Inch);
        let sample = build(locale.say(words::SAMPLE).into(), locale).unwrap();
        assert_eq!(
            (sample.notes.len(), &tools(&sample)[1]["cutting_data"][1]["feed_mm_rev"]),
            (1, &json!([0.07, 0.2]))
        );
    }
    let name = "</script><!--<img src=x>";
    let hostile = built(&format!("{HEAD}|{name},CNMG 432,P,1,0.2,200,15")).unwrap();
    let look =
        Look { calculator: &best::FACING, locale: ENGLISH, accent: "#123".into(), compact: true };
    let snippet = hostile.snippet(&look, "https://example.com/\"/");
    assert_eq!((snippet.matches('<').count(), snippet.matches("/\"/").count()), (6, 0));
    assert!(
        snippet.contains(
            r##"calculator="facing" language="en" units="metric" accent="#123" compact>"##
        )
    );
    assert!(tools(&hostile)[0]["name"].as_str().unwrap().starts_with(name));
}

#[test]
fn a_workbook_gives_what_its_csv_does() {
    let workbook = build(include_bytes!("../../../tests/fixtures/tools.xlsx").into(), ENGLISH);
    assert_eq!(workbook, built(ENGLISH.say(words::SAMPLE)));
}
