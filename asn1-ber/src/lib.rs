//! BER, CER and DER (X.690) for `asn1-zero`.
//!
//! This crate is internal. Depend on `asn1-zero`, and use its modules `ber`, `cer`, `der` and `tlv`.
#![no_std]
#![forbid(unsafe_code)]

mod bound;
mod header;
mod read;
mod segments;
pub mod tlv;
mod write;

use asn1_core::codec::Codec;
use asn1_core::{Asn1, Rules};

/// The Basic Encoding Rules, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Ber;

/// The Canonical Encoding Rules, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Cer;

/// The Distinguished Encoding Rules, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Der;

impl Codec for Ber {
    const RULES: Rules = Rules::Ber;
    type Reader = read::Family;
    type Writer = write::Definite;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}

impl Codec for Cer {
    const RULES: Rules = Rules::Cer;
    type Reader = read::Family;
    type Writer = write::Indefinite;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}

impl Codec for Der {
    const RULES: Rules = Rules::Der;
    type Reader = read::Family;
    type Writer = write::Definite;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}
