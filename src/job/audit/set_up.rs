//! The stock and the tools that a program runs with: as given, as its comments say, or as guessed.

use std::collections::{BTreeMap, BTreeSet};

use super::Audit;
use crate::catalog::HoleKind;
use crate::formats::gcode::{Dialect, Reading, Told};
use crate::job::fault::check_work;
use crate::job::{Drilling, Fault, Problem, Setup, geometry, spec};
use crate::solver::methods::audit::{Blank, Kind, Laws, Motion, Step, Tool, usual_tool};
use crate::solver::model::{Face, Goal, Hole, Machine, Quantity, Skyline, extent};

/// A larger figure (mm) in a comment is not a nose radius, a blade's width or a drill's diameter.
const LARGEST: [f64; 3] = [3.3, 12.0, 100.0];

/// From a tool's number, its shape and the hole that it drills, to its laws if it has any.
pub type Equip<'a> = &'a mut dyn FnMut(u32, Tool, Hole) -> Option<Setup>;

pub struct SetUp {
    pub dialect: Dialect,
    pub tools: BTreeMap<u32, Tool>,
    /// Of the tools that have laws.
    pub setups: BTreeMap<u32, Setup>,
    pub blank: Blank,
    pub outside: Skyline,
    pub jaws: Option<f64>,
    /// Whether only the moves tell the stock's diameter.
    pub is_stock_guessed: bool,
    pub(super) machine: Machine,
    pub(super) tool_change_min: f64,
}

/// What a tool goes into, if it is a drill.
fn hole_of(steps: &[Step], number: u32, tool: Tool) -> Hole {
    let own = steps.iter().filter(|step| step.tool == number && step.motion == Motion::Feed);
    let (from, to) = extent(own.flat_map(|step| [step.from[0], step.to[0]]));
    Hole {
        diameter: tool.size,
        from: 0.0,
        length: (to - from).max(1.0),
        point_angle: Hole::USUAL_POINT,
    }
}

impl SetUp {
    pub(super) fn new(
        audit: &Audit,
        dialect: Dialect,
        reading: &Reading,
        job: &Setup,
        equip: Equip,
    ) -> Result<Self, Fault> {
        let (steps, told) = (&reading.steps, Told::of(&audit.text, dialect.control));
        let in_mm =
            |size: Option<f64>| size.map(|own| Quantity::Length.to_metric(own, dialect.units));
        let numbers =
            BTreeSet::from_iter(steps.iter().filter(|step| !step.is_away()).map(|step| step.tool));
        check_work(spec::TEXT, numbers.len() as f64, spec::CALLED.max as f64)?;
        let (mut tools, mut setups) = (BTreeMap::new(), BTreeMap::new());
        for number in numbers {
            let given = audit.tools.iter().find(|own| own.number == number);
            let said = told.tools.get(&number).copied().unwrap_or_default();
            let seen = usual_tool(steps, number, None, 0.0).kind;
            let of_text = match said.kind {
                Some(Kind::Blade) if matches!(seen, Kind::InnerBlade | Kind::Boring) => {
                    Kind::InnerBlade
                }
                other => other.unwrap_or(seen),
            };
            let usual = usual_tool(
                steps,
                number,
                Some(given.and_then(|own| own.kind).unwrap_or(of_text)),
                0.0,
            );
            let (size, most) = match usual.kind {
                Kind::Drill => (said.diameter, LARGEST[2]),
                Kind::Blade | Kind::InnerBlade => (said.width, LARGEST[1]),
                _ => (said.nose, LARGEST[0]),
            };
            let size = given
                .and_then(|own| own.size)
                .or(in_mm(size).filter(|&own| 0.0 < own && own < most));
            let mut tool = Tool { size: size.unwrap_or(usual.size), ..usual };
            let hole = hole_of(steps, number, tool);
            let has_laws = tool.kind.has_nose() || (tool.kind != Kind::Other && tool.size > 0.0);
            let own = has_laws.then(|| {
                given.and_then(|own| own.setup.clone()).or_else(|| equip(number, tool, hole))
            });
            if let Some(mut own) = own.flatten() {
                own = Setup {
                    machine: job.machine.clone(),
                    life_min: own.life_min.or(job.life_min),
                    ..own
                };
                if tool.kind == Kind::Drill {
                    own = Drilling { hole, kind: HoleKind::Drill, goal: Goal::Output }
                        .as_turning(&own)?;
                } else if tool.kind.has_nose() {
                    tool.size = size.or(own.limits.nose_radius_mm).unwrap_or(0.0);
                }
                own.shop_at_any_life()?;
                setups.insert(number, own);
            }
            tools.insert(number, tool);
        }

        let guess = Blank::guess(steps, &tools, reading.cycle_top);
        let widest = spec::STOCK.min..=spec::STOCK.max;
        let diameter = audit.diameter.or(in_mm(told.diameter).filter(|own| widest.contains(own)));
        let front = audit.front_z.or(in_mm(told.front_z)).map_or(guess.front, |z| -z);
        let stick_out =
            audit.stick_out.or(in_mm(told.stick_out).filter(|_| audit.length.is_none()));
        let length = (guess.front + guess.length - front).max(stick_out.unwrap_or(0.0)).max(1.0);
        let radius = diameter.map_or(guess.radius, |own| own / 2.0).max(spec::STOCK.min);
        let outside = match &audit.contour {
            Some(vertices) => geometry::line(vertices, Face::Outside, &spec::STOCK_CONTOUR)?
                .into_iter()
                .map(|own| own.1)
                .collect(),
            None => Skyline::from_iter([[0.0, radius], [audit.length.unwrap_or(length), radius]]),
        };
        let end = audit.length.map_or(outside.last()[0], |own| outside.first()[0] + own);
        let outside = outside.over([outside.first()[0], end]).shifted([front, 0.0]);
        let hole = audit.hole.map_or(guess.hole.min(0.9 * outside.bottom()), |own| own / 2.0);
        if hole > 0.0 && hole >= outside.bottom() {
            return Err(spec::STOCK_HOLE.fault(Problem::NotSmaller(2.0 * outside.bottom())));
        }
        Ok(Self {
            blank: Blank {
                radius: outside.top(),
                hole,
                front,
                length: outside.last()[0] - outside.first()[0],
            },
            jaws: stick_out.map(|own| front + own),
            is_stock_guessed: diameter.is_none() && audit.contour.is_none(),
            machine: job.machine.clone().unwrap_or_default(),
            tool_change_min: audit.tool_change_s / 60.0,
            dialect,
            tools,
            setups,
            outside,
        })
    }

    pub(super) fn laws(&self) -> Laws<'_> {
        let shops = self.setups.iter().filter_map(|(number, own)| {
            Some((*number, (self.tools[number].kind, own.shop_at_any_life().ok()?)))
        });
        Laws::new(&self.machine, shops.collect())
    }
}
