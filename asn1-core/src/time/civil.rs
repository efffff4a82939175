//! DATE, TIME-OF-DAY and DATE-TIME (X.680 38.4).

use super::text::Scanner;
use super::{ClockParts, DateParts, Parts, Time, Zone, calendar};
use crate::InvalidValue;

const NOT_DATE: InvalidValue = InvalidValue("a DATE is YYYY-MM-DD (X.680 38.4.1)");
const NOT_TIME_OF_DAY: InvalidValue = InvalidValue("a TIME-OF-DAY is hh:mm:ss in local time (X.680 38.4.2)");
const NOT_DATE_TIME: InvalidValue = InvalidValue("a DATE-TIME is YYYY-MM-DDThh:mm:ss in local time (X.680 38.4.3)");
pub(super) const NOT_BASIC_YEAR: InvalidValue = InvalidValue("the year is outside 1582..=9999 (X.680 38.4)");

/// An ASN.1 DATE, such as `2025-06-30`, in the years 1582 to 9999.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

/// An ASN.1 TIME-OF-DAY, such as `14:30:00`: a local time in whole seconds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeOfDay {
    hour: u8,
    minute: u8,
    second: u8,
}

/// An ASN.1 DATE-TIME, such as `2025-06-30T14:30:00`: a local time in whole seconds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTime {
    date: Date,
    time: TimeOfDay,
}

subtype_traits!(Date);
subtype_traits!(TimeOfDay);
subtype_traits!(DateTime);

impl Date {
    /// A day of the Gregorian calendar.
    pub const fn new(year: u16, month: u8, day: u8) -> Result<Self, InvalidValue> {
        match calendar::check_date(year as i64, month, day) {
            Ok(()) if matches!(year, 1582..=9999) => Ok(Self { year, month, day }),
            Ok(()) => Err(NOT_BASIC_YEAR),
            Err(error) => Err(error),
        }
    }

    /// The year, from 1582 to 9999.
    pub const fn year(&self) -> u16 {
        self.year
    }

    /// The month, from 1.
    pub const fn month(&self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(&self) -> u8 {
        self.day
    }

    pub(super) fn from_contents(contents: &[u8]) -> Result<Self, InvalidValue> {
        let [century, year, month, day] = pairs(contents).ok_or(InvalidValue("a DATE is YYYYMMDD (X.690 8.26.2)"))?;
        Self::new(u16::from(century) * 100 + u16::from(year), month, day)
    }

    fn from_parts(parts: DateParts, wrong_form: InvalidValue) -> Result<Self, InvalidValue> {
        let (month, day) = parts.month.zip(parts.day).ok_or(wrong_form)?;
        Self::new(parts.year.try_into().map_err(|_| NOT_BASIC_YEAR)?, month, day)
    }

    fn parts(self) -> DateParts {
        DateParts { year: self.year.into(), month: Some(self.month), day: Some(self.day) }
    }
}

impl TimeOfDay {
    /// A time from 00:00:00 to 24:00:00, the end of the day. Second 60 is a leap second.
    pub const fn new(hour: u8, minute: u8, second: u8) -> Result<Self, InvalidValue> {
        match calendar::check_clock(hour, minute, second, true) {
            Ok(()) => Ok(Self { hour, minute, second }),
            Err(error) => Err(error),
        }
    }

    /// The hour; 24 is the end of the day.
    pub const fn hour(&self) -> u8 {
        self.hour
    }

    /// The minute.
    pub const fn minute(&self) -> u8 {
        self.minute
    }

    /// The second; 60 is a leap second.
    pub const fn second(&self) -> u8 {
        self.second
    }

    pub(super) fn from_contents(contents: &[u8]) -> Result<Self, InvalidValue> {
        let [hour, minute, second] = pairs(contents).ok_or(InvalidValue("a TIME-OF-DAY is hhmmss (X.690 8.26.3)"))?;
        Self::new(hour, minute, second)
    }

    fn from_parts(parts: ClockParts, wrong_form: InvalidValue) -> Result<Self, InvalidValue> {
        match parts {
            ClockParts { hours, minutes: Some(minute), seconds: Some(second), fraction: None, zone: Zone::Local } => {
                Self::new(hours, minute, second)
            }
            _ => Err(wrong_form),
        }
    }

    fn parts(self) -> ClockParts {
        let Self { hour, minute, second } = self;
        ClockParts { hours: hour, minutes: Some(minute), seconds: Some(second), fraction: None, zone: Zone::Local }
    }
}

impl DateTime {
    /// That time on that day.
    pub const fn new(date: Date, time: TimeOfDay) -> Self {
        Self { date, time }
    }

    /// The day.
    pub const fn date(&self) -> Date {
        self.date
    }

    /// The time of day.
    pub const fn time(&self) -> TimeOfDay {
        self.time
    }

    pub(super) fn from_contents(contents: &[u8]) -> Result<Self, InvalidValue> {
        let halves = pairs::<7>(contents).and(contents.split_at_checked(8));
        let (date, time) = halves.ok_or(InvalidValue("a DATE-TIME is YYYYMMDDhhmmss (X.690 8.26.4)"))?;
        Ok(Self::new(Date::from_contents(date)?, TimeOfDay::from_contents(time)?))
    }
}

/// Exactly `N` numbers of two digits.
fn pairs<const N: usize>(contents: &[u8]) -> Option<[u8; N]> {
    let mut text = Scanner(contents);
    let mut pairs = [0; N];
    for pair in &mut pairs {
        *pair = text.pair()?;
    }
    text.is_empty().then_some(pairs)
}

impl From<Date> for Time {
    fn from(date: Date) -> Self {
        Self::from_valid_parts(Parts::Point { date: Some(date.parts()), clock: None })
    }
}

impl From<TimeOfDay> for Time {
    fn from(time: TimeOfDay) -> Self {
        Self::from_valid_parts(Parts::Point { date: None, clock: Some(time.parts()) })
    }
}

impl From<DateTime> for Time {
    fn from(DateTime { date, time }: DateTime) -> Self {
        Self::from_valid_parts(Parts::Point { date: Some(date.parts()), clock: Some(time.parts()) })
    }
}

impl TryFrom<Time> for Date {
    type Error = InvalidValue;

    fn try_from(time: Time) -> Result<Self, InvalidValue> {
        let Some(Parts::Point { date: Some(date), clock: None }) = time.parts() else { return Err(NOT_DATE) };
        Self::from_parts(date, NOT_DATE)
    }
}

impl TryFrom<Time> for TimeOfDay {
    type Error = InvalidValue;

    fn try_from(time: Time) -> Result<Self, InvalidValue> {
        let Some(Parts::Point { date: None, clock: Some(clock) }) = time.parts() else { return Err(NOT_TIME_OF_DAY) };
        Self::from_parts(clock, NOT_TIME_OF_DAY)
    }
}

impl TryFrom<Time> for DateTime {
    type Error = InvalidValue;

    fn try_from(time: Time) -> Result<Self, InvalidValue> {
        let Some(Parts::Point { date: Some(date), clock: Some(clock) }) = time.parts() else {
            return Err(NOT_DATE_TIME);
        };
        Ok(Self::new(Date::from_parts(date, NOT_DATE_TIME)?, TimeOfDay::from_parts(clock, NOT_DATE_TIME)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_convert_to_and_from_time() {
        let value = DateTime::new(Date::new(1582, 1, 2).unwrap(), TimeOfDay::new(24, 0, 0).unwrap());
        assert_eq!(Time::from(value).as_str(), "1582-01-02T24:00:00");
        assert_eq!("1582-01-02T24:00:00".parse(), Ok(value));
    }

    #[test]
    fn other_settings_are_refused() {
        assert_eq!("1581-12-31".parse::<Date>(), Err(NOT_BASIC_YEAR));
        assert_eq!("2004-060".parse::<Date>(), Err(NOT_DATE));
        assert_eq!("09:30:00Z".parse::<TimeOfDay>(), Err(NOT_TIME_OF_DAY));
        assert_eq!("2004-02-29T09:30:00.0".parse::<DateTime>(), Err(NOT_DATE_TIME));
    }
}
