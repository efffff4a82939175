//! Conversions for `jiff`, which has no leap seconds.

use core::time::Duration as Elapsed;

use jiff::{SignedDuration, Span, Timestamp, civil};

use super::{Moment, NEGATIVE, OUT_OF_RANGE, ViaMoment};
use crate::InvalidValue;
use crate::time::duration::TOO_LARGE;
use crate::time::{Date, DateTime, Duration, GeneralizedTime, Time, TimeOfDay, UtcTime};

const LEAP_SECOND: InvalidValue = InvalidValue("jiff has no leap seconds");

convert!(Timestamp: UtcTime, GeneralizedTime, Time);
convert!(civil::DateTime: DateTime, GeneralizedTime, Time);
convert!(civil::Date: Date);
convert!(civil::Time: TimeOfDay);

impl ViaMoment for Timestamp {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        // Before the epoch the fraction is negative.
        let nanosecond = self.subsec_nanosecond();
        let whole = Moment::from_unix(self.as_second() - i64::from(nanosecond < 0))?;
        whole.with_nanosecond(nanosecond.rem_euclid(1_000_000_000).cast_unsigned())
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        moment.offset.ok_or(InvalidValue("a local time is not an instant"))?;
        if moment.second == 60 {
            return Err(LEAP_SECOND);
        }
        Self::new(moment.unix_time(), moment.exact_nanosecond()?.cast_signed()).map_err(|_| OUT_OF_RANGE)
    }
}

impl ViaMoment for civil::DateTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        let date = (self.year().into(), self.month() as u8, self.day() as u8);
        let clock = (self.hour() as u8, self.minute() as u8, self.second() as u8);
        Moment::local(date, clock)?.with_nanosecond(self.subsec_nanosecond().cast_unsigned())
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        let moment = moment.require_local()?.rolled_over()?;
        Ok(Self::from_parts(ViaMoment::build(moment)?, ViaMoment::build(moment)?))
    }
}

impl ViaMoment for civil::Date {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        civil::DateTime::from(self).take_apart()
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Self::new(moment.year as i16, moment.month as i8, moment.day as i8).map_err(|_| OUT_OF_RANGE)
    }
}

impl ViaMoment for civil::Time {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        civil::DateTime::from_parts(const { civil::date(1970, 1, 1) }, self).take_apart()
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        let nanosecond = moment.exact_nanosecond()?.cast_signed();
        Self::new(moment.hour as i8, moment.minute as i8, moment.second as i8, nanosecond)
            .map_err(|_| if moment.second == 60 { LEAP_SECOND } else { OUT_OF_RANGE })
    }
}

/// Refuses a negative duration.
impl TryFrom<SignedDuration> for Duration {
    type Error = InvalidValue;

    fn try_from(duration: SignedDuration) -> Result<Self, InvalidValue> {
        Elapsed::try_from(duration).map(Self::from).map_err(|_| NEGATIVE)
    }
}

/// Refuses years, months, weeks and days, whose length varies, and anything finer than a nanosecond.
impl TryFrom<Duration> for SignedDuration {
    type Error = InvalidValue;

    fn try_from(duration: Duration) -> Result<Self, InvalidValue> {
        Elapsed::try_from(duration)?.try_into().map_err(|_| TOO_LARGE)
    }
}

/// Refuses a negative span, and weeks beside other units.
impl TryFrom<Span> for Duration {
    type Error = InvalidValue;

    fn try_from(span: Span) -> Result<Self, InvalidValue> {
        if span.is_negative() {
            return Err(NEGATIVE);
        }
        let seconds = Elapsed::from_secs(span.get_seconds().unsigned_abs())
            + Elapsed::from_millis(span.get_milliseconds().unsigned_abs())
            + Elapsed::from_micros(span.get_microseconds().unsigned_abs())
            + Elapsed::from_nanos(span.get_nanoseconds().unsigned_abs());
        let [years, months, weeks, days, hours] =
            [span.get_years().into(), span.get_months(), span.get_weeks(), span.get_days(), span.get_hours()]
                .map(|field| u64::from(field.unsigned_abs()));
        let fields = [years, months, weeks, days, hours, span.get_minutes().unsigned_abs(), seconds.as_secs()];
        let duration = Self::whole(fields).with_nanoseconds(seconds.subsec_nanos());
        Time::from_parts(duration.parts()).map(|_| duration)
    }
}

/// Refuses a fraction of a day or more, and anything finer than a nanosecond.
impl TryFrom<Duration> for Span {
    type Error = InvalidValue;

    fn try_from(duration: Duration) -> Result<Self, InvalidValue> {
        type Setter = fn(Span, i64) -> Result<Span, jiff::Error>;
        let fraction = Elapsed::from_nanos(duration.fraction_nanoseconds()?);
        let nanoseconds = u64::from(fraction.subsec_nanos());
        // Only the last field has a fraction, so the fields that it spills into are zero.
        let fields: [(Setter, u64); 10] = [
            (Self::try_years, duration.years()),
            (Self::try_months, duration.months()),
            (Self::try_weeks, duration.weeks()),
            (Self::try_days, duration.days()),
            (Self::try_hours, duration.hours()),
            (Self::try_minutes, duration.minutes() + fraction.as_secs() / 60),
            (Self::try_seconds, duration.seconds() + fraction.as_secs() % 60),
            (Self::try_milliseconds, nanoseconds / 1_000_000),
            (Self::try_microseconds, nanoseconds / 1_000 % 1_000),
            (Self::try_nanoseconds, nanoseconds % 1_000),
        ];
        let span =
            fields.into_iter().try_fold(Self::new(), |span, (set, value)| set(span, value.try_into().ok()?).ok());
        span.ok_or(TOO_LARGE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn generalized(text: &str) -> GeneralizedTime {
        text.parse().unwrap()
    }

    #[test]
    fn instants_convert_both_ways() {
        let instant = Timestamp::new(-1, -250_000_000).unwrap();
        assert_eq!(instant.try_into(), Ok(generalized("19691231235958.75Z")));
        assert_eq!(generalized("19700101005958.75+01").try_into(), Ok(instant));
        assert_eq!(Time::try_from(instant).unwrap().as_str(), "1969-12-31T23:59:58.75Z");
        assert_eq!("1969-12-31T22:59:58.750-01".parse::<Time>().unwrap().try_into(), Ok(instant));
        assert_eq!(UtcTime::try_from(Timestamp::UNIX_EPOCH).unwrap().as_str(), "700101000000Z");
        assert!(UtcTime::try_from(instant).is_err());
    }

    #[test]
    fn civil_times_convert_both_ways() {
        let end_of_day: DateTime = "2004-02-28T24:00:00".parse().unwrap();
        assert_eq!(end_of_day.try_into(), Ok(civil::datetime(2004, 2, 29, 0, 0, 0, 0)));
        assert_eq!(civil::date(2004, 2, 28).try_into(), Ok(end_of_day.date()));
        assert_eq!(civil::time(9, 30, 5, 0).try_into(), TimeOfDay::new(9, 30, 5));
        assert!(civil::Time::try_from(end_of_day.time()).is_err());
    }

    #[test]
    fn losses_are_refused() {
        for text in ["20040229120000", "20161231235960Z", "20040229120000.0000000001Z"] {
            assert!(Timestamp::try_from(generalized(text)).is_err(), "{text}");
        }
        assert!(civil::DateTime::try_from(generalized("20040229120000Z")).is_err());
        assert!(TimeOfDay::try_from(civil::time(9, 30, 5, 1)).is_err());
        assert!(Date::try_from(civil::date(-1, 1, 1)).is_err());
    }

    #[test]
    fn spans_keep_their_units() {
        let span = Span::try_from("P1Y2DT3.51H".parse::<Duration>().unwrap()).unwrap();
        assert_eq!(span.try_into(), "P1Y2DT3H30M36S".parse::<Duration>());
        assert_eq!(Span::new().milliseconds(1500).try_into(), "PT1.5S".parse::<Duration>());
        assert!(Duration::try_from(Span::new().weeks(1).days(1)).is_err());
        assert!(Duration::try_from(Span::new().days(-1)).is_err());
        assert!(Duration::try_from(SignedDuration::from_secs(-1)).is_err());
    }
}
