//! What every calculator is made of: fields, reports, charts and worked solutions.

pub mod charts;
pub mod form;
pub mod report;
pub mod words;
pub mod worked;
