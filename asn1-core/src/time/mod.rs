//! The time types: UTCTime, GeneralizedTime, and TIME with its four useful subtypes.

/// `Display` is the text, `Debug` adds the type's name, and equality is that of the text.
macro_rules! text_traits {
    ($name:ident) => {
        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }

        impl core::str::FromStr for $name {
            type Err = crate::InvalidValue;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Self::from_bytes(text.as_bytes())
            }
        }

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                self.as_bytes() == other.as_bytes()
            }
        }

        impl Eq for $name {}

        impl core::hash::Hash for $name {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.as_bytes().hash(state);
            }
        }
    };
}

/// `Display`, `Debug` and `FromStr` by way of `Time`.
macro_rules! subtype_traits {
    ($name:ident) => {
        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(Time::from(*self).as_str())
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }

        impl core::str::FromStr for $name {
            type Err = crate::InvalidValue;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                text.parse::<Time>()?.try_into()
            }
        }
    };
}

/// What `UtcTime` and `GeneralizedTime` do alike, given their text, `moment`, `from_moment` and `check_canonical`.
macro_rules! moment_methods {
    () => {
        /// The month, from 1.
        pub fn month(&self) -> u8 {
            self.moment().month
        }

        /// The day of the month, from 1.
        pub fn day(&self) -> u8 {
            self.moment().day
        }

        /// The hour as written; 24 is the end of the day.
        pub fn hour(&self) -> u8 {
            self.moment().hour
        }

        /// The minute.
        pub fn minute(&self) -> u8 {
            self.moment().minute
        }

        /// The time that many seconds after the start of 1970.
        pub fn from_unix_time(seconds: i64) -> Result<Self, InvalidValue> {
            Self::from_moment(Moment::from_unix(seconds)?)
        }

        /// The text, as it was written.
        pub fn as_str(&self) -> &str {
            self.0.as_str()
        }

        #[doc(hidden)]
        #[inline]
        pub fn as_bytes(&self) -> &[u8] {
            self.0.as_bytes()
        }

        #[doc(hidden)]
        #[inline]
        pub fn to_canonical(&self) -> Result<Self, InvalidValue> {
            if self.check_canonical().is_ok() { Ok(*self) } else { Self::from_moment(self.moment().to_utc()?) }
        }
    };
}

mod calendar;
mod canonical;
mod civil;
mod duration;
mod generalized;
#[cfg(any(feature = "chrono", feature = "jiff"))]
mod interop;
mod moment;
mod parts;
mod settings;
mod syntax;
mod text;
mod utc;
mod value;

pub use civil::{Date, DateTime, TimeOfDay};
pub use duration::Duration;
pub use generalized::GeneralizedTime;
pub use parts::{ClockParts, DateParts, DurationParts, Fraction, Parts, Zone};
pub use settings::{ClockLayout, DateLayout, Layout, Precision, Settings, ZoneKind};
pub use utc::UtcTime;
pub use value::{Time, TimeKind};

/// Why text that may be valid is more than its type holds.
pub(crate) const TOO_LONG: [crate::InvalidValue; 2] = [generalized::TOO_LONG, value::TOO_LONG];
