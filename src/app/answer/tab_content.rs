//! The notes, tables and charts of the open tab.

use std::ops::Range;

use leptos::prelude::*;

use super::chart::ChartView;
use super::table::TableView;
use crate::app::controls::Notes;
use crate::app::state::Answers;
use crate::kit::report::{Tab, Table, Tone};

#[derive(Clone, Copy)]
pub struct OpenTab {
    pub answers: Answers,
    pub index: Memo<usize>,
}

impl OpenTab {
    /// The default if the tab has gone, as it may have just before its views do.
    pub fn read<T: Default>(self, read: impl FnOnce(&Tab) -> T) -> T {
        let index = self.index.get();
        self.answers.report(|report| report.tabs.get(index).map(read)).unwrap_or_default()
    }

    pub fn table(self, index: usize) -> Memo<Table> {
        Memo::new(move |_| self.read(|tab| tab.tables.get(index).cloned()).unwrap_or_default())
    }
}

#[component]
pub fn TabContent(tab: OpenTab) -> impl IntoView {
    let is_pair = move || tab.read(|tab| tab.tables.len() == 1 && tab.charts.len() == 1);
    view! {
        <Notes notes=Signal::derive(move || tab.read(|tab| tab.notes.clone())) />
        <div class="content" class:pair=is_pair>
            <For each=move || 0..tab.read(|tab| tab.tables.len()) key=|index| *index let:index>
                <TableView table=tab.table(index) />
            </For>
            <Charts tab />
        </div>
    }
}

#[component]
pub fn Charts(
    tab: OpenTab,
    /// The indices of those to show. The sentences for flat ones go with the first.
    #[prop(default = 0..usize::MAX)]
    among: Range<usize>,
) -> impl IntoView {
    let Range { start, end } = among;
    let chart = move |index: usize| {
        Memo::new(move |_| tab.read(|tab| tab.charts.get(index).cloned()).unwrap_or_default())
    };
    let constants = Signal::derive(move || {
        tab.read(|tab| tab.constants.iter().map(|line| Tone::Plain.note(line)).collect())
    });
    view! {
        <div class="charts">
            <For
                each=move || start..end.min(tab.read(|tab| tab.charts.len()))
                key=|index| *index
                let:index
            >
                <ChartView chart=chart(index) />
            </For>
            {(start == 0).then(|| view! { <Notes notes=constants /> })}
        </div>
    }
}
