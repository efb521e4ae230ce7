//! Kinds of quantity and their two systems of units. All computing is metric.

use serde::{Deserialize, Serialize};

use super::tidy;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Units {
    #[default]
    Metric,
    Inch,
}

impl Units {
    pub const NAMES: &[(&str, Self)] = &[("metric", Self::Metric), ("inch", Self::Inch)];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Plain,
    Percent,
    Length,
    Feed,
    FeedRate,
    Speed,
    Rpm,
    Time,
    Force,
    Torque,
    Power,
    Removal,
    Roughness,
    Distance,
    Volume,
    Angle,
    Strength,
    Modulus,
    Hardness,
    /// In the currency that the user names. It is never converted.
    Money,
}

const MM_PER_INCH: f64 = 25.4;
const M_PER_FOOT: f64 = 0.3048;
const N_PER_LBF: f64 = 4.448_221_615_260_5;

impl Quantity {
    /// How many metric units make one unit of `units`.
    fn scale(self, units: Units) -> f64 {
        if units == Units::Metric {
            return 1.0;
        }
        match self {
            Self::Plain
            | Self::Percent
            | Self::Rpm
            | Self::Time
            | Self::Angle
            | Self::Hardness
            | Self::Money => 1.0,
            Self::Length | Self::Feed | Self::FeedRate => MM_PER_INCH,
            Self::Speed | Self::Distance => M_PER_FOOT,
            Self::Force => N_PER_LBF,
            Self::Torque => N_PER_LBF * M_PER_FOOT,
            // Mechanical horsepower: 550 ft·lbf/s.
            Self::Power => 0.55 * N_PER_LBF * M_PER_FOOT,
            Self::Removal | Self::Volume => 16.387_064,
            // MPa in a ksi, and GPa in a million psi.
            Self::Strength | Self::Modulus => 1000.0 * N_PER_LBF / (MM_PER_INCH * MM_PER_INCH),
            Self::Roughness => MM_PER_INCH / 1000.0,
        }
    }

    pub fn to_metric(self, value: f64, from: Units) -> f64 {
        tidy(value * self.scale(from))
    }

    pub fn in_units(self, metric: f64, to: Units) -> f64 {
        metric / self.scale(to)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inch_units_match_their_definitions() {
        for (quantity, metric) in [
            (Quantity::Length, 25.4),
            (Quantity::Feed, 25.4),
            (Quantity::Speed, 0.3048),
            (Quantity::Force, 4.448_222),
            (Quantity::Torque, 1.355_818),
            (Quantity::Power, 0.745_699_9),
            (Quantity::Removal, 2.54 * 2.54 * 2.54),
            (Quantity::Roughness, 0.0254),
            (Quantity::Strength, 6.894_757),
            (Quantity::Rpm, 1.0),
        ] {
            assert!((quantity.to_metric(1.0, Units::Inch) / metric - 1.0).abs() < 1e-6);
            assert!((quantity.in_units(metric, Units::Inch) - 1.0).abs() < 1e-6);
        }
    }

    #[test]
    fn three_inches_equal_the_same_diameter_in_millimetres() {
        assert_eq!(Quantity::Length.to_metric(3.0, Units::Inch), 76.2);
    }
}
