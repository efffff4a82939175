//! Open types and what selects their rows.

use super::Message;
use crate::schema::{Chain, Component, Key, Kind};

/// What a field's type shows of the open types in it.
pub struct Inside<'a> {
    pub elements: Option<&'a Chain>,
    pub components: &'a [Component],
    pub ids: &'a [Option<Key<'a>>],
}

/// The component at `index` has a `defined_by`.
#[track_caller]
pub const fn selector(place: &str, names: &str, components: &[Component], index: usize, inside: &Inside<'_>) {
    let Some(selector) = components[index].selector else { return };
    let selecting = &components[selector as usize].ty;
    if components[index].ty.flaw.is_some() || selecting.flaw.is_some() {
        return;
    }
    let message = Message::at(place);
    if !may_hold_open_type(&components[index], inside) {
        message.text("`defined_by` applies to a field that holds an open type (X.682 10.7); remove it").raise();
    }
    let message = message.text("the selector ").part(names, components, selector as usize);
    if !matches!(selecting.kind, Kind::Integer | Kind::Enumerated | Kind::Oid) {
        message.text(" is no INTEGER, ENUMERATED or OBJECT IDENTIFIER (X.682 10.7); name another field").raise();
    }
    if let [first, ..] = inside.ids
        && matches!(first, Some(Key::Oid(_))) != matches!(selecting.kind, Kind::Oid)
    {
        message.text(" has another type than the `id`s of the open type (X.682 10); change one or the other").raise();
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

/// Looks through lists and one level of components: types may be recursive, so no constant can look all the way.
const fn may_hold_open_type(field: &Component, inside: &Inside<'_>) -> bool {
    let (mut ty, mut elements, mut components) = (&field.ty, inside.elements, inside.components);
    while let Some(link) = elements {
        (ty, elements) = (&link.first, link.rest);
    }
    while let [Component { ty, .. }, rest @ ..] = components {
        if ty.kind.is_composite() || ty.holds_contents() {
            return true;
        }
        components = rest;
    }
    matches!(ty.kind, Kind::Open) || ty.holds_contents() || ty.flaw.is_some()
}

/// The row at `index` of an open type has an `id` that no earlier one has. None stands for the value of a derived type,
/// which repeats if `twin`, an earlier row, spells it alike.
#[track_caller]
pub const fn id(place: &str, names: &str, rows: &[Component], ids: &[Option<Key<'_>>], index: usize, twin: usize) {
    let own = ids[index];
    if matches!(own, Some(Key::Oid(octets)) if octets.len() > Key::MAX_OID) {
        Message::at(place).text("an `id` has at most 46 contents octets; hold this value in an `Any`").raise();
    }
    if matches!(own, Some(Key::Oid(_))) != matches!(ids[0], Some(Key::Oid(_))) {
        let message = Message::at(place).part(names, rows, 0);
        message.text(" has an `id` of another type (X.681 9); use numbers or OIDs throughout").raise();
    }
    let mut earlier = 0;
    while earlier < index {
        if match (own, ids[earlier]) {
            (Some(own), Some(other)) => own.same_as(other),
            (None, None) => earlier == twin,
            _ => false,
        } {
            let message = Message::at(place).part(names, rows, earlier);
            message.text(" has the same `id` (X.681 9.7); give each variant its own").raise();
        }
        earlier += 1;
    }
}
