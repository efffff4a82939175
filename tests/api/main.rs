//! The calls, errors and storage that all rule sets share.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod annexes;
mod errors;
mod recursion;
