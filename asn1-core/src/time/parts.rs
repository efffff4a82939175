//! TIME values as the numbers of X.696 29.

use super::canonical::{write_span, write_zone};
use super::syntax::{Clock, Day, DayForm, Form, Span, Syntax, WEEKS};
use super::text::{number, push_number};
use super::value::{TOO_LONG, Text};
use super::{Time, calendar};
use crate::InvalidValue;
use crate::inline::Inline;

const GAP: InvalidValue = InvalidValue("a time lacks a more significant field");
const MAX_OFFSET: u16 = 900;

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parts {
    Point { date: Option<DateParts>, clock: Option<ClockParts> },
    Duration(DurationParts),
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DateParts {
    pub year: i64,
    pub month: Option<u8>,
    pub day: Option<u8>,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockParts {
    pub hours: u8,
    pub minutes: Option<u8>,
    pub seconds: Option<u8>,
    /// Of a second.
    pub fraction: Option<Fraction>,
    pub zone: Zone,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Local,
    Utc,
    /// Minutes ahead of UTC.
    Offset(i16),
}

/// `value / 10 ^ digits`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    pub digits: u8,
    pub value: u64,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DurationParts {
    /// Years, months, weeks, days, hours, minutes and seconds.
    pub fields: [Option<u64>; 7],
    /// Of the last field that is present.
    pub fraction: Option<Fraction>,
}

impl Time {
    /// The canonical fields. `None` for other forms, a number above `u64::MAX`, or a difference above 15 hours.
    #[doc(hidden)]
    pub fn parts(&self) -> Option<Parts> {
        match Syntax::parse(self.as_bytes()).ok()? {
            Syntax { recurrence: None, form: Form::Point(point) } => {
                let date = point.date.map_or(Some(None), |date| DateParts::read(date).map(Some))?;
                let clock = point.clock.map_or(Some(None), |clock| ClockParts::read(clock, point.zone).map(Some))?;
                Some(Parts::Point { date, clock })
            }
            Syntax { recurrence: None, form: Form::Duration(span) } => DurationParts::read(&span).map(Parts::Duration),
            _ => None,
        }
    }

    /// The result is canonical.
    #[doc(hidden)]
    pub fn from_parts(parts: Parts) -> Result<Self, InvalidValue> {
        match parts {
            Parts::Point { date: None, clock: None } => return Err(InvalidValue("a time has no fields")),
            Parts::Point { date, clock } => {
                date.map_or(Ok(()), DateParts::check)?;
                clock.map_or(Ok(()), ClockParts::check)?;
            }
            Parts::Duration(duration) => duration.check()?,
        }
        let mut text = Text::EMPTY;
        parts.write(&mut text).ok_or(TOO_LONG)?;
        Ok(Self(text))
    }

    /// For parts that are known to be valid and to fit.
    pub(super) fn from_valid_parts(parts: Parts) -> Self {
        let mut text = Text::EMPTY;
        parts.write(&mut text);
        Self(text)
    }
}

impl Parts {
    fn write(&self, out: &mut Text) -> Option<()> {
        match self {
            Self::Point { date, clock } => {
                date.map_or(Some(()), |date| date.write(out))?;
                if date.is_some() && clock.is_some() {
                    out.push(b"T")?;
                }
                clock.map_or(Some(()), |clock| clock.write(out))
            }
            Self::Duration(duration) => duration.write(out),
        }
    }
}

impl DateParts {
    fn read(Day { year, form }: Day) -> Option<Self> {
        match form {
            DayForm::Year => Some(Self { year, month: None, day: None }),
            DayForm::Month(month) => Some(Self { year, month: Some(month), day: None }),
            DayForm::MonthDay(month, day) => Some(Self { year, month: Some(month), day: Some(day) }),
            _ => None,
        }
    }

    fn check(self) -> Result<(), InvalidValue> {
        if self.month.is_none() && self.day.is_some() {
            return Err(GAP);
        }
        calendar::check_date(self.year, self.month.unwrap_or(1), self.day.unwrap_or(1))
    }

    fn write(self, out: &mut Text) -> Option<()> {
        if !(0..=9999).contains(&self.year) {
            out.push(if self.year < 0 { b"-" } else { b"+" })?;
        }
        push_number(out, self.year.unsigned_abs(), 4)?;
        write_pairs(b'-', [self.month, self.day], out)
    }
}

impl ClockParts {
    fn read(Clock { hours, minutes, seconds, fraction }: Clock<'_>, zone: Zone) -> Option<Self> {
        let clock = Self { hours, minutes, seconds, fraction: Fraction::read(fraction)?, zone };
        clock.check().ok().map(|()| clock)
    }

    fn check(self) -> Result<(), InvalidValue> {
        if (self.minutes.is_none() && self.seconds.is_some()) || (self.seconds.is_none() && self.fraction.is_some()) {
            return Err(GAP);
        }
        if matches!(self.zone, Zone::Offset(offset) if offset.unsigned_abs() > MAX_OFFSET) {
            return Err(InvalidValue("the time difference is outside -900..=900 minutes (X.696 29.3)"));
        }
        self.fraction.map_or(Ok(()), Fraction::check)?;
        let on_the_second = self.fraction.is_none_or(|fraction| fraction.value == 0);
        calendar::check_clock(self.hours, self.minutes.unwrap_or(0), self.seconds.unwrap_or(0), on_the_second)
    }

    fn write(self, out: &mut Text) -> Option<()> {
        push_number(out, self.hours.into(), 2)?;
        write_pairs(b':', [self.minutes, self.seconds], out)?;
        if let Some(fraction) = self.fraction {
            out.push(b".")?;
            fraction.write(out)?;
        }
        write_zone(self.zone, out)
    }
}

fn write_pairs(separator: u8, fields: [Option<u8>; 2], out: &mut Text) -> Option<()> {
    fields.into_iter().flatten().try_for_each(|field| out.push(&[separator, b'0' + field / 10, b'0' + field % 10]))
}

impl Fraction {
    /// The outer `None` is overflow.
    fn read(digits: &[u8]) -> Option<Option<Self>> {
        let fraction = Self { digits: digits.len().try_into().ok()?, value: number(digits)? };
        Some((!digits.is_empty()).then_some(fraction))
    }

    fn check(self) -> Result<(), InvalidValue> {
        if self.value.checked_ilog10().unwrap_or(0) < self.digits.into() {
            Ok(())
        } else {
            Err(InvalidValue("a fraction does not fit its number of digits (X.696 29.3.7, 29.4.6)"))
        }
    }

    fn write(self, out: &mut Text) -> Option<()> {
        push_number(out, self.value, self.digits.into())
    }
}

impl DurationParts {
    fn read(span: &Span<'_>) -> Option<Self> {
        let mut fields = [None; 7];
        for (field, digits) in fields.iter_mut().zip(span.fields).filter(|(_, digits)| !digits.is_empty()) {
            *field = Some(number(digits)?);
        }
        Some(Self { fields, fraction: Fraction::read(span.fraction)? })
    }

    fn check(&self) -> Result<(), InvalidValue> {
        let present = self.fields.iter().flatten();
        let count = present.clone().count();
        if count == 0 || (count > 1 && self.fields[WEEKS].is_some()) {
            return Err(InvalidValue("a duration has either weeks or other fields (X.696 29.4.3)"));
        }
        if present.take(count - 1).any(|&field| field == 0) {
            return Err(InvalidValue("only the last field of a duration may be zero (X.696 29.4.4)"));
        }
        self.fraction.map_or(Ok(()), Fraction::check)
    }

    fn write(&self, out: &mut Text) -> Option<()> {
        let mut fields = [Inline::<20>::EMPTY; 7];
        for (digits, field) in fields.iter_mut().zip(self.fields) {
            field.map_or(Some(()), |value| push_number(digits, value, 1))?;
        }
        let mut fraction = Text::EMPTY;
        self.fraction.map_or(Some(()), |value| value.write(&mut fraction))?;
        write_span(&Span { fields: fields.each_ref().map(Inline::as_bytes), fraction: fraction.as_bytes() }, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NOON: ClockParts =
        ClockParts { hours: 12, minutes: Some(0), seconds: Some(0), fraction: None, zone: Zone::Utc };

    fn date(year: i64, month: Option<u8>, day: Option<u8>) -> Parts {
        Parts::Point { date: Some(DateParts { year, month, day }), clock: None }
    }

    fn clock(clock: ClockParts) -> Parts {
        Parts::Point { date: None, clock: Some(clock) }
    }

    fn duration(present: &[(usize, u64)], fraction: Option<Fraction>) -> Parts {
        let fields = core::array::from_fn(|index| present.iter().find(|it| it.0 == index).map(|it| it.1));
        Parts::Duration(DurationParts { fields, fraction })
    }

    #[test]
    fn parts_and_text_correspond() {
        let fraction = Some(Fraction { digits: 3, value: 50 });
        for (parts, text) in [
            (date(-44, Some(3), Some(15)), "-0044-03-15"),
            (date(12004, Some(3), None), "+12004-03"),
            (date(i64::MIN, None, None), "-9223372036854775808"),
            (clock(ClockParts { fraction, zone: Zone::Offset(-30), ..NOON }), "12:00:00.050-00:30"),
            (clock(ClockParts { zone: Zone::Offset(0), ..NOON }), "12:00:00+00"),
            (duration(&[(0, 1), (6, 0)], fraction), "P1YT0.050S"),
            (duration(&[(2, 0)], None), "P0W"),
        ] {
            assert_eq!(Time::from_parts(parts).unwrap().as_str(), text);
            assert_eq!(text.parse::<Time>().unwrap().parts(), Some(parts));
        }
    }

    #[test]
    fn other_forms_have_no_parts() {
        for text in ["20C", "2004-W01", "12.5", "12+16", "R/P1D", "2004/P1Y", "P18446744073709551616D"] {
            assert_eq!(text.parse::<Time>().unwrap().parts(), None, "{text}");
        }
    }

    #[test]
    fn invalid_parts_are_refused() {
        for parts in [
            date(2004, Some(102), None),
            date(2004, None, Some(1)),
            clock(ClockParts { hours: 24, seconds: Some(1), ..NOON }),
            clock(ClockParts { zone: Zone::Offset(i16::MIN), ..NOON }),
            clock(ClockParts { fraction: Some(Fraction { digits: 3, value: 1000 }), ..NOON }),
            duration(&[], None),
            duration(&[(2, 1), (3, 1)], None),
            duration(&[(0, 0), (1, 1)], None),
            duration(&[(0, 1)], Some(Fraction { digits: 0, value: 0 })),
            duration(&[(0, 1)], Some(Fraction { digits: 255, value: 0 })),
        ] {
            assert!(Time::from_parts(parts).is_err(), "{parts:?}");
        }
    }
}
