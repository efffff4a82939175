//! The contents octets of a REAL (X.690 8.5, 11.3), which OER uses too.

use core::fmt::Write;

use super::decimal::Decimal;
use super::{Base, Kind, Real, WIDE_EXPONENT, WIDE_MANTISSA};
use crate::InvalidValue;
use crate::inline::Inline;

const SPELLED_ZERO: InvalidValue = InvalidValue("a REAL zero is written with a mantissa (X.690 8.5.2, 8.5.3)");

impl Real {
    /// Reads any form of X.690 8.5, or with `canonical` only that of 11.3.
    #[doc(hidden)]
    pub fn from_contents(contents: &[u8], canonical: bool) -> Result<Self, InvalidValue> {
        let real = match contents {
            [] => Self::ZERO,
            [0x40] => Self::PLUS_INFINITY,
            [0x41] => Self::MINUS_INFINITY,
            [0x42] => Self::NOT_A_NUMBER,
            [0x43] => Self::MINUS_ZERO,
            [0x40..=0x7f, ..] => return Err(InvalidValue("a special REAL is reserved or too long (X.690 8.5.9)")),
            [first @ 0x80..=0xff, rest @ ..] => read_binary(*first, rest)?,
            [form, text @ ..] => read_decimal(*form, text)?,
        };
        if canonical && real.contents().as_bytes() != contents {
            return Err(InvalidValue(match real.base() {
                Some(Base::Ten) => "a decimal REAL is not in the canonical NR3 form (X.690 11.3.2)",
                _ => "a binary REAL needs base 2, no scale factor, an odd mantissa and no padding (X.690 11.3.1)",
            }));
        }
        Ok(real)
    }

    /// The form of X.690 11.3.
    #[doc(hidden)]
    pub fn contents(&self) -> Inline<64> {
        let mut out = Inline::EMPTY;
        // The longest contents have 54 octets, so no write fails.
        match self.kind {
            Kind::Zero => None,
            Kind::PlusInfinity => out.push(&[0x40]),
            Kind::MinusInfinity => out.push(&[0x41]),
            Kind::NotANumber => out.push(&[0x42]),
            Kind::MinusZero => out.push(&[0x43]),
            Kind::Number(Base::Two) => self.write_binary(&mut out),
            Kind::Number(Base::Ten) => {
                let plus = if self.exponent == 0 { "+" } else { "" };
                write!(out, "\x03{}.E{plus}{}", self.mantissa, self.exponent).ok()
            }
        };
        out
    }

    fn write_binary(&self, out: &mut Inline<64>) -> Option<()> {
        let first = if self.mantissa < 0 { 0xc0 } else { 0x80 };
        let exponent_len = (64 - (self.exponent ^ (self.exponent >> 63)).leading_zeros()) as u8 / 8 + 1;
        match exponent_len {
            1..=3 => out.push(&[first | (exponent_len - 1)]),
            _ => out.push(&[first | 3, exponent_len]),
        }?;
        out.push(self.exponent.to_be_bytes().get(8 - usize::from(exponent_len)..)?)?;
        let magnitude = self.mantissa.unsigned_abs();
        out.push(magnitude.to_be_bytes().get(magnitude.leading_zeros() as usize / 8..)?)
    }
}

/// X.690 8.5.7.
fn read_binary(first: u8, rest: &[u8]) -> Result<Real, InvalidValue> {
    let bits_per_digit = match first >> 4 & 3 {
        0 => 1,
        1 => 3,
        2 => 4,
        _ => return Err(InvalidValue("a REAL has the reserved base (X.690 8.5.7.2)")),
    };
    let (exponent, mantissa) = read_exponent(first & 3, rest)?;
    let (magnitude, zeros) = read_mantissa(mantissa)?;
    let scale = i64::from(first >> 2 & 3);
    let exponent = exponent.saturating_mul(bits_per_digit).saturating_add(scale).saturating_add(zeros);
    Real::checked(first & 0x40 != 0, magnitude, Base::Two, exponent)
}

fn read_exponent(format: u8, octets: &[u8]) -> Result<(i64, &[u8]), InvalidValue> {
    let split = match (format, octets) {
        (3, [2..=255, 0x00, 0x00..=0x7f, ..] | [2..=255, 0xff, 0x80..=0xff, ..]) => {
            return Err(InvalidValue("the long exponent of a REAL is padded (X.690 8.5.7.4 d)"));
        }
        (3, [len, rest @ ..]) => rest.split_at_checked(usize::from(*len)),
        _ => octets.split_at_checked(usize::from(format) + 1),
    };
    let Some(([high, low @ ..], mantissa)) = split else {
        return Err(InvalidValue("the exponent of a REAL is cut short (X.690 8.5.7.4)"));
    };
    let high = i64::from(high.cast_signed());
    let exponent = low.iter().try_fold(high, |value, &octet| Some(value.checked_mul(256)? | i64::from(octet)));
    Ok((exponent.ok_or(WIDE_EXPONENT)?, mantissa))
}

/// The odd part and the number of zero bits after it, which take no room however many there are.
fn read_mantissa(octets: &[u8]) -> Result<(u128, i64), InvalidValue> {
    if octets.is_empty() {
        return Err(InvalidValue("a REAL has no mantissa (X.690 8.5.7.5)"));
    }
    let end = octets.iter().rposition(|&octet| octet != 0);
    let Some((high, [last, zeros @ ..])) = end.and_then(|end| octets.split_at_checked(end)) else {
        return Err(SPELLED_ZERO);
    };
    let shift = last.trailing_zeros();
    let high = high.iter().try_fold(0u128, |value, &octet| Some(value.checked_mul(256)? | u128::from(octet)));
    let high = high.and_then(|high| high.checked_mul(256 >> shift)).ok_or(WIDE_MANTISSA)?;
    Ok((high | u128::from(last >> shift), (zeros.len() as i64).saturating_mul(8).saturating_add(shift.into())))
}

/// X.690 8.5.8.
fn read_decimal(form: u8, mut text: &[u8]) -> Result<Real, InvalidValue> {
    while let [b' ', rest @ ..] = text {
        text = rest;
    }
    // Deployed encoders leave the decimal mark out of NR3, and the value is no less clear.
    let number = Decimal::scan(text).filter(|number| {
        matches!((form, number.fraction, number.exponent), (1, None, None) | (2, Some(_), None) | (3, _, Some(_)))
    });
    let number = number.ok_or(InvalidValue("a decimal REAL is not in the ISO 6093 form it names (X.690 8.5.8)"))?;
    if number.is_zero() { Err(SPELLED_ZERO) } else { number.to_real() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn canonical_contents_are_written_and_read() {
        for (real, contents) in [
            (Real::ZERO, &b""[..]),
            (Real::PLUS_INFINITY, b"\x40"),
            (Real::MINUS_ZERO, b"\x43"),
            (Real::binary(6, 0), b"\x80\x01\x03"),
            (Real::binary(-257, -128), b"\xc0\x80\x01\x01"),
            (Real::binary(255, 128), b"\x81\x00\x80\xff"),
            (Real::binary(1, -0x8001), b"\x82\xff\x7f\xff\x01"),
            (Real::binary(1, i32::MIN), b"\x83\x04\x80\x00\x00\x00\x01"),
            (Real::binary(2, i32::MAX), b"\x83\x05\x00\x80\x00\x00\x00\x01"),
            (Real::decimal(21, 0), b"\x0321.E+0"),
            (Real::decimal(-2100, 0), b"\x03-21.E2"),
            (Real::decimal(i128::MIN, i32::MIN), b"\x03-170141183460469231731687303715884105728.E-2147483648"),
        ] {
            assert_eq!(real.contents().as_bytes(), contents);
            assert_eq!(Real::from_contents(contents, true), Ok(real));
        }
    }

    #[test]
    fn sender_options_are_read_but_are_not_canonical() {
        for (real, contents) in [
            (Real::binary(3, 3), &b"\x90\x01\x03"[..]),
            (Real::binary(3, -1), b"\xac\xff\x03"),
            (Real::binary(3, 9), b"\x80\x00\x00\x06\x00"),
            (Real::binary(3, 1), b"\x81\x00\x01\x03"),
            (Real::binary(3, 1), b"\x83\x01\x01\x03"),
            (
                Real::binary(i128::MAX, 4),
                b"\x80\x00\x07\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xf0",
            ),
            (Real::decimal(21, 0), b"\x01  +021"),
            (Real::decimal(-5, -1), b"\x02-,50"),
            (Real::decimal(21, 0), b"\x032.1e1"),
            (Real::decimal(21, 0), b"\x0321.E0"),
        ] {
            assert_eq!(Real::from_contents(contents, false), Ok(real));
            assert!(Real::from_contents(contents, true).is_err());
        }
    }

    #[test]
    fn malformed_contents_are_refused() {
        let binary = [&b"\x80"[..], b"\x80\x00", b"\x80\x00\x00", b"\xb0\x00\x01", b"\x83", b"\x83\x00\x01"];
        let exponents = [&b"\x83\x02\x00\x01\x01"[..], b"\xa3\x08\x80\0\0\0\0\0\0\0\x01", b"\x83\x05\x01\0\0\0\0\x01"];
        let others =
            [&b"\x44"[..], b"\x42\x00", b"\x001", b"\x041", b"\x011.5", b"\x021", b"\x031.5", b"\x010", b"\x01"];
        for contents in binary.into_iter().chain(exponents).chain(others) {
            assert!(Real::from_contents(contents, false).is_err(), "{contents:x?}");
        }
        assert_eq!(Real::from_contents(&[0x81; 19], false), Err(WIDE_MANTISSA));
    }
}
