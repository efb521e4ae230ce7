//! The moves that carry out a plan. Every rapid is along one axis, so it is straight on any control.

use super::blocks::{Resolution, Setting, Unsafe};
use super::{Conditions, Pass, Plan, blocks};
use crate::solver::model::{Face, SAME_LENGTH, Slice, distance};

/// The gap kept from metal at rapid, in mm.
const CLEARANCE: f64 = 1.0;
/// Leaving and entering at this slope clears any contour that the tool can follow (60°).
const STEEP: f64 = 2.0;
/// A shorter move (mm) comes from rounding, and is left out.
const LEAST_MOVE: f64 = 1e-7;
/// A point this close (mm) to the line between its neighbours is no corner.
const IN_LINE: f64 = 1e-8;

/// Positions are `[z, diameter]`, with z = 0 on the stock's front face and negative into it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// The pass of this number begins.
    Pass(usize),
    Rapid([f64; 2]),
    Feed {
        to: [f64; 2],
        feed: f64,
        rpm: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Toolpath {
    /// In front of the stock and clear of it. The tool ends here too.
    pub home: [f64; 2],
    pub moves: Vec<Move>,
    /// From home to home. Rapids count only if the machine's rate is given.
    pub time_min: f64,
}

/// Builds moves from `[l, height]` points.
struct Pen<'a> {
    on: &'a Conditions<'a>,
    at: [f64; 2],
    /// Where the last move started, if it was at feed.
    fed_from: Option<([f64; 2], Setting)>,
    path: Toolpath,
}

impl Toolpath {
    /// The plan must come from a workpiece with a plunge angle. `tolerance` is a share of time.
    pub fn of(
        on: &Conditions,
        plan: &Plan,
        tolerance: f64,
        resolution: Resolution,
    ) -> Result<Self, Unsafe> {
        let approach = on.approach.max(CLEARANCE);
        let (face, top) = (on.work.face, on.work.top_of_stock());
        // In a narrow hole the tool stops short of the axis.
        let clear =
            if face == Face::Bore { (top + CLEARANCE).min(top / 2.0) } else { top + CLEARANCE };
        let home = [on.work.extent().0 - approach, clear];
        let path = Self { home: place(on, home), moves: Vec::new(), time_min: 0.0 };
        let mut pen = Pen { on, at: home, fed_from: None, path };
        for (index, pass) in plan.passes.iter().enumerate() {
            pen.path.moves.push(Move::Pass(index + 1));
            for steps in blocks::settings(on, pass, tolerance, resolution)? {
                pen.cut(pass, &steps, approach, clear);
            }
        }
        pen.rapid(home);
        Ok(pen.path)
    }
}

fn place(on: &Conditions, [l, height]: [f64; 2]) -> [f64; 2] {
    [on.work.extent().0 - l, on.work.face.diameter(height)]
}

impl Pen<'_> {
    /// One stretch of metal, from the clear height and back to it.
    fn cut(&mut self, pass: &Pass, steps: &[(Slice, Setting)], approach: f64, clear: f64) {
        let (Some(&(first, entry)), Some(&(last, exit))) = (steps.first(), steps.last()) else {
            return;
        };
        let [l, height] = [first.l[0], first.path[0]];
        let behind = pass
            .slices
            .iter()
            .filter(|slice| slice.l[0] < l - SAME_LENGTH && slice.l[1] > l - approach);
        let metal_behind = behind
            .flat_map(|slice| slice.between([slice.share_at(l - approach).max(0.0), 1.0]).metal)
            .fold(f64::MIN, f64::max);
        // Level through air, or else steeply down from above whatever is behind.
        let start = match metal_behind < height - CLEARANCE / 2.0 {
            true => [l - approach, height],
            false => {
                let above = (metal_behind.max(height) + CLEARANCE).min(clear);
                [l - ((above - height) / STEEP).min(approach), above]
            }
        };
        self.rapid([start[0], clear]);
        self.rapid(start);
        let mut before = entry;
        for &(step, setting) in steps {
            // Up a shoulder nothing is cut, so the setting that led to it holds.
            self.feed([step.l[0], step.path[0]], before);
            self.feed([step.l[1], step.path[1]], setting);
            before = setting;
        }
        let lift = CLEARANCE.min(clear - last.path[1]).max(0.0) / 2.0;
        self.feed([last.l[1] - lift / STEEP, last.path[1] + lift], exit);
        self.rapid([self.at[0], clear]);
    }

    fn rapid(&mut self, to: [f64; 2]) {
        if distance(self.at, to) > LEAST_MOVE {
            self.path.time_min += self.on.rapid_minutes(distance(self.at, to));
            self.path.moves.push(Move::Rapid(place(self.on, to)));
            (self.at, self.fed_from) = (to, None);
        }
    }

    fn feed(&mut self, to: [f64; 2], setting: Setting) {
        if distance(self.at, to) < LEAST_MOVE {
            return;
        }
        self.path.time_min += distance(self.at, to) / (setting.feed * setting.rpm);
        // A move that goes straight on in the same setting replaces the one before.
        let straight_on = |&(from, same): &([f64; 2], Setting)| {
            let aside = (self.at[0] - from[0]) * (to[1] - from[1])
                - (self.at[1] - from[1]) * (to[0] - from[0]);
            same == setting
                && aside.abs() < IN_LINE * distance(from, to)
                && distance(from, to) > distance(from, self.at)
        };
        match self.fed_from.filter(straight_on) {
            Some(_) => drop(self.path.moves.pop()),
            None => self.fed_from = Some((self.at, setting)),
        }
        self.path.moves.push(Move::Feed {
            to: place(self.on, to),
            feed: setting.feed,
            rpm: setting.rpm,
        });
        self.at = to;
    }
}
