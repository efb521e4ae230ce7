//! The program's text, with its moves coloured by load on the part that they leave.

use super::{Checked, words};
use crate::formats::gcode;
use crate::kit::charts::Colour;
use crate::kit::report::listing::{Listing, Stroke, between, drawn, level};
use crate::solver::methods::audit::{FACING, Kind, Load, Motion, Step, Tool};
use crate::solver::model::{Point, extent, lerp};
use crate::text::{Locale, Text};

/// Each colour is for loads up to this share of their nearest limit.
const BANDS: [(f64, Colour, Text); 3] = [
    (0.5, Colour::Series(0), words::LIGHT),
    (0.8, Colour::Series(2), words::MIDDLING),
    (f64::INFINITY, Colour::Series(4), words::HEAVY),
];
const OVER: Colour = Colour::Series(1);
const IDLE: Colour = Colour::Series(7);
/// Room around the stock, and the height of the jaws, as shares of the drawing's size.
const MARGIN: f64 = 0.08;
/// An arc is drawn in this many lines.
const CHORDS: f64 = 16.0;
/// Faults whose lines are marked.
const MOST_MARKED: usize = 200;

fn colour(load: Option<&Load>) -> Colour {
    match load {
        Some(load) if load.share > Load::OVER => OVER,
        Some(load) => BANDS.iter().find(|band| load.share < band.0).map_or(OVER, |band| band.1),
        None => IDLE,
    }
}

fn body(tool: Option<&Tool>, step: &Step, size: f64) -> Point {
    let [along, across] = step.travel();
    drawn(match tool.map(|own| (own.kind, own.size)) {
        Some((Kind::Turning | Kind::Boring, _)) if across.abs() > FACING * along.abs() => {
            [-size / 10.0, 0.0]
        }
        Some((Kind::Turning, _)) => [0.0, size],
        Some((Kind::Boring, _)) => [0.0, -size],
        Some((Kind::Blade | Kind::InnerBlade, width)) => [-width, 0.0],
        Some((Kind::Drill, diameter)) => [-0.3 * diameter, diameter / 2.0],
        _ => [0.0; 2],
    })
}

impl Checked {
    /// Of one step: a stroke for each run of chips of one colour, and for the air between.
    fn strokes(&self, index: usize, start: f64, size: f64, strokes: &mut Vec<Stroke>) {
        let (run, step) = (&self.found.run, &self.found.run.reading.steps[index]);
        let mut add = |shares: [f64; 2], colour, chips: std::ops::Range<usize>| {
            let count = if step.arc.is_some() {
                (CHORDS * (shares[1] - shares[0])).ceil().max(1.0)
            } else {
                1.0
            };
            let peak = run.peak(chips);
            strokes.push(Stroke {
                line: step.line,
                colour,
                points: (0..=count as u32)
                    .map(|end| drawn(step.at(lerp(shares, f64::from(end) / count))))
                    .collect(),
                body: body(self.found.set_up.tools.get(&step.tool), step, size),
                minutes: shares.map(|share| start + share * run.minutes[index]),
                is_run: true,
                loads: peak.share.map(|_| {
                    [
                        peak.depth,
                        peak.feed,
                        peak.speed,
                        peak.force,
                        peak.power,
                        100.0 * peak.edge_used,
                    ]
                }),
            });
        };
        let idle = match step.motion {
            Motion::Rapid => run.cutting.crashes.binary_search(&index).is_ok().then_some(OVER),
            _ => Some(IDLE),
        };
        let (chips, mut reached) = (run.cutting.of_steps(index..index + 1), 0.0);
        let indices = Vec::from_iter(chips);
        let is_alike = |a: &usize, b: &usize| {
            let [first, next] =
                [a, b].map(|&own| (&run.cutting.chips[own], colour(run.loads[own].as_ref())));
            first.1 == next.1
                && first.0.shares[1] == next.0.shares[0]
                && (first.0.depth / next.0.depth - 1.0).abs() < 0.02
        };
        for own in indices.chunk_by(is_alike) {
            let (first, last) = (own[0], own[own.len() - 1]);
            let shares = [run.cutting.chips[first].shares[0], run.cutting.chips[last].shares[1]];
            if shares[0] > reached {
                add([reached, shares[0]], idle, 0..0);
            }
            add(shares, Some(colour(run.loads[first].as_ref())), first..last + 1);
            reached = shares[1];
        }
        if reached < 1.0 {
            add([reached, 1.0], idle, 0..0);
        }
    }

    pub(super) fn listing(&self, locale: Locale) -> Listing {
        let (set_up, run) = (&self.found.set_up, &self.found.run);
        let (blank, whole) = (set_up.blank, [set_up.outside.first()[0], set_up.outside.last()[0]]);
        let fed = || {
            run.reading
                .steps
                .iter()
                .filter(|step| step.motion == Motion::Feed)
                .flat_map(|step| [step.from, step.to])
        };
        let size = blank.length.max(blank.radius);
        let near = |value: f64, [least, most]: [f64; 2]| value.clamp(least - size, most + size);
        let (first, last) =
            extent(fed().map(|at| near(at[0], whole)).chain(whole).chain(set_up.jaws));
        let (least, most) =
            extent(fed().map(|at| near(at[1], [0.0, blank.radius])).chain([0.0, blank.radius]));
        let margin = MARGIN * size;

        let (mut strokes, mut minutes) = (Vec::new(), 0.0);
        for (index, step) in run.reading.steps.iter().enumerate() {
            if !step.is_away() && step.length() > 0.0 {
                self.strokes(index, minutes, size, &mut strokes);
            }
            minutes += run.minutes[index];
        }
        let [outside, inside] = run.cutting.stock.lines();
        let colours = BANDS
            .iter()
            .map(|band| (band.1, band.2))
            .chain([(OVER, words::OVER), (IDLE, words::IDLE)]);
        let faults = run
            .reading
            .unread
            .iter()
            .map(|own| own.line)
            .chain(run.findings.iter().map(|own| own.line));
        let mut listing = Listing {
            lines: gcode::lines(&self.audit.text).map(|(_, line)| line.into()).collect(),
            strokes,
            view: [
                -last - margin,
                -most - margin,
                last - first + 1.5 * margin,
                most - least + 1.25 * margin,
            ],
            stock: between(&set_up.outside, &level(blank.hole), whole),
            areas: vec![(Colour::Metal, between(&outside, &inside, whole))],
            key: colours.map(|(colour, name)| (colour, locale.say(name).into())).collect(),
            faults: Some(faults.take(MOST_MARKED).collect()),
            ..Listing::default()
        };
        let jaw =
            |jaws: f64| between(&level(most + margin), &level(blank.radius), [jaws, last + margin]);
        listing.areas.extend(set_up.jaws.map(|jaws| (Colour::Muted, jaw(jaws))));
        listing
    }
}
