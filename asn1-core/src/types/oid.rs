//! OBJECT IDENTIFIER and RELATIVE-OID.

use super::oid_text;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
use crate::context::{Context, Selector};
use crate::error::Outcome;
use crate::schema::{Kind, Tree, Type};
use crate::{InvalidValue, ascii};
use core::fmt;
use core::hash::{Hash, Hasher};

const MALFORMED: &str = "an object identifier is empty, or has an unfinished or padded subidentifier (X.690 8.19.2)";

const fn is_well_formed(mut contents: &[u8]) -> bool {
    let mut previous = 0;
    let is_empty = contents.is_empty();
    while let [octet, rest @ ..] = contents {
        if *octet == 0x80 && previous < 0x80 {
            return false;
        }
        (previous, contents) = (*octet, rest);
    }
    !is_empty && previous < 0x80
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[doc(hidden)]
pub fn validate_arcs(contents: &[u8], context: &mut Context<'_>) -> Outcome<()> {
    // Padding needs an octet 80, which is rare enough to leave to the slow path.
    if matches!(contents, [.., 0..0x80]) && contents.len() <= 10 && !ascii::has_octet(contents, 0x80) {
        return Ok(());
    }
    validate_each_arc(contents, context)
}

#[cold]
fn validate_each_arc(contents: &[u8], context: &mut Context<'_>) -> Outcome<()> {
    if !is_well_formed(contents) {
        return Err(context.trail().malformed(MALFORMED));
    }
    context.check_integer_size(subidentifiers(contents).map(<[u8]>::len).max().unwrap_or(0))
}

pub(super) fn subidentifiers(contents: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    contents.split_inclusive(|&octet| octet < 0x80)
}

pub(super) fn number(subidentifier: &[u8]) -> Option<u128> {
    subidentifier.iter().try_fold(0u128, |value, octet| Some(value.checked_mul(128)? | u128::from(octet & 0x7f)))
}

macro_rules! identifier {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<B>(B);

        impl<'a> $name<&'a [u8]> {
            /// From the contents octets of its BER encoding.
            pub const fn from_bytes(contents: &'a [u8]) -> Result<Self, InvalidValue> {
                if is_well_formed(contents) { Ok(Self(contents)) } else { Err(InvalidValue(MALFORMED)) }
            }

            #[doc(hidden)]
            pub const fn from_checked(contents: &'a [u8]) -> Self {
                assert!(is_well_formed(contents));
                Self(contents)
            }

            #[doc(hidden)]
            pub const fn contents(self) -> &'a [u8] {
                self.0
            }
        }

        impl<B: AsRef<[u8]>> $name<B> {
            /// The contents octets of its BER encoding.
            #[inline]
            pub fn as_bytes(&self) -> &[u8] {
                self.0.as_ref()
            }

            /// The arcs, unless one needs more than 128 bits; printing works for any size.
            pub fn arcs(&self) -> Option<impl Iterator<Item = u128>> {
                let numbers = subidentifiers(self.as_bytes()).map(number);
                let mut rest = numbers.clone().all(|number| number.is_some()).then_some(numbers.flatten())?;
                let joined = if Kind::$name == Kind::Oid { rest.next() } else { None };
                let first_two = joined.map(|joined| [(joined / 40).min(2), joined - (joined / 40).min(2) * 40]);
                Some(first_two.into_iter().flatten().chain(rest))
            }

            /// Whether `prefix` is it, or an ancestor of it.
            pub fn starts_with<C: AsRef<[u8]>>(&self, prefix: &$name<C>) -> bool {
                self.as_bytes().starts_with(prefix.as_bytes())
            }

            #[inline]
            fn try_map<'s, C, E>(&'s self, store: impl FnOnce(&'s [u8]) -> Result<C, E>) -> Result<$name<C>, E> {
                store(self.as_bytes()).map($name)
            }
        }

        storage_conversions!($name);

        impl<'de> $name<&'de [u8]> {
            #[doc(hidden)]
            pub fn stored<B: OctetStore<'de>>(self, context: &mut Context<'de>) -> Outcome<$name<B>> {
                B::whole(self.0, crate::schema::Constraint::ANY_SIZE.sources, context).map($name)
            }
        }

        impl<B: AsRef<[u8]> + Asn1> Asn1 for $name<B> {
            const TYPE: Type = Type::new(Kind::$name);
            const PARTS: &'static [Tree] = &[Tree::of::<B>()];

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                encoder.arcs(ty, self.as_bytes())
            }

            #[inline]
            fn same(&self, other: &Self, _: &'static Type) -> bool {
                self == other
            }

            #[inline]
            fn selector(&self) -> Selector {
                Selector::oid(self.as_bytes())
            }
        }

        impl<'de, B: OctetStore<'de> + Asn1> Decode<'de> for $name<B> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                let contents: B = decoder.arcs(ty)?;
                validate_arcs(contents.as_ref(), decoder.context())?;
                Ok(Self(contents))
            }
        }

        impl<B: DecodeOwned + for<'de> OctetStore<'de>> DecodeOwned for $name<B> {}

        #[cfg(feature = "alloc")]
        impl core::str::FromStr for $name<alloc::vec::Vec<u8>> {
            type Err = InvalidValue;

            fn from_str(text: &str) -> Result<Self, InvalidValue> {
                // No arc takes more octets than characters.
                let mut contents = alloc::vec![0; text.len()];
                let len = oid_text::parse(text.as_bytes(), Kind::$name, &mut contents)?;
                contents.truncate(len);
                Ok(Self(contents))
            }
        }

        impl<B: AsRef<[u8]>, C: AsRef<[u8]>> PartialEq<$name<C>> for $name<B> {
            #[inline]
            fn eq(&self, other: &$name<C>) -> bool {
                self.as_bytes() == other.as_bytes()
            }
        }

        impl<B: AsRef<[u8]>> Eq for $name<B> {}

        impl<B: AsRef<[u8]>> PartialOrd for $name<B> {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        /// Arc by arc.
        impl<B: AsRef<[u8]>> Ord for $name<B> {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                let [a, b] = [self, other].map(|id| subidentifiers(id.as_bytes()).map(|arc| (arc.len(), arc)));
                a.cmp(b)
            }
        }

        impl<B: AsRef<[u8]>> Hash for $name<B> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.as_bytes().hash(state);
            }
        }

        impl<B: AsRef<[u8]>> fmt::Display for $name<B> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                oid_text::write(self.as_bytes(), Kind::$name, f)
            }
        }

        impl<B: AsRef<[u8]>> fmt::Debug for $name<B> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    };
}

identifier! {
    /// An OBJECT IDENTIFIER, with arcs of any size. It prints and parses as `1.2.840`, and `oid!` makes a constant.
    Oid
}

identifier! {
    /// A RELATIVE-OID, with arcs of any size. It prints and parses as `8.300`, and `relative_oid!` makes a constant.
    RelativeOid
}
