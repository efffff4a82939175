//! Defaults whose value the derive can read.

use super::Message;
use crate::schema::{Bound, Capacity, Kind, Type};

const OUTSIDE: &str = "the default is not a value of the constrained type (X.680 25); change one or the other";

#[track_caller]
pub const fn default(place: &str, ty: &Type) {
    if ty.optional {
        let cause = "a component is OPTIONAL or has a DEFAULT, not both (X.680 25.1); drop `Option` or `default`";
        Message::at(place).text(cause).raise();
    }
}

/// For `default` alone, which on Rust's own types is zero or empty.
#[track_caller]
pub const fn default_zero(place: &str, ty: &Type) {
    if ty.name.is_none() && !matches!(ty.values.capacity, Capacity::Exactly(_)) {
        default_number(place, ty, Bound::unsigned(0));
        default_size(place, ty, 0);
    }
}

#[track_caller]
pub const fn default_number(place: &str, ty: &Type, value: Bound) {
    if ty.flaw.is_some() || !matches!(ty.kind, Kind::Integer) {
        return;
    }
    if matches!(ty.values.capacity, Capacity::Within(room) if !room.contains(value)) {
        Message::at(place).text("the Rust type cannot hold the default; use a wider integer type").raise();
    }
    if !ty.values.admits(value) {
        Message::at(place).text(OUTSIDE).raise();
    }
}

#[track_caller]
pub const fn default_size(place: &str, ty: &Type, size: usize) {
    let has_size = ty.kind.is_list() || matches!(ty.kind, Kind::OctetString | Kind::Legacy(_) | Kind::Text(_));
    if ty.flaw.is_none() && has_size && !ty.holds_contents() {
        if !ty.values.admits(Bound::unsigned(size as u128)) {
            Message::at(place).text(OUTSIDE).raise();
        }
        has_room(place, ty, size);
    }
}

#[track_caller]
pub const fn default_text(place: &str, ty: &Type, characters: &[char]) {
    let is_text = ty.flaw.is_none() && matches!(ty.kind, Kind::Text(_));
    let (mut rest, mut octets) = (characters, 0);
    while let [first, later @ ..] = rest {
        if is_text && !ty.alphabet.admits(*first) {
            Message::at(place).text(OUTSIDE).raise();
        }
        (rest, octets) = (later, octets + first.len_utf8());
    }
    default_size(place, ty, if is_text { characters.len() } else { octets });
    if is_text {
        has_room(place, ty, octets);
    }
}

#[track_caller]
const fn has_room(place: &str, ty: &Type, size: usize) {
    if matches!(ty.values.capacity, Capacity::Within(room) if !room.contains(Bound::unsigned(size as u128))) {
        Message::at(place).text("the Rust type has no room for the default; raise its capacity").raise();
    }
}
