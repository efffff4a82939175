//! Secured messages and certificates of IEEE 1609.2-2022, which travel in COER.
//!
//! The signed parts stand in a `Raw`, which keeps their octets for a verifier. Each extensible SEQUENCE has an `unknown`
//! field: senders built on earlier editions write a shorter bitmap of additions, and a relay must not lengthen it.

mod base;
mod certificate;
mod data;

pub use base::*;
pub use certificate::*;
pub use data::*;
