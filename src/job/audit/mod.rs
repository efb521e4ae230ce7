//! The task `program`: someone's lathe program, cut, checked and retuned.

mod answer;
mod retune;
mod run;
mod set_up;
pub mod words;

pub use retune::{NotRetuned, Retuned};
pub use run::{Peak, Run};
pub use set_up::{Equip, SetUp};

use super::read::Object;
use super::{Fault, Problem, Setup, geometry, spec};
use crate::formats::gcode::{self, Control, Dialect, Wishes};
use crate::solver::methods::Progress;
use crate::solver::methods::audit::Kind;
use crate::solver::model::{Goal, Units, Vertex};

/// Whether X is a diameter, and whether a length with no point is in the control's least steps.
pub const X_MEANINGS: &[(&str, bool)] = &[("diameter", true), ("radius", false)];
pub const POINTLESS: &[(&str, bool)] = &[("whole", false), ("steps", true)];

/// Sizes are in mm. What is absent is guessed.
#[derive(Clone, Debug, Default)]
pub struct Audit {
    pub text: String,
    pub wishes: Wishes,
    pub diameter: Option<f64>,
    /// From the front face.
    pub contour: Option<Vec<Vertex>>,
    pub length: Option<f64>,
    pub front_z: Option<f64>,
    pub hole: Option<f64>,
    pub stick_out: Option<f64>,
    pub tool_change_s: f64,
    pub tools: Vec<Called>,
    pub retune: Option<Retune>,
    /// Whether the answer lists every block.
    pub blocks: bool,
}

/// What is known of a tool that the program calls.
#[derive(Clone, Debug)]
pub struct Called {
    pub number: u32,
    pub kind: Option<Kind>,
    pub size: Option<f64>,
    pub setup: Option<Setup>,
}

#[derive(Clone, Copy, Debug)]
pub struct Retune {
    pub goal: Goal,
    /// Whether moves that leave a finished surface may change.
    pub finishing: bool,
    pub most_rise_percent: Option<f64>,
}

pub struct Audited {
    pub set_up: SetUp,
    pub run: Run,
    pub retuned: Option<Result<Retuned, NotRetuned>>,
}

fn called(fields: &mut Object) -> Result<Called, Fault> {
    let setup = fields.get("setup").map(Setup::read).transpose();
    Ok(Called {
        setup: setup.map_err(|fault| fields.fault(&fault.place(), fault.problem.clone()))?,
        number: fields.number(&spec::CALLED_NUMBER)? as u32,
        kind: fields.optional_choice("kind", Kind::NAMES)?,
        size: fields.optional(&spec::CALLED_SIZE)?,
    })
}

impl Audit {
    pub(super) fn read(fields: &mut Object) -> Result<Self, Fault> {
        let point = |row, point| geometry::vertex(&spec::STOCK_CONTOUR, row, point);
        let tool = |row, item| Object::read(spec::CALLED.path, Some(row), item, called);
        Ok(Self {
            text: fields.text("text")?,
            wishes: Wishes {
                control: Some(fields.choice("control", Control::NAMES)?),
                units: fields.optional_choice("units", Units::NAMES)?,
                x_is_diameter: fields.optional_choice("x", X_MEANINGS)?,
                in_steps: fields.optional_choice("no_point", POINTLESS)?,
            },
            diameter: fields.optional(&spec::STOCK)?,
            contour: fields.optional_list(&spec::STOCK_CONTOUR.count, point)?,
            length: fields.optional(&spec::STOCK_LENGTH)?,
            front_z: fields.optional(&spec::FRONT_Z)?.or(Some(0.0)),
            hole: fields.optional(&spec::STOCK_HOLE)?.or(Some(0.0)),
            stick_out: fields.optional(&spec::OUT_OF_JAWS)?,
            tool_change_s: fields.optional(&spec::CHANGE_TIME)?.unwrap_or(0.0),
            tools: fields.optional_list(&spec::CALLED, tool)?.unwrap_or_default(),
            retune: fields.object("task.retune", |retune| {
                Ok(Retune {
                    goal: retune.choice("goal", Goal::NAMES)?,
                    finishing: retune.flag("finishing")?,
                    most_rise_percent: retune.optional(&spec::MOST_RISE)?,
                })
            })?,
            blocks: fields.flag("blocks")?,
        })
    }

    /// A job guesses nothing of its stock.
    pub(super) fn check_stock(&self) -> Result<(), Fault> {
        match (self.diameter, &self.contour, self.length) {
            (Some(_), Some(_), _) => Err(spec::STOCK.fault(Problem::TwoStocks)),
            (None, None, _) => Err(spec::STOCK.fault(Problem::Missing)),
            (Some(_), None, None) => Err(spec::STOCK_LENGTH.fault(Problem::Missing)),
            _ => Ok(()),
        }
    }

    /// `equip` gives the laws of each tool that has none of its own.
    pub fn solve(&self, setup: &Setup, equip: Equip, progress: Progress) -> Result<Audited, Fault> {
        setup.shop_at_any_life()?;
        let price = self.retune.map(|own| setup.aimed_at(own.goal)).transpose()?.map(|own| own.1);
        if self.text.len() > gcode::MOST_BYTES {
            return Err(Fault::new(spec::TEXT, Problem::ProgramTooLarge));
        } else if self.text.trim().is_empty() {
            return Err(Fault::new(spec::TEXT, Problem::Missing));
        }
        let (stages, dialect) =
            (if price.is_some() { 5 } else { 2 }, Dialect::of(&self.text, self.wishes));
        let mut reading = gcode::read(&self.text, dialect, progress.part(0, stages));
        reading.mirror();
        let set_up = SetUp::new(self, dialect, &reading, setup, equip)?;
        let run = set_up.run(reading, progress.part(1, stages));
        let retune = |(wish, price)| {
            set_up.retune(&self.text, &run, wish, price, progress.between(0.4, 1.0))
        };
        let retuned = self.retune.zip(price).map(retune);
        Ok(Audited { set_up, run, retuned })
    }
}
