//! The rules that the derive enforces at compile time, applied beforehand, so that the output always compiles.
//!
//! Where a published schema might break a rule, the nearest valid thing takes its place, with a warning.

mod defaults;
mod finite;
mod jer;
mod names;
mod selection;
mod tags;

use crate::model::Schema;
use crate::problem::Report;

pub fn apply(schema: &mut Schema, report: &mut Report) -> Option<()> {
    finite::check(schema, report);
    tags::check(schema, report);
    report.proceed()?;
    names::check(schema, report);
    selection::bind(schema, report);
    jer::check(schema, report);
    defaults::check(schema, report);
    report.proceed()
}
