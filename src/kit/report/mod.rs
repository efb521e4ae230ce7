//! An answer as it is shown: words, figures, charts and tables, in one language and one system of
//! units. Every calculator makes one, and one set of views draws them all. It is plain data, so it
//! can come from the worker.

pub mod export;
mod figure;
pub mod listing;
pub mod measures;
mod table;
pub mod tabulate;

pub use figure::{Figure, SHIFT};
use listing::{File, Listing, Station};
use serde::{Deserialize, Serialize};
pub use table::{Cell, Column, Row, Table};

use crate::kit::charts::Chart;
use crate::solver::model::LimitSet;
use crate::text::{Locale, Text};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub headline: String,
    /// What the answer leads with: as a rule, what to dial.
    pub settings: Vec<Figure>,
    pub results: Vec<Figure>,
    pub notes: Vec<Note>,
    /// One line on how far to trust it.
    pub trust: Option<String>,
    /// The detail behind that line. It goes into the tab of sources.
    pub doubts: Vec<Note>,
    /// The part, to scale.
    pub drawing: Option<Chart>,
    pub tabs: Vec<Tab>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tab {
    pub title: String,
    pub kind: TabKind,
    pub notes: Vec<Note>,
    pub tables: Vec<Table>,
    pub charts: Vec<Chart>,
    /// A sentence in place of each chart that would be a flat line.
    pub constants: Vec<String>,
}

/// What a tab has beyond its notes, tables and charts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TabKind {
    Plain,
    /// Its charts and its table share the axis and the cursor of the drawing.
    AlongPart,
    /// The program, unless none can be written, and the button that prints the setup sheet.
    Program(Option<Box<Listing>>),
    /// A user's own program on its backplot.
    Cut(Box<Listing>),
    /// That program retuned, if it may be downloaded.
    Retuned(Option<File>),
    /// The inputs that say what each of its tools is.
    Stations(Vec<Station>),
    /// Charts that the worker makes when the tab is opened.
    Maps,
    /// As HTML: the worked solution in a textbook's order, and the answer's own. One may be empty.
    Solution([String; 2]),
    Sources,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub tone: Tone,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    #[default]
    Plain,
    /// The row that the answer leads with.
    Chosen,
    /// Only for what the user should act on.
    Caution,
    /// Past a limit.
    Broken,
}

impl Report {
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.settings.iter().chain(&self.results)
    }

    #[cfg(any(test, feature = "__fuzz"))]
    pub fn charts(&self) -> impl Iterator<Item = &Chart> {
        self.drawing.iter().chain(self.tabs.iter().flat_map(|tab| &tab.charts))
    }

    pub fn table(&self, name: &str) -> Option<&Table> {
        self.tabs.iter().flat_map(|tab| &tab.tables).find(|table| table.name == name)
    }

    #[cfg(any(test, feature = "__fuzz"))]
    pub fn listing(&self) -> Option<&Listing> {
        self.tabs.iter().find_map(Tab::listing)
    }

    /// The first note, which says what holds the answer back, and all that call for action.
    pub fn chief_notes(&self) -> Vec<Note> {
        let notes = self.notes.iter().enumerate();
        let chief = notes.filter(|(index, note)| *index == 0 || note.tone != Tone::Plain);
        chief.map(|(_, note)| note.clone()).collect()
    }

    pub fn breaks_a_limit(&self) -> bool {
        self.notes.iter().any(|note| note.tone == Tone::Broken)
    }
}

impl Tab {
    pub fn new(title: Text, locale: Locale) -> Self {
        Self {
            title: locale.say(title).into(),
            kind: TabKind::Plain,
            notes: Vec::new(),
            tables: Vec::new(),
            charts: Vec::new(),
            constants: Vec::new(),
        }
    }

    pub fn listing(&self) -> Option<&Listing> {
        match &self.kind {
            TabKind::Program(listing) => listing.as_deref(),
            TabKind::Cut(listing) => Some(listing),
            _ => None,
        }
    }

    pub fn kind(self, kind: TabKind) -> Self {
        Self { kind, ..self }
    }

    pub fn notes(mut self, notes: impl IntoIterator<Item = Note>) -> Self {
        self.notes.extend(notes);
        self
    }

    pub fn table(mut self, table: Table) -> Self {
        self.tables.push(table);
        self
    }

    pub fn charts(mut self, charts: impl IntoIterator<Item = Chart>, locale: Locale) -> Self {
        for chart in charts {
            match chart.as_constant(locale) {
                Some(sentence) => self.constants.push(sentence),
                None => self.charts.push(chart),
            }
        }
        self
    }
}

impl Tone {
    /// Its class in the style sheet, and its name in an answer event.
    pub fn name(self) -> &'static str {
        ["plain", "chosen", "caution", "broken"][self as usize]
    }

    pub fn note(self, text: impl Into<String>) -> Note {
        Note { tone: self, text: text.into() }
    }

    /// The tone of a row that breaks these limits.
    pub fn of_row(broken: LimitSet, chosen: bool) -> Self {
        match (broken.is_empty(), chosen) {
            (false, _) => Self::Broken,
            (true, true) => Self::Chosen,
            (true, false) => Self::Plain,
        }
    }
}
