//! `Real`, `f32` and `f64`.

use crate::ErrorKind;
use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder};
use crate::error::{Outcome, Trail};
use crate::real::{Base, Real, RealConstraint};
use crate::schema::{Kind, Type};

#[cfg_attr(not(debug_assertions), inline(always))]
fn check(ty: &Type, value: &Real, trail: &mut Trail) -> Outcome<()> {
    let constraint = ty.real;
    if constraint == RealConstraint::ANY || constraint.admits(value) {
        return Ok(());
    }
    Err(trail.fail(ErrorKind::Constraint, "the constraint on this REAL does not admit the value"))
}

impl Asn1 for Real {
    const TYPE: Type = Type::new(Kind::Real);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        check(ty, self, encoder.trail())?;
        encoder.real(ty, *self)
    }

    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }
}

impl<'de> Decode<'de> for Real {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        let value = decoder.real(ty)?;
        check(ty, &value, decoder.trail())?;
        Ok(value)
    }
}

impl DecodeOwned for Real {}

macro_rules! floats {
    ($($float:ty: $format:ident, $exact:ident, $rounded:ident, $half:tt;)*) => {$(
        impl Asn1 for $float {
            const TYPE: Type = Type::float(RealConstraint::$format);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                if ty.real.base() == Some(Base::Ten) && self.is_finite() {
                    return shortest_decimal(self).encode(encoder, ty);
                }
                if ty.real == RealConstraint::$format && encoder.float(ty, (*self).into()) {
                    return Ok(());
                }
                Real::from(*self).encode(encoder, ty)
            }

            #[inline]
            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self.to_bits() == other.to_bits() || self.is_nan() && other.is_nan()
            }
        }

        impl<'de> Decode<'de> for $float {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                if ty.real == RealConstraint::$format && let Some(value) = decoder.float(ty) {
                    return Ok(value as Self);
                }
                let value = Real::decode(decoder, ty)?;
                // A float stands for the decimal that it prints as; any other decimal would come back changed.
                let float = match value.base() {
                    Some(Base::Ten) => value.$rounded().filter(|float| shortest_decimal(float) == value),
                    _ => value.$exact(),
                };
                // Unless the base is 10 it would be written back in base 2, so the canonical rules cannot take it.
                let keeps_base = value.base() != Some(Base::Ten) || ty.real.base() == Some(Base::Ten);
                let float = float.filter(|_| keeps_base || !decoder.rules().is_canonical());
                float.ok_or_else(|| decoder.trail().overflow())
            }
        }

        impl DecodeOwned for $float {}

        impl Literal<(f32, f64)> for $float {
            #[inline]
            fn from_literal(literal: &'static (f32, f64)) -> Self {
                literal.$half
            }

            #[inline]
            fn is_literal(&self, literal: &(f32, f64), ty: &'static Type) -> bool {
                self.same(&literal.$half, ty)
            }
        }
    )*};
}

floats! {
    f32: BINARY32, to_f32, to_f32_rounded, 0;
    f64: BINARY64, to_f64, to_f64_rounded, 1;
}

/// The shortest decimal that reads back as this finite float.
fn shortest_decimal(float: &dyn core::fmt::LowerExp) -> Real {
    use core::fmt::Write as _;
    let mut text = crate::inline::Inline::<32>::EMPTY;
    _ = write!(text, "{float:e}");
    if text.as_bytes() == b"-0e0" {
        return Real::MINUS_ZERO;
    }
    Real::from_json_number(text.as_str(), Base::Ten, &RealConstraint::ANY).unwrap_or(Real::NOT_A_NUMBER)
}
