//! Types that use every feature between them, with sample values. The `.asn` file beside each topic is its module.

pub mod constraints;
pub mod defaults;
pub mod instructions;
pub mod names;
pub mod open_types;
pub mod structure;

/// Parses a value from its text.
fn value<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}
