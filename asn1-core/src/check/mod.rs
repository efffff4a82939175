//! The compile-time checks that need to see through other types. Each panics, in a constant, with a whole message.

mod json;
pub(crate) mod message;
mod tags;

pub use json::{array, object, unwrapped, unwrapped_members};
pub use tags::distinct_tags;

use crate::schema::{Bound, Capacity, Component, Key, Kind, Presence, Type};
use message::Message;

/// Reports the flaw of `ty` if it lies with attribute number `attribute`.
#[track_caller]
pub const fn attribute(place: &str, ty: &Type, attribute: u16) {
    if let Some(flaw) = ty.flaw
        && flaw.attribute == attribute
    {
        Message::at(place).text("on this ").text(flaw.kind.name()).text(", ").text(flaw.message).raise();
    }
}

#[track_caller]
pub const fn addition(place: &str, component: &Component) {
    if component.is_mandatory() {
        let cause = "older senders lack an addition (X.680 52.1); make it an `Option`, or give it a `default`";
        Message::at(place).text(cause).raise();
    }
}

#[track_caller]
pub const fn required(place: &str, component: &Component) {
    if !component.ty.optional {
        let cause = "a `required` member is absent whenever its group is (X.680 25.1); make it an `Option`";
        Message::at(place).text(cause).raise();
    }
}

#[track_caller]
pub const fn default(place: &str, component: &Component) {
    if component.ty.optional && matches!(component.presence, Presence::Default) {
        let cause = "a component is OPTIONAL or has a DEFAULT, not both (X.680 25.1); drop `Option` or `default`";
        Message::at(place).text(cause).raise();
    }
}

const OUTSIDE: &str = "the default is not a value of the constrained type (X.680 25.14); change one or the other";

#[track_caller]
pub const fn default_number(place: &str, ty: &Type, value: Bound) {
    if ty.flaw.is_none() && matches!(ty.kind, Kind::Integer) && !ty.values.admits(value) {
        Message::at(place).text(OUTSIDE).raise();
    }
    if matches!((ty.kind, ty.values.capacity), (Kind::Integer, Capacity::Within(room)) if !room.contains(value)) {
        Message::at(place).text("the Rust type cannot hold the default; use a wider integer type").raise();
    }
}

#[track_caller]
pub const fn default_size(place: &str, ty: &Type, size: usize) {
    let has_size = ty.kind.is_list() || matches!(ty.kind, Kind::OctetString | Kind::Legacy(_) | Kind::Text(_));
    if ty.flaw.is_none() && has_size && !ty.values.admits(Bound::unsigned(size as u128)) {
        Message::at(place).text(OUTSIDE).raise();
    }
}

#[track_caller]
pub const fn default_text(place: &str, ty: &Type, characters: &[char]) {
    default_size(place, ty, characters.len());
    let (mut rest, mut octets) = (characters, 0);
    while let [first, later @ ..] = rest {
        if ty.flaw.is_none() && !ty.alphabet.admits(*first) {
            Message::at(place).text(OUTSIDE).raise();
        }
        (rest, octets) = (later, octets + first.len_utf8() as u128);
    }
    let is_text = ty.flaw.is_none() && matches!(ty.kind, Kind::Text(_));
    if is_text && matches!(ty.values.capacity, Capacity::Within(room) if !room.contains(Bound::unsigned(octets))) {
        Message::at(place).text("the Rust type has no room for the default; raise its capacity").raise();
    }
}

/// The component at `index` has a `defined_by`.
#[track_caller]
pub const fn selector(place: &str, components: &[Component], index: usize) {
    let dependent = &components[index];
    let Some(selector) = dependent.selector else { return };
    let message = Message::at(place);
    if !dependent.ty.kind.is_composite() && matches!(dependent.ty.contents, crate::schema::Contents::None) {
        message.text("`defined_by` applies to a field that holds an open type (X.682 10.7); remove it").raise();
    }
    let message = message.text("the selector ").name(components[selector as usize].name);
    if !matches!(components[selector as usize].ty.kind, Kind::Integer | Kind::Enumerated | Kind::Oid) {
        message.text(" is no INTEGER, ENUMERATED or OBJECT IDENTIFIER (X.682 10.7); name another field").raise();
    }
    let mut place = 0;
    while components[place].root_first != selector {
        if components[place].root_first as usize == index {
            let cause = " is encoded after this field (X.696 16.1, 18.2); give it an earlier place or a smaller tag";
            message.text(cause).raise();
        }
        place += 1;
    }
}

/// The row at `index` of an open type has an `id` that no earlier one has. None stands for an enumeration item.
#[track_caller]
pub const fn id(place: &str, rows: &[Component], ids: &[Option<Key<'_>>], index: usize) {
    let Some(own) = ids[index] else { return };
    if matches!(own, Key::Oid(octets) if octets.len() > Key::MAX_OID) {
        Message::at(place).text("an `id` has at most 46 contents octets; hold this value in an `Any`").raise();
    }
    let mut earlier = 0;
    while earlier < index {
        if let Some(other) = ids[earlier] {
            if own.same_as(other) {
                let message = Message::at(place).name(rows[earlier].name);
                message.text(" has the same `id` (X.681 9.7); give each variant its own").raise();
            }
            if matches!(own, Key::Oid(_)) != matches!(other, Key::Oid(_)) {
                let message = Message::at(place).name(rows[earlier].name);
                message.text(" has an `id` of another type (X.681 9.6); use numbers or OIDs throughout").raise();
            }
        }
        earlier += 1;
    }
}

/// The addition at `index` of an ENUMERATED has a greater number than the addition before it.
#[track_caller]
pub const fn item_order(place: &str, ty: &Type, index: usize) {
    let (before, own) = (&ty.items[index - 1], &ty.items[index]);
    if own.number <= before.number {
        let message = Message::at(place).text("its number is not above that of ").name(before.name);
        message.text(" (X.680 20.4); number additions in rising order").raise();
    }
}
