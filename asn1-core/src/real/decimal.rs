//! Decimal numbers as text, in the syntax that ISO 6093, JSON and X.680 share.

use core::fmt::{self, Write};

use super::{Base, Real, WIDE_MANTISSA};
use crate::InvalidValue;
use crate::inline::Inline;

/// A scanned number: `[sign] digits [mark digits] [e [sign] digits]`.
pub(super) struct Decimal<'a> {
    pub(super) negative: bool,
    whole: &'a [u8],
    /// Present, though perhaps empty, if there is a decimal mark.
    pub(super) fraction: Option<&'a [u8]>,
    /// Saturated.
    pub(super) exponent: Option<i64>,
}

impl<'a> Decimal<'a> {
    pub(super) fn scan(text: &'a [u8]) -> Option<Self> {
        let (negative, text) = split_sign(text);
        let (whole, mut rest) = split_digits(text);
        let mut fraction = None;
        if let [b'.' | b',', after @ ..] = rest {
            let (digits, after) = split_digits(after);
            (fraction, rest) = (Some(digits), after);
        }
        let exponent = match rest {
            [] => None,
            [b'e' | b'E', after @ ..] => Some(scan_exponent(after)?),
            _ => return None,
        };
        let has_digits = !whole.is_empty() || fraction.is_some_and(|digits| !digits.is_empty());
        has_digits.then_some(Self { negative, whole, fraction, exponent })
    }

    /// The values of the digits without zeros at either end, and the power of ten that goes with them.
    pub(super) fn significant(&self) -> (impl Iterator<Item = u8>, i64) {
        let fraction = self.fraction.unwrap_or_default();
        let digits = self.whole.iter().chain(fraction).map(|digit| digit & 0xf);
        let zeros = digits.clone().rev().take_while(|&digit| digit == 0).count();
        let exponent = self.exponent.unwrap_or(0).saturating_add(zeros as i64 - fraction.len() as i64);
        (digits.take(self.whole.len() + fraction.len() - zeros).skip_while(|&digit| digit == 0), exponent)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.whole.iter().chain(self.fraction.unwrap_or_default()).all(|&digit| digit == b'0')
    }

    /// The exact value in base 10. Zero loses its sign.
    pub(super) fn to_real(&self) -> Result<Real, InvalidValue> {
        let (mut digits, exponent) = self.significant();
        let magnitude = digits.try_fold(0u128, |value, digit| value.checked_mul(10)?.checked_add(digit.into()));
        Real::checked(self.negative, magnitude.ok_or(WIDE_MANTISSA)?, Base::Ten, exponent)
    }
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at_checked(text.iter().take_while(|octet| octet.is_ascii_digit()).count()).unwrap_or_default()
}

fn scan_exponent(text: &[u8]) -> Option<i64> {
    let (negative, text) = split_sign(text);
    let (digits @ [_, ..], []) = split_digits(text) else { return None };
    let value = digits.iter().fold(0i64, |value, digit| value.saturating_mul(10).saturating_add((digit & 0xf).into()));
    Some(if negative { -value } else { value })
}

/// Writes a base 10 value or zero.
pub(super) fn write_real(real: &Real, out: &mut dyn Write) -> fmt::Result {
    if real.mantissa == 0 {
        return out.write_str("0");
    }
    let mut digits = Inline::<39>::EMPTY;
    write!(digits, "{}", real.mantissa.unsigned_abs())?;
    write_digits(real.mantissa < 0, digits.as_str(), real.exponent, out)
}

/// Writes `digits × 10 ^ exponent`, with an exponent only where that saves many zeros.
pub(super) fn write_digits(negative: bool, digits: &str, exponent: i64, out: &mut dyn Write) -> fmt::Result {
    let zeros = |count: i64, out: &mut dyn Write| (0..count).try_for_each(|_| out.write_str("0"));
    let point = digits.len() as i64 + exponent;
    if negative {
        out.write_str("-")?;
    }
    if exponent == 0 || (exponent > 0 && point <= 21) {
        out.write_str(digits)?;
        zeros(exponent, out)
    } else if (-5..=0).contains(&point) {
        out.write_str("0.")?;
        zeros(-point, out)?;
        out.write_str(digits)
    } else if exponent < 0 && point > 0 {
        let (whole, fraction) = digits.split_at_checked(point as usize).ok_or(fmt::Error)?;
        write!(out, "{whole}.{fraction}")
    } else {
        let (first, rest) = digits.split_at_checked(1).ok_or(fmt::Error)?;
        write!(out, "{first}{}{rest}e{}", if rest.is_empty() { "" } else { "." }, point - 1)
    }
}
