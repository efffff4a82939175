//! The restrictions of X.697 that concern a type's components.

use super::Message;
use crate::schema::{Component, JsonKinds, Kind, Type, same_octets};

/// X.697 14.2.
#[track_caller]
pub const fn array(place: &str, ty: &Type, mut components: &[Component]) {
    while let [component, rest @ ..] = components {
        if matches!(ty.kind, Kind::Sequence) && !component.is_mandatory() && component.ty.may_be_json_null() {
            let message = Message::at(place).text("in an `array`, null means absent, but the optional ");
            let way_out = "; make it mandatory, or drop `array`";
            message.name(component.name).text(" can itself be null (X.697 14.2)").text(way_out).raise();
        }
        components = rest;
    }
}

/// X.697 17.2. `components` are the element's.
#[track_caller]
pub const fn object(place: &str, list: &Type, element: &Type, components: &[Component]) {
    let cause = match components {
        _ if !matches!(list.kind, Kind::SetOf) => return,
        [key, value] if matches!(element.kind, Kind::Sequence) => {
            if element.extensible {
                "is extensible (X.697 17.2); drop its marker"
            } else if !key.is_mandatory() || !value.is_mandatory() {
                "has an optional component (X.697 17.2); make both mandatory"
            } else if !matches!(key.ty.kind, Kind::Text(_) | Kind::Enumerated) {
                "has a first component that is neither text nor ENUMERATED (X.697 17.2); make the key one of those"
            } else {
                return;
            }
        }
        _ => "is no SEQUENCE of two components (X.697 17.2); use a struct of a key and a value",
    };
    Message::at(place).text("the element of this `object` ").text(cause).raise();
}

/// X.697 19.2.
#[track_caller]
pub const fn unwrapped(place: &str, ty: &Type, mut alternatives: &[Component]) {
    while matches!(ty.kind, Kind::Choice)
        && let [first, rest @ ..] = alternatives
    {
        if first.ty.is_any_json() {
            let cause = " is an open type or an extensible unwrapped CHOICE (X.697 19.2.4); drop `unwrapped`";
            Message::at(place).name(first.name).text(cause).raise();
        }
        let mut others = rest;
        while let [second, later @ ..] = others {
            unwrapped_pair(place, first, second);
            others = later;
        }
        alternatives = rest;
    }
}

#[track_caller]
const fn unwrapped_pair(place: &str, first: &Component, second: &Component) {
    let mut kinds: &[_] = &[
        (JsonKinds::NULL, "null"),
        (JsonKinds::BOOLEAN, "boolean"),
        (JsonKinds::NUMBER, "number"),
        (JsonKinds::STRING, "string"),
        (JsonKinds::ARRAY, "array"),
    ];
    while let [(kind, name), rest @ ..] = kinds {
        if both_give(first, second, *kind) {
            let message = pair(place, first, second).text(" can both be a JSON ").text(name);
            message.text(" (X.697 19.2.2); change one, or drop `unwrapped`").raise();
        }
        kinds = rest;
    }
    if both_give(first, second, JsonKinds::OBJECT) && !(first.ty.is_closed_record() && second.ty.is_closed_record()) {
        let cause = " are both JSON objects, so each must be a SEQUENCE or SET without a marker (X.697 19.2.3)";
        pair(place, first, second).text(cause).text("; change one, or drop `unwrapped`").raise();
    }
}

/// X.697 19.2.3, for two alternatives and the components of each.
#[track_caller]
pub const fn unwrapped_members(place: &str, alternatives: &[Component], members: &[&[Component]]) {
    let mut a = 0;
    while a < alternatives.len() && a < members.len() {
        let mut b = 0;
        while b < a {
            let (first, second) = (&alternatives[b], &alternatives[a]);
            let are_records = first.ty.is_closed_record() && second.ty.is_closed_record();
            if are_records
                && both_give(first, second, JsonKinds::OBJECT)
                && !has_own_member(members[a], members[b])
                && !has_own_member(members[b], members[a])
            {
                let cause = " cannot be told apart by their members (X.697 19.2.3)";
                pair(place, first, second).text(cause).text("; give one a mandatory member of its own").raise();
            }
            b += 1;
        }
        a += 1;
    }
}

const fn has_own_member(mut own: &[Component], other: &[Component]) -> bool {
    while let [member, rest @ ..] = own {
        let mut at = 0;
        while at < other.len() && !same_octets(other[at].json_name.as_bytes(), member.json_name.as_bytes()) {
            at += 1;
        }
        if member.is_mandatory() && at == other.len() {
            return true;
        }
        own = rest;
    }
    false
}

const fn both_give(first: &Component, second: &Component, kind: JsonKinds) -> bool {
    !second.ty.is_any_json() && first.ty.json_kinds().meets(kind) && second.ty.json_kinds().meets(kind)
}

const fn pair(place: &str, first: &Component, second: &Component) -> Message {
    Message::at(place).text("unwrapped, ").name(first.name).text(" and ").name(second.name)
}
