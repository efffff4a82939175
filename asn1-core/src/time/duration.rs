//! DURATION (X.680 38.4.4).

use super::syntax::{HOURS, WEEKS};
use super::{DurationParts, Fraction, Parts, Time};
use crate::InvalidValue;

const SECONDS: usize = 6;
const NANOS_PER_SECOND: u128 = 1_000_000_000;
const TOO_FINE: InvalidValue = InvalidValue("the duration is not a whole number of nanoseconds");
pub(super) const TOO_LARGE: InvalidValue = InvalidValue("the duration is too large for the other type");

/// An ASN.1 DURATION, such as `P1Y6M`, `P3W` or `PT1.5S`.
///
/// Fields are never carried over, so `PT90M` is not `PT1H30M`. The last field gives the precision and is part of the
/// value, so `P1D` is not `P1DT0H`; zero fields before it are dropped. Each field, and the digits of the fraction taken
/// as an integer, must fit a `u64`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Duration {
    fields: [u64; 7],
    /// The index of the least significant field.
    last: u8,
    /// No digits if there is none.
    fraction: Fraction,
}

subtype_traits!(Duration);

impl Duration {
    /// A duration of the fields that are not zero, or `PT0S` if all are.
    pub fn new(years: u32, months: u32, days: u32, hours: u32, minutes: u32, seconds: u32) -> Self {
        Self::whole([years, months, 0, days, hours, minutes, seconds].map(u64::from))
    }

    /// A number of weeks, which no other field may accompany.
    pub fn from_weeks(weeks: u64) -> Self {
        Self { last: WEEKS as u8, ..Self::whole([0, 0, weeks, 0, 0, 0, 0]) }
    }

    /// The years field, or 0.
    pub const fn years(&self) -> u64 {
        self.fields[0]
    }

    /// The months field, or 0.
    pub const fn months(&self) -> u64 {
        self.fields[1]
    }

    /// The weeks field, or 0.
    pub const fn weeks(&self) -> u64 {
        self.fields[WEEKS]
    }

    /// The days field, or 0.
    pub const fn days(&self) -> u64 {
        self.fields[3]
    }

    /// The hours field, or 0.
    pub const fn hours(&self) -> u64 {
        self.fields[HOURS]
    }

    /// The minutes field, or 0.
    pub const fn minutes(&self) -> u64 {
        self.fields[5]
    }

    /// The seconds field, or 0.
    pub const fn seconds(&self) -> u64 {
        self.fields[SECONDS]
    }

    /// The fraction of the last field, as its digits and their number: `(50, 3)` for `PT1.050S`.
    pub const fn fraction(&self) -> Option<(u64, u8)> {
        if self.fraction.digits == 0 { None } else { Some((self.fraction.value, self.fraction.digits)) }
    }

    pub(super) fn whole(fields: [u64; 7]) -> Self {
        let last = fields.iter().rposition(|&field| field != 0).unwrap_or(SECONDS);
        Self { fields, last: last as u8, fraction: Fraction { digits: 0, value: 0 } }
    }

    /// Adds less than a second to a whole duration that has no weeks.
    pub(super) fn with_nanoseconds(self, nanoseconds: u32) -> Self {
        let mut fraction = Fraction { digits: 9, value: nanoseconds.into() };
        if nanoseconds == 0 {
            return self;
        }
        while fraction.value.is_multiple_of(10) {
            fraction = Fraction { digits: fraction.digits - 1, value: fraction.value / 10 };
        }
        Self { last: SECONDS as u8, fraction, ..self }
    }

    /// The fraction in nanoseconds, if that is exact.
    pub(super) fn fraction_nanoseconds(&self) -> Result<u64, InvalidValue> {
        let seconds = match usize::from(self.last) {
            _ if self.fraction.value == 0 => return Ok(0),
            ..HOURS => return Err(InvalidValue("a fraction of a year, month, week or day has no fixed length")),
            HOURS => 3600,
            SECONDS => 1,
            _ => 60,
        };
        let scaled = u128::from(self.fraction.value) * seconds * NANOS_PER_SECOND;
        let divisor = 10u128.checked_pow(self.fraction.digits.into()).filter(|&it| scaled.is_multiple_of(it));
        Ok((scaled / divisor.ok_or(TOO_FINE)?) as u64)
    }

    pub(super) fn parts(&self) -> Parts {
        let mut fields = self.fields.map(|field| (field != 0).then_some(field));
        if let Some(last) = fields.get_mut(usize::from(self.last)) {
            last.get_or_insert(0);
        }
        Parts::Duration(DurationParts { fields, fraction: self.fraction().map(|_| self.fraction) })
    }
}

impl From<Duration> for Time {
    fn from(duration: Duration) -> Self {
        Self::from_valid_parts(duration.parts())
    }
}

impl TryFrom<Time> for Duration {
    type Error = InvalidValue;

    fn try_from(time: Time) -> Result<Self, InvalidValue> {
        let Some(Parts::Duration(DurationParts { fields, fraction })) = time.parts() else {
            return Err(InvalidValue("not a DURATION (X.680 38.4.4) whose numbers fit 64 bits"));
        };
        Ok(Self {
            fields: fields.map(Option::unwrap_or_default),
            last: fields.iter().rposition(Option::is_some).unwrap_or(SECONDS) as u8,
            fraction: fraction.unwrap_or(Fraction { digits: 0, value: 0 }),
        })
    }
}

/// Gives seconds only.
impl From<core::time::Duration> for Duration {
    fn from(duration: core::time::Duration) -> Self {
        Self::whole([0, 0, 0, 0, 0, 0, duration.as_secs()]).with_nanoseconds(duration.subsec_nanos())
    }
}

/// Refuses years, months, weeks and days, whose length varies, and anything finer than a nanosecond.
impl TryFrom<Duration> for core::time::Duration {
    type Error = InvalidValue;

    fn try_from(duration: Duration) -> Result<Self, InvalidValue> {
        let [0, 0, 0, 0, hours, minutes, seconds] = duration.fields.map(u128::from) else {
            return Err(InvalidValue("years, months, weeks and days have no fixed length"));
        };
        let whole = Self::from_secs((hours * 3600 + minutes * 60 + seconds).try_into().map_err(|_| TOO_LARGE)?);
        whole.checked_add(Self::from_nanos(duration.fraction_nanoseconds()?)).ok_or(TOO_LARGE)
    }
}

#[cfg(test)]
mod tests {
    use core::time::Duration as Elapsed;

    use super::*;

    fn duration(text: &str) -> Duration {
        text.parse().unwrap()
    }

    #[test]
    fn only_the_last_zero_field_is_part_of_the_value() {
        assert_eq!(duration("P0Y1D"), Duration::new(0, 0, 1, 0, 0, 0));
        assert_eq!(duration("PT0S"), Duration::new(0, 0, 0, 0, 0, 0));
        assert_eq!(duration("P0W"), Duration::from_weeks(0));
        assert_ne!(duration("P1D"), duration("P1DT0H"));
        assert_eq!(Time::from(duration("P0Y1DT0,50H")).as_str(), "P1DT0.50H");
    }

    #[test]
    fn only_exact_durations_become_elapsed_time() {
        assert_eq!(duration("PT1H0.5M").try_into(), Ok(Elapsed::from_secs(3630)));
        assert_eq!(Duration::from(Elapsed::from_millis(90_250)), duration("PT90.25S"));
        for text in ["P1D", "P0.5D", "PT0.0000000001S", "PT18446744073709551615H"] {
            assert!(Elapsed::try_from(duration(text)).is_err(), "{text}");
        }
    }
}
