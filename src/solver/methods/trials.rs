//! Scales a tool's laws to what real cuts gave.

use crate::solver::model::{Cut, ForceLaw, Piece, SpeedLaw};

#[derive(Clone, Copy, Debug)]
pub struct Trial {
    pub cut: Cut,
    /// At the cut.
    pub power_kw: Option<f64>,
    pub life_min: Option<f64>,
}

impl Trial {
    /// Measured ÷ predicted.
    pub fn power_ratio(&self, law: &ForceLaw) -> Option<f64> {
        Some(self.power_kw? / law.power().at(self.cut.ln()))
    }

    /// Measured ÷ predicted, by a law that needs no diameter.
    pub fn life_ratio(&self, law: &SpeedLaw) -> Option<f64> {
        let pieces = law.pieces(None);
        let piece = Piece::at(&pieces, self.cut.depth, self.cut.feed);
        Some(self.life_min? / piece.life.at(self.cut.ln()))
    }
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> Option<f64> {
    let logs = Vec::from_iter(ratios.into_iter().map(f64::ln));
    (!logs.is_empty()).then(|| (logs.iter().sum::<f64>() / logs.len() as f64).exp())
}
