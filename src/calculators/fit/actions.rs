//! What the buttons of the fitting page do.

use super::{fields as form, fitted, preset, report, words};
use crate::calculators::{Action, Done};
use crate::job::Problem;
use crate::kit::form::{Draft, Entry, Reader, Sheet};
use crate::kit::report::Tone;
use crate::kit::report::tabulate::Tabulator;
use crate::solver::methods::fit::plans::Design;
use crate::text::{Locale, terms};

pub static ON_THE_FIT: &[Action] = &[
    Action { label: words::SAVE, needs_library: true, run: preset::save },
    Action { label: words::LEAVE_OUT, needs_library: false, run: leave_out },
];
pub static ON_THE_PLAN: &[Action] = &[
    Action { label: words::FILL_PLAN, needs_library: false, run: fill_plan },
    Action { label: words::DOWNLOAD_PLAN, needs_library: false, run: download_plan },
];

const PLAN_ROLES: [&str; 5] = ["speed", "feed", "depth", "nose_radius", "factor"];

fn leave_out(draft: &Draft, locale: Locale) -> Result<Done, String> {
    let fitted = fitted(draft, locale)?;
    let suspects = fitted.task.suspects(&fitted.fit);
    if suspects.is_empty() {
        return Err(locale.say(words::NO_SUSPECTS).into());
    }
    let mut job = draft.job.clone();
    job.edit_rows(form::DATA.key, |rows| {
        suspects.iter().for_each(|&row| rows[row].set(form::SKIP.key, Entry::Flag(true)))
    });
    Ok(Done::Entries(job, locale.fill(words::LEFT_OUT, &[&report::row_numbers(&suspects)])))
}

fn plan(draft: &Draft, locale: Locale) -> Result<Vec<Vec<f64>>, String> {
    let mut reader = Reader::new(draft);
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
            Err(locale.fill(words::PLAN_NEEDS, &[&count.to_string()]))
        }
        _ if ranges.iter().any(|[low, high]| low >= high) => {
            Err(locale.say(words::LEVELS_CROSSED).into())
        }
        _ => Ok(design.runs(&ranges, repeats as u32)),
    }
}

fn fill_plan(draft: &Draft, locale: Locale) -> Result<Done, String> {
    let runs = plan(draft, locale)?;
    let columns: Vec<_> =
        PLAN_ROLES.iter().take(runs[0].len()).chain(&["pz"]).map(|role| (*role, "")).collect();
    let mut job = Sheet::default();
    form::set_table(&mut job, &columns, &mut runs.iter().map(Vec::as_slice));
    job.set(
        form::UNITS.key,
        Entry::word(if locale.units == Default::default() { "metric" } else { "inch" }),
    );
    Ok(Done::Entries(job, locale.fill(words::PLAN_FILLED, &[&runs.len().to_string()])))
}

fn download_plan(draft: &Draft, locale: Locale) -> Result<Done, String> {
    let runs = plan(draft, locale)?;
    let mut out = Tabulator::new("test-plan", "", locale);
    let term = |name: &str| {
        let role = form::ROLES.iter().find(|role| role.0 == name).unwrap_or(&form::ROLES[0]);
        terms::term(role.1, role.2)
    };
    for run in &runs {
        out.row(Tone::Plain);
        for (&name, &value) in PLAN_ROLES.iter().zip(run) {
            // The ranges were typed in the page's units.
            out.number(term(name), term(name).quantity.to_metric(value, locale.units));
        }
        out.number(term("result"), f64::NAN);
    }
    Ok(Done::Download(out.table))
}
