//! The restrictions of X.697 that concern a type's components.

use super::Message;
use crate::schema::{Component, Form, JsonKinds, Kind, Type, same_octets};

/// Whether the instruction is final, and stands on a sound type.
const fn applies(ty: &Type, form: Form) -> bool {
    ty.flaw.is_none() && ty.form as u8 == form as u8
}

/// X.697 14.2.
#[track_caller]
pub const fn array(place: &str, names: &str, ty: &Type, components: &[Component]) {
    let mut at = 0;
    while applies(ty, Form::Array) && at < components.len() {
        let component = &components[at];
        if component.ty.flaw.is_none() && !component.is_mandatory() && component.ty.may_be_json_null() {
            let message = Message::at(place).text("in an `array`, null means absent, but the optional ");
            let way_out = "; make it mandatory, or drop `array`";
            message.part(names, components, at).text(" can itself be null (X.697 14.2)").text(way_out).raise();
        }
        at += 1;
    }
}

/// X.697 17.2. `components` are the element's.
#[track_caller]
pub const fn object(place: &str, list: &Type, element: &Type, components: &[Component]) {
    let cause = match components {
        _ if !applies(list, Form::Object) || element.flaw.is_some() => return,
        [key, value] if matches!(element.kind, Kind::Sequence) => {
            if element.extensible {
                "is extensible (X.697 17.2); drop its marker"
            } else if !key.is_mandatory() || !value.is_mandatory() {
                "has an optional component (X.697 17.2); make both mandatory"
            } else if key.ty.flaw.is_none() && !matches!(key.ty.kind, Kind::Text(_) | Kind::Enumerated) {
                "has a first component that is neither text nor ENUMERATED (X.697 17.2); make the key one of those"
            } else {
                return;
            }
        }
        _ => "is no SEQUENCE of two components (X.697 17.2); use a struct of a key and a value",
    };
    Message::at(place).text("the element of this `object` ").text(cause).raise();
}

/// X.697 19.2. `members` are the components of each alternative.
#[track_caller]
pub const fn unwrapped(place: &str, names: &str, ty: &Type, alternatives: &[Component], members: &[&[Component]]) {
    let mut later = 0;
    while applies(ty, Form::Unwrapped) && later < alternatives.len() {
        let second = &alternatives[later].ty;
        if second.flaw.is_some() {
            return;
        }
        if second.is_any_json() {
            let cause = " is an open type or an extensible unwrapped CHOICE (X.697 19.2.4); drop `unwrapped`";
            Message::at(place).part(names, alternatives, later).text(cause).raise();
        }
        let mut earlier = 0;
        while earlier < later {
            if let Some([cause, way_out]) = overlap(&alternatives[earlier].ty, second, members[earlier], members[later])
            {
                let message = Message::at(place).text("unwrapped, ").part(names, alternatives, earlier).text(" and ");
                message.part(names, alternatives, later).text(cause).text(way_out).raise();
            }
            earlier += 1;
        }
        later += 1;
    }
}

/// Why two alternatives, with these components, cannot be told apart, and the way out.
const fn overlap(a: &Type, b: &Type, of_a: &[Component], of_b: &[Component]) -> Option<[&'static str; 2]> {
    const CHANGE: &str = "; change one, or drop `unwrapped`";
    let mut kinds: &[_] = &[
        (JsonKinds::NULL, " can both be a JSON null (X.697 19.2.2)"),
        (JsonKinds::BOOLEAN, " can both be a JSON boolean (X.697 19.2.2)"),
        (JsonKinds::NUMBER, " can both be a JSON number (X.697 19.2.2)"),
        (JsonKinds::STRING, " can both be a JSON string (X.697 19.2.2)"),
        (JsonKinds::ARRAY, " can both be a JSON array (X.697 19.2.2)"),
    ];
    let (first, second) = (a.json_kinds(), b.json_kinds());
    while let [(kind, cause), rest @ ..] = kinds {
        if first.meets(*kind) && second.meets(*kind) {
            return Some([cause, CHANGE]);
        }
        kinds = rest;
    }
    if !first.meets(JsonKinds::OBJECT) || !second.meets(JsonKinds::OBJECT) {
        None
    } else if !a.is_closed_record() || !b.is_closed_record() {
        Some([" are both JSON objects, so each must be a SEQUENCE or SET without a marker (X.697 19.2.3)", CHANGE])
    } else if !has_own_member(of_a, of_b) && !has_own_member(of_b, of_a) {
        Some([" cannot be told apart by their members (X.697 19.2.3)", "; give one a mandatory member of its own"])
    } else {
        None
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
