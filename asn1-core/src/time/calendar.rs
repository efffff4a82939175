//! The proleptic Gregorian calendar and the 24-hour clock of ISO 8601.

use crate::InvalidValue;

pub(super) const SECONDS_PER_DAY: i64 = 86_400;

/// From 1 March of the year 0 to 1 January 1970.
const DAYS_TO_EPOCH: i64 = 719_468;
const DAYS_PER_400_YEARS: i64 = 146_097;

pub(super) const fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

#[inline]
pub(super) const fn days_in_month(year: i64, month: u8) -> u8 {
    match month {
        2 => 28 + is_leap(year) as u8,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// A year has 53 weeks if it starts on a Thursday, or is a leap year that starts on a Wednesday.
pub(super) fn weeks_in_year(year: i64) -> u8 {
    // The calendar repeats after 400 years, and the epoch is a Thursday.
    match days_from_epoch(year.rem_euclid(400) as u16, 1, 1).rem_euclid(7) {
        0 => 53,
        6 if is_leap(year) => 53,
        _ => 52,
    }
}

pub(super) const fn check_date(year: i64, month: u8, day: u8) -> Result<(), InvalidValue> {
    if month < 1 || month > 12 {
        Err(InvalidValue("the month is outside 1..=12"))
    } else if day < 1 || day > days_in_month(year, month) {
        Err(InvalidValue("the month has no such day"))
    } else {
        Ok(())
    }
}

/// Allows a leap second in any minute, since a time difference can move it, and 24:00:00 for the end of a day.
pub(super) const fn check_clock(hour: u8, minute: u8, second: u8, on_the_second: bool) -> Result<(), InvalidValue> {
    match (hour, minute, second) {
        (0..24, 0..60, 0..=60) => Ok(()),
        (24, 0, 0) if on_the_second => Ok(()),
        (24.., _, _) => Err(InvalidValue("the time of day is past 24:00:00")),
        (_, 60.., _) => Err(InvalidValue("the minute is outside 0..=59")),
        _ => Err(InvalidValue("the second is outside 0..=60")),
    }
}

/// Years are counted from March here, which puts the leap day last.
pub(super) fn days_from_epoch(year: u16, month: u8, day: u8) -> i64 {
    let year = i64::from(year) - i64::from(month < 3);
    let month = (i64::from(month) + 9) % 12;
    days_before(year) + (153 * month + 2) / 5 + i64::from(day) - 1 - DAYS_TO_EPOCH
}

/// The inverse of `days_from_epoch`, for the years 0 to 9999.
pub(super) fn date_from_days(days: i64) -> Option<(u16, u8, u8)> {
    let days = i64::from(i32::try_from(days).ok()?) + DAYS_TO_EPOCH;
    let guess = (days * 400).div_euclid(DAYS_PER_400_YEARS);
    let year = guess + i64::from(days_before(guess + 1) <= days);
    let day_of_year = days - days_before(year);
    let month = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * month + 2) / 5 + 1;
    let year = u16::try_from(year + i64::from(month >= 10)).ok().filter(|&year| year <= 9999)?;
    Some((year, ((month + 2) % 12 + 1) as u8, day as u8))
}

fn days_before(year: i64) -> i64 {
    year * 365 + year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_day_of_a_cycle_follows_the_one_before() {
        let mut days = days_from_epoch(0, 1, 1);
        assert_eq!(date_from_days(days - 1), None);
        for (year, month) in (0..=400).flat_map(|year| (1..=12).map(move |month| (year, month))) {
            for day in 1..=days_in_month(year.into(), month) {
                assert_eq!(days_from_epoch(year, month, day), days);
                assert_eq!(date_from_days(days), Some((year, month, day)));
                days += 1;
            }
        }
        assert_eq!(days_from_epoch(1970, 1, 1), 0);
    }

    #[test]
    fn some_years_have_53_weeks() {
        assert!((2000..2030).filter(|&year| weeks_in_year(year) == 53).eq([2004, 2009, 2015, 2020, 2026]));
    }
}
