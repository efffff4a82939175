//! The properties of times and the names of their settings (X.680 table 6).

use crate::InvalidValue;

/// An index into `PROPERTIES`.
#[derive(Clone, Copy)]
pub(super) enum Property {
    Basic,
    Date,
    Year,
    Time,
    LocalOrUtc,
    IntervalType,
    SePoint,
    Recurrence,
    Midnight,
}

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Name {
    Date, Time, DateTime, Interval, RecInterval,
    C, Y, Ym, Ymd, Yd, Yw, Ywd,
    Basic, Proleptic, Negative, Large,
    H, Hm, Hms, Hf, Hmf, Hmsf,
    L, Z, Ld,
    Se, D, Sd, De,
    Unlimited, R,
    Start, End,
}

#[rustfmt::skip]
pub(super) const PROPERTIES: [(&str, &[(Name, &str)]); 9] = {
    use Name::*;
    [
        ("Basic", &[
            (Date, "Date"), (Time, "Time"), (DateTime, "Date-Time"),
            (Interval, "Interval"), (RecInterval, "Rec-Interval"),
        ]),
        ("Date", &[(C, "C"), (Y, "Y"), (Ym, "YM"), (Ymd, "YMD"), (Yd, "YD"), (Yw, "YW"), (Ywd, "YWD")]),
        ("Year", &[(Basic, "Basic"), (Proleptic, "Proleptic"), (Negative, "Negative"), (Large, "L")]),
        ("Time", &[(H, "H"), (Hm, "HM"), (Hms, "HMS"), (Hf, "HF"), (Hmf, "HMF"), (Hmsf, "HMSF")]),
        ("Local-or-UTC", &[(L, "L"), (Z, "Z"), (Ld, "LD")]),
        ("Interval-type", &[(Se, "SE"), (D, "D"), (Sd, "SD"), (De, "DE")]),
        ("SE-point", &[(Date, "Date"), (Time, "Time"), (DateTime, "Date-Time")]),
        ("Recurrence", &[(Unlimited, "Unlimited"), (R, "R")]),
        ("Midnight", &[(Start, "Start"), (End, "End")]),
    ]
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Setting {
    pub(super) name: Name,
    /// The number after the name, as in `HMSF3`, or zero.
    pub(super) digits: u8,
}

impl Setting {
    pub(super) const fn equals(self, other: Self) -> bool {
        self.name as u8 == other.name as u8 && self.digits == other.digits
    }
}

/// Reads `Property=Setting`, and gives the index of the property.
pub(super) const fn parse_pair(pair: &[u8]) -> Result<(usize, Setting), InvalidValue> {
    let mut index = 0;
    while index < PROPERTIES.len() {
        let (property, names) = PROPERTIES[index];
        if let Some([b'=', setting @ ..]) = strip_prefix(pair, property) {
            return match parse_setting(setting, names) {
                Some(setting) => Ok((index, setting)),
                None => Err(InvalidValue("a time property has no such setting (X.680 38.2)")),
            };
        }
        index += 1;
    }
    Err(InvalidValue("expected the name of a time property and `=`, as in Basic=Date (X.680 51.10)"))
}

const fn parse_setting(text: &[u8], mut names: &[(Name, &str)]) -> Option<Setting> {
    while let [(name, spelling), others @ ..] = names {
        if let Some(rest) = strip_prefix(text, spelling)
            && let Some(digits) = parse_digits(*name, rest)
        {
            return Some(Setting { name: *name, digits });
        }
        names = others;
    }
    None
}

const fn parse_digits(name: Name, text: &[u8]) -> Option<u8> {
    let least = match name {
        Name::Large => 5,
        Name::Hf | Name::Hmf | Name::Hmsf | Name::R => 1,
        _ => return if text.is_empty() { Some(0) } else { None },
    };
    match (text, u8::from_str_radix(as_str(text), 10)) {
        ([b'1'..=b'9', ..], Ok(digits)) if digits >= least => Some(digits),
        _ => None,
    }
}

const fn as_str(text: &[u8]) -> &str {
    if let Ok(text) = str::from_utf8(text) { text } else { "" }
}

const fn strip_prefix<'a>(mut text: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let mut prefix = prefix.as_bytes();
    while let ([octet, rest @ ..], [expected, others @ ..]) = (text, prefix)
        && *octet == *expected
    {
        (text, prefix) = (rest, others);
    }
    if prefix.is_empty() { Some(text) } else { None }
}
