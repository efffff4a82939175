//! The fields that UTCTime and GeneralizedTime have in common.

use super::calendar::{self, SECONDS_PER_DAY};
use super::text::{Scanner, push_number};
use crate::InvalidValue;
use crate::inline::Inline;

pub(super) const YEAR_OUT_OF_RANGE: InvalidValue = InvalidValue("the year is outside 0..=9999");
pub(super) const NOT_UTC: InvalidValue = InvalidValue("a canonical time ends in Z (X.690 11.7.1, 11.8.1)");
pub(super) const NO_SECONDS: InvalidValue = InvalidValue("a canonical time has seconds (X.690 11.7.2, 11.8.2)");
pub(super) const HOUR_24: InvalidValue = InvalidValue("a canonical midnight is hour 00 (X.690 11.7.5, 11.8.3)");
pub(super) const LOCAL: InvalidValue = InvalidValue("a local time cannot be converted to UTC (X.690 11.7.1)");

/// A date and a time of day, perhaps with its difference from UTC.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub(super) year: u16,
    pub(super) month: u8,
    pub(super) day: u8,
    pub(super) hour: u8,
    pub(super) minute: u8,
    pub(super) second: u8,
    /// The digits of the fraction of a second, without trailing zeros.
    fraction: Inline<36>,
    /// Minutes ahead of UTC, or `None` for local time.
    pub(super) offset: Option<i16>,
}

impl Moment {
    pub(super) const EPOCH: Self = Self::utc((1970, 1, 1), (0, 0, 0));

    /// Not yet checked.
    pub(super) const fn utc((year, month, day): (u16, u8, u8), (hour, minute, second): (u8, u8, u8)) -> Self {
        Self { year, month, day, hour, minute, second, fraction: Inline::EMPTY, offset: Some(0) }
    }

    pub(super) fn from_unix(seconds: i64) -> Result<Self, InvalidValue> {
        let date = calendar::date_from_days(seconds.div_euclid(SECONDS_PER_DAY)).ok_or(YEAR_OUT_OF_RANGE)?;
        let clock = seconds.rem_euclid(SECONDS_PER_DAY);
        Ok(Self::utc(date, ((clock / 3600) as u8, (clock / 60 % 60) as u8, (clock % 60) as u8)))
    }

    pub(super) fn with_nanosecond(mut self, nanosecond: u32) -> Result<Self, InvalidValue> {
        let mut digits = Inline::<9>::EMPTY;
        push_number(&mut digits, nanosecond.into(), 9)
            .and_then(|()| self.set_fraction(digits.as_bytes(), 1))
            .ok_or(InvalidValue("the nanoseconds make a second or more"))?;
        Ok(self)
    }

    /// Sets the fields below a unit of `unit` seconds from a decimal fraction of that unit, exactly.
    pub(super) fn set_fraction(&mut self, digits: &[u8], unit: u16) -> Option<()> {
        let mut product = Inline::<36>::EMPTY;
        let mut carry = 0;
        for (out, digit) in product.extend(digits.len())?.iter_mut().zip(digits).rev() {
            carry += u16::from(digit & 0xf) * unit;
            *out = b'0' + (carry % 10) as u8;
            carry /= 10;
        }
        self.minute += (carry / 60) as u8;
        self.second += (carry % 60) as u8;
        self.fraction = Inline::EMPTY;
        self.fraction.push(product.as_str().trim_end_matches('0').as_bytes())
    }

    pub(super) fn fraction(&self) -> &[u8] {
        self.fraction.as_bytes()
    }

    /// Cut off after nine digits.
    pub(super) fn nanosecond(&self) -> u32 {
        let digits = self.fraction().iter().chain(&[b'0'; 9]).take(9);
        digits.fold(0, |value, digit| value * 10 + u32::from(digit & 0xf))
    }

    pub(super) fn checked(self) -> Result<Self, InvalidValue> {
        if self.year > 9999 {
            return Err(YEAR_OUT_OF_RANGE);
        }
        calendar::check_date(self.year.into(), self.month, self.day)?;
        calendar::check_clock(self.hour, self.minute, self.second, self.fraction().is_empty())?;
        Ok(self)
    }

    /// Takes a local time for UTC. A leap second counts as the second after it, as in POSIX.
    pub(super) fn unix_time(&self) -> i64 {
        let minutes = i64::from(self.hour) * 60 + i64::from(self.minute) - i64::from(self.offset.unwrap_or(0));
        calendar::days_from_epoch(self.year, self.month, self.day) * SECONDS_PER_DAY
            + minutes * 60
            + i64::from(self.second)
    }

    /// The same instant in UTC, with an hour below 24. A leap second stays one.
    pub(super) fn to_utc(self) -> Result<Self, InvalidValue> {
        self.offset.ok_or(LOCAL)?;
        let minute = Self::from_unix(self.unix_time() - i64::from(self.second))?;
        Ok(Self { second: self.second, fraction: self.fraction, ..minute })
    }

    /// The text of a GeneralizedTime, or with a two-digit year that of a UTCTime.
    pub(super) fn to_text<const N: usize>(self, year_digits: u32) -> Option<Inline<N>> {
        let mut out = Inline::EMPTY;
        push_number(&mut out, u64::from(self.year) % 10u64.pow(year_digits), year_digits as usize)?;
        for field in [self.month, self.day, self.hour, self.minute, self.second] {
            push_number(&mut out, field.into(), 2)?;
        }
        if !self.fraction().is_empty() {
            out.push(b".")?;
            out.push(self.fraction())?;
        }
        match self.offset {
            None => {}
            Some(0) => out.push(b"Z")?,
            Some(offset) => {
                let minutes = u64::from(offset.unsigned_abs());
                out.push(if offset < 0 { b"-" } else { b"+" })?;
                push_number(&mut out, minutes / 60 * 100 + minutes % 60, 4)?;
            }
        }
        Some(out)
    }
}

/// Reads `Z`, `±hhmm` or, if allowed, `±hh`, up to the end of the text.
pub(super) fn scan_offset(mut text: Scanner<'_>, hours_alone: bool) -> Option<i16> {
    if text.0 == b"Z" {
        return Some(0);
    }
    let (negative, hours) = (text.sign()?, text.pair()?);
    let minutes = text.pair().or(hours_alone.then_some(0))?;
    let offset = i16::from(hours) * 60 + i16::from(minutes);
    (text.is_empty() && hours < 24 && minutes < 60).then_some(if negative { -offset } else { offset })
}

/// Whether `text` is a valid `YYMMDDHHMMSSZ`, or the same with a century, and has neither hour 24 nor second 60.
///
/// Nearly every time in a certificate is, so this takes eight digits at once.
#[inline]
pub(super) fn is_common<const N: usize>(text: &[u8; N]) -> bool {
    let Some((b'Z', digits)) = text.split_last() else { return false };
    let (Some(head), Some(tail)) = (digits.first_chunk(), digits.last_chunk()) else { return false };
    let (Some(head), Some([day, hour, minute, second])) = (pairs(*head), pairs(*tail)) else { return false };
    let (century, year, month) = if N == 13 { (20, head[0], head[1]) } else { (head[0], head[1], head[2]) };
    let year = i64::from(century) * 100 + i64::from(year);
    let in_range = (1..=12).contains(&month) & (day >= 1) & (hour < 24) & (minute < 60) & (second < 60);
    in_range && (day <= 28 || day <= calendar::days_in_month(year, month))
}

/// The four two-digit numbers, if all octets are digits.
#[inline]
fn pairs(text: [u8; 8]) -> Option<[u8; 4]> {
    const EACH: u64 = u64::MAX / 0xff;
    let values = u64::from_le_bytes(text) ^ (EACH * 0x30);
    // Adding 0x76 sets the top bit of an octet above nine.
    if (values | values.wrapping_add(EACH * 0x76)) & (EACH * 0x80) != 0 {
        return None;
    }
    let [first, _, second, _, third, _, fourth, _] = (values * 10 + (values >> 8)).to_le_bytes();
    Some([first, second, third, fourth])
}
