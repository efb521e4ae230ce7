//! Short ways to describe a field of the job's own sheet.

use super::{Field, Home, Kind};
use crate::job::spec::Spec;
use crate::text::Text;

pub const fn field(key: &'static str, kind: Kind, label: Text) -> Field {
    Field::new(Home::Job, key, kind, label)
}

pub const fn number(key: &'static str, spec: Spec, label: Text) -> Field {
    field(key, Kind::Number(spec), label)
}

/// A field that only the page knows has its key for a path.
pub const fn own(key: &'static str, spec: Spec, label: Text) -> Field {
    number(key, Spec { path: key, ..spec }, label).sixths(2)
}
