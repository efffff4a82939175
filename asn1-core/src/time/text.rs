//! Reading and writing the digits of times.

use crate::inline::Inline;

/// The text that is still to be read.
pub(super) struct Scanner<'a>(pub(super) &'a [u8]);

impl<'a> Scanner<'a> {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes `octet` if it is next.
    pub(super) fn eat(&mut self, octet: u8) -> bool {
        self.0.strip_prefix(&[octet]).map(|rest| self.0 = rest).is_some()
    }

    /// Takes a sign if one is next, and tells whether it is a minus.
    pub(super) fn sign(&mut self) -> Option<bool> {
        if self.eat(b'-') { Some(true) } else { self.eat(b'+').then_some(false) }
    }

    /// Takes two digits if they are next.
    pub(super) fn pair(&mut self) -> Option<u8> {
        let [tens @ b'0'..=b'9', ones @ b'0'..=b'9', rest @ ..] = self.0 else { return None };
        self.0 = rest;
        Some((tens - b'0') * 10 + (ones - b'0'))
    }

    /// Takes all the digits that are next.
    pub(super) fn digits(&mut self) -> &'a [u8] {
        let len = self.0.iter().take_while(|octet| octet.is_ascii_digit()).count();
        let (digits, rest) = self.0.split_at_checked(len).unwrap_or_default();
        self.0 = rest;
        digits
    }

    /// Takes a decimal sign with its digits if they are next, and returns the digits.
    pub(super) fn fraction(&mut self) -> &'a [u8] {
        let [b'.' | b',', b'0'..=b'9', ..] = self.0 else { return &[] };
        self.0.split_off_first();
        self.digits()
    }
}

/// `None` on overflow.
pub(super) fn number(digits: &[u8]) -> Option<u64> {
    digits.iter().try_fold(0u64, |value, digit| value.checked_mul(10)?.checked_add((digit & 0xf).into()))
}

pub(super) fn is_zero(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit == b'0')
}

/// Appends `value` with zeros before it up to `width`.
pub(super) fn push_number<const N: usize>(out: &mut Inline<N>, mut value: u64, width: usize) -> Option<()> {
    let len = value.checked_ilog10().unwrap_or(0) as usize + 1;
    for digit in out.extend(len.max(width))?.iter_mut().rev() {
        *digit = b'0' + (value % 10) as u8;
        value /= 10;
    }
    Some(())
}
