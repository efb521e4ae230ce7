//! The methods, one a file. `docs/methods.md` gives their mathematics and sources.

pub mod full_load;
mod integrate;
pub mod schedule;

use crate::model::Piece;

/// Why the laws give no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsolvable {
    /// At the wanted life a deeper cut takes no more power, so no depth fills the machine.
    Depth(Exponent),
    /// At the wanted life a larger feed loads the machine no more, so no feed fills it.
    Feed(Exponent),
    /// The solution lies beyond any real cut.
    OutOfReach,
}

/// The exponent of the speed law that is too large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exponent {
    pub band: usize,
    /// Whether it is the one written as `x`, not `y`.
    pub is_x: bool,
}

impl Unsolvable {
    fn depth(piece: &Piece) -> Self {
        Self::Depth(Exponent { band: piece.band, is_x: !piece.is_swapped() })
    }

    fn feed(piece: &Piece) -> Self {
        Self::Feed(Exponent { band: piece.band, is_x: piece.is_swapped() })
    }
}
