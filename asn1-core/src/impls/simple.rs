//! BOOLEAN, NULL, borrowed text and references.

use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder};
use crate::error::Outcome;
use crate::schema::{Kind, TextKind, Type};
use crate::types::Oid;

impl Asn1 for bool {
    const TYPE: Type = Type::new(Kind::Boolean);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        encoder.boolean(ty, *self);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }
}

impl<'de> Decode<'de> for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.boolean(ty)
    }
}

impl DecodeOwned for bool {}

impl Literal<bool> for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_literal(literal: &'static bool) -> Self {
        *literal
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_literal(&self, literal: &bool, _: &'static Type) -> bool {
        self == literal
    }
}

impl Asn1 for () {
    const TYPE: Type = Type::new(Kind::Null);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        encoder.null(ty);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(&self, (): &Self, _: &'static Type) -> bool {
        true
    }
}

impl<'de> Decode<'de> for () {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.null(ty)
    }
}

impl DecodeOwned for () {}

impl Asn1 for str {
    const TYPE: Type = Type::new(Kind::Text(TextKind::Utf8));

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        encoder.text(ty, self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }
}

impl<'de: 'a, 'a> Decode<'de> for &'a str {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.text(ty)
    }
}

impl Literal<str> for &str {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_literal(literal: &'static str) -> Self {
        literal
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_literal(&self, literal: &str, _: &'static Type) -> bool {
        *self == literal
    }
}

impl<T: Asn1 + ?Sized> Asn1 for &T {
    like!(T);
}

impl<'de: 'a, 'a, T: Decode<'de>> Decode<'de> for &'a T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_ref(decoder, ty)
    }
}

impl Literal<Oid<&'static [u8]>> for Oid<&[u8]> {
    #[inline]
    fn from_literal(literal: &'static Oid<&'static [u8]>) -> Self {
        *literal
    }

    #[inline]
    fn is_literal(&self, literal: &Oid<&'static [u8]>, _: &'static Type) -> bool {
        self.as_bytes() == literal.as_bytes()
    }
}
