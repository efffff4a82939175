//! The six rule sets.

use core::fmt;

/// A set of encoding rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rules {
    /// BASIC-OER (X.696).
    Oer,
    /// CANONICAL-OER (X.696).
    Coer,
    /// The Basic Encoding Rules (X.690).
    Ber,
    /// The Canonical Encoding Rules (X.690).
    Cer,
    /// The Distinguished Encoding Rules (X.690).
    Der,
    /// The JSON Encoding Rules (X.697).
    Jer,
}

impl Rules {
    /// Whether each value has exactly one encoding.
    #[inline]
    pub const fn is_canonical(self) -> bool {
        matches!(self, Self::Coer | Self::Cer | Self::Der)
    }

    /// The rules of this family that accept the encodings of all its members.
    #[doc(hidden)]
    #[inline]
    pub const fn family(self) -> Self {
        match self {
            Self::Oer | Self::Coer => Self::Oer,
            Self::Ber | Self::Cer | Self::Der => Self::Ber,
            Self::Jer => Self::Jer,
        }
    }

    /// Whether every encoding in `other` is one in these rules.
    #[doc(hidden)]
    #[inline]
    pub fn includes(self, other: Self) -> bool {
        self == other || self == other.family()
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Oer => "OER",
            Self::Coer => "COER",
            Self::Ber => "BER",
            Self::Cer => "CER",
            Self::Der => "DER",
            Self::Jer => "JER",
        })
    }
}
