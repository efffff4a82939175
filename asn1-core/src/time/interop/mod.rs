//! Checked conversions to and from the types of other time libraries.
//!
//! What the target cannot hold is an error. A type for instants takes a time with any offset, and never a local time.

/// `TryFrom` in both directions between a foreign type and each of ours.
macro_rules! convert {
    ($foreign:ty: $($ours:ty),+) => {$(
        impl TryFrom<$foreign> for $ours {
            type Error = InvalidValue;

            fn try_from(value: $foreign) -> Result<Self, InvalidValue> {
                ViaMoment::build(value.take_apart()?)
            }
        }

        impl TryFrom<$ours> for $foreign {
            type Error = InvalidValue;

            fn try_from(value: $ours) -> Result<Self, InvalidValue> {
                ViaMoment::build(value.take_apart()?)
            }
        }
    )+};
}

#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "jiff")]
mod jiff;

use super::moment::{Moment, YEAR_OUT_OF_RANGE};
use super::text::{number, push_number};
use super::value::{TOO_LONG, Text};
use super::{ClockParts, Date, DateParts, DateTime, Fraction, GeneralizedTime, Parts, Time, TimeOfDay, UtcTime, Zone};
use crate::InvalidValue;

const OUT_OF_RANGE: InvalidValue = InvalidValue("the time is outside the range of the other type");
const NEGATIVE: InvalidValue = InvalidValue("a DURATION cannot be negative");
const TOO_FINE: InvalidValue = InvalidValue("the time is not a whole number of nanoseconds");

/// A type that converts through `Moment`. A date is at local midnight, and a time of day is on the epoch.
trait ViaMoment: Sized {
    fn take_apart(self) -> Result<Moment, InvalidValue>;
    fn build(moment: Moment) -> Result<Self, InvalidValue>;
}

impl Moment {
    fn local((year, month, day): (i64, u8, u8), clock: (u8, u8, u8)) -> Result<Self, InvalidValue> {
        let mut moment = Self::utc((year.try_into().map_err(|_| YEAR_OUT_OF_RANGE)?, month, day), clock);
        moment.offset = None;
        moment.checked()
    }

    fn require_local(self) -> Result<Self, InvalidValue> {
        if self.offset.is_none() { Ok(self) } else { Err(InvalidValue("the other type has no time zone")) }
    }

    fn exact_nanosecond(&self) -> Result<u32, InvalidValue> {
        if self.fraction().len() <= 9 { Ok(self.nanosecond()) } else { Err(TOO_FINE) }
    }

    /// Turns hour 24 into the start of the next day.
    fn rolled_over(mut self) -> Result<Self, InvalidValue> {
        let offset = self.offset.replace(0);
        let mut moment = self.to_utc()?;
        moment.offset = offset;
        Ok(moment)
    }
}

impl ViaMoment for UtcTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        Ok(self.moment())
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Self::from_moment(moment)
    }
}

impl ViaMoment for GeneralizedTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        Ok(self.moment())
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Self::from_moment(moment)
    }
}

impl ViaMoment for Date {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        Moment::local((self.year().into(), self.month(), self.day()), (0, 0, 0))
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Self::new(moment.year, moment.month, moment.day)
    }
}

impl ViaMoment for TimeOfDay {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        Moment::local((1970, 1, 1), (self.hour(), self.minute(), self.second()))
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        if !moment.fraction().is_empty() {
            return Err(InvalidValue("a TIME-OF-DAY or DATE-TIME has no fraction of a second (X.680 38.4)"));
        }
        Self::new(moment.hour, moment.minute, moment.second)
    }
}

impl ViaMoment for DateTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        let (date, time) = (self.date(), self.time());
        Moment::local((date.year().into(), date.month(), date.day()), (time.hour(), time.minute(), time.second()))
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Ok(Self::new(Date::build(moment)?, TimeOfDay::build(moment)?))
    }
}

impl ViaMoment for Time {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        let Some(Parts::Point {
            date: Some(DateParts { year, month: Some(month), day: Some(day) }),
            clock: Some(ClockParts { hours, minutes: Some(minute), seconds: Some(second), fraction, zone }),
        }) = self.parts()
        else {
            return Err(InvalidValue("the TIME is not a calendar date with a time of day in seconds"));
        };
        let mut moment = Moment::local((year, month, day), (hours, minute, second))?;
        if let Some(Fraction { digits, value }) = fraction {
            let mut text = Text::EMPTY;
            push_number(&mut text, value, digits.into()).ok_or(TOO_LONG)?;
            moment.set_fraction(text.as_str().trim_end_matches('0').as_bytes(), 1).ok_or(TOO_FINE)?;
        }
        moment.offset = match zone {
            Zone::Local => None,
            Zone::Utc => Some(0),
            Zone::Offset(offset) => Some(offset),
        };
        Ok(moment)
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        let digits = moment.fraction();
        let fraction = Fraction { digits: digits.len() as u8, value: number(digits).ok_or(TOO_FINE)? };
        let date = DateParts { year: moment.year.into(), month: Some(moment.month), day: Some(moment.day) };
        let clock = ClockParts {
            hours: moment.hour,
            minutes: Some(moment.minute),
            seconds: Some(moment.second),
            fraction: (!digits.is_empty()).then_some(fraction),
            zone: moment
                .offset
                .map_or(Zone::Local, |offset| if offset == 0 { Zone::Utc } else { Zone::Offset(offset) }),
        };
        Self::from_parts(Parts::Point { date: Some(date), clock: Some(clock) })
    }
}
