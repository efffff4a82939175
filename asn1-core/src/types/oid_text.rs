//! Object identifiers as text: the XML value notation of X.680 32.3 and 33.3, which JER uses.

use super::oid::{number, subidentifiers};
use crate::schema::{Kind, same_octets};
use crate::{InvalidValue, decimal};
use core::fmt;

const SYNTAX: InvalidValue = InvalidValue(
    "an object identifier is numbers without leading zeros, joined by dots; two or more unless it is relative",
);
const ROOT: InvalidValue =
    InvalidValue("an object identifier starts with 0, 1 or 2, and after 0 or 1 comes an arc below 40 (X.660 A.2)");
const ROOM: InvalidValue = InvalidValue("the object identifier is too long");

/// The arcs that may go by name alone (X.660 A.2 to A.4): the parent's number if any, the name, the number.
const NAMED_ARCS: &[(Option<u8>, &str, &str)] = &[
    (None, "itu-t", "0"),
    (None, "ccitt", "0"),
    (None, "iso", "1"),
    (None, "joint-iso-itu-t", "2"),
    (None, "joint-iso-ccitt", "2"),
    (Some(0), "recommendation", "0"),
    (Some(0), "question", "1"),
    (Some(0), "administration", "2"),
    (Some(0), "network-operator", "3"),
    (Some(0), "identified-organization", "4"),
    (Some(1), "standard", "0"),
    (Some(1), "registration-authority", "1"),
    (Some(1), "member-body", "2"),
    (Some(1), "identified-organization", "3"),
];

const fn split(text: &[u8], separator: u8) -> (&[u8], Option<&[u8]>) {
    let mut at = 0;
    while at < text.len() && text[at] != separator {
        at += 1;
    }
    match text.split_at(at) {
        (head, [_, rest @ ..]) => (head, Some(rest)),
        (head, _) => (head, None),
    }
}

/// The digits of an arc written as `840` or `us(840)`.
const fn digits(arc: &[u8]) -> Result<&[u8], InvalidValue> {
    let digits = match split(arc, b'(') {
        (digits, None) => digits,
        ([b'a'..=b'z', name @ ..], Some([digits @ .., b')'])) if consists_of(name, true) => digits,
        _ => return Err(SYNTAX),
    };
    if matches!(digits, [] | [b'0', _, ..]) || !consists_of(digits, false) { Err(SYNTAX) } else { Ok(digits) }
}

const fn consists_of(mut text: &[u8], letters_too: bool) -> bool {
    while let [first, rest @ ..] = text {
        if !(first.is_ascii_digit() || letters_too && (first.is_ascii_alphabetic() || *first == b'-')) {
            return false;
        }
        text = rest;
    }
    true
}

/// The digits of one of the first two arcs.
const fn top_digits(arc: &[u8], parent: Option<u8>) -> Result<&[u8], InvalidValue> {
    let mut names = NAMED_ARCS;
    while let ([b'a'..=b'z', ..], [(above, name, number), rest @ ..]) = (arc, names) {
        let is_child =
            matches!((above, parent), (None, None)) || matches!((above, parent), (Some(a), Some(b)) if *a == b);
        if is_child && same_octets(arc, name.as_bytes()) {
            return Ok(number.as_bytes());
        }
        names = rest;
    }
    digits(arc)
}

/// Writes the contents octets for `text` at the start of `out`, and returns their number.
pub const fn parse(text: &[u8], kind: Kind, out: &mut [u8]) -> Result<usize, InvalidValue> {
    let (mut rest, mut len) = (Some(text), 0);
    if matches!(kind, Kind::Oid) {
        let (first, Some(others)) = split(text, b'.') else { return Err(SYNTAX) };
        let &[root @ b'0'..=b'2'] = attempt!(top_digits(first, None)) else { return Err(ROOT) };
        let second;
        (second, rest) = split(others, b'.');
        let second = attempt!(top_digits(second, Some(root - b'0')));
        if root != b'2' && !matches!(second, [_] | [b'1'..=b'3', _]) {
            return Err(ROOT);
        }
        len = attempt!(subidentifier(second, (root - b'0') * 40, out));
    }
    while let Some(text) = rest {
        let arc;
        (arc, rest) = split(text, b'.');
        len += attempt!(subidentifier(attempt!(digits(arc)), 0, out.split_at_mut(len).1));
    }
    Ok(len)
}

const fn subidentifier(digits: &[u8], addend: u8, out: &mut [u8]) -> Result<usize, InvalidValue> {
    let [lowest, ..] = out else { return Err(ROOM) };
    *lowest = 0;
    let Some(len) = decimal::parse(digits, addend, 7, out) else { return Err(ROOM) };
    let (octets, _) = out.split_at_mut(if len == 0 { 1 } else { len });
    let mut at = 1;
    while at < octets.len() {
        octets[at] |= 0x80;
        at += 1;
    }
    octets.reverse();
    Ok(octets.len())
}

/// For `oid!`: the contents octets, and how many of them count. It panics, at compile time, on invalid text.
#[track_caller]
pub const fn constant<const N: usize>(text: &str, kind: Kind) -> ([u8; N], usize) {
    let mut contents = [0; N];
    match parse(text.as_bytes(), kind, &mut contents) {
        Ok(len) => (contents, len),
        Err(invalid) => panic!("{}", invalid.reason()),
    }
}

pub fn write(contents: &[u8], kind: Kind, out: &mut dyn fmt::Write) -> fmt::Result {
    for (index, arc) in subidentifiers(contents).enumerate() {
        let value = number(arc);
        let mut taken = 0;
        if index > 0 {
            out.write_str(".")?;
        } else if kind == Kind::Oid {
            let root = value.map_or(2, |joined| (joined / 40).min(2) as u8);
            out.write_str(["0.", "1.", "2."][usize::from(root)])?;
            taken = root * 40;
        }
        match value.and_then(|value| u64::try_from(value).ok()) {
            Some(value) => write!(out, "{}", value - u64::from(taken))?,
            None => decimal::write(arc, 7, 0, -(taken as i8), out)?,
        }
    }
    Ok(())
}
