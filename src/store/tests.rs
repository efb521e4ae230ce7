//! The keeper on a shelf in memory, which several tabs can share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use super::backup::Backup;
use super::*;
use crate::calculators::contour::fields as contour;
use crate::kit::form::Equipment::{Machine, Tool};
use crate::kit::form::{Field, Home};
use crate::shop::{cut, machine};
use crate::solver::methods::Progress;
use crate::store::library_file::Library;
use crate::text::Locale;

#[derive(Default)]
struct Memory {
    texts: RefCell<BTreeMap<String, String>>,
    full: Cell<bool>,
}

impl Shelf for &Memory {
    fn keys(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }
    fn read(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }
    fn write(&self, key: &str, text: &str) -> bool {
        if !self.full.get() {
            self.put(key, text);
        }
        !self.full.get()
    }
    fn remove(&self, key: &str) {
        self.texts.borrow_mut().remove(key);
    }
}

impl Memory {
    fn put(&self, key: &str, text: &str) {
        self.texts.borrow_mut().insert(key.into(), text.into());
    }
    fn tab(&self) -> Keeper<&Self> {
        Keeper::open(Some(self), None)
    }
}

fn type_in(tab: &mut Keeper<&Memory>, field: &Field, text: &str) {
    tab.edit(|desk| desk.set(field, field.entry(text, Locale::default())));
}

fn shown(tab: &Keeper<&Memory>, field: &Field) -> String {
    field.text(tab.desk().sheet(field.home), Locale::default())
}

fn add_lathe(tab: &mut Keeper<&Memory>, id: &str, name: &str, power: &str) {
    tab.edit(|desk| desk.create(Machine, id.into(), name, Machine.blank()));
    type_in(tab, &machine::POWER, power);
}

fn lathes(tab: &Keeper<&Memory>) -> Vec<String> {
    let describe = |sheet| {
        [&machine::NAME, &machine::POWER]
            .map(|field| field.text(sheet, Locale::default()))
            .join(": ")
    };
    tab.desk().saved(Machine).into_iter().map(|(_, sheet)| describe(sheet)).collect()
}

#[test]
fn a_reload_finds_everything_as_typed_even_if_wrong() {
    let memory = Memory::default();
    let mut tab = memory.tab();
    add_lathe(&mut tab, "a", "Токарный", "7,50");
    type_in(&mut tab, &cut::LIFE, "4x");
    assert_eq!(memory.tab().desk(), tab.desk());
    assert_eq!(lathes(&memory.tab()), ["Токарный: 7,50"]);
    assert_eq!(shown(&memory.tab(), &cut::LIFE), "4x");
}

#[test]
fn tabs_that_never_hear_of_each_other_share_a_library_and_lose_no_pages_inputs() {
    let memory = Memory::default();
    let (mut one, mut two) = (memory.tab(), memory.tab());
    two.page = crate::calculators::find("contour").unwrap();
    add_lathe(&mut one, "a", "A", "1");
    add_lathe(&mut two, "b", "B", "2");
    type_in(&mut two, &contour::STOCK, "90");
    type_in(&mut two, &cut::LIFE, "44");
    type_in(&mut one, &cut::DEPTH, "1.5");

    // The page that was edited last opens as it was, with its own machine and life.
    let after = memory.tab();
    assert_eq!(lathes(&after), ["A: 1", "B: 2"]);
    let fields = [&cut::DEPTH, &cut::LIFE, &machine::POWER, &contour::STOCK];
    assert_eq!(fields.map(|field| shown(&after, field)), ["1.5", "20", "1", "90"]);
}

#[test]
fn two_tabs_keep_two_jobs_through_edits_and_reloads() {
    let [memory, of_one, of_two] = [(); 3].map(|()| Memory::default());
    let open = |own| Keeper::open(Some(&memory), Some(own));
    let (mut one, mut two) = (open(&of_one), open(&of_two));
    let job = |tab: &Keeper<&Memory>| [&cut::LIFE, &machine::POWER].map(|field| shown(tab, field));
    type_in(&mut one, &cut::LIFE, "33");
    assert!(of_one.texts.borrow().is_empty());
    one.hold_job();
    type_in(&mut two, &machine::POWER, "3");
    assert_eq!([job(&open(&of_one)), job(&open(&of_two))], [["33", "11"], ["20", "3"]]);
    type_in(&mut one, &cut::LIFE, "34");
    assert_eq!([job(&one), job(&open(&of_one)), job(&memory.tab())], [["34", "11"]; 3]);
    assert_eq!(job(&open(&of_two)), ["20", "3"]);

    // A copy that could not be finished is not opened as a job.
    of_two.full.set(true);
    type_in(&mut two, &cut::LIFE, "21");
    assert!(of_two.texts.borrow().is_empty());
    assert_eq!(job(&open(&of_two)), ["21", "3"]);
}

fn restore(tab: &mut Keeper<&Memory>, file: &str) -> Imported {
    let (backup, mut count) =
        (Backup::read(file.as_bytes()).unwrap().unwrap(), tab.desk().sheets.len());
    let mut new_id = || {
        count += 1;
        format!("id{count}")
    };
    tab.edit(|desk| desk.restore(&backup, &mut new_id))
}

fn keep(tab: &mut Keeper<&Memory>, name: &str) {
    type_in(tab, &cut::NAME, name);
    tab.edit(|desk| {
        desk.keep_job(name.into(), &crate::calculators::CALCULATORS[0].save(desk), true)
    });
}

#[test]
fn a_backup_restores_everything_and_overwrites_nothing_that_was_saved() {
    let (old, new) = (Memory::default(), Memory::default());
    let (mut tab, mut other) = (old.tab(), new.tab());
    add_lathe(&mut tab, "a", "A", "7,5");
    type_in(&mut tab, &settings::UNITS, "inch");
    type_in(&mut tab, &contour::STOCK, "9x");
    keep(&mut tab, "Shaft");
    let own = tab.desk().draft();
    tab.visit(|desk| desk.set(&cut::LIFE, cut::LIFE.entry("77", Locale::default())));
    let file = tab.backup().write();

    add_lathe(&mut other, "a", "A", "5");
    keep(&mut other, "Shaft");
    let renamed = ["A (2)", "Shaft (2)"].map(String::from).into();
    assert_eq!(restore(&mut other, &file), Imported { added: 2, already_here: 0, renamed });
    assert_eq!(restore(&mut other, &file), Imported { already_here: 2, ..Imported::default() });

    let after = new.tab();
    assert_eq!(lathes(&after), ["A: 5", "A (2): 7,5"]);
    let fields = [&machine::POWER, &contour::STOCK, &cut::LIFE];
    assert_eq!(fields.map(|field| shown(&after, field)), ["7,5", "9x", "20"]);
    assert_eq!(after.desk().sheet(Home::Settings).word("units"), "inch");
    assert_eq!(after.desk().draft().tool, own.tool);
    let kept = after.desk().kept_job(&after.desk().kept_jobs()[1].1).unwrap();
    assert_eq!((kept.job.word(cut::NAME.key), &kept.equipment[0].1), ("Shaft (2)", &own.machine));
}

#[test]
fn a_backup_of_format_1_opens_whole_and_one_that_cannot_is_refused_with_its_place() {
    let (file, memory) = (include_str!("../../tests/fixtures/backup-1.json"), Memory::default());
    let mut tab = memory.tab();
    assert_eq!(restore(&mut tab, file).added, 3);
    assert_eq!(
        (lathes(&tab), shown(&tab, &cut::LIFE)),
        (vec!["16К20 in bay 2: 7.457".into()], "45".into())
    );
    assert_eq!(tab.desk().kept_jobs()[0].0, "Shaft");

    let refusal = |from, to| {
        let text = file.replacen(from, to, 1);
        Backup::read(text.as_bytes()).unwrap_err().message(Locale::default())
    };
    assert!(refusal("\"format\": 1", "\"format\": 2").contains("newer version"));
    assert!(refusal("\"life_min\"", "\"lief\"").starts_with("In “job”, the field “lief”"));
    assert!(refusal("\"settings\"", "\"options\"").contains("the field “options”"));
    assert_eq!(Backup::read(include_bytes!("../../tests/fixtures/library-1.json")), Ok(None));
}

#[test]
fn undoing_a_deletion_keeps_later_edits() {
    let memory = Memory::default();
    let mut tab = memory.tab();
    add_lathe(&mut tab, "a", "A", "5");
    let undo = tab.edit(|desk| desk.undoably(|desk| desk.delete(Machine)));
    assert!(lathes(&memory.tab()).is_empty());
    assert_eq!(shown(&tab, &machine::POWER), "11");

    type_in(&mut tab, &cut::LIFE, "45");
    tab.edit(|desk| desk.apply(undo));
    assert_eq!(lathes(&memory.tab()), ["A: 5"]);
    assert_eq!([&machine::POWER, &cut::LIFE].map(|field| shown(&tab, field)), ["5", "45"]);
}

#[test]
fn what_cannot_be_read_stays_untouched_while_work_goes_on() {
    for text in [
        "{\"format\":1,\"fie",
        "",
        r#"{"format":2,"fields":{}}"#,
        r#"{"format":1,"fields":{"a_limit_to_come":5}}"#,
        r#"{"format":1,"fields":{"life_min":[1,2],"power_kw":true}}"#,
    ] {
        let memory = Memory::default();
        let keys = ["cutmode.job", "cutmode.machine.a", "cutmode.other"];
        keys.iter().for_each(|key| memory.put(key, text));
        memory.put("not ours", "?");

        type_in(&mut memory.tab(), &cut::LIFE, "33");
        let mut tab = memory.tab();
        assert_eq!(tab.unreadable(), keys.map(|key| (key, text)));
        assert_eq!(shown(&tab, &cut::LIFE), "33");

        tab.discard_unreadable();
        type_in(&mut tab, &contour::STOCK, "90");
        let tab = memory.tab();
        assert!(tab.unreadable().is_empty());
        assert_eq!([&cut::LIFE, &contour::STOCK].map(|field| shown(&tab, field)), ["33", "90"]);
        assert_eq!((&memory).read("not ours").unwrap(), "?");
    }
}

#[test]
fn edits_made_while_storage_is_full_are_stored_once_there_is_room() {
    let memory = Memory::default();
    let mut tab = memory.tab();
    type_in(&mut tab, &cut::LIFE, "30");
    memory.full.set(true);
    add_lathe(&mut tab, "a", "A", "5");
    assert_eq!((tab.keeping(), lathes(&tab)), (Keeping::Full, vec!["A: 5".to_owned()]));

    memory.full.set(false);
    type_in(&mut memory.tab(), &contour::STOCK, "90");
    type_in(&mut tab, &cut::LIFE, "31");
    assert_eq!(tab.keeping(), Keeping::Everything);
    let fields = [&machine::POWER, &contour::STOCK, &cut::LIFE];
    assert_eq!(fields.map(|field| shown(&memory.tab(), field)), ["5", "90", "31"]);
}

#[test]
fn without_storage_the_desk_still_works() {
    let mut tab = Keeper::open(None, None);
    add_lathe(&mut tab, "a", "A", "5");
    assert_eq!((tab.keeping(), lathes(&tab)), (Keeping::Denied, vec!["A: 5".to_owned()]));
}

fn import(tab: &mut Keeper<&Memory>, file: &str) -> Imported {
    let library = Library::read(file.as_bytes()).unwrap();
    let mut count = tab.desk().sheets.iter().len();
    let mut new_id = || {
        count += 1;
        format!("id{count}")
    };
    tab.edit(|desk| desk.import(&library, &mut new_id))
}

#[test]
fn an_export_imports_as_the_same_library() {
    let (old, new) = (Memory::default(), Memory::default());
    let mut tab = old.tab();
    add_lathe(&mut tab, "a", "<b>\"A\"</b>", "7,5");
    tab.edit(|desk| desk.create(Tool, "t".into(), "T", desk.draft().tool));
    let file = tab.desk().library().write();
    assert_eq!(import(&mut new.tab(), &file).added, 2);
    assert_eq!(new.tab().desk().library(), tab.desk().library());
}

#[test]
fn an_import_overwrites_nothing_and_adds_nothing_twice() {
    let memory = Memory::default();
    let mut tab = memory.tab();
    add_lathe(&mut tab, "a", "A", "5");
    add_lathe(&mut tab, "b", "B", "6");
    let file = tab.desk().library().write();
    type_in(&mut tab, &machine::POWER, "7");

    let renamed = vec!["B (2)".to_owned()];
    assert_eq!(import(&mut tab, &file), Imported { added: 1, already_here: 1, renamed });
    assert_eq!(import(&mut tab, &file).added, 0);
    assert_eq!(lathes(&tab), ["A: 5", "B: 7", "B (2): 6"]);
}

fn holding(fixture: &str) -> Memory {
    let records: BTreeMap<String, serde_json::Value> = serde_json::from_str(fixture).unwrap();
    let memory = Memory::default();
    records.iter().for_each(|(key, record)| memory.put(key, &record.to_string()));
    memory
}

#[test]
fn format_1_opens_whole_for_every_calculator_and_kind_of_equipment() {
    let memory = holding(include_str!("../../tests/fixtures/storage-1-all-pages.json"));
    let tab = memory.tab();
    assert!(tab.unreadable().is_empty());
    assert_eq!(shown(&tab, &cut::DEPTH), "2.5");
    for calculator in crate::calculators::CALCULATORS {
        assert!(
            calculator.solve(&tab.desk().draft(), Default::default(), Progress::NONE).is_ok(),
            "{}",
            calculator.id
        );
    }
    let file = include_bytes!("../../tests/fixtures/library-1-all-pages.json");
    assert_eq!(Library::read(file).unwrap(), tab.desk().library());
}

#[test]
fn format_1_opens_whole() {
    let memory = holding(include_str!("../../tests/fixtures/storage-1.json"));
    let tab = memory.tab();
    assert!(tab.unreadable().is_empty());
    assert_eq!(lathes(&tab), ["16К20 in bay 2: 7.457"]);
    assert_eq!(tab.desk().picked(Tool), Pick::Saved("t1".into()));
    assert_eq!([&cut::LIFE, &contour::STOCK].map(|field| shown(&tab, field)), ["45", "100"]);

    let library = Library::read(include_bytes!("../../tests/fixtures/library-1.json")).unwrap();
    assert_eq!(library, tab.desk().library());
}

#[test]
fn a_visiting_job_is_never_stored_and_the_return_is_to_this_tabs_own() {
    let memory = Memory::default();
    let (mut tab, mut other) = (memory.tab(), memory.tab());
    type_in(&mut tab, &cut::LIFE, "33");
    tab.visit(|desk| desk.set(&cut::LIFE, cut::LIFE.entry("77", Locale::default())));
    type_in(&mut tab, &machine::POWER, "3");
    type_in(&mut other, &cut::LIFE, "44");
    tab.refresh();
    let both = |tab: &Keeper<&Memory>| [&cut::LIFE, &machine::POWER].map(|field| shown(tab, field));
    assert_eq!(
        (both(&tab), both(&memory.tab())),
        (["77", "3"].map(String::from), ["44", "11"].map(String::from))
    );

    let undo = tab.adopt();
    assert_eq!(both(&memory.tab()), ["77", "3"]);
    tab.edit(|desk| desk.apply(undo));
    assert_eq!(both(&memory.tab()), ["33", "11"]);
    tab.visit(|desk| desk.set(&cut::LIFE, cut::LIFE.entry("77", Locale::default())));
    tab.leave();
    assert_eq!(both(&tab), ["33", "11"]);
}

#[test]
fn a_link_with_ones_own_machine_does_not_edit_the_library() {
    let memory = Memory::default();
    let (mut tab, best) = (memory.tab(), crate::calculators::CALCULATORS[0]);
    add_lathe(&mut tab, "a", "Bay 2", "7");
    let saved = best.save(tab.desk());
    tab.visit(|desk| best.open(saved.clone(), desk));
    type_in(&mut tab, &machine::POWER, "3");
    tab.leave();
    assert_eq!(
        (lathes(&memory.tab()), shown(&tab, &machine::POWER)),
        (vec!["Bay 2: 7".into()], "7".into())
    );
}

#[test]
fn a_kept_job_replaces_only_ones_own_of_the_same_name_and_page() {
    let mut desk = Desk::default();
    let kept = [(0, true), (0, true), (1, true), (0, false)].into_iter().zip(0..).map(
        |((page, own), id)| {
            desk.set(&cut::NAME, crate::kit::form::Entry::word("Shaft"));
            let job = crate::calculators::CALCULATORS[page].save(&desk);
            format!("{:?}", desk.keep_job(format!("id{id}"), &job, own))
        },
    );
    assert_eq!(
        Vec::from_iter(kept).join(" "),
        r#"("Shaft", false) ("Shaft", true) ("Shaft (2)", false) ("Shaft (3)", false)"#
    );
}

#[test]
fn only_a_first_visit_follows_the_browsers_region() {
    let units =
        |keeper: &Keeper<&Memory>| settings::UNITS.chosen(keeper.desk().sheet(Home::Settings));
    let welcomed = |memory, tag| {
        let mut tab = Memory::tab(memory);
        tab.welcome(settings::Region::of(tag));
        tab
    };
    let (new, old) = (Memory::default(), Memory::default());
    assert_eq!(
        ["en-US", "es-US", "en", "en-GB", "ru"].map(|tag| units(&welcomed(&new, tag))),
        ["inch", "inch", "metric", "metric", "metric"]
    );
    assert!(new.texts.borrow().is_empty());
    welcomed(&new, "en-US").edit(|_| ());
    assert_eq!(units(&welcomed(&new, "ru")), "inch");

    old.put("cutmode.job", r#"{"format":1,"fields":{"depth_mm":2}}"#);
    let tab = welcomed(&old, "en-US");
    assert_eq!((units(&tab), tab.desk()), ("metric", old.tab().desk()));
}
