//! What the rule families of `asn1-zero` share.
#![no_std]

pub mod inline;
mod invalid;
pub mod real;
pub mod time;

pub use invalid::InvalidValue;
