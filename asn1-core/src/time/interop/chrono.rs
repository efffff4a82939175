//! Conversions for `chrono`, which holds a leap second as a second 59 that lasts twice as long.

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike, Utc};

use super::{Moment, NEGATIVE, OUT_OF_RANGE, ViaMoment};
use crate::InvalidValue;
use crate::time::duration::TOO_LARGE;
use crate::time::{Date, DateTime, Duration, GeneralizedTime, Time, TimeOfDay, UtcTime};

const SECOND: u32 = 1_000_000_000;

convert!(chrono::DateTime<Utc>: UtcTime, GeneralizedTime, Time);
convert!(chrono::DateTime<FixedOffset>: UtcTime, GeneralizedTime, Time);
convert!(NaiveDateTime: DateTime, GeneralizedTime, Time);
convert!(NaiveDate: Date);
convert!(NaiveTime: TimeOfDay);

impl ViaMoment for chrono::DateTime<Utc> {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        self.fixed_offset().take_apart()
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        chrono::DateTime::<FixedOffset>::build(moment).map(|time| time.to_utc())
    }
}

impl ViaMoment for chrono::DateTime<FixedOffset> {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        let offset = self.offset().local_minus_utc();
        if offset % 60 != 0 {
            return Err(InvalidValue("the time difference is not a whole number of minutes"));
        }
        let mut moment = self.naive_utc().checked_add_offset(*self.offset()).ok_or(OUT_OF_RANGE)?.take_apart()?;
        moment.offset = Some((offset / 60) as i16);
        Ok(moment)
    }

    fn build(mut moment: Moment) -> Result<Self, InvalidValue> {
        let minutes = moment.offset.take().ok_or(InvalidValue("a local time is not an instant"))?;
        let offset = FixedOffset::east_opt(i32::from(minutes) * 60).ok_or(OUT_OF_RANGE)?;
        NaiveDateTime::build(moment)?.and_local_timezone(offset).single().ok_or(OUT_OF_RANGE)
    }
}

impl ViaMoment for NaiveDateTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        let leap = self.nanosecond() >= SECOND;
        if leap && self.second() != 59 {
            return Err(InvalidValue("a leap second is not at the end of a minute"));
        }
        let date = (self.year().into(), self.month() as u8, self.day() as u8);
        let clock = (self.hour() as u8, self.minute() as u8, self.second() as u8 + u8::from(leap));
        Moment::local(date, clock)?.with_nanosecond(self.nanosecond() % SECOND)
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        let moment = moment.require_local()?.rolled_over()?;
        Ok(Self::new(ViaMoment::build(moment)?, ViaMoment::build(moment)?))
    }
}

impl ViaMoment for NaiveDate {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        self.and_time(NaiveTime::MIN).take_apart()
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        Self::from_ymd_opt(moment.year.into(), moment.month.into(), moment.day.into()).ok_or(OUT_OF_RANGE)
    }
}

impl ViaMoment for NaiveTime {
    fn take_apart(self) -> Result<Moment, InvalidValue> {
        NaiveDate::default().and_time(self).take_apart()
    }

    fn build(moment: Moment) -> Result<Self, InvalidValue> {
        let nanosecond = moment.exact_nanosecond()? + if moment.second == 60 { SECOND } else { 0 };
        Self::from_hms_nano_opt(moment.hour.into(), moment.minute.into(), moment.second.min(59).into(), nanosecond)
            .ok_or(OUT_OF_RANGE)
    }
}

/// Refuses a negative duration.
impl TryFrom<TimeDelta> for Duration {
    type Error = InvalidValue;

    fn try_from(delta: TimeDelta) -> Result<Self, InvalidValue> {
        delta.to_std().map(Self::from).map_err(|_| NEGATIVE)
    }
}

/// Refuses years, months, weeks and days, whose length varies, and anything finer than a nanosecond.
impl TryFrom<Duration> for TimeDelta {
    type Error = InvalidValue;

    fn try_from(duration: Duration) -> Result<Self, InvalidValue> {
        Self::from_std(duration.try_into()?).map_err(|_| TOO_LARGE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn generalized(text: &str) -> GeneralizedTime {
        text.parse().unwrap()
    }

    #[test]
    fn offsets_and_leap_seconds_survive() {
        let time = generalized("20170101052960.5+0530");
        let fixed = chrono::DateTime::<FixedOffset>::try_from(time).unwrap();
        assert_eq!(Ok(fixed), "2016-12-31T23:59:60.5Z".parse());
        assert_eq!(fixed.try_into(), Ok(time));
        assert_eq!(fixed.to_utc().try_into(), Ok(generalized("20161231235960.5Z")));
        assert_eq!(Time::try_from(fixed).unwrap().as_str(), "2017-01-01T05:29:60.5+05:30");
    }

    #[test]
    fn naive_times_convert_both_ways() {
        let time: DateTime = "2004-02-29T09:30:05".parse().unwrap();
        let naive = NaiveDateTime::try_from(time).unwrap();
        assert_eq!(Ok(naive), "2004-02-29T09:30:05".parse());
        assert_eq!(naive.try_into(), Ok(generalized("20040229093005")));
        assert_eq!((naive.date().try_into(), naive.time().try_into()), (Ok(time.date()), Ok(time.time())));
        assert_eq!(TimeDelta::milliseconds(1500).try_into(), "PT1.5S".parse::<Duration>());
    }

    #[test]
    fn losses_are_refused() {
        assert!(chrono::DateTime::<Utc>::try_from(generalized("20040229120000")).is_err());
        assert!(NaiveDateTime::try_from(generalized("20040229120000Z")).is_err());
        assert!(GeneralizedTime::try_from(chrono::DateTime::<Utc>::MAX_UTC).is_err());
        assert!(Duration::try_from(TimeDelta::seconds(-1)).is_err());
        assert!(TimeDelta::try_from(Duration::from_weeks(1)).is_err());
    }
}
