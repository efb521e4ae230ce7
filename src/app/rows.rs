//! An editable table of numbers: contour points or feed bands.

use leptos::prelude::*;

use super::browser;
use super::fields::{self, button, footnotes, icon_button};
use super::notices::Notice;
use super::state::App;
use crate::form::{Entry, Field, Kind, Sheet};
use crate::job::spec::Count;
use crate::store::Desk;
use crate::text::{Text, contour, page};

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

pub fn view(app: App, field: &'static Field, count: &Count, columns: &'static [&Field]) -> AnyView {
    let shown = Memo::new(move |_| {
        columns.iter().take_while(|column| app.draft.read().counts(column)).count()
    });
    let most = count.max;
    (move || Editor { app, field, columns: &columns[..shown.get()], most }.view()).into_any()
}

impl Editor {
    fn view(self) -> AnyView {
        let Self { app, field, columns, .. } = self;
        let length = Memo::new(move |_| app.sheet(field, |sheet| sheet.rows(field.key).len()));
        let all = RwSignal::new(false);
        let folded = Memo::new(move |_| {
            length.get() > FOLDED
                && !all.get()
                && app
                    .complaints
                    .read()
                    .iter()
                    .all(|c| c.field != field || c.fault.row < Some(FOLDED / 2))
        });
        // A memo, because an effect that reads `folded` and then `length` misses a change of
        // `length` that leaves `folded` as it was.
        let shown = Memo::new(move |_| if folded.get() { FOLDED / 2 } else { length.get() });
        let heading =
            |&column: &&'static Field| view! { <span>{fields::heading(app, column)}</span> };
        let class = match (self.is_contour(), columns.len()) {
            (true, 2) => "rows contour",
            (true, _) => "rows contour two-lines",
            _ if matches!(columns[0].kind, Kind::Flag(_)) => "rows data",
            _ => "rows",
        };
        let last_button = move || match folded.get() {
            true => button(
                app.words(move |locale| {
                    locale.fill(contour::SHOW_ROWS, &[&length.get().to_string()])
                }),
                move || all.set(true),
            ),
            false => button(app.say(page::ADD_ROW), move || self.insert(length.get_untracked())),
        };
        view! {
            <fieldset class=class style=format!("--columns: {}; --values: {}", columns.len(), columns.len() - 1) id=fields::id(field) tabindex="-1">
                <legend>{app.say(field.label)}</legend>
                <div class="cells"><div class="row headings" aria-hidden="true">{columns.iter().map(heading).collect_view()}</div>
                <For each=move || 0..shown.get() key=|index| *index children=move |index| self.row(index) /></div>
                {footnotes(app, fields::id(field), field.hint)}
                {last_button}
            </fieldset>
        }
        .into_any()
    }

    /// Its rows are points in order, so one may be wanted between two others.
    fn is_contour(self) -> bool {
        self.columns[0].key == "l_mm"
    }

    fn edit(self, desk: &mut Desk, edit: impl FnOnce(&mut Vec<Sheet>)) {
        desk.sheet_mut(self.field.home).edit_rows(self.field.key, edit);
    }

    /// The new row starts as a copy of the one above it.
    fn insert(self, index: usize) {
        let mut inserted = false;
        self.app.edit(|desk| {
            self.edit(desk, |rows| {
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
            let text = self.app.now().fill(page::TABLE_FULL, &[&self.most.to_string()]);
            self.app.notices.show(Notice::passing(text));
        }
    }

    fn remove(self, index: usize) {
        let notice =
            Notice::passing(self.app.now().fill(page::ROW_REMOVED, &[&(index + 1).to_string()]));
        self.app.edit_undoably(notice, |desk| {
            self.edit(desk, |rows| drop((index < rows.len()).then(|| rows.remove(index))));
        });
        browser::focus(fields::id(self.field));
    }

    fn row(self, index: usize) -> AnyView {
        let numbered = |text: Text| {
            self.app.words(move |locale| locale.fill(text, &[&(index + 1).to_string()]))
        };
        let notes = |column: &&Field| footnotes(self.app, cell_id(self.field, index, column), None);
        view! {
            <div class="row">
                {self.columns.iter().map(|column| self.cell(index, column)).collect_view()}
                {self.is_contour().then(|| icon_button("+", numbered(page::INSERT_ROW), move || self.insert(index + 1)))}
                {icon_button("×", numbered(page::REMOVE_ROW), move || self.remove(index))}
            </div>
            {self.columns.iter().map(notes).collect_view()}
        }
        .into_any()
    }

    fn cell(self, index: usize, column: &'static Field) -> AnyView {
        let Self { app, field, .. } = self;
        let text = app.words(move |locale| {
            let cell = |sheet: &Sheet| Some(column.text(sheet.rows(field.key).get(index)?, locale));
            app.sheet(field, cell).unwrap_or_default()
        });
        let heading = fields::heading(app, column);
        let name = app.words(move |locale| {
            locale.fill(page::IN_ROW, &[&heading.get(), &(index + 1).to_string()])
        });
        let set = move |entry: Entry| {
            app.edit(|desk| {
                self.edit(desk, |rows| {
                    rows.get_mut(index)
                        .into_iter()
                        .for_each(|row| row.set(column.key, entry.clone()))
                })
            });
        };
        let id = cell_id(field, index, column);
        if let Kind::Flag(_) = column.kind {
            let checked = move || {
                app.sheet(field, |sheet| {
                    sheet.rows(field.key).get(index).is_some_and(|row| column.is_set(row))
                })
            };
            let change = move |checked| set(Entry::Flag(checked));
            return view! { <label class="flag"><input type="checkbox" id=id aria-label=name prop:checked=checked on:change:target=move |event| change(event.target().checked()) />{index + 1}</label> }.into_any();
        }
        fields::input(
            app,
            column,
            id,
            Some(name),
            text,
            Box::new(move |text| set(column.entry(&text, app.now()))),
        )
    }
}
