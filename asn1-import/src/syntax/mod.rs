//! From text to a syntax tree (X.680 to X.683).
//!
//! What stands in braces or as an actual parameter cannot be read without knowing its governor, so the tree keeps it
//! as [`Tokens`] and the resolver parses it later.

pub mod ast;
mod classes;
mod comments;
mod constraints;
mod instructions;
mod lexer;
mod modules;
mod parser;
mod types;
mod values;

pub use parser::{Parser, Tokens};

use crate::problem::{Report, Result};
use crate::source::Source;

pub fn parse(file: usize, source: &Source, report: &mut Report) -> Result<Vec<ast::Module>> {
    Tokens::of(lexer::lex(file, source, report)?).parse(|parser| parser.modules(report))
}
