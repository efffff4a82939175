//! UTCTime (X.680 47).

use super::moment::{self, HOUR_24, Moment, NO_SECONDS, NOT_UTC};
use super::text::Scanner;
use crate::InvalidValue;
use crate::inline::Inline;

const MALFORMED: InvalidValue = InvalidValue("a UTCTime is YYMMDDhhmm[ss], then Z, +hhmm or -hhmm (X.680 47.3)");

/// An ASN.1 UTCTime, such as `250630120000Z` or `2506301400+0200`.
///
/// It keeps its text, so two spellings of one instant are not equal; compare [`unix_time`](Self::unix_time) for that.
/// The two-digit year stands for 1950 to 2049, as in X.509.
#[derive(Clone, Copy)]
pub struct UtcTime(Inline<17>);

text_traits!(UtcTime);

impl UtcTime {
    /// A time in UTC, in the years 1950 to 2049.
    pub fn new(year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8) -> Result<Self, InvalidValue> {
        Self::from_moment(Moment::utc((year, month, day), (hour, minute, second)))
    }

    /// Seconds since the start of 1970 in UTC.
    pub fn unix_time(&self) -> i64 {
        self.moment().unix_time()
    }

    /// The year, from 1950 to 2049.
    pub fn year(&self) -> u16 {
        self.moment().year
    }

    moment_methods!();

    /// The second, or 0 if it is left out.
    pub fn second(&self) -> u8 {
        self.moment().second
    }

    /// How many minutes the written time is ahead of UTC.
    pub fn offset_minutes(&self) -> i16 {
        self.moment().offset.unwrap_or(0)
    }

    #[doc(hidden)]
    #[inline]
    pub fn from_bytes(text: &[u8]) -> Result<Self, InvalidValue> {
        let mut inline = Inline::EMPTY;
        match text.as_array::<13>() {
            Some(common) if moment::is_common(common) => inline.push(common),
            _ => return Self::from_uncommon(text),
        };
        Ok(Self(inline))
    }

    /// X.690 11.8.
    #[doc(hidden)]
    #[inline]
    pub fn check_canonical(&self) -> Result<(), InvalidValue> {
        match self.as_bytes() {
            [_, _, _, _, _, _, b'2', b'4', ..] => Err(HOUR_24),
            text if text.len() == 13 => Ok(()),
            [.., b'Z'] => Err(NO_SECONDS),
            _ => Err(NOT_UTC),
        }
    }

    #[cold]
    fn from_uncommon(text: &[u8]) -> Result<Self, InvalidValue> {
        if scan(text).ok_or(MALFORMED)?.checked()?.second == 60 {
            return Err(InvalidValue("a UTCTime has no leap second (X.680 47.3)"));
        }
        let mut inline = Inline::EMPTY;
        inline.push(text).ok_or(MALFORMED)?;
        Ok(Self(inline))
    }

    pub(super) fn from_moment(moment: Moment) -> Result<Self, InvalidValue> {
        if !(1950..=2049).contains(&moment.year) {
            return Err(InvalidValue("the year of a UTCTime is outside 1950..=2049"));
        }
        if !moment.fraction().is_empty() {
            return Err(InvalidValue("a UTCTime has no fraction of a second (X.680 47.3)"));
        }
        Self::from_bytes(moment.checked()?.to_text::<17>(2).ok_or(MALFORMED)?.as_bytes())
    }

    pub(super) fn moment(&self) -> Moment {
        scan(self.as_bytes()).unwrap_or(Moment::EPOCH)
    }
}

fn scan(text: &[u8]) -> Option<Moment> {
    let mut text = Scanner(text);
    let year = u16::from(text.pair()?);
    let date = (year + if year < 50 { 2000 } else { 1900 }, text.pair()?, text.pair()?);
    let mut moment = Moment::utc(date, (text.pair()?, text.pair()?, text.pair().unwrap_or(0)));
    moment.offset = Some(moment::scan_offset(text, false)?);
    Some(moment)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn time(text: &str) -> UtcTime {
        text.parse().unwrap()
    }

    #[test]
    fn other_spellings_convert_to_the_canonical_one() {
        for (text, canonical) in
            [("8201021200Z", "820102120000Z"), ("8201020700-0500", "820102120000Z"), ("991231240000Z", "000101000000Z")]
        {
            assert_eq!(time(text).as_str(), text);
            assert!(time(text).check_canonical().is_err());
            assert_eq!(time(text).to_canonical(), Ok(time(canonical)));
            assert_eq!(time(canonical).check_canonical(), Ok(()));
        }
    }

    #[test]
    fn years_run_from_1950_to_2049() {
        assert_eq!(time("500101000000Z").unix_time(), -631_152_000);
        assert_eq!(UtcTime::from_unix_time(2_524_607_999), Ok(time("491231235959Z")));
        assert!(UtcTime::from_unix_time(2_524_608_000).is_err());
        assert!(time("491231230000-0200").to_canonical().is_err());
    }

    #[test]
    fn malformed_text_is_refused() {
        for text in
            ["", "8201021200", "82010212Z", "8201021200+01", "8201021200+2400", "010229000000Z", "161231235960Z"]
        {
            assert!(text.parse::<UtcTime>().is_err(), "{text}");
        }
    }

    #[test]
    fn the_fast_path_agrees_with_the_scanner() {
        for seed in [b"000229235959Z", b"991130000000Z"] {
            for (index, octet) in (0..13).flat_map(|index| (0..=255).map(move |octet| (index, octet))) {
                let mut text = *seed;
                text[index] = octet;
                assert_eq!(UtcTime::from_bytes(&text), UtcTime::from_uncommon(&text));
            }
        }
    }
}
