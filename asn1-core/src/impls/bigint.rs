//! `num_bigint::BigInt` and `BigUint`.

use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder};
use crate::context::Selector;
use crate::error::{Measure, Outcome};
use crate::schema::{Bound, Kind, Set, Type};
use crate::types::Integer;
use alloc::vec::Vec;
use num_bigint::{BigInt, BigUint};

impl From<&BigInt> for Integer<Vec<u8>> {
    fn from(value: &BigInt) -> Self {
        i64::try_from(value)
            .map_or_else(|_| Integer::from_be_bytes(&value.to_signed_bytes_be()).into_owned(), Self::new)
    }
}

impl From<&BigUint> for Integer<Vec<u8>> {
    fn from(value: &BigUint) -> Self {
        i64::try_from(value).map_or_else(|_| Self::from(&BigInt::from(value.clone())), Self::new)
    }
}

impl<B: AsRef<[u8]>> From<Integer<B>> for BigInt {
    fn from(value: Integer<B>) -> Self {
        Self::from_signed_bytes_be(&value.to_be_bytes())
    }
}

macro_rules! big {
    ($($big:ty: $ty:expr),*) => {$(
        impl Asn1 for $big {
            const TYPE: Type = $ty;

            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                Integer::from(self).encode(encoder, ty)
            }

            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self == other
            }

            fn selector(&self) -> Selector {
                Integer::from(self).selector()
            }
        }

        impl DecodeOwned for $big {}

        impl Literal<Bound> for $big {
            fn from_literal(literal: &'static Bound) -> Self {
                let negative = || BigInt::from(literal.saturate());
                Self::try_from(literal.to_u128().map_or_else(negative, BigInt::from)).unwrap_or_default()
            }

            fn is_literal(&self, literal: &Bound, ty: &'static Type) -> bool {
                Integer::from(self).is_literal(literal, ty)
            }
        }
    )*};
}

big!(BigInt: Type::new(Kind::Integer), BigUint: Type::new(Kind::Integer).within(Set::NATURAL));

impl<'de> Decode<'de> for BigInt {
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        Integer::<Vec<u8>>::decode(decoder, ty).map(Self::from)
    }
}

impl<'de> Decode<'de> for BigUint {
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        let value = Integer::<Vec<u8>>::decode(decoder, ty)?;
        if value.is_negative() {
            return Err(decoder.trail().misfit(Measure::Value, value.bound(), ty.values.sources));
        }
        Ok(Self::from_bytes_be(&value.to_be_bytes()))
    }
}
