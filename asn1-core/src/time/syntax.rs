//! The value notation of TIME (X.680 38.3): the extended formats of ISO 8601.

use super::text::{Scanner, is_zero, number};
use super::{Zone, calendar};
use crate::InvalidValue;

pub(super) const BAD_DATE: InvalidValue = InvalidValue("not a date of ISO 8601, such as 2024-01-31 (X.680 38.3)");
const BAD_CLOCK: InvalidValue = InvalidValue("not a time of day of ISO 8601, such as 13:45:00 (X.680 38.3)");
const BAD_DURATION: InvalidValue = InvalidValue("a duration is PnYnMnDTnHnMnS, some part of it, or PnW (X.680 38.3)");
const BAD_INTERVAL: InvalidValue =
    InvalidValue("an interval is a duration, two points of the same form, or one of each (X.680 38.3)");

/// The letters after the fields of a duration.
pub(super) const DESIGNATORS: [u8; 7] = *b"YMWDHMS";
pub(super) const WEEKS: usize = 2;
pub(super) const HOURS: usize = 4;

/// A valid TIME value.
pub(super) struct Syntax<'a> {
    /// The digits after `R`, of which there may be none.
    pub(super) recurrence: Option<&'a [u8]>,
    pub(super) form: Form<'a>,
}

pub(super) enum Form<'a> {
    Point(Point<'a>),
    Duration(Span<'a>),
    StartEnd(Point<'a>, Point<'a>),
    StartDuration(Point<'a>, Span<'a>),
    DurationEnd(Span<'a>, Point<'a>),
}

/// A date, a time of day, or both.
pub(super) struct Point<'a> {
    pub(super) date: Option<Day>,
    pub(super) clock: Option<Clock<'a>>,
    pub(super) zone: Zone,
    /// The text before the zone.
    pub(super) body: &'a [u8],
}

#[derive(Clone, Copy)]
pub(super) struct Day {
    /// Or the century, in that form.
    pub(super) year: i64,
    pub(super) form: DayForm,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum DayForm {
    Century,
    Year,
    Month(u8),
    MonthDay(u8, u8),
    Ordinal,
    Week,
    WeekDay,
}

#[derive(Clone, Copy)]
pub(super) struct Clock<'a> {
    pub(super) hours: u8,
    pub(super) minutes: Option<u8>,
    pub(super) seconds: Option<u8>,
    /// The digits of a fraction of the last field.
    pub(super) fraction: &'a [u8],
}

/// A duration, as digits. Absent fields are empty, and so are zero ones but the last (X.690 11.9.1 d).
pub(super) struct Span<'a> {
    pub(super) fields: [&'a [u8]; 7],
    pub(super) fraction: &'a [u8],
}

impl<'a> Syntax<'a> {
    pub(super) fn parse(text: &'a [u8]) -> Result<Self, InvalidValue> {
        let mut text = Scanner(text);
        let recurrence = text.eat(b'R').then(|| text.digits());
        if recurrence.is_some() && !text.eat(b'/') {
            return Err(BAD_INTERVAL);
        }
        let mut elements = text.0.splitn(2, |&octet| octet == b'/');
        let first = element(elements.next().unwrap_or_default())?;
        let form = match (first, elements.next().map(element).transpose()?) {
            (Form::Point(point), None) if recurrence.is_none() => Form::Point(point),
            (Form::Duration(span), None) => Form::Duration(span),
            (Form::Point(start), Some(Form::Duration(span))) => Form::StartDuration(start, span),
            (Form::Duration(span), Some(Form::Point(end))) => Form::DurationEnd(span, end),
            (Form::Point(start), Some(Form::Point(end))) if start.has_form_of(&end) => Form::StartEnd(start, end),
            _ => return Err(BAD_INTERVAL),
        };
        Ok(Self { recurrence, form })
    }
}

impl Point<'_> {
    fn has_form_of(&self, other: &Self) -> bool {
        let date = |point: &Self| point.date.map(|date| core::mem::discriminant(&date.form));
        let clock =
            |point: &Self| point.clock.map(|it| (it.minutes.is_some(), it.seconds.is_some(), it.fraction.len()));
        date(self) == date(other) && clock(self) == clock(other)
    }
}

fn element(text: &[u8]) -> Result<Form<'_>, InvalidValue> {
    match text {
        [b'P', fields @ ..] => span(Scanner(fields)).map(Form::Duration).ok_or(BAD_DURATION),
        _ => point(text).map(Form::Point),
    }
}

fn point(whole: &[u8]) -> Result<Point<'_>, InvalidValue> {
    let mut ahead = Scanner(whole);
    let starts_with_hour = ahead.digits().len() == 2 && !ahead.eat(b'C');
    let mut text = Scanner(whole);
    let date = if starts_with_hour { None } else { Some(day(&mut text)?) };
    let clock = if starts_with_hour || text.eat(b'T') { Some(clock(&mut text)?) } else { None };
    let body = whole.strip_suffix(text.0).unwrap_or_default();
    let zone = match (text.0, clock) {
        ([], _) => Zone::Local,
        (_, None) => return Err(BAD_DATE),
        (b"Z", _) => Zone::Utc,
        _ => Zone::Offset(offset(text)?),
    };
    Ok(Point { date, clock, zone, body })
}

fn day(text: &mut Scanner<'_>) -> Result<Day, InvalidValue> {
    let (sign, digits) = (text.sign(), text.digits());
    let century = text.eat(b'C');
    let year = year(sign, digits, if century { 2 } else { 4 }).ok_or(BAD_DATE)?;
    let form = match century {
        true => DayForm::Century,
        false if !text.eat(b'-') => DayForm::Year,
        false if text.eat(b'W') => week(text, year)?,
        false => month_or_ordinal(text, year)?,
    };
    Ok(Day { year, form })
}

/// A plain year has `width` digits and no sign. Only negative and larger years have a sign, and they must.
fn year(negative: Option<bool>, digits: &[u8], width: u32) -> Option<i64> {
    let value = number(digits)?;
    let large = value >= 10u64.pow(width);
    match negative {
        _ if !large && digits.len() != width as usize => None,
        None if !large => value.try_into().ok(),
        Some(false) if large => value.try_into().ok(),
        Some(true) if value != 0 => 0i64.checked_sub_unsigned(value),
        _ => None,
    }
}

fn week(text: &mut Scanner<'_>, year: i64) -> Result<DayForm, InvalidValue> {
    if !(1..=calendar::weeks_in_year(year)).contains(&text.pair().ok_or(BAD_DATE)?) {
        return Err(InvalidValue("the year has no such week"));
    }
    match text.eat(b'-').then(|| text.digits()) {
        None => Ok(DayForm::Week),
        Some([b'1'..=b'7']) => Ok(DayForm::WeekDay),
        Some(_) => Err(InvalidValue("the day of the week is outside 1..=7")),
    }
}

fn month_or_ordinal(text: &mut Scanner<'_>, year: i64) -> Result<DayForm, InvalidValue> {
    let digits = text.digits();
    match (digits.len(), number(digits)) {
        (2, Some(month)) => {
            let month = month as u8;
            let day = if text.eat(b'-') { Some(text.pair().ok_or(BAD_DATE)?) } else { None };
            calendar::check_date(year, month, day.unwrap_or(1))?;
            Ok(day.map_or(DayForm::Month(month), |day| DayForm::MonthDay(month, day)))
        }
        (3, Some(1..=365)) => Ok(DayForm::Ordinal),
        (3, Some(366)) if calendar::is_leap(year) => Ok(DayForm::Ordinal),
        (3, _) => Err(InvalidValue("the year has no such day")),
        _ => Err(BAD_DATE),
    }
}

fn clock<'a>(text: &mut Scanner<'a>) -> Result<Clock<'a>, InvalidValue> {
    let hours = text.pair().ok_or(BAD_CLOCK)?;
    let (minutes, seconds) = (after_colon(text)?, after_colon(text)?);
    let fraction = text.fraction();
    calendar::check_clock(hours, minutes.unwrap_or(0), seconds.unwrap_or(0), is_zero(fraction))?;
    Ok(Clock { hours, minutes, seconds, fraction })
}

fn after_colon(text: &mut Scanner<'_>) -> Result<Option<u8>, InvalidValue> {
    text.eat(b':').then(|| text.pair().ok_or(BAD_CLOCK)).transpose()
}

fn offset(mut text: Scanner<'_>) -> Result<i16, InvalidValue> {
    let (negative, hours) = text.sign().zip(text.pair()).ok_or(BAD_CLOCK)?;
    let minutes = after_colon(&mut text)?.unwrap_or(0);
    if !text.is_empty() || minutes > 59 {
        return Err(BAD_CLOCK);
    }
    match (negative, i16::from(hours) * 60 + i16::from(minutes)) {
        (true, 0) => Err(InvalidValue("a time difference of zero has a plus sign (ISO 8601 4.2.5.1)")),
        (true, offset @ ..=900) => Ok(-offset),
        (false, offset @ ..=960) => Ok(offset),
        _ => Err(InvalidValue("the time difference is outside -15:00..=+16:00")),
    }
}

fn span(mut text: Scanner<'_>) -> Option<Span<'_>> {
    let mut span = Span { fields: [&[]; 7], fraction: &[] };
    // The fields that may come next.
    let mut allowed = 0..HOURS;
    loop {
        if allowed.end == HOURS && text.eat(b'T') {
            allowed = HOURS..DESIGNATORS.len();
        }
        let (mut digits, fraction) = (text.digits(), text.fraction());
        while let [b'0', _, ..] = digits {
            digits.split_off_first();
        }
        let is_first = allowed.start == 0;
        let index = allowed.find(|&index| DESIGNATORS.get(index).is_some_and(|&letter| text.eat(letter)))?;
        let is_last = text.is_empty();
        if digits.is_empty() || (index == WEEKS && !(is_first && is_last)) || (!fraction.is_empty() && !is_last) {
            return None;
        }
        if is_last || digits != b"0" {
            *span.fields.get_mut(index)? = digits;
        }
        if is_last {
            return Some(Span { fraction, ..span });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(texts: &str, valid: bool) {
        for text in texts.split(' ') {
            assert_eq!(Syntax::parse(text.as_bytes()).is_ok(), valid, "{text}");
        }
    }

    #[test]
    fn dates_follow_the_calendar() {
        check("20C -01C +123C 2004 0000 -0044-03 +12004-02-29 +012004 2004-366 2004-W53 2004-W01-7", true);
        check(
            "204 12004 +2004 -0000 20040229 2003-02-29 2003-366 2003-000 2003-W53 2004-W01-8 2004-1 2004Z 20C-01 ",
            false,
        );
    }

    #[test]
    fn times_of_day_follow_the_clock() {
        check("09 09,5 09:30.25Z 23:59:60 24:00:00.0 09-03 09:30+16:00 2004-02-29T09:30:00-15 2004-W01-7T09Z", true);
        check("9 25 09:60 24:00:01 24.1 09: 09. 09:30+0100 09-00 09-15:01 09Z+01 T09 2004-02-29T", false);
    }

    #[test]
    fn durations_have_their_fields_in_order() {
        check("P1Y2M3DT4H5M6.7S P0W P1,5W PT1M P1M P0Y0D P99999999999999999999999D", true);
        check("P PT P1 P1DT P1M1Y P1Y1Y P1H PT1D P1W1D P0Y1W P1WT1H P1.5DT1H P.5D P1.D PT1HT1M P-1D", false);
    }

    #[test]
    fn intervals_join_points_and_durations() {
        check("2004/2005 09:00+01/17:00 2004-02/P1M PT1H/09Z R/P1D R12/2004-001/2004-002", true);
        check("2004/2005-01 2004/09 P1D/P1D 2004/ /2004 2004/2005/2006 R/2004 R5 R5P1D", false);
    }
}
