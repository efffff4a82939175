//! Conversion to and from the IEEE 754 binary formats.

use core::fmt::Write;

use super::{Base, Kind, Real};
use crate::inline::Inline;

/// The widths of a format's fields.
#[derive(Clone, Copy)]
struct Format {
    fraction_bits: u32,
    exponent_bits: u32,
}

const BINARY32: Format = Format { fraction_bits: 23, exponent_bits: 8 };
const BINARY64: Format = Format { fraction_bits: 52, exponent_bits: 11 };

impl Format {
    const fn sign(self) -> u64 {
        1 << (self.fraction_bits + self.exponent_bits)
    }

    const fn infinity(self) -> u64 {
        self.sign() - (1 << self.fraction_bits)
    }

    /// The exponent of the smallest subnormal number.
    const fn min_exponent(self) -> i64 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits as i64
    }

    #[inline]
    fn unpack(self, bits: u64) -> Real {
        let negative = bits & self.sign() != 0;
        let magnitude = bits & !self.sign();
        match magnitude {
            0 if negative => Real::MINUS_ZERO,
            _ if magnitude > self.infinity() => Real::NOT_A_NUMBER,
            _ if magnitude == self.infinity() && negative => Real::MINUS_INFINITY,
            _ if magnitude == self.infinity() => Real::PLUS_INFINITY,
            _ => {
                // Taking all but one from the exponent field leaves the hidden bit in place.
                let steps = (magnitude >> self.fraction_bits).saturating_sub(1);
                let mantissa = i128::from(magnitude - (steps << self.fraction_bits));
                let mantissa = if negative { -mantissa } else { mantissa };
                Real::normalized(mantissa, Base::Two, self.min_exponent() + steps as i64)
            }
        }
    }

    /// The nearest bit pattern and whether it is exact; `None` on overflow or for base 10.
    #[inline]
    fn pack(self, real: Real) -> Option<(u64, bool)> {
        let bits = match real.kind {
            Kind::Zero => 0,
            Kind::MinusZero => self.sign(),
            Kind::PlusInfinity => self.infinity(),
            Kind::MinusInfinity => self.sign() | self.infinity(),
            Kind::NotANumber => self.infinity() | 1 << (self.fraction_bits - 1),
            Kind::Number(Base::Ten) => return None,
            Kind::Number(Base::Two) => {
                let (bits, exact) = self.round(real.mantissa.unsigned_abs(), real.exponent)?;
                return Some((if real.mantissa < 0 { bits | self.sign() } else { bits }, exact));
            }
        };
        Some((bits, true))
    }

    /// Rounds an odd magnitude to nearest, ties to even.
    fn round(self, magnitude: u128, exponent: i64) -> Option<(u64, bool)> {
        let top_bit = exponent + 127 - i64::from(magnitude.leading_zeros());
        let last_bit = (top_bit - i64::from(self.fraction_bits)).max(self.min_exponent());
        let steps = (last_bit - self.min_exponent()) as u64;
        if steps >> self.exponent_bits != 0 {
            return None;
        }
        let dropped = last_bit - exponent;
        let mantissa = match dropped {
            ..=0 => magnitude << -dropped,
            1..128 => (magnitude + (1 << (dropped - 1)) - 1 + (magnitude >> dropped & 1)) >> dropped,
            _ => 0,
        };
        // The hidden bit, and any carry out of the rounding, add to the exponent field.
        let bits = (steps << self.fraction_bits) + mantissa as u64;
        (bits < self.infinity()).then_some((bits, dropped <= 0))
    }

    #[inline]
    fn exact(self, real: Real) -> Option<u64> {
        let (bits, exact) = self.pack(real.in_base(Base::Two)?)?;
        exact.then_some(bits)
    }
}

impl Real {
    /// The `f32` that is exactly this number, if there is one.
    #[inline]
    pub fn to_f32(self) -> Option<f32> {
        BINARY32.exact(self).map(|bits| f32::from_bits(bits as u32))
    }

    /// The `f64` that is exactly this number, if there is one.
    #[inline]
    pub fn to_f64(self) -> Option<f64> {
        BINARY64.exact(self).map(f64::from_bits)
    }

    /// The nearest `f32`, with ties to even; `None` if a finite value would become infinite.
    pub fn to_f32_rounded(self) -> Option<f32> {
        match self.base() {
            Some(Base::Ten) => self.scientific()?.as_str().parse().ok().filter(|float: &f32| float.is_finite()),
            _ => BINARY32.pack(self).map(|(bits, _)| f32::from_bits(bits as u32)),
        }
    }

    /// The nearest `f64`, with ties to even; `None` if a finite value would become infinite.
    pub fn to_f64_rounded(self) -> Option<f64> {
        match self.base() {
            Some(Base::Ten) => self.scientific()?.as_str().parse().ok().filter(|float: &f64| float.is_finite()),
            _ => BINARY64.pack(self).map(|(bits, _)| f64::from_bits(bits)),
        }
    }

    fn scientific(self) -> Option<Inline<64>> {
        let mut text = Inline::EMPTY;
        write!(text, "{}e{}", self.mantissa, self.exponent).ok()?;
        Some(text)
    }
}

/// Exact, except that ASN.1 has only one NOT-A-NUMBER.
impl From<f32> for Real {
    #[inline]
    fn from(float: f32) -> Self {
        BINARY32.unpack(float.to_bits().into())
    }
}

/// Exact, except that ASN.1 has only one NOT-A-NUMBER.
impl From<f64> for Real {
    #[inline]
    fn from(float: f64) -> Self {
        BINARY64.unpack(float.to_bits())
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// Doubles of every magnitude.
    pub(in crate::real) fn samples() -> impl Iterator<Item = f64> {
        let spread = (1..3000u64).map(|index| f64::from_bits(index.wrapping_mul(0x9e37_79b9_7f4a_7c15)));
        let edges = [0.0, 0.1, 1e23, 5e-324, f64::MIN_POSITIVE, f64::MAX, f32::MAX.into(), 1e-45, 123456789e12];
        spread.chain(edges).filter(|float| float.is_finite())
    }

    #[test]
    fn floats_keep_their_bits() {
        for float in samples().chain([-0.0, f64::INFINITY, f64::NEG_INFINITY]) {
            assert_eq!(Real::from(float).to_f64().map(f64::to_bits), Some(float.to_bits()));
            assert_eq!(Real::from(float as f32).to_f32().map(f32::to_bits), Some((float as f32).to_bits()));
        }
        assert_eq!(Real::from(f32::MAX), Real::binary(0xff_ffff, 104));
        assert_eq!(Real::from(-5e-324), Real::binary(-1, -1074));
        assert!(Real::NOT_A_NUMBER.to_f32().is_some_and(f32::is_nan));
    }

    #[test]
    fn rounding_agrees_with_the_hardware() {
        for float in samples() {
            let narrow = Some(float as f32).filter(|narrow| narrow.is_finite());
            assert_eq!(Real::from(float).to_f32_rounded().map(f32::to_bits), narrow.map(f32::to_bits));
        }
        for integer in [(1 << 53) + 1, (1 << 53) + 3, (1 << 54) - 1, i128::MAX] {
            assert_eq!(Real::binary(integer, 0).to_f64_rounded(), Some(integer as f64));
            assert_eq!(Real::binary(integer, 0).to_f64(), None);
        }
    }

    #[test]
    fn overflow_is_refused_and_underflow_rounds() {
        assert_eq!(Real::binary((1 << 54) - 1, 970).to_f64_rounded(), None);
        assert_eq!(Real::binary(1, i32::MAX).to_f64_rounded(), None);
        assert_eq!(Real::decimal(1, 39).to_f32_rounded(), None);
        assert_eq!(Real::binary(1, -1075).to_f64_rounded(), Some(0.0));
        assert_eq!(Real::binary(3, -1076).to_f64_rounded(), Some(5e-324));
        assert_eq!(Real::binary(1, i32::MIN).to_f64(), None);
    }

    #[test]
    fn decimals_convert_exactly_or_on_request() {
        assert_eq!(Real::decimal(-25, -1).to_f32(), Some(-2.5));
        assert_eq!(Real::decimal(1, 22).to_f64(), Some(1e22));
        assert_eq!(Real::decimal(1, -1).to_f64(), None);
        assert_eq!(Real::decimal(1, -1).to_f64_rounded(), Some(0.1));
    }
}
