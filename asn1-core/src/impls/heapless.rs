//! `heapless::Vec` and `heapless::String`. The capacity is the size constraint, unless one is written.

use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, ListBuilder, OctetStore, TextStore};
use crate::context::Context;
use crate::error::Outcome;
use crate::schema::{Blame, Range, Set, Type};
use heapless::{String, Vec};

impl<'de, const N: usize> OctetStore<'de> for Vec<u8, N> {
    #[inline]
    fn whole(octets: &'de [u8], _: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        Self::from_slice(octets).map_err(|_| context.trail().overflow())
    }

    #[inline]
    fn build(len: usize, _: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        let mut octets = Self::new();
        octets.resize(len, 0).map_err(|_| context.trail().overflow())?;
        fill(&mut octets);
        Ok(octets)
    }
}

impl<'de, const N: usize> TextStore<'de> for String<N> {
    #[inline]
    fn whole(text: &'de str, _: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        Self::try_from(text).map_err(|_| context.trail().overflow())
    }

    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        Self::from_utf8(OctetStore::build(len, blame, context, fill)?).map_err(|_| context.trail().not_utf8())
    }
}

impl<'de, T: Decode<'de>, const N: usize> ListBuilder<'de> for Vec<T, N> {
    type Item = T;
    type List = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(_: usize, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(Self::new())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reserve(&mut self, ty: &Type, context: &mut Context<'de>) -> Outcome<()> {
        if self.is_full() { Err(context.trail().misfit_size(N + 1, ty.values.sources)) } else { Ok(()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, item: T) {
        _ = Vec::push(self, item);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(self, _: &Type, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(self)
    }
}

impl<T: Asn1, const N: usize> Asn1 for Vec<T, N> {
    like!([T], Type::list::<T>().within(&Set::of(&[Range::of(0, N as i128)])));
}

impl<'de, T: Decode<'de>, const N: usize> Decode<'de> for Vec<T, N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_bounded(decoder, ty)
    }
}

impl<T: DecodeOwned, const N: usize> DecodeOwned for Vec<T, N> {}

impl<const N: usize> Asn1 for String<N> {
    like!(str, <str as Asn1>::TYPE.within(&Set::of(&[Range::of(0, N as i128)])));
}

impl<'de, const N: usize> Decode<'de> for String<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.text(ty)
    }
}

impl<const N: usize> DecodeOwned for String<N> {}

/// The derive checks that the literal fits.
impl<const N: usize> Literal<str> for String<N> {
    fn from_literal(literal: &'static str) -> Self {
        Self::try_from(literal).unwrap_or_default()
    }

    fn is_literal(&self, literal: &str, _: &'static Type) -> bool {
        self == literal
    }
}

impl<const N: usize, const LEN: usize> Literal<[u8; LEN]> for Vec<u8, N> {
    fn from_literal(literal: &'static [u8; LEN]) -> Self {
        Self::from_array(*literal)
    }

    fn is_literal(&self, literal: &[u8; LEN], ty: &'static Type) -> bool {
        <[u8] as Asn1>::same(self, literal, ty)
    }
}
