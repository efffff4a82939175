//! What derived code and macros name. Nothing here is stable.

#[cfg(feature = "arbitrary")]
pub use ::arbitrary;
pub use asn1_core::check;
pub use asn1_core::codec::derived::*;
pub use asn1_core::codec::{Asn1, Choice, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
pub use asn1_core::context::Selector;
pub use asn1_core::error::Outcome;
pub use asn1_core::real::{Base, RealConstraint, Specials};
pub use asn1_core::schema::*;
pub use asn1_core::types::{InExtension, InOpenType, Kept, Oid, Origin, RelativeOid, Unknown, oid_text};
pub use core::convert::{AsRef, identity};
pub use core::default::Default;
pub use core::marker::{PhantomData, Sized};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, f32, f64, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize};
pub use core::result::Result::{Err, Ok};
