//! OID-IRI and RELATIVE-OID-IRI.

use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, TextStore};
use crate::error::Outcome;
use crate::schema::{Kind, Tree, Type};
use core::fmt;

const INVALID: &str = "an IRI is labels joined by `/`, with one before the first unless it is relative (X.680 34, 35)";

/// A number without leading zeros, or a name of the characters that X.660 7.5 allows.
fn is_label(label: &str) -> bool {
    let is_allowed = |character: char| match u32::from(character) {
        ..0x80 => character.is_ascii_alphanumeric() || "-._~".contains(character),
        0xa0..=0xd7ff | 0xf900..=0xfdcf | 0xfdf0..=0xffef => true,
        code @ (0x1_0000..=0xd_ffff | 0xe_1000..=0xe_ffff) => code & 0xfffe != 0xfffe,
        _ => false,
    };
    if label.bytes().all(|octet| octet.is_ascii_digit()) {
        return !matches!(label.as_bytes(), [] | [b'0', _, ..]);
    }
    label.chars().all(is_allowed) && !label.starts_with('-') && !label.ends_with('-')
}

macro_rules! iri {
    ($(#[$doc:meta])* $name:ident, $kind:ident, $lead:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name<S>(S);

        impl<S: AsRef<str>> $name<S> {
            /// The value with this text, if that is valid.
            pub fn new(text: S) -> Option<Self> {
                let labels = text.as_ref().strip_prefix($lead)?;
                labels.split('/').all(is_label).then_some(Self(text))
            }

            /// The text.
            pub fn as_str(&self) -> &str {
                self.0.as_ref()
            }

            /// The labels of the arcs.
            pub fn labels(&self) -> impl Iterator<Item = &str> {
                self.as_str().trim_start_matches('/').split('/')
            }

            /// The same value, borrowing its text from this one.
            pub fn as_borrowed(&self) -> $name<&str> {
                $name(self.as_str())
            }

            /// The same value with its own copy of the text.
            #[cfg(feature = "alloc")]
            pub fn into_owned(self) -> $name<alloc::string::String> {
                $name(self.as_str().into())
            }
        }

        impl<S: AsRef<str> + Asn1> Asn1 for $name<S> {
            const TYPE: Type = Type::new(Kind::$kind);
            const PARTS: &'static [Tree] = &[Tree::of::<S>()];

            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                encoder.text(ty, self.as_str())
            }

            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self.as_str() == other.as_str()
            }
        }

        impl<'de, S: TextStore<'de> + Asn1> Decode<'de> for $name<S> {
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                Self::new(decoder.text(ty)?).ok_or_else(|| decoder.trail().malformed(INVALID))
            }
        }

        impl<S: DecodeOwned + for<'de> TextStore<'de>> DecodeOwned for $name<S> {}

        #[cfg(feature = "alloc")]
        impl core::str::FromStr for $name<alloc::string::String> {
            type Err = crate::InvalidValue;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Self::new(text.into()).ok_or(crate::InvalidValue(INVALID))
            }
        }

        impl<S: AsRef<str>> fmt::Display for $name<S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

iri! {
    /// An OID-IRI, such as `/ISO/Registration_Authority`. `S` is `&str` or `String`.
    OidIri, Iri, "/"
}

iri! {
    /// A RELATIVE-OID-IRI, such as `Organizations/JTC1-SC37`. `S` is `&str` or `String`.
    RelativeOidIri, RelativeIri, ""
}
