//! BASIC-OER and CANONICAL-OER (X.696) for `asn1-zero`.
//!
//! This crate is internal. Depend on `asn1-zero`, and use its modules `oer` and `coer`.
#![no_std]
#![forbid(unsafe_code)]

mod bound;
mod frame;
mod read;
mod time;
mod word;
mod write;

use asn1_core::codec::Codec;
use asn1_core::{Asn1, Rules};

/// BASIC-OER, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Oer;

/// CANONICAL-OER, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Coer;

#[doc(hidden)]
pub struct Family;

impl Codec for Oer {
    const RULES: Rules = Rules::Oer;
    type Reader = Family;
    type Writer = Family;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}

impl Codec for Coer {
    const RULES: Rules = Rules::Coer;
    type Reader = Family;
    type Writer = Family;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}
