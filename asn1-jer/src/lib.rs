//! JER (X.697) for `asn1-zero`. It reads and writes text directly, with no tree between.
//!
//! This crate is internal. Depend on `asn1-zero`, and use its module `jer`.
#![no_std]
#![forbid(unsafe_code)]

mod binary;
mod bound;
mod frame;
#[doc(hidden)]
pub mod layout;
mod read;
mod write;

use asn1_core::codec::Codec;
use asn1_core::schema::{Form, Kind, Type};
use asn1_core::{Asn1, Rules};

/// The JSON Encoding Rules, as a type.
#[derive(Clone, Copy, Debug)]
pub struct Jer;

impl Codec for Jer {
    const RULES: Rules = Rules::Jer;
    type Reader = read::Family;
    type Writer = write::Family;
    type Longest<T: Asn1> = bound::Of<Self, T>;
}

/// What an element of a SET OF with OBJECT is used as (30.3).
const MEMBER: &Type = &{
    let mut ty = Type::new(Kind::Sequence);
    (ty.form, ty.refinements) = (Form::Member, u64::MAX);
    ty
};

/// How unknown additions or an unknown alternative were spelt, in `Unknown::number`.
const AS_MEMBERS: i64 = 0;
const AS_VALUES: i64 = 1;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

#[cfg_attr(not(debug_assertions), inline(always))]
const fn is_space(octet: u8) -> bool {
    matches!(octet, b' ' | b'\t' | b'\n' | b'\r')
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn without_space(mut input: &[u8]) -> &[u8] {
    while let [first, rest @ ..] = input
        && is_space(*first)
    {
        input = rest;
    }
    input
}
