//! The charts against l, and their table. They share a cursor with the drawing of the part.

use leptos::prelude::*;

use super::chart::ChartView;
use super::tab_content::{Charts, OpenTab};
use super::table::{Picking, TableView};
use crate::app::browser::observe;
use crate::app::controls::Fold;
use crate::app::state::{Cursor, Viewing};
use crate::app::words;
use crate::kit::report::Table;

/// Where `style/layout.css` puts the drawing right above these charts, and the table beside them.
const WIDE: &str = "(min-width: 75rem)";
/// Charts that fit one screen of a phone together with the drawing.
const ON_A_PHONE: usize = 3;

#[component]
pub fn AlongPart(tab: OpenTab) -> impl IntoView {
    let (viewing, table) = (Viewing::get(), tab.table(0));
    let is_wide = observe::matches(WIDE);
    let row = Memo::new(move |_| {
        viewing.cursor.get().and_then(|at| table.read().row_near(at.l, at.diameter))
    });
    let on_pick = Callback::new(move |row: usize| {
        let at = table.read().rows.get(row).and_then(|row| row.at);
        viewing.pick(at.map(|[l, diameter]| Cursor { l, diameter: Some(diameter) }));
    });
    let picking = Picking { row: row.into(), on_pick };
    view! {
        <div class="along">
            <Show
                when=move || is_wide.get()
                fallback=move || view! { <Narrow tab table picking /> }
            >
                <Charts tab />
                <TableView table picking />
            </Show>
        </div>
    }
}

/// The inputs stand between the summary and here, so the drawing is repeated above its charts.
#[component]
fn Narrow(tab: OpenTab, table: Memo<Table>, picking: Picking) -> impl IntoView {
    let drawing = Memo::new(move |_| {
        let mut drawing = tab.answers.report(|report| report.drawing.clone()).unwrap_or_default();
        drawing.key.clear();
        drawing
    });
    let picked = Memo::new(move |_| {
        let table = table.read();
        let rows = Vec::from_iter(picking.row.get().and_then(|row| table.rows.get(row).cloned()));
        Table { rows, columns: table.columns.clone(), ..Table::default() }
    });
    view! {
        <div class="repeated">
            <ChartView chart=drawing />
        </div>
        <Charts tab among=0..ON_A_PHONE />
        <Show when=move || picking.row.get().is_some()>
            <div class="picked-row">
                <TableView table=picked />
            </div>
        </Show>
        <Show when=move || tab.read(|tab| tab.charts.len() > ON_A_PHONE)>
            <Fold title=words::MORE_CHARTS>
                <Charts tab among=ON_A_PHONE..usize::MAX />
            </Fold>
        </Show>
        <Fold title=words::ALL_ROWS>
            <TableView table picking />
        </Fold>
    }
}
