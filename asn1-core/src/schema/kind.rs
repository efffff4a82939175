//! The built-in types.

use super::Tag;
use crate::time::TimeKind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Boolean,
    Null,
    Integer,
    Enumerated,
    Real,
    BitString,
    OctetString,
    Legacy(LegacyKind),
    Text(TextKind),
    Oid,
    RelativeOid,
    Iri,
    RelativeIri,
    UtcTime,
    GeneralizedTime,
    Time(TimeKind),
    Sequence,
    Set,
    SequenceOf,
    SetOf,
    Choice,
    Open,
}

/// The character string types that map to Unicode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextKind {
    Utf8,
    Ia5,
    Visible,
    Printable,
    Numeric,
    Bmp,
    Universal,
}

/// The character string types that are kept as octets, escape sequences and all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LegacyKind {
    Teletex,
    Videotex,
    Graphic,
    General,
    ObjectDescriptor,
}

impl Kind {
    /// The universal tag number (X.680 8.4; zero where there is none) and the name in the notation.
    const fn entry(self) -> (u8, &'static str) {
        match self {
            Self::Boolean => (1, "BOOLEAN"),
            Self::Integer => (2, "INTEGER"),
            Self::BitString => (3, "BIT STRING"),
            Self::OctetString => (4, "OCTET STRING"),
            Self::Null => (5, "NULL"),
            Self::Oid => (6, "OBJECT IDENTIFIER"),
            Self::Legacy(LegacyKind::ObjectDescriptor) => (7, "ObjectDescriptor"),
            Self::Real => (9, "REAL"),
            Self::Enumerated => (10, "ENUMERATED"),
            Self::Text(TextKind::Utf8) => (12, "UTF8String"),
            Self::RelativeOid => (13, "RELATIVE-OID"),
            Self::Time(TimeKind::Time) => (14, "TIME"),
            Self::Sequence => (16, "SEQUENCE"),
            Self::SequenceOf => (16, "SEQUENCE OF"),
            Self::Set => (17, "SET"),
            Self::SetOf => (17, "SET OF"),
            Self::Text(TextKind::Numeric) => (18, "NumericString"),
            Self::Text(TextKind::Printable) => (19, "PrintableString"),
            Self::Legacy(LegacyKind::Teletex) => (20, "TeletexString"),
            Self::Legacy(LegacyKind::Videotex) => (21, "VideotexString"),
            Self::Text(TextKind::Ia5) => (22, "IA5String"),
            Self::UtcTime => (23, "UTCTime"),
            Self::GeneralizedTime => (24, "GeneralizedTime"),
            Self::Legacy(LegacyKind::Graphic) => (25, "GraphicString"),
            Self::Text(TextKind::Visible) => (26, "VisibleString"),
            Self::Legacy(LegacyKind::General) => (27, "GeneralString"),
            Self::Text(TextKind::Universal) => (28, "UniversalString"),
            Self::Text(TextKind::Bmp) => (30, "BMPString"),
            Self::Time(TimeKind::Date) => (31, "DATE"),
            Self::Time(TimeKind::TimeOfDay) => (32, "TIME-OF-DAY"),
            Self::Time(TimeKind::DateTime) => (33, "DATE-TIME"),
            Self::Time(TimeKind::Duration) => (34, "DURATION"),
            Self::Iri => (35, "OID-IRI"),
            Self::RelativeIri => (36, "RELATIVE-OID-IRI"),
            Self::Choice => (0, "CHOICE"),
            Self::Open => (0, "open type"),
        }
    }

    pub const fn tag(self) -> Option<Tag> {
        match self.entry().0 {
            0 => None,
            number => Some(Tag::universal(number)),
        }
    }

    pub const fn name(self) -> &'static str {
        self.entry().1
    }

    /// Whether its values are made of other values.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn is_composite(self) -> bool {
        matches!(self, Self::Sequence | Self::Set | Self::SequenceOf | Self::SetOf | Self::Choice | Self::Open)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn is_list(self) -> bool {
        matches!(self, Self::SequenceOf | Self::SetOf)
    }

    /// The octets of one character in the binary rules, if that is a fixed number (X.696 27.1).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn character_width(self) -> Option<usize> {
        match self {
            Self::Text(TextKind::Utf8) => None,
            Self::Text(TextKind::Bmp) => Some(2),
            Self::Text(TextKind::Universal) => Some(4),
            Self::Text(_) => Some(1),
            _ => None,
        }
    }
}
