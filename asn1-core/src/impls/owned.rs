//! Types on the heap.

use super::lists::octets_literal;
use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, ListBuilder, OctetStore, TextStore};
use crate::context::Context;
use crate::error::Outcome;
use crate::schema::{Blame, Type};
use crate::types::Oid;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

impl<'de> OctetStore<'de> for Vec<u8> {
    #[inline]
    fn whole(octets: &'de [u8], _: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        context.charge::<u8>(octets.len())?;
        Ok(octets.into())
    }

    #[inline]
    fn build(len: usize, _: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        context.charge::<u8>(len)?;
        // Short zeroed allocations miss the allocator's fast path.
        let mut octets: Self = core::iter::repeat_n(0, len).collect();
        fill(&mut octets);
        Ok(octets)
    }
}

impl<'de> TextStore<'de> for String {
    #[inline]
    fn whole(text: &'de str, _: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        context.charge::<u8>(text.len())?;
        Ok(text.into())
    }

    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        Self::from_utf8(OctetStore::build(len, blame, context, fill)?).map_err(|_| context.trail().not_utf8())
    }
}

impl<'de: 'a, 'a> TextStore<'de> for Cow<'a, str> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn whole(text: &'de str, _: Blame, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(Cow::Borrowed(text))
    }

    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        <&str as TextStore>::build(len, blame, context, fill).map(Cow::Borrowed)
    }
}

impl<'de, T: Decode<'de>> ListBuilder<'de> for Vec<T> {
    type Item = T;
    type List = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(count: usize, context: &mut Context<'de>) -> Outcome<Self> {
        context.charge::<T>(count)?;
        // With the limit raised, a count could pass it and still be more than can be asked for.
        let mut list = Self::new();
        if count.saturating_mul(size_of::<T>()) <= isize::MAX as usize {
            list = Self::with_capacity(count);
        }
        Ok(list)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reserve(&mut self, _: &Type, context: &mut Context<'de>) -> Outcome<()> {
        if self.len() == self.capacity() {
            let more = self.len().max(if size_of::<T>() <= 256 { 4 } else { 1 });
            context.charge::<T>(more)?;
            self.reserve_exact(more);
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, item: T) {
        self.push(item);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(self, _: &Type, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(self)
    }
}

impl<T: Asn1> Asn1 for Vec<T> {
    like!([T]);
}

impl<'de, T: Decode<'de>> Decode<'de> for Vec<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_vec(decoder, ty)
    }
}

impl<T: DecodeOwned> DecodeOwned for Vec<T> {}

impl Asn1 for String {
    like!(str);
}

impl<'de> Decode<'de> for String {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.text(ty)
    }
}

impl DecodeOwned for String {}

impl<T: Asn1 + alloc::borrow::ToOwned + ?Sized> Asn1 for Cow<'_, T> {
    like!(T);
}

impl<'de: 'a, 'a> Decode<'de> for Cow<'a, str> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.text(ty)
    }
}

impl<'de: 'a, 'a> Decode<'de> for Cow<'a, [u8]> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        u8::decode_slice(decoder, ty).map(Cow::Borrowed)
    }
}

impl<T: Asn1 + ?Sized> Asn1 for Box<T> {
    like!(T);
}

impl<'de, T: Decode<'de>> Decode<'de> for Box<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        let value = T::decode(decoder, ty)?;
        decoder.context().charge::<T>(1)?;
        Ok(Self::new(value))
    }
}

impl<T: DecodeOwned> DecodeOwned for Box<T> {}

impl<L: ?Sized + 'static, T: Literal<L>> Literal<L> for Box<T> {
    #[inline]
    fn from_literal(literal: &'static L) -> Self {
        Self::new(T::from_literal(literal))
    }

    #[inline]
    fn is_literal(&self, literal: &L, ty: &'static Type) -> bool {
        T::is_literal(self, literal, ty)
    }
}

impl<'de, T: Decode<'de>> Decode<'de> for Box<[T]> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_vec(decoder, ty).map(Vec::into_boxed_slice)
    }
}

impl<T: DecodeOwned> DecodeOwned for Box<[T]> {}

impl<'de> Decode<'de> for Box<str> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        decoder.text(ty).map(String::into_boxed_str)
    }
}

impl DecodeOwned for Box<str> {}

macro_rules! text_literal {
    ($($store:ty),*) => {$(
        impl Literal<str> for $store {
            #[inline]
            fn from_literal(literal: &'static str) -> Self {
                literal.into()
            }

            #[inline]
            fn is_literal(&self, literal: &str, _: &'static Type) -> bool {
                **self == *literal
            }
        }
    )*};
}

text_literal!(String, Box<str>, Cow<'_, str>);
octets_literal!([] Vec<u8>, Vec::from);
octets_literal!([] Box<[u8]>, |literal: &[u8; N]| literal.as_slice().into());
octets_literal!([] Cow<'_, [u8]>, Cow::from);

impl Literal<Oid<&'static [u8]>> for Oid<Vec<u8>> {
    #[inline]
    fn from_literal(literal: &'static Oid<&'static [u8]>) -> Self {
        literal.into_owned()
    }

    #[inline]
    fn is_literal(&self, literal: &Oid<&'static [u8]>, _: &'static Type) -> bool {
        self.as_bytes() == literal.as_bytes()
    }
}
