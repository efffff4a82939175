//! JSON numbers (21, 23).

use super::Reader;
use asn1_core::codec::{Decoder, OctetStore};
use asn1_core::error::{Measure, Outcome};
use asn1_core::real::{Base, Real, RealConstraint};
use asn1_core::schema::{Blame, Bound};
use asn1_core::types::Integer;
use asn1_core::{ErrorKind, ascii};

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");

/// The value of eight digits from 0 to 9, the first in the lowest octet.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn eight_digits(word: u64) -> u64 {
    let pairs = word.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The value and number of the digits that these octets start with.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn leading_digits(octets: [u8; 8]) -> (u64, usize) {
    let word = u64::from_le_bytes(octets) ^ ZEROS;
    let others = (word | word.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
    let count = others.trailing_zeros() / 8;
    (eight_digits(word.unbounded_shl(64 - 8 * count)), count as usize)
}

/// The natural number of up to 18 digits that `input` starts with, if it is well formed and something follows it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn short_natural(input: &[u8]) -> Option<(u64, &[u8])> {
    const POWERS: [u64; 9] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let (mut value, mut len) = (0u64, 0);
    if let Some(word) = input.first_chunk() {
        (value, len) = leading_digits(*word);
        if let (8, Some(word)) = (len, input.get(8..).and_then(<[u8]>::first_chunk)) {
            let (low, count) = leading_digits(*word);
            (value, len) = (value * POWERS[count] + low, 8 + count);
        }
    }
    loop {
        match *input.get(len)? {
            digit @ b'0'..=b'9' if len < 18 => (value, len) = (value * 10 + u64::from(digit - b'0'), len + 1),
            b'0'..=b'9' | b'.' | b'e' | b'E' => return None,
            _ if len == 0 || len > 1 && input.first() == Some(&b'0') => return None,
            _ => return Some((value, &input[len..])),
        }
    }
}

/// The length of the number that `input` starts with and whether it is an integer, or else where it goes wrong.
fn scan(input: &[u8]) -> Result<(usize, bool), usize> {
    let digits = |from: usize| match input.iter().skip(from).take_while(|octet| octet.is_ascii_digit()).count() {
        0 => Err(from),
        count => Ok(from + count),
    };
    let start = usize::from(input.first() == Some(&b'-'));
    let whole = digits(start)?;
    if whole > start + 1 && input.get(start) == Some(&b'0') {
        return Err(start + 1);
    }
    let mut len = if input.get(whole) == Some(&b'.') { digits(whole + 1)? } else { whole };
    if let Some(b'e' | b'E') = input.get(len) {
        len = digits(len + 1 + usize::from(matches!(input.get(len + 1), Some(b'+' | b'-'))))?;
    }
    Ok((len, len == whole))
}

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn short_unsigned(&mut self) -> Option<u64> {
        let (value, rest) = short_natural(self.input)?;
        self.input = rest;
        Some(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn short_signed(&mut self) -> Option<i64> {
        let is_negative = self.input.first() == Some(&b'-');
        let (magnitude, rest) = short_natural(self.input.get(usize::from(is_negative)..)?)?;
        self.input = rest;
        Some(if is_negative { -(magnitude as i64) } else { magnitude as i64 })
    }

    /// Any number, and whether it is an integer.
    pub(super) fn number(&mut self, expected: &'static str) -> Outcome<(&'de str, bool)> {
        if !matches!(self.peek()?, b'-' | b'0'..=b'9') {
            return Err(self.mismatch(expected));
        }
        let (len, is_integer) = scan(self.input).map_err(|at| {
            self.input = &self.input[at..];
            self.syntax("invalid JSON: a number is malformed")
        })?;
        let text = self.input.split_off(..len).and_then(|text| ascii::within(text, 0, 0x7f));
        Ok((text.unwrap_or_default(), is_integer))
    }

    /// Whether it is negative, and its digits.
    fn integer_digits(&mut self) -> Outcome<(bool, &'de str)> {
        match self.number("expected an integer")? {
            (text, true) => Ok(text.strip_prefix('-').map_or((false, text), |digits| (true, digits))),
            _ => Err(self.trail().fail(ErrorKind::Mismatch, "an integer has no fraction or exponent (X.697 21)")),
        }
    }

    /// As an `i64` or `u64`.
    #[cold]
    pub(super) fn any_integer<N: TryFrom<i128>>(&mut self, blame: Blame) -> Outcome<N> {
        self.peek()?;
        let value = match self.short_signed() {
            Some(value) => Bound::signed(value.into()),
            None => match self.integer_digits()? {
                (false, digits) => digits.parse().map_or(Bound::MAX, Bound::unsigned),
                (true, digits) => digits.parse().map_or(Bound::MIN, |magnitude: i128| Bound::signed(-magnitude)),
            },
        };
        N::try_from(value.saturate()).map_err(|_| self.trail().misfit(Measure::Value, value, blame))
    }

    #[cold]
    pub(super) fn long_integer<B: OctetStore<'de>>(&mut self, blame: Blame) -> Outcome<Integer<B>> {
        let (is_negative, digits) = self.integer_digits()?;
        Integer::from_decimal(is_negative, digits.as_bytes(), blame, self.context)
    }

    /// A number that is simply the nearest float. Zeros, extremes and long integers need more care, and are not passed.
    #[inline(never)]
    pub(super) fn usual_float(&mut self, is_single: bool) -> Option<f64> {
        let input = crate::without_space(self.input);
        let (len, is_integer) = scan(input).ok()?;
        let text =
            ascii::within(&input[..len], 0, 0x7f).filter(|_| !is_integer || len <= if is_single { 7 } else { 15 })?;
        let value = if is_single { text.parse::<f32>().ok()?.into() } else { text.parse::<f64>().ok()? };
        (value.is_finite() && (value != 0.0 || matches!(text, "0" | "0.0"))).then(|| {
            self.input = &input[len..];
            value
        })
    }

    /// `bare` is the base that a bare number has.
    #[inline(never)]
    pub(super) fn any_real(&mut self, bare: Base, constraint: &RealConstraint) -> Outcome<Real> {
        const EXPECTED: &str = "expected a number, a special value's name or a `base10Value` (X.697 23)";
        if self.peek()? == b'"' {
            let name = self.string()?;
            let special = ["-0", "-INF", "INF", "NaN"].into_iter().find(|special| name.is(special));
            let special = special.and_then(|special| Real::from_special_name(special.as_bytes()));
            return special.ok_or_else(|| self.trail().fail(ErrorKind::Mismatch, EXPECTED));
        }
        let is_wrapped = bare != Base::Ten && self.enter_member_named("base10Value")?;
        let (text, _) = self.number(EXPECTED)?;
        let value = Real::from_json_number(text, if is_wrapped { Base::Ten } else { bare }, constraint);
        let value = value.map_err(|invalid| self.trail().fail(ErrorKind::Overflow, invalid.reason()))?;
        if is_wrapped {
            self.end_of_single_member()?;
        }
        Ok(value)
    }
}
