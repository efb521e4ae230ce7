//! An editable table of numbers: contour points or feed bands.

use std::rc::Rc;

use leptos::prelude::*;

use super::controls::{button, checkbox, icon_button};
use super::dom::{View, el, group};
use super::state::App;
use super::{browser, fields, words};
use crate::kit;
use crate::kit::form::{Complaint, Entry, Field, Kind, Sheet};
use crate::store::Desk;
use crate::text::Text;

/// A table with more rows than this shows only its first few until it is asked.
const FOLDED: usize = 20;

#[derive(Clone, Copy)]
struct Editor {
    app: App,
    field: &'static Field,
    columns: &'static [&'static Field],
    most: usize,
}

pub fn cell_id(table: &Field, row: usize, column: &Field) -> String {
    format!("{}-{row}-{}", fields::id(table), column.key)
}

pub fn view(app: App, field: &'static Field, most: usize, columns: &'static [&Field]) -> View {
    let shown =
        move || columns.iter().take_while(|column| app.outcome().draft.counts(column)).count();
    let editor = move || Editor { app, field, columns: &columns[..shown()], most }.view();
    group().keyed(Rc::new(move || shown().to_string()), editor)
}

impl Editor {
    fn length(self) -> usize {
        self.app.sheet(self.field, |sheet| sheet.rows(self.field.key).len())
    }

    fn view(self) -> View {
        let Self { app, field, columns, .. } = self;
        let all = RwSignal::new(false);
        let folded = move || {
            let is_hidden = |c: &Complaint| c.field == field && c.fault.row >= Some(FOLDED / 2);
            self.length() > FOLDED && !all.get() && !app.outcome().complaints.iter().any(is_hidden)
        };
        let class = match () {
            _ if self.has_two_lines() => "rows contour two-lines",
            _ if self.is_contour() => "rows contour",
            _ if matches!(columns[0].kind, Kind::Flag(_)) => "rows data",
            _ => "rows",
        };
        let headings = el("div row headings")
            .attr("aria-hidden", "true")
            .all(columns.iter().map(|column| el("span").words(fields::heading(app, column))));
        let cells = el("div cells").all((!self.has_two_lines()).then_some(headings)).repeated(
            Box::new(move || if folded() { FOLDED / 2 } else { self.length() }),
            Box::new(move |index| self.row(index)),
        );
        let label = app.words(move |locale| match folded() {
            true => locale.fill(words::SHOW_ROWS, &[&self.length().to_string()]),
            false => locale.say(words::ADD_ROW).into(),
        });
        el("fieldset")
            .attr("class", class)
            .attr(
                "style",
                &format!("--columns: {}; --values: {}", columns.len(), columns.len() - 1),
            )
            .attr("id", &fields::id(field))
            .attr("tabindex", "-1")
            .with(app.line("legend", field.label))
            .with(cells)
            .with(fields::footnotes(app, field))
            .with(button(
                label,
                move || if folded() { all.set(true) } else { self.insert(self.length()) },
            ))
    }

    /// Headings above such rows would be hard to match, so each cell has its own.
    fn has_two_lines(self) -> bool {
        self.is_contour() && self.columns.len() > 2
    }

    /// Its rows are points in order, so one may be wanted between two others.
    fn is_contour(self) -> bool {
        self.columns[0].key == "l_mm"
    }

    fn edit(self, desk: &mut Desk, edit: &mut dyn FnMut(&mut Vec<Sheet>)) {
        desk.sheet_mut(self.field.home).edit_rows(self.field.key, edit);
    }

    /// The new row starts as a copy of the one above it.
    fn insert(self, index: usize) {
        let mut inserted = false;
        self.app.edit(&mut |desk| {
            self.edit(desk, &mut |rows| {
                inserted = rows.len() < self.most && index <= rows.len();
                if inserted {
                    let mut row = rows[..index].last().cloned().unwrap_or_default();
                    // What is optional, such as an arc or a chamfer, belongs to its own row.
                    row.0.retain(|key, _| {
                        self.columns
                            .iter()
                            .any(|column| column.key == key && column.blank.is_none())
                    });
                    rows.insert(index, row);
                }
            });
        });
        if inserted {
            browser::focus(cell_id(self.field, index, self.columns[0]));
        } else {
            self.app.tell(words::TABLE_FULL, &[&self.most.to_string()]);
        }
    }

    fn remove(self, index: usize) {
        self.app.edit_undoably(&mut |desk| {
            self.edit(desk, &mut |rows| drop((index < rows.len()).then(|| rows.remove(index))));
            Some(self.app.passing(words::ROW_REMOVED, &[&(index + 1).to_string()]))
        });
        browser::focus(fields::id(self.field));
    }

    fn row(self, index: usize) -> View {
        let numbered = |text: Text| {
            self.app.words(move |locale| locale.fill(text, &[&(index + 1).to_string()]))
        };
        let insert =
            || icon_button("+", numbered(words::INSERT_ROW), move || self.insert(index + 1));
        let row = el("div row")
            .all(self.columns.iter().map(|column| self.cell(index, column)))
            .all(self.is_contour().then(insert))
            .with(icon_button("×", numbered(words::REMOVE_ROW), move || self.remove(index)));
        let error = |column: &&Field| fields::error(self.app, &cell_id(self.field, index, column));
        el("div").with(row).all(self.columns.iter().map(error))
    }

    fn cell(self, index: usize, column: &'static Field) -> View {
        let Self { app, field, .. } = self;
        let (heading, number) = (fields::heading(app, column), (index + 1).to_string());
        let name = app.words(move |locale| {
            locale.fill(kit::words::IN_ROW, &[&heading(), &(index + 1).to_string()])
        });
        let set = move |entry: Entry| {
            app.edit(&mut |desk| {
                self.edit(desk, &mut |rows| {
                    if let Some(row) = rows.get_mut(index) {
                        row.set(column.key, entry.clone());
                    }
                });
            });
        };
        let id = cell_id(field, index, column);
        if let Kind::Flag(_) = column.kind {
            let is_set = move || {
                app.sheet(field, |sheet| {
                    sheet.rows(field.key).get(index).is_some_and(|row| column.is_set(row))
                })
            };
            let input =
                checkbox(Box::new(is_set), Box::new(move |is_set| set(Entry::Flag(is_set))));
            return el("label flag")
                .with(input.attr("id", &id).bind("aria-label", name))
                .text(&number);
        }
        let text = app.words(move |locale| {
            let cell = |sheet: &Sheet| Some(column.text(sheet.rows(field.key).get(index)?, locale));
            app.sheet(field, cell).unwrap_or_default()
        });
        let input = fields::input(app, column, &id, text)
            .bind("aria-label", name)
            .on_value("input", move |text| set(column.entry(&text, app.now())));
        // The second line has no room for the unit, which is that of the first.
        let caption = if column.blank.is_some() {
            app.say(column.label)
        } else {
            fields::heading(app, column)
        };
        match self.has_two_lines() {
            true => {
                el("div").with(el("small").attr("aria-hidden", "true").words(caption)).with(input)
            }
            false => input,
        }
    }
}
