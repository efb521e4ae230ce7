//! A turned part inside its bar.

/// Straight lines between `[l, diameter]` points, in mm.
///
/// There are at least two points, `l` never falls (two points at one `l` are a shoulder), and no
/// diameter exceeds the stock's.
#[derive(Clone, Copy, Debug)]
pub struct Contour<'a> {
    pub stock_diameter: f64,
    pub points: &'a [[f64; 2]],
}

/// A position along the axis and the depth of cut there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Station {
    pub l: f64,
    pub depth: f64,
}

impl Station {
    /// The station at `l` on the line from this one to `end`, which lies further on.
    pub fn toward(self, end: Self, l: f64) -> Self {
        let share = (l - self.l) / (end.l - self.l);
        Self { l, depth: self.depth * (1.0 - share) + end.depth * share }
    }
}

impl Contour<'_> {
    /// The stretches that have length, each as its two ends.
    pub fn segments(&self) -> impl Iterator<Item = (Station, Station)> {
        let station =
            |[l, diameter]: [f64; 2]| Station { l, depth: (self.stock_diameter - diameter) / 2.0 };
        let pairs = self.points.windows(2).map(move |pair| (station(pair[0]), station(pair[1])));
        pairs.filter(|(start, end)| end.l > start.l)
    }

    /// The first and the last `l`.
    pub fn span(&self) -> (f64, f64) {
        (self.points[0][0], self.points[self.points.len() - 1][0])
    }

    pub fn greatest_depth(&self) -> f64 {
        self.segments().map(|(start, end)| start.depth.max(end.depth)).fold(0.0, f64::max)
    }

    /// The station at `l`; at a shoulder, its deeper side.
    pub fn station(&self, l: f64) -> Station {
        let around = self.segments().filter(|(start, end)| (start.l..=end.l).contains(&l));
        let depth = around.map(|(start, end)| start.toward(end, l).depth).fold(0.0, f64::max);
        Station { l, depth }
    }

    /// Every corner, both sides of each shoulder, and every multiple of `step` between them.
    pub fn stations_every(&self, step: f64) -> Vec<Station> {
        let mut stations = Vec::new();
        for (start, end) in self.segments() {
            let multiples =
                ((start.l / step).floor() as u64..).map(|i| super::tidy(i as f64 * step));
            let inside = multiples.skip_while(|&l| l <= start.l).take_while(|&l| l < end.l);
            stations.push(start);
            stations.extend(inside.map(|l| start.toward(end, l)));
            stations.push(end);
        }
        stations.dedup();
        stations
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STEPPED: Contour = Contour {
        stock_diameter: 50.0,
        points: &[[0.0, 46.0], [15.0, 46.0], [15.0, 40.0], [25.0, 50.0]],
    };

    #[test]
    fn depth_is_half_the_difference_of_diameters() {
        assert_eq!(STEPPED.station(5.0).depth, 2.0);
        assert_eq!(STEPPED.station(20.0).depth, 2.5);
    }

    #[test]
    fn a_shoulder_is_read_on_its_deeper_side() {
        assert_eq!(STEPPED.station(15.0).depth, 5.0);
    }

    #[test]
    fn stations_show_both_sides_of_a_shoulder() {
        let found: Vec<_> = STEPPED.stations_every(10.0).iter().map(|s| (s.l, s.depth)).collect();
        assert_eq!(found, [(0., 2.), (10., 2.), (15., 2.), (15., 5.), (20., 2.5), (25., 0.)]);
    }
}
