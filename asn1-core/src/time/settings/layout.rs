//! The optimized encoding that settings select (X.696 29.1).

use super::{Name, Property, Setting, Settings};

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Point { date: Option<DateLayout>, clock: Option<ClockLayout> },
    Duration,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateLayout {
    Y,
    Ym,
    Ymd,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockLayout {
    pub precision: Precision,
    pub zone: ZoneKind,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    H,
    Hm,
    Hms,
    /// Seconds with this many decimal places.
    Fraction(u8),
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZoneKind {
    Local,
    Utc,
    Offset,
}

impl Settings {
    /// `None` where values are encoded as text (X.696 29.1.6).
    pub const fn layout(&self) -> Option<Layout> {
        let (date, clock) = (self.date_layout(), self.clock_layout());
        match (self.name(Property::Basic), self.name(Property::IntervalType)) {
            (Some(Name::Date), _) if date.is_some() => Some(Layout::Point { date, clock: None }),
            (Some(Name::Time), _) if clock.is_some() => Some(Layout::Point { date: None, clock }),
            (Some(Name::DateTime), _) if date.is_some() && clock.is_some() => Some(Layout::Point { date, clock }),
            (Some(Name::Interval), Some(Name::D)) => Some(Layout::Duration),
            _ => None,
        }
    }

    /// Whether every year has at most four digits.
    pub const fn has_short_years(&self) -> bool {
        matches!(self.name(Property::Year), Some(Name::Basic | Name::Proleptic | Name::Negative))
    }

    const fn date_layout(&self) -> Option<DateLayout> {
        match self.name(Property::Date) {
            Some(Name::Y) => Some(DateLayout::Y),
            Some(Name::Ym) => Some(DateLayout::Ym),
            Some(Name::Ymd) => Some(DateLayout::Ymd),
            _ => None,
        }
    }

    const fn clock_layout(&self) -> Option<ClockLayout> {
        let precision = match self.get(Property::Time) {
            Some(Setting { name: Name::H, .. }) => Precision::H,
            Some(Setting { name: Name::Hm, .. }) => Precision::Hm,
            Some(Setting { name: Name::Hms, .. }) => Precision::Hms,
            Some(Setting { name: Name::Hmsf, digits }) => Precision::Fraction(digits),
            _ => return None,
        };
        let zone = match self.name(Property::LocalOrUtc) {
            Some(Name::L) => ZoneKind::Local,
            Some(Name::Z) => ZoneKind::Utc,
            Some(Name::Ld) => ZoneKind::Offset,
            _ => return None,
        };
        Some(ClockLayout { precision, zone })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn layout(text: &str) -> Option<Layout> {
        Settings::parse(text).unwrap().layout()
    }

    #[test]
    fn listed_settings_have_a_layout() {
        let clock = Some(ClockLayout { precision: Precision::Fraction(6), zone: ZoneKind::Offset });
        let date = Some(DateLayout::Ym);
        assert_eq!(layout("Basic=Date Date=YM"), Some(Layout::Point { date, clock: None }));
        assert_eq!(layout("Basic=Date-Time Date=YM Time=HMSF6 Local-or-UTC=LD"), Some(Layout::Point { date, clock }));
        assert_eq!(layout("Basic=Interval Interval-type=D"), Some(Layout::Duration));
    }

    #[test]
    fn other_settings_leave_text() {
        for text in ["Date=Y", "Basic=Date Date=YD", "Basic=Time Time=H", "Basic=Rec-Interval Interval-type=D"] {
            assert_eq!(layout(text), None, "{text}");
        }
    }
}
