//! What `jer` has beyond the other modules.

use crate::{Arena, Decode, DecodeOwned, Error, jer};
#[cfg(feature = "alloc")]
use {crate::Asn1, alloc::string::String, alloc::vec::Vec, asn1_core::error::Trail};

#[cfg(feature = "alloc")]
fn into_string(json: Vec<u8>) -> Result<String, Error> {
    String::from_utf8(json).map_err(|_| Trail::alone(|trail| trail.not_utf8()))
}

/// Encodes into a new string.
///
/// # Errors
///
/// If the value breaks a constraint.
#[cfg(feature = "alloc")]
pub fn to_string<T: Asn1 + ?Sized>(value: &T) -> Result<String, Error> {
    into_string(jer::to_vec(value)?)
}

/// Encodes into a new string, with each member and element on its own line and two spaces to a level.
///
/// # Errors
///
/// If the value breaks a constraint.
#[cfg(feature = "alloc")]
pub fn to_string_pretty<T: Asn1 + ?Sized>(value: &T) -> Result<String, Error> {
    let mut pretty = Vec::new();
    asn1_jer::layout::indent(&jer::to_vec(value)?, &mut |piece| pretty.extend_from_slice(piece));
    into_string(pretty)
}

/// [`from_slice`](jer::from_slice) for text.
///
/// # Errors
///
/// As for that.
#[inline]
pub fn from_str<T: DecodeOwned>(input: &str) -> Result<T, Error> {
    jer::from_slice(input.as_bytes())
}

/// [`from_slice_in`](jer::from_slice_in) for text.
///
/// # Errors
///
/// As for that.
#[inline]
pub fn from_str_in<'de, T: Decode<'de>>(input: &'de str, arena: &'de Arena<'_>) -> Result<T, Error> {
    jer::from_slice_in(input.as_bytes(), arena)
}

#[cfg(feature = "serde_json")]
pub use crate::json_value::*;
