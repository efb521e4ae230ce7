//! Runs a program through LinuxCNC's interpreter, and its moves through a model of the stock.
//! Nothing here comes from the planner.

use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering};

/// Position and radius in mm, with the feed and rpm of a move at feed.
pub struct Step {
    pub to: [f64; 2],
    pub at_feed: Option<[f64; 2]>,
}

/// The moves that `rs274` makes of a program. It panics if the program is refused.
pub fn interpret(program: &str) -> Vec<Step> {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    let folder = format!(
        "{}/rs274-{}-{}",
        env!("CARGO_TARGET_TMPDIR"),
        std::process::id(),
        COUNT.fetch_add(1, Ordering::Relaxed)
    );
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(format!("{folder}/part.ngc"), program).unwrap();
    // It keeps its files in the current and the home folder.
    let run = Command::new("rs274")
        .args(["-g", "part.ngc"])
        .current_dir(&folder)
        .env("HOME", &folder)
        .output();
    std::fs::remove_dir_all(&folder).unwrap();
    let run = run.unwrap_or_else(|error| {
        panic!(
            "rs274, from Debian's linuxcnc-uspace, did not start: {error}\n\
             To run the other tests: cargo test -- --skip needs_rs274"
        )
    });
    let output = String::from_utf8_lossy(&run.stdout);
    assert!(
        run.status.success() && output.contains("PROGRAM_END"),
        "{}\n{program}",
        String::from_utf8_lossy(&run.stderr)
    );

    let (mut steps, mut scale, mut rpm, mut turning) = (Vec::new(), 1.0, 0.0, false);
    // The interpreter prints feeds to four places, too few for inches; it names each in turn.
    let mut feeds = program.lines().filter(|line| line.starts_with("G1 ")).filter_map(|line| {
        line.split(' ').find_map(|word| word.strip_prefix('F')?.parse::<f64>().ok())
    });
    let mut feed = 0.0;
    for (call, arguments) in
        output.lines().filter_map(|line| line.split_once("..... ")?.1.split_once('('))
    {
        let numbers: Vec<f64> = arguments
            .trim_end_matches(')')
            .split(',')
            .filter_map(|number| number.trim().parse().ok())
            .collect();
        match call {
            "USE_LENGTH_UNITS" => scale = if arguments.contains("INCHES") { 25.4 } else { 1.0 },
            "SET_FEED_RATE" if numbers[0] > 0.0 => {
                feed = feeds.next().unwrap();
                assert!((feed - numbers[0]).abs() < 6e-5);
            }
            "SET_SPINDLE_SPEED" => rpm = numbers[1],
            "START_SPINDLE_CLOCKWISE" | "STOP_SPINDLE_TURNING" => {
                turning = call.starts_with("START")
            }
            "STRAIGHT_TRAVERSE" | "STRAIGHT_FEED" => {
                let at_feed = (call == "STRAIGHT_FEED").then_some([feed * scale, rpm]);
                assert!(turning || at_feed.is_none());
                steps.push(Step { to: [-numbers[2] * scale, numbers[0] * scale], at_feed });
            }
            _ => assert_ne!(call, "ARC_FEED"),
        }
    }
    steps
}

/// The radius of the metal at close positions. `sign` is 1 outside and −1 in a bore.
pub struct Metal {
    pub sign: f64,
    pub points: Vec<[f64; 2]>,
}

/// What one point of the metal saw: depth, diameter, feed and rpm.
pub type Chip = [f64; 4];

impl Metal {
    pub fn new(sign: f64, length: f64, radius: impl Fn(f64) -> f64) -> Self {
        let positions = (0..4000).map(|i| length * (f64::from(i) + 0.5137) / 4000.0);
        Self { sign, points: positions.map(|l| [l, radius(l)]).collect() }
    }

    /// Takes the metal off. It gives every chip, the minutes taken, and the longest feed through air.
    pub fn cut(&mut self, steps: &[Step], rapid: f64) -> (Vec<Chip>, f64, f64) {
        let (mut chips, mut minutes, mut air, mut longest_air) = (Vec::new(), 0.0, 0.0, 0.0f64);
        let spacing = self.points[1][0] - self.points[0][0];
        // The first two moves come from wherever the tool was.
        for pair in steps[1..].windows(2) {
            let ([l0, r0], [l1, r1]) = (pair[0].to, pair[1].to);
            minutes +=
                (l1 - l0).hypot(r1 - r0) / pair[1].at_feed.map_or(rapid, |[feed, rpm]| feed * rpm);
            assert!(r1 >= 0.0 && (pair[1].at_feed.is_some() || l0 == l1 || r0 == r1));
            if l0 == l1 {
                // Straight across, the tool is in the metal if there is metal on both sides of it.
                let beside = self.points.iter().filter(|[l, _]| (l - l0).abs() < spacing);
                let inside: Vec<_> =
                    beside.map(|[_, radius]| self.sign * (radius - r1) > 0.01).collect();
                assert_ne!(inside, [true, true], "a plunge into the metal at {l0}");
                continue;
            }
            for [l, radius] in
                self.points.iter_mut().filter(|[l, _]| (l0.min(l1)..l0.max(l1)).contains(l))
            {
                let tool = r0 + (r1 - r0) * (*l - l0) / (l1 - l0);
                let depth = self.sign * (*radius - tool);
                // Coordinates are rounded, which a steep flank magnifies.
                let rounding = 0.003 * (1.0 + ((r1 - r0) / (l1 - l0)).abs());
                match pair[1].at_feed {
                    Some([feed, rpm]) if depth > rounding && l1 > l0 => {
                        chips.push([depth - rounding, 2.0 * radius.max(tool), feed, rpm]);
                        air = 0.0;
                    }
                    Some(_) if depth <= rounding => air += spacing,
                    _ => assert!(
                        depth <= rounding,
                        "a rapid or a retreat through {depth} of metal at {l}"
                    ),
                }
                longest_air = longest_air.max(air);
                *radius -= self.sign * depth.max(0.0);
            }
            if pair[1].at_feed.is_none() {
                air = 0.0;
            }
        }
        (chips, minutes, longest_air)
    }
}
