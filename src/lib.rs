//! ASN.1 from one derive: OER and COER (X.696), BER, CER and DER (X.690), and JER (X.697).
//!
//! `#[derive(Asn1)]` checks a schema at compile time. The type then works in all six rule sets, without a heap:
//!
//! ```
//! use asn1_zero::{Arena, Asn1, coer};
//! use core::mem::MaybeUninit;
//!
//! #[derive(Asn1, Debug, PartialEq)]
//! struct Reading<'a> {
//!     #[asn1(range(1..=4095))]
//!     sensor: u16,
//!     #[asn1(size(0..=8), each(range(-40..=125)))]
//!     samples: &'a [i16],
//! }
//!
//! let reading = Reading { sensor: 7, samples: &[21, -3] };
//! let mut buffer = [0; 16];
//! let wire = coer::to_slice(&reading, &mut buffer)?;
//! assert_eq!(wire, [0, 7, 1, 2, 21, 0xfd]);
//!
//! let mut scratch = [MaybeUninit::uninit(); 64];
//! let arena = Arena::from_buffer(&mut scratch);
//! assert_eq!(coer::from_slice_in::<Reading>(wire, &arena)?, reading);
//! # Ok::<(), asn1_zero::Error>(())
//! ```
//!
//! Start with the [`guide`]. [`attributes`] has the table of types and every attribute. The modules `oer`, `coer`, `ber`,
//! `cer`, `der` and `jer` have the same calls.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod any;
#[cfg(feature = "arbitrary")]
pub mod arbitrary;
mod embedded;
#[cfg(feature = "jer")]
mod json;
#[cfg(feature = "serde_json")]
mod json_value;
mod macros;
mod modules;
mod names;
#[cfg(feature = "alloc")]
pub mod notation;

pub use asn1_core::call::Decoder;
#[cfg(feature = "std")]
pub use asn1_core::call::Records;
pub use asn1_core::codec::Codec;
pub use asn1_core::real::Real;
pub use asn1_core::time::{Date, DateTime, Duration, GeneralizedTime, Time, TimeOfDay, UtcTime};
pub use asn1_core::types::{Containing, ContainingBits};
pub use asn1_core::{Arena, Asn1, Decode, DecodeOwned, Error, ErrorKind, InvalidValue, Limits, Rules};
pub use asn1_derive::Asn1;
#[allow(unused_imports, reason = "it is empty when no family is on")]
pub use modules::*;
pub use names::*;

#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[doc = include_str!("../docs/attributes.md")]
pub mod attributes {}

/// The value types over any storage. The crate root names them over borrowed and over owned octets.
///
/// Use these to hold a value inline: `generic::Oid<heapless::Vec<u8, 16>>` needs neither heap nor arena, and nor does
/// `generic::BitString<[u8; 2]>`, for sizes of 9 to 16 bits.
pub mod generic {
    pub use crate::any::Any;
    pub use crate::embedded::{CharacterString, EmbeddedPdv, External, ExternalEncoding, Identification, InstanceOf};
    pub use asn1_core::types::{BitString, Integer, Oid, OidIri, Raw, RelativeOid, RelativeOidIri, Unknown};
}

/// Walks BER, CER or DER as a tree of tags, lengths and values, without a schema.
///
/// ```
/// use asn1_zero::tlv::Reader;
///
/// let sequence = Reader::new(&[0x30, 6, 0x02, 1, 7, 0x01, 1, 0xff]).next().unwrap()?;
/// let integer = sequence.children().next().unwrap()?;
/// assert_eq!((integer.tag().number(), integer.contents()), (2, &[7][..]));
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[cfg(feature = "ber")]
pub mod tlv {
    pub use asn1_ber::tlv::{Element, Reader};
    pub use asn1_core::schema::{Class, Tag};
}
