//! The bridge to `serde_json::Value`.

use crate::{Arena, Asn1, Decode, DecodeOwned, Error, ErrorKind, jer};
use alloc::string::ToString;
use asn1_core::error::Trail;
use serde_json::Value;

/// Encodes into a `serde_json::Value`.
///
/// # Errors
///
/// If the value breaks a constraint, or a `Value` cannot hold it exactly: it rounds numbers beyond 64 bits unless
/// its feature `arbitrary_precision` is on, keeps one member of a name, and nests 127 levels deep.
pub fn to_value<T: Asn1 + ?Sized>(value: &T) -> Result<Value, Error> {
    let text = jer::to_vec(value)?;
    exact_value(&mut text.as_slice(), 127).ok_or_else(|| {
        Trail::alone(|trail| trail.fail(ErrorKind::Overflow, "a `serde_json::Value` cannot hold this value exactly"))
    })
}

/// Builds the value token by token, as serde_json's own parser rounds and merges in silence.
fn exact_value(text: &mut &[u8], depth: usize) -> Option<Value> {
    let first = next_octet(text)?;
    if !matches!(first, b'[' | b'{') {
        return scalar(asn1_jer::layout::token(text));
    }
    let (mut elements, mut members) = (alloc::vec::Vec::new(), serde_json::Map::new());
    while text.split_off_first().is_some_and(|lead| !b"]}".contains(lead)) {
        if b"]}".contains(&next_octet(text)?) {
            continue;
        }
        let value = exact_value(text, depth.checked_sub(1)?)?;
        match value {
            Value::String(name) if first == b'{' => {
                next_octet(text).and(text.split_off_first())?;
                members.insert(name, exact_value(text, depth - 1)?).is_none().then_some(())?;
            }
            element => elements.push(element),
        }
        next_octet(text)?;
    }
    Some(if first == b'{' { Value::Object(members) } else { Value::Array(elements) })
}

fn next_octet(text: &mut &[u8]) -> Option<u8> {
    *text = text.trim_ascii_start();
    text.first().copied()
}

fn scalar(token: &[u8]) -> Option<Value> {
    let value: Value = serde_json::from_slice(token).ok()?;
    let text = str::from_utf8(token).ok()?;
    let is_as_written = |number: &serde_json::Number| number.to_string() == text || text == "-0";
    if value.as_number().is_none_or(is_as_written) {
        return Some(value);
    }
    // An integer that was rounded would come back with a fraction or an exponent.
    let float = Value::from(text.parse::<f64>().ok().filter(|_| text.contains(['.', 'e', 'E']))?);
    (float.to_string().parse::<crate::Real>().ok()? == text.parse().ok()?).then_some(float)
}

/// Decodes from a `serde_json::Value` a type that borrows nothing. An error's offset is in the value's compact text.
///
/// # Errors
///
/// Unless the value is a valid encoding of a `T`.
pub fn from_value<T: DecodeOwned>(value: impl core::borrow::Borrow<Value>) -> Result<T, Error> {
    jer::from_str(&value.borrow().to_string())
}

/// Decodes any type from a `serde_json::Value`, whose text goes into the arena.
///
/// # Errors
///
/// Unless the value is a valid encoding of a `T`, and the arena has room.
pub fn from_value_in<'de, T: Decode<'de>>(value: &Value, arena: &'de Arena<'_>) -> Result<T, Error> {
    let text = arena.copy(value.to_string().as_bytes());
    let text = text.ok_or_else(|| Trail::alone(|trail| trail.fail(ErrorKind::ArenaFull, "the arena is full")))?;
    jer::from_slice_in(text, arena)
}
