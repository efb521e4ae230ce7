//! What the buttons of the fitting page do.

use super::{Fitted, preset, read, report};
use crate::calculators::{Action, Context, Done};
use crate::form::{Entry, Home, Reader, measurements as form};
use crate::job::Problem;
use crate::kit::report::Tone;
use crate::kit::report::tabulate::Tabulator;
use crate::solver::methods::fit::plans::Design;
use crate::store::Desk;
use crate::text::terms::Term;
use crate::text::{Locale, fit as text, page};

pub static ON_THE_FIT: &[Action] = &[
    Action { label: text::SAVE, needs_library: true, run: preset::save },
    Action { label: text::LEAVE_OUT, needs_library: false, run: leave_out },
];
pub static ON_THE_PLAN: &[Action] = &[
    Action { label: text::FILL_PLAN, needs_library: false, run: fill_plan },
    Action { label: text::DOWNLOAD_PLAN, needs_library: false, run: download_plan },
];

const PLAN_ROLES: [&str; 5] = ["speed", "feed", "depth", "nose_radius", "factor"];

pub(super) fn fitted(desk: &Desk, locale: Locale) -> Result<Fitted, String> {
    read(&mut Reader::new(&desk.draft())).ok_or(locale.say(page::CORRECT_FIRST).into())
}

fn leave_out(desk: &mut Desk, Context { locale, .. }: Context) -> Result<Done, String> {
    let fitted = fitted(desk, locale)?;
    let suspects = fitted.task.suspects(&fitted.fit);
    if suspects.is_empty() {
        return Err(locale.say(text::NO_SUSPECTS).into());
    }
    desk.sheet_mut(Home::Job).edit_rows(form::DATA.key, |rows| {
        suspects.iter().for_each(|&row| rows[row].set(form::SKIP.key, Entry::Flag(true)))
    });
    Ok(Done::Said(locale.fill(text::LEFT_OUT, &[&report::row_numbers(&suspects)])))
}

fn plan(desk: &Desk, locale: Locale) -> Result<Vec<Vec<f64>>, String> {
    let draft = desk.draft();
    let mut reader = Reader::new(&draft);
    let ranges: Option<Vec<_>> =
        reader.rows(&form::RANGES).iter().map(|row| Some([row[0]?, row[1]?])).collect();
    let repeats = reader.number(&form::REPEATS).and_then(|repeats| {
        if repeats.fract() == 0.0 {
            Some(repeats)
        } else {
            reader.refuse(&form::REPEATS, Problem::NotWhole)
        }
    });
    let design = match reader.chosen(&form::DESIGN) {
        "latin" => Design::LatinSquare,
        "half" => Design::HalfFraction,
        "full2" => Design::Full(2),
        _ => Design::Full(3),
    };
    let wrong = reader
        .into_complaints()
        .first()
        .map(|complaint| format!("{}: {}", complaint.place(locale), complaint.message(locale)));
    let (Some(ranges), Some(repeats), None) = (ranges, repeats, &wrong) else {
        return Err(wrong.unwrap_or_default());
    };
    match design.factors() {
        Some(count) if count != ranges.len() => {
            Err(locale.fill(text::PLAN_NEEDS, &[&count.to_string()]))
        }
        _ if ranges.iter().any(|[low, high]| low >= high) => {
            Err(locale.say(text::LEVELS_CROSSED).into())
        }
        _ => Ok(design.runs(&ranges, repeats as u32)),
    }
}

fn fill_plan(desk: &mut Desk, Context { locale, .. }: Context) -> Result<Done, String> {
    let runs = plan(desk, locale)?;
    let columns: Vec<_> =
        PLAN_ROLES.iter().take(runs[0].len()).chain(&["pz"]).map(|role| (*role, "")).collect();
    let job = desk.sheet_mut(Home::Job);
    form::set_table(job, &columns, &mut runs.iter().map(Vec::as_slice));
    job.set(
        form::UNITS.key,
        Entry::word(if locale.units == Default::default() { "metric" } else { "inch" }),
    );
    Ok(Done::Said(locale.fill(text::PLAN_FILLED, &[&runs.len().to_string()])))
}

fn download_plan(desk: &mut Desk, Context { locale, .. }: Context) -> Result<Done, String> {
    let runs = plan(desk, locale)?;
    let mut out = Tabulator::new("test-plan", "", locale);
    let term = |name: &str| {
        let role = form::ROLES.iter().find(|role| role.0 == name).unwrap_or(&form::ROLES[0]);
        Term { name: role.1, quantity: role.2 }
    };
    for run in &runs {
        out.row(Tone::Plain);
        for (&name, &value) in PLAN_ROLES.iter().zip(run) {
            // The ranges were typed in the page's units.
            out.number(term(name), term(name).quantity.to_metric(value, locale.units));
        }
        out.number(term("result"), f64::NAN);
    }
    Ok(Done::Table(out.table))
}
