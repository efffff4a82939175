//! Whether a TIME value has the settings of a type.

use super::{Name, Property, Settings};
use crate::time::syntax::{Clock, Day, DayForm, Form, Point, Syntax};
use crate::time::text::is_zero;
use crate::time::{Time, Zone};

impl Settings {
    /// A property that the value does not have excludes nothing (X.680 51.10).
    #[inline]
    pub fn admits(&self, time: &Time) -> bool {
        *self == Self::NONE || Syntax::parse(time.as_bytes()).is_ok_and(|syntax| self.admits_syntax(&syntax))
    }

    fn admits_syntax(&self, syntax: &Syntax<'_>) -> bool {
        let (interval_type, points) = match &syntax.form {
            Form::Point(point) => return self.admits_point(Property::Basic, point, point.zone),
            Form::Duration(_) => (Name::D, true),
            Form::StartDuration(start, _) => (Name::Sd, self.admits_point(Property::SePoint, start, start.zone)),
            Form::DurationEnd(_, end) => (Name::De, self.admits_point(Property::SePoint, end, end.zone)),
            Form::StartEnd(start, end) => {
                // The zone of the start holds for an end that has none (ISO 8601 4.4.5).
                let end_zone = if end.zone == Zone::Local { start.zone } else { end.zone };
                let start = self.admits_point(Property::SePoint, start, start.zone);
                (Name::Se, start && self.admits_point(Property::SePoint, end, end_zone))
            }
        };
        let (basic, recurrence) = match syntax.recurrence {
            None => (Name::Interval, true),
            Some([]) => (Name::RecInterval, self.allows(Property::Recurrence, Name::Unlimited, 0)),
            Some(count) => (Name::RecInterval, self.allows(Property::Recurrence, Name::R, count.len())),
        };
        points
            && recurrence
            && self.allows(Property::Basic, basic, 0)
            && self.allows(Property::IntervalType, interval_type, 0)
    }

    /// `nature` is the property that says whether the point is a date, a time or both.
    fn admits_point(&self, nature: Property, point: &Point<'_>, zone: Zone) -> bool {
        let name = match (point.date, point.clock) {
            (_, None) => Name::Date,
            (None, _) => Name::Time,
            _ => Name::DateTime,
        };
        self.allows(nature, name, 0)
            && point.date.is_none_or(|date| self.admits_date(date))
            && point.clock.is_none_or(|clock| self.admits_clock(clock, zone) && self.admits_midnight(clock))
    }

    fn admits_date(&self, Day { year, form }: Day) -> bool {
        let name = match form {
            DayForm::Century => Name::C,
            DayForm::Year => Name::Y,
            DayForm::Month(_) => Name::Ym,
            DayForm::MonthDay(..) => Name::Ymd,
            DayForm::Ordinal => Name::Yd,
            DayForm::Week => Name::Yw,
            DayForm::WeekDay => Name::Ywd,
        };
        // A century counts as its year farthest from zero, so the one that contains 1582 is basic.
        let year = match form {
            DayForm::Century => i128::from(year) * 100 + if year < 0 { -99 } else { 99 },
            _ => year.into(),
        };
        let (range, digits) = match year {
            1582..=9999 => (Name::Basic, 0),
            0..=1581 => (Name::Proleptic, 0),
            -9999..=-1 => (Name::Negative, 0),
            _ => (Name::Large, year.unsigned_abs().ilog10() as usize + 1),
        };
        self.allows(Property::Date, name, 0) && self.allows(Property::Year, range, digits)
    }

    fn admits_clock(&self, clock: Clock<'_>, zone: Zone) -> bool {
        let (whole, fractional) = match (clock.minutes, clock.seconds) {
            (None, _) => (Name::H, Name::Hf),
            (_, None) => (Name::Hm, Name::Hmf),
            _ => (Name::Hms, Name::Hmsf),
        };
        let zone = match zone {
            Zone::Local => Name::L,
            Zone::Utc => Name::Z,
            Zone::Offset(_) => Name::Ld,
        };
        let precision = if clock.fraction.is_empty() { whole } else { fractional };
        self.allows(Property::Time, precision, clock.fraction.len()) && self.allows(Property::LocalOrUtc, zone, 0)
    }

    fn admits_midnight(&self, clock: Clock<'_>) -> bool {
        match (clock.hours, clock.minutes.unwrap_or(0), clock.seconds.unwrap_or(0)) {
            (0, 0, 0) if is_zero(clock.fraction) => self.allows(Property::Midnight, Name::Start, 0),
            (24, _, _) => self.allows(Property::Midnight, Name::End, 0),
            _ => true,
        }
    }

    fn allows(&self, property: Property, name: Name, digits: usize) -> bool {
        self.get(property).is_none_or(|setting| setting.name == name && usize::from(setting.digits) == digits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_property_selects_its_values() {
        for (settings, admitted, refused) in [
            ("Basic=Date", "2004 20C", "09 2004T09 P1D"),
            ("Date=YW", "2004-W01 09:30", "2004-W01-1 2004-01/P1M"),
            ("Year=Basic", "1582 9999 15C", "1581 14C -2004 +10000"),
            ("Year=L5", "+10000 -99999 +100C", "-9999 +100000"),
            ("Time=HMF2", "09:30.00", "09:30 09:30.0 09:30:00.00"),
            ("Local-or-UTC=LD", "09+00 09+01/17", "09 09Z 09+01/17Z"),
            ("Basic=Interval Interval-type=D", "P1D", "R/P1D 2004/P1Y"),
            ("SE-point=Time", "09/17 PT1H/09 P1D", "2004/2005"),
            ("Recurrence=R2", "R10/P1D", "R/P1D R9/P1D"),
            ("Midnight=Start", "00:00 09:30", "24:00"),
            ("Midnight=End", "24 00.1", "00.0"),
        ] {
            let admits = |text: &str| Settings::parse(settings).unwrap().admits(&text.parse().unwrap());
            assert!(admitted.split(' ').all(admits), "{settings}");
            assert!(!refused.split(' ').any(admits), "{settings}");
        }
    }
}
