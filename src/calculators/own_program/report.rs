//! The summary and the tabs of a checked program.

use super::{Checked, fields as form, tables, words};
use crate::calculators::Solved;
use crate::formats::gcode::Control;
use crate::job::audit::{self, Retuned};
use crate::kit::report::listing::{File, Station};
use crate::kit::report::{Figure, Note, Report, Tab, TabKind, Tone};
use crate::solver::methods::audit::Kind;
use crate::solver::model::{Quantity, Units};
use crate::text::terms::{self, term};
use crate::text::{Locale, Text};

/// Faults that the summary spells out.
const FIRST_FAULTS: usize = 2;

impl Solved for Checked {
    fn report(&self, locale: Locale) -> Report {
        let run = &self.found.run;
        let (peak, faults) = (run.whole(), tables::faults(run, locale));
        let count = run.findings.len() + usize::from(run.reading.unread.is_some());
        let headline = match count {
            0 if run.cutting.chips.is_empty() => locale.say(words::CUTS_NOTHING).into(),
            0 => locale.say(words::NO_FAULT).into(),
            _ => locale.fill(words::FAULT_COUNT, &[&count.to_string()]),
        };
        let first = audit::words::faults(run, locale).take(FIRST_FAULTS).map(
            |(line, code, [what, remedy])| {
                let is_mild = ["rubbing", "no_cap", "shoulder_spike"].contains(&code);
                let text = locale.fill(words::AT_LINE, &[&(line + 1).to_string(), &what, &remedy]);
                if is_mild { Tone::Caution.note(text) } else { Tone::Broken.note(text) }
            },
        );
        let cutting: f64 = run.by_tool.values().map(|own| own.cutting_min).sum();
        let in_air =
            (run.time_min() > 0.0).then(|| 100.0 * (1.0 - cutting / run.time_min()).max(0.0));
        let loads = [
            (terms::FORCE, peak.force),
            (terms::POWER, peak.power),
            (terms::EDGE_USED, 100.0 * peak.edge_used),
        ];
        let loads = loads.into_iter().filter(|_| peak.share.is_some());
        let results = loads.chain(in_air.map(|own| (term(words::IN_AIR, Quantity::Percent), own)));

        let cut =
            Tab::new(words::CUT_TAB, locale).kind(TabKind::Cut(Box::new(self.listing(locale))));
        let cut = if faults.rows.is_empty() { cut } else { cut.table(faults) };
        let blocks = tables::blocks(run, locale);
        let cut_short = (blocks.rows.len() == tables::MOST_ROWS)
            .then(|| Tone::Plain.note(locale.say(words::FIRST_BLOCKS)));
        Report {
            headline,
            settings: self.times(locale),
            results: results.map(|(term, value)| term.figure(value, locale)).collect(),
            notes: first.chain(self.taken_as(locale)).collect(),
            tabs: vec![
                cut.table(self.by_tool(locale)),
                self.retuned_tab(locale),
                self.tools_tab(locale),
                Tab::new(words::BLOCKS, locale).notes(cut_short).table(blocks),
            ],
            ..Report::default()
        }
    }
}

impl Checked {
    fn retuned(&self) -> Option<&Retuned> {
        self.found.retuned.as_ref()?.as_ref().ok().filter(|own| own.text != self.audit.text)
    }

    fn times(&self, locale: Locale) -> Vec<Figure> {
        let name = if self.found.run.reading.unread.is_some() {
            words::TIME_SO_FAR
        } else {
            words::CYCLE_TIME
        };
        let times = [
            (name, Some(&self.found.run)),
            (words::RETUNED_TIME, self.retuned().map(|own| &own.run)),
        ];
        let figure = |(name, run): (Text, Option<&audit::Run>)| {
            Some(terms::TIME.figure(run?.time_min(), locale).named(name, locale))
        };
        times.into_iter().filter_map(figure).collect()
    }

    /// What was guessed or taken for granted.
    fn taken_as(&self, locale: Locale) -> Vec<Note> {
        let (set_up, reading) = (&self.found.set_up, &self.found.run.reading);
        let (dialect, blank) = (set_up.dialect, set_up.blank);
        let size = |mm: f64| locale.setting(mm, Quantity::Length);
        let control = form::CONTROL
            .options()
            .iter()
            .find(|own| own.0 == Control::NAMES[dialect.control as usize].0);
        let units =
            if dialect.units == Units::Inch { words::IN_INCHES } else { words::IN_MILLIMETRES };
        let x = if dialect.x_is_diameter { words::X_IS_DIAMETER } else { words::X_IS_RADIUS };
        let x = if dialect.states_x { "" } else { locale.say(x) };
        let read_as = [control.map_or("", |own| locale.say(own.1)), locale.say(units), x];
        let stock =
            [2.0 * blank.radius, blank.length, 0.0 - blank.front, 2.0 * blank.hole].map(size);
        let stock = Vec::from_iter(stock.iter().map(String::as_str));
        let stock = match blank.hole > 0.0 {
            true => locale.fill(words::TUBE, &stock),
            false => locale.fill(words::BAR, &stock[..3]),
        };
        let at_line =
            |text, line: usize| Tone::Plain.note(locale.fill(text, &[&(line + 1).to_string()]));
        let lawless = set_up.tools.iter().filter(|(number, tool)| {
            tool.kind != Kind::Other && !set_up.setups.contains_key(number)
        });
        let lawless = Vec::from_iter(lawless.map(|(number, _)| format!("T{number}"))).join(", ");
        let notes = [
            Some(
                Tone::Plain.note(
                    locale
                        .fill(
                            if dialect.states_units {
                                words::READ_AS
                            } else {
                                words::READ_AS_GUESSED
                            },
                            &read_as,
                        )
                        .trim(),
                ),
            ),
            Some(match set_up.is_stock_guessed {
                true => Tone::Caution.note(locale.fill(words::STOCK_GUESSED, &[&stock])),
                false => Tone::Plain.note(stock),
            }),
            reading.pointless.map(|line| {
                at_line(
                    if dialect.in_steps { words::TAKEN_AS_STEPS } else { words::TAKEN_AS_WHOLE },
                    line,
                )
            }),
            reading.optional.map(|line| at_line(words::OPTIONAL_RUN, line)),
            (!lawless.is_empty())
                .then(|| Tone::Caution.note(locale.fill(words::NO_LAWS, &[&lawless]))),
        ];
        notes.into_iter().flatten().collect()
    }

    fn retuned_tab(&self, locale: Locale) -> Tab {
        let tab = Tab::new(words::RETUNED_TAB, locale).kind(TabKind::Retuned(None));
        let plain = |text| Tone::Plain.note(locale.say(text));
        let Some(retuned) = self.retuned() else {
            return tab.notes([match &self.found.retuned {
                Some(Err(why)) => Tone::Broken.note(locale.say(audit::words::not_retuned(*why))),
                Some(Ok(_)) => plain(words::NOTHING_BETTER),
                None => plain(words::NOT_ASKED),
            }]);
        };
        let usual =
            if self.found.set_up.dialect.control == Control::LinuxCnc { "ngc" } else { "nc" };
        let own =
            self.file.rsplit_once('.').map(|own| own.1).filter(|own| {
                (1..6).contains(&own.len()) && own.chars().all(char::is_alphanumeric)
            });
        let file = File { extension: own.unwrap_or(usual).into(), text: retuned.text.clone() };
        let is_guessed = self.found.set_up.is_stock_guessed;
        let [before, after] = [&self.found.run, &retuned.run];
        let saved = before.time_min() - after.time_min();
        let edges = [before, after]
            .map(|own| locale.amount(100.0 * own.whole().edge_used, Quantity::Percent));
        let change = [
            locale.amount(saved.abs(), Quantity::Time),
            locale.amount(100.0 * saved.abs() / before.time_min(), Quantity::Percent),
        ];
        let said = locale.fill(
            if saved < 0.0 { words::SLOWER } else { words::FASTER },
            &[&change[0], &change[1], &edges[1], &edges[0]],
        );
        let keeps_finish = self.audit.retune.is_some_and(|own| !own.finishing);
        let remaining = audit::words::faults(after, locale).next().map(|(line, _, [what, _])| {
            let line = (retuned.sources[line] + 1).to_string();
            let count = audit::words::faults(after, locale).count().to_string();
            Tone::Caution.note(locale.fill(words::FAULTS_REMAIN, &[&count, &line, &what]))
        });
        tab.kind(TabKind::Retuned((!is_guessed).then_some(file)))
            .notes(is_guessed.then(|| Tone::Caution.note(locale.say(words::GIVE_STOCK))))
            .notes(self.is_on_manual_lathe.then(|| Tone::Caution.note(locale.say(words::MANUAL))))
            .notes(remaining)
            .notes([Tone::Plain.note(said), plain(words::CHECKED_AGAIN)])
            .notes(keeps_finish.then(|| plain(words::FINISH_KEPT)))
            .table(self.before_and_after(retuned, locale))
            .table(self.changes(retuned, locale))
    }

    fn tools_tab(&self, locale: Locale) -> Tab {
        let stations = self.found.set_up.tools.iter().map(|(&number, tool)| {
            let size_name = match tool.kind {
                Kind::Drill => words::DRILL_DIAMETER,
                Kind::Blade | Kind::InnerBlade => words::WIDTH,
                _ => words::NOSE,
            };
            Station {
                number,
                kind: locale.say(form::kind_name(tool.kind)).into(),
                size_name: locale.heading(locale.say(size_name), Quantity::Length),
                size: locale.size(tool.size),
            }
        });
        Tab::new(words::TOOLS, locale)
            .kind(TabKind::Stations(stations.collect()))
            .notes([Tone::Plain.note(locale.say(words::TOOLS_NOTE))])
    }
}
