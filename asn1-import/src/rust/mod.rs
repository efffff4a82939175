//! From the schema to Rust source.
//!
//! Planning decides which items exist and what their attributes say, layout decides where references and lifetimes go,
//! and rendering writes it out with the expressions of defaults and predicates.

mod attributes;
mod code;
mod condition;
mod constraints;
mod docs;
mod embedded;
mod expression;
mod items;
mod layout;
mod literals;
mod members;
mod names;
mod paths;
mod plan;
mod predicate;
mod raw;
mod render;
mod usage;

use crate::model::Schema;
use crate::options::Options;
use crate::problem::Report;
use crate::source::Sources;

pub fn generate(schema: &Schema, options: &Options, sources: &Sources, report: &mut Report) -> Option<String> {
    let raw = raw::components(schema, &options.raw, report);
    let mut program = plan::plan(schema, options, raw, report);
    report.proceed()?;
    layout::arrange(&mut program);
    expression::demote_unwritable_defaults(&mut program, sources, report);
    Some(render::render(&program, options, sources, report))
}
