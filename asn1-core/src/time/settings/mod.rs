//! Property settings of TIME (X.680 38.2, 51.10).

mod admits;
mod layout;
mod names;

use core::fmt;

pub use layout::{ClockLayout, DateLayout, Layout, Precision, ZoneKind};
use names::{Name, PROPERTIES, Property, Setting};

use super::TimeKind;
use crate::InvalidValue;

/// The settings that a subtype of TIME requires, one for each property at most.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Settings([Option<Setting>; PROPERTIES.len()]);

impl Settings {
    pub const NONE: Self = Self([None; PROPERTIES.len()]);

    /// X.680 38.4.
    pub const fn of(kind: TimeKind) -> Self {
        let date = Self::NONE.with(Property::Date, Name::Ymd).with(Property::Year, Name::Basic);
        let (settings, basic) = match kind {
            TimeKind::Time => return Self::NONE,
            TimeKind::Date => (date, Name::Date),
            TimeKind::TimeOfDay => (Self::NONE.with_local_seconds(), Name::Time),
            TimeKind::DateTime => (date.with_local_seconds(), Name::DateTime),
            TimeKind::Duration => (Self::NONE.with(Property::IntervalType, Name::D), Name::Interval),
        };
        settings.with(Property::Basic, basic)
    }

    /// Reads `Property=Setting` pairs between white space.
    pub const fn parse(text: &str) -> Result<Self, InvalidValue> {
        let mut settings = Self::NONE;
        let mut rest = text.as_bytes().trim_ascii();
        if rest.is_empty() {
            return Err(InvalidValue("the list of property settings is empty (X.680 51.10)"));
        }
        while !rest.is_empty() {
            let mut len = 0;
            while len < rest.len() && !rest[len].is_ascii_whitespace() {
                len += 1;
            }
            let (pair, after) = rest.split_at(len);
            match names::parse_pair(pair) {
                Ok((index, setting)) if settings.0[index].is_none() => settings.0[index] = Some(setting),
                Ok(_) => return Err(InvalidValue("a time property is set twice (X.680 51.10)")),
                Err(error) => return Err(error),
            }
            rest = after.trim_ascii_start();
        }
        if settings.has_foreign_property() {
            return Err(InvalidValue("a time property cannot apply with this setting of Basic (X.680 51.10)"));
        }
        Ok(settings)
    }

    /// `None` if a property has two different settings.
    pub const fn intersect(mut self, other: Self) -> Option<Self> {
        let mut index = 0;
        while index < self.0.len() {
            match (self.0[index], other.0[index]) {
                (Some(own), Some(theirs)) if !own.equals(theirs) => return None,
                (None, theirs) => self.0[index] = theirs,
                _ => {}
            }
            index += 1;
        }
        Some(self)
    }

    const fn get(&self, property: Property) -> Option<Setting> {
        self.0[property as usize]
    }

    const fn name(&self, property: Property) -> Option<Name> {
        match self.get(property) {
            Some(setting) => Some(setting.name),
            None => None,
        }
    }

    const fn has(&self, property: Property) -> bool {
        self.get(property).is_some()
    }

    const fn with(mut self, property: Property, name: Name) -> Self {
        self.0[property as usize] = Some(Setting { name, digits: 0 });
        self
    }

    const fn with_local_seconds(self) -> Self {
        self.with(Property::Time, Name::Hms).with(Property::LocalOrUtc, Name::L)
    }

    const fn has_foreign_property(&self) -> bool {
        let date = self.has(Property::Date) || self.has(Property::Year);
        let clock = self.has(Property::Time) || self.has(Property::LocalOrUtc) || self.has(Property::Midnight);
        let recurrence = self.has(Property::Recurrence);
        let interval = self.has(Property::IntervalType) || self.has(Property::SePoint) || recurrence;
        match self.name(Property::Basic) {
            Some(Name::Date) => clock || interval,
            Some(Name::Time) => date || interval,
            Some(Name::DateTime) => interval,
            Some(Name::Interval) => recurrence,
            _ => false,
        }
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (setting, (property, names)) in self.0.iter().zip(PROPERTIES) {
            let Some(Setting { name, digits }) = *setting else { continue };
            let (_, text) = names.iter().find(|(known, _)| *known == name).ok_or(fmt::Error)?;
            write!(f, "{separator}{property}={text}")?;
            if digits != 0 {
                write!(f, "{digits}")?;
            }
            separator = " ";
        }
        Ok(())
    }
}

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Settings({self})")
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::ToString;

    use super::*;

    #[test]
    fn settings_print_as_they_are_written() {
        let text = "Basic=Rec-Interval Date=YWD Year=L6 Time=HMSF12 Local-or-UTC=LD Interval-type=SD \
                    SE-point=Date-Time Recurrence=R2 Midnight=End";
        assert_eq!(Settings::parse(text).unwrap().to_string(), text);
        assert_eq!(Settings::parse(" Year=Basic\n Date=YMD  Basic=Date "), Ok(Settings::of(TimeKind::Date)));
    }

    #[test]
    fn malformed_settings_are_refused() {
        let unknown = ["", "Basic", "Basic=", "Era=AD", "Date=YMDH", "Time=HF", "Time=HF0", "Time=HF300", "Year=L4"];
        for text in unknown.into_iter().chain(["Date=Y1", "Date=Y Date=Y", "Basic=Date Time=H"]) {
            assert!(Settings::parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn intersection_joins_settings_that_agree() {
        let parse = |text| Settings::parse(text).unwrap();
        assert_eq!(parse("Basic=Date").intersect(parse("Basic=Date Date=Y")), Some(parse("Basic=Date Date=Y")));
        assert_eq!(parse("Time=HF1").intersect(parse("Time=HF2")), None);
    }
}
