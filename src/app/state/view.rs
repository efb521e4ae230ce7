//! What the user is looking at in one calculator. It is not stored, and goes with the calculator.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Viewing {
    /// The index of the open tab.
    pub tab: RwSignal<usize>,
    /// Shared by the drawing of the part, the charts under it and their table.
    pub cursor: RwSignal<Option<Cursor>>,
    /// Where the cursor was last put. It goes back there when the mouse leaves.
    pub picked: StoredValue<Option<Cursor>>,
    /// The row of the part's own table whose point was picked in the drawing.
    pub point: RwSignal<Option<usize>>,
}

/// A place on the part, in the units of the drawing.
#[derive(Clone, Copy, PartialEq)]
pub struct Cursor {
    pub l: f64,
    /// Only the drawing has one. It tells one pass from another.
    pub diameter: Option<f64>,
}

impl Viewing {
    pub fn provide() {
        provide_context(Self {
            tab: RwSignal::new(0),
            cursor: RwSignal::new(None),
            picked: StoredValue::new(None),
            point: RwSignal::new(None),
        });
    }

    pub fn pick(self, cursor: Option<Cursor>) {
        self.picked.set_value(cursor);
        self.cursor.set(cursor);
    }

    pub fn get() -> Self {
        expect_context()
    }
}
