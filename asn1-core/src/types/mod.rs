//! Values that no Rust type stands for.
//!
//! Each is generic over `B`, what holds its octets: `&[u8]`, `Vec<u8>`, or `heapless::Vec<u8, N>` or `Bytes` with those
//! features. The crate root has names for the first two, such as `Oid<'a>` and `OwnedOid`.

/// Conversions between kinds of storage, for a type with a method `try_map(&self, impl FnOnce(&[u8]) -> Result<C, E>)`.
macro_rules! storage_conversions {
    ($name:ident) => {
        impl<B: AsRef<[u8]>> $name<B> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn map<'s, C>(&'s self, store: impl FnOnce(&'s [u8]) -> C) -> $name<C> {
                let Ok(mapped) = self.try_map(|octets| Ok::<_, core::convert::Infallible>(store(octets)));
                mapped
            }

            /// The same value in other storage, such as an array or a `heapless::Vec`, if it fits there.
            pub fn to_storage<'s, C: TryFrom<&'s [u8]>>(&'s self) -> Option<$name<C>> {
                self.try_map(C::try_from).ok()
            }

            /// The same value, borrowing its octets from this one.
            #[inline]
            pub fn as_borrowed(&self) -> $name<&[u8]> {
                self.map(|octets| octets)
            }

            /// The same value with its own copy of the octets.
            #[cfg(feature = "alloc")]
            pub fn into_owned(self) -> $name<alloc::vec::Vec<u8>> {
                self.map(<[u8]>::to_vec)
            }
        }
    };
}

mod bit_string;
mod containing;
mod integer;
mod iri;
mod oid;
#[doc(hidden)]
pub mod oid_text;
mod raw;
mod unknown;

pub use bit_string::BitString;
pub use containing::{Containing, ContainingBits};
#[doc(hidden)]
pub use containing::{ContentRules, SameRules};
pub use integer::Integer;
#[doc(hidden)]
pub use integer::{bound_of, shortest};
pub use iri::{OidIri, RelativeOidIri};
#[doc(hidden)]
pub use oid::validate_arcs;
pub use oid::{Oid, RelativeOid};
pub use raw::Raw;
pub use unknown::Unknown;
#[doc(hidden)]
pub use unknown::{InExtension, InOpenType, Kept, Origin};
