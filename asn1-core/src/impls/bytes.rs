//! `bytes::Bytes`. Decoding copies, as the input is a plain slice.

use super::lists::octets_literal;
use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
use crate::context::Context;
use crate::error::Outcome;
use crate::schema::{Blame, Type};
use alloc::vec::Vec;
use bytes::Bytes;

impl<'de> OctetStore<'de> for Bytes {
    fn whole(octets: &'de [u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        Vec::whole(octets, blame, context).map(Self::from)
    }

    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        Vec::build(len, blame, context, fill).map(Self::from)
    }
}

impl Asn1 for Bytes {
    like!([u8]);
}

impl<'de> Decode<'de> for Bytes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        u8::decode_vec(decoder, ty).map(Self::from)
    }
}

impl DecodeOwned for Bytes {}

octets_literal!([] Bytes, |literal: &'static [u8; N]| Bytes::from_static(literal));
