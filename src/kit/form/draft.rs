//! The sheets that one answer is computed from.

use super::Sheet;

/// What the user's library holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Equipment {
    Machine,
    Tool,
    Drill,
    HoleTool,
}

/// The sheet that a field is kept on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    Settings,
    Job,
    Of(Equipment),
}

/// The entries that one answer is computed from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub job: Sheet,
    pub machine: Sheet,
    pub tool: Sheet,
    pub drill: Sheet,
    pub hole_tool: Sheet,
}

impl Equipment {
    pub const ALL: [Self; 4] = [Self::Machine, Self::Tool, Self::Drill, Self::HoleTool];
    pub const TURNING: &[Self] = &[Self::Machine, Self::Tool];

    /// In storage keys, and with an `s` in library files, so it never changes.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Machine => "machine",
            Self::Tool => "tool",
            Self::Drill => "drill",
            Self::HoleTool => "hole_tool",
        }
    }

    pub fn is_machine(self) -> bool {
        matches!(self, Self::Machine | Self::Drill)
    }
}

impl Draft {
    pub fn at(&self, home: Home) -> &Sheet {
        match home {
            Home::Of(Equipment::Machine) => &self.machine,
            Home::Of(Equipment::Tool) => &self.tool,
            Home::Of(Equipment::Drill) => &self.drill,
            Home::Of(Equipment::HoleTool) => &self.hole_tool,
            Home::Job | Home::Settings => &self.job,
        }
    }
}
