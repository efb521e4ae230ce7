//! The mathematics. It knows no language, no browser and no file format.

pub mod methods;
pub mod model;
