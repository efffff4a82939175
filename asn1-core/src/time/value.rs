//! TIME (X.680 38), and the contents octets of its subtypes (X.690 8.26).

use super::canonical;
use super::syntax::{BAD_DATE, Syntax};
use super::{Date, DateTime, TimeOfDay};
use crate::InvalidValue;
use crate::inline::Inline;

pub(super) type Text = Inline<127>;

pub(crate) const TOO_LONG: InvalidValue = InvalidValue("a TIME is longer than 127 characters");

/// Like 31/01/2024, which the parser takes for a faulty time of day.
#[cold]
fn is_local_date(text: &[u8]) -> bool {
    let marks = text.iter().filter(|octet| !octet.is_ascii_digit());
    let is_iso = text.get(4) == Some(&b'-') && text.get(..4).is_some_and(|year| year.iter().all(u8::is_ascii_digit));
    !is_iso && !text.starts_with(b"-") && [b"//", b"..", b"--"].iter().any(|pair| marks.clone().eq(*pair))
}

/// Any value of the ASN.1 TIME type, in an extended format of ISO 8601.
///
/// | Form | Examples |
/// |---|---|
/// | Date | `2025-06-30`, `2025-06`, `2025`, `20C`, `2025-181`, `2025-W27-1`, `-0044-03-15`, `+12025` |
/// | Time of day | `14`, `14:30Z`, `14:30:00.25+05:30` |
/// | Both | `2025-06-30T14:30:00Z` |
/// | Interval | `P1Y6M`, `2025-01/2025-06`, `14:30/PT45M`, `P3W/2025-06-30` |
/// | Recurring interval | `R/P1D`, `R5/2025-06-30/P1W` |
///
/// It keeps its text, of at most 127 characters, so two spellings of one value are not equal.
#[derive(Clone, Copy)]
pub struct Time(pub(super) Text);

text_traits!(Time);

/// TIME, or a subtype that has a tag of its own.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeKind {
    Time,
    Date,
    TimeOfDay,
    DateTime,
    Duration,
}

impl Time {
    /// The text, as it was written.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    #[doc(hidden)]
    pub fn from_bytes(text: &[u8]) -> Result<Self, InvalidValue> {
        let mut inline = Text::EMPTY;
        inline.push(text).ok_or(TOO_LONG)?;
        Syntax::parse(text).map_err(|invalid| if is_local_date(text) { BAD_DATE } else { invalid })?;
        Ok(Self(inline))
    }

    #[doc(hidden)]
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    /// X.690 11.9.
    #[doc(hidden)]
    pub fn check_canonical(&self) -> Result<(), InvalidValue> {
        if self.to_canonical()? == *self {
            Ok(())
        } else {
            Err(InvalidValue("a canonical TIME has no comma, needless zero or repeated time difference (X.690 11.9)"))
        }
    }

    #[doc(hidden)]
    pub fn to_canonical(&self) -> Result<Self, InvalidValue> {
        let mut text = Text::EMPTY;
        canonical::write(&Syntax::parse(self.as_bytes())?, &mut text).ok_or(TOO_LONG)?;
        Ok(Self(text))
    }

    /// The text without what X.690 8.26 leaves out for `kind`, to which the value must belong.
    #[doc(hidden)]
    pub fn ber_contents(&self, kind: TimeKind) -> Inline<127> {
        let omitted: &[u8] = match kind {
            TimeKind::Time => return self.0,
            TimeKind::Date | TimeKind::TimeOfDay | TimeKind::DateTime => b"-:T",
            TimeKind::Duration => b"P",
        };
        let mut contents = Text::EMPTY;
        for piece in self.as_bytes().split(|octet| omitted.contains(octet)) {
            contents.push(piece);
        }
        contents
    }

    /// The result belongs to `kind`.
    #[doc(hidden)]
    pub fn from_ber_contents(contents: &[u8], kind: TimeKind) -> Result<Self, InvalidValue> {
        match kind {
            TimeKind::Time => Self::from_bytes(contents),
            TimeKind::Date => Date::from_contents(contents).map(Self::from),
            TimeKind::TimeOfDay => TimeOfDay::from_contents(contents).map(Self::from),
            TimeKind::DateTime => DateTime::from_contents(contents).map(Self::from),
            TimeKind::Duration if contents.contains(&b'/') => {
                Err(InvalidValue("a DURATION has no start or end (X.680 38.4.4)"))
            }
            TimeKind::Duration => {
                let mut text = Text::EMPTY;
                text.push(b"P").and_then(|()| text.push(contents)).ok_or(TOO_LONG)?;
                Self::from_bytes(text.as_bytes())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subtypes_leave_separators_out_of_their_contents() {
        for (kind, text, contents) in [
            (TimeKind::Time, "2004-02-29", "2004-02-29"),
            (TimeKind::Date, "2004-02-29", "20040229"),
            (TimeKind::TimeOfDay, "09:30:05", "093005"),
            (TimeKind::DateTime, "2004-02-29T09:30:05", "20040229093005"),
            (TimeKind::Duration, "P1DT0,5S", "1DT0,5S"),
        ] {
            let time: Time = text.parse().unwrap();
            assert_eq!(time.ber_contents(kind).as_str(), contents);
            assert_eq!(Time::from_ber_contents(contents.as_bytes(), kind), Ok(time));
        }
    }

    #[test]
    fn contents_of_another_kind_are_refused() {
        for (kind, contents) in [
            (TimeKind::Date, "2004-02-29"),
            (TimeKind::Date, "15811231"),
            (TimeKind::TimeOfDay, "093005Z"),
            (TimeKind::DateTime, "20040229"),
            (TimeKind::Duration, "P1D"),
            (TimeKind::Duration, "1D/2004"),
        ] {
            assert!(Time::from_ber_contents(contents.as_bytes(), kind).is_err(), "{contents}");
        }
    }
}
