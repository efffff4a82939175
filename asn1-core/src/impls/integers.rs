//! Machine integers.

use super::lists::checked_octets;
use crate::codec::derived::Literal;
use crate::codec::{ArrayBuilder, Asn1, Decode, DecodeOwned, Decoder, Encoder, ListBuilder, SliceBuilder};
use crate::context::Selector;
use crate::error::{Measure, Outcome};
use crate::inline::Inline;
use crate::schema::{Bound, Kind, Range, Set, Type};
use crate::types::Integer;

/// `$wire` is the 64-bit type that it travels as; `usize` has that type's range on every target.
macro_rules! narrow {
    ($($machine:ty, range of $range:ty, as $wire:ty: $method:ident, $broken_by:ident, $misfit:ident {$($encode:item)*} {$($decode:item)*})*) => {$(
        impl Asn1 for $machine {
            const TYPE: Type =
                Type::new(Kind::Integer).within(&Set::of(&[Range::of(<$range>::MIN as i128, <$range>::MAX as i128)]));

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                let value = *self as $wire;
                if let Some(blame) = ty.values.$broken_by(value) {
                    return Err(encoder.trail().$misfit(value, blame));
                }
                encoder.$method(ty, value);
                Ok(())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self == other
            }

            #[inline]
            fn selector(&self) -> Selector {
                Selector::Number(*self as i128)
            }

            $($encode)*
        }

        impl<'de> Decode<'de> for $machine {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                let value = decoder.$method(ty)?;
                match (ty.values.$broken_by(value), Self::try_from(value).ok()) {
                    (None, Some(value)) => Ok(value),
                    (blame, _) => Err(decoder.trail().$misfit(value, blame.unwrap_or(ty.values.sources))),
                }
            }

            $($decode)*
        }

        impl DecodeOwned for $machine {}
    )*};
}

macro_rules! signed {
    ($($machine:ty: $range:ty),*) => {
        narrow!($($machine, range of $range, as i64: signed, broken_by_signed, misfit_signed {} {})*);
    };
}

macro_rules! unsigned {
    ($($machine:ty: $range:ty),*) => {
        narrow!($($machine, range of $range, as u64: unsigned, broken_by_unsigned, misfit_unsigned {} {})*);
    };
}

signed!(i8: i8, i16: i16, i32: i32, i64: i64, isize: i64);
unsigned!(u16: u16, u32: u32, u64: u64, usize: u64);

narrow! {
    u8, range of u8, as u64: unsigned, broken_by_unsigned, misfit_unsigned {
        const IS_OCTET: bool = true;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn as_octets(list: &[u8]) -> Option<&[u8]> {
            Some(list)
        }
    } {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn decode_slice<'a, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<&'a [u8]>
        where
            'de: 'a,
        {
            if ty.kind.is_list() { numbers::<SliceBuilder<'a, u8>, D>(decoder, ty) } else { checked_octets(decoder, ty) }
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn decode_array<D: Decoder<'de>, const N: usize>(decoder: &mut D, ty: &'static Type) -> Outcome<[u8; N]> {
            if ty.kind.is_list() { numbers::<ArrayBuilder<u8, N>, D>(decoder, ty) } else { checked_octets(decoder, ty) }
        }

        #[cfg(feature = "alloc")]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn decode_vec<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<alloc::vec::Vec<u8>> {
            if ty.kind.is_list() { numbers::<alloc::vec::Vec<u8>, D>(decoder, ty) } else { checked_octets(decoder, ty) }
        }

        #[cfg(feature = "heapless")]
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn decode_bounded<D: Decoder<'de>, const N: usize>(d: &mut D, ty: &'static Type) -> Outcome<heapless::Vec<u8, N>> {
            if ty.kind.is_list() { numbers::<heapless::Vec<u8, N>, D>(d, ty) } else { checked_octets(d, ty) }
        }
    }
}

/// A list of `u8` that is not an OCTET STRING is rare, so it stays out of the code of those that are.
#[inline(never)]
fn numbers<'de, B: ListBuilder<'de>, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<B::List> {
    decoder.list::<B>(ty)
}

macro_rules! wide {
    ($($machine:ty: $bound:ident),*) => {$(
        impl Asn1 for $machine {
            const TYPE: Type = Type::new(Kind::Integer)
                .within(&Set::of(&[Range::new(Bound::$bound(Self::MIN), Bound::$bound(Self::MAX))]));

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                Integer::<&[u8]>::from(*self).encode(encoder, ty)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self == other
            }

            fn selector(&self) -> Selector {
                Integer::<&[u8]>::from(*self).selector()
            }
        }

        impl<'de> Decode<'de> for $machine {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                let value = Integer::<Inline<18>>::decode(decoder, ty)?;
                value.try_into().map_err(|_| decoder.trail().misfit(Measure::Value, value.bound(), ty.values.sources))
            }
        }

        impl DecodeOwned for $machine {}
    )*};
}

wide!(i128: signed, u128: unsigned);

/// The storage that those are decoded through.
impl<const N: usize> Asn1 for Inline<N> {
    const TYPE: Type = Type::list::<u8>().within(&Set::of(&[Range::of(0, N as i128)]));

    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        self.as_bytes().encode(encoder, ty)
    }

    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }
}

/// The derive checks that the literal fits.
macro_rules! literals {
    ($($machine:ty)*) => {$(
        impl Literal<Bound> for $machine {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_literal(literal: &'static Bound) -> Self {
                literal.to_u128().map_or(literal.saturate() as Self, |natural| natural as Self)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_literal(&self, literal: &Bound, _: &'static Type) -> bool {
                *self == literal.to_u128().map_or(literal.saturate() as Self, |natural| natural as Self)
            }
        }
    )*};
}

literals!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl<B: AsRef<[u8]>> Literal<Bound> for Integer<B> {
    #[inline]
    fn from_literal(literal: &'static Bound) -> Self {
        literal.to_u128().map_or_else(|| literal.saturate().into(), Self::from)
    }

    #[inline]
    fn is_literal(&self, literal: &Bound, _: &'static Type) -> bool {
        self.bound() == *literal
    }
}
