//! What `scripts/fuzz` runs. Each target panics if its input makes the page panic or show a number
//! that is not finite. The tests replay the inputs in `tests/fuzz/`.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a panic is how a fault is reported")]

mod extremes;

use crate::calculators::contour::fields as contour;
use crate::calculators::{Calculator, Import, Question, best, fit, holes, own_program};
use crate::catalog::{self, Hardness, Insert};
use crate::embed::{Configuration, answer_event, builder};
use crate::formats::gcode;
use crate::importing::{self, Content};
use crate::kit::form::Home;
use crate::kit::report::export;
use crate::solver::methods::Progress;
use crate::solver::model::Units;
use crate::store::backup::Backup;
use crate::store::job_file::SavedJob;
use crate::store::library_file::Library;
use crate::store::{Desk, Pick};
use crate::text::{Language, Locale, number};

const LOCALE: Locale = Locale::new(Language::Russian, Units::Inch);

/// Runs one target on one input.
pub fn run(target: &str, bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    match target {
        "number" => numbers(&text),
        "name" => names(&text),
        "table" => imported(Import::Measurements, bytes, &[]),
        "contour" => {
            imported(Import::Contour, bytes, &[]);
            let [view, axis, kind] =
                [["1", "2"], ["x", "y"], ["contour", "scan"]].map(|own| own[bytes.len() % 2]);
            let others = [
                ("face", "bore"),
                ("view", view),
                ("axis", axis),
                ("kind", kind),
                ("confirm", "yes"),
            ];
            imported(Import::Contour, bytes, &others);
        }
        "link" => SavedJob::from_fragment(&text).into_iter().flatten().for_each(opened),
        "library" => library(bytes),
        "backup" => backup(bytes),
        "tools" => tools(bytes),
        "job-file" => SavedJob::read(bytes).into_iter().for_each(opened),
        "message" => message(&text),
        "program" => {
            let (mut desk, bytes) = (Desk::default(), bytes.to_vec());
            if let Some((text, is_8_bit)) = gcode::text_of(bytes.clone()) {
                assert_eq!(gcode::bytes_of(&text, is_8_bit), bytes);
                own_program::fields::open(desk.sheet_mut(Home::Job), "", &text, is_8_bit);
                shown(&own_program::CALCULATOR, &desk);
            }
        }
        "solve" => answered(&text),
        "numbers-of-a-job" => answered(&extremes::job(bytes)),
        "form" => {
            let (calculator, desk) = extremes::form(bytes);
            shown(calculator, &desk);
        }
        _ => panic!("There is no target {target}."),
    }
}

fn numbers(text: &str) {
    for language in [Language::English, Language::Russian] {
        let list = number::read_list(text, language).unwrap_or_default();
        for value in list.into_iter().chain(number::read(text, language)) {
            assert_eq!(number::read(&number::exact(value, language), language), Ok(value));
            let short = number::read(&number::significant(value, 4, language), language);
            assert!(value.abs() > 1e308 || (short.unwrap() - value).abs() <= 5.1e-4 * value.abs());
        }
    }
}

/// What is typed for an insert, a hardness, a material, a grade or a lathe.
fn names(text: &str) {
    assert_finite(&format!("{:?} {:?}", Insert::read(text), Hardness::read(text)));
    if let Ok(material) = catalog::material_named(text) {
        assert!(catalog::search(text).contains(&material));
    }
    let _ = (catalog::grade_named(text), catalog::lathe_named(text));
}

fn imported(kind: Import, bytes: &[u8], choices: &[(&str, &str)]) {
    let choices = Vec::from_iter(choices.iter().map(|&(key, value)| (key.into(), value.into())));
    let preview = importing::preview(kind, bytes.into(), &choices, LOCALE, Progress::NONE);
    preview.picture.iter().for_each(|picture| assert_finite(picture));
    let mut desk = Desk::default();
    match preview.content {
        None => assert!(preview.refusal.is_some() || preview.question.is_some()),
        Some(Content::Measurements(table)) => {
            table.put_into(desk.sheet_mut(Home::Job));
            shown(&fit::CALCULATOR, &desk);
        }
        Some(Content::Contour { vertices, face, .. }) => {
            assert!(
                vertices
                    .iter()
                    .all(|own| (own.l + own.diameter + own.arc.unwrap_or(0.0)).is_finite())
            );
            contour::import(desk.sheet_mut(Home::Job), &vertices, face, false);
            shown(crate::calculators::find("contour").unwrap(), &desk);
        }
    }
}

fn library(bytes: &[u8]) {
    let Ok(library) = Library::read(bytes) else { return };
    assert_eq!(Library::read(library.write().as_bytes()).as_ref(), Ok(&library));
    let mut desk = Desk::default();
    desk.import(&library, &mut new_ids());
    for calculator in [&best::TURNING, &best::DRILLING, &holes::CALCULATOR] {
        for &kind in calculator.equipment {
            let first = desk.saved(kind).first().map(|(id, _)| Pick::Saved((*id).into()));
            first.iter().for_each(|pick| desk.pick(kind, pick));
        }
        shown(calculator, &desk);
    }
}

fn backup(bytes: &[u8]) {
    let Ok(Some(backup)) = Backup::read(bytes) else { return };
    assert_eq!(Backup::read(backup.write().as_bytes()), Ok(Some(backup.clone())));
    let mut desk = Desk::default();
    desk.restore(&backup, &mut new_ids());
    assert_eq!(desk.restore(&backup, &mut new_ids()).added, 0);
    shown(&best::TURNING, &desk);
}

fn new_ids() -> impl FnMut() -> String {
    let mut count = 0;
    move || {
        count += 1;
        count.to_string()
    }
}

/// A frame takes whatever the builder gives.
fn tools(bytes: &[u8]) {
    let Ok(built) = builder::build(bytes.into(), LOCALE) else { return };
    assert!(!built.tools.contains('<'));
    let id = built.kind.calculators()[0].id;
    let text = format!(r#"{{"calculator":"{id}","tools":{}}}"#, built.tools);
    assert!(Configuration::read(&text).is_ok());
    message(&text);
}

fn opened(saved: SavedJob) {
    let Ok(calculator) = Calculator::of(&saved) else { return };
    let mut desk = Desk::default();
    calculator.open(saved, &mut desk);
    shown(calculator, &desk);
}

fn message(text: &str) {
    let Ok(configuration) = Configuration::read(text) else { return };
    let (calculator, mut desk) = (configuration.calculator, Desk::default());
    configuration.apply(None, &mut desk);
    let question = Question { calculator, draft: desk.draft(), locale: LOCALE, for_host: true };
    let outcome = question.answer(Progress::NONE);
    let event = answer_event(calculator, Pick::Changed, outcome.as_ref().map_err(|all| &all[0]));
    assert!(serde_json::from_str::<serde_json::Value>(&event).is_ok());
    shown(calculator, &desk);
}

fn answered(job: &str) {
    /// JSON writes what is not finite as null.
    fn has_null(value: &serde_json::Value) -> bool {
        value.is_null()
            || value.as_array().is_some_and(|items| items.iter().any(has_null))
            || value.as_object().is_some_and(|fields| fields.values().any(has_null))
    }
    let answer = crate::solve(job);
    assert!(!has_null(&serde_json::from_str(&answer).unwrap()), "{job}\n{answer}");
    if !job.contains("inf") && !job.contains("NaN") {
        assert_finite(&answer);
    }
}

#[track_caller]
fn assert_finite(text: &str) {
    let mut words = text.split(|letter: char| !letter.is_ascii_alphabetic());
    assert!(!words.any(|word| word == "NaN" || word == "inf"), "{text}");
}

/// Everything that the page would show of this desk.
fn shown(calculator: &Calculator, desk: &Desk) {
    let solved = match calculator.solve(&desk.draft(), LOCALE.units, Progress::NONE) {
        Ok(solved) => solved,
        Err(complaints) => {
            assert!(!complaints.is_empty());
            return complaints
                .iter()
                .for_each(|complaint| assert_finite(&complaint.message(LOCALE)));
        }
    };
    let report = solved.report(LOCALE);
    assert_finite(&report.headline);
    report.figures().for_each(|figure| assert_finite(&figure.value));
    report.notes.iter().for_each(|note| assert_finite(&note.text));
    for tab in &report.tabs {
        tab.constants.iter().for_each(|line| assert_finite(line));
        for table in &tab.tables {
            assert_finite(&export::csv(table, LOCALE.language));
            table.rows.iter().flat_map(|row| &row.cells).for_each(|cell| assert_finite(&cell.text));
        }
    }
    for chart in report.charts() {
        assert_finite(&chart.svg(360.0, LOCALE.language).unwrap_or_default());
        assert_finite(&chart.in_words(LOCALE).concat());
        chart.readout(360.0, 100.0, LOCALE.language);
    }
    assert_finite(&solved.solution(LOCALE).html(None));
    if let Some(listing) = report.listing() {
        assert!(
            listing.strokes.iter().flat_map(|own| &own.points).flatten().all(|own| own.is_finite())
        );
        let mut blocks =
            listing.lines.iter().filter(|line| line.starts_with('G') && listing.faults.is_none());
        assert!(blocks.all(|block| !block.contains("NaN") && !block.contains("inf")));
    }
}

#[test]
fn every_kept_input_passes() {
    let targets = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fuzz")).unwrap();
    for target in targets.map(Result::unwrap) {
        for input in std::fs::read_dir(target.path()).unwrap().map(Result::unwrap) {
            println!("{}", input.path().display());
            run(target.file_name().to_str().unwrap(), &std::fs::read(input.path()).unwrap());
        }
    }
}
