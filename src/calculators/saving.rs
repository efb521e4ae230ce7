//! Which of the user's inputs make up one calculator's job.

use super::{Calculator, Import};
use crate::form::{Field, Group, Home, measurements, task};
use crate::store::Desk;
use crate::store::job_file::SavedJob;
use crate::store::library_file::Refusal;

impl Calculator {
    /// Every field of the job that its answer depends on. Other pages' inputs stay private.
    fn own_fields(&self) -> Vec<&'static Field> {
        let measured =
            measurements::fields().filter(|_| matches!(self.import, Some(Import::Measurements)));
        let shown = Group::all_fields(self.groups).chain(Group::all_fields(self.more));
        shown.chain(measured).chain([&task::NAME]).filter(|field| field.home == Home::Job).collect()
    }

    pub fn save(&self, desk: &Desk) -> SavedJob {
        let mut job = desk.sheet(Home::Job).clone();
        let own = self.own_fields();
        job.0.retain(|key, _| own.iter().any(|field| field.key == key));
        SavedJob {
            calculator: self.id.into(),
            job,
            equipment: self
                .answers_for()
                .iter()
                .map(|&kind| (kind, desk.sheet(Home::Of(kind)).clone()))
                .collect(),
        }
    }

    /// The calculator that a saved job is for. A job without its machine or tool would take the
    /// reader's own, and give another answer.
    pub fn of(saved: &SavedJob) -> Result<&'static Self, Refusal> {
        let calculator = Self::find(&saved.calculator).ok_or(Refusal::Newer)?;
        let whole = saved.equipment.iter().map(|(kind, _)| kind).eq(calculator.answers_for());
        if whole { Ok(calculator) } else { Err(Refusal::NotAJob) }
    }

    pub fn open(&self, saved: SavedJob, desk: &mut Desk) {
        self.own_fields().iter().for_each(|field| desk.sheet_mut(Home::Job).remove(field.key));
        desk.open(saved);
    }
}

#[cfg(test)]
mod tests {
    use super::super::CALCULATORS;
    use super::super::tests::*;
    use super::*;
    use crate::form::{Entry, Equipment, Kind, machine};

    /// Another user's desk, with something else in every field.
    fn strangers() -> Desk {
        let mut desk = Desk::default();
        Equipment::ALL
            .into_iter()
            .for_each(|kind| desk.create(kind, "x".into(), "Theirs", kind.blank()));
        for field in task::fields() {
            let entry = match field.kind {
                Kind::Flag(_) => Entry::Flag(!field.is_set(desk.sheet(Home::Job))),
                Kind::Table(..) => Entry::rows(Vec::new()),
                Kind::Word => continue,
                _ => field
                    .options()
                    .last()
                    .map_or(field.entry("0.123", ENGLISH), |last| Entry::word(last.0)),
            };
            desk.sheet_mut(Home::Job).set(field.key, entry);
        }
        desk
    }

    #[test]
    fn a_link_gives_the_same_report_on_any_desk_and_leaves_its_library_alone() {
        for calculator in CALCULATORS {
            let examples =
                (0..calculator.examples.len()).map(|index| example(calculator.id, index));
            for desk in examples.chain([typed(Desk::default(), &[(&machine::POWER, "9.5")])]) {
                let link = calculator.save(&desk).to_fragment().unwrap();
                let (saved, mut theirs) =
                    (SavedJob::from_fragment(&link).unwrap().unwrap(), strangers());
                Calculator::of(&saved).unwrap().open(saved, &mut theirs);
                let [sent, opened] =
                    [&desk, &theirs].map(|desk| report(calculator.id, desk, ENGLISH));
                assert_eq!(
                    (sent.figures, sent.notes, sent.tables),
                    (opened.figures, opened.notes, opened.tables),
                    "{}",
                    calculator.id
                );
                assert_eq!(theirs.library(), strangers().library());
            }
        }
    }

    #[test]
    fn a_job_holds_nothing_of_other_pages_and_must_have_its_machine() {
        let mut saved = CALCULATORS[0].save(&Desk::default());
        assert!(saved.job.get("part").is_none() && saved.job.get("measurements").is_none());
        saved.equipment.remove(0);
        assert_eq!(Calculator::of(&saved).err(), Some(Refusal::NotAJob));
    }
}
