//! GeneralizedTime (X.680 46).

use super::UtcTime;
use super::moment::{self, HOUR_24, Moment, NO_SECONDS, NOT_UTC};
use super::text::Scanner;
use crate::InvalidValue;
use crate::inline::Inline;

const MALFORMED: InvalidValue =
    InvalidValue("a GeneralizedTime is YYYYMMDDhh[mm[ss]][.f], then Z, +hh[mm], -hh[mm] or nothing (X.680 46.3)");
pub(crate) const TOO_LONG: InvalidValue = InvalidValue("a GeneralizedTime is longer than 47 characters");

/// An ASN.1 GeneralizedTime, such as `20250630120000.25Z`, `202506301400+02` or the local time `2025063014`.
///
/// It keeps its text, of at most 47 characters, so two spellings of one instant are not equal; compare
/// [`unix_time`](Self::unix_time) and [`nanosecond`](Self::nanosecond) for that. The accessors spread a fraction of an
/// hour or a minute over the smaller fields.
///
/// ```
/// use asn1_zero::GeneralizedTime;
///
/// let time: GeneralizedTime = "197001010100+01".parse()?;
/// assert_eq!((time.hour(), time.unix_time()), (1, Some(0)));
/// # Ok::<(), asn1_zero::InvalidValue>(())
/// ```
#[derive(Clone, Copy)]
pub struct GeneralizedTime(Inline<47>);

text_traits!(GeneralizedTime);

impl GeneralizedTime {
    /// A time in UTC, in the years 0 to 9999.
    pub fn new(year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8) -> Result<Self, InvalidValue> {
        Self::from_moment(Moment::utc((year, month, day), (hour, minute, second)))
    }

    /// The same time with another fraction of a second.
    pub fn with_nanosecond(&self, nanosecond: u32) -> Result<Self, InvalidValue> {
        Self::from_moment(self.moment().with_nanosecond(nanosecond)?)
    }

    /// Whole seconds since the start of 1970 in UTC; `None` for a local time. A leap second counts as the next second.
    pub fn unix_time(&self) -> Option<i64> {
        let moment = self.moment();
        moment.offset.map(|_| moment.unix_time())
    }

    /// The year, from 0 to 9999.
    pub fn year(&self) -> u16 {
        self.moment().year
    }

    moment_methods!();

    /// The second; 60 is a leap second.
    pub fn second(&self) -> u8 {
        self.moment().second
    }

    /// The whole nanoseconds in the fraction of a second.
    pub fn nanosecond(&self) -> u32 {
        self.moment().nanosecond()
    }

    /// How many minutes the written time is ahead of UTC; `None` for a local time.
    pub fn offset_minutes(&self) -> Option<i16> {
        self.moment().offset
    }

    #[doc(hidden)]
    #[inline]
    pub fn from_bytes(text: &[u8]) -> Result<Self, InvalidValue> {
        let mut inline = Inline::EMPTY;
        match text.as_array::<15>() {
            Some(common) if moment::is_common(common) => inline.push(common),
            _ => return Self::from_uncommon(text),
        };
        Ok(Self(inline))
    }

    /// X.690 11.7.
    #[doc(hidden)]
    #[inline]
    pub fn check_canonical(&self) -> Result<(), InvalidValue> {
        let [text @ .., b'Z'] = self.as_bytes() else { return Err(NOT_UTC) };
        // The text is valid, so a decimal sign can only stand where a field would start.
        match text.get(8..).unwrap_or_default() {
            [b'2', b'4', ..] => Err(HOUR_24),
            [_, _, b'0'..=b'9', _, b'0'..=b'9', _, fraction @ ..] => match fraction {
                [] | [b'.', .., b'1'..=b'9'] => Ok(()),
                [b',', ..] => Err(InvalidValue("a canonical decimal sign is a full stop (X.690 11.7.4)")),
                _ => Err(InvalidValue("a canonical fraction has no trailing zeros (X.690 11.7.3)")),
            },
            _ => Err(NO_SECONDS),
        }
    }

    fn from_uncommon(text: &[u8]) -> Result<Self, InvalidValue> {
        let mut inline = Inline::EMPTY;
        inline.push(text).ok_or(TOO_LONG)?;
        scan(text).ok_or(MALFORMED)?.checked()?;
        Ok(Self(inline))
    }

    pub(super) fn from_moment(moment: Moment) -> Result<Self, InvalidValue> {
        moment.checked()?.to_text(4).map(Self).ok_or(TOO_LONG)
    }

    pub(super) fn moment(&self) -> Moment {
        scan(self.as_bytes()).unwrap_or(Moment::EPOCH)
    }
}

/// Puts the century before the text.
impl From<UtcTime> for GeneralizedTime {
    fn from(time: UtcTime) -> Self {
        let mut text = Inline::EMPTY;
        text.push(if time.year() < 2000 { b"19" } else { b"20" });
        text.push(time.as_bytes());
        Self(text)
    }
}

/// Refuses a local time, a fraction, a leap second and a year outside 1950 to 2049.
impl TryFrom<GeneralizedTime> for UtcTime {
    type Error = InvalidValue;

    fn try_from(time: GeneralizedTime) -> Result<Self, InvalidValue> {
        Self::from_moment(time.moment())
    }
}

fn scan(text: &[u8]) -> Option<Moment> {
    let mut text = Scanner(text);
    let date = (u16::from(text.pair()?) * 100 + u16::from(text.pair()?), text.pair()?, text.pair()?);
    let (hour, minute, second) = (text.pair()?, text.pair(), text.pair());
    let mut moment = Moment::utc(date, (hour, minute.unwrap_or(0), second.unwrap_or(0)));
    let unit = match (minute, second) {
        (None, _) => 3600,
        (_, None) => 60,
        _ => 1,
    };
    moment.set_fraction(text.fraction(), unit)?;
    moment.offset = if text.is_empty() { None } else { Some(moment::scan_offset(text, true)?) };
    Some(moment)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn time(text: &str) -> GeneralizedTime {
        text.parse().unwrap()
    }

    #[test]
    fn other_spellings_convert_to_the_canonical_one() {
        for (text, canonical) in [
            ("2003040506Z", "20030405060000Z"),
            ("2003040506.125Z", "20030405060730Z"),
            ("200304050607.001Z", "20030405060700.06Z"),
            ("20030405060708,50Z", "20030405060708.5Z"),
            ("20030405060708.000Z", "20030405060708Z"),
            ("20040228240000Z", "20040229000000Z"),
            ("20170101052960+0530", "20161231235960Z"),
            ("1999123123-01", "20000101000000Z"),
        ] {
            assert_eq!(time(text).as_str(), text);
            assert!(time(text).check_canonical().is_err(), "{text}");
            assert_eq!(time(text).to_canonical(), Ok(time(canonical)));
            assert_eq!(time(canonical).check_canonical(), Ok(()));
        }
    }

    #[test]
    fn some_times_have_no_canonical_form() {
        for text in ["20030405060708", "99991231240000Z", "00000101000000+01"] {
            assert!(time(text).to_canonical().is_err(), "{text}");
        }
    }

    #[test]
    fn unix_time_needs_a_zone() {
        assert_eq!(time("20380119041408.75+0100").unix_time(), Some(1 << 31));
        assert_eq!(time("20380119031408").unix_time(), None);
        let before = GeneralizedTime::from_unix_time(-1).unwrap().with_nanosecond(1_000).unwrap();
        assert_eq!((before.as_str(), before.nanosecond()), ("19691231235959.000001Z", 1_000));
        assert!(before.with_nanosecond(1_000_000_000).is_err());
        assert!(GeneralizedTime::from_unix_time(i64::MIN).is_err());
    }

    #[test]
    fn malformed_text_is_refused() {
        for text in ["20030405", "20030405060Z", "2003040506.Z", "19000229000000Z", "2003040524.1Z", "2003040506Z0"] {
            assert!(text.parse::<GeneralizedTime>().is_err(), "{text}");
        }
    }

    #[test]
    fn the_fast_path_agrees_with_the_scanner() {
        for (index, octet) in (0..15).flat_map(|index| (0..=255).map(move |octet| (index, octet))) {
            let mut text = *b"20000229235959Z";
            text[index] = octet;
            assert_eq!(GeneralizedTime::from_bytes(&text), GeneralizedTime::from_uncommon(&text));
        }
    }
}
