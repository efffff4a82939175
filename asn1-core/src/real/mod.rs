//! REAL values, exact in base 2 and base 10.

mod big;
mod constraint;
mod contents;
mod decimal;
mod float;
mod json;
mod notation;

pub(crate) use big::MAX_DIGITS;
pub use constraint::{Ieee, RealConstraint, Specials};

use crate::InvalidValue;

pub(crate) const WIDE_MANTISSA: InvalidValue = InvalidValue("the mantissa of a REAL is wider than 127 bits");
pub(crate) const WIDE_EXPONENT: InvalidValue = InvalidValue("the exponent of a REAL is wider than 32 bits");

/// The base of a REAL that is neither zero nor special.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Two = 2,
    Ten = 10,
}

/// An ASN.1 REAL: `mantissa × base ^ exponent` in base 2 or 10, or a special value.
///
/// It holds any `i128` mantissa with any `i32` exponent. A value that does not fit is an error and is never rounded.
///
/// Equality is that of ASN.1 values: NOT-A-NUMBER equals itself, zero has no base and is not minus zero, and a
/// base 2 value never equals a base 10 value.
///
/// `Display` and `FromStr` use the value notation of X.680, which keeps the base: `1.5` is in base 10,
/// `{ mantissa 3, base 2, exponent -1 }` is in base 2, and the special values are `PLUS-INFINITY`, `MINUS-INFINITY`,
/// `NOT-A-NUMBER` and `-0`.
///
/// ```
/// use asn1_zero::{Real, der};
///
/// let half = Real::binary(1, -1);
/// assert_eq!(half.to_f64(), Some(0.5));
/// assert_eq!(der::to_vec(&half)?, [9, 3, 0x80, 0xff, 1]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Real {
    /// Not a multiple of the base, so that each value has one representation.
    mantissa: i128,
    /// Wider than `i32`, since the factors taken out of the mantissa end up here.
    exponent: i64,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Zero,
    Number(Base),
    PlusInfinity,
    MinusInfinity,
    NotANumber,
    MinusZero,
}

impl Real {
    /// Zero, which has no base.
    pub const ZERO: Self = Self::of(Kind::Zero);
    /// Minus zero, a special value.
    pub const MINUS_ZERO: Self = Self::of(Kind::MinusZero);
    /// PLUS-INFINITY.
    pub const PLUS_INFINITY: Self = Self::of(Kind::PlusInfinity);
    /// MINUS-INFINITY.
    pub const MINUS_INFINITY: Self = Self::of(Kind::MinusInfinity);
    /// NOT-A-NUMBER.
    pub const NOT_A_NUMBER: Self = Self::of(Kind::NotANumber);

    /// `mantissa × 2 ^ exponent`.
    #[inline]
    pub const fn binary(mantissa: i128, exponent: i32) -> Self {
        Self::normalized(mantissa, Base::Two, exponent as i64)
    }

    /// `mantissa × 10 ^ exponent`.
    pub const fn decimal(mantissa: i128, exponent: i32) -> Self {
        Self::normalized(mantissa, Base::Ten, exponent as i64)
    }

    /// The mantissa, base and exponent, with the smallest mantissa possible; `None` for a special value.
    ///
    /// Zero gives `(0, 2, 0)`.
    pub const fn parts(&self) -> Option<(i128, u32, i64)> {
        match self.kind {
            Kind::Zero => Some((0, 2, 0)),
            Kind::Number(base) => Some((self.mantissa, base as u32, self.exponent)),
            _ => None,
        }
    }

    /// `None` for zero and the special values.
    #[doc(hidden)]
    #[inline]
    pub const fn base(&self) -> Option<Base> {
        match self.kind {
            Kind::Number(base) => Some(base),
            _ => None,
        }
    }

    const fn of(kind: Kind) -> Self {
        Self { mantissa: 0, exponent: 0, kind }
    }

    #[inline]
    const fn normalized(mut mantissa: i128, base: Base, mut exponent: i64) -> Self {
        if mantissa == 0 {
            return Self::ZERO;
        }
        if let Base::Two = base {
            let zeros = mantissa.trailing_zeros();
            mantissa >>= zeros;
            exponent = exponent.saturating_add(zeros as i64);
        } else {
            while mantissa % 10 == 0 {
                mantissa /= 10;
                exponent = exponent.saturating_add(1);
            }
        }
        Self { mantissa, exponent, kind: Kind::Number(base) }
    }

    /// Refuses a value that neither `binary` nor `decimal` could make.
    fn checked(negative: bool, magnitude: u128, base: Base, exponent: i64) -> Result<Self, InvalidValue> {
        let mantissa = if negative { 0i128.checked_sub_unsigned(magnitude) } else { i128::try_from(magnitude).ok() };
        let real = Self::normalized(mantissa.ok_or(WIDE_MANTISSA)?, base, exponent);
        if i32::try_from(real.exponent).is_ok() {
            return Ok(real);
        }
        let excess = u32::try_from(real.exponent.saturating_sub(i32::MAX.into())).map_err(|_| WIDE_EXPONENT)?;
        let spelled = (0..excess).try_fold(real.mantissa, |mantissa, _| mantissa.checked_mul(base as i128));
        spelled.map(|_| real).ok_or(WIDE_EXPONENT)
    }

    /// The same number in `base`, if it has such a form that fits.
    #[inline]
    fn in_base(self, base: Base) -> Option<Self> {
        if self.base().is_none_or(|own| own == base) { Some(self) } else { self.change_base(base) }
    }

    fn change_base(self, base: Base) -> Option<Self> {
        let (negative, magnitude) = (self.mantissa < 0, self.mantissa.unsigned_abs());
        let power = u32::try_from(self.exponent.unsigned_abs()).ok()?;
        if base == Base::Ten && self.exponent >= 0 {
            return Self::checked(negative, magnitude.checked_mul(1u128.checked_shl(power)?)?, base, 0).ok();
        }
        // The bases differ by a factor of five, which the mantissa takes up.
        let twos = magnitude.trailing_zeros();
        let (odd, fives) = (magnitude >> twos, 5u128.checked_pow(power)?);
        let scaled = if base == Base::Two && self.exponent < 0 {
            odd.is_multiple_of(fives).then(|| odd / fives)
        } else {
            odd.checked_mul(fives)
        };
        Self::checked(negative, scaled?, base, self.exponent + i64::from(twos)).ok()
    }
}

impl Default for Real {
    fn default() -> Self {
        Self::ZERO
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_value_are_equal() {
        assert_eq!(Real::binary(12, 0), Real::binary(3, 2));
        assert_eq!(Real::decimal(-1500, -3), Real::decimal(-15, -1));
        assert_eq!(Real::binary(0, 7), Real::decimal(0, -7));
        assert_eq!(Real::binary(i128::MIN, 0).parts(), Some((-1, 2, 127)));
    }

    #[test]
    fn bases_and_zeros_are_distinct() {
        assert_ne!(Real::binary(1, 0), Real::decimal(1, 0));
        assert_ne!(Real::ZERO, Real::MINUS_ZERO);
        assert_eq!(Real::NOT_A_NUMBER, Real::from(f64::NAN));
    }
}
